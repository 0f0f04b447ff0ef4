"""From ionosonde residuals to a correction: smooth them in time, and krige."""

import itertools
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from . import correction, station_series
from .arrays import Floats, Ints, smooth_step
from .calendar import HOUR
from .correction import Correction
from .station_series import PRIOR, Smoothed

FULL_REACH, REACH = 120, 240  # hours from a station's soundings, between which it fades out
KNOTS_PER_HOUR = 4  # beside a sounding; elsewhere there is one
USUAL_DEPARTURE = 0.15  # of a residual from its hour's median, beyond which the day is disturbed
CELLS_AT_ONCE = 2**20  # of the smoother, which needs 200 bytes for each


class Residuals(NamedTuple):
    """One for each sounding, in order of station and then of time."""

    station: Ints
    hours: Floats  # since 1970
    values: Floats
    noise: Floats  # a variance

    def where(self, chosen: Any) -> "Residuals":
        return Residuals(*(column[chosen] for column in self))


def _joined(parts: list[Residuals]) -> Residuals:
    columns: Any = map(np.concatenate, zip(*parts, strict=True))
    return Residuals(*columns)


def _groups(station: Ints) -> Iterator[Ints]:
    """Group stations of similar length. Give their rows as (step, station), padded with −1."""
    _, starts, counts = np.unique(station, return_index=True, return_counts=True)
    waiting = np.argsort(-counts, kind="stable")
    while waiting.size:
        longest = counts[waiting[0]]
        own, waiting = np.split(waiting, [max(CELLS_AT_ONCE // longest, 1)])
        steps = np.arange(longest)[:, None]
        yield np.where(steps < counts[own], starts[own] + steps, -1)


def smoothed(r: Residuals, gain: Floats | None = None) -> Smoothed:
    found = Smoothed(*np.empty((2, r.values.size)))
    for rows in _groups(r.station):
        is_real, padded = rows >= 0, np.maximum.accumulate(rows)
        noise = np.where(is_real, r.noise[padded], np.inf)
        fast = None if gain is None else gain[padded]
        posterior = station_series.smooth(r.hours[padded], r.values[padded], noise, fast)
        for target, own in zip(found, posterior, strict=True):
            target[rows[is_real]] = own[is_real]
    return found


def _hours_near(hours: Floats) -> Floats:
    """List the whole hours within REACH of these ascending times."""
    breaks = np.flatnonzero(np.diff(hours) > 2 * REACH + 2)
    firsts, lasts = hours[np.r_[0, breaks + 1]], hours[np.r_[breaks, -1]]
    spans = zip(np.floor(firsts) - REACH, np.ceil(lasts) + REACH + 1, strict=True)
    return np.concatenate([np.arange(*span) for span in spans])


def knots_of(hours: Floats) -> Floats:
    if not hours.size:
        return hours
    hours = np.unique(hours)
    beside = (turn(hours * KNOTS_PER_HOUR) / KNOTS_PER_HOUR for turn in (np.floor, np.ceil))
    return np.unique(np.concatenate([_hours_near(hours), *beside]))


def distance_in_time(ascending: Floats, times: Floats) -> Floats:
    """Compute how far each of the times is from the nearest of the ascending ones."""
    after = np.searchsorted(ascending, times).clip(max=ascending.size - 1)
    return np.minimum(*(np.abs(times - ascending[at]) for at in (after, np.maximum(after - 1, 0))))


def by_station(r: Residuals) -> list[Residuals]:
    edges = np.r_[0, np.flatnonzero(np.diff(r.station)) + 1, r.station.size]
    return [r.where(slice(*ends)) for ends in itertools.pairwise(edges)]


def _with_empty_hours(own: Residuals) -> Residuals:
    """Add a step without a sounding at each whole hour, where the smoother then gives a value."""
    empty = np.setdiff1d(_hours_near(own.hours), own.hours)
    added: Any = np.broadcast_arrays(own.station[0], empty, 0.0, np.inf)
    both = _joined([own, Residuals(*added)])
    return both.where(np.argsort(both.hours, kind="stable"))


def _storm_gain(own: Residuals) -> Floats:
    """Say by how much the fast part must grow at each step to hold a station's disturbed days.

    Otherwise the daily part would take up a storm, and repeat it on the following days.
    """
    real = own.where(np.isfinite(own.noise))
    hour, usual = real.hours.astype(int) % 24, np.empty(real.values.size)
    for number in np.unique(hour):
        usual[hour == number] = np.median(real.values[hour == number])
    departure = np.minimum(np.abs(real.values), np.abs(real.values - usual))
    beside = np.pad(departure, 1)  # one sounding alone is noise, and no storm
    departure = np.minimum(departure, np.maximum(beside[:-2], beside[2:]))
    return np.interp(own.hours, real.hours, np.maximum(departure / USUAL_DEPARTURE, 1) ** 2)


def fitted(stations: Floats, r: Residuals, forgets_storms: bool = False) -> Correction:
    """Compute the correction from residuals that have been screened."""
    knots = knots_of(r.hours)
    means, known = np.zeros((2, knots.size, len(stations)), np.float32)
    if knots.size:
        series = list(map(_with_empty_hours, by_station(r)))
        steps = _joined(series)
        posterior = smoothed(steps)
        if forgets_storms and (gain := np.concatenate(list(map(_storm_gain, series)))).max() > 1:
            posterior = posterior._replace(mean=smoothed(steps, gain).mean)
        edges = np.cumsum([own.hours.size for own in series])[:-1]
        for own, mean, variance in zip(
            series, *(np.split(s, edges) for s in posterior), strict=True
        ):
            apart = distance_in_time(own.hours[np.isfinite(own.noise)], knots)
            fading = 1 - smooth_step(apart, FULL_REACH, REACH)
            means[:, own.station[0]] = fading * np.interp(knots, own.hours, mean)
            explained = np.maximum(1 - np.interp(knots, own.hours, variance) / PRIOR, 0)
            known[:, own.station[0]] = fading**2 * explained
    return correction.kriged(stations, knots * HOUR, means, known)
