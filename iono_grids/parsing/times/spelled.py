"""One date or time of day as people type it. A ValueError says what is wrong."""

import datetime
import math
import re
from functools import lru_cache

from ..spellings import DECIMAL, number, plain

MONTH_NAMES = (
    "january february march april may june july august september october november december",
    "январь февраль март апрель май июнь июль август сентябрь октябрь ноябрь декабрь",
    "января февраля марта апреля мая июня июля августа сентября октября ноября декабря",
)
DAY_FIRST, MONTH_FIRST = "dmy", "mdy"
NO_DATE = (math.nan,) * 3

_CLOCK = re.compile(
    rf"""(?P<date>.*?)(?:^|(?<=\d)[t_]|,?\ +)
    (?P<hour>\d\d?)(?:[:h](?P<minute>\d\d)(?::(?P<second>{DECIMAL}))?|(?=\ ?[ap]\.?m))
    (?:\ ?(?P<half>[ap])\.?m\.?)?\ ?(?P<zone>[-+(\[]?[^\W\d].*|[-+].*)?""",
    re.VERBOSE,
)
_PACKED = re.compile(
    r"(\d{4})-?(\d\d)-?(\d\d)(?:[t _]?(\d\d)(\d\d)?(\d\d(?:\.\d+)?)?( ?[-+a-z].*)?)?"
)
# 1430Z, alone or after a date that has its year. In "25 Apr 2024 UTC" the four digits are the year.
_ZULU = re.compile(r"(.*\d{4}.* )?([0-2]\d)([0-5]\d)([0-5]\d)? ?(?:z|utc?|gmt)")
_WEEKDAY = re.compile(r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? +")


class AmbiguousDateError(ValueError):
    """The day and the month could be either way round."""


def _named_month(word: str) -> int | None:
    for names in MONTH_NAMES:
        for month, name in enumerate(names.split(), start=1):
            if len(word) >= 3 and name.startswith(word):
                return month
    return None


def month(text: str) -> float:
    """Read 3, 03, Mar or March."""
    try:
        return _named_month(plain(text).rstrip(".")) or number(text)
    except ValueError:
        raise ValueError(f"{text.strip()!r} is not a month's number or name") from None


def split(text: str) -> tuple[str, float, str]:
    """Separate a date, a time of day in hours, and a zone. Any of the three may be absent."""
    cell = _WEEKDAY.sub("", plain(text))
    if cell in ("now", "today"):
        now = datetime.datetime.now(datetime.UTC)
        return f"{now:%Y-%m-%d}", (now.hour + now.minute / 60) * (cell == "now"), "z"
    if zulu := _ZULU.fullmatch(cell):
        cell = f"{zulu[1] or ''}{zulu[2]}:{zulu[3]}:{zulu[4] or '00'}z"
    if packed := _PACKED.fullmatch(cell):
        cell = "-".join(packed.groups()[:3])
        if packed[4] and not re.match(r"[ap]\.?m", (packed[7] or "").strip()):
            cell += f" {packed[4]}:{packed[5] or '00'}:{packed[6] or '00'}{packed[7] or ''}"
        elif packed[4]:
            cell += f" {packed[4]}:{packed[5] or '00'}{packed[7]}"
    if parts := _CLOCK.fullmatch(cell):
        hour, minute, second = (number(parts[key] or "0") for key in ("hour", "minute", "second"))
        is_valid = minute < 60 and second < 61 and not (parts["half"] and not 1 <= hour <= 12)
        hour = hour % 12 + 12 * (parts["half"] == "p") if parts["half"] else hour
        if not is_valid or (hours := hour + minute / 60 + second / 3600) > 24:
            raise ValueError(f"{text.strip()!r} is not a valid time")
        return parts["date"], hours, parts["zone"] or ""
    if bare := re.fullmatch(rf"([-+]?(?:{DECIMAL}|[.,]\d+)(?:e[-+]?\d+)?) ?(?:h|(z|utc?))?", cell):
        if re.fullmatch(r"0\d{2,3}", bare[1]):
            raise ValueError(f"{text.strip()!r} may be hours and minutes; write it with a colon")
        if not 0 <= number(bare[1]) <= 24:
            raise ValueError(f"{text.strip()} is outside the range of hours, 0 to 24")
        return "", number(bare[1]), bare[2] or ""
    return cell, math.nan, ""


def order_shown(text: str) -> str | None:
    """Give the order of day and month, if this date can be read in only one way."""
    parts = re.match(r"(\d\d?)[-/. ]+(\d\d?)[-/. ]+\d\d", _WEEKDAY.sub("", plain(text)))
    if not parts or (int(parts[1]) > 12) == (int(parts[2]) > 12):
        return None
    return DAY_FIRST if int(parts[1]) > 12 else MONTH_FIRST


@lru_cache(maxsize=2**13)
def date(text: str, order: str | None) -> tuple[float, float, float]:
    """Read the year, the month and the day. One that is absent or in doubt is NaN."""
    fields = re.findall(r"\d+|[^\W\d]+", re.sub(r"(?<=\d)(?:st|nd|rd|th)\b| г\.?$", "", text))
    numbers = [field for field in fields if field.isdecimal()]
    named = [_named_month(field) for field in fields if not field.isdecimal()]
    years = [int(field) for field in numbers if len(field) == 4]
    small = [int(field) for field in numbers if len(field) <= 2]
    order = order or order_shown(text)
    if (
        len(fields) not in (2, 3)
        or None in named
        or max(len(named), len(years)) > 1
        or len(years) + len(small) != len(numbers)
        or (len(fields) == 2 and not (years or named))
        or (len(fields) == 3 and len(fields[1]) == 4 and not named)
    ):
        raise ValueError(f"{text!r} is not a date such as 2020-03-15, nor a time such as 14:30")
    if named:  # in 15-Mar-20 and Mar-20 only the month is certain
        month_and_day = [named[0] or 0, *(small if years else [])]
    elif len(fields[0]) == 4 or len(fields) == 2:
        month_and_day = small
    elif order is None and small[0] != small[1]:
        raise AmbiguousDateError(f"{text!r} may have the day or the month first")
    else:
        month_and_day = small[:2] if order == MONTH_FIRST else small[1::-1]
    try:
        datetime.date(*[*(years or [2000]), *month_and_day, 1][:3])
    except ValueError:
        raise ValueError(f"{text!r} is not a date of the calendar") from None
    return (*years, math.nan)[0], month_and_day[0], (*month_and_day, math.nan)[1]
