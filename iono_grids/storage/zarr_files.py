"""A product as the files of a Zarr store, made in memory, and the checksums over them."""

import hashlib
import itertools
import json
import math
import warnings
from collections.abc import Hashable, Iterable, Iterator, Mapping
from typing import Any, NamedTuple

import numcodecs
import numpy as np
import xarray as xr
import zarr
from zarr.codecs import BloscCodec
from zarr.storage import MemoryStore

from ..models.arrays import Floats

Files = dict[str, bytes]
BLOSC: dict[str, Any] = {"cname": "zstd", "clevel": 1}
# The checksum of the metadata stands in the metadata, and is taken with this in its place.
BLANK_CHECKSUM = "_" * 64


class ArrayLayout(NamedTuple):
    """How a variable is cut into files: one for each shard, or without shards for each chunk."""

    dims: tuple[Hashable, ...]
    shape: tuple[int, ...]
    chunks: tuple[int, ...]
    shards: tuple[int, ...] | None


class StoreLayout(NamedTuple):
    zarr_format: Any
    arrays: Mapping[str, ArrayLayout]


def _array_settings(zarr_format: int, dims: Iterable[Hashable], attrs: Any) -> dict[str, Any]:
    names = list(map(str, dims))
    if zarr_format == 2:
        return {
            "attributes": {**attrs, "_ARRAY_DIMENSIONS": names},
            "compressors": numcodecs.Blosc(**BLOSC, shuffle=numcodecs.Blosc.SHUFFLE),
            "config": {"write_empty_chunks": True},  # so that an absent chunk is always damage
        }
    return {
        "attributes": dict(attrs),
        "dimension_names": names,
        "compressors": BloscCodec(**BLOSC, shuffle="shuffle"),
        "chunk_key_encoding": {"name": "default", "separator": "."},
        "config": {"write_empty_chunks": True},
    }


def _create_variable(group: Any, layout: StoreLayout, name: str, attrs: Any) -> Any:
    dims, shape, chunks, shards = layout.arrays[name]
    settings = _array_settings(layout.zarr_format, dims, attrs)
    return group.create_array(
        name, shape=shape, chunks=chunks, shards=shards, dtype="<f4", fill_value=np.nan, **settings
    )


def _memory_group(layout: StoreLayout, attrs: Any = None) -> tuple[Any, dict[str, Any]]:
    held: dict[str, Any] = {}
    store = MemoryStore(held)
    return zarr.create_group(store, zarr_format=layout.zarr_format, attributes=attrs), held


def chunk_files(
    layout: StoreLayout, slices: tuple[slice, ...], values: Mapping[str, Floats]
) -> Files:
    group, held = _memory_group(layout)
    arrays = {name: _create_variable(group, layout, name, {}) for name in values}
    metadata = set(held)
    for name, array in arrays.items():
        array[slices] = values[name]
    return {key: buffer.to_bytes() for key, buffer in held.items() if key not in metadata}


def metadata_files(layout: StoreLayout, skeleton: xr.Dataset, digests: Mapping[str, str]) -> Files:
    """All but the variables' chunks, whose files have the `digests`."""
    checksums = {
        name: combined({k: d for k, d in digests.items() if k.startswith(f"{name}/")})
        for name in layout.arrays
    }
    attrs = {**skeleton.attrs, "checksums": json.dumps({"metadata": BLANK_CHECKSUM, **checksums})}
    group, held = _memory_group(layout, attrs)
    for name, coordinate in skeleton.coords.items():
        settings = _array_settings(group.metadata.zarr_format, coordinate.dims, coordinate.attrs)
        shape = coordinate.shape
        array = group.create_array(
            name, shape=shape, chunks=shape, dtype=coordinate.dtype, fill_value=None, **settings
        )
        array[...] = coordinate.values
    for name, variable in skeleton.data_vars.items():
        _create_variable(group, layout, str(name), variable.attrs)
    with warnings.catch_warnings():  # that consolidated metadata is not in format 3's text
        warnings.simplefilter("ignore")
        zarr.consolidate_metadata(group.store)
    files = {key: buffer.to_bytes() for key, buffer in held.items()}
    checksum = combined({key: digest(content) for key, content in files.items()})
    return {k: v.replace(BLANK_CHECKSUM.encode(), checksum.encode()) for k, v in files.items()}


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def combined(digests: Mapping[str, str]) -> str:
    """The SHA-256 of what `sha256sum` would print for the files, sorted by name."""
    return digest("".join(f"{digests[key]}  {key}\n" for key in sorted(digests)).encode())


def expected_files(group: Any, variables: Iterable[str]) -> dict[str, list[str]]:
    """The files of a complete store, under the names of the checksums that cover them."""
    old = group.metadata.zarr_format == 2
    files = {"metadata": [".zgroup", ".zattrs", ".zmetadata"] if old else ["zarr.json"]}
    files |= {name: [] for name in variables}
    for name, array in group.arrays():
        own = [".zarray", ".zattrs"] if old else ["zarr.json"]
        files["metadata"] += [f"{name}/{file}" for file in own]
        files[name if name in files else "metadata"] += _chunk_keys(name, array)
    return files


def _chunk_keys(name: str, array: Any) -> Iterator[str]:
    lengths = zip(array.shape, array.shards or array.chunks, strict=True)
    for index in itertools.product(*(range(math.ceil(size / n)) for size, n in lengths)):
        yield f"{name}/{array.metadata.encode_chunk_key(index)}"
