"""A request's arguments: mistakes in their names, and R12 from what stands for it."""

from collections.abc import Collection, Mapping
from itertools import combinations
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from ..axes import AXES, PREDICTED_ATTRS, SOLAR_AXES, as_numbers
from ..errors import InputError, unknown_name, warn
from ..model_inputs.solar_series import SolarSeries
from .layout import as_coordinate

OTHER_PROGRAMS_NAMES = {
    "time": "date dates datetime dt dtime times timestamp epoch",
    "height": "alt alts altitude altkm aalt h",
    "F107": "f107 f107a f107s f107as f10_7 f10 flux sfi",
    "R12": "ssn rz rz12 w",
    "UT": "hour hours utc",
}


def meant_argument(key: str) -> str:
    """Our name for an argument that goes by another in IRI, PyIRI or pymsis."""
    meant = (ours for ours, theirs in OTHER_PROGRAMS_NAMES.items() if key.lower() in theirs.split())
    return next(meant, key)


def unknown_argument(kind: str, key: str, valid: Collection[str]) -> InputError:
    if meant_argument(key) in valid:
        return InputError(f"unknown {kind} {key!r}; did you mean {meant_argument(key)!r}?")
    return unknown_name(kind, key, valid)


def refuse_unknown(kind: str, given: Collection[str], valid: Collection[str]) -> None:
    if unknown := [key for key in given if key not in valid]:
        raise unknown_argument(kind, unknown[0], valid)


def refuse_conflicts(given: Collection[str]) -> None:
    for one, other in combinations([axis for axis in AXES if axis in given], 2):
        if AXES[one].stands_for & AXES[other].stands_for:
            raise InputError(f"give only one of {one} and {other}")


def warn_of_columns(given: Mapping[str, Any]) -> None:
    """Columns of one table are nearly always meant row by row."""
    columns = {k: v for k, v in given.items() if isinstance(v, pd.Series) and len(v) > 1}
    for one, other in combinations(columns, 2):
        if columns[one].index.equals(columns[other].index):
            warn(
                f"{one} and {other} are columns on one index, and each becomes an axis of a grid; "
                "for one value a row, use ig.points(frame, variables)"
            )
            return


def solar_activity(
    given: Mapping[str, Any], options: Mapping[str, Any]
) -> tuple[xr.DataArray | None, SolarSeries | None]:
    """Give R12 where it follows from F107 or from time, and the series that it comes from."""
    if options["sunspots"] is not None:
        if solar := given.keys() & {*SOLAR_AXES}:
            raise InputError(f"give either {solar.pop()} or sunspots")
        if "time" not in given:
            raise InputError("sunspots gives R12 along time, so give time")
    source, convert = AXES["R12"].derived or ("", np.asarray)
    if source in given:
        flux = as_coordinate(source, given[source])
        R12 = convert(as_numbers(flux.values)).round(9)  # so that the range's end stays within it
        return xr.DataArray(R12, dims=flux.dims), None
    if "R12" in given or "time" not in given:
        return None, None
    time = as_coordinate("time", given["time"])
    series = SolarSeries(options["sunspots"], options["sunspot_factor"])
    R12, predicted = series.at(as_numbers(time.values))
    flag = {"R12_predicted": (time.dims, predicted, dict(PREDICTED_ATTRS))}
    return xr.DataArray(R12, flag, time.dims), series
