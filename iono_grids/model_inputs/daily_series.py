"""The daily flux and ap. Each day and each three hours come from the first source that has them."""

from collections.abc import Sequence
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

import numpy as np

from .. import bundled
from ..models import activity
from ..models.arrays import Floats
from ..models.calendar import DAY
from .solar_series import SolarSeries

BUNDLED = "the bundled copy of CelesTrak's SW-All"
REMEMBERED_DAYS = {"flux": 81, "ap": 4}  # what is older hardly counts in a running mean


class _Source(NamedTuple):
    name: str
    days: activity.Days
    is_forecast: bool


class _Merged:
    def __init__(self, sources: Sequence[_Source]) -> None:
        self._sources = sources
        self.days, self._origins = activity.merged([own.days for own in sources])

    @cached_property
    def observed(self) -> activity.Days:
        return activity.merged([own.days for own in self._sources if not own.is_forecast])[0]

    def used(self, index: str, days: Any) -> list[str]:
        """Name the sources of an index on these days, and on those shortly before."""
        origins = self._origins[:, :1] if index == "flux" else self._origins[:, 1:]
        rows = np.arange(len(origins)) + self.days.first + (index == "flux")  # it counts next day
        later = np.append(days, np.inf)[np.searchsorted(days, rows)]
        numbers = np.unique(origins[later - rows <= REMEMBERED_DAYS[index]])
        own = (self._sources[number] for number in numbers[numbers >= 0])
        return [f"the forecast in {s.name}" if s.is_forecast else s.name for s in own]


class Daily(NamedTuple):
    values: Floats
    is_observed: Any
    is_forecast: Any
    sources: list[str]


def days_of(series: SolarSeries) -> "DailySeries":
    return _kept(series, bundled.daily_indices())


@lru_cache(maxsize=4)
def _kept(series: SolarSeries, ours: activity.Days) -> "DailySeries":
    return DailySeries(series, ours)


class DailySeries:
    """The order is the user's observations, the bundled ones, and the user's forecasts.

    Without any, the flux is that of R12 and the field is quiet.
    """

    def __init__(self, series: SolarSeries, ours: activity.Days) -> None:
        self._series, self._ours = series, ours
        self._all = self._merged(ours)
        self.has_forecasts = any(own.forecast for _, own in series.files)

    def _merged(self, ours: activity.Days) -> _Merged:
        files = self._series.files
        return _Merged(
            [
                *(_Source(name, own.days, False) for name, own in files if own.days),
                _Source(BUNDLED, ours, False),
                *(_Source(name, own.forecast, True) for name, own in files if own.forecast),
            ]
        )

    @cached_property
    def _beside_sunspots(self) -> _Merged:
        """A user who gives sunspot numbers wants them in place of the bundled flux."""
        ours = self._ours
        return self._merged(activity.Days(ours.first, ours.flux * np.nan, ours.ap))

    @cached_property
    def last_observed(self) -> str:
        days = self._all.observed
        known = np.flatnonzero(np.isfinite(days.flux) | np.isfinite(days.ap).any(axis=1))
        return str(np.datetime64(days.first + int(known[-1]), "D"))

    def R12_excess(self, time: Floats, R12: Floats) -> Daily:
        share, values, sources = self._series.share_of_sunspots(time), 0 * R12, []
        is_observed, is_known = np.ones(time.shape, bool), np.ones(time.shape, bool)
        for has_sunspots, weight in ((False, 1 - share), (True, share)):
            if (is_used := weight > 0).any():
                merged = self._beside_sunspots if has_sunspots else self._all
                values = values + weight * merged.days.R12_excess(time, R12)
                is_observed &= ~is_used | merged.observed.are_observed(time)[0]
                is_known &= ~is_used | merged.days.are_observed(time)[0]
                sources += merged.used("flux", np.unique(time[is_used] // DAY))
        return Daily(values, is_observed & ~np.isnan(time), is_known & ~is_observed, sources)

    def ap(self, time: Floats) -> Daily:
        merged = self._all
        is_observed, is_known = (
            own.are_observed(time)[1] for own in (merged.observed, merged.days)
        )
        sources = merged.used("ap", np.unique(time[~np.isnan(time)] // DAY))
        return Daily(merged.days.mean_ap(time), is_observed, is_known & ~is_observed, sources)
