"""Radio noise by ITU-R P.372: atmospheric, man-made and galactic.

A noise figure is in dB above kT0b, and a frequency is in MHz. The atmospheric noise is the
numerical form of the Recommendation's maps and curves, as ITU's program has it.
"""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from . import calendar
from .arrays import Floats, polynomial

BAND = LOWEST, HIGHEST = 1.0, 30.0  # MHz
BLOCKS, BLOCK_HOURS = 6, 4
HIGHEST_FOR_DECILES = 20.0  # MHz
LAT_TERMS, LON_TERMS = 29, 15  # of the maps' Fourier series
# The figure at 1 MHz, its fall for each decade of frequency, and the upper and lower deciles.
MAN_MADE = {
    "city": (76.8, 27.7, 11.0, 6.7),
    "residential": (72.5, 27.7, 10.6, 5.3),
    "rural": (67.2, 27.7, 9.2, 4.6),
    "quiet rural": (53.6, 28.6, 9.2, 4.6),
}
GALACTIC = 52.0, 23.0, 2.0, 2.0
Tables = Mapping[str, Floats]


class Noise(NamedTuple):
    median: Any
    upper: Any  # dB from the median to the upper decile
    lower: Any


def season_of(month_index: Any) -> Any:
    """Count from 0 for December to February. January has the index 0."""
    return (month_index + 1) % 12 // 3


def in_band(frequency: Floats, values: Any) -> Floats:
    return np.where((frequency >= LOWEST) & (frequency <= HIGHEST), values, np.nan)


def _sines(angle: Floats, count: int) -> Floats:
    return np.sin(np.arange(1, count + 1)[:, None] * angle)


def at_1_MHz(tables: Tables, lat: Floats, lon: Floats) -> Floats:
    """Evaluate the maps of all seasons and time blocks, which lie along two new first axes."""
    lat, lon = np.broadcast_arrays(lat, lon)
    q, h = np.radians(lat.ravel() + 90.0), np.radians(lon.ravel() % 360.0) / 2
    by_lat, by_lon = _sines(q, LAT_TERMS), np.vstack([_sines(h, LON_TERMS), np.ones_like(h)])
    series = tables["fourier"].reshape(-1, LON_TERMS + 1, LAT_TERMS)
    found = [
        line[0] + line[1] * q + np.einsum("kn,kn->n", terms @ by_lat, by_lon)
        for terms, line in zip(series, tables["line"].reshape(-1, 2), strict=True)
    ]
    return np.reshape(found, (-1, BLOCKS, *lat.shape))


def _blocks_around(local_time: Floats) -> list[tuple[Any, Any]]:
    """Give the two time blocks whose middles enclose a time, each with its weight."""
    position = (local_time - BLOCK_HOURS / 2) % 24 / BLOCK_HOURS
    first = position.astype(np.intp)
    return [(first % BLOCKS, 1 - (position - first)), ((first + 1) % BLOCKS, position - first)]


def _seasons_around(month: Floats) -> list[tuple[Any, Floats]]:
    earlier, later, part = calendar.months_around(month)
    seasons = [(season_of(earlier), 1 - part)]
    if np.any(part):
        seasons.append((season_of(later), part))
    return seasons


def _spectral_variable(log_frequency: Any) -> Any:
    """The curves of the figure against frequency are polynomials of this variable."""
    return 2 * 2**log_frequency - 2.75


def _spectrum(curves: Floats, at_1: Floats) -> Floats:
    """Give the polynomial of the curve that belongs to a figure at 1 MHz."""
    P, Q = np.split(np.moveaxis(curves.astype(float), -1, 0), 2)
    start = _spectral_variable(0)
    return (at_1 * (2 - polynomial(P, start)) - polynomial(Q, start)) * P + Q


def atmospheric(
    tables: Tables, maps: Floats, month: Floats, local_time: Floats, lat: Floats, frequency: Floats
) -> Noise:
    """Interpolate in dB between the middles of the time blocks, and between the months."""
    places = np.arange(maps[0, 0].size).reshape(maps.shape[2:])
    by_place, blocks = maps.reshape(*maps.shape[:2], -1), _blocks_around(local_time)
    # Each value is a polynomial of the frequency, so the coefficients can be mixed first.
    median: Any = 0
    deciles: Any = 0
    for season, season_weight in _seasons_around(month):
        for block, block_weight in blocks:
            row, weight = block + BLOCKS * (lat < 0), season_weight * block_weight
            at_1 = by_place[season, block, places]
            median = median + weight * _spectrum(tables["spectrum"][season, row], at_1)
            own = np.moveaxis(tables["deciles"][season, :, row], (-2, -1), (0, 1))
            deciles = deciles + weight * own
    log_f = np.log10(np.clip(frequency, LOWEST, HIGHEST))
    held = np.minimum(log_f, np.log10(HIGHEST_FOR_DECILES))
    figure = in_band(frequency, polynomial(median, _spectral_variable(log_f)))
    return Noise(figure, *(polynomial(terms, held) for terms in deciles))


def falling(constants: tuple[float, ...], frequency: Floats) -> Noise:
    """Compute P.372's c − d log f, the form of man-made and of galactic noise."""
    at_1, slope, upper, lower = constants
    return Noise(at_1 - slope * np.log10(frequency), upper, lower)


def power_sum(sources: list[Noise]) -> Noise:
    """Add the medians and each decile as powers, as P.842-4 Table 1 does."""

    def added(levels: Any) -> Floats:
        return 10 * np.log10(sum(np.exp(np.log(10) / 10 * level) for level in levels))

    median = added(own.median for own in sources)
    upper = added(own.median + own.upper for own in sources)
    return Noise(median, upper - median, median - added(own.median - own.lower for own in sources))


def total(from_lightning: Noise, environment: str, frequency: Floats) -> Noise:
    others = (falling(constants, frequency) for constants in (MAN_MADE[environment], GALACTIC))
    return power_sum([from_lightning, *others])
