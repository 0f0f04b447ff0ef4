"""The joined profile, and what follows from it along rays and on an ionogram."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from ...axes import PEAK_VALUES
from ...errors import InputError
from ...models import e_layer, f2_layer, gost158, ionogram, joined, lower_join, plasmasphere, rays
from ..entries import Family, Request, Step, Variable, heights
from .lower import GOST157
from .nequick_g import NEQUICK, PROFILE_HEIGHTS
from .upper import COLUMN

FIRI = "FIRI-2018"
SOURCE = (
    f"iono-grids' own combination, and not a standard: {FIRI} up to 80 km, our bottomside and "
    "NeQuick 2's topside on ITU-R P.1239 foE, foF1, foF2 and M(3000)F2, GOST R 25645.158-94 along "
    "dipole field lines after Ozhogin et al. (2012), and beyond the plasmapause the laws of "
    "Sheeley et al. (2001) and Persoon et al. (1983)"
)
HEIGHTS = heights(0, joined.HIGHEST, [50, *PROFILE_HEIGHTS.default, 25000, 36000])
EDITIONS = {"joined_profile_edition": joined.EDITION}
RAY = "elevation azimuth lat lon bottom top"
NO_FIELD = "With no magnetic field and no collisions."

STEPS = {
    # The user's own values take the place of the first four.
    "joined_foF2": Step(np.asarray, "foF2"),
    "joined_M3000F2": Step(np.asarray, "M3000F2"),
    "joined_foE": Step(
        partial(e_layer.foE, stepless=True), "day_of_year R12 local_time lat zenith"
    ),
    "joined_hmF2": Step(f2_layer.hmF2, "joined_foF2 joined_M3000F2 joined_foE"),
    "joined_peak": Step(joined.peak_height, "joined_hmF2"),
    "joined_layers": Step(
        joined.layers,
        "joined_foF2 joined_M3000F2 joined_foE joined_peak R12 geomagnetic_lat zenith",
    ),
    "joined_lower": Step(lower_join.on_firi, "rising_firi_table day_of_year R12 zenith lat"),
    "stepless_column": Step(partial(gost158.column, continuous=True), COLUMN),
    "plasmasphere_lat": Step(plasmasphere.latitude, "gost158_annex_a lat lon"),
    "plasmasphere": Step(plasmasphere.plasmasphere, "stepless_column plasmasphere_lat"),
    "plasmasphere_base": Step(joined.base, "plasmasphere"),
    "joined_profile": Step(
        joined.profile, "joined_lower joined_layers plasmasphere_base plasmasphere"
    ),
    "hides_peak": Step(lambda foE, foF2: foE >= foF2, "joined_foE joined_foF2"),
    "sounding": Step(ionogram.sounding, "joined_profile"),
}
GOST157_STEPS = {
    "joined_lower": Step(
        lower_join.on_gost157, "gost157_mesh gost157_profiles day_of_year R12 zenith lat lon"
    )
}


def _nodes(rule: rays.Rule, peak: str) -> Step:
    """The option `profile` chose this step, and is an input so that the result records it."""
    return Step(lambda _choice, *rest: rays.nodes(rule, *rest), f"profile @{peak} {RAY}")


STEPS |= {
    "joined_nodes": _nodes(rays.JOINED, "joined_peak"),
    "nequick_nodes": _nodes(rays.NEQUICK, "hmF2"),
}
VARIABLES = {
    "Ne_joined": Variable(
        "electron density of the joined profile",
        "m-3",
        SOURCE,
        Step(joined.density, "joined_profile height"),
        HEIGHTS,
        falls_exponentially=True,
        attrs={"comment": "Zero below 45 km. GOST R 25645.158-94 is extrapolated above 20000 km."},
    ),
    "TEC_joined": Variable(
        "vertical total electron content of the joined profile, in TECU",
        "1e16 m-2",
        SOURCE,
        Step(rays.vertical_content, "joined_profile bottom top"),
        cost=64,
        TEC_error=8.1,
    ),
    "slant_TEC": Variable(
        "total electron content along a straight ray, in TECU",
        "1e16 m-2",
        SOURCE,
        Step(rays.along_joined, "joined_nodes @joined_lower @joined_layers @plasmasphere"),
        cost=256,
        attrs={"comment": "From the height bottom up to top, over a sphere of radius 6371.2 km."},
    ),
    "virtual_height": Variable(
        "virtual height of a vertical echo from the joined profile",
        "km",
        SOURCE,
        Step(ionogram.virtual_height, "sounding frequency"),
        cost=128,
        attrs={"comment": f"NaN where the wave passes through. {NO_FIELD}"},
    ),
    "hF_profile": Variable(
        "minimum virtual height h'F of the joined profile",
        "km",
        SOURCE,
        Step(ionogram.least_F_height, "sounding joined_foE"),
        cost=512,
        attrs={"comment": f"NaN where foF2 is too near foE to leave an F trace. {NO_FIELD}"},
    ),
}
VARIABLES = {name: replace(variable, editions=EDITIONS) for name, variable in VARIABLES.items()}
NEQUICK_VARIABLES = {
    "slant_TEC": replace(
        VARIABLES["slant_TEC"],
        source=NEQUICK,
        step=Step(rays.along_nequick, "nequick_nodes @nequick_layers"),
        editions={},
    )
}


HIDDEN_PEAK = (
    "foE is not below foF2 everywhere, so the E layer there is denser than the F2 peak; "
    "give both foE and foF2"
)


def _replacements(request: Request) -> dict[str, Step | Variable]:
    options = request.options
    found: dict[str, Step | Variable] = {
        f"joined_{name}": Step(np.asarray, axis.name)
        for name, axis in PEAK_VALUES.items()
        if options.get(name) is not None
    }
    found |= GOST157_STEPS if options.get("gost157_tables") else {}
    return found | (NEQUICK_VARIABLES if options.get("profile") == "nequick-g" else {})


def _described(_name: str, variable: Variable, leaves: Collection[str], _: Request) -> Variable:
    """Name in the source what the user has put in."""
    source, cautions = variable.source, variable.cautions
    if "gost157_profiles" in leaves:
        source = source.replace(FIRI, f"{GOST157} on user-supplied tables")
        source = source.replace("of Wait and Spies (1964)", "of those tables")
    if given := [name for name, axis in PEAK_VALUES.items() if axis.name in leaves]:
        source += f", but anchored on user-supplied {' and '.join(given)}"
    if ("foE" in given) != ("foF2" in given):  # the other is the model's, so neither is impossible
        cautions = {**cautions, "hides_peak": HIDDEN_PEAK}
    return replace(variable, source=source, cautions=cautions)


def _check(values: Mapping[str, Any]) -> None:
    foE, foF2 = np.broadcast_arrays(*(values.get(k, np.nan) for k in ("given_foE", "given_foF2")))
    if (faults := foE >= foF2).any():
        raise InputError(f"foE = {foE[faults][0]:g} must be below foF2 = {foF2[faults][0]:g}")


FAMILY = Family("Joined profile", VARIABLES, STEPS, _replacements, _described, _check)
