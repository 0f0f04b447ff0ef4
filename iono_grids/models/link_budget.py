"""From the field strength to the SNR and the reliability, by ITU-R P.533-12 §6 and P.842-4."""

from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from . import antennas, long_distance, noise, path_loss
from .antennas import Antenna
from .arrays import Floats
from .great_circle import Path
from .noise import Noise

# The bandwidth in Hz and the SNR that it needs. These are common conventions, and not ITU's.
MODES = {
    "ssb": (2700.0, 10.0),
    "cw": (500.0, 6.0),
    "am": (6000.0, 15.0),
    "ft8": (2500.0, -21.0),
    "wspr": (2500.0, -29.0),
}
THERMAL_NOISE = -204.0  # dBW in 1 Hz
APERTURE = -107.2  # dBW that an isotropic antenna takes from 1 µV/m at 1 MHz
FADING_UP, FADING_DOWN = 5.0, 8.0  # within the hour
# The signal's spread from day to day, for f / MUF up to each edge. The second row is auroral.
MUF_RATIOS = np.array([0.8, 1.0, 1.2, 1.4, 1.6, 1.8, 2, 3, 4])
DAILY_DOWN = np.array([[8, 12, 13, 10, 8, 8, 8, 7, 6, 5], [11, 16, 17, 13, 11, 11, 11, 9, 8, 7]])
DAILY_UP = np.array([[6, 8, 12, 13, 12, 9, 9, 8, 7, 7], [9, 11, 12, 13, 12, 9, 9, 8, 7, 7]])
LONG_ELEVATIONS = np.radians(np.arange(9.0))  # §6 gives the long model the greatest gain of these
LUF_SCAN = np.arange(2, 30.01, 0.25)  # MHz


class Spread(NamedTuple):
    """The distances from the median SNR to its deciles."""

    upper: Floats
    lower: Floats


def with_antennas(
    signal: path_loss.Signal, tx: Antenna, rx: Antenna, out: Path, back: Path, frequency: Floats
) -> Floats:
    """Compute the field strength for 1 kW, with both gains at each mode's own elevation."""
    ends = (tx, out.azimuth), (rx, back.azimuth)

    def gained(mode: path_loss.Mode) -> path_loss.Mode:
        gains = (antennas.gain(own, mode.rising, azimuth, frequency) for own, azimuth in ends)
        return mode._replace(level=sum(gains, mode.level))

    long = signal.long
    for own, azimuth in ends if long_distance.share(signal.distance).any() else ():
        gains = (antennas.gain(own, rising, azimuth, frequency) for rising in LONG_ELEVATIONS)
        long = long + reduce(np.maximum, gains)
    F2 = [gained(mode) for mode in signal.F2]
    return path_loss.field_strength(signal._replace(F2=F2, E=gained(signal.E), long=long))


def ground_wave_with_antennas(field_strength: Floats, tx: Antenna, rx: Antenna) -> Floats:
    return field_strength + (antennas.ground_wave_gain(tx) + antennas.ground_wave_gain(rx))


def both_waves(sky: Floats, ground: Floats) -> Floats:
    """Add two levels in dB as powers. Where there is no ground wave, it is NaN."""
    if np.isnan(ground).all():
        return sky
    weaker = np.nan_to_num(np.abs(sky - ground), nan=np.inf)
    return np.where(ground > sky, ground, sky) + 10 * np.log10(1 + 10 ** (-weaker / 10))


def received_power(field_strength: Floats, power: Any, frequency: Floats) -> Floats:
    """`field_strength` is that of 1 kW, and `power` is in W. The result is in dBW."""
    found = field_strength + 10 * np.log10(power / 1000) - 20 * np.log10(frequency) + APERTURE
    return noise.in_band(frequency, found)


def SNR(received: Floats, total: Noise, bandwidth: Any) -> Floats:
    """Compute the median in dB, by P.842-4 Table 1."""
    return received - (total.median + 10 * np.log10(bandwidth) + THERMAL_NOISE)


def spread(total: Noise, frequency: Floats, MUF: Floats, is_high_latitude: Any) -> Spread:
    """Add the daily, the hourly and the noise's deciles in quadrature, by the same table."""
    cell = 1 * is_high_latitude, np.searchsorted(MUF_RATIOS, frequency / MUF)
    return Spread(
        np.sqrt(DAILY_UP[cell] ** 2 + FADING_UP**2 + total.lower**2),
        np.sqrt(DAILY_DOWN[cell] ** 2 + FADING_DOWN**2 + total.upper**2),
    )


def steady_spread(total: Noise) -> Spread:
    """The ground wave does not fade, so only the noise spreads its SNR."""
    return Spread(total.lower, total.upper)


def lower_decile(sky: Floats, fading: Spread, ground: Floats, steady: Spread) -> Floats:
    return both_waves(sky - fading.lower, ground - steady.lower)


def upper_decile(sky: Floats, fading: Spread, ground: Floats, steady: Spread) -> Floats:
    return both_waves(sky + fading.upper, ground + steady.upper)


def reliability(median: Floats, deciles: Spread, required: Any) -> Floats:
    """Compute that table's basic circuit reliability in percent."""
    margin = median - required
    part = 80 / (1 + np.abs(margin) / np.where(margin >= 0, deciles.lower, deciles.upper))
    return np.clip(np.where(margin >= 0, 130 - part, part - 30), 0, 100)


def more_reliable(sky: Floats, ground: Floats) -> Floats:
    """This rule is our own. The ground wave's reliability is NaN where there is none."""
    return np.where(ground > sky, ground, sky)


def is_scatter(support: Floats, reliability: Floats, by_ground: Floats) -> Any:
    """Tell where neither a regular sky wave nor the ground wave carries the link."""
    is_carried = (by_ground > 0) & (by_ground >= np.minimum(reliability, 50))
    return (support <= 0) & ~is_carried


def scanned_frequencies(like: Floats) -> Floats:
    return LUF_SCAN.reshape(-1, *[1] * np.ndim(like))


def LUF(scanned_SNR: Floats, required: float) -> Floats:
    """Scan and do not bisect, since the usable frequencies may lie in separate ranges."""
    works = scanned_SNR >= required
    return np.where(works.any(axis=0), LUF_SCAN[works.argmax(axis=0)], np.nan)
