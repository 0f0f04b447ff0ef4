"""`iono-grids lookup`."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import Any

from ...axes import AXES, SOLAR_AXES, covered_by
from ...catalogue.options import SOLAR_OPTIONS
from ...errors import InputError, warn
from ...parsing.shell import quoted
from .. import flags


def define(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("product", help="Read this NetCDF file, Zarr store, folder of ITU's tables or recipe.")
    meaning = "Read this table or layer, or - for standard input. Flags supply missing columns."
    add("points", nargs="?", help=meaning)
    parser.epilog = (
        "In a monthly product, a date takes the value of its month. `iono-grids points` "
        "interpolates between months, so its result for a date differs."
    )
    flags.add_point_file(parser)
    flags.add_options(parser, SOLAR_OPTIONS)


def _by_model(table: Any, options: Namespace, source: str | None) -> str:
    """Write the command that evaluates the models at the same points."""
    names = ",".join(table.names)
    words = (
        ["station", names, "-o", "-"] if source is None else ["points", source, "--variable", names]
    )
    settings = [
        *AXES,
        *SOLAR_OPTIONS,
        *["columns", "time_zone", "date_order", "layer"] * bool(source),
    ]
    only = {axis: nodes[0] for axis in table.axis_names if (nodes := table.nodes(axis)).size == 1}
    given = {key: value for key in settings if (value := vars(options)[key]) is not None}
    covered = covered_by(given) | ({"R12"} if "time" in given else set())
    own = {
        a: AXES[a].label(v) for a, v in only.items() if not (source or covered & AXES[a].stands_for)
    }
    return " ".join(
        map(quoted, ["iono-grids", *words, *flags.as_words(own | given | table.options)])
    )


def run(options: Namespace) -> None:
    from ...axes import as_numbers
    from ...interpolation.lookup import Table
    from ...products.unbuilt import open_product_or_recipe
    from ...row_results.answers import FromProduct
    from ...row_results.files import write_point
    from .. import output, point_files, values

    given, source = values.axes(options), options.points
    if source is None and not given and sys.stdin and not sys.stdin.isatty():
        source = "-"
    if options.output and Path(options.output).resolve() == Path(options.product).resolve():
        raise InputError(f"the output would replace its own product, {options.product}")
    output.refuse_inputs(options, options.product)
    if source is None and point_files.suffix_of(options) != ".csv":
        raise InputError(f"one point is written as CSV; for {options.output}, give a point file")
    with open_product_or_recipe(options.product) as dataset:
        table = Table(dataset, options.variable)
        relevant = table.relevant(given)
        if options.sunspots and {*SOLAR_AXES}.isdisjoint(table.axis_names):
            warn("--sunspots is not used: the product has no axis of solar activity")
        table.remedy = f"; to compute it from the model, run: {_by_model(table, options, source)}"
        if source is not None:
            point_files.answer_file(options, source, given, FromProduct(table))
            return
        point = {axis: float(as_numbers(value)) for axis, value in relevant.items()}
        with output.text_output(options) as stream:
            write_point(table, point, values.sunspots(options), stream)
