"""One column of dates, timestamps or clock times, as numbers."""

import logging
import math
import re
from contextlib import suppress
from functools import partial
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from ..axes import as_numbers
from ..models.arrays import Floats
from ..models.calendar import DAY, HOUR
from ..readers import dates, spellings
from ..storage.csv_text import as_text
from .batches import Batch, PointTable
from .columns import Column

log = logging.getLogger(__name__)

ANY_YEAR, ANY_LEAP_YEAR, ANY_DAY = 2001, 2000, 15  # stand in for what a date leaves out
JULIAN_DAY_OF_1970 = {"jd": 2440587.5, "julian": 2440587.5, "mjd": 40587.0}
UNIX_WORDS = frozenset({"unix", "unixtime", "posix", "posixtime", "epoch"})
UNIX_FROM, UNIX_TO = 1e8, 1e10  # seconds: 1973 to 2286. Each further factor of 1000 is a finer unit
PACKED_DATE = re.compile(
    r"(?:19|20)\d\d(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\d|3[01])(?:[01]\d|2[0-3])(?:[0-5]\d){0,2}"
)
ZONE_AT_END = re.compile(r"\d:\d\d.*(?:z|utc?|gmt|[-+]\d\d?:?(?:\d\d)?)$")


class When(NamedTuple):
    """NaN where a cell is empty. `hours` may pass 0 or 24, where a zone moves the day."""

    midnight: Floats  # seconds since 1970
    hours: Floats  # NaN too where a date has no time of day
    has_year: Any = True
    has_day: Any = True


def midnights(year: Floats, month: Any, day: Any) -> Floats:
    months = 12 * (year - 1970) + month - 1
    starts = np.nan_to_num(months).astype("M8[M]").astype("M8[s]").astype(float)
    return np.where(np.isnan(months), np.nan, starts + DAY * (day - 1))


def _split(seconds: Floats, has_clock: Any = True) -> When:
    midnight = DAY * np.floor(seconds / DAY)
    return When(midnight, np.where(has_clock, (seconds - midnight) / HOUR, np.nan))


class TimeColumn:
    """Its first value shows whether it holds dates, times of day or both."""

    def __init__(self, table: PointTable, column: Column, order: str | None) -> None:
        """`order` is that of day and month, if the user gave it."""
        self._table, self.number, self.name, self.order = table, column.number, column.name, order
        self._sample = table.sample(self.number)
        self.first = self._sample[0] if self._sample else ""
        self._read_numbers = self._reader_of_numbers()
        self.moment: dates.Moment | None = None
        if self._read_numbers or PACKED_DATE.fullmatch(self.first):
            self.moment = dates.Moment(ANY_YEAR, 1, 1, 12.0)
        elif not self._is_clock():
            with suppress(ValueError):
                self.moment = dates.moment(
                    self.first, dates.order_shown(self.first) or dates.DAY_FIRST
                )
        self.holds_dates = self.moment is not None or self.name.role == "date"
        self.holds_clocks = not self.holds_dates or bool(
            self.moment and self.moment.hours is not None
        )
        says_so = not self.name.words.isdisjoint({"ut", "utc", "utcg", "gmt", "uth"})
        has_offset = ZONE_AT_END.search(spellings.plain(self.first))
        self.is_universal = bool(says_so or has_offset or self._read_numbers)

    def _is_clock(self) -> bool:
        with suppress(ValueError):
            return dates.hours(self.first) is not None and self.name.role != "date"
        return False

    def _reader_of_numbers(self) -> Any:
        """For Julian dates and Unix times."""
        if not re.fullmatch(r"-?\d+(?:[.,]\d*)?(?:[eE][-+]?\d+)?", self.first):
            return None
        for word in sorted(self.name.words & JULIAN_DAY_OF_1970.keys(), reverse=True):
            is_modified = word == "mjd" or "modified" in self.name.words
            return lambda batch, start=JULIAN_DAY_OF_1970["mjd" if is_modified else word]: (
                self._julian(batch, start)
            )
        declared = not self.name.words.isdisjoint(UNIX_WORDS)
        if not declared and all(map(PACKED_DATE.fullmatch, self._sample)):
            return None
        is_large = abs(spellings.number(self.first)) >= UNIX_FROM
        return self._unix if is_large or self.name.words & (UNIX_WORDS - {"epoch"}) else None

    def _julian(self, batch: Batch, start: float) -> Floats:
        days = batch.numbers(self.number) - start
        batch.refuse(
            (days < -40000) | (days > 100000), self.number, "it is not a Julian date since 1860"
        )
        return np.round(DAY * days, 3)

    def _unix(self, batch: Batch) -> Floats:
        values, first = batch.numbers(self.number), abs(spellings.number(self.first))
        if not self.name.words.isdisjoint({"gps", "tai", "j", "gnss"}):
            raise batch.fault(0, self.number, "it does not count from 1970, as Unix time does")
        seconds = values / 1000 ** next(n for n in range(110) if first < UNIX_TO * 1000.0**n)
        least = -UNIX_TO if self.name.words & UNIX_WORDS else UNIX_FROM
        faults = (seconds < least) | (seconds >= UNIX_TO)
        batch.refuse(faults, self.number, "it is not a Unix time in the unit of the first row's")
        return seconds

    def dates(self, batch: Batch) -> When:
        if self._read_numbers:
            return _split(self._read_numbers(batch))
        if found := self._iso(batch.columns[self.number]):
            return found
        year, month, day, hours = batch.parsed(self.number, self._moment, width=4).T
        is_leap_day = (month == 2) & (day == 29)
        some_year = np.where(np.isnan(year), np.where(is_leap_day, ANY_LEAP_YEAR, ANY_YEAR), year)
        midnight = midnights(some_year, month, np.nan_to_num(day, nan=ANY_DAY))
        return When(midnight, hours, ~np.isnan(year), ~np.isnan(day))

    def _iso(self, cells: Any) -> When | None:
        """Timestamps that Arrow holds as such, or can parse all at once."""
        if pa.types.is_temporal(cells.type) and not pa.types.is_time(cells.type):
            seconds = as_numbers(cells.to_numpy(zero_copy_only=False))
            return _split(seconds, pa.types.is_timestamp(cells.type))
        text = as_text(cells)
        lengths = pc.binary_length(text).to_numpy()
        text = text if lengths.all() else pc.if_else(pa.array(lengths == 0), None, text)
        for zone in ("UTC", None) if self.is_universal else (None, "UTC"):
            with suppress(pa.ArrowException):
                text[:1].cast(pa.timestamp("ns", zone))  # a whole column is slow to fail
                times = text.cast(pa.timestamp("ns", zone)).to_numpy(zero_copy_only=False)
                return _split(as_numbers(times), lengths > len("2024-05-10"))
        return None

    def _moment(self, cell: str) -> tuple[float, ...]:
        if PACKED_DATE.fullmatch(cell.strip()):
            if len(cell.strip()) == 10 and "yyyymmddhh" not in self.name.words:
                raise ValueError(
                    f"{cell.strip()} may be a Unix time or a date and an hour; put unix or "
                    "yyyymmddhh in the title"
                )
            cell = f"{cell.strip()[:8]}T{cell.strip()[8:]}"
        try:
            moment = dates.moment(cell, self.order)
        except dates.AmbiguousDateError:
            self.order = self._settle_order()
            moment = dates.moment(cell, self.order)
        return tuple(math.nan if part is None else part for part in moment)

    def _settle_order(self) -> str | None:
        """Read the whole column for dates that can be taken only one way."""
        shown: dict[str, int] = {}
        for lines, columns in self._table.blocks():
            cells = as_text(columns[self.number])
            for cell in cells.unique().to_pylist():
                if (order := dates.order_shown(cell)) and order not in shown:
                    shown[order] = lines[cells.index(cell).as_py()]
        word = self._table.row_word
        if len(shown) > 1:
            raise ValueError(
                f"the dates have the day first on {word} {shown[dates.DAY_FIRST]} and the month "
                f"first on {word} {shown[dates.MONTH_FIRST]}"
            )
        for order, line in shown.items():
            log.info(f"reading the dates as {order}, as {word} {line} shows")
        return next(iter(shown), None)

    def clocks(self, batch: Batch) -> Floats:
        """Hours, from a column without dates."""
        for packed in self.name.words & {"hhmm", "hhmmss"}:
            return batch.parsed(self.number, partial(_packed_hours, length=len(packed)))
        scale, hours = self.name.scale or 1.0, batch.plain_numbers(self.number)
        if hours is not None and scale != 1:
            faults = (hours < 0) | (hours * scale > 24)
            batch.refuse(faults, self.number, "it is outside the range of hours, 0 to 24")
            return hours * scale
        if (
            hours is None
            or ((hours < 0) | (hours > 24)).any()
            or batch.matches(self.number, r"^0\d\d")
        ):
            return batch.parsed(self.number, dates.hours)
        return hours


def _packed_hours(cell: str, length: int) -> float:
    whole, point, fraction = cell.strip().partition(".")
    if not whole.isdecimal() or (length == 4 and fraction.strip("0")):
        return dates.hours(cell)
    digits = whole.zfill(length)
    parts = [digits[: 2 - length], *re.findall("..", digits[2 - length :])]
    return dates.hours(":".join(parts) + (point + fraction) * (length == 6))
