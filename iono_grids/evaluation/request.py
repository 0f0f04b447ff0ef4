"""What is asked for, checked: the variables, the steps that lead to them, and their inputs."""

import itertools
from collections.abc import Hashable, Mapping, Sequence
from typing import Any

import numpy as np
import xarray as xr

from ..axes import AXES, POSITION_AXES, SOLAR_AXES
from ..catalogue import FAMILIES, Catalogue, in_force, variable_named
from ..catalogue.options import INPUT_OF, OPTIONS, POINT_OPTIONS, resolve_options
from ..catalogue.records import recorded
from ..errors import InputError, warn
from ..parsing.times import to_datetimes
from .arguments import refuse_conflicts, refuse_unknown, warn_of_columns
from .indices import indices_of
from .layout import Layout, as_coordinate
from .unused_options import report_unused


class Request:
    """It loads no table of a model, and computes nothing."""

    def __init__(
        self,
        names: Sequence[str],
        arguments: Mapping[str, Any],
        keep_single_values: bool = False,
        before: str | None = None,
        stored: Mapping[str, xr.DataArray] | None = None,
    ) -> None:
        """With `before`, each quantity is as it is before the correction by that option.

        `stored` are the indices that a product took from its series, which may since have changed.
        """
        given, self.all_options = _axes_and_options(names, arguments)
        self._follow(names, in_force(given, self.all_options, before))
        if before is None:
            report_unused(self.options_of, arguments)

        used = set().union(*self.leaves.values())
        axes = self._axis_arguments(given, used)
        if keep_single_values:
            axes = {name: values if np.ndim(values) else [values] for name, values in axes.items()}
        if isinstance(axes.get("time"), str):  # the indices and the layout would each parse it
            axes["time"] = to_datetimes(axes["time"])
        dated = {key: axes[key] for key in axes.keys() & given.keys()}
        is_of_the_day = any(own.credit and own.credit.is_of_the_day for own in self.steps.values())
        self.indices = indices_of(used, dated, self.all_options, stored or {}, is_of_the_day)
        for message in self.indices.warnings if before is None else ():
            warn(message)
        by_point = self._point_options(used - {*self.indices.dated, *self.indices.constants})
        arrays = {k: v for k, v in by_point.items() if isinstance(v, xr.DataArray)}
        self.layout = Layout(axes | self.indices.arrays | arrays)
        self._check(by_point)
        single = {k: v for k, v in self.all_options.items() if k in used - POINT_OPTIONS.keys()}
        single |= {k: v for k, v in by_point.items() if k not in self.layout.values}
        self.single_values = single | self.indices.constants  # the inputs that no dimension has
        self.options = self._recorded()

    def _follow(self, names: Sequence[str], catalogue: Catalogue) -> None:
        """Trace each variable back to its inputs."""
        self.catalogue = catalogue
        self.variables = {n: variable_named(n) and catalogue.variables[n] for n in names}
        self.steps_of = {name: catalogue.steps(name) for name in names}
        self.steps = {k: step for steps in self.steps_of.values() for k, step in steps.items()}
        for caution in (step for name in names for step in catalogue.provenance(name).cautions):
            self.steps |= catalogue.steps(caution)
        self.leaves = {name: catalogue.leaves(name) for name in self.steps}
        self.options_of = {name: catalogue.options(name) for name in names}

    def __getstate__(self) -> dict[str, Any]:
        """The catalogue gives the steps again. A user's files and frames stay behind."""
        state = {k: v for k, v in vars(self).items() if k not in ("steps", "steps_of")}
        return state | {"variables": list(self.variables), "all_options": {}}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        self._follow(state["variables"], self.catalogue)

    def _axis_arguments(self, given: Mapping[str, Any], leaves: set[str]) -> dict[str, Any]:
        refuse_conflicts(given)
        used = AXES.keys() & leaves
        used |= given.keys() & ({*SOLAR_AXES, "time"} if "R12" in used else set())  # they give it
        for name, variable in itertools.product(given.keys() - {*SOLAR_AXES}, self.variables):
            if replaced := self.leaves[variable].intersection(AXES[name].replaces):
                raise InputError(f"{variable} takes {replaced.pop()}, not {name}")
        for name in given.keys() - used:
            as_coordinate(name, given[name])  # no variable needs it, but a mistake still shows
        warn_of_columns({name: value for name, value in given.items() if name in used})
        return {name: given[name] if name in given else self._default(name) for name in used}

    def _point_options(self, used: set[str]) -> dict[str, Any]:
        """List them by their names in the catalogue."""
        found = {}
        for name, axis in POINT_OPTIONS.items():
            if axis.name in used and self.all_options[name] is None:
                user = next(v for v in self.variables if axis.name in self.leaves[v])
                raise InputError(
                    f"{user} needs {name}, the {axis.attrs['long_name']}; {axis.example}"
                )
            if axis.name in used:
                found[axis.name] = self.all_options[name]
        return found

    def _default(self, axis: str) -> Any:
        for name, variable in self.variables.items():
            if axis in variable.required_axes:
                raise InputError(f"{name} needs {axis}, such as {variable.usual[axis]:g}")
        if axis != "height":
            return AXES[axis].default
        defaults = {name: v.heights.default for name, v in self.variables.items() if v.heights}
        first = next(iter(defaults.values()))
        if not all(np.array_equal(first, other) for other in defaults.values()):
            raise InputError(
                f"{' and '.join(defaults)} differ in their default heights; give height"
            )
        return first

    def _check(self, by_point: dict[str, Any]) -> None:
        for family in FAMILIES:
            family.check(self.all_options | by_point | self.layout.values, self.steps.keys())
        for name, variable in self.variables.items():
            if variable.heights:
                variable.heights.check(self.layout.values["height"], name)

    @property
    def used_options(self) -> dict[str, Any]:
        """Give the value of each option on which some variable depends."""
        used = set().union(*self.options_of.values())
        return {
            name: self.single_values.get(INPUT_OF[name], self.all_options[name])
            for name, own in OPTIONS.items()
            if name in used and (not own.needs_option or self.all_options[own.needs_option])
        }

    def _recorded(self) -> dict[str, Any]:
        """An option that differs between points is a coordinate, and not an attribute."""
        return {
            INPUT_OF[name]: recorded(name, value)
            for name, value in self.used_options.items()
            if value is not None and not isinstance(value, xr.DataArray)
        }

    def axes(self, name: str) -> list[str]:
        """The axes that a step, a variable or an axis depends on."""
        return [axis for axis in self.layout.values if axis in self.leaves.get(name, {name})]

    def dims(self, name: str) -> tuple[Hashable, ...]:
        return self.layout.dims_of(self.axes(name))

    def shape(self, name: str) -> tuple[int, ...]:
        return tuple(self.layout.sizes[dim] for dim in self.dims(name))

    @property
    def position_dims(self) -> tuple[Hashable, ...]:
        return self.layout.dims_of(POSITION_AXES & self.layout.values.keys())


def _axes_and_options(
    names: Sequence[str], arguments: Mapping[str, Any]
) -> tuple[dict[str, Any], dict[str, Any]]:
    """Give the axes that are given, and every option with its value or its default."""
    refuse_unknown("argument", arguments, [*AXES, *OPTIONS])
    if not names:
        raise InputError("name at least one variable")
    options = resolve_options({k: v for k, v in arguments.items() if k in OPTIONS})
    given = {k: v for k, v in arguments.items() if k in AXES and v is not None}
    for name, option in OPTIONS.items():
        if option.needs_time and options[name] is not None and "time" not in given:
            raise InputError(
                f"{name} are of particular days, so give time in place of month and UT"
            )
        if options[name] is not None and not given.keys().isdisjoint(option.replaces):
            raise InputError(f"give either {name}, or {' and '.join(option.replaces)}")
    return given, options
