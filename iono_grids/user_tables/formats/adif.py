"""The records of a radio log in ADIF's tagged text (.adi) or in its XML (.adx)."""

import itertools
import re
from collections.abc import Iterator
from pathlib import Path
from xml.parsers import expat

from ...errors import InputError, warn
from ...parsing.text import read_as_stored
from ..table import PointTable
from . import contacts
from .records import from_records

MAX_BYTES = 200_000_000
LONGEST_TAG = 40  # characters, of those that we apply
TAG = re.compile(r"<(\w+)(?::(\d{1,9})(?::\w+)?)?>")
FIRST_TAG = re.compile(r"(?i)<(?:eoh|eor|(?:adif_ver|call|qso_date|programid):\d+(?::\w)?)>")
AFTER_VALUE = re.compile(r"\s*(?:<\w+[:>]|//|\Z)")


def _value(text: str, start: int, length: int) -> str:
    """The length counts characters as they are stored.

    Many programs count the bytes of UTF-8, and a file's line ends may have been converted since.
    Such a reading is taken only if a tag follows it.
    """
    value = text[start : start + length]
    if value.isascii() and "\n" not in value and "\r" not in value:
        return value
    ends = []
    for in_bytes, line_end in itertools.product((False, True), (1, 2)):
        end, left = start, length
        while left > 0 and end < len(text):
            piece = "\r\n" if text.startswith("\r\n", end) else text[end]
            left -= line_end if piece[-1] == "\n" else len(piece.encode()) if in_bytes else 1
            end += len(piece)
        ends += [end] * bool(AFTER_VALUE.match(text, end))
    return text[start : min(ends, default=start + length)]


def _has_wrong_length(text: str, key: str, start: int, end: int) -> bool:
    """Tell whether a value has swallowed a field that we apply, or is such a field cut short."""
    inner = text.find("<", start, end) >= 0 and TAG.finditer(text, start, end + LONGEST_TAG)
    if any(t.start() < end and t[2] and t[1].upper() in contacts.APPLIED for t in inner or ()):
        return True
    return key in contacts.APPLIED and (text[end : end + 1].isalnum() or text[end : end + 1] == ".")


def _tagged(text: str, bad: dict[int, str]) -> Iterator[dict[str, str]]:
    """`bad` takes the faults of the records that do not end properly, by their numbers."""
    fields: dict[str, str] = {}
    position, number = 0, 1
    while tag := TAG.search(text, position):
        key, position = tag[1].upper(), tag.end()
        if tag[2] is not None:
            value = _value(text, position, int(tag[2]))
            position += len(value)
            if key in fields and key in contacts.ONCE and fields[key] != value:
                bad[number] = bad[number + 1] = f"{key} comes twice, so an <EOR> is missing"
                yield fields
                fields, number = {}, number + 1
            if _has_wrong_length(text, key, tag.end(), position):
                bad[number] = f"the length of {key} is wrong, so a field is cut or swallowed"
            fields.setdefault(key, value)
        elif key in ("EOH", "EOR"):
            if key == "EOR" and fields:
                yield fields
                number += 1
            bad.pop(number, None)  # the header's fields do not matter
            fields = {}
    if fields:
        bad[number] = "it has no <EOR>, so the file may be cut off"
        yield fields


def _xml(text: str, name: str) -> list[dict[str, str]]:
    records: list[dict[str, str]] = []
    open_tags: list[str] = []

    def start(tag: str, attrs: dict[str, str]) -> None:
        own = [tag, *(attrs[key] for key in ("PROGRAMID", "FIELDNAME") if key in attrs)]
        open_tags.append("_".join(own).rpartition(":")[2].upper())
        if open_tags[-1] == "RECORD":
            records.append({})

    def content(part: str) -> None:
        if open_tags[-2:-1] == ["RECORD"]:
            records[-1][open_tags[-1]] = records[-1].get(open_tags[-1], "") + part

    def refuse_entities(*_: object) -> None:
        raise InputError(f"{name} declares XML entities, which ADX does not have")

    parser = expat.ParserCreate()
    parser.StartElementHandler, parser.CharacterDataHandler = start, content
    parser.EndElementHandler, parser.EntityDeclHandler = lambda _: open_tags.pop(), refuse_entities
    try:
        parser.Parse(text.lstrip(), True)
    except expat.ExpatError as error:
        raise InputError(f"{name} is damaged or cut off: {error}") from None
    return records


def table(
    path: Path, name: str, encoding: str | None, is_xml: bool, chosen: set[str]
) -> PointTable:
    """`chosen` are the roles whose columns the user has stated."""
    text = read_as_stored(path, "radio log", MAX_BYTES, name, encoding)
    bad: dict[int, str] = {}
    found = from_records(name, _xml(text, name) if is_xml else _tagged(text, bad))
    found.bad_lines = bad
    if bad:
        warn(f"{name}, record {min(bad)}: {bad[min(bad)]}")
    return contacts.with_roles(found, chosen)
