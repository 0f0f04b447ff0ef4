"""Radio noise at a receiver, by ITU-R P.372."""

from collections.abc import Collection, Mapping
from functools import partial
from operator import attrgetter
from typing import Any

from ... import bundled
from ...errors import warn
from ...models import noise
from .. import references
from ..entries import Credit, Family, Step, Table, Variable
from ..kinds import Option, one_of

P372 = Credit(
    "ITU-R P.372, as ITU's program has it, but linear in dB between the time blocks",
    (references.P372,),
    "the noise",
)
STEPS: dict[str, Step | Table] = {
    "noise_tables": Table(bundled.noise),
    "noise_maps": Step(noise.at_1_MHz, "noise_tables lat lon"),
    "atmospheric_noise": Step(
        noise.atmospheric, "noise_tables noise_maps month local_time lat frequency", P372
    ),
    "total_noise": Step(noise.total, "atmospheric_noise environment frequency"),
}
_figure = partial(
    Variable,
    frequencies=noise.BAND,
    cost=16,
    shares_along="frequency",
    usual={"frequency": 7},
    attrs={
        "comment": "It is in dB above kT0b. The model has steps at the equator, and between "
        "its four seasons."
    },
)
VARIABLES = {
    "noise_figure": _figure(
        "median noise figure of atmospheric, man-made and galactic noise",
        "dB",
        Step(attrgetter("median"), "total_noise"),
    ),
    "noise_figure_atmospheric": _figure(
        "median noise figure of atmospheric noise",
        "dB",
        Step(attrgetter("median"), "atmospheric_noise"),
    ),
}
OPTIONS = {
    "environment": Option(
        "rural", one_of(*noise.MAN_MADE), "The receiver's surroundings set its man-made noise."
    )
}


def _check(values: Mapping[str, Any], steps: Collection[str]) -> None:
    if "atmospheric_noise" in steps or "path_ground_wave" in steps:
        frequency = values["frequency"]
        if ((frequency < noise.LOWEST) | (frequency > noise.HIGHEST)).any():
            warn(
                f"the noise, the ground wave and the link budget hold from {noise.LOWEST:g} to "
                f"{noise.HIGHEST:g} MHz, and are NaN at other frequencies"
            )


FAMILY = Family("Radio noise", VARIABLES, STEPS, OPTIONS, check=_check)
