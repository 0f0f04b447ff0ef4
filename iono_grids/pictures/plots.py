"""Pictures of maps and stations, drawn without pyplot and without a download."""

import io
import textwrap
from typing import Any

import numpy as np
import xarray as xr

from .. import tables
from ..errors import import_extra
from ..labelled.catalogue import VARIABLES
from ..models import calendar, sun
from ..models.arrays import Floats
from . import captions
from .views import Area

DOTS_PER_INCH = 110
WIDTH_INCHES = 9.5
NO_VALUE_COLOUR = "#d9d9d9"
SIGNED = ("dip", "modip")


def require_matplotlib() -> Any:
    return import_extra("matplotlib.figure", "plot", "a picture")


def _figure(array: xr.DataArray, height: float, width: float = WIDTH_INCHES) -> Any:
    figure = require_matplotlib().Figure((width, height), DOTS_PER_INCH, layout="constrained")
    title = f"{array.name}: {array.attrs['long_name']}\n{captions.conditions(array)}"
    figure.suptitle(title.strip(), fontsize=12, parse_math=False)
    source = textwrap.fill(f"Source: {array.attrs['source']}", int(15 * width))
    figure.supxlabel(source, fontsize=8, color="#555555", parse_math=False)
    return figure


def png(figure: Any) -> bytes:
    stream = io.BytesIO()
    figure.savefig(stream, format="png", metadata={"Software": "iono-grids"})
    return stream.getvalue()


def _colours(array: xr.DataArray) -> dict[str, Any]:
    from matplotlib import colors

    values = array.values[np.isfinite(array.values)]
    if not values.size:
        return {"vmin": 0, "vmax": 1}
    if array.name in SIGNED and values.min() < 0 < values.max():
        return {"cmap": "coolwarm", "norm": colors.CenteredNorm()}
    if values.min() > 0 and values.max() > 50 * values.min() and array.attrs["units"] == "m-3":
        return {"norm": colors.LogNorm()}
    return {}


def _colour_bar(axes: Any, drawn: Any, array: xr.DataArray, **placing: Any) -> None:
    bar = axes.figure.colorbar(drawn, label=captions.with_units(array), **placing)
    if array.isnull().all():
        bar.set_ticks([])
        axes.text(0.5, 0.5, "no value here", transform=axes.transAxes, ha="center", fontsize=14)


def map_figure(array: xr.DataArray, area: Area, month: float | None, UT: float | None) -> Any:
    """`array` lies along lat and lon, or along lon with the latitude of each value."""
    from matplotlib import patheffects
    from matplotlib.lines import Line2D
    from matplotlib.patches import Patch

    stretch = 1 / max(np.cos(np.radians((area.north + area.south) / 2)), 0.3)
    shape = np.clip(stretch * (area.north - area.south) / (area.east - area.west), 0.25, 1.4)
    width = WIDTH_INCHES if shape < 0.8 else 7.5
    figure = _figure(array, (width - 1.8) * shape + 1.5, width)
    axes = figure.add_subplot(facecolor=NO_VALUE_COLOUR, box_aspect=shape)
    if "lat" in array.dims:
        values = array.transpose("lat", "lon")
        drawn = axes.pcolormesh(array.lon, array.lat, values, shading="nearest", **_colours(array))
    else:
        equator = array["equator_lat" if "equator_lat" in array.coords else "lat"]
        drawn = axes.scatter(array.lon, equator, c=array, s=90, linewidths=0, **_colours(array))
    _colour_bar(axes, drawn, array, cax=axes.inset_axes([1.02, 0, 0.025, 1]))
    _draw_coasts(axes, area)
    legend: list[Any] = (
        [Patch(color=NO_VALUE_COLOUR, label="no value")] if array.isnull().any() else []
    )
    if month is not None and UT is not None:
        line: dict[str, Any] = {"color": "white", "linewidth": 1.4, "linestyle": "--"}
        edge = [patheffects.withStroke(linewidth=2.6, foreground="#333333")]
        lon = np.linspace(area.west, area.east, 721)
        lat = _day_night_line(month, UT, lon)
        if (lat > area.south).any() and (lat < area.north).any():
            axes.plot(lon, lat, path_effects=edge, **line)
            legend.append(Line2D([], [], label="day-night line", path_effects=edge, **line))
    if legend:
        axes.legend(handles=legend, loc="lower left", fontsize=8, framealpha=0.85)
    axes.set(xlim=(area.west, area.east), ylim=(area.south, area.north))
    for axis, name, span in (
        (axes.xaxis, "lon", area.east - area.west),
        (axes.yaxis, "lat", area.north - area.south),
    ):
        _label_degrees(axis, name, span)
    return figure


def _label_degrees(axis: Any, name: str, span: float) -> None:
    from matplotlib.ticker import MaxNLocator

    axis.set_major_locator(MaxNLocator(7, steps=[1, 3, 6, 10] if span > 100 else [1, 2, 5, 10]))
    axis.set_major_formatter(lambda value, _: captions.degrees(name, value))


def _day_night_line(month: float, UT: float, lon: Floats) -> Floats:
    """The latitude at which the Sun is on the horizon."""
    day = calendar.day_of_year(np.asarray(month))
    hour_angle = np.radians(sun.hour_angle(day, sun.local_mean_time(np.asarray(UT), lon)))
    return np.degrees(np.arctan(-np.cos(hour_angle) / np.tan(np.radians(sun.declination(day)))))


def _draw_coasts(axes: Any, area: Area) -> None:
    lon, lat = tables.coastlines().T.copy()
    # The outline is cut along the date line, and those cuts are not coasts.
    lon[1:][(np.abs(np.diff(lon)) > 180) | (np.abs(lon[1:]) + np.abs(lon[:-1]) > 359.9)] = np.nan
    for turn in range(int((area.west + 180) // 360), int((area.east + 180) // 360) + 1):
        axes.plot(lon + 360 * turn, lat, color="black", linewidth=0.6)


def station_figure(array: xr.DataArray) -> Any:
    """Height profiles if there are several heights, else month against UT."""
    array = array.squeeze()
    if "height" in array.dims:
        return _profiles(array)
    figure = _figure(array, 5.2)
    axes = figure.add_subplot(facecolor=NO_VALUE_COLOUR if array.ndim == 2 else "white")
    if array.ndim == 2:
        rows = np.arange(array.month.size)
        drawn = axes.pcolormesh(array.UT, rows, array, shading="nearest", **_colours(array))
        axes.set_yticks(rows, [captions.month_name(month)[:3] for month in array.month.values])
        axes.invert_yaxis()
        _colour_bar(axes, drawn, array, ax=axes, pad=0.02)
    else:
        axes.plot(array[array.dims[0]] if array.dims else 0, array, marker="o")
        axes.set(ylabel=captions.with_units(array))
        axes.grid(alpha=0.3)
    if "UT" in array.dims:
        axes.set(xlabel="UT [hour]", xticks=[h for h in range(0, 24, 3) if h >= array.UT.min()])
    else:
        axes.set(xlabel="".join(map(str, array.dims)), xticks=array.month if array.dims else [])
    return figure


def _profiles(array: xr.DataArray) -> Any:
    from matplotlib.ticker import LogLocator

    figure = _figure(array, 5.6)
    panels = list(array.transpose("month", ...)) if "month" in array.dims else [array]
    columns = min(len(panels), 4)
    grid = figure.subplots(
        -(-len(panels) // columns), columns, sharex=True, sharey=True, squeeze=False
    )
    for axes, panel in zip(grid.flat, panels, strict=False):
        for line in list(panel.transpose("UT", ...)) if "UT" in panel.dims else [panel]:
            label = f"{captions.clock(float(line.UT))} UT" if "UT" in line.coords else None
            axes.plot(line, line.height, label=label)
        axes.set_title(captions.month_name(float(panel.month)) if len(panels) > 1 else "")
        axes.set(xlabel=captions.with_units(array))
        axes.grid(alpha=0.3, which="major")
    for axes in grid.flat[len(panels) :]:
        axes.set_visible(False)
    first, peak = grid.flat[0], float(array.fillna(0).max())
    first.set(ylabel="height [km]")
    if VARIABLES[str(array.name)].falls_exponentially and peak > 0:
        first.set(xscale="log", xlim=(max(float(array.min()), peak / 1e6) / 1.5, peak * 1.5))
    if peak == 0 and array.isnull().all():
        first.text(0.5, 0.5, "no value here", transform=first.transAxes, ha="center")
    if array.height.min() > 0 and array.height.max() > 10 * array.height.min():
        first.set_yscale("log")
        first.yaxis.set_major_locator(LogLocator(subs=(1, 2, 5)))
        first.yaxis.set_major_formatter("{x:g}")
        first.yaxis.set_minor_formatter("")
    if "UT" in array.dims:
        first.legend(fontsize=8)
    return figure
