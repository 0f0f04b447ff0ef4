"""The rows of a file of solar indices, and what they add up to by month and by day."""

import csv
import datetime
import itertools
import logging
import re
from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ..errors import InputError
from ..models import activity, calendar
from ..models.arrays import Floats
from ..parsing import spellings

log = logging.getLogger(__name__)

LEAST_DAYS = 20  # for a month's mean
MOST_DAYS = 200_000


class Indices(NamedTuple):
    """A file's values by months since the year 0."""

    values: dict[int, float]
    predicted: set[int]
    is_flux: bool  # observed 10.7 cm flux, or else the version 2 sunspot number
    is_smoothed: bool
    days: activity.Days | None = None  # the observed daily flux and ap
    forecast: activity.Days | None = None


class Entry(NamedTuple):
    place: str
    month: int
    day: int | None
    written: Any
    predicted: bool = False
    daily: Sequence[Any] = ()  # the adjusted flux and the eight values of ap


def month_label(index: int) -> str:
    return f"{index // 12}-{index % 12 + 1:02d}"


def _is_a_day(month: int, day: int) -> bool:
    try:
        return bool(datetime.date(month // 12, month % 12 + 1, day))
    except (ValueError, OverflowError):
        return False


def by_month(path: Path, entries: Iterable[Entry], is_flux: bool) -> Indices:
    months: dict[int, dict[int | None, float]] = {}
    predicted = set()
    for place, month, day, written, is_predicted, _ in entries:
        try:
            if day is not None and not _is_a_day(month, day):
                raise ValueError(f"{month_label(month)} has no day {str(day)[:20]}")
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


def days_of(path: Path, entries: list[Entry]) -> activity.Days | None:
    """The files write −1 or nothing for a missing value."""

    @cache
    def value(cell: Any) -> float:
        return -1 if spellings.is_missing(str(cell)) else spellings.number(str(cell))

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


Row = tuple[int, list[str]]  # a line's number and its cells, which start with year and month


def month_index(year: str, month: str) -> int:
    return 12 * int(year) + int(month) - 1


def dated_rows(path: Path, text: str) -> list[Row]:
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
            raise unlike(path, (number, cells), "each row starts with a year and a month")
    return rows


def _cells(line: str) -> list[str]:
    """The separator is the one that follows the year."""
    after_year = re.match(r'\s*"?\d{4}(?:\.0)?"? *([;,\t|])', line)
    cells = next(csv.reader([line], delimiter=after_year[1])) if after_year else line.split()
    cells = [cell.strip(' "\xa0') for cell in cells]
    cells[:3] = [re.sub(r"^(\d+)[.,]0$", r"\1", cell) for cell in cells[:3]]
    return cells if re.search(r'[^\s;,|"]', line) else []


def unlike(path: Path, row: Row, layout: str) -> InputError:
    return InputError(f"{path}, line {row[0]}: {layout}, not {' '.join(row[1])[:60]!r}")
