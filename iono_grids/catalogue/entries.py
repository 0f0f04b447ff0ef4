"""The kinds of entry that the catalogue is made of."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import IntEnum
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..axes import AXES, Axis
from ..models.arrays import Floats
from .kinds import Option

W_IS_R12 = (
    "The standard's W is the 31-day mean of the daily sunspot number. R12 stands for it, clamped "
    "to the range {} to {} in every equation."
)
GIVEN = "any value"  # the key of a variant that is in force whenever its option or axis is given


@dataclass(frozen=True)
class Credit:
    """What a step or a table adds to the description of every variable that depends on it."""

    origin: str = ""  # how `source` names the model or the data
    references: tuple[str, ...] = ()
    subject: str = ""  # what it supplies; by default, the name of its entry
    amendment: str = ""  # a phrase for the end of `source`, with {} in place of the subjects
    qualifier: str = ""  # it takes the place of "monthly median" in the long name
    attrs: Mapping[str, Any] = field(default_factory=dict)
    # By attribute, the edition of each model of our own. The first edition had no attribute.
    editions: Mapping[str, int] = field(default_factory=dict)
    inputs: Mapping[str, Any] = field(default_factory=dict)  # attributes of the user's data
    is_of_the_day: bool = False  # with a date, users take the result for that day's conditions
    # A warning for each step, by name, that marks the points at which the result is in doubt.
    cautions: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Step:
    """A model function and the names of its positional arguments, separated by spaces.

    For `@name` the function gets a function of lat and lon, which gives that step elsewhere. For
    `&name` it gets a function of a mask and of replaced inputs, which gives the step there.
    """

    function: Callable[..., Any]
    arguments: str
    credit: Credit | None = None
    linear_in_R12: bool = False  # up to r12_cap, so lookup may extend it past a product's R12
    is_smooth: bool = False  # in position, so along a ray it is interpolated between a few points

    @cached_property
    def inputs(self) -> list[str]:
        return [word.lstrip("@&") for word in self.arguments.split()]


def same_as(name: str, credit: Credit | None = None) -> Step:
    return Step(np.asarray, name, credit)


class Rewired(NamedTuple):
    """Whichever steps are in force for a quantity, with other steps in place of some inputs."""

    quantity: str
    inputs: Mapping[str, str]


class Loaded(NamedTuple):
    """A table whose credit depends on its content."""

    table: Any
    credit: Credit


class Table(NamedTuple):
    """Numbers that steps take as an input.

    A packaged table is loaded without arguments. One that names options, or that depends on which
    other tables are in use, gets the plan's `Wanted`.
    """

    load: Callable[..., Any]
    credit: Credit | None = None
    options: tuple[str, ...] = ()
    is_by_time: bool = False  # it holds only what the request's times need
    is_by_tables: bool = False


class Wanted(NamedTuple):
    """What the loader of a user's table may need to know of the request."""

    options: Mapping[str, Any]
    months: Callable[[], list[int]]  # those whose coefficients are needed
    soundings: Callable[[], Any]  # their fit
    times: Callable[[], Floats]  # each different one, in seconds
    # For an option, some variables and the link before which their chains stop: that model.
    uncorrected: Callable[[str, Sequence[str], str], Any]
    tables: Collection[str]  # the names of all that the request loads


class Stage(IntEnum):
    """The order of a quantity's corrections. Within a stage, the order of the families holds."""

    MODELLED = 1  # such as the effect of a storm
    MEASURED = 2  # measurements correct whatever the models leave


class Correction(NamedTuple):
    """A step whose function gets the quantity so far, before the arguments that it names."""

    stage: Stage
    step: Step


class Line(NamedTuple):
    """A line round the Earth, such as the geomagnetic equator, over which a variable holds."""

    name: str
    source: str
    latitude: Callable[[Floats], Floats]  # at each longitude


@dataclass(frozen=True)
class Variable:
    long_name: str
    units: str
    step: Step
    heights: Axis | None = None
    falls_exponentially: bool = False  # with height, so it is interpolated in the logarithm
    needs: str = ""  # what the user must supply
    cost: int = 1  # how many times fewer values than usual are evaluated at once
    attrs: Mapping[str, Any] = field(default_factory=dict)
    line: Line | None = None  # it has no latitude axis, and holds only there
    usual: Mapping[str, float] = field(default_factory=dict)  # overrides Axis.usual
    shown: tuple[float | None, float | None] = (
        None,
        None,
    )  # the range that colours and curves show
    is_whole: bool = False  # lookup takes the nearest node
    cycle: tuple[float, float] | None = None  # its least value and its period, if it goes round
    shares_along: str = ""  # an axis that is kept in one piece, since its values share their work
    required_axes: tuple[str, ...] = ()  # whose default values make no sense for it
    is_of_the_ground: bool = False  # it takes no height, although it changes with height
    sampling_error: float = 0  # the share by which another version's nodes may change a value
    frequencies: tuple[float, float] | None = None  # MHz; outside them it is NaN
    is_signed: bool = False  # pictures centre its colours on zero

    @property
    def is_density(self) -> bool:
        """Tell whether it is an electron density, or the integral of one."""
        return self.units in ("m-3", "1e16 m-2")


Entry = Step | Rewired | Table | Variable


@dataclass(frozen=True)
class Variant:
    """What one value of an option changes. Two variants in force may not replace the same name."""

    entries: Mapping[str, Entry] = field(default_factory=dict)
    corrections: Mapping[str, Correction] = field(default_factory=dict)


@dataclass(frozen=True)
class Family:
    """The variables of one model, with the steps, the tables and the options that they bring."""

    title: str
    variables: Mapping[str, Variable] = field(default_factory=dict)
    steps: Mapping[str, Step | Rewired | Table] = field(default_factory=dict)
    options: Mapping[str, Option] = field(default_factory=dict)
    # By the name of an option or an axis, and then by its value or by GIVEN.
    variants: Mapping[str, Mapping[str, Variant]] = field(default_factory=dict)
    # It gets the values of the axes and the options in use, and the names of the steps in use.
    check: Callable[[Mapping[str, Any], Collection[str]], None] = lambda *_: None


def heights(low: float, high: float, default: Any) -> Axis:
    return replace(AXES["height"], low=low, high=high, default=np.array(default, float))
