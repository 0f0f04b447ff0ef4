"""The method of GOST R 25645.157-94 (45 to 105 km), on tables that the user supplies."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from .arrays import Bracket, Floats, Ints, held, multilinear, periodic
from .sun import YEAR

W_LEVELS = np.array([10.0, 100.0])
DENSITY_TABLES = range(3, 373)
COLLISION_TABLES = range(373, 377)
# The 15th of January, June, September and November, and six months on (§4.2, §4.3).
NORTHERN_DAYS = np.array([15.0, 166, 258, 319])
SOUTHERN_DAYS = np.array([196.0, 349, 74, 135])
KEY_STRIDE = 1000.0  # more than any zenith angle or latitude


class Nodes(NamedTuple):
    """Tables 1 and 2. `tables` holds the W = 10 table of each (node, season)."""

    lat: Floats
    lon: Floats
    lon_from: Floats  # NaN where the node has no interval
    lon_to: Floats
    tables: Ints


class Profiles(NamedTuple):
    """The logarithms of Tables 3 to 376, one height profile a row.

    Tables differ in their zenith angles, so a row is found by its key: the table's number times
    KEY_STRIDE, plus its zenith angle (or, for collision frequencies, its latitude).
    """

    keys: Floats
    heights: Floats
    logs: Floats

    @classmethod
    def from_rows(cls, heights: Floats, rows: Mapping[tuple[int, float], Floats]) -> "Profiles":
        order = sorted(rows)
        keys = np.array([table * KEY_STRIDE + angle for table, angle in order])
        return cls(keys, heights, np.log([rows[key] for key in order]))

    def log_value(self, table: Ints, angle: Floats, height: Bracket) -> Floats:
        """Interpolate within one table, holding its first and last row beyond them."""
        start = table * KEY_STRIDE
        first = self.keys[np.searchsorted(self.keys, start)]
        last = self.keys[np.searchsorted(self.keys, start + KEY_STRIDE) - 1]
        row = held(self.keys, np.clip(start + angle, first, last))
        return multilinear(self.logs, [row, height])


class Mesh:
    """Triangles between the nodes, over which the logarithm is interpolated linearly (§4.5).

    An interval is a chain of vertices a degree apart or less. No other node is that close, so the
    triangles have the chain as an edge, and the table holds all along it.
    """

    SHEAR = 1e-3  # picks one diagonal of each rectangle of nodes, the same on both sides of 0°

    def __init__(self, nodes: Nodes) -> None:
        from scipy.spatial import Delaunay

        vertices = []
        for node, (lat, lon, start, end) in enumerate(zip(*nodes[:4], strict=True)):
            if lat == 90 or end - start == 360:
                longitudes = np.arange(360.0)
            elif np.isnan(start):
                longitudes = np.array([lon])
            else:
                longitudes = np.arange(start, start + (end - start) % 360 + 0.5) % 360
            vertices += [(x, lat, node) for x in longitudes]
        # The standard has no node at the south pole, which takes the nearest one's tables.
        vertices += [(x, -90, int(np.argmin(nodes.lat))) for x in np.arange(360.0)]
        lon, lat, node_of_vertex = np.tile(np.array(vertices).T, 3)
        lon = lon + np.repeat([-360, 0, 360], len(vertices))
        self.nodes = nodes
        self._node_of_vertex = node_of_vertex.astype(np.intp)
        self._triangles = Delaunay(self._plane(lat, lon))
        self._barycentric = self._triangles.transform

    def _plane(self, lat: Floats, lon: Floats) -> Floats:
        return np.stack(np.broadcast_arrays(lon + self.SHEAR * lat, lat), axis=-1)

    def corners(self, lat: Floats, lon: Floats) -> list[tuple[Ints, Floats]]:
        """The three nodes around each position, with their weights."""
        point = self._plane(lat, np.where(np.abs(lat) == 90, 0, lon % 360))
        triangle = self._triangles.find_simplex(point, tol=1e-9)
        transform = self._barycentric[triangle]
        two = np.einsum("...ij,...j->i...", transform[..., :2, :], point - transform[..., 2, :])
        nodes = self._node_of_vertex[self._triangles.simplices[triangle]]
        return [(nodes[..., i], w) for i, w in enumerate([two[0], two[1], 1 - two[0] - two[1]])]


def _sides(bracket: Bracket) -> list[tuple[Ints, Floats]]:
    sides = [(bracket.low, 1 - bracket.fraction), (bracket.high, bracket.fraction)]
    return [(index, weight) for index, weight in sides if np.any(weight)]


def _seasons(day: Floats, southern: Any) -> Bracket:
    order = np.argsort(SOUTHERN_DAYS)
    north = periodic(NORTHERN_DAYS, day, YEAR)
    low, high, fraction = periodic(SOUTHERN_DAYS[order], day, YEAR)
    south = (order[low], order[high], fraction)
    return Bracket(*(np.where(southern, s, n) for s, n in zip(south, north, strict=True)))


def density(
    mesh: Mesh,
    profiles: Profiles,
    day: Floats,
    R12: Floats,
    zenith: Floats,
    height: Floats,
    lat: Floats,
    lon: Floats,
) -> Floats:
    """Ne in m⁻³ (§4.2, §4.3 and §4.5). W is R12, clamped to 10 to 100."""
    heights = held(profiles.heights, height)
    log: Any = 0.0
    for node, node_weight in mesh.corners(lat, lon):
        for season, season_weight in _sides(_seasons(day, mesh.nodes.lat[node] < 0)):
            for level, level_weight in _sides(held(W_LEVELS, R12)):
                table = mesh.nodes.tables[node, season] + level
                weight = node_weight * season_weight * level_weight
                log = log + weight * profiles.log_value(table, zenith, heights)
    return np.asarray(np.exp(log))


def collision_frequency(profiles: Profiles, day: Floats, height: Floats, lat: Floats) -> Floats:
    """s⁻¹ (§4.4). Both hemispheres share the equator's row, which keeps the northern dates."""
    angles = np.unique(
        profiles.keys[profiles.keys >= COLLISION_TABLES[0] * KEY_STRIDE] % KEY_STRIDE
    )
    latitudes = np.union1d(-angles, angles)
    heights = held(profiles.heights, height)
    log: Any = 0.0
    for row, row_weight in _sides(held(latitudes, lat)):
        for season, season_weight in _sides(_seasons(day, latitudes[row] < 0)):
            table = COLLISION_TABLES[0] + season
            value = profiles.log_value(table, np.abs(latitudes[row]), heights)
            log = log + row_weight * season_weight * value
    return np.asarray(np.exp(log))


def error_factor(zenith: Floats, height: Floats, geomagnetic_lat: Floats) -> Floats:
    """The factor by which Ne may differ from the true mean (§4.6); 1.1 stands for 10 %.

    By day the text gives only the ends of the slope from 65 down to 50 km, and at night a range of
    30 to 50 %. Each takes the larger figure. Where the text gives none the factor is NaN.
    """
    by_day = np.select([height < 50, height < 65, height <= 75], [np.nan, 2.0, 1.1], 1.2)
    unstated = (zenith > 95) & (height < 75)
    otherwise = np.select([unstated, height <= 95], [np.nan, 2.0], 1.5)
    return np.where(geomagnetic_lat > 60, 3.0, np.where(zenith < 85, by_day, otherwise))
