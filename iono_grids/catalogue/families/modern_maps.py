"""What `maps="modern"` puts in place of the standard's maps of the F2 peak."""

from functools import partial

from ... import bundled
from ...axes import MEAN_AP
from ...models import bottomside, modern
from ...models.arrays import Floats
from .. import references
from ..entries import Correction, Credit, Family, Stage, Step, Table, Variant, Wanted, same_as
from ..kinds import Option, by_point

EDITIONS = {"modern_maps_edition": modern.EDITION}
OURS = f"iono-grids' own modern maps, edition {modern.EDITION}, which are not a standard"
VALIDITY = (
    "A median on the magnetic field of its year. With observed daily indices, foF2 follows the "
    "last weeks' solar flux and the usual fall in a storm. It is not a measurement of that day."
)
MAPS = Credit(
    f"{OURS} and rest on PyIRI's refits in quasi-dipole coordinates",
    (references.PYIRI,),
    qualifier="by the modern maps",
    editions=EDITIONS,
    is_of_the_day=True,
)
SHUBIN = Credit(references=(references.SHUBIN,))
STORMS = Credit(
    references=(references.DAILY_INDICES,),
    amendment="{} adjusted for the magnetic index ap",
    attrs={"validity": VALIDITY},
)
# The indices add this credit where they have a flux for the times in use.
DAILY_FLUX = Credit(subject="foF2", amendment="{} adjusted for the daily flux")


def _in_use(wanted: Wanted) -> list[Floats]:
    names = ("foF2", "M3000F2", "hmF2")
    return [bundled.modern_map(name) for name in names if f"modern_{name}_map" in wanted.tables]


STEPS: dict[str, Step | Table] = {
    "magnetic_frame": Step(modern.frame, "magnetic_place magnetic_sun month UT modern_maps_in_use"),
    "modern_maps_in_use": Table(_in_use, is_by_tables=True),
    "modern_foF2_map": Table(partial(bundled.modern_map, "foF2")),
    "modern_M3000F2_map": Table(partial(bundled.modern_map, "M3000F2")),
    "modern_hmF2_map": Table(partial(bundled.modern_map, "hmF2"), SHUBIN),
}
MODERN = Variant(
    {
        "foF2": Step(
            modern.foF2, "modern_foF2_map magnetic_frame R12 R12_excess year", MAPS, is_smooth=True
        ),
        "M3000F2": Step(
            modern.M3000F2,
            "modern_M3000F2_map magnetic_frame R12 r12_cap",
            MAPS,
            linear_in_R12=True,
            is_smooth=True,
        ),
        "hmF2": Step(modern.hmF2, "modern_hmF2_map magnetic_frame R12", MAPS, is_smooth=True),
        "maps_lat": same_as("QD_lat"),
        "F2_thickness": Step(lambda: bottomside.UNDER_SHUBINS_PEAK, ""),
    },
    {"foF2": Correction(Stage.MODELLED, Step(modern.in_a_storm, "ap QD_lat day_of_year", STORMS))},
)
OPTIONS = {
    "ap": Option(
        None,
        by_point(MEAN_AP),
        "The modern maps take this 18-hour mean of the magnetic index ap. By default it comes from "
        f"the dates, and without a time it is {modern.QUIET_AP:g}.",
        is_measurement=True,
    )
}
FAMILY = Family("Modern maps", {}, STEPS, OPTIONS, {"maps": {"modern": MODERN}})
