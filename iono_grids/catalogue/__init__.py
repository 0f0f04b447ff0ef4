"""What exists: each variable with its metadata, its model function and that function's inputs.

An input names an axis, an option, a table, a step or another variable. A variable's axes, its
options and its source are those that its inputs lead back to. Nothing heavy is imported here,
because `--help` reads the catalogue.
"""

from collections.abc import Collection, Mapping
from functools import cache
from typing import Any

from ..axes import AXES
from ..errors import unknown_name
from .checks import check
from .entries import GIVEN, Variable
from .families import FAMILIES
from .graph import Catalogue, in_force, variants
from .options import OPTIONS
from .records import stored_options

check(FAMILIES)
VARIABLES = {name: variable for family in FAMILIES for name, variable in family.variables.items()}
STANDARD, DATED = in_force(), in_force(["time"])


def variable_named(name: Any) -> Variable:
    if not isinstance(name, str) or name not in VARIABLES:
        raise unknown_name("variable", name, VARIABLES)
    return VARIABLES[name]


def axes_of(name: str, options: Mapping[str, Any] | None = None) -> list[str]:
    """List a variable's standard axes, in order, without those that the options replace."""
    variable_named(name)
    given = (key for key, value in (options or {}).items() if key in OPTIONS and value is not None)
    replaced = {axis for key in given for axis in OPTIONS[key].replaces}
    return [axis for axis in AXES if axis in STANDARD.leaves(name) - replaced]


@cache
def _with_each_variant() -> list[Catalogue]:
    return [
        in_force([key]) if key in AXES else in_force((), {key: value})
        for key, value in dict.fromkeys(found[:2] for found in variants())
    ]


@cache
def options_of(name: str) -> list[str]:
    """List the options that can change a variable, alone or together with one other."""
    found = set().union(*(own.options(name) for own in (STANDARD, *_with_each_variant())))
    return [option for option in OPTIONS if option in found]


def options_within_reach(
    names: Collection[str], given: Collection[str], options: Mapping[str, Any]
) -> list[str]:
    """List the options that change some of the variables, or would do so if they were given."""

    def reaches(key: str) -> bool:
        own = OPTIONS[key]
        values = own.kind.choices or [GIVEN]
        catalogues = (in_force(given, {**options, key: value}) for value in values)
        return any(key in catalogue.options(name) for catalogue in catalogues for name in names)

    possible = {key for name in names for key in options_of(name)}
    return [key for key in OPTIONS if key in possible and reaches(key)]


def as_stored(attrs: Mapping[str, Any]) -> Catalogue:
    """Give the entries that were in force for a result, as far as its attributes tell."""
    return in_force((), stored_options(attrs))


def measurements_in(attrs: Mapping[str, Any]) -> list[str]:
    """List the options by which a user's own measurements entered a result."""
    return [name for name in stored_options(attrs) if OPTIONS[name].is_measurement]


def foF2_cap(attrs: Mapping[str, Any]) -> float | None:
    """Give the R12 above which the foF2 behind a result stays constant, if there is one."""
    return attrs.get("r12_cap") if "r12_cap" in as_stored(attrs).leaves("foF2") else None


def usual_values(name: str) -> dict[str, float]:
    """Give the values at which a picture or the explorer first shows a variable."""
    usual = {key: axis.usual for key, axis in AXES.items() if axis.usual is not None}
    return {**usual, **VARIABLES[name].usual}


def takes_time(name: str) -> bool:
    return "time" in DATED.leaves(name)


def is_path(name: str) -> bool:
    """Tell whether a variable always needs a transmitter. A ray may do without one."""
    return "tx_lat" in STANDARD.options(name)
