"""The latitude that goes with Ne_upper."""

from collections.abc import Hashable
from typing import Any

import xarray as xr

from .. import tables
from ..models import gost158
from .layout import Layout


def equator_coordinate(layout: Layout) -> dict[Hashable, Any]:
    """Named `lat`, unless that is an axis: CF tools want a file to have one latitude."""
    attrs = {
        "long_name": "latitude of the geomagnetic equator",
        "source": "GOST R 25645.158-94 Annex А",
    }
    if "lat" in layout.values:
        name, attrs = "equator_lat", attrs | {"units": "degree"}
    else:
        name, attrs = "lat", attrs | {"standard_name": "latitude", "units": "degrees_north"}
    lon = layout.coords["lon"]
    lat = gost158.equator_latitude(tables.gost158_annex_a(), lon.values)
    return {name: xr.Variable(lon.dims, lat, attrs, {"_FillValue": None})}
