"""`iono-grids map`."""

from argparse import ArgumentParser, Namespace
from typing import Any

import numpy as np

from ...axes import AXES
from ...errors import InputError
from ...parsing import spellings
from .. import flags


def define(parser: ArgumentParser) -> None:
    add = parser.add_argument
    flags.add_shown_variables(parser)
    flags.add_axes(parser, ranges=flags.other_than("lat", "lon"))
    meaning = "Show the area within these edges in degrees. The default is the world."
    add("--area", metavar="W,S,E,N", type=flags.typed(spellings.number, True), help=meaning)
    meaning = "Space the nodes this far apart. The default suits the kind of output."
    add("--step", metavar="DEG", type=flags.typed(spellings.number), help=meaning)
    flags.add_output(parser, f"{flags.VIEW_OUTPUT} It also writes a .tif or a .nc file.")
    flags.add_options_of(parser)


def run(options: Namespace) -> None:
    from ...pictures import maps, views
    from .. import output, values

    if options.area is not None and len(options.area) != 4:
        raise InputError("--area takes four numbers: W,S,E,N")
    area = views.Area.checked(*options.area) if options.area else views.Area()
    kind = output.view_kind(options, ".tif", ".tiff", ".nc")
    steps = {
        "table": area.round_step(12, 36),
        "csv": 1.5 if options.area is None else area.round_step(240, 120),
        "png": area.round_step(720, 720),
    }
    step = steps.get(kind, steps["csv"]) if options.step is None else options.step
    names, arguments = values.shown_variables(options), values.model_arguments(options)
    if kind not in steps:
        from .. import rasters

        rasters.write(options, names, views.map_arguments(names, area, step, arguments))
        return
    if kind == "png" and (several := [a for a in AXES if np.size(arguments.get(a, 0)) > 1]):
        raise InputError(f"a picture shows one {several[0]}; for several, write .tif, .nc or .csv")
    found, used = views.map_of(names, area, step, arguments)

    def draw(array: Any) -> Any:
        stations = used.stations if used and "soundings_used" in array.attrs else None
        when = views.month_and_UT({a: np.squeeze(arguments[a]) for a in AXES if a in arguments})
        return maps.map_figure(array.squeeze(), area, *when, stations)

    output.show(options, kind, found, draw)
