"""Interpolate a smooth map along the ground track of a ray, between Chebyshev points."""

from typing import NamedTuple

import numpy as np
from numpy.polynomial import chebyshev

from .arrays import Floats

HEIGHTS = 90.0, 6000.0  # km; beyond them the joined profile hardly depends on the peak
POINTS = chebyshev.chebpts1(12)  # from −1 to 1
TO_SERIES = np.linalg.inv(chebyshev.chebvander(POINTS, POINTS.size - 1)).astype(np.float32)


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
        series = np.tensordot(TO_SERIES, at_points.astype(np.float32), 1)
        return chebyshev.chebval(self.nodes, series, tensor=False)


def shares_of_points(rank: int) -> Floats:
    return (POINTS.reshape(-1, *[1] * rank) + 1) / 2
