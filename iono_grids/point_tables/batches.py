"""A table's rows in batches, and their columns as numbers."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from typing import Any

import numpy as np

from ..errors import InputError
from ..models.arrays import Floats
from ..readers import spellings
from ..readers.delimited import Delimited

CHARACTERS_PER_BATCH = 2**24
NOT_PLAIN = re.compile(r"[^\d\s.eE+-]")  # float() would also take 1_0 and inf


class Batch:
    def __init__(self, table: Delimited, lines: list[int], rows: list[list[str]]) -> None:
        self._table, self.lines = table, lines
        self.columns: list[Sequence[str]] = list(zip(*rows, strict=True))

    def fault(self, row: Any, column: int, problem: object) -> InputError:
        return self._table.fault(self.lines[int(row)], column, problem)

    def numbers(
        self, column: int, parse: Callable[[str], float], doubtful: str | None = None
    ) -> Floats:
        """Plain numbers are converted all at once, unless one matches the pattern `doubtful`."""
        text = "\n".join(self.columns[column])
        if not NOT_PLAIN.search(text) and not (doubtful and re.search(doubtful, text)):
            with suppress(ValueError):
                return np.array(self.columns[column], float)
        return self.parsed(
            column, lambda cell: math.nan if spellings.is_missing(cell) else parse(cell)
        )

    def parsed(
        self, column: int, parse: Callable[[Any], Any], keys: Sequence[Any] | None = None
    ) -> Floats:
        """Parse each different cell once, or each different key that stands for a cell."""
        keys = self.columns[column] if keys is None else keys
        known = {}
        for key in dict.fromkeys(keys):
            try:
                known[key] = parse(key)
            except ValueError as error:
                raise self.fault(keys.index(key), column, error) from None
        return np.array([known[key] for key in keys], float)


def batches_of(table: Delimited, length: int) -> Iterator[Batch]:
    source = table.rows()
    while True:
        lines, rows, characters = [], [], 0
        for line, cells in source:
            lines.append(line)
            rows.append(cells)
            characters += len("".join(cells)) + 8 * len(cells)
            if len(lines) == length or characters > CHARACTERS_PER_BATCH:
                break
        if not lines:
            return
        yield Batch(table, lines, rows)
