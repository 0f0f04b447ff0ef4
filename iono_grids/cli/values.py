"""The values of the shared flags, checked, as the package takes them."""

import itertools
from argparse import Namespace
from typing import Any

import numpy as np

from ..axes import AXES
from ..errors import InputError
from ..labelled.options import OPTIONS
from ..readers.sunspots import VERSION_1_FACTOR, SunspotSeries


def axes(options: Namespace) -> dict[str, Any]:
    """The axes that flags give, checked. A flag that takes several values gives a list."""
    given = {axis: value for axis in AXES if (value := vars(options).get(axis)) is not None}
    for axis, value in given.items():
        if isinstance(value, list):
            given[axis] = sorted(set(itertools.chain(*value)))
        AXES[axis].check(np.array(given[axis]))
    return given


def model_arguments(options: Namespace) -> dict[str, Any]:
    return axes(options) | {name: vars(options)[name] for name in OPTIONS}


def sunspots(options: Namespace) -> SunspotSeries | None:
    if not options.sunspots:
        return None
    if options.R12 is not None:
        raise InputError("give either --R12 or --sunspots")
    factor = options.sunspot_factor
    return SunspotSeries(options.sunspots, VERSION_1_FACTOR if factor is None else factor)
