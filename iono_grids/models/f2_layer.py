"""The F2 layer: its medians (P.1239 §3.1), its deciles (§3.2) and what follows from them."""

import numpy as np

from .arrays import Bracket, Floats, exact, held, multilinear, periodic
from .calendar import months_around
from .numerical_map import NumericalMap, Sites, evaluate

DENSITY_PER_MHZ_SQUARED = 1.24e10  # m⁻³
DECILE_LATITUDES = np.arange(0.0, 91, 5)
# 0 is winter, 1 equinox and 2 summer; the south swaps winter and summer.
NORTHERN_SEASON = np.array([0, 0, 1, 1, 2, 2, 2, 2, 1, 1, 0, 0])


def median(
    series: NumericalMap, sites: Sites, month: Floats, R12: Floats, UT: Floats, r12_cap: float
) -> Floats:
    """foF2 or M(3000)F2: linear through R12 = 0 and 100, and constant above the cap."""
    return evaluate(series, sites, month, np.minimum(R12, r12_cap) / 100, UT)


def decile(
    factors: Floats, foF2: Floats, month: Floats, R12: Floats, local_time: Floats, lat: Floats
) -> Floats:
    """A decile of foF2 in MHz, from Table 2 or 3 indexed (season, activity, |lat|, hour)."""
    *months, fraction = months_around(month)
    low, high = (np.where(lat >= 0, NORTHERN_SEASON[m], 2 - NORTHERN_SEASON[m]) for m in months)
    activity = (R12 >= 50).astype(np.intp) + (R12 > 100)
    brackets = [
        Bracket(low, high, fraction),
        exact(activity),
        held(DECILE_LATITUDES, np.abs(lat)),
        periodic(np.arange(24.0), local_time, 24),
    ]
    return foF2 * multilinear(factors, brackets)


def MUF3000F2(foF2: Floats, M3000F2: Floats) -> Floats:
    """Basic maximum usable frequency of a 3,000 km hop, in MHz."""
    return foF2 * M3000F2


def peak_density(critical_frequency: Floats) -> Floats:
    """A layer's peak electron density in m⁻³, from its critical frequency in MHz."""
    return DENSITY_PER_MHZ_SQUARED * critical_frequency**2


def hmF2(foF2: Floats, M3000F2: Floats, foE: Floats) -> Floats:
    """Height of the F2 peak in km: Dudeney's formula as NeQuick G has it."""
    ratio = foF2 / foE
    # A smooth form of max(ratio, 1.75).
    ratio = 1.75 + (ratio - 1.75) * (1 + np.tanh(10 * (ratio - 1.75))) / 2
    correction = 0.253 / (ratio - 1.215) - 0.012
    squared = M3000F2**2
    shape = np.sqrt((0.0196 * squared + 1) / (1.2967 * squared - 1))
    return 1490 * M3000F2 * shape / (M3000F2 + correction) - 176
