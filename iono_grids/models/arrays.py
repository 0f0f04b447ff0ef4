"""Array types and the table interpolation that the models share."""

import math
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


def wrapped(values: Floats, period: float) -> Floats:
    """Give values from 0 to the period. NumPy's remainder takes several times as long."""
    return np.maximum(values - period * np.floor(values / period), 0)


def periodic(nodes: Floats, values: Floats, period: float) -> Bracket:
    """Bracket values among ascending nodes that repeat after a period."""
    closed = np.append(nodes, nodes[0] + period)
    low, high, fraction = held(closed, values - period * np.floor((values - nodes[0]) / period))
    around = np.arange(closed.size) % nodes.size
    return Bracket(around.take(low), around.take(high), fraction)


def multilinear(table: Floats, brackets: Sequence[Bracket]) -> Floats:
    """Interpolate a table linearly along each of its axes."""
    flat = table.reshape(-1)
    strides = [math.prod(table.shape[axis + 1 :]) for axis in range(table.ndim)]
    # The axis with the fewest values comes first, so that its offsets are added the fewest times.
    order = sorted(zip(brackets, strides, strict=True), key=lambda pair: np.size(pair[0].low))
    sides = [(n * low, n * high if np.any(part) else None, part) for (low, high, part), n in order]

    def blend(axis: int, offset: Any) -> Any:
        if axis == len(sides):
            return flat.take(offset)
        low, high, fraction = sides[axis]
        below = blend(axis + 1, offset + low)
        return (
            below if high is None else below + fraction * (blend(axis + 1, offset + high) - below)
        )

    shapes = (np.shape(part) for bracket in brackets for part in bracket)
    return np.broadcast_to(blend(0, 0), np.broadcast_shapes(*shapes))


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
    return np.sin((90 - np.abs(lat)) * (np.pi / 180))  # np.radians is slow in float32


@cache
def unit_quadrature(count: int) -> list[tuple[float, float]]:
    """Gauss-Legendre nodes and weights from 0 to 1."""
    nodes, weights = leggauss(count)
    return list(zip(((nodes + 1) / 2).tolist(), (weights / 2).tolist(), strict=True))


def smooth_step(x: Floats, low: float, high: float | Floats) -> Floats:
    """0 up to `low` and 1 from `high`, with no slope at either."""
    t = np.clip((x - low) / (high - low), 0, 1)
    return t * t * (3 - 2 * t)


def polynomial(coefficients: Any, x: Any) -> Floats:
    """Evaluate from the highest power down. Unlike np.polyval, this keeps float32."""
    total = coefficients[0]
    for coefficient in coefficients[1:]:
        total = total * x + coefficient
    return total
