"""Hold a target against other writers where there is no lock: on object stores, and some mounts.

A writer leaves a claim, and takes the lease only if it then finds no other live claim or lease.
That needs no conditional write, which some stores ignore and others refuse.
"""

import json
import math
import os
import random
import socket
import threading
import time
import uuid
from contextlib import suppress
from pathlib import Path
from typing import Any, Self

from ..errors import WriteError

LEASE_SECONDS = 60
TRIES = 4  # two writers that start together each find the other's claim


class Lease:
    def __init__(self, filesystem: Any, path: str, target: object) -> None:
        """The claims are files beside `path`, whose names start as its own does."""
        self._filesystem, self._path, self._target = filesystem, path, target
        self._holder = {"host": socket.gethostname(), "pid": os.getpid()}
        self._finished = threading.Event()
        self._renewing = threading.Thread(target=self._renew, daemon=True)

    def __enter__(self) -> Self:
        for _ in range(TRIES):
            claim = f"{self._path}-{uuid.uuid4().hex}"
            self._write(claim)
            try:
                now = self._modified(claim)
                is_contested = any(self._is_live(path, now) for path in self._claims() - {claim})
                if self._is_live(self._path, now):
                    break
                if not is_contested:
                    self._write(self._path)
                    self._renewing.start()
                    return self
            finally:
                self._remove(claim)
            time.sleep(random.uniform(0, 0.3))
        raise WriteError(
            f"another process is writing {self._target}; if it has died, its lease ends within "
            f"{LEASE_SECONDS} seconds"
        )

    def __exit__(self, *_: object) -> None:
        self._finished.set()
        self._renewing.join()
        with suppress(OSError):
            if self.is_held():
                self._remove(self._path)

    def is_held(self) -> bool:
        """A process that was paused for longer than the lease may have lost it."""
        return self._holder.items() <= self._read(self._path).items()

    def _claims(self) -> set[str]:
        paths = self._filesystem.ls(self._path.rpartition("/")[0], detail=False)
        return {path for path in paths if path.startswith(f"{self._path}-")}

    def _read(self, path: str) -> dict[str, Any]:
        with suppress(FileNotFoundError, ValueError):
            return dict(json.loads(self._filesystem.cat_file(path)))
        return {}

    def _write(self, path: str) -> None:
        # Releases before 0.3.0 go by the time in the file.
        content = json.dumps({**self._holder, "renewed": time.time()}).encode()
        if getattr(self._filesystem, "local_file", False):  # a file must appear whole too
            temporary = Path(f"{path}.new")
            temporary.write_bytes(content)
            temporary.replace(path)
        else:
            self._filesystem.pipe_file(path, content)

    def _remove(self, path: str) -> None:
        with suppress(FileNotFoundError):
            self._filesystem.rm_file(path)

    def _modified(self, path: str) -> float:
        """Read the time by the store's own clock, because the writers' clocks may differ."""
        with suppress(FileNotFoundError):
            return float(self._filesystem.modified(path).timestamp())
        return -math.inf

    def _is_live(self, path: str, now: float) -> bool:
        holder = self._read(path)
        if not holder:
            return False
        is_live = now - self._modified(path) < LEASE_SECONDS
        if holder["host"] == self._holder["host"] and os.name == "posix":
            try:
                os.kill(holder["pid"], 0)
            except ProcessLookupError:
                is_live = False
            except PermissionError:
                pass
        if not is_live and path != self._path:
            self._remove(path)
        return bool(is_live)

    def _renew(self) -> None:
        while not self._finished.wait(LEASE_SECONDS / 4):
            with suppress(Exception):  # each client raises its own; the next turn tries again
                if self.is_held():
                    self._write(self._path)
