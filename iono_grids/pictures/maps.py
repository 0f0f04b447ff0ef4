"""Pictures of maps, and of sections along a meridian."""

from typing import Any

import numpy as np
import xarray as xr

from .. import bundled
from ..models import calendar, sun
from ..models.arrays import Floats
from .figures import (
    NO_VALUE_COLOUR,
    WIDTH_INCHES,
    colour_bar,
    colours,
    label_degrees,
    label_heights,
    new_figure,
)
from .views import Area


def map_figure(
    array: xr.DataArray,
    area: Area,
    month: float | None,
    UT: float | None,
    stations: tuple[Floats, Floats] | None = None,
) -> Any:
    """Draw an array along lat and lon, or along lon with the latitude of each value."""
    from matplotlib import patheffects
    from matplotlib.lines import Line2D
    from matplotlib.patches import Patch

    stretch = 1 / max(np.cos(np.radians((area.north + area.south) / 2)), 0.3)
    shape = np.clip(stretch * (area.north - area.south) / (area.east - area.west), 0.25, 1.4)
    width = WIDTH_INCHES if shape < 0.8 else 7.5
    figure = new_figure(array, (width - 1.8) * shape + 1.5, width)
    axes = figure.add_subplot(facecolor=NO_VALUE_COLOUR, box_aspect=shape)
    if "lat" in array.dims:
        values = array.transpose("lat", "lon")
        drawn = axes.pcolormesh(array.lon, array.lat, values, shading="nearest", **colours(array))
    else:
        equator = array["equator_lat" if "equator_lat" in array.coords else "lat"]
        drawn = axes.scatter(array.lon, equator, c=array, s=90, linewidths=0, **colours(array))
    colour_bar(axes, drawn, array, cax=axes.inset_axes([1.02, 0, 0.025, 1]))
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
    if stations:
        legend += _mark(axes, area, *stations, marker="^", markersize=7, label="ionosonde")
    if "tx_lat" in array.attrs:
        where = [array.attrs["tx_lat"]], [array.attrs["tx_lon"]]
        legend += _mark(axes, area, *where, marker="*", markersize=14, label="transmitter")
    if legend:
        axes.legend(handles=legend, loc="lower left", fontsize=8, framealpha=0.85)
    axes.set(xlim=(area.west, area.east), ylim=(area.south, area.north))
    for axis, name, span in (
        (axes.xaxis, "lon", area.east - area.west),
        (axes.yaxis, "lat", area.north - area.south),
    ):
        label_degrees(axis, name, span)
    return figure


def _mark(axes: Any, area: Area, lat: Any, lon: Any, **style: Any) -> list[Any]:
    lon = area.west + (np.asarray(lon) - area.west) % 360
    return list(
        axes.plot(lon, lat, linestyle="", color="#e8202a", markeredgecolor="white", **style)
    )


def _day_night_line(month: float, UT: float, lon: Floats) -> Floats:
    """The latitude at which the Sun is on the horizon."""
    day = calendar.day_of_year(np.asarray(month))
    hour_angle = np.radians(sun.hour_angle(day, sun.local_mean_time(np.asarray(UT), lon)))
    return np.degrees(np.arctan(-np.cos(hour_angle) / np.tan(np.radians(sun.declination(day)))))


def _draw_coasts(axes: Any, area: Area) -> None:
    lon, lat = bundled.coastlines().T.copy()
    # The outline is cut along the date line, and those cuts are not coasts.
    lon[1:][(np.abs(np.diff(lon)) > 180) | (np.abs(lon[1:]) + np.abs(lon[:-1]) > 359.9)] = np.nan
    for turn in range(int((area.west + 180) // 360), int((area.east + 180) // 360) + 1):
        axes.plot(lon + 360 * turn, lat, color="white", linewidth=1.5, alpha=0.4)  # on dark colours
        axes.plot(lon + 360 * turn, lat, color="black", linewidth=0.6)


def draw_section(figure: Any, array: xr.DataArray, along: str) -> Any:
    values = array.transpose("height", along)
    axes = figure.add_subplot(facecolor=NO_VALUE_COLOUR)
    drawn = axes.pcolormesh(
        array[along], array.height, values, shading="gouraud", **{"cmap": "turbo", **colours(array)}
    )
    if (values > 0).any() and array.attrs["units"] == "m-3":
        # Every half decade, and closer near the top, where the anomaly's crests are.
        levels = np.nanmax(values) * np.append(10.0 ** np.arange(-5.5, 0, 0.5), [0.5, 0.65, 0.8])
        axes.contour(array[along], array.height, values, levels, colors="white", linewidths=0.4)
    colour_bar(axes, drawn, array, ax=axes, pad=0.02)
    label_heights(axes, array.height)
    return axes


def section_figure(array: xr.DataArray) -> Any:
    """`array` lies along height and lat."""
    figure = new_figure(array, 6)
    label_degrees(draw_section(figure, array, "lat").xaxis, "lat", float(np.ptp(array.lat.values)))
    return figure
