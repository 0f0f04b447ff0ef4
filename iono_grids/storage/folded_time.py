"""Month and UT folded into the time axis of a nominal year, as `export --format cf-time` has it."""

from importlib.util import find_spec
from typing import Any

import numpy as np
import xarray as xr

from ..axes import as_numbers
from ..catalogue import VARIABLES, axes_of
from ..errors import InputError
from ..models import calendar, sun

COMMENT = "The 15th stands for its month, and the year for any year with this R12."


def fold(months: Any, hours: Any) -> Any:
    """Each hour of each month, as datetime64."""
    days = sun.mid_month_day(months)[:, None] - 1
    seconds = np.round(calendar.DAY * days + calendar.HOUR * hours).ravel()
    return np.datetime64(str(sun.NOMINAL_YEAR), "ns") + seconds.astype("m8[s]")


def _by_month(folded: xr.Variable, months: int, hours: int) -> xr.Variable:
    """Split the first axis without reading it. A command may run without dask, which is quicker."""
    if not find_spec("dask"):
        places = np.arange(months * hours).reshape(months, hours)
        return folded.isel(time=xr.Variable(("month", "UT"), places))
    values = folded.chunk({"time": hours}).data.reshape(months, hours, *folded.shape[1:])
    return xr.Variable(("month", "UT", *folded.dims[1:]), values, folded.attrs)


def unfolded(dataset: xr.Dataset) -> xr.Dataset:
    """Such an export along month and UT again, with its R12. Any other dataset stays as it is."""
    if "time" not in dataset.coords or dataset["time"].attrs.get("comment") != COMMENT:
        return dataset
    dataset = dataset if "time" in dataset.dims else dataset.expand_dims("time")
    time = dataset["time"].values
    months = np.unique(time.astype("M8[M]").astype(int) % 12 + 1)
    hours = as_numbers(time[: time.size // months.size]) - as_numbers(time[0].astype("M8[D]"))
    hours = hours / calendar.HOUR
    if not np.array_equal(fold(months, hours), time):
        raise InputError("this cf-time export no longer has the same hours in each of its months")
    result = dataset.drop_dims("time").assign_coords(month=months, UT=hours)
    for name, array in dataset.data_vars.items():
        if "time" in array.dims and name in VARIABLES:
            variable = _by_month(array.variable.transpose("time", ...), months.size, hours.size)
            result[name] = variable.isel({} if "UT" in axes_of(str(name)) else {"UT": 0})
            if "R12" in array.attrs:
                result.coords["R12"] = float(array.attrs["R12"])
    return result[[name for name in dataset.data_vars if name in result]]
