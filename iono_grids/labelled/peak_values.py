"""The checks on a user's own foF2, M(3000)F2, foE and hmF2."""

from collections.abc import Collection, Mapping
from typing import Any

import numpy as np

from ..axes import PEAK_VALUES
from ..errors import InputError, warn
from ..models.arrays import Floats
from .catalogue import joined
from .layout import Layout


def given_peak_values(options: Mapping[str, Any], used: Collection[str]) -> dict[str, Any]:
    """By their names in the catalogue. One that would change nothing is an error."""
    given = {name: options[name] for name in PEAK_VALUES if options[name] is not None}
    for name in given:
        if PEAK_VALUES[name].name not in used:
            raise InputError(
                f"{name} anchors only the joined profile ({', '.join(joined.VARIABLES)}), and "
                "nothing here stands on it"
            )
    return {PEAK_VALUES[name].name: value for name, value in given.items()}


def check_peak_values(given: Mapping[str, Any], layout: Layout) -> None:
    foE, foF2 = (layout.values.get(k, given.get(k, np.nan)) for k in ("given_foE", "given_foF2"))
    foE, foF2 = np.broadcast_arrays(foE, foF2)
    if (faults := foE >= foF2).any():
        raise InputError(f"foE = {foE[faults][0]:g} must be below foF2 = {foF2[faults][0]:g}")


def warn_of_hidden_peak(foE_over_foF2: Floats) -> None:
    """One of the two is the user's and the other the model's, so neither is impossible."""
    if (foE_over_foF2 >= 1).any():
        warn(
            "foE is not below foF2 everywhere, so the E layer there is denser than the F2 peak; "
            "give both foE and foF2"
        )
