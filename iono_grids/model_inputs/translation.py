"""Derive the axes that are wanted from those that are given, such as month and R12 from a date."""

from collections.abc import Collection, Mapping
from typing import NamedTuple

from ..axes import AXES
from ..errors import inform, warn
from ..models import calendar
from ..models.arrays import Floats
from .solar_series import SolarSeries, series_of


class Derived(NamedTuple):
    origin: str  # the given axis that the values follow from, and whose shape they have
    values: Floats


def derived(
    given: Mapping[str, Floats], wanted: Collection[str], series: SolarSeries | None = None
) -> dict[str, Derived]:
    """Compute each wanted axis that is not given but follows from one that is.

    With a `series`, R12 follows from the time. It changes smoothly if the time itself is wanted,
    and otherwise it is the value of the calendar month, as a monthly product has it.
    """
    known = {axis: Derived(axis, values) for axis, values in given.items()}
    if series and "time" in given:
        time = given["time"]
        if "time" in wanted:
            known["R12"] = Derived("time", series.at(time)[0])
        else:
            known["R12"] = Derived("time", series.by_month(calendar.calendar_months(time))[0])
        for message in series.stand_in(calendar.calendar_months(time)) if series.files else ():
            warn(message)
    for axis in wanted:
        source, convert = AXES[axis].derived or ("", None)
        if axis not in known and source in known and convert:
            known[axis] = Derived(known[source].origin, convert(known[source].values))
    return {axis: found for axis, found in known.items() if axis not in given}


def bundled_series() -> SolarSeries:
    series = series_of()
    inform(f"{series.conversion}; it is predicted after {series.last_observed}")
    return series
