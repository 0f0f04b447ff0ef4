"""One file for each family of models, with its variables, steps, tables and options."""

from ..entries import Family
from . import (
    dated,
    joined,
    link_budget,
    lower,
    magnetic_field,
    modern_maps,
    nequick_g,
    own_peak,
    p1239,
    paths,
    radio_noise,
    sounding_corrections,
    straight_rays,
    tec_corrections,
    upper,
)

FAMILIES: list[Family] = [
    p1239.FAMILY,
    modern_maps.FAMILY,
    tec_corrections.FAMILY,  # soundings measure foF2 itself, so they come after these
    sounding_corrections.FAMILY,
    nequick_g.FAMILY,
    lower.FAMILY,
    upper.FAMILY,
    joined.FAMILY,
    straight_rays.FAMILY,
    own_peak.FAMILY,
    paths.FAMILY,
    radio_noise.FAMILY,
    link_budget.FAMILY,
    p1239.CONDITIONS,
    magnetic_field.FAMILY,
    dated.FAMILY,
]
