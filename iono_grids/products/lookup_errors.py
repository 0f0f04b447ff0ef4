"""Measure the error of lookup between a product's nodes, on a small seeded sample."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
import xarray as xr

from ..axes import AXES, as_numbers
from ..catalogue import VARIABLES
from ..errors import held_back
from ..evaluation.plan import Plan
from ..interpolation import reliability
from ..interpolation.reliability import Measured
from ..interpolation.rulers import Ruler, blend
from ..models.arrays import Bracket, Floats

SAMPLES = 400  # for each axis


def _rounded(value: float) -> float:
    """Two digits are the same on every machine. Less than this is the rounding of float32."""
    return float(f"{value:.2g}") if value > 1e-3 else 0.0


class _Trial(NamedTuple):
    """Values along one axis, and the nodes that lookup blends for each."""

    values: Floats
    places: list[Bracket]  # one, or one on each side of a gap in time
    weight: Floats  # of the last
    widest_gap: float


def _trial(ruler: Ruler, rng: np.random.Generator) -> _Trial:
    values, gap = ruler.sample(rng, SAMPLES)
    if sides := ruler.sides(values):
        return _Trial(values, [sides.before, sides.after], sides.weight, gap)
    return _Trial(values, [ruler.bracket(values)], np.zeros(values.size), gap)


def _measured(name: str, unit: str, axis: str, trial: _Trial, found: Floats) -> Measured:
    """`found` holds the model at the trial's values, and then at each place's two nodes."""
    true, *ends = found
    pairs = zip(ends[::2], ends[1::2], trial.places, strict=True)
    sides = [blend(name, axis, low, high, place.fraction) for low, high, place in pairs]
    error = np.abs(blend(name, axis, sides[0], sides[-1], trial.weight) - true).astype(float)
    if cycle := VARIABLES[name].cycle:
        error = np.minimum(error, np.abs(cycle[1] - error))
    if unit == reliability.RELATIVE:
        error = np.divide(100 * error, np.abs(true), out=error * np.nan, where=true != 0)
    known = error[np.isfinite(error)]
    median, p99 = np.percentile(known, [50, 99]) if known.size else (0, 0)
    return Measured(
        _rounded(median), _rounded(p99), unit, float(np.ceil(trial.widest_gap * 1e6) / 1e6)
    )


def measure(plan: Plan, options: Mapping[str, Any]) -> dict[str, dict[str, Measured]]:
    """Give each variable's error for each axis, at random places between that axis's nodes.

    The other axes stay on their nodes, so that each error is that of one axis.
    """
    nodes = {str(dim): as_numbers(plan.layout.coords[dim].values) for dim in plan.layout.sizes}
    rng = np.random.default_rng(0)
    rulers = {a: Ruler(a, own) for a, own in nodes.items() if own.size > 1 and not AXES[a].whole}
    trials = {axis: _trial(own, rng) for axis, own in rulers.items() if own.size > 1}
    trials = {axis: trial for axis, trial in trials.items() if trial.values.size}
    errors: dict[str, dict[str, Measured]] = {name: {} for name in plan.variables}
    if not trials:
        return errors
    rows: list[dict[str, Floats]] = []  # each has as many points as a trial has values
    row_numbers = {}
    for axis, trial in trials.items():
        others = {a: rng.choice(own, SAMPLES) for a, own in nodes.items()}
        ends = [nodes[axis][end] for place in trial.places for end in (place.low, place.high)]
        row_numbers[axis] = slice(len(rows), len(rows) + 1 + len(ends))
        rows += [others | {axis: own} for own in (trial.values, *ends)]
    points = {axis: np.concatenate([row[axis] for row in rows]) for axis in nodes}
    at = {axis: xr.DataArray(AXES[axis].typed(own), dims="point") for axis, own in points.items()}
    with held_back(is_trial=True):
        sample = Plan(list(plan.variables), {**options, **at}, tables_of=plan)
    sample.drop_cautions()
    for name, values in sample.computed().items():
        unit = reliability.unit_of_error(plan.variables[name].units)
        for axis in (axis for axis in trials if axis in plan.dims(name)):
            found = values.reshape(-1, SAMPLES)[row_numbers[axis]]
            errors[name][axis] = _measured(name, unit, axis, trials[axis], found)
    return errors
