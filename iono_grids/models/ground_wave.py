"""The ground wave over a smooth and uniform Earth, from a table that NTIA's LFMF computed.

Both antennas are on the ground and vertically polarised. Distances are in km.
"""

from collections.abc import Mapping

import numpy as np

from . import noise
from .arrays import Floats, held, multilinear

FREQUENCIES = np.geomspace(noise.LOWEST, noise.HIGHEST, 25)  # MHz
DISTANCES = np.geomspace(1, 2000, 45)
AT_1_KM = 104.77  # dB(µV/m) from 1 kW e.i.r.p.


def unattenuated(distance: Floats) -> Floats:
    return AT_1_KM - 20 * np.log10(distance)


def field_strength(
    tables: Mapping[str, Floats], ground: str, distance: Floats, frequency: Floats
) -> Floats:
    """Compute it in dB(µV/m) for 1 kW e.i.r.p. A table holds ln(1 + attenuation in dB)."""
    within = np.clip(np.nan_to_num(distance), DISTANCES[0], DISTANCES[-1])
    brackets = [
        held(np.log(FREQUENCIES), np.log(np.nan_to_num(frequency, nan=1))),
        held(np.log(DISTANCES), np.log(within)),
    ]
    found = unattenuated(within) - np.expm1(multilinear(tables[ground], brackets))
    found = np.where(distance <= DISTANCES[-1] + 0.001, found, np.nan)  # a metre for rounding
    return noise.in_band(frequency, found).astype(np.float32)
