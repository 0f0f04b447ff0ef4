"""The two places that a Zarr store can go: a folder, or a URL of an object store."""

import json
import os
import socket
import threading
import time
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from pathlib import Path

from ..errors import TargetExistsError, WriteError
from . import targets
from .locations import ROOT_FILES, filesystem
from .store_files import StoreFiles

LEASE_SECONDS = 60


def _foreign(target: Path | str) -> TargetExistsError:
    return TargetExistsError(f"{target} is not an iono-grids store, so it is not replaced")


class FolderTarget:
    def __init__(self, path: Path) -> None:
        self.location = path

    def check(self, overwrite: bool) -> None:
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
    """An object store cannot rename, so the store is copied into place, its root files last."""

    def __init__(self, url: str) -> None:
        self.location = url
        self._filesystem, self._path = filesystem(url)
        self._lease = f"{self._path}.partial/{targets.LOCK_NAME}"
        # Present while the target is half copied, and so known to be ours without its metadata.
        self._copying = f"{self._path}.partial/copying"

    def check(self, overwrite: bool) -> None:
        if not self._filesystem.exists(self._path):
            return
        if StoreFiles(self.location).is_ours():
            if not overwrite:
                raise targets.already_exists(self.location)
        elif self._filesystem.find(self._path) and not self._filesystem.exists(self._copying):
            raise _foreign(self.location)

    @contextmanager
    def work_folder(self) -> Iterator[str]:
        self._take_lease()
        finished = threading.Event()
        renewing = threading.Thread(target=self._renew_lease, args=[finished], daemon=True)
        renewing.start()
        try:
            yield f"{self.location}.partial"
        finally:
            finished.set()
            renewing.join()
            with suppress(OSError):
                self._filesystem.rm_file(self._lease)

    def _write_lease(self, mode: str) -> None:
        holder = {"host": socket.gethostname(), "pid": os.getpid(), "renewed": time.time()}
        self._filesystem.pipe_file(self._lease, json.dumps(holder).encode(), mode=mode)

    def _take_lease(self) -> None:
        with suppress(FileNotFoundError):
            if not _is_alive(**json.loads(self._filesystem.cat_file(self._lease))):
                self._filesystem.rm_file(self._lease)
        try:
            self._write_lease("create")
        except FileExistsError:
            raise WriteError(
                f"another process is writing {self.location}; if it has died, its hold ends "
                f"within {LEASE_SECONDS} seconds"
            ) from None

    def _renew_lease(self, finished: threading.Event) -> None:
        while not finished.wait(LEASE_SECONDS / 4):
            with suppress(OSError):
                self._write_lease("overwrite")

    def _remove(self, paths: list[str]) -> None:
        for path in paths:  # one by one: fsspec's bulk calls would expand * and [ in a name
            self._filesystem.rm_file(path)

    def empty(self, folder: Path | str) -> None:
        found = self._filesystem.find(f"{self._path}.partial")
        self._remove([path for path in found if path not in (self._lease, self._copying)])

    def commit(self, store: str, keys: list[str]) -> None:
        self._filesystem.pipe_file(self._copying, b"")
        old = self._filesystem.find(self._path)
        self._remove(sorted(old, key=lambda path: path.rpartition("/")[2] not in ROOT_FILES))
        last = [key for key in ROOT_FILES if key in keys]
        for key in [key for key in keys if key not in last] + last:
            self._filesystem.cp_file(f"{store}/{key}", f"{self._path}/{key}")
        self._filesystem.rm_file(self._copying)


def _is_alive(host: str, pid: int, renewed: float) -> bool:
    if host == socket.gethostname() and os.name == "posix":
        try:
            os.kill(pid, 0)
        except ProcessLookupError:
            return False
        except PermissionError:
            pass
    return time.time() - renewed < LEASE_SECONDS
