"""Cloud-Optimised GeoTIFFs: a file for each variable, month, R12 and height; UT as bands."""

import logging
import math
from collections.abc import Iterator, Mapping
from contextlib import ExitStack
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ..axes import AXES, POSITION_AXES, as_times, time_label
from ..errors import InputError, import_extra, warn
from ..interpolation.rulers import ON_EDGE
from ..models.arrays import Floats, Ints
from ..sizes import GDAL_MAX_BANDS
from ..storage import targets
from .selection import Selection

log = logging.getLogger(__name__)

SUFFIXES = (".tif", ".tiff")

TILE = 256  # pixels on a side
BANDS_PER_READ = 48
MOST_INTERLEAVED_BANDS = 48  # by pixel, as every reader of COGs expects
CACHE_BYTES = 2**25
MOST_PADDED_VALUES = 2**27  # of a raster that is mostly empty


class Raster(NamedTuple):
    name: str
    at: Mapping[str, float]
    bands: Mapping[str, Floats]  # along one axis, or none


def _file_name(name: str, at: Mapping[str, float], day: str = "") -> str:
    parts = [(AXES[a].file_part or a + "-{:.10g}").format(value) for a, value in at.items()]
    return "_".join(filter(None, [name, day, *parts])) + ".tif"


def _files(selection: Selection, name: str) -> Iterator[tuple[str, Raster]]:
    """The hours of a day are a file's bands."""
    axes = [axis for axis in selection.axes_of(name) if axis not in POSITION_AXES]
    timing = [axis for axis in axes if "UT" in AXES[axis].stands_for]
    for at in selection.combinations(axis for axis in axes if axis not in timing):
        if "time" not in timing:
            yield _file_name(name, at), Raster(name, at, {a: selection.axes[a] for a in timing})
            continue
        time = selection.axes["time"]
        days = as_times(time).astype("M8[D]")
        for day in np.unique(days):
            yield _file_name(name, at, str(day)), Raster(name, at, {"time": time[days == day]})


def _maps(selection: Selection) -> list[str]:
    maps = [name for name in selection.names if POSITION_AXES.issubset(selection.axes_of(name))]
    if others := [name for name in selection.names if name not in maps]:
        problem = f"{', '.join(others)} is not a map of latitude and longitude; use --format csv"
        if not maps:
            raise InputError(problem)
        log.warning(f"left out: {problem}")
    return maps


def write(selection: Selection, target: Path, overwrite: bool) -> list[Path]:
    import_extra("rasterio", "gis", "GeoTIFF export")
    files = dict(file for name in _maps(selection) for file in _files(selection, name))
    if target.suffix.lower() in SUFFIXES:
        if len(files) > 1:
            raise InputError(
                f"this slice makes {len(files)} files, so -o must be a folder; or narrow it to one "
                "with --variable, --month, --R12 and --height"
            )
        with targets.new_file(target, overwrite) as temporary:
            _write_file(selection, temporary, list(files.values()))
        return [target]
    with targets.new_files(target, list(files), overwrite) as folder:
        for file, raster in files.items():
            _write_file(selection, folder / file, [raster])
    return [target / file for file in files]


def write_as_one(selection: Selection, target: Path, overwrite: bool) -> None:
    """Write one file, with a band for each variable at each combination of the other axes."""
    rasters = [raster for name in _maps(selection) for _, raster in _files(selection, name)]
    if (count := sum(len(_bands(raster)) for raster in rasters)) > GDAL_MAX_BANDS:
        raise InputError(f"that is {count:,} bands, past GDAL's limit of {GDAL_MAX_BANDS:,}")
    with targets.new_file(target, overwrite) as temporary:
        _write_file(selection, temporary, rasters)


def _bands(raster: Raster) -> list[dict[str, float]]:
    return [{axis: v} for axis, values in raster.bands.items() for v in values.tolist()] or [{}]


def _describe(file: Any, selection: Selection, rasters: list[Raster]) -> None:
    """Tag the file with what all its bands share, and each band with the rest."""
    tags = [{"variable": r.name, **selection.attrs(r.name), **r.at} for r in rasters]
    shared = {
        k: v for k, v in tags[0].items() if all(np.array_equal(t.get(k, ()), v) for t in tags)
    }
    file.update_tags(**shared)
    bands = [(r, own, band) for r, own in zip(rasters, tags, strict=True) for band in _bands(r)]
    file.units = [own["units"] for _, own, _ in bands]
    for number, (raster, own, band) in enumerate(bands, start=1):
        varying = {axis: v for axis, v in raster.at.items() if axis not in shared} | band
        labels = {a: time_label(v) if a == "time" else f"{v:02g}" for a, v in varying.items()}
        words = [f"{axis} {label}" for axis, label in labels.items()]
        file.set_band_description(number, ", ".join([raster.name, *words]))
        file.update_tags(number, **{k: v for k, v in own.items() if k not in shared})
        file.update_tags(number, **(labels if "time" in band else band))


def _columns(lon: Floats, step: float, values_per_column: int) -> tuple[float, float, Ints]:
    """Give the western edge, the columns' width, and the node that each column shows, or −1.

    In Web Mercator, QGIS drops part of a raster that passes the date line. Such a map therefore
    goes on a raster of exactly the world. If the line cuts a cell, each cell takes two columns.
    """
    edge = lon[0] - 360 * np.floor((lon[0] + 180) / 360) - step / 2
    if edge > -180 - ON_EDGE and edge + step * lon.size < 180 + ON_EDGE:
        return edge, step, np.arange(lon.size)
    cells = np.array([360, 180 - edge]) / step
    is_cut = np.abs(cells - cells.round()).max() > ON_EDGE
    count = math.ceil((2 if is_cut else 1) * cells[0] - ON_EDGE)
    if count > 2 * lon.size and count * values_per_column > MOST_PADDED_VALUES:
        warn(
            "the map crosses the date line and is too fine to go on a raster of the world, so QGIS "
            "draws only a part of it in Web Mercator; write each side as a map of its own"
        )
        return edge, step, np.arange(lon.size)
    centres = -180 + (np.arange(count) + 0.5) * 360 / count
    nodes = ((centres - edge) % 360 // step).astype(np.intp)
    return -180, 360 / count, np.where(nodes < lon.size, nodes, -1)


def _write_file(selection: Selection, path: Path, rasters: list[Raster]) -> None:
    import rasterio
    import rasterio.shutil

    lat, lon = selection.axes["lat"], selection.axes["lon"]
    dy, dx = (selection.even_step(axis, "a GeoTIFF") for axis in ("lat", "lon"))
    count = sum(len(_bands(raster)) for raster in rasters)
    west, width, columns = _columns(lon, dx, count * lat.size)
    profile: dict[str, Any] = {
        "width": columns.size,
        "height": lat.size,
        "count": count,
        "dtype": "float32",
        "nodata": np.nan,
        "crs": "EPSG:4326",
        "transform": rasterio.Affine(width, 0, west, 0, -dy, lat[-1] + dy / 2),
    }
    is_interleaved = count <= MOST_INTERLEAVED_BANDS
    # Not the COG driver: it interleaves by pixel, and so holds every band of a padded tile at once.
    layout: dict[str, Any] = {
        "tiled": True,
        "blockxsize": min(TILE, 16 * math.ceil(columns.size / 16)),
        "blockysize": min(TILE, 16 * math.ceil(lat.size / 16)),
        "interleave": "pixel" if is_interleaved else "band",
        "compress": "DEFLATE",
        "predictor": 3,
        "bigtiff": "IF_SAFER",
    }
    halvings = math.ceil(math.log2(max(columns.size, lat.size, 2 * TILE) / (2 * TILE)))
    needs_copy = is_interleaved or halvings > 0  # only a copy puts such a file's parts in order
    with ExitStack() as stack:
        stack.enter_context(rasterio.Env(GDAL_CACHEMAX=CACHE_BYTES))
        # Both stay in memory, where a full disk cannot cut them short unnoticed.
        draft, copy = (stack.enter_context(rasterio.MemoryFile()) for _ in range(2))
        settings = {"interleave": "band"} if needs_copy else layout
        with draft.open(driver="GTiff", **settings, **profile) as file:
            _describe(file, selection, rasters)
            for first, rows, values in _pieces(selection, rasters, columns):
                window = ((lat.size - rows.stop, lat.size - rows.start), (0, columns.size))
                file.write(values[:, ::-1], range(first + 1, first + 1 + len(values)), window)
            if halvings:
                factors = [2**level for level in range(1, halvings + 1)]
                file.build_overviews(factors, rasterio.enums.Resampling.average)
        if needs_copy:
            rasterio.shutil.copy(draft.name, copy.name, "GTiff", copy_src_overviews=True, **layout)
            draft.close()
        path.write_bytes((copy if needs_copy else draft).getbuffer())


def _pieces(
    selection: Selection, rasters: list[Raster], columns: Ints
) -> Iterator[tuple[int, slice, Floats]]:
    """Give the first band's index, the rows, and the values of a few bands at a time."""
    before = 0
    for raster in rasters:
        count = len(_bands(raster))
        for first in range(0, count, BANDS_PER_READ):
            some = {axis: v[first : first + BANDS_PER_READ] for axis, v in raster.bands.items()}
            for rows in selection.bands_of_rows(min(count, BANDS_PER_READ) * columns.size):
                values = selection.read(raster.name, {**raster.at, **some}, rows).values
                values = values.reshape(-1, *values.shape[-2:]).take(columns, -1)
                values[..., columns < 0] = np.nan
                yield before + first, rows, values
        before += count
