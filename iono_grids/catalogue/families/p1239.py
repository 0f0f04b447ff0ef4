"""ITU-R P.1239: the layers' characteristics, and the Sun and the field that they depend on."""

from collections.abc import Collection
from dataclasses import replace

import numpy as np

from ...axes import AXES
from ...models import e_layer, f1_layer, f2_layer, field, solar_epochs, sun
from ...models.numerical_map import Sites
from ..entries import Family, Request, Step, Variable, heights

P1239 = "ITU-R P.1239"
ITU_FILES = "ITU's files: iono-grids fetch-itu"
OWN_FILES = "your own coefficient files"
FIELD_HEIGHTS = heights(0, AXES["height"].high, field.MAP_HEIGHT)


def _mapped(name: str, options: str = "anchors") -> Step:
    return Step(solar_epochs.between_epochs, f"{name}_map sites month R12 UT {options}")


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
}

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
}

FIELD_AND_SUN = {
    "dip": Variable(
        "magnetic dip, epoch 1960",
        "degree",
        f"{P1239} §2, eq. 10",
        Step(field.dip, "induction"),
        FIELD_HEIGHTS,
        is_signed=True,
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
        is_signed=True,
    ),
    "solar_zenith": Variable(
        "solar zenith angle",
        "degree",
        f"the true Sun, for {P1239} §4 and §5",
        Step(np.asarray, "zenith"),
        attrs={"standard_name": "solar_zenith_angle"},
    ),
}


def _described(
    name: str, variable: Variable, leaves: Collection[str], request: Request
) -> Variable:
    if request.options.get("maps") != "ursi" or "foF2_map" not in leaves:
        return variable
    ursi = "the URSI-88 coefficients"
    source = f"{variable.source}, but with foF2 from {ursi}"
    if name == "foF2":
        source = f"{ursi}, evaluated as the CCIR maps of {P1239} §3.1 are"
    return replace(variable, source=source, attrs={**variable.attrs, "maps": "ursi"})


FAMILY = Family("Layers (ITU-R P.1239)", VARIABLES, STEPS, described=_described)
CONDITIONS = Family("Magnetic field and Sun", FIELD_AND_SUN)
