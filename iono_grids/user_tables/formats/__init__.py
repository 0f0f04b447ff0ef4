"""Open a table of points, whatever its format."""

import re
import zipfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from ...errors import InputError
from ...model_inputs import ionex
from ...parsing.spooling import spooled
from ...parsing.text import open_binary
from ..table import PointTable
from . import adif, giro, json_list, layers, parquet, text, workbooks

SHAPEFILE_SIGNATURE = b"\0\0\x27\x0a"
OLD_WORKBOOK_SIGNATURE = b"\xd0\xcf\x11\xe0"
HEAD_BYTES = 32768
TO_ADIF = "export the log as ADIF"
TO_GIRO = "export its scaled characteristics as text from GIRO, or as CSV"
TO_LINKS = (
    "give a table with time, frequency, tx_lat, tx_lon, lat and lon, with a row for each link"
)
TO_TRACK = (
    "compute the positions with an orbit library, and give a table of time, lat, lon and height"
)
# The formats that are refused by name: how to recognise each, and what to give instead.
REFUSED = {
    "a Cabrillo log": (r"(?im)^START-OF-LOG:|^QSO: +\d+ [A-Z]{2} \d{4}-", TO_ADIF),
    "WSJT-X's ALL.TXT": (
        r"(?m)^\d{6}_\d{4,6} +[\d.]+ [RT]x |^\d{4,6} +-?\d+ +-?\d\.\d +\d+ [~#@&+:$`] ",
        "give its ADIF log, wsjtx_log.adi",
    ),
    "an SAO.XML file": (r"<SAORecord", TO_GIRO),
    "an SAO file": (r"\A(?:(?:[ \d]{2}\d){40}\s*?\n){2}", TO_GIRO),
    "an HFCC schedule": (r"(?im)^;\s?FREQ +STRT +STOP", TO_LINKS),
    "an EiBi schedule": (r"(?i)kHz:\d+;Time\(UTC\)|(?m:^ *kHz +Time\(UTC\) +Days)", TO_LINKS),
    "an SP3 orbit": (r"\A#[a-d][PV]\d{4} [^\n]*\n##", TO_TRACK),
    "a set of two-line elements (TLE)": (
        r"(?m)^1 [\dA-Z ]\d{4}[UCS] .*\n2 [\dA-Z ]\d{4} ",
        TO_TRACK,
    ),
    "a list of places in VOACAP's .geo format": (
        r"(?im)^\|=[^\n]{0,200}LATITUDE",
        "give a table with the columns lat and lon in decimal degrees",
    ),
    "XML, but not ADX, GPX or KML": (
        r"(?i)\A\s*<(?:\?xml|!doctype|!--|([\w:]+)[\s>][\s\S]*</[\w:]+>)",
        "export its records as CSV",
    ),
}


def _binary_kind(path: Path, head: bytes) -> str | None:
    starts = {
        b"PAR1": "parquet",
        b"SQLite format 3": "GPKG",
        SHAPEFILE_SIGNATURE: "Shapefile",
        OLD_WORKBOOK_SIGNATURE: "workbook",
    }
    if head.startswith(b"PK\x03\x04") and zipfile.is_zipfile(path):
        with zipfile.ZipFile(path) as archive:
            suffixes = {Path(name).suffix.lower() for name in archive.namelist()}
        return "Shapefile" if ".shp" in suffixes else "KML" if ".kml" in suffixes else "workbook"
    return next((kind for start, kind in starts.items() if head.startswith(start)), None)


def _kind(path: Path, name: str) -> str:
    """By the content. GDAL is handed only these formats, since others may name further files."""
    with open_binary(path, "point file") as stream:
        start = stream.read(HEAD_BYTES)
    if ionex.is_ionex(start):
        raise InputError(f"{name} is IONEX and not a table; {ionex.ADVICE}")
    if kind := _binary_kind(path, start):
        return kind
    # Whatever the encoding, the marks of a format are ASCII.
    head = start.replace(b"\0", b"").decode("ascii", "ignore")
    first = head.lstrip()[:1]
    if json_list.is_json(head):
        return "JSON"
    if first == "{":
        return "GeoJSON"
    for tag, own in {"<gpx": "GPX", "<kml": "KML", "<adx": "ADX"}.items():
        if first == "<" and tag in head.lower():
            return own
    if path.suffix.lower() in (".adi", ".adif") or adif.FIRST_TAG.search(head[:4096]):
        return "ADIF"
    for what, (pattern, remedy) in REFUSED.items():
        if re.search(pattern, head[:4096]):
            raise InputError(f"{name} is {what}, which we do not read; {remedy}")
    return "GIRO" if giro.is_giro(head) else "text"


@contextmanager
def open_points(
    source: str, choices: Mapping[str, str | None], encoding: str | None, layer: str | None
) -> Iterator[PointTable]:
    """`choices` are those of --columns, and `layer` is a layer's or a sheet's name."""
    try:
        "".encode(encoding or "utf-8")
    except LookupError:
        raise InputError(f"unknown encoding {encoding!r}") from None
    with spooled(source, "point file") as (path, name):
        kind = _kind(path, name)
        if layer and kind in ("text", "parquet", "ADIF", "ADX", "JSON", "GIRO"):
            raise InputError(f"{name} has no layers or sheets, so --layer does not apply")
        if kind == "text":
            yield text.table(path, name, choices, encoding)
        elif kind in ("ADIF", "ADX"):
            yield adif.table(path, name, encoding, kind == "ADX", {*map(str.lower, choices)})
        elif kind in ("JSON", "GIRO"):
            yield (json_list if kind == "JSON" else giro).table(path, name, encoding)
        elif name != str(path):
            raise InputError(f"{name} is not text but a {kind} file; give it as a plain file")
        elif kind == "workbook":
            with workbooks.open_workbook(path, choices, layer) as table:
                yield table
        elif kind == "parquet":
            yield parquet.table(path)
        else:
            yield layers.table(path, kind, layer, encoding)
