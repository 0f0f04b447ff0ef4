"""The virtual height of a wave sent straight up, with no magnetic field and no collisions."""

from typing import NamedTuple

import numpy as np

from . import joined
from .arrays import Floats
from .bottomside import HM_E
from .f2_layer import DENSITY_PER_MHZ_SQUARED
from .lower_join import FLOOR

LOWER_NODES = np.r_[FLOOR:75:2.5, 75:90:0.5, 90:HM_E:1.0]  # km: closest on the D region's ledge
# Of the way from the E peak to the F2 peak: closest at both, where waves linger.
UPPER_NODES = (1 - np.cos(np.linspace(0, np.pi, 161))) / 2
# The F trace runs from just above foE, or at night from a sounder's lowest echo, to near foF2.
ABOVE_foE, BELOW_foF2, NIGHT_MHZ, NIGHT_SHARE = 1.05, 0.95, 1.5, 0.6
COARSE_STEPS, FINE_STEPS = 20, 8


class Sounding(NamedTuple):
    """Heights in km, and the square of the plasma frequency in MHz², along the first axis."""

    heights: Floats
    squared: Floats


def sounding(profile: joined.Profile) -> Sounding:
    hmF2 = profile.hmF2
    new_axis = (-1, *[1] * hmF2.ndim)
    parts = [
        LOWER_NODES.astype(np.float32).reshape(new_axis),
        HM_E + UPPER_NODES.astype(np.float32).reshape(new_axis) * (hmF2 - HM_E),
    ]
    parts[1][-1] = hmF2  # exactly, for a step of rounding above it is in the topside
    densities = [joined.density(profile, part) for part in parts]
    shape = np.broadcast_shapes(*(density.shape[1:] for density in densities))
    heights, density = (
        np.concatenate([np.broadcast_to(part, (len(part), *shape)) for part in both])
        for both in (parts, densities)
    )
    return Sounding(heights, density / DENSITY_PER_MHZ_SQUARED)


def virtual_height(sounding: Sounding, frequency: Floats) -> Floats:
    """∫ dh / √(1 − fp²/f²) in km, or NaN where the wave passes through.

    The density is linear between the nodes, where the integral is exact up to the reflection
    itself. Below the first node there is none.
    """
    heights, squared = sounding
    inverse = np.asarray(1 / frequency**2, np.float32)
    before = 1 - squared[0] * inverse  # the refractive index, squared
    rising = before > 0
    index = np.sqrt(np.maximum(before, 0))
    path = np.zeros_like(before) + heights[0]
    for low, high, next_squared in zip(heights, heights[1:], squared[1:], strict=False):
        now = 1 - next_squared * inverse
        next_index = np.sqrt(np.maximum(now, 0))
        # Where the wave turns within the step, index + next_index is (before − now) / index.
        steps = np.where(now > 0, index + next_index, (before - now) / np.maximum(index, 1e-9))
        path += np.divide(2 * (high - low), steps, out=np.zeros_like(path), where=rising)
        rising = rising & (now > 0)
        if not rising.any():
            break
        before, index = now, next_index
    return np.where(rising, np.nan, path)


def least_F_height(sounding: Sounding, foE: Floats) -> Floats:
    """h′F in km, or NaN where foF2 is too near foE to leave an F trace."""
    E_peak, foF2 = np.sqrt(sounding.squared[[LOWER_NODES.size, -1]])
    night = np.minimum(NIGHT_MHZ, NIGHT_SHARE * foF2)
    low, high = np.maximum(ABOVE_foE * np.maximum(foE, E_peak), night), BELOW_foF2 * foF2
    new_axis = (-1, *[1] * low.ndim)

    def trace(shares: Floats) -> Floats:
        # Squared shares crowd the frequencies at the start, where the trace dips soonest.
        found = virtual_height(sounding, low + np.clip(shares, 0, 1) ** 2 * (high - low))
        return np.nan_to_num(found, nan=np.inf)

    coarse = trace(np.linspace(0, 1, COARSE_STEPS + 1).reshape(new_axis))
    around = np.linspace(-1, 1, FINE_STEPS + 2)[1:-1].reshape(new_axis)
    fine = trace((coarse.argmin(axis=0) + around) / COARSE_STEPS)
    return np.where(low < high, np.minimum(coarse.min(axis=0), fine.min(axis=0)), np.nan)
