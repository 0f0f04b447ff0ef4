"""Tables for the terminal."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
import xarray as xr

from ..axes import AXES, PROFILE_AXES, month_name, time_label, time_labels
from ..catalogue import VARIABLES, axes_of
from ..pictures import captions
from ..pictures.measured import Comparison
from ..products.recipe import load_recipe, standard_recipes

if TYPE_CHECKING:
    from ..evaluation.sounding_fit import Assimilation

NO_VALUE = "-"
SAME_TIME: Any = np.timedelta64(8, "m")  # a sounding this near to a row's time is shown in that row
DOWN_THE_PAGE = (
    *PROFILE_AXES,
    "lat",
    "time",
    "UT",
    "lon",
    "month",
    *AXES,
)  # the first that there is


def aligned(rows: Sequence[Sequence[str]], right: bool) -> str:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    pad = str.rjust if right else str.ljust
    gap = " " if right else "  "
    return "\n".join(gap.join(map(pad, row, widths)).rstrip() for row in rows) + "\n"


def labels_of(axis: object, values: Any) -> list[str]:
    if axis == "time":
        return list(time_labels(values))
    return [month_name(value)[:3] if axis == "month" else f"{value:g}" for value in values]


def _style(values: Any) -> str:
    largest = np.abs(np.nan_to_num(values)).max()
    return ".2e" if largest >= 1e4 else ".1f" if largest >= 100 else ".2f"


def table(array: xr.DataArray) -> str:
    """North is up, heights rise upwards, and a station has its months across."""
    array = array.squeeze()
    title = f"{captions.with_units(array)}: {array.attrs['long_name']}"
    heading = [title, captions.conditions(array), f"Source: {array.attrs['source']}"]
    down = next((dim for dim in DOWN_THE_PAGE if dim in array.dims), None)
    across = [dim for dim in array.dims if dim != down]
    if down and AXES[down].is_upward:
        array = array.isel({down: slice(None, None, -1)})
    values = array.transpose(*filter(None, [down]), *across).values
    values = values.reshape(len(values) if down else 1, -1)
    style = ".0f" if array.attrs["units"] == "percent" else _style(values)
    columns = [c.ravel() for c in np.meshgrid(*(array[d].values for d in across), indexing="ij")]
    rows = [
        [str(dim), *labels_of(dim, column)] for dim, column in zip(across, columns, strict=True)
    ]
    if "R12" in array.coords and array.R12.ndim and across and "R12" not in array.dims:
        each = array.R12.broadcast_like(array.isel({down: 0})).transpose(*across)
        rows.append(["R12", *(f"{value:.1f}" for value in each.values.ravel())])
    if down:
        rows.append([down, *([""] * values.shape[1] if across else [str(array.name)])])
    labels = labels_of(down, array[down].values) if down else [""]
    for label, row in zip(labels, values, strict=True):
        rows.append([label, *(NO_VALUE if np.isnan(v) else f"{v:{style}}" for v in row)])
    return "\n".join(filter(None, heading)) + "\n\n" + aligned(rows, right=True)


def comparison_table(array: xr.DataArray, compared: Comparison) -> str:
    """Write a time series with soundings, the monthly median and the station's measurements."""
    heading = table(array).partition("\n\n")[0]
    columns = {"with soundings": array.squeeze(), "monthly median": compared.median}
    if compared.used.size:
        distinct = compared.used.drop_duplicates("time")
        columns["measured"] = distinct.reindex(
            time=array.time, method="nearest", tolerance=SAME_TIME
        )
    rows = [["time", *(f" {title}" for title in columns)]]
    values = np.transpose([column.values for column in columns.values()])
    for label, row in zip(time_labels(array.time.values), values, strict=True):
        rows.append([label, *(NO_VALUE if np.isnan(v) else f"{v:{_style(values)}}" for v in row)])
    return f"{heading}\n\n{aligned(rows, right=True)}"


def soundings_table(found: "Assimilation") -> str:
    rows, fit = found.rows, found.fit("foF2")
    errors = np.square([fit.median - rows.foF2, found.left_out() - rows.foF2])

    def line(name: str, place: list[str], own: Any) -> list[str]:
        marks = (np.ones_like(fit.is_used), found.is_doubtful, fit.is_outlier)
        used, times = errors[:, own][:, fit.is_used[own]], rows.time[own]
        rms = [f"{v:.2f}" for v in np.sqrt(used.mean(axis=1))] if used.size else [NO_VALUE] * 2
        span = time_label(times.min()), time_label(times.max())
        return [name, *place, *span, *(f"{mark[own].sum():,}" for mark in marks), *rms]

    edges = np.searchsorted(rows.station, np.arange(rows.lat.size + 1))
    lines = [
        [
            "station",
            "lat",
            "lon",
            "first",
            "last",
            "read",
            "low confidence",
            "outliers",
            "median",
            "left out",
        ],
        *(
            line(
                "".join(filter(str.isprintable, " ".join(name.split()))) or NO_VALUE,
                [f"{lat:g}", f"{lon:g}"],
                slice(start, end),
            )
            for name, lat, lon, start, end in zip(
                rows.names, rows.lat, rows.lon, edges, edges[1:], strict=False
            )
        ),
        line("all", ["", ""], slice(None)),
    ]
    notes = [
        "The last two columns are the r.m.s. error of foF2 in MHz: of the monthly median, and of",
        "the map that the other stations correct. Where the second is smaller, the soundings help.",
        f"M(3000)F2 is taken from {found.fit('M3000F2').is_used.sum():,} soundings.",
    ]
    if rows.incomplete:
        notes.append(
            f"Rows without a time, a position or foF2 are not listed: {rows.incomplete:,}."
        )
    return aligned(lines, right=False) + "\n" + "\n".join(notes)


def catalogue() -> str:
    variables = [["variable", "units", "axes", "needs", "meaning"]] + [
        [name, v.units, " ".join(axes_of(name)), v.needs or "nothing", v.long_name]
        for name, v in sorted(VARIABLES.items(), key=lambda item: item[1].needs)
    ]
    recipes = [["recipe", "needs", "title"]]
    for recipe in map(load_recipe, standard_recipes()):
        needs = {VARIABLES[name].needs for name in recipe.variables} - {""}
        recipes.append([recipe.name, ", ".join(sorted(needs)) or "nothing", recipe.title])
    recipes[1:] = sorted(recipes[1:], key=lambda row: row[1] != "nothing")
    return aligned(variables, right=False) + "\n" + aligned(recipes, right=False).rstrip()
