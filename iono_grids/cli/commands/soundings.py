"""`iono-grids soundings`."""

from argparse import ArgumentParser, Namespace

from ...axes import SOLAR_AXES
from ...catalogue.options import SOLAR_OPTIONS
from .. import flags

MODEL_OPTIONS = ("maps", "r12_cap", *SOLAR_OPTIONS)


def define(parser: ArgumentParser) -> None:
    meaning = "These are tables of soundings, GIRO's text exports, or JSON lists of stations."
    parser.add_argument("soundings", metavar="FILE", nargs="+", help=meaning)
    flags.add_axes(parser, single=SOLAR_AXES)
    flags.add_options(parser, MODEL_OPTIONS)


def run(options: Namespace) -> None:
    import numpy as np

    from ...catalogue.options import resolve_options
    from ...evaluation.sounding_fit import assimilated
    from ...model_inputs.translation import derived
    from .. import printing, values

    given = {axis: np.array([value], float) for axis, value in values.axes(options).items()}
    given |= {axis: found.values for axis, found in derived(given, ["R12"]).items()}
    chosen = resolve_options(values.given_options(options, ["soundings", *MODEL_OPTIONS]))
    print(printing.soundings_table(assimilated(chosen, given.get("R12"), values.sunspots(options))))
