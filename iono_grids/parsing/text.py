"""Decode text files as people save them, and refuse at once those past a limit."""

import codecs
import io
import logging
import re
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import BinaryIO

from ..errors import InputError, MissingFileError

log = logging.getLogger(__name__)

MAX_LINE_BYTES = 1_048_576
END_OF_FILE_MARK = "\x1a"  # Ctrl-Z, from DOS
BYTE_ORDER_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]


def open_binary(path: Path, kind: str) -> BinaryIO:
    try:
        return path.open("rb")
    except FileNotFoundError:
        raise MissingFileError(f"the {kind} {path} does not exist") from None
    except OSError as error:
        raise InputError(f"cannot read the {kind} {path}: {error.strerror}") from None


def pieces(stream: BinaryIO, name: str) -> Iterator[bytes]:
    """A stream's bytes, stopping with an error at the first line past the limit."""
    unfinished = 0
    while piece := stream.read(MAX_LINE_BYTES):
        end = re.search(rb"[\r\n]", piece)
        if unfinished + (end.start() if end else len(piece)) > MAX_LINE_BYTES:
            raise InputError(f"{name} has a line longer than the limit of {MAX_LINE_BYTES:,} bytes")
        last_end = max(piece.rfind(b"\n"), piece.rfind(b"\r"))
        unfinished = len(piece) - last_end - 1 + (0 if end else unfinished)
        yield piece


def _declared_encoding(head: bytes, name: str) -> str | None:
    for mark, encoding in BYTE_ORDER_MARKS:
        if head.startswith(mark):
            return encoding
    if head.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise InputError(f"{name} is a workbook or an archive, not text; save it as CSV")
    if b"\0" not in head:
        return None
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 8 and min(even, odd) < max(even, odd) / 10:
        return "utf-16-be" if even > odd else "utf-16-le"
    raise InputError(f"{name} is not a text file")


def _code_page(sample: bytes) -> str:
    """Cyrillic words are runs of high bytes; Western accents stand among ASCII letters."""
    cyrillic = len(re.findall(rb"(?<![A-Za-z])[\xc0-\xff\xa8\xb8]{2,}(?![A-Za-z])", sample))
    western = len(re.findall(rb"[A-Za-z][\xc0-\xff]|[\xc0-\xff][A-Za-z]", sample))
    return "windows-1251" if cyrillic > western else "windows-1252"


def detect_encoding(
    stream: BinaryIO, name: str, chosen: str | None = None, has_lines: bool = True
) -> str:
    """The encoding of a whole seekable stream, which is left at its start."""
    encoding = chosen or _declared_encoding(stream.read(4096), name)
    stream.seek(0)
    utf8, sample = codecs.getincrementaldecoder("utf-8")(), b""
    for piece in pieces(stream, name) if has_lines else iter(partial(stream.read, 2**20), b""):
        if not encoding and not sample:
            try:
                utf8.decode(piece)
            except UnicodeDecodeError:
                sample = piece
    stream.seek(0)
    if sample and re.search(rb"[\xc2-\xdf][\x80-\xbf]", sample) and _mostly_utf8(sample):
        raise InputError(f"{name} mixes UTF-8 with another encoding; save it again as UTF-8")
    if sample:
        encoding = _code_page(sample)
        log.warning(f"{name} is not UTF-8; reading it as {encoding}")
    return encoding or "utf-8"


def _mostly_utf8(sample: bytes) -> bool:
    text = sample.decode("utf-8", "replace")
    broken = text.count("\ufffd")
    return len(re.findall(r"[^\x00-\x7f]", text)) - broken > 2 * broken


def read_as_stored(
    path: Path, kind: str, limit: int, name: str, encoding: str | None, has_lines: bool = False
) -> str:
    """Read a file's text with its own line ends, and without a byte-order mark or Ctrl-Z."""
    if path.is_file() and path.stat().st_size > limit:
        content = None
    else:
        with open_binary(path, kind) as stream:
            content = stream.read(limit + 1)
    if content is None or len(content) > limit:
        raise InputError(f"the {kind} {name} is larger than the limit of {limit:,} bytes")
    encoding = detect_encoding(io.BytesIO(content), name, encoding, has_lines)
    try:
        text = content.decode(encoding).lstrip("\ufeff")
    except UnicodeDecodeError:
        raise InputError(f"the {kind} {name} is damaged: it is not valid {encoding}") from None
    return text[:-1000] + re.sub(rf"{END_OF_FILE_MARK}\s*\Z", "", text[-1000:])


def read_text(path: Path, kind: str, limit: int) -> str:
    """Read a small file's text, with Unix line ends."""
    return re.sub(r"\r*\n|\r", "\n", read_as_stored(path, kind, limit, str(path), None, True))
