"""What `time` puts in place of month and UT."""

from functools import partial

from ...models import calendar, gost158
from .entries import Step

STEPS = {
    "month": Step(calendar.month, "time"),
    "UT": Step(calendar.universal_time, "time"),
    "day_of_year": Step(calendar.day_of_year, "month"),
    "ND": Step(partial(calendar.day_of_year, year=gost158.EQUATION_1_YEAR), "month"),
}
ATTRS = {
    "validity": "A median climatology, linear in time between the months' 15ths. It is not the "
    "weather of the day."
}
