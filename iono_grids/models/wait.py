"""Wait's two parameters of the lower ionosphere, which programs for VLF and LF fields take.

The exponential ionosphere has the conductivity parameter ωr = 2.5e5 exp(β (h − h′)) in s⁻¹.
"""

from collections.abc import Callable
from typing import Any

import numpy as np

from .arrays import Floats

HEIGHTS = np.arange(45.0, 106)  # km; the profiles' logarithms are linear between them
PLASMA = 3182.6  # m³ s⁻², the square of the angular plasma frequency for one electron in a m³
REFERENCE = 2.5e5  # s⁻¹, the value of ωr at h′
DEPTH = 3.0  # β is the mean slope over this fall of ln ωr below h′


def heights(*like: Any) -> Floats:
    """Give HEIGHTS along a new first axis."""
    return HEIGHTS.reshape(-1, *[1] * max(map(np.ndim, like)))


def log_conductivity(Ne: Floats, collisions: Callable[[Floats], Floats], height: Floats) -> Floats:
    """Compute ln(ωr / 2.5e5 s⁻¹)."""
    return np.log(PLASMA / REFERENCE * Ne / collisions(height))


def height(profile: Floats, level: float = 0.0) -> Floats:
    """Find the lowest height in km at which the profile rises through a level, or else NaN."""
    above = np.asarray((profile >= level).argmax(axis=0))
    low, high = (np.take_along_axis(profile, np.asarray(i)[None], 0)[0] for i in (above - 1, above))
    overshoot = (high - level) / np.where(above > 0, high - low, np.nan)
    return HEIGHTS[above] - overshoot * (HEIGHTS[1] - HEIGHTS[0])


def sharpness(profile: Floats, reference_height: Floats) -> Floats:
    """Compute β in km⁻¹."""
    return DEPTH / (reference_height - height(profile, -DEPTH))
