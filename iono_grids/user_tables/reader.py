"""The axes' values from a table of points, batch by batch."""

import re
from collections.abc import Callable, Collection, Mapping
from contextlib import nullcontext
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any

import numpy as np

from ..axes import AXES, POSITION_AXES, SOLAR_AXES, TRANSMITTER, Axis
from ..catalogue.options import LAID_OUT, OPTION_OF, OPTIONS
from ..errors import InputError, OutsideError, held_back, inform, warn
from ..model_inputs.solar_series import SolarSeries
from ..model_inputs.translation import bundled_series, derived
from ..models.arrays import Floats
from ..models.path_loss import HIGHEST_FREQUENCY
from ..parsing.column_choices import parse_choices
from ..parsing.times import zones
from . import option_columns, places, ray_ends
from .columns import Choices, Column, Columns, are_equally_likely
from .losses import Losses
from .moments import MONTHS, TIME_AXES, Moments
from .owners import of_end, of_receiver
from .quantities import Source, check_range, quantity
from .table import Batch, PointTable, RowsError
from .titles import CERTAIN, CHOSEN

TRIAL_ROWS = 20
SKY_WAVES = 0.1, HIGHEST_FREQUENCY  # MHz


@dataclass(frozen=True)
class Settings:
    flags: Mapping[str, Any] = field(default_factory=dict)  # axes that no column need give
    columns: Choices = field(default_factory=dict)
    series: SolarSeries | None = None
    date_order: str | None = None
    time_zone: str | None = None
    bad_rows: str | None = None  # by default, the format decides

    def __post_init__(self) -> None:
        if self.bad_rows not in (None, "stop", "empty"):
            raise InputError(f'bad_rows must be "stop" or "empty", not {self.bad_rows!r}')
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
        self.settings, self.losses = settings, Losses()
        usual = table.specification.bad_rows if table.specification else "stop"
        self._leaves_empty = (settings.bad_rows or usual) == "empty"
        self.columns = Columns(table, settings.columns)
        self.first_fault: InputError | None = None
        self.reports_series = True  # unless the models read the series again, and report on it
        self.other_end: Mapping[str, Any] = {}  # a transmitter that no column gives
        self.further_check: Callable[[PointReader, Batch, Collection[str]], bool] = lambda *_: True
        self.moments = Moments(self.columns, self._flags, settings.date_order, settings.time_zone)
        # By column, a function that raises ValueError for a cell that may not stand there.
        self.cell_checks: dict[int, Callable[[str], float]] = {}
        self.used: dict[str, list[Column]] = {}  # by the axis that they give
        self.sources: dict[str, list[Source]] = {}  # the one in use, and then the other candidates
        self._limits: Mapping[str, Axis] = LAID_OUT
        self.axes: Collection[str] = ()
        self._reads_times = self.is_path = False
        self.from_series: str | None = None  # the solar axis, if the series gives it

    def offers(self, axis: str) -> bool:
        if axis in self._flags:
            return True
        if axis == "time":
            return self.moments.has_years and self.moments.has_days and "month" not in self._flags
        if axis in TRANSMITTER:
            return bool(of_end(self.columns, axis.removeprefix("tx_"), is_transmitter=True))
        if axis in OPTIONS and OPTIONS[axis].is_measurement:
            return bool(self.columns.chosen.get(axis))
        return bool(self.columns.all(axis, *("date", "time") * (axis in ("month", "UT"))))

    def adopt(self, option: str, is_stored: bool = False) -> bool:
        """Tell whether a column gives an option, by the user's choice, its title or the format."""
        if option not in self.columns.chosen and (
            choice := option_columns.choice_by_title(self.columns, option, is_stored)
        ):
            self.columns.adopt(option, choice)
            chosen = {**self.settings.columns, option: choice}
            self.settings = replace(self.settings, columns=chosen)
        is_titled = not self.table.specification and option not in self.columns.chosen
        return not is_titled and bool(self.columns.all(option))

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
        self._selection = axes, defaults, limits, is_path
        if not self.table.is_on_trial:
            self.table.reads_well = self._reads_well
        stated = self.table.specification.stated if self.table.specification else {}
        defaults = {**{axis: stated[axis] for axis in POSITION_AXES if axis in stated}, **defaults}
        self.axes, self._limits, self.is_path = axes, {**LAID_OUT, **(limits or {})}, is_path
        given = {axis: np.asarray(value, float) for axis, value in self._flags.items()}
        self._flags |= {a: d.values for a, d in derived(given, AXES.keys() & {*axes}).items()}
        self._refuse_flags_for_columns()
        wanted = [axis for axis in axes if axis not in self._flags]
        for axis in wanted:
            if axis not in TIME_AXES and (sources := self._find(axis, defaults)):
                self.sources[axis], self.used[axis] = sources, sources[0].columns
        unread = [axis for axis in wanted if axis in SOLAR_AXES and axis not in self.used]
        solar = next((axis for axis in unread if self._series or axis not in defaults), None)
        self._select_times([axis for axis in wanted if axis in TIME_AXES], solar)
        self._flags |= {a: defaults[a] for a in wanted if a in defaults and a not in self.used}
        if lacking := [a for a in wanted if a not in self.used and a not in self._flags]:
            raise self._lacks(lacking)
        self._flags = {axis: v for axis, v in self._flags.items() if axis in (*axes, "time")}

    def _refuse_flags_for_columns(self) -> None:
        flags = {axis: axis for axis in self._flags if axis in self.axes}
        flags |= {"R12": "sunspots"} if self._series and {*SOLAR_AXES} & {*self.axes} else {}
        for axis, flag in flags.items():
            roles = {"R12": SOLAR_AXES, "month": ("month", "date"), "UT": ("UT", "time", "date")}
            if found := self.columns.all(*roles.get(axis, [axis])):
                title = self.table.title(found[0].number)
                if found[0].title.role == axis and found[0].title.rank < CERTAIN:
                    raise InputError(
                        f"{self.table.name} has the column {title}, and --{flag} gives {axis} too; "
                        f"drop the flag, or give {self.table.setting('columns', f'{axis}=')}"
                    )
                inform(f"using --{flag}, whatever the column {title} holds")

    @property
    def _has_two_ends(self) -> bool:
        return "tx_height" in self.axes or "tx_height" in self.other_end

    def _find(self, axis: str, defaults: Mapping[str, float]) -> list[Source]:
        """List the ways to get an axis, with the likeliest first."""
        columns, limits = self.columns, self._limits[axis]
        needs_height = "height" in {*self.axes} - {*self._flags, *defaults}
        if self._has_two_ends and axis in ray_ends.RECEIVER + ray_ends.TRANSMITTER:
            end = ray_ends.transmitter if axis in ray_ends.TRANSMITTER else ray_ends.receiver
            return ray_ends.sources(columns, end(columns), axis)
        if axis == "bottom":
            return ray_ends.receivers_height(columns, self.sources.get("lat", [None])[0])
        if axis in TRANSMITTER or (self.is_path and axis in POSITION_AXES):
            return of_end(columns, axis.removeprefix("tx_"), axis in TRANSMITTER)
        if axis in POSITION_AXES:
            radius = places.radius_column(columns, needs_height or "bottom" in self.axes)
            found = places.angle_sources(columns, axis, radius)
            is_ray = any(LAID_OUT[other].needs_receiver for other in self.axes)
            return of_receiver(columns, axis, found) if is_ray else found
        if axis == "height":
            return self._find_height(needs_height)
        if axis in SOLAR_AXES:
            return [] if self._series else self._find_solar(axis)
        if name := OPTION_OF.get(axis):
            default = defaults.get(axis, OPTIONS[name].default)
            return option_columns.sources(columns, name, default, self.losses)
        return [quantity(column, limits, axis) for column in columns.candidates(axis)]

    def _find_height(self, is_needed: bool) -> list[Source]:
        columns, limits = self.columns, self._limits["height"]
        found = places.height_sources(columns, limits, places.radius_column(columns, is_needed))
        if not found and is_needed and "elevation" not in self.axes:  # it may be a site's height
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
        has_time = "time" in self.axes or "time" in self._flags
        found = self.moments.select(timed + [MONTHS] * bool(solar and not has_time))
        self._reads_times, dates = bool(found), found.pop(MONTHS, None) or found.get("time")
        self.used |= found
        if solar and (dates or "time" in self._flags):
            self.from_series, self.used[solar] = solar, dates or []
            self._series = self._series or bundled_series()
        elif solar and self._series:
            self.moments.explain([solar])
            raise InputError(f"--sunspots needs dates with a year, and {self.table.name} has none")

    def _lacks(self, axes: list[str]) -> InputError:
        if self.table.first_batch is None:
            return InputError(f"{self.table.name} has no usable row: it has only a header")
        if {*axes} & {*TIME_AXES, *SOLAR_AXES}:
            self.moments.explain(axes)
        is_frame = self.table.is_frame
        flags = " ".join(f"{axis}=" if is_frame else LAID_OUT[axis].flag for axis in axes)
        flags = flags.replace("--tx-lat --tx-lon", "--from")
        choices = self.table.setting("columns", ",".join(f"{axis}=TITLE" for axis in axes))
        advice = f". Name the right one with {choices}"
        advice += f", or give {flags}" * self.table.takes_axes
        if "position" in self.table.settings and "lat" in axes:
            advice += f", or give {self.table.setting('position', 'LAT,LON')}"
        return InputError(
            f"{self.table.name} has no column for {', '.join(axes)}; {self.columns.listing()}"
            + advice
        )

    @property
    def flags(self) -> Collection[str]:
        return self._flags.keys()

    @property
    def follows_series(self) -> bool:
        return self.from_series is not None

    @property
    def titles(self) -> dict[str, list[str]]:
        """List the titles of the columns that give each axis."""
        return {
            axis: [self.table.header[column.number] for column in self.used[axis]]
            for axis in (*LAID_OUT, *self.used)
            if self.used.get(axis)
        }

    def _reads_well(self, setting: str, value: str) -> bool:
        """Try a setting on the first rows. A fault in a column that it does not name is excused."""
        table, batch = self.table.on_trial(), self.table.first_batch
        pairs = parse_choices(value) if setting == "columns" else {}
        changed: Any = {**self.settings.columns, **pairs} if pairs else value
        if batch is None:
            return False
        try:
            with held_back(is_trial=True):
                trial = PointReader(table, replace(self.settings, **{setting: changed}))
                trial.other_end = self.other_end
                trial.select(*self._selection)
                rows = batch.only(np.arange(min(len(batch), TRIAL_ROWS)))
                rows.table = table
                values = trial.values(rows)
                return trial.are_sensible(values, pairs) and self.further_check(trial, rows, pairs)
        except InputError as error:
            named = [title.partition(":")[0] for title in pairs.values()]
            return bool(named) and not any(
                re.search(rf"[('\"]{re.escape(t)}[)'\"]", str(error)) for t in named
            )

    def are_sensible(self, values: Mapping[str, Floats], roles: Collection[str]) -> bool:
        """A path must have two different ends, and a frequency that the ionosphere can reflect."""
        if self.is_path and "frequency" in roles and "frequency" in values:
            middle = np.nanmedian(values["frequency"])
            if not SKY_WAVES[0] <= middle <= SKY_WAVES[1]:
                return False
        ends = {**self._flags, **self.other_end, **values}
        return not self.is_path or not all(
            np.allclose(ends.get(f"tx_{axis}", np.nan), ends[axis]) for axis in POSITION_AXES
        )

    def row_by_row(
        self, batch: Batch, read: Callable[[Batch], Mapping[str, Floats]]
    ) -> tuple[Mapping[str, Floats], Any]:
        """Apply `read`, and mark the rows that it cannot take. They are NaN, or else an error."""
        rows, found = np.arange(len(batch)), None
        bad = np.zeros(len(batch), bool)
        while found is None and rows.size:
            part = batch if rows.size == len(batch) else batch.only(rows)
            try:
                found = read(part)
            except RowsError as error:
                if not self._leaves_empty:
                    raise
                own = (
                    ""
                    if error.column is None
                    else f" in the column {self.table.title(error.column)}"
                )
                cause = f"a fault{own}, and so an empty result"
                first = str(error).removeprefix(f"{self.table.name}, ")
                self.losses.add(cause, part, error.faults, first)
                self.first_fault = self.first_fault or error
                bad[rows[error.faults]], rows = True, rows[~error.faults]
        if found is not None and not bad.any():
            return found, bad
        whole = {key: np.full(len(batch), np.nan, own.dtype) for key, own in (found or {}).items()}
        for key, values in whole.items():
            values[rows] = (found or {})[key]
        return whole, bad

    def _refuse_bad_lines(self, batch: Batch) -> None:
        bad_lines = self.table.bad_lines
        if bad_lines and (faults := np.isin(batch.lines, list(bad_lines))).any():
            place, problem = batch.place(faults.argmax()), bad_lines[batch.lines[faults.argmax()]]
            raise RowsError(f"{self.table.name}, {place}: {problem}", faults, None)

    def _read(self, batch: Batch, axis: str) -> Floats:
        """Read an axis from its likeliest source, and compare the others with it."""
        first, *rivals = self.sources[axis]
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
        self._refuse_bad_lines(batch)
        for number, check in self.cell_checks.items():
            batch.parsed(number, check)
        values: dict[str, Floats] = {a: np.array(v, float, ndmin=1) for a, v in self._flags.items()}
        values = {axis: own if own.size == 1 else own[batch.rows] for axis, own in values.items()}
        values |= {axis: self._read(batch, axis) for axis in self.sources}
        values = (self.moments.read(batch) if self._reads_times else {}) | values
        try:
            series = self._series if self.from_series else None
            with nullcontext() if self.reports_series else held_back():
                found = derived(values, AXES.keys() & {*self.axes}, series)
        except OutsideError as error:
            error.axis = self.from_series or ""
            raise self.at_its_cell(batch, error) from None
        values |= {axis: own.values for axis, own in found.items()}
        for axis in self.axes:
            if self.used.get(axis):
                check_range(batch, self._limits[axis], self.used[axis][0], values[axis])
        return {axis: values[axis] for axis in self.axes}

    def at_its_cell(self, batch: Batch, error: OutsideError) -> InputError:
        columns = self.used.get(error.axis)
        return batch.fault(error.faults, columns[0].number, error) if columns else error
