"""Every variable: its metadata, its model function and that function's inputs.

An input names an axis, an option, a table in `sources.py`, a step or another variable. A variable's
axes and options are those that its inputs lead back to.
"""

from collections.abc import Collection, Mapping
from typing import Any

from ..axes import AXES
from ..errors import unknown_name
from .entries import Family, Request, Step, Variable
from .families import dated, joined, lower, nequick_g, p1239, paths, sounding_corrections, upper

FAMILIES: list[Family] = [
    p1239.FAMILY,
    sounding_corrections.FAMILY,
    nequick_g.FAMILY,
    lower.FAMILY,
    upper.FAMILY,
    joined.FAMILY,
    paths.FAMILY,
    p1239.CONDITIONS,
    dated.FAMILY,
]
VARIABLES = {name: variable for family in FAMILIES for name, variable in family.variables.items()}


def variable_named(name: Any) -> Variable:
    if not isinstance(name, str) or name not in VARIABLES:
        raise unknown_name("variable", name, VARIABLES)
    return VARIABLES[name]


class Catalogue:
    """The entries in force, once options have chosen the models and arguments are given."""

    def __init__(
        self, given: Collection[str] = (), options: Mapping[str, Any] | None = None
    ) -> None:
        self._request = Request(given, options or {})
        entries: dict[str, Step | Variable] = dict(VARIABLES)
        entries |= {name: step for family in FAMILIES for name, step in family.steps.items()}
        for family in FAMILIES:
            entries |= family.replacements(self._request)
        self._variables = {k: entry for k, entry in entries.items() if isinstance(entry, Variable)}
        self._steps = {
            name: entry if isinstance(entry, Step) else entry.step
            for name, entry in entries.items()
            if name not in given
        }
        self._traced: dict[str, tuple[dict[str, Step], set[str]]] = {}

    def variable(self, name: str) -> Variable:
        """Give a variable the source and the attributes that follow from the request."""
        variable_named(name)
        variable, leaves = self._variables[name], self.leaves(name)
        for family in FAMILIES:
            variable = family.described(name, variable, leaves, self._request)
        return variable

    def steps(self, name: str) -> dict[str, Step]:
        """The steps that lead to a name, in order."""
        return self._trace(name)[0]

    def leaves(self, name: str) -> set[str]:
        """The axes, options and tables that they start from."""
        return self._trace(name)[1]

    def _trace(self, name: str) -> tuple[dict[str, Step], set[str]]:
        if name not in self._steps:
            return {}, {name}
        if name not in self._traced:
            step = self._steps[name]
            earlier = {k: v for source in step.inputs for k, v in self.steps(source).items()}
            leaves = set().union(*map(self.leaves, step.inputs))
            self._traced[name] = {**earlier, name: step}, leaves
        return self._traced[name]


_STANDARD = Catalogue()


def axes_of(name: str) -> list[str]:
    """A variable's standard axes, in order."""
    variable_named(name)
    return [axis for axis in AXES if axis in _STANDARD.leaves(name)]


def usual_values(name: str) -> dict[str, float]:
    """Give the values at which a picture or the explorer first shows a variable."""
    usual = {key: axis.usual for key, axis in AXES.items() if axis.usual is not None}
    return {**usual, **VARIABLES[name].usual}
