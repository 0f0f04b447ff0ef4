"""A JSON list of objects, such as the stations of prop.kc2g.com, as a table."""

import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ...errors import InputError
from ...parsing.text import read_text
from ..table import PointTable
from .records import from_records

MAX_BYTES = 100_000_000


def is_json_list(head: bytes) -> bool:
    return bool(re.match(rb"[\xef\xbb\xbf\xff\xfe]*\s*\[\s*[{\]]", head.replace(b"\0", b"")))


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


def table(path: Path) -> PointTable:
    text = read_text(path, "JSON file", MAX_BYTES)
    try:
        records = json.loads(text)
        if not all(isinstance(record, dict) for record in records):
            raise ValueError("an entry is not an object")
        fields = [dict(_fields(record)) for record in records]
    except (ValueError, RecursionError) as error:
        raise InputError(f"{path} is not a valid JSON list of objects: {error}") from None
    return from_records(str(path), fields)
