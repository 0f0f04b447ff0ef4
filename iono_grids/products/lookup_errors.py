"""Measure the error of lookup between a product's nodes, on a small seeded sample."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import xarray as xr

from ..axes import AXES, as_numbers
from ..catalogue import VARIABLES
from ..errors import held_back
from ..evaluation.plan import Plan
from ..interpolation import reliability
from ..interpolation.reliability import Measured
from ..interpolation.rulers import Ruler, blend
from ..models.arrays import Floats

SAMPLES = 400  # for each axis


def _rounded(value: float) -> float:
    """Two digits are the same on every machine. Less than this is the rounding of float32."""
    return float(f"{value:.2g}") if value > 1e-3 else 0.0


def _measured(
    name: str, unit: str, axis: str, values: Floats, fraction: Floats, gap: float
) -> Measured:
    low, high, true = values
    error = np.abs(blend(name, axis, low, high, fraction) - true).astype(float)
    if cycle := VARIABLES[name].cycle:
        error = np.minimum(error, np.abs(cycle[1] - error))
    if unit == reliability.RELATIVE:
        error = np.divide(100 * error, np.abs(true), out=error * np.nan, where=true != 0)
    known = error[np.isfinite(error)]
    median, p99 = np.percentile(known, [50, 99]) if known.size else (0, 0)
    return Measured(_rounded(median), _rounded(p99), unit, float(np.ceil(gap * 1e6) / 1e6))


def measure(plan: Plan, options: Mapping[str, Any]) -> dict[str, dict[str, Measured]]:
    """Give each variable's error for each axis, halfway between that axis's nodes.

    The other axes stay on their nodes, so that each error is that of one axis.
    """
    nodes = {str(dim): as_numbers(plan.layout.coords[dim].values) for dim in plan.layout.sizes}
    rng, errors = np.random.default_rng(0), dict[str, dict[str, Measured]]()
    rulers = {a: Ruler(a, own) for a, own in nodes.items() if own.size > 1 and not AXES[a].whole}
    cells = {axis: own.middles() for axis, own in rulers.items() if own.size > 1}
    cells = {axis: found for axis, found in cells.items() if found[0].size}
    # The points lie along (the axis that is tried, its lower node, upper node or middle, sample).
    shape = len(cells), 3, SAMPLES
    points = {a: rng.choice(own, (shape[0], 1, SAMPLES)).repeat(3, 1) for a, own in nodes.items()}
    fractions = {}
    for number, (axis, (middles, _)) in enumerate(cells.items()):
        between = rng.choice(middles, SAMPLES)
        low, high, fractions[axis] = rulers[axis].bracket(between)
        points[axis][number] = nodes[axis][low], nodes[axis][high], between
    if not cells:
        return {name: {} for name in plan.variables}
    at = {a: xr.DataArray(AXES[a].typed(own.ravel()), dims="point") for a, own in points.items()}
    with held_back(is_trial=True):
        sample = Plan(list(plan.variables), {**options, **at}, tables_of=plan)
    sample.provenance = {k: own._replace(cautions={}) for k, own in sample.provenance.items()}
    for name, values in sample.computed().items():
        unit, values = reliability.unit_of_error(plan.variables[name].units), values.reshape(shape)
        errors[name] = {
            axis: _measured(name, unit, axis, values[number], fractions[axis], gap)
            for number, (axis, (_, gap)) in enumerate(cells.items())
            if axis in plan.dims(name)
        }
    return errors
