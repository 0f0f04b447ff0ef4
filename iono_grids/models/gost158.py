"""GOST R 25645.158-94: electron density over the geomagnetic equator, 1,000 to 20,000 km."""

from typing import NamedTuple

import numpy as np

from .arrays import Floats, held, multilinear, periodic
from .sun import YEAR

EARTH_RADIUS = 6370.0  # km
BASE = 1000.0  # km
EQUATION_1_YEAR = 365.25  # days
JOIN = 6370.0  # km: eq. 8 holds up to here, and eq. 9 above


class AnnexA(NamedTuple):
    """The geomagnetic equator, in geographic degrees."""

    lon: Floats
    lat: Floats


class AnnexB(NamedTuple):
    """N(1000) in m⁻³ and H in km, each indexed (lon, W, day, local time), and those axes."""

    N1000: Floats
    H: Floats
    lon: Floats
    W: Floats
    day: Floats
    local_time: Floats


def equator_latitude(annex: AnnexA, lon: Floats) -> Floats:
    """Degrees north (§5.2)."""
    return np.asarray(np.interp(lon, annex.lon, annex.lat, period=360))


def outer_density(ND: Floats, W: Floats, local_time: Floats, height: Floats, lon: Floats) -> Floats:
    """N2 in m⁻³ (eq. 1 to 7 and 9)."""
    season = 2 * np.pi * (ND + 16) / EQUATION_1_YEAR
    A0 = (1 + 0.7 * np.cos(np.radians(lon + 70))) * (1 + np.cos(season))
    A1 = 1 - 0.1 * np.cos(np.pi * (local_time - 4) / 12)
    A2 = 1 + 0.2 * np.sqrt(W)
    A3 = 1 + 0.001 * W
    L = 1 + height / EARTH_RADIUS
    A = 1 - np.exp(-0.04 * L**4)
    B = 0.5 * A0 * A - 0.7 * L * np.exp(0.1 * A0 * A)
    return 3e9 * A1 * A2 * np.exp(A3 * B)


def _descent(height: Floats) -> Floats:
    """Eq. 8's exponent times H, in km."""
    return (BASE - height) / (1 + height / EARTH_RADIUS) ** 2


def density(
    annex: AnnexB,
    day: Floats,
    ND: Floats,
    R12: Floats,
    local_time: Floats,
    height: Floats,
    lon: Floats,
    continuous: bool,
) -> Floats:
    """N in m⁻³ (§5.3 and §7). `continuous` solves H so that eq. 8 meets eq. 9.

    ND is the day as eq. 1 counts it, in a year a quarter of a day longer.
    """
    W = np.clip(R12, annex.W[0], annex.W[-1])
    brackets = [
        periodic(annex.lon, lon, 360),
        held(annex.W, W),
        periodic(annex.day, day, YEAR),
        periodic(annex.local_time, local_time, 24),
    ]
    N1000 = multilinear(annex.N1000, brackets)
    if continuous:
        join = np.asarray(JOIN)
        H: Floats = _descent(join) / np.log(outer_density(ND, W, local_time, join, lon) / N1000)
    else:
        H = multilinear(annex.H, brackets)
    inner = N1000 * np.exp(_descent(height) / H)  # eq. 8
    return np.where(height <= JOIN, inner, outer_density(ND, W, local_time, height, lon))
