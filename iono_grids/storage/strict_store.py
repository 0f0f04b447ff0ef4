"""A Zarr store that reports an absent chunk, which Zarr itself would read as fill values."""

from pathlib import Path
from typing import Any

from zarr.storage import FsspecStore, LocalStore, WrapperStore

from ..errors import DamagedError
from .locations import filesystem


class StrictStore(WrapperStore[Any]):
    async def get(self, key: str, prototype: Any, byte_range: Any = None) -> Any:
        content = await self._store.get(key, prototype, byte_range)
        if content is None and key[-1].isdigit():
            raise DamagedError(f"{self._store} is damaged: the chunk {key} is missing")
        return content


def plain_store(location: Path | str) -> Any:
    if isinstance(location, Path):
        return LocalStore(location, read_only=True)
    found, path = filesystem(location)
    return FsspecStore.from_mapper(found.get_mapper(path), read_only=True)
