"""The NeQuick G profile on the values of ITU-R P.1239."""

from ...models import f2_layer, nequick
from .. import references
from ..entries import Credit, Family, Step, Variable, heights

NEQUICK = Credit("NeQuick G (European Commission 2016)", (references.NEQUICK_G,), "the profile")
DUDENEY = Credit("Dudeney's formula as NeQuick G has it", (references.NEQUICK_G,))
PROFILE_HEIGHTS = heights(
    nequick.LOWEST,
    nequick.HIGHEST,
    [
        *range(60, 400, 10),
        *range(400, 500, 25),
        *(500, 550, 600, 700, 800, 900, 1000, 1250, 1500, 2000, 2500, 3000, 4000, 5000),
        *(7000, 10000, 15000, 20000),
    ],
)

STEPS = {
    "nequick_layers": Step(nequick.profile, "month R12 foF2 M3000F2 foE hmF2", NEQUICK),
}

VARIABLES = {
    "hmF2": Variable(
        "F2-layer peak height",
        "km",
        Step(f2_layer.hmF2, "foF2 M3000F2 foE", DUDENEY),
    ),
    "TEC": Variable(
        "vertical total electron content from 60 to 20000 km, in TECU",
        "1e16 m-2",
        Step(nequick.total_electron_content, "nequick_layers"),
    ),
    "Ne": Variable(
        "electron density",
        "m-3",
        Step(nequick.density, "nequick_layers height"),
        PROFILE_HEIGHTS,
        falls_exponentially=True,
    ),
}

FAMILY = Family("NeQuick G profile", VARIABLES, STEPS)
