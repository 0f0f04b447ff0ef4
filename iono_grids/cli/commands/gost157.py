"""`iono-grids gost157`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from ...parsing import spellings
from .. import flags


def define(parser: ArgumentParser) -> None:
    actions = parser.add_subparsers(dest="action", required=True)
    template = actions.add_parser("template", help="Write the empty tables.")
    numbers = flags.typed(spellings.number, several=True)
    add = template.add_argument
    meaning = "Make columns for these heights. The default is 45 to 105 in steps of 5."
    add("--heights", metavar="KM,..", type=numbers, help=meaning)
    meaning = "Give each table a row for these zenith angles. The default is one empty row."
    add("--zeniths", metavar="DEG,..", type=numbers, help=meaning)
    flags.add_output(template, "Write this CSV file. The default is standard output.")
    check = actions.add_parser("check", help="Check the tables that you have filled in.")
    check.add_argument("file", type=Path, help="Check this CSV file.")


def run(options: Namespace) -> None:
    from ...model_inputs import gost157_tables
    from .. import output

    if options.action == "check":
        profiles = gost157_tables.read(options.file)
        rows, heights = profiles.logs.shape
        print(f"{options.file} is complete: {rows:,} profiles of {heights} heights")
        return
    with output.text_output(options) as stream:
        heights = options.heights or range(45, 106, 5)
        gost157_tables.write_template(stream, heights, options.zeniths or [])
