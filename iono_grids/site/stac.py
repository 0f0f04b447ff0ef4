"""The STAC catalogue: an item with the datacube extension for each product."""

import json
from collections.abc import Sequence
from datetime import UTC, datetime
from typing import Any

from ..axes import AXES
from ..models.sun import NOMINAL_YEAR
from .entry import Entry, even_step

SPATIAL = {"lon": "x", "lat": "y", "height": "z"}
JSON = "application/json"


def catalogue(entries: Sequence[Entry]) -> dict[str, str]:
    """The files' text by their paths. Links are relative, so the site can move."""
    import pystac

    root = pystac.Catalog("iono-grids", "The standard ionosphere models as NetCDF and Zarr")
    links = [{"rel": "root", "href": "./catalog.json", "type": JSON}]
    documents = {}
    for entry in entries:
        back = [{"rel": rel, "href": "../catalog.json", "type": JSON} for rel in ("root", "parent")]
        documents[f"stac/{entry.name}.json"] = _item(entry).to_dict() | {"links": back}
        href = f"./stac/{entry.name}.json"
        links.append({"rel": "item", "href": href, "type": "application/geo+json"})
    documents["catalog.json"] = root.to_dict() | {"links": links}
    return {path: json.dumps(document, indent=1) + "\n" for path, document in documents.items()}


def _bounds(entry: Entry) -> list[float]:
    """West is greater than east across the date line."""
    lat = entry.skeleton["lat"].values
    lon = entry.axes.get("lon", [-180, 180])
    west, east = (lon[0] + 180) % 360 - 180, 180 - (180 - lon[-1]) % 360
    if lon[-1] - lon[0] >= 360:
        west, east = -180, 180
    return [float(edge) for edge in (west, lat.min(), east, lat.max())]


def _geometry(west: float, south: float, east: float, north: float) -> dict[str, Any]:
    spans = [(west, east)] if west <= east else [(west, 180.0), (-180.0, east)]
    rings = [[[[w, south], [e, south], [e, north], [w, north], [w, south]]] for w, e in spans]
    if len(rings) == 1:
        return {"type": "Polygon", "coordinates": rings[0]}
    return {"type": "MultiPolygon", "coordinates": rings}


def _dimension(axis: str, values: Any) -> dict[str, Any]:
    attrs = AXES[axis].attrs
    described = {
        "type": "spatial" if axis in SPATIAL else axis,
        "description": attrs["long_name"],
        "extent": [float(values[0]), float(values[-1])],
        "step": even_step(values),
    }
    described |= {"axis": SPATIAL[axis]} if axis in SPATIAL else {}
    described |= {"reference_system": 4326} if axis in ("lat", "lon") else {"unit": attrs["units"]}
    return described | ({} if described["step"] else {"values": values.tolist()})


def _item(entry: Entry) -> Any:
    import pystac
    from pystac.extensions.datacube import DatacubeExtension, Dimension, Variable

    attrs, bounds = entry.skeleton.attrs, _bounds(entry)
    description = f"Source: {attrs['source']}. The dates are nominal: it holds for any year."
    item = pystac.Item(
        entry.name,
        _geometry(*bounds),
        bounds,
        None,
        {"title": attrs["title"], "description": description},
        start_datetime=datetime(NOMINAL_YEAR, 1, 1, tzinfo=UTC),
        end_datetime=datetime(NOMINAL_YEAR, 12, 31, 23, 59, 59, tzinfo=UTC),
    )
    variables = {
        str(name): {
            "type": "data",
            "dimensions": list(variable.dims),
            "description": variable.attrs["long_name"],
            "unit": variable.attrs["units"],
        }
        for name, variable in entry.skeleton.data_vars.items()
    }
    DatacubeExtension.ext(item, add_if_missing=True).apply(
        {axis: Dimension.from_dict(_dimension(axis, v)) for axis, v in entry.axes.items()},
        {name: Variable.from_dict(described) for name, described in variables.items()},
    )
    for key, suffix, media_type, role in (
        ("netcdf", ".nc", "application/netcdf", "data"),
        ("zarr", ".zarr", f"application/vnd.zarr; version={entry.zarr_format}", "data"),
        ("thumbnail", ".png", "image/png", "thumbnail"),
    ):
        asset = pystac.Asset(f"../{entry.name}{suffix}", media_type=media_type, roles=[role])
        item.add_asset(key, asset)
    return item
