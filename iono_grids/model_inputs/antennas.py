"""Read an antenna from its description, such as `yagi,height=15`, or the name of a file."""

import re
from pathlib import Path
from typing import Any

from ..errors import InputError, MissingFileError
from ..models.antennas import GROUNDS, Antenna, Curtain
from ..parsing import spellings
from . import antenna_files

SETTINGS = {
    "isotropic": (),
    "dipole": ("height", "ground", "azimuth"),
    "yagi": ("height", "ground", "azimuth"),
    "vertical": ("ground",),
    "curtain": ("ground", "azimuth"),
    "type 11": (),
    "type 13": ("azimuth",),
    "type 14": (),
}
NAMES = ("isotropic", "dipole", "vertical", "yagi", "HR4/4/0.5")
CURTAIN = re.compile(r"hr ?([\d.]+)/([\d.]+)/([\d.]+)", re.IGNORECASE)
OTHER_CURTAIN = re.compile(r"(a?hrs?|ch[rs]*|h) ?[\d.]+(/[\d.]+)+", re.IGNORECASE)
LIMITS = {"height": (0.5, 300), "azimuth": (-360, 360), "gain": (-100, 60)}  # m, degrees, dBi
LIMITS |= {"columns": (1, 8), "rows": (1, 8), "lowest row": (0.2, 2)}  # the last in wavelengths
GAIN = re.compile(rf"({antenna_files.NUMBER})(?: ?dbi)?", re.IGNORECASE)


def _is_named(head: str) -> bool:
    return head.lower() in NAMES or bool(OTHER_CURTAIN.fullmatch(head))


def _split(text: str) -> tuple[str, list[str]]:
    """Take the settings from the end, since a file's name may hold a comma."""
    parts, settings = text.split(","), list[str]()
    while len(parts) > 1 and ("=" in parts[-1] or _is_named(parts[0].strip())):
        settings.insert(0, parts.pop())
    return ",".join(parts).strip(), settings


def is_file(text: str) -> bool:
    head = _split(text)[0]
    return not _is_named(head) and not GAIN.fullmatch(head)


def in_folder(text: str, folder: Path) -> str:
    head, settings = _split(text)
    return ",".join([str(folder / Path(head).expanduser()), *settings]) if is_file(text) else text


def moved(text: str, earlier: Any) -> str:
    """Give a file that comes without settings those of its earlier description."""
    is_bare_file = is_file(text) and not _split(text)[1]
    return ",".join([text, *_split(str(earlier))[1]]) if is_bare_file and earlier else text


def _number(key: str, text: str) -> float:
    low, high = LIMITS[key]
    try:
        if low <= (value := spellings.number(text)) <= high:
            return value
    except ValueError:
        pass
    raise InputError(f"an antenna's {key} must be a number from {low:g} to {high:g}, not {text!r}")


def _with_settings(antenna: Antenna, settings: list[str]) -> Antenna:
    found: dict[str, Any] = {}
    for setting in settings:
        key, _, value = (part.strip().lower() for part in setting.partition("="))
        if key not in SETTINGS[antenna.kind] or key in found:
            valid = ", ".join(SETTINGS[antenna.kind]) or "none"
            raise InputError(
                f"{setting.strip()!r} is repeated, or is no setting of an antenna of the kind "
                f"{antenna.kind}; its settings are: {valid}"
            )
        if key == "ground" and value not in GROUNDS:
            raise InputError(f"an antenna's ground is one of {', '.join(GROUNDS)}, not {value!r}")
        found[key] = value if key == "ground" else _number(key, value)
    return antenna._replace(**found)


def _from_file(path: Path) -> Antenna:
    if not path.is_file():
        raise MissingFileError(
            f"the antenna {str(path)!r} is no file, no gain in dBi and none of {', '.join(NAMES)}"
        )
    return antenna_files.read(path)


def _curtain(name: str) -> Antenna:
    if not (parts := CURTAIN.fullmatch(name)):
        raise InputError(
            f"the curtain {name!r} is not of the form HRcolumns/rows/height, such as HR4/4/0.5; "
            "for a slewed or other curtain, give its pattern as a VOACAP file of type 13"
        )
    columns, rows, lowest = map(_number, ("columns", "rows", "lowest row"), parts.groups())
    if columns % 1 or rows % 1:
        raise InputError(f"the curtain {name!r} must have whole numbers of columns and rows")
    return Antenna("curtain", curtain=Curtain(int(columns), int(rows), lowest))


def antenna(text: str) -> Antenna:
    head, settings = _split(text)
    if is_file(text):
        found = _from_file(Path(head).expanduser())
    elif gain := GAIN.fullmatch(head):
        found = Antenna("isotropic", _number("gain", gain[1]))
    elif OTHER_CURTAIN.fullmatch(head):
        found = _curtain(head)
    else:
        found = Antenna(head.lower())
    return _with_settings(found, settings)


def files_of(text: str) -> list[Path]:
    return [Path(_split(text)[0]).expanduser()] if is_file(text) else []
