"""Latitude and longitude of a table's rows, from whichever columns tell them."""

import re
from functools import partial

import numpy as np

from ..errors import InputError
from ..models.arrays import Floats
from ..readers import spellings
from .batches import Batch
from .columns import CHOSEN, Column, Columns

LETTERS = {"lat": "ns", "lon": "ew"}
POINTS = {
    "n": "north северная с",
    "s": "south южная ю",
    "e": "east восточная в",
    "w": "west западная з",
}
_POINT_OF = {word: point for point, words in POINTS.items() for word in (point, *words.split())}
_POINT_OF |= {f"{POINTS[point].split()[0]}ern": point for point in POINTS}
_POINT_OF |= {a + b: a + b for a in "ns" for b in "ew"}
LOCATOR = re.compile(r"[a-r]{2}(?:\d\d(?:[a-x]{2}(?:\d\d(?:[a-x]{2})?)?)?)?")
LOCATOR_DIVISIONS = (18, 10, 24, 10, 24)


def locator_centre(text: str, axis: str) -> float:
    """Of a Maidenhead square, in degrees."""
    square = spellings.plain(text)
    if not LOCATOR.fullmatch(square):
        raise ValueError(f"{text.strip()!r} is not a Maidenhead locator such as JO50 or IO91qm")
    size = 180.0 if axis == "lat" else 360.0
    edge = -size / 2
    for character, divisions in zip(square[axis == "lat" :: 2], LOCATOR_DIVISIONS, strict=False):
        size /= divisions
        edge += size * (int(character) if character.isdigit() else ord(character) - ord("a"))
    return edge + size / 2


def _points(cell: str) -> str:
    return _POINT_OF.get(spellings.plain(cell).strip("."), "")


class Angle:
    """One of lat and lon. `numbers` are the columns that give it, and none if none does."""

    def __init__(self, columns: Columns, axis: str) -> None:
        self._axis, self._main = axis, columns.best(axis)
        self._locator = None if self._main else columns.best("locator")
        self._parts: dict[str, Column] = {}
        if self._main:
            _check_degrees(columns, self._main)
            for part in ("minute", "second", "hemisphere"):
                if column := columns.best(f"{axis}_{part}"):
                    self._parts[part] = column
        self._hemisphere = (
            self._parts.pop("hemisphere").number if "hemisphere" in self._parts else None
        )
        if self._main and self._hemisphere is None and f"{axis}_hemisphere" not in columns.chosen:
            self._hemisphere = self._find_hemisphere(columns, self._main)
        self.column = self._main or self._locator
        used = [column.number for column in (self.column, *self._parts.values()) if column]
        self.numbers = used + ([] if self._hemisphere is None else [self._hemisphere])

    def _find_hemisphere(self, columns: Columns, main: Column) -> int | None:
        """A column of N and S, whatever its title."""
        letters = LETTERS[self._axis]
        named = [column.number for column in columns.all("hemisphere")]
        beside = max(column.number for column in (main, *self._parts.values())) + 1
        for number in [*named, *columns.unnamed()]:
            found = [_points(cell) for cell in columns.table.sample(number)]
            if number in named and not all(found):
                raise columns.doubt(
                    number, "holds no hemispheres that we know", f"{self._axis}_hemisphere"
                )
            if not found or not all(set(points) & set(letters) for points in found):
                continue
            if number in (*named, beside, main.number - 1):
                return number
            if letters[1] in "".join(found) and "-" not in "".join(
                columns.table.sample(main.number)
            ):
                problem = f"may be the hemisphere of {self._axis}"
                raise columns.doubt(number, problem, f"{self._axis}_hemisphere")
        return None

    def values(self, batch: Batch) -> Floats:
        if self._locator:
            return batch.parsed(self._locator.number, partial(locator_centre, axis=self._axis))
        assert self._main and self._main.name.scale
        parse = partial(spellings.angle, hemispheres=LETTERS[self._axis])
        degrees = batch.numbers(self._main.number, parse)
        if self._main.name.scale != 1:
            if batch.matches(self._main.number, "(?i)[nsw]|e\\s*$") and self._main.name.scale < 0:
                problem = "the title gives a hemisphere, so the cells cannot"
                raise batch.fault(0, self._main.number, problem)
            degrees = np.round(degrees * self._main.name.scale, 10)
        for part, column in self._parts.items():
            per_degree = 60 if part == "minute" else 3600
            sixtieths = np.nan_to_num(batch.numbers(column.number))
            coarser = np.abs(degrees) * per_degree / 60
            is_whole = ~(np.abs(coarser - np.round(coarser)) > 1e-6)
            faults = (sixtieths < 0) | (sixtieths >= 60) | (~is_whole & (sixtieths > 0))
            batch.refuse(faults, column.number, f"{part}s are 0 to 59, and follow whole numbers")
            degrees = degrees + np.copysign(sixtieths / per_degree, degrees)
        if self._hemisphere is None:
            return degrees
        sign = batch.parsed(self._hemisphere, self._sign)
        batch.refuse((sign > 0) & (degrees < 0), self._hemisphere, f"{self._axis} is negative")
        return np.where(degrees < 0, degrees, degrees * np.where(degrees == 0, 1, sign))

    def _sign(self, cell: str) -> float:
        letters = LETTERS[self._axis]
        for sign, letter in zip((1, -1), letters, strict=True):
            if letter in _points(cell):
                return sign
        raise ValueError(f"{cell.strip()!r} is not {' or '.join(letters.upper())}")


def _check_degrees(columns: Columns, main: Column) -> None:
    table, axis = columns.table, main.name.role
    if main.name.scale is None:
        title = table.title(main.number)
        raise InputError(
            f"{table.name}: the column {title} has a unit that we do not know; if it holds "
            f"degrees, say so with --columns {axis}={title}"
        )
    if main.name.rank != CHOSEN and main.name.words & {"x", "y"}:
        for z in columns.all("z"):
            raise InputError(
                f"{table.name} has the column {table.title(z.number)} beside X and Y, so they may "
                "be Cartesian; if they are degrees, say so with --columns lon=X,lat=Y"
            )
