"""The time of each row, from all the columns that hold a part of it. They must agree."""

import re
from collections.abc import Collection, Mapping
from typing import Any

import numpy as np

from ..catalogue.options import OPTIONS
from ..errors import InputError, warn
from ..models import calendar
from ..models.arrays import Floats
from ..models.calendar import DAY, HOUR
from ..parsing import cells, spellings, times
from ..parsing.times import Stamps, spelled, zones
from ..units import words_of
from .columns import Column, Columns
from .roles import LOCAL_TIME, SOLAR_TIME, ZONE_NAMES
from .table import Batch
from .time_column import TimeColumn
from .titles import CERTAIN, CHOSEN, DOUBTFUL, TIME_ROLES, Title

TIME_AXES = ("time", "month", "day_of_year", "UT")
MONTHS = "months"  # a year and a month, which is what a solar series needs
SAME_HOUR = 1.01 / 60  # one column may leave out the seconds of another
HALVES = {"am": 0, "pm": 12}
HALF = r"(?i)^[ap]\.?m\.?$"


def _half(cell: str) -> float:
    if (half := spellings.plain(cell).replace(".", "")) not in HALVES:
        raise ValueError(f"{cell.strip()!r} is not AM or PM")
    return HALVES[half]


def _year_and_month(cell: str) -> tuple[float, float]:
    if re.search(r"\d{4}|\d\D+[a-z]|[a-z]\D+\d", spellings.plain(cell)):
        return spelled.date(spelled.split(re.sub(r"[.,]", "-", cell))[0], None)[:2]
    return np.nan, spelled.month(cell)


def _is_zone(cell: str) -> bool:
    is_number = re.fullmatch(r"[-+]?[\d.,]+", cell) and not re.fullmatch(r"[-+]\d{4}", cell)
    return spellings.plain(cell) in ZONE_NAMES or (not is_number and zones.known(cell) is not None)


class Moments:
    def __init__(
        self, columns: Columns, flags: Mapping[str, Any], order: str | None, zone: str | None
    ) -> None:
        self._columns, self._table, self._flags, self._stated_zone = (
            columns,
            columns.table,
            flags,
            zone,
        )
        self._zone = self._zone_column()
        self._parts = {
            role: column
            for role in ("year", "month", "day", "day_of_year")
            if (column := columns.best(role))
            and (role != "day" or self._holds(column.number, r"^\d", all))
        }
        usable, self._local = self._time_columns(order)
        has_clock = any(
            c.holds_clocks and not c.holds_dates and not c.title.unknown for c in usable
        )
        if (
            has_clock
            and "year" in self._parts
            and len(self._date_parts) > 1 + ("day_of_year" not in self._parts)
        ):
            # The parts give a whole time, so a timestamp with a doubtful title adds nothing.
            usable = [c for c in usable if not (c.holds_dates and c.title.unknown)]
        chosen = [column for column in usable if column.title.rank == CHOSEN]
        # What the user names is the only source of what it holds.
        self._dated = [c for c in chosen if c.holds_dates] or [c for c in usable if c.holds_dates]
        self._dated.sort(key=lambda c: (c.title.rank == DOUBTFUL, c.title.role != "date"))
        self._clocks = [c for c in chosen if c.holds_clocks and c.title.role != "date"] or [
            c for c in usable if c.holds_clocks and (c in self._dated or not c.holds_dates)
        ]
        # A decimal year is too coarse to be compared with a time of day.
        self._clocks = [c for c in self._clocks if c.form != "year"] or self._clocks
        if zone and all(column.is_all_midnight for column in self._clocks):
            self._clocks += [c for c in self._local if not c.title.words & SOLAR_TIME][:1]
            self._dated = self._dated or [column for column in self._clocks if column.holds_dates]
        # A date is often written with 00:00, beside a column that has the time of day.
        self._clocks.sort(key=lambda c: (c.is_all_midnight, bool(c.title.unknown), c.holds_dates))
        self._clock_parts: dict[str, Column] = {}
        self._wanted: set[str] = set()

    def _holds(self, number: int, pattern: str, how: Any = any) -> bool:
        return bool(how(re.search(pattern, cell) for cell in self._table.sample(number)))

    def _zone_column(self) -> Column | None:
        """A title such as zone or offset counts only if the column holds time zones."""
        columns = self._columns
        for column in columns.candidates("zone"):
            sample = self._table.sample(column.number)
            if column.title.rank < CERTAIN or (sample and all(map(_is_zone, sample))):
                return column
            if column.title.words & {"tz", "timezone", "utc", "gmt", "time"} and sample:
                raise columns.doubt(column.number, "may be the time zone", "zone")
            if sample and all(zones.known(cell) is not None for cell in sample):
                title, advice = (
                    self._table.title(column.number),
                    self._table.choice("zone", column.number),
                )
                warn(f"the column {title} is not used; if it is the time zone, give {advice}")
        return None

    def _time_columns(self, order: str | None) -> tuple[list[TimeColumn], list[TimeColumn]]:
        """List the columns that give UT, and those of a local time whose offset is not known."""
        usable: list[TimeColumn] = []
        local = []
        for column in self._columns.all(*TIME_ROLES):
            title = column.title
            if title.rank != CHOSEN and not self._table.sample(column.number):
                continue
            found = TimeColumn(self._table, column, order)
            is_local = title.role == "local_time" or (
                title.words & LOCAL_TIME and title.rank != CHOSEN
            )
            has_offset = found.has_zones or (self._zone and not title.words & SOLAR_TIME)
            is_named = title.zone and zones.known(title.zone) is None and title.rank != CHOSEN
            if (is_local and not has_offset) or (is_named and not self._zone):
                local.append(found)
            elif (
                title.rank < DOUBTFUL
                or self._holds(column.number, ":")
                or (found.holds_dates and not any(other.holds_dates for other in usable))
            ):
                usable.append(found)
        return usable, local

    @property
    def _date_parts(self) -> list[Column]:
        has_calendar = {"month", "day"} <= self._parts.keys() or "day_of_year" not in self._parts
        roles = ("year", "month", "day") if has_calendar else ("year", "day_of_year")
        return [self._parts[role] for role in roles if role in self._parts]

    @property
    def has_years(self) -> bool:
        if self._dated or "year" in self._parts:
            return "year" in self._parts or self._dated[0].has_years
        return "month" in self._parts and self._holds(self._parts["month"].number, r"\d{4}")

    @property
    def has_days(self) -> bool:
        if self._dated:
            return self._dated[0].has_days
        return "day_of_year" in self._parts or {"month", "day"} <= self._parts.keys()

    def select(self, wanted: Collection[str]) -> dict[str, list[Column]]:
        """Settle what is read, and return the columns that give each wanted axis that they can."""
        flags, parts, wanted = self._flags, self._parts, {*wanted}
        if not wanted & {"time", "day_of_year", MONTHS} and (
            "month" in parts or "month" not in wanted
        ):
            self._dated = [column for column in self._dated if column in self._clocks]
            for column in self._dated:  # only the time of day is taken from it
                shown = map(spelled.order_shown, self._table.sample(column.number))
                column.order = column.order or next(filter(None, shown), spelled.DAY_FIRST)
        if "UT" in flags or not wanted & {"time", "UT"}:
            self._clocks = [column for column in self._clocks if column in self._dated][:1]
        if "UT" in flags or wanted & {"time", "UT"}:
            self._find_clock_parts()
        date = [column.column for column in self._dated] or self._date_parts
        clock = [*(column.column for column in self._clocks), *self._clock_parts.values()]
        if not clock and (self._dated or self._has_fractional_days):
            clock = date  # without a time of day, its cells say so
        has_month = self._dated or parts.keys() & {"month", "day_of_year"}
        is_timed = self.has_years and self.has_days and (clock or "UT" in flags)
        found = {
            "UT": clock * ("UT" not in flags),
            "month": [parts["month"]] if "month" in parts else date * bool(has_month),
            "day_of_year": [parts["day_of_year"]]
            if "day_of_year" in parts
            else date * self.has_days,
            "time": [*date, *clock] * bool(is_timed),
            MONTHS: date * bool(self.has_years and (has_month or "month" in flags)),
        }
        self._wanted = {axis for axis in wanted if found[axis]}
        return {axis: list(dict.fromkeys(found[axis])) for axis in self._wanted}

    @property
    def assumes_UT(self) -> bool:
        """Tell whether a time of day is read as UT only because nothing states its zone."""
        is_stated = self._stated_zone or self._zone or any(c.has_zones for c in self._clocks)
        return bool(self._wanted & {"time", "UT"}) and not is_stated

    def explain(self, lacking: Collection[str]) -> None:
        """Raise the real cause where the time columns are there but do not give these axes."""
        batch = self._table.first_batch
        for column in [*self._dated, *self._clocks] if batch else []:
            assert batch
            column.read(batch)
        if batch and not self._dated and "year" in self._parts:
            self._year(batch)
        if batch and self._dated and not self.has_years:
            problem = f"the date needs a four-digit year to give {', '.join(lacking)}"
            raise batch.fault(0, self._dated[0].number, f"{problem}; {self._dated[0].advice()}")
        if empty := [c for c in self._columns.all(*TIME_ROLES) if not self._table.sample(c.number)]:
            title = self._table.title(empty[0].number)
            raise InputError(f"{self._table.name} has no usable row: the column {title} is empty")
        if self._local and not self._clocks:
            raise self._not_UT(self._local[0])

    def _not_UT(self, column: TimeColumn) -> InputError:
        table = self._table
        return InputError(
            f"{table.name} has no column for UT, since {table.title(column.number)} may hold "
            "another time; "
            + ("add a column of UT" if column.title.words & SOLAR_TIME else self._advice)
        )

    @property
    def _has_fractional_days(self) -> bool:
        days = [self._parts[role] for role in ("day", "day_of_year") if role in self._parts]
        return any(self._holds(column.number, r"[.,]\d*[1-9]") for column in days)

    def _untitled_halves(self) -> Column | None:
        """Find a column of AM and PM whose title is no option, such as mode."""
        table = self._table
        for number in self._columns.unnamed() if self._clocks else ():
            is_option = any(word in OPTIONS for word in words_of(table.header[number]))
            if not is_option and table.sample(number) and self._holds(number, HALF, all):
                warn(
                    f"the column {table.title(number)} is read as the half of the day; to confirm "
                    f"that, give {table.choice('half_day', number)}, and to ignore it, give "
                    f"{table.setting('columns', 'half_day=')}"
                )
                return Column(number, Title("half_day", CERTAIN))
        return None

    def _find_clock_parts(self) -> None:
        columns = self._columns
        parts = {role: c for role in ("minute", "second", "half_day") if (c := columns.best(role))}
        if "half_day" not in {*parts, *columns.chosen} and (halves := self._untitled_halves()):
            parts["half_day"] = halves
        if "UT" in self._flags and parts and not columns.all("time", "date"):
            role, column = parts.popitem()
            raise columns.doubt(column.number, "may be a part of the time, which --UT gives", role)
        if "UT" in self._flags:
            return
        has_own = any(c.has_zones or not c.is_all_midnight for c in self._clocks)
        if self._local and not has_own and (self._clocks or self._dated):
            raise self._not_UT(self._local[0])
        if self._clocks:
            is_needed = self._zone and not all(column.has_zones for column in self._clocks)
            self._clock_parts = parts | ({"zone": self._zone} if self._zone and is_needed else {})

    def read(self, batch: Batch) -> dict[str, Floats]:
        """Read the selected axes, and `time`, which has stand-ins for what is not needed."""
        stamps = {column: column.read(batch) for column in {*self._dated, *self._clocks}}
        date = self._date(batch, stamps)
        hours = self._hours(batch, stamps, date)
        found = {"UT": np.where((hours < 0) | (hours > 24), hours % 24, hours)}
        if self._wanted == {"UT"}:
            return found
        first = (self._dated or self._date_parts)[0].number
        for is_needed, is_known, problem in [
            (
                (hours < 0) | (hours > 24),
                date.has_day,
                "its time zone moves the day, so it needs one",
            ),
            (
                bool(self._wanted & {"time", MONTHS}),
                date.has_year,
                "the date needs a four-digit year",
            ),
            (bool(self._wanted & {"time", "day_of_year"}), date.has_day, "the date needs a day"),
        ]:
            batch.refuse(
                is_needed & ~np.asarray(is_known) & ~np.isnan(date.midnight), first, problem
            )
        known = self._flags.get("UT", hours) if "time" in self._wanted else np.nan_to_num(hours)
        found["time"] = date.midnight + HOUR * known
        if "month" in self._parts and self._dated and "month" in self._wanted:
            found["month"] = self._year_and_month(batch)[1]
        if "day_of_year" in self._parts and "day_of_year" in self._wanted:
            found["day_of_year"] = batch.numbers(self._parts["day_of_year"].number)
        return found

    def _date(self, batch: Batch, stamps: Mapping[TimeColumn, Stamps]) -> Stamps:
        if not self._dated:
            return self._date_of_parts(batch)
        first, *others = self._dated
        date = stamps[first]
        batch.refuse(np.isnan(date.midnight) & (date.hours >= 0), first.number, "it has no date")
        for other in others:
            ours, theirs = (self._in_UT(batch, c, stamps[c]) for c in (first, other))
            apart = theirs.midnight - ours.midnight
            differs = ~(np.abs(apart / HOUR + theirs.hours - ours.hours) <= SAME_HOUR)
            self._compare(batch, (np.abs(apart) > 0) & differs, first.column, other.column)
        months = calendar.calendar_months(date.midnight)
        day = (date.midnight - calendar.midnight(months // 12, months % 12 + 1, 1)) / DAY + 1
        own = {"year": months // 12 % 100, "month": months % 12 + 1, "day": day}
        own["day_of_year"] = calendar.calendar_day(date.midnight)
        for role, column in self._parts.items():
            stated = cells.plain_numbers(batch.columns[column.number])
            if role == "year" and not np.all(date.has_year):
                year = batch.numbers(column.number)
                whole = times.of_parts(np.where(year >= 1000, year, np.nan), own["month"], day, day)
                start = np.where(date.has_year, date.midnight, whole.midnight)
                date = date._replace(midnight=start, has_year=date.has_year | whole.has_year)
            elif stated is not None and first.title.rank != CHOSEN and np.all(date.has_day):
                differs = (
                    np.abs(np.floor(stated % 100 if role == "year" else stated) - own[role]) > 0
                )
                used, unused = [first.column, column][:: -1 if role in self._wanted else 1]
                self._compare(batch, differs, used, unused, may_refuse=False)
        return date

    def _compare(
        self, batch: Batch, differs: Any, used: Column, other: Column, may_refuse: bool = True
    ) -> None:
        if differs.any() and self._table.is_news(used, other):
            is_tie = may_refuse and bool(other.title.unknown) <= bool(used.title.unknown)
            where = f" on {batch.place(differs.argmax())}"
            self._columns.disagree("the time", used, other, is_tie, where)

    def _year_and_month(self, batch: Batch) -> tuple[Floats, Floats]:
        number = self._parts["month"].number
        month = cells.plain_numbers(batch.columns[number])
        if month is None:
            year, month = batch.parsed(number, _year_and_month, (np.nan, np.nan)).T
        else:
            year = month * np.nan
        faults = (month < 1) | (month > 12) | (month > np.floor(month))
        batch.refuse(faults, number, "it is outside the range of month: whole numbers 1 to 12")
        return year, month

    def _year(self, batch: Batch) -> Floats:
        year = batch.numbers(number := self._parts["year"].number)
        advice = f"for a decimal year, give {self._table.choice('time', number, 'year')}"
        batch.refuse((year % 1 > 0) | (year > 9999), number, f"it is not a year; {advice}")
        return year

    def _date_of_parts(self, batch: Batch) -> Stamps:
        """Read columns of year, month and day, or of year and day of the year."""
        parts, nothing = (
            {c.title.role: c.number for c in self._date_parts},
            np.full(len(batch), np.nan),
        )
        by_day_of_year = "day_of_year" in parts
        year, month = (
            nothing,
            np.full(len(batch), 1 if by_day_of_year else self._flags.get("month", np.nan)),
        )
        if "month" in parts and (self._wanted != {"UT"} or self._stated_zone or self._zone):
            year, month = self._year_and_month(batch)
        needs_year = bool(self._wanted & {"time", MONTHS})
        if "year" in parts and (needs_year or self.has_days):
            year = self._year(batch)
            month = np.where(np.isnan(year) & needs_year, np.nan, month)
        if not self.has_days:
            return times.of_parts(np.where(year >= 1000, year, np.nan), month, nothing, nothing)
        number = parts["day_of_year" if by_day_of_year else "day"]
        day, has_year = batch.numbers(number), year >= 1000
        is_leap = day >= 366 if by_day_of_year else (month == 2) & (day >= 29)
        any_year = np.where(is_leap, times.ANY_LEAP_YEAR, times.ANY_YEAR)
        year = np.where(has_year, year, np.where((year >= 0) & (year < 100), 2000 + year, any_year))
        start = calendar.midnight(year, month, np.floor(day))
        end = calendar.midnight(year, month + (12 if by_day_of_year else 1), 1)
        batch.refuse((day < 1) | (start >= end), number, "the calendar has no such day")
        has_clock = (day % 1 > 0) | (self._has_fractional_days and not self._clocks)
        return Stamps(start, np.where(has_clock, 24 * (day % 1), np.nan), "", has_year)

    def _in_UT(self, batch: Batch, column: TimeColumn, stamps: Stamps) -> Stamps:
        """Apply the cell's zone, or else the title's, the zone column's or the stated one."""
        zone: Any = column.title.zone
        number = column.number
        if (
            column.title.rank == CHOSEN
            and column.title.role == "UT"
            and zones.known(zone or "z") is None
        ):
            warn(f"the column {self._table.title(number)} is read as UT, whatever its title says")
            zone = "" if self._stated_zone else "z"
        if self._zone and zones.known(zone) is None and np.any(stamps.zone == ""):
            scale, number = self._zone.title.scale or 1.0, self._zone.number
            text = str if scale == 1 else lambda cell: f"{scale * spellings.number(cell):.6f}"
            zone = batch.parsed(number, text, "", object)
            is_empty = (zone == "") & (stamps.zone == "") & (not self._stated_zone)
            stamps = stamps._replace(hours=np.where(is_empty, np.nan, stamps.hours))
        has_one = isinstance(stamps.zone, str)
        zone = stamps.zone or zone if has_one else np.where(stamps.zone == "", zone, stamps.zone)
        try:
            return stamps._replace(zone=zone).in_UT(self._stated_zone)
        except cells.CellError as error:
            is_unknown = isinstance(error, zones.UnknownZoneError)
            raise batch.fault(
                error.rows, number, f"{error}{f'; {self._advice}' * is_unknown}"
            ) from None

    @property
    def _advice(self) -> str:
        return (
            f"state the zone, as in {self._table.setting('time_zone', 'Europe/Berlin')} or +02:00"
        )

    def _hours(self, batch: Batch, stamps: Mapping[TimeColumn, Stamps], date: Stamps) -> Floats:
        """Read UT, in hours from the date's midnight."""
        needs_clock = "UT" not in self._flags and bool(self._wanted & {"time", "UT"})
        if not self._clocks:
            if self._dated and needs_clock:
                flag = "UT=" if self._table.is_frame else "--UT"
                problem = "it has no time of day; add one"
                problem += f", or give {flag}" * self._table.takes_axes
                batch.refuse(
                    np.isnan(date.hours) & ~np.isnan(date.midnight), self._dated[0].number, problem
                )
            with batch.reading(self._date_parts[0].number if self._date_parts else 0):
                return date.in_UT(self._stated_zone).hours
        first, hours = self._clocks[0], np.full(len(batch), np.nan)
        for column in self._clocks:
            own = (
                stamps[column]
                if column.holds_dates
                else date._replace(hours=stamps[column].hours, zone=stamps[column].zone)
            )
            if column is first:
                own = own._replace(
                    hours=self._with_parts(batch, self._with_midnights(batch, column, own))
                )
            elif column.holds_dates:
                own = own._replace(hours=np.where(own.hours == 0, np.nan, own.hours))
            if column is not first and column in self._dated[:1] and not column.is_all_midnight:
                # The date is this timestamp's, so near midnight the clock must stay beside it.
                apart = self._in_UT(batch, column, stamps[column]).hours - hours
                hours = hours + 24 * np.nan_to_num(np.round(apart / 24)) * (np.abs(apart) > 23)
            shift = np.nan_to_num(own.midnight - date.midnight) / HOUR if column is first else 0
            hours = self._finer(
                batch, hours, self._in_UT(batch, column, own).hours + shift, column.column
            )
        if not self._dated and self.has_days:
            hours = self._finer(batch, hours, date.hours, self._date_parts[-1], 0.25)
        return hours

    def _with_midnights(self, batch: Batch, column: TimeColumn, stamps: Stamps) -> Floats:
        """R and Excel leave out 00:00:00 in a column of timestamps."""
        is_bare = np.isnan(stamps.hours) & ~np.isnan(stamps.midnight) & column.holds_dates
        is_bare &= len(self._clocks) == 1
        if is_bare.any() and self._table.is_news("midnight"):
            place, title = batch.place(is_bare.argmax()), self._table.title(column.number)
            warn(f"{place} has no time of day in {title}, and is read as 00:00")
        return np.where(is_bare, 0, stamps.hours)

    def _finer(
        self, batch: Batch, hours: Floats, other: Floats, column: Column, same: float = SAME_HOUR
    ) -> Floats:
        """Two times agree if they are close, or if one is the other's whole hour."""
        apart = (other - hours + 12) % 24 - 12
        refines = (hours == np.floor(hours)) & (apart > 0) & (apart < 1)
        rounds = (other == np.floor(other)) & (apart < 0) & (apart > -1)
        first = self._clocks[0].column
        self._compare(batch, (np.abs(apart) > same) & ~refines & ~rounds, first, column)
        if column.title.unknown and column != first:
            return hours
        return np.where(np.isnan(hours), other, np.where(refines, hours + apart, hours))

    def _with_parts(self, batch: Batch, hours: Floats) -> Floats:
        for role, (number, _) in self._clock_parts.items():
            if role == "half_day":
                half = batch.parsed(number, _half)
                batch.refuse((hours >= 13) & (half == 0), number, "the hour is past noon")
                hours = hours % 12 + half
            elif role != "zone":
                per_hour, part = (60 if role == "minute" else 3600), batch.numbers(number)
                held = np.round(hours * per_hour, 6) % 60  # what the clock column already has
                faults = (part < 0) | (part >= 61 - (role == "minute"))
                advice = self._table.setting("columns", f"{role}=")
                problem = f"{role}s are 0 to 59, and must fit the time; or give {advice}"
                batch.refuse(faults | ((held > 0) & (np.abs(held - part) >= 1)), number, problem)
                hours = hours + np.where(held > 0, 0, part / per_hour)
        return hours
