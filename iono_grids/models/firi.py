"""The open models of the lower ionosphere: FIRI-2018, and Wait and Spies's collision frequency."""

from typing import NamedTuple

import numpy as np

from . import sun
from .arrays import Floats, held, multilinear, periodic


class FiriTable(NamedTuple):
    """ln Ne indexed (month − 1, zenith angle, latitude, flux, height), and those axes."""

    log_density: Floats
    zenith: Floats
    lat: Floats
    flux: Floats
    height: Floats

    @classmethod
    def from_north(
        cls, density: Floats, zenith: Floats, lat: Floats, flux: Floats, height: Floats
    ) -> "FiriTable":
        """Add the south, which is the north six months on. The two share the equator's node."""
        north = np.log(density.astype(float))
        south = np.roll(north, 6, axis=0)[:, :, :0:-1]
        both = np.concatenate([south, north], axis=2)
        return cls(both, zenith, np.concatenate([-lat[:0:-1], lat]), flux, height)


def density(
    table: FiriTable,
    day: Floats,
    R12: Floats,
    zenith: Floats,
    height: Floats,
    lat: Floats,
    hold_edges: bool,
) -> Floats:
    """Ne in m⁻³; NaN below the table's heights and beyond its latitudes, unless held."""
    brackets = [
        periodic(sun.MID_MONTH, day, sun.YEAR),
        held(table.zenith, zenith),
        held(table.lat, lat),
        held(table.flux, sun.solar_flux(R12)),
        held(table.height, height),
    ]
    Ne = np.exp(multilinear(table.log_density, brackets))
    if hold_edges:
        return Ne
    return np.where((height >= table.height[0]) & (np.abs(lat) <= table.lat[-1]), Ne, np.nan)


def wait_spies_collision_frequency(height: Floats) -> Floats:
    """s⁻¹ (Wait and Spies 1964)."""
    return 1.816e11 * np.exp(-0.15 * height)
