"""Dates, local time, the Sun's position and its radio flux."""

import math

import numpy as np

from .arrays import Floats, cos_latitude, wrapped

YEAR = 365.0  # days
NOMINAL_YEAR = 2003  # whose Sun the models see, and whose dates a time axis shows
MID_MONTH = np.array([15, 46, 74, 105, 135, 166, 196, 227, 258, 288, 319, 349], dtype=float)


def mid_month_day(month: Floats) -> Floats:
    """Day of the year of the month's 15th."""
    return np.asarray(MID_MONTH[month.astype(np.intp) - 1])


def local_mean_time(UT: Floats, lon: Floats) -> Floats:
    """Hours, 0 to 24."""
    return wrapped(UT + lon / 15, 24)


def sunspot_number(flux: Floats) -> Floats:
    """R12 from Φ12: the inverse of `solar_flux`, clamped at 0."""
    return (np.sqrt(0.728**2 + 4 * 0.00089 * np.maximum(flux - 63.7, 0)) - 0.728) / (2 * 0.00089)


def solar_flux(R12: Floats) -> Floats:
    """Smoothed 10.7 cm flux Φ12 in solar flux units (ITU-R P.371)."""
    return 63.7 + 0.728 * R12 + 0.00089 * R12**2


def distance(time: Floats) -> Floats:
    """The Sun's distance in astronomical units, by the Astronomical Almanac's short formula."""
    anomaly = np.radians(357.529 + 0.98560028 * (time / 86400 - 10957.5))
    return 1.00014 - 0.01671 * np.cos(anomaly) - 0.00014 * np.cos(2 * anomaly)


def _longitudes(day: Floats) -> tuple[Floats, Floats]:
    """The mean and the true Sun's ecliptic longitude in radians, at 12 UT.

    The Astronomical Almanac's low-precision formulas, set to 2 July 2003 and to a year of exactly
    365 days. One position serves the whole day, so that the diurnal cycle closes on itself.
    """
    turn = 360 * (day - 183) / YEAR
    mean, anomaly = np.radians(100.117 + turn), np.radians(177.125 + turn)
    return mean, mean + np.radians(1.915 * np.sin(anomaly) + 0.020 * np.sin(2 * anomaly))


OBLIQUITY = math.radians(23.439)


def declination(day: Floats) -> Floats:
    """Degrees north."""
    return np.degrees(np.arcsin(math.sin(OBLIQUITY) * np.sin(_longitudes(day)[1])))


def hour_angle(day: Floats, local_time: Floats) -> Floats:
    """Degrees since true noon, which takes in the equation of time."""
    mean, true = _longitudes(day)
    right_ascension = np.arctan2(math.cos(OBLIQUITY) * np.sin(true), np.cos(true))
    equation_of_time = (np.degrees(mean - right_ascension) + 180) % 360 - 180
    return 15 * (local_time - 12) + equation_of_time


def zenith_angle(day: Floats, local_time: Floats, lat: Floats) -> Floats:
    """The solar zenith angle χ in degrees."""
    delta = np.radians(declination(day))
    swing = np.cos(delta) * np.cos(np.radians(hour_angle(day, local_time)))
    cosine = np.sin(np.radians(lat)) * np.sin(delta) + cos_latitude(lat) * swing
    return np.degrees(np.arccos(np.clip(cosine, -1, 1)))


def hours_after_sunset(day: Floats, local_time: Floats, lat: Floats) -> Floats:
    """Hours since χ last rose through 90°; infinite where the Sun does not rise that day."""
    cos_sunset = -np.tan(np.radians(lat)) * np.tan(np.radians(declination(day)))
    sunset = np.degrees(np.arccos(np.clip(cos_sunset, -1, 1)))
    # The 1e-9 keeps rounding at the very moment of sunset from wrapping to 24 hours.
    hours = wrapped(hour_angle(day, local_time) - sunset + 1e-9, 360) / 15
    return np.where(cos_sunset < 1, hours, np.inf)
