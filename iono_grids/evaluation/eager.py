"""A plan as NumPy arrays, computed on this machine's cores."""

from collections.abc import Hashable, Mapping

import numpy as np
import xarray as xr

from ..models.arrays import Floats
from . import blocks
from .layout import Window
from .plan import Plan
from .threads import in_threads


def computed_arrays(plan: Plan) -> dict[str, Floats]:
    arrays: dict[str, Floats] = {n: np.empty(plan.shape(n), np.float32) for n in plan.variables}

    def fill(job: tuple[list[str], Window]) -> None:
        names, window = job
        for name, values in plan.evaluate(names, window).items():
            arrays[name][tuple(window.values())] = values

    for dims, names in blocks.groups(plan).items():
        sizes = {dim: plan.layout.sizes[dim] for dim in dims}
        lengths = blocks.fitted(plan, sizes, blocks.piece_size(plan, names), names)
        windows = blocks.windows(sizes, lengths, plan.position_dims)
        for _ in in_threads(fill, ((names, window) for window in windows)):
            pass
    return arrays


def computed_at(plan: Plan, name: str, indices: Mapping[Hashable, xr.Variable]) -> xr.Variable:
    """A variable at some nodes only, with an index for each of its dimensions."""
    picked = plan.picked(name, indices)
    if 0 in picked.shape(name):
        return xr.Variable(picked.dims(name), np.empty(picked.shape(name), np.float32))
    return xr.Variable(picked.dims(name), computed_arrays(picked)[name])
