"""Pictures of one place: by month and UT, in time, as profiles, as ionograms and of the sky."""

from collections.abc import Hashable
from typing import Any

import numpy as np
import xarray as xr

from ..axes import PROFILE_AXES, month_name
from ..catalogue import VARIABLES
from ..errors import InputError
from . import captions
from .figures import DENSITY_RANGE, NO_VALUE_COLOUR, colour_bar, colours, label_heights, new_figure
from .measured import Comparison

MOST_CURVES = 8  # more times than these are drawn as colours
MOST_SKIES, COLUMNS = 24, 4


def station_figure(array: xr.DataArray, compared: Comparison | None = None) -> Any:
    """The kind of picture follows from the axes that have several values."""
    array = array.squeeze()
    along = [axis for axis in PROFILE_AXES if axis in array.dims]
    if others := [str(dim) for dim in array.dims if dim not in (*along, "time", "month", "UT")]:
        if array.ndim > 2 or (array.ndim == 2 and "time" in array.dims):
            raise InputError(f"this picture shows one {others[0]}; for several, write a .csv file")
        first = next(str(d) for d in (*along, "UT", "month", *others) if d in array.dims)
        return _curves(array, first)
    if len(along) > 1:
        return _skies(array)
    if array.sizes.get("time", 0) > (MOST_CURVES if along else 0):
        figure = _in_time(array, *along)
        if compared:
            _draw_comparison(figure.axes[0], compared)
        return figure
    return _curves(array, *along) if along else _by_month_and_UT(array)


def _by_month_and_UT(array: xr.DataArray) -> Any:
    figure = new_figure(array, 5.2)
    axes = figure.add_subplot(facecolor=NO_VALUE_COLOUR if array.ndim == 2 else "white")
    if array.ndim == 2:
        rows = np.arange(array.month.size)
        drawn = axes.pcolormesh(array.UT, rows, array, shading="nearest", **colours(array))
        axes.set_yticks(rows, [month_name(month)[:3] for month in array.month.values])
        axes.invert_yaxis()
        colour_bar(axes, drawn, array, ax=axes, pad=0.02)
    else:
        axes.plot(array[array.dims[0]] if array.dims else 0, array, marker="o")
        axes.set(ylabel=captions.with_units(array))
        axes.grid(alpha=0.3)
    if "UT" in array.dims:
        axes.set(xlabel="UT [hour]", xticks=[h for h in range(0, 24, 3) if h >= array.UT.min()])
    else:
        axes.set(xlabel="".join(map(str, array.dims)), xticks=array.month if array.dims else [])
    return figure


def _in_time(array: xr.DataArray, along: str | None = None) -> Any:
    from matplotlib.dates import ConciseDateFormatter

    figure = new_figure(array, 5.2)
    axes = figure.add_subplot(facecolor=NO_VALUE_COLOUR if along else "white", xlabel="UT")
    if along:
        # Shading costs far more memory than the values, so average those that share a dot.
        windows = {dim: -(-array.sizes[dim] // n) for dim, n in (("time", 1000), (along, 350))}
        shown = array.transpose(along, "time").coarsen(windows, boundary="pad").mean()
        drawn = axes.pcolormesh(
            shown.time, shown[along], shown, shading="gouraud", **colours(shown)
        )
        colour_bar(axes, drawn, array, ax=axes, pad=0.02)
        axes.set_ylabel(captions.with_units(array[along]))
        if along == "height":
            label_heights(axes, array.height)
    else:
        axes.plot(array.time, array, marker="o" if array.size < 50 else "", linewidth=1.2)
        axes.set(ylabel=captions.with_units(array))
        axes.grid(alpha=0.3)
    axes.xaxis.set_major_formatter(ConciseDateFormatter(axes.xaxis.get_major_locator()))
    return figure


def _draw_comparison(axes: Any, compared: Comparison) -> None:
    axes.lines[0].set(label="with soundings", marker="")
    axes.plot(compared.median.time, compared.median, "--", color="grey", label="monthly median")
    for label, style, points in (
        ("measured", "k.", compared.used),
        ("rejected", "rx", compared.rejected),
    ):
        if points.size:
            axes.plot(points.time, points, style, markersize=4, label=label)
    axes.legend(fontsize=9)


def _parts(array: xr.DataArray, dims: list[Hashable]) -> list[tuple[str, xr.DataArray]]:
    """The array at each value of some of its dimensions, with a label."""
    places = (
        dict(zip(dims, at, strict=True)) for at in np.ndindex(*(array.sizes[d] for d in dims))
    )
    return [(captions.conditions(array.isel(at), dims), array.isel(at)) for at in places]


def _panels(figure: Any, count: int, **settings: Any) -> list[Any]:
    columns = min(count, COLUMNS)
    grid = figure.subplots(-(-count // columns), columns, squeeze=False, **settings)
    for axes in grid.flat[count:]:
        axes.set_visible(False)
    return list(grid.flat[:count])


def _curves(array: xr.DataArray, along: str) -> Any:
    """A panel for each month, and a curve for each hour. Height runs upwards."""
    figure, months = (
        new_figure(array, 5.6),
        _parts(array, [d for d in array.dims if d == "month" != along]),
    )
    panels = _panels(figure, len(months), sharex=True, sharey=True)
    labels = [captions.with_units(array[along]), captions.with_units(array)]
    order = slice(None, None, -1 if along == "height" else 1)
    for axes, (title, month) in zip(panels, months, strict=True):
        for label, curve in _parts(month, [dim for dim in month.dims if dim != along]):
            axes.plot(*[curve[along], curve][order], label=label)
        axes.set(title=title, xlabel=labels[order][0])
        axes.grid(alpha=0.3, which="major")
    first, peak = panels[0], float(array.fillna(0).max())
    first.set(ylabel=labels[order][1])
    if along == "height":
        label_heights(first, array.height)
        if VARIABLES[str(array.name)].falls_exponentially and peak > 0:
            least = max(float(array.min()), peak / DENSITY_RANGE)
            first.set(xscale="log", xlim=(least / 1.5, peak * 1.5))
    if along == "frequency":
        first.set(xlim=(0, None), ylim=(0, None))
    if array.isnull().all():
        first.text(0.5, 0.5, "no value here", transform=first.transAxes, ha="center")
    if len(first.lines) > 1:
        first.legend(fontsize=8)
    return figure


def _edges(nodes: xr.DataArray) -> Any:
    padded = np.pad(nodes.values, 1, "reflect", reflect_type="odd")
    return (padded[1:] + padded[:-1]) / 2


def _skies(array: xr.DataArray) -> Any:
    """The zenith in the middle, north up and east to the right, as on a GNSS receiver."""
    from matplotlib.colors import Normalize

    others = [dim for dim in array.dims if dim not in PROFILE_AXES]
    count = array.size // (array.elevation.size * array.azimuth.size)
    if count > MOST_SKIES:
        raise InputError(f"that is {count} sky maps, and a picture holds {MOST_SKIES}; give fewer")
    figure = new_figure(array, 6.4 if count < 3 else 1.3 + 2.4 * -(-count // COLUMNS))
    panels = _panels(figure, count, subplot_kw={"projection": "polar"})
    shared = Normalize(float(array.min()), float(array.max()))
    for axes, (title, sky) in zip(panels, _parts(array, others), strict=True):
        where = np.radians(_edges(sky.azimuth)), 90 - _edges(sky.elevation).clip(0, 90)
        drawn = axes.pcolormesh(*where, sky.transpose("elevation", "azimuth"), norm=shared)
        axes.set(theta_zero_location="N", theta_direction=-1, rlim=(0, 90), rlabel_position=45)
        axes.set_title(title, fontsize=9)
        axes.set_thetagrids(range(0, 360, 90), "NESW")
        axes.set_rgrids([30, 60], ["60°", "30°"], color="white", fontsize=8)
        axes.tick_params(pad=0)
        axes.grid(alpha=0.5)
    colour_bar(panels[0], drawn, array, ax=panels, shrink=0.8, panchor=False)
    return figure
