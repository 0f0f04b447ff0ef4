"""The model options: their defaults and their checks."""

import os
import reprlib
from collections.abc import Callable, Mapping
from numbers import Real
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import xarray as xr

from ..axes import AXES, PEAK_VALUES, Axis
from ..errors import InputError, unknown_name
from ..models import joined
from ..readers import quantities
from ..readers.solar_series import VERSION_1_FACTOR

HEIGHT = f"one height from 0 to {joined.HIGHEST:,.0f} km"


def _anchors(value: Any) -> tuple[float, float]:
    low, high = map(_between(0, 400), value)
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


def _between(low: float, high: float) -> Callable[[Any], float]:
    def convert(value: Any) -> float:
        if (
            isinstance(value, bool)
            or not isinstance(value, Real)
            or not low <= float(value) <= high
        ):
            raise ValueError
        return float(value)

    return convert


def _height(value: Any) -> float:
    return _between(0, joined.HIGHEST)(quantities.numbers(AXES["height"], value)[()])


def _one_of(*names: str) -> Callable[[Any], str]:
    return lambda value: names[names.index(str(value).lower())]


def _peak_value(axis: Axis) -> Callable[[Any], Any]:
    """A DataArray's values are checked when it is laid out."""

    def convert(value: Any) -> Any:
        if isinstance(value, xr.DataArray):
            return value
        number = quantities.numbers(axis, value)
        if np.ma.is_masked(value) and not number.ndim:
            return xr.DataArray(number)
        return _between(axis.low, axis.high)(number[()])

    return convert


class Option(NamedTuple):
    default: Any
    annotation: str
    convert: Callable[[Any], Any]
    expected: str
    meaning: str


OPTIONS = {
    "r12_cap": Option(
        150.0,
        "float",
        _between(0, 400),
        "a number from 0 to 400",
        "R12 above which foF2 and M(3000)F2 are held; ITU's current program uses 160",
    ),
    "maps": Option(
        "ccir",
        'Literal["ccir", "ursi"]',
        _one_of("ccir", "ursi"),
        '"ccir" or "ursi"',
        "the coefficients of foF2: CCIR (Oslo 1966), as in ITU-R P.1239, or URSI-88",
    ),
    "anchors": Option(
        (0.0, 100.0),
        "Sequence[float]",
        _anchors,
        "two rising numbers from 0 to 400",
        "R12 of the maps for low and for high solar activity",
    ),
    "continuous": Option(
        False,
        "bool",
        _switch,
        "true or false",
        "solve H so that the profile has no step at 6,370 km",
    ),
    "hold_edges": Option(
        False,
        "bool",
        _switch,
        "true or false",
        "hold FIRI's edge, not NaN, below 55 km and beyond 60°",
    ),
    "bottom": Option(
        0.0,
        "float",
        _height,
        HEIGHT,
        "the height in km at which the content starts: a ray's receiver",
    ),
    "top": Option(
        20200.0,
        "float",
        _height,
        HEIGHT,
        "the height in km at which it ends; by default that of GPS",
    ),
    "profile": Option(
        "joined",
        'Literal["joined", "nequick-g"]',
        _one_of("joined", "nequick-g"),
        '"joined" or "nequick-g"',
        "the density along the ray: that of Ne_joined, or that of Ne",
    ),
    **{
        name: Option(
            None,
            "float | xr.DataArray",
            _peak_value(axis),
            f"a number from {axis.allowed}, or a DataArray",
            f"your own {name}, {axis.allowed}, on which the joined profile then stands",
        )
        for name, axis in PEAK_VALUES.items()
    },
    "sunspots": Option(
        None,
        "_Path | Iterable[_Path]",
        _paths,
        "a file's path, or a list of them",
        "files of solar indices that give R12 along time, in place of the bundled series",
    ),
    "sunspot_factor": Option(
        VERSION_1_FACTOR,
        "float",
        _between(0, 2),
        "above 0 and at most 2",
        "from the version 2 sunspot numbers in those files to version 1",
    ),
    "itu_data": Option(None, "_Path", _path, "a folder's path", "folder of coefficient files"),
    "gost157_tables": Option(
        None,
        "_Path",
        _path,
        "a file's path",
        "CSV of GOST R 25645.157-94's tables, which selects that model",
    ),
}
SOLAR_OPTIONS = ("sunspots", "sunspot_factor")
PATH_OPTIONS = ("itu_data", "gost157_tables")


def resolve_options(given: Mapping[str, Any]) -> dict[str, Any]:
    """Every option's value, checked, with the defaults filled in."""
    options = {name: option.default for name, option in OPTIONS.items()}
    for name, value in given.items():
        if name not in OPTIONS:
            raise unknown_name("option", name, OPTIONS)
        if value is not None:
            try:
                options[name] = OPTIONS[name].convert(value)
            except (TypeError, ValueError):
                raise InputError(
                    f"{name} must be {OPTIONS[name].expected}, not {reprlib.repr(value)}"
                ) from None
    if options["bottom"] >= options["top"]:
        raise InputError(
            f"bottom, {options['bottom']:g} km, must be below top, {options['top']:g} km"
        )
    return options


def as_attribute(value: Any) -> Any:
    """An option's value in a type that both NetCDF and Zarr store."""
    if isinstance(value, bool):
        return int(value)
    return list(value) if isinstance(value, tuple) else value
