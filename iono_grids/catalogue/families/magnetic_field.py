"""Today's magnetic field: IGRF-14, and quasi-dipole coordinates."""

from collections.abc import Collection, Mapping
from functools import partial
from typing import Any

import numpy as np

from ... import bundled
from ...errors import warn
from ...models import calendar, igrf, quasi_dipole
from ...models.quasi_dipole import FIRST_YEAR, LAST_YEAR
from .. import references
from ..entries import GIVEN, Credit, Family, Step, Table, Variable, Variant
from ..kinds import Option, number
from .p1239 import FIELD_HEIGHTS

IGRF = Credit("IGRF-14", (references.IGRF,), "the magnetic field")
QUASI_DIPOLE = Credit(
    "quasi-dipole coordinates, by PyIRI's series for each year", (references.PYIRI,)
)
GEODETIC = {"comment": "The latitude and the height are geodetic, on WGS 84."}

STEPS: dict[str, Step | Table] = {
    "igrf_model": Table(bundled.igrf_14, IGRF),
    "quasi_dipole_table": Table(partial(bundled.modern_map, "quasi_dipole")),
    "year": Step(np.asarray, "epoch"),
    "field_years": Step(quasi_dipole.years_of_epoch, "epoch"),
    "igrf_induction": Step(igrf.induction, "igrf_model year height lat lon"),
    "magnetic_place": Step(quasi_dipole.places, "quasi_dipole_table field_years lat lon"),
    "magnetic_sun": Step(quasi_dipole.of_the_sun, "quasi_dipole_table field_years day_of_year UT"),
    "QD_lat": Step(quasi_dipole.latitude, "magnetic_place field_years", is_smooth=True),
}
BY_DATE = {
    "year": Step(calendar.decimal_year, "time"),
    "field_years": Step(quasi_dipole.years_of_time, "time"),
}
_of_igrf = partial(Variable, heights=FIELD_HEIGHTS, attrs=GEODETIC)
VARIABLES = {
    "IGRF_strength": _of_igrf(
        "strength of the magnetic field", "nT", Step(igrf.strength, "igrf_induction")
    ),
    "IGRF_inclination": _of_igrf(
        "inclination of the magnetic field, positive downwards",
        "degree",
        Step(igrf.inclination, "igrf_induction"),
        is_signed=True,
    ),
    "IGRF_declination": _of_igrf(
        "declination of the magnetic field, east of north",
        "degree",
        Step(igrf.declination, "igrf_induction"),
        is_signed=True,
        cycle=(-180, 360),
    ),
    "magnetic_lat": Variable(
        "quasi-dipole magnetic latitude",
        "degree",
        Step(np.asarray, "QD_lat", QUASI_DIPOLE),
        is_of_the_ground=True,
        is_signed=True,
    ),
    "magnetic_local_time": Variable(
        "magnetic local time",
        "hour",
        Step(quasi_dipole.local_time, "magnetic_place magnetic_sun field_years", QUASI_DIPOLE),
        cycle=(0, 24),
    ),
}
OPTIONS = {
    "epoch": Option(
        2025.0,
        number(FIRST_YEAR, LAST_YEAR, "YEAR"),
        "Without a time, today's magnetic field and the modern maps are those of this year.",
    )
}


def _check(values: Mapping[str, Any], steps: Collection[str]) -> None:
    if "time" in values and any(name in steps for name in BY_DATE):
        year = calendar.decimal_year(values["time"])
        if ((year < FIRST_YEAR) | (year > LAST_YEAR + 1)).any():
            warn(
                f"the magnetic field is known from {FIRST_YEAR} to {LAST_YEAR}, and is held outside"
            )


FAMILY = Family(
    "Today's magnetic field", VARIABLES, STEPS, OPTIONS, {"time": {GIVEN: Variant(BY_DATE)}}, _check
)
