"""A slice of a product: whole maps, at values that may lie between its nodes."""

import itertools
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import numpy as np
import xarray as xr

from ..axes import AXES, POSITION_AXES, as_numbers, month_name
from ..catalogue import VARIABLES
from ..errors import InputError, warn
from ..interpolation.rulers import Grid, blend, place_in_blending
from ..models.arrays import Bracket, Floats, Ints
from ..models.calendar import calendar_months
from ..storage.opening import reading

VALUES_PER_READ = 2**23


def _west_to_east(lon: Floats) -> tuple[Floats, Ints]:
    """Each meridian once, and where it is stored. The whole world starts at 180° W."""
    wrapped, order = np.unique(np.round((lon + 180) % 360 - 180, 9), return_index=True)
    gaps = np.diff(wrapped, append=wrapped[0] + 360)
    if wrapped.size > 1 and np.ptp(gaps) < 1e-4:
        return wrapped, order
    if (np.diff(lon) > 0).all() and np.diff(lon, append=lon[0] + 360).argmax() == lon.size - 1:
        return lon, np.arange(lon.size)
    first = (gaps.size - int(gaps[::-1].argmax())) % gaps.size  # a region starts after its gap
    return np.append(wrapped[first:], wrapped[:first] + 360), np.roll(order, -first)


def _check_one_month(time: Floats) -> None:
    """Each month has its own R12, and a slice holds every combination of its axes."""
    if np.unique(calendar_months(time)).size > 1:
        raise InputError(
            "the product is monthly, so the times of one export must lie in one month; "
            "give --month and --UT, or export each month in turn"
        )


def _times_in(months: Floats, time: Floats) -> Floats:
    """Choose a product's times in some months. Of a month that comes twice, take the first."""
    counted, chosen = calendar_months(time), []
    for month in months:
        found = np.unique(counted[counted % 12 + 1 == month])
        if not found.size:
            raise InputError(f"the product has no time in {month_name(month)}")
        if found.size > 1:
            warn(
                f"the product has {month_name(month)} of several years, and that of "
                f"{found[0] // 12:.0f} is taken; choose another with --time START/END"
            )
        chosen.append(found[0])
    return time[np.isin(counted, chosen)]


class Selection(Grid):
    def __init__(
        self,
        dataset: xr.Dataset,
        variables: Iterable[str] | None,
        asked: Mapping[str, Any],
    ) -> None:
        super().__init__(dataset, variables)
        self.asked = asked
        self.axes: dict[str, Floats] = {a: np.sort(self.nodes(a)) for a in self.axis_names}
        self._order: dict[str, Ints] = {}  # of the stored rows and columns
        if "lat" in self.axes:
            self._order["lat"] = np.argsort(self.nodes("lat"))
        if "lon" in self.axes:
            self.axes["lon"], self._order["lon"] = _west_to_east(self.nodes("lon"))
        numbers = {axis: np.unique(as_numbers(given)) for axis, given in asked.items()}
        for axis, values in numbers.items():
            if not values.size or np.isnan(values).any():
                raise InputError(f"an export needs values of {axis}, and none may be missing")
        if "time" in numbers and "month" in self.axis_names:
            _check_one_month(numbers["time"])
        if "month" in numbers and "time" in self.axis_names:
            numbers["time"] = _times_in(numbers.pop("month"), self.axes["time"])
        found = self.derived(numbers)
        translated = {own.origin for own in found.values()} - {*self.axis_names}
        numbers = {axis: values for axis, values in numbers.items() if axis not in translated}
        for axis, values in (numbers | {a: np.unique(d.values) for a, d in found.items()}).items():
            if axis not in self.axis_names:
                raise InputError(
                    f"{AXES[axis].flag} does not apply: {', '.join(self.names)} has no {axis}"
                )
            self.axes[axis] = values
            for name in self.names:
                if axis in self.rulers[name]:
                    self.rulers[name][axis].check(values, name)
        if "time" in self.axes:
            self.warn_of_unobserved(self.axes["time"])

    def equator(self) -> dict[str, xr.Variable]:
        """Give the latitude of a variable that holds over one line, by its name in the product."""
        has_line = any(VARIABLES[name].line for name in self.names)
        return {
            str(name): coordinate.variable[self._order["lon"]]
            for name, coordinate in self.dataset.coords.items()
            if has_line and name != "lon" and coordinate.dims == ("lon",)
        }

    def even_step(self, axis: str, purpose: str) -> float:
        steps = np.diff(self.axes[axis])
        if not steps.size or steps.min() <= 0 or np.ptp(steps) > 1e-6 * steps.mean():
            raise InputError(
                f"{purpose} needs two or more evenly spaced values of {axis}; use --format csv"
            )
        return float(steps.mean())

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
        wanted = {
            axis: np.atleast_1d(at.get(axis, self.axes[axis]))
            for axis in map(str, variable.dims)
            if axis not in POSITION_AXES
        }
        brackets = {axis: self.rulers[name][axis].bracket(own) for axis, own in wanted.items()}
        if sides := "time" in wanted and self.rulers[name]["time"].sides(wanted["time"]):
            before, after = (self._blended(name, brackets | {"time": b}, rows) for b in sides[:2])
            weights = xr.Variable("time", sides.weight).set_dims(variable.dims).values
            values = blend(name, "time", before, after, weights)
        else:
            values = self._blended(name, brackets, rows)
        single = {axis: 0 for axis in brackets if np.ndim(at.get(axis, ())) == 0}
        result = xr.Variable(variable.dims, values).isel(single)
        return result.transpose(*(axis for axis in AXES if axis in result.dims))

    def _blended(self, name: str, brackets: Mapping[str, Bracket], rows: slice) -> Floats:
        variable = self.dataset[name].variable
        needed = {axis: np.union1d(low, high) for axis, (low, high, _) in brackets.items()}
        order = {axis: index for axis, index in self._order.items() if axis in variable.dims}
        order |= {"lat": order["lat"][rows]} if "lat" in order else {}
        spans = {axis: slice(index.min(), index.max() + 1) for axis, index in order.items()}
        with reading(f"the product's {name}"):
            values = variable.isel({**needed, **spans}).values
        for axis, index in order.items():
            if (np.diff(index) != 1).any():
                values = values.take(index - index.min(), variable.get_axis_num(axis))
        for axis in sorted(brackets, key=place_in_blending):
            low, high, fraction = brackets[axis]
            number = variable.get_axis_num(axis)
            lower = values.take(np.searchsorted(needed[axis], low), number)
            if fraction.any():
                upper = values.take(np.searchsorted(needed[axis], high), number)
                weights = fraction.reshape(-1, *[1] * (variable.ndim - number - 1))
                lower = blend(name, axis, lower, upper, weights)
            values = lower
        return values
