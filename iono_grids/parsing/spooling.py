"""Give a pipe or a gzip file as a plain file, which can be read more than once."""

import gzip
import sys
import tempfile
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any, BinaryIO

from ..errors import InputError
from ..sizes import readable_size
from .text import open_binary, pieces

STANDARD_INPUT = "-"
GZIP_SIGNATURE, MAX_UNPACKED_BYTES = b"\x1f\x8b", 10**9


def _unpacked(stream: BinaryIO, name: str) -> Iterator[bytes]:
    size = 0
    try:
        packed: Any = gzip.GzipFile(fileobj=stream)
        for piece in pieces(packed, name):
            if (size := size + len(piece)) > MAX_UNPACKED_BYTES:
                limit = readable_size(MAX_UNPACKED_BYTES)
                raise InputError(f"{name} unpacks past the limit of {limit}; unpack it first")
            yield piece
    except (EOFError, gzip.BadGzipFile, zlib.error) as error:
        raise InputError(f"{name} is a damaged gzip file: {error}") from None


@contextmanager
def spooled(source: str | Path, kind: str) -> Iterator[tuple[Path, str]]:
    """Give the file to read, and the name that messages use for it."""
    path, piped = Path(source), source == STANDARD_INPUT
    name = "standard input" if piped else str(path)
    with ExitStack() as stack:
        stream = sys.stdin.buffer if piped else stack.enter_context(open_binary(path, kind))
        is_pipe = piped or not path.is_file()
        if is_pipe or stream.read(2) == GZIP_SIGNATURE:
            if not is_pipe:
                stream.seek(0)
            path = Path(stack.enter_context(tempfile.TemporaryDirectory()), "input")
            with path.open("wb") as copy:
                copy.writelines(pieces(stream, name) if is_pipe else _unpacked(stream, name))
        yield path, name
