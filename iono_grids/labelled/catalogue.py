"""Every variable: its metadata, its model function and that function's inputs.

An input names an axis, an option, a table in `sources.py`, a step or another variable. A variable's
axes and options are those that its inputs lead back to.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from dataclasses import field as dataclass_field
from typing import Any

import numpy as np

from ..axes import AXES, Axis
from ..errors import unknown_name
from ..models import (
    e_layer,
    f1_layer,
    f2_layer,
    field,
    firi,
    gost157,
    gost158,
    nequick,
    solar_epochs,
    sun,
)
from ..models.numerical_map import Sites


@dataclass(frozen=True)
class Step:
    """A model function and the names of its positional arguments, parted by spaces."""

    function: Callable[..., Any]
    arguments: str

    @property
    def inputs(self) -> list[str]:
        return self.arguments.split()


@dataclass(frozen=True)
class Variable:
    long_name: str
    units: str
    source: str
    step: Step
    heights: Axis | None = None
    falls_exponentially: bool = False  # with height, so it is interpolated in the logarithm
    linear_in_R12: bool = False  # up to r12_cap, so lookup may extend it past a product's R12
    needs: str = ""  # what the user must supply
    attrs: Mapping[str, Any] = dataclass_field(default_factory=dict)


def _heights(low: float, high: float, default: Any) -> Axis:
    return replace(AXES["height"], low=low, high=high, default=np.array(default, float))


def _mapped(name: str, options: str = "anchors") -> Step:
    return Step(solar_epochs.between_epochs, f"{name}_map sites month R12 UT {options}")


FIELD_HEIGHTS = _heights(0, AXES["height"].high, field.MAP_HEIGHT)
LOWER_HEIGHTS = _heights(45, 105, range(45, 106, 5))
UPPER_HEIGHTS = _heights(  # those of Annex В
    1000,
    20000,
    np.r_[1000:2000:200, 2000, 2500, 3000:10000:1000, 10000:20001:2000],
)
PROFILE_HEIGHTS = _heights(
    nequick.LOWEST,
    nequick.HIGHEST,
    [
        *range(60, 400, 10),
        *range(400, 500, 25),
        *(500, 550, 600, 700, 800, 900, 1000, 1250, 1500, 2000, 2500, 3000, 4000, 5000),
        *(7000, 10000, 15000, 20000),
    ],
)

# Results that variables share. The first three are computed unless they are given as axes.
STEPS = {
    "day_of_year": Step(sun.mid_month_day, "month"),
    "local_time": Step(sun.local_mean_time, "UT lon"),
    "zenith": Step(sun.zenith_angle, "day_of_year local_time lat"),
    "induction": Step(field.induction, "field_model height lat lon"),
    "sin_modip": Step(field.sin_modip, "field_model lat lon"),
    "geomagnetic_lat": Step(field.geomagnetic_latitude, "lat lon"),
    "sites": Step(Sites, "sin_modip lat lon"),
    "foEs_lower_fit": _mapped("foEs_lower"),
    "foEs_upper_fit": _mapped("foEs_upper"),
    "fbEs_lower_fit": _mapped("fbEs_lower", options=""),
    "fbEs_upper_fit": _mapped("fbEs_upper", options=""),
    "spread_F_fit": _mapped("spread_F"),
    "profile": Step(nequick.profile, "month R12 foF2 M3000F2 foE hmF2"),
}

P1239 = "ITU-R P.1239"
ITU_FILES = "ITU's files: iono-grids fetch-itu"
OWN_FILES = "your own coefficient files"
NEQUICK = "NeQuick G (European Commission 2016), on ITU-R P.1239 foF2, M(3000)F2 and foE"
GOST157 = "GOST R 25645.157-94"

VARIABLES = {
    "foF2": Variable(
        "F2-layer critical frequency, monthly median",
        "MHz",
        f"{P1239} §3.1, CCIR (Oslo 1966) coefficients",
        Step(f2_layer.median, "foF2_map sites month R12 UT r12_cap"),
        linear_in_R12=True,
    ),
    "foF2_lower": Variable(
        "F2-layer critical frequency, lower decile",
        "MHz",
        f"{P1239} §3.2, Table 2",
        Step(f2_layer.decile, "lower_factors foF2 month R12 local_time lat"),
    ),
    "foF2_upper": Variable(
        "F2-layer critical frequency, upper decile",
        "MHz",
        f"{P1239} §3.2, Table 3",
        Step(f2_layer.decile, "upper_factors foF2 month R12 local_time lat"),
    ),
    "M3000F2": Variable(
        "F2-layer propagation factor M(3000)F2, monthly median",
        "1",
        f"{P1239} §3.1, CCIR (Oslo 1966) coefficients",
        Step(f2_layer.median, "M3000F2_map sites month R12 UT r12_cap"),
        linear_in_R12=True,
    ),
    "foE": Variable(
        "E-layer critical frequency, monthly median",
        "MHz",
        f"{P1239} §4",
        Step(e_layer.foE, "day_of_year R12 local_time lat zenith"),
    ),
    "foF1": Variable(
        "F1-layer critical frequency, monthly median",
        "MHz",
        f"{P1239} §5",
        Step(f1_layer.foF1, "R12 geomagnetic_lat zenith"),
        attrs={"comment": "NaN where the layer is absent."},
    ),
    "foEs": Variable(
        "sporadic-E critical frequency, monthly median", "MHz", f"{P1239} §6", _mapped("foEs")
    ),
    "foEs_lower": Variable(
        "sporadic-E critical frequency, lower decile",
        "MHz",
        f"{P1239} §6",
        Step(solar_epochs.lower_decile, "foEs_lower_fit foEs"),
    ),
    "foEs_upper": Variable(
        "sporadic-E critical frequency, upper decile",
        "MHz",
        f"{P1239} §6",
        Step(solar_epochs.upper_decile, "foEs_upper_fit foEs"),
    ),
    "fbEs": Variable(
        "sporadic-E blanketing frequency, monthly median",
        "MHz",
        f"{P1239} §6, on user-supplied coefficients",
        _mapped("fbEs", options=""),
        needs=OWN_FILES,
    ),
    "fbEs_lower": Variable(
        "sporadic-E blanketing frequency, lower decile",
        "MHz",
        f"{P1239} §6, on user-supplied coefficients",
        Step(solar_epochs.lower_decile, "fbEs_lower_fit fbEs"),
        needs=OWN_FILES,
    ),
    "fbEs_upper": Variable(
        "sporadic-E blanketing frequency, upper decile",
        "MHz",
        f"{P1239} §6, on user-supplied coefficients",
        Step(solar_epochs.upper_decile, "fbEs_upper_fit fbEs"),
        needs=OWN_FILES,
    ),
    "hF": Variable(
        "minimum virtual height h'F, monthly median",
        "km",
        f"{P1239} §7",
        _mapped("hF"),
        needs=ITU_FILES,
    ),
    "hFF2": Variable(
        "minimum virtual height h'F,F2, monthly median",
        "km",
        f"{P1239} §7",
        _mapped("hFF2"),
        needs=ITU_FILES,
    ),
    "spread_F": Variable(
        "occurrence of spread-F",
        "percent",
        f"{P1239} §8, on user-supplied coefficients",
        Step(solar_epochs.percentage, "spread_F_fit"),
        needs=OWN_FILES,
    ),
    "MUF3000F2": Variable(
        "basic maximum usable frequency of a 3000 km F2 hop",
        "MHz",
        f"foF2 times M(3000)F2 of {P1239} §3.1",
        Step(f2_layer.MUF3000F2, "foF2 M3000F2"),
    ),
    "NmF2": Variable(
        "F2-layer peak electron density",
        "m-3",
        f"1.24e10 times the square of foF2 of {P1239} §3.1",
        Step(f2_layer.peak_density, "foF2"),
    ),
    "hmF2": Variable(
        "F2-layer peak height",
        "km",
        f"Dudeney's formula in {NEQUICK}",
        Step(f2_layer.hmF2, "foF2 M3000F2 foE"),
    ),
    "TEC": Variable(
        "vertical total electron content from 60 to 20000 km, in TECU",
        "1e16 m-2",
        NEQUICK,
        Step(nequick.total_electron_content, "profile"),
    ),
    "Ne": Variable(
        "electron density",
        "m-3",
        NEQUICK,
        Step(nequick.density, "profile height"),
        PROFILE_HEIGHTS,
        falls_exponentially=True,
    ),
    "Ne_lower": Variable(
        "electron density of the lower ionosphere",
        "m-3",
        "FIRI-2018 (Friedrich, Pock and Torkar 2018, doi:10.1029/2018JA025437)",
        Step(firi.density, "firi_table day_of_year R12 zenith height lat hold_edges"),
        LOWER_HEIGHTS,
        falls_exponentially=True,
        attrs={"comment": "NaN below 55 km and beyond 60 degrees of latitude unless hold_edges."},
    ),
    "Ne_lower_error": Variable(
        "factor by which the electron density of the lower ionosphere may be in error",
        "1",
        f"{GOST157} §4.6, with dipole latitude for corrected geomagnetic latitude",
        Step(
            lambda _tables, *where: gost157.error_factor(*where),
            "gost157_profiles zenith height geomagnetic_lat",
        ),
        LOWER_HEIGHTS,
        needs="your own GOST R 25645.157-94 tables",
    ),
    "Ne_upper": Variable(
        "electron density over the geomagnetic equator",
        "m-3",
        "GOST R 25645.158-94 §5 to §7",
        Step(gost158.density, "gost158_annex_b day_of_year R12 local_time height lon continuous"),
        UPPER_HEIGHTS,
        falls_exponentially=True,
        attrs={
            "error_bands": "Relative r.m.s. error (§4.3): 20 % from 3000 to 15000 km, 35 % from "
            "15000 to 20000 km; below 3000 km, that of GOST 25645.146 at 1000 km.",
            "error_band_edges_km": [3000.0, 15000.0, 20000.0],
            "error_band_percent": [20.0, 35.0],
        },
    ),
    "collision_frequency": Variable(
        "effective electron collision frequency",
        "s-1",
        "Wait and Spies (1964)",
        Step(
            lambda height, *_: firi.wait_spies_collision_frequency(height), "height day_of_year lat"
        ),
        LOWER_HEIGHTS,
        falls_exponentially=True,
    ),
    "dip": Variable(
        "magnetic dip, epoch 1960",
        "degree",
        f"{P1239} §2, eq. 10",
        Step(field.dip, "induction"),
        FIELD_HEIGHTS,
    ),
    "gyrofrequency": Variable(
        "electron gyrofrequency, epoch 1960",
        "MHz",
        f"{P1239} §2, eq. 11",
        Step(field.gyrofrequency, "induction"),
        FIELD_HEIGHTS,
    ),
    "modip": Variable(
        "modified magnetic dip, epoch 1960",
        "degree",
        f"{P1239} §2, eq. 4",
        Step(field.modip, "sin_modip"),
    ),
    "solar_zenith": Variable(
        "solar zenith angle",
        "degree",
        f"the true Sun, for {P1239} §4 and §5",
        Step(np.asarray, "zenith"),
        attrs={"standard_name": "solar_zenith_angle"},
    ),
}

# What the option gost157_tables puts in place of the open models.
GOST157_VARIABLES = {
    "Ne_lower": replace(
        VARIABLES["Ne_lower"],
        source=f"{GOST157} §4, on user-supplied tables",
        step=Step(
            gost157.density, "gost157_mesh gost157_profiles day_of_year R12 zenith height lat lon"
        ),
        attrs={
            "error_classes": "§4.6, quiet conditions. Day (zenith angle below 85 degrees): "
            "a factor of 2 at 50 km, 10 % from 65 to 75 km, 20 % above. Twilight and night: a "
            "factor of 2 below 95 km, 30 to 50 % above. Beyond 60 degrees of corrected geomagnetic "
            "latitude: a factor of 3."
        },
    ),
    "collision_frequency": replace(
        VARIABLES["collision_frequency"],
        source=f"{GOST157} §4.4, on user-supplied tables",
        step=Step(gost157.collision_frequency, "gost157_profiles day_of_year height lat"),
        attrs={"error_classes": "§4.6: 20 %."},
    ),
}


def variable_named(name: Any, gost157: bool = False) -> Variable:
    if not isinstance(name, str) or name not in VARIABLES:
        raise unknown_name("variable", name, VARIABLES)
    return GOST157_VARIABLES[name] if gost157 and name in GOST157_VARIABLES else VARIABLES[name]


def trace(name: str, given: Any = (), gost157: bool = False) -> tuple[dict[str, Step], set[str]]:
    """The steps that lead to a name, in order, and the axes, options and tables they start from."""
    if name in given or not (name in STEPS or name in VARIABLES):
        return {}, {name}
    step = STEPS.get(name) or variable_named(name, gost157).step
    steps: dict[str, Step] = {}
    leaves: set[str] = set()
    for source in step.inputs:
        earlier, their_leaves = trace(source, given, gost157)
        steps |= earlier
        leaves |= their_leaves
    return {**steps, name: step}, leaves


def axes_of(name: str) -> list[str]:
    """A variable's standard axes, in order."""
    variable_named(name)
    leaves = trace(name)[1]
    return [axis for axis in AXES if axis in leaves]
