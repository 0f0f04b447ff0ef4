"""A table from records that each name their own fields."""

from collections.abc import Iterable, Mapping

import numpy as np
import pyarrow as pa

from ...errors import InputError
from ...parsing.delimited import Block
from ..table import PointTable

MAX_FIELDS = 1000


def from_records(name: str, records: Iterable[Mapping[str, str]]) -> PointTable:
    """Give each field a column. A record that lacks a field has an empty cell there."""
    columns: dict[str, list[str]] = {}
    count = 0
    for count, record in enumerate(records, start=1):
        for key, value in record.items():
            column = columns.setdefault(key, [])
            column += [""] * (count - 1 - len(column)) + [value]
        if len(columns) > MAX_FIELDS:
            raise InputError(f"{name} has more than {MAX_FIELDS:,} different fields")
    if not columns:
        raise InputError(f"{name} has no records")
    cells = [pa.array(own + [""] * (count - len(own)), pa.string()) for own in columns.values()]
    blocks = [Block(np.arange(1, count + 1), cells)]
    return PointTable(name, list(columns), lambda: blocks, "record", is_text=True)
