"""R12 by month and along time. Each month comes from the first source that has it."""

import os
from collections.abc import Iterable
from functools import cache, cached_property, lru_cache
from numbers import Real
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import platformdirs

from .. import bundled
from ..errors import InputError, MissingFileError, OutsideError
from ..models import calendar, sun
from ..models.arrays import Floats
from . import solar_files
from .digests import stamp
from .solar_files import SMOOTHING_MONTHS
from .solar_rows import Indices, month_label

VERSION_1_FACTOR = 0.7
BUNDLED_NAME = "the bundled 10.7 cm flux series (Penticton, from CelesTrak's SW-All)"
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


class _Source(NamedTuple):
    name: str
    conversion: str
    observed: dict[int, float]  # R12 by month
    predicted: dict[int, float]
    is_sunspots: bool


def _source(name: str, indices: Indices, factor: float) -> _Source:
    smoothed = _smoothed(indices)
    values = np.array(list(smoothed.values.values()))
    converted = sun.sunspot_number(values) if indices.is_flux else factor * values
    R12 = dict(zip(smoothed.values, converted.tolist(), strict=True))
    words = (
        "from the observed flux" if indices.is_flux else f"as {factor:g} times the version 2 number"
    )
    smoothing = "" if indices.is_smoothed else ", smoothed over 13 months"
    return _Source(
        name,
        f"{words} in {name}{smoothing}",
        {month: value for month, value in R12.items() if month not in smoothed.predicted},
        {month: value for month, value in R12.items() if month in smoothed.predicted},
        not indices.is_flux,
    )


@cache
def _bundled_source() -> _Source:
    indices = Indices(*bundled.monthly_flux(), is_flux=True, is_smoothed=False)
    return _source(BUNDLED_NAME, indices, 1)


def series_of(files: Files | None = None, factor: float = VERSION_1_FACTOR) -> "SolarSeries":
    """Each call of a function, each batch of a table and each tile of a map asks again."""
    paths = _paths(files)
    stamps = tuple(map(stamp, paths))
    if None in stamps or not isinstance(factor, float):
        return SolarSeries(files and paths, factor)
    return _kept(paths, factor, stamps)


@lru_cache(maxsize=4)
def _kept(paths: tuple[Path, ...], factor: float, _stamps: Any) -> "SolarSeries":
    return SolarSeries(paths or None, factor)


class SolarSeries:
    """The order is the user's observations, the bundled ones, and then the forecasts likewise.

    A user who gives sunspot numbers wants them in place of the flux, so their forecasts come
    before the bundled observations too. Among the user's files, the first holds.
    """

    def __init__(
        self, files: Files | None = None, factor: float = VERSION_1_FACTOR, alone: bool = False
    ) -> None:
        """With `alone`, the bundled series does not stand in where the files do not reach."""
        if isinstance(factor, bool) or not isinstance(factor, Real) or not 0 < factor <= 2:
            raise InputError(f"the sunspot factor must be above 0 and at most 2, not {factor!r}")
        self.files: list[tuple[str, Indices]] = [(p.name, _read(p)) for p in _paths(files)]
        users = [_source(name, indices, factor) for name, indices in self.files]
        for (name, indices), own in zip(self.files, users, strict=True):
            has_days = not alone and (indices.days or indices.forecast)
            if not (own.observed or own.predicted or has_days):
                raise InputError(
                    f"{name} gives no smoothed value: monthly means and daily values need "
                    f"{SMOOTHING_MONTHS} whole months in a row"
                )
        ours = [] if alone and users else [_bundled_source()]
        self._sources: list[_Source] = [*users, *ours]
        ranked = [
            *((own, False) for own in users),
            *((own, True) for own in users if own.is_sunspots),
            *((own, False) for own in ours),
            *((own, True) for own in self._sources),
        ]
        known: dict[int, tuple[float, float, float]] = {}
        for own, is_predicted in reversed(ranked):
            number, values = (
                self._sources.index(own),
                own.predicted if is_predicted else own.observed,
            )
            known |= {month: (value, is_predicted, number) for month, value in values.items()}
        self.first: int = min(known)
        self.last: int = max(known)
        self._months: Any = np.arange(self.first - 1, self.last + 2)  # an empty one at each end
        R12, predicted, origin = np.transpose(
            [known.get(month, (np.nan, 0, -1)) for month in self._months.tolist()]
        )
        self._R12: Floats = R12
        self._predicted: Any = predicted.astype(bool)
        self._origin: Any = origin.astype(np.intp)
        self._is_users: Any = (self._origin >= 0) & (self._origin < len(users))
        observed = self._months[(self._origin >= 0) & ~self._predicted]
        self.last_observed: str = month_label(observed[-1]) if observed.size else "none"
        self.name: str = " and ".join(own.name for own in self._sources)
        self.conversion: str = self._conversion(np.unique(self._origin[self._origin >= 0]))

    def _conversion(self, origins: Any) -> str:
        words = (self._sources[number].conversion for number in origins)
        return f"R12 is version 1, taken {' and '.join(words)}"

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

    @cached_property
    def _knots(self) -> tuple[Floats, Any]:
        """Give the times between which R12 is linear, and the place of the month that each shows.

        A month's value holds on its 15th. It also holds out to the month's edge where the series
        ends, or the user's files do. From there the next source is reached by its own 15th.
        """
        places = np.flatnonzero(self._origin >= 0)
        starts = calendar.midnight(self._months // 12, self._months % 12 + 1, 1)
        times, shown = [starts[places] + calendar.MID_MONTH_SECONDS], [places]
        for side in (-1, 1):
            leaves_the_files = self._is_users[places] & ~self._is_users[places + side]
            ends = places[(self._origin[places + side] < 0) | leaves_the_files]
            times, shown = [*times, starts[ends + (side > 0)]], [*shown, ends]
        order = np.argsort(np.concatenate(times))
        return np.concatenate(times)[order], np.concatenate(shown)[order]

    def _along(self, time: Floats, by_place: Any) -> Floats:
        times, places = self._knots
        return np.asarray(np.interp(time, times, by_place[places]))

    def at(self, time: Floats) -> tuple[Floats, Any]:
        """Give R12, and whether it rests on a prediction."""
        self.by_month(calendar.calendar_months(time))  # it refuses a month that no source has
        return self._along(time, self._R12), self._along(time, self._predicted) > 0

    def share_of_sunspots(self, time: Floats) -> Floats:
        """Give the part of R12 that comes from the user's sunspot numbers."""
        by_source = np.array([*(own.is_sunspots for own in self._sources), False])
        return self._along(time, by_source[self._origin])

    def attrs(self, time: Floats) -> dict[str, str]:
        """Name the sources that these times really use."""
        numbers = range(len(self._sources))
        used = [
            n for n in numbers if not self.files or (self._along(time, self._origin == n) > 0).any()
        ]
        return {"R12_series": self._conversion(used), "R12_last_observed": self.last_observed}

    def stand_in(self, months: Floats, uses_days: bool = False) -> list[str]:
        """Give the warning that is due if the user's files do not reach these months.

        Files of a few days cannot give R12, and need not if their days are used.
        """
        own = self._months[self._is_users]
        if not self.files or (uses_days and not own.size):
            return []
        if (self._is_users[self._places(months)] | np.isnan(months)).all():
            return []
        reach = f"{month_label(own[0])} to {month_label(own[-1])}" if own.size else "no month"
        return [f"your solar indices give R12 for {reach}, so {BUNDLED_NAME} stands in elsewhere"]

    def _lacks(self, month: int) -> str:
        remedy = "give R12 or F107, or name files that cover it with sunspots (--sunspots)"
        return (
            f"no smoothed sunspot number for {month_label(month)} in {self.name}: the first month "
            f"with one is {month_label(self.first)}, and the last is {month_label(self.last)}; "
            f"{remedy}"
        )


def _paths(files: Files | None) -> tuple[Path, ...]:
    if files is None:
        return ()
    paths = tuple(map(resolved, [files] if isinstance(files, str | os.PathLike) else files))
    if not paths:
        raise InputError("name at least one sunspot file")
    if any(path.parent == download_folder() and not path.exists() for path in paths):
        raise MissingFileError("no solar indices have been downloaded; run iono-grids fetch-solar")
    return paths


def _read(path: Path) -> Indices:
    own = stamp(path)
    return _remembered(path, own) if own else solar_files.read(path)


@lru_cache(maxsize=4)
def _remembered(path: Path, _stamp: Any) -> Indices:
    return solar_files.read(path)


def download_folder() -> Path:
    return platformdirs.user_cache_path("iono-grids")


def resolved(file: str | os.PathLike[str]) -> Path:
    """The word "latest" stands for the file that `fetch-solar` downloaded last."""
    if os.fspath(file) != LATEST or Path(LATEST).is_file():
        return Path(file).expanduser()
    paths = [download_folder() / name for name in DOWNLOADS]
    return max(paths, key=lambda path: path.stat().st_mtime_ns if path.exists() else 0)
