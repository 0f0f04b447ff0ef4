"""The model that a fit compares a user's measurements with."""

import hashlib
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
import xarray as xr

from ..catalogue import in_force
from ..errors import InputError, OutsideError, held_back
from ..model_inputs.digests import stamp
from ..models.arrays import Floats
from .threads import in_threads

# It plans variables for their arguments, with the chains of corrections stopped before a link.
Planner = Callable[[Sequence[str], Mapping[str, Any], str], Any]
Item = TypeVar("Item")


class Uncorrected:
    """Some variables with all that corrects them before one option does."""

    def __init__(
        self,
        planner: Planner,
        options: Mapping[str, Any],
        R12: Floats | None,
        option: str,
        names: Sequence[str],
        before: str = "",
    ) -> None:
        """`R12` holds the request's own values. Without them, the solar series is used.

        `before` names a link of one chain, if the others are to go on past the option's links.
        """
        self._planner, self._option, self._names = planner, option, names
        self._before = before or option
        catalogue = in_force(["time"], options, self._before)
        used = set().union(*map(catalogue.options, names))
        self._arguments = {name: options[name] for name in sorted(used)}
        given = np.unique(R12[np.isfinite(R12)]) if R12 is not None else np.empty(0)
        if given.size > 1:
            raise InputError(
                f"{option} are compared with the model at one solar activity; give one value of "
                "R12 or F107, or none, so that it follows from the dates"
            )
        for name, value in self._arguments.items():
            if isinstance(value, xr.DataArray):
                raise InputError(f"{option} are compared with the model at one value of {name}")
        if given.size:
            self._arguments["R12"] = float(given[0])

    @property
    def key(self) -> Any:
        """Give what changes whenever the model does, so that a fit can be kept."""
        return identity(tuple(item for item in self._arguments.items() if item[0] != self._option))

    def _plan(self, axes: Mapping[str, Any]) -> Any:
        """The request itself says all that there is to say about the same inputs."""
        try:
            with held_back(is_trial=True):
                return self._planner(self._names, {**self._arguments, **axes}, self._before)
        except OutsideError as error:
            raise InputError(f"for the {self._option}, {error}") from None

    def at(self, **axes: Any) -> dict[str, Floats]:
        plan = self._plan(axes)
        plan.drop_cautions()
        return plan.computed()

    def step(self, name: str, **axes: Any) -> Any:
        """Give what a step of the variables computes, for few enough points to do so at once."""
        return self._plan(axes).value(name)

    @staticmethod
    def in_threads(function: Callable[[Item], Floats], items: Sequence[Item]) -> list[Floats]:
        return list(in_threads(function, items) if items[1:] else map(function, items))


def identity(value: Any) -> Any:
    """Give what changes whenever an option's value does, or a file or a frame that it names."""
    if isinstance(value, tuple):
        return tuple(map(identity, value))
    if isinstance(value, Path):
        return stamp(value) or value
    if not hasattr(value, "columns"):
        return value
    from ..user_tables.formats import frames  # the readers of tables are seldom needed

    table, digest = frames.table(value), hashlib.sha1(usedforsecurity=False)
    for column in table.first_batch.columns if table.first_batch else []:
        digest.update(f"{column.type} {column.offset} {len(column)}".encode())
        for buffer in filter(None, column.buffers()):
            digest.update(buffer)
    return (*table.header, digest.digest())
