"""Time, month and UT of a table's rows, from the columns that were chosen for them.

Every column that holds a time of day is read, and they must agree.
"""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..interpolation.translation import calendar_months, day_of_year
from ..models.arrays import Floats
from ..models.calendar import DAY, HOUR
from ..readers import dates, spellings
from .batches import Batch, PointTable
from .time_cells import ANY_DAY, ANY_LEAP_YEAR, ANY_YEAR, TimeColumn, When, midnights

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


@dataclass(frozen=True)
class TimeReader:
    table: PointTable
    flags: Mapping[str, Any]
    wanted: Collection[str]
    dated: list[TimeColumn]
    clocks: list[TimeColumn]
    parts: Mapping[str, int]  # the columns of year, month and day, by role
    clock_parts: Mapping[str, int]  # those of minutes, seconds, AM or PM and zone
    date_numbers: list[int]
    has_days: bool
    has_fractional_days: bool

    def values(self, batch: Batch) -> dict[str, Floats]:
        """The selected axes."""
        read = {column: column.dates(batch) for column in self.dated}
        when = self._agreed_date(batch, read) if read else self._split_date(batch)
        hours = self._hours(batch, read, when)
        found = {"UT": np.where((hours < 0) | (hours > 24), hours % 24, hours)}
        if {*self.wanted} - {"UT"}:
            first = self.date_numbers[0]
            known = ~np.isnan(when.midnight)
            if read:
                problem = "its time zone moves the day, so the date needs a day and a full year"
                batch.refuse(
                    known & ~np.asarray(when.has_day) & ((hours < 0) | (hours > 24)), first, problem
                )
            if {"time", MONTHS} & {*self.wanted}:
                batch.refuse(
                    known & ~np.asarray(when.has_year), first, "the date needs a four-digit year"
                )
            if {"time", "day_of_year"} & {*self.wanted}:
                batch.refuse(known & ~np.asarray(when.has_day), first, "the date needs a day")
            found["time"] = when.midnight + HOUR * self.flags.get("UT", hours)
            carried = when.midnight + HOUR * np.nan_to_num(hours)
            if {"month", MONTHS} & {*self.wanted}:
                found[MONTHS] = calendar_months(carried)
                found["month"] = found[MONTHS] % 12 + 1
            if "month" in self.wanted and "month" in self.parts and read:
                found["month"] = self._months(batch)[1]
            if "day_of_year" in self.wanted:
                stated = self.parts.get("day_of_year")
                found["day_of_year"] = (
                    day_of_year(carried) if stated is None else batch.numbers(stated)
                )
        return {axis: found[axis] for axis in self.wanted}

    def _agreed_date(self, batch: Batch, read: Mapping[TimeColumn, When]) -> When:
        (first, when), *others = read.items()
        for column, other in others:
            instants = [w.midnight + HOUR * np.nan_to_num(w.hours, nan=12) for w in (when, other)]
            differs = np.abs(when.midnight - other.midnight) > 0
            differs &= ~(np.abs(instants[0] - instants[1]) <= HOUR * SAME_HOUR)
            batch.refuse(differs, column.number, self._disagreement(first))
        if "year" in self.parts and not np.all(when.has_year):
            year, months = batch.numbers(self.parts["year"]), calendar_months(when.midnight)
            days = (when.midnight - midnights(months // 12, months % 12 + 1, 1)) / DAY + 1
            dated = midnights(np.where(year >= 1000, year, ANY_YEAR), months % 12 + 1, days)
            midnight = np.where(when.has_year, when.midnight, dated)
            return when._replace(midnight=midnight, has_year=when.has_year | (year >= 1000))
        return when

    def _disagreement(self, other: TimeColumn) -> str:
        title = self.table.title(other.number)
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

        number = self.parts["month"]
        month = batch.plain_numbers(number)
        year, month = batch.parsed(number, parse, 2).T if month is None else (month * np.nan, month)
        faults = (month < 1) | (month > 12) | (month > np.floor(month))
        batch.refuse(faults, number, "it is outside the range of month: whole numbers 1 to 12")
        return year, month

    def _split_date(self, batch: Batch) -> When:
        """From columns of year, month and day, or of year and day of the year."""
        parts, nothing = self.parts, np.full(len(batch), np.nan)
        year, month = nothing, np.full(len(batch), self.flags.get("month", np.nan))
        by_day_of_year = parts.get("day_of_year") in self.date_numbers
        if by_day_of_year:
            month = np.ones(len(batch))
        elif "month" in parts and {*self.wanted} - {"UT"}:
            year, month = self._months(batch)
        needs_year = bool({"time", MONTHS} & {*self.wanted})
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
        if self.clocks or (not (hours > 0).any() and not self.has_fractional_days):
            hours = np.where(hours > 0, hours, np.nan)
        return When(midnights(year, month, np.floor(day)), hours, has_year, self.has_days)

    def _hours(self, batch: Batch, read: Mapping[TimeColumn, When], when: When) -> Floats:
        """UT, which a zone may have carried past 0 or 24."""
        hours = np.full(len(batch), np.nan)
        first: Any = None
        # Clock columns come first, since a date is often written with a time of 00:00.
        for column in sorted(self.clocks, key=lambda column: column.holds_dates):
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
            if "zone" in self.clock_parts and not column.is_universal:
                own = own - batch.parsed(self.clock_parts["zone"], _offset)
            hours = self._finer(batch, hours, own, column.number, self._disagreement(first))
        if first is None:
            hours = when.hours
        elif not read and self.has_days:
            problem = f"its fraction disagrees with the column {self.table.title(first.number)}"
            hours = self._finer(batch, hours, when.hours, self.date_numbers[-1], problem, 0.25)
        if read and "UT" not in self.flags and {"time", "UT"} & {*self.wanted}:
            lacking = (
                np.isnan(hours) & ~np.isnan(when.midnight) & (first is None or first.holds_dates)
            )
            batch.refuse(
                lacking, self.dated[0].number, "it has no time of day; add one, or give --UT"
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
        for role, number in self.clock_parts.items():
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
