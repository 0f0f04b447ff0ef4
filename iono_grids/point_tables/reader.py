"""A file of points: which column gives each axis, and the axes' values batch by batch."""

import logging
import math
from collections.abc import Callable, Mapping, Sequence
from functools import partial

import numpy as np

from ..axes import AXES
from ..errors import InputError
from ..models.arrays import Floats
from ..readers import dates, spellings
from ..readers.delimited import Delimited
from ..readers.sunspots import SunspotSeries
from .batches import Batch
from .point_columns import find_columns
from .point_times import PointTimes

log = logging.getLogger(__name__)

MAX_LONGITUDE = 720  # past two turns it is a code for "missing", or metres
DOUBTFUL_HEIGHT = r"\.\d{3}\b"  # the point may group thousands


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
        self.table, self._flags = table, flags
        self._sunspots = sunspots if "R12" in axes else None
        self._columns = self._find_columns(axes)
        wanted = [axis for axis in axes if axis not in flags]
        self._times = PointTimes(table, self._columns, "UT" in wanted, date_order)
        self.sources = {axis: self._source(axis) for axis in wanted}
        self._mention_unused_columns()

    def _find_columns(self, axes: Sequence[str]) -> dict[str, int]:
        table = self.table
        columns = find_columns(table, [*axes, "minute", "zone"])
        if self._sunspots:
            columns |= find_columns(table, ["year", "month"])
        if self._sunspots or {"month", "UT"}.intersection(axes) - {*self._flags, *columns}:
            columns |= find_columns(table, ["date", "time"])
        flags = {axis: axis for axis in self._flags} | (
            {"R12": "sunspots"} if self._sunspots else {}
        )
        for axis in columns.keys() & flags.keys():
            raise InputError(
                f"{table.name} has the column {table.header[columns[axis]].strip()!r}, and "
                f"--{flags[axis]} gives {axis} too; drop one of them"
            )
        return columns

    def _mention_unused_columns(self) -> None:
        header, date = self.table.header, self._times.date_column
        if "zone" in self._columns and self._times.clock_column is not None:
            zone = header[self._columns["zone"]]
            log.warning(f"the column {zone!r} is not used: a time is UT unless it has an offset")
        chosen = " and ".join(f"--{axis}" for axis in ("month", "UT") if axis in self._flags)
        if chosen and date is not None:
            log.info(f"using {chosen}, whatever the column {header[date]!r} holds")

    def _source(self, axis: str) -> int | None:
        """The column that an axis comes from."""
        if axis == "R12" and self._sunspots:
            has_month = "month" in self._columns or "month" in self._flags
            year = self._columns.get("year") if has_month else None
            for column in (year, self._times.date_column, self._times.month_column):
                if column is not None:
                    return column
            raise InputError(f"--sunspots needs dates, and {self.table.name} has no such column")
        timed = {"month": self._times.month_column, "UT": self._times.clock_column}
        return timed.get(axis, self._columns.get(axis))

    def values(self, batch: Batch) -> dict[str, Floats]:
        """Each axis along the batch, with NaN for an empty cell."""
        values: dict[str, Floats] = {axis: np.array([v], float) for axis, v in self._flags.items()}
        for axis, column in self.sources.items():
            if column is not None:
                values[axis] = self._axis(batch, axis, column)
                _check_range(batch, axis, column, values[axis])
        return values

    def _axis(self, batch: Batch, axis: str, column: int) -> Floats:
        if axis == "R12" and self._sunspots:
            return self._from_sunspots(batch, column, self._sunspots)
        if axis == "month":
            return self._times.month(batch, column)
        if axis == "UT":
            return self._times.UT(batch, column)
        if axis == "height":
            height = partial(spellings.height, point_is_decimal=self.table.separator != ";")
            return batch.numbers(column, height, DOUBTFUL_HEIGHT)
        parsers: dict[str, Callable[[str], float]] = {
            "lat": partial(spellings.angle, hemispheres="ns"),
            "lon": partial(spellings.angle, hemispheres="ew"),
            "local_time": dates.hours,
        }
        return batch.numbers(column, parsers.get(axis, spellings.number))

    def _from_sunspots(self, batch: Batch, column: int, sunspots: SunspotSeries) -> Floats:
        if column != self._columns.get("year"):
            year, month = self._times.year_and_month(batch, column, needs_year=True).T
        else:
            year = batch.numbers(column, spellings.number)
            if "month" in self._flags:
                month = np.full(year.shape, self._flags["month"])
            else:
                month = self._times.month(batch, self._columns["month"])
        pairs = list(zip(np.nan_to_num(year).tolist(), np.nan_to_num(month).tolist(), strict=True))
        return batch.parsed(column, lambda at: sunspots.R12(*at) if all(at) else math.nan, pairs)


def _check_range(batch: Batch, axis: str, column: int, values: Floats) -> None:
    faults, allowed = AXES[axis].faults(values), AXES[axis].allowed
    if axis == "lon":
        faults, allowed = np.abs(values) > MAX_LONGITUDE, f"±{MAX_LONGITUDE} in a file"
    if faults.any():
        problem = f"{axis} = {values[faults][0]:.10g} is outside its range: {allowed}"
        raise batch.fault(faults.argmax(), column, problem)
