"""The downloads on the site's page. The template escapes every value, so a title stays text."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from .._version import __version__
from ..axes import AXES, POSITION_AXES, as_numbers, time_labels
from ..catalogue import usual_values
from ..interpolation import reliability
from ..model_inputs.solar_rows import month_label
from ..model_inputs.solar_series import SolarSeries
from ..pictures.captions import UNIT_SYMBOLS
from ..sizes import GDAL_MAX_BANDS, readable_size
from .entry import Entry, even_step

SOLAR_FILE = "R12.csv"
SHORT_AXIS = 12  # values, which are listed in full
AXIS_UNITS = {"1": "", "degree": "°", "degrees_north": "° north", "degrees_east": "° east"}


class Links(NamedTuple):
    base_url: str
    repository: str
    has_manual: bool


def solar_table() -> str:
    """Write the bundled R12 of each month as CSV."""
    series = SolarSeries()
    months = np.arange(series.first, series.last + 1)
    rows = zip(months.tolist(), *series.by_month(months.astype(float)), strict=True)
    lines = (f"{month_label(month)},{R12:.1f},{int(predicted)}\n" for month, R12, predicted in rows)
    return "month,R12,predicted\n" + "".join(lines)


def _extent(values: Any, axis: str) -> str:
    if values.dtype.kind == "M":
        ends = " to ".join(dict.fromkeys(time_labels(values[[0, -1]])))
        return f"{ends} UT" + f" ({values.size:,} values)" * (values.size > 1)
    unit, step = AXES[axis].attrs["units"], even_step(values)
    unit = AXIS_UNITS.get(unit, f" {unit}")
    if values.size <= SHORT_AXIS:
        return ", ".join(f"{value:g}" for value in values) + unit
    spacing = f"in steps of {step:g}" if step else f"({values.size} values)"
    return f"{values[0]:g} to {values[-1]:g}{unit}, {spacing}"


def _gdal(entry: Entry) -> tuple[str, str]:
    """Give a command for the product's first variable, and say what it writes."""
    name, array = next(iter(entry.skeleton.data_vars.items()))
    if min(array.sizes.get(axis, 0) for axis in POSITION_AXES) < 2:
        return (
            f"gdalmdiminfo -array {name} {entry.name}.nc",
            f"{name} is not a map, so it has no bands.",
        )
    axes, usual = [str(d) for d in array.dims if d not in POSITION_AXES], usual_values(str(name))
    place = [int(np.abs(as_numbers(array[a].values) - usual.get(a, 0)).argmin()) for a in axes]
    band = 1 + int(np.ravel_multi_index(place, [array.sizes[a] for a in axes])) if axes else 1
    band, place = (band, place) if band <= GDAL_MAX_BANDS else (1, [0] * len(axes))
    at = [
        AXES[a].describe(as_numbers(array[a].values)[i]) for a, i in zip(axes, place, strict=True)
    ]
    words = f"Band {band} is {name}{' for ' * bool(at)}{', '.join(at)}."
    if varying := [axis for axis in reversed(axes) if array.sizes[axis] > 1]:
        words += f" The bands run through {', then '.join(varying)}."
    return f'gdal_translate -b {band} NETCDF:"{entry.name}.nc":{name} {entry.name}.tif', words


def _errors(attrs: dict[str, Any]) -> str:
    errors = reliability.from_attrs(attrs).items()
    return "; ".join(f"{axis} {own.median:g} / {own.p99:g} {own.symbol}" for axis, own in errors)


def render(entries: Sequence[Entry], links: Links) -> tuple[str, str]:
    """Give the downloads, and the links for the page's header."""
    import jinja2

    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {
        "size": readable_size,
        "extent": _extent,
        "symbol": lambda units: UNIT_SYMBOLS.get(units, units),
        "gdal": _gdal,
        "position": lambda names, name: names.index(name) + 1,
        "errors": _errors,
    }
    values = {"entries": entries, "version": __version__, "solar_file": SOLAR_FILE}
    downloads, header = (
        environment.get_template(name).render(**values, **links._asdict())
        for name in ("downloads.html", "links.html")
    )
    return downloads, header
