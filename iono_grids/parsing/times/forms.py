"""Times whose form is stated: a count from an origin, or a strptime pattern."""

import re
from typing import Any

import numpy as np
import pandas as pd

from ...axes import AXES, as_numbers
from ...models.arrays import Floats
from ...models.calendar import DAY, HOUR, midnight
from .. import cells, spellings

SECONDS_IN = {
    unit: seconds
    for seconds, units in {
        1e-9: "ns nanosecond nanoseconds",
        1e-6: "us microsecond microseconds",
        1e-3: "ms msec millisecond milliseconds",
        1: "s sec secs second seconds",
        60: "m min mins minute minutes",
        HOUR: "h hr hrs hour hours",
        DAY: "d day days",
        7 * DAY: "w week weeks",
    }.items()
    for unit in units.split()
}
# Seconds in the unit, the count at the start of 1970, and the zone where the form implies one.
COUNTS = {
    "unix": (1.0, 0.0, "z"),
    "jd": (DAY, 2440587.5, "z"),
    "mjd": (DAY, 40587.0, "z"),
    "mjd2000": (DAY, -10957.0, "z"),
    "excel": (DAY, 25569.0, ""),
    "matlab": (DAY, 719529.0, ""),
    "gps": (1.0, -315964800.0, "gpst"),
    "cdf": (1e-3, 62167219200000.0, "z"),
}
NAMED = (*COUNTS, "year")
SINCE = re.compile(rf"(?i)({'|'.join(SECONDS_IN)})[ _]+since[ _]+(\d{{4}}(?:[-\d:.+TZ ]|UTC)*)")


def is_form(text: str) -> bool:
    return "%" in text or text.lower() in NAMED or bool(SINCE.fullmatch(text))


def counted(column: Any, form: str) -> tuple[Floats, str]:
    """Convert counts to seconds since 1970, and name the zone that these are in."""
    counts = cells.numbers(column)
    if since := SINCE.fullmatch(form):
        origin = pd.to_datetime(since[2].strip(), utc=True).timestamp()
        seconds, zone = origin + counts * SECONDS_IN[since[1].lower()], "z"
    elif form.lower() == "year":
        start, end = (midnight(np.floor(counts.clip(1, 9999)) + n, 1, 1) for n in (0, 1))
        seconds, zone = np.round(start + counts % 1 * (end - start)), ""
    else:
        unit, at_1970, zone = COUNTS[form.lower()]
        # A spreadsheet's days are good to a second, and a Julian date's to a millisecond.
        seconds = np.round((counts - at_1970) * unit, 6 if unit < DAY else 3 if zone else 0)
    cells.refuse(AXES["time"].faults(seconds), f"as {form}, it is not a time from 1700 to 2250")
    return seconds, zone


def by_pattern(column: Any, pattern: str) -> Floats:
    """Convert text to seconds since 1970. A pattern without a year counts from 1900."""
    text = pd.Series(cells.parsed(column, str.strip, None, object))
    if re.fullmatch(r"(?:%[YymdjHMS])+", pattern):  # a spreadsheet drops the zeros of 0015
        text = text.str.zfill(len(pattern) + 2 * pattern.count("Y") + pattern.count("j"))
    try:
        times = pd.to_datetime(text, format=pattern, errors="coerce", utc=True)
    except (ValueError, re.error) as error:
        raise cells.CellError(0, f"{pattern!r} is not a valid pattern: {error}") from None
    if (faults := (times.isna() & text.notna()).to_numpy()).any():
        raise cells.CellError(faults, f"{text[faults.argmax()]!r} does not fit {pattern}")
    return as_numbers(times.dt.tz_convert(None).to_numpy())


def candidates(cell: str) -> list[str]:
    """List the forms that a cell may have, for an error to suggest those that fit."""
    if re.fullmatch(rf"-?{spellings.DECIMAL}(?:[eE][-+]?\d+)?", cell):
        packed = ["%Y%m%d%H", "%Y%j", "%y%m%d", "%H%M", "%H%M%S"] if cell.isdecimal() else []
        finer = [f"{unit} since 1970-01-01" for unit in ("ms", "us", "ns")]
        return [*packed, *(name for name in NAMED if name != "mjd2000"), *finer, "%Y.%m"]
    found = []
    for order in ("dmyHMSf", "mdyHMSf", "ymdHMSf", "dmYHMSf", "mdYHMSf", "YjHMSf", "HMSf"):
        letters = iter(order)

        def field(match: re.Match[str], letters: Any = letters) -> str:
            word = match[0]
            if word.upper() in ("AM", "PM", "T", "Z"):
                return "%p" if len(word) == 2 else "%z" if word in "Zz" else word
            letter = "z" if word[0] in "+-" else next(letters, "?")
            return f"%{'b' if word.isalpha() and letter == 'm' else letter}"

        pattern = re.sub(r"(?<=:\d\d)[-+]\d\d:?\d\d$|\d+|[A-Za-z]+", field, cell)
        found.append(pattern.replace("%H", "%I") if "%p" in pattern else pattern)
    return list(dict.fromkeys(found))
