"""Time, month and UT of a table's rows, from whichever columns tell them.

Every column that holds a time of day is read, and they must agree.
"""

import logging
import re
from collections.abc import Collection, Mapping
from typing import Any

import numpy as np

from ..errors import InputError
from ..interpolation.translation import calendar_months, day_of_year
from ..models.arrays import Floats
from ..models.calendar import DAY, HOUR
from ..readers import dates, spellings
from .batches import Batch
from .columns import CHOSEN, Columns
from .names import DOUBTFUL, LOCAL
from .time_cells import ANY_DAY, ANY_LEAP_YEAR, ANY_YEAR, TimeColumn, When, midnights

log = logging.getLogger(__name__)

TIME_AXES = ("time", "month", "day_of_year", "UT")
MONTHS = "months"  # since the year 0: no axis, but what a solar series is asked for
SAME_HOUR = 1.01 / 60  # one column may leave out the seconds of another
HALVES = {"am": 0, "pm": 12}


def _half(cell: str) -> float:
    half = spellings.plain(cell).replace(".", "")
    if half not in HALVES:
        raise ValueError(f"{cell.strip()!r} is not AM or PM")
    return HALVES[half]


def _offset(cell: str) -> float:
    """Hours east of Greenwich."""
    parts = re.fullmatch(
        r"(?:utc?|gmt|z)? *(?:([-+]?)(\d\d?(?:[.,]\d+)?)(?::?([0-5]\d))?)?", spellings.plain(cell)
    )
    hours = parts and spellings.number(parts[2] or "0") + int(parts[3] or 0) / 60
    if not parts or hours is None or hours > 14:
        raise ValueError(f"{cell.strip()!r} is not an offset from UT such as +02:00 or UTC-5")
    return -hours if parts[1] == "-" else hours


class Times:
    def __init__(self, columns: Columns, flags: Mapping[str, Any], order: str | None) -> None:
        self._columns, self._table, self._flags = columns, columns.table, flags
        self._zone = columns.best("zone")
        self._local: list[TimeColumn] = []
        found = self._time_columns(order)
        self._dated = [column for column in found if column.holds_dates]
        self._dated.sort(
            key=lambda column: (column.name.rank != CHOSEN, column.name.role != "date")
        )
        chosen = [column for column in found if column.name.rank == CHOSEN]
        # What the user names is the only source of what it holds.
        self._dated = [c for c in chosen if c.holds_dates] or self._dated
        self._clocks = [c for c in chosen if c.holds_clocks and c.name.role != "date"]
        self._clocks = self._clocks or [
            c for c in found if c.holds_clocks and (c in self._dated or not c.holds_dates)
        ]
        self._parts = {
            role: column.number
            for role in ("year", "month", "day", "day_of_year")
            if (column := columns.best(role)) and (role != "day" or self._is_numeric(column.number))
        }
        self._clock_parts: dict[str, int] = {}
        self._wanted: Collection[str] = ()

    def _is_numeric(self, number: int) -> bool:
        return all(cell[0].isdecimal() for cell in self._table.sample(number)[:1])

    def _time_columns(self, order: str | None) -> list[TimeColumn]:
        found: list[TimeColumn] = []
        for column in self._columns.all("UT", "time", "date", "local_time"):
            cells, name = TimeColumn(self._table, column, order), column.name
            is_local = name.role == "local_time" or (name.words & LOCAL and name.rank != CHOSEN)
            if not cells.first and name.rank != CHOSEN:
                continue
            if is_local and not (self._zone or cells.is_universal):
                self._local.append(cells)
            elif name.rank < DOUBTFUL or ":" in cells.first or (cells.moment and not found):
                found.append(cells)
        for cells in [c for c in found if c.name.rank == DOUBTFUL and c.name.scale is None]:
            if not cells.is_universal and len(cells.name.words) > 1:  # such as "time (EST)"
                found.remove(cells)
                self._local.append(cells)
        return found

    @property
    def _date_numbers(self) -> list[int]:
        if self._dated:
            return [column.number for column in self._dated]
        has_calendar = {"month", "day"} <= self._parts.keys() or "day_of_year" not in self._parts
        roles = ("year", "month", "day") if has_calendar else ("year", "day_of_year")
        return [self._parts[role] for role in roles if role in self._parts]

    @property
    def has_years(self) -> bool:
        if self._dated:
            return (
                bool(self._dated[0].moment and self._dated[0].moment.year) or "year" in self._parts
            )
        month = self._table.sample(self._parts["month"])[:1] if "month" in self._parts else []
        return "year" in self._parts or bool(month and re.search(r"\d{4}", month[0]))

    @property
    def has_days(self) -> bool:
        if self._dated:
            return bool(self._dated[0].moment and self._dated[0].moment.day)
        return "day_of_year" in self._parts or {"month", "day"} <= self._parts.keys()

    def select(self, wanted: Collection[str]) -> dict[str, list[int]]:
        """Settle what is read, and return the columns that give each of these axes."""
        self._wanted = wanted
        needs_date = {"time", "day_of_year", MONTHS} & {*wanted} or (
            "month" in wanted and "month" not in self._parts
        )
        if not needs_date:
            self._dated = [column for column in self._dated if column in self._clocks]
            for column in self._dated:
                column.order = column.order or dates.order_shown(column.first) or dates.DAY_FIRST
        if "UT" in self._flags or not {"time", "UT"} & {*wanted}:
            self._clocks = [column for column in self._clocks if column in self._dated][:1]
        clock = [column.number for column in self._clocks]
        if {"time", "UT"} & {*wanted} or "UT" in self._flags:
            self._find_clock_parts()
            clock += self._clock_parts.values()
        date = self._date_numbers
        if not clock and "UT" not in self._flags and self._has_fractional_days():
            clock = date
        if "UT" in self._flags:
            clock = []
        elif not clock and self._dated:
            clock = date[:1]  # its cells will say that they have no time of day
        has_month = self._dated or {"month", "day_of_year"} & self._parts.keys()
        is_timed = self.has_years and self.has_days and (clock or "UT" in self._flags)
        sources = {
            "UT": clock,
            "month": [self._parts["month"]]
            if "month" in self._parts
            else date
            if has_month
            else [],
            "day_of_year": [self._parts["day_of_year"]]
            if "day_of_year" in self._parts
            else date
            if self.has_days
            else [],
            "time": [*date, *clock] if is_timed else [],
            MONTHS: date if self.has_years and (has_month or "month" in self._flags) else [],
        }
        return {axis: list(dict.fromkeys(sources[axis])) for axis in wanted}

    def _has_fractional_days(self) -> bool:
        days = [self._parts[role] for role in ("day", "day_of_year") if role in self._parts]
        return any(re.search(r"[.,]\d*[1-9]", cell) for n in days for cell in self._table.sample(n))

    def _find_clock_parts(self) -> None:
        columns = self._columns
        parts = {
            role: c.number for role in ("minute", "second", "half_day") if (c := columns.best(role))
        }
        for number in columns.unnamed() if "half_day" not in columns.chosen else ():
            cells = {spellings.plain(cell).replace(".", "") for cell in self._table.sample(number)}
            if cells and cells <= HALVES.keys():
                parts.setdefault("half_day", number)
        if "UT" in self._flags:
            for role, number in parts.items() if not columns.all("time", "date") else ():
                raise columns.doubt(number, "may be a part of the time, which --UT gives", role)
            return
        if not self._clocks:
            return
        has_own = any(
            not c.holds_dates or c.is_universal or (c.moment and c.moment.hours)
            for c in self._clocks
        )
        for column in self._local if not has_own else ():
            raise InputError(
                f"{self._table.name}: the column {self._table.title(column.number)} holds a time "
                "that may not be UT, and no other gives the time of day; add its offsets, or name "
                "the column of UT with --columns UT=TITLE"
            )
        if self._zone and all(column.is_universal for column in self._clocks):
            log.info(
                f"the column {self._table.title(self._zone.number)} is not needed: the times are UT"
            )
        elif self._zone:
            parts["zone"] = self._zone.number
        self._clock_parts = parts

    def values(self, batch: Batch) -> dict[str, Floats]:
        """The selected axes."""
        read = {column: column.dates(batch) for column in self._dated}
        when = self._agreed_date(batch, read) if read else self._split_date(batch)
        hours = self._hours(batch, read, when)
        found = {"UT": np.where((hours < 0) | (hours > 24), hours % 24, hours)}
        if {*self._wanted} - {"UT"}:
            first = self._date_numbers[0]
            known = ~np.isnan(when.midnight)
            if read:
                problem = "its time zone moves the day, so the date needs a day and a full year"
                batch.refuse(
                    known & ~np.asarray(when.has_day) & ((hours < 0) | (hours > 24)), first, problem
                )
            if {"time", MONTHS} & {*self._wanted}:
                batch.refuse(
                    known & ~np.asarray(when.has_year), first, "the date needs a four-digit year"
                )
            if {"time", "day_of_year"} & {*self._wanted}:
                batch.refuse(known & ~np.asarray(when.has_day), first, "the date needs a day")
            found["time"] = when.midnight + HOUR * self._flags.get("UT", hours)
            carried = when.midnight + HOUR * np.nan_to_num(hours)
            if {"month", MONTHS} & {*self._wanted}:
                found[MONTHS] = calendar_months(carried)
                found["month"] = found[MONTHS] % 12 + 1
            if "month" in self._wanted and "month" in self._parts and read:
                found["month"] = self._months(batch)[1]
            if "day_of_year" in self._wanted:
                stated = self._parts.get("day_of_year")
                found["day_of_year"] = (
                    day_of_year(carried) if stated is None else batch.numbers(stated)
                )
        return {axis: found[axis] for axis in self._wanted}

    def _agreed_date(self, batch: Batch, read: Mapping[TimeColumn, When]) -> When:
        (first, when), *others = read.items()
        for column, other in others:
            instants = [w.midnight + HOUR * np.nan_to_num(w.hours, nan=12) for w in (when, other)]
            differs = np.abs(when.midnight - other.midnight) > 0
            differs &= ~(np.abs(instants[0] - instants[1]) <= HOUR * SAME_HOUR)
            batch.refuse(differs, column.number, self._disagreement(first))
        if "year" in self._parts and not np.all(when.has_year):
            year, months = batch.numbers(self._parts["year"]), calendar_months(when.midnight)
            days = (when.midnight - midnights(months // 12, months % 12 + 1, 1)) / DAY + 1
            dated = midnights(np.where(year >= 1000, year, ANY_YEAR), months % 12 + 1, days)
            midnight = np.where(when.has_year, when.midnight, dated)
            return when._replace(midnight=midnight, has_year=when.has_year | (year >= 1000))
        return when

    def _disagreement(self, other: TimeColumn) -> str:
        title = self._table.title(other.number)
        return f"it disagrees with the column {title}; choose one, as in --columns time={title}"

    def _months(self, batch: Batch) -> tuple[Floats, Floats]:
        """The years, if the column's cells name them, and the months."""

        def parse(cell: str) -> tuple[float, float]:
            try:
                return np.nan, dates.month(cell)
            except ValueError:
                if not re.search(r"\d", cell):
                    raise
            moment = dates.moment(cell, dates.order_shown(cell))
            return moment.year or np.nan, moment.month

        number = self._parts["month"]
        month = batch.plain_numbers(number)
        year, month = batch.parsed(number, parse, 2).T if month is None else (month * np.nan, month)
        faults = (month < 1) | (month > 12) | (month > np.floor(month))
        batch.refuse(faults, number, "it is outside the range of month: whole numbers 1 to 12")
        return year, month

    def _split_date(self, batch: Batch) -> When:
        """From columns of year, month and day, or of year and day of the year."""
        parts, nothing = self._parts, np.full(len(batch), np.nan)
        year, month = nothing, np.full(len(batch), self._flags.get("month", np.nan))
        by_day_of_year = parts.get("day_of_year") in self._date_numbers
        if by_day_of_year:
            month = np.ones(len(batch))
        elif "month" in parts and {*self._wanted} - {"UT"}:
            year, month = self._months(batch)
        needs_year = bool({"time", MONTHS} & {*self._wanted})
        if "year" in parts and (needs_year or self.has_days):
            year = batch.numbers(parts["year"])
            batch.refuse(
                (year > np.floor(year)) | (year > 9999), parts["year"], "it is not a whole year"
            )
            month = np.where(np.isnan(year) & needs_year, np.nan, month)
        has_year, day = year >= 1000, np.full(len(batch), float(ANY_DAY))
        if self.has_days:
            number = parts["day_of_year" if by_day_of_year else "day"]
            day = batch.numbers(number)
            is_leap = day >= 366 if by_day_of_year else (month == 2) & (day >= 29)
            some_year = np.where(
                (year >= 0) & (year < 100), 2000 + year, np.where(is_leap, ANY_LEAP_YEAR, ANY_YEAR)
            )
            year = np.where(has_year, year, some_year)
            end = midnights(year, month + (12 if by_day_of_year else 1), 1)
            batch.refuse(
                (day < 1) | (midnights(year, month, day) >= end),
                number,
                "the calendar has no such day",
            )
        else:
            year = np.where(has_year, year, ANY_YEAR)
        hours = 24 * (day - np.floor(day))
        if self._clocks or (not (hours > 0).any() and not self._has_fractional_days()):
            hours = np.where(hours > 0, hours, np.nan)
        return When(midnights(year, month, np.floor(day)), hours, has_year, self.has_days)

    def _hours(self, batch: Batch, read: Mapping[TimeColumn, When], when: When) -> Floats:
        """UT, which a zone may have carried past 0 or 24."""
        hours = np.full(len(batch), np.nan)
        first: Any = None
        # Clock columns come first, since a date is often written with a time of 00:00.
        for column in sorted(self._clocks, key=lambda column: column.holds_dates):
            own = (
                (read.get(column) or column.dates(batch)).hours
                if column.holds_dates
                else column.clocks(batch)
            )
            if first is None:
                first, hours = column, self._with_parts(batch, column, own)
                continue
            if column.holds_dates:
                own = np.where(own == 0, np.nan, own)
            if "zone" in self._clock_parts and not column.is_universal:
                own = own - batch.parsed(self._clock_parts["zone"], _offset)
            hours = self._finer(batch, hours, own, column.number, self._disagreement(first))
        if first is None:
            hours = when.hours
        elif not read and self.has_days:
            problem = f"its fraction disagrees with the column {self._table.title(first.number)}"
            hours = self._finer(batch, hours, when.hours, self._date_numbers[-1], problem, 0.25)
        if read and "UT" not in self._flags and {"time", "UT"} & {*self._wanted}:
            lacking = (
                np.isnan(hours) & ~np.isnan(when.midnight) & (first is None or first.holds_dates)
            )
            batch.refuse(
                lacking, self._dated[0].number, "it has no time of day; add one, or give --UT"
            )
        return hours

    @staticmethod
    def _finer(
        batch: Batch,
        hours: Floats,
        other: Floats,
        number: int,
        problem: str,
        same: float = SAME_HOUR,
    ) -> Floats:
        """Two times agree if they are close, or if one is the other's whole hour."""
        apart = (other - hours + 12) % 24 - 12
        refines = (hours == np.floor(hours)) & (apart > 0) & (apart < 1)
        rounds = (other == np.floor(other)) & (apart < 0) & (apart > -1)
        batch.refuse((np.abs(apart) > same) & ~refines & ~rounds, number, problem)
        return np.where(np.isnan(hours), other, np.where(refines, hours + apart, hours))

    def _with_parts(self, batch: Batch, column: TimeColumn, hours: Floats) -> Floats:
        for role, number in self._clock_parts.items():
            if role == "half_day":
                half = batch.parsed(number, _half)
                batch.refuse((hours >= 13) & (half == 0), number, "the hour is past noon")
                hours = hours % 12 + half
            elif role == "zone":
                hours = hours if column.is_universal else hours - batch.parsed(number, _offset)
            else:
                per_hour, part = (60 if role == "minute" else 3600), batch.numbers(number)
                held = np.round(hours * per_hour, 6) % 60  # what the clock column already has
                faults = (
                    (part < 0)
                    | (part >= 61 - (role == "minute"))
                    | ((held > 0) & (np.abs(held - part) >= 1))
                )
                problem = f"{role}s are 0 to 59, and must fit the time; or give --columns {role}="
                batch.refuse(faults, number, problem)
                hours = hours + np.where(held > 0, 0, part / per_hour)
        return hours
