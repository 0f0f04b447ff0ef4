"""The International Geomagnetic Reference Field.

The field's Earth-fixed components are themselves series of solid harmonics, one degree higher
than the potential's. So one sum gives all three, and the poles need no special case.
"""

import math
from typing import NamedTuple

import numpy as np

from . import geodesy, spherical
from .arrays import Floats, cos_latitude, held, powers

RADIUS = 6371.2  # km
Vector = tuple[Floats, Floats, Floats]


def _gradient(n: int, m: int, c: Floats, s: Floats) -> list[tuple[int, int, Floats]]:
    """List (component, signed order, coefficient) of the gradient of one unnormalised term."""
    z = [(2, m, -(n - m + 1) * c), (2, -m, -(n - m + 1) * s * (m > 0))]
    if m == 0:
        return [*z, (0, 1, -c), (1, -1, -c)]
    k, is_wave = (n - m + 2) * (n - m + 1) / 2, m > 1
    higher = [(0, m + 1, -c / 2), (0, -m - 1, -s / 2), (1, -m - 1, -c / 2), (1, m + 1, s / 2)]
    lower = [(0, m - 1, k * c), (1, m - 1, k * s)]
    return [*z, *higher, *lower, (0, 1 - m, k * s * is_wave), (1, 1 - m, -k * c * is_wave)]


def _schmidt(n: int, m: int) -> float:
    return math.sqrt((2 - (m == 0)) * math.factorial(n - m) / math.factorial(n + m))


class Model(NamedTuple):
    epochs: Floats
    series: Floats  # nT, as (epoch, x y z, harmonic)

    @classmethod
    def from_gauss(cls, epochs: Floats, g: Floats, h: Floats) -> "Model":
        """Take Schmidt semi-normalised coefficients, indexed (epoch, n, m)."""
        degree = g.shape[1] - 1
        series = np.zeros((epochs.size, 3, (degree + 2) ** 2))
        for n in range(1, degree + 1):
            for m in range(n + 1):
                c, s = (_schmidt(n, m) * own[:, n, m] for own in (g, h))
                for component, order, value in _gradient(n, m, c, s):
                    norm = (-1) ** order * math.sqrt(2 * n + 3) * _schmidt(n + 1, abs(order))
                    series[:, component, (n + 1) * (n + 2) + order] -= value / norm
        return cls(epochs, spherical.from_usual_order(series))


def earth_fixed(model: Model, year: Floats, radius: Floats, lat: Floats, lon: Floats) -> Vector:
    """Compute the field in nT at a geocentric latitude. Outside the epochs, the nearest holds."""
    low, _, fraction = held(model.epochs, year)
    parts = np.broadcast_arrays(low, fraction.astype(np.float32), RADIUS / radius, lat, lon)
    low, fraction, ratio, lat, lon = (part.ravel() for part in parts)
    degree, found = spherical.degree_of(model.series), np.empty((3, low.size), np.float32)
    for epoch, tile in spherical.groups(low):
        falloff = powers(ratio[tile].astype(np.float32), degree + 2)[1:]
        basis = spherical.basis(degree, lat[tile], lon[tile], falloff)
        sides = model.series[epoch : epoch + 2].reshape(-1, len(basis)) @ basis
        found[:, tile] = sides[:3] + fraction[tile] * (sides[-3:] - sides[:3])
    x, y, z = found.reshape(3, *parts[0].shape)
    return x, y, z


def induction(model: Model, year: Floats, height: Floats, lat: Floats, lon: Floats) -> Vector:
    """Compute the northward, eastward and downward field in nT at a geodetic position."""
    from_axis, along_axis = geodesy.cylindrical(lat, height)
    geocentric = np.degrees(np.arctan2(along_axis, from_axis))
    x, y, z = earth_fixed(model, year, np.hypot(from_axis, along_axis), geocentric, lon)
    cos_lon, sin_lon = np.cos(np.radians(lon)), np.sin(np.radians(lon))
    outward, sin_lat, cos_lat = (
        x * cos_lon + y * sin_lon,
        np.sin(np.radians(lat)),
        cos_latitude(lat),
    )
    return (
        z * cos_lat - outward * sin_lat,
        y * cos_lon - x * sin_lon,
        -outward * cos_lat - z * sin_lat,
    )


def strength(field: Vector) -> Floats:
    return np.sqrt(field[0] ** 2 + field[1] ** 2 + field[2] ** 2)


def inclination(field: Vector) -> Floats:
    """Compute the angle in degrees below the horizontal."""
    return np.degrees(np.arctan2(field[2], np.hypot(field[0], field[1])))


def declination(field: Vector) -> Floats:
    """Compute the angle in degrees east of north. At a pole, north is as just short of it."""
    return np.degrees(np.arctan2(field[1], field[0]))
