"""Any straight ray, as one or two legs that rise from its lowest point. Lengths are in km."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from .arrays import Floats, cos_latitude
from .field import EARTH_RADIUS
from .great_circle import Vector, angles, dot, frame, unit_vector

ROUNDING = 1e-6  # km; a ray may pass this far below the ground, and a shorter leg is none
FARTHEST = 1e12  # km; a source beyond it lies in the same direction


class Fineness(NamedTuple):
    """How many times the usual nodes a leg takes, up to 1,000 km and above."""

    low: int = 1
    high: int = 1


# The usual nodes suit a leg that covers these heights. Without the whole F layer, the result
# depends on parts of the profile that they resolve only roughly.
WHOLE_LAYER = 100.0, 1000.0
USUAL, FINEST = Fineness(), Fineness(6, 6)
IN_THE_D_REGION, ABOVE_THE_LAYER, IN_THE_PLASMASPHERE = (
    Fineness(30),
    Fineness(1, 3),
    Fineness(1, 10),
)
LAYER_HEIGHTS = 250.0, 500.0  # a leg that reaches in between them has a large part of the F layer


class Leg(NamedTuple):
    lat: Floats
    lon: Floats
    bottom: Any
    elevation: Floats  # degrees, from 0 to 90
    azimuth: Floats
    top: Any
    travel: int  # 1 if the wave travels up the leg, and -1 if down
    fineness: Fineness = USUAL
    has_track: bool = True  # or else the maps are read at every node


class Line(NamedTuple):
    legs: list[tuple[Any, Leg]]  # each with the points that have it
    meets_ground: Any


def is_whole(bottom: Any, top: Any) -> Any:
    return np.logical_and(bottom <= WHOLE_LAYER[0], top >= WHOLE_LAYER[1])


def heading(lat: Floats, lon: Floats, elevation: Floats, azimuth: Floats) -> Vector:
    """Give a direction as an Earth-fixed unit vector."""
    level, turn = cos_latitude(elevation), np.radians(azimuth)
    parts = np.sin(np.radians(elevation)), level * np.cos(turn), level * np.sin(turn)
    x, y, z = (dot(parts, axis) for axis in zip(*frame(lat, lon), strict=True))
    return x, y, z


def _classed(has: Any, leg: Leg) -> Iterator[tuple[Any, Leg]]:
    """Each point's own heights choose its nodes, so its value does not depend on its neighbours."""
    bottom, top = np.broadcast_arrays(leg.bottom, leg.top)
    classes = {
        IN_THE_D_REGION: top < WHOLE_LAYER[0],
        FINEST: (top >= WHOLE_LAYER[0]) & (top < LAYER_HEIGHTS[0]),
        USUAL: (top >= LAYER_HEIGHTS[0]) & (bottom <= LAYER_HEIGHTS[1]),
        ABOVE_THE_LAYER: (bottom > LAYER_HEIGHTS[1]) & (bottom <= WHOLE_LAYER[1]),
        IN_THE_PLASMASPHERE: bottom > WHOLE_LAYER[1],
    }
    return ((has & own, leg._replace(fineness=fineness)) for fineness, own in classes.items())


def _from_lowest(start: Any, way: Any, length: Any, near: Any, far: Any) -> Line:
    """The ray leaves the receiver along `way`. `near` and `far` are the heights of its ends."""
    descent = np.clip(-dot(start, way), 0, length)
    x, y, z = (a + descent * b for a, b in zip(start, way, strict=True))
    lat, lon = angles((x, y, z))
    lowest = np.sqrt(x * x + y * y + z * z) - EARTH_RADIUS
    up, north, east = (dot(way, axis) for axis in frame(lat, lon))
    elevation = np.degrees(np.arctan2(np.abs(up), np.hypot(north, east)))
    azimuth = np.degrees(np.arctan2(east, north))
    has_near, has_far = descent > ROUNDING, length - descent > ROUNDING
    meets_ground = has_near & has_far & (lowest < -ROUNDING)
    # An end's own height is exact, which matters at the limit of a class.
    lowest = np.where(has_near & has_far, lowest, np.where(has_near, far, near))
    outward = Leg(lat, lon, lowest, elevation, azimuth, far, -1)
    inward = Leg(lat, lon, lowest, elevation, azimuth + 180, near, 1)
    legs = [
        *_classed(has_far & ~meets_ground, outward),
        *_classed(has_near & ~meets_ground, inward),
    ]
    return Line(legs, meets_ground)


def _point(lat: Floats, lon: Floats, height: Any) -> list[Floats]:
    return [(EARTH_RADIUS + height) * part for part in unit_vector(lat, lon)]


def between(
    lat: Floats, lon: Floats, bottom: Any, tx_lat: Floats, tx_lon: Floats, tx_height: Any
) -> Line:
    start, end = _point(lat, lon, bottom), _point(tx_lat, tx_lon, np.minimum(tx_height, FARTHEST))
    step = [b - a for a, b in zip(start, end, strict=True)]
    length = np.sqrt(dot(step, step))
    way = [part / np.maximum(length, ROUNDING) for part in step]
    return _from_lowest(start, way, length, bottom, tx_height)


def by_direction(
    elevation: Floats, azimuth: Floats, lat: Floats, lon: Floats, bottom: Any, top: Any
) -> Line:
    """A ray that looks down passes its lowest point, and then rises to `top`."""
    rises, whole = elevation >= 0, is_whole(bottom, top)
    leg = Leg(lat, lon, bottom, np.maximum(elevation, 0), azimuth, top, -1)
    legs = [(rises & whole, leg), (rises & ~whole, leg._replace(fineness=FINEST))]
    if rises.all():
        return Line(legs, False)
    way = heading(lat, lon, elevation, azimuth)
    down = _from_lowest(_point(lat, lon, bottom), way, np.inf, bottom, top)
    return Line(legs + [(has & ~rises, own) for has, own in down.legs], down.meets_ground & ~rises)


def _of_leg(of_leg: Any, has: Any, leg: Leg) -> Floats:
    """The few rays that give NaN with a track are computed again without one."""
    found = of_leg(has, leg=leg)
    if not (is_rough := np.isnan(found)).any():
        return found
    return np.where(is_rough, of_leg(is_rough, leg=leg._replace(has_track=False)), found)


def summed(of_leg: Any, line: Line) -> Floats:
    """`of_leg` gives a leg's value at the points that have it, and 0 at the others."""
    parts = (_of_leg(of_leg, has, leg) for has, leg in line.legs if has.any())
    return np.where(line.meets_ground, np.nan, sum(parts))
