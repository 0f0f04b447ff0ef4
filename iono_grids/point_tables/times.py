"""Year, month and UT of a point file's rows, from whichever columns tell them."""

import logging
import math
import re
from collections.abc import Mapping
from contextlib import suppress

import numpy as np

from ..models.arrays import Floats
from ..readers import dates, spellings
from ..readers.delimited import Delimited
from .batches import Batch

log = logging.getLogger(__name__)

DOUBTFUL_HOURS = r"[-eE]|(?<![\d.])(?:\d{3}|2[4-9]|[3-9]\d)"  # maybe out of range, or hhmm


class PointTimes:
    def __init__(
        self, table: Delimited, columns: Mapping[str, int], reads_UT: bool, order: str | None
    ) -> None:
        """`columns` are by role, and `order` is that of day and month, if the user gave it."""
        self._table, self._columns, self._order = table, columns, order
        self._settled_orders: dict[int, str | None] = {}
        clocks = [columns[role] for role in ("UT", "time") if role in columns]
        dated = [column for column in clocks if self._holds_dates(column)]
        self.date_column = columns.get("date", next(iter(dated), None))
        self.month_column = columns.get("month", self.date_column)
        self.clock_column = next(iter(clocks), self.date_column) if reads_UT else None
        self._clock_is_dated = self.clock_column in (*dated, self.date_column)

    def _holds_dates(self, column: int) -> bool:
        cells = (row[column] for _, row in self._table.rows())
        first = next((cell for cell in cells if not spellings.is_missing(cell)), "")
        with suppress(ValueError):
            return bool(dates.moment(first, dates.order_shown(first) or dates.DAY_FIRST))
        return False

    def UT(self, batch: Batch, column: int) -> Floats:
        clock = self._clocks(batch, column)
        return np.where((clock < 0) | (clock > 24), clock % 24, clock)

    def month(self, batch: Batch, column: int) -> Floats:
        def name_number_or_date(cell: str) -> float:
            try:
                return dates.month(cell)
            except ValueError:
                if not re.search(r"\d", cell):
                    raise
            return self._moment(column, cell).month

        if column == self.date_column:
            return self.year_and_month(batch, column, needs_year=False)[:, 1]
        return batch.numbers(column, name_number_or_date)

    def year_and_month(self, batch: Batch, column: int, needs_year: bool) -> Floats:
        """A row of the two for each date, in UT."""
        clocks: Floats = np.zeros(len(batch.lines))
        if self.clock_column is not None:
            clocks = self._clocks(batch, self.clock_column)
        # Only the side of midnight matters, which keeps the different pairs few.
        sides = np.select([clocks < 0, clocks == 24, clocks > 24], [-1, 24, 25], 0).tolist()

        def parse(pair: tuple[str, int]) -> tuple[float, float]:
            cell, side = pair
            if spellings.is_missing(cell):
                return math.nan, math.nan
            year, month = dates.in_universal_time(self._moment(column, cell), side)
            if year is None and needs_year:
                raise ValueError(f"--sunspots needs a date with a four-digit year, not {cell!r}")
            return year or math.nan, month

        return batch.parsed(column, parse, list(zip(batch.columns[column], sides, strict=True)))

    def _clocks(self, batch: Batch, column: int) -> Floats:
        """UT in hours, which a time zone may have carried past 0 or 24."""

        def from_timestamp(cell: str) -> float:
            hours = math.nan if spellings.is_missing(cell) else self._moment(column, cell).hours
            if hours is None:
                raise ValueError(f"{cell.strip()!r} has no time of day; add one, or give --UT")
            return hours

        if self._clock_is_dated:
            return batch.parsed(column, from_timestamp)
        hours = batch.numbers(column, dates.hours, DOUBTFUL_HOURS)
        if "minute" not in self._columns:
            return hours
        minutes = batch.numbers(self._columns["minute"], spellings.number)
        faults = (minutes < 0) | (minutes >= 60) | (hours % 1 > 0)
        if faults.any():
            problem = "minutes are 0 to 59, and go with whole hours; or rename the column"
            raise batch.fault(faults.argmax(), self._columns["minute"], problem)
        return hours + minutes / 60

    def _moment(self, column: int, cell: str) -> dates.Moment:
        try:
            return dates.moment(cell, self._order or self._settled_orders.get(column))
        except dates.AmbiguousDateError:
            self._settled_orders[column] = self._settle_order(column)
            return dates.moment(cell, self._settled_orders[column])

    def _settle_order(self, column: int) -> str | None:
        """Read the whole column for dates that can be taken only one way."""
        shown: dict[str, int] = {}
        for line, cells in self._table.rows():
            if order := dates.order_shown(cells[column]):
                shown.setdefault(order, line)
        if len(shown) > 1:
            raise ValueError(
                f"the dates have the day first on line {shown[dates.DAY_FIRST]} and the month "
                f"first on line {shown[dates.MONTH_FIRST]}"
            )
        for order, line in shown.items():
            log.info(f"reading the dates as {order}, as line {line} shows")
        return next(iter(shown), None)
