"""NetCDF at one R12, with month and UT folded into a real time axis."""

import math
from collections.abc import Hashable, Iterator
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr

from .._version import __version__
from ..axes import AXES, POSITION_AXES
from ..errors import InputError
from ..models import sun
from ..storage import cf, netcdf, targets
from .selection import Selection

TIME_ATTRS = {
    "long_name": "time",
    "standard_name": "time",
    "units": f"hours since {sun.NOMINAL_YEAR}-01-01 00:00:00",
    "units_metadata": "leap_seconds: none",
    "calendar": "standard",
    "axis": "T",
    "comment": "The 15th stands for its month, and the year for any year with this R12.",
}
FOLDED = ("month", "UT")


def write(selection: Selection, target: Path, overwrite: bool) -> list[Path]:
    axes = selection.axes
    for axis in axes:
        if AXES[axis].replaces:
            raise InputError(f"cf-time folds month and UT, and the product has {axis} instead")
    if not axes.keys() & set(FOLDED):
        raise InputError(f"{', '.join(selection.names)} has neither month nor UT to make a time of")
    if "R12" in axes and axes["R12"].size > 1:
        held = ", ".join(f"{value:g}" for value in axes["R12"])
        raise InputError(f"cf-time holds one R12, and this slice has {held}; give one with --R12")
    skeleton = _skeleton(selection)
    chunks = {name: _one_map(skeleton[name]) for name in selection.names}
    with targets.new_file(target, overwrite) as temporary:
        netcdf.write(temporary, skeleton, chunks, _pieces(selection, skeleton))
    return [target]


def _one_map(array: xr.DataArray) -> dict[Hashable, int]:
    return {dim: min(size, 512) if dim in POSITION_AXES else 1 for dim, size in array.sizes.items()}


def _skeleton(selection: Selection) -> xr.Dataset:
    axes, source = selection.axes, selection.dataset
    days = sun.mid_month_day(axes.get("month", np.ones(1)))
    hours = (24 * (days[:, None] - 1) + axes.get("UT", np.zeros(1))).ravel()
    coords: dict[str, Any] = {"time": ("time", hours, TIME_ATTRS)}
    coords |= {a: (a, axes[a], dict(AXES[a].attrs)) for a in ("height", "lat", "lon") if a in axes}
    coords |= selection.equator()
    R12 = {"R12": float(axes["R12"][0])} if "R12" in axes else {}
    variables = {}
    for name in selection.names:
        own = selection.axes_of(name)
        dims = ["time"] * bool(set(own) & set(FOLDED)) + [a for a in own if a in coords]
        shape = tuple(len(coords[dim][1]) for dim in dims)
        attrs = selection.attrs(name) | (R12 if "R12" in own else {})
        variables[name] = (dims, cf.placeholder(shape), attrs)
    kept = {key: source.attrs[key] for key in ("title", "source", "options") if key in source.attrs}
    step = f"iono-grids {__version__} export --format cf-time"
    history = "\n".join(filter(None, [source.attrs.get("history"), step]))
    attrs = {"title": ", ".join(selection.names), **kept, "history": history, **R12}
    return cf.georeferenced(xr.Dataset(variables, coords, attrs))


def _pieces(selection: Selection, skeleton: xr.Dataset) -> Iterator[netcdf.Piece]:
    axes = selection.axes
    hours = axes["UT"].size if "UT" in axes else 1
    for name in selection.names:
        dims = skeleton[name].dims
        outer = ["month"] * ("time" in dims and "month" in axes) + ["height"] * ("height" in dims)
        per_row = hours * skeleton.sizes.get("lon", 1)
        for place in np.ndindex(*(axes[axis].size for axis in outer)):
            index = dict(zip(outer, place, strict=True))
            at = {axis: axes[axis][i] for axis, i in index.items()}
            first = hours * index.get("month", 0)
            level = index.get("height", 0)
            for rows in selection.bands_of_rows(per_row) if "lat" in dims else [slice(None)]:
                window = {
                    "time": slice(first, first + hours),
                    "height": slice(level, level + 1),
                    "lat": rows,
                    "lon": slice(None),
                }
                slices = tuple(window[str(dim)] for dim in dims)
                shape = skeleton[name].variable[slices].shape
                values = selection.read(name, at, rows).values
                steps = 1 if values.size < math.prod(shape) else shape[0]  # no UT: each hour alike
                yield name, slices, np.broadcast_to(values.reshape(steps, *shape[1:]), shape)
