"""Correct the joined profile so that its vertical TEC is that of a measured map.

This is the project's own method, which docs/tec-maps.md describes. At each node of each map, L is
the logarithm of a factor on foF2, and K that of a factor on the topside.
"""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from . import joined, rays
from .arrays import Floats, Ints, smooth_step
from .calendar import HOUR

EDITION = 1
TOP = 20200.0  # km, the height of the satellites that measure the maps
LEAST_TEC, OFFSET = 0.5, 2.0  # TECU
PEAK_SHARE = 0.3  # of the logarithm of the maps' ratio to the model, which foF2 takes
LARGEST_K, ITERATIONS = float(np.log(20)), 4
TURN = 7.5  # degrees an hour, which is half of the Sun's
LONGEST_STEP = 6.0  # hours between two maps; anything longer is a gap
LAST_MAP_HOURS, MEMORY_HOURS, FADE_HOURS = 3.0, 500.0, (72.0, 120.0)
FADE_DEGREES = 10.0  # beyond a regional grid, and into a large hole


def peak_exponent(measured: Floats, modelled: Floats) -> Floats:
    """Compute L from the map's TEC and the uncorrected profile's."""
    return PEAK_SHARE * np.log((np.maximum(measured, LEAST_TEC) + OFFSET) / (modelled + OFFSET))


def topside_exponent(profile: joined.Profile, measured: Floats) -> Floats:
    """Solve for K, by Newton's method in the logarithm of the topside's content."""
    NmF2, wanted, above = profile.layers.bottomside.NmF2, np.maximum(measured, LEAST_TEC), []
    for region, weights, density in rays.vertical_pieces(profile, 0.0, TOP):
        if region == "topside":
            above.append(np.broadcast_arrays(weights, density / NmF2))
        else:
            wanted = wanted - rays.content(weights, density)
    weights, shares = map(np.concatenate, zip(*above, strict=True))
    K = np.zeros(wanted.shape)
    for _ in range(ITERATIONS):
        scaled = joined.scaled_topside(shares, np.exp(K))
        content, slope = (
            rays.content(weights, NmF2 * own) for own in (scaled, scaled * (1 - scaled))
        )
        K = np.clip(
            K + np.log(np.maximum(wanted, 0.001) / content) * content / slope, -LARGEST_K, LARGEST_K
        )
    return K


def filled(values: Floats, step: float, wraps: bool) -> Floats:
    """Give each missing node the mean of its neighbours. Deep in a hole, that fades to zero."""
    rings = int(np.ceil(FADE_DEGREES / step))
    for ring in range(rings):
        if not np.isnan(values).any():
            break
        padded = np.pad(values, 1, constant_values=np.nan)
        if wraps:
            padded[1:-1, [0, -1]] = values[:, [-1, 0]]
        around = np.array(
            [padded[:-2, 1:-1], padded[2:, 1:-1], padded[1:-1, :-2], padded[1:-1, 2:]]
        )
        known = np.isfinite(around).sum(axis=0)
        mean = np.nansum(around, axis=0) / np.where(known, known, np.nan)
        values = np.where(np.isnan(values), mean * (1 - ring / rings), values)
    return np.nan_to_num(values).astype(np.float32)


class Term(NamedTuple):
    """One map's part in the value at each time."""

    map: Ints
    hours: Floats  # for which it has turned
    weight: Floats


def _within(maps: Floats, first: Ints, last: Ints, hours: Floats, weight: Floats) -> Iterator[Term]:
    """Interpolate within a run of maps. Outside it, the nearest one turns on and fades."""
    low = np.clip(np.searchsorted(maps, hours, "right") - 1, first, last)
    high = np.minimum(low + 1, last)
    fraction = np.clip((hours - maps[low]) / np.maximum(maps[high] - maps[low], 1e-9), 0, 1)
    outside = np.maximum(np.maximum(maps[first] - hours, hours - maps[last]), 0)
    weight = weight * np.exp(-outside / LAST_MAP_HOURS)
    yield Term(low, hours - maps[low], weight * (1 - fraction))
    yield Term(high, hours - maps[high], weight * fraction)


def fade(hours: Floats) -> Floats:
    """Compute the share of the correction that is left so long after the last map."""
    return np.exp(-np.sqrt(hours / MEMORY_HOURS)) * (1 - smooth_step(hours, *FADE_HOURS))


def is_measured(map_times: Floats, time: Floats) -> Any:
    """Mark the times that lie on a map or between two neighbouring ones."""
    edges = np.concatenate([[-np.inf], map_times, [np.inf]])
    after = np.searchsorted(edges, time)
    return (edges[after] == time) | (edges[after] - edges[after - 1] <= LONGEST_STEP * HOUR)


def terms(map_times: Floats, time: Floats) -> list[Term]:
    """List the maps that give the correction at these times, which are in seconds."""
    maps, hours = (map_times - map_times[0]) / HOUR, (np.asarray(time) - map_times[0]) / HOUR
    gaps = np.flatnonzero(np.diff(maps) > LONGEST_STEP)
    firsts, lasts = np.append(0, gaps + 1), np.append(gaps, maps.size - 1)
    started = np.searchsorted(maps[firsts], hours, "right")  # the runs that have begun
    before, after = np.maximum(started - 1, 0), np.minimum(started, firsts.size - 1)
    since, until = hours - maps[lasts[before]], maps[firsts[after]] - hours
    is_inside = (started > 0) & (since <= 0)
    found = list(_within(maps, firsts[before], lasts[before], hours, 1.0 * is_inside))
    if not is_inside.all():
        forward = fade(np.abs(since)) * ((started > 0) & ~is_inside)
        backward = fade(np.abs(until)) * ((started < firsts.size) & ~is_inside)
        # In a gap, each side gives way as the other's own maps come near.
        claims = forward * (1 - backward), backward * (1 - forward)
        total = np.maximum(claims[0] + claims[1], 1e-12)
        sides = [(1, before, lasts, since, forward), (-1, after, firsts, until, backward)]
        for claim, (way, run, ends, away, left) in zip(claims, sides, strict=True):
            weight, clock = left * claim / total, np.abs(away) % 24
            fresh, end = np.exp(-clock / LAST_MAP_HOURS), ends[run]
            found.append(Term(end, way * clock, weight * fresh))
            same_hour = maps[end] + way * (clock - 24)
            found += _within(maps, firsts[run], lasts[run], same_hour, weight * (1 - fresh))
    return [term for term in found if term.weight.any()]


class Side(NamedTuple):
    """An evenly spaced axis of the maps, in degrees."""

    first: float
    step: float
    size: int
    is_whole: bool  # it goes round the Earth

    @property
    def last(self) -> float:
        return self.first + self.step * (self.size - 1)


class Field(NamedTuple):
    """L or K along (map, lat, lon). Only the maps that a request needs are held."""

    times: Floats  # of all maps
    rows: Ints  # of each map in `values`
    values: Floats  # with the first column again at the end, if it goes round the Earth
    lat: Side
    lon: Side


def _cell(side: Side, degrees: Floats) -> tuple[Ints, Floats]:
    place = (degrees - np.float32(side.first)) * np.float32(1 / side.step)
    if side.is_whole:
        place = place - side.size * np.floor(place * np.float32(1 / side.size))
    last = side.size - 1 + side.is_whole
    place = np.clip(place, 0, last)
    low = np.minimum(np.floor(place), last - 1)
    return low.astype(np.intp), place - low


def coverage(lat_side: Side, lon_side: Side, lat: Floats, lon: Floats) -> tuple[Any, Floats]:
    """Give 1 on the grid and 0 far from it, and the longitude nearest to the grid's middle.

    A row within one step of a pole holds up to that pole.
    """
    share: Any = 1
    if lat_side.first - lat_side.step > -90:
        share = share * (1 - smooth_step(lat_side.first - lat, 0, FADE_DEGREES))
    if lat_side.last + lat_side.step < 90:
        share = share * (1 - smooth_step(lat - lat_side.last, 0, FADE_DEGREES))
    if not lon_side.is_whole:
        middle, half = (lon_side.first + lon_side.last) / 2, (lon_side.last - lon_side.first) / 2
        east = (lon - middle + 180) % 360 - 180
        width = min(FADE_DEGREES, 180 - half)
        share, lon = share * (1 - smooth_step(np.abs(east) - half, 0, width)), middle + east
    return share, lon


def exponent(field: Field, parts: list[Term], lat: Floats, lon: Floats) -> Floats:
    """Interpolate L or K, bilinearly in position."""
    share, lon = coverage(field.lat, field.lon, lat, lon)
    lat, lon = np.asarray(lat, np.float32), np.asarray(lon, np.float32)
    (row, down), flat = _cell(field.lat, lat), field.values.reshape(-1)
    _, height, width = field.values.shape
    total = np.zeros((), np.float32)
    for term in parts:
        column, across = _cell(field.lon, lon + (TURN * term.hours).astype(np.float32))
        corner = (field.rows[term.map] * height + row) * width + column
        south, north = (
            (west := flat.take(start)) + across * (flat.take(start + 1) - west)
            for start in (corner, corner + width)
        )
        total = total + term.weight.astype(np.float32) * (south + down * (north - south))
    return share * total


def is_beyond(field: Field, lat: Floats, lon: Floats) -> Any:
    return coverage(field.lat, field.lon, lat, lon)[0] < 1


def terms_of(field: Field, time: Floats) -> list[Term]:
    return terms(field.times, time)


def with_peak(foF2: Floats, field: Field, parts: list[Term], lat: Floats, lon: Floats) -> Floats:
    return foF2 * np.exp(exponent(field, parts, lat, lon))


def with_topside(
    layers: joined.Layers, field: Field, parts: list[Term], lat: Floats, lon: Floats
) -> joined.Layers:
    return layers._replace(k=np.exp(exponent(field, parts, lat, lon)).astype(np.float32))
