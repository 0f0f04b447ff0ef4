"""The tables that the catalogue's steps take as inputs, packaged or supplied by the user."""

from collections.abc import Callable
from functools import cache, partial
from typing import Any, NamedTuple

from .. import tables
from ..errors import import_extra
from ..models import gost157, lower_join
from ..readers import coefficient_folder, gost157_tables


class Source(NamedTuple):
    """A loader, called with its option's value and a function that lists the months in use.

    One that names no option takes no arguments.
    """

    load: Callable[..., Any]
    option: str | None = None


@cache
def _gost157_mesh() -> gost157.Mesh:
    import_extra("scipy.spatial", "gost157", "the GOST R 25645.157-94 method")
    return gost157.Mesh(tables.gost157_nodes())


def _users_map(name: str, folder: Any, months: Callable[[], list[int]]) -> Any:
    return coefficient_folder.read_map(name, folder, months())


SOURCES = {
    "field_model": Source(tables.field_1960),
    "foF2_map": Source(lambda maps, _: tables.numerical_map("foF2", maps), "maps"),
    "lower_factors": Source(partial(tables.decile_factors, "lower")),
    "upper_factors": Source(partial(tables.decile_factors, "upper")),
    "gost158_annex_b": Source(tables.gost158_annex_b),
    "gost158_annex_a": Source(tables.gost158_annex_a),
    "firi_table": Source(tables.firi_2018),
    "rising_firi_table": Source(cache(lambda: lower_join.rising_firi(tables.firi_2018()))),
    "gost157_mesh": Source(_gost157_mesh),
    "gost157_profiles": Source(lambda path, _: gost157_tables.read(path), "gost157_tables"),
    **{
        f"{name}_map": Source(partial(tables.numerical_map, name))
        for name in ("M3000F2", "foEs", "foEs_lower", "foEs_upper")
    },
    **{
        f"{name}_map": Source(partial(_users_map, name), "itu_data")
        for name in coefficient_folder.BLOCKS
    },
}
