"""The soundings behind a result, for showing them beside it."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
import xarray as xr

from ..axes import as_numbers, as_times
from ..errors import held_back
from ..evaluation.functions import dataset
from ..models import f2_layer, great_circle

if TYPE_CHECKING:
    from ..evaluation.sounding_fit import Assimilation

SAME_SITE = 50.0  # km, within which an ionosonde counts as being at the place that is shown
MEASURES = {
    "foF2": lambda foF2, _: foF2,
    "M3000F2": lambda _, M3000F2: M3000F2,
    "MUF3000F2": f2_layer.MUF3000F2,
    "NmF2": lambda foF2, _: f2_layer.peak_density(foF2),
}


class Comparison(NamedTuple):
    """Each lies along time."""

    median: xr.DataArray
    used: xr.DataArray
    rejected: xr.DataArray


def comparison(
    array: xr.DataArray, found: "Assimilation | None", arguments: Mapping[str, Any]
) -> Comparison | None:
    """Find the uncorrected values and the measurements for a time series at one place."""
    name = str(array.name)
    if found is None or "soundings_used" not in array.attrs or array.squeeze().dims != ("time",):
        return None
    rows, times = found.rows, as_numbers(array.time.values)
    apart = great_circle.path(
        array.lat.values, array.lon.values, rows.lat, rows.lon, False
    ).distance
    is_here = (rows.station == apart.argmin()) & (apart.min() < SAME_SITE) & (name in MEASURES)
    is_here &= (rows.time >= times.min()) & (rows.time <= times.max())
    measure: Any = MEASURES.get(name, MEASURES["foF2"])
    values = xr.DataArray(measure(rows.foF2, rows.M3000F2), {"time": as_times(rows.time)})
    is_here &= np.isfinite(values.values)
    is_used = found.fit("M3000F2" if "3000" in name else "foF2").is_used
    with held_back():  # the result itself has given the warnings
        median = dataset([name], chunks=None, **{**arguments, "soundings": None})[name].squeeze()
    return Comparison(median, values[is_here & is_used], values[is_here & ~is_used])
