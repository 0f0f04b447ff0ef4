"""GIRO's text export of scaled characteristics, versions 1.0 and 1.1."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ...errors import InputError
from ...parsing import spellings
from ...parsing.text import read_as_stored
from ..table import PointTable
from ..titles import CERTAIN, Title
from .records import cells_of, from_records, specified

MAX_BYTES = 300_000_000
LOCATION = re.compile(
    r"(?i)location:\s*geo\W*?([-+]?[\d.]+(?:,\d+(?= ?[ns]))?)\s*([ns]?)[\s,]+"
    r"([-+]?[\d.]+(?:,\d+)?)\s*([ew]?)\W*"
    r"(?:ursi-code\s+(\w+))?"
)
HEADER = re.compile(r"(?im)^[ \t]*#?[ \t]*(time[ \t]+cs[ \t].*\bqd\b.*)")
MUF_DISTANCE = re.compile(r"(?i)distance d .*?(\d+)(?:\.0*)? ?km")
NO_DATA = re.compile(r"(?im)^[^\w\n]*(status:\s*error.*|error:.*)")
ROLES = {"time": "date", "cs": "confidence", "fof2": "foF2", "md": "M3000F2", "mufd": "MUF3000F2"}
QUOTES = "\"' \t"  # which a spreadsheet may put round a row
LIMITS = ("A", "D", "E")  # URSI's qualifying letters for a value that is only a limit


def is_giro(head: str) -> bool:
    is_named = LOCATION.search(head) or "Global Ionospheric Radio Observatory" in head
    # A copy that a spreadsheet has saved has a header of its own, and is an ordinary table.
    has_header = re.search(r"(?im)^(?:[^#\n]*[a-y]{2}|#\s*time\b)", head)
    return bool(HEADER.search(head) or (is_named and not has_header))


def stated_by(comments: Any, name: str) -> dict[str, Any]:
    """Find the station in the comments, which a spreadsheet's copy of the export has too."""
    places = {found.groups() for found in map(LOCATION.search, comments) if found}
    if len({place[:4] for place in places}) > 1:
        raise InputError(f"{name} states several locations; give each station its own file")
    distances = {int(found[1]) for found in map(MUF_DISTANCE.search, comments) if found}
    stated: dict[str, Any] = {"MUF_distances": distances - {3000}}
    for lat, north, lon, east, code in places:
        try:  # GIRO writes the south as -22.5N
            stated["lat"] = spellings.angle(lat + north.lower().strip("n"), "ns")
            stated["lon"] = spellings.angle(lon + east.lower().strip("e"), "ew")
        except ValueError as error:
            raise InputError(f"{name}: the location in its comment is wrong: {error}") from None
        if abs(stated["lat"]) > 90:
            raise InputError(f"{name}: the latitude in its comment, {lat}, is beyond 90°")
        stated["station"] = code or ""
    return stated


def _records(lines: list[str], numbers: list[int], bad: dict[int, str]) -> Iterator[dict[str, str]]:
    """The letters after a characteristic get the key `foF2 QD`, and so on."""
    keys: list[str] = []
    for number, line in enumerate(lines, start=1):
        if header := HEADER.match(line):
            words = header[1].split()
            pairs = zip(["", *words], words, strict=False)
            keys = [f"{before} QD" if own.upper() == "QD" else own for before, own in pairs]
        elif keys and (cells := line.strip(QUOTES).split()) and cells[0][0].isdecimal():
            if len(cells) != len(keys):
                bad[number] = f"{len(cells)} cells under a header of {len(keys)}"
            numbers.append(number)
            yield dict(zip(keys, cells, strict=False))


def table(path: Path, name: str, encoding: str | None) -> PointTable:
    text = read_as_stored(path, "GIRO export", MAX_BYTES, name, encoding, has_lines=True)
    lines = text.splitlines()
    numbers: list[int] = []
    bad: dict[int, str] = {}
    records = list(_records(lines, numbers, bad))
    if not records and (HEADER.search(text) or not re.search(r"(?m)^\d", text)):
        said = f"; it says {status[1].strip()[:100]!r}" if (status := NO_DATA.search(text)) else ""
        raise InputError(f"{name} is an export for which GIRO had no data{said}")
    if not records:
        raise InputError(f"{name} has lost the line `# Time CS foF2 QD` that names GIRO's columns")
    found = from_records(name, records, numbers)
    found.row_word, found.bad_lines = "line", bad
    titles, tidied, notes = {}, {}, {}
    for field in found.header:
        if role := ROLES.get(re.sub(r"[()]", "", field).lower()):
            titles[field] = Title(role, CERTAIN, zone="z" * (role == "date"))
            are_limits = [
                letters[:1].upper() in LIMITS for letters in cells_of(found, f"{field} QD")
            ]
            if count := sum(are_limits):
                cells = zip(cells_of(found, field), are_limits, strict=True)
                tidied[field] = ["" if is_limit else cell for cell, is_limit in cells]
                notes[field] = [
                    f"{name}: {count:,} of {len(numbers):,} values of {field} are left out, "
                    "because their qualifying letter marks them as upper or lower limits"
                ]
    stated = stated_by([line for line in lines if not line[:1].isdecimal()], name)
    found = specified(found, titles, tidied, notes, stated=stated)
    found.header = [field.rpartition(" ")[2] for field in found.header]
    return found
