"""From ionosonde residuals to a correction: reject the outliers, smooth in time, and krige."""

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
SUSPECT, OUTLIER = 3.0, 5.0  # standard deviations from what the station's other soundings say
LONE_OUTLIER = 3.0  # the same where they say little, and the other stations must judge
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


def _smoothed(r: Residuals) -> Smoothed:
    found = Smoothed(*np.empty((2, r.values.size)))
    for rows in _groups(r.station):
        is_real, padded = rows >= 0, np.maximum.accumulate(rows)
        noise = np.where(is_real, r.noise[padded], np.inf)
        smoothed = station_series.smooth(r.hours[padded], r.values[padded], noise)
        for target, own in zip(found, smoothed, strict=True):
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


def _by_station(r: Residuals) -> list[Residuals]:
    edges = np.r_[0, np.flatnonzero(np.diff(r.station)) + 1, r.station.size]
    return [r.where(slice(*ends)) for ends in itertools.pairwise(edges)]


def _with_empty_hours(own: Residuals) -> Residuals:
    """Add a step without a sounding at each whole hour, where the smoother then gives a value."""
    empty = np.setdiff1d(_hours_near(own.hours), own.hours)
    added: Any = np.broadcast_arrays(own.station[0], empty, 0.0, np.inf)
    both = _joined([own, Residuals(*added)])
    return both.where(np.argsort(both.hours, kind="stable"))


def fitted(stations: Floats, r: Residuals) -> Correction:
    """Compute the correction from residuals that have been screened."""
    knots = knots_of(r.hours)
    means, known = np.zeros((2, knots.size, len(stations)), np.float32)
    if knots.size:
        series = list(map(_with_empty_hours, _by_station(r)))
        smoothed = _smoothed(_joined(series))
        edges = np.cumsum([own.hours.size for own in series])[:-1]
        for own, mean, variance in zip(
            series, *(np.split(s, edges) for s in smoothed), strict=True
        ):
            apart = distance_in_time(own.hours[np.isfinite(own.noise)], knots)
            fading = 1 - smooth_step(apart, FULL_REACH, REACH)
            means[:, own.station[0]] = fading * np.interp(knots, own.hours, mean)
            explained = np.maximum(1 - np.interp(knots, own.hours, variance) / PRIOR, 0)
            known[:, own.station[0]] = fading**2 * explained
    return correction.kriged(stations, knots * HOUR, means, known)


def _surprise(r: Residuals, noise: Floats) -> tuple[Floats, Floats]:
    """Give each residual's distance from the others in standard deviations, and their variance."""
    others = station_series.left_out(_smoothed(r._replace(noise=noise)), r.values, noise)
    return np.abs(r.values - others.mean) / np.sqrt(others.variance + r.noise), others.variance


def outliers(stations: Floats, r: Residuals) -> Any:
    """Mark the gross errors.

    An outlier makes its neighbours in time look wrong too, so the suspects lose weight before
    each sounding is judged. A storm looks like an outlier in a lone sounding, so such a one is
    judged by the other stations.
    """
    if not r.values.size:
        return np.zeros(0, bool)
    surprise, _ = _surprise(r, r.noise)
    surprise, variance = _surprise(r, r.noise * np.maximum(surprise / SUSPECT, 1) ** 6)
    is_lone = variance > PRIOR / 2
    found = surprise > np.where(is_lone, LONE_OUTLIER, OUTLIER)
    if (found & is_lone).any():
        doubted = r.where(found & is_lone)
        around = distance_in_time(np.sort(doubted.hours), r.hours) < 3 * station_series.FAST[1]
        field = fitted(stations, r.where(around & (is_lone | ~found)))
        mean, spread = correction.from_other_stations(field, doubted.station, doubted.hours * HOUR)
        found[found & is_lone] = np.abs(doubted.values - mean) > LONE_OUTLIER * np.sqrt(
            spread + doubted.noise
        )
    return found
