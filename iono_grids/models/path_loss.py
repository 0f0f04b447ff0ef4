"""Absorption and field strength on a radio path. This is our own combination, and not P.533.

Rays are straight lines to a mirror. The absorption is non-deviative, from the joined profile and
the collision frequency. The other losses have the constants of ITU-R P.533.
"""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from . import bottomside, field, great_circle, joined, long_distance, path_muf
from .arrays import Floats
from .great_circle import Path
from .path_muf import Elsewhere, Modes, cos_incidence, elevation

EDITION = 2  # it rises with each change to the values of the field strength
CROSSING, FIELD_HEIGHT = 90.0, 100.0  # km, at which a pass takes its profile and its field
HEIGHTS = np.r_[50:70:4, 70:100:2, 100:121:4].astype(np.float32)  # km, closest on the ledge
THICKNESSES = np.diff(np.r_[HEIGHTS[0], (HEIGHTS[1:] + HEIGHTS[:-1]) / 2, HEIGHTS[-1]])
ABSORPTION = 4.6e-2  # dB per km, with Ne in m⁻³ and both frequencies in s⁻¹
FREE_SPACE = 104.15  # dB(µV/m) at 1 km from 1 kW e.i.r.p.
GROUND_LOSS, OTHER_LOSSES = 2.0, 9.14  # dB
NEAR_PATH = 3000.0  # km; the loss above the MUF has another form beyond it
HIGHEST_FREQUENCY = 54.0  # MHz, the top of the 6 m band
F2_MODES = 3  # the lowest order and the next two


class Mode(NamedTuple):
    rising: Floats  # the elevation in radians
    level: Floats  # dB(µV/m) for 1 kW e.i.r.p.


class Signal(NamedTuple):
    distance: Floats
    F2: list[Mode]
    E: Mode
    long: Floats  # the level by P.533's model for long paths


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
    to_crossing = path_muf.to_crossing(rising, CROSSING)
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


def above_MUF(frequency: Floats, MUF: Floats, distance: Floats | None) -> Floats:
    """Compute P.533's loss in dB. An E mode has no `distance`."""
    excess = np.maximum(frequency / np.maximum(MUF, 1e-6) - 1, 0)
    if distance is None:
        loss = np.minimum(46 * np.sqrt(excess) + 5, 58)
    else:
        near, far = np.minimum(36 * np.sqrt(excess) + 5, 60), np.minimum(70 * excess + 8, 80)
        # The steep form belongs to P.533's model for short paths, so it fades out with that model.
        far = far + long_distance.share(distance) * (near - far)
        loss = np.where(distance <= NEAR_PATH, near, far)
    return np.where(excess > 0, loss, 0)


def signal(
    m: Modes, absorbed: Floats, auroral: Floats, band: long_distance.Band, frequency: Floats
) -> Signal:
    vertical = absorbed / m.hops * cos_incidence(elevation(m.distance / m.hops, m.mirror), CROSSING)
    shared = FREE_SPACE - OTHER_LOSSES + great_circle.focusing(m.distance) - auroral
    frequency = np.asarray(frequency, np.float32)

    def mode(hops: Floats, mirror: Any, over_MUF: Floats) -> Mode:
        rising = elevation(m.distance / hops, mirror)
        spreading = 20 * np.log10(path_muf.ray_length(m.distance, hops, mirror))
        level = shared - spreading - GROUND_LOSS * (hops - 1) - over_MUF
        level = level - hops * vertical / cos_incidence(rising, CROSSING)
        return Mode(rising, np.where(frequency > HIGHEST_FREQUENCY, np.nan, level))

    F2 = [
        mode(hops, m.mirror, above_MUF(frequency, path_muf.F2_MUF(m, hops), m.distance))
        for hops in (m.hops + more for more in range(F2_MODES))
    ]
    E_loss = above_MUF(frequency, path_muf.E_MUF(m), None)
    E = mode(path_muf.E_hops(m.distance), path_muf.E_MIRROR, E_loss)
    return Signal(m.distance, F2, E, long_distance.field_strength(band, m.distance, frequency))


def field_strength(s: Signal) -> Floats:
    """Compute the median in dB(µV/m). Far away it is the mean of our modes and P.533's model."""
    levels = [mode.level for mode in s.F2]
    strongest = np.maximum.reduce(levels)  # the powers are taken relative to it, or they underflow
    total = strongest + 10 * np.log10(sum(10 ** ((own - strongest) / 10) for own in levels))
    # A wave that the E layer reflects does not reach the F2 layer, so the two are not added.
    total = np.where(s.distance < path_muf.E_PATH, np.maximum(total, s.E.level), total)
    return (total + long_distance.blend(total, s.long, s.distance)) / 2
