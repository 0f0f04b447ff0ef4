"""A checked request for variables, which can evaluate any window of them with NumPy."""

from collections.abc import Hashable, Mapping, Sequence
from contextlib import nullcontext
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any, Self

import numpy as np
import xarray as xr

from ..axes import POSITION_AXES
from ..catalogue.entries import Credit, Loaded, Table, Wanted
from ..catalogue.families.sounding_corrections import CORRECTED
from ..catalogue.options import LAID_OUT
from ..catalogue.records import InputFile, input_files
from ..errors import warn
from ..models import calendar
from ..models.arrays import Floats
from . import blocks
from .evaluator import Evaluation
from .layout import Window
from .memo import LatestMemos, Memo
from .request import Request
from .threads import in_threads, single_threaded_blas
from .uncorrected import Uncorrected

if TYPE_CHECKING:
    from .sounding_fit import Assimilation

HIGHEST_PHYSICAL_R12 = 250  # here the maps' straight line lifts the F2 peak to 1,000 km


class Plan(Request):
    """Holds all that evaluation needs, tables included, so a worker needs no file."""

    def __init__(
        self,
        names: Sequence[str],
        arguments: Mapping[str, Any],
        keep_single_values: bool = False,
        before: str | None = None,
        stored: Mapping[str, xr.DataArray] | None = None,
        tables_of: "Plan | None" = None,
    ) -> None:
        """With `tables_of`, the user's files are not read again, since they may have changed."""
        super().__init__(names, arguments, keep_single_values, before, stored)
        self._stand_ins = _stand_ins_for_nan(self.layout.values)
        self.soundings: Assimilation | None = None
        tables = {k: v for name in self.steps for k, v in self.catalogue.tables(name).items()}
        self.constants = dict(self.single_values)
        if tables_of:
            self.constants = dict(tables_of.constants)
            tables = {name: table for name, table in tables.items() if table.is_by_time}
        wanted = Wanted(
            self.all_options, self._months, self._fit_soundings, self._times, self._before, tables
        )
        credits = self.indices.credits | self._load_tables(tables, wanted)
        self.provenance = {name: self.catalogue.provenance(name, credits) for name in names}
        self.files: list[InputFile] = (
            tables_of.files if tables_of else input_files(self.used_options)
        )
        self.users_tables = {name: table.options for name, table in tables.items() if table.options}
        self._is_unphysical = self._warn_of_high_cap()
        self._by_position = LatestMemos()

    def _warn_of_high_cap(self) -> bool:
        cap = self.options.get("r12_cap", 0)
        if (
            cap <= HIGHEST_PHYSICAL_R12
            or not (self.layout.values["R12"] > HIGHEST_PHYSICAL_R12).any()
        ):
            return False
        warn(
            f"r12_cap = {cap:g} extends the F2 maps past R12 = {HIGHEST_PHYSICAL_R12}, where they "
            "stop being physical: foF2 may be negative, and what follows from it absurd or NaN"
        )
        return True

    def _load_tables(self, tables: Mapping[str, Table], wanted: Wanted) -> dict[str, Credit]:
        """Add the tables to the constants, and give the credits that depend on their content."""
        credits = {}
        for name, table in tables.items():
            asks = table.options or table.is_by_tables
            self.constants[name] = found = table.load(wanted) if asks else table.load()
            if isinstance(found, Loaded):
                self.constants[name], credits[name] = found
        return credits

    def _before(self, option: str, names: Sequence[str], before: str = "") -> Uncorrected:
        R12 = None if "R12" in self.indices.dated else self.layout.values.get("R12")
        return Uncorrected(planned_before, self.all_options, R12, option, names, before)

    def _fit_soundings(self) -> "Assimilation":
        from .sounding_fit import assimilated  # it imports the seldom needed readers of tables

        if self.soundings is None:
            self.soundings = assimilated(self.all_options, self._before("soundings", CORRECTED))
            self.soundings.warn_of_losses()
            self.soundings.warn_if_far(self.layout.values["time"])
        return self.soundings

    def __getstate__(self) -> dict[str, Any]:
        """A worker needs the soundings' corrections, but not the rows that they come from."""
        return super().__getstate__() | {"soundings": None}

    def _times(self) -> Floats:
        return np.unique(self.axis_values("time", {}))

    def _months(self) -> list[int]:
        """Those whose coefficients are needed."""
        if "time" in self.layout.values:
            low, high, _ = calendar.months_around(calendar.month(self.axis_values("time", {})))
            months = np.flatnonzero(np.bincount(np.append(low, high))) + 1
        else:
            months = np.unique(
                self.axis_values("month", {}) if "month" in self.layout.values else ()
            )
        return [int(month) for month in months] or [1]

    def picked(self, name: str, indices: Mapping[Hashable, xr.Variable]) -> Self:
        """A plan for one variable at some of its nodes."""
        plan = object.__new__(type(self))
        vars(plan).update(vars(self))
        plan.variables, plan.layout = (
            {name: self.variables[name]},
            self.layout.picked(self.axes(name), indices),
        )
        plan._by_position = LatestMemos()
        return plan

    @property
    def editions(self) -> dict[str, int]:
        return {key: n for own in self.provenance.values() for key, n in own.editions.items()}

    def axis_values(self, axis: str, window: Window) -> Floats:
        """An axis as the models take it: wrapped, and with a valid value in place of NaN."""
        values = self.layout.cut(axis, window)
        if axis in self._stand_ins:
            values = np.where(np.isnan(values), self._stand_ins[axis], values)
        return LAID_OUT[axis].wrap(values)

    @cached_property
    def position_steps(self) -> list[str]:
        """The steps that depend on position alone, and so serve every month and hour."""
        return [name for name in self.steps if POSITION_AXES.issuperset(self.axes(name))]

    def evaluate(
        self, names: Sequence[str], window: Window, memos: Mapping[str, Memo] | None = None
    ) -> dict[str, Floats]:
        """The variables' float32 values in a window. `memos` hold the steps that calls share."""
        if memos is None:
            memo = self._by_position.recall([window.get(dim) for dim in self.position_dims])
            memos = dict.fromkeys(self.position_steps, memo)
        evaluation = Evaluation(
            self.steps,
            self.constants,
            lambda axis: self.axis_values(axis, window),
            memos,
        )
        quiet = np.errstate(all="ignore") if self._is_unphysical else nullcontext()
        with single_threaded_blas(), quiet:
            cautions = {k: v for name in names for k, v in self.provenance[name].cautions.items()}
            for step, message in cautions.items():
                if (self._finish(step, evaluation.value(step), window) > 0).any():
                    warn(message)
            return {name: self._finish(name, evaluation.value(name), window) for name in names}

    def value(self, step: str) -> Any:
        """What a step computes for the whole request, as the models pass it on."""
        given = partial(self.axis_values, window={})
        with single_threaded_blas():
            return Evaluation(self.steps, self.constants, given, {}).value(step)

    def drop_cautions(self) -> None:
        """Nobody asked for the points of a trial or a fit, so nobody is warned of them."""
        self.provenance = {k: own._replace(cautions={}) for k, own in self.provenance.items()}

    def evaluate_in_pieces(self, names: Sequence[str], window: Window) -> dict[str, Floats]:
        """The same for a window of any size, which names each of the variables' dimensions."""
        sizes = {dim: part.stop - part.start for dim, part in window.items()}
        lengths = blocks.piece_lengths(self, sizes, names)
        if lengths == sizes:
            return self.evaluate(names, window)
        arrays: dict[str, Floats] = {n: np.empty([*sizes.values()], np.float32) for n in names}
        for piece in blocks.windows(sizes, lengths, self.position_dims):
            starts = {dim: part.start for dim, part in window.items()}
            moved = {d: slice(starts[d] + p.start, starts[d] + p.stop) for d, p in piece.items()}
            for name, values in self.evaluate(names, moved).items():
                arrays[name][tuple(piece.values())] = values
        return arrays

    def computed(self) -> dict[str, Floats]:
        """Every value of each variable, computed on this machine's cores."""
        arrays: dict[str, Floats] = {n: np.empty(self.shape(n), np.float32) for n in self.variables}

        def fill(job: tuple[list[str], Window]) -> None:
            names, window = job
            for name, values in self.evaluate(names, window).items():
                arrays[name][tuple(window.values())] = values

        for dims, names in blocks.groups(self).items():
            sizes = {dim: self.layout.sizes[dim] for dim in dims}
            lengths = blocks.piece_lengths(self, sizes, names)
            windows = blocks.windows(sizes, lengths, self.position_dims)
            for _ in in_threads(fill, ((names, window) for window in windows)):
                pass
        return arrays

    def _finish(self, name: str, values: Floats, window: Window) -> Floats:
        """A model's result on its own dimensions, with NaN where an axis has NaN."""
        sizes, dims = self.layout.sizes, self.dims(name)
        shape = [
            len(range(n)[window.get(d, slice(None))]) if d in dims else 1 for d, n in sizes.items()
        ]
        result = np.asarray(values, np.float32)
        if result.shape != tuple(shape):
            result = np.broadcast_to(result, shape).copy()
        for axis in self._stand_ins.keys() & self.axes(name):
            result = np.where(np.isnan(self.layout.cut(axis, window)), np.float32("nan"), result)
        return result.reshape([size for size, dim in zip(shape, sizes, strict=True) if dim in dims])


def planned_before(names: Sequence[str], arguments: Mapping[str, Any], before: str) -> Plan:
    return Plan(names, arguments, before=before)


def _stand_ins_for_nan(axes: Mapping[str, Floats]) -> dict[str, float]:
    stand_ins = {}
    for name, values in axes.items():
        gaps = np.isnan(values)
        if gaps.any():
            usual = max(LAID_OUT[name].low, 1.0)
            stand_ins[name] = usual if gaps.all() else float(values[~gaps][0])
    return stand_ins
