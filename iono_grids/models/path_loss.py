"""Absorption and field strength on a radio path. This is our own combination, and not P.533.

Rays are straight lines to a mirror. The absorption is non-deviative, from the joined profile and
the collision frequency. The other losses have the constants of ITU-R P.533.
"""

from collections.abc import Callable
from typing import Any

import numpy as np

from . import bottomside, field, great_circle, joined, path_muf
from .arrays import Floats
from .great_circle import RADIUS, Path
from .path_muf import Elsewhere, Modes, cos_incidence, elevation

CROSSING, FIELD_HEIGHT = 90.0, 100.0  # km, at which a pass takes its profile and its field
HEIGHTS = np.r_[50:70:4, 70:100:2, 100:121:4].astype(np.float32)  # km, closest on the ledge
THICKNESSES = np.diff(np.r_[HEIGHTS[0], (HEIGHTS[1:] + HEIGHTS[:-1]) / 2, HEIGHTS[-1]])
ABSORPTION = 4.6e-2  # dB per km, with Ne in m⁻³ and both frequencies in s⁻¹
FREE_SPACE = 104.15  # dB(µV/m) at 1 km from 1 kW e.i.r.p.
GROUND_LOSS, OTHER_LOSSES, MOST_FOCUSING = 2.0, 9.14, 15.0  # dB
HIGHEST_FREQUENCY = 54.0  # MHz, the top of the 6 m band
F2_MODES = 3  # the lowest order and the next two


def longitudinal_gyrofrequency(model: field.FieldModel, lat: Floats, lon: Floats) -> Floats:
    """Compute fH |sin dip| in MHz."""
    return 2.8 * np.abs(field.induction(model, np.asarray(FIELD_HEIGHT), lat, lon).down)


def column(
    lower: Any, layers: joined.Layers, collisions: Callable[[Floats], Floats], fL: Floats
) -> tuple[Floats, Floats, Floats]:
    """Give Ne and the collision frequency at HEIGHTS, along a new first axis, and fL."""
    heights = HEIGHTS.reshape(-1, *[1] * max(fL.ndim, layers.bottomside.NmF2.ndim))
    is_low = HEIGHTS <= bottomside.HM_E
    parts = [
        joined.below_E(lower, layers, heights[is_low]),
        bottomside.density(layers.bottomside, heights[~is_low]),
    ]
    shape = np.broadcast_shapes(*(part.shape[1:] for part in parts))
    Ne = np.concatenate([np.broadcast_to(part, (len(part), *shape)) for part in parts])
    return Ne, collisions(heights).astype(np.float32), fL


def absorption(p: Path, m: Modes, column_at: Elsewhere, frequency: Floats) -> Floats:
    """Compute the absorption in dB of the lowest-order F2 mode, over all its passes."""
    hop = m.distance / m.hops
    rising = elevation(hop, m.mirror)
    to_crossing = RADIUS * (np.arccos(RADIUS * np.cos(rising) / (RADIUS + CROSSING)) - rising)
    lengths = [dh / cos_incidence(rising, h) for h, dh in zip(HEIGHTS, THICKNESSES, strict=True)]
    frequency, total = np.asarray(frequency, np.float32), np.zeros((), np.float32)
    for number in range(int(np.nanmax(m.hops, initial=1))):
        for at in (number * hop + to_crossing, (number + 1) * hop - to_crossing):
            Ne, collisions, fL = column_at(*great_circle.position(p, at))
            angular = np.square(2e6 * np.pi * (frequency + fL))
            one_pass: Any = 0
            for density, nu, length in zip(Ne, collisions, lengths, strict=True):
                one_pass = one_pass + (ABSORPTION * density * nu * length) / (angular + nu * nu)
            total = total + np.where(number < m.hops, one_pass, 0)
    return total


def _mode(
    m: Modes, hops: Floats, mirror: Any, MUF: Floats, frequency: Floats, each: Floats
) -> Floats:
    """Compute one mode's field strength. `each` is the absorption of one vertical hop."""
    hop = m.distance / hops
    half, top = hop / (2 * RADIUS), RADIUS + mirror
    length = 2 * hops * np.sqrt(np.square(mirror) + 4 * RADIUS * top * np.square(np.sin(half / 2)))
    absorbed = hops * each / cos_incidence(elevation(hop, mirror), CROSSING)
    excess = frequency / np.maximum(MUF, 1e-6) - 1
    above_MUF = np.where(excess > 0, np.minimum(36 * np.sqrt(np.abs(excess)) + 5, 60), 0)
    return FREE_SPACE - 20 * np.log10(length) - absorbed - above_MUF - GROUND_LOSS * (hops - 1)


def field_strength(m: Modes, absorbed: Floats, frequency: Floats) -> Floats:
    """Compute the median field strength in dB(µV/m) for 1 kW e.i.r.p.."""
    each = absorbed / m.hops * cos_incidence(elevation(m.distance / m.hops, m.mirror), CROSSING)
    by_F2 = [
        _mode(m, m.hops + more, m.mirror, path_muf.F2_MUF(m, m.hops + more), frequency, each)
        for more in range(F2_MODES)
    ]
    strongest = np.maximum.reduce(by_F2)  # the powers are taken relative to it, or they underflow
    total = strongest + 10 * np.log10(sum(10 ** ((own - strongest) / 10) for own in by_F2))
    # A wave that the E layer reflects does not reach the F2 layer, so the two are not added.
    E_hops = path_muf.E_hops(m.distance)
    by_E = _mode(m, E_hops, path_muf.E_MIRROR, path_muf.E_MUF(m), frequency, each)
    total = np.where(m.distance < path_muf.E_PATH, np.maximum(total, by_E), total)
    spread = np.abs(np.sinc(m.distance / (np.pi * RADIUS)))  # |sin x| / x
    focusing = -10 * np.log10(np.maximum(spread, 10 ** (-MOST_FOCUSING / 10)))
    return np.where(frequency > HIGHEST_FREQUENCY, np.nan, total - OTHER_LOSSES + focusing)
