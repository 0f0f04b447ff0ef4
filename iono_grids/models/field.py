"""The geomagnetic field of epoch 1960 (P.1239 §2, eq. 4 to 11)."""

import math
from typing import NamedTuple

import numpy as np
from numpy.polynomial import Legendre, Polynomial

from .arrays import Floats, cos_latitude, harmonics, powers

EARTH_RADIUS = 6371.2  # km, eq. 8
MAP_HEIGHT = 300.0  # km: the maps take the dip here
DEGREE = 6


class FieldModel(NamedTuple):
    """Fx, Fy and Fz as polynomials, indexed (component, n − 1, m, cos or sin mθ, power of cos φ).

    Fz carries a further factor sinᵐ φ. Fx and Fy carry sinᵐ⁻¹ φ, or sin φ where m is 0.
    Eq. 6b's division by sin φ is thereby done on paper, and the poles need no special case.
    """

    terms: Floats

    @classmethod
    def from_gauss(cls, g: Floats, h: Floats) -> "FieldModel":
        """Expand Gauss-normalised coefficients indexed (n, m), in gauss."""
        terms = np.zeros((3, DEGREE, DEGREE + 1, 2, DEGREE + 1))
        cos = Polynomial([0, 1])
        for n in range(1, DEGREE + 1):
            for m in range(n + 1):
                series = Legendre.basis(n).convert(kind=Polynomial).deriv(m)
                series = series / series.coef[-1]  # the bracket of eq. 7
                slope = series.deriv()
                x = m * cos * series - (1 - cos**2) * slope if m else -slope  # eq. 6a
                components = [
                    (x, (g[n, m], h[n, m])),  # eq. 5a
                    (m * series, (-h[n, m], g[n, m])),  # eq. 5b, 6b
                    (-(n + 1) * series, (g[n, m], h[n, m])),  # eq. 5c, 6c
                ]
                for component, (polynomial, pair) in enumerate(components):
                    coefficients = polynomial.coef
                    terms[component, n - 1, m, :, : coefficients.size] = np.outer(
                        pair, coefficients
                    )
        return cls(terms)


class Induction(NamedTuple):
    """The field's components in gauss."""

    north: Floats
    east: Floats
    down: Floats


def _sum_orders(terms: Floats, lat: Floats, lon: Floats) -> Floats:
    """Sum terms (component, m, cos or sin, power) over the last three, at each position."""
    lat, lon = (np.array(angle, ndmin=max(np.ndim(lat), np.ndim(lon))) for angle in (lat, lon))
    terms = terms.astype(np.result_type(lat, np.float32), copy=False)  # float32 along a ray
    by_order = np.tensordot(terms, powers(np.sin(np.radians(lat)), DEGREE + 1), 1)
    sin_colatitude = powers(cos_latitude(lat), DEGREE + 1)
    by_order[:2, 0] *= sin_colatitude[1]
    by_order[:2, 1:] *= sin_colatitude[:-1, None]
    by_order[2] *= sin_colatitude[:, None]
    theta = np.radians(lon)
    waves = harmonics(np.cos(theta), np.sin(theta), DEGREE + 1)
    return np.asarray(np.einsum("cmw...,mw...->c...", by_order, waves))


def induction(model: FieldModel, height: Floats, lat: Floats, lon: Floats) -> Induction:
    """Fx, Fy and Fz (eq. 5 to 8)."""
    ratio = EARTH_RADIUS / (EARTH_RADIUS + np.asarray(height))
    scales = powers(ratio, DEGREE + 3)[3:]  # R^(n + 2)
    if ratio.size == 1:
        terms = np.tensordot(scales.ravel(), model.terms, (0, 1))
        return Induction(*_sum_orders(terms, lat, lon))
    by_degree = [_sum_orders(model.terms[:, n], lat, lon) for n in range(DEGREE)]
    return Induction(
        *(
            np.asarray(sum(scales[n] * by_degree[n][component] for n in range(DEGREE)))
            for component in range(3)
        )
    )


def dip(field: Induction) -> Floats:
    """Magnetic dip in degrees, positive downwards (eq. 10)."""
    return np.degrees(np.arctan2(field.down, np.sqrt(field.north**2 + field.east**2)))


def gyrofrequency(field: Induction) -> Floats:
    """Electron gyrofrequency in MHz (eq. 9 and 11)."""
    return 2.8 * np.sqrt(field.north**2 + field.east**2 + field.down**2)


def sin_modip(model: FieldModel, lat: Floats, lon: Floats) -> Floats:
    """sin X, where tan X = I / √cos λ and I is the dip at 300 km in radians (eq. 4)."""
    inclination = np.radians(dip(induction(model, np.asarray(MAP_HEIGHT), lat, lon)))
    return inclination / np.sqrt(inclination**2 + cos_latitude(lat))


def modip(sin_X: Floats) -> Floats:
    """Modified dip X in degrees."""
    return np.degrees(np.arcsin(sin_X))


def dipole_latitude(lat: Floats, lon: Floats) -> Floats:
    """Degrees north of the equator of P.1239 §5's dipole."""
    pole_lat, pole_lon = math.radians(78.3), -69.0
    towards_pole = cos_latitude(lat) * np.cos(np.radians(lon - pole_lon))
    sine = math.sin(pole_lat) * np.sin(np.radians(lat)) + math.cos(pole_lat) * towards_pole
    return np.degrees(np.arcsin(np.clip(sine, -1, 1)))


def geomagnetic_latitude(lat: Floats, lon: Floats) -> Floats:
    """The same, positive in both hemispheres."""
    return np.abs(dipole_latitude(lat, lon))
