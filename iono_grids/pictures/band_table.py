"""The columns of a radio path's day as text, which the terminal and the plan's page share."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
import xarray as xr

MOST_CHANNELS = 20  # that a table has room for
SUMMARY = {
    "path_LUF": ("LUF", "MHz", ".1f"),
    "path_MUF": ("MUF", "MHz", ".1f"),
    "best_frequency": ("best", "MHz", ".5g"),
    "best_reliability": ("works", "%", ".0f"),
    "path_hops": ("hops", "", ".0f"),
    "path_elevation": ("elev.", "deg", ".0f"),
}
MEANING = "Each band or channel shows the percentage of days on which the link works."
TOO_MANY = f"For more than {MOST_CHANNELS} channels, --every-frequency lists each one."
ERROR = "The model's error is about 10 dB, which turns 50 % into 11 % or 81 %."


class Column(NamedTuple):
    title: str
    unit: str
    cells: list[str]  # empty where there is no value


def _cells(values: xr.DataArray, style: str) -> list[str]:
    return ["" if np.isnan(value) else f"{value:{style}}" for value in values.values]


def summary(day: xr.Dataset) -> list[Column]:
    return [
        Column(title, unit, _cells(day[name], style))
        for name, (title, unit, style) in SUMMARY.items()
    ]


def channels(day: xr.Dataset, bands: Mapping[str, float]) -> list[Column]:
    """Give each channel's reliability, with an asterisk where it is only scatter."""
    names, columns = {at: name.replace(" ", "") for name, at in bands.items()}, []
    for number, at in enumerate(day.frequency.values):
        own = day.isel(frequency=number)
        pairs = zip(_cells(own.path_reliability, ".0f"), own.is_scatter.values, strict=True)
        cells = [cell + "*" * bool(cell and is_scatter) for cell, is_scatter in pairs]
        columns.append(Column(names.get(at, f"{at:g}"), "%", cells))
    return columns
