"""Numbers and users' text as CSV cells."""

from collections.abc import Hashable, Sequence
from pathlib import Path
from typing import Any, TextIO

import numpy as np
import xarray as xr

from ..axes import AXES, time_labels
from ..parsing.cells import as_text

# What a spreadsheet would run: a cell that starts like a formula and is not just a number.
FORMULA = r"^(?:[\s\pZ]*[-+=@]|[\t\r])"
NUMBER = r"^ *[-+](?:[\d.,]+(?:[eE][-+]?\d+)?°?)? *$"
FORMULA_STARTS = np.isin(np.arange(256), list(b"-+=@ \t\r\n\v\f\xc2\xe2\xe3"))
NEEDS_QUOTES = '",\r\n'


def open_csv(path: Path) -> TextIO:
    return path.open("w", encoding="utf-8", newline="")


def _content(text: Any) -> tuple[Any, Any]:
    """A string column's bytes, and where each cell starts and the last one ends."""
    _, offsets, data = text.buffers()
    edges = np.frombuffer(offsets, np.int32)[text.offset : text.offset + len(text) + 1]
    return np.frombuffer(data or b"", np.uint8)[edges[0] : edges[-1]], edges - edges[0]


def text_cells(cells: Any) -> Any:
    """Users' cells, unchanged unless they would run as formulas, and quoted where CSV needs it."""
    import pyarrow.compute as pc

    text = as_text(cells)
    content, edges = _content(text)
    if not content.size:
        return text
    suspects = text.filter(FORMULA_STARTS[content.take(edges[:-1], mode="clip")])
    if len(suspects) and not pc.all(pc.match_substring_regex(suspects, NUMBER)).as_py():
        runs = pc.and_not(
            pc.match_substring_regex(text, FORMULA), pc.match_substring_regex(text, NUMBER)
        )
        text = pc.if_else(runs, pc.binary_join_element_wise("'", text, ""), text)
    everything = content.tobytes()
    if any(character in everything for character in NEEDS_QUOTES.encode()):
        quoted = pc.binary_join_element_wise('"', pc.replace_substring(text, '"', '""'), '"', "")
        text = pc.if_else(pc.match_substring_regex(text, f"[{NEEDS_QUOTES}]"), quoted, text)
    return text


def joined_rows(columns: Sequence[Any]) -> str:
    """From Arrow columns of finished cells."""
    import pyarrow.compute as pc

    last = pc.binary_join_element_wise(columns[-1], "\n", "")
    return str(_content(pc.binary_join_element_wise(*columns[:-1], last, ","))[0].data, "utf-8")


def number_cells(values: Any) -> Any:
    """The shortest text that reads back as the same number; empty for NaN."""
    values = np.asarray(values)
    if values.dtype.kind == "M":
        return np.array(time_labels(values), object) + "Z"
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


def labelled_rows(found: xr.Dataset) -> str:
    """Write variables as a tidy table with a header."""
    columns = {axis: found[axis].variable for axis in ("distance", *AXES) if axis in found.coords}
    columns |= {str(name): array.variable for name, array in found.items()}
    dims = dict.fromkeys(dim for column in columns.values() for dim in column.dims)
    return ",".join(columns) + "\n" + grid_rows(list(columns.values()), list(dims))
