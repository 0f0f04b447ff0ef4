"""`iono-grids station`."""

from argparse import ArgumentParser, Namespace

from ...errors import InputError
from .. import flags

SUMMARY = "a variable at one place, by month and UT or by height"
PROFILE_DEFAULTS = {"month": [1, 7], "UT": [0, 6, 12, 18]}  # all 288 would not be readable


def define(parser: ArgumentParser) -> None:
    parser.add_argument("variable")
    flags.add_axes(parser, single="R12 lat lon", several="month UT height")
    parser.add_argument("--year", type=int, help="with --sunspots, in place of --R12")
    flags.add_sunspots(parser)
    flags.add_output(parser, "a .png or .csv file, or - for CSV on standard output (a table)")
    flags.add_model_options(parser)


def run(options: Namespace) -> None:
    from ...labelled.catalogue import variable_named
    from ...pictures import plots, views
    from .. import output, values

    if (options.year is None) != (options.sunspots is None):
        raise InputError("--year and --sunspots go together")
    kind, arguments = output.view_kind(options), values.model_arguments(options)
    is_profile = len(arguments.get("height", (0, 0))) > 1
    if kind != "csv" and is_profile and variable_named(options.variable).heights:
        arguments = PROFILE_DEFAULTS | arguments
    array = views.station_of(options.variable, arguments, options.year, values.sunspots(options))
    output.show(options, kind, array, lambda: plots.png(plots.station_figure(array)))
