"""Which column has which role, by the titles and by what the user states."""

import copy
import re
from collections.abc import Collection, Mapping
from typing import NamedTuple

from .. import units
from ..catalogue.options import LEADERS, OPTIONS
from ..errors import InputError, unknown_name, warn
from ..parsing.column_choices import readings_of
from ..parsing.times import forms
from .roles import MAGNETIC, ROLES
from .table import PointTable
from .titles import CERTAIN, CHOSEN, DOUBTFUL, PLAUSIBLE, TIME_ROLES, Title, meaning_of, qualified

CHOOSABLE = {role.lower(): role for role in ROLES if role not in ("altitude", "hemisphere")}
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
Choices = Mapping[str, str | None]


class Column(NamedTuple):
    number: int
    title: Title


class Columns:
    def __init__(self, table: PointTable, choices: Choices) -> None:
        """`choices` are titles by role. An empty one says that no column has that role."""
        self.table, self._titles = table, _titles_of(table)
        for role, number in table.geometry.items():
            self._titles[number] = Title(role, CHOSEN, None if role == "z" else 1.0)
        self.chosen: dict[str, Column | None] = {}
        for key, choice in choices.items():
            if key.lower() not in CHOOSABLE:
                raise unknown_name("role in --columns", key, CHOOSABLE.values())
            role = CHOOSABLE[key.lower()]
            if choice and role in OPTIONS and not (OPTIONS[role].kind.axis or role in LEADERS):
                raise InputError(f"{role} has one value for all rows, so no column can give it")
            self.chosen[role] = self._choose(role, str(choice)) if choice else None
        for column in filter(None, self.chosen.values()):
            self._titles[column.number] = None  # so that it takes no other role

    def adopt(self, role: str, choice: str) -> None:
        """Choose a column that has no role yet."""
        self.chosen[role] = self._choose(role, choice)

    def _locate(self, choice: str) -> tuple[int, str]:
        titles = [title.strip() for title in self.table.header]
        for title, statement in readings_of(choice):
            found = [n for n, own in enumerate(titles) if own == title]
            found = found or [n for n, own in enumerate(titles) if own.lower() == title.lower()]
            if (
                not found
                and re.fullmatch(r"#[1-9]\d{0,5}", title)
                and int(title[1:]) <= len(titles)
            ):
                found = [int(title[1:]) - 1]
            if len(found) > 1:
                raise InputError(
                    f"{self.table.name} has several columns {title!r}; choose by position, "
                    f"such as #{found[0] + 1}"
                )
            if found:
                return found[0], statement
        raise InputError(f"{self.table.name} has no column {choice!r}; {self.listing()}")

    def _choose(self, role: str, choice: str) -> Column:
        """The user's statement comes first. What the title says of a unit or a zone still holds."""
        (number, statement), table = self._locate(choice), self.table
        own, accepted = self._titles[number], ROLES[role].units
        if own and own.role == "radius" and role == "height" and choice[0] != "#":
            raise InputError(
                f"{table.name}: the column {table.title(number)} holds a radius and not a height; "
                f"give {table.choice('radius', number, statement or 'km')}"
            )
        if not own or own.role != role:
            own = qualified(
                with_unit(table, number),
                Title(role, CHOSEN, None if accepted is units.LENGTHS else 1.0),
            )
        if own.words & MAGNETIC and role in ("lat", "lon"):
            warn(f"the column {table.title(number)} is read as geographic, whatever its title says")
        if (
            own.scale is None
            and role.removeprefix("tx_") not in ("x", "y", "z", "radius")
            and not own.words & units.UNSUPPORTED
        ):
            own = own._replace(scale=1.0)
        if role in TIME_ROLES and forms.is_form(statement):
            own = own._replace(form=statement, words=own.words | {"stated"})
        elif units.key_of(statement) in accepted:
            unit, words = units.key_of(statement), own.words | {"stated"}
            own = own._replace(scale=accepted[unit], words=words, is_level=unit in units.LEVELS)
        elif statement:
            valid = f"a strptime pattern, a CF unit, or one of {', '.join(forms.NAMED)}"
            valid = valid if role in TIME_ROLES else ", ".join(list(accepted)[:12]) or "nothing"
            raise InputError(
                f"{statement!r} is not known for {role}; after the colon it takes {valid}"
            )
        return Column(number, own._replace(rank=CHOSEN, unknown=()))

    def of_owners(
        self, roles: Collection[str], owners: Collection[str], chosen: Mapping[str, Column | None]
    ) -> "Columns":
        """Make a view in which only the columns of these owners have these roles."""
        view = copy.copy(self)
        view.chosen = dict(chosen)
        view._titles = [
            None if title and title.role in roles and title.owner not in owners else title
            for title in self._titles
        ]
        return view

    def all(self, *roles: str) -> list[Column]:
        """List the columns that have one of the roles, with the most certain first."""
        found = [column for role in roles if (column := self.chosen.get(role))]
        found += [
            Column(number, title)
            for number, title in enumerate(self._titles)
            if title and title.role in roles and title.role not in self.chosen
        ]
        return sorted(found, key=lambda column: column.title.rank)

    def titled(self, role: str) -> list[Column]:
        """List the columns that hold something and whose titles give a role."""
        found = (Column(n, t) for n, t in enumerate(self._titles) if t and t.role == role)
        return [column for column in found if self.table.sample(column.number)]

    def candidates(self, *roles: str) -> list[Column]:
        """List the column that the user chose, or else those that hold something."""
        if roles[0] in self.chosen:
            return list(filter(None, [self.chosen[roles[0]]]))
        found = self.all(*roles)
        return [column for column in found if self.table.sample(column.number)] or found[:1]

    def best(self, role: str) -> Column | None:
        """Choose among the columns for a part of a value, such as its minutes."""
        found = self.candidates(role)
        for other in found[1:]:
            if self.table.sample(found[0].number) != self.table.sample(other.number):
                self.disagree(
                    role, found[0], other, are_equally_likely(found[0].title, other.title)
                )
        return next(iter(found), None)

    def disagree(
        self, axis: str, used: Column, other: Column, is_tie: bool, where: str = ""
    ) -> None:
        """Report two columns that give different values for one axis."""
        table = self.table
        first, second = (
            "the geometry"
            if column.number in table.geometry.values()
            else table.title(column.number)
            for column in (used, other)
        )
        problem = f"{table.name}: {first} and {second} both give {axis}, and they disagree{where}"
        offers = (self.preference(column, axis.startswith("tx_")) for column in (used, other))
        advice = table.advice("columns", offers) or table.setting("columns", "ROLE=TITLE")
        if is_tie:
            raise InputError(f"{problem}; choose one with {advice}")
        warn(f"{problem}; {first} is used. To choose, give {advice}")

    def preference(self, column: Column, as_transmitter: bool = False) -> str:
        """Write the pairs that choose a column. A latitude brings its longitude along."""
        role = "height" if column.title.role in ("altitude", "z") else column.title.role
        role = "time" if role == "date" and self.all("time") else role
        role = "tx_" * as_transmitter + role
        pairs = [self.table.pair(role, column.number)]
        if column.title.role in ("lat", "lon"):
            other = "lon" if column.title.role == "lat" else "lat"
            partners = sorted(
                self.all(other),
                key=lambda c: (
                    c.title.unknown != column.title.unknown,
                    abs(c.number - column.number),
                ),
            )
            partners = [c for c in partners if c.title.owner == column.title.owner]
            other = "tx_" * as_transmitter + other
            pairs += [self.table.pair(other, partner.number) for partner in partners[:1]]
        return ",".join(pairs)

    def unnamed(self) -> list[int]:
        """List the columns whose titles give no role, and whose format does not either."""
        if self.table.specification:
            return []
        chosen = {column.number for column in self.chosen.values() if column}
        return [n for n, title in enumerate(self._titles) if title is None and n not in chosen]

    def doubt(self, number: int, problem: str, role: str) -> InputError:
        table = self.table
        return InputError(
            f"{table.name}: the column {table.title(number)} {problem}; if it is, give "
            f"{table.choice(role, number)}, and if not, give {table.setting('columns', f'{role}=')}"
        )

    def listing(self) -> str:
        titles = ", ".join(map(self.table.title, range(min(len(self.table.header), 60))))
        return f"its headers are {titles}"


def are_equally_likely(first: Title, second: Title) -> bool:
    return min(second.rank, PLAUSIBLE) <= first.rank


def with_unit(table: PointTable, number: int) -> str:
    unit = table.units[number].strip("()[] ") if number < len(table.units) else ""
    return f"{table.header[number]} ({unit})" if unit.strip("-1") else table.header[number]


def _titles_of(table: PointTable) -> list[Title | None]:
    if table.specification:
        return list(map(table.specification.titles.get, range(len(table.header))))
    titles: list[Title | None] = []
    keys = list(map(units.key_of, table.header))
    for number, key in enumerate(keys):
        title = bare = meaning_of(table.header[number])
        if bare is None or ROLES[bare.role].units.keys() - {"ut", "utc"}:
            title = meaning_of(with_unit(table, number)) or bare
        before = titles[-1].role if titles and titles[-1] else ""
        if role := SEQUELS.get(before, {}).get(key):
            title = Title(role, CERTAIN)
        elif key in ("y", "m", "mm") and keys[number + 1 : number + 2] in (["m"], ["d"], ["dd"]):
            if key != "y" or "x" not in keys:
                title = Title("year" if key == "y" else "month", CERTAIN)
        elif key in ("h", "t", "dt") and title is None:
            title = Title("altitude" if key == "h" else "time", DOUBTFUL, None)
        if key.endswith("min") and key.removesuffix("min") + "max" in keys:
            title = None  # a minimum
        titles.append(title)
    return _with_angle_parts(titles)


def _with_angle_parts(titles: list[Title | None]) -> list[Title | None]:
    """In `lat, min, sec, lon, min, sec`, the minutes and seconds belong to the angles."""
    roles = [title.role if title else "" for title in titles]
    starts = [
        n for n in range(len(roles) - 1) if roles[n] in ("lat", "lon") and roles[n + 1] == "minute"
    ]
    if {roles[start] for start in starts} == {"lat", "lon"}:
        for start in starts:
            for number, part in enumerate(("minute", "second"), start=start + 1):
                if roles[number : number + 1] == [part]:
                    titles[number] = Title(f"{roles[start]}_{part}", CERTAIN)
    return titles
