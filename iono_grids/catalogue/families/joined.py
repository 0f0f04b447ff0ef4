"""The joined profile, and what follows from it overhead and on an ionogram."""

from functools import cache, partial

from ... import bundled
from ...models import bottomside, gost158, ionogram, joined, lower_join, plasmasphere, rays
from .. import references
from ..entries import GIVEN, Credit, Family, Step, Table, Variable, Variant, heights
from .lower import FIRI, USERS_TABLES
from .nequick_g import PROFILE_HEIGHTS
from .upper import COLUMN

EDITIONS = {"joined_profile_edition": joined.EDITION}
PROFILE = Credit(
    "iono-grids' own combination, and not a standard: our bottomside and NeQuick 2's topside",
    (references.NEQUICK_2,),
    "the profile",
    editions=EDITIONS,
)
PLASMASPHERE = Credit(
    "GOST R 25645.158-94 along dipole field lines after Ozhogin et al. (2012), and beyond the "
    "plasmapause the laws of Sheeley et al. (2001) and Persoon et al. (1983)",
    (references.GOST158, references.OZHOGIN, references.SHEELEY, references.PERSOON),
    "the plasmasphere",
)
HEIGHTS = heights(0, joined.HIGHEST, [50, *PROFILE_HEIGHTS.default, 25000, 36000])
NO_FIELD = "With no magnetic field and no collisions."

STEPS: dict[str, Step | Table] = {
    "rising_firi_table": Table(cache(lambda: lower_join.rising_firi(bundled.firi_2018())), FIRI),
    "F2_thickness": Step(lambda: bottomside.USUAL, ""),
    "joined_peak": Step(joined.peak_height, "joined_hmF2"),
    "joined_layers": Step(
        joined.layers,
        "joined_foF2 joined_M3000F2 joined_foE joined_peak R12 geomagnetic_lat zenith F2_thickness",
        PROFILE,
    ),
    "joined_lower": Step(lower_join.on_firi, "rising_firi_table day_of_year R12 zenith lat"),
    "stepless_column": Step(partial(gost158.column, continuous=True), COLUMN),
    "plasmasphere_lat": Step(plasmasphere.latitude, "gost158_annex_a lat lon"),
    "plasmasphere": Step(
        plasmasphere.plasmasphere, "stepless_column plasmasphere_lat", PLASMASPHERE
    ),
    "plasmasphere_base": Step(joined.base, "plasmasphere"),
    "joined_profile": Step(
        joined.profile, "joined_lower joined_layers plasmasphere_base plasmasphere"
    ),
    "sounding": Step(ionogram.sounding, "joined_profile"),
}
GOST157_STEPS = {
    "joined_lower": Step(
        lower_join.on_gost157,
        "gost157_mesh gost157_profiles day_of_year R12 zenith lat lon",
        USERS_TABLES,
    )
}


VARIABLES = {
    "Ne_joined": Variable(
        "electron density of the joined profile",
        "m-3",
        Step(joined.density, "joined_profile height", PROFILE),
        HEIGHTS,
        falls_exponentially=True,
        attrs={"comment": "Zero below 45 km. GOST R 25645.158-94 is extrapolated above 20000 km."},
    ),
    "TEC_joined": Variable(
        "vertical total electron content of the joined profile, in TECU",
        "1e16 m-2",
        Step(rays.vertical_content, "joined_profile bottom top", PROFILE),
        cost=64,
    ),
    "virtual_height": Variable(
        "virtual height of a vertical echo from the joined profile",
        "km",
        Step(ionogram.virtual_height, "sounding frequency", PROFILE),
        cost=128,
        attrs={"comment": f"NaN where the wave passes through. {NO_FIELD}"},
    ),
    "hF_profile": Variable(
        "minimum virtual height h'F of the joined profile",
        "km",
        Step(ionogram.least_F_height, "sounding joined_foE", PROFILE),
        cost=512,
        attrs={"comment": f"NaN where foF2 is too near foE to leave an F trace. {NO_FIELD}"},
    ),
}
VARIANTS = {"gost157_tables": {GIVEN: Variant(GOST157_STEPS)}}
FAMILY = Family("Joined profile", VARIABLES, STEPS, variants=VARIANTS)
