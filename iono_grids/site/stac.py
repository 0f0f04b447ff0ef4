"""The STAC catalogue: an item with the datacube extension for each product."""

import json
from collections.abc import Sequence
from typing import Any

import numpy as np
import xarray as xr

from ..axes import AXES, as_numbers
from ..storage import discovery
from .entry import Entry, even_step

SPATIAL = {"lon": "x", "lat": "y", "height": "z"}
JSON = "application/json"


def catalogue(entries: Sequence[Entry]) -> dict[str, str]:
    """The files' text by their paths. Links within the site are relative, so it can move."""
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


def _geometry(dataset: xr.Dataset) -> dict[str, Any]:
    kind, parts = discovery.outline(dataset)
    if len(parts) == 1:
        return {"type": kind, "coordinates": parts[0]}
    return {"type": f"Multi{kind}", "coordinates": parts}


def _dimension(axis: str, values: Any) -> dict[str, Any]:
    if axis == "time":
        step = even_step(as_numbers(values))
        extent = [f"{np.datetime_as_string(time, 's')}Z" for time in values[[0, -1]]]
        return {"type": "temporal", "extent": extent, "step": step and f"PT{step:.10g}S"}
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

    attrs, bounds = entry.skeleton.attrs, list(discovery.bounds(entry.skeleton))
    start, end = (time.tz_localize("UTC") for time in discovery.period(entry.skeleton))
    description = f"Source: {attrs['source']}. {attrs['comment']}"
    item = pystac.Item(
        entry.name,
        _geometry(entry.skeleton),
        bounds,
        None,
        {"title": attrs["title"], "description": description},
        start_datetime=start.to_pydatetime(),
        end_datetime=end.to_pydatetime(),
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
    netcdf = entry.netcdf_link if entry.files_url else f"../{entry.name}.nc"
    zarr = f"../{entry.name}.zarr", f"application/vnd.zarr; version={entry.zarr_format}"
    for key, href, media_type, role in (
        ("netcdf", netcdf, "application/netcdf", "data"),
        ("zarr", *((entry.zarr_link, "application/zip") if entry.is_zipped else zarr), "data"),
        ("thumbnail", f"../{entry.name}.png", "image/png", "thumbnail"),
    ):
        item.add_asset(key, pystac.Asset(href, media_type=media_type, roles=[role]))
    return item
