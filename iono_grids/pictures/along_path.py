"""Values along a great circle, and their pictures: a section, and Wait's parameters."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import xarray as xr

from ..axes import AXES
from ..errors import InputError
from ..evaluation.functions import computed
from . import captions, maps
from .figures import new_figure
from .views import MAX_MAP_NODES, require_axes

HORIZON = 90.0  # degrees of the solar zenith angle


def values_along(
    names: Sequence[str], path: xr.Dataset, arguments: Mapping[str, Any]
) -> xr.Dataset:
    """Compute variables at one moment, with the solar zenith angle beside them."""
    names = [*names, "solar_zenith"]
    for name in names:
        require_axes(name, arguments, {"lat", "lon", "height"})
    if path.distance.size * np.size(arguments.get("height", 0)) > MAX_MAP_NODES:
        raise InputError(f"that is more than {MAX_MAP_NODES:,} values; give a longer --step")
    found = computed(names, {**arguments, "lat": path.lat, "lon": path.lon}).dataset
    return found.assign_attrs(path.attrs)


def outline(found: xr.Dataset | xr.DataArray) -> str:
    start, end = (
        " ".join(AXES[axis].describe(float(found[axis][at])) for axis in ("lat", "lon"))
        for at in (0, -1)
    )
    return f"{float(found.distance[-1]):,.0f} km from {start} to {end}"


def _mark_the_day_night_line(axes: Any, zenith: xr.DataArray) -> list[Any]:
    from matplotlib import patheffects

    excess, distance = zenith.values - HORIZON, zenith.distance.values
    before = np.flatnonzero(np.diff(excess > 0))
    share = excess[before] / (excess[before] - excess[before + 1])
    edge = [patheffects.withStroke(linewidth=3, foreground="#222222")]
    style = {"color": "white", "linestyle": "--", "path_effects": edge}
    crossings = distance[before] + share * np.diff(distance)[before]
    return [axes.axvline(at, label="day-night line on the ground", **style) for at in crossings]


def _label_distance(axes: Any, found: xr.Dataset) -> None:
    axes.set(xlabel="distance [km]", xlim=(0, float(found.distance[-1])))


def section_figure(found: xr.Dataset, name: str) -> Any:
    figure = new_figure(found[name], 6, more=outline(found))
    axes = maps.draw_section(figure, found[name], "distance")
    if lines := _mark_the_day_night_line(axes, found.solar_zenith):
        axes.legend(handles=lines[:1], loc="upper right", fontsize=8)
    _label_distance(axes, found)
    return figure


def wait_figure(found: xr.Dataset) -> Any:
    titled = found.wait_height.rename("VLF").assign_attrs(long_name="Wait's parameters on a path")
    figure = new_figure(titled, 7, more=outline(found))
    panels = figure.subplots(3, sharex=True)
    for axes, name in zip(panels, ("wait_height", "wait_beta", "solar_zenith"), strict=True):
        axes.plot(found.distance, found[name])
        axes.set_ylabel(captions.with_units(found[name]))
        axes.grid(alpha=0.3)
        lines = _mark_the_day_night_line(axes, found.solar_zenith)
    if lines:
        panels[-1].legend(handles=lines[:1], fontsize=8)
    _label_distance(panels[-1], found)
    return figure
