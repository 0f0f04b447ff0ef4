"""A tidy CSV table: a column for each axis and variable, a row for each node of the slice."""

import math
import shutil
from pathlib import Path

import xarray as xr

from ...errors import WriteError
from ...labelled.axes import POSITION_AXES
from .. import csv_text, targets
from ..sizes import readable_size
from .selection import Selection

ROWS_PER_WRITE = 2**17
BYTES_PER_CELL = 5  # a low guess


def write(selection: Selection, target: Path, overwrite: bool) -> list[Path]:
    axes = selection.axes
    coords = {axis: xr.Variable(axis, axes[axis]) for axis in axes if axis in POSITION_AXES}
    coords |= selection.equator()
    outer = [axis for axis in axes if axis not in POSITION_AXES]
    positions = [name for name in ("lat", "lon", "equator_lat") if name in coords]
    header = [*outer, *positions, *selection.names]
    with targets.new_file(target, overwrite) as temporary, csv_text.open_csv(temporary) as stream:
        _check_room(selection, target, temporary.parent, len(header))
        stream.write(",".join(header) + "\n")
        row_length = axes["lon"].size if "lon" in axes else 1
        for at in selection.combinations(outer):
            for rows in selection.bands_of_rows(row_length, ROWS_PER_WRITE):
                columns = [xr.Variable((), value) for value in at.values()]
                columns += [
                    coords[name].isel(lat=rows, missing_dims="ignore") for name in positions
                ]
                columns += [selection.read(name, at, rows) for name in selection.names]
                stream.write(csv_text.grid_rows(columns, [a for a in axes if a in POSITION_AXES]))
    return [target]


def _check_room(selection: Selection, target: Path, folder: Path, columns: int) -> None:
    rows = math.prod(values.size for values in selection.axes.values())
    size, free = rows * columns * BYTES_PER_CELL, shutil.disk_usage(folder).free
    if size > free:
        raise WriteError(
            f"{target} does not fit: its {rows:,} rows would take over {readable_size(size)}, and "
            f"the disk has {readable_size(free)} of space free; narrow the slice"
        )
