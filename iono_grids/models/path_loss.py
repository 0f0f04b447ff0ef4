"""Absorption and field strength on a radio path. This is our own combination, and not P.533.

Rays are straight lines to a mirror. The absorption is non-deviative, from the joined profile and
the collision frequency. The other losses have the constants of ITU-R P.533-12 §5.2, except for the
E layer's and the highest above the MUF. Those are fitted, as docs/paths.md says.
"""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from . import auroral, bottomside, field, great_circle, joined, long_distance, path_muf
from .arrays import Floats
from .great_circle import Path
from .path_muf import CROSSING, E_MIRROR, Elsewhere, Modes, cos_incidence, elevation

EDITION = 3  # it rises with each change to the values of the field strength
FIELD_HEIGHT = 100.0  # km, at which a pass takes its field
HEIGHTS = np.r_[50:70:4, 70:100:2, 100:121:4].astype(np.float32)  # km, closest on the ledge
THICKNESSES = np.diff(np.r_[HEIGHTS[0], (HEIGHTS[1:] + HEIGHTS[:-1]) / 2, HEIGHTS[-1]])
ABSORPTION = 4.6e-2  # dB per km, with Ne in m⁻³ and both frequencies in s⁻¹
FREE_SPACE = 104.15  # dB(µV/m) at 1 km from 1 kW e.i.r.p.
GROUND_LOSS, OTHER_LOSSES = 2.0, 9.14  # dB
MOST_ABOVE_MUF = 65.0  # dB; P.533 has 58 for an E mode and 60 for an F2 mode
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
    rising = m.rising
    lengths = [dh / cos_incidence(rising, h) for h, dh in zip(HEIGHTS, THICKNESSES, strict=True)]
    frequency, total = np.asarray(frequency, np.float32), np.zeros((), np.float32)
    for at, is_made in path_muf.crossings(m):
        Ne, collisions, fL = column_at(*great_circle.position(p, at))
        angular = np.square(2e6 * np.pi * (frequency + fL))
        one_pass: Any = 0
        for density, nu, length in zip(Ne, collisions, lengths, strict=True):
            one_pass = one_pass + (ABSORPTION * density * nu * length) / (angular + nu * nu)
        total = total + np.where(is_made, one_pass, 0)
    return total


def _excess(frequency: Floats, MUF: Floats) -> Floats:
    return np.maximum(frequency / np.maximum(MUF, 1e-6) - 1, 0)


def above_E_MUF(frequency: Floats, MUF: Floats) -> Floats:
    """Compute the loss Lm of §5.2 in dB, for an E mode."""
    excess = _excess(frequency, MUF)
    return np.where(excess > 0, np.minimum(46 * np.sqrt(excess) + 5, MOST_ABOVE_MUF), 0)


def above_F2_MUF(frequency: Floats, MUF: Floats, distance: Floats) -> Floats:
    """Compute the loss Lm of §5.2 in dB, for an F2 mode."""
    excess = _excess(frequency, MUF)
    near = np.minimum(36 * np.sqrt(excess) + 5, MOST_ABOVE_MUF)
    far = np.minimum(70 * excess + 8, 80)
    # The steep form belongs to P.533's model for short paths, so it fades out with that model.
    far = far + long_distance.share(distance) * (near - far)
    return np.where(excess > 0, np.where(distance <= NEAR_PATH, near, far), 0)


def penetration(m: Modes, rising: Floats, frequency: Floats) -> Floats:
    """Compute T = f cos i / foE. Below 1, the E layer reflects the ray."""
    return frequency * (
        3 * cos_incidence(rising, E_MIRROR) / (m.first.foE + m.middle.foE + m.last.foE)
    )


def screening(T: Floats) -> Floats:
    """Compute an F2 mode's loss in dB to the E layer, which slows it near T = 1."""
    return 15 * np.maximum(1.5 - T, 0)


def absorbed_share(T: Floats) -> Floats:
    """An E mode turns below the top of the absorbing layer, so it meets only this share."""
    return np.sqrt(np.minimum(T, 1))


def spreading(distance: Floats, hops: Floats, mirror: Any) -> Floats:
    """Compute the loss in dB along the ray from 1 km on, and at its ground reflections."""
    return 20 * np.log10(path_muf.ray_length(distance, hops, mirror)) + GROUND_LOSS * (hops - 1)


def signal(
    m: Modes,
    absorbed: Floats,
    Lh: Floats,
    exposed: Floats,
    long: Floats,
    frequency: Floats,
) -> Signal:
    """`absorbed` is that of the lowest-order F2 mode, and the other modes scale it."""
    frequency = np.asarray(frequency, np.float32)
    vertical = absorbed / m.hops * cos_incidence(m.rising, CROSSING)
    shared = FREE_SPACE - OTHER_LOSSES + great_circle.focusing(m.distance) - Lh
    shared = shared - auroral.absorption(exposed, frequency)
    shared = np.where(frequency > HIGHEST_FREQUENCY, np.nan, shared)

    def F2_mode(hops: Floats) -> Mode:
        rising = elevation(m.distance / hops, m.mirror)
        loss = vertical * (hops / cos_incidence(rising, CROSSING))
        loss = loss + screening(penetration(m, rising, frequency))
        loss = loss + above_F2_MUF(frequency, path_muf.F2_MUF(m, hops), m.distance)
        return Mode(rising, shared - spreading(m.distance, hops, m.mirror) - loss)

    def E_mode(hops: Floats) -> Mode:
        rising = elevation(m.distance / hops, E_MIRROR)
        loss = vertical * (hops / cos_incidence(rising, CROSSING))
        loss = loss * absorbed_share(penetration(m, rising, frequency))
        loss = loss + above_E_MUF(frequency, path_muf.E_MUF(m))
        return Mode(rising, shared - spreading(m.distance, hops, E_MIRROR) - loss)

    F2 = [F2_mode(m.hops + more) for more in range(F2_MODES)]
    return Signal(m.distance, F2, E_mode(path_muf.E_hops(m.distance)), long)


def field_strength(s: Signal) -> Floats:
    """Compute the median in dB(µV/m). Far away it is the mean of our modes and P.533's model."""
    levels = [mode.level for mode in s.F2]
    strongest = np.maximum.reduce(levels)  # the powers are taken relative to it, or they underflow
    total = strongest + 10 * np.log10(sum(10 ** ((own - strongest) / 10) for own in levels))
    # A wave that the E layer reflects does not reach the F2 layer, so the two are not added.
    total = np.where(s.distance < path_muf.E_PATH, np.maximum(total, s.E.level), total)
    return (total + long_distance.blend(total, s.long, s.distance)) / 2
