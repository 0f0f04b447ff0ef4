"""Which soundings to believe: each against its station, and each station against the others."""

from typing import Any

import numpy as np

from . import correction, station_series
from .arrays import Floats
from .assimilation import Residuals, distance_in_time, fitted, smoothed
from .calendar import HOUR
from .station_series import PRIOR

SUSPECT, OUTLIER = 3.0, 5.0  # standard deviations from what the station's other soundings say
LONE_OUTLIER = 3.0  # the same where they say little, and the other stations must judge
SAME_TIME = 1.0  # hours, within which two stations can confirm each other
NEIGHBOUR = 0.25  # the least correlation of two such stations, which is at about 6,600 km
# A station's median residual: from here on it is judged, and from the second no other need object.
ODD_STATION, IMPOSSIBLE_STATION = np.log(1.5), np.log(3)
FURTHEST_STATION = np.log(1.7)  # of its median distance from what the other stations predict


def _jumps(r: Residuals, noise: Floats) -> tuple[Floats, Floats]:
    """Give each residual's distance from its station's others, and the variance of those."""
    others = station_series.left_out(smoothed(r._replace(noise=noise)), r.values, noise)
    return r.values - others.mean, others.variance


def _are_confirmed(stations: Floats, r: Residuals, jumps: Floats, doubted: Any) -> Any:
    """A jump is real if two neighbouring stations share it, or if most of them do."""
    order = np.argsort(r.hours, kind="stable")
    is_near = correction.correlation(stations, stations) > NEIGHBOUR
    np.fill_diagonal(is_near, False)
    rows = np.flatnonzero(doubted)
    edges = np.searchsorted(r.hours[order], r.hours[rows] + [[-SAME_TIME], [SAME_TIME + 1e-9]])
    confirmed = np.zeros(doubted.shape, bool)
    for row, start, end in zip(rows, *edges, strict=True):
        others = order[start:end]
        others = others[is_near[r.station[row], r.station[others]]]
        agreeing = len({*r.station[others[jumps[others] / jumps[row] > 0.5]]})
        confirmed[row] = agreeing >= 2 or 2 * agreeing > len({*r.station[others]})
    return confirmed


def outliers(stations: Floats, r: Residuals) -> Any:
    """Mark the gross errors.

    An outlier makes its neighbours in time look wrong too, so the suspects lose weight before
    each sounding is judged. A storm looks like an outlier in a lone sounding or at its onset, so
    there the other stations are asked.
    """
    if not r.values.size:
        return np.zeros(0, bool)
    jumps, variance = _jumps(r, r.noise)
    surprise = np.abs(jumps) / np.sqrt(variance + r.noise)
    jumps, variance = _jumps(r, r.noise * np.maximum(surprise / SUSPECT, 1) ** 6)
    is_lone = variance > PRIOR / 2
    found = np.abs(jumps) / np.sqrt(variance + r.noise) > np.where(is_lone, LONE_OUTLIER, OUTLIER)
    found &= ~_are_confirmed(stations, r, jumps, found & ~is_lone)
    if (found & is_lone).any():
        doubted = r.where(found & is_lone)
        around = distance_in_time(np.sort(doubted.hours), r.hours) < 3 * station_series.FAST[1]
        field = fitted(stations, r.where(around & (is_lone | ~found)))
        mean, spread = correction.from_other_stations(field, doubted.station, doubted.hours * HOUR)
        found[found & is_lone] = np.abs(doubted.values - mean) > LONE_OUTLIER * np.sqrt(
            spread + doubted.noise
        )
    return found


def _medians(station: Any, values: Floats, count: int) -> Floats:
    found = np.zeros(count)
    numbers, starts = np.unique(station, return_index=True)
    found[numbers] = [np.median(own) for own in np.split(values, starts[1:])] if values.size else []
    return found


def wrong_stations(stations: Floats, r: Residuals) -> Any:
    """Mark the stations whose whole record is far from both the maps and the other stations.

    The worst one goes first, because it also spoils what the others are compared with.
    """
    offsets = _medians(r.station, r.values, len(stations))
    wrong = np.abs(offsets) > IMPOSSIBLE_STATION
    while ((np.abs(offsets) > ODD_STATION) & ~wrong).any():
        kept = r.where(~wrong[r.station])
        odd = kept.where(np.abs(offsets[kept.station]) > ODD_STATION)
        others, spread = correction.from_other_stations(
            fitted(stations, kept), odd.station, odd.hours * HOUR
        )
        apart = np.abs(_medians(odd.station, odd.values - others, len(stations)))
        # Where the others say little, the station may be alone in a storm.
        apart *= _medians(odd.station, spread, len(stations)) < 0.75 * PRIOR
        if apart.max() <= FURTHEST_STATION:
            break
        wrong[apart.argmax()] = True
    return wrong
