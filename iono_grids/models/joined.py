"""The joined profile, which is this project's own combination and not a standard.

A D region leads into our bottomside, NeQuick 2's topside, and the plasmasphere or what lies beyond
it. Each join runs one way in height, so none can make a layer.
"""

import math
from typing import Any, NamedTuple

import numpy as np

from . import bottomside, lower_join, nequick, plasmasphere
from .arrays import Floats, Ints, smooth_step
from .bottomside import HM_E, Bottomside
from .lower_join import Lower
from .plasmasphere import Plasmasphere

EDITION = 3  # it rises with each change to the profile's values
HIGHEST = 36000.0  # km
TOPSIDE_TOP = 1000.0  # km; above it the topside fades
PLASMASPHERE_BASE = 2000.0  # km; under the plasmasphere, the topside has faded by here
CAP_BASE = 6000.0  # km; beyond the plasmapause, it has faded by here
SLOPE_SPAN = 10.0  # km above PLASMASPHERE_BASE, whose slope continues the plasmasphere downwards
PEAK_HEIGHTS = 130.0, 950.0  # km; hmF2 stays between the E layer and TOPSIDE_TOP
LEAST_foF2 = 0.3  # MHz; the maps' series can dip below any observed value
PLASMASPHERE_LIMIT = 0.9  # of NmF2
VALUES_PER_SLAB = 65_536  # they stay in the processor's cache


class Layers(NamedTuple):
    bottomside: Bottomside
    H0: Floats  # km, the topside's thickness
    k: Floats | None = None  # the factor that a map of TEC puts on the topside


class Base(NamedTuple):
    """What the plasmasphere is like at PLASMASPHERE_BASE."""

    density: Floats  # m⁻³
    slope: Floats  # of the density's logarithm, per km downwards
    faded_by: Floats  # km


NO_PLASMASPHERE = Base(*np.array([0, 0, CAP_BASE], np.float32))


class Profile(NamedTuple):
    lower: Lower
    layers: Layers
    base: Base
    plasmasphere: Plasmasphere

    @property
    def hmF2(self) -> Floats:
        return self.layers.bottomside.hmF2


def topside_thickness(R12: Floats, foF2: Floats, hmF2: Floats, B2_bottom: Floats) -> Floats:
    """Compute H0 in km (NeQuick 2: Nava, Coïsson and Radicella 2008, as IRI has it)."""
    k = 3.22 - 0.0538 * foF2 - 0.00664 * hmF2 + 0.113 * hmF2 / B2_bottom + 0.00257 * R12
    return nequick.join(k, 1, 2, k - 1) * B2_bottom


def peak_height(hmF2: Floats) -> Floats:
    return np.clip(hmF2, *PEAK_HEIGHTS).astype(np.float32)


def layers(
    foF2: Floats,
    M3000F2: Floats,
    foE: Floats,
    hmF2: Floats,
    R12: Floats,
    geomagnetic_lat: Floats,
    zenith: Floats,
    shape: bottomside.Thickness = bottomside.USUAL,
) -> Layers:
    given = np.maximum(foF2, LEAST_foF2), M3000F2, foE, hmF2, R12, geomagnetic_lat, zenith
    foF2, M3000F2, foE, hmF2, R12, magnetic, zenith = (
        np.asarray(part, np.float32) for part in given
    )
    H0 = topside_thickness(R12, foF2, hmF2, nequick.bottom_thickness(foF2, M3000F2))
    return Layers(bottomside.bottomside(foF2, M3000F2, foE, hmF2, R12, magnetic, zenith, shape), H0)


def base(p: Plasmasphere) -> Base:
    heights = np.array([PLASMASPHERE_BASE, PLASMASPHERE_BASE + SLOPE_SPAN], np.float32)
    low, high = (plasmasphere.density(p, height) for height in heights)
    faded_by = CAP_BASE + plasmasphere.inside(p, heights[0]) * (PLASMASPHERE_BASE - CAP_BASE)
    return Base(low, np.maximum(np.log(low / high), 0) / SLOPE_SPAN, faded_by)


def profile(lower: Lower, layers: Layers, base: Base, plasmasphere: Plasmasphere) -> Profile:
    """hmF2 takes the shape of the whole, so that new axes can be put before all the others."""
    arrays = [*lower.before, *lower.after, *layers.bottomside, layers.H0, *base]
    hmF2 = np.broadcast_to(layers.bottomside.hmF2, np.broadcast_shapes(*map(np.shape, arrays)))
    whole = layers._replace(bottomside=layers.bottomside._replace(hmF2=hmF2))
    return Profile(lower, whole, base, plasmasphere)


def below_E(lower: Lower, layers: Layers, height: Floats) -> Floats:
    E_peak = bottomside.density(layers.bottomside, np.asarray(HM_E, np.float32))
    return lower_join.density(lower, E_peak, height)


def scaled_topside(share: Floats, k: Floats) -> Floats:
    """Scale Ne / NmF2 by a factor that is 1 at the peak, and tends to k far above it."""
    return k * share / (1 + (k - 1) * share)


def _topside(layers: Layers, base: Base, plasma: Floats, height: Floats) -> Floats:
    """Join NeQuick 2's topside to the plasmasphere, whose density is `plasma`.

    The sum of squares has no kink, equals NmF2 at the peak, and falls wherever both parts fall.
    """
    peak = layers.bottomside
    shape = bottomside.epstein(nequick.topside_argument(height - peak.hmF2, layers.H0))
    if np.any(height > TOPSIDE_TOP):
        shape = shape * (1 - smooth_step(height, TOPSIDE_TOP, base.faded_by))
    plasma = np.square(np.minimum(plasma / peak.NmF2, PLASMASPHERE_LIMIT))
    share = np.sqrt(plasma + (1 - plasma) * np.square(shape))
    return peak.NmF2 * (share if layers.k is None else scaled_topside(share, layers.k))


def above_peak(layers: Layers, base: Base, height: Floats) -> Floats:
    """Compute Ne in m⁻³ from hmF2 up to PLASMASPHERE_BASE."""
    # An exponential would overshoot where the plasmapause makes the slope steep.
    x = base.slope * (PLASMASPHERE_BASE - height)
    return _topside(layers, base, base.density * (1 + x * (1 + x / 2)), height)


def F_region(layers: Layers, base: Base, height: Floats) -> Floats:
    """Compute Ne in m⁻³ from the E peak up to PLASMASPHERE_BASE."""
    is_above = height > layers.bottomside.hmF2
    if is_above.all():
        return above_peak(layers, base, height)
    below = bottomside.density(layers.bottomside, height)
    return np.where(is_above, above_peak(layers, base, height), below) if is_above.any() else below


def topside(layers: Layers, p: Plasmasphere, height: Floats) -> Floats:
    """Compute Ne in m⁻³ along rays, whose nodes rise along the first axis from about hmF2."""
    at_base = base(p)
    is_high = height > PLASMASPHERE_BASE
    low = F_region(layers, at_base, np.minimum(height, PLASMASPHERE_BASE))
    if not is_high.any():
        return low
    plasma = plasmasphere.density(p, np.maximum(height, PLASMASPHERE_BASE))
    return np.where(is_high, _topside(layers, at_base, plasma, height), low)


EDGES = (0.0, HM_E, PLASMASPHERE_BASE, np.inf)
REGIONS = (
    lambda p, height: below_E(p.lower, p.layers, height),
    lambda p, height: F_region(p.layers, p.base, height),
    lambda p, height: _topside(
        p.layers, p.base, plasmasphere.density(p.plasmasphere, height), height
    ),
)


def _region(height: Floats) -> Ints:
    return (height > EDGES[1]).astype(np.int8) + (height > EDGES[2])


def _in_any_region(p: Profile, height: Floats) -> Floats:
    region, found = _region(height), None
    for number, model in enumerate(REGIONS):
        if (here := region == number).any():
            own = model(p, np.clip(height, EDGES[number], EDGES[number + 1]))
            found = own if found is None else np.where(here, own, found)
    return height if found is None else found


def density(p: Profile, height: Floats) -> Floats:
    """Compute Ne in m⁻³. An axis of heights is cut into slabs, each of which is in one region."""
    height = np.asarray(height, np.float32)
    profiles = p.hmF2.shape
    shape = np.broadcast_shapes(profiles, height.shape)
    if height.size < 2 or height.size not in height.shape:
        return _in_any_region(p, height)
    axis = height.shape.index(height.size) - height.ndim
    if len(profiles) >= -axis and profiles[axis] > 1:
        return _in_any_region(p, height)
    found = np.empty(shape, np.float32)
    length = max(VALUES_PER_SLAB // max(math.prod(profiles), 1), 1)
    region = _region(height).ravel()
    for number in np.unique(region):
        members = np.flatnonzero(region == number)
        for slab in np.array_split(members, -(-members.size // length)):
            where: Any = (..., slab, *[slice(None)] * (-axis - 1))
            found[where] = REGIONS[number](p, height[where])
    return found
