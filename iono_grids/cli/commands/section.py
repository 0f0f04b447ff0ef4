"""`iono-grids section`."""

from argparse import ArgumentParser, Namespace

from ...catalogue import VARIABLES, axes_of
from ...errors import InputError
from .. import flags

SHOWN = [name for name in VARIABLES if {"height", "lat"} <= {*axes_of(name)}]
STEPS = {"table": 15, "csv": 1.5, "png": 0.5}  # degrees


def define(parser: ArgumentParser) -> None:
    flags.add_variable(parser)
    flags.add_axes(
        parser, single=flags.other_than("lat", "height"), several=["height"], variables=SHOWN
    )
    flags.add_output(parser, flags.VIEW_OUTPUT)
    flags.add_options_of(parser, SHOWN)


def run(options: Namespace) -> None:
    from ...pictures import maps, views
    from .. import output, values

    kind, arguments = output.view_kind(options), values.model_arguments(options)
    if kind == "png":
        arguments = views.picture_axes(options.variable) | arguments
    array = views.section_of(options.variable, STEPS[kind], arguments)
    if array.height.size < 2:
        raise InputError("a section needs two or more heights; give them with --height")
    output.show(options, kind, array.to_dataset(), maps.section_figure)
