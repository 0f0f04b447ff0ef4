"""Find the unused columns and the skipped comments that name what was taken from a default.

Nothing here gives a column a role. A hint only quotes the text, with advice that has been tried.
"""

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from typing import NamedTuple

from .. import units
from ..errors import warn
from ..parsing import spellings
from ..parsing.times import zones
from .columns import Column
from .roles import ZONE_NAMES
from .table import PointTable

ZONE = re.compile(
    r"[A-Z][a-z]+(?:/[A-Z][A-Za-z_-]+)+|(?i:\b(?:utc?|gmt) ?[-+−] ?\d\d?(?::?\d\d)?)"
    r"|(?<![\d:])[-+]\d\d:\d\d"
)
ABBREVIATIONS = re.compile(rf"\b(?:{'|'.join(n.upper() for n in ZONE_NAMES if 2 < len(n) < 5)})\b")
# For each axis: the words that name it, and the units that are taken as a statement about it.
UNITS = {
    "height": (r"heights?|alt(?:itude)?s?|высот\w*", units.LENGTHS),
    "frequency": (r"freq(?:uenc(?:y|ies))?|частот\w*", units.FREQUENCIES),
    "foF2": (r"fo ?f ?2|freq(?:uenc(?:y|ies))?", units.FREQUENCIES),
    **dict.fromkeys(
        ["lat", "lon", "elevation", "azimuth"],
        (r"angles?|lat\w*|lon\w*|coordinates|positions?|elevations?|azimuths?", units.ANGLES),
    ),
}
Offers = tuple[str, list[str]]  # a setting, and values to try


class Skipped(NamedTuple):
    text: str  # a comment, or a column's title
    column: int | None = None
    cells: Collection[str] = ()

    @property
    def words(self) -> str:
        return " ".join(units.words_of(self.text))


class Topic(NamedTuple):
    subject: str
    default: str
    offers: Callable[[PointTable, Skipped], Offers | None]  # None if the text does not name it


def _by_role(pattern: str, *roles: str) -> Callable[[PointTable, Skipped], Offers | None]:
    def offers(table: PointTable, own: Skipped) -> Offers | None:
        if not re.search(rf"\b(?:{pattern})\b", own.words):
            return None
        return "columns", [table.pair(role, own.column) for role in roles if own.column is not None]

    return offers


def _zone(table: PointTable, own: Skipped) -> Offers | None:
    named = [zone for zone in ZONE.findall(own.text) if zones.known(zone) not in (None, 0)]
    is_titled = re.search(r"\b(?:time ?zones?|tz|local times?|times? \w* ?local)\b", own.words)
    if own.column is not None:
        is_UT = all(zones.known(cell) == 0 for cell in own.cells)
        has_zones = all("/" in cell and zones.known(cell) for cell in own.cells)
        is_zone = (is_titled or has_zones) and not is_UT
        return ("columns", [table.pair("zone", own.column)]) if is_zone else None
    says_UT = not zones.UNIVERSAL.isdisjoint(own.words.split())
    is_other = not says_UT and (is_titled or ABBREVIATIONS.search(own.text))
    return ("time_zone", named) if named or is_other else None


def _activity(table: PointTable, own: Skipped) -> Offers | None:
    flux = _by_role(r"solar (?:radio )?flux|sfi|sfu|f ?10 ?7|f 107|10 7 cm|radio flux", "F107")
    return flux(table, own) or _by_role(r"sun ?spots?|ssn|rz? 12|solar activity", "R12")(table, own)


def _way(table: PointTable, own: Skipped) -> Offers | None:
    cells = {spellings.plain(cell).replace("_", " ") for cell in own.cells}
    if own.column is not None and cells & {"lp", "long", "long path", "longpath"}:
        return "columns", [table.pair("long_path", own.column)]
    is_short = own.column is not None and all(spellings.WAYS.get(cell) == 0 for cell in cells)
    return None if is_short else _by_role(r"long ?path|lp|ant path", "long_path")(table, own)


TOPICS = {
    "zone": Topic("a time zone", "the times are read as UT", _zone),
    "activity": Topic("solar activity", "R12 comes from the dates", _activity),
    "way": Topic("the long path", "the short path is taken", _way),
    "confidence": Topic(
        "a confidence",
        "all soundings are taken as equally good",
        _by_role(r"confidence|conf|cs|quality|c ?score", "confidence"),
    ),
    "MUF": Topic(
        "a MUF",
        "M(3000)F2 is not corrected",
        _by_role(r"muf\w*|m ?3000|m d|m factor", "MUF3000F2", "M3000F2"),
    ),
}


def unit_topics(table: PointTable, used: Mapping[str, list[Column]]) -> Iterator[Topic]:
    """List a topic for each kind of quantity whose columns state no unit."""
    bare: dict[str, list[tuple[str, int]]] = {}
    for axis, (names, accepted) in UNITS.items():
        for number, title in used.get(axis, [])[:1]:
            is_stated = not title.words.isdisjoint({*accepted, "stated"}) or any(
                units.key_of(table.header[number]).endswith(unit) for unit in ("km", "hz")
            )
            if title.role == axis and title.scale == 1 and not is_stated:
                bare.setdefault(names, []).append((axis, number))
    for names, columns in bare.items():
        yield _unit_topic(names, columns)


def _unit_topic(names: str, columns: list[tuple[str, int]]) -> Topic:
    accepted = UNITS[columns[0][0]][1]

    def offers(table: PointTable, own: Skipped) -> Offers | None:
        has_word = re.search(r"\bunits?\b", own.words)
        if own.column is not None:
            stated = list(map(units.key_of, own.cells)) if has_word else []
        elif has_word or re.search(rf"\b(?:{names})\b", own.words):
            # A unit after a number belongs to that value, as in "antenna height 10 m".
            stated = re.findall(r"(?<!\d )\b[^\W\d]+", own.text.lower().replace("\t", " "))
        else:
            stated = []
        others = [unit for unit in stated if accepted.get(unit, 1) != 1]
        pairs = (",".join(f"{table.pair(*column)}:{unit}" for column in columns) for unit in others)
        return ("columns", list(pairs)) if others else None

    ours = {id(units.LENGTHS): "km", id(units.FREQUENCIES): "MHz"}.get(id(accepted), "degrees")
    return Topic("a unit", f"{columns[0][0]} is read in {ours}", offers)


def warn_of_hints(table: PointTable, topics: Iterable[Topic], unused: Iterable[int]) -> None:
    skipped = [
        Skipped(table.header[n].strip(), n, table.sample(n)) for n in unused if table.sample(n)
    ]
    skipped += [Skipped(text.strip(" \t\r\n,;")[:200]) for text in list(table.comments)]
    for topic in topics:
        for own in skipped:
            found = topic.offers(table, own)
            if found is None or not table.is_news(topic.default, own.text):
                continue
            what = "comment" if own.column is None else "column"
            advice = table.advice(*found)
            warn(
                f"{table.name}: the {what} {own.text!r} is not used, but it may name "
                f"{topic.subject}, and {topic.default}"
                + f"; to apply it, give {advice}"
                * bool(advice)
            )
