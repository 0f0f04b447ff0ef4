"""The model options. Each entry holds an option's type, check, help text and flag.

Nothing heavy is imported here, because `--help` reads these entries.
"""

import os
import reprlib
from collections.abc import Callable, Mapping
from numbers import Real
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ..axes import AXES, PEAK_VALUES, TRANSMITTER, Axis
from ..errors import InputError, unknown_name
from ..model_inputs.solar_series import VERSION_1_FACTOR
from ..models import joined
from ..parsing import quantities, spellings
from ..parsing.axis_values import reader_of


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

    @property
    def type_name(self) -> str:
        quoted = self.choices and ", ".join(f'"{name}"' for name in self.choices)
        return self.described or (f"{{{quoted}}}" if quoted else self.annotation)


class Option(NamedTuple):
    default: Any
    kind: Kind
    meaning: str
    needs_axis: str = ""  # it applies to every variable that has this axis
    needs_time: bool = False


def _between(low: float, high: float, value: Any) -> float:
    if isinstance(value, bool) or not isinstance(value, Real) or not low <= float(value) <= high:
        raise ValueError
    return float(value)


def number(low: float, high: float, symbol: str) -> Kind:
    expected = f"a number from {low:g} to {high:g}"
    return Kind("float", lambda v: _between(low, high, v), expected, symbol, spellings.number)


def one_of(*names: str) -> Kind:
    quoted = [f'"{name}"' for name in names]
    return Kind(
        f"Literal[{', '.join(quoted)}]",
        lambda value: names[names.index(str(value).lower())],
        " or ".join(quoted),
        f"{{{','.join(names)}}}",
        str.lower,
        names,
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
        return _between(max(axis.low, -1e300), min(axis.high, 1e300), found)

    expected = f"a number from {axis.allowed}, or a DataArray".replace("a number from any", "any")
    kind = Kind("float | xr.DataArray", convert, expected, axis.symbol, reader_of(axis))
    return kind._replace(described="float or DataArray")


def _rising_pair(value: Any) -> tuple[float, float]:
    low, high = (_between(0, 400, number) for number in value)
    if low >= high:
        raise ValueError
    return low, high


def _switch(value: Any) -> bool:
    if not isinstance(value, bool | np.bool_):
        raise ValueError
    return bool(value)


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


SWITCH = Kind("bool", _switch, "true or false")
HEIGHT = Kind(
    "float",
    lambda value: _between(0, joined.HIGHEST, quantities.numbers(AXES["height"], value)[()]),
    f"one height from 0 to {joined.HIGHEST:,.0f} km",
    "KM",
    spellings.height,
)
FOLDER = Kind("_Path", _path, "a folder's path", "FOLDER", is_path=True, described="path")
FILE = FOLDER._replace(expected="a file's path", symbol="FILE")
FILES = FILE._replace(
    annotation="_Path | Iterable[_Path]",
    convert=_paths,
    expected="a file's path, or a list of them",
    is_repeated=True,
    described="path or list of paths",
)

OPTIONS = {
    "r12_cap": Option(
        150.0,
        number(0, 400, "R"),
        "Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.",
    ),
    "maps": Option(
        "ccir",
        one_of("ccir", "ursi"),
        "foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88.",
    ),
    "anchors": Option(
        (0.0, 100.0),
        Kind(
            "Sequence[float]",
            _rising_pair,
            "two rising numbers from 0 to 400",
            "LOW,HIGH",
            lambda text: list(map(spellings.number, text.split(","))),
        ),
        "The maps of foEs and h'F for low and high solar activity belong to these values of R12.",
    ),
    "continuous": Option(False, SWITCH, "Remove the step in Ne_upper at 6,370 km."),
    "hold_edges": Option(
        False, SWITCH, "Give FIRI's nearest value, and not NaN, below 55 km and beyond 60°."
    ),
    "bottom": Option(0.0, HEIGHT, "The electron content starts at this height in km."),
    "top": Option(20200.0, HEIGHT, "The electron content ends at this height in km."),
    "profile": Option(
        "joined",
        one_of("joined", "nequick-g"),
        "The density along a slant ray is that of Ne_joined, or that of Ne.",
    ),
    **{
        name: Option(
            None,
            by_point(axis),
            f"Build the joined profile on your own {name}, from {axis.allowed}"
            + ("." if axis.attrs["units"] == "1" else f" {axis.attrs['units']}."),
        )
        for name, axis in PEAK_VALUES.items()
    },
    **{
        name: Option(None, by_point(axis), f"This is the {axis.meaning}, which a radio path needs.")
        for name, axis in TRANSMITTER.items()
    },
    "long_path": Option(False, SWITCH, "The radio path goes the long way round the Earth."),
    "soundings": Option(
        None,
        FILES._replace(
            annotation="Any",
            described="path, DataFrame or list of them",
            convert=_tables,
            expected="a file's path, a list of them or a DataFrame",
        ),
        "Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a time.",
        needs_time=True,
    ),
    "sunspots": Option(
        None,
        FILES,
        "Take R12 from these files of solar indices from SILSO, NOAA, CelesTrak or GFZ.",
        needs_axis="R12",
    ),
    "sunspot_factor": Option(
        VERSION_1_FACTOR,
        number(0, 2, "F")._replace(expected="above 0 and at most 2"),
        "This factor converts the version 2 sunspot numbers in those files to version 1.",
        needs_axis="R12",
    ),
    "itu_data": Option(
        None,
        FOLDER,
        "This folder holds coefficient files. The default is IONO_GRIDS_ITU_DATA, then the cache.",
    ),
    "gost157_tables": Option(
        None,
        FILE,
        "Use your CSV file of GOST R 25645.157-94's tables for the lower ionosphere.",
    ),
}
SOLAR_OPTIONS = tuple(name for name, option in OPTIONS.items() if option.needs_axis == "R12")
# A product does not hold these files, so `verify` may be told where they are now.
FILE_OPTIONS = tuple(n for n, o in OPTIONS.items() if o.kind.is_path and n not in SOLAR_OPTIONS)


def resolve_options(given: Mapping[str, Any]) -> dict[str, Any]:
    """Check the given options, and fill in the defaults of the others."""
    options = {name: option.default for name, option in OPTIONS.items()}
    for name, value in given.items():
        if name not in OPTIONS:
            raise unknown_name("option", name, OPTIONS)
        if value is not None:
            try:
                options[name] = OPTIONS[name].kind.convert(value)
            except (TypeError, ValueError):
                raise InputError(
                    f"{name} must be {OPTIONS[name].kind.expected}, not {reprlib.repr(value)}"
                ) from None
    if options["bottom"] >= options["top"]:
        raise InputError(
            f"bottom, {options['bottom']:g} km, must be below top, {options['top']:g} km"
        )
    return options


def from_recipe(given: Mapping[str, Any], folder: Path) -> dict[str, Any]:
    """Check a recipe's options, and make their paths start at its folder."""
    resolved, options = resolve_options(given), dict(given)
    for name in given:
        kind, value = OPTIONS[name].kind, resolved[name]
        if kind.is_path:
            options[name] = (
                [folder / path for path in value] if kind.is_repeated else folder / value
            )
    return options


def as_attribute(value: Any) -> Any:
    """Convert an option's value to a type that both NetCDF and Zarr store."""
    if isinstance(value, bool):
        return int(value)
    return list(value) if isinstance(value, tuple) else value
