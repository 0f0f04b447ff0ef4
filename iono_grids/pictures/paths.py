"""The chart of a radio path's reliability against hour and frequency."""

from collections.abc import Mapping
from typing import Any

import xarray as xr

from ..axes import stepped
from .band_plan import outline
from .figures import colour_bar, label_times, new_figure

FREQUENCIES = stepped(1.5, 0.1, 286)  # MHz, up to 30
CURVES = {
    "path_MUF_upper": ("MUF on 10 % of days", ":", "white"),
    "path_MUF": ("median MUF", "-", "white"),
    "path_MUF_lower": ("MUF on 90 % of days", "--", "white"),
    "path_LUF": ("LUF", "-", "#ff9955"),
}
HATCH = "#999999"
HEADROOM = 1.25  # of the highest MUF


def _hatch(axes: Any, is_scatter: xr.DataArray) -> list[Any]:
    """Mark the scatter, and give its key for the legend."""
    from matplotlib import patches, rc_context

    if not is_scatter.any() or min(is_scatter.shape) < 2:
        return []
    y, x = (is_scatter[dim] for dim in is_scatter.dims)
    with rc_context({"hatch.color": HATCH}):
        axes.contourf(x, y, 1.0 * is_scatter, [0.5, 1.5], colors="none", hatches=["xx"])
    return [patches.Patch(facecolor="none", edgecolor=HATCH, hatch="xxx", label="scatter only")]


def path_figure(day: xr.Dataset, bands: Mapping[str, float], height: float = 7) -> Any:
    from matplotlib import patheffects

    along, low = day.path_MUF.dims[0], float(day.frequency.min())
    top = min(max(HEADROOM * float(day.path_MUF_upper.max()), 2 * low), float(day.frequency.max()))
    shown = day.path_reliability.transpose("frequency", along)
    figure = new_figure(shown, height, more=outline(day))
    axes = figure.add_subplot(ylabel="frequency [MHz]")
    drawn = axes.pcolormesh(day[along], day.frequency, shown, vmin=0, vmax=100)
    colour_bar(axes, drawn, shown, ax=axes, pad=0.02)
    scatter = _hatch(
        axes, day.is_scatter.transpose("frequency", along).sel(frequency=slice(top + 1))
    )
    edge = [patheffects.withStroke(linewidth=3.2, foreground="#222222")]
    for name, (label, style, colour) in CURVES.items():
        axes.plot(day[along], day[name], style, color=colour, label=label, path_effects=edge)
    bands = {name: at for name, at in bands.items() if low <= at <= top}
    for frequency in bands.values():
        axes.axhline(frequency, color="white", linewidth=0.5, alpha=0.6)
    axes.secondary_yaxis("right").set_ticks(list(bands.values()), list(bands), fontsize=8)
    axes.set(ylim=(low, top))
    label_times(axes, day[along])
    keys = axes.get_legend_handles_labels()[0] + scatter
    axes.legend(
        handles=keys,
        loc="lower center",
        bbox_to_anchor=(0.5, 1),
        ncols=5,
        fontsize=8,
        frameon=False,
    )
    return figure
