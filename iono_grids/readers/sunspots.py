"""`sunspots`: month and R12 along time, from files of solar indices."""

import re
from typing import Any

import numpy as np
import xarray as xr

from ..axes import AXES, PREDICTED_ATTRS
from ..errors import InputError
from ..models.calendar import MONTHS_TO_1970
from .solar_files import month_label
from .solar_series import VERSION_1_FACTOR, Files, SolarSeries


def sunspots(
    files: Files, start: Any = None, end: Any = None, *, factor: float = VERSION_1_FACTOR
) -> xr.Dataset:
    """`month` and `R12` along a `time` axis of each month's 15th, to pass to any variable.

    files: solar indices from SILSO, NOAA, CelesTrak or GFZ. Of several, observed values come
        before predicted ones, and then the first file before the later ones.
    start, end: a year, "2020-03" or a date, both included; by default all that the files hold
    factor: from the files' version 2 numbers to the version 1 numbers that the models take
    """
    series = SolarSeries(files, factor)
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
