"""Geodetic latitude and height on the WGS 84 ellipsoid."""

import numpy as np

from .arrays import Floats, cos_latitude

EQUATORIAL_RADIUS = 6378.137  # km
FLATTENING = 1 / 298.257223563
ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING)


def geodetic(from_axis: Floats, z: Floats) -> tuple[Floats, Floats]:
    """Compute latitude in degrees and height in km, from km off the Earth's axis and along it."""
    lat = np.arctan2(z, from_axis * (1 - ECCENTRICITY_SQUARED))
    for _ in range(4):  # each turn gains more than two digits
        normal = EQUATORIAL_RADIUS / np.sqrt(1 - ECCENTRICITY_SQUARED * np.sin(lat) ** 2)
        lat = np.arctan2(z + ECCENTRICITY_SQUARED * normal * np.sin(lat), from_axis)
    surface = EQUATORIAL_RADIUS * np.sqrt(1 - ECCENTRICITY_SQUARED * np.sin(lat) ** 2)
    return np.degrees(lat), from_axis * np.cos(lat) + z * np.sin(lat) - surface


def height_at_radius(radius: Floats, geodetic_lat: Floats) -> Floats:
    """Compute the height in km of a point whose distance from the Earth's centre is known."""
    sine, cosine = np.sin(np.radians(geodetic_lat)), np.cos(np.radians(geodetic_lat))
    root = np.sqrt(1 - ECCENTRICITY_SQUARED * sine**2)
    miss = EQUATORIAL_RADIUS * ECCENTRICITY_SQUARED * sine * cosine / root  # of the normal
    return np.sqrt(radius**2 - miss**2) - EQUATORIAL_RADIUS * root


def cylindrical(lat: Floats, height: Floats) -> tuple[Floats, Floats]:
    """Compute the km off the Earth's axis and along it, from a geodetic latitude and height."""
    sine = np.sin(np.radians(lat))
    normal = EQUATORIAL_RADIUS / np.sqrt(1 - ECCENTRICITY_SQUARED * sine**2)
    return (normal + height) * cos_latitude(lat), (
        normal * (1 - ECCENTRICITY_SQUARED) + height
    ) * sine
