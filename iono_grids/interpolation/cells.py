"""Fetch scattered cells of a stored variable, reading only the chunks that hold them."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
import xarray as xr

from ..axes import POSITION_AXES
from ..evaluation import blocks
from ..models.arrays import Floats, Ints
from ..storage.opening import reading

LARGEST_READ = 4 * blocks.VALUES_PER_BLOCK
ON_DEMAND = "computed_on_demand"  # in the encoding of a variable that has no stored chunks


def _flat(indices: Sequence[Ints], shape: Sequence[int]) -> Ints:
    """Like `ravel_multi_index`, but broadcasting only as far as it has to."""
    flat: Any = np.zeros((), np.intp)
    for axis, index in enumerate(indices):
        stride = math.prod(shape[axis + 1 :])
        flat = flat + (index * stride if stride > 1 else index)
    return np.asarray(flat)


class Cells:
    def __init__(self, array: xr.DataArray, keep: bool) -> None:
        """With `keep`, a chunk that has been read stays in memory for later calls."""
        self._variable, self._name = array.variable, array.name
        stored = dict(array.encoding.get("preferred_chunks") or {})
        stored = {dim: max(along) for dim, along in array.chunksizes.items()} or stored
        lengths = [min(stored.get(dim, size), size) for dim, size in array.sizes.items()]
        if math.prod(lengths) > LARGEST_READ:
            lengths = list(blocks.fit(array.sizes, POSITION_AXES).values())
        self._lengths = lengths
        self._counts = [math.ceil(size / n) for size, n in zip(array.shape, lengths, strict=True)]
        # Asking any other way would load the array.
        in_memory = getattr(array.variable, "_in_memory", False)
        self._on_demand = (
            ON_DEMAND in array.encoding and array.ndim and not (in_memory or array.chunks)
        )
        keep = keep and not self._on_demand
        self._kept = np.asarray(array.values, np.float32, order="C") if in_memory else None
        if keep and not in_memory:
            self._kept = np.empty(array.shape, np.float32)  # costs nothing until it is filled
        self._unread = np.full(math.prod(self._counts) if keep else 0, not in_memory)

    @property
    def is_whole(self) -> bool:
        """Whether `take` reads nothing more, and so may run in several threads."""
        return self._kept is not None and not self._unread.any()

    def take(self, indices: Sequence[Ints]) -> Floats:
        """`indices` has an array for each dimension, and they broadcast together."""
        if self._on_demand:
            return self._compute(indices)
        if self._kept is None:
            return self._take_chunk_by_chunk(indices)
        if not self.is_whole:
            wanted = np.zeros_like(self._unread)
            wanted[self._chunks_of(indices)] = True
            for chunk in np.flatnonzero(wanted & self._unread):
                self._kept[self._slices(chunk)] = self._read(chunk)
                self._unread[chunk] = False
        return self._kept.reshape(-1).take(_flat(indices, self._kept.shape))

    def _compute(self, indices: Sequence[Ints]) -> Floats:
        """Each cell once, however many points lie around it."""
        wanted = np.array(np.broadcast_arrays(*indices))
        flat = wanted.reshape(len(wanted), -1)
        order = np.lexsort(flat)
        is_new = np.append(True, np.diff(flat[:, order]).any(axis=0))
        cells = tuple(xr.Variable("cell", index) for index in flat[:, order[is_new]])
        values = np.empty(order.size, np.float32)
        values[order] = self._variable[cells].values[is_new.cumsum() - 1]
        return values.reshape(wanted.shape[1:])

    def _take_chunk_by_chunk(self, indices: Sequence[Ints]) -> Floats:
        chunks = self._chunks_of(indices)
        within = [index % n for index, n in zip(indices, self._lengths, strict=True)]
        offsets = _flat(within, self._lengths).reshape(-1)
        flat = chunks.reshape(-1).astype(np.min_scalar_type(math.prod(self._counts)))
        order = np.argsort(flat, kind="stable")
        values = np.empty(order.size, np.float32)
        padded = np.empty(self._lengths, np.float32)
        for members in np.split(order, np.flatnonzero(np.diff(flat[order])) + 1):
            content = self._read(flat[members[0]])
            padded[tuple(map(slice, content.shape))] = content
            values[members] = padded.reshape(-1).take(offsets[members])
        return values.reshape(chunks.shape)

    def _chunks_of(self, indices: Sequence[Ints]) -> Ints:
        return _flat([i // n for i, n in zip(indices, self._lengths, strict=True)], self._counts)

    def _slices(self, chunk: Any) -> tuple[slice, ...]:
        place = zip(np.unravel_index(chunk, self._counts), self._lengths, strict=True)
        return tuple(slice(index * n, (index + 1) * n) for index, n in place)

    def _read(self, chunk: Any) -> Floats:
        with reading(f"the product's {self._name}"):
            return self._variable[self._slices(chunk)].values
