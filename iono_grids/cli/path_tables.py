"""The results of `iono-grids path` as a table for the terminal, and as CSV."""

from collections.abc import Mapping, Sequence
from typing import Any

import pyarrow as pa
import xarray as xr

from ..pictures import band_plan, band_table, captions
from ..storage import csv_text
from .printing import NO_VALUE, aligned, labels_of

CSV_COLUMNS = (
    *("path_MUF_lower", "path_MUF", "path_MUF_upper", "best_frequency", "best_field_strength"),
    *("best_reliability", "path_LUF"),
)


def table(day: xr.Dataset, bands: Mapping[str, float]) -> str:
    along, columns = day.path_MUF.dims[0], band_table.summary(day)
    if day.frequency.size <= band_table.MOST_CHANNELS:
        columns += band_table.channels(day, bands)
        meaning = band_table.MEANING + f"\n* {band_plan.SCATTER}" * bool(day.is_scatter.any())
    else:
        meaning = band_table.TOO_MANY
    heading = [
        f"Radio path: {captions.conditions(day.path_MUF)}; {band_plan.outline(day)}",
        f"Station: {captions.station(day.path_reliability.attrs)}",
        meaning,
        band_table.ERROR,
        f"Source: {captions.short_source(day.path_reliability)}",
    ]
    texts = [[str(along), "", *labels_of(along, day[along].values)]]
    for title, unit, cells in columns:
        # A blank keeps the digits of a column below each other, beside an asterisk.
        blank = " " * any(cell.endswith("*") for cell in cells)
        words = [title, unit, *(cell or NO_VALUE for cell in cells)]
        texts.append([word if word.endswith("*") else word + blank for word in words])
    rows = [[f" {text}" for text in row] for row in zip(*texts, strict=True)]
    return "\n".join(heading) + "\n\n" + aligned(rows, right=True)


def _csv_columns(day: xr.Dataset, every_frequency: bool) -> dict[str, Any]:
    names: Sequence[str] = CSV_COLUMNS
    like = day.path_MUF
    if every_frequency:
        names, like = ("frequency", *band_plan.BY_FREQUENCY, *names), day.path_reliability

    def numbers(name: str) -> Any:
        column = day[name].broadcast_like(like).transpose(*like.dims)
        return csv_text.number_cells(column.values.ravel())

    names = [*(name for name in ("time", "month", "R12", "UT") if name in day.coords), *names]
    columns = {name: numbers(name) for name in names}
    if day.attrs["to"]:
        columns["to"] = csv_text.text_cells(pa.array([day.attrs["to"]] * like.size)).to_pylist()
    return columns | {name: numbers(name) for name in band_plan.OF_THE_BEST}


def csv(days: Sequence[xr.Dataset], every_frequency: bool) -> str:
    tables = [_csv_columns(day, every_frequency) for day in days]
    rows = (csv_text.rows(list(columns.values())) for columns in tables)
    return ",".join(tables[0]) + "\n" + "".join(rows)
