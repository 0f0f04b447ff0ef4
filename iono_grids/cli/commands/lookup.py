"""`iono-grids lookup`."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from ...errors import InputError
from .. import flags

SUMMARY = "interpolate in a product, at one point or a file of them"


def define(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("product", help="a NetCDF file, a Zarr store, or a folder of ITU's ionosMM tables")
    add("points", nargs="?", help="CSV or TSV, or - for standard input; flags fill in columns")
    flags.add_axes(parser, single=" ".join(flags.AXIS_FLAGS))
    flags.add_variables(parser)
    flags.add_sunspots(parser)
    add("--date-order", choices=("dmy", "mdy"), help="how to read 03/04/2020")
    add("--encoding", help="of the point file, if it is not recognised")
    flags.add_output(parser, "a CSV file (standard output)")


def run(options: Namespace) -> None:
    from ...interpolation.lookup import Table
    from ...point_tables import point_table
    from ...point_tables.point_columns import role_of
    from ...point_tables.points import PointFile
    from ...readers.delimited import open_delimited
    from ...storage.opening import open_product
    from .. import output, values

    given, source = values.axes(options), options.points
    if source is None and not given and sys.stdin and not sys.stdin.isatty():
        source = "-"
    if source is None and options.sunspots:
        raise InputError("--sunspots takes its dates from a point file; for one point give --R12")
    if options.output and Path(options.output).resolve() == Path(options.product).resolve():
        raise InputError(f"the output would replace its own product, {options.product}")
    with open_product(options.product) as dataset, output.text_output(options) as stream:
        table = Table(dataset, options.variable)
        settings = table.relevant(given)
        if source is None:
            point_table.write_point(table, settings, stream)
            return
        wanted = ", ".join(axis for axis in table.axis_names if axis not in settings)
        with open_delimited(source, "point file", role_of, wanted, options.encoding) as file:
            points = PointFile(
                file, table.axis_names, settings, values.sunspots(options), options.date_order
            )
            point_table.write_points(table, points, stream)
