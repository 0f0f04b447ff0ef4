"""The ways to get latitude, longitude and height from a table's columns."""

from dataclasses import replace
from functools import partial

import numpy as np

from .. import units
from ..axes import AXES, Axis
from ..errors import InputError, warn
from ..models import geodesy
from ..models.arrays import Floats
from ..parsing import cells, spellings
from .columns import Column, Columns
from .quantities import Source, check_range, quantity, read_quantity, scale_of
from .roles import EARTH_FIXED
from .table import Batch
from .titles import CHOSEN, PLAUSIBLE

POINTS = {
    "n": "north северная с",
    "s": "south южная ю",
    "e": "east восточная в",
    "w": "west западная з",
}
_POINT_OF = {word: point for point, words in POINTS.items() for word in (point, *words.split())}
_POINT_OF |= {f"{POINTS[point].split()[0]}ern": point for point in POINTS}
_POINT_OF |= {a + b: a + b for a in "ns" for b in "ew"}
SIGN_OFF = "rr73"  # FT8 sends it in the field of the locator
RADIUS = Axis("radius", 6340, 6380 + AXES["height"].high, {}, units=units.LENGTHS)
COORDINATE = replace(RADIUS, low=-RADIUS.high)


def _points(cell: str) -> str:
    return _POINT_OF.get(spellings.plain(cell).strip("."), "")


class _Angle:
    """A latitude or a longitude, with any columns of minutes, seconds and hemisphere."""

    def __init__(self, columns: Columns, axis: str, main: Column, has_parts: bool) -> None:
        self._columns, self._axis, self._main = columns, AXES[axis], main
        self._parts = {
            part: column
            for part in ("minute", "second", "hemisphere")
            if has_parts and (column := columns.best(f"{axis}_{part}"))
        }
        self._hemisphere = self._parts.pop("hemisphere", None)
        if self._hemisphere and self._hemisphere.title.rank != CHOSEN:
            sample = columns.table.sample(self._hemisphere.number)
            if all(map(str.isdecimal, sample)) and {*sample} - {"0", "1"}:
                self._hemisphere = None  # RTKLIB's ns is the number of satellites
        if has_parts and not self._hemisphere and f"{axis}_hemisphere" not in columns.chosen:
            self._hemisphere = self._find_hemisphere()
        self.used = list(filter(None, [main, *self._parts.values(), self._hemisphere]))

    def _find_hemisphere(self) -> Column | None:
        """Look for a column of N and S, whatever its title."""
        columns, main, letters = self._columns, self._main, self._axis.spelling
        role, named = f"{self._axis.name}_hemisphere", [c.number for c in columns.all("hemisphere")]
        beside = max(column.number for column in (main, *self._parts.values())) + 1
        for number in [*named, *columns.unnamed()]:
            found = [_points(cell) for cell in columns.table.sample(number)]
            if number in named and not all(found):
                raise columns.doubt(number, "may be a hemisphere, but not one that we know", role)
            if not found or not all(set(points) & set(letters) for points in found):
                continue
            if number in (*named, beside, main.number - 1):
                return Column(number, main.title._replace(role=role, unknown=()))
            is_signed = "-" in "".join(columns.table.sample(main.number))
            if letters[1] in "".join(found) and not is_signed:
                raise columns.doubt(number, f"may be the hemisphere of {self._axis.name}", role)
        return None

    def _refuse_cartesian(self) -> None:
        columns, title, table = self._columns, self._main.title, self._columns.table
        flat = [column for column in columns.all("lon", "lat") if column.title.words & {"x", "y"}]
        z = columns.all("z")
        if title.rank != CHOSEN and title.words & {"x", "y"} and z:
            degrees = ",".join(table.pair(column.title.role, column.number) for column in flat)
            fixed = ",".join(
                f"{table.pair(({*'xyz'} & c.title.words or {'z'}).pop(), c.number)}:m"
                for c in flat + z
            )
            raise InputError(
                f"{table.name} has the column {table.title(z[0].number)} beside X and Y, so they "
                f"may be Cartesian; if they are degrees, give {table.setting('columns', degrees)}, "
                f"and if they are Earth-fixed metres, give {table.setting('columns', fixed)}"
            )

    def read(self, batch: Batch) -> Floats:
        self._refuse_cartesian()
        (number, title), name = self._main, self._axis.name
        degrees = batch.numbers(number, partial(spellings.angle, hemispheres=self._axis.spelling))
        if (scale := scale_of(batch.table, self._main, name)) < 0:
            advice = (
                f"if the cells have the right sign, give {batch.table.choice(name, number, 'deg')}"
            )
            has_letters = cells.matches(batch.columns[number], "(?i)[nsw]|e\\s*$")
            is_signed = (degrees < 0) & (title.rank >= PLAUSIBLE)  # as in the west_lon of a box
            batch.refuse(has_letters | is_signed, number, f"the title gives a hemisphere; {advice}")
        degrees = degrees if scale == 1 else np.round(degrees * scale, 10)
        for part, column in self._parts.items():
            per_degree = 60 if part == "minute" else 3600
            sixtieths = np.nan_to_num(batch.numbers(column.number))
            coarser = np.abs(degrees) * per_degree / 60
            is_whole = ~(np.abs(coarser - np.round(coarser)) > 1e-6)
            faults = (sixtieths < 0) | (sixtieths >= 60) | (~is_whole & (sixtieths > 0))
            batch.refuse(faults, column.number, f"{part}s are 0 to 59, and follow whole numbers")
            degrees = degrees + np.copysign(sixtieths / per_degree, degrees)
        if self._hemisphere:
            sign = batch.parsed(self._hemisphere.number, self._sign)
            batch.refuse((sign > 0) & (degrees < 0), self._hemisphere.number, f"{name} is negative")
            degrees = np.where(degrees < 0, degrees, degrees * np.where(degrees == 0, 1, sign))
        return check_range(batch, self._axis, self._main, degrees)

    def _sign(self, cell: str) -> float:
        letters = self._axis.spelling
        for sign, letter in zip((1, -1), letters, strict=True):
            if letter in _points(cell):
                return sign
        raise ValueError(f"{cell.strip()!r} is not {' or '.join(letters.upper())}")


def _locator(columns: Columns, column: Column, axis: str) -> Source:
    def centre(cell: str) -> float:
        if spellings.plain(cell) != SIGN_OFF:
            return spellings.locator(cell)[axis == "lon"]
        title = columns.table.title(column.number)
        warn(f"RR73 in the column {title} is FT8's sign-off and not a locator, so it is left empty")
        return np.nan

    # Half of a four-character square: the other source may be anywhere within it.
    return Source([column], lambda batch: batch.parsed(column.number, centre), 1, 1.01)


def _earth_fixed(columns: Columns, axis: str) -> list[Source]:
    parts = [
        next(
            (c for c in columns.all(role) if role in columns.chosen or c.title.words & EARTH_FIXED),
            None,
        )
        for role in "xyz"
    ]
    found = list(filter(None, parts))

    def read(batch: Batch) -> Floats:
        if any(column.title.scale is None for column in found):
            warn(
                f"{batch.table.name}: the Earth-fixed columns state no unit, and are read as metres"
            )
        stated = [c._replace(title=c.title._replace(scale=c.title.scale or 1e-3)) for c in found]
        x, y, z = (read_quantity(batch, column, COORDINATE, "x") for column in stated)
        in_km = ",".join(f"{batch.table.pair(c.title.role, c.number)}:km" for c in found)
        batch.refuse(
            RADIUS.faults(np.sqrt(x**2 + y**2 + z**2)),
            found[0].number,
            "the point is inside the Earth or too far from it; if the unit is km, give "
            + batch.table.setting("columns", in_km),
        )
        lat, height = geodesy.geodetic(np.hypot(x, y), z)
        return {"lat": lat, "lon": np.degrees(np.arctan2(y, x)), "height": height}[axis]

    is_chosen = "x" in columns.chosen
    return [Source(found, read, -1 if is_chosen else 2, 0.01)] if len(found) == 3 else []


def _with_radius(lat: Source, radius: Column, axis: str) -> Source:
    """Beside a radius, a latitude is geocentric unless its title says that it is geodetic."""

    def read(batch: Batch) -> Floats:
        distance, degrees = quantity(radius, RADIUS, "radius").read(batch), lat.read(batch)
        if lat.tier or lat.columns[0].title.words & {"geodetic", "gd", "gdlat"}:
            return degrees if axis == "lat" else geodesy.height_at_radius(distance, degrees)
        angle = np.radians(degrees)
        return geodesy.geodetic(distance * np.cos(angle), distance * np.sin(angle))[axis != "lat"]

    used = [*lat.columns, radius] if axis == "lat" else [radius, *lat.columns]
    return Source(used, read, lat.tier if axis == "lat" else 1, 25 if axis != "lat" else 0.2)


def angle_sources(columns: Columns, axis: str, radius: Column | None = None) -> list[Source]:
    """List the ways to get lat or lon, with the likeliest first."""
    found = []
    for place, column in enumerate(columns.candidates(axis)):
        is_geometry = column.number in columns.table.geometry.values()
        angle = _Angle(columns, axis, column, has_parts=place == 0 and not is_geometry)
        found.append(Source(angle.used, angle.read))
    if found and axis in columns.chosen:
        others = []
    else:
        others = [_locator(columns, column, axis) for column in columns.candidates("locator")]
        if columns.chosen.get("locator"):
            found = []
    found = [*found, *others]
    found = [_with_radius(s, radius, axis) if radius and axis == "lat" else s for s in found]
    fixed = _earth_fixed(columns, axis)
    return fixed if fixed and fixed[0].tier < 0 else found + fixed


def titled_sources(columns: Columns, axis: str) -> list[Source]:
    """List the columns whose titles give lat or lon, even if the user has chosen another."""
    angles = (_Angle(columns, axis, column, False) for column in columns.titled(axis))
    found = [Source(angle.used, angle.read) for angle in angles]
    return found + [_locator(columns, column, axis) for column in columns.titled("locator")]


def transmitter_sources(columns: Columns, axis: str) -> list[Source]:
    """List the columns that the user has chosen for the transmitter."""
    own, square = (columns.chosen.get(f"tx_{role}") for role in (axis, "locator"))
    angles = [_Angle(columns, axis, own, False)] if own else []
    found = [Source(angle.used, angle.read) for angle in angles]
    return found + ([_locator(columns, square, axis)] if square else [])


def radius_column(columns: Columns, needs_height: bool) -> Column | None:
    """Find the radius, if the user chose it or if nothing else gives a height that is needed."""
    if "radius" in columns.chosen:
        return columns.chosen["radius"]
    has_height = columns.candidates("height", "altitude", "z") or _earth_fixed(columns, "height")
    return columns.best("radius") if needs_height and not has_height else None


def height_sources(columns: Columns, axis: Axis, radius: Column | None) -> list[Source]:
    fixed = _earth_fixed(columns, "height")
    if radius:
        return [_with_radius(lat, radius, "height") for lat in angle_sources(columns, "lat")[:1]]
    if "height" not in columns.chosen and fixed and fixed[0].tier < 0:
        return fixed
    taken = {column.number for source in fixed for column in source.columns}
    found = [c for c in columns.candidates("height", "altitude", "z") if c.number not in taken]
    return [quantity(c, axis, axis.name) for c in found] + fixed * ("height" not in columns.chosen)
