"""The field strength from 7,000 km on, by ITU-R P.533-12 §5.3 and §5.4, as ITU's program has it.

The model has a lower and an upper frequency, which depend on all 24 whole hours of the day. Those
hours lie along a new first axis. Distances are in km, and frequencies in MHz.
"""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from . import calendar, great_circle, path_muf, sun
from .arrays import Floats
from .great_circle import RADIUS, Path
from .path_muf import CROSSING, LONG_MIRROR, Elsewhere

SHORTEST, BLEND_LENGTH = 7000.0, 2000.0
ABSORBING_HOP = 3000.0
WINTER_ANOMALY = np.array([0.30, 0.15, 0.03, 0, 0, 0, 0, 0, 0, 0.03, 0.15, 0.30])  # north
FREE_SPACE = 139.6  # dB(µV/m) at 1 km from 3 MW e.i.r.p.
OTHER_LOSSES = -0.17  # dB, which is Ly
DECAY, LAGGING_HOURS = 0.7945, 3  # after sunset, fL keeps at least this share from hour to hour


class Band(NamedTuple):
    fL: Floats
    fM: Floats
    fH: Floats
    length: Floats  # of the ray


def _at_hour(by_hour: Floats, hour: Any) -> Floats:
    shape = np.broadcast_shapes(by_hour.shape[1:], np.shape(hour))
    index = np.broadcast_to(np.asarray(hour).astype(np.intp) % 24, (1, *shape))
    return np.take_along_axis(np.broadcast_to(by_hour, (24, *shape)), index, 0)[0]


def _northwardness(p: Path) -> Floats:
    """Give 1 for a path that runs north or south at its midpoint, and 0 for east or west."""
    x, y, _ = great_circle.direction(p, p.distance / 2)
    rising = great_circle.direction(p, p.distance / 2 + RADIUS * np.pi / 2)[2]
    return np.arcsin(np.minimum(np.abs(rising) / np.maximum(np.hypot(x, y), 1e-9), 1)) * 2 / np.pi


def _upper_factor(MUF: Floats, at_noon: Floats, least: Floats, northward: Floats) -> Floats:
    """Compute K of §5.3, by which fM exceeds the basic MUF."""
    W, X, Y = 0.1 + 0.1 * northward, 1.2 - northward, 0.6 - 0.2 * northward
    return (
        1.2 + W * MUF / at_noon + X * (np.cbrt(at_noon / MUF) - 1) + Y * np.square(least / at_noon)
    )


def _upper(p: Path, hours: Floats, F2_at: Elsewhere) -> tuple[Floats, Floats]:
    """Give fM, which is the lower of the two control points', and their mean fH."""
    hop, northward = p.distance / path_muf.long_hops(p.distance), _northwardness(p)
    found, fH = [], []
    for at in (hop / 2, p.distance - hop / 2):
        lat, lon = great_circle.position(p, at)
        now, day = F2_at(lat, lon), F2_at(lat[None], lon[None], hours)
        MUF, by_hour = (
            np.maximum(path_muf.long_MUF(own, hop.astype(np.float32)), 0.1) for own in (now, day)
        )
        at_noon = _at_hour(by_hour, 12 - lon / 15)
        found.append(MUF * _upper_factor(MUF, at_noon, by_hour.min(axis=0), northward))
        fH.append(now.fH)
    return np.minimum(*found), (fH[0] + fH[1]) / 2


def _sunlight(p: Path, day: Floats, hours: Floats) -> Floats:
    """Sum √cos χ over the sunlit crossings of the D region, and divide by cos i."""
    hops = np.maximum(np.ceil(p.distance / ABSORBING_HOP), 1)
    hop = p.distance / hops
    rising = path_muf.elevation(hop, LONG_MIRROR)
    inward = path_muf.to_crossing(rising, CROSSING)
    delta, angle = np.radians(sun.declination(day)), np.radians(sun.hour_angle(day, hours))
    to_sun = np.cos(delta) * np.cos(angle), -np.cos(delta) * np.sin(angle), np.sin(delta)
    total: Any = 0
    for number in range(int(hops.max())):
        for at in (number * hop + inward, (number + 1) * hop - inward):
            cosine = sum(
                (a * (number < hops)).astype(np.float32) * b.astype(np.float32)
                for a, b in zip(great_circle.direction(p, at), to_sun, strict=True)
            )
            total = total + np.sqrt(np.maximum(cosine, 0))
    return total / path_muf.cos_incidence(rising, CROSSING).astype(np.float32)


def with_sunset_lag(fL: Floats, fN: Floats) -> Floats:
    """Slow the first fall of the day through twice the night's value."""
    before = np.roll(fL, 1, axis=0)
    falls = (before >= 2 * fN) & (fL <= 2 * fN) & (before > fL)
    start = falls.argmax(axis=0)
    high, low = _at_hour(before, start), _at_hour(fL, start)
    x = (2 * fN - low) / np.maximum(high - low, 1e-9)
    level = np.where(falls.any(axis=0), DECAY * high * (DECAY + (1 - DECAY) * x), low)
    lagged = fL.copy()
    for later in range(LAGGING_HOURS + 1):
        np.put_along_axis(lagged, np.asarray((start + later) % 24)[None], level[None], 0)
        level = np.maximum(DECAY * level * falls.any(axis=0), _at_hour(fL, start + later + 1))
    return lagged


def _winter_anomaly(p: Path, month: Floats) -> Floats:
    """Compute Aw of §5.3, which is greatest at 60° and ends at 30° and at the pole."""
    lat = great_circle.position(p, p.distance / 2)[0]
    *around, part = calendar.months_around(month)
    low, high = (WINTER_ANOMALY[(index + 6 * (lat < 0)) % 12] for index in around)
    return (low + part * (high - low)) * np.maximum(1 - np.abs(np.abs(lat) - 60) / 30, 0)


def _lower(sunlight: Floats, R12: Floats, length: Floats, fH: Floats, anomaly: Floats) -> Floats:
    """Compute fL of §5.3 by day."""
    absorbing = (1 + 0.009 * R12) / np.log(9.5e6 / length) * sunlight
    return (5.3 * np.sqrt(absorbing) - fH) * (1 + anomaly)


def band(p: Path, F2_at: Elsewhere, month: Floats, day: Floats, R12: Floats, UT: Floats) -> Band:
    rank = max(map(np.ndim, (p.distance, month, R12, UT)))
    hours = np.arange(24.0).reshape(-1, *[1] * rank)
    fM, fH = _upper(p, hours, F2_at)
    length = path_muf.ray_length(p.distance, path_muf.long_hops(p.distance), LONG_MIRROR)
    by_day = _lower(_sunlight(p, day, hours), R12, length, fH, _winter_anomaly(p, month))
    by_night = np.sqrt(p.distance / ABSORBING_HOP)
    by_hour = with_sunset_lag(np.maximum(by_day, by_night), by_night)
    low, high = _at_hour(by_hour, UT), _at_hour(by_hour, np.floor(UT) + 1)
    return Band(low + UT % 1 * (high - low), fM, fH, length)


def field_strength(b: Band, distance: Floats, frequency: Floats) -> Floats:
    """Compute §5.3's in dB(µV/m) for 1 kW e.i.r.p. It has no lower limit."""
    L, F, U = (np.square(f + b.fH) for f in (b.fL, frequency, b.fM))
    within = (FREE_SPACE - 20 * np.log10(b.length)) * (1 - U / (U + L) * (L / F + F / U))
    return within - 30 + great_circle.focusing(distance) - OTHER_LOSSES


def where_used(field_strength_among: Callable[[Any], Floats], distance: Floats) -> Floats:
    """Run this costly model on the paths that are long enough for it. The others get 0."""
    is_long = distance > SHORTEST
    return field_strength_among(is_long) if is_long.any() else np.zeros((), np.float32)


def share(distance: Floats) -> Floats:
    """Give this model's weight, which rises from 0 at 7,000 km to 1 at 9,000 km."""
    return np.clip((distance - SHORTEST) / BLEND_LENGTH, 0, 1)


def blend(short: Floats, long: Floats, distance: Floats) -> Floats:
    """Mix the two models' field strengths by §5.4, whose divisor is 100, and not 10."""
    weight, scale = share(distance), np.log(10) / 100
    with np.errstate(divide="ignore", invalid="ignore"):
        mixed = np.logaddexp(np.log(1 - weight) + scale * short, np.log(weight) + scale * long)
    return np.where(weight > 0, mixed / scale, short)
