"""The two ways to answer for a table's rows: lookup in a product, and the models themselves."""

from collections.abc import Collection, Iterable, Mapping
from contextlib import suppress
from typing import Any, Protocol

import numpy as np
import xarray as xr

from .. import catalogue
from ..axes import AXES, SOLAR_AXES, TRANSMITTER
from ..catalogue import axes_of, in_force, takes_time, variable_named
from ..catalogue.entries import GIVEN
from ..catalogue.options import (
    INPUT_OF,
    LAID_OUT,
    LEADERS,
    OPTION_OF,
    OPTIONS,
    POINT_OPTIONS,
    SOLAR_OPTIONS,
    resolve_options,
)
from ..errors import InputError, warn
from ..evaluation.functions import dataset
from ..interpolation.lookup import Table, contradiction
from ..models.arrays import Floats
from ..parsing import spellings
from ..user_tables import option_columns, ray_ends
from ..user_tables.reader import PointReader
from ..user_tables.report import Report


class Answers(Protocol):
    names: list[str]
    takes_R12_beside_files: bool  # the files of solar indices then give ap alone

    def prepare(self, reader: PointReader, also: Collection[str]) -> Report:
        """Select the axes to read, and those that the output needs as well."""

    def at(self, values: Mapping[str, Floats], rows: Any) -> Mapping[str, Floats]:
        """`rows` selects these rows among those of their batch."""


class FromProduct:
    def __init__(self, table: Table) -> None:
        self._table, self.names, self.takes_R12_beside_files = table, table.names, False

    def prepare(self, reader: PointReader, also: Collection[str]) -> Report:
        table = self._table
        nodes = {axis: table.nodes(axis) for axis in table.axis_names}
        only = {axis: float(values[0]) for axis, values in nodes.items() if values.size == 1}
        stored = table.stored_options
        by_row = self._compared(reader)
        defaults = only | {INPUT_OF[name]: float(stored[name]) for name in by_row}
        axes = dict.fromkeys([*nodes, *also, *(INPUT_OF[name] for name in by_row)])
        reader.select(list(axes), defaults, {}, any(map(catalogue.is_path, self.names)))
        in_reach = catalogue.options_within_reach(self.names, nodes.keys() & {"time"}, stored)
        for name in (name for name in in_reach if OPTIONS[name].kind.form):
            if not OPTIONS[name].kind.axis:
                _compare_cells(reader, name, stored.get(name, OPTIONS[name].default))
        report = Report(reader)
        takes_short_way = stored.get("long_path") == 0 and "long_path" not in by_row
        report.start(*(["way"] if takes_short_way else []))
        report.warn_of_options(dict.fromkeys(in_reach))
        if (
            "tx_height" not in stored
            and self._has_rays
            and ray_ends.has_transmitter(reader.columns)
        ):
            warn(
                "the transmitter's columns are not used: the product's rays have a direction, and "
                f"end at {stored.get('top', OPTIONS['top'].default):,g} km"
            )
        table.warn_of_unused([axis for axis in AXES if reader.offers(axis)])
        return report

    @property
    def _has_rays(self) -> bool:
        return any(AXES[axis].needs_receiver for name in self.names for axis in axes_of(name))

    def _compared(self, reader: PointReader) -> list[str]:
        """List the stored options that the rows may give too."""
        stored = self._table.stored_options
        placed = {*ray_ends.TRANSMITTER} if "tx_height" in stored else set()
        if self._has_rays and "height" not in self._table.axis_names:
            placed.add("bottom")  # a row's height is the receiver's
        return [
            name
            for name in POINT_OPTIONS
            if name in stored
            and (reader.adopt(name, is_stored=True) or name in placed or reader.offers(name))
        ]

    def at(self, values: Mapping[str, Floats], rows: Any) -> Mapping[str, Floats]:
        self._table.refuse_contradictions(values)
        return self._table.interpolate(values)


def _compare_cells(reader: PointReader, name: str, stored: Any) -> None:
    """Refuse the rows that give another value of an option that has one value for all."""
    kind = OPTIONS[name].kind

    def value(cell: str) -> Any:
        return kind.convert(kind.read(cell.strip()) if kind.symbol else bool(spellings.way(cell)))

    def check(cell: str) -> float:
        if value(cell) != stored:
            raise ValueError(contradiction(name, stored))
        return 0

    for number, unit in option_columns.titled(reader.table, name):
        is_free = number in reader.columns.unnamed() and name not in reader.columns.chosen
        is_free |= number in (column.number for column in reader.columns.all(name))
        with suppress(ValueError):  # such a column holds something else, and gets a warning
            if is_free and unit == "" and list(map(value, reader.table.sample(number))):
                reader.cell_checks[number] = check


def _from_columns(reader: PointReader, unset: Collection[str]) -> list[str]:
    """List the options that a column gives, or that follow the option of a column."""

    def is_led(name: str) -> bool:
        follows = OPTIONS[name].follows
        return bool(follows and follows.option in unset and reader.adopt(follows.option))

    return [
        name for name in unset if name in POINT_OPTIONS and (reader.adopt(name) or is_led(name))
    ]


class FromModels:
    def __init__(self, names: Iterable[str], options: Mapping[str, Any]) -> None:
        self.names = list(dict.fromkeys([names] if isinstance(names, str) else names))
        self._variables = [variable_named(name) for name in self.names]
        resolved = resolve_options(options)
        self._options = {key: resolved[key] for key, value in options.items() if value is not None}
        if resolved["soundings"] is None:
            self._options.pop("bad_rows", None)  # it applies to the table itself
        chosen = in_force(["time"], resolved)
        self.takes_R12_beside_files = any("ap" in chosen.leaves(name) for name in self.names)
        self._spent: Collection[str] = ()  # the arguments that the models are not to get

    def prepare(self, reader: PointReader, also: Collection[str]) -> Report:
        axes = {*also}.union(*map(axes_of, self.names))
        if reader.offers("time") and any(map(takes_time, self.names)):
            axes = axes - {"month", "UT"} | {"time"}
        for other, axis in AXES.items():
            standard = (
                axis.replaces[0] if len(axis.replaces) == 1 and other not in SOLAR_AXES else ""
            )
            if standard in axes and reader.offers(other) and not reader.offers(standard):
                leaves = set().union(*map(in_force({other}).leaves, self.names))
                axes = axes if standard in leaves else {*also} | leaves & AXES.keys()
        heights = [variable.heights for variable in self._variables if variable.heights]
        for name, variable in zip(self.names, self._variables, strict=True):
            if variable.is_of_the_ground and (reader.offers("height") or reader.offers("altitude")):
                warn(f"{name} is that of the ground below each row, and not of the row's height")
        has_default = heights and all(np.ndim(axis.default) == 0 for axis in heights)
        by_row = [name for name in POINT_OPTIONS if reader.columns.chosen.get(name)]
        for name in [*by_row, *filter(reader.columns.chosen.get, LEADERS)]:
            if self._options.get(name) is not None:
                raise InputError(f"give {name} either as a column or as one value")
        is_path = any(map(catalogue.is_path, self.names))
        ends = list(TRANSMITTER) if is_path else []
        defaults = {"height": float(heights[0].default)} if has_default else {}
        if any(AXES[axis].needs_receiver for axis in axes):
            if self._has_two_ends(reader, is_path):
                axes, ends = axes - {*OPTIONS["tx_height"].replaces}, list(ray_ends.TRANSMITTER)
            if self._options.get("bottom") is None:
                by_row, defaults = [*by_row, "bottom"], defaults | {"bottom": 0.0}
            elif not heights and reader.offers("height"):
                warn("the rows' heights are not used: every ray starts at the given `bottom`")
        unstated = [axis for axis in ends if self._options.get(axis) is None]
        if unstated != ends and all(map(reader.offers, ends)):
            warn("the given transmitter is used, and not the one in the table's columns")
        takes_way = is_path and self._options.get("long_path") is None
        if takes_way and reader.offers("long_path"):
            by_row.append("long_path")
        elif is_path and reader.offers("long_path"):
            warn("the given long_path is used, and not the table's column")
        stated = {**self._options, **dict.fromkeys(ends, GIVEN)}
        in_reach = catalogue.options_within_reach(self.names, axes & {"time"}, stated)
        by_row += _from_columns(reader, [name for name in in_reach if stated.get(name) is None])
        reader.reports_series = "time" not in axes
        reader.other_end = {axis: self._options[axis] for axis in ends if axis not in unstated}
        reader.select(
            list(
                dict.fromkeys(
                    [
                        *(axis for axis in AXES if axis in axes),
                        *(INPUT_OF[name] for name in by_row),
                        *unstated,
                    ]
                )
            ),
            defaults,
            {"height": min(heights, key=lambda axis: axis.high - axis.low)} if heights else {},
            is_path=is_path,
        )
        is_default = takes_way and "long_path" not in by_row
        report = Report(reader)
        report.start(*["way"] * (is_default and "long_path" not in reader.columns.chosen))
        report.warn_of_options({name: self._options.get(name) for name in in_reach})
        if reader.follows_series and "time" in axes:  # the models take all indices from the time
            self._spent = SOLAR_AXES
        elif reader.follows_series and self._options.get("sunspots"):
            self._spent = SOLAR_OPTIONS
        return report

    def _has_two_ends(self, reader: PointReader, is_path: bool) -> bool:
        """A transmitter's columns give the ray, unless the user has asked for a direction."""
        chosen = {role for role, column in reader.columns.chosen.items() if column}
        if self._options.get("tx_height") is not None or "tx_height" in chosen:
            return True
        stated = {*chosen, *reader.flags, *(k for k, v in self._options.items() if v is not None)}
        is_directed = not stated.isdisjoint({"elevation", "azimuth", "top"})
        unstated = [axis for axis in ray_ends.TRANSMITTER if self._options.get(axis) is None]
        has_transmitter = ray_ends.has_transmitter(reader.columns, unstated)
        return not is_path and not is_directed and has_transmitter

    def at(self, values: Mapping[str, Floats], rows: Any) -> Mapping[str, Floats]:
        arguments = {
            OPTION_OF.get(axis, axis): xr.DataArray(LAID_OUT[axis].typed(array), dims="row")
            for axis, array in values.items()
        }
        arguments = {k: v[0] if v.size == 1 else v for k, v in arguments.items()}
        given = {k: v[rows] if getattr(v, "dims", ()) else v for k, v in self._options.items()}
        arguments = {k: v for k, v in (given | arguments).items() if k not in self._spent}
        found = dataset(self.names, chunks=None, **arguments)
        return {name: found[name].values for name in self.names}


def result_titles(titles: Iterable[str], names: Iterable[str]) -> list[str]:
    """A result does not take the name of one of the table's columns, such as an observed foF2."""
    taken, results = {title.strip().lower() for title in titles}, []
    for name in names:
        while name.lower() in taken:
            name += "_model"
        results.append(name)
    return results
