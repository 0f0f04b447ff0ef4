"""The two places that a Zarr store can go: a folder, or a URL of an object store."""

from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path

from ..errors import TargetExistsError, WriteError
from . import targets
from .leases import Lease
from .locations import filesystem
from .store_files import StoreFiles


def _foreign(target: Path | str) -> TargetExistsError:
    return TargetExistsError(f"{target} is not an iono-grids store, so it is not replaced")


class FolderTarget:
    def __init__(self, path: Path) -> None:
        self.location = path

    def check(self, overwrite: bool, resume: bool) -> None:
        is_ours = self.location.is_dir() and StoreFiles(self.location).is_ours()
        if self.location.exists() and not is_ours:
            raise _foreign(self.location)
        if self.location.exists() and not overwrite:
            raise targets.already_exists(self.location)

    def work_folder(self) -> AbstractContextManager[Path]:
        return targets.work_folder(self.location)

    def empty(self, folder: Path | str) -> None:
        targets.empty(Path(folder))

    def commit(self, store: str, keys: list[str]) -> None:
        targets.swap_in(Path(store), self.location.resolve())


class UrlTarget:
    """An object store cannot rename, so the store is copied into place, its metadata last."""

    def __init__(self, url: str) -> None:
        self.location = url
        self._filesystem, self._path = filesystem(url)
        self._lock = f"{self._path}.partial/{targets.LOCK_NAME}"
        self._lease = Lease(self._filesystem, self._lock, url)
        # Present from the start of the copy, while the target may be ours without its metadata.
        self._copying = f"{self._path}.partial/copying"

    def check(self, overwrite: bool, resume: bool) -> None:
        if not self._filesystem.exists(self._path):
            return
        is_copying = self._filesystem.exists(self._copying)
        if StoreFiles(self.location).is_ours():
            if not (overwrite or (resume and is_copying)):
                raise targets.already_exists(self.location)
        elif self._objects() and not is_copying:
            raise _foreign(self.location)

    def _objects(self) -> list[str]:
        """List the target's objects, without the empty ones that mark folders."""
        found = self._filesystem.find(self._path, detail=True)
        return [
            path
            for path, info in found.items()
            if info["size"] or not (path.endswith("/") or path == self._path)
        ]

    @contextmanager
    def work_folder(self) -> Iterator[str]:
        with self._lease:
            yield f"{self.location}.partial"

    def _remove(self, paths: list[str]) -> None:
        for path in paths:  # one by one: fsspec's bulk calls would expand * and [ in a name
            self._filesystem.rm_file(path)

    def _check_lease(self) -> None:
        if not self._lease.is_held():
            raise WriteError(f"another process has taken over the writing of {self.location}")

    def empty(self, folder: Path | str) -> None:
        self._check_lease()
        found = self._filesystem.find(f"{self._path}.partial")
        self._remove([path for path in found if not path.startswith((self._lock, self._copying))])

    def commit(self, store: str, keys: list[str]) -> None:
        self._check_lease()
        self._filesystem.pipe_file(self._copying, b"")
        old = [path.removeprefix(f"{self._path}/") for path in self._objects()]
        self._remove([f"{self._path}/{key}" for key in sorted(old, key=_turn, reverse=True)])
        for key in sorted(keys, key=_turn):
            self._filesystem.cp_file(f"{store}/{key}", f"{self._path}/{key}")
        self.empty(store)
        self._filesystem.rm_file(self._copying)


def _turn(key: str) -> tuple[bool, int]:
    """A file that lets an array or the store open is copied after all that it describes."""
    folder, _, name = key.rpartition("/")
    order = (".zattrs", ".zarray", ".zmetadata", ".zgroup", "zarr.json")
    return not folder, order.index(name) if name in order else -1
