"""A way to get one axis from a table, and the reading of a column of numbers with a unit."""

import re
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np

from .. import units
from ..axes import Axis
from ..errors import InputError, warn
from ..models.arrays import Floats
from ..parsing import cells, spellings, times
from .columns import Column
from .roles import ROLES
from .table import Batch, PointTable

FILL_VALUES = (9999, 9999.9, 9999.99, 99999)  # they lie within the range of heights
MOST_TURNS = 2  # an angle beyond this is a code for a missing value, or it is in metres
GROUPED = r"^\s*[1-9]\d{0,2}([.,])\d{3}\s*(?:km)?\s*$"


class Source(NamedTuple):
    columns: list[Column]  # the first is the main one
    read: Callable[[Batch], Floats]
    tier: int = 0  # a source of a higher tier is used only if there is none of a lower one
    tolerance: float = 1e-3  # within which it agrees with another source


def scale_of(table: PointTable, column: Column, role: str) -> float:
    if column.title.scale is not None:
        return column.title.scale
    if stated := column.title.words & units.UNSUPPORTED - {*ROLES[role].units}:
        raise InputError(
            f"{table.name}: the column {table.title(column.number)} may give {role}, but its unit "
            f"is not known: we do not read {min(stated)!r}. Convert it, or to ignore it, give "
            f"{table.setting('columns', f'{role}=')}"
        )
    is_length = ROLES[role].units is units.LENGTHS
    offered = ["km", "m"] if is_length else [*ROLES[role].units, ""][1:2]
    pair = table.pair(role, column.number)
    advice = table.advice("columns", (f"{pair}:{unit}" for unit in offered))
    advice = advice or table.choice(role, column.number, "UNIT")
    raise InputError(
        f"{table.name}: the column {table.title(column.number)} may give {role}, but its unit is "
        f"not known; state the unit, as in {advice}"
    )


def check_range(batch: Batch, axis: Axis, column: Column, values: Floats) -> Floats:
    faults, allowed = axis.faults(values), axis.allowed
    if axis.period and np.isinf(axis.high):
        limit = MOST_TURNS * axis.period
        faults, allowed = np.abs(values) > limit, f"±{limit:g} in a file"
    if not faults.any():
        return values
    problem = f"{axis.name} = {axis.label(values[faults][0])} is outside its range: {allowed}"
    role = "height" if column.title.role == "altitude" else column.title.role
    for scale, unit in {scale: unit for unit, scale in [*axis.units.items()][::-1]}.items():
        may_differ = column.title.scale == 1 and not column.title.states_unit
        if may_differ and 0 < scale < 1 and not axis.faults(scale * values).any():
            offer = f"{batch.table.pair(role, column.number)}:{unit}"
            if advice := batch.table.advice("columns", [offer]):
                problem += f"; if it is in {unit}, give {advice}"
    raise batch.fault(faults, column.number, problem)


def _number(cell: str, scale: float, high: float, decimal_marks: set[str]) -> float:
    grouped = re.match(GROUPED, cell)
    is_possible = grouped and scale * int(re.sub(r"\D", "", cell)) <= high
    if grouped and is_possible and decimal_marks != {grouped[1]}:
        raise ValueError(f"{cell.strip()!r} may be a fraction or thousands; drop the separator")
    return spellings.number(spellings.plain(cell).removesuffix("km") if scale == 1 else cell)


def read_quantity(batch: Batch, column: Column, axis: Axis, role: str) -> Floats:
    """Read a column in the axis's unit."""
    table, number = batch.table, column.number
    scale, marks = (
        scale_of(table, column, role),
        {"."} if table.specification else table.decimal_marks,
    )
    if axis.spelling == "switch":
        return batch.parsed(number, spellings.way, 0.0)
    if axis.spelling == "hours" and scale == 1:
        return batch.numbers(number, times.hours)
    high = axis.high if np.isfinite(axis.high) or not axis.period else MOST_TURNS * axis.period
    parse = partial(_number, scale=scale, high=high, decimal_marks=marks)
    is_doubtful = marks != {"."} and cells.matches(batch.columns[number], GROUPED)
    values = batch.parsed(number, parse) if is_doubtful else batch.numbers(number, parse)
    if (is_fill := np.isin(values, FILL_VALUES)).any() and table.is_news(number, "fill"):
        warn(
            f"{table.name}, {batch.place(is_fill.argmax())}: {values[is_fill][0]:g} in the column "
            f"{table.title(number)} is read as a value, but it may mark a missing one"
        )
    return units.scaled(values, scale, column.title.is_level)


def quantity(column: Column, axis: Axis, role: str, tier: int = 0) -> Source:
    def read(batch: Batch) -> Floats:
        return check_range(batch, axis, column, read_quantity(batch, column, axis, role))

    return Source([column], read, tier)
