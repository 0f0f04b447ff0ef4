"""Electron content, delay and rotation along rising straight rays over a spherical Earth."""

import itertools
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple, cast

import numpy as np

from . import bottomside, geodesy, igrf, joined, nequick, ray_track
from .antennas import LIGHT
from .arrays import Floats, cos_latitude, unit_quadrature
from .field import EARTH_RADIUS, MAP_HEIGHT
from .nequick import TECU
from .ray_legs import FINEST, USUAL, Fineness, Leg, heading, is_whole

DELAY, ROTATION = 40.308, 2.631e-13  # in SI units
STEEPEST = 89.9999  # degrees, so that a ray's track has a length
Step = Callable[..., Any]  # gives part of a profile at a latitude and a longitude


class Rule(NamedTuple):
    """The smooth pieces of a profile. Each has its upper edge, and the nodes that it takes."""

    below_E: tuple[tuple[float, int], ...]  # km
    bottomside: tuple[tuple[float, int], ...]  # of the way from the E peak to the F2 peak
    topside: tuple[tuple[float, int], ...]  # of the way from the F2 peak to 1,000 km
    high: tuple[tuple[float, int], ...]  # km
    has_track: bool = False  # NeQuick G's topside follows the peak all the way up


NEQUICK = Rule(
    ((45.0, 0), (80.0, 1), (100.0, 2), (nequick.HM_E, 2)),
    ((0.5, 3), (1.0, 5)),
    ((0.25, 4), (1.0, 4)),
    ((2000.0, 4), (5000.0, 3), (11000.0, 3), (36000.0, 4)),
)
JOINED = NEQUICK._replace(
    below_E=((45.0, 0), (80.0, 1), (95.0, 2), (bottomside.HM_E, 2)),
    bottomside=((0.45, 5), (1.0, 5)),
    has_track=True,
)


class Ray(NamedTuple):
    """From a receiver at the height `bottom`. Lengths are in km."""

    bottom: Any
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

    def angle(self, distance: Floats) -> Floats:
        """Give the angle at the Earth's centre from the ray's lowest point, in radians."""
        along, across = self._legs()
        return np.arctan2(distance + along, across)

    def distance_at(self, angle: Floats) -> Floats:
        along, across = self._legs()
        return across * np.tan(angle) - along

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


def _pieces(
    rule: Rule, hmF2: Floats, bottom: Any, top: Any, fineness: Fineness
) -> Iterator[tuple[str, Floats, Floats, int]]:
    """List each piece's region, its lower and upper heights, and its number of nodes."""
    E_peak = rule.below_E[-1][0]
    peak = np.clip(hmF2.astype(float), E_peak, 1000)
    edges: list[tuple[str, Any, int]] = [
        *(("below_E", *edge) for edge in rule.below_E),
        *(("bottomside", E_peak + share * (peak - E_peak), n) for share, n in rule.bottomside),
        *(("topside", peak + share * (1000 - peak), n) for share, n in rule.topside),
        *(("topside", *edge) for edge in rule.high),
    ]
    for number, ((_, low, _), (region, high, count)) in enumerate(itertools.pairwise(edges), 1):
        refinement = fineness.high if number >= len(edges) - len(rule.high) else fineness.low
        low, high = np.clip(low, bottom, top), np.clip(high, bottom, top)
        if np.any(high > low):
            yield region, low, high, refinement * count


def _gauss(low: Floats, high: Floats, count: int, shape: tuple[int, ...]) -> tuple[Floats, Floats]:
    """Gauss's nodes and weights, along a new first axis before the shape."""
    nodes, weights = np.reshape(np.transpose(unit_quadrature(count)), (2, -1, *[1] * len(shape)))
    span = np.broadcast_to(high - low, shape)
    return low + nodes * span, weights * span


def content(weights: Floats, density: Floats) -> Floats:
    return (weights * density).sum(axis=0) * (1000 / TECU)


def vertical_pieces(
    profile: joined.Profile, bottom: Any, top: Any
) -> Iterator[tuple[str, Floats, Floats]]:
    """List each piece's region, with the weights and the densities at its nodes."""
    hmF2, whole = profile.hmF2, is_whole(bottom, top)
    for fineness, has in ((USUAL, whole), (FINEST, ~whole)):
        end = np.where(has, top, bottom)
        for region, low, high, count in _pieces(JOINED, hmF2, bottom, end, fineness):
            heights, weights = _gauss(low, high, count, np.shape(high - low) or (1,) * hmF2.ndim)
            yield region, weights, joined.density(profile, heights)


def vertical_content(profile: joined.Profile, bottom: Any, top: Any) -> Floats:
    """Integrate the joined profile upwards, to give TEC in TECU."""
    pieces = vertical_pieces(profile, bottom, top)
    return sum((content(*piece) for _, *piece in pieces), np.zeros(profile.hmF2.shape))


def _at_nodes(profile: Any, nodes: slice, rank: int) -> Any:
    """The same tuples, with the arrays that lie along the ray cut to some of its nodes."""
    if isinstance(profile, tuple):
        parts = [_at_nodes(part, nodes, rank) for part in profile]
        return profile._make(parts) if hasattr(profile, "_make") else tuple(parts)
    return profile[nodes] if np.ndim(profile) == rank else profile


class Nodes(NamedTuple):
    """The quadrature's nodes along the first axis. They are in order, so a region is a slice."""

    lat: Floats
    lon: Floats
    height: Floats
    weights: Floats
    regions: dict[str, slice]
    track: ray_track.Track | None

    def part(self, region: slice) -> tuple[Floats, Floats]:
        return self.lat[region], self.lon[region]


def _track(leg: Leg) -> Callable[[Floats], ray_track.Track]:
    """Give the track through nodes at any distances. It is measured at the Earth's centre."""
    ray = Ray(leg.bottom, np.minimum(leg.elevation, STEEPEST))
    heights = (np.clip(own, leg.bottom, leg.top) for own in ray_track.HEIGHTS)
    first, last = (ray.angle(ray.distance(own)) for own in heights)
    span, rank = np.maximum(last - first, 1e-12), max(map(np.ndim, leg[:6]))
    at = ray.distance_at(first + span * ray_track.shares_of_points(rank))
    track = ray_track.Track(*ray.position(at, leg.azimuth, leg.lat, leg.lon), {})
    return lambda distances: track.through((ray.angle(distances) - first) / span)


def nodes(rule: Rule, hmF2_at: Step, maps_lat_at: Step, leg: Leg) -> Nodes:
    """Place the nodes. The pieces meet at the peak's height where the ray crosses the F layer.

    A ray along whose track the maps cannot be interpolated gets NaN for its weights.
    """
    ray, azimuth, lat, lon = Ray(leg.bottom, leg.elevation), leg.azimuth, leg.lat, leg.lon
    crossing = ray.distance(np.maximum(MAP_HEIGHT, leg.bottom))
    # A first axis of one node keeps the maps on their quick path for rays.
    where = [part[None] for part in ray.position(crossing, azimuth, lat, lon)]
    through = _track(leg)
    track = through(np.asarray(crossing)[None]) if rule.has_track and leg.has_track else None
    hmF2 = np.broadcast_arrays(hmF2_at(*where, track=track), *where, leg.top)[0][0]
    rules = [(np.empty((0, *hmF2.shape)),) * 2]
    regions: dict[str, slice] = {}
    for region, low, high, count in _pieces(rule, hmF2, leg.bottom, leg.top, leg.fineness):
        start = sum(len(weights) for _, weights in rules)
        regions[region] = slice(
            regions[region].start if region in regions else start, start + count
        )
        rules.append(_gauss(ray.distance(low), ray.distance(high), count, hmF2.shape))
    distances, weights = map(np.concatenate, zip(*rules, strict=True))
    heights = ray.height(distances).astype(np.float32)
    if track:
        at_points = track.through(ray_track.shares_of_points(hmF2.ndim))
        maps_lat = maps_lat_at(track.lat, track.lon, track=at_points)
        weights = np.where(track.is_rough(maps_lat), np.nan, weights)
    return Nodes(
        *ray.position(distances, azimuth, lat, lon),
        heights,
        weights,
        regions,
        through(distances) if track else None,
    )


Densities = list[tuple[slice, Floats]]  # in m⁻³, for each run of nodes


def along_nequick(at: Nodes, layers_at: Step) -> Densities:
    if not at.regions:
        return []
    return [(slice(None), nequick.density(layers_at(at.lat, at.lon), at.height))]


def along_joined(at: Nodes, lower_at: Step, layers_at: Step, plasmasphere_at: Step) -> Densities:
    """Each region computes only the parts of the joined profile that it needs."""
    found, everywhere = [], layers_at(at.lat, at.lon, track=at.track) if at.regions else None
    for name, region in at.regions.items():
        layers, height = _at_nodes(everywhere, region, at.lat.ndim), at.height[region]
        if name == "below_E":
            density = joined.below_E(lower_at(*at.part(region)), layers, height)
        elif name == "bottomside":  # a node may pass the peak, but not by enough to meet the plasma
            density = joined.F_region(layers, joined.NO_PLASMASPHERE, height)
        else:
            density = joined.topside(layers, plasmasphere_at(*at.part(region)), height)
        found.append((region, density))
    return found


def electron_content(densities: Densities, at: Nodes) -> Floats:
    """Give it in TECU."""
    return sum((content(at.weights[run], own) for run, own in densities), np.zeros(()))


def rotation_measure(
    densities: Densities, at: Nodes, leg: Leg, model: igrf.Model, year: Floats
) -> Floats:
    """Give it in rad/m². It is positive where the field points the way that the wave travels."""
    from_axis, along_axis = geodesy.cylindrical(at.lat, at.height)
    geocentric = np.degrees(np.arctan2(along_axis, from_axis))
    field = igrf.earth_fixed(model, year, np.hypot(from_axis, along_axis), geocentric, at.lon)
    way = heading(leg.lat, leg.lon, leg.elevation, leg.azimuth)
    parallel = leg.travel * sum(a * b for a, b in zip(field, way, strict=True))
    weighted = at._replace(weights=at.weights * parallel)
    return ROTATION * TECU * 1e-9 * electron_content(densities, weighted)


def range_delay(TEC: Floats, frequency: Floats) -> Floats:
    """Give the group delay in m, from TECU and MHz. The phase is advanced by as much."""
    return DELAY * TECU * TEC / np.square(1e6 * frequency)


def faraday_rotation(measure: Floats, frequency: Floats) -> Floats:
    """Give the angle in degrees."""
    return np.degrees(measure * np.square(LIGHT / frequency))
