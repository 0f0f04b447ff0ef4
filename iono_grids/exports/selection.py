"""A slice of a product: whole maps, at values that may lie between its nodes."""

import itertools
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np
import xarray as xr

from ..axes import AXES, POSITION_AXES
from ..errors import InputError
from ..interpolation.rulers import Grid, blend
from ..models.arrays import Floats
from ..storage.opening import reading

VALUES_PER_READ = 2**23


class Selection(Grid):
    def __init__(
        self,
        dataset: xr.Dataset,
        variables: Iterable[str] | None,
        asked: Mapping[str, Sequence[float]],
    ) -> None:
        super().__init__(dataset, variables)
        self.asked = asked
        self.axes: dict[str, Floats] = {
            a: np.atleast_1d(dataset[a].values) for a in self.axis_names
        }
        if "lon" in self.axes:  # a column that repeats the first would stretch the map past 360°
            lon = self.axes["lon"]
            self.axes["lon"] = lon[lon < lon[0] + 360 - 1e-6]
        for axis, values in asked.items():
            if axis not in self.axis_names:
                raise InputError(f"--{axis} does not apply: {', '.join(self.names)} has no {axis}")
            self.axes[axis] = np.unique(values)
            AXES[axis].check(self.axes[axis])
        for name in self.names:
            for axis in asked.keys() & self.rulers[name].keys():
                self.rulers[name][axis].check(self.axes[axis], name)

    def equator(self) -> dict[str, xr.Variable]:
        """The latitude that goes with Ne_upper, under its name in the product."""
        return {
            str(name): coordinate.variable[: self.axes["lon"].size]
            for name, coordinate in self.dataset.coords.items()
            if "Ne_upper" in self.names and name != "lon" and coordinate.dims == ("lon",)
        }

    def combinations(self, axes: Iterable[str]) -> Iterator[dict[str, float]]:
        axes = list(axes)
        for values in itertools.product(*(self.axes[axis].tolist() for axis in axes)):
            yield dict(zip(axes, values, strict=True))

    def bands_of_rows(self, values_per_row: int, budget: int | None = None) -> Iterator[slice]:
        """Stretches of latitude, each small enough to hold in memory."""
        rows = self.axes["lat"].size if "lat" in self.axes else 1
        length = max((budget or VALUES_PER_READ) // values_per_row, 1)
        return (slice(start, min(start + length, rows)) for start in range(0, rows, length))

    def read(self, name: str, at: Mapping[str, Any], rows: slice = slice(None)) -> xr.Variable:
        """The variable with the axes in `at` at those values; a single value drops its axis."""
        variable = self.dataset[name].variable
        brackets = {
            axis: self.rulers[name][axis].bracket(np.atleast_1d(at.get(axis, self.axes[axis])))
            for axis in map(str, variable.dims)
            if axis not in POSITION_AXES
        }
        needed = {axis: np.union1d(low, high) for axis, (low, high, _) in brackets.items()}
        positions = {"lat": rows, "lon": slice(len(self.axes.get("lon", ())))}
        with reading(f"the product's {name}"):
            values = variable.isel({**needed, **positions}, missing_dims="ignore").values
        for axis in sorted(brackets, key=lambda axis: axis == "height"):
            low, high, fraction = brackets[axis]
            number = variable.get_axis_num(axis)
            lower = values.take(np.searchsorted(needed[axis], low), number)
            if fraction.any():
                upper = values.take(np.searchsorted(needed[axis], high), number)
                weights = fraction.reshape(-1, *[1] * (variable.ndim - number - 1))
                lower = blend(name, axis, lower, upper, weights)
            values = lower
        single = {axis: 0 for axis in brackets if np.ndim(at.get(axis, ())) == 0}
        result = xr.Variable(variable.dims, values).isel(single)
        return result.transpose(*(axis for axis in AXES if axis in result.dims))
