"""The latitude of a variable that holds over one line only."""

from collections.abc import Hashable, Iterable
from typing import Any

import xarray as xr

from ..catalogue import VARIABLES
from .layout import Layout

LINE_COORDINATES = ("lat", "equator_lat")


def line_coordinates(names: Iterable[str], layout: Layout) -> dict[Hashable, Any]:
    """Name it `lat`, unless that is an axis, because CF tools want a file to have one latitude."""
    line = next(filter(None, (VARIABLES[name].line for name in names)), None)
    if line is None:
        return {}
    attrs = {"long_name": f"latitude of the {line.name}", "source": line.source}
    if "lat" in layout.values:
        name, attrs = "equator_lat", attrs | {"units": "degree"}
    else:
        name, attrs = "lat", attrs | {"standard_name": "latitude", "units": "degrees_north"}
    lon = layout.coords["lon"]
    return {name: xr.Variable(lon.dims, line.latitude(lon.values), attrs, {"_FillValue": None})}
