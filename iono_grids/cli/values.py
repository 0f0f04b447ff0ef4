"""The values of the shared flags, checked, as the package takes them."""

import itertools
import re
from argparse import Namespace
from collections.abc import Iterable
from typing import Any

import numpy as np
import xarray as xr

from ..axes import AXES, SOLAR_AXES, TRANSMITTER, as_numbers
from ..catalogue import variable_named
from ..catalogue.options import OPTIONS, SOLAR_OPTIONS
from ..errors import InputError, inform, warn
from ..evaluation.arguments import refuse_conflicts
from ..model_inputs.path_points import great_circle
from ..model_inputs.solar_series import VERSION_1_FACTOR, SolarSeries, series_of
from ..parsing import times


def _times(text: str) -> Any:
    """From START, START/END or START/END/STEP. A slash within a date is no separator."""
    parts = re.split(r"/(?=\d{4}-|now|today|[\d.]* ?[a-zA-Z]+$)", text)
    if len(parts) == 1:
        return times.to_datetimes(parts)
    if len(parts) > 3:
        raise InputError(f"--time takes START, START/END or START/END/STEP, not {text!r}")
    return times.time_range(parts[0], parts[1], [*parts, "1h"][2])


def axes(options: Namespace, takes_ranges: bool = False) -> dict[str, Any]:
    """The axes that flags give, checked. A flag that takes several values gives a list."""
    given = {axis: value for axis in AXES if (value := vars(options).get(axis)) is not None}
    refuse_conflicts(given)
    for axis, value in given.items():
        if axis == "time" and isinstance(value, list):
            given[axis] = np.unique(np.concatenate(list(map(_times, value))))
        elif axis == "time":
            found = _times(value) if takes_ranges else times.to_datetimes([value])
            given[axis] = found if found.size > 1 else found.reshape(())
        elif isinstance(value, list):
            given[axis] = np.unique(np.hstack([*itertools.chain(*value)])).tolist()
        elif np.ndim(value):
            given[axis] = np.sort(value)
        AXES[axis].check(as_numbers(given[axis]))
    return given


def shown_variables(options: Namespace) -> list[str]:
    names = [name for word in options.variables for name in word.split(",") if name]
    return list(dict.fromkeys(name for name in names if variable_named(name)))


def given_options(options: Namespace, names: Iterable[str]) -> dict[str, Any]:
    given = {name: vars(options).get(name) for name in names}
    if place := vars(options).get("transmitter"):
        if any(given[name] is not None for name in TRANSMITTER):
            raise InputError("give either --from, or --tx-lat and --tx-lon")
        given |= zip(TRANSMITTER, place, strict=True)
    return given


def model_options(options: Namespace) -> dict[str, Any]:
    return given_options(options, (name for name in OPTIONS if name not in SOLAR_OPTIONS))


def model_arguments(options: Namespace) -> dict[str, Any]:
    return axes(options, takes_ranges=True) | given_options(options, OPTIONS)


def sunspots(options: Namespace) -> SolarSeries | None:
    if not options.sunspots:
        if options.sunspot_factor is not None:
            warn("sunspot_factor is not used, since it applies only together with sunspots")
        return None
    if given := [axis for axis in SOLAR_AXES if vars(options)[axis] is not None]:
        raise InputError(f"give either --{given[0]} or --sunspots")
    factor = options.sunspot_factor
    series = series_of(options.sunspots, VERSION_1_FACTOR if factor is None else factor)
    inform(series.conversion)
    return series


def take_path(options: Namespace, arguments: dict[str, Any], usual_step: float) -> xr.Dataset:
    """List the points from --from to --to, and remove their options from the arguments."""
    start = tuple(arguments.pop(name) for name in TRANSMITTER)
    if None in start or options.to is None:
        raise InputError("a path needs --from and --to, each with a position or a locator")
    if "lon" in arguments:
        raise InputError("give either --lon, or --from and --to")
    step = usual_step if options.step is None else options.step
    path = great_circle(start, options.to, step, bool(arguments.pop("long_path")))
    if path.distance.size < 2:
        raise InputError("--from and --to are the same place")
    return path
