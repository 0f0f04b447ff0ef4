"""Read a Zarr store, and check it against its checksums."""

import asyncio
import json
from collections.abc import AsyncIterator, Iterable
from functools import cached_property
from typing import Any

import zarr
from zarr.abc.store import RangeByteRequest, Store, SuffixByteRequest

from .. import sizes
from ..catalogue import VARIABLES
from ..errors import DamagedError, InputError, warn
from ..evaluation.threads import in_threads
from . import zarr_files
from .store_files import StoreFiles

MAY_EQUAL_THEIR_FILL = (*VARIABLES, "R12_predicted")


class ReadingStore(Store):
    """Every read, of whatever kind Zarr makes, goes through `_read`."""

    supports_writes = supports_deletes = False
    supports_listing = True

    def __init__(self, files: StoreFiles) -> None:
        super().__init__(read_only=True)
        self.files = files

    def __eq__(self, other: object) -> bool:
        return self is other

    def _read(self, key: str, byte_range: Any) -> bytes | None:
        if isinstance(byte_range, RangeByteRequest):
            return self.files.read(key, byte_range.start, byte_range.end)
        if isinstance(byte_range, SuffixByteRequest):
            return self.files.read(key, -byte_range.suffix)
        return self.files.read(key, byte_range and byte_range.offset)

    async def get(self, key: str, prototype: Any, byte_range: Any = None) -> Any:
        content = await asyncio.to_thread(self._read, key, byte_range)
        return None if content is None else prototype.buffer.from_bytes(content)

    async def get_partial_values(self, prototype: Any, key_ranges: Iterable[Any]) -> list[Any]:
        return [await self.get(key, prototype, byte_range) for key, byte_range in key_ranges]

    async def exists(self, key: str) -> bool:
        return await asyncio.to_thread(self.files.read, key) is not None

    async def list_dir(self, prefix: str) -> AsyncIterator[str]:
        for name in await asyncio.to_thread(self.files.names_in, prefix):
            yield name

    def _not_offered(self, *_: Any) -> Any:
        raise NotImplementedError("this store is read key by key, and never written")

    set = delete = list = list_prefix = _not_offered  # type: ignore[assignment]


def _unpacked_size(content: bytes) -> int:
    """Read the size from a Blosc header, which also states the chunk's own length."""
    unpacked, _, packed = (int.from_bytes(content[n : n + 4], "little") for n in (4, 8, 12))
    return unpacked if content[0] == 2 and packed == len(content) else 0


class StrictStore(ReadingStore):
    """Reports an absent chunk, which Zarr itself would read as fill values."""

    def __init__(self, files: StoreFiles) -> None:
        super().__init__(files)
        self._rewritten: bool | None = None

    def _read(self, key: str, byte_range: Any) -> bytes | None:
        content, location = super()._read(key, byte_range), self.files.location
        if content and key[-1].isdigit() and _unpacked_size(content) > sizes.MAX_READ_BYTES:
            limit = sizes.readable_size(sizes.MAX_READ_BYTES)
            raise InputError(f"{location}: the chunk {key} unpacks past the limit of {limit}")
        if content is not None or not key[-1].isdigit() or key.startswith("crs/"):
            return content
        if self._rewritten is None:
            self._rewritten = Checksums(self.files).metadata_fault() is not None
        if not (self._rewritten and key.partition("/")[0] in MAY_EQUAL_THEIR_FILL):
            raise DamagedError(f"{location} is damaged: the chunk {key} is missing")
        warn(
            f"another program rewrote {location}, and such programs leave out chunks that hold no "
            "value; absent chunks are read as empty"
        )
        return None


class Checksums:
    def __init__(self, files: StoreFiles) -> None:
        self._files = files
        version: Any = files.zarr_format()
        self._group = zarr.open_group(ReadingStore(files), mode="r", zarr_format=version)
        self._stated = json.loads(str(self._group.attrs.get("checksums", "{}")))

    @cached_property
    def _keys(self) -> dict[str, list[str]]:
        return zarr_files.expected_files(self._group, self._stated.keys() - {"metadata"})

    def _fault(self, part: str) -> str | None:
        def digest(key: str) -> str | None:
            content = self._files.read(key)
            if content is not None and part == "metadata":
                blank = zarr_files.BLANK_CHECKSUM
                content = content.replace(self._stated[part].encode(), blank.encode())
            return None if content is None else zarr_files.digest(content)

        digests: Any = dict(
            zip(self._keys[part], in_threads(digest, self._keys[part]), strict=True)
        )
        if missing := [key for key, found in digests.items() if found is None]:
            return f"{missing[0]} is missing"
        matches = zarr_files.combined(digests) == self._stated[part]
        return None if matches else f"its {part} does not match its checksum"

    def metadata_fault(self) -> str | None:
        return self._fault("metadata") if "metadata" in self._stated else "it has no checksums"

    def check(self) -> None:
        location = self._files.location
        if fault := self.metadata_fault():
            raise DamagedError(
                f"{location} is not as it was built ({fault}): another program rewrote it, or its "
                "metadata was changed or lost, so its checksums cannot confirm its values"
            )
        for part in self._stated:
            if part != "metadata" and (fault := self._fault(part)):
                raise DamagedError(f"{location} is damaged: {fault}")
