"""The modern maps: the F2 peak in quasi-dipole coordinates, with the recent flux and storms.

This is the project's own combination. docs/modern.md gives its method and its limits.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from . import spherical, sun
from .arrays import Floats, Ints, harmonics
from .calendar import months_around
from .numerical_map import interleave
from .quasi_dipole import Place

EDITION = 1
QUIET_AP = 10.0
TREND_YEARS = 1960.0, 2020.0  # outside them the trend is held
HIGHEST_INDEX = 215.0  # foF2 approaches its value at this index
HIGHEST_HEIGHT_R12 = 247.0  # at which the index of hmF2 has its maximum
LEAST_foF2 = 0.3  # MHz; the series can dip below any observed value


class Frame(NamedTuple):
    """Where and when the maps are read. The places are those of the month before and after."""

    places: tuple[Place, Place]
    suns: tuple[Place, Place]
    month: Floats
    UT: Floats
    tables: Sequence[Floats]  # the maps that will be read here
    known: dict[int, Floats]  # those read so far, at both levels, by the table's id


def frame(
    places: tuple[Place, Place],
    suns: tuple[Place, Place],
    month: Floats,
    UT: Floats,
    tables: Sequence[Floats],
) -> Frame:
    return Frame(places, suns, month, UT, tables, {})


def _diurnal(UT: Floats, terms: int) -> Floats:
    """Compute 1, cos ωt, sin ωt and so on, as (term, time)."""
    angle = UT * (np.pi / 12)
    waves = harmonics(np.cos(angle), np.sin(angle), terms // 2 + 1).reshape(terms + 1, -1)
    return np.delete(waves, 1, axis=0).astype(np.float32)


def _on_a_grid(table: Floats, frame: Frame, level: Floats, times: tuple[int, ...]) -> Floats:
    """Turn the coefficients with the Sun, so that each position's harmonics are computed once."""
    month, UT, level = (np.broadcast_to(a, times).ravel() for a in (frame.month, frame.UT, level))
    *months, fraction = months_around(month)
    diurnal, sides = _diurnal(UT, table.shape[2]).T, []
    for own, under_sun, share in zip(months, frame.suns, (1 - fraction, fraction), strict=True):
        series: Floats = np.empty((month.size, table.shape[-1]))
        for number, rows in spherical.groups(own):
            low, high = diurnal[rows] @ table[number]
            series[rows] = low + level[rows, None] * (high - low)
        angle = 180 - np.broadcast_to(under_sun.lon, times).ravel()
        sides.append((share[:, None] * spherical.turned(series, angle)).astype(np.float32))
    sides = [sides[0] + sides[1]] if frame.places[0] is frame.places[1] else sides
    shape = frame.places[0].lat.shape
    values = np.zeros((month.size, math.prod(shape)), np.float32)
    for place, series in zip(frame.places, sides, strict=False):
        lat, lon = (part.ravel() for part in place)
        for start in range(0, lat.size, spherical.TILE):
            tile = slice(start, start + spherical.TILE)
            values[:, tile] += series @ spherical.basis(
                spherical.degree_of(table), lat[tile], lon[tile]
            )
    return interleave(values, times, shape)


def _read(tables: Sequence[Floats], frame: Frame, shape: tuple[int, ...], turns: int) -> Floats:
    """Read some maps in one pass over the harmonics, as (map, level, ...)."""

    def by_turn(part: Floats) -> Floats:
        return np.broadcast_to(part, shape).reshape(turns, -1)

    month, *lats = (by_turn(a)[0] for a in (frame.month, *(p.lat for p in frame.places)))
    UT, (low, high, fraction) = by_turn(frame.UT), months_around(month)
    lons = [by_turn(own.lon - s.lon + 180) for own, s in zip(frame.places, frame.suns, strict=True)]
    _, levels, terms, count = tables[0].shape
    values = np.empty((len(tables) * levels, *UT.shape), np.float32)

    def read(months: list[int], side: int, tile: Ints) -> Floats:
        rows = np.stack([table[months] for table in tables], axis=1).reshape(-1, count)
        fourier = spherical.along_parallels(rows, lats[side][tile], lons[side][:, tile])
        diurnal = _diurnal(UT[:, tile], terms).reshape(terms, turns, -1)
        by_month = fourier.reshape(len(months), -1, *diurnal.shape)
        return np.asarray(np.einsum("mrstp,stp->mrtp", by_month, diurnal))

    for pair, tile in spherical.groups(12 * low + high, turns):
        first, second = divmod(pair, 12)
        if second < first:  # December and January have the coordinates of different years
            found = np.concatenate([read([first], 0, tile), read([second], 1, tile)])
        else:
            found = read(sorted({first, second}), 0, tile)
        values[..., tile] = found[0] + fraction[tile] * (found[-1] - found[0])
    return values.reshape(len(tables), levels, *shape)


def _at_points(table: Floats, frame: Frame, level: Floats) -> Floats:
    parts = frame.month, frame.UT, *(own.lon for own in (*frame.places, *frame.suns))
    shape = np.broadcast_shapes(*map(np.shape, parts))
    if id(table) not in frame.known:
        turns = spherical.turns_of(shape, frame.month, *(place.lat for place in frame.places))
        # With many turns the harmonics are a small part of the work, and a map may not be needed.
        others = [own for own in frame.tables if turns == 1 and id(own) not in frame.known]
        tables = {id(own): own for own in [*others, table]}
        found = _read(list(tables.values()), frame, shape, turns)
        frame.known.update(zip(tables, found, strict=True))
    at_0, at_100 = frame.known[id(table)]
    return np.asarray(at_0 + level * (at_100 - at_0), np.float32)


def evaluate(table: Floats, frame: Frame, index: Floats) -> Floats:
    """Read a map, which is (month, solar index 0 and 100, time term, harmonic), as float32."""
    clocks = frame.month, frame.UT, index, *(own.lon for own in frame.suns)
    times = np.broadcast_shapes(*map(np.shape, clocks))
    low, high = (place.lat.shape for place in frame.places)
    shape = np.broadcast_shapes(times, low, high)
    if low == high and math.prod(shape) == math.prod(times) * math.prod(low):
        return _on_a_grid(table, frame, np.asarray(index / 100), times)
    return _at_points(table, frame, np.asarray(index / 100))


def solar_index(blend: Floats, year: Floats) -> Floats:
    """Compute the index of foF2, from R12 with the excess of the recent flux."""
    x = -3.7 + 1.036 * blend - 0.18 * (np.clip(year, *TREND_YEARS) - 1980)
    return x / (1 + (np.maximum(x, 0) / HIGHEST_INDEX) ** 4) ** 0.25


def foF2(table: Floats, frame: Frame, R12: Floats, R12_excess: Floats, year: Floats) -> Floats:
    """Compute foF2 in MHz under a quiet magnetic field."""
    return np.maximum(evaluate(table, frame, solar_index(R12 + R12_excess, year)), LEAST_foF2)


def M3000F2(table: Floats, frame: Frame, R12: Floats, r12_cap: float) -> Floats:
    return evaluate(table, frame, np.minimum(R12, r12_cap))


def hmF2(table: Floats, frame: Frame, R12: Floats) -> Floats:
    """Compute Shubin's height of the peak in km."""
    R12 = np.minimum(R12, HIGHEST_HEIGHT_R12)
    return evaluate(table, frame, -11.5634 + 1.5332 * R12 - 0.0031 * R12**2)


def in_a_storm(foF2: Floats, ap: Floats, magnetic_lat: Floats, day: Floats) -> Floats:
    """Lower foF2 as a storm usually does. `ap` is the mean over 18 hours."""
    summer = np.sign(magnetic_lat) * np.cos(2 * np.pi * (day - 172) / sun.YEAR).astype(np.float32)
    reach = np.minimum(np.square(magnetic_lat / 45), 1.6) * (0.157 + 0.092 * summer)
    return foF2 * np.exp(-np.log((ap + 20) / (QUIET_AP + 20)).astype(np.float32) * reach)
