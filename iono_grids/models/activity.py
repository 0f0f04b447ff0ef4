"""Running means of the daily solar flux and of the three-hourly magnetic index ap."""

from functools import cached_property
from typing import Any

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from . import sun
from .arrays import Floats, Ints
from .calendar import DAY, HOUR
from .modern import QUIET_AP

FLARE_RATIO = 1.75  # of a day's flux to the median of the five days centred on it
FLUX_MEANS = {27.0: 0.53, 3.0: 0.31}  # the weight of each exponential mean, by its days
AP_MEMORY, AP_STEP = 18 * HOUR, 3 * HOUR
LONGEST_BRIDGED = 5  # days between two values of the flux; in a longer gap it fades
MEMORIES = 14  # after this many, an exponential mean has forgotten all but a millionth
LEAST_FLUX = 40.0  # sfu; the quietest Sun gives about 64
# Bartels's ap for Kp = 0, 0+, 1−, 1 and so on up to 9.
AP_BY_THIRDS = [0, 2, 3, 4, 5, 6, 7, 9, 12, 15, 18, 22, 27, 32, 39, 48, 56, 67, 80, 94, 111, 132]
AP_BY_THIRDS += [154, 179, 207, 236, 300, 400]


def ap_of(Kp: float) -> float:
    """A Kp such as 6.7 or 6.67 is 7−. Any other between two thirds is interpolated."""
    thirds = 3 * Kp
    thirds = np.round(thirds) if abs(thirds - np.round(thirds)) < 0.11 else thirds
    return float(np.interp(thirds, np.arange(len(AP_BY_THIRDS)), AP_BY_THIRDS))


def means_between(edges: Floats, values: Floats, wanted: Floats) -> Floats:
    """Average values that hold between their edges, over other intervals. NaN is no value."""

    def integrals(own: Floats) -> Floats:
        return np.diff(np.interp(wanted, edges, np.append(0, np.cumsum(own * np.diff(edges)))))

    total, covered = integrals(np.nan_to_num(values)), integrals(np.isfinite(values) * 1.0)
    return np.divide(total, covered, out=np.full(total.size, np.nan), where=covered > 0.5)


def flare_days(flux: Floats) -> Any:
    """Mark the days on which a radio burst, and not the Sun's steady flux, was measured."""
    around = np.sort(sliding_window_view(np.pad(flux, 2, constant_values=np.nan), 5))
    count, rows = np.isfinite(around).sum(axis=1), np.arange(flux.size)
    median = (around[rows, np.maximum(count - 1, 0) // 2] + around[rows, count // 2]) / 2
    return (count > 2) & (flux > FLARE_RATIO * median)


def _exponential_mean(values: Floats, steps: float) -> Floats:
    """Give the mean before each step, and on until it has faded after the last."""
    weights = -np.expm1(-1 / steps) * np.exp(-np.arange(int(MEMORIES * steps)) / steps)
    return np.pad(np.convolve(values, weights), 1)


class Days:
    """Values of consecutive days, with NaN for none. `ap` has eight for each day."""

    def __init__(self, first: int, flux: Floats, ap: Floats) -> None:
        """`first` counts days since 1970, and `flux` is adjusted to the Sun's mean distance."""
        self.first, self.flux, self.ap = first, flux, ap

    @cached_property
    def _steady_flux(self) -> Floats:
        known = np.flatnonzero(np.isfinite(self.flux) & ~flare_days(self.flux))
        if not known.size:
            return self.flux
        days = np.arange(self.flux.size)
        gaps = np.diff(known, prepend=-np.inf, append=np.inf)[np.searchsorted(known, days)]
        is_bridged = (gaps <= LONGEST_BRIDGED) | np.isin(days, known)
        return np.where(is_bridged, np.interp(days, known, self.flux[known]), np.nan)

    @cached_property
    def _flux_means(self) -> dict[float, tuple[Floats, Floats]]:
        """Give, for each mean, the share of it that is observed, and that share times its R12."""
        found: dict[float, tuple[Floats, Floats]] = {}
        is_known = np.isfinite(self._steady_flux).astype(float)
        for days in FLUX_MEANS:
            share = _exponential_mean(is_known, days)
            flux = _exponential_mean(np.nan_to_num(self._steady_flux), days)
            found[days] = share, share * sun.sunspot_number(flux / np.maximum(share, 1e-12))
        return found

    def R12_excess(self, time: Floats, R12: Floats) -> Floats:
        """Compute what the flux of the weeks up to yesterday adds to the smoothed R12.

        Each day's mean holds at its noon.
        """
        place, excess = time / DAY - self.first - 0.5, 0 * R12
        for days, means in self._flux_means.items():
            share, weighted = (np.interp(place, np.arange(own.size), own) for own in means)
            excess = excess + FLUX_MEANS[days] * (weighted - share * R12)
        return np.asarray(excess)

    @cached_property
    def _ap_steps(self) -> tuple[Floats, Floats]:
        """Give ap above the quiet value in each three hours, and its mean at their start."""
        above = np.nan_to_num(self.ap.ravel() - QUIET_AP)
        means = _exponential_mean(above, AP_MEMORY / AP_STEP)
        return np.pad(above, (0, means.size - above.size)), means

    def mean_ap(self, time: Floats) -> Floats:
        """Compute the exponential mean of ap. It is quiet wherever ap was not observed."""
        above, means = self._ap_steps
        place = np.clip((time - self.first * DAY) / AP_STEP, 0, means.size - 1)
        step = np.nan_to_num(place).astype(np.intp)
        fading = np.exp((step - place) * (AP_STEP / AP_MEMORY))
        return np.asarray(QUIET_AP + above[step] + (means[step] - above[step]) * fading)

    def are_observed(self, time: Floats) -> tuple[Any, Any]:
        """Mark the times that have yesterday's flux, and those that have their own ap."""

        def known(values: Floats, place: Floats) -> Any:
            index = np.clip(np.nan_to_num(np.floor(place), nan=-1), -1, values.size) + 1
            return np.pad(np.isfinite(values), 1)[index.astype(np.intp)]

        days = time / DAY - self.first
        return known(self._steady_flux, days - 1), known(self.ap.ravel(), days * (DAY / AP_STEP))


def merged(sources: list[Days]) -> tuple[Days, Ints]:
    """Join several series. Where they overlap, the first one holds.

    Also give the number of the source of each day's flux and eight values of ap, or −1.
    """
    first = min(own.first for own in sources)
    values = np.full((max(own.first + own.flux.size for own in sources) - first, 9), np.nan)
    origins = np.full(values.shape, -1)
    for number, own in enumerate(sources):
        rows = slice(own.first - first, own.first - first + own.flux.size)
        offered = np.column_stack([own.flux, own.ap])
        is_taken = np.isnan(values[rows]) & ~np.isnan(offered)
        values[rows][is_taken], origins[rows][is_taken] = offered[is_taken], number
    return (Days(first, values[:, 0], values[:, 1:]) if sources[1:] else sources[0]), origins
