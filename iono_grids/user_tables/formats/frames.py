"""A table of points in a DataFrame of pandas, GeoPandas or polars."""

from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

from ...errors import InputError
from ...parsing.cells import undictionaried
from ...parsing.delimited import Block
from ..table import PointTable


def is_frame(value: Any) -> bool:
    is_polars = hasattr(value, "hstack") and hasattr(value, "to_arrow")
    return is_polars or isinstance(value, pd.DataFrame)


def _arrow(values: Any) -> Any:
    try:
        return undictionaried(pa.array(values, from_pandas=True))
    except (pa.ArrowException, TypeError):  # mixed types
        is_missing = (value is np.ma.masked or pd.isna(value) is True for value in values)
        texts = [
            None if gone else str(value) for value, gone in zip(values, is_missing, strict=True)
        ]
        return pa.array(texts, pa.string())


def _pandas(frame: pd.DataFrame) -> tuple[list[str], list[Any], dict[str, int]]:
    header = [str(title) for title in frame.columns]
    series = [frame.iloc[:, number] for number in range(len(header))]
    for number, name in enumerate(frame.index.names):
        level = frame.index.get_level_values(number)
        title = str(name) if name is not None else "time" * isinstance(level, pd.DatetimeIndex)
        if title and title not in header:
            header, series = [*header, title], [*series, pd.Series(level)]
    geometry = {}
    if getattr(frame, "active_geometry_name", None):  # a GeoDataFrame
        places = frame.geometry.to_crs(4326) if frame.crs else frame.geometry
        geometry = {"lon": len(header), "lat": len(header) + 1}
        header, series = [*header, "lon", "lat"], [*series, places.x, places.y]
    return header, list(map(_arrow, series)), geometry


def table(frame: Any, name: str = "the frame") -> PointTable:
    if not is_frame(frame):
        raise InputError(
            f"points takes a DataFrame of pandas or polars, not a {type(frame).__name__}"
        )
    if isinstance(frame, pd.DataFrame):
        header, columns, geometry = _pandas(frame)
    else:
        arrow = frame.to_arrow()
        header, columns, geometry = arrow.column_names, list(map(undictionaried, arrow.columns)), {}
    blocks = [Block(np.arange(1, len(frame) + 1), columns)] if len(frame) else []
    return PointTable(name, header, lambda: blocks, is_frame=True, geometry=geometry)
