"""Files of the daily flux and of ap: CelesTrak's, GFZ's, NOAA's and a user's plain table."""

import csv
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from .. import units
from ..axes import as_times
from ..errors import InputError, warn
from ..models import activity, calendar, sun
from ..models.arrays import Floats
from ..parsing import spellings
from .solar_rows import (
    MOST_DAYS,
    Entry,
    Indices,
    Row,
    by_month,
    dated_rows,
    days_of,
    month_index,
    unlike,
)

GFZ_COLUMNS = 28
CELESTRAK_COLUMNS = (33, 32, 12)  # an observed day, a predicted day and a predicted month
NOAA_COLUMNS = 16
MOST_TITLE_LINES = 199
# The titles of a plain table, as units.key_of writes them.
PLAIN = {
    "time": "time date datetime timetag timeut timeutc dateut dateutc",
    "flux": "flux f107 fluxsfu f107sfu",
    "Kp": "kp",
    "ap": "ap apnt",
}
PLAIN_ADVICE = "give a table with the columns time, flux and Kp"


class _Titled(NamedTuple):
    path: Path
    titles: list[str]
    rows: list[Row]

    def number(self, keys: str) -> int | None:
        found = [n for n, title in enumerate(self.titles) if units.key_of(title) in keys.split()]
        if found[1:]:
            raise InputError(f"{self.path} has several columns for {self.titles[found[0]]}")
        return found[0] if found else None

    def cells(self, keys: str) -> list[str] | None:
        number = self.number(keys)
        return None if number is None else [cells[number] for _, cells in self.rows]

    def values(self, keys: str, read: Callable[[str], float]) -> Floats | None:
        """An empty cell is NaN."""
        cells, found = self.cells(keys), []
        convert = cache(lambda cell: np.nan if spellings.is_missing(cell) else read(cell))
        for (line, _), cell in zip(self.rows, cells or (), strict=False):
            try:
                found.append(convert(cell))
            except ValueError as error:
                raise InputError(f"{self.path}, line {line}: {error}") from None
        return None if cells is None else np.array(found)


def parse(text: str, path: Path) -> Indices | None:
    """Give None for a file of another kind."""
    if product := re.search(r"(?im)^\W*:product:(.*)", text[:2000]):
        if "daily solar data" not in product[1].lower():
            name = " ".join(product[1].split()).strip('",;')
            raise InputError(f"{path} is NOAA's {name!r}, which we do not read; {PLAIN_ADVICE}")
        return _of_entries(path, list(_noaa_flux(path, dated_rows(path, text))))
    if table := _titled(path, text):
        is_plain = _is_plain(table)
        return _plain(table) if is_plain else _of_entries(path, list(_by_titles(table)))
    rows = dated_rows(path, text)
    if (rows and len(rows[0][1]) >= GFZ_COLUMNS) or "begin observed" in text.lower():
        return _of_entries(path, list(_by_position(path, text, rows)))
    return None


def _of_entries(path: Path, entries: list[Entry]) -> Indices:
    return by_month(path, entries, is_flux=True)._replace(
        days=days_of(path, [entry for entry in entries if not entry.predicted]),
        forecast=days_of(path, [entry for entry in entries if entry.predicted]),
    )


def _is_plain(table: _Titled) -> bool:
    return not any(re.fullmatch(r"f107(obs|adj)|[ak]p\d", units.key_of(t)) for t in table.titles)


def _titled(path: Path, text: str) -> _Titled | None:
    """Find a header that names both a date and an index."""
    lines = text.split("\n")
    for start, line in enumerate(lines[:MOST_TITLE_LINES], start=1):
        separator = max(",;\t|", key=line.count) if re.search("[,;\t|]", line) else ""
        titles = _split(line.lstrip("# "), separator)
        keys = {*map(units.key_of, titles)}
        is_dated = keys & {*PLAIN["time"].split()} or {"mm", "dd"} <= keys
        indices = {"f107obs", "f107adj", "ap1", "kp1"}
        if not line.startswith("#"):  # a comment may speak of time and flux
            indices |= {key for name in ("flux", "Kp", "ap") for key in PLAIN[name].split()}
        if not is_dated or keys.isdisjoint(indices):
            continue
        rows = [(n, _split(own, separator)) for n, own in enumerate(lines[start:], start + 1)]
        rows = [(n, cells) for n, cells in rows if any(cells) and not cells[0].startswith("#")]
        for row in rows:
            if len(row[1]) < len(titles) or any(row[1][len(titles) :]):
                raise unlike(path, row, f"each row has a cell for each of {len(titles)} titles")
        if not rows:
            raise InputError(f"{path} has only a header")
        return _Titled(path, titles, rows)
    return None


def _split(line: str, separator: str) -> list[str]:
    try:
        cells = next(csv.reader([line], delimiter=separator), []) if separator else line.split()
    except csv.Error:
        return [line]
    return [cell.strip(' "\xa0') for cell in cells]


def _times(table: _Titled, is_daily: bool) -> Floats:
    """Read the seconds since 1970. Days in a row show whether the day or the month is first."""
    import pyarrow as pa  # --help does not wait for these

    from ..parsing import times
    from ..parsing.cells import CellError

    texts = table.cells(PLAIN["time"])
    if texts is None:
        parts = [table.cells(keys) or [] for keys in ("yyy yyyy yy year", "mm", "dd")]
        texts = ["-".join(date) for date in zip(*parts, strict=False)]

    def read(order: str | None) -> Floats:
        found = times.read(pa.array(texts, pa.string()), order=order).in_UT()
        if (faults := np.isnan(found.midnight) | ~np.all([found.has_year, found.has_day], 0)).any():
            raise CellError(faults, "it needs a whole date, such as 2026-12-25")
        return found.midnight + calendar.HOUR * np.nan_to_num(found.hours)

    try:
        shown = next(filter(None, map(times.spelled.order_shown, texts)), None)
        if not shown and is_daily and texts[1:] and not re.match(r"\d{4}", texts[0]):
            orders = (times.spelled.DAY_FIRST, times.spelled.MONTH_FIRST)
            fitting = [own for own in orders if np.abs(np.diff(read(own))).min() == calendar.DAY]
            shown = fitting[0] if len(fitting) == 1 else None
        return read(shown)
    except ValueError as error:
        line = table.rows[error.row if isinstance(error, CellError) else 0][0]
        raise InputError(f"{table.path}, line {line}: {error}") from None


def _within(high: float, what: str) -> Callable[[str], float]:
    """The services write −1 for a missing value."""

    def read(cell: str) -> float:
        value = spellings.number(cell)
        if not (0 <= value <= high or value == -1):
            raise ValueError(f"{cell!r} is not {what}, which lies from 0 to {high:g}")
        return np.nan if value == -1 else value

    return read


_flux, _ap = _within(2000, "a flux"), _within(400, "a value of ap")


def _ap_of_Kp(cell: str) -> float:
    """Read 7-, 7o, 7+, 7 or 6.67."""
    thirds = re.fullmatch(r"(\d) ?([-+o])", spellings.plain(cell))
    cell = str(int(thirds[1]) + "-o+".index(thirds[2]) / 3 - 1 / 3) if thirds else cell
    return activity.ap_of(_within(9.001, "a value of Kp")(cell))


def _by_titles(table: _Titled) -> Iterator[Entry]:
    """Read CelesTrak's CSV or GFZ's file, whichever columns a spreadsheet has left of it."""
    time = _times(table, is_daily=True)
    observed, adjusted = (table.values(key, _flux) for key in ("f107obs", "f107adj"))
    to_adjusted = sun.distance(time) ** 2
    if observed is None and adjusted is not None:
        observed = adjusted / to_adjusted
    if observed is None:
        raise InputError(f"{table.path} has no column F10.7_OBS, nor F10.7_ADJ")
    columns = [observed * to_adjusted if adjusted is None else adjusted]
    for step in range(1, 9):
        if (ap := table.values(f"ap{step}", _ap)) is None:
            raise InputError(f"{table.path} has no column AP{step}; it needs AP1 to AP8")
        columns.append(ap)
    kinds = table.cells("f107datatype")
    if kinds is None and table.number("bsrn") is not None:
        raise InputError(f"{table.path} has no column F10.7_DATA_TYPE, which marks the forecasts")
    dates, daily = as_times(time).astype("M8[D]").tolist(), np.transpose(columns).tolist()
    for n, ((line, _), date) in enumerate(zip(table.rows, dates, strict=True)):
        kind, month = kinds[n].upper() if kinds else "OBS", 12 * date.year + date.month - 1
        if kind not in ("OBS", "INT", "PRD", "PRM"):
            raise InputError(f"{table.path}, line {line}: {kind!r} is not OBS, INT, PRD or PRM")
        own = () if kind == "PRM" else daily[n]
        yield Entry(f"line {line}", month, date.day, observed[n], kind.startswith("PR"), own)


def _by_position(path: Path, text: str, rows: list[Row]) -> Iterator[Entry]:
    """The observed flux is the third cell from the end, but for CelesTrak's CSV."""
    end = re.search(r"^END OBSERVED", text, re.MULTILINE | re.IGNORECASE)
    last_observed = text.count("\n", 0, end.start()) if end else np.inf
    for number, cells in rows:
        if len(cells) not in (*CELESTRAK_COLUMNS, GFZ_COLUMNS) or not cells[2].isdecimal():
            layout = "the rows of CelesTrak's and GFZ's files have a date and all their columns"
            raise unlike(path, (number, cells), layout)
        kind = cells[28].upper() if len(cells) > 28 else ""
        is_csv = kind in ("OBS", "INT", "PRD", "PRM")
        predicted = kind.startswith("PR") or number > last_observed
        if not (is_csv or predicted or len(cells) == len(rows[0][1])):
            raise unlike(path, (number, cells), f"the rows above have {len(rows[0][1])} cells")
        written = cells[26 if is_csv else -3]
        first_ap = 15 if len(cells) == GFZ_COLUMNS else 14
        is_monthly = kind == "PRM" or len(cells) == CELESTRAK_COLUMNS[-1]
        adjusted = cells[27 if is_csv else 26] if not is_monthly else ""
        daily = () if is_monthly else (adjusted, *cells[first_ap : first_ap + 8])
        yield Entry(
            f"line {number}", month_index(*cells[:2]), int(cells[2]), written, predicted, daily
        )


def _noaa_flux(path: Path, rows: list[Row]) -> Iterator[Entry]:
    """The observed flux follows the date, and −999 or −1 is none."""
    for number, cells in rows:
        if len(cells) < NOAA_COLUMNS or not re.fullmatch(r"\d\d? -?\d+", " ".join(cells[2:4])):
            raise unlike(
                path, (number, cells), "NOAA's rows have a date, the flux and 12 more cells"
            )
        flux, month = max(float(cells[3]), -1), month_index(*cells[:2])
        time = calendar.midnight(np.array(month // 12), month % 12 + 1, int(cells[2]))
        adjusted = flux * float(sun.distance(time)) ** 2
        yield Entry(f"line {number}", month, int(cells[2]), flux, False, [adjusted, *[-1] * 8])


def _held(table: _Titled, time: Floats, flux: Floats | None, ap: Floats | None) -> activity.Days:
    """Each value holds until the next row, and the last for one more step, or else for a day."""
    order = np.argsort(time, kind="stable")
    steps = np.diff(time[order])
    if (steps == 0).any():
        line = table.rows[order[1:][steps == 0][0]][0]
        raise InputError(f"{table.path}, line {line}: this time appears twice")
    edges = np.append(time[order], time.max() + (steps[-1] if steps.size else calendar.DAY))
    first, end = int(edges[0] // calendar.DAY), int(-(-edges[-1] // calendar.DAY))
    if end - first > MOST_DAYS:
        raise InputError(f"the dates of {table.path} span more than {MOST_DAYS:,} days")
    days, none = calendar.DAY * np.arange(first, end + 1.0), np.full(time.size, np.nan)
    slots = calendar.DAY * np.arange(8 * first, 8 * end + 1.0) / 8
    daily = activity.means_between(edges, (none if flux is None else flux)[order], days)
    by_slot = activity.means_between(edges, (none if ap is None else ap)[order], slots)
    return activity.Days(first, daily * sun.distance(days[:-1]) ** 2, by_slot.reshape(-1, 8))


def _plain(table: _Titled) -> Indices:
    numbers = {name: table.number(keys) for name, keys in PLAIN.items()}
    numbers["Kp"] = numbers["Kp"] if numbers["ap"] is None else None
    if unused := [t for n, t in enumerate(table.titles) if t and n not in numbers.values()]:
        warn(f"{table.path}: the columns {', '.join(map(repr, unused))} are not used")
    flux, ap = table.values(PLAIN["flux"], _flux), table.values(PLAIN["ap"], _ap)
    ap = table.values(PLAIN["Kp"], _ap_of_Kp) if ap is None else ap
    if flux is not None and (faults := flux < activity.LEAST_FLUX).any():
        line = table.rows[faults.argmax()][0]
        raise InputError(f"{table.path}, line {line}: the flux is below that of the quietest Sun")
    forecast = _held(table, _times(table, is_daily=False), flux, ap)
    return Indices({}, set(), is_flux=True, is_smoothed=False, forecast=forecast)


def noaa_Kp(path: Path, records: Sequence[Any]) -> Indices:
    """Read NOAA's Kp forecast: objects, or before 2026 a header and rows. Each lasts 3 hours."""
    titles = ["time_tag", "kp", "observed"]
    if records and all(isinstance(record, list) for record in records):
        records = [dict(zip(map(str, records[0]), row, strict=False)) for row in records[1:]]
    if not records or not all(isinstance(r, Mapping) and {*titles} <= r.keys() for r in records):
        raise InputError(
            f"{path} is not NOAA's noaa-planetary-k-index-forecast.json, and we read no other of "
            f"its lists of Kp or flux; {PLAIN_ADVICE}"
        )
    cells = (["" if r[key] is None else str(r[key]) for key in titles] for r in records)
    table = _Titled(path, titles, list(enumerate(cells, start=1)))
    time, ap = _times(table, is_daily=False), table.values("kp", _ap_of_Kp)
    is_observed = np.array(table.cells("observed")) == "observed"
    days, forecast = (
        _held(table, time, None, np.where(own, np.asarray(ap), np.nan))
        for own in (is_observed, ~is_observed)
    )
    return Indices({}, set(), is_flux=True, is_smoothed=False, days=days, forecast=forecast)
