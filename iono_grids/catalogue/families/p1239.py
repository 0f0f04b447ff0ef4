"""ITU-R P.1239: the layers' characteristics, and the Sun and the field that they depend on."""

from functools import partial
from typing import Any

from ... import bundled
from ...axes import AXES
from ...model_inputs import coefficient_folder
from ...models import e_layer, f1_layer, f2_layer, field, solar_epochs, sun
from ...models.numerical_map import Sites
from ...parsing import spellings
from .. import references
from ..entries import Credit, Family, Step, Table, Variable, Variant, Wanted, heights, same_as
from ..kinds import CHOICE, FOLDER, Kind, Option, number, rising_pair

P1239 = "ITU-R P.1239"
ITU_FILES = "ITU's files: iono-grids fetch-itu"
OWN_FILES = "your own coefficient files"
FIELD_HEIGHTS = heights(0, AXES["height"].high, field.MAP_HEIGHT)


def _clause(clause: str, subject: str = "") -> Credit:
    return Credit(f"{P1239} {clause}", (references.P1239,), subject)


def _mapped(name: str, credit: Credit | None = None, options: str = "anchors") -> Step:
    return Step(solar_epochs.between_epochs, f"{name}_map sites month R12 UT {options}", credit)


def _users_map(name: str, wanted: Wanted) -> Any:
    return coefficient_folder.read_map(name, wanted.options["itu_data"], wanted.months())


CCIR = "§3.1, CCIR (Oslo 1966) coefficients"
URSI = Credit(
    f"the URSI-88 coefficients, evaluated as the CCIR maps of {P1239} §3.1 are",
    (references.P1239,),
    "foF2",
)
TABLES = {
    "field_model": Table(bundled.field_1960, Credit(references=(references.JENSEN_AND_CAIN,))),
    "lower_factors": Table(partial(bundled.decile_factors, "lower")),
    "upper_factors": Table(partial(bundled.decile_factors, "upper")),
    **{
        f"{name}_map": Table(partial(bundled.numerical_map, name), _clause(CCIR, name))
        for name in ("foF2", "M3000F2")
    },
    **{
        f"{name}_map": Table(partial(bundled.numerical_map, name))
        for name in ("foEs", "foEs_lower", "foEs_upper")
    },
    **{
        f"{name}_map": Table(partial(_users_map, name), options=("itu_data",))
        for name in coefficient_folder.BLOCKS
    },
}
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
        Step(
            f2_layer.median,
            "foF2_map sites month R12 UT r12_cap",
            linear_in_R12=True,
            is_smooth=True,
        ),
    ),
    "foF2_lower": Variable(
        "F2-layer critical frequency, lower decile",
        "MHz",
        Step(
            f2_layer.decile, "lower_factors foF2 month R12 local_time lat", _clause("§3.2, Table 2")
        ),
    ),
    "foF2_upper": Variable(
        "F2-layer critical frequency, upper decile",
        "MHz",
        Step(
            f2_layer.decile, "upper_factors foF2 month R12 local_time lat", _clause("§3.2, Table 3")
        ),
    ),
    "M3000F2": Variable(
        "F2-layer propagation factor M(3000)F2, monthly median",
        "1",
        Step(
            f2_layer.median,
            "M3000F2_map sites month R12 UT r12_cap",
            linear_in_R12=True,
            is_smooth=True,
        ),
    ),
    "foE": Variable(
        "E-layer critical frequency, monthly median",
        "MHz",
        Step(e_layer.foE, "day_of_year R12 local_time lat zenith", _clause("§4", "foE")),
    ),
    "foF1": Variable(
        "F1-layer critical frequency, monthly median",
        "MHz",
        Step(f1_layer.foF1, "R12 geomagnetic_lat zenith", _clause("§5")),
        attrs={"comment": "NaN where the layer is absent."},
    ),
    "foEs": Variable(
        "sporadic-E critical frequency, monthly median", "MHz", _mapped("foEs", _clause("§6"))
    ),
    "foEs_lower": Variable(
        "sporadic-E critical frequency, lower decile",
        "MHz",
        Step(solar_epochs.lower_decile, "foEs_lower_fit foEs", _clause("§6")),
    ),
    "foEs_upper": Variable(
        "sporadic-E critical frequency, upper decile",
        "MHz",
        Step(solar_epochs.upper_decile, "foEs_upper_fit foEs", _clause("§6")),
    ),
    "fbEs": Variable(
        "sporadic-E blanketing frequency, monthly median",
        "MHz",
        _mapped("fbEs", _clause("§6, on user-supplied coefficients"), options=""),
        needs=OWN_FILES,
    ),
    "fbEs_lower": Variable(
        "sporadic-E blanketing frequency, lower decile",
        "MHz",
        Step(
            solar_epochs.lower_decile,
            "fbEs_lower_fit fbEs",
            _clause("§6, on user-supplied coefficients"),
        ),
        needs=OWN_FILES,
    ),
    "fbEs_upper": Variable(
        "sporadic-E blanketing frequency, upper decile",
        "MHz",
        Step(
            solar_epochs.upper_decile,
            "fbEs_upper_fit fbEs",
            _clause("§6, on user-supplied coefficients"),
        ),
        needs=OWN_FILES,
    ),
    "hF": Variable(
        "minimum virtual height h'F, monthly median",
        "km",
        _mapped("hF", _clause("§7")),
        needs=ITU_FILES,
    ),
    "hFF2": Variable(
        "minimum virtual height h'F,F2, monthly median",
        "km",
        _mapped("hFF2", _clause("§7")),
        needs=ITU_FILES,
    ),
    "spread_F": Variable(
        "occurrence of spread-F",
        "percent",
        Step(solar_epochs.percentage, "spread_F_fit", _clause("§8, on user-supplied coefficients")),
        needs=OWN_FILES,
    ),
    "MUF3000F2": Variable(
        "basic maximum usable frequency of a 3000 km F2 hop",
        "MHz",
        Step(f2_layer.MUF3000F2, "foF2 M3000F2", Credit("foF2 times M(3000)F2")),
    ),
    "NmF2": Variable(
        "F2-layer peak electron density",
        "m-3",
        Step(f2_layer.peak_density, "foF2", Credit("1.24e10 times the square of foF2")),
    ),
}

FIELD_AND_SUN = {
    "dip": Variable(
        "magnetic dip, epoch 1960",
        "degree",
        Step(field.dip, "induction", _clause("§2, eq. 10")),
        FIELD_HEIGHTS,
        is_signed=True,
    ),
    "gyrofrequency": Variable(
        "electron gyrofrequency, epoch 1960",
        "MHz",
        Step(field.gyrofrequency, "induction", _clause("§2, eq. 11")),
        FIELD_HEIGHTS,
    ),
    "modip": Variable(
        "modified magnetic dip, epoch 1960",
        "degree",
        Step(field.modip, "sin_modip", _clause("§2, eq. 4")),
        is_signed=True,
    ),
    "solar_zenith": Variable(
        "solar zenith angle",
        "degree",
        same_as("zenith", Credit(f"the true Sun, for {P1239} §4 and §5", (references.P1239,))),
        attrs={"standard_name": "solar_zenith_angle"},
    ),
}

OPTIONS = {
    "maps": Option(
        "ccir",
        CHOICE,
        "foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88. Our own "
        "modern maps also give M(3000)F2 and hmF2, and follow today's field, flux and storms.",
    ),
    "r12_cap": Option(
        150.0,
        number(0, 400, "R"),
        "Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.",
        is_rare=True,
    ),
    "anchors": Option(
        (0.0, 100.0),
        Kind(
            "Sequence[float]",
            rising_pair,
            "two rising numbers from 0 to 400",
            "LOW,HIGH",
            lambda text: list(map(spellings.number, text.split(","))),
            example="10,180",
        ),
        "The maps of foEs and h'F for low and high solar activity belong to these values of R12.",
        is_rare=True,
    ),
    "itu_data": Option(
        None,
        FOLDER._replace(files=coefficient_folder.files_in),
        "This folder holds coefficient files. The default is IONO_GRIDS_ITU_DATA, then the cache.",
        is_rare=True,
    ),
}
ON_URSI = Variant({"foF2_map": Table(partial(bundled.numerical_map, "foF2", "ursi"), URSI)})

FAMILY = Family(
    "Layers (ITU-R P.1239)", VARIABLES, {**STEPS, **TABLES}, OPTIONS, {"maps": {"ursi": ON_URSI}}
)
CONDITIONS = Family("Field of 1960 and Sun", FIELD_AND_SUN)
