"""`iono-grids path`."""

from argparse import ArgumentParser, Namespace
from typing import Any

from ...axes import SOLAR_AXES
from ...errors import InputError
from ...parsing import spellings
from .. import flags

SHOWN = ("path_MUF", "path_field_strength")
CHART_MINUTES = 15


def define(parser: ArgumentParser) -> None:
    meaning = "The receiver is at this position or Maidenhead locator, such as 40.7,-74 or FN30."
    place = flags.typed(spellings.place)
    parser.add_argument("--to", metavar="PLACE", type=place, required=True, help=meaning)
    flags.add_axes(parser, single=["month", *SOLAR_AXES], several=["time", "frequency"])
    flags.add_output(parser, flags.VIEW_OUTPUT)
    flags.add_options_of(parser, SHOWN)
    parser.epilog = "One --time stands for its whole day in UT. The default is today."


def _day(given: dict[str, Any], is_chart: bool) -> dict[str, Any]:
    """Choose the times. A chart has more of them, and reaches the next midnight."""
    import numpy as np

    from ...parsing import times

    minutes = np.arange(0, 1441, CHART_MINUTES) if is_chart else np.arange(0, 1440, 60)
    if "month" in given:
        if given.keys().isdisjoint(SOLAR_AXES):
            raise InputError("--month needs --R12 or --F107; or give a day with --time")
        return {"UT": minutes / 60}
    time = given["time"] if "time" in given else times.to_datetimes(["today"])
    return {"time": time if time.size > 1 else time.astype("M8[D]") + minutes.astype("m8[m]")}


def run(options: Namespace) -> None:
    from ...pictures import paths
    from .. import output, printing, values

    kind, arguments = output.view_kind(options), values.model_arguments(options)
    if kind == "png" and len(arguments.get("frequency", paths.FREQUENCIES)) < 2:
        raise InputError("a chart needs two or more frequencies; leave --frequency out")
    arguments |= _day(arguments, kind == "png") | dict(zip(("lat", "lon"), options.to, strict=True))
    day = paths.path_day(arguments)
    if kind == "png":
        output.save_picture(options, paths.path_figure(day))
        return
    with output.text_output(options) as stream:
        stream.write(printing.path_table(day) if kind == "table" else printing.path_csv(day))
