"""Radio paths from a transmitter to the receiver at lat and lon."""

from collections.abc import Collection, Mapping
from functools import partial
from typing import Any

import numpy as np

from ...axes import LONG_PATH, TRANSMITTER
from ...errors import warn
from ...models import auroral, f2_layer, field, great_circle, long_distance, path_loss, path_muf
from ...models.arrays import Floats
from .. import references
from ..entries import Credit, Family, Step, Variable, same_as
from ..kinds import Option, by_point, switch_by_point

P533 = Credit(
    "ITU-R P.533 §3 and §5.3, as ITU's program ITURHFProp has them", (references.P533,), "the MUF"
)
SPHERE = Credit("the great circle on the sphere of ITU-R P.533", (references.P533,))
ABSORPTION = Credit(
    "iono-grids' own combination, and not ITU-R P.533: straight rays through the joined profile",
    subject="the absorption",
)
FIELD_STRENGTH = Credit(
    f"{ABSORPTION.origin}, with P.533's other losses and our fitted ones of the E layer and the "
    "aurora, and averaged with P.533's model for long paths",
    (references.P533,),
    "the field strength",
    editions={"field_strength_edition": path_loss.EDITION},
)
STEPS_COMMENT = "The method has steps where the number of hops changes, and at 9000 km."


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
    "path_length": Step(lambda path: path.distance, "path"),
    "fH": Step(_fH, "field_model lat lon"),
    "fL": Step(path_loss.longitudinal_gyrofrequency, "field_model lat lon"),
    "control_point": Step(path_muf.Control, "path_foF2 path_M3000F2 path_foE fH"),
    "path_modes": Step(path_muf.modes, "path @control_point @path_foE", P533),
    "path_F2_MUF": Step(path_muf.F2_MUF, "path_modes"),
    "path_E_MUF": Step(path_muf.E_MUF, "path_modes"),
    **_factor("lower"),
    **_factor("upper"),
    "absorbing_column": Step(path_loss.column, "joined_lower joined_layers collisions fL"),
    "auroral_loss": Step(auroral.loss, "noise_tables path path_modes month UT"),
    "auroral_exposure": Step(auroral.exposure, "path path_modes"),
    "F2_control_point": Step(path_muf.F2Control, "path_foF2 path_M3000F2 fH"),
    "long_band": Step(long_distance.band, "path @F2_control_point month day_of_year R12 UT"),
    "long_model": Step(long_distance.field_strength, "long_band path_length frequency"),
    "long_level": Step(long_distance.where_used, "&long_model path_length"),
    "path_signal": Step(
        path_loss.signal,
        "path_modes path_absorption auroral_loss auroral_exposure long_level frequency",
        FIELD_STRENGTH,
    ),
}
BY_LAYER = "path_F2_MUF path_E_MUF"
_by_P533 = partial(Variable, cost=4, attrs={"comment": STEPS_COMMENT})
_ours = partial(Variable, cost=8, shares_along="frequency", usual={"frequency": 14})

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
        step=Step(
            path_muf.support, f"frequency {BY_LAYER} path_lower_factor path_upper_factor", P533
        ),
        shares_along="frequency",
        usual={"frequency": 14},
    ),
    "path_absorption": _ours(
        "absorption in the lower ionosphere, for the lowest-order F2 mode",
        "dB",
        Step(path_loss.absorption, "path path_modes @absorbing_column frequency", ABSORPTION),
        shown=(None, 100),
        attrs={"comment": "It leaves out auroral and deviative absorption."},
    ),
    "path_field_strength": _ours(
        "median field strength for 1 kW e.i.r.p.",
        "dB(µV/m)",
        Step(path_loss.field_strength, "path_signal"),
        cost=16,
        shown=(-40, None),
        attrs={"comment": "It leaves out sporadic E and the ground wave, and has no antennas."},
    ),
    "path_hops": _by_P533(
        "number of hops of the lowest-order F2 mode",
        "1",
        step=Step(lambda modes: modes.hops, "path_modes"),
        is_whole=True,
    ),
    "path_elevation": _by_P533(
        "elevation of the lowest-order F2 mode",
        "degree",
        step=Step(lambda m: np.degrees(m.rising), "path_modes"),
    ),
    "path_distance": Variable("length of the path", "km", same_as("path_length", SPHERE)),
    "path_azimuth": Variable(
        "azimuth of the path at the transmitter, east of north",
        "degree",
        Step(lambda path: path.azimuth, "path", SPHERE),
        cycle=(0, 360),
    ),
}
OPTIONS = {
    **{
        name: Option(
            None,
            by_point(axis),
            f"This is the {axis.meaning}, which a radio path needs.",
            must_apply=True,
        )
        for name, axis in TRANSMITTER.items()
    },
    "long_path": Option(
        False, switch_by_point(LONG_PATH), "The radio path goes the long way round the Earth."
    ),
}


def _check(values: Mapping[str, Any], steps: Collection[str]) -> None:
    is_used = any(name in steps for name in ("path_support", "path_absorption"))
    if is_used and (values["frequency"] > path_loss.HIGHEST_FREQUENCY).any():
        warn(
            f"a path at more than {path_loss.HIGHEST_FREQUENCY:g} MHz has no regular sky wave, so "
            "its field strength is NaN; the frequency is in MHz, and not in kHz"
        )


FAMILY = Family("Radio paths", VARIABLES, STEPS, OPTIONS, check=_check)
