"""Look up a file of points, or one point, and write the CSV."""

import logging
from collections.abc import Mapping
from typing import TextIO

import numpy as np

from ..errors import InputError
from ..interpolation.lookup import LAT_IS_NOT_USED, POINTS_PER_PASS, Table
from ..interpolation.rulers import OutsideError
from ..models.arrays import Floats
from ..storage import csv_text
from .batches import batches_of
from .point_columns import find_columns
from .points import PointFile

log = logging.getLogger(__name__)

ROWS_IN_CACHE = 2**12  # short batches parse fastest, but each must reread a large product


def _only_values(table: Table, axes: list[str], remedy: str) -> dict[str, Floats]:
    """An axis that is not given must be one of which the product holds a single value."""
    values = {axis: table.dataset[axis].values.reshape(-1).astype(float) for axis in axes}
    missing = [axis for axis in axes if values[axis].size > 1]
    if missing:
        flags = " ".join(f"--{axis.replace('_', '-')}" for axis in missing)
        raise InputError(remedy.format(axes=", ".join(missing), flags=flags))
    return values


def write_point(table: Table, flags: Mapping[str, float], stream: TextIO) -> None:
    lacking = [axis for axis in table.axis_names if axis not in flags]
    values = _only_values(table, lacking, "the product needs {axes}: give {flags}, or a point file")
    values |= {axis: np.array([value], float) for axis, value in flags.items()}
    columns = {axis: values[axis] for axis in table.axis_names} | table.interpolate(values)
    stream.write(",".join(columns) + "\n")
    stream.write(csv_text.rows([csv_text.number_cells(column) for column in columns.values()]))


def _header(titles: list[str], names: list[str]) -> str:
    """A result does not take the name of one of the file's columns, such as an observed foF2."""
    header = list(titles)
    for name in names:
        while name.lower() in (title.strip().lower() for title in header):
            name += "_model"
        header.append(name)
    return ",".join(csv_text.text_cells(header)) + "\n"


def write_points(table: Table, points: PointFile, stream: TextIO) -> None:
    file = points.table
    lacking = [axis for axis, column in points.sources.items() if column is None]
    name = file.name.replace("{", "{{").replace("}", "}}")
    fixed = _only_values(
        table, lacking, name + " has no column for {axes}; add it, or give {flags}"
    )
    if table.names == ["Ne_upper"] and find_columns(file, ["lat"]):
        log.warning(LAT_IS_NOT_USED)
    header = _header(file.header, table.names)
    incomplete, first_incomplete = 0, 0
    for batch in batches_of(file, ROWS_IN_CACHE if table.keeps_chunks else POINTS_PER_PASS):
        values = fixed | points.values(batch)
        try:
            results = table.interpolate(values)
        except OutsideError as error:
            column = points.sources.get(error.axis)
            if column is None:
                raise
            raise batch.fault(error.index, column, error) from None
        empty = np.isnan(sum(values.values()))
        if empty.any():
            incomplete += int(empty.sum())
            first_incomplete = first_incomplete or batch.lines[int(empty.argmax())]
        shape = (len(batch.lines),)
        found = [
            csv_text.number_cells(np.broadcast_to(v, shape)).tolist() for v in results.values()
        ]
        stream.write(header + csv_text.rows([*map(csv_text.text_cells, batch.columns), *found]))
        header = ""
    stream.write(header)
    if incomplete:
        count = "1 row has" if incomplete == 1 else f"{incomplete:,} rows have"
        log.warning(
            f"{count} an empty cell, and so an empty result; the first is line {first_incomplete}"
        )
