"""`iono-grids section`."""

from argparse import ArgumentParser, Namespace
from typing import Any

from ...axes import stepped
from ...catalogue import VARIABLES, axes_of, variable_named
from ...errors import InputError
from .. import flags

SHOWN = [name for name in VARIABLES if {"height", "lat"} <= {*axes_of(name)}]
STEPS = {"table": 15, "csv": 1.5, "png": 0.5}  # degrees
PATH_STEPS = {"table": (500, 50), "png": (20, 2)}  # km along the path, and in height
USUAL_PATH_STEPS, PATH_HEIGHTS = (50, 5), (60, 1000)


def define(parser: ArgumentParser) -> None:
    flags.add_variable(parser)
    flags.add_axes(
        parser, single=flags.other_than("lat", "height"), several=["height"], variables=SHOWN
    )
    flags.add_output(parser, flags.VIEW_OUTPUT.replace(".png", ".png, .nc"))
    flags.add_options_of(parser, SHOWN, is_along_path=True)


def _along_path(options: Namespace, kind: str, arguments: dict[str, Any]) -> Any:
    from ...pictures import along_path, views
    from .. import values

    (step, rise), name = PATH_STEPS.get(kind, USUAL_PATH_STEPS), options.variable
    views.refuse_as_section(name)
    heights, (low, high) = variable_named(name).heights, PATH_HEIGHTS
    if heights and heights.high > high:
        arguments.setdefault("height", stepped(low, rise, (high - low) // rise + 1))
    elif heights:
        arguments.setdefault(
            "height", views.picture_axes(name)["height"] if kind == "png" else heights.default
        )
    return along_path.values_along([name], values.take_path(options, arguments, step), arguments)


def run(options: Namespace) -> None:
    from ...pictures import along_path, maps, views
    from .. import output, values

    kind, arguments = output.view_kind(options, ".nc"), values.model_arguments(options)
    name = options.variable
    is_path = any(own is not None for own in (options.to, options.step, arguments["tx_lat"]))
    if is_path:
        found = _along_path(options, kind, arguments)
    else:
        arguments = (views.picture_axes(name) if kind == "png" else {}) | arguments
        found = views.section_of(name, STEPS.get(kind, STEPS["csv"]), arguments).to_dataset()
    if found.height.size < 2:
        raise InputError("a section needs two or more heights; give them with --height")
    if kind == "nc":
        output.save(options, found.to_netcdf)
    elif kind == "png" and is_path:
        output.save_picture(options, along_path.section_figure(found, name))
    else:
        output.show(options, kind, found if kind == "csv" else found[[name]], maps.section_figure)
