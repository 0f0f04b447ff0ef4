"""Sizes in words, and the limits on a product's."""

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
