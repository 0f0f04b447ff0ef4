"""The CF metadata that makes a labelled dataset a file for GIS tools."""

from collections.abc import Hashable
from typing import Any

import numpy as np
import xarray as xr

from ..catalogue import VARIABLES, axes_of
from ..evaluation.indices import FLAGS
from ..evaluation.lines import LINE_COORDINATES
from . import discovery

TIME_UNITS = {"hours": 3600, "minutes": 60, "seconds": 1}
CONVENTIONS = "CF-1.11, ACDD-1.3"
WGS84_WKT = (
    'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563,'
    'AUTHORITY["EPSG","7030"]],AUTHORITY["EPSG","6326"]],PRIMEM["Greenwich",0,'
    'AUTHORITY["EPSG","8901"]],UNIT["degree",0.0174532925199433,AUTHORITY["EPSG","9122"]],'
    'AXIS["Latitude",NORTH],AXIS["Longitude",EAST],AUTHORITY["EPSG","4326"]]'
)
CRS_ATTRS: dict[str, Any] = {
    "long_name": "coordinate reference system, EPSG:4326",
    "grid_mapping_name": "latitude_longitude",
    "geographic_crs_name": "WGS 84",
    "horizontal_datum_name": "World Geodetic System 1984",
    "reference_ellipsoid_name": "WGS 84",
    "prime_meridian_name": "Greenwich",
    "semi_major_axis": 6378137.0,
    "inverse_flattening": 298.257223563,
    "longitude_of_prime_meridian": 0.0,
    "crs_wkt": WGS84_WKT,
}


def _encoded_time(time: xr.Variable) -> xr.Variable:
    """Whole numbers of the longest unit that allows them, from the first day's midnight."""
    start = time.values.min().astype("M8[D]")
    seconds = (time.values - start) / np.timedelta64(1, "s")
    unit = next((unit for unit, n in TIME_UNITS.items() if not (seconds % n).any()), "seconds")
    counting = {"units": f"{unit} since {start} 00:00:00", "calendar": "standard"}
    return xr.Variable(time.dims, seconds / TIME_UNITS[unit], {**time.attrs, **counting})


def _belongs(coordinate: Hashable, name: str) -> bool:
    """Whether an auxiliary coordinate describes a variable that has its dimensions."""
    if coordinate in LINE_COORDINATES:
        return VARIABLES[name].line is not None
    return "R12" in axes_of(name)


def georeferenced(dataset: xr.Dataset) -> xr.Dataset:
    """The dataset with its coordinates and attributes as they stand in a file."""
    dataset = dataset.copy()
    dataset.attrs = {"Conventions": CONVENTIONS, **dataset.attrs, **discovery.attributes(dataset)}
    if "time" in dataset.coords:
        dataset = dataset.assign_coords(time=_encoded_time(dataset["time"].variable))
    for key in (key for key in FLAGS if key in dataset.coords):
        flag = dataset[key].variable.astype(np.int8)
        flag.attrs |= {"units": "1", "dtype": "bool"}  # as xarray stores truth values
        dataset = dataset.assign_coords({key: flag})
    for name, variable in dataset.data_vars.items():
        variable.attrs["coverage_content_type"] = "modelResult"
        if "lon" in variable.dims:
            variable.attrs["grid_mapping"] = "crs"
            variable.attrs.pop("crs", None)  # the grid mapping takes its place
        others = [
            str(c) for c in variable.coords if c not in variable.dims and _belongs(c, str(name))
        ]
        # Listed here, crs stays with a variable in xarray, where rioxarray looks for it.
        variable.attrs["coordinates"] = " ".join([*others, "crs"])
    return dataset.assign_coords(crs=xr.Variable((), np.int32(0), dict(CRS_ATTRS)))


def placeholder(shape: tuple[int, ...]) -> Any:
    """An array that has a variable's shape and takes no memory."""
    return np.broadcast_to(np.float32("nan"), shape)
