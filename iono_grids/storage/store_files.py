"""The files of a Zarr store, in a folder, in a zip archive or on a host with transient errors."""

import time
import zipfile
from functools import lru_cache
from pathlib import Path
from typing import Any

from .. import sizes
from ..errors import DamagedError, InputError, NetworkError
from .locations import ROOT_FILES, filesystem

RETRY_SECONDS = (0.2, 0.5, 1.5, 4.0)
TRANSIENT_STATUSES = (408, 425, 429)  # and all from 500
ABSENT = (FileNotFoundError, NotADirectoryError, IsADirectoryError)


def _is_chunk(key: str) -> bool:
    return not key.endswith((*ROOT_FILES, ".zarray"))


class StoreFiles:
    def __init__(self, location: Path | str) -> None:
        self.location = location
        self.was_refused = False  # 403 may mean an absent key, or a private one
        self._ignores_ranges = False
        self._whole = lru_cache(maxsize=4)(self._fetch)
        if isinstance(location, Path) and location.is_file():
            self._filesystem, self._root = _archive(location)
        else:
            self._filesystem, self._root = filesystem(location)

    def read(self, key: str, start: int | None = None, end: int | None = None) -> bytes | None:
        """A file or a part of it; None if it is absent. A negative start counts from its end."""
        if start is None:
            return self._fetch(key)
        if not self._ignores_ranges:
            content = self._fetch(key, start, end)
            wanted = -start if start < 0 else None if end is None else end - start
            if content is None or len(content) == wanted:
                return content
            self._ignores_ranges = isinstance(self.location, str)
        content = self._whole(key)
        return content and content[start:end]

    def _fetch(self, key: str, start: int | None = None, end: int | None = None) -> bytes | None:
        path = f"{self._root}/{key}" if self._root else key
        for pause in (*RETRY_SECONDS, None):
            try:
                return bytes(self._filesystem.cat_file(path, start=start, end=end))
            except ABSENT:
                return None
            except zipfile.BadZipFile as error:
                raise DamagedError(f"{self.location} is damaged: {error}") from None
            except Exception as error:
                if isinstance(self.location, Path):
                    raise
                status = 403 if isinstance(error, PermissionError) else getattr(error, "status", 0)
                if status == 403 and not _is_chunk(key):
                    self.was_refused = True
                    return None
                lasting = 400 <= (status or 0) < 500 and status not in TRANSIENT_STATUSES
                if pause is None or lasting or "Credentials" in type(error).__name__:
                    raise self._unreachable(key, status, error) from error
                time.sleep(pause)
        raise AssertionError("the last try returns or raises")

    def _unreachable(self, key: str, status: int, error: Exception) -> NetworkError:
        cause = f"the host answers {status}" if status else str(error) or type(error).__name__
        doubt = ", so the file is private or absent" if status == 403 else ""
        return NetworkError(f"cannot read {key} of {self.location}: {cause}{doubt}")

    def names_in(self, folder: str) -> list[str]:
        paths = self._filesystem.ls(f"{self._root}/{folder}".rstrip("/"), detail=False)
        return [path.rstrip("/").rpartition("/")[2] for path in paths]

    def zarr_format(self) -> int | None:
        """None if there is no store here."""
        found = next((name for name in ROOT_FILES if self.read(name) is not None), None)
        return None if found is None else 3 if found == "zarr.json" else 2

    def is_ours(self) -> bool:
        """True of a damaged store too, as long as one of its root files names the package."""
        return any(b'"iono_grids_version"' in (self.read(name) or b"") for name in ROOT_FILES)


def _archive(path: Path) -> tuple[Any, str]:
    """The store is at the archive's top, or in the folder that was zipped."""
    from fsspec.implementations.zip import ZipFileSystem

    try:
        archive = ZipFileSystem(str(path))
    except zipfile.BadZipFile as error:
        raise DamagedError(f"{path} is damaged or cut off: {error}") from None
    for member in archive.zip.infolist():
        limit = sizes.MAX_READ_BYTES if _is_chunk(member.filename) else sizes.MAX_METADATA_BYTES
        if member.file_size > limit:
            raise InputError(
                f"{path}: {member.filename} unpacks to {sizes.readable_size(member.file_size)}, "
                f"past the limit of {sizes.readable_size(limit)}"
            )
    places = (name.rpartition("/") for name in archive.zip.namelist())
    return archive, min((top for top, _, file in places if file in ROOT_FILES), key=len, default="")
