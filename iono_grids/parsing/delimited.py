"""A table in a text file: find its encoding, its header and its separator, then stream its rows."""

import csv
import io
import itertools
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple, TextIO

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv

from ..errors import InputError, warn
from ..models.arrays import Ints
from .spooling import spooled
from .table_header import (
    COMMENT,
    COMMENT_MARKS,
    SPACES,
    WIDE_SPACES,
    by_position,
    cells_of,
    find_header,
    has_row_names,
    is_filler,
    spaced,
    splits_a_time,
    with_joined_timestamps,
)
from .text import END_OF_FILE_MARK, MAX_LINE_BYTES, detect_encoding

HEADER_WITHIN_LINES = 200
CHARACTERS_PER_BLOCK = 2**22
MOST_COMMENTS = 1000
IRREGULAR = ("#", "%", "//", "!", "---", "===", "___", END_OF_FILE_MARK, "\ufeff")

Row = tuple[int, list[str]]  # the line on which it starts, and its cells


class Block(NamedTuple):
    lines: Ints  # on which each row starts
    columns: list[Any]  # Arrow arrays


class Delimited:
    row_word = "line"

    def __init__(
        self,
        path: Path,
        name: str,
        encoding: str,
        is_known: Callable[[str], Any],
        wanted: str,
        least_width: int = 0,
    ) -> None:
        """`is_known` accepts the titles that tell the header from the lines around it.

        With a `least_width`, columns are chosen by position, so the file needs no header.
        """
        self._path, self.name, self._encoding = path, name, encoding
        with self._open() as stream:
            self._head = list(itertools.islice(stream, HEADER_WITHIN_LINES + 3))
        self._head[:1] = [line.lstrip("\ufeff") for line in self._head[:1]]
        if not any(line.strip() for line in self._head):
            raise InputError(f"{name} is empty")
        csv.field_size_limit(max(csv.field_size_limit(), MAX_LINE_BYTES))
        header = find_header(self._head, is_known) or by_position(self._head, least_width)
        if header is None:
            first = next(line.strip() for line in self._head if line.strip())
            raise InputError(
                f"{name} has no header that names its columns; it starts with {first[:200]!r}. "
                f"It needs {wanted}"
            )
        self.header, self.separator, self._padded, self.header_line, self.rows_after = header
        line, cells = self.below_header()
        if self.separator == SPACES and splits_a_time(header, [cells], is_known):
            raise InputError(
                f"{name}, line {line}: the cells do not match the titles, since a title seems to "
                "hold a space; save the table with commas or tabs"
            )
        if has_row_names(self._head, header):
            self.header = ["", *self.header]
        self._known = [column for column, title in enumerate(self.header) if is_known(title)]
        self._known = self._known or list(range(least_width))
        # The lines above the header, and the comments that have been skipped so far.
        self.comments = dict.fromkeys(self._head[: max(self.header_line - 1, 0)])
        # What is wrong with the rows that have too many cells, or too few between spaces, by line.
        self.bad_lines: dict[int, str] = {}
        self._short_lines: list[int] = []
        self._warned_until = 0

    @contextmanager
    def _open(self) -> Iterator[TextIO]:
        try:
            with self._path.open(encoding=self._encoding, newline="") as stream:
                yield stream
        except UnicodeError:
            raise InputError(
                f"{self.name} is not valid {self._encoding}; save it as UTF-8, or give --encoding"
            ) from None

    def below_header(self) -> Row:
        """The next line with something on it, be it a comment."""
        for number, line in list(enumerate(self._head, start=1))[self.rows_after :]:
            if not is_filler(line):
                text = line[mark.end() :] if (mark := COMMENT.match(line)) else line
                return number, cells_of(text, self.separator, self._padded)
        return 0, []

    def blocks(self) -> Iterator[Block]:
        """The rows below the header, each as long as it, without empty rows and comments."""
        with self._open() as stream:
            line = 1 + len(list(itertools.islice(stream, self.rows_after)))
            while text := stream.read(CHARACTERS_PER_BLOCK) + stream.readline():
                count = text.count("\n") + (text[-1] not in "\r\n")
                count += text.count("\r") - text.count("\r\n") if "\r" in text else 0
                if columns := self._regular(text, count):
                    yield Block(np.arange(line, line + count), columns)
                    line += count
                    continue
                lines = itertools.chain(io.StringIO(text, newline=""), iter(stream.readline, ""))
                rows, line = self._irregular(lines, line, line + count)
                self._warn_of_short_rows()
                if rows:
                    starts, cells = zip(*rows, strict=True)
                    columns = [pa.array(c, pa.string()) for c in zip(*cells, strict=True)]
                    yield Block(np.array(starts), columns)

    def _warn_of_short_rows(self) -> None:
        lines, self._short_lines = [n for n in self._short_lines if n > self._warned_until], []
        if lines:
            self._warned_until = lines[-1]
            more = f" and {len(lines) - 5:,} more" if len(lines) > 5 else ""
            warn(
                f"{self.name}, {', '.join(f'{self.row_word} {n}' for n in lines[:5])}{more}: fewer "
                f"cells than the header's {len(self.header)}. The last ones are taken as empty, so "
                "if another is missing, those after it are in the wrong columns"
            )

    def rows(self) -> Iterator[Row]:
        for lines, columns in self.blocks():
            for line, problem in self.bad_lines.items():
                raise InputError(f"{self.name}, {self.row_word} {line}: {problem}")
            cells = zip(*(column.to_pylist() for column in columns), strict=True)
            yield from zip(lines.tolist(), map(list, cells), strict=True)

    def _regular(self, text: str, count: int) -> list[Any] | None:
        """The columns, if each of the `count` lines is a full row and nothing else."""
        separator, quoted = self.separator, '"' in text
        if separator == WIDE_SPACES or any(m[0] in text and m in text for m in IRREGULAR):
            return None
        if quoted:
            edge = re.escape(separator) + r'\r\n"'
            stray = re.search(rf'"(?<=[^{edge}]")[^{edge}]', text)
            if stray or self._padded or text.count('"') % 2:
                return None
        elif separator == SPACES:
            text = "\n".join([" ".join(line.split()) for line in text.splitlines()])
        elif self._padded:
            text = re.sub(re.escape(separator) + " +", separator, text)
        names = list(map(str, range(len(self.header))))
        try:
            table = pyarrow.csv.read_csv(
                pa.BufferReader(text.encode()),
                pyarrow.csv.ReadOptions(column_names=names, block_size=2 * MAX_LINE_BYTES),
                pyarrow.csv.ParseOptions(delimiter=separator, newlines_in_values=quoted),
                pyarrow.csv.ConvertOptions(column_types=dict.fromkeys(names, pa.string())),
            )
        except pa.ArrowInvalid:
            return None
        columns = [column.combine_chunks() for column in table.columns]
        if table.num_rows != count or pc.any(pc.equal(columns[-1], self.header[-1])).as_py():
            return None
        has_blanks = (pc.any(pc.equal(pc.utf8_trim_whitespace(c), "")).as_py() for c in columns)
        return None if all(has_blanks) else columns

    def _irregular(self, lines: Iterator[str], line: int, end: int) -> tuple[list[Row], int]:
        """The rows that start before the line `end`, and the next line to read."""
        rows, start = [], line

        def wanted_lines() -> Iterator[str]:
            nonlocal line, start
            while (line > start or line < end) and (text := next(lines, None)):
                line += 1
                if line == start + 1 and (is_filler(text) or self._is_comment(text)):
                    start = line
                    self._keep_comment(text)
                else:
                    yield spaced(text, self.separator)[0]

        delimiter = spaced("", self.separator)[1]
        try:
            for cells in csv.reader(
                wanted_lines(), delimiter=delimiter, skipinitialspace=self._padded, strict=True
            ):
                repeats = [cells[0].lstrip("\ufeff"), *cells[1:]] == self.header  # joined files
                if "".join(cells).strip() and not repeats:
                    rows.append((start, self._full(start, cells)))
                start = line
        except csv.Error as error:
            raise InputError(
                f"{self.name}, line {start}: a quotation mark is unclosed or misplaced ({error})"
            ) from None
        return rows, line

    def _keep_comment(self, text: str) -> None:
        if len(self.comments) < MOST_COMMENTS:
            self.comments[text] = None

    def _is_comment(self, text: str) -> bool:
        """A name such as #1 in the first column does not make a comment of a whole row."""
        if not text.lstrip().startswith(COMMENT_MARKS):
            return False
        cells = cells_of(text, self.separator, self._padded)
        is_alone = self.separator == SPACES and COMMENT.fullmatch(cells[0])
        if 0 in self._known or len(cells) != len(self.header) or is_alone:
            return True
        return not any(re.match(r"\s*[-+−]?[\d.]", cells[column]) for column in self._known)

    def _full(self, line: int, cells: list[str]) -> list[str]:
        width, last = len(self.header), max(self._known)
        if len(cells) > width and self.separator == SPACES:
            cells = with_joined_timestamps(cells)
        if len(cells) > width and cells[width].lstrip().startswith("#"):
            self._keep_comment(" ".join(cells[width:]))
            cells = cells[:width]
        if last == width - 1 and " #" in cells[-1] and cells[-1].partition(" #")[0].strip():
            self._keep_comment(cells[-1].partition(" #")[2])
            cells = [*cells[:-1], cells[-1].partition(" #")[0]]
        if len(cells) == width:
            return cells
        # Between spaces an empty cell leaves no trace, and the cells after it would shift.
        may_shift = self.separator.startswith(SPACES) and len(cells) < width
        may_shift = may_shift and (len(cells) <= last or len(self._known) <= last)
        if may_shift or "".join(cells[width:]).strip():
            self.bad_lines[line] = (
                f"{len(cells)} cells under a header of {width}; a cell that holds "
                f"{self.separator!r}, or nothing, needs quotation marks"
            )
            cells += [""] * (width - len(cells))
            return [*cells[: width - 1], self.separator.join(cells[width - 1 :])]
        if "".join(self.header[len(cells) :]).strip():
            self._short_lines.append(line)
        return (cells + [""] * width)[:width]

    def fault(self, line: int, column: int, problem: object) -> InputError:
        return cell_fault(self, line, column, problem)


def cell_fault(table: Any, line: int, column: int, problem: object) -> InputError:
    place = f"{table.row_word} {line}, column {column + 1} ({table.header[column].strip()})"
    return InputError(f"{table.name}, {place}: {problem}"[:1000])


def from_file(
    path: Path,
    name: str,
    is_known: Callable[[str], Any],
    wanted: str,
    encoding: str | None = None,
    least_width: int = 0,
) -> Delimited:
    with path.open("rb") as stream:
        encoding = detect_encoding(stream, name, encoding)
    return Delimited(path, name, encoding, is_known, wanted, least_width)


@contextmanager
def open_delimited(
    source: str | Path, kind: str, is_known: Callable[[str], Any], wanted: str
) -> Iterator[Delimited]:
    with spooled(source, kind) as (path, name):
        yield from_file(path, name, is_known, wanted)
