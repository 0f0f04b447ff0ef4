"""A layer of points in a GeoPackage, a Shapefile, GeoJSON, GPX or KML."""

import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ...errors import InputError, import_extra, unknown_name, warn
from ..table import ROWS_PER_BATCH, PointTable
from .geometry import numbered, with_positions
from .limits import check_size

POINT_SHAPES = (1, 8)  # the last digit of a shapefile's type, for points and for multipoints
STREAMED = ("GPKG", "Shapefile")


def table(path: Path, kind: str, layer: str | None, encoding: str | None) -> PointTable:
    pyogrio = import_extra("pyogrio", "gis", f"reading {path.name}")
    if kind not in STREAMED:
        check_size(path, kind)
    address, options = str(path.absolute()), {}
    if kind == "GeoJSON":  # with this prefix no other driver takes it
        address, options = f"GeoJSON:{address}", {"DATE_AS_STRING": "YES"}
    elif kind == "Shapefile" and zipfile.is_zipfile(path):
        address, layer = f"/vsizip/{{{address}}}/{_zipped_shapefile(path, layer)}", None

    def read(what: Any) -> Iterator[Any]:
        try:
            yield from what()
        except (RuntimeError, OSError) as error:
            raise InputError(f"cannot read {path} as {kind}: {error}") from None

    (layer,) = read(lambda: [_point_layer(pyogrio, address, path, layer)])
    (info,) = read(lambda: [pyogrio.read_info(address, layer=layer, encoding=encoding, **options)])

    def batches() -> Iterator[Any]:
        settings = {"layer": layer, "encoding": encoding, "batch_size": ROWS_PER_BATCH}
        # As a timestamp, GDAL would drop a time's offset and its AM or PM.
        settings |= {"datetime_as_string": True, **options}
        with pyogrio.open_arrow(address, use_pyarrow=True, **settings) as (_, reader):
            yield from reader

    header = [*info["fields"], "geometry"]
    found = PointTable(str(path), header, lambda: numbered(read(batches)), "feature")
    if kind == "GPX":
        found.units = ["m" if title == "ele" else "" for title in header]
    if info["geometry_type"] is None:
        found.header = header[:-1]
        return found
    if not info["crs"]:
        warn(f"{path} names no CRS; taking its coordinates as degrees in EPSG:4326")
    has_z = kind == "KML" or info["geometry_type"].endswith("Z")
    return with_positions(found, len(header) - 1, info["crs"] or "EPSG:4326", has_z, keep=False)


def _zipped_shapefile(path: Path, wanted: str | None) -> str:
    """Find the one that is asked for, or else the only one of points, in any of the folders."""
    with zipfile.ZipFile(path) as archive:
        members = [
            n for n in archive.namelist() if n.lower().endswith(".shp") and "__MACOSX" not in n
        ]
        shape_types = {}
        for member in members:
            with archive.open(member) as stream:
                shape_types[member[:-4]] = member, int.from_bytes(stream.read(36)[32:], "little")
    if wanted:
        found = [name for name in shape_types if wanted in (name, name.rpartition("/")[2])]
        found = [wanted] if wanted in found else found
        if not found:
            raise unknown_name("layer", wanted, shape_types)
    else:
        found = [name for name, (_, kind) in shape_types.items() if kind % 10 in POINT_SHAPES]
    if len(found) > 1:
        raise InputError(f"{path} has points in the layers {', '.join(found)}; choose with --layer")
    if not found and len(members) != 1:
        raise InputError(f"{path} has no layer of points, and so no usable row")
    return shape_types[found[0]][0] if found else members[0]


def _point_layer(pyogrio: Any, address: str, path: Path, wanted: str | None) -> str:
    """The one that is asked for, or else the only one that may hold points."""
    layers = dict(pyogrio.list_layers(address).tolist())
    if wanted:
        if wanted not in layers:
            raise unknown_name("layer", wanted, layers)
        return wanted
    found = [
        name for name, kind in layers.items() if kind and ("Point" in kind or kind == "Unknown")
    ]
    found = [
        n
        for n in found
        if pyogrio.read_info(address, layer=n, force_feature_count=True)["features"]
    ]
    if len(found) > 1:
        raise InputError(f"{path} has points in the layers {', '.join(found)}; choose with --layer")
    if not found and len(layers) != 1:
        raise InputError(f"{path} has no layer of points, and so no usable row")
    return found[0] if found else next(iter(layers))
