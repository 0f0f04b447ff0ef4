"""Times, months and dates as people type them. A ValueError says what is wrong."""

import calendar
import datetime
import re
from functools import lru_cache
from typing import NamedTuple

from .spellings import DECIMAL, number, plain

MONTH_NAMES = (
    "january february march april may june july august september october november december",
    "январь февраль март апрель май июнь июль август сентябрь октябрь ноябрь декабрь",
    "января февраля марта апреля мая июня июля августа сентября октября ноября декабря",
)
DAY_FIRST, MONTH_FIRST = "dmy", "mdy"
_CLOCK = re.compile(
    rf"""(?P<hour>\d\d?)(?:[:h](?P<minute>\d\d)(?::(?P<second>{DECIMAL}))?)?
    \ *(?:(?P<half>[ap])\.?m\.?)?\ *(?:z|utc?|gmt)?
    \ *(?:(?P<sign>[-+])(?P<zone_hour>\d\d?):?(?P<zone_minute>\d\d)?)?""",
    re.VERBOSE,
)
_TIME_AT_END = re.compile(r"(?:(?<=\d)t|,? +)(\d\d?(?::\d\d| *[ap]\.?m).*)$")
_WEEKDAY = re.compile(r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? +")


class AmbiguousDateError(ValueError):
    """Day and month could be either way round."""


class Moment(NamedTuple):
    """What a date leaves out is None. `hours` are UT, and pass 0 or 24 if a zone moves the day."""

    year: int | None
    month: int
    day: int | None
    hours: float | None


def hours(text: str) -> float:
    """From 14.5, 14:30, 2:30 PM or 16:30+02:00."""
    digits = re.sub(r" *(?:h|z|utc?)$", "", plain(text))
    parts = _CLOCK.fullmatch(digits)
    if re.fullmatch(r"0\d{2,3}", digits):
        raise ValueError(f"{text.strip()!r} may be hours and minutes; write it with a colon")
    if not parts or digits.isdigit() or (parts["sign"] and not (parts["minute"] or parts["half"])):
        try:
            value = number(digits)
        except ValueError:
            raise ValueError(f"{text.strip()!r} is not a time such as 14.5 or 14:30") from None
        if not 0 <= value <= 24:
            raise ValueError(f"{text.strip()} is outside the range of hours, 0 to 24")
        return value
    hour, minute, second = (number(parts[key] or "0") for key in ("hour", "minute", "second"))
    valid = minute < 60 and second < 61 and not (parts["half"] and not 1 <= hour <= 12)
    hour = hour % 12 + 12 * (parts["half"] == "p") if parts["half"] else hour
    local = hour + minute / 60 + second / 3600
    zone = int(parts["zone_hour"] or 0) + int(parts["zone_minute"] or 0) / 60
    if not valid or local > 24 or zone > 14:
        raise ValueError(f"{text.strip()!r} is not a valid time")
    return local + zone if parts["sign"] == "-" else local - zone


def _named_month(word: str) -> int | None:
    for names in MONTH_NAMES:
        for month, name in enumerate(names.split(), start=1):
            if len(word) >= 3 and name.startswith(word):
                return month
    return None


def month(text: str) -> float:
    """From 3, 03, Mar or March."""
    try:
        return _named_month(plain(text).rstrip(".")) or number(text)
    except ValueError:
        raise ValueError(f"{text.strip()!r} is not a month's number or name") from None


def _date_and_time(text: str) -> tuple[str, str | None]:
    date = _WEEKDAY.sub("", plain(text))
    if compact := re.fullmatch(
        r"(\d{4})-?(\d\d)-?(\d\d)(?:t(\d\d)(\d\d)?(\d\d)?(z|[-+].*)?)?", date
    ):
        clock = compact[4] and f"{compact[4]}:{compact[5] or '00'}:{compact[6] or '00'}"
        return "-".join(compact.groups()[:3]), clock and clock + (compact[7] or "")
    clock_at_end = _TIME_AT_END.search(date)
    return (date[: clock_at_end.start()], clock_at_end[1]) if clock_at_end else (date, None)


def order_shown(text: str) -> str | None:
    """The order of day and month, if this date can be read only one way."""
    parts = re.match(r"(\d\d?)[-/. ]+(\d\d?)[-/. ]+\d\d", _date_and_time(text)[0])
    if not parts or (int(parts[1]) > 12) == (int(parts[2]) > 12):
        return None
    return DAY_FIRST if int(parts[1]) > 12 else MONTH_FIRST


@lru_cache(maxsize=2**13)  # a timestamp is asked for its hour, its month and its year in turn
def moment(text: str, order: str | None = None) -> Moment:
    """A date, with or without a time."""
    date, clock = _date_and_time(text)
    fields = re.findall(r"\d+|[^\W\d]+", re.sub(r"(?<=\d)(?:st|nd|rd|th)\b| г\.?$", "", date))
    numbers = [field for field in fields if field.isdecimal()]
    named = [_named_month(field) for field in fields if not field.isdecimal()]
    years = [int(field) for field in numbers if len(field) == 4]
    small = [int(field) for field in numbers if len(field) <= 2]
    not_a_date = ValueError(f"{text.strip()!r} is not a date such as 2020-03-15 or 15 Mar 2020")
    if len(fields) not in (2, 3) or None in named or len(named) > 1 or len(years) > 1:
        raise not_a_date
    if len(years) + len(small) != len(numbers) or (len(fields) == 2 and not (years or named)):
        raise not_a_date
    if named:
        # In 15-Mar-20 and Mar-20 only the month is sure.
        month_and_day = [named[0] or 0, *(small if years else [])]
    elif len(fields[0]) == 4 or len(fields) == 2:
        month_and_day = small
    elif len(fields[1]) == 4:
        raise not_a_date
    elif order is None and small[0] != small[1]:
        raise AmbiguousDateError(
            f"{text.strip()!r} may have the day or the month first, and no date in the column "
            "settles it; give --date-order dmy or mdy"
        )
    else:
        month_and_day = small[:2] if order == MONTH_FIRST else small[1::-1]
    year, day = next(iter(years), None), next(iter(month_and_day[1:]), None)
    try:
        datetime.date(2000 if year is None else year, month_and_day[0], 1 if day is None else day)
    except ValueError:
        raise ValueError(f"{text.strip()!r} is not a date of the calendar") from None
    return Moment(year, month_and_day[0], day, hours(clock) if clock else None)


def in_universal_time(when: Moment, clock: float) -> tuple[int | None, int]:
    """The year and month of a date, after a time zone or 24:00 has carried it past midnight."""
    if 0 <= clock < 24 or (clock == 24 and when.day is None):
        return when.year, when.month
    if when.day is None:
        raise ValueError("its time zone moves the day, so the date needs a day and a full year")
    last_day = calendar.monthrange(when.year or 2001, when.month)[1]
    shift = -(when.day == 1) if clock < 0 else int(when.day >= last_day)
    years, months = divmod(when.month - 1 + shift, 12)
    return when.year and when.year + years, months + 1
