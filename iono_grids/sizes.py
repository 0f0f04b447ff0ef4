"""Sizes in words, and the limits on a product's."""

import re
from decimal import Decimal

MAX_PRODUCT_BYTES = 10**13
MAX_CHUNK_BYTES = 2**27
MAX_READ_BYTES = 2**29  # of a chunk that we read, which another program may have made larger
MAX_METADATA_BYTES = 2**24
MAX_CHOSEN_CHUNKS = 10_000_000  # of one variable, when a recipe sets their lengths
GDAL_MAX_BANDS = 32_768


def readable_size(size: float) -> str:
    value = Decimal(size)  # a mistyped step can ask for more than a float holds
    for unit in ("bytes", "kB", "MB", "GB", "TB"):
        if value < 999.5:
            return f"{float(value):.3g} {unit}"
        value /= 1000
    return f"{value:.3g} PB"


def size_in_bytes(text: str) -> int:
    """Read a size such as 900MB, 1.5 GB or 500MiB. A number alone counts bytes."""
    match = re.fullmatch(r"(\d{1,15}(?:\.\d+)?) ?(?:([kmgt])(i?))?b?", text.strip().lower())
    power = " kmgt".index(match[2] or " ") if match else 0
    if not match or not (size := int(Decimal(match[1]) * (1024 if match[3] else 1000) ** power)):
        raise ValueError(f"{text!r} is not a size such as 900MB")
    return size
