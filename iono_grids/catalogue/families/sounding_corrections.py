"""What ionosonde soundings change, and the uncertainty of foF2."""

from functools import partial

from ...models import correction
from ..entries import (
    GIVEN,
    Correction,
    Credit,
    Family,
    Loaded,
    Stage,
    Step,
    Table,
    Variable,
    Variant,
    Wanted,
)
from ..kinds import COLUMNS, PLACE, TABLES, Option, one_of

CORRECTED = ("foF2", "M3000F2")
EDITIONS = {"soundings_edition": 2}
VALIDITY = (
    "This is an estimate for that day, and not the standard's monthly median. It fades to the "
    "uncorrected maps far from the soundings in time or in place. Deciles apply the standard's "
    "day-to-day factors to it, which overstates the uncertainty near a sounding."
)
ERROR_MODEL = Credit("iono-grids' own statistical model of how soundings differ from the maps")


def _fitted(name: str, wanted: Wanted) -> Loaded:
    """Soundings of which none is used leave the maps as they are, and earn no credit."""
    found = wanted.soundings()
    fit, (stations, span) = found.fit(name), found.extent(name)
    if not stations:
        return Loaded(fit.correction, Credit(inputs=found.attrs))
    credit = Credit(
        subject=name,
        amendment=f"{{}} corrected by iono-grids' own method with soundings of {stations} "
        f"station{'s' * (stations != 1)} ({span}), so not the standard's median",
        qualifier="with soundings",
        attrs={"validity": VALIDITY},
        editions=EDITIONS,
        inputs=found.attrs,
    )
    return Loaded(fit.correction, credit)


SIGMA = Variable(
    "standard deviation of the error of foF2 against one sounding",
    "MHz",
    Step(correction.sigma_of_median, "foF2", ERROR_MODEL),
)
OPTIONS = {
    "soundings": Option(
        None,
        TABLES,
        "Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a time.",
        needs_time=True,
        is_measurement=True,
    ),
    "soundings_columns": Option(
        None,
        COLUMNS,
        "Say which column of the soundings has which role, as in foF2=f:khz,confidence=score.",
        needs_option="soundings",
    ),
    "soundings_position": Option(
        None,
        PLACE,
        "The soundings of a file without a position are from this place, such as 50.1,4.6 or JO20.",
        needs_option="soundings",
    ),
    "bad_rows": Option(
        None,
        one_of("stop", "empty"),
        "Stop at a row of a table or of soundings that cannot be read, or leave it empty and count "
        "it. The default is stop, and for an ADIF log it is empty.",
        needs_option="soundings",
    ),
}
FITS = {
    f"{name}_correction": Table(partial(_fitted, name), options=tuple(OPTIONS))
    for name in CORRECTED
}
WITH_SOUNDINGS = Variant(
    {"foF2_sigma": Step(correction.sigma, "foF2 foF2_correction time lat lon", ERROR_MODEL)},
    {
        name: Correction(
            Stage.MEASURED, Step(correction.corrected, f"{name}_correction time lat lon")
        )
        for name in CORRECTED
    },
)
FAMILY = Family(
    "Soundings and uncertainty",
    {"foF2_sigma": SIGMA},
    FITS,
    OPTIONS,
    {"soundings": {GIVEN: WITH_SOUNDINGS}},
)
