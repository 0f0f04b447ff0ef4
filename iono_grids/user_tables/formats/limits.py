"""Size limits of the formats that must be read whole. They are checked before a file is opened."""

import posixpath
import re
import zipfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import IO, Any
from xml.parsers import expat

from ...errors import InputError
from ...sizes import readable_size

MAX_UNPACKED_BYTES = 250_000_000
MAX_CELLS = 20_000_000  # in the rectangle from A1 to a sheet's last row and last column
NOT_A_SHEET = re.compile(
    r"(?i)workbook\.bin|strings|styles|index\d|printer|vba|calcchain|embedding|activex|pivot|comments"
)
TOO_LARGE = (
    f"more than the limit of {MAX_CELLS:,} cells or {readable_size(MAX_UNPACKED_BYTES)} of text"
)


def check_size(path: Path, kind: str) -> None:
    size, state = path.stat().st_size, "has"
    if zipfile.is_zipfile(path):
        with zipfile.ZipFile(path) as archive:
            size, state = sum(member.file_size for member in archive.infolist()), "unpacks to"
    if size > MAX_UNPACKED_BYTES:
        raise InputError(
            f"{path} {state} {readable_size(size)}, past the limit of "
            f"{readable_size(MAX_UNPACKED_BYTES)} for {kind}; save it as CSV, Parquet or GeoPackage"
        )


def _walk(stream: IO[bytes], start: Callable[..., None], text: Callable[[str], None]) -> None:
    """Call `start` with each element's local name and attributes, and `text` with its content."""
    parser = expat.ParserCreate()
    parser.StartElementHandler = lambda name, attrs: start(
        name.rpartition(":")[2], {key.rpartition(":")[2]: value for key, value in attrs.items()}
    )
    parser.CharacterDataHandler = text
    parser.ParseFile(stream)


class _OpenDocument:
    """Adds up all sheets as the reader will expand them. Empty cells at an end cost nothing."""

    def __init__(self, name: str) -> None:
        self._name, self._cells, self._characters = name, 0, 0
        self._row = self._rows = self._column = self._columns = self._width = self._height = 0

    def start(self, tag: str, attrs: dict[str, str]) -> None:
        if tag == "table":
            self._cells += self._width * self._height
            self._row = self._width = self._height = 0
        elif tag == "table-row":
            self._rows, self._column = int(attrs.get("number-rows-repeated", 1)), 0
            self._row += self._rows
        elif tag in ("table-cell", "covered-table-cell"):
            self._columns = int(attrs.get("number-columns-repeated", 1))
            self._column += self._columns
            if attrs.keys() & {"value", "value-type", "formula", "string-value"}:
                self.add(len(attrs.get("string-value", "")) + len(attrs.get("formula", "")))
        elif tag == "s":
            self.add(int(attrs.get("c", 1)))

    def add(self, characters: int) -> None:
        self._width, self._height = max(self._width, self._column), self._row
        self._characters += characters * self._rows * self._columns
        cells = self._cells + self._width * self._height
        if cells > MAX_CELLS or self._characters > MAX_UNPACKED_BYTES:
            raise InputError(f"{self._name} has {TOO_LARGE}; save it as CSV")


def _elements(archive: zipfile.ZipFile, member: str, tag: str) -> list[dict[str, str]]:
    found: list[dict[str, str]] = []
    with archive.open(member) as stream:
        _walk(stream, lambda own, attrs: found.extend([attrs] * (own == tag)), lambda _: None)
    return found


def _is_too_large(sheet: bytes, string_lengths: list[int]) -> bool:
    cell = rb'<(?:\w+:)?c\s[^>]*?\br=["\']([A-Z]+)(\d+)[^>]*?(?<!/)>'
    width = height = 0
    for match in re.finditer(cell, sheet):
        width, height = max(width, int(match[1], 36)), max(height, int(match[2]))
    columns, place = 0, 1
    while width:  # the letters were read as digits of base 36, in which A is 10
        columns, place, width = columns + place * (width % 36 - 9), 26 * place, width // 36
    shared = re.finditer(rb'\bt=["\']s["\'][^>]*>\s*<(?:\w+:)?v>(\d+)', sheet)
    characters = sum(sum(string_lengths[int(m[1]) : int(m[1]) + 1]) for m in shared)
    return columns * height > MAX_CELLS or characters > MAX_UNPACKED_BYTES


def oversized_sheets(path: Path) -> set[str]:
    """Name the sheets of an .xlsx file that are past the limit. Other kinds are refused whole."""
    check_size(path, "a workbook")
    if not zipfile.is_zipfile(path):  # an .xls sheet cannot pass the limit
        return set()
    try:
        with zipfile.ZipFile(path) as archive:
            names = archive.namelist()
            if "content.xml" in names:
                sizes = _OpenDocument(str(path))
                with archive.open("content.xml") as stream:
                    _walk(
                        stream,
                        sizes.start,
                        lambda text: sizes.add(len(text)) if text.strip() else None,
                    )
            if any(name.lower() == "xl/workbook.bin" for name in names):
                _check_binary(archive, path)
            return _oversized_in_excel(archive) if "xl/workbook.xml" in names else set()
    except InputError:
        raise
    except (expat.ExpatError, zipfile.BadZipFile, KeyError, ValueError, IndexError) as error:
        raise InputError(f"{path} is damaged: {error}") from None


def _oversized_in_excel(archive: zipfile.ZipFile) -> set[str]:
    members: dict[str, Any] = {name.lower(): name for name in archive.namelist()}
    strings = members.get("xl/sharedstrings.xml")
    lengths = (
        [len(s) for s in re.split(rb"<(?:\w+:)?si[ />]", archive.read(strings))[1:]]
        if strings
        else []
    )
    links = _elements(archive, "xl/_rels/workbook.xml.rels", "Relationship")
    targets = {link["Id"]: posixpath.join("/xl", link["Target"]).lower() for link in links}
    return {
        sheet["name"]
        for sheet in _elements(archive, "xl/workbook.xml", "sheet")
        if (member := members.get(targets.get(sheet.get("id", ""), "").lstrip("/")))
        and _is_too_large(archive.read(member), lengths)
    }


def _binary_records(content: bytes) -> Iterator[tuple[int, bytes]]:
    """List the type and the start of each record of an .xlsb part ([MS-XLSB] 2.1.4)."""
    position = 0
    while position < len(content):
        numbers = []
        for most in (2, 4):  # the type and then the size, each with seven bits in a byte
            value = 0
            for place in range(most):
                byte, position = content[position], position + 1
                value |= (byte & 0x7F) << 7 * place
                if byte < 0x80:
                    break
            numbers.append(value)
        yield numbers[0], content[position : position + min(numbers[1], 12)]
        position += numbers[1]


def _check_binary(archive: zipfile.ZipFile, path: Path) -> None:
    row_record, cell_records, string_record, shared_string_cell = 0, range(2, 12), 19, 7
    parts = [name for name in archive.namelist() if name.lower().endswith(".bin")]
    lengths = [
        int.from_bytes(start[1:5], "little")
        for name in parts
        if name.lower().endswith("sharedstrings.bin")
        for kind, start in _binary_records(archive.read(name))
        if kind == string_record
    ]
    for name in (name for name in parts if not NOT_A_SHEET.search(name)):
        row = width = height = characters = 0
        for kind, start in _binary_records(archive.read(name)):
            first = int.from_bytes(start[:4], "little")
            row = first if kind == row_record else row
            if kind in cell_records:
                width, height = max(width, first + 1), max(height, row + 1)
            if kind == shared_string_cell:
                index = int.from_bytes(start[8:12], "little")
                characters += sum(lengths[index : index + 1])
            if width * height > MAX_CELLS or characters > MAX_UNPACKED_BYTES:
                raise InputError(f"{path} has {TOO_LARGE}; save it as CSV")
