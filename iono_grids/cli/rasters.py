"""Write a map as NetCDF or GeoTIFF. It is a product, built from the recipe that its flags give."""

import json
import tempfile
from argparse import Namespace
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from ..axes import AXES, time_labels
from ..errors import import_extra
from ..exports import geotiff
from ..exports.selection import Selection
from ..products.build import build_job
from ..products.job import Job
from ..products.recipe import parse_recipe
from ..storage.opening import open_product
from .output import refuse_inputs


def _toml(value: Any) -> str:
    """TOML writes numbers, truth values, text and lists of them as JSON does."""
    values = np.asarray(value)
    if values.dtype.kind == "M":
        values = time_labels(values)
    elif values.ndim == 1 and values.dtype.kind == "f" and values.size > 3:
        steps = np.diff(values).round(10)
        if not np.ptp(steps):
            return f"{{ start = {values[0]}, stop = {values[-1]}, step = {steps[0]} }}"
    return json.dumps(np.asarray(values).tolist(), ensure_ascii=False)


def _recipe(names: Sequence[str], arguments: Mapping[str, Any]) -> str:
    lines = [f"title = {_toml(', '.join(names))}", f"variables = {_toml(names)}"]
    for table, is_axis in (("axes", True), ("options", False)):
        given = {k: v for k, v in arguments.items() if (k in AXES) == is_axis and v is not None}
        lines += ["", f"[{table}]", *(f"{key} = {_toml(value)}" for key, value in given.items())]
    return "\n".join(lines) + "\n"


def write(options: Namespace, names: Sequence[str], arguments: Mapping[str, Any]) -> None:
    target = Path(options.output).expanduser()
    refuse_inputs(options)
    job = Job(parse_recipe(_recipe(names, arguments), "map", Path()))
    if target.suffix.lower() == ".nc":
        build_job(job, target, options.overwrite)
        return
    import_extra("rasterio", "gis", "a GeoTIFF")
    with tempfile.TemporaryDirectory() as folder:
        build_job(job, Path(folder, "map.nc"), overwrite=False)
        with open_product(Path(folder, "map.nc")) as dataset:
            geotiff.write_as_one(Selection(dataset, names, {}), target, options.overwrite)
