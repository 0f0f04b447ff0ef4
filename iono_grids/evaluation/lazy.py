"""A plan as dask arrays. Each chunk is one call of `Plan.evaluate`."""

import itertools
from collections import Counter
from collections.abc import Hashable, Mapping
from functools import partial
from typing import Any

import dask
import dask.array as da
import numpy as np
from dask.base import tokenize

from .._version import __version__
from ..axes import AXES
from ..errors import InputError, unknown_name
from . import blocks
from .memo import Memo
from .plan import Plan

Dims = tuple[Hashable, ...]
Chunks = Mapping[Hashable, tuple[int, ...]]


def resolve_chunks(plan: Plan, wanted: Any) -> Chunks:
    """Chunks along each dimension, from "auto", one length, or lengths by dimension."""
    sizes = plan.layout.sizes
    lengths: dict[Hashable, Any] = dict(blocks.chunk_lengths(plan))
    for dim, length in (
        wanted if isinstance(wanted, Mapping) else dict.fromkeys(sizes, wanted)
    ).items():
        if dim not in sizes and dim not in AXES:
            raise unknown_name("dimension in chunks", dim, map(str, [*sizes, *AXES]))
        is_length = isinstance(length, int | np.integer) and (length > 0 or length == -1)
        if not (is_length or isinstance(length, tuple) or length in (None, "auto")):
            raise InputError(
                f'a chunk length is a whole number above 0, -1 or "auto", not {length!r}'
            )
        if length != "auto":
            lengths[dim] = length
    chunks = da.core.normalize_chunks(tuple(lengths[dim] for dim in sizes), tuple(sizes.values()))
    return dict(zip(sizes, chunks, strict=True))


def _new_memo(*_where: slice) -> Memo:
    return Memo()


def _evaluate_chunk(name: str, shared: list[list[str]], plan: Plan, *parts: Any) -> Any:
    """`parts` are a memo for each list of shared steps, then a slice for each dimension."""
    memos = {step: memo for steps, memo in zip(shared, parts, strict=False) for step in steps}
    window = dict(zip(plan.dims(name), parts[len(shared) :], strict=True))
    return plan.evaluate([name], window, memos)[name]


def _evaluate_together(names: list[str], plan: Plan, *slices: slice) -> dict[str, Any]:
    return plan.evaluate_in_pieces(names, dict(zip(plan.dims(names[0]), slices, strict=True)))


def _one_of(name: str, together: Mapping[str, Any]) -> Any:
    return together[name]


def _token(plan: Plan, chunks: Chunks) -> str:
    """Digest all that the values depend on, so that equal calls get equal names."""
    inputs = plan.options | {name: plan.constants[name] for name in plan.users_tables}
    axes = {name: (plan.layout.dims_of([name]), own) for name, own in plan.layout.values.items()}
    steps = [(name, step.arguments) for name, step in plan.steps.items()]
    return tokenize(__version__, list(plan.variables), steps, inputs, axes, list(chunks.items()))


def _shared_steps(plan: Plan) -> dict[Dims, list[str]]:
    """By their dimensions, the steps that more than one variable or chunk has a use for."""
    cheap = (name for name, variable in plan.variables.items() if variable.cost == 1)
    users = Counter(step for name in cheap for step in plan.steps_of[name])
    shared: dict[Dims, list[str]] = {}
    for step, count in users.items():
        if count > 1 or step in plan.position_steps:
            shared.setdefault(plan.dims(step), []).append(step)
    return shared


class _Graph:
    """The blocks that are not a variable's are slices and memos, whatever dask is told."""

    def __init__(self, plan: Plan, chunks: Chunks) -> None:
        self._plan, self._token = plan, _token(plan, chunks)
        self._index = {dim: index for index, dim in enumerate(chunks)}
        # One node, so that the tables travel once however many chunks use them.
        self._plan_node = dask.delayed(plan, name=f"plan-{self._token}", traverse=False)
        self._slices = {dim: self._slices_along(dim, along) for dim, along in chunks.items()}
        self._shared = _shared_steps(plan)
        self._memos = {}
        for number, dims in enumerate(self._shared):
            # An annotation of its own keeps dask from fusing a memo into each chunk that uses it.
            with dask.annotate(memo=number):
                self._memos[dims] = self._layer(f"memo{number}", _new_memo, dims)

    def _slices_along(self, dim: Hashable, lengths: tuple[int, ...]) -> Any:
        key = f"slices{self._index[dim]}-{self._token}"
        edges = itertools.pairwise(itertools.accumulate(lengths, initial=0))
        graph = {(key, number): slice(*pair) for number, pair in enumerate(edges)}
        return da.Array(graph, key, (lengths,), dtype=object)

    def _indices(self, dims: Dims) -> tuple[int, ...]:
        return tuple(self._index[dim] for dim in dims)

    def _layer(self, label: str, function: Any, dims: Dims, *inputs: tuple[Any, Any]) -> Any:
        slices = [(self._slices[dim], (self._index[dim],)) for dim in dims]
        return da.blockwise(
            function,
            self._indices(dims),
            *itertools.chain(*inputs, *slices),
            name=f"{label}-{self._token}",
            meta=np.empty((0,) * len(dims), np.float32),
            align_arrays=False,
        )

    def costly(self, names: list[str]) -> dict[str, Any]:
        """Compute the variables in one task, since their shared steps are too large to keep."""
        dims, evaluate = self._plan.dims(names[0]), partial(_evaluate_together, names)
        with dask.annotate(together=names[0]):  # as for a memo
            together = self._layer(f"with-{names[0]}", evaluate, dims, (self._plan_node, None))
        indices, meta = self._indices(dims), np.empty((0,) * len(dims), np.float32)
        return {
            name: da.blockwise(
                partial(_one_of, name),
                indices,
                together,
                indices,
                name=f"{name}-{self._token}",
                meta=meta,
            )
            for name in names
        }

    def cheap(self, name: str) -> Any:
        own = self._plan.steps_of[name].keys()
        shared = {dims: steps for dims, steps in self._shared.items() if own & steps}
        memos = [(self._memos[dims], self._indices(dims)) for dims in shared]
        evaluate = partial(_evaluate_chunk, name, list(shared.values()))
        return self._layer(name, evaluate, self._plan.dims(name), (self._plan_node, None), *memos)


def lazy_arrays(plan: Plan, chunks: Any) -> dict[str, Any]:
    graph = _Graph(plan, resolve_chunks(plan, chunks))
    arrays = {name: graph.cheap(name) for name, own in plan.variables.items() if own.cost == 1}
    for names in blocks.groups(plan).values():
        if costly := [name for name in names if name not in arrays]:
            arrays |= graph.costly(costly)
    return arrays
