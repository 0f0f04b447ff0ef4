"""The value tables of GOST R 25645.157-94, which a user copies from the standard into one CSV."""

import csv
import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple, TextIO

import numpy as np

from .. import bundled
from ..errors import InputError, MissingFileError
from ..models.arrays import Floats
from ..models.gost157 import COLLISION_TABLES, DENSITY_TABLES, W_LEVELS, Profiles
from ..parsing import spellings
from ..parsing.delimited import Delimited, open_delimited

KEYS = ("table", "zenith", "lat")
MONTHS = ("January", "June", "September", "November")
LOWEST, HIGHEST = 45, 105  # km
MAX_ROWS = 100_000
SHOWN_FAULTS = 10


class Quantity(NamedTuple):
    name: str
    row_key: str
    largest_key: float
    low: float
    high: float


DENSITY = Quantity("an electron density in m⁻³", "zenith", 180, 1e-3, 1e13)
COLLISIONS = Quantity("a collision frequency in s⁻¹", "lat", 90, 1e1, 1e11)
SMALLEST_PEAK = 1e6  # m⁻³; a profile that stays below it was copied in cm⁻³


def descriptions() -> dict[int, str]:
    """What each table holds."""
    nodes, described = bundled.gost157_nodes(), {}
    for lat, lon, seasons in zip(nodes.lat, nodes.lon, nodes.tables, strict=True):
        for month, first in zip(MONTHS, seasons.tolist(), strict=True):
            when = f"in {month}" if len(set(seasons)) > 1 else "all year"
            for level, W in enumerate(W_LEVELS if lat >= 0 else ()):
                described[first + level] = f"Ne [m-3] at {lat:g}N {lon:g}E {when} for W={W:g}"
    for table, month in zip(COLLISION_TABLES, MONTHS, strict=True):
        described[table] = f"collision frequency [s-1] in {month}"
    return dict(sorted(described.items()))


def write_template(stream: TextIO, heights: Sequence[float], zeniths: Sequence[float]) -> None:
    """Without `zeniths`, each density table gets one row, to be copied for each of its angles."""
    nodes = bundled.gost157_nodes()
    writer = csv.writer(stream, lineterminator="\n")
    writer.writerow(["table", "describes", "zenith", "lat", *(f"{h:g}" for h in heights)])
    for table, description in descriptions().items():
        if table in DENSITY_TABLES:
            keys = [(f"{zenith:g}", "") for zenith in zeniths] or [("", "")]
        else:
            keys = [("", f"{lat:g}") for lat in np.unique(nodes.lat[nodes.lat >= 0])]
        writer.writerows([table, description, *key, *[""] * len(heights)] for key in keys)


def _key(title: str) -> str | None:
    name = spellings.plain(title)
    return name if name in KEYS else None


def read(path: Path | None) -> Profiles:
    """Check the whole file, and report its first faults together."""
    if path is None:
        raise MissingFileError(
            "we found no public copy of the values of GOST R 25645.157-94: fill in the file that "
            "`iono-grids gost157 template` writes, and name it with the option gost157_tables"
        )
    with open_delimited(path, "GOST 157 table file", _key, ", ".join(KEYS)) as file:
        columns = {_key(title): column for column, title in enumerate(file.header)}
        for key in KEYS:
            if key not in columns:
                raise InputError(f"{path} has no column {key!r}")
        heights = _heights(file)
        rows: dict[tuple[int, float], Floats] = {}
        seen, faults = set(), []
        for count, (line, cells) in enumerate(file.rows()):
            if count == MAX_ROWS:
                raise InputError(f"{path} has more rows than the limit of {MAX_ROWS:,}")
            place = f"line {line}"
            try:
                table = _table_number(cells[columns["table"]])
                seen.add(table)
                place = f"table {table}, line {line}"
                quantity = DENSITY if table in DENSITY_TABLES else COLLISIONS
                angle = _angle(cells[columns[quantity.row_key]], quantity)
                if (table, angle) in rows:
                    raise ValueError(f"a second row for {quantity.row_key} {angle:g}")
                rows[table, angle] = _profile({h: cells[c] for h, c in heights.items()}, quantity)
            except ValueError as error:
                faults.append(f"{place}: {error}")
    faults += [f"table {table} is missing" for table in descriptions() if table not in seen]
    faults = faults or _missing_latitudes(list(rows))
    if faults:
        more = f"\n  and {len(faults) - SHOWN_FAULTS} more" if len(faults) > SHOWN_FAULTS else ""
        raise InputError(f"{path} cannot be used:\n  " + "\n  ".join(faults[:SHOWN_FAULTS]) + more)
    return Profiles.from_rows(np.array(list(heights)), rows)


def _heights(file: Delimited) -> dict[float, int]:
    """The columns that are titled with a height, by ascending height."""
    heights: dict[float, int] = {}
    for column, title in enumerate(file.header):
        if re.match(r"\d", spellings.plain(title)):
            try:
                height = spellings.height(title)
                if heights.setdefault(height, column) != column:
                    raise ValueError("this height appears twice")
            except ValueError as error:
                raise file.fault(file.header_line, column, error) from None
    if not heights or min(heights) > LOWEST or max(heights) < HIGHEST:
        raise InputError(f"{file.name} needs columns for heights from {LOWEST} to {HIGHEST} km")
    return dict(sorted(heights.items()))


def _table_number(cell: str) -> int:
    number = spellings.number(cell)
    if number % 1 or not DENSITY_TABLES[0] <= number <= COLLISION_TABLES[-1]:
        raise ValueError(f"the standard has no table {cell.strip()} of values")
    return int(number)


def _angle(cell: str, quantity: Quantity) -> float:
    if not cell.strip():
        raise ValueError(f"{quantity.row_key} is empty")
    angle = spellings.number(spellings.plain(cell).removesuffix("°"))
    if not 0 <= angle <= quantity.largest_key:
        raise ValueError(f"{quantity.row_key} {angle:g} is outside 0 to {quantity.largest_key:g}")
    return angle


def _profile(cells: dict[float, str], quantity: Quantity) -> Floats:
    values = []
    for height, cell in cells.items():
        if spellings.is_missing(cell):
            raise ValueError(f"there is no value at {height:g} km")
        if re.fullmatch(r"[1-9]\d{0,2},\d{3}", cell.strip()):
            raise ValueError(f"{cell.strip()!r} at {height:g} km may be a fraction or thousands")
        # The standard prints 2.02e11 as 2,02+11.
        value = spellings.number(re.sub(r"(?<=\d)(?=[-+]\d+$)", "e", spellings.plain(cell)))
        if not quantity.low <= value <= quantity.high:
            raise ValueError(f"{value:g} at {height:g} km is impossible for {quantity.name}")
        values.append(value)
    if quantity is DENSITY and max(values) < SMALLEST_PEAK:
        raise ValueError(
            f"its largest value, {max(values):g}, is too small for m⁻³; is it in cm⁻³?"
        )
    return np.array(values)


def _missing_latitudes(keys: list[tuple[int, float]]) -> list[str]:
    """The four months of collision frequencies share their latitudes."""
    latitudes = sorted({lat for table, lat in keys if table in COLLISION_TABLES})
    return [
        f"table {table} has no row for lat {lat:g}"
        for table in COLLISION_TABLES
        for lat in latitudes
        if (table, lat) not in keys
    ]
