"""A frequency plan as one HTML file, which needs no script and no network."""

from base64 import b64encode
from collections.abc import Iterable, Mapping, Sequence
from html import escape

import numpy as np
import xarray as xr

from .._version import __version__
from ..axes import AXES, TRANSMITTER
from . import band_plan, band_table, captions, paths
from .figures import png

STYLE = """
body { font: 11pt/1.4 sans-serif; max-width: 52rem; margin: 1rem auto; padding: 0 1rem }
h2 { margin-bottom: 0; overflow-wrap: anywhere }
dt { font-weight: bold } dd { margin: 0 0 .5rem; overflow-wrap: anywhere }
img { width: 100% } .frame { overflow-x: auto } section p { margin: .2rem 0; font-size: 9pt }
table { border-collapse: collapse; width: 100%; font-size: 8pt; line-height: 1.25 }
th, td { padding: 0 .3em; text-align: right; border-bottom: 1px solid #ccc; white-space: nowrap }
td { print-color-adjust: exact; -webkit-print-color-adjust: exact }
.good { background: #bfe5b8 } .fair { background: #fbefb4 } .scatter { color: #666 }
.best { font-weight: bold; text-decoration: underline }
@media print { body { margin: 0 } section { break-before: page; break-inside: avoid } }
"""
GOOD, FAIR = 90, 50  # percent
KEY = (
    f"{band_table.MEANING} Green is {GOOD} % or more, yellow is {FAIR} % or more, and the best "
    f"channel is underlined. * {band_plan.SCATTER}"
)
LIMITS = (
    "The values are monthly medians, without sporadic E and interference. At the MUF the "
    "reliability falls in a step. The hops and the elevation are those of the lowest-order F2 mode."
)


def _tag(name: str, text: object, kind: str = "") -> str:
    """All text passes through here, so a user's words stay text."""
    return f"<{name}{f' class={kind!r}' if kind else ''}>{escape(str(text))}</{name}>"


def _place(values: Iterable[float]) -> str:
    return " ".join(AXES[a].describe(float(v)) for a, v in zip(("lat", "lon"), values, strict=True))


def _title(day: xr.Dataset) -> str:
    name = day.attrs["to"] or _place((day.lat.item(), day.lon.item()))
    return f"To {', '.join(filter(None, [name, captions.conditions(day.path_MUF, ['month'])]))}"


def _channel_cell(cell: str, is_best: bool) -> str:
    if not cell.isdigit():
        return _tag("td", cell, "scatter")
    grade = "good" if int(cell) >= GOOD else "fair" * (int(cell) >= FAIR)
    return _tag("td", cell, f"{grade} {'best' * is_best}".strip())


def _table(day: xr.Dataset, bands: Mapping[str, float]) -> str:
    along, summary = day[day.path_MUF.dims[0]], band_table.summary(day)
    fits = day.frequency.size <= band_table.MOST_CHANNELS
    channels = band_table.channels(day, bands) if fits else []
    labels = np.datetime_as_string(along, "m") if along.name == "time" else along.astype(int).values
    heads = [("UT", ""), *(column[:2] for column in summary + channels)]
    rows = ["".join(_tag("th", head[line]) for head in heads) for line in (0, 1)]
    for row, label in enumerate(labels):
        is_best = (day.frequency.values == day.best_frequency.values[row]).tolist()
        cells = [_tag("th", label), *(_tag("td", column.cells[row]) for column in summary)]
        cells += map(_channel_cell, (column.cells[row] for column in channels), is_best)
        rows.append("".join(cells))
    head, body = ("".join(f"<tr>{row}</tr>\n" for row in part) for part in (rows[:2], rows[2:]))
    table = f"<table><thead>{head}</thead><tbody>{body}</tbody></table>"
    return f"<div class='frame'>{table}</div>" + _tag("p", KEY if fits else band_table.TOO_MANY)


def _section(day: xr.Dataset, chart: xr.Dataset, bands: Mapping[str, float]) -> str:
    lines = bands or {f"{at:g}": at for at in day.frequency.values[: band_table.MOST_CHANNELS]}
    picture = b64encode(png(paths.path_figure(chart, lines, 5.6))).decode()
    words = "The reliability by hour and frequency"
    image = f"<img alt='{words}' src='data:image/png;base64,{picture}'>"
    return f"<section>{_tag('h2', _title(day))}{image}\n{_table(day, bands)}</section>"


def _assumptions(days: Sequence[xr.Dataset]) -> str:
    attrs = days[0].path_reliability.attrs
    circuits = {
        f"{_place((day.lat.item(), day.lon.item()))}, {band_plan.outline(day)}": None
        for day in days
    }
    R12 = dict.fromkeys(f"{float(own):.0f}" for own in (days[0].R12.min(), days[0].R12.max()))
    terms = {
        "Transmitter": [_place(attrs[name] for name in TRANSMITTER)],
        "Station": [captions.station(attrs)],
        "Receivers" + ", by the long path" * attrs["long_path"]: list(circuits),
        "Assumptions": [
            f"R12 is {' to '.join(R12)}, and the ground along the paths is {attrs['ground']}.",
            LIMITS,
            band_table.ERROR,
        ],
        "Source": [f"iono-grids {__version__}: {attrs['source']}"],
    }
    return "".join(
        _tag("dt", term) + "".join(_tag("dd", text) for text in texts)
        for term, texts in terms.items()
    )


def page(
    days: Sequence[xr.Dataset], charts: Sequence[xr.Dataset], bands: Mapping[str, float]
) -> str:
    sections = (_section(day, chart, bands) for day, chart in zip(days, charts, strict=True))
    return "\n".join(
        [
            "<!doctype html><html lang='en'><head><meta charset='utf-8'>",
            "<meta name='viewport' content='width=device-width, initial-scale=1'>",
            f"<title>HF frequency plan</title><style>{STYLE}</style></head><body>",
            f"<h1>HF frequency plan</h1><dl>{_assumptions(days)}</dl>",
            *sections,
            "</body></html>\n",
        ]
    )
