"""The lower ionosphere: the open models, and GOST R 25645.157-94 on a user's tables."""

from dataclasses import replace

from ...models import firi, gost157
from ..entries import W_IS_R12, Family, Step, Variable, heights

GOST157 = "GOST R 25645.157-94"
LOWER_HEIGHTS = heights(45, 105, range(45, 106, 5))

VARIABLES = {
    "Ne_lower": Variable(
        "electron density of the lower ionosphere",
        "m-3",
        "FIRI-2018 (Friedrich, Pock and Torkar 2018, doi:10.1029/2018JA025437)",
        Step(firi.density, "firi_table day_of_year R12 zenith height lat hold_edges"),
        LOWER_HEIGHTS,
        falls_exponentially=True,
        usual={"height": 75},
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
        usual={"height": 75},
        needs="your own GOST R 25645.157-94 tables",
        attrs={"comment": "NaN where the standard gives no figure. It excludes storms."},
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
            "error_classes": "§4.6, quiet conditions. Day (zenith angle below 85 degrees): a "
            "factor of 2 at 50 km, 10 % from 65 to 75 km, 20 % above; no figure below 50 km. "
            "Twilight (85 to 95 degrees): a factor of 2 below 95 km. Night: a factor of 2 from 75 "
            "to 95 km; no figure below. Twilight and night above 95 km: 30 to 50 %. Beyond 60 "
            "degrees of corrected geomagnetic latitude: a factor of 3.",
            "comment": W_IS_R12.format(10, 100) + " The standard excludes storms and other "
            "disturbances.",
        },
    ),
    "collision_frequency": replace(
        VARIABLES["collision_frequency"],
        source=f"{GOST157} §4.4, on user-supplied tables",
        step=Step(gost157.collision_frequency, "gost157_profiles day_of_year height lat"),
        attrs={"error_classes": "§4.6: 20 %.", "comment": "The standard excludes storms."},
    ),
}

FAMILY = Family(
    "Lower ionosphere",
    VARIABLES,
    replacements=lambda request: GOST157_VARIABLES if request.options.get("gost157_tables") else {},
)
