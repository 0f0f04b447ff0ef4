"""`iono-grids points`."""

from argparse import ArgumentParser, Namespace

from ...catalogue.options import OPTIONS
from .. import flags

DEFAULT_VARIABLES = ["foF2", "M3000F2"]


def define(parser: ArgumentParser) -> None:
    parser.add_argument("points", help="Read this table or layer, or - for standard input.")
    parser.epilog = f"Without --variable, it computes {' and '.join(DEFAULT_VARIABLES)}."
    flags.add_point_file(parser)
    flags.add_options_of(parser, added=["bad_rows"])


def run(options: Namespace) -> None:
    from ...row_results.answers import FromModels
    from .. import point_files, values

    answers = FromModels(
        options.variable or DEFAULT_VARIABLES, values.given_options(options, OPTIONS)
    )
    point_files.answer_file(options, options.points, values.axes(options), answers)
