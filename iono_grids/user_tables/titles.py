"""What a column's title says. Each of its words is understood, or is listed as unknown."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

from .. import units
from ..parsing.times import forms, spelled, zones
from ..units import words_of
from . import roles
from .roles import ROLES

# The ranks. One below CERTAIN is a name from the manual, and a DOUBTFUL title has an unknown word.
CHOSEN, CERTAIN, PLAUSIBLE, DOUBTFUL = -1, 3, 5, 9
TIME_ROLES = ("UT", "time", "date", "local_time")
FORM_WORDS = {
    "mjd2000": {"mjd", "2000"},
    "mjd": {"mjd"},
    "jd": {"jd"},
    "excel": {"excel"},
    "matlab": {"matlab"},
    "year": {"decimal", "year"},
}
_OFFSET = re.compile(r"(?i)(?:utc?|gmt)[ _]?[-+−] ?\d\d?(?:[:.]?\d\d?)?|[-+−]\d\d:?\d\d(?![-\d])")
_ZONE_NAME = re.compile(r"[A-Z][a-z]+(?:/[A-Z][A-Za-z_-]+)+")


class Title(NamedTuple):
    role: str
    rank: int
    scale: float | None = 1.0  # to our unit; None if the unit is not stated or not known
    words: frozenset[str] = frozenset()
    unknown: tuple[str, ...] = ()
    zone: str = ""
    form: str = ""  # of a time, as parsing.times takes it
    order: str | None = None  # of day and month
    is_level: bool = False  # the cells are decibels above `scale`

    @property
    def states_unit(self) -> bool:
        return not self.words.isdisjoint({*ROLES[self.role].units, *units.UNSUPPORTED})

    @property
    def owner(self) -> str:
        return next((name for name, words in roles.OWNERS.items() if words & self.words), "")


def _names() -> dict[str, Title]:
    found = {
        name + unit: Title(role, rank, scale)
        for with_units in (True, False)  # a name of its own, such as lats, beats a name and a unit
        for role, (titles, accepted, _) in ROLES.items()
        for rank, names in enumerate(titles.split("|"))
        for name in names.split()
        for unit, scale in (
            accepted if with_units else {"": None if accepted is units.LENGTHS else 1.0}
        ).items()
        if len(name) > 2 or unit not in ("d", "s", "e", "n", "z", "h", "dd")  # yd is not y
    }
    for rank, names in enumerate(ROLES["height"].titles.split("|")):  # these imply km
        found |= {name: Title("height", rank) for name in names.split()}
    found |= {name: Title("UT", CERTAIN, 1 / 3600) for name in ("sod", "secondsofday")}
    found |= {"lat" + way: Title("lat", CERTAIN, -1) for way in ("degs", "itudedegs", "degreess")}
    found |= {"pointx": Title("lon", CERTAIN), "pointy": Title("lat", CERTAIN)}
    found |= {"pointz": Title("z", CERTAIN, None), "gdaltkm": found["gdalt"]}
    found |= {"rgrid": Title("locator", PLAUSIBLE, words=frozenset({"receiver"}))}
    found |= {
        owner + name: Title(found[name].role, PLAUSIBLE, words=frozenset({owner}))
        for owner in ("tx", "rx", "my")
        for name in ("lat", "lon", "long", "grid", "gridsquare", "loc", "locator")
    }
    return found | {
        name + unit: Title("altitude", CERTAIN, scale)
        for name in ("elevation", "elev", "h")
        for unit, scale in units.LENGTHS.items()
        if name + unit not in ("hkm", "hm")
    }


_NAMES = _names()
_UNIT_WORDS = {unit for role in ROLES.values() for unit in role.units} | {
    "1",
    "local",
    "lt",
    "none",
}
_UNIT_WORDS |= units.UNSUPPORTED | roles.ZONE_NAMES


def is_unit(cell: str) -> bool:
    unit, phrases = units.key_of(cell), _phrases(cell)
    is_phrase = any(phrases[1:]) and not phrases[0].strip()
    return is_phrase or unit in _UNIT_WORDS or not unit.strip("ymdhstz") or unit.startswith("iso")


def _phrases(text: str) -> tuple[str, str, str]:
    """Take out an origin and a zone, whose punctuation has a meaning. Return the rest first."""
    text = re.sub(r"(?i)['’]s\b|\+?[NE]\+? ?[/,] ?-?[SW]-?(?=[)\]])", "", text)  # they say nothing
    form = forms.SINCE.search(text)
    text = text.replace(form[0], " ") if form else text
    names = (match for match in _ZONE_NAME.finditer(text) if zones.known(match[0]))
    zone = _OFFSET.search(text) or next(names, None)
    rest = text.replace(zone[0], " ") if zone else text
    return rest, zone[0] if zone else "", form[0].strip() if form else ""


def _scale(role: str, named: float | None, others: list[str], unknown: list[str]) -> float | None:
    """Combine the unit in the name with the units among the other words."""
    accepted = ROLES[role].units
    scales = [accepted[word] for word in others if word in accepted]
    has_factor = len(scales) > 0 and any(word.isdecimal() for word in unknown)  # as in "10 km"
    if units.UNSUPPORTED.intersection(others) - {*accepted} or (role == "lat" and "s" in others):
        return None
    if accepted is units.LENGTHS:
        distinct = {*scales, *filter(None, [named])}
        return distinct.pop() if len(distinct) == 1 and not has_factor else None
    ways = {math.copysign(1, accepted[w]) for w in others if w in accepted.keys() - units.ANGLES}
    if -1 in ways and unknown:  # south_pole_lat and "south negative" are not counted southwards
        return 1.0 if "negative" in unknown or len(ways) > 1 else None
    return named and named * math.prod(s for s in {*scales} if s > 0 or len(ways) < 2)


def _as_time(title: Title, words: list[str], is_bracketed: bool) -> Title:
    """Find the zone, the form and the order of day and month among a time column's words."""
    words_set, key = title.words, "".join(words)
    form = title.form or next((f for f, own in FORM_WORDS.items() if own <= words_set), "")
    if "julian" in words_set and not form:
        form = "mjd" if "modified" in words_set else "jd"
    packed = ("hhmm" in words_set and "%H%M") or ("hhmmss" in words_set and "%H%M%S")
    known = {*FORM_WORDS.get(form, ()), "modified", "julian", "posix", *roles.LOCAL_TIME}
    named = [word for word in words if word in roles.ZONE_NAMES]
    unknown = [w for w in title.unknown if w not in known and w not in named and w.strip("ymdhst")]
    if is_bracketed and unknown and not (named or title.zone or words_set & zones.UNIVERSAL):
        named = unknown[-1:]  # what follows a time in brackets is likely to be its zone
    zone = title.zone or "".join(named[:1]) or "z" * bool(words_set & (zones.UNIVERSAL - {"z"}))
    order = (
        spelled.DAY_FIRST if "ddmmyy" in key else spelled.MONTH_FIRST if "mmddyy" in key else None
    )
    rank = title.rank if unknown else min(title.rank, PLAUSIBLE)
    form = form or ("%Y%m%d%H" if "yyyymmddhh" in words_set else packed or "")
    return title._replace(rank=rank, unknown=tuple(unknown), zone=zone, form=form, order=order)


def qualified(text: str, name: Title, start: int = 0, end: int = 0) -> Title:
    """Account for the words around the name, which runs from the word `start` to the word `end`."""
    rest, zone, form = _phrases(text[:200])
    words, accepted = words_of(rest), ROLES[name.role].units
    others = words[:start] + words[end:]
    known = roles.NEUTRAL.union(accepted, *roles.OWNERS.values())
    unknown = [word for word in others if word not in known]
    is_bare_height = others and words[end - 1 : end] in (["height"], ["высота"])
    scale = _scale(name.role, None if is_bare_height else name.scale, others, unknown)
    is_bracketed = bool(unknown and re.search(rf"(?i)[(\[,].*{re.escape(unknown[-1])}", rest))
    rank = DOUBTFUL if unknown else max(name.rank, PLAUSIBLE) if others else name.rank
    title = Title(name.role, rank, scale, name.words | {*words}, tuple(unknown), zone, form)
    title = title._replace(is_level=not units.LEVELS.isdisjoint({*others} & {*accepted}))
    if name.role in TIME_ROLES:
        return _as_time(title, words, is_bracketed)
    # An unknown word in brackets is likely to be a unit, unless the title states one that we know.
    may_be_unit = is_bracketed and accepted and accepted.keys().isdisjoint(words)
    return title._replace(scale=None) if may_be_unit else title


@lru_cache(maxsize=4096)
def meaning_of(text: str) -> Title | None:
    """Find the longest name in a title. Return None if it has no role."""
    rest, _, form = _phrases(text[:200])
    words = words_of(rest)
    if name := _NAMES.get("".join(words)):
        return qualified(text, name, 0, len(words))
    if roles.FOREIGN.intersection(words) or len(words) > 12:
        return None
    if roles.EARTH_FIXED.intersection(words):
        at = [n for n, word in enumerate(words) if word in ("x", "y", "z")]
        name = Title(words[at[0]], CERTAIN, None) if len(at) == 1 else None
        found = name and qualified(text, name, at[0], at[0] + 1)
        return found and found._replace(unknown=tuple({*found.unknown} - roles.EARTH_FIXED))
    spans = [(a, b) for a in range(len(words)) for b in range(len(words), a, -1)]
    matches = [
        (_NAMES[key], a, b)
        for a, b in spans
        if (key := "".join(words[a:b])) in _NAMES and (len(key) > 2 or key in ("ut", "tz", "jd"))
    ]
    if not matches and form:
        matches = [(Title("date", PLAUSIBLE), 0, 0)]
    if not matches or {"lat", "lon"} <= {name.role for name, _, _ in matches}:
        return None
    found = qualified(text, *min(matches, key=lambda match: (match[1] - match[2], match[1])))
    return found if ROLES[found.role].is_open or not found.unknown else None
