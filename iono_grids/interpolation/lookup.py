"""Interpolate in a product: bilinear in position as ITU-R P.1144 has it, linear in UT and R12."""

import logging
import math
from collections.abc import Collection, Iterable, Mapping
from functools import cached_property
from typing import Any

import numpy as np
import xarray as xr

from ..axes import AXES, as_numbers, covered_by
from ..catalogue import VARIABLES, in_force
from ..catalogue.options import OPTIONS, POINT_OPTIONS, resolve_options
from ..catalogue.provenance import of_dataset
from ..catalogue.records import stored_options
from ..errors import InputError, OutsideError, warn
from ..evaluation.arguments import refuse_conflicts, refuse_unknown, warn_of_columns
from ..evaluation.labels import map_attrs
from ..evaluation.layout import Layout, as_coordinate
from ..evaluation.lines import line_coordinates
from ..evaluation.threads import in_threads
from ..models.arrays import Bracket, Floats
from ..storage.opening import Product, open_product
from .cells import Cells
from .rulers import Grid, blend, place_in_blending

log = logging.getLogger(__name__)

KEPT_BYTES = 2**28  # of a product up to this size, the chunks read stay in memory
POINTS_PER_PASS = 2**17  # when each pass reads chunks
POINTS_PER_TILE = 2**15  # when all is in memory: their corners fit the processor's cache


def lookup(product: Product, *, variables: Iterable[str] | None = None, **axes: Any) -> xr.Dataset:
    """Interpolate a product's variables at the given coordinates.

    In a monthly product, a `time` takes the value of its month from the first day to the last.
    The variables' own functions interpolate between months, so their result for a date differs.

    Parameters
    ----------
    product : str, path, xarray.Dataset or xarray.DataArray
        A NetCDF file, a Zarr store or its URL, a folder of ITU's tables, or an open product.
    variables : list of str, optional
        The variables to look up. The default is all of them.
    **axes
        Each axis is a number, a sequence or a DataArray, as for the variables' own functions.
        An axis that is left out keeps the product's values. With `time` and no `R12` or `F107`,
        R12 is that month's value from the bundled solar series.

    Returns
    -------
    xarray.Dataset
        The interpolated values, already computed.

    Raises
    ------
    InputError
        If a value is outside the product.

    Examples
    --------
    >>> found = ig.lookup("outputs/p1239-sample.nc", month=7, R12=73, lat=-33.9, lon=151.2)
    >>> found.foF2.dims
    ('UT',)
    """
    refuse_unknown("axis", axes, AXES)
    given = {axis: value for axis, value in axes.items() if value is not None}
    with open_product(product) as dataset:
        table = Table(dataset, variables)
        given = table.relevant(given)
        table.remedy = f"; ig.dataset({table.names}, ...) computes it from the model"
        warn_of_columns(given)
        coordinates = {axis: as_coordinate(axis, value) for axis, value in given.items()}
        found = table.derived({axis: as_numbers(own.values) for axis, own in coordinates.items()})
        given |= {
            a: xr.DataArray(d.values, dims=coordinates[d.origin].dims) for a, d in found.items()
        }
        own = {
            axis: dataset[axis].values.squeeze() for axis in table.axis_names if axis not in given
        }
        layout = Layout(own | given)
        results = {}
        for name, values in table.interpolate(layout.values).items():
            dims = layout.dims_of(table.axes_of(name))
            attrs = table.attrs(name) | map_attrs(dims)
            results[name] = (dims, values.reshape([layout.sizes[dim] for dim in dims]), attrs)
        coords = {name: value for name, value in layout.coords.items() if name not in results}
        if "time" in table.axis_names:
            time = coords["time"]
            for key, values in table.indices_at(as_numbers(time.values)).items():
                coords.setdefault(key, (time.dims, values, dataset[key].attrs))
        coords |= line_coordinates(results, layout)
        attrs = {key: dataset.attrs[key] for key in ("title",) if key in dataset.attrs}
        attrs |= of_dataset([own for *_, own in results.values()])
        return xr.Dataset(results, coords, attrs)


class Table(Grid):
    """A product's variables, ready for one batch of points after another."""

    def __init__(self, dataset: xr.Dataset, variables: Iterable[str] | None = None) -> None:
        super().__init__(dataset, variables)
        self.remedy = ""  # what to say of a value outside the product
        self.keeps_chunks = sum(dataset[name].nbytes for name in self.names) <= KEPT_BYTES
        self._cells = {name: Cells(dataset[name], self.keeps_chunks) for name in self.names}
        self._groups: dict[Any, list[str]] = {}  # variables that place a point alike
        for name, rulers in self.rulers.items():
            caps = tuple(ruler.cap for ruler in rulers.values())
            self._groups.setdefault((dataset[name].dims, tuple(rulers), caps), []).append(name)

    @cached_property
    def stored_options(self) -> dict[str, Any]:
        """Give the options that the product was built with."""
        held = (stored_options(self.dataset[name].attrs) for name in self.names)
        return {key: value for own in held for key, value in own.items()}

    @property
    def options(self) -> dict[str, Any]:
        """List those that differ from their defaults."""
        stored = self.stored_options
        leaders = {own.follows.option for own in OPTIONS.values() if own.follows}
        usual = resolve_options({key: stored.get(key) for key in leaders})
        usual |= {key: OPTIONS[key].default for key in leaders}
        return {k: value for k, value in stored.items() if not np.array_equal(value, usual[k])}

    def refuse_contradictions(self, values: Mapping[str, Floats]) -> None:
        """Compare the options that rows give with those that the product was built with."""
        for name in (name for name in POINT_OPTIONS if name in self.stored_options):
            axis, own = POINT_OPTIONS[name], float(self.stored_options[name])
            apart = values.get(axis.name, np.array(own)) - own
            if axis.period:
                apart = (apart + axis.period / 2) % axis.period - axis.period / 2
            if (faults := np.abs(apart) > (axis.same_within or 0.01 * abs(own))).any():
                raise OutsideError(contradiction(name, f"{own:g}"), axis.name, faults)

    def relevant(self, given: Mapping[str, Any]) -> dict[str, Any]:
        """The axes that the product has, or that give one. A mistake in another still shows."""
        sources = (AXES[axis].derived for axis in self.axis_names)
        usable = {*self.axis_names, *(source[0] for source in sources if source)}
        for axis in given.keys() - usable:
            as_coordinate(axis, given[axis])
            others = [a for a in self.axis_names if AXES[a].stands_for & AXES[axis].stands_for]
            if others:
                raise InputError(f"the product lies along {others[0]}, not {axis}")
            if "R12" in AXES[axis].stands_for and self.has_own_R12:
                raise InputError(f"the product has its own R12 at each time, so it takes no {axis}")
        refuse_conflicts(given)
        self.warn_of_unused(given)
        return {axis: value for axis, value in given.items() if axis in usable}

    def warn_of_unused(self, given: Collection[str]) -> None:
        """Of axes that a variable depends on, but that can no longer change its value here."""
        lines = [line for name in self.names if (line := VARIABLES[name].line)]
        if "lat" in given and len(lines) == len(self.names):
            log.warning(f"lat is not used: {self.names[0]} is valid only over the {lines[0].name}")
        asked = covered_by(given)
        for name in self.names:
            kept = covered_by(self.rulers[name])
            needed = in_force(self.rulers[name].keys() - {"time"}).leaves(name)
            for axis in (axis for axis in AXES if axis in (asked & needed) - kept):
                if axis == "R12" and self.has_own_R12:
                    warn("the given R12 is not used: the product has its own at each time")
                else:
                    warn(
                        f"{axis} is not used: the product has lost that axis, so its values are "
                        f"for whichever {axis} was selected or averaged"
                    )

    def interpolate(self, values: Mapping[str, Floats]) -> dict[str, Floats]:
        """The variables at values that broadcast together, with NaN where one of them is NaN."""
        try:
            for name, rulers in self.rulers.items():
                for axis, ruler in rulers.items():
                    ruler.check(values[axis], name)
        except OutsideError as error:
            raise OutsideError(f"{error}{self.remedy}", error.axis, error.faults) from None
        if "time" in self.axis_names:
            self.warn_of_unobserved(values["time"])
        results: dict[str, Floats] = {}
        for names in self._groups.values():
            results |= self._interpolate_group(names, values)
        return {name: results[name] for name in self.names}

    def _interpolate_group(
        self, names: list[str], values: Mapping[str, Floats]
    ) -> dict[str, Floats]:
        own = {axis: values[axis] for axis in self.rulers[names[0]]}
        shape = np.broadcast_shapes(*(array.shape for array in own.values()))
        size = math.prod(shape)
        results = {name: np.full(size, np.nan, np.float32) for name in names}

        def fill(part: slice) -> None:
            points = {axis: _part(array, shape, part) for axis, array in own.items()}
            known: Any = ~np.isnan(sum(points.values()))
            if known.all():
                known = slice(None)
            elif not known.any():
                return
            points = {axis: v if v.size == 1 else v[known] for axis, v in points.items()}
            for name, found in self._at(names, points).items():
                results[name][part][known] = found

        start = 0
        in_turn = size <= POINTS_PER_TILE  # not worth a thread
        while start < size and (in_turn or not all(self._cells[n].is_whole for n in names)):
            fill(slice(start, start := start + POINTS_PER_PASS))
        tiles = (slice(at, at + POINTS_PER_TILE) for at in range(start, size, POINTS_PER_TILE))
        for _ in in_threads(fill, tiles):
            pass
        return {name: result.reshape(shape) for name, result in results.items()}

    def _at(self, names: list[str], points: Mapping[str, Floats]) -> dict[str, Floats]:
        rulers = self.rulers[names[0]]
        brackets = {
            str(d): rulers[str(d)].bracket(points[str(d)]) for d in self.dataset[names[0]].dims
        }
        if not (sides := "time" in brackets and rulers["time"].sides(points["time"])):
            return self._blended(names, brackets)
        before, after = (self._blended(names, brackets | {"time": own}) for own in sides[:2])
        return {n: blend(n, "time", before[n], after[n], sides.weight) for n in names}

    def _blended(self, names: list[str], brackets: Mapping[str, Bracket]) -> dict[str, Floats]:
        """Gather the corners around each point as (2, 2, ..., point), then blend axis by axis."""
        between = [axis for axis, bracket in brackets.items() if bracket.fraction.any()]
        between.sort(key=place_in_blending)
        indices = [
            np.stack([low, high]).reshape(2, *[1] * between[::-1].index(axis), -1)
            if axis in between
            else low
            for axis, (low, high, _) in brackets.items()
        ]
        results = {}
        for name in names:
            corners = self._cells[name].take(indices)
            for axis in between:
                corners = blend(name, axis, corners[0], corners[1], brackets[axis].fraction)
            results[name] = corners
        return results


def contradiction(option: str, stored: object) -> str:
    return (
        f"the product was built with {option} = {stored}, and this row has another; use "
        f"`points`, which computes each row, or ignore the column with --columns {option}="
    )


def _part(values: Floats, shape: tuple[int, ...], part: slice) -> Floats:
    """A stretch of the values as if they were broadcast and flattened; a single one stays so."""
    if values.size == 1:
        return values.reshape(1)
    if values.shape == shape and values.flags.c_contiguous:
        return values.reshape(-1)[part]
    return np.broadcast_to(values, shape).flat[part]
