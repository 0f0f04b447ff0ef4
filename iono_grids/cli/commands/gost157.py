"""`iono-grids gost157`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from ...readers import spellings
from .. import flags


def define(parser: ArgumentParser) -> None:
    actions = parser.add_subparsers(dest="action", required=True)
    template = actions.add_parser("template", help="write the empty tables")
    numbers = flags.typed(spellings.number, several=True)
    add = template.add_argument
    add("--heights", metavar="KM,..", type=numbers, help="the columns (45 to 105 by 5)")
    add("--zeniths", metavar="DEG,..", type=numbers, help="rows of each table (one, left empty)")
    flags.add_output(template, "a CSV file (standard output)")
    actions.add_parser("check", help="check filled tables").add_argument("file", type=Path)


def run(options: Namespace) -> None:
    from ...readers import gost157_tables
    from .. import output

    if options.action == "check":
        profiles = gost157_tables.read(options.file)
        rows, heights = profiles.logs.shape
        print(f"{options.file} is complete: {rows:,} profiles of {heights} heights")
        return
    with output.text_output(options) as stream:
        heights = options.heights or range(45, 106, 5)
        gost157_tables.write_template(stream, heights, options.zeniths or [])
