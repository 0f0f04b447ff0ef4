"""What `time` puts in place of month and UT."""

from collections.abc import Collection
from dataclasses import replace
from functools import partial

from ...models import calendar, gost158
from ..entries import Family, Request, Step, Variable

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


def _described(_name: str, variable: Variable, leaves: Collection[str], _: Request) -> Variable:
    return replace(variable, attrs={**ATTRS, **variable.attrs}) if "time" in leaves else variable


FAMILY = Family(
    "Dates",
    replacements=lambda request: STEPS if "time" in request.given else {},
    described=_described,
)
