"""Which of a table's columns tell its time, month and UT."""

import logging
import re
from collections.abc import Collection, Mapping
from typing import Any

from ..errors import InputError
from ..readers import dates, spellings
from .columns import CHOSEN, Columns
from .names import DOUBTFUL, LOCAL
from .time_cells import TimeColumn
from .time_reader import HALVES, MONTHS, TimeReader

log = logging.getLogger(__name__)

TIME_AXES = ("time", "month", "day_of_year", "UT")


class TimeColumns:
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

    def reader(self) -> TimeReader:
        """Of the axes last selected."""
        return TimeReader(
            self._table,
            self._flags,
            self._wanted,
            self._dated,
            self._clocks,
            self._parts,
            self._clock_parts,
            self._date_numbers,
            self.has_days,
            self._has_fractional_days(),
        )
