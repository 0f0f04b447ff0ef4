"""A JSON list of objects, or JSON Lines, as a table."""

import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ...errors import InputError, warn
from ...parsing.text import read_as_stored
from ..table import PointTable
from ..titles import CERTAIN, Title
from .records import from_records, specified

MAX_BYTES = 100_000_000
LONGEST_KEY = 500  # characters, with those of the objects around it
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
GEOJSON = re.compile(r'"(?:features|geometry)"\s*:|"coordinates"\s*:\s*\[|"type"\s*:\s*"Feature')


def is_json(head: str) -> bool:
    start = PREAMBLE.sub("", head, 1)
    is_record = start.startswith("{") and not GEOJSON.search(start) and "}" in start
    return is_record or bool(re.match(r"\[\s*[{\]]", start))


def _valid(text: str) -> str:
    """Half an emoji is valid in JSON, but not in UTF-8."""
    return text if text.isascii() else text.encode(errors="replace").decode()


def _fields(record: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, str]]:
    """An object within a record gives fields such as station.latitude."""
    for key, value in record.items():
        if len(field := prefix + _valid(key)) > LONGEST_KEY:
            raise ValueError(f"a field's name has more than {LONGEST_KEY} characters")
        if isinstance(value, dict):
            yield from _fields(value, f"{field}.")
        elif isinstance(value, str):
            yield field, _valid(value)
        else:
            yield field, "" if value is None else json.dumps(value)


def _unwrapped(records: list[Any], name: str) -> list[Any]:
    """Take the list of records from a file that is one object around it."""
    outer = records[0] if len(records) == 1 and isinstance(records[0], dict) else {}
    lists = [k for k, v in outer.items() if isinstance(v, list) and v and isinstance(v[0], dict)]
    if len(lists) > 1:
        raise ValueError(f"it nests several lists of records, {lists[:5]}; give one of them alone")
    if lists and (others := [key for key in outer if key not in lists]):
        warn(f"{name}: the records are those of {lists[0]!r}, and {others[:10]} are not used")
    return outer[lists[0]] if lists else records


def _records(text: str) -> Iterator[Any]:
    """Read one list of records, or records that follow each other as in JSON Lines."""
    decoder, position = json.JSONDecoder(), 0
    while (gap := PREAMBLE.match(text, position)) and gap.end() < len(text):
        found, position = decoder.raw_decode(text, gap.end())
        yield from found if isinstance(found, list) else [found]


def table(path: Path, name: str, encoding: str | None) -> PointTable:
    text = read_as_stored(path, "JSON file", MAX_BYTES, name, encoding) + "\n"
    try:
        records = _unwrapped(list(_records(text)), name)
        if not all(isinstance(record, dict) for record in records):
            raise ValueError("an entry is not an object")
        fields = [dict(_fields(record)) for record in records]
    except (ValueError, RecursionError) as error:
        raise InputError(f"{name} is not a valid JSON list of objects: {error}") from None
    found = from_records(name, fields)
    return specified(found, KC2G) if KC2G_SIGNATURE.issubset(found.header) else found
