"""The axes' values from a table of points, batch by batch."""

import logging
import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Any

import numpy as np

from ..axes import AXES, LAID_OUT, POINT_OPTIONS, POSITION_AXES, SOLAR_AXES, TRANSMITTER, Axis
from ..errors import InputError, OutsideError, warn
from ..model_inputs.solar_series import SolarSeries
from ..model_inputs.translation import bundled_series, derived
from ..models.arrays import Floats
from ..parsing.times import zones
from . import places
from .columns import Choices, Column, Columns, are_equally_likely
from .moments import MONTHS, TIME_AXES, Moments
from .owners import of_end, of_receiver, warn_of_long_paths
from .quantities import Source, check_range, quantity
from .table import Batch, PointTable
from .titles import CERTAIN, CHOSEN

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Settings:
    flags: Mapping[str, Any] = field(default_factory=dict)  # axes that no column need give
    columns: Choices = field(default_factory=dict)
    series: SolarSeries | None = None
    date_order: str | None = None
    time_zone: str | None = None

    def __post_init__(self) -> None:
        if self.date_order not in (None, "dmy", "mdy"):
            raise InputError(f'date_order must be "dmy" or "mdy", not {self.date_order!r}')
        if self.time_zone is not None and zones.known(self.time_zone) is None:
            raise InputError(
                f"the time zone {self.time_zone!r} is not a name such as Europe/Berlin, nor an "
                "offset such as +02:00"
            )


class PointReader:
    """Ask what the table `offers`, `select` the axes, and then take each batch's `values`."""

    def __init__(self, table: PointTable, settings: Settings) -> None:
        self.table, self._flags, self._series = table, dict(settings.flags), settings.series
        self.columns = Columns(table, settings.columns)
        self._moments = Moments(self.columns, self._flags, settings.date_order, settings.time_zone)
        self.used: dict[str, list[Column]] = {}  # by the axis that they give
        self._sources: dict[str, list[Source]] = {}  # the one in use, and then the other candidates
        self._limits: Mapping[str, Axis] = LAID_OUT
        self._axes: Collection[str] = ()
        self._reads_times = self._is_path = False
        self._from_series: str | None = None  # the solar axis, if the series gives it

    def offers(self, axis: str) -> bool:
        if axis in self._flags:
            return True
        if axis == "time":
            return self._moments.has_years and self._moments.has_days and "month" not in self._flags
        if axis in TRANSMITTER:
            return bool(of_end(self.columns, axis.removeprefix("tx_"), is_transmitter=True))
        return bool(self.columns.all(axis, *("date", "time") * (axis in ("month", "UT"))))

    def select(
        self,
        axes: Collection[str],
        defaults: Mapping[str, float],
        limits: Mapping[str, Axis] | None = None,
        is_path: bool = False,
    ) -> None:
        """Choose the axes to read. `defaults` serve where neither a flag nor a column gives one.

        With `is_path`, lat and lon are the receiver's end of a radio path.
        """
        self._axes, self._limits, self._is_path = axes, {**LAID_OUT, **(limits or {})}, is_path
        given = {axis: np.asarray(value, float) for axis, value in self._flags.items()}
        self._flags |= {a: d.values for a, d in derived(given, AXES.keys() & {*axes}).items()}
        self._refuse_flags_for_columns()
        if is_path:
            warn_of_long_paths(self.columns)
        wanted = [axis for axis in axes if axis not in self._flags]
        for axis in wanted:
            if axis not in TIME_AXES and (sources := self._find(axis, defaults)):
                self._sources[axis], self.used[axis] = sources, sources[0].columns
        unread = [axis for axis in wanted if axis in SOLAR_AXES and axis not in self.used]
        solar = next((axis for axis in unread if self._series or axis not in defaults), None)
        self._select_times([axis for axis in wanted if axis in TIME_AXES], solar)
        self._flags |= {a: defaults[a] for a in wanted if a in defaults and a not in self.used}
        if lacking := [a for a in wanted if a not in self.used and a not in self._flags]:
            raise self._lacks(lacking)
        self._flags = {axis: v for axis, v in self._flags.items() if axis in (*axes, "time")}
        self._report()

    def _refuse_flags_for_columns(self) -> None:
        flags = {axis: axis for axis in self._flags if axis in self._axes}
        flags |= {"R12": "sunspots"} if self._series and {*SOLAR_AXES} & {*self._axes} else {}
        for axis, flag in flags.items():
            roles = {"R12": SOLAR_AXES, "month": ("month", "date"), "UT": ("UT", "time", "date")}
            if found := self.columns.all(*roles.get(axis, [axis])):
                title = self.table.title(found[0].number)
                if found[0].title.role == axis and found[0].title.rank < CERTAIN:
                    raise InputError(
                        f"{self.table.name} has the column {title}, and --{flag} gives {axis} too; "
                        f"drop the flag, or give {self.table.setting('columns', f'{axis}=')}"
                    )
                log.info(f"using --{flag}, whatever the column {title} holds")

    def _find(self, axis: str, defaults: Collection[str]) -> list[Source]:
        """List the ways to get an axis, with the likeliest first."""
        columns, limits = self.columns, self._limits[axis]
        needs_height = "height" in {*self._axes} - {*self._flags, *defaults}
        if axis in TRANSMITTER or (self._is_path and axis in POSITION_AXES):
            return of_end(columns, axis.removeprefix("tx_"), axis in TRANSMITTER)
        if axis in POSITION_AXES:
            found = places.angle_sources(columns, axis, places.radius_column(columns, needs_height))
            is_ray = any(LAID_OUT[other].needs_receiver for other in self._axes)
            return of_receiver(columns, axis, found) if is_ray else found
        if axis == "height":
            return self._find_height(needs_height)
        if axis in SOLAR_AXES:
            return [] if self._series else self._find_solar(axis)
        role = next((name for name, own in POINT_OPTIONS.items() if own.name == axis), axis)
        return [quantity(column, limits, role) for column in columns.candidates(role)]

    def _find_height(self, is_needed: bool) -> list[Source]:
        columns, limits = self.columns, self._limits["height"]
        found = places.height_sources(columns, limits, places.radius_column(columns, is_needed))
        if not found and is_needed and "elevation" not in self._axes:  # it may be a site's height
            unitless = [
                c._replace(title=c.title._replace(scale=None))
                for c in columns.candidates("elevation")
            ]
            return [quantity(column, limits, "height") for column in unitless[:1]]
        if found and not is_needed:
            number, title = found[0].columns[0]
            if (
                title.rank >= CERTAIN
                or (title.role != "height" and title.rank != CHOSEN)
                or title.scale is None
            ):
                advice = self.table.choice("height", number)
                warn(f"the column {self.table.title(number)} is not used; to use it, give {advice}")
                return []
        return found

    def _find_solar(self, axis: str) -> list[Source]:
        def converted(source: Source, role: str) -> Source:
            def read(batch: Batch) -> Floats:
                values = source.read(batch)
                return values if role == axis else derived({role: values}, [axis])[axis].values

            return source._replace(read=read, tolerance=1)

        chosen = [role for role in SOLAR_AXES if self.columns.chosen.get(role)]
        found = [
            converted(quantity(column, AXES[role], role, tier), role)
            for tier, role in enumerate(chosen or SOLAR_AXES)
            for column in self.columns.candidates(role)
        ]
        if found and not chosen:
            (number, title), table = found[0].columns[0], self.table
            is_ours = table.header[number].strip().upper() in SOLAR_AXES
            if not is_ours and not title.words & {"smoothed", "12"}:
                advice = table.setting("columns", ",".join(f"{role}=" for role in SOLAR_AXES))
                warn(
                    f"the column {table.title(number)} is used as {title.role}, the 12-month "
                    f"{AXES[title.role].attrs['long_name']}. A daily value or a version 2 sunspot "
                    f"number gives a wrong result; to take R12 from the dates, give {advice}"
                )
        return found

    def _select_times(self, timed: list[str], solar: str | None) -> None:
        has_time = "time" in self._axes or "time" in self._flags
        found = self._moments.select(timed + [MONTHS] * bool(solar and not has_time))
        self._reads_times, dates = bool(found), found.pop(MONTHS, None) or found.get("time")
        self.used |= found
        if solar and (dates or "time" in self._flags):
            self._from_series, self.used[solar] = solar, dates or []
            self._series = self._series or bundled_series()
        elif solar and self._series:
            self._moments.explain([solar])
            raise InputError(f"--sunspots needs dates with a year, and {self.table.name} has none")

    def _lacks(self, axes: list[str]) -> InputError:
        if self.table.first_batch is None:
            return InputError(f"{self.table.name} has no usable row: it has only a header")
        if {*axes} & {*TIME_AXES, *SOLAR_AXES}:
            self._moments.explain(axes)
        is_frame = self.table.is_frame
        flags = " ".join(f"{axis}=" if is_frame else LAID_OUT[axis].flag for axis in axes)
        flags = flags.replace("--tx-lat --tx-lon", "--from")
        choices = self.table.setting("columns", ",".join(f"{axis}=TITLE" for axis in axes))
        advice = f". Name the right one with {choices}, or give {flags}" * self.table.takes_settings
        return InputError(
            f"{self.table.name} has no column for {', '.join(axes)}; {self.columns.listing()}"
            + advice
        )

    @property
    def follows_series(self) -> bool:
        return self._from_series is not None

    @property
    def titles(self) -> dict[str, list[str]]:
        """List the titles of the columns that give each axis."""
        return {
            axis: [self.table.header[column.number] for column in self.used[axis]]
            for axis in LAID_OUT
            if self.used.get(axis)
        }

    def _report(self) -> None:
        table, parts = self.table, []
        for axis, titles in self.titles.items():
            origin = " and ".join(repr(title.strip()) for title in titles)
            if axis == self._from_series:
                origin = f"the solar series at {origin}"
            elif self.used[axis][0].number == table.geometry.get(axis):
                origin = "the geometry"
            parts.append(f"{axis} from {origin}")
        log.info(f"reading {', '.join(parts) or 'no axis from the columns'}")
        for number, title in dict.fromkeys(c for columns in self.used.values() for c in columns):
            if title.unknown:
                role = "height" if title.role == "altitude" else title.role
                warn(
                    f"the column {table.title(number)} is read as {role}, although we do not know "
                    f"the word {title.unknown[0]!r} in its title; to confirm that, give "
                    f"{self.columns.preference(Column(number, title))}"
                )

    def _read(self, batch: Batch, axis: str) -> Floats:
        """Read an axis from its likeliest source, and compare the others with it."""
        first, *rivals = self._sources[axis]
        read, period = cache(lambda: first.read(batch)), self._limits[axis].period
        for rival in rivals:
            used, other = first.columns[0], rival.columns[0]
            try:
                apart = rival.read(batch) - read()
                apart = (apart + period / 2) % period - period / 2 if period else apart
                differs = np.abs(apart) > max(first.tolerance, rival.tolerance)
            except InputError:  # its unit is not known, or it holds something else
                differs = np.ones(len(batch), bool)
            if differs.any() and self.table.is_news(used, other):
                is_tie = first.tier == rival.tier and are_equally_likely(used.title, other.title)
                where = f" on {batch.place(differs.argmax())}"
                self.columns.disagree(axis, used, other, is_tie, where)
        return read()

    def values(self, batch: Batch) -> dict[str, Floats]:
        """Read each axis along the batch, with NaN for an empty cell."""
        values: dict[str, Floats] = {a: np.array(v, float, ndmin=1) for a, v in self._flags.items()}
        values |= {axis: self._read(batch, axis) for axis in self._sources}
        values = (self._moments.read(batch) if self._reads_times else {}) | values
        try:
            series = self._series if self._from_series else None
            found = derived(values, AXES.keys() & {*self._axes}, series)
        except OutsideError as error:
            error.axis = self._from_series or ""
            raise self.at_its_cell(batch, error) from None
        values |= {axis: own.values for axis, own in found.items()}
        for axis in self._axes:
            if self.used.get(axis):
                check_range(batch, self._limits[axis], self.used[axis][0], values[axis])
        return {axis: values[axis] for axis in self._axes}

    def first_row(self, batch: Batch, values: Mapping[str, Floats]) -> str:
        """Log the first complete row as it was understood, and return that text."""
        row = int(np.argmin(np.broadcast_to(np.isnan(sum(values.values())), len(batch))))
        order = sorted(
            values,
            key=lambda a: (
                a not in TIME_AXES,
                a not in {*POSITION_AXES, *TRANSMITTER},
                a in SOLAR_AXES,
            ),
        )
        numbers = {axis: float(np.broadcast_to(values[axis], len(batch))[row]) for axis in order}
        numbers |= {a: float(f"{numbers[a]:.3g}") for a in SOLAR_AXES if a in numbers}
        numbers |= (
            {"time": round(numbers["time"])} if np.isfinite(numbers.get("time", np.nan)) else {}
        )
        parts = [LAID_OUT[axis].describe(v) for axis, v in numbers.items() if not np.isnan(v)]
        text = re.sub(r"°(?=[NSEW])", "° ", ", ".join(parts).replace(" = ", " "))
        log.info(f"{batch.place(row)} is read as {text}")
        return text

    def at_its_cell(self, batch: Batch, error: OutsideError) -> InputError:
        columns = self.used.get(error.axis)
        return batch.fault(error.index, columns[0].number, error) if columns else error
