"""The two ends of a ray in a table: each as angles with a height or a radius, or Earth-fixed."""

from collections.abc import Collection

from ..catalogue.options import LAID_OUT
from ..errors import warn
from . import places
from .columns import Column, Columns
from .owners import ON_THE_GROUND, owner_of
from .quantities import Source, quantity
from .titles import CHOSEN, Title

PLACE_ROLES = ("lat", "lon", "locator", "height", "altitude", "radius", "x", "y", "z")
RECEIVER, TRANSMITTER = ("lat", "lon", "bottom"), ("tx_lat", "tx_lon", "tx_height")


def _owners(columns: Columns) -> set[str]:
    return {column.title.owner for role in PLACE_ROLES for column in columns.titled(role)}


def transmitter(columns: Columns) -> Columns:
    owner = "transmitter" if "transmitter" in _owners(columns) else "satellite"
    chosen = {k[3:]: column for k, column in columns.chosen.items() if k.startswith("tx_")}
    return columns.of_owners(PLACE_ROLES, {owner}, chosen)


def receiver(columns: Columns) -> Columns:
    """Beside a transmitter, a satellite is the receiver if nothing else can be."""
    owners = _owners(columns)
    own = {*ON_THE_GROUND, ""}
    if owners.isdisjoint(own) and "transmitter" in owners:
        own = {"satellite"}
    return columns.of_owners(PLACE_ROLES, own, columns.chosen)


def owner_of_position(columns: Columns, lat: Source | None) -> Columns:
    """Keep the heights that belong to the same object as the receiver's latitude."""
    owner, others = owner_of(lat) if lat else "station", _owners(columns)
    own = {owner, *ON_THE_GROUND}
    has_other_place = any(c.title.owner == "" for c in columns.titled("lat") + columns.titled("x"))
    is_plain_ours = not has_other_place and others <= {*own, ""}
    return columns.of_owners(PLACE_ROLES, own | {""} if is_plain_ours else own, columns.chosen)


def sources(whole: Columns, end: Columns, axis: str) -> list[Source]:
    """List the ways to get an axis of an end, whose columns are `end`."""
    radius = places.radius_column(end, needs_height=True)
    if axis not in ("bottom", "tx_height"):
        return places.angle_sources(end, axis.removeprefix("tx_"), radius)
    if axis in whole.chosen:
        return [quantity(column, LAID_OUT[axis], axis) for column in whole.candidates(axis)]
    if axis in (titles := [title.strip().lower() for title in whole.table.header]):
        own_name = Column(titles.index(axis), Title(axis, 0))  # it implies km, as `height` does
        return [quantity(own_name, LAID_OUT[axis], axis)]
    return places.height_sources(end, LAID_OUT[axis], radius)


def receivers_height(columns: Columns, lat: Source | None) -> list[Source]:
    """Beside a direction, a title such as `alt` without a unit may be an angle."""
    found = sources(columns, owner_of_position(columns, lat), "bottom")
    if not found:
        return []
    number, title = found[0].columns[0]
    if title.role == "altitude" and title.scale is None and title.rank != CHOSEN:
        table = columns.table
        warn(
            f"the column {table.title(number)} is not used, so the receiver is on the ground; if "
            f"it is the receiver's height, give {table.choice('bottom', number, 'km')}"
        )
        return []
    return found


def has_transmitter(columns: Columns, axes: Collection[str] = TRANSMITTER) -> bool:
    end = transmitter(columns)
    return all(sources(columns, end, axis) for axis in axes)
