"""The attribute `lookup_error`, and the one rule by which an error between nodes is large."""

import json
from collections.abc import Mapping
from contextlib import suppress
from typing import Any, NamedTuple

from ..models.calendar import DAY

ATTRIBUTE = "lookup_error"
RELATIVE = "percent of the value"
# The error at the 99th percentile above which lookup warns. In other units the error is relative.
LIMITS = {"dB": 5.0, "percent": 20.0, "degree": 5.0, "hour": 0.3, "rad m-2": 0.5, RELATIVE: 20.0}
MEDIAN_SHARE = 0.2  # of that limit, above which the median is large too
PHRASES = {RELATIVE: "%", "percent": "percentage points", "degree": "degrees", "hour": "hours"}


class Measured(NamedTuple):
    """The error of one variable at random places between the nodes of one axis."""

    median: float
    p99: float
    unit: str
    widest_gap: float  # of the cells that were sampled

    @property
    def is_large(self) -> bool:
        return max(self.p99, self.median / MEDIAN_SHARE) > LIMITS.get(self.unit, 0)

    @property
    def symbol(self) -> str:
        return PHRASES.get(self.unit, self.unit)

    @property
    def words(self) -> str:
        unit = self.symbol
        return (
            f"{self.median:g} {unit} at the median and {self.p99:g} {unit} at the 99th percentile"
        )


def unit_of_error(units: str) -> str:
    return "dB" if units.startswith("dB") else units if units in LIMITS else RELATIVE


def as_attribute(errors: Mapping[str, Measured]) -> str:
    return json.dumps({axis: own._asdict() for axis, own in errors.items()})


def _skips_days(axis: str, error: Mapping[str, Any]) -> bool:
    return axis == "time" and error["widest_gap"] > DAY / 2


def from_attrs(attrs: Mapping[str, Any]) -> dict[str, Measured]:
    """Products before 0.4.0 have no such attribute, and another program may have changed it."""
    with suppress(KeyError, ValueError, TypeError, AttributeError):
        stored = json.loads(attrs[ATTRIBUTE]).items()
        if "iono_grids_version" not in attrs:
            # 0.4.0 tried only the middle of each cell, where a cycle can come round to no error.
            stored = [(axis, e) for axis, e in stored if e["p99"] and not _skips_days(axis, e)]
        return {
            axis: Measured(
                float(e["median"]), float(e["p99"]), str(e["unit"]), float(e["widest_gap"])
            )
            for axis, e in stored
        }
    return {}
