"""The kinds of option. A kind holds an option's type, its check, and how its flag is read."""

import os
from collections.abc import Callable, Sequence
from numbers import Real
from pathlib import Path
from typing import Any, Literal, NamedTuple

import numpy as np

from ..axes import Axis
from ..models.ray_legs import FARTHEST
from ..parsing import quantities, spellings
from ..parsing.axis_values import reader_of
from ..parsing.column_choices import parse_choices


class Kind(NamedTuple):
    """What an option takes. `convert` raises TypeError or ValueError for anything else."""

    annotation: str
    convert: Callable[[Any], Any]
    expected: str
    symbol: str = ""  # stands for the flag's value in --help; a flag without one is a switch
    read: Callable[[str], Any] = str  # the flag's text
    choices: tuple[str, ...] | None = None
    is_path: bool = False  # in a recipe it is relative to the recipe's folder
    is_repeated: bool = False  # it takes a list, and its flag may be repeated
    described: str = ""  # the type in a docstring, where the annotation is hard to read
    in_folder: Callable[[Any, Path], Any] | None = None  # for text that may name a file
    axis: Axis | None = None  # with one, it may differ from row to row, and is laid out like it
    files: Callable[[Any], Sequence[Any]] = lambda _: ()  # those that a checked value names
    moved: Callable[[Any, Any], Any] = lambda new, _old: new  # for a file in a new place
    # How a box of the explorer takes it. Without a form, `view` takes it as a flag.
    form: Literal["number", "switch", "text", ""] = ""
    example: str = ""  # of the flag's text, unless a number, a choice or a file serves

    @property
    def type_name(self) -> str:
        quoted = self.choices and ", ".join(f'"{name}"' for name in self.choices)
        return self.described or (f"{{{quoted}}}" if quoted else self.annotation)


class Follows(NamedTuple):
    """A default that depends on another option."""

    option: str
    default: Callable[[Any], Any]  # for a value of that option


class Option(NamedTuple):
    default: Any
    kind: Kind
    meaning: str
    needs_axis: str = ""  # it applies to every variable that has this axis
    needs_time: bool = False
    needs_option: str = ""  # it has no effect without this other option
    replaces: tuple[str, ...] = ()  # the axes whose place it takes
    follows: Follows | None = None
    is_measurement: bool = False  # the user's own, so the model's published errors do not hold
    must_apply: bool = False  # where it changes nothing, that is an error and not a warning
    is_rare: bool = False  # few users need it, so --help and the reference list it last


def _between(low: float, high: float, value: Any) -> float:
    if isinstance(value, bool) or not isinstance(value, Real) or not low <= float(value) <= high:
        raise ValueError
    return float(value)


def number(low: float, high: float, symbol: str) -> Kind:
    expected = f"a number from {low:g} to {high:g}"
    kind = Kind("float", lambda v: _between(low, high, v), expected, symbol, spellings.number)
    return kind._replace(form="number")


def one_of(*names: str, **synonyms: str) -> Kind:
    def read(value: Any) -> str:
        return synonyms.get(str(value).lower(), str(value).lower())

    quoted = [f'"{name}"' for name in names]
    return Kind(
        f"Literal[{', '.join(quoted)}]",
        lambda value: names[names.index(read(value))],
        " or ".join(quoted),
        f"{{{','.join(names)}}}",
        read,
        names,
        form="text",
    )


def by_point(axis: Axis) -> Kind:
    """Make the kind of an option that may differ between points. The layout checks a DataArray."""

    def convert(value: Any) -> Any:
        if hasattr(value, "dims"):
            return value
        found = quantities.numbers(axis, value)[()]
        if np.ndim(found) == 0 and np.isnan(found) and np.ma.is_masked(value):
            import xarray as xr

            return xr.DataArray(found)
        if np.ndim(found) == 0 and np.isfinite(axis.low):
            found = min(found, FARTHEST)  # JSON has no infinity
        return _between(max(axis.low, -1e300), min(axis.high, 1e300), found)

    expected = f"a number from {axis.allowed}, or a DataArray".replace("a number from any", "any")
    kind = Kind("float | xr.DataArray", convert, expected, axis.symbol, reader_of(axis))
    return kind._replace(described="float or DataArray", axis=axis, form="number")


def rising_pair(value: Any) -> tuple[float, float]:
    low, high = (_between(0, 400, number) for number in value)
    if low >= high:
        raise ValueError
    return low, high


def _switch(value: Any) -> bool:
    if not isinstance(value, bool | np.bool_):
        raise ValueError
    return bool(value)


def switch_by_point(axis: Axis) -> Kind:
    return Kind(
        "bool | xr.DataArray",
        lambda value: value if hasattr(value, "dims") else _switch(value),
        "true or false, or a DataArray",
        described="bool or DataArray",
        axis=axis,
        form="switch",
    )


def _path(value: Any) -> Path:
    return Path(os.fspath(value)).expanduser()


def _paths(value: Any) -> tuple[Path, ...]:
    return tuple(map(_path, [value] if isinstance(value, str | os.PathLike) else value))


def _tables(value: Any) -> tuple[Any, ...]:
    is_one = isinstance(value, str | os.PathLike) or hasattr(value, "columns")
    found = tuple(
        own if hasattr(own, "columns") else _path(own) for own in ([value] if is_one else value)
    )
    if not found:
        raise ValueError
    return found


def _place(value: Any) -> tuple[float, float]:
    lat, lon = spellings.place(value) if isinstance(value, str) else value
    return _between(-90, 90, lat), _between(-360, 360, lon)


PLACE = Kind(
    "Sequence[float] | str",
    _place,
    "a latitude and a longitude, or a Maidenhead locator",
    "PLACE",
    spellings.place,
    described="pair of floats or str",
    example="45,15",
)
# It takes its default, and the values for which some family has a variant.
CHOICE = one_of()
SWITCH = Kind("bool", _switch, "true or false", form="switch")
COLUMNS = Kind(
    "Mapping[str, str | None] | str",
    lambda value: tuple((parse_choices(value) if isinstance(value, str) else dict(value)).items()),
    "pairs such as lat=GDLAT,lon=GLON, or a dict of them",
    "ROLE=TITLE,..",
    described="dict or str",
    example="foF2=foF2:khz",
)
FOLDER = Kind("_Path", _path, "a folder's path", "FOLDER", is_path=True, described="path")
FILE = FOLDER._replace(
    expected="a file's path", symbol="FILE", files=lambda path: [path] if path else []
)
FILES = FILE._replace(
    annotation="_Path | Iterable[_Path]",
    convert=_paths,
    expected="a file's path, or a list of them",
    is_repeated=True,
    described="path or list of paths",
    files=lambda sources: [own for own in sources or () if isinstance(own, Path)],
)

TABLES = FILES._replace(
    annotation="Any",
    described="path, DataFrame or list of them",
    convert=_tables,
    expected="a file's path, a list of them or a DataFrame",
)
