"""A table of any format as batches of Arrow columns, and those columns as numbers."""

import math
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from ..errors import InputError
from ..models.arrays import Floats
from ..readers import spellings
from ..readers.delimited import Block, cell_fault
from ..storage.csv_text import as_text

ROWS_PER_BATCH = 2**16
SAMPLE_ROWS = 1000


@dataclass
class PointTable:
    name: str
    header: list[str]
    blocks: Callable[[], Iterable[Block]]  # may be called again
    row_word: str = "row"
    units: list[str] = field(default_factory=list)  # from a row under the header
    is_text: bool = False  # its cells have no types of their own
    point_is_decimal: bool = True
    geometry: dict[str, int] = field(default_factory=dict)  # the columns made from it, by role
    metadata: dict[bytes, bytes] = field(default_factory=dict)  # of a Parquet file

    def batches(self) -> Iterator["Batch"]:
        return (Batch(self, block) for block in self.blocks())

    @cached_property
    def first_batch(self) -> "Batch | None":
        return next(self.batches(), None)

    def sample(self, column: int) -> list[str]:
        """Some of a column's first cells that hold something, as text."""
        if self.first_batch is None:
            return []
        cells = self.first_batch.columns[column]
        for part in (cells[:SAMPLE_ROWS], cells):
            distinct = as_text(part).unique()[:SAMPLE_ROWS].to_pylist()
            if found := [cell.strip() for cell in distinct if not spellings.is_missing(cell)]:
                return found
        return []

    def title(self, column: int) -> str:
        return repr(self.header[column].strip())


class Batch:
    def __init__(self, table: PointTable, block: Block) -> None:
        self.table, (self.lines, self.columns) = table, block

    def __len__(self) -> int:
        return len(self.lines)

    def fault(self, row: Any, column: int, problem: object) -> InputError:
        return cell_fault(self.table, self.lines[int(row)], column, problem)

    def refuse(self, faults: Any, column: int, problem: str) -> None:
        if np.any(faults):
            raise self.fault(np.argmax(faults), column, problem)

    def plain_numbers(self, column: int) -> Floats | None:
        """The column, if each cell is a finite number or empty."""
        cells = self.columns[column]
        if pa.types.is_boolean(cells.type):
            return None
        for empty_is_null in (False, True):
            with suppress(pa.ArrowException):
                known = pc.if_else(pc.equal(cells, ""), None, cells) if empty_is_null else cells
                values = known.cast(pa.float64(), safe=False).to_numpy(zero_copy_only=False)
                return None if np.isinf(values).any() else values
        return None

    def matches(self, column: int, pattern: str) -> bool:
        """Whether a cell that was written as text does."""
        cells = self.columns[column]
        is_text = pa.types.is_string(cells.type) or pa.types.is_large_string(cells.type)
        return is_text and bool(pc.any(pc.match_substring_regex(cells, pattern)).as_py())

    def numbers(
        self, column: int, parse: Callable[[str], float] = spellings.number, doubtful: str = ""
    ) -> Floats:
        """Plain numbers are converted all at once, unless one matches the pattern `doubtful`."""
        values = self.plain_numbers(column)
        if values is None or (doubtful and self.matches(column, doubtful)):
            return self.parsed(column, parse)
        return values

    def parsed(self, column: int, parse: Callable[[str], Any], width: int = 0) -> Floats:
        """Parse each different cell once, into a number or into `width` of them."""
        encoded = as_text(self.columns[column]).dictionary_encode()
        codes, known = encoded.indices.to_numpy(), []
        empty = (math.nan,) * width or math.nan
        for code, cell in enumerate(encoded.dictionary.to_pylist()):
            try:
                known.append(empty if spellings.is_missing(cell) else parse(cell))
            except ValueError as error:
                raise self.fault(np.argmax(codes == code), column, error) from None
        return np.array(known, float)[codes]
