"""Ionosonde soundings from any table of points, from GIRO's export or from a JSON list."""

import gzip
import hashlib
import io
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ..axes import AXES
from ..errors import InputError, MissingFileError, warn
from ..models.arrays import Floats, Ints
from ..parsing import cells, spellings
from ..units import key_of
from .columns import Column, Columns
from .formats import frames, open_points
from .quantities import scale_of
from .reader import PointReader, Settings
from .table import Batch, PointTable

MAX_ROWS, MAX_STATIONS = 3_000_000, 300
SAME_PLACE = 2  # decimals of a degree
LOCATION = re.compile(
    r"(?i)location:\s*geo\s+([-+\d.]+[ns]?)\s+([-+\d.]+[ew]?)(?:,\s*ursi-code\s+(\w+))?"
)
MUF_DISTANCE = re.compile(r"(?i)distance d .*?(\d+)(?:\.0*)? ?km")
# Titles as units.key_of writes them, with the most certain first.
TITLES = {
    "M3000F2": "m3000f2 m3000 md",
    "MUF3000F2": "muf3000f2 muf3000f2mhz muf3000 muf3000mhz mufd mufdmhz",
    "confidence": "confidence confidencescore fof2cs cs",
    "name": "station stationcode ursi ursicode code stationname name site",
}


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

    @property
    def digest(self) -> str:
        """Compute SHA-256 of the values, whatever the files' format and order."""
        columns = (np.nan_to_num(column, nan=-1).astype("<f8") for column in self[1:-1])
        return hashlib.sha256(b"".join(column.tobytes() for column in columns)).hexdigest()


def _measurement(cell: str) -> float:
    return np.nan if set(cell.strip()) <= set("-/") else spellings.number(cell)  # GIRO writes ---


def _titled(table: PointTable, what: str) -> int | None:
    keys = [key_of(title) for title in table.header]
    found = (keys.index(key) for key in TITLES[what].split() if key in keys)
    return next((number for number in found if table.sample(number)), None)


def _stated_place(table: PointTable, path: Any) -> tuple[dict[str, float], str]:
    """Find the position and the station's code in GIRO's comment."""
    found = next(filter(None, map(LOCATION.search, table.remarks)), None)
    if not found:
        return {}, ""
    opener: Any = gzip.open if str(path).lower().endswith(".gz") else open
    with opener(path, "rb") if Path(path).is_file() else io.BytesIO() as lines:
        comments = (line.replace(b"\0", b"") for line in lines if b"#" in line[:8])
        places = {m.group(1, 2) for c in comments if (m := LOCATION.search(c.decode("latin-1")))}
    if len(places) > 1:
        raise InputError(f"{table.name} states several locations; give each station its own file")
    try:
        place = {"lat": spellings.angle(found[1], "ns"), "lon": spellings.angle(found[2], "ew")}
    except ValueError as error:
        raise InputError(f"{table.name}: the location in its comment is wrong: {error}") from None
    AXES["lat"].check(np.array([place["lat"]]), table.name)
    return place, found[3] or ""


def _foF2_column(columns: Columns) -> Column:
    column = columns.best("foF2")
    if column is None:
        raise InputError(f"{columns.table.name} has no column foF2; {columns.listing()}")
    return column


def _rows(table: PointTable, path: Any) -> Iterator[dict[str, Any]]:
    table.takes_settings = False
    place, code = _stated_place(table, path)
    has_columns = bool(Columns(table, {}).all("lat", "locator"))
    reader = PointReader(table, Settings({} if has_columns else place))
    foF2, numbers = _foF2_column(reader.columns), {what: _titled(table, what) for what in TITLES}
    reader.select(["time", "lat", "lon"], {})
    stated = next(filter(None, map(MUF_DISTANCE.search, table.remarks)), None)
    if stated and stated[1] != "3000":
        warn(f"{table.name} gives its MUF for {stated[1]} km and not 3000 km, so that is not used")
        numbers |= {"M3000F2": None, "MUF3000F2": None}

    def read(batch: Batch, what: str) -> Any:
        number = numbers[what]
        return np.nan if number is None else batch.numbers(number, _measurement)

    for count, batch in enumerate(table.batches()):
        values: dict[str, Any] = reader.values(batch)
        if not count:
            reader.first_row(batch, values)
        values["foF2"] = scale_of(table, foF2, "foF2") * batch.numbers(foF2.number, _measurement)
        with np.errstate(all="ignore"):
            by_MUF = read(batch, "MUF3000F2") / values["foF2"]
        M3000F2 = read(batch, "M3000F2")
        values["M3000F2"] = np.where(np.isnan(M3000F2), by_MUF, M3000F2)
        values["confidence"] = read(batch, "confidence")
        rows = {key: np.broadcast_to(own, len(batch)) for key, own in values.items()}
        number = numbers["name"]
        yield rows | {"name": code if number is None else cells.as_text(batch.columns[number])}


def _batches(sources: Sequence[Any]) -> Iterator[dict[str, Any]]:
    for source in sources:
        if frames.is_frame(source):
            yield from _rows(frames.table(source, "the frame of soundings"), None)
        elif str(source) != "-" and not source.exists():
            raise MissingFileError(f"the file of soundings {source} does not exist")
        else:
            with open_points(str(source), {}, None, None) as table:
                yield from _rows(table, source)


def read(sources: Sequence[Any]) -> Soundings:
    """Read files and DataFrames. A row that is repeated, as in files that overlap, counts once."""
    names: dict[complex, str] = {}
    parts, count, incomplete = [], 0, 0
    for rows in _batches(sources):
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
    )
