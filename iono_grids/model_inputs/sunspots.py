"""`sunspots`: month and R12 along time, from files of solar indices."""

import re
from typing import Any

import numpy as np
import xarray as xr

from ..axes import AXES, PREDICTED_ATTRS
from ..errors import InputError
from ..models.calendar import MONTHS_TO_1970
from .solar_rows import month_label
from .solar_series import VERSION_1_FACTOR, Files, SolarSeries


def sunspots(
    files: Files, start: Any = None, end: Any = None, *, factor: float = VERSION_1_FACTOR
) -> xr.Dataset:
    """Read the smoothed sunspot number of each month from files of solar indices.

    Parameters
    ----------
    files : path or list of paths
        Solar indices from SILSO, NOAA, CelesTrak or GFZ. Where files overlap, an observed value
        is preferred to a predicted one, and then an earlier file to a later one.
    start, end : int, str or datetime, optional
        A year, a month such as "2020-03", or a date. Both ends are included. The default is all
        that the files hold.
    factor : float, default 0.7
        This converts the files' version 2 sunspot numbers to version 1, which the models take.

    Returns
    -------
    xarray.Dataset
        `month` and `R12` along a `time` axis of each month's 15th, to pass to any variable.

    Examples
    --------
    >>> cycle = ig.sunspots("SN_ms_tot_V2.0.csv", "2019-01", "2019-12")
    >>> ig.foF2(month=cycle.month, R12=cycle.R12, UT=12, lat=51.5, lon=-0.6).shape
    (12,)
    """
    series = SolarSeries(files, factor, alone=True)
    first = series.first if start is None else _month_index(start, 1)
    last = series.last if end is None else _month_index(end, 12)
    if first > last:
        series.by_month(np.array(last if start is None else first))
        raise InputError(f"start, {month_label(first)}, is after end, {month_label(last)}")
    indices: Any = np.arange(first, last + 1)
    R12, predicted = series.by_month(indices)
    time = (indices - MONTHS_TO_1970).astype("datetime64[M]") + np.timedelta64(14, "D")
    note = {"comment": series.conversion, "version_2_factor": factor}
    return xr.Dataset(
        {
            "month": ("time", indices % 12 + 1, dict(AXES["month"].attrs)),
            "R12": ("time", R12, {**AXES["R12"].attrs, **note}),
        },
        {
            "time": time.astype("datetime64[s]"),
            "R12_predicted": ("time", predicted, dict(PREDICTED_ATTRS)),
        },
        {"source": series.name, **note},
    )


def _month_index(when: Any, month_of_bare_year: int) -> int:
    parts = re.match(r"(\d{4})(?:$|[-/.](0?[1-9]|1[0-2])(?!\d))", str(when).strip())
    if not parts:
        raise InputError(f'{when!r} is not a year, a month such as "2020-03", or a date')
    return 12 * int(parts[1]) + int(parts[2] or month_of_bare_year) - 1
