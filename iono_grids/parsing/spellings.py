"""Numbers, heights and angles as people type them. A ValueError says what is wrong."""

import math
import re
import string
from collections.abc import Mapping

from .. import units

MISSING = frozenset({"", "nan", "na", "n/a", "#n/a", "null"})
_PLAIN = str.maketrans(
    dict.fromkeys("−–—‐‑‒", "-")
    | dict.fromkeys("\xa0\u2009\u202f", " ")
    | dict.fromkeys("\u200b\u200e\u200f\ufeff\x1a", "")
    | dict(zip("０１２３４５６７８９．：－", "0123456789.:-", strict=True))
    | dict.fromkeys("º˚", "°")
    | dict.fromkeys("′’‘´", "'")
    | dict.fromkeys("″”“", '"')
)
LOCATOR = re.compile(r"[a-r]{2}(?:\d\d(?:[a-x]{2}(?:\d\d(?:[a-x]{2}(?:\d\d)?)?)?)?)?")
LOCATOR_DIVISIONS = (18, 10, 24, 10, 24, 10)
DECIMAL = r"\d+(?:[.,]\d*)?"
_ANGLE = re.compile(
    rf"""(?P<before>[nsew]?)\ *(?P<sign>[-+]?)\ *(?P<degrees>{DECIMAL}|[.,]\d+)
    (?:\ *(?:°|deg|:|\ )\ *(?:(?P<minutes>{DECIMAL})
    (?:\ *[':\ ]\ *(?:(?P<seconds>{DECIMAL})\ *(?:"|'')?)?)?)?)?\ *(?P<after>[nsew]?)""",
    re.VERBOSE,
)


def plain(text: str) -> str:
    """Lower case and ASCII punctuation, without the apostrophe that marks text in a spreadsheet."""
    return " ".join(text.translate(_PLAIN).split()).lower().removeprefix("'")


def is_missing(text: str) -> bool:
    return plain(text) in MISSING


def number(text: str) -> float:
    """With a decimal point or comma, and thousands grouped in any way that is not ambiguous."""
    digits = plain(text)
    if re.fullmatch(r"[-+]?\d{1,3}(?:([ '.,])\d{3})(?:\1\d{3})*(?!\1)[.,]\d+", digits):
        whole, fraction = re.split(r"[.,](?=\d+$)", digits)
        digits = re.sub(r"[ '.,]", "", whole) + "." + fraction
    elif re.fullmatch(r"[-+]?\d{1,3}(?:[ ']\d{3})+", digits):
        digits = re.sub(r"[ ']", "", digits)
    digits = digits.replace(",", ".")
    is_number = re.fullmatch(r"[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?", digits)
    if not is_number or math.isinf(float(digits)):
        raise ValueError(f"{text.strip()!r} is not a number")
    return float(digits)


def large_number(text: str) -> float:
    """Read a quantity that may pass 999, so that 1,500 could mean two things."""
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", plain(text)):
        raise ValueError(f"{text.strip()!r} may be a fraction or thousands; drop the separator")
    return number(text)


def with_unit(text: str, accepted: Mapping[str, float]) -> float:
    """Read a number that one of these units may follow, as in 5 kW or 37dBm."""
    digits = text.rstrip().rstrip(string.ascii_letters)
    unit = units.key_of(text[len(digits) :])
    if digits.strip() and unit and unit not in accepted:
        raise ValueError(f"the unit of {text.strip()!r} is not one that we know for it")
    value = large_number(digits if digits.strip() else text)
    return float(units.scaled(value, accepted.get(unit, 1), unit in units.LEVELS))


def height(text: str) -> float:
    """Read km. A height may pass 999, so 1,500 could mean two things."""
    digits = plain(text).removesuffix("km").strip()
    if re.fullmatch(r"[1-9]\d?,\d{3}", digits):
        raise ValueError(f"{text.strip()!r} may be a fraction or thousands; drop the separator")
    return number(digits)


def duration_text(seconds: float) -> str:
    """Write a length of time as hh:mm:ss, which then reads as a time of day."""
    if math.isnan(seconds):
        return ""
    minutes, rest = divmod(round(abs(seconds), 6), 60)
    clock = "{:02.0f}:{:02.0f}:".format(*divmod(minutes, 60)) + f"{rest:09.6f}".rstrip("0")
    return "-" * (seconds < 0) + clock.removesuffix(".")


def locator(text: str) -> tuple[float, float]:
    """Read a Maidenhead locator as the latitude and the longitude of its square's centre."""
    square = plain(text)
    if not LOCATOR.fullmatch(square):
        raise ValueError(f"{text.strip()!r} is not a Maidenhead locator such as JO50 or IO91qm")

    def centre(characters: str, size: float) -> float:
        edge = -size / 2
        for character, divisions in zip(characters, LOCATOR_DIVISIONS, strict=False):
            size /= divisions
            edge += size * (int(character) if character.isdigit() else ord(character) - ord("a"))
        return edge + size / 2

    return centre(square[1::2], 180), centre(square[::2], 360)


WAYS = {
    **dict.fromkeys(["0", "0.0", "false", "no", "n", "s", "sp", "short", "short path"], 0.0),
    **dict.fromkeys(["1", "1.0", "true", "yes", "y", "l", "lp", "long", "long path"], 1.0),
}


def way(text: str) -> float:
    """Read 1 for the long path round the Earth, and 0 for the short one."""
    if (word := re.sub("[-_]", " ", plain(text))) not in WAYS:
        raise ValueError(f"{text.strip()!r} is not a way such as SP or LP, S or L, or 0 or 1")
    return WAYS[word]


def angle(text: str, hemispheres: str) -> float:
    """Degrees, from 51.5, 51.5N, N51.5 or 51°30'0"N. `hemispheres` is "ns" or "ew"."""
    parts = _ANGLE.fullmatch(plain(text))
    if not parts:
        return number(text)
    letter = parts["before"] + parts["after"]
    if letter and (len(letter) > 1 or letter not in hemispheres or parts["sign"] == "-"):
        either = " or ".join(hemispheres.upper())
        raise ValueError(f"{text.strip()!r} must have either a sign or one of {either}")
    sixtieths = [number(parts[key]) for key in ("degrees", "minutes", "seconds") if parts[key]]
    if any(part % 1 for part in sixtieths[:-1]) or any(part >= 60 for part in sixtieths[1:]):
        raise ValueError(f"{text.strip()!r} is not valid degrees, minutes and seconds")
    degrees = sum(part / 60**place for place, part in enumerate(sixtieths))
    return -degrees if parts["sign"] == "-" or letter == hemispheres[1] else degrees


def place(text: str) -> tuple[float, float]:
    """Read a Maidenhead locator, or a latitude and a longitude such as 40.7,-74 or 40.7N 74W."""
    words = plain(text)
    if LOCATOR.fullmatch(words):
        return locator(words)
    parts = re.split(
        next((m for m in (";", ", ", ",") if m in words), r"(?<=[ns]) | (?=\S+$)"), words
    )
    if len(parts) != 2:
        raise ValueError(
            f"{text!r} is neither a position such as 40.7,-74 nor a locator such as FN30"
        )
    lat, lon = angle(parts[0], "ns"), angle(parts[1], "ew")
    if abs(lat) > 90 or abs(lon) > 360:
        raise ValueError(f"{text!r} is not on the Earth; give the latitude first, as in 40.7,-74")
    return lat, lon
