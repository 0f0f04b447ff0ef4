"""The lower ionosphere: the open models, and GOST R 25645.157-94 on a user's tables."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from functools import cache, partial
from typing import Any

import numpy as np

from ... import bundled
from ...errors import import_extra, warn
from ...models import firi, gost157, wait
from .. import references
from ..entries import (
    GIVEN,
    W_IS_R12,
    Credit,
    Family,
    Rewired,
    Step,
    Table,
    Variable,
    Variant,
    Wanted,
    heights,
)
from ..kinds import FILE, SWITCH, Option

GOST157 = "GOST R 25645.157-94"
D_REGION, COLLISIONS = "the D region", "the collision frequency"
FIRI = Credit(
    "FIRI-2018 (Friedrich, Pock and Torkar 2018, doi:10.1029/2018JA025437)",
    (references.FIRI,),
    D_REGION,
)
WAIT_AND_SPIES = Credit("Wait and Spies (1964)", (references.WAIT_AND_SPIES,), COLLISIONS)
USERS_TABLES = Credit(f"{GOST157} on user-supplied tables", (references.GOST157,), D_REGION)
ERROR_CLASSES = Credit(
    f"{GOST157} §4.6, with dipole latitude for corrected geomagnetic latitude",
    (references.GOST157,),
)
LOWER_HEIGHTS = heights(45, 105, range(45, 106, 5))


@cache
def _mesh() -> gost157.Mesh:
    import_extra("scipy.spatial", "gost157", f"the {GOST157} method")
    return gost157.Mesh(bundled.gost157_nodes())


def _users_tables(wanted: Wanted) -> Any:
    from ...model_inputs import gost157_tables  # it imports Arrow, which --help does not wait for

    return gost157_tables.read(wanted.options["gost157_tables"])


WAIT = Credit(
    "Wait's exponential ionosphere, by iono-grids' own definition of its two parameters",
    (references.WAIT_AND_SPIES,),
)
HELD = Credit(
    attrs={"coverage": "Beyond 60 degrees of latitude and below 55 km, FIRI's edge is taken."}
)
STEPS: dict[str, Step | Table | Rewired] = {
    "firi_table": Table(bundled.firi_2018, FIRI),
    "gost157_mesh": Table(_mesh),
    "gost157_profiles": Table(_users_tables, options=("gost157_tables",)),
    # A function of height, so that a model may choose its own heights.
    "collisions": Step(lambda: firi.wait_spies_collision_frequency, "", WAIT_AND_SPIES),
    "wait_heights": Step(wait.heights, "day_of_year R12 zenith lat"),
    "edges_held": Step(lambda: True, "", HELD),
    "wait_density": Rewired("Ne_lower", {"height": "wait_heights", "hold_edges": "edges_held"}),
    "conductivity": Step(wait.log_conductivity, "wait_density collisions wait_heights", WAIT),
}

VARIABLES = {
    "Ne_lower": Variable(
        "electron density of the lower ionosphere",
        "m-3",
        Step(firi.density, "firi_table day_of_year R12 zenith height lat hold_edges"),
        LOWER_HEIGHTS,
        falls_exponentially=True,
        usual={"height": 75},
        attrs={"comment": "NaN below 55 km and beyond 60 degrees of latitude unless hold_edges."},
    ),
    "Ne_lower_error": Variable(
        "factor by which the electron density of the lower ionosphere may be in error",
        "1",
        Step(
            lambda _tables, *where: gost157.error_factor(*where),
            "gost157_profiles zenith height geomagnetic_lat",
            ERROR_CLASSES,
        ),
        LOWER_HEIGHTS,
        usual={"height": 75},
        needs="your own GOST R 25645.157-94 tables",
        attrs={"comment": "NaN where the standard gives no figure. It excludes storms."},
    ),
    "collision_frequency": Variable(
        "effective electron collision frequency",
        "s-1",
        Step(lambda at, height, *_: at(height), "collisions height day_of_year lat"),
        LOWER_HEIGHTS,
        falls_exponentially=True,
    ),
    "wait_height": Variable(
        "Wait's reference height h' of the lower ionosphere",
        "km",
        Step(wait.height, "conductivity"),
        cost=64,
        attrs={"comment": "It is the lowest height at which 3182.6 Ne / nu reaches 2.5e5 s-1."},
    ),
    "wait_beta": Variable(
        "Wait's sharpness beta of the lower ionosphere",
        "km-1",
        Step(wait.sharpness, "conductivity wait_height"),
        cost=64,
        attrs={
            "comment": "It is 3 divided by the distance below h' over which Ne / nu falls by "
            "exp(3). With FIRI it is sharper than VLF measurements show."
        },
    ),
}

# What the option gost157_tables puts in place of the open models.
ON_GOST157: dict[str, Step | Variable] = {
    "collisions": Step(
        lambda tables, day, lat: partial(gost157.collision_frequency, tables, day, lat=lat),
        "gost157_profiles day_of_year lat",
        replace(USERS_TABLES, subject=COLLISIONS),
    ),
    "Ne_lower": replace(
        VARIABLES["Ne_lower"],
        step=Step(
            gost157.density,
            "gost157_mesh gost157_profiles day_of_year R12 zenith height lat lon",
            USERS_TABLES,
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
        attrs={"error_classes": "§4.6: 20 %.", "comment": "The standard excludes storms."},
    ),
}

OPTIONS = {
    "hold_edges": Option(
        False,
        SWITCH,
        "Give FIRI's nearest value, and not NaN, below 55 km and beyond 60°.",
        is_rare=True,
    ),
    "gost157_tables": Option(
        None,
        FILE,
        f"Use your CSV file of {GOST157}'s tables for the lower ionosphere.",
        is_rare=True,
    ),
}


def _check(values: Mapping[str, Any], steps: Collection[str]) -> None:
    if "Ne_lower" in steps and not values["hold_edges"] and values["gost157_tables"] is None:
        is_outside = (np.abs(values["lat"]) > 60) | (values["height"] < 55)
        if is_outside.size and is_outside.all():
            warn(
                "Ne_lower has no value here, since FIRI ends at 60° of latitude and at 55 km; "
                "--hold-edges, or hold_edges=True, gives the value at that edge"
            )


FAMILY = Family(
    "Lower ionosphere",
    VARIABLES,
    STEPS,
    OPTIONS,
    {"gost157_tables": {GIVEN: Variant(ON_GOST157)}},
    _check,
)
