"""`iono-grids path`."""

from argparse import ArgumentParser, Namespace
from typing import Any, NamedTuple

import numpy as np

from ...axes import SOLAR_AXES
from ...errors import InputError
from ...parsing import spellings
from .. import flags

SHOWN = ("path_MUF", "path_reliability")
CHART_MINUTES = 15
MOST_DAYS = 120  # circuits times months


class Receiver(NamedTuple):
    name: str
    lat: float
    lon: float
    is_named: bool


def _receiver(text: str) -> Receiver:
    name, _, place = (part.strip() for part in text.rpartition("="))
    return Receiver(name or place, *spellings.place(place), bool(name))


def define(parser: ArgumentParser) -> None:
    meaning = (
        "The receiver is at this position or Maidenhead locator, such as 40.7,-74 or Rome=JN61. "
        "The flag may be repeated."
    )
    settings: dict[str, Any] = {"type": flags.typed(_receiver), "action": "append"}
    parser.add_argument("--to", metavar="[NAME=]PLACE", required=True, help=meaning, **settings)
    flags.add_axes(parser, single=SOLAR_AXES, several=["month", "time", "frequency"])
    meaning = "Show these bands. The default is amateur, and --frequency gives your own channels."
    parser.add_argument("--bands", choices=("amateur", "broadcast"), type=str.lower, help=meaning)
    meaning = "Write CSV with one row for each time and frequency."
    parser.add_argument("--every-frequency", action="store_true", help=meaning)
    flags.add_output(parser, flags.VIEW_OUTPUT.replace(".png", ".png, .html"))
    flags.add_options_of(parser, SHOWN)
    parser.epilog = "One --time stands for its whole day in UT. The default is today."


def _day(given: dict[str, Any], is_chart: bool) -> dict[str, Any]:
    """Choose the times. A chart has more of them, and reaches the next midnight."""
    from ...parsing import times

    minutes = np.arange(0, 1441, CHART_MINUTES) if is_chart else np.arange(0, 1440, 60)
    if "month" in given:
        if given.keys().isdisjoint(SOLAR_AXES):
            raise InputError("--month needs --R12 or --F107; or give a day with --time")
        return {"UT": minutes / 60}
    time = given["time"] if "time" in given else times.to_datetimes(["today"])
    return {"time": time if time.size > 1 else time.astype("M8[D]") + minutes.astype("m8[m]")}


def _circuits(options: Namespace) -> list[tuple[str, dict[str, float]]]:
    """List each receiver in each month. The months keep their order, as a winter needs."""
    receivers = list(dict.fromkeys(options.to))
    if len({own.name for own in receivers}) < len(receivers):
        raise InputError("two places of --to have the same name; give each its own")
    typed = [month for word in options.month or () for part in word for month in np.ravel(part)]
    months = [{"month": month} for month in dict.fromkeys(typed)] or [{}]
    if len(receivers) * len(months) > MOST_DAYS:
        raise InputError(f"a plan has at most {MOST_DAYS} pairs of a receiver and a month")
    has_names = len(receivers) > 1 or receivers[0].is_named
    return [
        (own.name * has_names, {"lat": own.lat, "lon": own.lon, **month})
        for own in receivers
        for month in months
    ]


def run(options: Namespace) -> None:
    from ...pictures import band_plan, figures, paths, plan_page
    from .. import output, path_tables, values

    kind, arguments = output.view_kind(options, ".html"), values.model_arguments(options)
    bands, channels = band_plan.BANDS[options.bands or "amateur"], arguments.get("frequency")
    if kind == "png" and len(channels or bands) < 2:
        raise InputError("a chart needs two or more frequencies; leave --frequency out")
    if kind in ("png", "html") and options.every_frequency:
        raise InputError("--every-frequency writes CSV, and a chart has every frequency already")
    if kind != "png" and channels:
        if options.bands:
            raise InputError("give either --bands or --frequency")
        bands = {}
    circuits = _circuits(options)

    def days(frequency: Any, is_chart: bool) -> list[Any]:
        shared = arguments | _day(arguments, is_chart) | {"frequency": frequency}
        return [band_plan.path_day(shared | own).assign_attrs(to=name) for name, own in circuits]

    if kind == "png":
        charts = days(channels or paths.FREQUENCIES, True)
        output.save_picture(options, *(paths.path_figure(day, bands) for day in charts))
        return
    tables = days(channels or list(bands.values()), False)
    if kind == "html":
        figures.require_matplotlib()
        page = plan_page.page(tables, days(paths.FREQUENCIES, True), bands)
        output.save(options, lambda path: path.write_text(page, encoding="utf-8"))
        return
    with output.text_output(options) as stream:
        if kind == "table" and not options.every_frequency:
            stream.write("\n".join(path_tables.table(day, bands) for day in tables))
        else:
            stream.write(path_tables.csv(tables, options.every_frequency))
