"""What the page shows of a radio path: its great circle, its bands by hour, and its chart."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from ..axes import TRANSMITTER, as_numbers
from ..models import great_circle
from ..pictures import band_plan, captions, paths
from .queries import as_list, through_the_day

CHART_MINUTES, TABLE_MINUTES = np.arange(0, 1441, 30), np.arange(0, 1440, 60)
CIRCLE_POINTS = 361


def path_answer(at: Mapping[str, Any]) -> dict[str, Any]:
    """The table is that of `iono-grids path`, and is the same for every variable of a path."""
    bands = band_plan.BANDS["amateur"]
    table, chart = (
        band_plan.path_day({**at, **through_the_day(at, minutes), "frequency": frequency})
        for minutes, frequency in (
            (TABLE_MINUTES, list(bands.values())),
            (CHART_MINUTES, paths.FREQUENCIES[::2]),
        )
    )
    tx_lat, tx_lon, lat, lon = (np.asarray(at[key]) for key in (*TRANSMITTER, "lat", "lon"))
    circle = great_circle.path(tx_lat, tx_lon, lat, lon, at.get("long_path", False))
    lat, lon = great_circle.position(circle, np.linspace(0, circle.distance, CIRCLE_POINTS))
    names = {frequency: name for name, frequency in bands.items()}
    return {
        "outline": band_plan.outline(table),
        "station": captions.station(table.path_reliability.attrs),
        "circle": as_list(np.transpose([lon, lat]), 3),
        "bands": bands,
        "byBand": dict(zip(bands, as_list(table.path_reliability.T, 0), strict=True)),
        "scatter": dict(zip(bands, table.is_scatter.T.values.tolist(), strict=True)),
        "scatterMeans": band_plan.SCATTER,
        "best": [names.get(frequency) for frequency in table.best_frequency.values],
        "hours": as_list(CHART_MINUTES / 60),
        "frequencies": as_list(as_numbers(chart.frequency)),
        "reliability": as_list(chart.path_reliability.T, 0),
        "scatterCells": (1 * chart.is_scatter.T).values.tolist(),
        "curves": [
            {"name": key, "label": label, "values": as_list(chart[key], 3)}
            for key, (label, *_) in paths.CURVES.items()
        ],
    }
