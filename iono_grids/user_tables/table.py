"""A table of any format, as batches of Arrow columns."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..errors import InputError
from ..parsing import cells, spellings
from ..parsing.delimited import Block, cell_fault
from ..parsing.shell import quoted
from .titles import Title

ROWS_PER_BATCH = 2**16
SAMPLE_ROWS = 1000
SETTINGS = {name: name for name in ("columns", "date_order", "time_zone")}
# What to give in place of each setting, where the user can only edit the table.
EDITS = {
    "date_order": "the dates in ISO 8601, as in 2024-04-25",
    "time_zone": "2024-04-25T14:00Z",
}


def either(options: Iterable[str]) -> str:
    """Join alternative pieces of advice, and give each only once."""
    return " or ".join(dict.fromkeys(options))


class RowsError(InputError):
    """Some rows cannot be read. The message is about the first of them."""

    def __init__(self, message: object, faults: Any, column: int | None) -> None:
        super().__init__(str(message))
        self.faults, self.column = faults, column


class Specification(NamedTuple):
    """What a format itself says about its fields, so that no title is guessed at."""

    titles: Mapping[int, Title]  # by column; the other fields have no role
    as_written: list[Any]  # the columns for the output, since the format may have tidied some
    notes: Mapping[int, list[str]] = {}  # warnings by column, which are given if it is used
    stated: Mapping[str, Any] = {}  # what holds for the whole file, such as a station's position
    bad_rows: str = "stop"


@dataclass
class PointTable:
    name: str
    header: list[str]
    blocks: Callable[[], Iterable[Block]]  # may be called again
    row_word: str = "row"
    units: list[str] = field(default_factory=list)  # from a row under the header
    is_text: bool = False  # its cells have no types of their own
    is_frame: bool = False  # it comes from Python, so advice names arguments and not flags
    # The settings that the user can give, with their names. Otherwise the advice is an edit.
    settings: Mapping[str, str] = field(default_factory=lambda: SETTINGS)
    separator: str = ","
    comments: Collection[str] = ()  # it grows while the table is read
    bad_lines: Mapping[int, str] = field(default_factory=dict)  # the same, with each one's fault
    specification: Specification | None = None
    # It tells whether a setting, by name and value, reads the first rows to sensible values.
    reads_well: Callable[[str, str], bool] = lambda *_: True
    geometry: dict[str, int] = field(default_factory=dict)  # the columns made from it, by role
    metadata: dict[bytes, bytes] = field(default_factory=dict)  # of a Parquet file
    is_on_trial: bool = False
    _samples: dict[int, list[str]] = field(default_factory=dict)
    _reported: set[Any] = field(default_factory=set)

    def is_news(self, *subject: Any) -> bool:
        """Tell whether a warning on this subject is the first, since each batch may repeat it."""
        is_first = subject not in self._reported
        self._reported.add(subject)
        return is_first

    def on_trial(self) -> "PointTable":
        """Give a copy for trying out advice, which offers no advice of its own."""
        copy = replace(self, is_on_trial=True, reads_well=lambda *_: False, _reported=set())
        copy.first_batch = self.first_batch
        return copy

    def batches(self) -> Iterator["Batch"]:
        return (Batch(self, block) for block in self.blocks())

    @cached_property
    def first_batch(self) -> "Batch | None":
        return next(self.batches(), None)

    def sample(self, column: int) -> list[str]:
        """List the first different cells of a column that hold something, as text."""
        if column not in self._samples and self.first_batch:
            own = self.first_batch.columns[column]
            for part in (own[:SAMPLE_ROWS], own):
                distinct = cells.as_text(part).unique()[:SAMPLE_ROWS].to_pylist()
                found = [cell.strip() for cell in distinct if not spellings.is_missing(cell)]
                self._samples[column] = found
                if found:
                    break
        return self._samples.get(column, [])

    @cached_property
    def decimal_marks(self) -> set[str]:
        """Find the marks that the table uses in numbers such as 51.5, which have one reading."""
        some = (cell for n in range(min(len(self.header), 100)) for cell in self.sample(n)[:100])
        marks = (re.fullmatch(r"[-+]?\d+([.,])(?:\d\d?|\d{4,})", cell) for cell in some)
        return {mark[1] for mark in marks if mark} or ({"."} if self.separator != ";" else set())

    def title(self, column: int) -> str:
        return repr(self.header[column].strip())

    def setting(self, name: str, value: str) -> str:
        """Write a setting as the user would give it, which is as a flag or as an argument."""
        if name not in self.settings:
            return EDITS[name]
        name = self.settings[name]
        if self.is_frame:
            return f"{name}={value!r}"
        return f"--{name.replace('_', '-')} {quoted(value)}"

    def advice(self, name: str, values: Iterable[str]) -> str:
        """Offer those values of a setting that have been tried with success."""
        if name not in self.settings:
            return EDITS[name]
        working = [value for value in dict.fromkeys(values) if self.reads_well(name, value)]
        return either(self.setting(name, value) for value in working)

    @property
    def takes_axes(self) -> bool:
        """Tell whether a flag or an argument can stand in for a column."""
        return self.settings is SETTINGS

    def choice(self, role: str, column: int, statement: str = "") -> str:
        """Write the setting that gives a column a role, and maybe a unit or a form."""
        return self.setting("columns", self.pair(role, column) + f":{statement}" * bool(statement))

    def pair(self, role: str, column: int) -> str:
        title = self.header[column].strip()
        is_plain = re.fullmatch(r"[^=#\n']+", title) and self.header.count(self.header[column]) == 1
        return f"{role}={title if is_plain else f'#{column + 1}'}"


class Batch:
    def __init__(self, table: PointTable, block: Block) -> None:
        self.table, (self.lines, self.columns) = table, block
        self.rows: Any = slice(None)  # which of the original batch's rows it has

    def __len__(self) -> int:
        return len(self.lines)

    def place(self, row: Any) -> str:
        return f"{self.table.row_word} {self.lines[int(row)]}"

    @property
    def as_written(self) -> list[Any]:
        specification = self.table.specification
        return specification.as_written if specification else self.columns

    def only(self, rows: Any) -> "Batch":
        part = Batch(self.table, Block(self.lines[rows], [own.take(rows) for own in self.columns]))
        part.rows = rows
        return part

    def fault(self, rows: Any, column: int, problem: object) -> InputError:
        """`rows` marks each row with this fault. One row's number blames the whole column."""
        first = int(np.argmax(rows) if np.ndim(rows) else rows)
        error = cell_fault(self.table, self.lines[first], column, problem)
        return (
            RowsError(error, rows, column)
            if np.size(rows) == len(self) and np.ndim(rows)
            else error
        )

    @contextmanager
    def reading(self, column: int) -> Iterator[Any]:
        """Give a column's cells, and name the line and the column of a fault in them."""
        try:
            yield self.columns[column]
        except cells.CellError as error:
            raise self.fault(error.rows, column, error) from None

    def refuse(self, faults: Any, column: int, problem: str) -> None:
        with self.reading(column):
            cells.refuse(faults, problem)

    def numbers(self, column: int, parse: Callable[[str], float] = spellings.number) -> Any:
        with self.reading(column) as own:
            return cells.numbers(own, parse)

    def parsed(self, column: int, parse: Callable[[str], Any], *kind: Any) -> Any:
        with self.reading(column) as own:
            return cells.parsed(own, parse, *kind)
