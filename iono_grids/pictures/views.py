"""What `map` and `station` show: the jobs of ITU's programs WOMAP and HRMNTH (P.1239 §9)."""

import math
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
import xarray as xr

from ..axes import AXES, PROFILE_AXES, SOLAR_AXES, as_numbers, covered_by, stepped
from ..catalogue import axes_of, variable_named
from ..errors import InputError
from ..evaluation.functions import computed
from ..model_inputs.solar_series import SolarSeries
from ..models import calendar
from ..models.arrays import Floats

if TYPE_CHECKING:
    from ..evaluation.sounding_fit import Assimilation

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


class Shown(NamedTuple):
    array: xr.DataArray
    soundings: "Assimilation | None"  # those that it was corrected by


def _shown(name: str, **arguments: Any) -> Shown:
    found = computed([name], arguments)
    return Shown(found.dataset[name], found.soundings)


def _require(name: str, given: Mapping[str, Any], optional: set[str]) -> None:
    heights = variable_named(name).heights
    if heights and np.ndim(heights.default) == 0:
        optional = optional | {"height"}
    covered = optional | covered_by(given)
    covered |= {"R12"} if "time" in given else set()
    missing = [f"--{axis}" for axis in axes_of(name) if axis not in covered]
    if missing:
        hint = "; --time gives month, R12 and UT" if {"--month", "--UT"} & {*missing} else ""
        raise InputError(f"{name} needs {' and '.join(missing)}{hint}")


def map_of(name: str, area: Area, step: float, arguments: Mapping[str, Any]) -> Shown:
    """A variable over an area, at one value of each other axis."""
    _require(name, arguments, {"lat", "lon"})
    if not 0 < step <= min(area.north - area.south, area.east - area.west):
        raise InputError(f"the step must be above zero and fit within the area, not {step:g}")
    spans = (area.north - area.south) / step, (area.east - area.west) / step
    if math.prod(span + 1 for span in spans) > MAX_MAP_NODES:
        raise InputError(
            f"a step of {step:g}° gives {math.prod(spans):.3g} nodes, past a map's limit of "
            f"{MAX_MAP_NODES:,}; build a recipe instead"
        )
    rows, columns = (int(span + 1e-6) + 1 for span in spans)
    lat, lon = stepped(area.south, step, rows), stepped(area.west, step, columns)
    array, soundings = _shown(name, lat=lat, lon=lon, **arguments)
    return Shown(array if "lon" in array.dims else array.expand_dims(lon=lon, axis=-1), soundings)


def section_of(name: str, step: float, arguments: Mapping[str, Any]) -> xr.DataArray:
    """A variable along height and latitude, on one meridian."""
    if not {"height", "lat"} <= {*axes_of(name)}:
        raise InputError(f"a section needs a variable along height and lat, and {name} is not one")
    _require(name, arguments, {"height", "lat"})
    lat = stepped(-90, step, round(180 / step) + 1)
    return _shown(name, lat=lat, **arguments).array


def picture_axes(name: str) -> dict[str, Floats]:
    """Finer than the defaults, so that a picture is smooth."""
    fine = {axis: AXES[axis].fine for axis in axes_of(name) if AXES[axis].fine is not None}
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


def station_of(name: str, arguments: Mapping[str, Any]) -> Shown:
    """A variable at one place along time or month and UT, and height, unless they are given."""
    if "R12" in axes_of(name) and not arguments.keys() & {*SOLAR_AXES, "time"}:
        raise InputError(f"{name} needs --time, or --R12, --F107 or --year")
    _require(name, arguments, {"month", "UT", *PROFILE_AXES})
    axes = AXES | {"height": variable_named(name).heights or AXES["height"]}
    own = [axis for axis in axes_of(name) if axis in PROFILE_AXES]
    count = math.prod(np.size(arguments.get(axis, axes[axis].default)) for axis in own)
    count *= np.size(arguments.get("time", 1))
    if count > MAX_MAP_NODES:
        raise InputError(
            f"that is {count:,} values, past the limit of {MAX_MAP_NODES:,}; build a recipe"
        )
    return _shown(name, **arguments)


def station_in_year(
    name: str, arguments: Mapping[str, Any], year: int, series: SolarSeries | None
) -> Shown:
    """The same by month, each with its own R12."""
    if "R12" in axes_of(name):
        months = np.atleast_1d(arguments.get("month", AXES["month"].default))
        R12, _ = (series or SolarSeries()).by_month(12.0 * year + months - 1)
        arguments = {**arguments, "month": months, "R12": xr.DataArray(R12, dims="month")}
    return Shown(station_of(name, arguments).array.assign_attrs(year=year), None)
