"""Whose position a table gives: a receiver's, or that of another point on the ray."""

from .. import units
from ..errors import InputError, warn
from .columns import Columns
from .quantities import Source
from .roles import OWNERS

ON_THE_GROUND = ("receiver", "station")
MADRIGAL = frozenset({"gdlat", "glon"})  # in its files of rays, these are the pierce point


def owner_of(source: Source) -> str:
    return source.columns[0].title.owner


def of_receiver(columns: Columns, axis: str, sources: list[Source]) -> list[Source]:
    """Keep the sources that can give the point at which a ray starts."""
    if not sources or axis in columns.chosen:
        return sources
    table, owners = columns.table, [owner_of(source) for source in sources]
    named = [source for source in sources if owner_of(source) in ON_THE_GROUND]
    plain = [source for source in sources if not owner_of(source)]
    pierced = [title for title in table.header if OWNERS["pierce point"] & {*units.words_of(title)}]
    if pierced and "pierce point" not in owners:  # so the plain columns may be that point
        if named:
            return named
        if plain and not plain[0].columns[0].title.words & MADRIGAL:
            title = table.title(plain[0].columns[0].number)
            warn(f"the column {title} is read as the receiver, and not as the pierce point")
            return plain
    elif named or plain:
        return [
            source._replace(tier=source.tier + 3 * (source in plain)) for source in named + plain
        ]
    number = sources[0].columns[0].number
    raise InputError(
        f"{table.name}: the column {table.title(number)} gives the {owners[0] or 'pierce point'}, "
        f"and a ray starts at the receiver; give the receiver's position with --lat and --lon, or "
        f"if the ray does start there, give {columns.preference(sources[0].columns[0])}"
    )
