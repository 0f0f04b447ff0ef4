"""What `map` and `station` show: the jobs of ITU's programs WOMAP and HRMNTH (P.1239 §9)."""

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
import xarray as xr

from ..axes import AXES, PROFILE_AXES, SOLAR_AXES, as_numbers, covered_by, stepped
from ..catalogue import axes_of, variable_named
from ..errors import InputError, warn
from ..evaluation.functions import Computed, computed
from ..model_inputs.solar_series import SolarSeries, series_of
from ..models import calendar
from ..models.arrays import Floats

MAX_MAP_NODES = 10_000_000
ROUND_STEPS = (0.001, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30)


class Area(NamedTuple):
    """Degrees. East is beyond 180 where the area crosses the date line."""

    west: float = -180
    south: float = -90
    east: float = 180
    north: float = 90

    @classmethod
    def checked(cls, west: float, south: float, east: float, north: float) -> "Area":
        AXES["lat"].check(np.array([south, north]))
        east += 360 * (east < west)
        if south >= north or not 0 < east - west <= 360:
            raise InputError(
                "the area is W,S,E,N, with S below N and a width above 0° and up to 360°, not "
                f"{west:g},{south:g},{east:g},{north:g}"
            )
        return cls(west, south, east, north)

    def round_step(self, columns: int, rows: int) -> float:
        """The finest round step that gives no more cells than these."""
        least = max((self.east - self.west) / columns, (self.north - self.south) / rows)
        step = next((step for step in ROUND_STEPS if step >= least), ROUND_STEPS[-1])
        return min(step, self.east - self.west, self.north - self.south)


def require_axes(name: str, given: Mapping[str, Any], optional: set[str]) -> None:
    heights = variable_named(name).heights
    if heights and np.ndim(heights.default) == 0:
        optional = optional | {"height"}
    covered = optional | covered_by(given)
    covered |= {"R12"} if "time" in given else set()
    missing = [f"--{axis}" for axis in axes_of(name, given) if axis not in covered]
    if missing:
        hint = "; --time gives month, R12 and UT" if {"--month", "--UT"} & {*missing} else ""
        raise InputError(f"{name} needs {' and '.join(missing)}{hint}")


def _refuse_too_many(names: Sequence[str], arguments: Mapping[str, Any]) -> None:
    count = 0
    for name in names:
        axes = AXES | {"height": variable_named(name).heights or AXES["height"]}
        own = {*axes_of(name, arguments)}
        given = [axis for axis in AXES if axis in arguments and AXES[axis].stands_for & own]
        lengths = [np.size(arguments[axis]) for axis in given]
        lengths += [np.size(axes[a].default) for a in own - covered_by(given) - {"R12"}]
        count += math.prod(lengths)
    if count > MAX_MAP_NODES:
        raise InputError(
            f"that is {count:,} values, past the limit of {MAX_MAP_NODES:,}; build a recipe"
        )


def map_arguments(
    names: Sequence[str], area: Area, step: float, arguments: Mapping[str, Any]
) -> dict[str, Any]:
    """Add the nodes of an area to the values of the other axes."""
    for name in names:
        require_axes(name, arguments, {"lat", "lon"})
    if not 0 < step <= min(area.north - area.south, area.east - area.west):
        raise InputError(f"the step must be above zero and fit within the area, not {step:g}")
    spans = (area.north - area.south) / step, (area.east - area.west) / step
    if math.prod(span + 1 for span in spans) > MAX_MAP_NODES:
        raise InputError(
            f"a step of {step:g}° gives {math.prod(spans):.3g} nodes, past a map's limit of "
            f"{MAX_MAP_NODES:,}; build a recipe instead"
        )
    rows, columns = (int(span + 1e-6) + 1 for span in spans)
    nodes = {"lat": stepped(area.south, step, rows), "lon": stepped(area.west, step, columns)}
    _refuse_too_many(names, {**arguments, **nodes})
    return {**arguments, **nodes}


def map_of(names: Sequence[str], area: Area, step: float, arguments: Mapping[str, Any]) -> Computed:
    """Compute variables over an area. One that does not depend on longitude is spread over it."""
    arguments = map_arguments(names, area, step, arguments)
    found, soundings = computed(names, arguments)
    for name in (name for name in names if "lon" not in found[name].dims):
        found[name] = found[name].expand_dims(lon=arguments["lon"], axis=-1)
    return Computed(found, soundings)


def refuse_as_section(name: str) -> None:
    if not {"height", "lat"} <= {*axes_of(name)}:
        raise InputError(f"a section needs a variable along height and lat, and {name} is not one")


def section_of(name: str, step: float, arguments: Mapping[str, Any]) -> xr.DataArray:
    """Compute a variable along height and latitude, on one meridian."""
    refuse_as_section(name)
    require_axes(name, arguments, {"height", "lat"})
    lat = stepped(-90, step, round(180 / step) + 1)
    return computed([name], {**arguments, "lat": lat}).dataset[name]


def picture_axes(name: str, options: Mapping[str, Any] | None = None) -> dict[str, Floats]:
    """Finer than the defaults, so that a picture is smooth."""
    own = (a for a in axes_of(name, options) if a not in variable_named(name).required_axes)
    fine = {axis: AXES[axis].fine for axis in own if AXES[axis].fine is not None}
    heights = variable_named(name).heights
    if heights and np.ndim(heights.default):
        low, high = heights.default[[0, -1]]
        fine["height"] = np.geomspace(low, high, 300).clip(low, high)
    return fine


def month_and_UT(given: Mapping[Any, Any]) -> tuple[float | None, float | None]:
    """Where the Sun stands on a map. A month from a time has a fraction."""
    if given.get("time") is not None:
        time = as_numbers(given["time"])
        return float(calendar.month(time)), float(calendar.universal_time(time))
    month, UT = (
        None if given.get(axis) is None else float(given[axis]) for axis in ("month", "UT")
    )
    return month, UT


def station_of(names: Sequence[str], arguments: Mapping[str, Any]) -> Computed:
    """Compute variables at one place along time or month and UT, unless those are given."""
    for name in names:
        if "R12" in axes_of(name) and not arguments.keys() & {*SOLAR_AXES, "time"}:
            raise InputError(f"{name} needs --time, or --R12, --F107 or --year")
        require_axes(name, arguments, {"month", "UT", *PROFILE_AXES})
    _refuse_too_many(names, {k: v for k, v in arguments.items() if getattr(v, "dims", 0) == 0})
    return computed(names, arguments)


def station_in_year(
    names: Sequence[str], arguments: Mapping[str, Any], year: int, series: SolarSeries | None
) -> Computed:
    """Do the same by month, each with its own R12."""
    if any("R12" in axes_of(name) for name in names):
        months = np.atleast_1d(arguments.get("month", AXES["month"].default))
        series, counted = series or series_of(), 12.0 * year + months - 1
        R12, _ = series.by_month(counted)
        for message in series.stand_in(counted):
            warn(message)
        arguments = {**arguments, "month": months, "R12": xr.DataArray(R12, dims="month")}
    found = station_of(names, arguments)
    for name in names:
        found.dataset[name].attrs["year"] = year
    return found
