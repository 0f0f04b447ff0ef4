"""Chunks of a NetCDF-4 variable as HDF5's shuffle and zlib filters store them."""

import itertools
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from isal import isal_zlib

from ..models.arrays import Floats

ISAL_LEVEL = 1


class Chunk(NamedTuple):
    variable: str
    start: tuple[int, ...]
    content: bytes


def compressed(values: Floats) -> bytes:
    """The values' first bytes, then their second and so on, as one zlib stream."""
    shuffled = np.ascontiguousarray(values, "<f4").reshape(-1, 1).view(np.uint8).T
    return bytes(isal_zlib.compress(shuffled.tobytes(), ISAL_LEVEL))


def chunks_of(
    variable: str, values: Floats, origin: Sequence[int], shape: Sequence[int]
) -> Iterator[Chunk]:
    """Cut values that start on a chunk's corner. HDF5 stores the chunks at an edge whole too."""
    for corner in itertools.product(*map(range, [0] * values.ndim, values.shape, shape)):
        part = values[tuple(slice(at, at + n) for at, n in zip(corner, shape, strict=True))]
        if part.shape != tuple(shape):
            padding = [(0, whole - n) for whole, n in zip(shape, part.shape, strict=True)]
            part = np.pad(part, padding, constant_values=np.nan)
        start = tuple(a + b for a, b in zip(origin, corner, strict=True))
        yield Chunk(variable, start, compressed(part))
