"""Files of solar indices from SILSO, NOAA, CelesTrak and GFZ, told apart by their content."""

import csv
import itertools
import json
import logging
import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ..errors import InputError
from ..models import activity, calendar
from ..models.arrays import Floats
from ..parsing import spellings
from ..parsing.text import read_text

log = logging.getLogger(__name__)

MAX_FILE_BYTES = 2**24  # GFZ's whole record is 5.5 MB
LEAST_DAYS = 20  # for a month's mean
# The mean second difference over √(mean + 10). Over any year since 1749 it is below 0.4 for the
# smoothed numbers, and above 0.77 for the monthly ones in 99 years of 100.
ROUGHEST_SMOOTHED = 0.6
SMOOTHING_MONTHS = 13
MOST_DAYS = 200_000
GFZ_COLUMNS = 28
CELESTRAK_COLUMNS = (33, 32, 12)  # an observed day, a predicted day and a predicted month


class Indices(NamedTuple):
    """A file's values by months since the year 0."""

    values: dict[int, float]
    predicted: set[int]
    is_flux: bool  # observed 10.7 cm flux, or else the version 2 sunspot number
    is_smoothed: bool
    days: activity.Days | None = None  # the observed daily flux and ap


class Entry(NamedTuple):
    place: str
    month: int
    day: int | None
    written: Any
    predicted: bool = False
    daily: Sequence[str] = ()  # the adjusted flux and the eight values of ap


def month_label(index: int) -> str:
    return f"{index // 12}-{index % 12 + 1:02d}"


def read(path: Path) -> Indices:
    return parse(read_text(path, "sunspot file", MAX_FILE_BYTES), path)


def parse(text: str, path: Path) -> Indices:
    if re.match(r"\s*(?:\{|\[\s*[\[{\]])", text):
        return _monthly(path, _noaa(path, text), is_flux=False)._replace(is_smoothed=True)
    rows = _rows(path, text)
    first = rows[0][1] if rows else []
    if len(first) >= GFZ_COLUMNS or "begin observed" in text.lower():
        entries = list(_daily_flux(path, text, rows))
        return _monthly(path, entries, is_flux=True)._replace(days=_days(path, entries))
    entries = list(_silso(path, rows))
    indices = _monthly(path, entries, is_flux=False)
    return indices._replace(is_smoothed=_is_smoothed(path, entries, indices.values))


def _monthly(path: Path, entries: Iterable[Entry], is_flux: bool) -> Indices:
    months: dict[int, dict[int | None, float]] = {}
    predicted = set()
    for place, month, day, written, is_predicted, _ in entries:
        try:
            missing = written is None or spellings.is_missing(str(written))
            value = -1 if missing else spellings.number(str(written))
            if not (0 <= value <= (2000 if is_flux else 1000) or value == -1):
                raise ValueError(f"{value:g} is not a {'flux' if is_flux else 'sunspot number'}")
            if months.setdefault(month, {}).setdefault(day, value) != value:
                raise ValueError(f"{month_label(month)} appears twice, with different values")
        except ValueError as error:
            raise InputError(f"{path}, {place}: {error}") from None
        if is_predicted:
            predicted.add(month)
    observed = {month: days for month, days in months.items() if month not in predicted}
    values, flares = {}, _flares(observed) if is_flux else set()
    for month, days in sorted(months.items()):
        known = [
            value
            for day, value in days.items()
            if (value > 0 if is_flux else value >= 0) and (month, day) not in flares
        ]
        if known and (None in days or month in predicted or len(known) >= LEAST_DAYS):
            values[month] = sum(known) / len(known)
    if not months:
        raise InputError(
            f"{path} holds no smoothed sunspot numbers, nor any other solar index in the format "
            "of SILSO, NOAA, CelesTrak or GFZ"
        )
    return Indices(values, predicted, is_flux, is_smoothed=False)


def _by_day(dates: Sequence[tuple[int, int | None]], values: Floats) -> tuple[Any, Floats]:
    """Give each date's number since 1970, and the values on consecutive days from the first."""
    month, day = np.array(dates, float).T
    numbers = (calendar.midnight(month // 12, month % 12 + 1, day) // calendar.DAY).astype(int)
    if np.ptp(numbers) > MOST_DAYS:
        raise InputError(f"the dates of a file of solar indices span more than {MOST_DAYS:,} days")
    spread = np.full((np.ptp(numbers) + 1, *values.shape[1:]), np.nan)
    spread[numbers - numbers.min()] = values
    return numbers, spread


def _flares(months: dict[int, dict[int | None, float]]) -> set[tuple[int, int | None]]:
    flux = {(month, day): v for month, own in months.items() for day, v in own.items() if v > 0}
    if not flux:
        return set()
    numbers, daily = _by_day(list(flux), np.array(list(flux.values())))
    found = set(itertools.compress(flux, activity.flare_days(daily)[numbers - numbers.min()]))
    if found:
        log.info(f"leaving out {len(found)} days whose flux was measured during a flare")
    return found


def _days(path: Path, entries: list[Entry]) -> activity.Days | None:
    """Both kinds of file write −1 or nothing for a missing value."""

    @cache
    def value(cell: str) -> float:
        return -1 if spellings.is_missing(cell) else spellings.number(cell)

    observed, rows = [entry for entry in entries if entry.daily], []
    for entry in observed:
        try:
            rows.append(list(map(value, entry.daily)))
            if rows[-1][0] > 2000 or max(rows[-1][1:]) > 400:
                raise ValueError("its adjusted flux or its ap is too large")
        except ValueError as error:
            raise InputError(f"{path}, {entry.place}: {error}") from None
    if not rows:
        return None
    numbers, daily = _by_day([(entry.month, entry.day) for entry in observed], np.array(rows))
    flux, ap = daily[:, 0], daily[:, 1:]
    return activity.Days(
        int(numbers.min()), np.where(flux > 0, flux, np.nan), np.where(ap >= 0, ap, np.nan)
    )


def _is_smoothed(path: Path, entries: list[Entry], values: dict[int, float]) -> bool:
    """SILSO's monthly and smoothed files have the same columns, so the values must tell."""
    if entries[0].day is not None or entries[0].predicted:
        return entries[0].predicted
    if len(values) < len({entry.month for entry in entries}):
        lacking = {entry.month for entry in entries} - values.keys()
        if not values or min(lacking) < min(values) or max(lacking) > max(values):
            return True  # only the smoothed file has months without a value at its ends
    series = np.array(list(values.values()))
    bends = np.abs(np.diff(series, 2))
    if bends.size and bends.mean() > ROUGHEST_SMOOTHED * np.sqrt(series.mean() + 10):
        return False
    if series.size < SMOOTHING_MONTHS:
        if "sn_m_tot" in path.name.lower():
            return False
        log.warning(f"{path} is too short to show that it is smoothed; taking it as such")
    return True


def _noaa(path: Path, text: str) -> Iterator[Entry]:
    try:
        records = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(f"{path} is not valid JSON, and may be cut off: {error}") from None
    predicted = '"predicted_ssn"' in text.lower()
    key = "predicted_ssn" if predicted else "smoothed_ssn"
    for number, record in enumerate(records if isinstance(records, list) else [records], start=1):
        fields = {k.lower(): v for k, v in record.items()} if isinstance(record, dict) else {}
        tag = str(fields.get("time-tag", fields.get("time_tag", "")))
        when = re.match(r"\s*(\d{4})[-/.](0?[1-9]|1[0-2])(?!\d)", tag)
        if key not in fields or not when:
            raise InputError(f"{path}, record {number}: NOAA's files have a time-tag and a {key}")
        yield Entry(f"record {number}", _month(when[1], when[2]), None, fields[key], predicted)


Row = tuple[int, list[str]]  # a line's number and its cells, which start with year and month


def _month(year: str, month: str) -> int:
    return 12 * int(year) + int(month) - 1


def _rows(path: Path, text: str) -> list[Row]:
    rows: list[Row] = []
    for number, line in enumerate(text.split("\n"), start=1):
        cells = _cells(
            re.sub(r'^\s*"?(\d{4})[-/](\d\d?)[-/](\d\d?)"? *([;,\t|])', r"\1\4\2\4\3\4", line)
        )
        if not cells or re.match(r"\s*(?:#|(?:BEGIN|END|NUM)[ _])", line, re.IGNORECASE):
            continue
        if len(cells) >= 4 and re.fullmatch(r"\d{4} (0?[1-9]|1[0-2])", " ".join(cells[:2])):
            rows.append((number, cells))
        elif rows or re.fullmatch(r"[-\d.,;\s]+", line):  # else a title or a header
            raise _unlike(path, (number, cells), "each row starts with a year and a month")
    return rows


def _cells(line: str) -> list[str]:
    """The separator is the one that follows the year."""
    after_year = re.match(r'\s*"?\d{4}(?:\.0)?"? *([;,\t|])', line)
    cells = next(csv.reader([line], delimiter=after_year[1])) if after_year else line.split()
    cells = [cell.strip(' "\xa0') for cell in cells]
    cells[:3] = [re.sub(r"^(\d+)[.,]0$", r"\1", cell) for cell in cells[:3]]
    return cells if re.search(r'[^\s;,|"]', line) else []


def _unlike(path: Path, row: Row, layout: str) -> InputError:
    return InputError(f"{path}, line {row[0]}: {layout}, not {' '.join(row[1])[:60]!r}")


def _silso(path: Path, rows: list[Row]) -> Iterator[Entry]:
    """The decimal year is the third cell of a monthly file, and the fourth of a daily one."""
    first = rows[0][1] if rows else []
    is_daily, is_forecast = len(first) > 4 and len(first[2]) <= 2, first[3:4] in ([":"], ["*"])
    width = min(len(first), 6 + is_daily)
    for number, cells in rows:
        dated = re.sub(r"\D", "", cells[2 + is_daily]).startswith(cells[0])
        if len(cells) < width or not dated or (is_daily and not cells[2].isdecimal()):
            layout = "SILSO's files have year, month, maybe a day, decimal year, number and more"
            raise _unlike(path, (number, cells), layout)
        day, written = int(cells[2]) if is_daily else None, cells[3 + (is_daily or is_forecast)]
        yield Entry(f"line {number}", _month(*cells[:2]), day, written, is_forecast)


def _daily_flux(path: Path, text: str, rows: list[Row]) -> Iterator[Entry]:
    """The observed flux is the third cell from the end, but for CelesTrak's CSV."""
    end = re.search(r"^END OBSERVED", text, re.MULTILINE | re.IGNORECASE)
    last_observed = text.count("\n", 0, end.start()) if end else np.inf
    for number, cells in rows:
        if len(cells) not in (*CELESTRAK_COLUMNS, GFZ_COLUMNS) or not cells[2].isdecimal():
            layout = "the rows of CelesTrak's and GFZ's files have a date and all their columns"
            raise _unlike(path, (number, cells), layout)
        kind = cells[28].upper() if len(cells) > 28 else ""
        is_csv = kind in ("OBS", "INT", "PRD", "PRM")
        predicted = kind.startswith("PR") or number > last_observed
        if not (is_csv or predicted or len(cells) == len(rows[0][1])):
            raise _unlike(path, (number, cells), f"the rows above have {len(rows[0][1])} cells")
        written = cells[26 if is_csv else -3]
        first_ap = 15 if len(cells) == GFZ_COLUMNS else 14
        daily = () if predicted else (cells[27 if is_csv else 26], *cells[first_ap : first_ap + 8])
        yield Entry(f"line {number}", _month(*cells[:2]), int(cells[2]), written, predicted, daily)
