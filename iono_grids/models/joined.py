"""The joined profile: this project's combination of published models, and not a standard.

A D region leads into NeQuick's bottomside, NeQuick 2's topside and GOST 158's plasmasphere. Each
join runs one way in height, so none can make a layer.
"""

import math
from typing import Any, NamedTuple

import numpy as np

from . import lower_join, nequick, plasmasphere
from .arrays import Floats, Ints, smooth_step
from .lower_join import Lower
from .plasmasphere import Plasmasphere

HIGHEST = 36000.0  # km
TOPSIDE_TOP, PLASMASPHERE_BASE = 1000.0, 2000.0  # km: between them one gives way to the other
PEAK_HEIGHTS = 130.0, 950.0  # km: hmF2 stays between the E layer and TOPSIDE_TOP
LEAST_foF2 = 0.3  # MHz: the maps' series can dip below any observed value
F1_ONSET = 1.5, 2.5  # foE in MHz; NeQuick G switches the layer on at 2
TROUGH = 0.02  # of the topside: what is left of it in and above the plasmasphere
PLASMASPHERE_LIMIT = 0.9  # of NmF2
VALUES_PER_SLAB = 65_536  # they stay in the processor's cache


class Profile(NamedTuple):
    lower: Lower
    layers: nequick.Profile
    plasmasphere: Plasmasphere


def foF1(foF2: Floats, foE: Floats) -> Floats:
    """MHz: a smooth form of NeQuick's min(1.4 foE, 0.85 foF2)."""
    return 1.4 * foE / (1 + (1.4 * foE / (0.85 * foF2)) ** 8) ** (1 / 8)


def topside_thickness(R12: Floats, foF2: Floats, hmF2: Floats, B2_bottom: Floats) -> Floats:
    """H0 in km (NeQuick 2: Nava, Coïsson and Radicella 2008, as IRI has it)."""
    k = 3.22 - 0.0538 * foF2 - 0.00664 * hmF2 + 0.113 * hmF2 / B2_bottom + 0.00257 * R12
    return nequick.join(k, 1, 2, k - 1) * B2_bottom


def layers(
    R12: Floats, foF2: Floats, M3000F2: Floats, foE: Floats, hmF2: Floats
) -> nequick.Profile:
    foF2, hmF2 = np.maximum(foF2, LEAST_foF2), np.clip(hmF2, *PEAK_HEIGHTS)
    R12, foF2, M3000F2, foE, hmF2 = (
        np.asarray(part, np.float32) for part in (R12, foF2, M3000F2, foE, hmF2)
    )
    B2_bottom = nequick.bottom_thickness(foF2, M3000F2)
    H0 = topside_thickness(R12, foF2, hmF2, B2_bottom)
    share = smooth_step(foE, *F1_ONSET)
    return nequick.layers(foF2, foF1(foF2, foE), foE, hmF2, B2_bottom, H0, share)


def profile(lower: Lower, layers: nequick.Profile, plasmasphere: Plasmasphere) -> Profile:
    """hmF2 takes the shape of the whole, so that new axes can be put before all the others."""
    arrays = [*lower.before, *lower.after, *layers, *plasmasphere.column]
    shape = np.broadcast_shapes(*map(np.shape, arrays))
    return Profile(lower, layers._replace(hmF2=np.broadcast_to(layers.hmF2, shape)), plasmasphere)


def _peak(p: Profile) -> Floats:
    """NmF2 in m⁻³."""
    return p.layers.A_F2 * (nequick.UNIT / 4)


def _plasmasphere(p: Profile, height: Floats) -> Floats:
    return np.minimum(plasmasphere.density(p.plasmasphere, height), PLASMASPHERE_LIMIT * _peak(p))


def _topside(p: Profile, height: Floats) -> Floats:
    return nequick.UNIT * nequick.topside(p.layers, height)


def _below_E(p: Profile, height: Floats) -> Floats:
    E_peak = nequick.density(p.layers, np.asarray(nequick.HM_E))
    return lower_join.density(p.lower, E_peak, height)


def _F_region(p: Profile, height: Floats) -> Floats:
    """Where the plasmasphere is the denser at TOPSIDE_TOP, the topside is lifted to meet it."""
    found = nequick.density(p.layers, height)
    above = height > p.layers.hmF2
    if not above.any():
        return found
    top = np.asarray(TOPSIDE_TOP, np.float32)
    end = _topside(p, top)
    lift = np.maximum(_plasmasphere(p, top) - end, 0) / (_peak(p) - end)
    return found + above * lift * (_peak(p) - found)


def _high(p: Profile, height: Floats) -> Floats:
    inside = plasmasphere.inside(p.plasmasphere, np.asarray(PLASMASPHERE_BASE, np.float32))
    given_way = (1 - TROUGH) * inside * smooth_step(height, TOPSIDE_TOP, PLASMASPHERE_BASE)
    return np.maximum(_plasmasphere(p, height), (1 - given_way) * _topside(p, height))


EDGES = (0.0, nequick.HM_E, TOPSIDE_TOP, np.inf)
REGIONS = (_below_E, _F_region, _high)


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
    """Ne in m⁻³. An axis of heights is cut into slabs, each of which needs one region only."""
    height = np.asarray(height, np.float32)
    profiles = p.layers.hmF2.shape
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
