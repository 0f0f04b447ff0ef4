"""A file of points: which column gives each axis, and the axes' values batch by batch."""

import logging
import math
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ..errors import InputError
from ..labelled.axes import AXES
from ..models.arrays import Floats
from . import spellings
from .delimited import Delimited
from .point_columns import find_columns
from .sunspots import SunspotSeries

log = logging.getLogger(__name__)

CHARACTERS_PER_BATCH = 2**24
MAX_LONGITUDE = 720  # past two turns it is a code for "missing", or metres
# float() takes these, but they are not numbers, or need a second look as a time or a height.
NOT_PLAIN = re.compile(r"[^\d\s.eE+-]")
SECOND_LOOK = {"UT": re.compile(r"(?<![\d.])0\d\d"), "height": re.compile(r"\.\d{3}\b")}


class Batch(NamedTuple):
    lines: list[int]
    columns: list[Sequence[str]]


class PointFile:
    def __init__(
        self,
        table: Delimited,
        axes: Sequence[str],
        flags: Mapping[str, float],
        sunspots: SunspotSeries | None = None,
        date_order: str | None = None,
    ) -> None:
        """`axes` are those that the product has, and `flags` give some of them one value."""
        self.table, self._flags, self._date_order = table, flags, date_order
        self._orders: dict[int, str | None] = {}
        self._sunspots = sunspots if "R12" in axes else None
        self._columns = find_columns(table, [*axes, "minute", "zone"])
        if self._sunspots:
            self._columns |= find_columns(table, ["year", "month"])
        if self._sunspots or {"month", "UT"}.intersection(axes) - {*flags, *self._columns}:
            self._columns |= find_columns(table, ["date", "time"])
        for axis in self._columns.keys() & {*flags, *["R12"] * bool(self._sunspots)}:
            raise InputError(
                f"{table.name} has the column {table.header[self._columns[axis]].strip()!r}, and "
                f"--{axis if axis in flags else 'sunspots'} gives {axis} too; drop one of them"
            )
        clocks = [self._columns[role] for role in ("UT", "time") if role in self._columns]
        dated = [column for column in clocks if self._holds_dates(column)]
        self._date = self._columns.get("date", next(iter(dated), None))
        self._clock = clocks[0] if clocks else self._date
        self._clock_is_dated = self._clock in (*dated, self._date)
        self.sources = {axis: self._source(axis) for axis in axes if axis not in flags}
        if "zone" in self._columns and self.sources.get("UT") is not None:
            zone = table.header[self._columns["zone"]]
            log.warning(
                f"the column {zone!r} is not used: a time is UT unless it ends in an offset"
            )
        if self._date is not None and flags.keys() & {"month", "UT"}:
            chosen = " and ".join(f"--{axis}" for axis in ("month", "UT") if axis in flags)
            log.info(f"using {chosen}, whatever the column {table.header[self._date]!r} holds")

    def _source(self, axis: str) -> int | None:
        """The column that an axis comes from."""
        if axis == "UT":
            return self._clock
        if axis == "R12" and self._sunspots:
            has_month = "month" in self._columns or "month" in self._flags
            column = self._columns.get("year") if has_month else None
            column = self._date if column is None else column
            column = self._columns.get("month") if column is None else column
            if column is None:
                raise InputError(
                    f"--sunspots needs dates, and {self.table.name} has no such column"
                )
            return column
        return self._columns.get(axis, self._date if axis == "month" else None)

    def _holds_dates(self, column: int) -> bool:
        cells = (row[column] for _, row in self.table.rows())
        first = next((cell for cell in cells if spellings.plain(cell) not in spellings.MISSING), "")
        with suppress(ValueError):
            return bool(spellings.moment(first, spellings.order_shown(first) or "dmy"))
        return False

    def batches(self, length: int) -> Iterator[Batch]:
        rows = self.table.rows()
        while True:
            lines, held, characters = [], [], 0
            for line, cells in rows:
                lines.append(line)
                held.append(cells)
                characters += len("".join(cells)) + 8 * len(cells)
                if len(lines) == length or characters > CHARACTERS_PER_BATCH:
                    break
            if not lines:
                return
            yield Batch(lines, list(zip(*held, strict=True)))

    def values(self, batch: Batch) -> dict[str, Floats]:
        """Each axis along the batch, with NaN for an empty cell."""
        values: dict[str, Floats] = {axis: np.array([v], float) for axis, v in self._flags.items()}
        for axis, column in self.sources.items():
            if column is None:
                continue
            values[axis] = self._axis(batch, axis, column)
            faults = AXES[axis].faults(values[axis])
            allowed = AXES[axis].allowed
            if axis == "lon":
                faults = np.abs(values[axis]) > MAX_LONGITUDE
                allowed = f"-{MAX_LONGITUDE} to {MAX_LONGITUDE} in a file"
            if faults.any():
                row = int(faults.argmax())
                problem = f"{axis} = {values[axis][row]:.10g} is outside its range: {allowed}"
                raise self.table.fault(batch.lines[row], column, problem)
        return values

    def _axis(self, batch: Batch, axis: str, column: int) -> Floats:
        if axis == "R12" and self._sunspots:
            return self._from_sunspots(batch, column, self._sunspots)
        if axis == "month" and column == self._date:
            return self._dates(batch, column)[:, 1]
        if axis == "UT":
            clock = self._clocks(batch)
            return np.where((clock < 0) | (clock > 24), clock % 24, clock)
        parsers: dict[str, Callable[[str], float]] = {
            "month": partial(self._month, column),
            "lat": partial(spellings.angle, hemispheres="ns"),
            "lon": partial(spellings.angle, hemispheres="ew"),
            "local_time": spellings.hours,
            "height": partial(spellings.height, point_is_decimal=self.table.separator != ";"),
        }
        return self._numbers(batch, column, parsers.get(axis, spellings.number), axis)

    def _numbers(
        self, batch: Batch, column: int, parse: Callable[[str], float], axis: str
    ) -> Floats:
        cells = batch.columns[column]
        text = "\n".join(cells)
        if not NOT_PLAIN.search(text) and not (
            axis in SECOND_LOOK and SECOND_LOOK[axis].search(text)
        ):
            with suppress(ValueError):
                values = np.array(cells, float)
                if axis != "UT" or not AXES[axis].faults(values).any():
                    return values
        return self._parsed(batch, column, cells, parse)

    def _parsed(
        self, batch: Batch, column: int, cells: Sequence[Any], parse: Callable[[Any], Any]
    ) -> Floats:
        """Parse each different cell once. A cell may come paired with a number."""
        known: dict[Any, Any] = {}
        for cell in dict.fromkeys(cells):
            try:
                empty = isinstance(cell, str) and spellings.plain(cell) in spellings.MISSING
                known[cell] = math.nan if empty else parse(cell)
            except ValueError as error:
                raise self.table.fault(batch.lines[cells.index(cell)], column, error) from None
        return np.array([known[cell] for cell in cells], float)

    def _month(self, column: int, cell: str) -> float:
        with suppress(ValueError):
            return spellings.month(cell)
        if not re.search(r"\d", cell):
            return spellings.month(cell)
        return self._moment(column, cell).month

    def _clocks(self, batch: Batch) -> Floats:
        """UT in hours, which a time zone may have carried past 0 or 24."""
        column = self._clock
        assert column is not None

        def from_timestamp(cell: str) -> float:
            hours = self._moment(column, cell).hours
            if hours is None:
                raise ValueError(f"{cell.strip()!r} has no time of day; add one, or give --UT")
            return hours

        if self._clock_is_dated:
            return self._parsed(batch, column, batch.columns[column], from_timestamp)
        hours = self._numbers(batch, column, spellings.hours, "UT")
        return self._with_minutes(batch, hours) if "minute" in self._columns else hours

    def _with_minutes(self, batch: Batch, hours: Floats) -> Floats:
        column = self._columns["minute"]
        minutes = self._numbers(batch, column, spellings.number, "minute")
        faults = (minutes < 0) | (minutes >= 60) | (hours % 1 > 0)
        if faults.any():
            problem = "minutes are 0 to 59, and go with whole hours; or rename the column"
            raise self.table.fault(batch.lines[int(faults.argmax())], column, problem)
        return hours + minutes / 60

    def _dates(self, batch: Batch, column: int) -> Floats:
        """Rows of year and month, in UT."""
        apart = self.sources.get("UT") is not None and not self._clock_is_dated
        # Only the side of midnight matters, which keeps the different pairs few.
        clocks = self._clocks(batch) if apart else np.zeros(len(batch.lines))
        sides = np.select([clocks < 0, clocks == 24, clocks > 24], [-1, 24, 25], 0).tolist()

        def parse(pair: tuple[str, int]) -> tuple[float, float]:
            if spellings.plain(pair[0]) in spellings.MISSING:
                return math.nan, math.nan
            when = self._moment(column, pair[0])
            own = when.hours is not None and "UT" not in self._flags and not apart
            year, month = spellings.in_universal_time(when, (when.hours or 0) if own else pair[1])
            if year is None and self._sunspots and "year" not in self._columns:
                raise ValueError(f"--sunspots needs a date with a four-digit year, not {pair[0]!r}")
            return year or math.nan, month

        pairs = list(zip(batch.columns[column], sides, strict=True))
        return self._parsed(batch, column, pairs, parse)

    def _from_sunspots(self, batch: Batch, column: int, sunspots: SunspotSeries) -> Floats:
        if column == self._columns.get("year"):
            year = self._numbers(batch, column, spellings.number, "year")
            month_column = self._columns.get("month")
            if month_column is None:
                month = np.full(year.shape, self._flags["month"])
            else:
                month = self._axis(batch, "month", month_column)
        else:
            year, month = self._dates(batch, column).T
        pairs = list(zip(np.nan_to_num(year).tolist(), np.nan_to_num(month).tolist(), strict=True))
        return self._parsed(
            batch, column, pairs, lambda pair: sunspots.R12(*pair) if all(pair) else math.nan
        )

    def _moment(self, column: int, cell: str) -> spellings.Moment:
        try:
            return spellings.moment(cell, self._date_order)
        except spellings.AmbiguousDateError:
            if column not in self._orders:
                self._orders[column] = self._settled_order(column)
            return spellings.moment(cell, self._orders[column])

    def _settled_order(self, column: int) -> str | None:
        """Read the whole column for dates that can be taken only one way."""
        shown: dict[str, int] = {}
        for line, cells in self.table.rows():
            if order := spellings.order_shown(cells[column]):
                shown.setdefault(order, line)
        if len(shown) > 1:
            raise ValueError(
                f"the dates have the day first on line {shown[spellings.DAY_FIRST]} and the month "
                f"first on line {shown[spellings.MONTH_FIRST]}"
            )
        for order, line in shown.items():
            log.info(f"reading the dates as {order}, as line {line} shows")
            return order
        return None
