"""What the catalogue is made of."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ...axes import AXES, Axis

W_IS_R12 = (
    "The standard's W is the 31-day mean of the daily sunspot number. R12 stands for it, held "
    "within {} to {} in every equation."
)


@dataclass(frozen=True)
class Step:
    """A model function and the names of its positional arguments, parted by spaces.

    For `@name` the function gets a function of lat and lon, which gives that step elsewhere.
    """

    function: Callable[..., Any]
    arguments: str

    @property
    def inputs(self) -> list[str]:
        return self.arguments.replace("@", "").split()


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


def heights(low: float, high: float, default: Any) -> Axis:
    return replace(AXES["height"], low=low, high=high, default=np.array(default, float))
