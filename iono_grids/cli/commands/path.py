"""`iono-grids path`."""

from argparse import ArgumentParser, Namespace
from typing import Any

from ...axes import SOLAR_AXES
from ...errors import InputError
from ...parsing import spellings
from .. import flags

SHOWN = ("path_MUF", "path_reliability")
CHART_MINUTES = 15


def define(parser: ArgumentParser) -> None:
    meaning = "The receiver is at this position or Maidenhead locator, such as 40.7,-74 or FN30."
    place = flags.typed(spellings.place)
    parser.add_argument("--to", metavar="PLACE", type=place, required=True, help=meaning)
    flags.add_axes(parser, single=["month", *SOLAR_AXES], several=["time", "frequency"])
    meaning = "Show these bands. The default is amateur, and --frequency gives your own channels."
    parser.add_argument("--bands", choices=("amateur", "broadcast"), type=str.lower, help=meaning)
    meaning = "Write CSV with one row for each time and frequency."
    parser.add_argument("--every-frequency", action="store_true", help=meaning)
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
    from ...pictures import band_plan, paths
    from .. import output, path_tables, values

    kind, arguments = output.view_kind(options), values.model_arguments(options)
    bands, is_chart = band_plan.BANDS[options.bands or "amateur"], kind == "png"
    if is_chart and len(arguments.get("frequency", bands)) < 2:
        raise InputError("a chart needs two or more frequencies; leave --frequency out")
    if is_chart and options.every_frequency:
        raise InputError("--every-frequency writes CSV, and a chart has every frequency already")
    if not is_chart and "frequency" in arguments:
        if options.bands:
            raise InputError("give either --bands or --frequency")
        bands = {}
    arguments.setdefault("frequency", paths.FREQUENCIES if is_chart else list(bands.values()))
    arguments |= _day(arguments, is_chart) | dict(zip(("lat", "lon"), options.to, strict=True))
    day = band_plan.path_day(arguments)
    if is_chart:
        output.save_picture(options, paths.path_figure(day, bands))
        return
    with output.text_output(options) as stream:
        if kind == "table" and not options.every_frequency:
            stream.write(path_tables.table(day, bands))
        else:
            stream.write(path_tables.csv(day, options.every_frequency))
