"""The joined profile from the E peak to the F2 peak: three layers on ITU-R P.1239's values.

The shapes are this project's own. The layers are joined by a smooth maximum and not by a sum, so
each peak keeps its own critical frequency, and an ionogram has its cusp there.
"""

from typing import NamedTuple

import numpy as np

from . import f1_layer, nequick
from .arrays import Floats, smooth_step
from .f2_layer import peak_density

HM_E = 110.0  # km
E_BY_NIGHT = 12.0  # km above the E peak; with a deeper valley, the density would jump at dawn
DAY_ZENITHS = 70.0, 95.0  # degrees; the day's features fade between them
LOWEST_SUN = 85.0  # degrees of zenith angle, at which eq. 19 for foF1 is clamped
F1_LIMIT, F1_CLEARANCE = 0.92, 40.0  # of foF2; km below hmF2

# The most that the F layers may have at the E peak, as a share of NmE, by night and by day.
TAIL_BY_NIGHT, TAIL_BY_DAY = 0.15, 0.9

# These five, and USUAL, were chosen with the observations that docs/height-models.md names.
F1_HEIGHT, F1_RISE = 183.0, 0.15  # km under an overhead Sun; km for each degree of zenith angle
F1_THICKNESS = 27.0  # km, below its peak
E_BY_DAY = 45.0  # km, the thickness above the E peak
SQUARINGS = 3  # the smooth maximum adds the layers' eighth powers
LEAST_SHARE = 2e-4  # of NmF2; the power of a smaller one would be a slow, subnormal number


class Thickness(NamedTuple):
    """How the F2 layer's thickness differs from NeQuick's."""

    extra_by_day: float  # a share of it, where the F1 layer is weak
    factor_by_night: float


USUAL, UNDER_SHUBINS_PEAK = Thickness(0.6, 1.0), Thickness(0.45, 0.75)


class Bottomside(NamedTuple):
    """Heights and the thickness are in km. F1 and E are the powers of their shares of NmF2."""

    hmF2: Floats
    NmF2: Floats
    thickness: Floats
    hmF1: Floats
    F1: Floats
    E: Floats
    day: Floats  # 1 by day and 0 by night
    cut: Floats  # the logarithm of the factor by which the F layers are lowered at the E peak


def epstein(x: Floats) -> Floats:
    """Compute 4 eˣ / (1 + eˣ)². The limit on x keeps it clear of subnormal numbers."""
    decay = np.exp(-np.minimum(np.abs(x), 30))
    return 4 * decay / np.square(1 + decay)


def _power(share: Floats) -> Floats:
    power = np.maximum(share, LEAST_SHARE)
    for _ in range(SQUARINGS):
        power = np.square(power)
    return power


def _root(power: Floats) -> Floats:
    for _ in range(SQUARINGS):
        power = np.sqrt(power)
    return power


def daylight(zenith: Floats) -> Floats:
    return 1 - smooth_step(zenith, *DAY_ZENITHS)


def bottomside(
    foF2: Floats,
    M3000F2: Floats,
    foE: Floats,
    hmF2: Floats,
    R12: Floats,
    geomagnetic_lat: Floats,
    zenith: Floats,
    shape: Thickness = USUAL,
) -> Bottomside:
    day = daylight(zenith)
    highest = np.maximum(hmF2 - F1_CLEARANCE, (hmF2 + HM_E) / 2)
    hmF1 = np.minimum(F1_HEIGHT + F1_RISE * zenith, highest)
    foF1 = f1_layer.frequency(R12, geomagnetic_lat, np.minimum(zenith, LOWEST_SUN))
    share = _power(np.minimum(np.square(foF1 / foF2), 4))
    share /= 1 + share / F1_LIMIT**2 ** (SQUARINGS + 1)  # a smooth limit
    share = _root(share)
    thickness = nequick.bottom_thickness(foF2, M3000F2) * (
        (1 + shape.extra_by_day * day * (1 - share**2))
        * (1 - (1 - shape.factor_by_night) * (1 - day))
    )
    F1 = _power(day * share)
    found = Bottomside(
        hmF2, peak_density(foF2), thickness, hmF1, F1, F1, day, np.zeros((), np.float32)
    )
    E_peak, E_share = np.asarray(HM_E, np.float32), np.square(foE / foF2)
    # A thick F2 layer would otherwise bury the weak E layer of the night, and the valley above it.
    allowed = E_share * (TAIL_BY_NIGHT + day * (TAIL_BY_DAY - TAIL_BY_NIGHT))
    tails = _root(np.add(*_F_layers(found, E_peak)))
    found = found._replace(cut=np.maximum(np.log(tails / np.maximum(allowed, 2 * LEAST_SHARE)), 0))
    F2_tail, F1_tail = _F_layers(found, E_peak)
    # The E layer's amplitude is what brings the others up to its peak.
    lacking = (_power(E_share) - F2_tail) / np.maximum(1 - F2_tail, 1e-6)
    return found._replace(E=np.maximum(lacking - F1_tail, 0))


def _F_layers(p: Bottomside, height: Floats) -> tuple[Floats, Floats]:
    """Give the powers of F2 and F1. By day, both fall off below the F1 peak as that layer does."""
    F1_shape = epstein(np.maximum(p.hmF1 - height, 0) / F1_THICKNESS)
    F2 = epstein((p.hmF2 - height) / p.thickness) * (1 - p.day * (1 - F1_shape))
    if p.cut.any():
        depth = np.clip((p.hmF2 - height) / (p.hmF2 - HM_E), 0, 1)
        lowering = np.exp(-p.cut * np.square(np.square(depth)))
        F2, F1_shape = F2 * lowering, F1_shape * lowering
    return _power(F2), p.F1 * _power(F1_shape)


def density(p: Bottomside, height: Floats) -> Floats:
    """Compute Ne in m⁻³, from HM_E up to hmF2. Above its peak, the F1 layer is a flat ledge."""
    F2, F1 = _F_layers(p, height)
    E = p.E * _power(epstein((height - HM_E) / (E_BY_NIGHT + p.day * (E_BY_DAY - E_BY_NIGHT))))
    return p.NmF2 * _root(F2 + (1 - F2) * (F1 + E))
