"""`iono-grids vlf`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import Any

from ...axes import SOLAR_AXES
from .. import flags

SHOWN = ("wait_height", "wait_beta")
STEPS = {"table": 250, "csv": 50, "png": 10, "ndx": 5}  # km
COLUMNS = {
    "distance": ("distance", "km", ".0f"),
    "lat": ("lat", "°N", ".2f"),
    "lon": ("lon", "°E", ".2f"),
    "solar_zenith": ("zenith angle", "°", ".1f"),
    "wait_height": ("h′", "km", ".1f"),
    "wait_beta": ("β", "km⁻¹", ".3f"),
}


def define(parser: ArgumentParser) -> None:
    flags.add_axes(parser, single=["time", "month", "UT", *SOLAR_AXES])
    flags.add_output(parser, flags.VIEW_OUTPUT.replace("a .png", "LWPC's .ndx file, a .png"))
    flags.add_options_of(parser, SHOWN, is_along_path=True)


def _table(found: Any) -> str:
    from ..printing import aligned

    columns = [
        [f" {title}", unit, *(f" {value:{style}}" for value in found[name].values)]
        for name, (title, unit, style) in COLUMNS.items()
    ]
    return aligned(list(zip(*columns, strict=True)), right=True)


def run(options: Namespace) -> None:
    from ...exports import lwpc
    from ...pictures import along_path, captions
    from ...storage import csv_text
    from .. import output, values

    kind, arguments = output.view_kind(options, ".ndx"), values.model_arguments(options)
    path = values.take_path(options, arguments, STEPS[kind])
    found = along_path.values_along(SHOWN, path, arguments)
    shown = found.wait_height
    heading = [f"Wait's parameters: {along_path.outline(found)}, {captions.conditions(shown)}."]
    heading += [f"Source: {shown.source}.", shown.attrs.get("coverage", "")]
    if kind == "png":
        output.save_picture(options, along_path.wait_figure(found))
    elif kind == "ndx":
        text = lwpc.ndx_text(found, Path(options.output).stem, " ".join(heading))
        output.save(options, lambda file: file.write_text(text, encoding="ascii"))
    else:
        with output.text_output(options) as stream:
            table = "\n".join([*filter(None, heading), "", _table(found)])
            stream.write(table if kind == "table" else csv_text.labelled_rows(found))
