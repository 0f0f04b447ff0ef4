"""`iono-grids soundings`."""

from argparse import ArgumentParser, Namespace

from ...axes import SOLAR_AXES
from ...catalogue import in_force, options_of
from ...catalogue.families.sounding_corrections import CORRECTED
from ...catalogue.options import OPTIONS, resolve_options
from .. import flags


def define(parser: ArgumentParser) -> None:
    meaning = "These are tables of soundings, GIRO's text exports, or JSON lists of stations."
    parser.add_argument("files", metavar="FILE", nargs="+", help=meaning)
    flags.add_axes(parser, single=SOLAR_AXES)
    offered = dict.fromkeys(option for name in CORRECTED for option in options_of(name))
    flags.add_options(parser, [option for option in offered if option != "soundings"])


def run(options: Namespace) -> None:
    import numpy as np

    from ...evaluation.plan import planned_before
    from ...evaluation.sounding_fit import assimilated
    from ...evaluation.uncorrected import Uncorrected
    from ...evaluation.unused_options import report_unused
    from ...model_inputs.translation import derived
    from .. import printing, values

    given = values.given_options(options, OPTIONS) | {"soundings": options.files}
    resolved = resolve_options(given)
    catalogue = in_force(["time"], resolved)
    report_unused({name: catalogue.options(name) for name in CORRECTED}, given)
    solar = {axis: np.array([value], float) for axis, value in values.axes(options).items()}
    solar |= {axis: found.values for axis, found in derived(solar, ["R12"]).items()}
    model = Uncorrected(planned_before, resolved, solar.get("R12"), "soundings", CORRECTED)
    found = assimilated(resolved, model)
    found.warn_of_losses()
    print(printing.soundings_table(found))
