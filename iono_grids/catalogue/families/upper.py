"""GOST R 25645.158-94: the plasmasphere over the geomagnetic equator."""

import numpy as np

from ... import bundled
from ...models import gost158
from ...models.arrays import Floats
from .. import references
from ..entries import W_IS_R12, Credit, Family, Line, Step, Table, Variable, heights, same_as
from ..kinds import SWITCH, Option

UPPER_HEIGHTS = heights(  # those of Annex В
    1000,
    20000,
    np.r_[1000:2000:200, 2000, 2500, 3000:10000:1000, 10000:20001:2000],
)

COLUMN = "gost158_annex_b day_of_year ND R12 local_time lon"

GOST158 = Credit("GOST R 25645.158-94 §5 to §7", (references.GOST158,))

STEPS: dict[str, Step | Table] = {
    "gost158_annex_a": Table(bundled.gost158_annex_a),
    "gost158_annex_b": Table(bundled.gost158_annex_b),
    "ND": same_as("day_of_year"),
    "gost158_column": Step(gost158.column, f"{COLUMN} continuous"),
}


def _equator(lon: Floats) -> Floats:
    return gost158.equator_latitude(bundled.gost158_annex_a(), lon)


VARIABLES = {
    "Ne_upper": Variable(
        "electron density over the geomagnetic equator",
        "m-3",
        Step(gost158.density, "gost158_column height", GOST158),
        UPPER_HEIGHTS,
        falls_exponentially=True,
        line=Line("geomagnetic equator", "GOST R 25645.158-94 Annex А", _equator),
        attrs={
            "comment": W_IS_R12.format(10, 150) + " The standard excludes storms.",
            "error_bands": "Relative r.m.s. error (§4.3): 20 % from 3000 to 15000 km, 35 % from "
            "15000 to 20000 km; below 3000 km, that of GOST 25645.146 at 1000 km.",
            "error_band_edges_km": [3000.0, 15000.0, 20000.0],
            "error_band_percent": [20.0, 35.0],
        },
    ),
}

OPTIONS = {
    "continuous": Option(False, SWITCH, "Remove the step in Ne_upper at 6,370 km.", is_rare=True)
}

FAMILY = Family("Plasmasphere (GOST R 25645.158-94)", VARIABLES, STEPS, OPTIONS)
