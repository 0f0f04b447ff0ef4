"""The tables that the catalogue's steps take as inputs, packaged or supplied by the user."""

from collections.abc import Callable, Mapping
from functools import cache, partial
from typing import Any, NamedTuple

from .. import bundled
from ..catalogue import Variable
from ..catalogue.families import sounding_corrections as sounding_entries
from ..errors import import_extra
from ..model_inputs import coefficient_folder, gost157_tables
from ..model_inputs.solar_series import SolarSeries
from ..models import gost157, lower_join
from ..models.arrays import Floats


class Wanted(NamedTuple):
    """What a loader may need to know of a request."""

    options: Mapping[str, Any]
    months: Callable[[], list[int]]
    times: Floats | None
    R12: Floats | None  # None if it comes from a solar series
    series: SolarSeries | None


class Loaded(NamedTuple):
    """A table that changes the source and the attributes of the variables that use it."""

    table: Any
    described: Callable[[str, Variable], Variable]


class Source(NamedTuple):
    """A loader. If it names an option it takes a `Wanted`, and otherwise no argument."""

    load: Callable[..., Any]
    option: str | None = None


@cache
def _gost157_mesh() -> gost157.Mesh:
    import_extra("scipy.spatial", "gost157", "the GOST R 25645.157-94 method")
    return gost157.Mesh(bundled.gost157_nodes())


def _users_map(name: str, wanted: Wanted) -> Any:
    return coefficient_folder.read_map(name, wanted.options["itu_data"], wanted.months())


def _correction(name: str, wanted: Wanted) -> Loaded:
    from .sounding_fit import (
        assimilated,
    )  # it imports the readers of tables, which are seldom needed

    found = assimilated(wanted.options, wanted.R12, wanted.series)
    if name == "foF2" and wanted.times is not None:
        found.warn_of_rejects()
        found.warn_if_far(wanted.times)
    described = partial(sounding_entries.described, attrs=found.attrs)
    return Loaded(found.fit(name).correction, described)


SOURCES = {
    "field_model": Source(bundled.field_1960),
    "foF2_map": Source(
        lambda wanted: bundled.numerical_map("foF2", wanted.options["maps"]), "maps"
    ),
    "lower_factors": Source(partial(bundled.decile_factors, "lower")),
    "upper_factors": Source(partial(bundled.decile_factors, "upper")),
    "gost158_annex_b": Source(bundled.gost158_annex_b),
    "gost158_annex_a": Source(bundled.gost158_annex_a),
    "firi_table": Source(bundled.firi_2018),
    "rising_firi_table": Source(cache(lambda: lower_join.rising_firi(bundled.firi_2018()))),
    "gost157_mesh": Source(_gost157_mesh),
    "gost157_profiles": Source(
        lambda wanted: gost157_tables.read(wanted.options["gost157_tables"]), "gost157_tables"
    ),
    **{
        f"{name}_map": Source(partial(bundled.numerical_map, name))
        for name in ("M3000F2", "foEs", "foEs_lower", "foEs_upper")
    },
    **{
        f"{name}_map": Source(partial(_users_map, name), "itu_data")
        for name in coefficient_folder.BLOCKS
    },
    **{
        f"{name}_correction": Source(partial(_correction, name), "soundings")
        for name in sounding_entries.CORRECTED
    },
}
