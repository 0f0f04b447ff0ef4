"""`iono-grids export`."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from ...axes import AXES, POSITION_AXES
from .. import flags

FORMATS = ("itu-bin", "itu-txt", "geotiff", "cf-time", "ionex", "csv")


def define(parser: ArgumentParser) -> None:
    parser.add_argument("product", help="Read this NetCDF file, Zarr store or recipe.")
    parser.add_argument("--format", choices=FORMATS, required=True, help="Write this format.")
    meaning = "Write here. It is a folder for itu-bin, itu-txt, geotiff and ionex, or else a file."
    flags.add_output(parser, meaning, required=True)
    flags.add_variables(parser)
    flags.add_axes(parser, several=AXES.keys() - POSITION_AXES)


def run(options: Namespace) -> None:
    from ...exports import export
    from .. import values

    target = sys.stdout if options.output == "-" else Path(options.output).expanduser()
    settings = {"variables": options.variable, "overwrite": options.overwrite}
    files = export(options.product, options.format, target, **settings, **values.axes(options))
    for file in files:
        print(file)
