"""Axes as a product has them, from those that stand for them."""

import logging
from collections.abc import Callable

import numpy as np

from ..axes import as_times
from ..models import calendar, sun
from ..models.arrays import Floats
from ..readers.solar_series import MONTHS_TO_1970, SolarSeries

log = logging.getLogger(__name__)


def _periods(time: Floats, unit: str) -> Floats:
    """Whole years, months or days since 1970."""
    count = as_times(np.nan_to_num(time)).astype(f"M8[{unit}]").astype(float)
    return np.where(np.isnan(time), np.nan, count)


def calendar_months(time: Floats) -> Floats:
    """Months since the year 0. A monthly product gives one value from the 1st to the last."""
    return _periods(time, "M") + MONTHS_TO_1970


def day_of_year(time: Floats) -> Floats:
    new_year = as_times(np.nan_to_num(time)).astype("M8[Y]").astype("M8[D]").astype(float)
    return _periods(time, "D") - new_year + 1


# By the product's axis, the axis that can give it, and how.
TRANSLATIONS: dict[str, tuple[str, Callable[[Floats], Floats]]] = {
    "month": ("time", lambda time: calendar_months(time) % 12 + 1),
    "day_of_year": ("time", day_of_year),
    "UT": ("time", calendar.universal_time),
    "R12": ("F107", sun.sunspot_number),
    "F107": ("R12", sun.solar_flux),
}


def bundled_series() -> SolarSeries:
    series = SolarSeries()
    log.info(f"{series.conversion}; it is predicted after {series.last_observed}")
    return series
