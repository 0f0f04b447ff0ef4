"""The kinds of entry that the catalogue is made of."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Literal, NamedTuple

import numpy as np

from ..axes import AXES, Axis
from ..models.arrays import Floats

W_IS_R12 = (
    "The standard's W is the 31-day mean of the daily sunspot number. R12 stands for it, clamped "
    "to the range {} to {} in every equation."
)


@dataclass(frozen=True)
class Step:
    """A model function and the names of its positional arguments, separated by spaces.

    For `@name` the function gets a function of lat and lon, which gives that step elsewhere.
    """

    function: Callable[..., Any]
    arguments: str

    @property
    def inputs(self) -> list[str]:
        return self.arguments.replace("@", "").split()


class Line(NamedTuple):
    """A line round the Earth, such as the geomagnetic equator, over which a variable holds."""

    name: str
    source: str
    latitude: Callable[[Floats], Floats]  # at each longitude


@dataclass(frozen=True)
class Variable:
    long_name: str
    units: str
    source: str
    step: Step
    heights: Axis | None = None
    falls_exponentially: bool = False  # with height, so it is interpolated in the logarithm
    linear_in_R12: bool = False  # up to r12_cap, so lookup may extend it past a product's R12
    needs: str = ""  # what the user must supply
    cost: int = 1  # how many times fewer values than usual are evaluated at once
    attrs: Mapping[str, Any] = field(default_factory=dict)
    line: Line | None = None  # it has no latitude axis, and holds only there
    # A warning for each step, by name, that marks the points at which the result is in doubt.
    cautions: Mapping[str, str] = field(default_factory=dict)
    usual: Mapping[str, float] = field(default_factory=dict)  # overrides Axis.usual
    shown: tuple[float | None, float | None] = (None, None)  # the colours tell no more apart
    blending: Literal["linear", "nearest", "circular"] = "linear"  # how lookup joins two nodes
    shares_along: str = ""  # an axis that is kept in one piece, since its values share their work
    is_signed: bool = False  # pictures centre its colours on zero
    # By attribute, the edition of each model of our own that it depends on. The first had none.
    editions: Mapping[str, int] = field(default_factory=dict)
    TEC_error: float | None = None  # r.m.s. in TECU; only vertical TEC has one, for IONEX
    inputs: Mapping[str, Any] = field(default_factory=dict)  # attributes of the user's data in it

    @property
    def shared_attrs(self) -> dict[str, Any]:
        """Give the attributes that a dataset repeats."""
        return {**self.editions, **self.inputs}


class Request(NamedTuple):
    """The axes that a call gives, and its options."""

    given: Collection[str]
    options: Mapping[str, Any]


@dataclass(frozen=True)
class Family:
    """The variables of one model, and whatever a request changes about them or about others."""

    title: str
    variables: Mapping[str, Variable] = field(default_factory=dict)
    steps: Mapping[str, Step] = field(default_factory=dict)
    # The entries that replace others of the same name.
    replacements: Callable[[Request], Mapping[str, Step | Variable]] = lambda _: {}
    # Rewrites the source and the attributes of any variable, given the names that it starts from.
    described: Callable[[str, Variable, Collection[str], Request], Variable] = lambda _, v, *__: v
    # Checks the values of axes and options that must fit each other.
    check: Callable[[Mapping[str, Any]], None] = lambda _: None


def heights(low: float, high: float, default: Any) -> Axis:
    return replace(AXES["height"], low=low, high=high, default=np.array(default, float))
