"""The joined profile below 110 km: a table of the D region, led up into the E layer's peak."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np

from . import firi, gost157
from .arrays import Floats, held, smooth_step
from .bottomside import HM_E

FLOOR, TABLE_TOP = 45.0, 80.0  # km: between them the table holds as it is
SLOPE_SPAN = 5.0  # km at a table's foot, whose slope is continued downwards


class Lower(NamedTuple):
    """A model of the D region, and the arguments that come before and after its height."""

    model: Callable[..., Floats]
    before: tuple[Floats, ...]
    after: tuple[Floats, ...]

    def at(self, height: Floats) -> Floats:
        return self.model(*self.before, height, *self.after).astype(np.float32)


def rising(heights: Floats, logs: Floats) -> tuple[Floats, Floats]:
    """Profiles of ln Ne that reach down to FLOOR, and that never fall above TABLE_TOP."""

    def at(wanted: Floats) -> Floats:
        low, high, fraction = held(heights, wanted)
        return logs[..., low] + fraction * (logs[..., high] - logs[..., low])

    nodes = np.union1d(heights, [FLOOR, TABLE_TOP])
    slope = np.maximum(at(heights[:1] + SLOPE_SPAN) - logs[..., :1], 0) / SLOPE_SPAN
    found = at(nodes) + slope * np.minimum(nodes - heights[0], 0)
    above = nodes >= TABLE_TOP
    found[..., above] = np.maximum.accumulate(found[..., above], axis=-1)
    return nodes, np.ascontiguousarray(found)


def rising_firi(table: firi.FiriTable) -> firi.FiriTable:
    heights, logs = rising(table.height, table.log_density)
    return table._replace(height=heights, log_density=logs)


def on_firi(table: firi.FiriTable, day: Floats, R12: Floats, zenith: Floats, lat: Floats) -> Lower:
    """`table` comes from `rising_firi`."""
    return Lower(partial(firi.density, table, hold_edges=True), (day, R12, zenith), (lat,))


def on_gost157(
    mesh: gost157.Mesh,
    profiles: gost157.Profiles,
    day: Floats,
    R12: Floats,
    zenith: Floats,
    lat: Floats,
    lon: Floats,
) -> Lower:
    tables = gost157.Profiles(profiles.keys, *rising(profiles.heights, profiles.logs))
    return Lower(partial(gost157.density, mesh, tables), (day, R12, zenith), (lat, lon))


def density(lower: Lower, E_peak: Floats, height: Floats) -> Floats:
    """Ne in m⁻³ up to the E layer's peak, where it is `E_peak`.

    At night the table can be several times denser than that peak. So from a factor of e below
    the peak it is bent to approach it, and the blend then rises all the way.
    """
    table = lower.at(height)
    if np.any(height > TABLE_TOP):
        excess = np.log(table / E_peak)
        knee = np.maximum(np.log(lower.at(np.asarray(TABLE_TOP)) / E_peak), -1)
        room = np.maximum(-knee, 1e-6)
        bent = np.minimum(excess, knee) - room * np.expm1(-np.maximum(excess - knee, 0) / room)
        blend = E_peak * np.exp((1 - smooth_step(height, TABLE_TOP, HM_E)) * bent)
        table = np.where(height > TABLE_TOP, blend, table)
    return np.where(height < FLOOR, 0, table)
