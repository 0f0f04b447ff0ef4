"""Open a table of points, whatever its format."""

import zipfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from ...errors import InputError
from ...parsing.text import open_binary
from ..table import PointTable
from . import adif, json_list, layers, parquet, text, workbooks

SHAPEFILE_SIGNATURE = b"\0\0\x27\x0a"
OLD_WORKBOOK_SIGNATURE = b"\xd0\xcf\x11\xe0"


def _kind(path: Path) -> str:
    """By the content. GDAL is handed only these formats, since others may name further files."""
    if not path.is_file():
        return "text"
    with open_binary(path, "point file") as stream:
        head = stream.read(4096)
    starts = {
        b"PAR1": "parquet",
        b"SQLite format 3": "GPKG",
        SHAPEFILE_SIGNATURE: "Shapefile",
        OLD_WORKBOOK_SIGNATURE: "workbook",
    }
    for start, kind in starts.items():
        if head.startswith(start):
            return kind
    if head.startswith(b"PK\x03\x04") and zipfile.is_zipfile(path):
        with zipfile.ZipFile(path) as archive:
            suffixes = {Path(name).suffix.lower() for name in archive.namelist()}
        return "Shapefile" if ".shp" in suffixes else "KML" if ".kml" in suffixes else "workbook"
    head = head.removeprefix(b"\xef\xbb\xbf").lstrip()
    if head.startswith(b"{"):
        return "GeoJSON"
    for tag, kind in {b"<gpx": "GPX", b"<kml": "KML"}.items():
        if head.startswith(b"<") and tag in head:
            return kind
    return (
        "JSON" if json_list.is_json_list(head) else "ADIF" if adif.is_adif(path, head) else "text"
    )


@contextmanager
def open_points(
    source: str, choices: Mapping[str, str | None], encoding: str | None, layer: str | None
) -> Iterator[PointTable]:
    """`choices` are those of --columns, and `layer` is a layer's or a sheet's name."""
    path = Path(source)
    kind = "text" if source == "-" else _kind(path)
    if layer and kind in ("text", "parquet", "ADIF", "JSON"):
        raise InputError(f"{source} has no layers or sheets, so --layer does not apply")
    if kind == "text":
        with text.open_text(source, choices, encoding) as table:
            yield table
    elif kind in ("ADIF", "JSON"):
        yield adif.table(path) if kind == "ADIF" else json_list.table(path)
    elif kind == "workbook":
        with workbooks.open_workbook(path, choices, layer) as table:
            yield table
    else:
        yield (
            parquet.table(path) if kind == "parquet" else layers.table(path, kind, layer, encoding)
        )
