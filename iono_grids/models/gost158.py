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


class Column(NamedTuple):
    """What eq. 8 and 9 need beside the height. N1000 and `amplitude` are in m⁻³, and H in km."""

    N1000: Floats
    H: Floats
    amplitude: Floats
    A0: Floats
    A3: Floats


def _outer_density(column: Column, height: Floats) -> Floats:
    """N2 in m⁻³ (eq. 5 to 7 and 9)."""
    L = 1 + height / EARTH_RADIUS
    A0_A = column.A0 * (1 - np.exp(-0.04 * np.square(L * L)))
    B = 0.5 * A0_A - 0.7 * L * np.exp(0.1 * A0_A)
    return column.amplitude * np.exp(column.A3 * B)


def _descent(height: Floats) -> Floats:
    """Eq. 8's exponent times H, in km."""
    return (BASE - height) / (1 + height / EARTH_RADIUS) ** 2


def column(
    annex: AnnexB,
    day: Floats,
    ND: Floats,
    R12: Floats,
    local_time: Floats,
    lon: Floats,
    continuous: bool,
) -> Column:
    """§5.3 and eq. 1 to 4. `continuous` solves H so that eq. 8 meets eq. 9.

    ND is the day as eq. 1 counts it, in a year a quarter of a day longer.
    """
    W = np.clip(R12, annex.W[0], annex.W[-1])
    brackets = [
        periodic(annex.lon, lon, 360),
        held(annex.W, W),
        periodic(annex.day, day, YEAR),
        periodic(annex.local_time, local_time, 24),
    ]
    single = np.result_type(local_time, np.float32)  # float32 along a ray
    brackets = [bracket._replace(fraction=bracket.fraction.astype(single)) for bracket in brackets]
    season = 2 * np.pi * (ND + 16) / EQUATION_1_YEAR
    A0 = (1 + 0.7 * np.cos(np.radians(lon + 70))) * (1 + np.cos(season))
    A1 = 1 - 0.1 * np.cos(np.pi * (local_time - 4) / 12)
    A2 = 1 + 0.2 * np.sqrt(W)
    join = np.asarray(JOIN, single)
    found = Column(
        multilinear(annex.N1000.astype(single), brackets), join, 3e9 * A1 * A2, A0, 1 + 0.001 * W
    )
    if continuous:
        return found._replace(H=_descent(join) / np.log(_outer_density(found, join) / found.N1000))
    return found._replace(H=multilinear(annex.H, brackets))


def density(column: Column, height: Floats) -> Floats:
    """N in m⁻³ (§7)."""
    inner = column.N1000 * np.exp(_descent(height) / column.H)  # eq. 8
    return np.where(height <= JOIN, inner, _outer_density(column, height))
