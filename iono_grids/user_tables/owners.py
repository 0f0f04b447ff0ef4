"""Whose position a table gives: a receiver's, a transmitter's, or that of a point on the ray."""

from collections.abc import Callable

import numpy as np

from .. import units
from ..errors import InputError, warn
from ..models.arrays import Floats
from . import places
from .columns import Columns
from .quantities import Source
from .roles import OWNERS
from .table import Batch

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
        f"if the ray does start there, give "
        + table.setting("columns", columns.preference(sources[0].columns[0]))
    )


def _with_gaps_filled(sources: list[Source]) -> list[Source]:
    """A log may give a position in some rows and only a locator in others."""
    locators = [source for source in sources[1:] if source.tier > sources[0].tier]
    if not locators:
        return sources

    def read(batch: Batch) -> Floats:
        values = sources[0].read(batch)
        gaps = np.isnan(values)
        return np.where(gaps, locators[0].read(batch), values) if gaps.any() else values

    return [sources[0]._replace(read=read), *sources[1:]]


def _two_ends(columns: Columns, axis: str) -> tuple[list[Source], list[Source]]:
    """List the sources of the transmitter's and of the receiver's lat or lon."""
    found = places.angle_sources(columns, axis)
    is_chosen = any(columns.chosen.get(role) for role in (axis, "locator"))
    stated = places.transmitter_sources(columns, axis)
    others = places.titled_sources(columns, axis) if is_chosen else found

    def of(test: Callable[[str], bool]) -> list[Source]:
        return [source for source in others if test(owner_of(source))]

    sending, named = of("transmitter".__eq__), of("receiver".__eq__)
    plain = of(lambda owner: owner in ("", "station"))
    receiving = found if is_chosen else named or plain
    if f"tx_{axis}" in columns.chosen or "tx_locator" in columns.chosen:
        return stated, receiving
    # Beside a receiver's locator, as in WSPRnet's Grid and RGrid, a plain one is the transmitter's.
    opposite = [s for s in plain if any(s.tier == other.tier for other in named)]
    return sending or opposite, receiving


def of_end(columns: Columns, axis: str, is_transmitter: bool) -> list[Source]:
    """List the sources of one end of a radio path."""
    sending, receiving = _two_ends(columns, axis)
    return _with_gaps_filled(sending if is_transmitter else receiving)
