"""One radio path through a day: its values, and the chart of hour against frequency."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import xarray as xr

from ..axes import stepped
from ..errors import InputError
from ..evaluation.functions import dataset
from .figures import colour_bar, colours, new_figure

FREQUENCIES = stepped(1.5, 0.1, 526)  # MHz, up to 54
MOST_TIMES = 3000
CURVES = {
    "path_MUF_lower": ("MUF on 90 % of days", "--"),
    "path_MUF": ("median MUF", "-"),
    "path_MUF_upper": ("MUF on 10 % of days", ":"),
}
# The lower edges in MHz, from Article 5 of ITU's Radio Regulations.
AMATEUR_BANDS = {
    "160 m": 1.81,
    "80 m": 3.5,
    "60 m": 5.3515,
    "40 m": 7.0,
    "30 m": 10.1,
    "20 m": 14.0,
    "17 m": 18.068,
    "15 m": 21.0,
    "12 m": 24.89,
    "10 m": 28.0,
    "6 m": 50.0,
}


def path_day(arguments: Mapping[str, Any]) -> xr.Dataset:
    """Evaluate one path along time or UT, and find the best frequency at each time."""
    if np.size(arguments.get("time", ())) > MOST_TIMES:
        raise InputError(
            f"a path is shown at {MOST_TIMES:,} times at most; build a recipe for more"
        )
    names = [*CURVES, "path_field_strength", "path_distance", "path_azimuth"]
    day = dataset(names, chunks=None, **{"frequency": FREQUENCIES, **arguments})
    reliable = day.path_field_strength.where(day.frequency <= day.path_MUF_lower)
    return day.assign(
        best_frequency=reliable.idxmax("frequency"), best_field_strength=reliable.max("frequency")
    )


def outline(day: xr.Dataset) -> str:
    """Describe what the caption of a single variable leaves out."""
    parts = [f"{float(day.path_distance):,.0f} km at azimuth {float(day.path_azimuth):.0f}°"]
    if "time" in day.dims:
        parts += [str(day.time.values[0].astype("M8[D]")), f"R12 = {float(day.R12.mean()):.0f}"]
    return ", ".join(parts)


def path_figure(day: xr.Dataset) -> Any:
    from matplotlib import patheffects
    from matplotlib.dates import ConciseDateFormatter

    along = day.path_MUF.dims[0]
    top = min(max(30, 1.08 * float(day.path_MUF_upper.max())), float(day.frequency.max()))
    strength = day.path_field_strength.transpose("frequency", along)
    figure = new_figure(strength, 6.4, more=outline(day))
    axes = figure.add_subplot(xlabel="UT", ylabel="frequency [MHz]")
    drawn = axes.pcolormesh(day[along], day.frequency, strength, **colours(strength))
    colour_bar(axes, drawn, strength, ax=axes, pad=0.02)
    edge = [patheffects.withStroke(linewidth=3.2, foreground="#222222")]
    for name, (label, style) in reversed(CURVES.items()):
        axes.plot(day[along], day[name], style, color="white", label=label, path_effects=edge)
    bands = {name: at for name, at in AMATEUR_BANDS.items() if day.frequency.min() <= at <= top}
    for frequency in bands.values():
        axes.axhline(frequency, color="white", linewidth=0.5, alpha=0.6)
    axes.secondary_yaxis("right").set_ticks(list(bands.values()), list(bands), fontsize=8)
    axes.set(xlim=day[along].values[[0, -1]], ylim=(float(day.frequency.min()), top))
    if along == "time":
        ticks = axes.xaxis.get_major_locator()
        axes.xaxis.set_major_formatter(ConciseDateFormatter(ticks, show_offset=False))
    else:
        axes.set_xticks(range(0, 25, 3))
    axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=3, fontsize=9, frameon=False)
    return figure
