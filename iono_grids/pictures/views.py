"""What `map` and `station` show: the jobs of ITU's programs WOMAP and HRMNTH (P.1239 §9)."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
import xarray as xr

from ..axes import AXES, stepped
from ..errors import InputError
from ..labelled.catalogue import axes_of, variable_named
from ..labelled.functions import dataset
from ..readers.sunspots import SunspotSeries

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


def _require(name: str, given: Mapping[str, Any], optional: set[str]) -> None:
    heights = variable_named(name).heights
    if heights and np.ndim(heights.default) == 0:
        optional = optional | {"height"}
    missing = [f"--{axis}" for axis in axes_of(name) if axis not in {*given, *optional}]
    if missing:
        raise InputError(f"{name} needs {' and '.join(missing)}")


def map_of(name: str, area: Area, step: float, arguments: Mapping[str, Any]) -> xr.DataArray:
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
    array = dataset([name], chunks=None, lat=lat, lon=lon, **arguments)[name]
    return array if "lon" in array.dims else array.expand_dims(lon=lon, axis=-1)


def station_of(
    name: str, arguments: Mapping[str, Any], year: int | None, sunspots: SunspotSeries | None
) -> xr.DataArray:
    """A variable at one place along month, UT and height, as far as they are not given."""
    arguments = dict(arguments)
    if year is not None and sunspots and "R12" in axes_of(name):
        months = np.atleast_1d(arguments.get("month", AXES["month"].default))
        AXES["month"].check(months)
        arguments["month"] = months
        R12 = [sunspots.R12(year, month) for month in months]
        arguments["R12"] = xr.DataArray(R12, dims="month")
    if "R12" in axes_of(name) and "R12" not in arguments:
        raise InputError(f"{name} needs --R12, or --year and --sunspots")
    _require(name, arguments, {"month", "UT", "height"})
    array = dataset([name], chunks=None, **arguments)[name]
    return array if year is None else array.assign_attrs(year=year)
