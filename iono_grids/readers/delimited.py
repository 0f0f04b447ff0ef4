"""A table in a text file: find its encoding, its header and its separator, then stream its rows."""

import csv
import itertools
import re
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

from ..errors import InputError
from .text import END_OF_FILE_MARK, MAX_LINE_BYTES, detect_encoding, open_binary, pieces

STANDARD_INPUT = "-"
SEPARATORS = ",;\t| "
HEADER_WITHIN_LINES = 200

Row = tuple[int, list[str]]  # the line on which it starts, and its cells


class Delimited:
    def __init__(
        self, path: Path, name: str, encoding: str, is_known: Callable[[str], Any], wanted: str
    ) -> None:
        """The header is the first line with the most cells that `is_known` accepts."""
        self._path, self.name, self._encoding = path, name, encoding
        lines = list(itertools.islice(self._lines(), HEADER_WITHIN_LINES))
        if not any(line.strip() for line in lines):
            raise InputError(f"{name} is empty")
        csv.field_size_limit(max(csv.field_size_limit(), MAX_LINE_BYTES))
        score, place, _, self.separator = max(
            (*_header_score(line, separator, is_known, index), separator)
            for index, line in enumerate(lines)
            for separator in SEPARATORS
        )
        if not score:
            raise InputError(f"{name} has no header that names its columns: {wanted}")
        self.header_line = 1 - place
        self._padded = _is_padded(lines[-place], self.separator)
        self.header = next(self._records())[1]

    def _lines(self) -> Iterator[str]:
        try:
            with self._path.open(encoding=self._encoding, newline="") as stream:
                yield stream.readline().lstrip("\ufeff")
                yield from stream
        except UnicodeError:
            raise InputError(
                f"{self.name} is not valid {self._encoding}; save it as UTF-8, or give --encoding"
            ) from None

    def _records(self) -> Iterator[Row]:
        lines: Iterator[str] = itertools.islice(self._lines(), self.header_line - 1, None)
        if self.separator == " ":
            lines = (line.strip(" \r\n") + "\n" for line in lines)
        reader = csv.reader(
            lines, delimiter=self.separator, skipinitialspace=self._padded, strict=True
        )
        line = self.header_line
        try:
            for cells in reader:
                yield line, cells
                line = self.header_line + reader.line_num
        except csv.Error as error:
            raise InputError(
                f"{self.name}, line {line}: a quotation mark is unclosed or misplaced ({error})"
            ) from None

    def rows(self) -> Iterator[Row]:
        """The rows below the header, each as long as it, without empty rows and comments."""
        width, first = len(self.header), self.header[0]
        for line, cells in itertools.islice(self._records(), 1, None):
            if not "".join(cells).strip(f" \t\xa0{END_OF_FILE_MARK}"):
                continue
            if len(cells) != width:
                if cells[0].lstrip().startswith("#") and len(cells) < width:
                    continue
                if "".join(cells[width:]).strip():
                    raise InputError(
                        f"{self.name}, line {line}: {len(cells)} cells under a header of {width}; "
                        f"a cell that holds {self.separator!r} needs quotation marks"
                    )
                cells = (cells + [""] * width)[:width]
            if cells[0].lstrip("\ufeff") == first and cells[1:] == self.header[1:]:
                continue  # two files were joined
            yield line, cells

    def fault(self, line: int, column: int, problem: object) -> InputError:
        title = self.header[column].strip()
        return InputError(
            f"{self.name}, line {line}, column {column + 1} ({title}): {problem}"[:1000]
        )


def _is_padded(header: str, separator: str) -> bool:
    """Whether a space follows every separator, and so is not part of the cells."""
    if separator == " ":
        return True
    return separator in header and not re.search(re.escape(separator) + r"\S", header)


def _header_score(
    line: str, separator: str, is_known: Callable[[str], Any], index: int
) -> tuple[float, int, tuple[int, bool]]:
    """Best is the most known names, then the earliest line, then the most cells, then a comma."""
    padded = _is_padded(line, separator)
    cells = next(
        csv.reader([line.strip(" \r\n")], delimiter=separator, skipinitialspace=padded), []
    )
    known: float = sum(bool(is_known(cell)) for cell in cells[:1000])
    if separator == " ":  # spaces also part the words of a title, so they are the last resort
        known = 1 + known / 1000 if known > 1 else 0
    return known, -index, (len(cells), separator == ",")


@contextmanager
def open_delimited(
    source: str | Path,
    kind: str,
    is_known: Callable[[str], Any],
    wanted: str,
    encoding: str | None = None,
) -> Iterator[Delimited]:
    """Standard input and other pipes go through a temporary file, since they are read twice."""
    if encoding:
        try:
            "".encode(encoding)
        except LookupError:
            raise InputError(f"unknown encoding {encoding!r}") from None
    path, piped = Path(source), source == STANDARD_INPUT
    name = "standard input" if piped else str(path)
    with ExitStack() as stack:
        stream = sys.stdin.buffer if piped else stack.enter_context(open_binary(path, kind))
        if piped or not path.is_file():
            path = Path(stack.enter_context(tempfile.TemporaryDirectory()), "input")
            copy = stack.enter_context(path.open("w+b"))
            copy.writelines(pieces(stream, name))
            copy.seek(0)
            stream = copy
        yield Delimited(path, name, detect_encoding(stream, name, encoding), is_known, wanted)
