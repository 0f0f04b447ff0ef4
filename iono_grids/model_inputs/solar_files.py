"""Files of solar indices from SILSO, NOAA, CelesTrak and GFZ, told apart by their content."""

import json
import logging
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError
from ..parsing.text import read_text
from . import daily_files
from .solar_rows import Entry, Indices, Row, by_month, dated_rows, month_index, unlike

log = logging.getLogger(__name__)

MAX_FILE_BYTES = 2**24  # GFZ's whole record is 5.5 MB
# The mean second difference over √(mean + 10). Over any year since 1749 it is below 0.4 for the
# smoothed numbers, and above 0.77 for the monthly ones in 99 years of 100.
ROUGHEST_SMOOTHED = 0.6
SMOOTHING_MONTHS = 13


def read(path: Path) -> Indices:
    return parse(read_text(path, "sunspot file", MAX_FILE_BYTES), path)


def parse(text: str, path: Path) -> Indices:
    if re.match(r"\s*(?:\{|\[\s*[\[{\]])", text):
        records = _json(path, text)
        if re.search(r'(?i)"(?:kp|kp_index|flux)"', text):
            return daily_files.noaa_Kp(path, records)
        entries = _noaa(path, records, predicted='"predicted_ssn"' in text.lower())
        return by_month(path, entries, is_flux=False)._replace(is_smoothed=True)
    if found := daily_files.parse(text, path):
        return found
    silso = list(_silso(path, dated_rows(path, text)))
    indices = by_month(path, silso, is_flux=False)
    return indices._replace(is_smoothed=_is_smoothed(path, silso, indices.values))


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


def _json(path: Path, text: str) -> list[Any]:
    try:
        records = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(f"{path} is not valid JSON, and may be cut off: {error}") from None
    return records if isinstance(records, list) else [records]


def _noaa(path: Path, records: list[Any], predicted: bool) -> Iterator[Entry]:
    key = "predicted_ssn" if predicted else "smoothed_ssn"
    for number, record in enumerate(records, start=1):
        fields = {k.lower(): v for k, v in record.items()} if isinstance(record, dict) else {}
        tag = str(fields.get("time-tag", fields.get("time_tag", "")))
        when = re.match(r"\s*(\d{4})[-/.](0?[1-9]|1[0-2])(?!\d)", tag)
        if key not in fields or not when:
            raise InputError(f"{path}, record {number}: NOAA's files have a time-tag and a {key}")
        yield Entry(f"record {number}", month_index(when[1], when[2]), None, fields[key], predicted)


def _silso(path: Path, rows: list[Row]) -> Iterator[Entry]:
    """The decimal year is the third cell of a monthly file, and the fourth of a daily one."""
    first = rows[0][1] if rows else []
    is_daily, is_forecast = len(first) > 4 and len(first[2]) <= 2, first[3:4] in ([":"], ["*"])
    width = min(len(first), 6 + is_daily)
    for number, cells in rows:
        dated = re.sub(r"\D", "", cells[2 + is_daily]).startswith(cells[0])
        if len(cells) < width or not dated or (is_daily and not cells[2].isdecimal()):
            layout = "SILSO's files have year, month, maybe a day, decimal year, number and more"
            raise unlike(path, (number, cells), layout)
        day, written = int(cells[2]) if is_daily else None, cells[3 + (is_daily or is_forecast)]
        yield Entry(f"line {number}", month_index(*cells[:2]), day, written, is_forecast)
