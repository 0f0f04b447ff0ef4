"""The one parser of times, which serves arguments, flags, recipes and the columns of tables."""

import math
import re
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from ...axes import AXES, MAX_AXIS_LENGTH, as_numbers, as_times
from ...errors import InputError
from ...models.arrays import Floats
from ...models.calendar import DAY, HOUR, midnight
from .. import cells
from . import forms, spelled, zones

EXAMPLE = 'such as "2024-04-25T14:00"'
MONTHS = re.compile(r"(?i)([1-9]\d{0,3})? *(?:mo|months?)")
ANY_YEAR, ANY_LEAP_YEAR, ANY_DAY = 2001, 2000, 15  # they stand in for what a date leaves out


class Stamps(NamedTuple):
    """Dates and times as they are written. NaN marks the part that a cell does not have."""

    midnight: Floats  # seconds since 1970
    hours: Floats
    zone: Any = ""  # its text, for all cells or for each
    has_year: Any = True
    has_day: Any = True

    def in_UT(self, stated_zone: str | None = None) -> "Stamps":
        """Apply the zones. The hours may then pass 0 or 24."""
        if not stated_zone and isinstance(self.zone, str) and self.zone in ("", "z"):
            return self
        local = np.where(self.has_year & self.has_day, self.midnight + HOUR * self.hours, np.nan)
        texts = np.broadcast_to(np.asarray(self.zone, object), local.shape)
        return self._replace(
            hours=self.hours - zones.offsets(texts, local, self.hours, stated_zone)
        )


def of_parts(year: Floats, month: Floats, day: Floats, hours: Floats, zone: Any = "") -> Stamps:
    is_leap_day = (month == 2) & (day == 29)
    some_year = np.where(np.isnan(year), np.where(is_leap_day, ANY_LEAP_YEAR, ANY_YEAR), year)
    start = midnight(some_year, month, np.nan_to_num(day, nan=ANY_DAY))
    return Stamps(start, hours, zone, ~np.isnan(year), ~np.isnan(day))


def _of_seconds(seconds: Floats, zone: str, has_clock: Any = True) -> Stamps:
    start = DAY * np.floor(seconds / DAY)
    return Stamps(start, np.where(has_clock, (seconds - start) / HOUR, np.nan), zone)


def _iso(text: Any) -> Stamps | None:
    """Let Arrow parse the whole column, if it is all ISO 8601."""
    lengths = pc.binary_length(text).to_numpy()
    text = text if lengths.all() else pc.if_else(pa.array(lengths == 0), None, text)
    for zone in (None, "UTC"):
        with suppress(pa.ArrowException):
            text[:1].cast(pa.timestamp("us", zone))  # a whole column is slow to fail
            times = text.cast(pa.timestamp("us", zone)).to_numpy(zero_copy_only=False)
            return _of_seconds(as_numbers(times), "z" * bool(zone), lengths > len("2024-04-25"))
    return None


def read(column: Any, form: str = "", order: str | None = None) -> Stamps:
    """Parse an Arrow column. Each cell is read by itself, and a CellError names a bad one."""
    column = cells.undictionaried(column)
    kind, nothing = column.type, np.full(len(column), np.nan)
    if pa.types.is_timestamp(kind) or pa.types.is_date(kind):
        seconds = as_numbers(column.to_numpy(zero_copy_only=False))
        return _of_seconds(
            seconds, "z" * bool(getattr(kind, "tz", "")), pa.types.is_timestamp(kind)
        )
    if "%" in form:
        seconds, zone = forms.by_pattern(column, form), "z" * bool(re.search("%[zZ]", form))
        if not re.search("%[djmbBxcDF]", form):
            return Stamps(nothing, (seconds - midnight(np.array(1900), 1, 1)) / HOUR, zone)
        found = _of_seconds(seconds, zone, bool(re.search("%[HIXcTR]", form)))
        has_year, has_day = (bool(re.search(f"%[{key}xcDF]", form)) for key in ("yY", "dj"))
        return found._replace(has_year=has_year, has_day=has_day)
    if form:
        return _of_seconds(*forms.counted(column, form))
    text = cells.as_text(column)
    if iso := _iso(text):
        return iso
    if iso := _iso(pc.binary_join_element_wise("1970-01-01 ", text, "")):  # times of day
        return iso._replace(midnight=nothing, hours=iso.hours + iso.midnight / HOUR)

    def parts(cell: str) -> tuple[Any, ...]:
        date, hours, zone = spelled.split(cell)
        return *(spelled.date(date, order) if date else spelled.NO_DATE), hours, zone

    *numbers, zone = cells.parsed(text, parts, (*spelled.NO_DATE, math.nan, ""), object).T
    year, month, day, hours = np.array(numbers, float)
    return of_parts(year, month, day, hours, zone)


def hours(text: str) -> float:
    """Read one time of day, such as 14.5, 14:30, 2:30 PM or 16:30+02:00, as hours of UT."""
    found = read(pa.array([text])).in_UT()
    if np.isnan(found.hours[0]) or not np.isnan(found.midnight[0]):
        raise ValueError(f"{text.strip()!r} is not a time of day such as 14.5 or 14:30")
    return float(found.hours[0] if 0 <= found.hours[0] <= 24 else found.hours[0] % 24)


def _text(cell: Any) -> str | None:
    if cell is np.ma.masked or pd.isna(cell) is True:
        return None
    if getattr(cell, "calendar", "") == "julian":  # cftime
        cell = cell.change_calendar("proleptic_gregorian")
    if isinstance(cell, np.datetime64):
        return str(cell.astype("M8[us]"))
    if hasattr(cell, "utc"):  # astropy
        return str(cell.utc.isot)
    if not isinstance(cell, str) and not hasattr(cell, "year"):
        raise InputError(f"time takes dates, {EXAMPLE}, not {cell!r}")
    return cell if isinstance(cell, str) else str(cell.isoformat())


def _parsed(values: Any) -> Any:
    texts = list(map(_text, values.ravel().tolist()))
    try:
        found = read(pa.array(texts, pa.string())).in_UT()
        is_dated = found.has_year & ~np.isnan(found.midnight)
        if (faults := ~is_dated & ~np.isnan(np.fmin(found.midnight, found.hours))).any():
            raise ValueError(
                f"it needs a four-digit year, {EXAMPLE}, not {texts[faults.argmax()]!r}"
            )
    except zones.UnknownZoneError as error:
        raise InputError(f"time: {error}; write its offset, such as +02:00") from None
    except ValueError as error:
        raise InputError(
            f"time: {error}{'; put the year first' * ('month first' in str(error))}"
        ) from None
    start = np.where(found.has_day, found.midnight, found.midnight - (ANY_DAY - 1) * DAY)
    return as_times(start + HOUR * np.nan_to_num(found.hours)).reshape(values.shape)


def to_datetimes(given: Any) -> Any:
    """Convert an argument to datetime64[ns] in UT, of the same shape."""
    if isinstance(getattr(given, "dtype", None), pd.DatetimeTZDtype):
        given = pd.DatetimeIndex(given).tz_convert(None)
    mask = np.ma.getmask(given) if np.ma.isMaskedArray(given) else False
    if hasattr(given, "utc"):  # astropy's Time, in whichever scale
        given, mask = given.utc.datetime64, given.mask
    values = np.asarray(getattr(given, "unmasked", given))
    if values.dtype.kind != "M":
        if values.dtype.kind not in "OUS" and values.size and not np.all(mask):
            raise InputError(f"time takes dates, {EXAMPLE}, and not numbers; an hour is UT")
        values = _parsed(np.where(mask, np.array(None), values))
    values = np.where(mask, np.datetime64("NaT", "s"), values)
    AXES["time"].check(as_numbers(values))
    return values.astype("M8[ns]")


def _step(text: Any) -> Any:
    parts = re.fullmatch(r"(\d{1,9}(?:\.\d+)?)? *([a-zA-Z]+)", str(text).strip())
    # pandas means months by M and MS, and minutes by m.
    if parts and parts[2] not in ("M", "MS") and parts[2].lower() in forms.SECONDS_IN:
        microseconds = round(1e6 * forms.SECONDS_IN[parts[2].lower()] * float(parts[1] or 1))
        if 0 < microseconds < 2**62:
            return np.timedelta64(microseconds, "us")
    raise InputError(
        'the step of time is a length above zero such as "30min", "1h", "7d" or "1month", not '
        f"{text!r}"
    )


def _checked_count(count: int) -> int:
    if count > MAX_AXIS_LENGTH:
        raise InputError(
            f"time would have {count:,} values, past the limit of {MAX_AXIS_LENGTH:,} for an axis"
        )
    return count


def _by_months(first: Any, months: int, count: int) -> Any:
    """Keep the day and the time of day. A month that has no such day takes its last."""
    day, month = first.astype("M8[D]"), first.astype("M8[M]")
    starts = month + np.timedelta64(months, "M") * np.arange(count)
    last_days = (starts + np.timedelta64(1, "M")).astype("M8[D]") - np.timedelta64(1, "D")
    days = np.minimum(starts.astype("M8[D]") + (day - month.astype("M8[D]")), last_days)
    return days + (first - day)


def time_range(start: Any, stop: Any, step: Any, count: int | None = None) -> Any:
    """List `count` times from start, or those up to and including stop."""
    first, last = to_datetimes(np.array([start, stop if count is None else start], object)).astype(
        "M8[us]"
    )
    if not first <= last:
        raise InputError(f"time never gets from {start} to {stop}")
    if by_months := MONTHS.fullmatch(str(step).strip()):
        months = int(by_months[1] or 1)
        span = (last.astype("M8[M]") - first.astype("M8[M]")).astype(int)
        found = _by_months(first, months, _checked_count(count or span // months + 1))
        return to_datetimes(found if count else found[found <= last])
    length = _step(step)
    number = _checked_count(count or int((last - first) // length) + 1)
    AXES["time"].check(as_numbers(first) + length / np.timedelta64(1, "s") * np.array([number - 1]))
    return (first + length * np.arange(number)).astype("M8[ns]")
