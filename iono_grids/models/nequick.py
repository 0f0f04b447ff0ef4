"""The NeQuick G profile, anchored on given foF2, M(3000)F2 and foE.

The equations are those of the European Commission's Ionospheric Correction Algorithm for Galileo
Single Frequency Users (2016). Densities inside this file are in its unit, 10¹¹ m⁻³.
"""

from typing import Any, NamedTuple

import numpy as np

from .arrays import Floats, Ints, unit_quadrature
from .calendar import months_around
from .f2_layer import peak_density

UNIT = 1e11  # m⁻³
TECU = 1e16  # m⁻²
LOWEST, HIGHEST = 60.0, 20000.0  # km
CHAPMAN_TOP = 100.0  # km
HM_E = 120.0  # km
B_E_BOTTOM = 5.0  # km


class Profile(NamedTuple):
    """Peak heights and thicknesses in km, and the Epstein layers' amplitudes."""

    hmF2: Floats
    hmF1: Floats
    B2_bottom: Floats
    B1_top: Floats
    B1_bottom: Floats
    BE_top: Floats
    H0: Floats
    A_F2: Floats
    A_F1: Floats
    A_E: Floats


def join(above: Any, below: Any, steepness: float, x: Floats) -> Floats:
    """Pass smoothly from `below` to `above` as x rises through zero."""
    return np.asarray(below + (above - below) * (1 + np.tanh(steepness * x / 2)) / 2)


def _epstein(argument: Floats) -> Floats:
    """eˣ / (1 + eˣ)². The limit on x keeps float32 clear of slow subnormal numbers."""
    decay = np.exp(-np.minimum(np.abs(argument), 60))
    return decay / (1 + decay) ** 2


def foF1(foF2: Floats, foE: Floats) -> Floats:
    """NeQuick's own F1 frequency in MHz: 1.4 foE by day, 15 % less when close to foF2."""
    frequency = join(1.4 * foE, 0, 1000, foE - 2)
    frequency = join(0, frequency, 1000, foE - frequency)
    return join(frequency, 0.85 * frequency, 60, 0.85 * foF2 - frequency)


def _topside_thickness(
    month: Floats, R12: Floats, NmF2: Floats, hmF2: Floats, B2_bottom: Floats
) -> Floats:
    april_to_september = 6.705 - 0.014 * R12 - 0.008 * hmF2
    october_to_march = -7.77 + 0.097 * (hmF2 / B2_bottom) ** 2 + 0.153 * NmF2
    low, high, fraction = months_around(month)

    def in_month(index: Ints) -> Floats:
        k = np.where((index >= 3) & (index <= 8), april_to_september, october_to_march)
        k = join(k, 2, 1, k - 2)
        k = join(8, k, 1, k - 8)
        x = (k * B2_bottom - 150) / 100
        return k * B2_bottom / ((0.041163 * x - 0.183981) * x + 1.424472)

    H0 = in_month(low)
    return H0 + fraction * (in_month(high) - H0) if fraction.any() else H0


def bottom_thickness(foF2: Floats, M3000F2: Floats) -> Floats:
    """B2bot in km."""
    peak_gradient = 0.01 * np.exp(-3.467 + 0.857 * np.log(foF2**2) + 2.02 * np.log(M3000F2))
    return 0.385 * peak_density(foF2) / UNIT / peak_gradient


def profile(
    month: Floats, R12: Floats, foF2: Floats, M3000F2: Floats, foE: Floats, hmF2: Floats
) -> Profile:
    """The profile's parameters. R12 stands for the effective sunspot number."""
    frequency_F1, B2_bottom = foF1(foF2, foE), bottom_thickness(foF2, M3000F2)
    H0 = _topside_thickness(month, R12, peak_density(foF2) / UNIT, hmF2, B2_bottom)
    return layers(foF2, frequency_F1, foE, hmF2, B2_bottom, H0, F1_share=frequency_F1 >= 0.5)


def layers(
    foF2: Floats,
    foF1: Floats,
    foE: Floats,
    hmF2: Floats,
    B2_bottom: Floats,
    H0: Floats,
    F1_share: Any,
) -> Profile:
    """`F1_share` is 1 where there is an F1 layer, and 0 where there is none."""
    NmF2, NmF1, NmE = (peak_density(f) / UNIT for f in (foF2, foF1, foE))
    hmF1 = (hmF2 + HM_E) / 2
    B1_bottom = 0.5 * (hmF1 - HM_E)
    BE_top = np.maximum(B1_bottom, 7)

    # The F1 and E amplitudes are what is left of each peak after the other layers' tails.
    A_F2 = 4 * NmF2
    left_at_F1 = NmF1 - A_F2 * _epstein((hmF1 - hmF2) / B2_bottom)
    left_at_E = NmE - A_F2 * _epstein((HM_E - hmF2) / B2_bottom)
    E_at_F1, F1_at_E = _epstein((hmF1 - HM_E) / BE_top), _epstein((HM_E - hmF1) / B1_bottom)
    A_E = 4 * NmE
    for _ in range(5):
        A_F1 = 4 * (left_at_F1 - A_E * E_at_F1)
        A_F1 = F1_share * join(A_F1, 0.8 * NmF1, 1, A_F1 - 0.8 * NmF1)
        A_E = 4 * (left_at_E - A_F1 * F1_at_E)
    A_E = join(A_E, 0.05, 60, A_E - 0.005)

    parts = (hmF2, hmF1, B2_bottom, 0.3 * (hmF2 - hmF1), B1_bottom, BE_top, H0, A_F2, A_F1, A_E)
    return Profile(*(np.asarray(part, np.float32) for part in parts))


def bottomside(p: Profile, height: Floats) -> Floats:
    h = np.maximum(height, CHAPMAN_TOP)
    fade = np.exp(10 / (1 + np.abs(h - p.hmF2)))  # takes E and F1 out of the F2 peak
    B_F1 = np.where(h > p.hmF1, p.B1_top, p.B1_bottom)
    B_E = np.where(h > HM_E, p.BE_top, B_E_BOTTOM)
    epsteins = [
        (p.A_F2, (h - p.hmF2) / p.B2_bottom, p.B2_bottom),
        (p.A_F1, (h - p.hmF1) / B_F1 * fade, B_F1),
        (p.A_E, (h - HM_E) / B_E * fade, B_E),
    ]
    shares = [amplitude * _epstein(argument) for amplitude, argument, _ in epsteins]
    total = shares[0] + shares[1] + shares[2]
    if not np.any(height < CHAPMAN_TOP):
        return total
    # Below 100 km a Chapman layer continues the value and the slope found there.
    slope = sum(
        -share * np.tanh(argument / 2) / thickness
        for share, (_, argument, thickness) in zip(shares, epsteins, strict=True)
    )
    z = np.minimum(height - CHAPMAN_TOP, 0) / 10
    return total * np.exp(1 - (1 - 10 * slope / total) * z - np.exp(-z))


def topside_argument(rise: Floats, H0: Floats) -> Floats:
    """Divide the height above the peak by a scale height that grows with it."""
    g, r = 0.125, 100
    rise = np.maximum(rise, 0)
    return rise / (H0 * (1 + r * g * rise / (r * H0 + g * rise)))


def topside(p: Profile, height: Floats) -> Floats:
    return p.A_F2 * _epstein(topside_argument(height - p.hmF2, p.H0))


def density(p: Profile, height: Floats) -> Floats:
    """Ne in m⁻³."""
    height = np.asarray(height, np.float32)
    below = height <= p.hmF2
    if not below.any():
        return UNIT * topside(p, height)
    under = np.maximum(bottomside(p, height), 0)
    return UNIT * (under if below.all() else np.where(below, under, topside(p, height)))


def total_electron_content(p: Profile) -> Floats:
    """Vertical TEC from 60 to 20,000 km in TECU, by quadrature between the profile's kinks."""
    column = np.zeros_like(p.hmF2)  # 10¹¹ m⁻³ km
    kinks = [np.float32(h) for h in (LOWEST, CHAPMAN_TOP, HM_E)] + [p.hmF1, p.hmF2]
    for bottom, top, count in zip(kinks[:-1], kinks[1:], (6, 4, 5, 12), strict=True):
        for node, weight in unit_quadrature(count):
            height = np.asarray(bottom + node * (top - bottom))
            column += weight * (top - bottom) * bottomside(p, height)
    # The topside is smooth in u = ln(1 + rise / H0).
    span = np.log1p((HIGHEST - p.hmF2) / p.H0)
    for node, weight in unit_quadrature(14):
        stretch = p.H0 * np.exp(node * span)
        column += weight * span * stretch * topside(p, p.hmF2 + stretch - p.H0)
    return column * (UNIT * 1000 / TECU)
