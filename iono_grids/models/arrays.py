"""Array types and the table interpolation that the models share."""

import itertools
from collections.abc import Sequence
from functools import cache
from typing import Any, NamedTuple

import numpy as np
from numpy.polynomial.legendre import leggauss
from numpy.typing import NDArray

Floats = NDArray[np.floating[Any]]
Ints = NDArray[np.integer[Any]]


class Bracket(NamedTuple):
    """The two nodes around each value, and the fraction of the way from the first."""

    low: Ints
    high: Ints
    fraction: Floats


def exact(index: Ints) -> Bracket:
    """A bracket that picks nodes without interpolating."""
    return Bracket(index, index, np.zeros(()))


def held(nodes: Floats, values: Floats) -> Bracket:
    """Bracket values among ascending nodes, holding the end nodes beyond them."""
    position = np.asarray(np.interp(values, nodes, np.arange(nodes.size)))
    low = position.astype(np.intp)
    return Bracket(low, np.minimum(low + 1, nodes.size - 1), position - low)


def periodic(nodes: Floats, values: Floats, period: float) -> Bracket:
    """Bracket values among ascending nodes that repeat after a period."""
    closed = np.append(nodes, nodes[0] + period)
    low, high, fraction = held(closed, nodes[0] + (values - nodes[0]) % period)
    return Bracket(low % nodes.size, high % nodes.size, fraction)


def multilinear(table: Floats, brackets: Sequence[Bracket]) -> Floats:
    """Interpolate a table linearly along each of its axes."""
    sides = [
        [(low, 1 - fraction), (high, fraction)] if np.any(fraction) else [(low, 1 - fraction)]
        for low, high, fraction in brackets
    ]
    total: Any = 0.0
    for corner in itertools.product(*sides):
        weight: Any = 1.0
        for _, factor in sorted(corner, key=lambda side: side[1].size):
            weight = weight * factor
        total = total + weight * table[tuple(index for index, _ in corner)]
    return np.asarray(total)


def powers(base: NDArray[Any], count: int) -> NDArray[Any]:
    """base⁰ to base^(count − 1), along a new first axis."""
    result = np.empty((count, *np.shape(base)), np.result_type(base))
    result[0] = 1
    for exponent in range(1, count):
        np.multiply(result[exponent - 1], base, out=result[exponent, ...])
    return result


def harmonics(cosine: Floats, sine: Floats, count: int) -> Floats:
    """rᵐ cos mθ and rᵐ sin mθ from r cos θ and r sin θ, as (m from 0 to count − 1, 2, ...)."""
    series = powers(cosine + 1j * sine, count)
    return np.stack([series.real, series.imag], axis=1)


def cos_latitude(lat: Floats) -> Floats:
    """The cosine, exactly zero at the poles so that each pole has one value."""
    return np.sin(np.radians(90 - np.abs(lat)))


@cache
def unit_quadrature(count: int) -> list[tuple[float, float]]:
    """Gauss-Legendre nodes and weights from 0 to 1."""
    nodes, weights = leggauss(count)
    return list(zip(((nodes + 1) / 2).tolist(), (weights / 2).tolist(), strict=True))


def smooth_step(x: Floats, low: float, high: float) -> Floats:
    """0 up to `low` and 1 from `high`, with no slope at either."""
    t = np.clip((x - low) / (high - low), 0, 1)
    return t * t * (3 - 2 * t)
