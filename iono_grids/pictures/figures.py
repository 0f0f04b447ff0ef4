"""What all pictures share. They are drawn without pyplot and without a download."""

import io
import textwrap
from typing import Any

import numpy as np
import xarray as xr

from ..axes import AXES
from ..catalogue import VARIABLES
from ..errors import import_extra
from . import captions

DOTS_PER_INCH = 110
WIDTH_INCHES = 9.5
NO_VALUE_COLOUR = "#d9d9d9"
DENSITY_RANGE = 1e6  # of the largest density to the least that is told apart


def require_matplotlib() -> Any:
    return import_extra("matplotlib.figure", "plot", "a picture")


def new_figure(
    array: xr.DataArray, height: float, width: float = WIDTH_INCHES, more: str = ""
) -> Any:
    figure = require_matplotlib().Figure((width, height), DOTS_PER_INCH, layout="constrained")
    conditions = textwrap.fill(
        "; ".join(filter(None, [captions.conditions(array), more])), int(10.5 * width)
    )
    title = f"{array.name}: {array.attrs['long_name']}\n{conditions}"
    figure.suptitle(title.strip(), fontsize=12, parse_math=False)
    source = textwrap.fill(f"Source: {captions.short_source(array)}", int(15 * width))
    figure.supxlabel(source, fontsize=8, color="#555555", parse_math=False)
    return figure


def png(*figures: Any) -> bytes:
    """Save one figure, or several below each other."""
    from matplotlib import image

    stream, metadata = io.BytesIO(), {"Software": "iono-grids"}
    if len(figures) == 1:
        figures[0].savefig(stream, format="png", metadata=metadata)
        return stream.getvalue()
    parts = [image.imread(io.BytesIO(png(figure))) for figure in figures]
    width = max(part.shape[1] for part in parts)
    parts = [np.pad(p, [(0, 0), (0, width - p.shape[1]), (0, 0)], constant_values=1) for p in parts]
    image.imsave(stream, np.concatenate(parts), format="png", metadata=metadata)
    return stream.getvalue()


def colours(array: xr.DataArray) -> dict[str, Any]:
    from matplotlib import colors

    values = array.values[np.isfinite(array.values)]
    if not values.size:
        return {"vmin": 0, "vmax": 1}
    variable = VARIABLES[str(array.name)]
    low, high = variable.shown
    if low is not None and values.min() < low < values.max():
        return {"vmin": low}
    if high is not None and values.min() < high < values.max():
        return {"vmax": high}
    if variable.is_signed and values.min() < 0 < values.max():
        return {"cmap": "coolwarm", "norm": colors.CenteredNorm()}
    if values.max() > 50 * values.min() >= 0 and array.attrs["units"] == "m-3":
        return {"norm": colors.LogNorm(max(values.min(), values.max() / DENSITY_RANGE))}
    return {}


def colour_bar(axes: Any, drawn: Any, array: xr.DataArray, **placing: Any) -> None:
    below, above = (array < drawn.norm.vmin).any(), (array > drawn.norm.vmax).any()
    extend = "min" if below else "max" if above else "neither"
    bar = axes.figure.colorbar(drawn, label=captions.with_units(array), extend=extend, **placing)
    if array.isnull().all():
        bar.set_ticks([])
        words = "no value here" + "; --hold-edges gives FIRI's edge" * ("hold_edges" in array.attrs)
        axes.text(0.5, 0.5, words, transform=axes.transAxes, ha="center", fontsize=14)


def label_degrees(axis: Any, name: str, span: float) -> None:
    from matplotlib.ticker import MaxNLocator

    axis.set_major_locator(MaxNLocator(7, steps=[1, 3, 6, 10] if span > 100 else [1, 2, 5, 10]))
    axis.set_major_formatter(lambda value, _: AXES[name].describe(value))


def label_times(axes: Any, times: xr.DataArray) -> None:
    from matplotlib.dates import ConciseDateFormatter

    axes.set(xlabel="UT", xlim=times.values[[0, -1]])
    if times.name == "time":
        ticks = axes.xaxis.get_major_locator()
        axes.xaxis.set_major_formatter(ConciseDateFormatter(ticks, show_offset=False))
    else:
        axes.set_xticks(range(0, 25, 3))


def label_heights(axes: Any, heights: xr.DataArray) -> None:
    """On a logarithmic scale where they span more than a decade."""
    from matplotlib.ticker import LogLocator

    axes.set_ylabel("height [km]")
    lowest = float(heights[heights > 0].min())
    if heights.max() > 10 * lowest and (heights.min() > 0 or heights.max() > 2000):
        axes.set_yscale("log")
        axes.set_ylim(lowest, float(heights.max()))
        axes.yaxis.set_major_locator(LogLocator(subs=(1, 2, 5)))
        axes.yaxis.set_major_formatter("{x:g}")
        axes.yaxis.set_minor_formatter("")
