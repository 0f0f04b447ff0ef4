"""The axes' values from a table of points, batch by batch."""

import logging
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import numpy as np

from ..axes import AXES, Axis
from ..errors import InputError, OutsideError, warn
from ..interpolation.translation import TRANSLATIONS, bundled_series, calendar_months
from ..models import sun
from ..models.arrays import Floats
from ..readers import dates, spellings
from ..readers.solar_series import SolarSeries
from .batches import Batch, PointTable
from .columns import Column, Columns
from .names import SURE
from .places import Angle
from .time_columns import TIME_AXES, TimeColumns
from .time_reader import MONTHS

log = logging.getLogger(__name__)

MAX_LONGITUDE = 720  # past two turns it is a code for "missing", or metres
DOUBTFUL_HEIGHT = r"\.\d{3}\b"  # the point may group thousands
SOLAR = ("R12", "F107")


@dataclass(frozen=True)
class Settings:
    flags: Mapping[str, Any] = field(default_factory=dict)  # axes that no column need give
    columns: Mapping[str, str | None] = field(default_factory=dict)
    series: SolarSeries | None = None
    date_order: str | None = None


class PointReader:
    """Ask what the table `offers`, `select` the axes, then take each batch's `values`."""

    def __init__(self, table: PointTable, settings: Settings) -> None:
        self.table, self._flags, self._series = table, dict(settings.flags), settings.series
        self._columns = Columns(table, settings.columns)
        self._times = TimeColumns(self._columns, self._flags, settings.date_order)
        self._sources: dict[str, list[int]] = {}
        self._readers: dict[str, Callable[[Batch], Floats]] = {}
        self._limits: Mapping[str, Axis] = {}
        self._timed: dict[str, list[int]] = {}
        self._axes: Collection[str] = ()
        self._solar_axis: str | None = None  # which the series gives

    def offers(self, axis: str) -> bool:
        if axis in self._flags:
            return True
        if axis == "time":
            return self._times.has_years and self._times.has_days and "month" not in self._flags
        if axis in ("month", "UT"):
            return bool(self._columns.all(axis, "date", "time"))
        return bool(self._columns.all(axis))

    def select(
        self,
        axes: Collection[str],
        defaults: Mapping[str, float],
        limits: Mapping[str, Axis] | None = None,
    ) -> None:
        """`defaults` serve where neither a flag nor a column gives an axis."""
        self._limits = limits or {}
        self._translate_flags(axes)
        self._refuse_flags_for_columns(axes)
        wanted = [axis for axis in axes if axis not in self._flags]
        for axis in wanted:
            if axis not in TIME_AXES:
                self._find(axis, axis in defaults)
        timed = [axis for axis in wanted if axis in TIME_AXES]
        for axis in (axis for axis in SOLAR if axis in wanted and axis not in self._sources):
            if self._series or axis not in defaults:
                self._solar_axis = axis
                timed += [] if "time" in axes or "time" in self._flags else [MONTHS]
        self._select_times(timed)
        self._flags |= {a: defaults[a] for a in wanted if a in defaults and a not in self._sources}
        if lacking := [a for a in wanted if a not in self._sources and a not in self._flags]:
            raise self._lacks(lacking)
        self._flags = {
            axis: value for axis, value in self._flags.items() if axis in (*axes, "time")
        }
        self._axes = axes
        self._report()

    def _translate_flags(self, axes: Collection[str]) -> None:
        for axis in {*axes} & TRANSLATIONS.keys() - self._flags.keys():
            source, convert = TRANSLATIONS[axis]
            if source in self._flags:
                self._flags[axis] = convert(np.asarray(self._flags[source], float))

    def _refuse_flags_for_columns(self, axes: Collection[str]) -> None:
        flags = {axis: axis for axis in self._flags if axis in axes}
        flags |= {"R12": "sunspots"} if self._series and {*SOLAR} & {*axes} else {}
        for axis, flag in flags.items():
            roles = {"R12": SOLAR, "month": ("month", "date"), "UT": ("UT", "time", "date")}
            for column in self._columns.all(*roles.get(axis, [axis]))[:1]:
                title = self.table.title(column.number)
                if column.name.role == axis and column.name.rank < SURE:
                    raise InputError(
                        f"{self.table.name} has the column {title}, and --{flag} gives {axis} too; "
                        "drop one of them"
                    )
                log.info(f"using --{flag}, whatever the column {title} holds")

    def _find(self, axis: str, has_default: bool) -> None:
        if axis in ("lat", "lon"):
            angle = Angle(self._columns, axis)
            if angle.numbers:
                self._sources[axis], self._readers[axis] = angle.numbers, angle.values
            return
        column = self._columns.best(*(("height", "altitude", "z") if axis == "height" else [axis]))
        if axis in SOLAR:
            column = (
                None if self._series else self._columns.best("R12") or self._columns.best("F107")
            )
        if axis == "height" and column is None and not has_default:
            column = self._columns.best("elevation")
            column = column and Column(column.number, column.name._replace(scale=None))
        if column is None:
            return
        title, is_sure = (
            self.table.title(column.number),
            column.name.role == axis and column.name.rank < SURE,
        )
        if has_default and not is_sure and axis == "height":
            warn(f"the column {title} is not used; to use it, give --columns height={title}")
            return
        if column.name.scale is None:
            raise InputError(
                f"{self.table.name}: the column {title} may give {axis}, but in what unit? Put the "
                f"unit in its title, or give --columns {axis}={title}:km or {axis}={title}:m"
            )
        self._sources[axis], self._readers[axis] = (
            [column.number],
            partial(self._read, axis, column),
        )

    def _read(self, axis: str, column: Column, batch: Batch) -> Floats:
        scale = column.name.scale or 1.0
        if axis == "height":
            parse = partial(spellings.height, point_is_decimal=self.table.point_is_decimal)
            doubtful = "" if self.table.point_is_decimal else DOUBTFUL_HEIGHT
            return scale * batch.numbers(
                column.number, parse if scale == 1 else spellings.number, doubtful
            )
        values = scale * batch.numbers(
            column.number, dates.hours if axis == "local_time" else spellings.number
        )
        if axis in SOLAR and column.name.role != axis:
            _check_range(batch, AXES[column.name.role], column.number, values)
            return TRANSLATIONS[axis][1](values)
        return values

    def _select_times(self, timed: list[str]) -> None:
        found = self._times.select(timed)
        if not all(found.values()):
            found = self._times.select([axis for axis, numbers in found.items() if numbers])
        self._timed = found
        self._sources |= {axis: numbers for axis, numbers in found.items() if axis != MONTHS}
        dates_ = found.get(MONTHS) or found.get("time")
        if self._solar_axis and (dates_ or "time" in self._flags):
            self._sources[self._solar_axis] = dates_ or []
            self._series = self._series or bundled_series()
        elif self._solar_axis and self._series:
            raise InputError(f"--sunspots needs dates with a year, and {self.table.name} has none")

    def _lacks(self, axes: list[str]) -> InputError:
        flags = " ".join(f"--{axis.replace('_', '-')}" for axis in axes)
        choices = ",".join(f"{axis}=TITLE" for axis in axes)
        return InputError(
            f"{self.table.name} has no column for {', '.join(axes)}; {self._columns.listing()}. "
            f"Name the right one with --columns {choices}, or give {flags}"
        )

    def _report(self) -> None:
        parts = []
        for axis in (axis for axis in AXES if self._sources.get(axis)):
            titles = " and ".join(map(self.table.title, self._sources[axis]))
            if axis == self._solar_axis:
                titles = f"the solar series at {titles}"
            elif self._sources[axis][0] == self.table.geometry.get(axis):
                titles = "the geometry"
            parts.append(f"{axis} from {titles}")
        log.info(f"reading {', '.join(parts) or 'no axis from the columns'}")

    def values(self, batch: Batch) -> dict[str, Floats]:
        """Each axis along the batch, with NaN for an empty cell."""
        values: dict[str, Floats] = {a: np.array(v, float, ndmin=1) for a, v in self._flags.items()}
        values |= {axis: read(batch) for axis, read in self._readers.items()}
        values |= self._times.reader().values(batch) if self._timed else {}
        for axis in self._sources.keys() & values.keys():
            _check_range(
                batch, self._limits.get(axis, AXES[axis]), self._sources[axis][0], values[axis]
            )
        if self._solar_axis in self._sources and self._series:
            try:
                if "time" in self._axes:
                    R12 = self._series.at(values["time"])[0]
                else:
                    months = values[MONTHS] if MONTHS in values else calendar_months(values["time"])
                    R12 = self._series.by_month(months)[0]
            except OutsideError as error:
                error.axis = self._solar_axis
                raise self.at_its_cell(batch, error) from None
            values[self._solar_axis] = R12 if self._solar_axis == "R12" else sun.solar_flux(R12)
        return {axis: values[axis] for axis in self._axes}

    def at_its_cell(self, batch: Batch, error: OutsideError) -> InputError:
        numbers = self._sources.get(error.axis)
        return batch.fault(error.index, numbers[0], error) if numbers else error


def _check_range(batch: Batch, axis: Axis, column: int, values: Floats) -> None:
    faults, allowed = axis.faults(values), axis.allowed
    if axis.name == "lon":
        faults, allowed = np.abs(values) > MAX_LONGITUDE, f"±{MAX_LONGITUDE} in a file"
    if faults.any():
        problem = f"{axis.name} = {axis.label(values[faults][0])} is outside its range: {allowed}"
        raise batch.fault(faults.argmax(), column, problem)
