"""A tidy CSV table: a column for each axis and variable, a row for each node of the slice."""

import math
import shutil
from pathlib import Path
from typing import TextIO

import numpy as np
import xarray as xr

from ..axes import POSITION_AXES, as_times
from ..errors import WriteError
from ..sizes import readable_size
from ..storage import csv_text, targets
from .selection import Selection

ROWS_PER_WRITE = 2**17
BYTES_PER_CELL = 5  # a low guess


def write(selection: Selection, target: Path, overwrite: bool) -> list[Path]:
    with targets.new_file(target, overwrite) as temporary, csv_text.open_csv(temporary) as stream:
        _check_room(selection, target, temporary.parent)
        write_rows(selection, stream)
    return [target]


def write_rows(selection: Selection, stream: TextIO) -> None:
    axes = selection.axes
    outer = [axis for axis in axes if axis not in POSITION_AXES]
    inner = [axis for axis in axes if axis in POSITION_AXES]
    coords = {axis: xr.Variable(axis, axes[axis]) for axis in inner} | selection.equator()
    positions = [name for name in ("lat", "lon", "equator_lat") if name in coords]
    stream.write(",".join([*outer, *positions, *selection.names]) + "\n")
    for at in selection.combinations(outer):
        for rows in selection.bands_of_rows(np.size(axes.get("lon", 0)), ROWS_PER_WRITE):
            columns = [xr.Variable((), as_times(v) if a == "time" else v) for a, v in at.items()]
            columns += [coords[name].isel(lat=rows, missing_dims="ignore") for name in positions]
            columns += [selection.read(name, at, rows) for name in selection.names]
            stream.write(csv_text.grid_rows(columns, inner))


def _check_room(selection: Selection, target: Path, folder: Path) -> None:
    rows = math.prod(values.size for values in selection.axes.values())
    columns = len(selection.axes) + len(selection.names)
    size, free = rows * columns * BYTES_PER_CELL, shutil.disk_usage(folder).free
    if size > free:
        raise WriteError(
            f"{target} does not fit: its {rows:,} rows would take over {readable_size(size)}, and "
            f"the disk has {readable_size(free)} of space free; narrow the slice"
        )
