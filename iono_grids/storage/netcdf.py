"""Write NetCDF-4, and seal the file with a checksum of all its bytes."""

import errno
import hashlib
import io
import os
from collections.abc import Hashable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import h5py
import netCDF4
import numpy as np
import xarray as xr

from .netcdf_chunks import Chunk
from .netcdf_paths import creating

RECORD_DIMENSION = "time"  # it is unlimited, so that ncrcat can join products along it
DEFLATE_LEVEL = 1  # zlib is the one filter that every system tool reads
# HDF5 ignores what follows its end, so the seal needs no room inside the file that it covers.
SEAL_MARK = b"\niono-grids sha256 "
SEAL_LENGTH = len(SEAL_MARK) + 64 + 1
SEAL_NOTE = "The file ends with the SHA-256 of all its other bytes; iono-grids verify checks it."
SMALL_CACHE_BYTES = 2**22


@contextmanager
def small_chunk_cache() -> Iterator[None]:
    """Shrink the cache of the files opened here, which otherwise keep 67 MB of each variable."""
    usual = netCDF4.get_chunk_cache()
    netCDF4.set_chunk_cache(SMALL_CACHE_BYTES)
    try:
        yield
    finally:
        netCDF4.set_chunk_cache(*usual)


def write(
    path: Path,
    skeleton: xr.Dataset,
    lengths: Mapping[str, Mapping[Hashable, int]],
    chunks: Iterable[Chunk],
) -> None:
    """Write a skeleton's metadata and coordinates, then put the finished chunks in place."""
    try:
        with creating(path) as plain, netCDF4.Dataset(plain, "w") as file:
            _define(file, skeleton, lengths)
    except (RuntimeError, PermissionError) as error:
        # The library hides the cause. Writing a little more brings it out.
        with path.open("ab") as probe:
            probe.write(bytes(1 << 20))
        raise OSError(errno.EIO, str(error)) from error
    with _ForgivingFile(path, "r+") as stream, h5py.File(stream, "r+") as file:
        _mark_as_utf8(file, skeleton)
        for name in lengths:
            if file[name].shape != skeleton[name].shape:  # an unlimited dimension starts empty
                file[name].resize(skeleton[name].shape)
        variables = {name: file[name].id for name in lengths}
        for variable, start, content in chunks:
            variables[variable].write_direct_chunk(start, content)
            stream.check()
    stream.check()


class _ForgivingFile(io.FileIO):
    """Keeps a failed write from HDF5, which can then neither close the file nor exit cleanly."""

    failure: OSError | None = None

    def write(self, content: Any) -> int:
        rest = memoryview(content).cast("B")
        try:
            while rest and not self.failure:
                rest = rest[super().write(rest) :]
        except OSError as error:
            self.failure = error
        return len(content)

    def truncate(self, size: int | None = None) -> int:
        return 0 if self.failure else super().truncate(size)

    def check(self) -> None:
        if self.failure:
            raise self.failure


def _define(file: Any, skeleton: xr.Dataset, chunks: Mapping[str, Mapping[Hashable, int]]) -> None:
    file.setncatts(_typed(skeleton.attrs))
    for dim, size in skeleton.sizes.items():
        file.createDimension(dim, None if dim == RECORD_DIMENSION else size)
    for name, coordinate in skeleton.coords.items():
        stored = file.createVariable(name, coordinate.dtype.name, coordinate.dims, fill_value=False)
        stored.setncatts(_typed(coordinate.attrs))
        stored[tuple(map(slice, coordinate.shape)) or ...] = coordinate.values
    for name, variable in skeleton.data_vars.items():
        stored = file.createVariable(
            name,
            np.float32,
            variable.dims,
            compression="zlib",
            complevel=DEFLATE_LEVEL,
            shuffle=True,
            chunksizes=list(chunks[str(name)].values()),
            fill_value=np.float32("nan"),
        )
        stored.setncatts(_typed(variable.attrs))
    file.set_auto_maskandscale(False)


def _mark_as_utf8(file: Any, skeleton: xr.Dataset) -> None:
    """netCDF4 marks all characters as ASCII, which makes h5netcdf turn § into surrogates."""
    variables = ((file[name], own.attrs) for name, own in skeleton.variables.items())
    for stored, attrs in [(file, skeleton.attrs), *variables]:
        for key, value in attrs.items():
            if isinstance(value, str) and not value.isascii():
                kind = h5py.string_dtype("utf-8", len(value.encode()))
                del stored.attrs[key]
                stored.attrs.create(key, np.array(value.encode(), kind))


def _typed(attrs: Mapping[Any, Any]) -> dict[str, Any]:
    """Text as characters and whole numbers as 32 bits, which the oldest tools read too."""
    converters: dict[type, Any] = {str: str.encode, int: np.int32}
    return {k: converters[type(v)](v) if type(v) in converters else v for k, v in attrs.items()}


def _seal(stream: Any, length: int) -> bytes:
    digest = hashlib.sha256()
    stream.seek(0)
    while length > 0 and (piece := stream.read(min(length, 1 << 22))):
        digest.update(piece)
        length -= len(piece)
    return SEAL_MARK + digest.hexdigest().encode() + b"\n"


def seal(path: Path) -> None:
    with path.open("r+b") as stream:
        stream.write(_seal(stream, path.stat().st_size))
        stream.flush()
        os.fsync(stream.fileno())


def _ending(path: Path) -> bytes:
    with path.open("rb") as stream:
        stream.seek(max(path.stat().st_size - SEAL_LENGTH, 0))
        return stream.read()


def has_seal(path: Path) -> bool:
    return _ending(path).startswith(SEAL_MARK)


def seal_is_intact(path: Path) -> bool:
    with path.open("rb") as stream:
        return _ending(path) == _seal(stream, path.stat().st_size - SEAL_LENGTH)
