"""A radio log in the ADIF format (.adi), as a table with a row for each contact."""

import re
from collections.abc import Iterator
from pathlib import Path

from ...errors import InputError
from ...parsing.text import read_text
from ..table import PointTable
from .records import from_records

MAX_BYTES = 200_000_000
TAG = re.compile(r"<(\w+)(?::(\d{1,9})(?::\w+)?)?>")
FIRST_TAG = re.compile(rb"(?i)<(?:eoh|eor|(?:adif_ver|call|qso_date|programid):\d+(?::\w)?)>")
AFTER_VALUE = re.compile(r"\s*(?:<\w+[:>]|//|\Z)")


def is_adif(path: Path, head: bytes) -> bool:
    return path.suffix.lower() in (".adi", ".adif") or bool(
        FIRST_TAG.search(head.replace(b"\0", b""))
    )


def _value(text: str, start: int, length: int) -> str:
    """The length counts characters, but many programs count the bytes of UTF-8."""
    value = text[start : start + length]
    shorter = value.encode()[:length].decode(errors="ignore")
    return shorter if AFTER_VALUE.match(text, start + len(shorter)) else value


def _contacts(text: str, name: str) -> Iterator[dict[str, str]]:
    fields: dict[str, str] = {}
    position = count = 0
    while tag := TAG.search(text, position):
        key, position = tag[1].upper(), tag.end()
        if tag[2] is not None:
            if key in fields and count:
                raise InputError(f"{name}: record {count + 1} has {key} twice, so it lacks <EOR>")
            value = _value(text, position, int(tag[2]))
            fields[key], position = value, position + len(value)
        elif key in ("EOH", "EOR"):
            if key == "EOR" and fields:
                count += 1
                yield fields
            fields = {}
    if fields:
        raise InputError(f"{name}: record {count + 1} has no <EOR>, so the file may be cut off")


def table(path: Path) -> PointTable:
    return from_records(str(path), _contacts(read_text(path, "radio log", MAX_BYTES), str(path)))
