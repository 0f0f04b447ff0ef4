"""Radio noise by ITU-R P.372: atmospheric, man-made and galactic.

A noise figure is in dB above kT0b, and a frequency is in MHz.
"""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from . import calendar
from .arrays import Floats, polynomial

LOWEST, HIGHEST = 1.0, 30.0  # MHz
BLOCKS, BLOCK_HOURS = 6, 4
HIGHEST_FOR_DECILES = 20.0  # MHz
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


def at_1_MHz(tables: Tables, lat: Floats, lon: Floats) -> Floats:
    """Evaluate the maps of all seasons and time blocks, which lie along two new first axes."""
    lat, lon = np.broadcast_arrays(lat, lon)
    q, h = np.radians(lat.ravel() + 90.0), np.radians(lon.ravel() % 360.0) / 2
    by_lat = np.sin(np.arange(1, 30)[:, None] * q)
    by_lon = np.vstack([np.sin(np.arange(1, 16)[:, None] * h), np.ones_like(h)])
    found = [
        line[0] + line[1] * q + np.einsum("kn,kn->n", terms @ by_lat, by_lon)
        for terms, line in zip(
            tables["fourier"].reshape(-1, 16, 29), tables["line"].reshape(-1, 2), strict=True
        )
    ]
    return np.reshape(found, (-1, BLOCKS, *lat.shape))


def atmospheric(
    tables: Tables, maps: Floats, month: Floats, local_time: Floats, lat: Floats, frequency: Floats
) -> Noise:
    """Interpolate in dB between the middles of the time blocks, and between the months."""
    position = (local_time - BLOCK_HOURS / 2) % 24 / BLOCK_HOURS
    first = position.astype(np.intp)
    blocks = (first % BLOCKS, 1 - (position - first)), ((first + 1) % BLOCKS, position - first)
    earlier, later, part = calendar.months_around(month)
    seasons = [(season_of(earlier), 1 - part)] + [(season_of(later), part)] * bool(np.any(part))
    places = np.arange(maps[0, 0].size).reshape(maps.shape[2:])
    by_place = maps.reshape(*maps.shape[:2], -1)
    # Each value is a polynomial of the frequency, so the coefficients can be mixed first.
    median: Any = 0
    deciles: Any = 0
    for season, season_weight in seasons:
        for block, block_weight in blocks:
            row, weight = block + BLOCKS * (lat < 0), season_weight * block_weight
            P, Q = np.split(np.moveaxis(tables["spectrum"][season, row].astype(float), -1, 0), 2)
            scale = by_place[season, block, places] * (2 - polynomial(P, -0.75))
            median = median + weight * ((scale - polynomial(Q, -0.75)) * P + Q)
            own = np.moveaxis(tables["deciles"][season, :, row], (-2, -1), (0, 1))
            deciles = deciles + weight * own
    log_f = np.log10(np.clip(frequency, LOWEST, HIGHEST))
    held = np.minimum(log_f, np.log10(HIGHEST_FOR_DECILES))
    figure = in_band(frequency, polynomial(median, 2 * 2**log_f - 2.75))
    return Noise(figure, *(polynomial(terms, held) for terms in deciles))


def falling(constants: tuple[float, ...], frequency: Floats) -> Noise:
    at_1, slope, upper, lower = constants
    return Noise(at_1 - slope * np.log10(frequency), upper, lower)


def power_sum(sources: list[Noise]) -> Noise:
    def added(levels: Any) -> Floats:
        return 10 * np.log10(sum(np.exp(np.log(10) / 10 * level) for level in levels))

    median = added(own.median for own in sources)
    upper = added(own.median + own.upper for own in sources)
    return Noise(median, upper - median, median - added(own.median - own.lower for own in sources))


def total(from_lightning: Noise, environment: str, frequency: Floats) -> Noise:
    others = (falling(constants, frequency) for constants in (MAN_MADE[environment], GALACTIC))
    return power_sum([from_lightning, *others])
