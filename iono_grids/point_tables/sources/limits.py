"""Size limits of the formats that must be read whole."""

import zipfile
from pathlib import Path

from ...errors import InputError
from ...storage.sizes import readable_size

MAX_UNPACKED_BYTES = 250_000_000


def check_size(path: Path, kind: str) -> None:
    size, state = path.stat().st_size, "has"
    if zipfile.is_zipfile(path):
        with zipfile.ZipFile(path) as archive:
            size, state = sum(member.file_size for member in archive.infolist()), "unpacks to"
    if size > MAX_UNPACKED_BYTES:
        raise InputError(
            f"{path} {state} {readable_size(size)}, past the limit of "
            f"{readable_size(MAX_UNPACKED_BYTES)} for {kind}; save it as CSV, Parquet or GeoPackage"
        )
