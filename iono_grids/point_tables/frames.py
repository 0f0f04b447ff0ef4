"""`points`: the models row by row, for a DataFrame."""

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
import xarray as xr

from ..axes import AXES, PEAK_VALUES, as_numbers
from ..errors import InputError
from ..labelled.arguments import refuse_rivals, unknown_argument
from ..labelled.layout import as_coordinate
from ..labelled.options import OPTIONS, resolve_options
from ..readers.delimited import Block
from ..readers.solar_series import SolarSeries
from .answers import FromModels, result_titles
from .batches import PointTable
from .reader import PointReader, Settings


def points(
    frame: pd.DataFrame,
    variables: Iterable[str],
    *,
    columns: Mapping[str, str | None] | None = None,
    date_order: str | None = None,
    **arguments: Any,
) -> pd.DataFrame:
    """A copy of the frame with a column for each variable, evaluated row by row.

    frame: its columns and index levels give the axes, by the names that `iono-grids lookup` knows
    columns: titles by axis, such as {"lat": "GDLAT"}, where the names leave a doubt
    date_order: "dmy" or "mdy", for dates such as 03/04/2020

    The other arguments are the model options, and axes that the frame lacks: one value, or one for
    each row. With dates and no R12 or F107, R12 comes from the solar series.
    """
    if not isinstance(frame, pd.DataFrame):
        raise InputError(f"points takes a pandas DataFrame, not a {type(frame).__name__}")
    if date_order not in (None, "dmy", "mdy"):
        raise InputError(f'date_order must be "dmy" or "mdy", not {date_order!r}')
    for key in arguments.keys() - AXES.keys() - OPTIONS.keys():
        raise unknown_argument("argument", key, [*AXES, *OPTIONS])
    given = {key: value for key, value in arguments.items() if value is not None}
    flags = {axis: _by_row(axis, given.pop(axis), frame) for axis in AXES if axis in given}
    refuse_rivals(flags)
    for name in given.keys() & PEAK_VALUES.keys():
        if np.ndim(given[name]):
            given[name] = xr.DataArray(
                _by_row(PEAK_VALUES[name].name, given[name], frame), dims="row"
            )
    options = resolve_options(given)
    series = None
    if given.pop("sunspots", None):
        for axis in flags.keys() & {"R12", "F107"}:
            raise InputError(f"give either {axis} or sunspots")
        series = SolarSeries(options["sunspots"], options["sunspot_factor"])
    answers, table = FromModels(variables, given), _table(frame)
    results: Mapping[str, Any] = dict.fromkeys(answers.names, np.empty(0, np.float32))
    if table.first_batch:
        reader = PointReader(table, Settings(flags, columns or {}, series, date_order))
        answers.prepare(reader, ())
        results = answers.at(reader.values(table.first_batch))
    result = frame.copy()
    for title, name in zip(result_titles(table.header, answers.names), answers.names, strict=True):
        result[title] = np.broadcast_to(results[name], len(frame)).copy()
    return result


def _by_row(axis: str, value: Any, frame: pd.DataFrame) -> Any:
    if isinstance(value, pd.Series) and not value.index.equals(frame.index):
        raise InputError(f"{axis} is a Series on another index than the frame's")
    values = as_numbers(as_coordinate(axis, value).values)
    if values.shape not in ((), (len(frame),)):
        raise InputError(f"{axis} takes one value, or one for each of the {len(frame):,} rows")
    return values


def _arrow(values: Any) -> Any:
    try:
        cells = pa.array(values, from_pandas=True)
    except (pa.ArrowException, TypeError):  # mixed types
        cells = pa.array([None if pd.isna(value) is True else str(value) for value in values])
    cells = cells.combine_chunks() if isinstance(cells, pa.ChunkedArray) else cells
    return cells.dictionary_decode() if pa.types.is_dictionary(cells.type) else cells


def _table(frame: pd.DataFrame) -> PointTable:
    header = [str(title) for title in frame.columns]
    series = [frame.iloc[:, number] for number in range(len(header))]
    for number, name in enumerate(frame.index.names):
        level = frame.index.get_level_values(number)
        title = (
            str(name) if name is not None else "time" if isinstance(level, pd.DatetimeIndex) else ""
        )
        if title and title not in header:
            header, series = [*header, title], [*series, pd.Series(level)]
    geometry = {}
    if getattr(frame, "active_geometry_name", None):  # a GeoDataFrame
        places = frame.geometry.to_crs(4326) if frame.crs else frame.geometry
        geometry = {"lon": len(header), "lat": len(header) + 1}
        header, series = [*header, "lon", "lat"], [*series, places.x, places.y]
    blocks = [Block(np.arange(1, len(frame) + 1), list(map(_arrow, series)))] if len(frame) else []
    return PointTable("the frame", header, lambda: blocks, geometry=geometry)
