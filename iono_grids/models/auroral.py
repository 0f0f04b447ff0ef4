"""What the auroral zone does to a radio path: the loss Lh of P.533-12 §5.2, and wider fading."""

from typing import Any

import numpy as np

from . import calendar, great_circle, noise, path_muf, sun
from .arrays import Floats
from .great_circle import Path

POLE = great_circle.unit_vector(np.array(78.5), np.array(-68.2))  # of P.533's dipole
INWARD, SHORT_PATH, SHORT_HOP = 1000.0, 2000.0, 2500.0  # km
HIGH_LATITUDE = 60.0  # degrees, from which P.842 gives a signal wider deciles
OVAL, OVAL_WIDTH = 67.0, 6.0  # degrees of geomagnetic latitude; both are our estimates
TABLE_SEASON = np.array([0, 1, 2, 1])  # winter, equinox and summer, for the north from December


def _magnetic_sine(point: Any) -> Any:
    return sum(a * b for a, b in zip(point, POLE, strict=True))


def _degrees_from_equator(sine: Floats) -> Floats:
    return np.degrees(np.arcsin(np.minimum(np.abs(sine), 1)))


def _latitudes(p: Path, distance: Any) -> tuple[Floats, Any]:
    """Give the size of the geomagnetic latitude, and whether the place is south of the equator."""
    point = great_circle.direction(p, distance)
    return _degrees_from_equator(_magnetic_sine(point)), point[2] < 0


def is_high_latitude(p: Path) -> Any:
    """Both hemispheres count, although ITU's program tests only the north."""
    first, middle, last = (
        _latitudes(p, at)[0] >= HIGH_LATITUDE
        for at in (INWARD, p.distance / 2, p.distance - INWARD)
    )
    return (first | middle | last) & (p.distance > SHORT_PATH)


def _time_block(local_time: Floats) -> Any:
    """The table of Lh has eight columns of three hours, from 01 h."""
    return ((local_time - 1) % 24 // 3).astype(np.intp) % 8


def _latitude_band(magnetic: Floats) -> Any:
    """It has nine rows: below 42.5°, then each 5°, and above 77.5°."""
    return np.clip(np.nan_to_num(magnetic - 37.5) // 5, 0, 8).astype(np.intp)


def _table_season(month_index: Any, is_south: Any) -> Any:
    return TABLE_SEASON[(noise.season_of(month_index) + 2 * is_south) % 4]


def loss(tables: noise.Tables, p: Path, m: path_muf.Modes, month: Floats, UT: Floats) -> Floats:
    """Compute Lh in dB for the lowest-order F2 mode, as the mean of up to five points."""
    hop = m.distance / m.hops
    local_time = sun.local_mean_time(UT, great_circle.position(p, p.distance / 2)[1])
    block = _time_block(local_time)
    earlier, later, part = calendar.months_around(month)

    def at(distance: Any) -> Floats:
        magnetic, is_south = _latitudes(p, distance)
        band = _latitude_band(magnetic)
        seasons = (_table_season(index, is_south) for index in (earlier, later))
        low, high = (tables["auroral_loss"][s, 1 * (hop > SHORT_HOP), block, band] for s in seasons)
        return low + part * (high - low)

    has_three = m.distance > SHORT_PATH
    has_five = has_three & (m.distance > path_muf.longest_hop(m.middle))
    total = at(p.distance / 2) + has_three * (at(INWARD) + at(p.distance - INWARD))
    total = total + has_five * (at(hop / 2) + at(p.distance - hop / 2))
    mean = total / (1 + 2 * has_three + 2 * has_five)
    return np.where(m.distance > path_muf.LONG_PATH, 0, mean).astype(np.float32)


def exposure(p: Path, m: path_muf.Modes) -> Floats:
    """Count the lowest-order F2 mode's passes through the auroral D region, by their slant.

    A pass counts fully in the oval and the polar cap. This is our own, and not P.533's.
    """
    # Along a great circle, the sine of the geomagnetic latitude is one harmonic.
    start, ahead = (
        _magnetic_sine(great_circle.direction(p, at)).astype(np.float32)
        for at in (0, great_circle.RADIUS * np.pi / 2)
    )
    total: Any = np.float32(0)
    for at, is_made in path_muf.crossings(m):
        arc = (at / great_circle.RADIUS).astype(np.float32)
        magnetic = _degrees_from_equator(start * np.cos(arc) + ahead * np.sin(arc))
        total = total + is_made * np.exp(
            -np.square(np.minimum(magnetic - OVAL, 0) / OVAL_WIDTH) / 2
        )
    return total / path_muf.cos_incidence(m.rising, path_muf.CROSSING)


def absorption(exposed: Floats, frequency: Floats) -> Floats:
    """Compute it in dB. Its constants are fitted, as docs/paths.md says."""
    return 15 * exposed / np.square(frequency + 1.5)
