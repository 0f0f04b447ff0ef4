"""The attributes of ACDD 1.3 that follow from a product itself. The rest are a publisher's."""

import datetime
import os
import time
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from ..models.sun import NOMINAL_YEAR

MEDIANS = "Monthly medians of a quiet ionosphere: a climatology, and not a day's weather."
KEYWORDS = "ionosphere, climatology, radio propagation"


def bounds(dataset: xr.Dataset) -> tuple[float, float, float, float]:
    """West, south, east and north. West is greater than east across the date line."""
    lat = dataset["lat"].values if "lat" in dataset.coords else np.array([-90, 90])
    lon = dataset["lon"].values if "lon" in dataset.coords else np.array([-180, 180])
    west = lon.min() if abs(lon.min()) <= 180 and lon.size == 1 else (lon.min() + 180) % 360 - 180
    east = west + np.ptp(lon)
    if np.ptp(lon) >= 360:
        west, east = -180, 180
    return float(west), float(lat.min()), float(east - 360 * (east > 180)), float(lat.max())


def outline(dataset: xr.Dataset) -> tuple[str, list[Any]]:
    """GeoJSON's kind of shape, and its parts: two across the date line, and otherwise one."""
    west, south, east, north = bounds(dataset)
    spans = [(west, east)] if west <= east else [(west, 180.0), (-180.0, east)]
    if (west, south) == (east, north):
        return "Point", [[west, south]]
    if west == east or south == north:
        return "LineString", [[[w, south], [e, north]] for w, e in spans]
    rings = ([[w, south], [e, south], [e, north], [w, north], [w, south]] for w, e in spans)
    return "Polygon", [[ring] for ring in rings]


def period(dataset: xr.Dataset) -> tuple[pd.Timestamp, pd.Timestamp]:
    """A product without dates holds for any year, and shows the nominal one."""
    if "time" in dataset.coords:
        return pd.Timestamp(dataset["time"].values.min()), pd.Timestamp(
            dataset["time"].values.max()
        )
    return pd.Timestamp(NOMINAL_YEAR, 1, 1), pd.Timestamp(NOMINAL_YEAR, 12, 31, 23, 59, 59)


def _wkt(kind: str, parts: list[Any]) -> str:
    """Latitude comes first in EPSG:4326, so a ring is reversed to keep its sense."""

    def listed(points: Any) -> str:
        return f"({', '.join(f'{lat} {lon}' for lon, lat in points)})"

    if kind == "Polygon":
        texts = [f"({listed(reversed(ring))})" for (ring,) in parts]
    else:
        texts = [listed([part] if kind == "Point" else part) for part in parts]
    if len(texts) == 1:
        return f"{kind.upper()} {texts[0]}"
    return f"MULTI{kind.upper()} ({', '.join(texts)})"


def _space(dataset: xr.Dataset) -> dict[str, Any]:
    attrs: dict[str, Any] = {}
    for axis, name in {"lat": "lat", "lon": "lon", "height": "vertical"}.items():
        if axis in dataset.coords:
            values = dataset[axis]
            attrs[f"geospatial_{name}_min"] = float(values.min())
            attrs[f"geospatial_{name}_max"] = float(values.max())
            attrs[f"geospatial_{name}_units"] = values.attrs["units"]
    if "height" in dataset.coords:
        attrs |= {
            "geospatial_vertical_positive": "up",
            "geospatial_bounds_vertical_crs": "EPSG:5829",
        }
    return attrs | {
        "geospatial_bounds": _wkt(*outline(dataset)),
        "geospatial_bounds_crs": "EPSG:4326",
    }


def today() -> datetime.date:
    """To the day, so that two builds of one recipe are the same bytes."""
    now = float(os.environ.get("SOURCE_DATE_EPOCH") or time.time())
    return datetime.datetime.fromtimestamp(now, datetime.UTC).date()


def attributes(dataset: xr.Dataset) -> dict[str, Any]:
    start, end = period(dataset)
    stated = (array.attrs.get("validity", MEDIANS) for array in dataset.values())
    comment = " ".join(dict.fromkeys(stated))
    if "time" in dataset.coords:
        steps = np.diff(dataset["time"].values)
        resolution = pd.Timedelta(steps.min() if steps.size else 0).isoformat()
    else:
        resolution = "P1M"
        comment += " It holds for any year, so the dates of its coverage are nominal."
    described = "; ".join(f"{name}, {array.attrs['long_name']}" for name, array in dataset.items())
    return {
        "summary": f"Ionosphere models on a grid: {described}.",
        "keywords": ", ".join([KEYWORDS, *map(str, dataset.data_vars)]),
        "id": dataset.attrs.get("recipe_name", "iono-grids").replace(" ", "-"),
        "comment": comment,
        "processing_level": "Model output",
        "standard_name_vocabulary": "CF Standard Name Table v93",
        "date_created": today().isoformat(),
        **_space(dataset),
        "time_coverage_start": f"{start.isoformat()}Z",
        "time_coverage_end": f"{end.isoformat()}Z",
        "time_coverage_duration": (end - start).isoformat(),
        "time_coverage_resolution": resolution,
    }
