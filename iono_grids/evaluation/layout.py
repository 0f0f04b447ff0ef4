"""Turn scalars, sequences and DataArrays into arrays that broadcast over named dimensions."""

import copy
from collections.abc import Hashable, Iterable, Mapping, Sized
from typing import Any, Self

import numpy as np
import pandas as pd
import xarray as xr

from ..axes import MAX_AXIS_LENGTH, as_numbers
from ..catalogue.options import LAID_OUT
from ..errors import InputError
from ..models.arrays import Floats
from ..parsing import quantities
from ..parsing.times import to_datetimes

Window = Mapping[Hashable, slice]


def as_coordinate(name: str, argument: Any) -> xr.Variable:
    """A checked copy of an argument: a sequence lies along its own axis, a DataArray as it is."""
    labelled = isinstance(argument, xr.DataArray)
    bare = getattr(argument, "magnitude", argument)  # a pint scalar claims to have a length
    is_sized = isinstance(bare, Sized) and not isinstance(bare, str | xr.DataArray)
    is_sequence = is_sized and getattr(bare, "ndim", 1) > 0
    if is_sequence and not 0 < len(argument) <= MAX_AXIS_LENGTH:
        raise InputError(
            f"{name} has {len(argument):,} values, and an axis takes 1 to "
            f"{MAX_AXIS_LENGTH:,}; give scattered points as DataArrays"
        )
    if LAID_OUT[name].spelling == "time":
        values = to_datetimes(argument.data if labelled else argument)
    else:
        values = quantities.numbers(LAID_OUT[name], argument)
        LAID_OUT[name].check(values)
    if values.ndim > 1 and not labelled:
        raise InputError(
            f"{name} has {values.ndim} dimensions; give it as a DataArray to name them"
        )
    dims = argument.dims if labelled else (name,) * values.ndim
    attrs, encoding = dict(LAID_OUT[name].attrs), {"_FillValue": None}
    # Without the fast path, xarray passes each time through pandas.
    return xr.Variable(dims, np.asarray(values), attrs, encoding, fastpath=True)


class Layout:
    """The axes' values, each with a dimension (maybe of length one) for every one in use."""

    def __init__(self, arguments: Mapping[str, Any]) -> None:
        arguments = {name: _aligned(name, value, arguments) for name, value in arguments.items()}
        given = {
            name: as_coordinate(name, arguments[name]) for name in LAID_OUT if name in arguments
        }
        self.sizes: dict[Hashable, int] = {}
        for name, coordinate in given.items():
            for dim, size in coordinate.sizes.items():
                if self.sizes.setdefault(dim, size) != size:
                    raise InputError(
                        f"{name} has {size} values along {dim!r}, "
                        f"where another axis has {self.sizes[dim]}"
                    )
        self.coords = _carried_coordinates(arguments)
        self.coords.update(given.items())
        self._lay_out(given)

    def _lay_out(self, given: Mapping[str, xr.Variable]) -> None:
        self._given = given
        self.values: dict[str, Floats] = {
            name: as_numbers(coordinate.set_dims(self.sizes.keys()).values)
            for name, coordinate in given.items()
        }

    def picked(self, axes: Iterable[str], indices: Mapping[Hashable, xr.Variable]) -> Self:
        """Some axes at some of their nodes. Indices that share a dimension are points."""
        given = {a: self._given[a].isel(indices, missing_dims="ignore") for a in axes}
        layout = copy.copy(self)
        layout.sizes = {dim: n for index in indices.values() for dim, n in index.sizes.items()}
        layout.coords = {}
        layout._lay_out(given)
        return layout

    def dims_of(self, axes: Iterable[str]) -> tuple[Hashable, ...]:
        used = {dim for axis in axes for dim in self._given[axis].dims}
        return tuple(dim for dim in self.sizes if dim in used)

    def cut(self, axis: str, window: Window) -> Floats:
        """The part of an axis's values that lies in a window."""
        own = self._given[axis].dims
        index: Any = [
            window.get(dim, slice(None)) if dim in own else slice(None) for dim in self.sizes
        ]
        return self.values[axis][(*index, ...)]


def _aligned(name: str, argument: Any, arguments: Mapping[str, Any]) -> Any:
    """Select by label from a DataArray that lies along another of the axes."""
    own = argument.indexes if isinstance(argument, xr.DataArray) else {}
    for axis in own.keys() & arguments.keys() - {name}:
        other = arguments[axis]
        wanted = as_coordinate(axis, other)
        if wanted.dims not in ((), (axis,)):
            raise InputError(f"{name} is labelled along {axis}, so {axis} must be a sequence")
        if (
            isinstance(other, xr.DataArray)
            and axis in other.indexes
            and own[axis].equals(other.indexes[axis])
        ):
            continue  # both are labelled alike
        labels = as_numbers(as_coordinate(axis, xr.DataArray(argument[axis].variable)).values)
        numbers = as_numbers(wanted.values)
        if np.array_equal(labels, numbers, equal_nan=True):
            argument = argument.drop_vars(axis)
            continue
        index = pd.Index(labels.round(9))
        places = index.get_indexer(numbers.ravel().round(9)) if index.is_unique else np.array([-1])
        if (places < 0).any():
            raise InputError(
                f"{name} lies along other values of {axis} than those in use; "
                f"give its own as {axis}"
            )
        argument = argument.isel({axis: places.reshape(numbers.shape)}).drop_vars(axis)
    return argument


def _carried_coordinates(arguments: Mapping[str, Any]) -> dict[Hashable, Any]:
    """The coordinates that DataArray arguments bring along, such as a track's times."""
    arrays = [value for value in arguments.values() if isinstance(value, xr.DataArray)]
    try:
        if any(array.ndim for array in arrays):
            xr.align(*arrays, join="exact", copy=False)
    except ValueError as error:
        raise InputError(f"the DataArrays given as axes do not line up: {error}") from error
    return {
        name: coordinate.variable.copy()
        for array in arrays
        for name, coordinate in array.coords.items()
        if name not in arguments
    }
