"""Times as Python programs, recipes and flags give them, in UT unless they have an offset."""

import datetime
import re
from contextlib import suppress
from typing import Any

import numpy as np
import pandas as pd

from ..axes import AXES, MAX_AXIS_LENGTH, as_numbers
from ..errors import InputError
from . import dates

STEP_UNITS = {  # seconds
    1: "s sec second seconds",
    60: "m min minute minutes",
    3600: "h hr hour hours",
    86400: "d day days",
    604800: "w week weeks",
}
EXAMPLE = 'such as "2024-05-10T14:00"'


def to_datetimes(given: Any) -> Any:
    """An array of datetime64[ns] in UT, of the same shape."""
    if isinstance(getattr(given, "dtype", None), pd.DatetimeTZDtype):
        given = pd.DatetimeIndex(given).tz_convert(None)
    values = np.asarray(given)
    if values.dtype.kind != "M":
        if values.dtype.kind not in "OUS" and values.size:
            raise InputError(f"time takes dates, {EXAMPLE}, and not numbers; an hour is UT")
        values = _parsed(values.ravel().tolist()).reshape(values.shape)
    AXES["time"].check(as_numbers(values))
    return values.astype("M8[ns]")


def _parsed(cells: list[Any]) -> Any:
    if all(isinstance(cell, str) and cell[4:5] == "-" for cell in cells):
        with suppress(ValueError):
            found = pd.to_datetime(cells, format="ISO8601", utc=True)
            return found.tz_convert(None).to_numpy("M8[us]")
    return np.array([_one(cell) for cell in cells], "M8[us]")


def _one(cell: Any) -> Any:
    if pd.isna(cell) is True:
        return None
    if isinstance(cell, datetime.datetime) and cell.tzinfo:
        return cell.astimezone(datetime.UTC).replace(tzinfo=None)
    if isinstance(cell, datetime.date | np.datetime64):
        return cell
    if not isinstance(cell, str):
        raise InputError(f"time takes dates, {EXAMPLE}, not {cell!r}")
    try:
        year, month, day, hours = dates.moment(cell, dates.order_shown(cell))
        if year is not None:
            return datetime.datetime(year, month, day or 1) + datetime.timedelta(hours=hours or 0)
    except dates.AmbiguousDateError:
        raise InputError(
            f"time {cell!r} may have the day or the month first; put the year first"
        ) from None
    except ValueError as error:
        raise InputError(f"time: {error}") from None
    raise InputError(f"time needs a date with a four-digit year, {EXAMPLE}, not {cell!r}")


def _step(text: Any) -> Any:
    parts = re.fullmatch(r"(\d{1,9}(?:\.\d+)?)? *([a-zA-Z]+)", str(text).strip())
    for seconds, names in STEP_UNITS.items():
        # pandas means months by M, and minutes by m.
        if parts and parts[2] != "M" and parts[2].lower() in names.split():
            microseconds = round(1e6 * seconds * float(parts[1] or 1))
            if 0 < microseconds < 2**62:
                return np.timedelta64(microseconds, "us")
    raise InputError(
        f'the step of time is a length above zero such as "30min", "1h" or "7d", not {text!r}'
    )


def time_range(start: Any, stop: Any, step: Any) -> Any:
    """From start to stop, which is included if a step lands on it."""
    first, last = to_datetimes(np.array([start, stop], object)).astype("M8[us]")
    if not first <= last:
        raise InputError(f"time never gets from {start} to {stop}")
    length = _step(step)
    count = int((last - first) // length) + 1
    if count > MAX_AXIS_LENGTH:
        raise InputError(
            f"time would have {count:,} values, past the limit of {MAX_AXIS_LENGTH:,} for an axis"
        )
    return (first + length * np.arange(count)).astype("M8[ns]")
