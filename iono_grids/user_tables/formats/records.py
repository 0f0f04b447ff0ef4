"""A table from records that each name their own fields."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

import numpy as np
import pyarrow as pa

from ...errors import InputError
from ...parsing.delimited import Block
from ..table import PointTable, Specification
from ..titles import Title

MAX_FIELDS = 1000
FEW_CELLS, MOST_CELLS_PER_VALUE = 5_000_000, 40  # empty cells take memory but no room in the file


def from_records(
    name: str, records: Iterable[Mapping[str, str]], lines: list[int] | None = None
) -> PointTable:
    """Give each field a column. A record that lacks a field has an empty cell there."""
    columns: dict[str, list[str]] = {}
    count = values = 0
    for count, record in enumerate(records, start=1):
        values += len(record)
        width = len(columns) + sum(key not in columns for key in record)
        if count * width > max(FEW_CELLS, MOST_CELLS_PER_VALUE * values):
            raise InputError(
                f"{name} has {width:,} different fields, but most records have few of "
                "them; remove the rare fields, or split the file"
            )
        for key, value in record.items():
            column = columns.setdefault(key, [])
            column += [""] * (count - 1 - len(column)) + [value]
        if len(columns) > MAX_FIELDS:
            raise InputError(f"{name} has more than {MAX_FIELDS:,} different fields")
    if not columns:
        raise InputError(f"{name} has no records")
    cells = [pa.array(own + [""] * (count - len(own)), pa.string()) for own in columns.values()]
    blocks = [Block(np.array(lines) if lines else np.arange(1, count + 1), cells)]
    return PointTable(name, list(columns), lambda: blocks, "record", is_text=True)


def cells_of(table: PointTable, field: str) -> list[str]:
    """List a field's cells, which are all empty if no record has it."""
    assert table.first_batch
    if field not in table.header:
        return [""] * len(table.first_batch)
    return [
        cell.strip() for cell in table.first_batch.columns[table.header.index(field)].to_pylist()
    ]


def specified(
    table: PointTable,
    titles: Mapping[str, Title],
    tidied: Mapping[str, list[str]] = {},
    notes: Mapping[str, list[str]] = {},
    **more: Any,
) -> PointTable:
    """Give fields the roles that their format specifies. `tidied` cells are read in their place.

    A tidied field that no record has gets an empty column. The notes of "" are always given.
    """
    ((lines, written),) = table.blocks()
    added = [field for field in tidied if field not in table.header and any(tidied[field])]
    table = replace(table, header=[*table.header, *added])
    written = [*written, *[pa.array([""] * len(lines))] * len(added)]
    number = {"": -1} | {field: at for at, field in enumerate(table.header)}
    read = [
        pa.array(tidied[field], pa.string()) if field in tidied else cells
        for field, cells in zip(table.header, written, strict=True)
    ]
    specification = Specification(
        {number[field]: title for field, title in titles.items() if field in table.header},
        written,
        {number[field]: own for field, own in notes.items() if field in number},
        **more,
    )
    return replace(
        table, blocks=lambda: [Block(lines, read)], specification=specification, _samples={}
    )
