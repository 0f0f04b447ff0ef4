"""A recipe as a dataset whose values are computed when they are indexed."""

import os
from collections.abc import Hashable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr
from xarray.backends import BackendArray
from xarray.core import indexing

from ..errors import InputError
from ..evaluation import blocks
from ..evaluation.plan import Plan
from ..interpolation.cells import ON_DEMAND
from ..models.arrays import Floats, Ints
from ..storage.opening import open_product
from .job import Job, rounded
from .recipe import load_recipe, standard_recipes


class _Unbuilt(BackendArray):
    def __init__(self, job: Job, name: str) -> None:
        self._job, self._name = job, name
        self.shape, self.dtype = job.plan.shape(name), np.dtype(np.float32)

    def __getitem__(self, key: indexing.ExplicitIndexer) -> Floats:
        parts = [
            np.arange(*part.indices(size)) if isinstance(part, slice) else np.asarray(part)
            for part, size in zip(key.tuple, self.shape, strict=True)
        ]
        # Index arrays that are vectorised share their dimensions, and those come first.
        is_shared = [
            isinstance(key, indexing.VectorizedIndexer) and not isinstance(part, slice)
            for part in key.tuple
        ]
        shared = np.broadcast_shapes(
            *(p.shape for p, yes in zip(parts, is_shared, strict=True) if yes)
        )
        sizes: dict[Hashable, int] = dict(enumerate(shared))
        indices = {}
        for dim, part, yes in zip(self._job.plan.dims(self._name), parts, is_shared, strict=True):
            indices[dim] = _without_repeats(part) if yes else xr.Variable([dim] * part.ndim, part)
            sizes |= {} if yes else indices[dim].sizes
        found = _computed_at(self._job.plan, self._name, indices).set_dims(sizes).values
        return rounded(
            np.require(found, requirements=["C", "W"]), self._job.recipe.encoding.keepbits
        )


def _computed_at(plan: Plan, name: str, indices: Mapping[Hashable, xr.Variable]) -> xr.Variable:
    """A variable at some nodes only, with an index for each of its dimensions."""
    picked = plan.picked(name, indices)
    if 0 in picked.shape(name):
        return xr.Variable(picked.dims(name), np.empty(picked.shape(name), np.float32))
    return xr.Variable(picked.dims(name), picked.computed()[name])


def _without_repeats(index: Ints) -> xr.Variable:
    """xarray spreads indices over all dimensions, which would turn a grid into costlier points."""
    variable = xr.Variable(range(index.ndim), index)
    for dim, size in variable.sizes.items():
        if size == 1 or (index.size and (variable == variable.isel({dim: 0})).all()):
            variable = variable.isel({dim: 0})
    return variable


def open_recipe(recipe: Any, itu_data: Any = None, **decoding: Any) -> xr.Dataset:
    if not isinstance(recipe, str | os.PathLike):
        raise InputError(f"the engine takes a recipe's name or path, not a {type(recipe).__name__}")
    path = Path(recipe)
    if path.parent == Path.cwd() and path.name in standard_recipes() and not path.is_file():
        recipe = path.name  # open_mfdataset makes a path of every name
    job = Job(load_recipe(recipe), is_stored=False, itu_data=itu_data)
    stored, lengths = job.skeleton(), blocks.chunk_lengths(job.plan)
    for name in job.plan.variables:
        variable = stored.variables[name]
        variable.data = indexing.LazilyIndexedArray(_Unbuilt(job, name))
        chunks = {dim: lengths[dim] for dim in variable.dims}
        variable.encoding = {"preferred_chunks": chunks, ON_DEMAND: True}
    dataset = xr.decode_cf(stored.reset_coords(), **{"decode_timedelta": False, **decoding})
    dataset.set_close(_close_nothing)
    return dataset


def _close_nothing() -> None:
    """open_mfdataset closes each dataset, and this function can be pickled."""


def is_recipe(source: str) -> bool:
    """A product that has a standard recipe's name is still the product."""
    if source in standard_recipes():
        return not Path(source).exists()
    return source.lower().endswith(".toml")


@contextmanager
def open_product_or_recipe(source: str, itu_data: Path | None = None) -> Iterator[xr.Dataset]:
    with open_product(open_recipe(source, itu_data) if is_recipe(source) else source) as dataset:
        yield dataset
