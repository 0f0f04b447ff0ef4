"""Tables for the terminal."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import xarray as xr

from ..axes import AXES, PROFILE_AXES, month_name, time_labels
from ..labelled.catalogue import VARIABLES, axes_of
from ..pictures import captions
from ..products.recipe import load_recipe, standard_recipes

NO_VALUE = "-"
DOWN_THE_PAGE = (*PROFILE_AXES, "lat", "time", "UT", "lon", "month")  # the first that there is


def _aligned(rows: Sequence[Sequence[str]], right: bool) -> str:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    pad = str.rjust if right else str.ljust
    gap = " " if right else "  "
    return "\n".join(gap.join(map(pad, row, widths)).rstrip() for row in rows) + "\n"


def _labels(axis: object, values: Any) -> list[str]:
    if axis == "time":
        return list(time_labels(values))
    return [month_name(value)[:3] if axis == "month" else f"{value:g}" for value in values]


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
    largest = np.abs(np.nan_to_num(values)).max()
    style = ".2e" if largest >= 1e4 else ".1f" if largest >= 100 else ".2f"
    columns = [c.ravel() for c in np.meshgrid(*(array[d].values for d in across), indexing="ij")]
    rows = [[str(dim), *_labels(dim, column)] for dim, column in zip(across, columns, strict=True)]
    if "R12" in array.coords and array.R12.ndim and across:
        each = array.R12.broadcast_like(array.isel({down: 0})).transpose(*across)
        rows.append(["R12", *(f"{value:.1f}" for value in each.values.ravel())])
    if down:
        rows.append([down, *([""] * values.shape[1] if across else [str(array.name)])])
    labels = _labels(down, array[down].values) if down else [""]
    for label, row in zip(labels, values, strict=True):
        rows.append([label, *(NO_VALUE if np.isnan(v) else f"{v:{style}}" for v in row)])
    return "\n".join(filter(None, heading)) + "\n\n" + _aligned(rows, right=True)


def catalogue() -> str:
    variables = [["variable", "units", "axes", "needs", "meaning"]] + [
        [name, v.units, " ".join(axes_of(name)), v.needs or "nothing", v.long_name]
        for name, v in VARIABLES.items()
    ]
    recipes = [["recipe", "needs", "title"]]
    for recipe in map(load_recipe, standard_recipes()):
        needs = {VARIABLES[name].needs for name in recipe.variables} - {""}
        recipes.append([recipe.name, ", ".join(sorted(needs)) or "nothing", recipe.title])
    return _aligned(variables, right=False) + "\n" + _aligned(recipes, right=False).rstrip()
