"""The peak that the joined profile and the radio paths use: the maps', or a user's own values.

The variables foF2, M3000F2, foE and hmF2 themselves stay those of the maps.
"""

from collections.abc import Collection, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from ...axes import PEAK_VALUES
from ...errors import InputError
from ...models import e_layer
from ..entries import GIVEN, Credit, Family, Rewired, Step, Variant, same_as
from ..kinds import Option, by_point
from . import p1239

AT_CONTROL_POINTS = ("foF2", "M3000F2", "foE")
# In the first edition, a path's MUF took no notice of the given values.
PATH_EDITIONS = {"path_given_peak_edition": 2}
HIDDEN_PEAK = (
    "foE is not below foF2 everywhere, so the E layer there is denser than the F2 peak; "
    "give both foE and foF2"
)

STEPS: dict[str, Step | Rewired] = {
    "joined_foF2": same_as("foF2"),
    "joined_M3000F2": same_as("M3000F2"),
    "joined_foE": replace(
        p1239.VARIABLES["foE"].step, function=partial(e_layer.foE, stepless=True)
    ),
    "joined_hmF2": Rewired("hmF2", {name: f"joined_{name}" for name in AT_CONTROL_POINTS}),
    **{f"path_{name}": same_as(name) for name in AT_CONTROL_POINTS},
    "hides_peak": Step(lambda foE, foF2: foE >= foF2, "joined_foE joined_foF2"),
}


def _given(name: str) -> Variant:
    cautions = {"hides_peak": HIDDEN_PEAK} if name in ("foF2", "foE") else {}
    credit = Credit(subject=name, amendment="anchored on user-supplied {}", cautions=cautions)
    entries = {f"joined_{name}": same_as(PEAK_VALUES[name].name, credit)}
    if name in AT_CONTROL_POINTS:
        on_paths = replace(credit, editions=PATH_EDITIONS)
        entries[f"path_{name}"] = same_as(PEAK_VALUES[name].name, on_paths)
    return Variant(entries)


def _check(values: Mapping[str, Any], _steps: Collection[str]) -> None:
    foE, foF2 = np.broadcast_arrays(*(values.get(k, np.nan) for k in ("given_foE", "given_foF2")))
    if (faults := foE >= foF2).any():
        raise InputError(f"foE = {foE[faults][0]:g} must be below foF2 = {foF2[faults][0]:g}")


OPTIONS = {
    name: Option(
        None,
        by_point(axis),
        f"Build the joined profile{' and radio paths' * (name in AT_CONTROL_POINTS)} on your own "
        f"{name}, from {axis.allowed}"
        + ("." if axis.attrs["units"] == "1" else f" {axis.attrs['units']}."),
        is_measurement=True,
        must_apply=True,
    )
    for name, axis in PEAK_VALUES.items()
}
VARIANTS = {name: {GIVEN: _given(name)} for name in PEAK_VALUES}
FAMILY = Family("Your own peak", {}, STEPS, OPTIONS, VARIANTS, _check)
