"""Real times among the monthly medians, each of which stands at 12 UT on its month's 15th.

A time is in seconds since 1970. A month may have a fraction: 12.5 is halfway from December's
moment to January's.
"""

from typing import Any

import numpy as np

from .arrays import Bracket, Floats
from .sun import MID_MONTH, YEAR

HOUR, DAY = 3600.0, 86400.0  # s
MID_MONTH_SECONDS = 14.5 * DAY
MONTHS_TO_1970 = 12 * 1970


def _start_of(time: Floats, unit: str) -> Any:
    """Count the whole years or months since 1970."""
    return np.floor(np.nan_to_num(time)).astype("M8[s]").astype(f"M8[{unit}]")


def calendar_months(time: Floats) -> Floats:
    """Count months since the year 0, with one value from a month's first day to its last."""
    return np.where(np.isnan(time), np.nan, _start_of(time, "M").astype(float) + MONTHS_TO_1970)


def calendar_day(time: Floats) -> Floats:
    """Give the day of the year as the calendar counts it, from 1 to 366."""
    return np.asarray(np.floor(time / DAY) - _start_of(time, "Y").astype("M8[D]").astype(float) + 1)


def midnight(year: Floats, month: Floats | int, day: Floats | int) -> Floats:
    """Give the time at which a day starts. A month or a day past the end runs on into the next."""
    months = 12 * (year - 1970) + month - 1
    starts = np.nan_to_num(months).astype("M8[M]").astype("M8[s]").astype(float)
    return np.where(np.isnan(months), np.nan, starts + DAY * (day - 1))


def months_since_1970(time: Floats) -> Floats:
    """0 at January 1970's moment, and linear from each month's to the next."""
    if not time.size:
        return time
    first, last = np.array([time.min(), time.max()]).astype("M8[s]").astype("M8[M]")
    month = np.timedelta64(1, "M")
    months = np.arange(first - month, last + 2 * month, month)
    moments = months.astype("M8[s]").astype(float) + MID_MONTH_SECONDS
    return np.asarray(np.interp(time, moments, months.astype(float)))


def month(time: Floats) -> Floats:
    """From 1 up to 13."""
    months = months_since_1970(time)
    return np.asarray(months - 12 * np.floor(months / 12) + 1)


def universal_time(time: Floats) -> Floats:
    """Hours."""
    return np.asarray((time - DAY * np.floor(time / DAY)) / HOUR)


def months_around(month: Floats) -> Bracket:
    """The months on either side, counted from 0. A whole month is on both sides."""
    low = month.astype(np.intp) - 1
    fraction = month - 1 - low
    return Bracket(low % 12, (low + (fraction > 0)) % 12, fraction)


def day_of_year(month: Floats, year: float = YEAR) -> Floats:
    """A day of the 365-day year, which runs on past its end until January's moment.

    A leap day is spread over the month around it, so the Sun neither stops nor jumps.
    """
    return np.asarray(np.interp(month, np.arange(1, 14), [*MID_MONTH, MID_MONTH[0] + year]))


def decimal_year(time: Floats) -> Floats:
    """Count mean Gregorian years, which is within two days of the calendar."""
    return 1970 + time / (365.2425 * DAY)
