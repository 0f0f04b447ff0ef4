"""`iono-grids station`."""

from argparse import ArgumentParser, Namespace
from typing import Any

from ...axes import POSITION_AXES, PROFILE_AXES, SOLAR_AXES
from ...errors import InputError
from .. import flags

PROFILE_DEFAULTS = {"month": [1, 7], "UT": [0, 6, 12, 18]}  # all 288 would not be readable


def define(parser: ArgumentParser) -> None:
    flags.add_shown_variables(parser)
    flags.add_axes(parser, ranges=[*SOLAR_AXES, *POSITION_AXES], several=flags.COMMON_AXES)
    parser.add_argument(
        "--year", type=int, help="Take each month's R12 in this year from the solar series."
    )
    flags.add_output(parser, flags.VIEW_OUTPUT)
    flags.add_options_of(parser)


def run(options: Namespace) -> None:
    from ...catalogue import axes_of
    from ...pictures import measured, stations, views
    from .. import output, printing, values

    kind, arguments = output.view_kind(options), values.axes(options, takes_ranges=True)
    names = values.shown_variables(options)
    if options.year is not None and arguments.keys() & {"time", *SOLAR_AXES}:
        raise InputError("--year gives R12 by month, so leave out --time, --R12 and --F107")
    if options.sunspots and options.year is None and "time" not in arguments:
        raise InputError("--sunspots and dates go together; give --year or --time")
    own = [axis for axis in PROFILE_AXES if any(axis in axes_of(n, vars(options)) for n in names)]
    is_profile = any(len(arguments.get(axis, (0, 0))) > 1 for axis in own)
    if kind != "csv" and is_profile and "time" not in arguments:
        arguments = PROFILE_DEFAULTS | arguments
    if kind == "png":
        arguments = {
            k: v for n in names for k, v in views.picture_axes(n, vars(options)).items()
        } | arguments
    if options.year is None:
        arguments = values.model_arguments(options) | arguments
        found, used = views.station_of(names, arguments)
    else:
        arguments |= values.model_options(options)
        found, used = views.station_in_year(
            names, arguments, options.year, values.sunspots(options)
        )

    def tabulate(array: Any) -> str:
        compared = measured.comparison(array, used, arguments)
        return printing.comparison_table(array, compared) if compared else printing.table(array)

    def draw(array: Any) -> Any:
        return stations.station_figure(array, measured.comparison(array, used, arguments))

    output.show(options, kind, found, draw, tabulate)
