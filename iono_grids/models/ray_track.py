"""Interpolate a smooth map along the ground track of a ray, between Chebyshev points."""

from typing import Any, NamedTuple

import numpy as np
from numpy.polynomial import chebyshev

from .arrays import Floats

HEIGHTS = 90.0, 6000.0  # km; beyond them the joined profile hardly depends on the peak
POINTS = chebyshev.chebpts1(12)  # from −1 to 1
TO_SERIES = np.linalg.inv(chebyshev.chebvander(POINTS, POINTS.size - 1)).astype(np.float32)
# The standard's maps have a kink at the geographic poles, and the modern maps a step at the
# magnetic ones. There the last terms of a map's series stay above a share of its first.
POLAR_LATITUDE, LAST_TERMS, ROUGH_SHARE = 84.0, 4, 0.002


class Track(NamedTuple):
    """The points and the nodes each lie along the first axis."""

    lat: Floats
    lon: Floats
    known: dict[str, Floats]  # the maps at the points, which all sets of nodes share
    nodes: Floats = POINTS

    def through(self, shares: Floats) -> "Track":
        """Place the nodes at these shares of the track's length. Beyond its ends they are held."""
        return self._replace(nodes=2 * np.clip(shares, 0, 1).astype(np.float32) - 1)

    def interpolated(self, at_points: Floats) -> Floats:
        return chebyshev.chebval(self.nodes, _series(at_points), tensor=False)

    def is_rough(self, maps_lat: Floats) -> Any:
        """Tell which tracks pass too near a pole. `maps_lat` is the maps' own, at the points."""
        is_rough: Any = False
        for terms in (np.abs(_series(own)) for own in self.known.values()):
            is_rough = is_rough | (terms[-LAST_TERMS:].sum(axis=0) > ROUGH_SHARE * terms[0])
        return is_rough & (np.abs(maps_lat).max(axis=0) > POLAR_LATITUDE)


def _series(at_points: Floats) -> Floats:
    return np.tensordot(TO_SERIES, at_points.astype(np.float32), 1)


def shares_of_points(rank: int) -> Floats:
    return (POINTS.reshape(-1, *[1] * rank) + 1) / 2
