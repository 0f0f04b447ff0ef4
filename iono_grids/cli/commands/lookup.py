"""`iono-grids lookup`."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from ...catalogue.options import SOLAR_OPTIONS
from ...errors import InputError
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
        if source is not None:
            point_files.answer_file(options, source, given, FromProduct(table))
            return
        point = {axis: float(as_numbers(value)) for axis, value in relevant.items()}
        with output.text_output(options) as stream:
            write_point(table, point, values.sunspots(options), stream)
