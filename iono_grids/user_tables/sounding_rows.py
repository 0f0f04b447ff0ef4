"""Ionosonde soundings from any table of points, from GIRO's export or from a JSON list."""

import hashlib
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from .. import units
from ..axes import PEAK_VALUES, Axis
from ..errors import InputError, MissingFileError, held_back, warn
from ..models.arrays import Floats, Ints
from ..parsing import cells, spellings
from .columns import Choices, Column, Columns
from .formats import frames, giro, open_points
from .quantities import scale_of
from .reader import PointReader, Settings
from .report import Report
from .roles import ROLES
from .table import Batch, PointTable
from .titles import CERTAIN, Title

MAX_ROWS, MAX_STATIONS = 3_000_000, 300
SAME_PLACE = 2  # decimals of a degree
NUMBERS = ("foF2", "M3000F2", "MUF3000F2", "confidence")
RANGES = PEAK_VALUES | {"confidence": Axis("confidence", -1, 999, {})}
# Titles as units.key_of writes them, with the most certain first.
TITLES = {
    "M3000F2": "m3000f2 m3000 md",
    "MUF3000F2": "muf3000f2 muf3000f2mhz muf3000 muf3000mhz mufd mufdmhz",
    "confidence": "confidence confidencescore fof2cs cs",
    "station": "station stationcode ursi ursicode code stationname name site",
}


Position = tuple[float, float] | None  # of the station in a file that gives none


class Soundings(NamedTuple):
    """The rows that have a time, a place and foF2, in order of station and then of time."""

    names: list[str]
    lat: Floats  # of each station
    lon: Floats
    station: Ints  # of each row
    time: Floats  # seconds since 1970
    foF2: Floats
    M3000F2: Floats  # NaN where there is none
    confidence: Floats  # the same
    incomplete: int  # how many other rows there were
    warnings: list[str]  # what reading them had to say, for wherever they are used

    @property
    def digest(self) -> str:
        """Compute SHA-256 of the values, whatever the files' format and order."""
        columns = (np.nan_to_num(column, nan=-1).astype("<f8") for column in self[1:-2])
        return hashlib.sha256(b"".join(column.tobytes() for column in columns)).hexdigest()


def _measurement(cell: str) -> float:
    return np.nan if set(cell.strip()) <= set("-/") else spellings.number(cell)  # GIRO writes ---


def _column(columns: Columns, role: str) -> Column | None:
    table = columns.table
    if role == "foF2" or role in columns.chosen or table.specification:
        return columns.best(role)
    keys = list(map(units.key_of, table.header))
    found = (keys.index(key) for key in TITLES[role].split() if key in keys)
    return next((Column(n, Title(role, CERTAIN)) for n in found if table.sample(n)), None)


def _measured(columns: Mapping[str, Column], batch: Batch) -> dict[str, Floats]:
    """Read foF2 and the confidence, and M(3000)F2 from its own column or else from the MUF."""
    found = {role: np.full(len(batch), np.nan) for role in NUMBERS}
    for role in found.keys() & columns.keys():
        scale = scale_of(batch.table, columns[role], role)
        found[role] = scale * batch.numbers(columns[role].number, _measurement)
    with np.errstate(all="ignore"):
        by_MUF = found.pop("MUF3000F2") / found["foF2"]
    return found | {"M3000F2": np.where(np.isnan(found["M3000F2"]), by_MUF, found["M3000F2"])}


def _columns(columns: Columns) -> dict[str, Column]:
    return {role: own for role in (*NUMBERS, "station") if (own := _column(columns, role))}


def _are_plausible(trial: PointReader, batch: Batch, roles: Collection[str]) -> bool:
    """Tell whether most values of the roles that some advice names are within their ranges."""
    found = _measured(_columns(trial.columns), batch)
    names = {role.replace("MUF", "M") for role in roles} & RANGES.keys()
    return all((np.isfinite(found[n]) & ~RANGES[n].faults(found[n])).any() for n in names)


def _warn_of_units(table: PointTable, columns: Mapping[str, Column], name: str) -> None:
    """Every value of a characteristic is outside its range, so suggest how to read the column."""
    roles = [role for role in ("M3000F2", "MUF3000F2") if role in columns]
    role = (
        name
        if name == "foF2"
        else next(r for r in roles if table.sample(columns[r].number) or r == roles[-1])
    )
    number, other = columns[role].number, {"M3000F2": "MUF3000F2", "MUF3000F2": "M3000F2"}.get(role)
    offers = {
        f"in {unit}": f"{table.pair(role, number)}:{unit}"
        for unit in ("kHz", "Hz", "hundredths")
        if unit.lower() in ROLES[role].units and not columns[role].title.states_unit
    }
    offers |= {other: f"{table.pair(other, number)},{role}="} if other else {}
    advice = "".join(
        f". If it is {what}, give {tried}"
        for what, offer in offers.items()
        if (tried := table.advice("columns", [offer]))
    )
    warn(
        f"{table.name}: no value of the column {table.title(number)} gives {name} from "
        f"{RANGES[name].allowed}, so all are dropped{advice or '; check its unit'}"
    )


def _rows(table: PointTable, settings: Settings, position: Position) -> Iterator[dict[str, Any]]:
    table.settings = {"columns": "soundings_columns", "position": "soundings_position"}
    stated = (
        table.specification.stated
        if table.specification
        else giro.stated_by(table.comments, table.name)
    )
    reader = PointReader(table, settings)
    reader.further_check, columns = _are_plausible, _columns(reader.columns)
    if "foF2" not in columns:
        advice = table.setting("columns", "foF2=TITLE")
        raise InputError(
            f"{table.name} has no column foF2; {reader.columns.listing()}. Name it with {advice}"
        )
    place = {axis: stated[axis] for axis in ("lat", "lon") if axis in stated}
    has_place = place or reader.columns.all("lat", "lon", "locator", "x", "y", "z")
    if position and has_place:
        warn(f"{table.name} gives its own position, so soundings_position is not used for it")
    elif position:
        place = dict(zip(("lat", "lon"), position, strict=True))
    reader.select(["time", "lat", "lon"], place)
    gives_MUF = bool(columns.keys() & {"M3000F2", "MUF3000F2"})
    if gives_MUF and (distances := stated.get("MUF_distances")):
        warn(
            f"{table.name} gives its MUF for {min(distances)} km and not 3000 km, "
            "so that is not used"
        )
        columns = {role: own for role, own in columns.items() if "3000" not in role}
    reader.used |= {role: [own] for role, own in columns.items()}
    defaults = {"confidence": "confidence" not in columns, "MUF": not gives_MUF}
    declined = " ".join(reader.columns.chosen).replace("M3000", "MUF")
    report = Report(reader)
    report.start(*(topic for topic in defaults if defaults[topic] and topic not in declined))

    def read(batch: Batch) -> dict[str, Floats]:
        values = reader.values(batch)
        report.show_first_row(batch, values)
        return values | _measured(columns, batch)

    counts = {name: np.zeros(2, int) for name in ("foF2", "M3000F2")}  # dropped, and all
    for batch in table.batches():
        found, is_bad = reader.row_by_row(batch, read)
        if not found:
            continue
        rows = {key: np.broadcast_to(own, len(batch)) for key, own in found.items()}
        is_kept = ~is_bad
        for what, own in {
            "time": rows["time"],
            "position": rows["lat"] + rows["lon"],
            "foF2": rows["foF2"],
        }.items():
            reader.losses.add(f"no {what}, and so no use", batch, is_kept & np.isnan(own))
            is_kept &= ~np.isnan(own)
        for name, count in counts.items():
            faults = is_kept & RANGES[name].faults(rows[name])
            cause = f"{name} outside {RANGES[name].allowed}, and that value is dropped"
            reader.losses.add(cause, batch, faults)
            count += faults.sum(), (is_kept & ~np.isnan(rows[name])).sum()
            is_kept &= ~faults
        names = "station" in columns and cells.as_text(batch.columns[columns["station"].number])
        yield rows | {"name": stated.get("station", "") if names is False else names}
    report.finish(f"{table.name}: ")
    for name, (dropped, every) in counts.items():
        if dropped == every > 0:
            _warn_of_units(table, columns, name)


def _batches(
    sources: Sequence[Any], settings: Settings, position: Position
) -> Iterator[dict[str, Any]]:
    for source in sources:
        if frames.is_frame(source):
            yield from _rows(frames.table(source, "the frame of soundings"), settings, position)
        elif str(source) != "-" and not source.exists():
            raise MissingFileError(f"the file of soundings {source} does not exist")
        else:
            with open_points(str(source), settings.columns, None, None) as table:
                # Among several files, the choices are for those whose format names no fields.
                is_named = table.specification and sources[1:]
                yield from _rows(
                    table, replace(settings, columns={}) if is_named else settings, position
                )


def read(
    sources: Sequence[Any],
    choices: Choices | None = None,
    position: Position = None,
    bad_rows: str | None = None,
) -> Soundings:
    """Read files and DataFrames. A row that is repeated, as in files that overlap, counts once."""
    said: list[str] = []
    try:
        with held_back() as said:
            settings = Settings(columns=choices or {}, bad_rows=bad_rows)
            return _joined(_batches(sources, settings, position), said)
    except InputError:
        for message in said:  # they may give the cause
            warn(message)
        raise


def _joined(batches: Iterator[dict[str, Any]], said: list[str]) -> Soundings:
    names: dict[complex, str] = {}
    parts, count, incomplete = [], 0, 0
    for rows in batches:
        lon = (rows["lon"].round(SAME_PLACE) + 180) % 360 - 180
        place = rows["lat"].round(SAME_PLACE) + 1j * lon.round(SAME_PLACE)
        usable = np.flatnonzero(np.isfinite(place + rows["time"] + rows["foF2"]))
        count, incomplete = count + place.size, incomplete + place.size - usable.size
        for own, row in zip(*np.unique(place[usable], return_index=True), strict=True):
            name = (
                rows["name"] if isinstance(rows["name"], str) else rows["name"][usable[row]].as_py()
            )
            names[own] = min(filter(None, [names.get(own), name.strip()]), default="")
        if count > MAX_ROWS or len(names) > MAX_STATIONS:
            raise InputError(
                f"the soundings are past the limit of {MAX_ROWS:,} rows and {MAX_STATIONS} "
                "stations, where each different position is a station; give fewer"
            )
        columns = [place, *(rows[key] for key in ("time", "foF2", "M3000F2", "confidence"))]
        parts.append([column[usable] for column in columns])
    if not names:
        raise InputError("the soundings have no row with a time, a position and foF2")
    place, *columns = map(np.concatenate, zip(*parts, strict=True))
    places = np.sort_complex(list(names)) + 0.0
    station = np.searchsorted(places, place)
    keys = np.nan_to_num([station, *columns], nan=-1)
    order = np.lexsort(keys[::-1])
    order = order[np.r_[True, np.diff(keys[:, order]).any(axis=0)]]
    time, foF2, M3000F2, confidence = (column[order] for column in columns)
    listed = [names[own] for own in places]
    return Soundings(
        listed,
        places.real,
        places.imag,
        station[order],
        time,
        foF2,
        M3000F2,
        confidence,
        incomplete,
        said,
    )
