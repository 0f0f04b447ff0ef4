"""`iono-grids map`."""

from argparse import ArgumentParser, Namespace

from ...errors import InputError
from ...parsing import spellings
from .. import flags


def define(parser: ArgumentParser) -> None:
    add = parser.add_argument
    flags.add_variable(parser)
    flags.add_axes(parser, single=flags.other_than("lat", "lon"))
    meaning = "Show the area within these edges in degrees. The default is the world."
    add("--area", metavar="W,S,E,N", type=flags.typed(spellings.number, True), help=meaning)
    meaning = "Space the nodes this far apart. The default suits the kind of output."
    add("--step", metavar="DEG", type=flags.typed(spellings.number), help=meaning)
    flags.add_output(parser, flags.VIEW_OUTPUT)
    flags.add_options_of(parser)


def run(options: Namespace) -> None:
    from ...pictures import maps, views
    from .. import output, values

    if options.area is not None and len(options.area) != 4:
        raise InputError("--area takes four numbers: W,S,E,N")
    area = views.Area.checked(*options.area) if options.area else views.Area()
    kind = output.view_kind(options)
    steps = {
        "table": area.round_step(12, 36),
        "csv": 1.5 if options.area is None else area.round_step(240, 120),
        "png": area.round_step(720, 720),
    }
    step = steps[kind] if options.step is None else options.step
    arguments = values.model_arguments(options)
    array, used = views.map_of(options.variable, area, step, arguments)
    when = views.month_and_UT(arguments)
    stations = used.stations if used else None
    output.show(options, kind, array, lambda: maps.map_figure(array, area, *when, stations))
