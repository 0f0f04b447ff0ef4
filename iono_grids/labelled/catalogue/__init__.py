"""Every variable: its metadata, its model function and that function's inputs.

An input names an axis, an option, a table in `sources.py`, a step or another variable. A variable's
axes and options are those that its inputs lead back to.
"""

from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any

from ...axes import AXES
from ...errors import unknown_name
from . import dated, joined, lower, nequick_g, p1239, upper
from .entries import Step, Variable

STEPS = p1239.STEPS | nequick_g.STEPS | upper.STEPS | joined.STEPS
VARIABLES = (
    p1239.VARIABLES
    | nequick_g.VARIABLES
    | lower.VARIABLES
    | upper.VARIABLES
    | joined.VARIABLES
    | p1239.CONDITIONS
)


def variable_named(name: Any) -> Variable:
    if not isinstance(name, str) or name not in VARIABLES:
        raise unknown_name("variable", name, VARIABLES)
    return VARIABLES[name]


class Catalogue:
    """The entries in force, once options have chosen the models and arguments are given."""

    def __init__(
        self, given: Collection[str] = (), options: Mapping[str, Any] | None = None
    ) -> None:
        options = options or {}
        self._variables, steps = dict(VARIABLES), dict(STEPS)
        if options.get("gost157_tables") is not None:
            self._variables |= lower.GOST157_VARIABLES
            steps |= joined.GOST157_STEPS
        if options.get("profile") == "nequick-g":
            self._variables |= joined.NEQUICK_VARIABLES
        steps |= joined.given_steps(options)
        if "time" in given:
            steps |= dated.STEPS
        steps |= {name: variable.step for name, variable in self._variables.items()}
        self._steps = {name: step for name, step in steps.items() if name not in given}
        self._traced: dict[str, tuple[dict[str, Step], set[str]]] = {}
        self._options = options

    def variable(self, name: str) -> Variable:
        """With the source and the attributes that the request gives it."""
        variable_named(name)
        variable, leaves = self._variables[name], self.leaves(name)
        if self._options.get("maps") == "ursi" and "foF2_map" in leaves:
            variable = p1239.on_ursi_maps(name, variable)
        if name in joined.VARIABLES:
            variable = joined.with_own_parts(variable, leaves)
        if "time" in leaves:
            variable = replace(variable, attrs={**variable.attrs, **dated.ATTRS})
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
