"""The maps made for a year of low and a year of high solar activity (P.1239 §6 to §8)."""

import numpy as np

from .arrays import Floats
from .numerical_map import NumericalMap, Sites, evaluate


def between_epochs(
    series: NumericalMap,
    sites: Sites,
    month: Floats,
    R12: Floats,
    UT: Floats,
    anchors: tuple[float, float] = (0, 100),
) -> Floats:
    """Linear between the two maps, which belong to the anchors, and constant beyond them."""
    low, high = anchors
    return evaluate(series, sites, month, np.clip((R12 - low) / (high - low), 0, 1), UT)


def lower_decile(fitted: Floats, median: Floats) -> Floats:
    """The deciles were fitted apart from the median, and here and there cross it."""
    return np.minimum(fitted, median)


def upper_decile(fitted: Floats, median: Floats) -> Floats:
    return np.maximum(fitted, median)


def percentage(fitted: Floats) -> Floats:
    return np.clip(fitted, 0, 100)
