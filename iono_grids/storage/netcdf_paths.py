"""Paths that the NetCDF library cannot open: any but UTF-8, and on Windows any but ASCII."""

import mmap
import os
import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..errors import WriteError

NEEDS_ASCII = sys.platform == "win32"


def _is_plain(path: Path | str) -> bool:
    text = str(Path(path).absolute())
    return text.isascii() if NEEDS_ASCII else os.fsencode(text).decode(errors="replace") == text


def readable(path: Path) -> Path | memoryview:
    """Give the path, or else the file's bytes, which the system reads only as they are used."""
    if _is_plain(path):
        return path.absolute()
    with path.open("rb") as stream:
        return memoryview(mmap.mmap(stream.fileno(), 0, access=mmap.ACCESS_READ))


@contextmanager
def creating(path: Path) -> Iterator[Path]:
    """Give a plain path at which to create a small file, which then becomes `path`."""
    if _is_plain(path):
        yield path.absolute()
        return
    # On Windows the temporary folder is inside the user's own, whose name may be the problem.
    folders = [tempfile.gettempdir(), os.environ.get("PUBLIC"), os.environ.get("PROGRAMDATA")]
    parent = next((folder for folder in folders if folder and _is_plain(folder)), None)
    if parent is None:
        raise WriteError(f"to write {path}, set TMPDIR to a folder with an ASCII name")
    with tempfile.TemporaryDirectory(dir=parent) as folder:
        yield Path(folder, "new.nc")
        shutil.copyfile(Path(folder, "new.nc"), path)
