"""Total electron content along straight rays over a spherical Earth."""

import itertools
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple, cast

import numpy as np

from .arrays import Floats, cos_latitude, unit_quadrature
from .field import EARTH_RADIUS, MAP_HEIGHT
from .nequick import HM_E, TECU

Density = Callable[[Any, Floats], Floats]
Piece = tuple[Floats, Floats, int]

# Each piece of a profile that is smooth: its upper edge, and the nodes that it takes.
BELOW_E = ((45.0, 0), (80.0, 1), (100.0, 2), (HM_E, 2))  # km
BOTTOMSIDE = ((0.5, 3), (1.0, 5))  # of the way from the E peak to the F2 peak
TOPSIDE = ((0.25, 4), (1.0, 4))  # of the way from the F2 peak to 1,000 km
HIGH = ((2000.0, 4), (5000.0, 3), (11000.0, 3), (36000.0, 4))  # km
# A range that leaves out the F layer is ruled by what are otherwise small parts of the whole.
WHOLE_LAYER, REFINEMENT = (100.0, 1000.0), 6


class Ray(NamedTuple):
    """From a receiver at the height `bottom`. Lengths are in km."""

    bottom: float
    elevation: Floats

    def _legs(self) -> tuple[Floats, Floats]:
        """The receiver's place along the ray, and the ray's distance, from the Earth's centre."""
        radius = EARTH_RADIUS + self.bottom
        return radius * np.sin(np.radians(self.elevation)), radius * cos_latitude(self.elevation)

    def distance(self, height: Floats) -> Floats:
        along, across = self._legs()
        return np.sqrt(np.maximum((EARTH_RADIUS + height) ** 2 - across**2, 0)) - along

    def height(self, distance: Floats) -> Floats:
        along, across = self._legs()
        return np.sqrt((distance + along) ** 2 + across**2) - EARTH_RADIUS

    def position(
        self, distance: Floats, azimuth: Floats, lat: Floats, lon: Floats
    ) -> tuple[Floats, Floats]:
        """The latitude and longitude under the ray. At a pole, north is as just short of it."""
        up = EARTH_RADIUS + self.bottom + distance * np.sin(np.radians(self.elevation))
        out = distance * cos_latitude(self.elevation)
        north, east = out * np.cos(np.radians(azimuth)), out * np.sin(np.radians(azimuth))
        sin_lat, cos_lat = np.sin(np.radians(lat)), cos_latitude(lat)
        x, z = up * cos_lat - north * sin_lat, up * sin_lat + north * cos_lat
        # float32 is good to a few metres, and its sines are several times quicker.
        x, z, east, lon = cast(Any, (np.asarray(part, np.float32) for part in (x, z, east, lon)))
        return (
            np.degrees(np.arctan2(z, np.sqrt(x * x + east * east))).clip(-90, 90),
            lon + np.degrees(np.arctan2(east, x)),
        )


def _pieces(hmF2: Floats, bottom: float, top: float) -> Iterator[Piece]:
    peak = np.clip(hmF2.astype(float), HM_E, 1000)
    edges: list[tuple[Any, int]] = [
        *BELOW_E,
        *((HM_E + share * (peak - HM_E), count) for share, count in BOTTOMSIDE),
        *((peak + share * (1000 - peak), count) for share, count in TOPSIDE),
        *HIGH,
    ]
    refinement = 1 if bottom <= WHOLE_LAYER[0] and top >= WHOLE_LAYER[1] else REFINEMENT
    for (low, _), (high, count) in itertools.pairwise(edges):
        low, high = np.clip(low, bottom, top), np.clip(high, bottom, top)
        if np.any(high > low):
            yield low, high, refinement * count


def _rule(low: Floats, high: Floats, count: int, shape: tuple[int, ...]) -> tuple[Floats, Floats]:
    """Gauss's nodes and weights, along a new first axis before the shape."""
    nodes, weights = np.reshape(np.transpose(unit_quadrature(count)), (2, -1, *[1] * len(shape)))
    span = np.broadcast_to(high - low, shape)
    return low + nodes * span, weights * span


def _content(weights: Floats, density: Floats) -> Floats:
    return (weights * density).sum(axis=0) * (1000 / TECU)


def vertical_content(
    density: Density, profile: Any, hmF2: Floats, bottom: float, top: float
) -> Floats:
    """TEC in TECU. `hmF2` has a dimension, maybe of length one, for each of the profile's."""
    total = np.zeros(hmF2.shape)
    for low, high, count in _pieces(hmF2, bottom, top):
        heights, weights = _rule(low, high, count, np.shape(high - low) or (1,) * hmF2.ndim)
        total = total + _content(weights, density(profile, heights))
    return total


def _at_nodes(profile: Any, nodes: slice, rank: int) -> Any:
    """The same tuples, with the arrays that lie along the ray cut to some of its nodes."""
    if isinstance(profile, tuple):
        parts = [_at_nodes(part, nodes, rank) for part in profile]
        return profile._make(parts) if hasattr(profile, "_make") else tuple(parts)
    return profile[nodes] if np.ndim(profile) == rank else profile


def slant_content(
    density: Density,
    profile_at: Callable[[Floats, Floats], Any],
    hmF2_at: Callable[[Floats, Floats], Floats],
    elevation: Floats,
    azimuth: Floats,
    lat: Floats,
    lon: Floats,
    bottom: float,
    top: float,
) -> Floats:
    """TEC in TECU. The pieces meet at the height of the peak where the ray crosses the F layer."""
    ray = Ray(bottom, elevation)
    crossing = ray.distance(np.asarray(max(MAP_HEIGHT, bottom)))
    hmF2 = hmF2_at(*ray.position(crossing, azimuth, lat, lon))
    rules = [
        _rule(ray.distance(low), ray.distance(high), count, hmF2.shape)
        for low, high, count in _pieces(hmF2, bottom, top)
    ]
    total = np.zeros(hmF2.shape)
    if not rules:
        return total
    distances = np.concatenate([distance for distance, _ in rules])
    profile = profile_at(*ray.position(distances, azimuth, lat, lon))
    starts = itertools.accumulate((len(weights) for _, weights in rules), initial=0)
    for start, (distance, weights) in zip(starts, rules, strict=False):
        own = _at_nodes(profile, slice(start, start + len(weights)), distances.ndim)
        total = total + _content(weights, density(own, ray.height(distance)))
    return total
