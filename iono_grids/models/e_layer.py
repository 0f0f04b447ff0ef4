"""The E layer's critical frequency (P.1239 §4)."""

from typing import Any

import numpy as np

from . import sun
from .arrays import Floats, cos_latitude


def _by_latitude(lat: Floats, edge: float, low: Any, high: Any, stepless: bool) -> Floats:
    """Choose the formula for low or for high latitudes. `stepless` blends them over 2°."""
    if not stepless:
        return np.where(np.abs(lat) < edge, low, high)
    return low + np.clip((np.abs(lat) - edge + 1) / 2, 0, 1) * (high - low)


def seasonal_factor(lat: Floats, declination: Floats, stepless: bool = False) -> Floats:
    """Compute B (eq. 14 and 15)."""
    noon_zenith = np.minimum(np.abs(lat - declination), 80)
    cos_lat = cos_latitude(lat)
    m = _by_latitude(lat, 32, -1.93 + 1.92 * cos_lat, 0.11 - 0.49 * cos_lat, stepless)
    return np.cos(np.radians(noon_zenith)) ** m


def latitude_factor(lat: Floats, stepless: bool = False) -> Floats:
    """Compute C (eq. 16)."""
    cos_lat = cos_latitude(lat)
    return _by_latitude(lat, 32, 23 + 116 * cos_lat, 92 + 35 * cos_lat, stepless)


def time_factor(
    lat: Floats, zenith: Floats, hours_after_sunset: Floats, stepless: bool = False
) -> Floats:
    """Compute D (eq. 17). In polar winter the hours are infinite, which leaves eq. 17e alone.

    The exponent steps at 12° of latitude. `stepless` spreads that over a degree on either side.
    """
    tropical = np.clip((13 - np.abs(lat)) / 2, 0, 1) if stepless else np.abs(lat) <= 12
    p = 1.20 + (1.31 - 1.20) * tropical
    sunlit = np.minimum(zenith, 90)
    lift = np.where(zenith > 73, 6.27e-13 * np.square(np.square(np.square(sunlit - 50))), 0)
    day = np.cos(np.radians(sunlit - lift)) ** p
    night = 0.072**p * np.exp(np.maximum(-1.4 * hours_after_sunset, 25.2 - 0.28 * zenith))
    return np.where(zenith < 90, day, night)


def foE(
    day: Floats,
    R12: Floats,
    local_time: Floats,
    lat: Floats,
    zenith: Floats,
    stepless: bool = False,
) -> Floats:
    """Compute the E layer's critical frequency in MHz (eq. 12, 13 and 18)."""
    flux = sun.solar_flux(R12)
    A = 1 + 0.0094 * (flux - 66)
    B = seasonal_factor(lat, sun.declination(day), stepless)
    D = time_factor(lat, zenith, sun.hours_after_sunset(day, local_time, lat), stepless)
    floor = 0.004 * (1 + 0.021 * flux) ** 2
    return np.sqrt(np.sqrt(np.maximum(A * B * latitude_factor(lat, stepless) * D, floor)))
