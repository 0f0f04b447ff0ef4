"""One product of the site, and its picture."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import xarray as xr

from ..axes import AXES
from ..pictures import maps, stations
from ..pictures.views import Area

PICTURED = {"month": 1, "R12": 100, "UT": 12, "local_time": 12, "height": 300}
PICTURE_NODES = 720  # along each side


class Entry(NamedTuple):
    name: str
    skeleton: xr.Dataset
    zarr_format: int
    netcdf_bytes: int
    zarr_bytes: int
    digests: Mapping[str, str]

    @property
    def axes(self) -> dict[str, Any]:
        return {axis: self.skeleton[axis].values for axis in AXES if axis in self.skeleton.dims}


def files_in(path: Path) -> list[Path]:
    return sorted(file for file in path.rglob("*") if file.is_file()) if path.is_dir() else [path]


def even_step(values: Any) -> float | None:
    steps = np.diff(values)
    return float(np.round(steps[0], 9)) if steps.size and np.ptp(steps) < 1e-8 else None


def picture(dataset: xr.Dataset) -> Any:
    """The first variable: a map if it has one, else as at a station."""
    array = next(iter(dataset.data_vars.values()))
    nearest = {
        dim: int(np.abs(array[dim].values - PICTURED.get(str(dim), 0)).argmin())
        for dim in array.dims
    }
    if "Ne_lower" in str(array.name):  # its top says little about the D region
        nearest["height"] = int(np.abs(array.height.values - 75).argmin())
    if array.sizes.get("lat", 0) > 1 and array.sizes.get("lon", 0) > 1:
        thinned = {
            d: slice(None, None, -(-array.sizes[d] // PICTURE_NODES)) for d in ("lat", "lon")
        }
        array = array.isel({**nearest, **thinned}).load()
        lat, lon = array.lat.values, array.lon.values
        when = [float(array[axis]) if axis in array.coords else None for axis in ("month", "UT")]
        return maps.map_figure(array, Area(lon[0], lat[0], lon[-1], lat[-1]), *when)
    free: dict[Any, Any] = {"month": slice(None), "UT": slice(None)}
    if array.sizes.get("height", 0) > 1:
        free = {
            dim: slice(None, None, -(-array.sizes.get(dim, 1) // n))
            for dim, n in (("month", 2), ("UT", 4))
        }
        free["height"] = slice(None)
    return stations.station_figure(array.isel({**nearest, **free}, missing_dims="ignore").load())
