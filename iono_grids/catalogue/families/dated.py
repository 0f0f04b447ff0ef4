"""What `time` puts in place of month and UT, and where its solar activity comes from."""

from functools import partial

from ...model_inputs.solar_series import VERSION_1_FACTOR, resolved
from ...models import calendar, gost158
from ..entries import GIVEN, Credit, Family, Step, Variant
from ..kinds import FILES, Option, number

VALIDITY = (
    "A median climatology, linear in time between the months' 15ths. It is not the weather of the "
    "day."
)
BY_DATE = {
    "month": Step(calendar.month, "time", Credit(attrs={"validity": VALIDITY})),
    "UT": Step(calendar.universal_time, "time"),
    "day_of_year": Step(calendar.day_of_year, "month"),
    "ND": Step(partial(calendar.day_of_year, year=gost158.EQUATION_1_YEAR), "month"),
}
OPTIONS = {
    "sunspots": Option(
        None,
        FILES._replace(convert=lambda value: tuple(map(resolved, FILES.convert(value)))),
        "Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ, or "
        "from a table of time, flux and Kp. The word latest stands for the file that fetch-solar "
        "downloaded.",
        needs_axis="R12",
    ),
    "sunspot_factor": Option(
        VERSION_1_FACTOR,
        number(0, 2, "F")._replace(expected="above 0 and at most 2"),
        "This factor converts the version 2 sunspot numbers in those files to version 1.",
        needs_axis="R12",
        needs_option="sunspots",
    ),
}
FAMILY = Family("Solar activity", options=OPTIONS, variants={"time": {GIVEN: Variant(BY_DATE)}})
