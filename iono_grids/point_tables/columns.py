"""Which column has which role, by the titles and by what the user says."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from ..errors import InputError, unknown_name
from .batches import PointTable
from .names import DOUBTFUL, PLAUSIBLE, ROLES, SURE, Name, name_of, words_of

CHOOSABLE = [role for role in ROLES if role not in ("altitude", "z", "hemisphere")]
CHOSEN = -1  # the rank of a column that the user named
# What a bare letter or pair of letters means, by the role of the column before it.
SEQUELS = {
    "year": {"m": "month", "mm": "month"},
    "month": {"d": "day"},
    "day": {"h": "UT", "m": "month", "mm": "month"},
    "day_of_year": {"h": "UT"},
    "date": {"h": "UT"},
    "UT": {"m": "minute", "mm": "minute"},
    "time": {"m": "minute", "mm": "minute"},
    "minute": {"s": "second"},
    "lat": {"m": "minute"},
    "lon": {"m": "minute"},
}


class Column(NamedTuple):
    number: int
    name: Name


def parse_choices(text: str) -> dict[str, str]:
    """From `lat=GDLAT,lon=GLON`. A title may hold a comma."""
    pairs = [part.partition("=") for part in re.split(r",(?=\s*\w+\s*=)", text)]
    if not all(equals for _, equals, _ in pairs):
        raise InputError(f"--columns takes pairs such as lat=GDLAT,lon=GLON, not {text!r}")
    return {role.strip(): title.strip() for role, _, title in pairs}


class Columns:
    def __init__(self, table: PointTable, choices: Mapping[str, str | None]) -> None:
        """`choices` are titles by role. An empty one says that no column has that role."""
        self.table = table
        self._names = _names_of(table)
        for role, number in table.geometry.items():
            self._names[number] = Name(role, CHOSEN, None if role == "z" else 1.0)
        self.chosen: dict[str, Column | None] = {}
        by_case = {role.lower(): role for role in CHOOSABLE}
        for role, title in choices.items():
            if role.lower() not in by_case:
                raise unknown_name("role in --columns", role, CHOOSABLE)
            role = by_case[role.lower()]
            self.chosen[role] = self._choose(role, title) if title else None

    def _choose(self, role: str, title: str) -> Column:
        titles, scale = [title.strip() for title in self.table.header], None
        stem, _, unit = title.rpartition(":")
        if title not in titles and unit.lower() in ROLES[role][1]:
            title, scale = stem, ROLES[role][1][unit.lower()]
        found = [n for n, t in enumerate(titles) if t == title]
        found = found or [n for n, t in enumerate(titles) if t.lower() == title.lower()]
        if len(found) != 1:
            problem = "several columns" if found else "no column"
            raise InputError(f"{self.table.name} has {problem} {title!r}; {self.listing()}")
        words = words_of(_with_unit(self.table, found[0]))
        if scale is None:
            own = self._names[found[0]]
            stated = (ROLES[role][1].get("".join(words[-n:])) for n in (2, 1) if len(words) > n)
            scale = (own and own.role == role and own.scale) or next(filter(None, stated), 1.0)
        self._names[found[0]] = None  # so that it takes no other role
        return Column(found[0], Name(role, CHOSEN, scale, frozenset(words)))

    def all(self, *roles: str) -> list[Column]:
        """The columns with one of the roles, the surest first."""
        found = [column for role in roles if (column := self.chosen.get(role))]
        found += [
            Column(number, name)
            for number, name in enumerate(self._names)
            if name and name.role in roles and name.role not in self.chosen
        ]
        return sorted(found, key=lambda column: column.name.rank)

    def best(self, *roles: str) -> Column | None:
        """The surest, among those that hold something. Two that are as sure are an error."""
        if roles[0] in self.chosen:
            return self.chosen[roles[0]]
        found = self.all(*roles)
        found = [c for c in found if len(found) == 1 or self.table.sample(c.number)] or found
        if len(found) > 1 and min(found[1].name.rank, PLAUSIBLE) <= found[0].name.rank:
            first, second = (self.table.title(column.number) for column in found[:2])
            raise InputError(
                f"{self.table.name}: the columns {first} and {second} both give {roles[0]}; "
                f"choose one, as in --columns {roles[0]}={first}"
            )
        return next(iter(found), None)

    def unnamed(self) -> list[int]:
        """The columns whose titles say nothing."""
        chosen = {column.number for column in self.chosen.values() if column}
        return [n for n, name in enumerate(self._names) if name is None and n not in chosen]

    def doubt(self, number: int, problem: str, role: str) -> InputError:
        title = self.table.title(number)
        return InputError(
            f"{self.table.name}: the column {title} {problem}; say what it is with --columns, or "
            f"pass over it with --columns {role}="
        )

    def listing(self) -> str:
        titles = ", ".join(map(self.table.title, range(min(len(self.table.header), 60))))
        return f"its headers are {titles}"


def _with_unit(table: PointTable, number: int) -> str:
    unit = table.units[number].strip("()[] ") if number < len(table.units) else ""
    return f"{table.header[number]} ({unit})" if unit.strip("-1") else table.header[number]


def _names_of(table: PointTable) -> list[Name | None]:
    names: list[Name | None] = []
    keys = ["".join(words_of(title)) for title in table.header]
    for number, key in enumerate(keys):
        name = name_of(table.header[number])
        if name is None or ROLES[name.role][1].keys() - {"ut", "utc"}:
            name = name_of(_with_unit(table, number)) or name
        before = names[-1].role if names and names[-1] else ""
        if role := SEQUELS.get(before, {}).get(key):
            name = Name(role, SURE)
        elif key in ("y", "m", "mm") and keys[number + 1 : number + 2] in (["m"], ["d"], ["dd"]):
            name = (
                name
                if "x" in keys and key == "y"
                else Name("year" if key == "y" else "month", SURE)
            )
        elif key in ("h", "t") and name is None:
            name = Name("altitude" if key == "h" else "time", DOUBTFUL, None)
        if key.endswith("min") and key.removesuffix("min") + "max" in keys:
            name = None  # a minimum
        names.append(name)
    return _with_angle_parts(names)


def _with_angle_parts(names: list[Name | None]) -> list[Name | None]:
    """In `lat, min, sec, lon, min, sec` the minutes and seconds are the angles', not a time's."""
    roles = [name.role if name else "" for name in names]
    starts = [
        n for n in range(len(roles) - 1) if roles[n] in ("lat", "lon") and roles[n + 1] == "minute"
    ]
    if {roles[start] for start in starts} == {"lat", "lon"}:
        for start in starts:
            for number, part in enumerate(("minute", "second"), start=start + 1):
                if roles[number : number + 1] == [part]:
                    names[number] = Name(f"{roles[start]}_{part}", SURE)
    return names
