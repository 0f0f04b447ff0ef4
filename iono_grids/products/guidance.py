"""The attributes by which a file explains itself to someone who does not have the package."""

from typing import Any

import numpy as np

from .._version import __version__
from ..catalogue import as_stored
from ..catalogue.entries import Variable

R12_NOTE = (
    "R12 is the version 1 smoothed sunspot number. The numbers that have been published since 2015 "
    "are version 2: multiply them by 0.7."
)
LICENCE = "MIT. You may use, change and share this file for any purpose, if you keep this notice."
CITATION = (
    f"The iono-grids contributors, iono-grids {__version__}: the standard ionosphere models as "
    "labelled arrays, NetCDF and Zarr. Please also cite the models in the attribute references."
)
MONTHS_NOTE = "time_interpolation"
DATASET_ATTRS = {"license": LICENCE, "citation": CITATION}


def R12_rule(name: str, variable: Variable, attrs: dict[str, Any]) -> str:
    """Say how to get a variable at another solar activity from the stored ones."""
    if as_stored(attrs).steps(name)[name].linear_in_R12:
        cap = f"{attrs['r12_cap']:g}"
        return (
            f"The value is linear in R12 up to {cap}, and constant above that. For another R12, "
            f"extrapolate from two values at or below {cap}. In xarray, with scipy, that is "
            f'.interp(R12=min(R12, {cap}), kwargs={{"fill_value": "extrapolate"}}).'
        )
    what = "the square root of the value" if variable.is_density else "the value"
    return (
        f"For another R12 between the stored ones, interpolate {what} linearly; lookup_error gives "
        "the error of that. Do not extrapolate, because the value is not linear in R12."
    )


def months_note(time: Any) -> dict[str, str]:
    """Explain a product that has only the 15th of each of several months."""
    days = np.unique(time.astype("M8[D]"))
    months = days.astype("M8[M]")
    if days.size < 2 or (days - months != np.timedelta64(14, "D")).any():
        return {}
    return {
        MONTHS_NOTE: "Each 15th stands for its month. For another day, take the same hour of the "
        "nearest 15th, or interpolate between the same hour of two 15ths. In xarray, "
        f'ds.sel(time="{months[1]}") selects a month.'
    }
