"""`iono-grids export`."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from ...axes import AXES, POSITION_AXES
from .. import flags

FORMATS = ("itu-bin", "itu-txt", "geotiff", "cf-time", "ionex", "csv")


def define(parser: ArgumentParser) -> None:
    parser.add_argument("product")
    parser.add_argument("--format", choices=FORMATS, required=True)
    flags.add_output(
        parser, "a folder for itu-bin, itu-txt, geotiff and ionex, else a file", required=True
    )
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
