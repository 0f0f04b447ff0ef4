"""Spread the stations' smoothed residuals over the Earth, by kriging at fixed times.

The correction is linear in time between those knots. They follow from the soundings alone, so a
value does not depend on what else is asked for.
"""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from .arrays import Floats, held
from .great_circle import RADIUS, unit_vector
from .station_series import PRIOR

REACH = 15000.0  # km, at which the regional part of the correlation ends
LOCAL_SHARE, LOCAL_RANGE = 0.2, 400.0  # of the part that falls to 1/e within that many km
NOISE = 0.06  # the standard deviation of one sounding's residual
CELLS_AT_ONCE = 2**16  # of a matrix of places and stations, which then stays in the cache


class Correction(NamedTuple):
    stations: Floats  # unit vectors, as (station, 3)
    knots: Floats  # seconds since 1970
    known: Floats  # the share of its variance that each station's soundings explain, by knot
    weights: Floats  # of each station's correlation in the residual, by knot


def vectors(lat: Floats, lon: Floats) -> Floats:
    parts = unit_vector(np.asarray(lat, float), np.asarray(lon, float))
    return np.stack(np.broadcast_arrays(*parts), axis=-1)


def correlation(places: Floats, stations: Floats) -> Floats:
    """Compute the correlation of the residuals, with the stations along the last axis.

    The regional part is Askey's function, which is positive definite on a sphere and ends at zero.
    """
    # The subtraction is in float64, because it cancels near a station.
    found = (0.5 - places @ (0.5 * stations.T)).astype(np.float32)
    np.sqrt(np.clip(found, 0, 1, out=found), out=found)
    half_angle = np.arcsin(found, out=found)
    regional = np.maximum(1 - half_angle * (2 * RADIUS / REACH), 0)
    local = np.exp(half_angle * (-2 * RADIUS / LOCAL_RANGE))
    return (1 - LOCAL_SHARE) * regional * regional + LOCAL_SHARE * local


def _systems(stations: Floats, known: Floats) -> Iterator[tuple[Any, Floats]]:
    """Give blocks of knots, with the matrix of the stations that are active in them.

    A station whose soundings explain the share w acts as a measurement with the relative noise
    (1 − w) / w. Each row is multiplied by w, so that a silent station is no special case.
    """
    between = correlation(stations, stations).astype(float)
    length = max(16 * CELLS_AT_ONCE // max(between.size, 1), 1)
    for start in range(0, len(known), length):
        rows = np.arange(start, min(start + length, len(known)))
        active = np.flatnonzero(known[rows].any(axis=0))
        shares = known[np.ix_(rows, active)].astype(float)
        matrix = shares[:, :, None] * between[np.ix_(active, active)]
        matrix[:, np.arange(active.size), np.arange(active.size)] = 1
        yield np.ix_(rows, active), matrix


def kriged(stations: Floats, knots: Floats, means: Floats, known: Floats) -> Correction:
    """Solve for the weights. `means` and `known` lie along (knot, station)."""
    weights = np.zeros(means.shape, np.float32)
    for block, matrix in _systems(stations, known):
        weights[block] = np.linalg.solve(matrix, means[block][..., None])[..., 0]
    return Correction(stations, knots, known, weights)


def from_other_stations(c: Correction, station: Any, time: Floats) -> tuple[Floats, Floats]:
    """Give the residual's mean and variance at stations, each from all the other stations."""
    bracket = held(c.knots, time)
    used, index = np.unique(bracket[:2], return_inverse=True)
    known, weights = c.known[used].astype(float), c.weights[used]
    diagonal = np.ones(known.shape)
    for block, matrix in _systems(c.stations, known):
        diagonal[block] = np.diagonal(np.linalg.inv(matrix), axis1=1, axis2=2)
    shares = np.maximum(known, 1e-9)
    others = weights @ correlation(c.stations, c.stations).astype(float) - weights
    mean = others + weights * (1 - 1 / diagonal) / shares
    variance = PRIOR * (1 - (1 - 1 / diagonal) / shares)
    before, after = (
        np.stack([mean[at, station], variance[at, station]]) for at in index.reshape(2, -1)
    )
    found = before + bracket.fraction * (after - before)
    return found[0], found[1]


def _arranged(time: Floats, lat: Floats, lon: Floats) -> tuple[Floats, Floats, Any]:
    """Arrange times as (shared, time) and places as (shared, place, 3).

    The third result turns an array along (shared, time, place) back into the broadcast shape.
    """
    places = vectors(lat, lon)
    shape = np.broadcast_shapes(np.shape(time), places.shape[:-1])
    time = np.reshape(time, (1,) * (len(shape) - np.ndim(time)) + np.shape(time))
    places = places.reshape((1,) * (len(shape) + 1 - places.ndim) + places.shape)
    kinds = [2 if n == 1 else int(m == 1) for n, m in zip(time.shape, places.shape, strict=False)]
    order = np.argsort(kinds, kind="stable").tolist()
    shared, times, points = (
        math.prod(n for n, kind in zip(shape, kinds, strict=True) if kind == own)
        for own in range(3)
    )
    return (
        time.transpose(order).reshape(shared, times),
        places.transpose([*order, -1]).reshape(shared, points, 3),
        lambda found: found.reshape([shape[a] for a in order]).transpose(np.argsort(order)),
    )


def _blocks(c: Correction, time: Floats, places: Floats) -> Iterator[tuple[slice, slice]]:
    """Cut the shared axis and the places, so that the correlations are small."""
    budget = max(CELLS_AT_ONCE // len(c.stations), 1)
    length = max(budget // max(places.shape[1], time.shape[1], 1), 1)
    for start in range(0, len(places), length):
        for first in range(0, places.shape[1], budget):
            yield slice(start, start + length), slice(first, first + budget)


def corrected(median: Floats, c: Correction, time: Floats, lat: Floats, lon: Floats) -> Floats:
    """Multiply the model's value by the exponential of the residual."""
    if not c.knots.size:
        return median
    time, places, restored = _arranged(time, lat, lon)
    low, high, fraction = held(c.knots, time)
    fraction = fraction.astype(np.float32)[..., None]
    residual = np.empty((*time.shape, places.shape[1]), np.float32)
    for shared, part in _blocks(c, time, places):
        if not part.start:
            before = c.weights[low[shared]]
            weights = before + fraction[shared] * (c.weights[high[shared]] - before)
        near = correlation(places[shared, part].reshape(-1, 3), c.stations)
        near = near.reshape(len(weights), -1, len(c.stations))
        residual[shared, :, part] = weights @ near.transpose(0, 2, 1)
    return median * restored(np.exp(residual, out=residual))


def _explained(c: Correction, knots: Any, places: Floats) -> Floats:
    """Compute the share of the variance that the soundings explain, at a knot for each place."""
    found, order = np.empty(knots.size), np.argsort(knots, kind="stable")
    used, starts = np.unique(knots[order], return_index=True)
    groups = np.split(order, starts[1:])
    for (rows, active), matrices in _systems(c.stations, c.known[used]):
        stations, budget = c.stations[active[0]], CELLS_AT_ONCE // max(active.size, 1)
        for row, matrix in zip(rows[:, 0], matrices, strict=True):
            inverse = np.linalg.inv(matrix) * c.known[used[row], active[0]]
            for start in range(0, groups[row].size, budget):
                own = groups[row][start : start + budget]
                near = correlation(places[own], stations).astype(float)
                found[own] = np.einsum("ps,ps->p", near @ inverse, near)
    return found


def sigma_of_median(foF2: Floats) -> Floats:
    """Compute the standard deviation of one sounding about the monthly median."""
    return foF2 * math.sqrt(PRIOR + NOISE**2)


def sigma(foF2: Floats, c: Correction, time: Floats, lat: Floats, lon: Floats) -> Floats:
    """Compute the standard deviation of one sounding about the corrected value."""
    if not c.knots.size:
        return sigma_of_median(foF2)
    places = vectors(lat, lon)
    shape = np.broadcast_shapes(np.shape(time), places.shape[:-1])
    places = np.broadcast_to(places, (*shape, 3)).reshape(-1, 3)
    bracket: Any = held(c.knots, time)
    low, high, fraction = (np.broadcast_to(part, shape).ravel() for part in bracket)
    explained, between = _explained(c, low, places), fraction > 0
    if between.any():
        after = _explained(c, high[between], places[between])
        explained[between] += fraction[between] * (after - explained[between])
    return foF2 * np.sqrt(PRIOR * (1 - explained) + NOISE**2).reshape(shape)
