"""Make the table of the ground wave with NTIA's LFMF, which is the PyPI package proplib-lfmf 1.1.0.

python data/make_ground_wave.py
"""

from pathlib import Path
from typing import Any

import numpy as np
from ITS.Propagation import LFMF

from iono_grids.models import ground_wave
from iono_grids.models.antennas import GROUNDS

TABLE = Path(__file__).resolve().parent.parent / "iono_grids/bundled/ground-wave.npz"
WATTS, REFRACTIVITY = 1000.0, 315.0
MONOPOLE = 4.77  # dBi, which LFMF's field strength includes


def attenuation(ground: str, frequency: float, distance: float) -> float:
    """Give the loss in dB against a flat and perfect conductor, for antennas on the ground."""
    vertical = LFMF.Polarization.Vertical
    found = LFMF.LFMF(0, 0, frequency, WATTS, REFRACTIVITY, distance, *GROUNDS[ground], vertical)
    return ground_wave.unattenuated(np.array(distance)) + MONOPOLE - found.E__dBuVm


def main() -> None:
    frequencies, distances = ground_wave.FREQUENCIES.clip(1, 30), ground_wave.DISTANCES
    tables: dict[str, Any] = {
        ground: np.log1p(
            [[attenuation(ground, f, d) for d in distances] for f in frequencies], dtype="<f4"
        )
        for ground in GROUNDS
    }
    np.savez_compressed(TABLE, **tables)


if __name__ == "__main__":
    main()
