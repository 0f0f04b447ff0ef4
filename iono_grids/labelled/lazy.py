"""A plan as dask arrays: one layer for each step, so that variables and blocks share their work."""

import itertools
import math
import uuid
from collections.abc import Callable, Hashable, Mapping
from functools import partial
from typing import Any

import dask
import dask.array as da
import numpy as np

from ..axes import AXES
from ..errors import InputError, unknown_name
from . import blocks
from .layout import Window
from .plan import Plan, finish
from .threads import single_threaded_blas

VALUES_PER_CHUNK = 2 * blocks.VALUES_PER_BLOCK
MANY_CHUNKS = 500_000  # dask lists them all to compute any one, so past this they grow

Chunks = Mapping[Hashable, tuple[int, ...]]


def resolve_chunks(plan: Plan, wanted: Any) -> Chunks:
    """Chunks along each dimension, from "auto", one length, or lengths by dimension."""
    sizes = plan.layout.sizes
    growth = min(max(math.prod(sizes.values()) // (VALUES_PER_CHUNK * MANY_CHUNKS), 1), 16)
    budget = growth * VALUES_PER_CHUNK
    lengths: dict[Hashable, Any] = dict(blocks.fit(sizes, plan.position_dims, budget))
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


def _run(function: Callable[..., Any], *inputs: Any) -> Any:
    with single_threaded_blas():
        return function(*inputs)


def _finish(own: list[bool], gappy: list[bool], values: Any, *axes: Any) -> Any:
    shape = np.broadcast_shapes(*(axis.shape for axis in axes))
    return finish(values, shape, own, *itertools.compress(axes, gappy))


class _Graph:
    """Only the finished variables' blocks have the shapes that dask is told of. The others keep a
    dimension of length one for each that they lack, or are objects such as `Sites`."""

    def __init__(self, plan: Plan, chunks: Chunks) -> None:
        self.plan, self.chunks, self.token = plan, chunks, uuid.uuid4().hex
        # Each table is one node of the graph, however many blocks use it.
        self.nodes: dict[str, tuple[Any, Any]] = {
            name: (
                dask.delayed(_Constant(value).get, name="table")(dask_key_name=self.key(name)),
                None,
            )
            for name, value in plan.constants.items()
        }
        for axis in plan.layout.values:
            self.nodes[axis] = self.axis(axis, self.key(axis), plan.axis_values)
        for name, step in plan.steps.items():
            inputs = [self.nodes[source] for source in step.inputs]
            # An annotation of its own keeps dask from fusing a step into each block that uses it.
            with dask.annotate(**({"shared_step": name} if self.is_shared(name) else {})):
                array = self.layer(f"{name}-step", name, partial(_run, step.function), inputs)
            self.nodes[name] = (array, self.index(name))

    def key(self, name: str) -> str:
        return f"{name}-{self.token}"

    def index(self, name: str) -> tuple[int, ...]:
        return tuple(list(self.chunks).index(dim) for dim in self.plan.dims(name))

    def is_shared(self, name: str) -> bool:
        users = [user for user, step in self.plan.steps.items() if name in step.inputs]
        further = {dim for user in users for dim in self.plan.dims(user)} - {*self.plan.dims(name)}
        return any(len(self.chunks[dim]) > 1 for dim in further)

    def axis(self, axis: str, key: str, cut: Callable[[str, Window], Any]) -> tuple[Any, Any]:
        dims = self.plan.dims(axis)
        chunks = tuple(self.chunks[dim] for dim in dims)
        numbers = itertools.product(*(range(len(along)) for along in chunks))
        graph = {
            (key, *number): cut(axis, dict(zip(dims, slices, strict=True)))
            for number, slices in zip(numbers, da.core.slices_from_chunks(chunks), strict=True)
        }
        return da.Array(graph, key, chunks, dtype=float), self.index(axis)

    def layer(self, label: str, name: str, function: Any, inputs: list[tuple[Any, Any]]) -> Any:
        index = self.index(name)
        return da.blockwise(
            function,
            index,
            *itertools.chain(*inputs),
            name=self.key(label),
            meta=np.empty((0,) * len(index), np.float32),
            align_arrays=False,
        )

    def variable(self, name: str) -> Any:
        plan = self.plan
        gappy = [axis in plan.gappy_axes(name) for axis in plan.axes(name)]
        axes = [
            self.axis(axis, self.key(f"{axis}-given"), plan.layout.cut)
            if gaps
            else self.nodes[axis]
            for axis, gaps in zip(plan.axes(name), gappy, strict=True)
        ]
        own = [dim in plan.dims(name) for dim in self.chunks]
        return self.layer(name, name, partial(_finish, own, gappy), [self.nodes[name], *axes])


class _Constant:
    """Hides a value from dask, which would take tuples apart in search of tasks."""

    def __init__(self, value: Any) -> None:
        self._value = value

    def get(self) -> Any:
        return self._value


def lazy_arrays(plan: Plan, chunks: Any) -> dict[str, Any]:
    graph = _Graph(plan, resolve_chunks(plan, chunks))
    return {name: graph.variable(name) for name in plan.variables}
