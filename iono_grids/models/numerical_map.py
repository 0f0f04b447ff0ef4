"""The numerical map: a Fourier series in UT over geographic functions (P.1239 eq. 1 to 3)."""

import math
import threading
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from .arrays import Floats, Ints, cos_latitude, harmonics, powers
from .calendar import months_around

POINT_TILE = 4096  # positions whose geographic functions stay in the processor's cache


def power_counts(last_indices: Sequence[int]) -> tuple[int, ...]:
    """How many powers of sin X each order in longitude takes (q + 1), from k0, k1, ..."""
    steps = np.diff(last_indices)
    if last_indices[0] < 0 or (steps < 0).any() or (steps % 2).any():
        raise ValueError("its k values must start at 0 or more and rise in even steps")
    return (int(last_indices[0]) + 1, *(int(step) // 2 for step in steps))


class NumericalMap(NamedTuple):
    """A characteristic's coefficients U, indexed (month − 1, solar level, s, k)."""

    counts: tuple[int, ...]
    U: Floats

    @classmethod
    def from_months(cls, months: Mapping[int, tuple[Sequence[int], Floats]]) -> "NumericalMap":
        """Join each month's index vector (k0 to k8, H) and its U(level, k, s).

        Index vectors may differ between months. Padding with zeros gives all months one set of
        geographic functions. A month that is not given evaluates to NaN.
        """
        own_counts = {month: power_counts(index[:-1]) for month, (index, _) in months.items()}
        counts = np.array(list(own_counts.values()), int).max(axis=0)
        widths = counts * _functions_per_power(counts)
        starts = np.cumsum(widths) - widths
        levels, _, terms = np.max([own.shape for _, own in months.values()], axis=0)
        U = np.full((12, levels, terms, widths.sum()), np.nan)
        for month, (_, own) in months.items():
            own_widths = own_counts[month] * _functions_per_power(counts)
            k = np.concatenate([a + np.arange(n) for a, n in zip(starts, own_widths, strict=True)])
            U[month - 1] = 0
            U[month - 1][:, : own.shape[2], k] = own.transpose(0, 2, 1)
        return cls(tuple(np.trim_zeros(counts, "b").tolist()), U)


def _functions_per_power(counts: Ints) -> Ints:
    return np.where(np.arange(counts.size) == 0, 1, 2)


def geographic_functions(counts: Sequence[int], sin_X: Floats, x: Floats, y: Floats) -> Floats:
    """G(k, position) of Table 1, where x = cos λ cos θ and y = cos λ sin θ."""
    dip_powers = powers(sin_X, max(counts))
    waves = harmonics(x, y, len(counts))
    G = np.empty((2 * sum(counts) - counts[0], sin_X.size))
    k = counts[0]
    G[:k] = dip_powers[:k]
    for order, count in enumerate(counts[1:], start=1):
        pairs = G[k : k + 2 * count].reshape(count, 2, sin_X.size)
        np.multiply(dip_powers[:count, None], waves[order], out=pairs)
        k += 2 * count
    return G


def diurnal_functions(UT: Floats, terms: int) -> Floats:
    """1, sin T, cos T, sin 2T, ... along a new first axis, where T = 15 UT − 180°."""
    T = np.radians(15 * UT - 180)
    cos_sin = harmonics(np.cos(T), np.sin(T), terms // 2 + 1)
    return cos_sin[:, ::-1].reshape(terms + 1, *UT.shape)[1:]


class Sites:
    """A block of positions, which keeps its geographic functions for every month and map."""

    def __init__(self, sin_X: Floats, lat: Floats, lon: Floats) -> None:
        self.shape = np.broadcast_shapes(np.shape(lat), np.shape(lon))
        theta, cos_lat = np.radians(lon), cos_latitude(lat)
        self.arguments = np.reshape(
            np.array([sin_X, cos_lat * np.cos(theta), cos_lat * np.sin(theta)], float), (3, -1)
        )
        self._functions: dict[tuple[int, ...], Floats] = {}
        self._lock = threading.Lock()

    def functions(self, counts: tuple[int, ...]) -> Floats:
        with self._lock:
            if counts not in self._functions:
                self._functions[counts] = geographic_functions(counts, *self.arguments)
            return self._functions[counts]

    def __getstate__(self) -> tuple[Any, ...]:
        return self.shape, self.arguments

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        self.shape, self.arguments = state
        self._functions, self._lock = {}, threading.Lock()


def evaluate(
    series: NumericalMap, sites: Sites, month: Floats, level: Floats, UT: Floats
) -> Floats:
    """Ω of eq. 3, as float32. `level` is 0 at the first solar level and 1 at the second.

    The sums are in float64: high-order coefficients are in the thousands and cancel.
    """
    month, level, UT = np.broadcast_arrays(month, level, UT)
    shape = np.broadcast_shapes(month.shape, sites.shape)
    if math.prod(shape) == month.size * math.prod(sites.shape):
        values = _every_time_at_every_site(series, sites, month.ravel(), level.ravel(), UT.ravel())
        return interleave(values, month.shape, sites.shape)
    if sites.shape == shape and month.ndim < len(shape):
        times = (np.broadcast_to(array, shape[1:]).ravel() for array in (month, level, UT))
        return _each_time_at_its_row(series, sites, _weights(series, *times)).reshape(shape)
    site = np.arange(math.prod(sites.shape)).reshape(sites.shape)
    flat: Any = (np.broadcast_to(array, shape).ravel() for array in (site, month, level, UT))
    return _each_time_at_its_site(series, sites, *flat).reshape(shape)


def _weights(series: NumericalMap, month: Floats, level: Floats, UT: Floats) -> Floats:
    """What multiplies each geographic function, as (time, k)."""
    terms, functions = series.U.shape[2:]
    diurnal = diurnal_functions(UT, terms)
    by_level = np.concatenate([diurnal, level * diurnal]).T
    weights = np.empty((month.size, functions))
    low, high, fraction = months_around(month)
    for months, rows in _by_months(low, high):
        first, last = series.U[months, 0], series.U[months, -1]
        U = np.concatenate([first, last - first], axis=1).reshape(-1, functions)
        own, part = by_level[rows], fraction[rows, None]
        weights[rows] = (np.hstack([(1 - part) * own, part * own]) if months[1:] else own) @ U
    return weights


def _by_months(low: Ints, high: Ints) -> Iterator[tuple[list[int], Ints]]:
    """List each month, or pair of months, with the times that lie at it or between them."""
    pairs = 12 * low + high
    for pair in np.flatnonzero(np.bincount(pairs)).tolist():
        yield list(dict.fromkeys(divmod(pair, 12))), np.flatnonzero(pairs == pair)


def _every_time_at_every_site(
    series: NumericalMap, sites: Sites, month: Floats, level: Floats, UT: Floats
) -> Floats:
    weights = _weights(series, month, level, UT)
    G = sites.functions(series.counts)
    values = np.empty((month.size, G.shape[1]), np.float32)
    for start in range(0, G.shape[1], POINT_TILE):  # the float64 product stays in the cache
        tile = slice(start, start + POINT_TILE)
        values[:, tile] = weights @ G[:, tile]
    return values


def interleave(values: Floats, times: tuple[int, ...], sites: tuple[int, ...]) -> Floats:
    """Turn a (time, site) matrix into the array that the two shapes broadcast to."""
    shape = np.broadcast_shapes(times, sites)
    rank = len(shape)
    padded = [(1,) * (rank - len(part)) + part for part in (times, sites)]
    order = [axis + half * rank for axis in range(rank) for half in (0, 1)]
    return values.reshape(padded[0] + padded[1]).transpose(order).reshape(shape)


def _each_time_at_its_row(series: NumericalMap, sites: Sites, weights: Floats) -> Floats:
    """The sites' first axis runs along rays, and all of one ray's sites have the same time."""
    by_function = np.ascontiguousarray(weights.T)
    arguments = sites.arguments.reshape(3, -1, len(weights))
    values = np.empty(arguments.shape[1:], np.float32)
    count = max(POINT_TILE // len(weights), 1)
    for start in range(0, len(values), count):
        G = geographic_functions(series.counts, *arguments[:, start : start + count].reshape(3, -1))
        G = G.reshape(len(G), -1, len(weights))
        values[start : start + count] = np.einsum("kr,knr->nr", by_function, G)
    return values


def _each_time_at_its_site(
    series: NumericalMap, sites: Sites, site: Any, month: Floats, level: Floats, UT: Floats
) -> Floats:
    _, levels, terms, functions = series.U.shape
    values = np.empty(site.size, np.float32)
    low, high, fraction = months_around(month)
    for months, members in _by_months(low, high):
        U = series.U[months].reshape(-1, functions)
        for tile in np.array_split(members, -(-members.size // POINT_TILE)):
            G = geographic_functions(series.counts, *sites.arguments.take(site[tile], axis=1))
            fourier = (U @ G).reshape(-1, levels, terms, tile.size)  # eq. 2
            by_level = np.einsum("mlsp,sp->lmp", fourier, diurnal_functions(UT[tile], terms))
            by_month = by_level[0] + level[tile] * (by_level[levels - 1] - by_level[0])
            values[tile] = by_month[0] + fraction[tile] * (by_month[-1] - by_month[0])
    return values
