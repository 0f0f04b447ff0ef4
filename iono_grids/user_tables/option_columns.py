"""The columns whose title is an option's name. Each is applied, or else it gets a warning."""

import re
from collections.abc import Collection, Mapping
from typing import Any, NamedTuple

import numpy as np

from .. import units
from ..catalogue.options import LEADERS, OPTIONS, SOLAR_OPTIONS
from ..errors import warn
from ..models.arrays import Floats
from .columns import Columns, with_unit
from .losses import Losses
from .quantities import Source, quantity
from .roles import ROLES
from .table import Batch, PointTable


class Titled(NamedTuple):
    number: int
    unit: str | None  # it is empty if the title states none, and None if we do not know it


def titled(table: PointTable, name: str) -> list[Titled]:
    """List the columns that hold something, and whose title is the name and maybe a unit."""
    axis, found = OPTIONS[name].kind.axis, []
    names = {units.key_of(name), *(axis.titles.split() if axis else ())}
    for number in range(len(table.header)):
        title = with_unit(table, number)[:200]
        words = units.words_of(title)
        ends = [n for n in range(len(words), 0, -1) if "".join(words[:n]) in names]
        if not ends or not table.sample(number):
            continue
        rest = "".join(words[ends[0] :]).removeprefix("in")
        if not rest or rest in ROLES[name].units:
            found.append(Titled(number, rest))
        elif rest in units.UNSUPPORTED or re.search(r"[(\[]", title):
            found.append(Titled(number, None))
    return found


def choice_by_title(columns: Columns, name: str, is_stored: bool) -> str:
    """Write the choice that applies an option's column, if its title leaves no doubt.

    A measurement may be there for comparison. With `is_stored`, the column is only compared with
    a product's value, so no doubt can make a result wrong.
    """
    option, free = OPTIONS[name], columns.unnamed()
    found = [own for own in titled(columns.table, name) if own.number in free]
    if len(found) != 1 or found[0].unit is None:
        return ""
    if not option.kind.axis:
        return f"#{found[0].number + 1}" if name in LEADERS else ""
    number, unit = found[0]
    if not is_stored and (option.is_measurement or (option.kind.axis.rival_units and not unit)):
        return ""
    return f"#{number + 1}:{unit}" if unit else f"#{number + 1}"


def _by_leader(columns: Columns, name: str, losses: Losses) -> list[Source]:
    """Take an option from the column of the one that it follows, as the bandwidth from the mode."""
    if not (follows := OPTIONS[name].follows) or not (found := columns.candidates(follows.option)):
        return []
    leader = OPTIONS[follows.option]

    def value(cell: str) -> float:
        try:
            return follows.default(leader.kind.convert(cell.strip()))
        except ValueError:
            return np.nan

    def read(batch: Batch) -> Floats:
        values = batch.parsed(found[0].number, value)
        cause = f"no {follows.option} that we know, and so {leader.default}"
        losses.add_once(cause, batch, np.isnan(values))
        return np.nan_to_num(values, nan=follows.default(leader.default))

    return [Source(found[:1], read)]


def sources(columns: Columns, name: str, default: float | None, losses: Losses) -> list[Source]:
    """List the ways to get an option. In a log, a record without its field takes the default."""
    axis = OPTIONS[name].kind.axis
    assert axis
    found = [quantity(column, axis, name) for column in columns.candidates(name)]
    if not (found and columns.table.specification and default):
        return found or _by_leader(columns, name, losses)

    def read(batch: Batch) -> Floats:
        values = found[0].read(batch)
        losses.add_once(f"no {name}, and so {axis.describe(default)}", batch, np.isnan(values))
        return np.nan_to_num(values, nan=default)

    return [found[0]._replace(read=read)]


def warn_of_unused(columns: Columns, unused: Collection[int], given: Mapping[str, Any]) -> None:
    """`given` holds each option that could change the result, with None if it is not given."""
    table, free = columns.table, columns.unnamed()
    for name in given.keys() - columns.chosen.keys():
        for number, unit in titled(table, name):
            # Where the title has a role of its own, that role says why it gave way.
            has_given_way = number not in free and (
                given[name] is not None or name in SOLAR_OPTIONS
            )
            if number in unused and not (has_given_way and not table.specification):
                warn(
                    f"{table.name}: the column {table.title(number)} is not used"
                    f"{_remedy(table, name, Titled(number, unit), given[name] is not None)}. To "
                    f"ignore the column, give {table.setting('columns', f'{name}=')}"
                )


def _remedy(table: PointTable, name: str, column: Titled, is_given: bool) -> str:
    axis = OPTIONS[name].kind.axis
    if is_given:
        return f", since {name} is already set for all rows"
    if name in LEADERS and column.unit == "":
        return f", since nothing takes {name} from the rows"
    if not axis:
        flag = f"{name}=" if table.is_frame else f"--{name.replace('_', '-')}"
        return f", since {name} has one value for all rows; give that with {flag}"
    stated = [""] if column.unit else axis.rival_units or ["" if column.unit == "" else "UNIT"]
    offers = (table.choice(name, column.number, unit) for unit in stated)
    return f"; to use it as the {axis.attrs['long_name']}, give {' or '.join(offers)}"
