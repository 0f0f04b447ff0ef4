"""Time zones and time scales, as offsets from UT in hours."""

import re
import zoneinfo
from functools import cache
from typing import Any

import numpy as np
import pandas as pd

from ...axes import as_numbers, as_times
from ...models.arrays import Floats
from ...models.calendar import HOUR
from ..cells import CellError
from ..spellings import number, plain

UNIVERSAL = frozenset({"z", "ut", "utc", "utcg", "gmt", "zulu", "uth"})
# UTC gained a second at the start of each of these months (IERS Bulletin C).
LEAP_SECONDS = np.array(
    "1981-07 1982-07 1983-07 1985-07 1988-01 1990-01 1991-01 1992-07 1993-07 1994-07 1996-01 "  # noqa: SIM905
    "1997-07 1999-01 2006-01 2009-01 2012-07 2015-07 2017-01".split(),
    "M8[s]",
).astype(float)
AHEAD_OF_GPS = {"gpst": 0.0, "tai": 19.0}  # seconds
_OFFSET = re.compile(r"(?:utc?|gmt)? ?([-+]?) ?(\d\d?(?:[.,]\d+)?)(?::?([0-5]\d))?(?: \(?\w+\)?)?")


class UnknownZoneError(CellError):
    """An abbreviation such as CST or IST, which means different offsets in different countries."""


@cache
def _names() -> dict[str, str]:
    return {name.lower(): name for name in zoneinfo.available_timezones() if "/" in name}


def known(text: str) -> float | str | None:
    """Give a zone's fixed offset, or the name of a zone or scale whose offset changes."""
    zone = plain(text).strip("()[]")
    if parts := _OFFSET.fullmatch(zone.partition("[")[0]):
        hours = number(parts[2]) + int(parts[3] or 0) / 60
        return None if hours > 14 else -hours if parts[1] == "-" else hours
    if zone in UNIVERSAL:
        return 0.0
    return zone if zone in AHEAD_OF_GPS else _names().get(zone) if "/" in zone else None


def _offsets(zone: float | str, local: Floats) -> Floats:
    """Give NaN for a time that the zone's clocks skip or show twice."""
    if not isinstance(zone, str):
        return np.full(local.shape, zone)
    if zone in AHEAD_OF_GPS:
        leaps = np.searchsorted(LEAP_SECONDS + np.arange(LEAP_SECONDS.size) + 1, local, "right")
        return np.asarray((leaps + AHEAD_OF_GPS[zone]) / HOUR)
    zoned = pd.DatetimeIndex(as_times(local)).tz_localize(zone, ambiguous="NaT", nonexistent="NaT")
    return (local - as_numbers(zoned.tz_convert(None).to_numpy())) / HOUR


def _explains(stated: str | None, unknown: set[str], time: float) -> bool:
    """Check that the stated zone fits: one fixed offset cannot stand for both CET and CEST."""
    zone = known(stated) if stated else None
    if zone is None or any(re.search(r"\d", word) for word in unknown):
        return False
    if len(unknown) == 1 or not isinstance(zone, str) or np.isnan(time):
        return len(unknown) == 1
    year = pd.date_range(as_times(time)[()], periods=4, freq="91D", tz="UTC").tz_convert(zone)
    return unknown <= {moment.tzname().lower() for moment in year}


def offsets(zones: Any, local: Floats, hours: Floats, stated: str | None) -> Floats:
    """Give each row's offset. `zones` has the text of each row's zone, which may be empty.

    `local` is the time that the clock shows, or NaN without a full date. `stated` is the user's
    zone, which serves where a row has none, or has one that we cannot resolve.
    """
    codes, distinct = pd.factorize(np.ravel(zones))
    unknown = {plain(zone).strip("()[]") for zone in distinct if zone and known(zone) is None}
    found = np.zeros(local.shape)
    for code, text in enumerate(distinct):
        rows = np.flatnonzero((codes == code) & ~np.isnan(hours))
        zone = known(text) if text else None
        if not rows.size:
            continue
        if text and zone is None and not _explains(stated, unknown, local[rows[0]]):
            raise UnknownZoneError(rows[0], f"the time zone {text.upper()!r} has no certain offset")
        zone = known(stated or "z") if zone is None else zone
        assert zone is not None
        if isinstance(zone, str) and np.isnan(local[rows]).any():
            raise CellError(rows[np.isnan(local[rows])][0], f"a time in {zone} needs a full date")
        found[rows] = _offsets(zone, local[rows])
        if np.isnan(found).any():
            problem = f"the clocks of {zone} skip this time or show it twice; add its offset"
            raise CellError(np.isnan(found), problem)
    return found
