"""The length of a classic NetCDF file, whose lost end the library would read as zeros."""

import math
from typing import BinaryIO

TYPE_BYTES = (0, 1, 1, 2, 4, 4, 8, 1, 2, 4, 8, 8)  # by the format's type number


class _Header:
    """Version 1 has 32-bit numbers, 2 has 64-bit offsets, and 5 has 64-bit counts too."""

    def __init__(self, stream: BinaryIO) -> None:
        self._stream = stream
        self.version = self.number(4) % 256

    def number(self, size: int | None = None) -> int:
        size = size or (8 if self.version == 5 else 4)
        content = self._stream.read(size)
        if len(content) < size:
            raise ValueError("it ends within its header")
        return int.from_bytes(content, "big")

    def items(self) -> range:
        self.number(4)  # which list this is
        return range(self.number())

    def skip(self, item_bytes: int = 1) -> None:
        self._stream.seek(_padded(item_bytes * self.number()), 1)

    def skip_attributes(self) -> None:
        for _ in self.items():
            self.skip()
            self.skip(TYPE_BYTES[self.number(4)])


def _padded(size: int) -> int:
    return size + -size % 4


def stated_length(stream: BinaryIO) -> int:
    """Where the header says that the last value ends."""
    header = _Header(stream)
    records, lengths, ends = header.number(), [], [0]
    for _ in header.items():
        header.skip()
        lengths.append(header.number())
    header.skip_attributes()
    in_records = []  # where each variable's first record starts, and its bytes
    for _ in header.items():
        header.skip()
        shape = [lengths[header.number()] for _ in range(header.number())]
        header.skip_attributes()
        size = TYPE_BYTES[header.number(4)] * math.prod(filter(None, shape))
        header.number()  # the size again, which overflows
        start = header.number(4 if header.version == 1 else 8)
        if 0 in shape:
            in_records.append((start, size))
        else:
            ends.append(start + size)
    stride = sum(size if len(in_records) == 1 else _padded(size) for _, size in in_records)
    return max(ends + [start + (records - 1) * stride + size for start, size in in_records])
