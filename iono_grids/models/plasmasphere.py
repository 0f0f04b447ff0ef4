"""GOST R 25645.158-94's equatorial density, carried along the lines of a dipole field.

The rise towards a line's feet is that of Ozhogin et al. (2012), as IRI has it. Beyond the
plasmapause, the trough of Sheeley et al. (2001) is added to the polar cap of Persoon et al. (1983).
"""

import math
from typing import NamedTuple

import numpy as np

from . import field, gost158
from .arrays import Floats, cos_latitude

PLASMAPAUSE_L = 5.0
LARGEST_L = 2 * PLASMAPAUSE_L  # a millionth is left here, and eq. 9 need go no further
TROUGH_AT_L3 = 124e6  # m⁻³; it falls as the fourth power of L
CAP_EXPONENT = -3.85  # of the distance from the Earth's centre
# m⁻³ at one Earth radius. The law passes midway, in the logarithm, between two published medians.
CAP_DENSITY = math.sqrt(35e6 * 1.0e6 / (2.1 * 4.66) ** CAP_EXPONENT)
LARGEST_STRETCH = 1000.0  # of L over the distance, which is infinite at the poles
NEAREST_FOOT = 0.98  # of the way to a line's foot, where the formula grows without bound


class Plasmasphere(NamedTuple):
    """The equator's column, and the dipole latitude λ in radians with 1 / cos² λ."""

    column: gost158.Column
    latitude: Floats
    stretch: Floats


def latitude(annex: gost158.AnnexA, lat: Floats, lon: Floats) -> Floats:
    """Dipole latitude in degrees, shifted to be zero on Annex А's equator.

    The shift dies away towards the poles, so that each has one value.
    """
    equator = gost158.equator_latitude(annex, lon).astype(np.result_type(lon, np.float32))
    shift = field.dipole_latitude(equator, lon) * cos_latitude(lat) / cos_latitude(equator)
    return field.dipole_latitude(lat, lon) - shift


def plasmasphere(column: gost158.Column, latitude: Floats) -> Plasmasphere:
    angle = np.radians(np.abs(latitude)).astype(np.float32)
    single = gost158.Column(*(np.asarray(part, np.float32) for part in column))
    return Plasmasphere(single, angle, 1 / np.maximum(np.cos(angle) ** 2, 1 / LARGEST_STRETCH))


def _shell(p: Plasmasphere, height: Floats) -> Floats:
    """McIlwain's L."""
    return (1 + height / gost158.EARTH_RADIUS) * p.stretch


def _inside(L: Floats) -> Floats:
    return 1 / (1 + np.exp(20 * np.log(np.minimum(L, 4 * LARGEST_L) / PLASMAPAUSE_L)))


def inside(p: Plasmasphere, height: Floats) -> Floats:
    """1 within the plasmapause and 0 beyond it."""
    return _inside(_shell(p, height))


def density(p: Plasmasphere, height: Floats) -> Floats:
    """Ne in m⁻³, from 1,000 km up."""
    shell = _shell(p, height)
    L = np.minimum(shell, LARGEST_L)
    foot = np.arccos(1 / np.sqrt(L))  # λ₀
    along = np.cos(np.pi / 2 * np.minimum(1.01 * p.latitude / foot, NEAREST_FOOT))
    top = gost158.density(p.column, (L - 1) * gost158.EARTH_RADIUS)
    within, trough = _inside(shell), TROUGH_AT_L3 * np.square(np.square(3 / shell))
    cap = CAP_DENSITY * (1 + height / gost158.EARTH_RADIUS) ** CAP_EXPONENT
    on_line = (within * top + (1 - within) * trough) * np.exp(-0.75 * np.log(along))
    return on_line + (1 - within) * cap
