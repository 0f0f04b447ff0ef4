"""NetCDF along time: a dated product's own, or month and UT at one R12 folded into one."""

import math
from collections.abc import Hashable, Iterator
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr

from .._version import __version__
from ..axes import AXES, SOLAR_AXES, as_numbers, as_times
from ..catalogue.provenance import of_dataset
from ..errors import InputError
from ..model_inputs.translation import derived
from ..storage import cf, folded_time, netcdf, targets
from ..storage.netcdf_chunks import Chunk, chunks_of
from .selection import Selection

FOLDED = ("month", "UT", "time")
SPACE = ("height", "lat", "lon")
CHUNK_SIDES = {"lat": 128, "lon": 512}


def write(selection: Selection, target: Path, overwrite: bool) -> list[Path]:
    axes = selection.axes
    if axis := min(axes.keys() - {*FOLDED, *SOLAR_AXES, *SPACE}, default=""):
        raise InputError(f"cf-time has only time, height and position, and the product has {axis}")
    if not axes.keys() & set(FOLDED):
        raise InputError(f"{', '.join(selection.names)} has neither month nor UT to make a time of")
    for axis in SOLAR_AXES:
        if axis in axes and axes[axis].size > 1:
            held = ", ".join(f"{value:g}" for value in axes[axis])
            raise InputError(
                f"cf-time holds one {axis}, and this slice has {held}; give one with --{axis}"
            )
    skeleton = _skeleton(selection)
    chunks = {name: _one_map(skeleton[name]) for name in selection.names}
    with targets.new_file(target, overwrite) as temporary:
        netcdf.write(temporary, skeleton, chunks, _pieces(selection, skeleton))
    return [target]


def _one_map(array: xr.DataArray) -> dict[Hashable, int]:
    return {dim: min(size, CHUNK_SIDES.get(str(dim), 1)) for dim, size in array.sizes.items()}


def _skeleton(selection: Selection) -> xr.Dataset:
    axes, source = selection.axes, selection.dataset
    coords: dict[str, Any] = {}
    if "time" in axes:
        coords["time"] = ("time", as_times(axes["time"]), dict(AXES["time"].attrs))
        if "R12" in source.coords and source["R12"].dims == ("time",):
            stored = source["R12"].sortby("time")
            used = np.interp(axes["time"], as_numbers(stored["time"].values), stored.values)
            coords["R12"] = ("time", used, dict(AXES["R12"].attrs))
    else:
        time = folded_time.fold(axes.get("month", np.ones(1)), axes.get("UT", np.zeros(1)))
        coords["time"] = ("time", time, {**AXES["time"].attrs, "comment": folded_time.COMMENT})
    coords |= {a: (a, axes[a], dict(AXES[a].attrs)) for a in SPACE if a in axes}
    coords |= selection.equator()
    solar = {axis: found.values for axis, found in derived(axes, ["R12"]).items()} | axes
    R12 = {"R12": float(solar["R12"][0])} if "R12" in solar else {}
    variables = {}
    for name in selection.names:
        own = selection.axes_of(name)
        dims = ["time"] * bool(set(own) & set(FOLDED)) + [a for a in own if a in SPACE]
        shape = tuple(len(coords[dim][1]) for dim in dims)
        attrs = selection.attrs(name) | (R12 if set(own) & set(SOLAR_AXES) else {})
        variables[name] = (dims, cf.placeholder(shape), attrs)
    kept = {key: source.attrs[key] for key in ("title", "options") if key in source.attrs}
    kept |= of_dataset([attrs for *_, attrs in variables.values()])
    step = f"iono-grids {__version__} export --format cf-time"
    history = "\n".join(filter(None, [source.attrs.get("history"), step]))
    attrs = {"title": ", ".join(selection.names), **kept, "history": history, **R12}
    return cf.georeferenced(xr.Dataset(variables, coords, attrs))


def _pieces(selection: Selection, skeleton: xr.Dataset) -> Iterator[Chunk]:
    axes = selection.axes
    hours = axes["UT"].size if "UT" in axes else 1
    for name in selection.names:
        dims = skeleton[name].dims
        outer: list[str] = [a for a in ("month", "time") if a in axes and "time" in dims]
        outer += ["height"] * ("height" in dims)
        lengths, count = _one_map(skeleton[name]), skeleton.sizes.get("lat", 1)
        step = lengths.get("lat", count)
        for place in np.ndindex(*(axes[axis].size for axis in outer)):
            index = dict(zip(outer, place, strict=True))
            at = {axis: axes[axis][i] for axis, i in index.items()}
            first = hours * sum(index.get(axis, 0) for axis in ("month", "time"))
            level = index.get("height", 0)
            for rows in (slice(start, start + step) for start in range(0, count, step)):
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
                values = np.broadcast_to(values.reshape(steps, *shape[1:]), shape)
                origin = [part.start or 0 for part in slices]
                yield from chunks_of(name, values, origin, list(lengths.values()))
