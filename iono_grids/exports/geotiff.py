"""Cloud-Optimised GeoTIFFs: a file for each variable, month, R12 and height; UT as bands."""

import logging
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from ..axes import AXES, POSITION_AXES
from ..errors import InputError, import_extra
from ..models.arrays import Floats
from ..storage import targets
from .selection import Selection

log = logging.getLogger(__name__)

SUFFIXES = (".tif", ".tiff")
NAME_PARTS = {"month": "month{:02g}", "R12": "R12-{:03.10g}", "height": "{:04.10g}km"}


def _file_name(name: str, at: Mapping[str, float]) -> str:
    parts = [NAME_PARTS.get(axis, axis + "-{:.10g}").format(value) for axis, value in at.items()]
    return "_".join([name, *parts]) + ".tif"


def _step(axis: str, values: Floats) -> float:
    steps = np.diff(values)
    if not steps.size or steps.min() <= 0 or np.ptp(steps) > 1e-6 * steps.mean():
        raise InputError(
            f"a GeoTIFF needs two or more evenly spaced values of {axis}; use --format csv"
        )
    return float(steps.mean())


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
    files: dict[str, tuple[str, dict[str, float]]] = {}
    for name in _maps(selection):
        axes = selection.axes_of(name)
        outer = [a for a in axes if a not in POSITION_AXES and AXES[a].standard != "UT"]
        files |= {_file_name(name, at): (name, at) for at in selection.combinations(outer)}
    if target.suffix.lower() in SUFFIXES:
        if len(files) > 1:
            raise InputError(
                f"this slice makes {len(files)} files, so -o must be a folder; or narrow it to one "
                "with --variable, --month, --R12 and --height"
            )
        with targets.new_file(target, overwrite) as temporary:
            _write_file(selection, temporary, *next(iter(files.values())))
        return [target]
    with targets.new_files(target, list(files), overwrite) as folder:
        for file, (name, at) in files.items():
            _write_file(selection, folder / file, name, at)
    return [target / file for file in files]


def _write_file(selection: Selection, path: Path, name: str, at: Mapping[str, float]) -> None:
    import rasterio
    import rasterio.shutil

    lat, lon = selection.axes["lat"], selection.axes["lon"]
    dy, dx = _step("lat", lat), _step("lon", lon)
    timing = [a for a in selection.axes_of(name) if a not in POSITION_AXES and a not in at]
    bands = list(selection.combinations(timing))
    attrs = selection.attrs(name)
    profile: dict[str, Any] = {
        "width": lon.size,
        "height": lat.size,
        "count": len(bands),
        "dtype": "float32",
        "nodata": np.nan,
        "crs": "EPSG:4326",
        "transform": rasterio.Affine(dx, 0, lon[0] - dx / 2, 0, -dy, lat[-1] + dy / 2),
    }
    # Both stay in memory, where a full disk cannot cut them short unnoticed.
    with rasterio.MemoryFile() as plain, rasterio.MemoryFile() as optimised:
        with plain.open(driver="GTiff", **profile) as raster:
            for rows in selection.bands_of_rows(len(bands) * lon.size):
                values = selection.read(name, at, rows).values.reshape(len(bands), -1, lon.size)
                window = ((lat.size - rows.stop, lat.size - rows.start), (0, lon.size))
                raster.write(values[:, ::-1], window=window)
            raster.update_tags(variable=name, **at, **attrs)
            raster.units = [attrs["units"]] * len(bands)
            for number, band in enumerate(bands, start=1):
                labels = [f"{axis} {value:02g}" for axis, value in band.items()]
                raster.set_band_description(number, ", ".join([name, *labels]))
                raster.update_tags(number, **band)
        rasterio.shutil.copy(
            plain.name,
            optimised.name,
            driver="COG",
            compress="DEFLATE",
            predictor="YES",
            overview_resampling="AVERAGE",
            bigtiff="IF_SAFER",
        )
        path.write_bytes(optimised.getbuffer())
