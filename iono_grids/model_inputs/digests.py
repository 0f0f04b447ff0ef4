"""Tell whether a user's file is still the same."""

import hashlib
from functools import lru_cache
from pathlib import Path
from typing import Any


def stamp(path: Path) -> tuple[Any, ...] | None:
    """Give what changes whenever a file does, without reading it. A pipe has no stamp."""
    if not path.is_file():
        return None
    status = path.stat()
    return path.absolute(), status.st_ino, status.st_size, status.st_ctime_ns, status.st_mtime_ns


def sha256_of(path: Path) -> str:
    """It is empty for a pipe, which cannot be read a second time."""
    own = stamp(path)
    return _sha256(own) if own else ""


@lru_cache(maxsize=1024)
def _sha256(own: tuple[Any, ...]) -> str:
    with own[0].open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()
