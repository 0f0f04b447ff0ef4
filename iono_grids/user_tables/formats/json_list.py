"""A JSON list of objects, or JSON Lines, as a table."""

import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ...errors import InputError
from ...parsing.text import read_as_stored
from ..table import PointTable
from ..titles import CERTAIN, Title
from .records import from_records, specified

MAX_BYTES = 100_000_000
KC2G = {  # the fields of prop.kc2g.com's list of stations
    "time": Title("date", CERTAIN, zone="z"),
    "station.latitude": Title("lat", CERTAIN),
    "station.longitude": Title("lon", CERTAIN),
    "fof2": Title("foF2", CERTAIN),
    "station.code": Title("station", CERTAIN),
    "md": Title("M3000F2", CERTAIN),
    "mufd": Title("MUF3000F2", CERTAIN),
    "cs": Title("confidence", CERTAIN),
}
KC2G_SIGNATURE = {"time", "station.latitude", "station.longitude", "fof2"}
# Comments and the fence of a Markdown block, which a copy from a web page brings along.
PREAMBLE = re.compile(r"(?:\s*(?:#|//|```)[^\n]*\n)*\s*")
GEOJSON = re.compile(r'"(?:features|geometry|coordinates)"\s*:|"type"\s*:\s*"Feature')


def is_json(head: str) -> bool:
    start = PREAMBLE.sub("", head, 1)
    is_record = start.startswith("{") and not GEOJSON.search(start) and "}" in start
    return is_record or bool(re.match(r"\[\s*[{\]]", start))


def _fields(record: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, str]]:
    """An object within a record gives fields such as station.latitude."""
    for key, value in record.items():
        if isinstance(value, dict):
            yield from _fields(value, f"{prefix}{key}.")
        else:
            yield (
                prefix + key,
                "" if value is None else value if isinstance(value, str) else json.dumps(value),
            )


def _records(text: str) -> Iterator[Any]:
    """Read one list of records, or records that follow each other as in JSON Lines."""
    decoder, position = json.JSONDecoder(), 0
    while (gap := PREAMBLE.match(text, position)) and gap.end() < len(text):
        found, position = decoder.raw_decode(text, gap.end())
        yield from found if isinstance(found, list) else [found]


def table(path: Path, name: str, encoding: str | None) -> PointTable:
    text = read_as_stored(path, "JSON file", MAX_BYTES, name, encoding) + "\n"
    try:
        records = list(_records(text))
        if not all(isinstance(record, dict) for record in records):
            raise ValueError("an entry is not an object")
        fields = [dict(_fields(record)) for record in records]
    except (ValueError, RecursionError) as error:
        raise InputError(f"{name} is not a valid JSON list of objects: {error}") from None
    found = from_records(name, fields)
    return specified(found, KC2G) if KC2G_SIGNATURE.issubset(found.header) else found
