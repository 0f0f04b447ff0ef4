"""Columns of cells as Arrow arrays, and the error that says which cell is at fault."""

import math
from collections.abc import Callable
from contextlib import suppress
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from ..models.arrays import Floats
from . import spellings


class CellError(ValueError):
    def __init__(self, rows: Any, problem: object) -> None:
        """`rows` marks each cell with this fault. One row's number blames the whole column."""
        super().__init__(str(problem))
        self.rows, self.row = rows, int(np.argmax(rows) if np.ndim(rows) else rows)


def refuse(faults: Any, problem: str) -> None:
    if np.any(faults):
        raise CellError(faults, problem)


def undictionaried(cells: Any) -> Any:
    """Give the column with plain strings in place of categories and of other string types."""
    cells = cells.combine_chunks() if isinstance(cells, pa.ChunkedArray) else cells
    if pa.types.is_dictionary(cells.type):
        return undictionaried(cells.dictionary).take(cells.indices)
    is_text = pa.types.is_large_string(cells.type) or pa.types.is_string_view(cells.type)
    return cells.cast(pa.string()) if is_text else cells


def as_text(cells: Any) -> Any:
    """Write a column of any type as strings, which are empty where it has no value."""
    if pa.types.is_duration(cells.type):
        seconds = cells.to_numpy(zero_copy_only=False) / np.timedelta64(1, "s")
        return pa.array(list(map(spellings.duration_text, seconds.tolist())), pa.string())
    try:
        text = cells.cast(pa.string())
    except pa.ArrowException:  # lists, records and bytes
        values = (v.hex() if isinstance(v, bytes) else v for v in cells.to_pylist())
        text = pa.array([None if value is None else str(value) for value in values], pa.string())
    return text.fill_null("") if text.null_count else text


def plain_numbers(cells: Any) -> Floats | None:
    """Convert the whole column at once, if each cell is a finite number or empty."""
    cells = undictionaried(cells)
    if pa.types.is_boolean(cells.type):
        return None
    for empty_is_null in (False, True):
        with suppress(pa.ArrowException):
            known = pc.if_else(pc.equal(cells, ""), None, cells) if empty_is_null else cells
            values = known.cast(pa.float64(), safe=False).to_numpy(zero_copy_only=False)
            return None if np.isinf(values).any() else values
    return None


def matches(cells: Any, pattern: str) -> bool:
    """Tell whether any cell that was written as text matches the pattern."""
    cells = undictionaried(cells)
    is_text = pa.types.is_string(cells.type)
    return is_text and bool(pc.any(pc.match_substring_regex(cells, pattern)).as_py())


def parsed(
    cells: Any, parse: Callable[[str], Any], empty: Any = math.nan, dtype: Any = float
) -> Any:
    """Parse each different cell once. A ValueError becomes a CellError with the cells' rows."""
    encoded = as_text(cells).dictionary_encode()
    codes, known = encoded.indices.to_numpy(), []
    faults: dict[int, ValueError] = {}
    for code, cell in enumerate(encoded.dictionary.to_pylist()):
        try:
            known.append(empty if spellings.is_missing(cell) else parse(cell))
        except ValueError as error:
            faults[code] = error
    if first := next(iter(faults.values()), None):
        alike = [code for code, error in faults.items() if type(error) is type(first)]
        raise CellError(np.isin(codes, alike), first)
    return np.array(known, dtype)[codes]


def numbers(cells: Any, parse: Callable[[str], float] = spellings.number) -> Floats:
    values = plain_numbers(cells)
    return parsed(cells, parse) if values is None else values
