"""The names that a point file's columns go by."""

import re
from collections.abc import Iterable
from functools import lru_cache

from ..errors import InputError
from ..readers.delimited import Delimited

# For each role, its names from the surest to the least sure, and the units that may follow them.
_DEGREES = "deg degree degrees dd decimal decimaldegrees wgs84 град"
_HOURS = "h hr hrs hour hours hhmm hhmmss ut utc gmt z ч"
ROLES = {
    "month": (["month месяц", "mon mo mth"], "112 number no name"),
    "day_of_year": (["dayofyear doy"], ""),
    "R12": (["r12", "ssn sunspot sunspots sunspotnumber smoothedssn"], "v1"),
    "UT": (["ut", "utc gmt uthour utchour", "hour hours hr час"], _HOURS),
    "local_time": (["localtime lt"], _HOURS),
    "zenith": (["zenith sza"], _DEGREES),
    "height": (["height высота", "altkm altitudekm hkm"], "km км"),
    "lat": (["lat latitude широта", "y"], f"{_DEGREES} n degn degreesn degreesnorth"),
    "lon": (["lon long lng longitude долгота", "x"], f"{_DEGREES} e dege degreese degreeseast"),
    "date": (["datetime timestamp", "date дата"], "ut utc gmt z iso"),
    "time": (["time время"], _HOURS),
    "minute": (["minute minutes"], "ut utc"),
    "zone": (["timezone tz utcoffset"], ""),
    "year": (["year yr год"], ""),
}
# A name with any other unit, such as "height (m)" or "time (local)", is not one of ours.
_NAMES = {
    name + unit: (role, rank)
    for role, (ranks, units) in ROLES.items()
    for rank, names in enumerate(ranks)
    for name in names.split()
    for unit in ["", *units.split()]
}


@lru_cache(maxsize=256)
def role_of(title: str) -> tuple[str, int] | None:
    """A column's role, and how unsure its name is."""
    return _NAMES.get(re.sub(r"[\W_º]", "", title.lower()))


def find_columns(table: Delimited, roles: Iterable[str]) -> dict[str, int]:
    """The column that has each role, where one has."""
    found = {}
    for role in roles:
        known = ((role_of(title), column) for column, title in enumerate(table.header))
        ranked = sorted((its[1], column) for its, column in known if its and its[0] == role)
        if len(ranked) > 1 and ranked[0][0] == ranked[1][0]:
            first, second = (table.header[column].strip() for _, column in ranked[:2])
            raise InputError(
                f"{table.name}, line {table.header_line}: the columns {first!r} and {second!r} "
                f"both give {role}; rename one"
            )
        if ranked:
            found[role] = ranked[0][1]
    return found
