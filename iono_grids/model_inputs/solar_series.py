"""R12 by month and along time, from the bundled flux series or from a user's files."""

import logging
import os
from collections.abc import Iterable
from functools import lru_cache
from numbers import Real
from pathlib import Path
from typing import Any

import numpy as np
import platformdirs

from .. import bundled
from ..errors import InputError, MissingFileError, OutsideError
from ..models import activity, calendar, sun
from ..models.arrays import Floats
from ..models.calendar import MONTHS_TO_1970
from . import solar_files
from .digests import stamp
from .solar_files import SMOOTHING_MONTHS
from .solar_rows import Indices, month_label

log = logging.getLogger(__name__)

VERSION_1_FACTOR = 0.7
BUNDLED_NAME = "the bundled 10.7 cm flux series (Penticton, from CelesTrak's SW-All)"
BUNDLED_DAYS = "the bundled copy of CelesTrak's SW-All"
LATEST, DOWNLOADS = "latest", ("SW-All.csv", "SW-All.txt")

Files = str | os.PathLike[str] | Iterable[str | os.PathLike[str]]


def _smoothed(indices: Indices) -> Indices:
    """The 13-month running mean, with half weight at both ends."""
    if indices.is_smoothed:
        return indices
    half, values, predicted = SMOOTHING_MONTHS // 2, {}, set()
    for month in indices.values:
        around = range(month - half, month + half + 1)
        if all(other in indices.values for other in around):
            window = [indices.values[other] for other in around]
            values[month] = (sum(window) - (window[0] + window[-1]) / 2) / (2 * half)
            if not indices.predicted.isdisjoint(around):
                predicted.add(month)
    return indices._replace(values=values, predicted=predicted)


def _describe(name: str, indices: Indices, factor: float) -> str:
    smoothing = "" if indices.is_smoothed else ", smoothed over 13 months"
    if indices.is_flux:
        return f"from the observed flux in {name}{smoothing}"
    return f"as {factor:g} times the version 2 number in {name}{smoothing}"


class SolarSeries:
    """Observed values come before predicted ones, and then the first file before later ones."""

    def __init__(
        self, files: Files | None = None, factor: float = VERSION_1_FACTOR, needs_days: bool = False
    ) -> None:
        """With `needs_days`, a file of a few days is taken too, on top of the bundled series."""
        if isinstance(factor, bool) or not isinstance(factor, Real) or not 0 < factor <= 2:
            raise InputError(f"the sunspot factor must be above 0 and at most 2, not {factor!r}")
        sources = _read(files)
        self._daily: list[tuple[str, activity.Days]] = [
            (name, own.days) for name, own in sources if own.days
        ]
        if needs_days and self._daily:
            sources = [
                (name, own) for name, own in sources if not own.days or _smoothed(own).values
            ]
            self._daily += [] if sources else [(BUNDLED_DAYS, bundled.daily_indices())]
            sources = sources or _read(None)
        self._is_bundled: bool = files is None
        self.name: str = " and ".join(name for name, _ in sources)
        self.conversion: str = "R12 is version 1, taken " + " and ".join(
            _describe(name, indices, factor) for name, indices in sources
        )
        observed: dict[int, float] = {}
        predicted: dict[int, float] = {}
        for name, indices in sources:
            smoothed = _smoothed(indices)
            if not smoothed.values:
                raise InputError(
                    f"{name} gives no smoothed value: monthly means and daily values need "
                    f"{SMOOTHING_MONTHS} whole months in a row"
                )
            values = np.array(list(smoothed.values.values()))
            R12 = sun.sunspot_number(values) if indices.is_flux else factor * values
            for month, value in zip(smoothed.values, R12.tolist(), strict=True):
                (predicted if month in smoothed.predicted else observed).setdefault(month, value)
        known = predicted | observed
        self.first: int = min(known)
        self.last: int = max(known)
        self.last_observed: str = month_label(max(observed)) if observed else "none"
        months = range(self.first - 1, self.last + 2)  # with an empty month at each end
        self._R12: Floats = np.array([known.get(month, np.nan) for month in months])
        self._predicted: Any = np.array(
            [month in known and month not in observed for month in months]
        )
        if files is not None:
            log.info(self.conversion)

    @property
    def attrs(self) -> dict[str, str]:
        return {"R12_series": self.conversion, "R12_last_observed": self.last_observed}

    @property
    def daily(self) -> tuple[str, activity.Days]:
        """Name the daily indices, and give them. Sunspot numbers have no flux to go with them."""
        if self._daily:
            names, days = zip(*self._daily, strict=True)
            return f"the flux and ap of {' and '.join(names)}", activity.merged(list(days))
        own = bundled.daily_indices()
        if self._is_bundled:
            return f"the flux and ap of {BUNDLED_DAYS}", own
        return f"no flux, and the ap of {BUNDLED_DAYS}", activity.Days(
            own.first, own.flux * np.nan, own.ap
        )

    def _places(self, months: Floats) -> Any:
        """Where months since the year 0 are in the table. NaN gets one of its empty ends."""
        places = np.nan_to_num(months - self.first + 1)
        return np.clip(places, 0, self._R12.size - 1).astype(np.intp)

    def by_month(self, months: Floats) -> tuple[Floats, Any]:
        """R12, and whether it is predicted, in months counted from the year 0."""
        places = self._places(months)
        R12 = self._R12[places]
        lacking = np.isnan(R12) & ~np.isnan(months)
        if lacking.any():
            index = int(np.argmax(lacking))
            raise OutsideError(self._lacks(int(months.flat[index])), "R12", lacking)
        return R12, self._predicted[places]

    def at(self, time: Floats) -> tuple[Floats, Any]:
        """Interpolate linearly between months. R12 is constant in the half month at each end."""
        known = ~np.isnan(time)
        months = np.full(time.shape, np.nan)
        months[known] = calendar.months_since_1970(time[known]) + MONTHS_TO_1970
        low, high = self._places(np.floor(months)), self._places(np.ceil(months))
        R12 = np.asarray(
            self._R12[low] + (months - np.floor(months)) * (self._R12[high] - self._R12[low])
        )
        at_an_end = np.isnan(R12) & known
        if at_an_end.any():
            own = calendar.calendar_months(time)
            R12 = np.where(at_an_end, self.by_month(np.where(at_an_end, own, np.nan))[0], R12)
        return R12, self._predicted[low] | self._predicted[high]

    def _lacks(self, month: int) -> str:
        remedy = "give R12 or F107, or name files that cover it with sunspots (--sunspots)"
        return (
            f"no smoothed sunspot number for {month_label(month)} in {self.name}: the first month "
            f"with one is {month_label(self.first)}, and the last is {month_label(self.last)}; "
            f"{remedy}"
        )


def _read(files: Files | None) -> list[tuple[str, Indices]]:
    if files is None:
        return [(BUNDLED_NAME, Indices(*bundled.monthly_flux(), is_flux=True, is_smoothed=False))]
    given = [files] if isinstance(files, str | os.PathLike) else list(files)
    if not given:
        raise InputError("name at least one sunspot file")
    found = []
    for path in map(resolved, given):
        if path.parent == download_folder() and not path.exists():
            raise MissingFileError(
                "no solar indices have been downloaded; run iono-grids fetch-solar"
            )
        own = stamp(path)
        found.append((path.name, _remembered(path, own) if own else solar_files.read(path)))
    return found


@lru_cache(maxsize=4)
def _remembered(path: Path, _stamp: Any) -> Indices:
    """Each batch of a table and each tile of a map asks for the same files again."""
    return solar_files.read(path)


def download_folder() -> Path:
    return platformdirs.user_cache_path("iono-grids")


def resolved(file: str | os.PathLike[str]) -> Path:
    """The word "latest" stands for the file that `fetch-solar` downloaded last."""
    if os.fspath(file) != LATEST or Path(LATEST).is_file():
        return Path(file).expanduser()
    paths = [download_folder() / name for name in DOWNLOADS]
    return max(paths, key=lambda path: path.stat().st_mtime_ns if path.exists() else 0)
