"""The basic maximum usable frequency of a radio path, by the method of ITU-R P.533 §3 and §5.3.

Distances and heights are in km, and frequencies in MHz. The method's steps, where the number of
hops changes and at 9,000 km, belong to the Recommendation and are kept.
"""

import math
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import numpy as np

from . import great_circle
from .arrays import Floats, polynomial
from .great_circle import RADIUS, Path

LOWEST_ELEVATION = math.radians(3)
LONGEST_HOP, LONG_PATH = 4000.0, 9000.0
E_MIRROR, LONG_MIRROR, HIGHEST_MIRROR = 110.0, 300.0, 500.0
CROSSING = 90.0  # the height at which a pass through the absorbing layer is placed
E_PATH = 4000.0  # from here on the E layer is not considered
E_ONE_POINT = 2000.0  # below this the E layer has one control point
E_DECILES = 0.95, 1.05
# Polynomials, from the highest power down.
DISTANCE_FACTOR = (0.096, 0.181, 0.088, -0.090, -0.424, -0.591, 0.74)
LONG_FACTOR = (
    -2.40074637494790e-24,
    25.8520201885984e-21,
    -92.4986988833091e-18,
    102.342990689362e-15,
    22.0776941764705e-12,
    87.4376851991085e-9,
    29.1996868566837e-6,
    0.0,
)
Elsewhere = Callable[..., Any]  # gives a step at a latitude and a longitude, and perhaps a UT


class Control(NamedTuple):
    """The ionosphere at a control point. fH is the gyrofrequency at 300 km."""

    foF2: Floats
    M3000F2: Floats
    foE: Floats
    fH: Floats


class F2Control(NamedTuple):
    """All that a long path needs of a control point."""

    foF2: Floats
    M3000F2: Floats
    fH: Floats


class Modes(NamedTuple):
    """What all modes of a path share. `hops` and `mirror` are those of the lowest-order F2 mode."""

    distance: Floats
    hops: Floats
    mirror: Floats
    middle: Control
    first: Control  # half a hop from the transmitter
    last: Control  # half a hop from the receiver
    foE: Floats  # the one that sets the E layer's MUF

    @property
    def rising(self) -> Floats:
        """Give the elevation in radians."""
        return elevation(self.distance / self.hops, self.mirror)


def reach(mirror: Any) -> Floats:
    """Compute the longest hop to a mirror at this height."""
    incidence = np.arcsin(RADIUS * math.cos(LOWEST_ELEVATION) / (RADIUS + mirror))
    return 2 * RADIUS * (math.pi / 2 - LOWEST_ELEVATION - incidence)


def elevation(hop: Floats, mirror: Any) -> Floats:
    """Compute the elevation in radians of the ray that makes this hop."""
    half = hop / (2 * RADIUS)
    return np.arctan2(np.cos(half) - RADIUS / (RADIUS + mirror), np.sin(half))


def cos_incidence(rising: Floats, height: Any) -> Floats:
    """Compute the cosine of the angle between a ray and the vertical at a height."""
    return np.sqrt(1 - np.square(RADIUS * np.cos(rising) / (RADIUS + height)))


def long_hops(distance: Floats) -> Floats:
    hops = np.maximum(np.ceil(distance / LONGEST_HOP), 1)
    return hops + (distance > hops * float(reach(LONG_MIRROR)))


def ray_length(distance: Floats, hops: Floats, mirror: Any) -> Floats:
    half, top = distance / hops / (2 * RADIUS), RADIUS + mirror
    return 2 * hops * np.sqrt(np.square(mirror) + 4 * RADIUS * top * np.square(np.sin(half / 2)))


def to_crossing(rising: Floats, height: float) -> Floats:
    """Compute the ground distance at which a ray reaches a height."""
    return RADIUS * (np.arccos(RADIUS * np.cos(rising) / (RADIUS + height)) - rising)


def crossings(m: Modes) -> Iterator[tuple[Floats, Any]]:
    """Give the distance of each pass through the absorbing layer, and which paths make it."""
    hop, inward = m.distance / m.hops, to_crossing(m.rising, CROSSING)
    for number in range(int(np.nanmax(m.hops, initial=1))):
        for at in (number * hop + inward, (number + 1) * hop - inward):
            yield at, number < m.hops


def F2_hops(distance: Floats, middle: Control) -> tuple[Floats, Floats]:
    """Give the hop count and the mirror height of the lowest-order F2 mode."""
    mirror = np.minimum(1490 / middle.M3000F2 - 176, HIGHEST_MIRROR)
    hops = np.floor(distance / np.minimum(reach(mirror), LONGEST_HOP)) + 1
    is_long = distance > LONG_PATH
    return np.where(is_long, long_hops(distance), hops), np.where(is_long, LONG_MIRROR, mirror)


def _B(point: Control) -> tuple[Floats, Floats]:
    x, M = np.maximum(point.foF2 / point.foE, 2), point.M3000F2
    return x, M - 0.124 + (M * M - 4) * (0.0215 + 0.005 * np.sin(7.854 / x - 1.9635))


def longest_hop(middle: Control) -> Floats:
    """Compute dmax."""
    x, B = _B(middle)
    factor = polynomial((688900, -49720, 2140, 12610), 1 / np.square(x))
    return np.minimum(4780 + factor * (1 / B - 0.303), LONGEST_HOP)


def long_MUF(point: Control | F2Control, hop: Floats) -> Floats:
    fz = point.foF2 + point.fH / 2
    return fz + (1.1 * point.foF2 * point.M3000F2 - fz) * polynomial(LONG_FACTOR, hop)


def F2_MUF(m: Modes, hops: Floats | None = None) -> Floats:
    """Compute the MUF of the lowest-order F2 mode, or of the one with more `hops`."""
    hop, dmax = m.distance / (m.hops if hops is None else hops), longest_hop(m.middle)
    own, standard = (
        polynomial(DISTANCE_FACTOR, 1 - 2 * d / dmax) for d in (np.minimum(hop, dmax), 3000)
    )
    middle, first, last = (
        (1 + own / standard * (_B(point)[1] - 1)) * point.foF2 + point.fH / 2 * (1 - hop / dmax)
        for point in (m.middle, m.first, m.last)
    )
    short = np.where(m.distance <= dmax, middle, np.minimum(first, last))
    long = np.minimum(long_MUF(m.first, hop), long_MUF(m.last, hop))
    return np.where(m.distance > LONG_PATH, long, short)


def E_hops(distance: Floats) -> Floats:
    return np.floor(distance / float(reach(E_MIRROR))) + 1


def E_MUF(m: Modes) -> Floats:
    """Compute the MUF of the lowest-order E mode, or 0 if the path is too long for one."""
    rising = elevation(m.distance / E_hops(m.distance), E_MIRROR)
    return np.where(m.distance < E_PATH, m.foE / cos_incidence(rising, E_MIRROR), 0)


def _half_a_hop_in(p: Path, hops: Floats, control_at: Elsewhere) -> list[Control]:
    """Evaluate the control points near both ends.

    On a map, the hop count at one place takes only two or three values through the day. The maps
    are far quicker at fixed positions, so each of those counts is evaluated for all times.
    """

    def both(count: Floats) -> Any:
        half = p.distance / (2 * count)
        return [control_at(*great_circle.position(p, at)) for at in (half, p.distance - half)]

    places = np.reshape(p.distance, (1,) * (hops.ndim - p.distance.ndim) + p.distance.shape).shape
    times = tuple(axis for axis, size in enumerate(places) if size < hops.shape[axis])
    least = np.nan_to_num(hops, nan=1).min(axis=times, keepdims=True)
    found = both(least)
    for more in np.unique(hops[hops > least] - np.broadcast_to(least, hops.shape)[hops > least]):
        chosen = hops == least + more
        found = [
            Control(*(np.where(chosen, new, old) for old, new in zip(*pair, strict=True)))
            for pair in zip(found, both(least + more), strict=True)
        ]
    return list(found)


def modes(p: Path, control_at: Elsewhere, foE_at: Elsewhere) -> Modes:
    distance = p.distance.astype(np.float32)
    middle = control_at(*great_circle.position(p, p.distance / 2))
    hops, mirror = F2_hops(distance, middle)
    inward = np.where(distance < E_ONE_POINT, p.distance / 2, E_ONE_POINT / 2)
    near, far = (foE_at(*great_circle.position(p, at)) for at in (inward, p.distance - inward))
    first, last = _half_a_hop_in(p, hops, control_at)
    return Modes(distance, hops, mirror, middle, first, last, np.minimum(near, far))


def decile_factor(p: Path, m: Modes, factor_at: Elsewhere) -> Floats:
    """Look a factor up at the midpoint, or on a long path at the point that sets the MUF."""
    hop = m.distance / m.hops
    end = np.where(long_MUF(m.first, hop) <= long_MUF(m.last, hop), hop / 2, p.distance - hop / 2)
    return factor_at(
        *great_circle.position(p, np.where(m.distance > LONG_PATH, end, p.distance / 2))
    )


def decile(E_factor: float, F2: Floats, E: Floats, F2_factor: Floats) -> Floats:
    return np.maximum(F2 * F2_factor, E * E_factor)


def _share_of_days(frequency: Floats, MUF: Floats, lower: Any, upper: Any) -> Floats:
    excess = frequency / np.maximum(MUF, 1e-6) - 1
    spread = np.maximum(np.where(excess < 0, 1 - lower, upper - 1), 1e-6)
    part = 0.8 / (1 + np.abs(excess) / spread)
    return np.clip(np.where(excess < 0, 1.3 - part, part - 0.3), 0, 1)


def support(frequency: Floats, F2: Floats, E: Floats, lower: Floats, upper: Floats) -> Floats:
    """Compute the percentage of days on which a frequency is below the MUF."""
    by_F2 = _share_of_days(frequency, F2, lower, upper)
    return 100 * np.maximum(by_F2, _share_of_days(frequency, E, *E_DECILES))
