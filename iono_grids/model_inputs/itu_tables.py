"""ITU's 1.5° tables ionos01.bin to ionos12.bin, as ITURHFProp reads them, or as .txt."""

import re
from functools import lru_cache, partial
from pathlib import Path

import numpy as np

from ..errors import InputError
from ..models.arrays import Floats
from ..parsing.text import open_binary, read_text

VARIABLES = ("foF2", "M3000F2")
FILE_SHAPE = (2, 2, 241, 121, 24)  # variable, R12, lon, lat, slot
FIELD_BYTES = 4 * int(np.prod(FILE_SHAPE[1:]))
MARKER_BYTES = 5  # before and after each field; ITU's reader skips them
BINARY_BYTES = 2 * (FIELD_BYTES + 2 * MARKER_BYTES)
MAX_TEXT_BYTES = 2**27


def to_file_order(table: Floats) -> Floats:
    """From (variable, R12, UT, lat, lon). Slot i holds UT = i + 1."""
    return np.roll(table, -1, axis=2).transpose(0, 1, 4, 3, 2)


def find_tables(folder: Path) -> dict[int, Path]:
    """Each month's file, the binary one if there are both."""
    found = {}
    for path in sorted(folder.iterdir(), key=lambda path: path.suffix.lower(), reverse=True):
        if match := re.fullmatch(r"ionos(0[1-9]|1[0-2])\.(bin|txt)", path.name.lower()):
            found[int(match[1])] = path
    return dict(sorted(found.items()))


def read_table(path: Path) -> Floats:
    """One month, indexed (variable, R12, UT, lat, lon)."""
    return _read(path, path.stat().st_ctime_ns)


@lru_cache(maxsize=1)  # both variables of a month come from one reading
def _read(path: Path, _version: int) -> Floats:
    values = _binary(path) if path.suffix.lower() == ".bin" else _text(path)
    if not (np.abs(values) < 1000).all():
        raise InputError(f"{path} is damaged: it holds values that no foF2 or M(3000)F2 has")
    return np.roll(values.reshape(FILE_SHAPE).transpose(0, 1, 4, 3, 2), 1, axis=2)


def _binary(path: Path) -> Floats:
    with open_binary(path, "ITU table") as stream:
        content = stream.read(BINARY_BYTES + 1)
    if len(content) != BINARY_BYTES:
        raise InputError(
            f"{path} has {path.stat().st_size:,} bytes, and an ITU table has {BINARY_BYTES:,}"
        )
    field = partial(np.frombuffer, content, "<f4", FIELD_BYTES // 4)
    return np.stack([field(MARKER_BYTES), field(3 * MARKER_BYTES + FIELD_BYTES)])


def _text(path: Path) -> Floats:
    words = read_text(path, "ITU table", MAX_TEXT_BYTES).split()
    if len(words) != np.prod(FILE_SHAPE):
        raise InputError(
            f"{path} has {len(words):,} numbers, and an ITU table has {np.prod(FILE_SHAPE):,}"
        )
    try:
        return np.array(words, np.float32)
    except ValueError as error:
        raise InputError(f"{path} is damaged: {error}") from None
