"""Smoothed sunspot numbers from SILSO's CSV and text files and NOAA's JSON, as downloaded."""

import csv
import json
import logging
import os
import re
from collections.abc import Iterable, Iterator
from numbers import Real
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr

from ..axes import AXES
from ..errors import InputError
from . import spellings
from .text import read_text

log = logging.getLogger(__name__)

VERSION_1_FACTOR = 0.7
MAX_FILE_BYTES = 2**24  # NOAA's whole record is 0.5 MB
LARGEST_SMOOTHED_STEP = 25  # from month to month; since 1749 it has not passed 18
SILSO_COLUMNS = 6  # year, month, decimal year, value, deviation, observations

Files = str | os.PathLike[str] | Iterable[str | os.PathLike[str]]
Entry = tuple[str, int, Any]  # where it stands, months since the year 0, and the value as written


def sunspots(
    files: Files, start: Any = None, end: Any = None, *, factor: float = VERSION_1_FACTOR
) -> xr.Dataset:
    """`month` and `R12` along a `time` axis of each month's 15th, to pass to any variable.

    files: SILSO's SN_ms_tot_V2.0.csv or .txt, or NOAA's observed or predicted JSON. Of several,
        observed values come before predicted ones, and then the first file before the later ones.
    start, end: a year, "2020-03" or a date, both included; by default all that the files hold
    factor: from the files' version 2 numbers to the version 1 numbers that the models take
    """
    series = SunspotSeries(files, factor)
    first = min(series.values) if start is None else _month_index(start, 1)
    last = max(series.values) if end is None else _month_index(end, 12)
    if first > last:
        series.R12(*_year_and_month(last if start is None else first))
        raise InputError(f"start, {_label(first)}, is after end, {_label(last)}")
    indices = np.arange(first, last + 1)
    R12 = [series.R12(*_year_and_month(index)) for index in indices.tolist()]
    time = (indices - 12 * 1970).astype("datetime64[M]") + np.timedelta64(14, "D")
    note = {"comment": series.conversion, "version_2_factor": factor}
    return xr.Dataset(
        {
            "month": ("time", indices % 12 + 1, dict(AXES["month"].attrs)),
            "R12": ("time", R12, {**AXES["R12"].attrs, **note}),
        },
        {"time": time.astype("datetime64[s]")},
        {"source": series.names, **note},
    )


class SunspotSeries:
    def __init__(self, files: Files, factor: float = VERSION_1_FACTOR) -> None:
        if isinstance(factor, bool) or not isinstance(factor, Real) or not 0 < factor <= 2:
            raise InputError(f"the sunspot factor must be above 0 and at most 2, not {factor!r}")
        given = [files] if isinstance(files, str | os.PathLike) else list(files)
        paths = [Path(file).expanduser() for file in given]
        if not paths:
            raise InputError("name at least one sunspot file")
        self.names: str = " and ".join(path.name for path in paths)
        self.values: dict[int, float] = {}
        for _, values in sorted(map(_read, paths), key=lambda read: read[0]):
            self.values = {index: factor * value for index, value in values.items()} | self.values
        self.conversion: str = (
            f"R12 is version 1, taken as {factor:g} times the version 2 number in {self.names}"
        )
        log.info(self.conversion)

    def R12(self, year: float, month: float) -> float:
        index = 12 * year + month - 1
        if year % 1 or index not in self.values:
            raise InputError(
                f"no smoothed sunspot number for {year:g}-{month:02g} in {self.names}: the first "
                f"month with one is {_label(min(self.values))}, and the last is "
                f"{_label(max(self.values))}"
            )
        return self.values[int(index)]


def _year_and_month(index: int) -> tuple[int, int]:
    return index // 12, index % 12 + 1


def _label(index: int) -> str:
    return "{}-{:02d}".format(*_year_and_month(index))


def _month_index(when: Any, month_of_bare_year: int) -> int:
    parts = re.match(r"(\d{4})(?:$|[-/.](0?[1-9]|1[0-2])(?!\d))", str(when).strip())
    if not parts:
        raise InputError(f'{when!r} is not a year, a month such as "2020-03", or a date')
    return 12 * int(parts[1]) + int(parts[2] or month_of_bare_year) - 1


def _read(path: Path) -> tuple[bool, dict[int, float]]:
    """Whether the file predicts, and its version 2 values by month."""
    text = read_text(path, "sunspot file", MAX_FILE_BYTES)
    is_json = bool(re.match(r"\s*(?:\{|\[\s*[\[{\]])", text))
    predicted = is_json and '"predicted_ssn"' in text.lower()
    values: dict[int, float] = {}
    for place, index, written in _noaa(path, text, predicted) if is_json else _silso(path, text):
        try:
            missing = written is None or spellings.is_missing(str(written))
            value = -1 if missing else spellings.number(str(written))
            if not (0 <= value <= 1000 or value == -1):
                raise ValueError(f"{value:g} is not a sunspot number")
            if values.setdefault(index, value) != value:
                raise ValueError(f"{_label(index)} appears twice, with different values")
        except ValueError as error:
            raise InputError(f"{path}, {place}: {error}") from None
    values = {index: value for index, value in sorted(values.items()) if value >= 0}
    if not values:
        raise InputError(f"{path} holds no smoothed sunspot numbers in SILSO's or NOAA's format")
    jumps = np.abs(np.diff(list(values.values()))) > LARGEST_SMOOTHED_STEP
    if "sn_m_tot" in path.name.lower() or (jumps.size >= 24 and jumps.mean() > 0.1):
        raise InputError(f"{path} holds monthly means; R12 needs the smoothed ones, SN_ms_tot_V2.0")
    return predicted, values


def _noaa(path: Path, text: str, predicted: bool) -> Iterator[Entry]:
    try:
        records = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(f"{path} is not valid JSON, and may be cut off: {error}") from None
    key = "predicted_ssn" if predicted else "smoothed_ssn"
    for number, record in enumerate(records if isinstance(records, list) else [records], start=1):
        fields = {k.lower(): v for k, v in record.items()} if isinstance(record, dict) else {}
        when = str(fields.get("time-tag", fields.get("time_tag", "")))
        if key not in fields or not re.match(r"\s*\d{4}[-/.](0?[1-9]|1[0-2])(?!\d)", when):
            raise InputError(f"{path}, record {number}: NOAA's files have a time-tag and a {key}")
        yield f"record {number}", _month_index(when, 1), fields[key]


def _silso(path: Path, text: str) -> Iterator[Entry]:
    width = 0
    for number, line in enumerate(text.split("\n"), start=1):
        cells = _silso_cells(line)
        if not cells or line.lstrip().startswith("#"):
            continue
        dated = len(cells) >= 4 and re.fullmatch(r"\d{4} (0?[1-9]|1[0-2])", " ".join(cells[:2]))
        if not dated and not width and not re.fullmatch(r"[-\d.,;\s]+", line):
            continue  # a title or a header
        width = width or min(len(cells), SILSO_COLUMNS)
        # The decimal year tells the monthly files from the daily and the yearly ones.
        if not dated or len(cells) < width or not re.sub(r"\D", "", cells[2]).startswith(cells[0]):
            raise InputError(
                f"{path}, line {number}: SILSO's SN_ms_tot_V2.0 has year, month, decimal year, "
                f"smoothed number, deviation and count, not {line.strip()[:60]!r}"
            )
        yield f"line {number}", 12 * int(cells[0]) + int(cells[1]) - 1, cells[3]


def _silso_cells(line: str) -> list[str]:
    """The separator is the one that follows the year."""
    after_year = re.match(r'\s*"?\d{4}(?:\.0)?"? *([;,\t|])', line)
    cells = next(csv.reader([line], delimiter=after_year[1])) if after_year else line.split()
    cells = [re.sub(r"^(\d+)[.,]0$", r"\1", cell.strip(' "\xa0')) for cell in cells]
    return cells if re.search(r'[^\s;,|"]', line) else []
