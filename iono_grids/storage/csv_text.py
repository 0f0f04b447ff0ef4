"""Numbers and users' text as CSV cells."""

import re
from collections.abc import Hashable, Sequence
from pathlib import Path
from typing import Any, TextIO

import numpy as np
import xarray as xr

from ..axes import AXES

# What a spreadsheet would run: a cell that starts like a formula and is not just a number.
FORMULA = re.compile(r"(?![ ]*[-+](?:[\d.,]+(?:[eE][-+]?\d+)?°?)?[ ]*\Z)(?:\s*[-+=@]|[\t\r])")
NEEDS_QUOTES = re.compile(r'[",\r\n]')

WORTH_A_LOOK = re.compile(r'[",\r\n]|\0(?:[\s+=@]|-(?![\d.]+\0))')  # in cells joined by NUL


def open_csv(path: Path) -> TextIO:
    return path.open("w", encoding="utf-8", newline="")


def text_cells(cells: Sequence[str]) -> Sequence[str]:
    """Users' text, unchanged unless it would run as a formula, and quoted where CSV needs it."""
    if not WORTH_A_LOOK.search("\0" + "\0".join(cells) + "\0"):
        return cells
    guarded = ("'" + cell if FORMULA.match(cell) else cell for cell in cells)
    return ['"' + c.replace('"', '""') + '"' if NEEDS_QUOTES.search(c) else c for c in guarded]


def number_cells(values: Any) -> Any:
    """The shortest text that reads back as the same number; empty for NaN."""
    values = np.asarray(values)
    if values.dtype == np.float32:
        cells = np.array(values.astype(str), object)
    else:
        cells = np.array([f"{value:.12g}" for value in values.flat], object).reshape(values.shape)
    cells[np.isnan(values)] = ""
    return cells


def rows(columns: Sequence[Sequence[str]]) -> str:
    return "".join([",".join(row) + "\n" for row in zip(*columns, strict=True)])


def grid_rows(columns: Sequence[xr.Variable], dims: Sequence[Hashable]) -> str:
    """A row for each node of the grid that the columns broadcast to."""
    cells = [xr.Variable(c.dims, number_cells(c.values)).set_dims(dims).values for c in columns]
    return rows([column.ravel().tolist() for column in np.broadcast_arrays(*cells)])


def labelled_rows(array: xr.DataArray) -> str:
    """An array as a tidy table with a header."""
    columns = {axis: array[axis].variable for axis in AXES if axis in array.coords}
    columns[str(array.name)] = array.variable
    return ",".join(columns) + "\n" + grid_rows(list(columns.values()), array.dims)
