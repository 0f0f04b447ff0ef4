"""Place values among a product's nodes, by the rule of each axis."""

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
import xarray as xr

from ..axes import AXES, SOLAR_AXES, as_numbers
from ..catalogue import VARIABLES, as_stored, axes_of
from ..catalogue.options import OPTIONS
from ..errors import InputError, OutsideError, unknown_name, warn
from ..evaluation.indices import FLAGS, INDICES, NOT_OBSERVED
from ..model_inputs.solar_series import SolarSeries
from ..model_inputs.translation import Derived, bundled_series, derived
from ..models.arrays import Bracket, Floats
from ..models.calendar import DAY
from . import reliability
from .days import LONGEST_SAFE_GAP, Days, Sides
from .reliability import Measured

ON_NODE = 1e-9  # of a cell: steps such as 0.1 are not exact in binary
ON_EDGE = 2e-5  # in the axis's unit: what float32 loses of a longitude
REMEDY = "evaluate the model itself, or build a finer product"
STORAGE_ATTRS = ("crs", "grid_mapping", "coordinates", "coverage_content_type")


class Ruler:
    """One axis of one variable."""

    def __init__(
        self, axis: str, nodes: Floats, cap: float | None = None, error: Measured | None = None
    ) -> None:
        """With a `cap` the variable is linear up to it and constant beyond, whatever the nodes."""
        self.axis, self.cap, self._period = axis, cap, AXES[axis].period
        self._error = error
        self._given = np.sort(nodes)
        held = self._linear(nodes)
        self._nodes, self._index = np.unique(held.astype(float), return_index=True)
        steps = np.diff(self._nodes)
        self._hole: tuple[float, float] | None = None
        if self._period and steps.size:
            self._close(self._period, steps)
        self._in_order = np.array_equal(self._index, np.arange(self._index.size))
        self._days = Days(self._nodes) if AXES[axis].spelling == "time" else None
        self._step, self._has_warned, self._label = None, False, AXES[axis].label
        if steps.size and np.ptp(np.diff(self._nodes)) < 1e-12:
            self._step = (self._nodes[-1] - self._nodes[0]) / (self._nodes.size - 1)

    def _linear(self, values: Floats) -> Floats:
        """The values on the scale in which the variable is interpolated."""
        values = AXES[self.axis].scale(values)
        return values if self.cap is None else np.minimum(values, self.cap)

    def _close(self, period: float, steps: Floats) -> None:
        """Join the last node to the first, if they are no further apart than other neighbours."""
        widest = int(steps.argmax())
        if steps.size > 1 and steps[widest] > period / 2:  # such as UT = 0, 1, 22, 23
            self._hole = self._nodes[widest], self._nodes[widest + 1]
        gap = self._nodes[0] + period - self._nodes[-1]
        if ON_EDGE < gap <= steps[widest] + ON_EDGE:
            self._nodes = np.append(self._nodes, self._nodes[0] + period)
            self._index = np.append(self._index, self._index[0])

    def _reduced(self, values: Floats) -> Floats:
        if self._period:
            if (
                values.size
                and values.min() >= self._nodes[0]
                and values.max() < self._nodes[0] + self._period - ON_EDGE
            ):
                return values
            turns = np.floor((values - (self._nodes[0] - ON_EDGE)) / self._period)
            return np.asarray(values - self._period * turns)
        return self._linear(values)

    @property
    def size(self) -> int:
        return int(self._nodes.size)

    @property
    def _extends(self) -> bool:
        return self.cap is not None and self._nodes.size > 1

    def check(self, values: Floats, name: str) -> None:
        if self._extends:
            return
        reduced = self._reduced(values)
        if AXES[self.axis].whole:
            outside = ~np.isin(reduced, self._nodes) & ~np.isnan(reduced)
        else:
            outside = (reduced < self._nodes[0] - ON_EDGE) | (reduced > self._nodes[-1] + ON_EDGE)
        if self._hole:
            outside |= (reduced > self._hole[0] + ON_EDGE) & (reduced < self._hole[1] - ON_EDGE)
        if outside.any():
            index = int(np.argmax(outside))
            value = self._label(float(values.flat[index]))
            raise OutsideError(
                f"{self.axis} = {value} is outside the product, whose {name} has {self.axis} "
                f"{self._coverage()}",
                self.axis,
                outside,
            )
        self._warn_of_gaps(reduced)
        self._warn_of_errors(reduced, name)

    def _wide_cells(self) -> Any:
        """Mark the cells that are wide, and wider than any whose error was measured."""
        if self._extends:
            return np.zeros(self._nodes.size - 1, bool)
        widest = max(
            AXES[self.axis].widest_gap or np.inf, self._error.widest_gap if self._error else 0
        )
        is_wide = np.diff(self._nodes) > widest + ON_EDGE
        return is_wide & ~self._days.is_gap if self._days else is_wide

    @property
    def _longest_span(self) -> float:
        """Give the time between two days beyond which their error is not known."""
        return max(LONGEST_SAFE_GAP, self._error.widest_gap + DAY if self._error else 0)

    def _warn_of_gaps(self, times: Floats) -> None:
        times = times[~np.isnan(times)]
        if self._has_warned or not (sides := self.sides(times)):
            return
        for faults, problem in (
            (~sides.is_covered, "no day that has this time of day, on one side of it or on both"),
            (sides.span > self._longest_span + ON_EDGE, "days that are more than a month apart"),
        ):
            if faults.any():
                self._has_warned = True
                warn(
                    f"the product has no node at time = {self._label(times[faults][0])}, and "
                    f"{problem}, so the result is not reliable; {REMEDY}"
                )
                return

    def _warn_of_errors(self, reduced: Floats, name: str) -> None:
        nodes, is_wide = self._nodes, self._wide_cells()
        is_large = self._error and self._error.is_large
        if self._has_warned or not is_wide.size or not (is_large or is_wide.any()):
            return
        values = reduced[~np.isnan(reduced)]
        cells = np.clip(np.searchsorted(nodes, values) - 1, 0, nodes.size - 2)
        cells = cells[(values > nodes[cells] + ON_EDGE) & (values < nodes[cells + 1] - ON_EDGE)]
        self._has_warned = bool(cells.size and (is_large or is_wide[cells].any()))
        if (crossed := cells[is_wide[cells]]).size:
            low, high = map(self._label, nodes[crossed[0] : crossed[0] + 2])
            warn(
                f"the product has no node between {self.axis} = {low} and {high}, and a straight "
                f"line across so wide a gap is not reliable; {REMEDY}"
            )
        elif self._error and self._has_warned:
            warn(
                f"between the product's nodes of {self.axis}, {name} is in error by "
                f"{self._error.words}; {REMEDY}"
            )

    def sample(self, rng: np.random.Generator, count: int) -> tuple[Floats, float]:
        """Draw values between the nodes, and give the width of the widest cell that they may be in.

        Each time is equally likely, and along any other axis each cell is.
        """
        widths = np.diff(self._nodes)
        chances = widths if self._days else np.ones(widths.size)
        if self._period:  # a gap between two runs of nodes is no cell
            is_cell = widths <= max(3 * np.median(widths), AXES[self.axis].widest_gap or 0)
            chances = 1.0 * (is_cell & (self._nodes[:-1] != (self._hole or [np.nan])[0]))
        if not chances.any():
            return np.empty(0), 0.0
        cells = rng.choice(widths.size, count, p=chances / chances.sum())
        values = self._nodes[cells] + rng.uniform(size=count) * widths[cells]
        source, convert = AXES[self.axis].derived or ("", np.asarray)
        values = convert(values) if source == "R12" else AXES[self.axis].wrap(values)
        return values, float(widths[chances > 0].max())

    def described(self) -> dict[str, Any]:
        """All that another program needs to place values by the same rules."""
        return {
            "axis": self.axis,
            "values": self._given,
            "nodes": self._nodes,
            "index": self._index,
            "period": self._period,
            "hole": self._hole,
            "cap": self.cap,
            "longestCell": self._days.longest_cell if self._days else None,
            "longestSpan": self._longest_span,
            "wideCells": np.flatnonzero(self._wide_cells()).tolist(),
            "largeError": self._error.words if self._error and self._error.is_large else "",
            "limits": np.nan_to_num([AXES[self.axis].low, AXES[self.axis].high]).tolist(),
        }

    def _coverage(self) -> str:
        if AXES[self.axis].whole or self._given.size == 1:
            return ", ".join(map(self._label, self._given))
        hole = " to {:g} and {:g}".format(*self._hole) if self._hole else ""
        return f"{self._label(self._given[0])}{hole} to {self._label(self._given[-1])}"

    def bracket(self, values: Floats) -> Bracket:
        """On a node, both sides are that node: no neighbour is read or spreads its NaN."""
        return self._as_stored(self._among_nodes(values))

    def sides(self, times: Floats) -> Sides | None:
        """Give the two places to blend in place of the bracket, if some time lies in a gap."""
        if not (self._days and self._days.is_gap.any()):
            return None
        found = self._days.sides(times, self._among_nodes(times))
        return found and found._replace(
            before=self._as_stored(found.before), after=self._as_stored(found.after)
        )

    def _as_stored(self, place: Bracket) -> Bracket:
        if self._in_order:
            return place
        return Bracket(self._index[place.low], self._index[place.high], place.fraction)

    def _among_nodes(self, values: Floats) -> Bracket:
        nodes, reduced = self._nodes, self._reduced(values)
        if nodes.size == 1:
            only = np.zeros(values.shape, np.intp)
            return Bracket(only, only, np.zeros(values.shape))
        if self._step:
            position = reduced - nodes[0]
            position /= self._step
        else:
            cell = np.clip(np.searchsorted(nodes, reduced) - 1, 0, nodes.size - 2)
            position = cell + (reduced - nodes[cell]) / (nodes[cell + 1] - nodes[cell])
        if self._extends:
            whole = np.floor(np.clip(position + ON_NODE, 0, nodes.size - 2))
            whole += np.abs(position - (nodes.size - 1)) <= ON_NODE
        else:
            whole = np.clip(position, 0, nodes.size - 1, out=position) + ON_NODE
            np.floor(whole, out=whole)
        fraction = np.subtract(position, whole, out=position)
        between = (fraction > ON_NODE) | (fraction < -ON_NODE)
        fraction[~between] = 0
        low = whole.astype(np.intp)
        return Bracket(low, low + between, fraction)


def rulers_of(array: xr.DataArray) -> dict[str, Ruler]:
    """One for each dimension in order, then for each axis that a selection has made a scalar."""
    name = str(array.name)
    for dim in array.dims:
        if dim not in AXES or dim not in array.coords:
            raise InputError(f"{name} lies along {dim!r}, so it is not a grid to look values up in")
    axes = list(map(str, array.dims))
    # A standard axis comes first: a monthly map may carry the time that it was chosen by.
    for key in sorted(AXES, key=lambda key: bool(AXES[key].replaces)):
        wanted = set(axes_of(name)).difference(*(AXES[axis].stands_for for axis in axes))
        if key in array.coords and not array[key].dims and AXES[key].stands_for & wanted:
            axes.append(key)
    cap = float(array.attrs.get("r12_cap", OPTIONS["r12_cap"].default))
    is_linear = as_stored(array.attrs).steps(name)[name].linear_in_R12
    caps = dict.fromkeys(SOLAR_AXES, cap) if is_linear else {}
    errors = reliability.from_attrs(array.attrs)
    return {a: Ruler(a, nodes_of(array, a), caps.get(a), errors.get(a)) for a in axes}


def nodes_of(labelled: xr.DataArray | xr.Dataset, axis: str) -> Floats:
    values = np.atleast_1d(labelled[axis].values)
    if axis == "time" and values.dtype.kind != "M":
        raise InputError("the product's time holds no dates; open it with decode_times=True")
    return as_numbers(values)


def chosen_variables(dataset: xr.Dataset, names: Any = None) -> list[str]:
    held = [str(name) for name in dataset.data_vars if name in VARIABLES]
    if not held:
        raise InputError("the dataset is not an iono-grids product: it holds none of its variables")
    chosen = [names] if isinstance(names, str) else list(dict.fromkeys(names or held))
    for name in chosen:
        if name in VARIABLES and name not in held:
            raise InputError(f"the product has no {name}; it holds {', '.join(held)}")
        if name not in held:
            raise unknown_name("variable", name, held)
    return chosen


class Grid:
    """The chosen variables of a product, with their rulers."""

    def __init__(self, dataset: xr.Dataset, variables: Iterable[str] | None) -> None:
        self.dataset = dataset
        self.names = chosen_variables(dataset, variables)
        self.rulers = {name: rulers_of(dataset[name]) for name in self.names}
        self.axis_names = [a for a in AXES if any(a in own for own in self.rulers.values())]

    def axes_of(self, name: str) -> list[str]:
        return [axis for axis in self.axis_names if axis in self.rulers[name]]

    def nodes(self, axis: str) -> Floats:
        return nodes_of(self.dataset, axis)

    @property
    def has_own_R12(self) -> bool:
        return "R12" in self.dataset.coords and self.dataset["R12"].dims == ("time",)

    def derived(
        self, given: Mapping[str, Floats], series: SolarSeries | None = None
    ) -> dict[str, Derived]:
        """Compute the product's axes that follow from the given ones."""
        varies = any(self.nodes(axis).size > 1 for axis in SOLAR_AXES if axis in self.axis_names)
        if varies and not series and "time" in given and given.keys().isdisjoint(SOLAR_AXES):
            series = bundled_series()
        return derived(given, self.axis_names, None if self.has_own_R12 else series)

    def indices_at(self, time: Floats) -> dict[str, Any]:
        """Give the indices that the product took from its series, and their flags."""
        held = {
            key: self.dataset[key]
            for key in (*INDICES, *FLAGS)
            if key in self.dataset.coords and self.dataset[key].dims in (("time",), ())
        }
        if not held or "time" not in self.axis_names:
            return {}
        order, found = np.argsort(nodes := self.nodes("time")), {}
        for key, own in held.items():
            values = np.interp(time, nodes[order], np.broadcast_to(own, nodes.shape)[order])
            # Between two nodes, a doubt of either one holds.
            found[key] = {"R12_predicted": values > 0, "indices_observed": values == 1}.get(
                key, values
            )
        return found

    def warn_of_unobserved(self, time: Floats) -> None:
        if "indices_observed" in self.dataset.coords:
            is_observed = self.indices_at(time).get("indices_observed", True)
            if not np.all(is_observed | np.isnan(time)):
                warn(f"{NOT_OBSERVED}: the product was built on a forecast or on a quiet day there")

    def attrs(self, name: str) -> dict[str, Any]:
        return {k: v for k, v in self.dataset[name].attrs.items() if k not in STORAGE_ATTRS}


def place_in_blending(axis: str) -> tuple[bool, bool]:
    """Solar activity and then height go last, so that the rest is linear in the density itself."""
    return AXES[axis].is_logarithmic, axis in SOLAR_AXES


def blend(name: str, axis: str, low: Floats, high: Floats, fraction: Floats) -> Floats:
    """Interpolate linearly, in the value, in its logarithm or in its square root."""
    fraction = fraction.astype(np.float32)
    if AXES[axis].is_logarithmic and VARIABLES[name].falls_exponentially:
        return low ** (1 - fraction) * high**fraction
    if axis in SOLAR_AXES and VARIABLES[name].is_density:  # foF2 is linear in R12, and Ne ∝ foF2²
        roots = np.sqrt(np.maximum(low, 0)), np.sqrt(np.maximum(high, 0))
        return np.where(fraction == 0, low, np.square(roots[0] + fraction * (roots[1] - roots[0])))
    if VARIABLES[name].is_whole:
        return np.where(fraction < 0.5, low, high)
    if cycle := VARIABLES[name].cycle:
        least, period = cycle
        turn = (high - low + period / 2) % period - period / 2
        return (low + fraction * turn - least) % period + least
    return low + fraction * (high - low)
