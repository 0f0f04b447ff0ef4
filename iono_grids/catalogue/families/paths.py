"""Radio paths from a transmitter to the receiver at lat and lon."""

from functools import partial

import numpy as np

from ...models import f2_layer, field, firi, gost157, great_circle, path_loss, path_muf
from ...models.arrays import Floats
from ..entries import Family, Step, Variable
from . import joined

P533 = "ITU-R P.533 §3 and §5.3, as ITU's program ITURHFProp has them, on ITU-R P.1239"
SPHERE = "the great circle on the sphere of ITU-R P.533"
OURS = (
    "iono-grids' own combination, and not ITU-R P.533: straight rays through the joined profile, "
    f"which has {joined.FIRI} up to 80 km, with the collision frequency of Wait and Spies (1964)"
)
STEPS_COMMENT = "The method has steps where the number of hops changes, and at 9000 km."
LEFT_OUT = "It leaves out sporadic E, and auroral and deviative absorption."


def _fH(model: field.FieldModel, lat: Floats, lon: Floats) -> Floats:
    return field.gyrofrequency(field.induction(model, np.asarray(field.MAP_HEIGHT), lat, lon))


def _factor(decile: str) -> dict[str, Step]:
    """Make the steps that give a decile's factor anywhere, and for the path."""
    return {
        f"{decile}_factor": Step(
            lambda table, *where: f2_layer.decile(table, np.ones(()), *where),
            f"{decile}_factors month R12 local_time lat",
        ),
        f"path_{decile}_factor": Step(path_muf.decile_factor, f"path path_modes @{decile}_factor"),
    }


STEPS = {
    "path": Step(great_circle.path, "tx_lat tx_lon lat lon long_path"),
    "fH": Step(_fH, "field_model lat lon"),
    "fL": Step(path_loss.longitudinal_gyrofrequency, "field_model lat lon"),
    "control_point": Step(path_muf.Control, "foF2 M3000F2 foE fH"),
    "path_modes": Step(path_muf.modes, "path @control_point @foE"),
    "path_F2_MUF": Step(path_muf.F2_MUF, "path_modes"),
    "path_E_MUF": Step(path_muf.E_MUF, "path_modes"),
    **_factor("lower"),
    **_factor("upper"),
    "collisions": Step(lambda: firi.wait_spies_collision_frequency, ""),
    "absorbing_column": Step(path_loss.column, "joined_lower joined_layers collisions fL"),
}
GOST157_STEPS = {
    "collisions": Step(
        lambda tables, day, lat: partial(gost157.collision_frequency, tables, day, lat=lat),
        "gost157_profiles day_of_year lat",
    )
}
BY_LAYER = "path_F2_MUF path_E_MUF"
_by_P533 = partial(Variable, source=P533, cost=4, attrs={"comment": STEPS_COMMENT})
_ours = partial(
    Variable, cost=8, editions=joined.EDITIONS, shares_along="frequency", usual={"frequency": 14}
)

VARIABLES = {
    "path_MUF": _by_P533(
        "basic maximum usable frequency of the path, median", "MHz", step=Step(np.maximum, BY_LAYER)
    ),
    "path_MUF_lower": _by_P533(
        "basic maximum usable frequency of the path, exceeded on 90 % of days",
        "MHz",
        step=Step(partial(path_muf.decile, path_muf.E_DECILES[0]), f"{BY_LAYER} path_lower_factor"),
    ),
    "path_MUF_upper": _by_P533(
        "basic maximum usable frequency of the path, exceeded on 10 % of days",
        "MHz",
        step=Step(partial(path_muf.decile, path_muf.E_DECILES[1]), f"{BY_LAYER} path_upper_factor"),
    ),
    "path_support": _by_P533(
        "share of days on which the frequency is below the path's MUF",
        "percent",
        step=Step(path_muf.support, f"frequency {BY_LAYER} path_lower_factor path_upper_factor"),
        shares_along="frequency",
        usual={"frequency": 14},
    ),
    "path_absorption": _ours(
        "absorption in the lower ionosphere, for the lowest-order F2 mode",
        "dB",
        OURS,
        Step(path_loss.absorption, "path path_modes @absorbing_column frequency"),
        shown=(None, 100),
        attrs={"comment": LEFT_OUT},
    ),
    "path_field_strength": _ours(
        "median field strength for 1 kW e.i.r.p.",
        "dB(µV/m)",
        f"{OURS}, and with the MUF and the constants of P.533 for the other losses",
        Step(path_loss.field_strength, "path_modes path_absorption frequency"),
        shown=(-40, None),
        attrs={"comment": f"{LEFT_OUT} It has no antennas and no noise."},
    ),
    "path_hops": _by_P533(
        "number of hops of the lowest-order F2 mode",
        "1",
        step=Step(lambda modes: modes.hops, "path_modes"),
        blending="nearest",
    ),
    "path_elevation": _by_P533(
        "elevation of the lowest-order F2 mode",
        "degree",
        step=Step(
            lambda m: np.degrees(path_muf.elevation(m.distance / m.hops, m.mirror)), "path_modes"
        ),
    ),
    "path_distance": Variable(
        "length of the path", "km", SPHERE, Step(lambda path: path.distance, "path")
    ),
    "path_azimuth": Variable(
        "azimuth of the path at the transmitter, east of north",
        "degree",
        SPHERE,
        Step(lambda path: path.azimuth, "path"),
        blending="circular",
    ),
}
FAMILY = Family(
    "Radio paths",
    VARIABLES,
    STEPS,
    lambda request: GOST157_STEPS if request.options.get("gost157_tables") else {},
)
