"""The great circle from a transmitter to a receiver, on the sphere of ITU-R P.533."""

from typing import Any, NamedTuple

import numpy as np

from .arrays import Floats, cos_latitude

RADIUS = 6371.009  # km
LEAST_SINE = 1e-9  # of the angle between two places that still define a direction; it is 6 mm
MOST_FOCUSING = 15.0  # dB
Vector = tuple[Floats, Floats, Floats]


class Path(NamedTuple):
    start: Vector  # the transmitter, as a unit vector
    heading: Vector  # the unit vector along the path there
    distance: Floats  # km
    azimuth: Floats  # degrees east of north


def unit_vector(lat: Floats, lon: Floats) -> Vector:
    angle, cosine = np.radians(lon), cos_latitude(lat)
    return cosine * np.cos(angle), cosine * np.sin(angle), np.sin(np.radians(lat))


def angles(vector: Any) -> tuple[Floats, Floats]:
    """Give the latitude and the longitude under an Earth-fixed vector."""
    x, y, z = vector
    return np.degrees(np.arctan2(z, np.hypot(x, y))), np.degrees(np.arctan2(y, x))


def frame(lat: Floats, lon: Floats) -> tuple[Any, Any, Any]:
    """Give the unit vectors up, north and east."""
    up, cos_lon, sin_lon = unit_vector(lat, lon), np.cos(np.radians(lon)), np.sin(np.radians(lon))
    return up, (-up[2] * cos_lon, -up[2] * sin_lon, cos_latitude(lat)), (-sin_lon, cos_lon, 0.0)


def dot(one: Any, other: Any) -> Floats:
    return one[0] * other[0] + one[1] * other[1] + one[2] * other[2]


def path(tx_lat: Floats, tx_lon: Floats, lat: Floats, lon: Floats, long_path: Any) -> Path:
    """Find the path. Where the two ends coincide or are antipodal, it leaves due north.

    From pole to pole it follows the meridian of Greenwich. The long path leaves the opposite way.
    """
    (start, north, east), end = frame(tx_lat, tx_lon), unit_vector(lat, lon)
    angle = np.radians(tx_lon)
    northward, eastward = dot(end, north), dot(end, east)
    sine = np.hypot(northward, eastward)
    undefined = np.where(np.abs(tx_lat) == 90, np.where(tx_lat > 0, np.pi + angle, -angle), 0)
    azimuth = np.where(sine > LEAST_SINE, np.arctan2(eastward, northward), undefined)
    arc = np.arctan2(sine, dot(start, end))
    if np.any(long_path) or np.ndim(long_path):
        azimuth, arc = azimuth + np.pi * long_path, np.where(long_path, 2 * np.pi - arc, arc)
    x, y, z = (n * np.cos(azimuth) + e * np.sin(azimuth) for n, e in zip(north, east, strict=True))
    return Path(start, (x, y, z), RADIUS * arc, np.round(np.degrees(azimuth), 9) % 360)


def direction(p: Path, distance: Floats | float) -> Vector:
    """Give the unit vector to the point at a distance in km along the path."""
    cosine, sine = np.cos(distance / RADIUS), np.sin(distance / RADIUS)
    x, y, z = (a * cosine + b * sine for a, b in zip(p.start, p.heading, strict=True))
    return x, y, z


def position(p: Path, distance: Floats | float) -> tuple[Floats, Floats]:
    """Give the latitude and the longitude at a distance in km along the path, as float32."""
    lat, lon = angles(direction(p, distance))
    return lat.astype(np.float32), lon.astype(np.float32)


def focusing(distance: Floats) -> Floats:
    """Compute the gain in dB as the rays converge towards the antipode."""
    spread = np.abs(np.sinc(distance / (np.pi * RADIUS)))  # |sin x| / x
    return -10 * np.log10(np.maximum(spread, 10 ** (-MOST_FOCUSING / 10)))
