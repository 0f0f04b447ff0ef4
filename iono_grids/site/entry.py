"""One product of the site, and its picture."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import quote

import numpy as np
import xarray as xr

from ..axes import AXES, PROFILE_AXES, as_numbers
from ..catalogue import usual_values
from ..pictures import maps, stations
from ..pictures.views import Area, month_and_UT
from ..products.guidance import MONTHS_NOTE

PICTURE_NODES = 720  # along each side


class Entry(NamedTuple):
    name: str
    skeleton: xr.Dataset
    zarr_format: int
    netcdf_bytes: int
    zarr_bytes: int
    files_url: str  # where the large downloads are, if not in the site
    digests: Mapping[str, str]  # of the files beside its NetCDF file, by name
    is_zipped: bool = False  # its Zarr store is among those, as an archive
    listing: Mapping[str, Any] | None = None  # for the explorer, unless it is download only

    @property
    def netcdf_link(self) -> str:
        return self.files_url + quote(f"{self.name}.nc")

    @property
    def zarr_link(self) -> str:
        name = quote(f"{self.name}.zarr")
        return f"{self.files_url}{name}.zip" if self.is_zipped else name

    @property
    def months_note(self) -> str:
        """Say how a product of each month's 15th serves other days. For any other it is empty."""
        return str(self.skeleton.attrs.get(MONTHS_NOTE, ""))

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
    usual = usual_values(str(array.name))
    nearest = {
        dim: int(np.abs(as_numbers(array[dim].values) - usual.get(str(dim), 0)).argmin())
        for dim in array.dims
    }
    if array.sizes.get("lat", 0) > 1 and array.sizes.get("lon", 0) > 1:
        thinned = {
            d: slice(None, None, -(-array.sizes[d] // PICTURE_NODES)) for d in ("lat", "lon")
        }
        array = array.isel({**nearest, **thinned}).load()
        lat, lon = array.lat.values, array.lon.values
        when = month_and_UT(array.coords)
        return maps.map_figure(array, Area(lon[0], lat[0], lon[-1], lat[-1]), *when)
    free: dict[Any, Any] = {dim: slice(None) for dim in ("month", "UT", "time")}
    if along := next((axis for axis in PROFILE_AXES if array.sizes.get(axis, 0) > 1), None):
        most = {"month": 2, "UT": 4, "time": PICTURE_NODES}
        free = {dim: slice(None, None, -(-array.sizes.get(dim, 1) // n)) for dim, n in most.items()}
        free[along] = slice(None)
    return stations.station_figure(array.isel({**nearest, **free}, missing_dims="ignore").load())
