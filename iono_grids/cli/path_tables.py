"""The results of `iono-grids path` as a table for the terminal, and as CSV."""

from collections.abc import Mapping, Sequence

import numpy as np
import xarray as xr

from ..pictures import band_plan, captions
from ..storage import csv_text
from .printing import NO_VALUE, aligned, labels_of

MOST_CHANNELS = 20  # that the table has room for
SUMMARY = {
    "path_LUF": ("LUF", "MHz", ".1f"),
    "path_MUF": ("MUF", "MHz", ".1f"),
    "best_frequency": ("best", "MHz", ".5g"),
    "best_reliability": ("works", "%", ".0f"),
}
CSV_COLUMNS = (
    *("path_MUF_lower", "path_MUF", "path_MUF_upper", "best_frequency", "best_field_strength"),
    *("best_reliability", "path_LUF"),
)


def _cells(values: xr.DataArray, style: str) -> list[str]:
    return [NO_VALUE if np.isnan(value) else f"{value:{style}}" for value in values.values]


def table(day: xr.Dataset, bands: Mapping[str, float]) -> str:
    along, names = day.path_MUF.dims[0], {at: name.replace(" ", "") for name, at in bands.items()}
    columns = [(*words, _cells(day[name], style)) for name, (*words, style) in SUMMARY.items()]
    if day.frequency.size <= MOST_CHANNELS:
        meaning = "Each band or channel shows the percentage of days on which the link works."
        meaning += f"\n* {band_plan.SCATTER}" * bool(day.is_scatter.any())
        for number, at in enumerate(day.frequency.values):
            own = day.isel(frequency=number)
            marks = np.where(own.is_scatter, "*", " ")
            cells = list(map(str.__add__, _cells(own.path_reliability, ".0f"), marks))
            columns.append((names.get(at, f"{at:g}") + " ", "% ", cells))
    else:
        meaning = f"For more than {MOST_CHANNELS} channels, --every-frequency lists each one."
    heading = [
        f"Radio path: {captions.conditions(day.path_MUF)}; {band_plan.outline(day)}",
        f"Station: {captions.station(day.path_reliability.attrs)}",
        meaning,
        "The model's error is about 10 dB, which turns 50 % into 11 % or 81 %.",
        f"Source: {captions.short_source(day.path_reliability)}",
    ]
    rows = [[str(along), *(own[0] for own in columns)], ["", *(own[1] for own in columns)]]
    for row, label in enumerate(labels_of(along, day[along].values)):
        rows.append([label, *(cells[row] for *_, cells in columns)])
    return "\n".join(heading) + "\n\n" + aligned([[f" {c}" for c in r] for r in rows], right=True)


def csv(day: xr.Dataset, every_frequency: bool) -> str:
    names: Sequence[str] = CSV_COLUMNS
    like = day.path_MUF
    if every_frequency:
        names, like = ("frequency", *band_plan.BY_FREQUENCY, *names), day.path_reliability
    names = [*(name for name in ("time", "month", "R12", "UT") if name in day.coords), *names]
    columns = (day[name].broadcast_like(like).transpose(*like.dims) for name in names)
    cells = [csv_text.number_cells(column.values.ravel()) for column in columns]
    return ",".join(names) + "\n" + csv_text.rows(cells)
