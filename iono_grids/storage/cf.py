"""The CF metadata that makes a labelled dataset a file for GIS tools."""

from typing import Any

import numpy as np
import xarray as xr

CONVENTIONS = "CF-1.11"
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


def georeferenced(dataset: xr.Dataset) -> xr.Dataset:
    """The dataset with its attributes as they stand in a file."""
    dataset = dataset.copy()
    for variable in dataset.data_vars.values():
        if "lon" in variable.dims:
            variable.attrs["grid_mapping"] = "crs"
        auxiliary = [str(name) for name in variable.coords if name not in variable.dims]
        if auxiliary and variable.name == "Ne_upper":  # the equator's latitude is its alone
            variable.attrs["coordinates"] = " ".join(auxiliary)
    # Listed here, xarray takes crs for a coordinate, and CF tools do not take it for an axis.
    dataset.attrs = {"Conventions": CONVENTIONS, **dataset.attrs, "coordinates": "crs"}
    return dataset.assign_coords(crs=xr.Variable((), np.int32(0), dict(CRS_ATTRS)))


def placeholder(shape: tuple[int, ...]) -> Any:
    """An array that has a variable's shape and takes no memory."""
    return np.broadcast_to(np.float32("nan"), shape)
