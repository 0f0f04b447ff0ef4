"""`iono-grids soundings`."""

from argparse import ArgumentParser, Namespace

from ...axes import SOLAR_AXES
from ...catalogue import options_of
from ...catalogue.families.sounding_corrections import CORRECTED
from .. import flags


def define(parser: ArgumentParser) -> None:
    meaning = "These are tables of soundings, GIRO's text exports, or JSON lists of stations."
    parser.add_argument("files", metavar="FILE", nargs="+", help=meaning)
    flags.add_axes(parser, single=SOLAR_AXES)
    offered = dict.fromkeys(option for name in CORRECTED for option in options_of(name))
    flags.add_options(parser, [option for option in offered if option != "soundings"])


def run(options: Namespace) -> None:
    from ...evaluation.sounding_fit import of_arguments
    from .. import printing, values

    found = of_arguments(values.model_arguments(options) | {"soundings": options.files})
    found.warn_of_losses()
    print(printing.soundings_table(found))
