"""The catalogue refuses an entry that would change a result in silence."""

import numpy as np
import pytest

from iono_grids.catalogue import FAMILIES
from iono_grids.catalogue.checks import check
from iono_grids.catalogue.entries import (
    GIVEN,
    Correction,
    Family,
    Rewired,
    Stage,
    Step,
    Table,
    Variable,
    Variant,
)
from iono_grids.catalogue.kinds import SWITCH, Option

STEP, OPTION = Step(np.asarray, "lat"), Option(False, SWITCH, "Do it.")


def variable(arguments):
    return {"new": Variable("new", "1", Step(np.asarray, arguments))}


def on_maps(**variant):
    return {"variants": {"maps": {"other": Variant(**variant)}}}


MISTAKES = [
    ({"steps": {"fH": STEP}}, "the name fH is given twice"),
    ({"steps": {"foE": STEP}}, "the name foE is given twice"),
    ({"steps": {"power": STEP}}, "the name power is given twice"),
    ({"steps": {"lat": STEP}}, "the name lat is given twice"),
    ({"options": {"continuous": OPTION}}, "the name continuous is given twice"),
    ({"variables": variable("lat @foF3")}, "new takes foF3, which nothing gives"),
    (
        {"variables": variable("own"), "steps": {"own": Table(list, options=("fils",))}},
        "own takes fils, which nothing gives",
    ),
    (
        {"variables": variable("own"), "steps": {"own": Rewired("foE", {"frequency": "lat"})}},
        "own replaces frequency, which foE lacks",
    ),
    (on_maps(entries={"F2_thicknes": STEP}), "nothing uses F2_thicknes"),
    (on_maps(entries={"foF2": Step(abs, "foF2_mapp")}), "foF2 takes foF2_mapp, which nothing"),
    (on_maps(corrections={"fof2": Correction(Stage.MODELLED, STEP)}), "corrects fof2, which is no"),
    ({"variants": {"map": {"other": Variant()}}}, "needs map = 'other'"),
    ({"variants": {"mode": {"fm": Variant()}}}, "needs mode = 'fm'"),
    ({"variants": {"maps": {GIVEN: Variant()}}}, "needs maps = 'any value'"),
]


@pytest.mark.parametrize(("parts", "words"), MISTAKES)
def test_a_mistake_is_named(parts, words):
    with pytest.raises(ValueError, match=words):
        check([*FAMILIES, Family("New", **parts)])


def test_a_variant_may_bring_a_step_of_its_own():
    entries = {"foF2": Step(abs, "helper"), "helper": STEP}
    assert check([*FAMILIES, Family("New", variable("foF2"), **on_maps(entries=entries))]) is None
