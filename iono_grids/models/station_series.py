"""Smooth each ionosonde's residuals in time, and carry them forward.

A residual is ln(observed / model). It is a Gaussian process with a fast part, a slow part and a
part that repeats from day to day. Each part forgets exponentially, so a Kalman filter and the
modified Bryson-Frazier smoother give the exact posterior in a time that is linear in the rows.
Arrays lie along (step, station), and times are in hours.
"""

from typing import NamedTuple

import numpy as np

from .arrays import Floats

# The standard deviation and the memory in hours of each part.
FAST, SLOW, DAILY = (0.11, 6.0), (0.078, 60.0), (0.11, 300.0)
# The shares of the daily part's mean and harmonics, from exp(−2 sin²(πt/24) / 0.3).
DAILY_SHARES = np.array([0.23, 0.38, 0.24, 0.11, 0.04])
HARMONICS = np.arange(1, DAILY_SHARES.size)

_DAILY = DAILY[0] ** 2 * np.r_[DAILY_SHARES, DAILY_SHARES[1:]]
VARIANCES = np.r_[FAST[0] ** 2, SLOW[0] ** 2, _DAILY]
MEMORIES = np.r_[FAST[1], SLOW[1], np.full(_DAILY.size, DAILY[1])]
PRIOR = float(VARIANCES[: 2 + DAILY_SHARES.size].sum())  # the variance where nothing is known


class Smoothed(NamedTuple):
    mean: Floats
    variance: Floats


def _observers(hours: Floats) -> Floats:
    """Give the row that sums the state to a residual, as (step, state, station)."""
    angles = HARMONICS[:, None].astype(np.float32) * (hours % 24 * (np.pi / 12))[:, None].astype(
        np.float32
    )
    ones = np.ones((len(hours), 3, hours.shape[1]), np.float32)
    return np.concatenate([ones, np.cos(angles), np.sin(angles)], axis=1)


def smooth(hours: Floats, residuals: Floats, noise: Floats, gain: Floats | None = None) -> Smoothed:
    """Compute the posterior at each step. The variance `noise` is infinite without a sounding.

    `gain` multiplies the fast part at each step.
    """
    steps, stations = hours.shape
    observers, stationary = _observers(hours), np.diag(VARIANCES)[:, :, None]
    if gain is not None:
        observers[:, 0] = gain
    elapsed = np.diff(hours, axis=0, prepend=hours[:1]).astype(np.float32)
    decays = np.exp(elapsed[:, None] / -MEMORIES[:, None].astype(np.float32))
    spreads = np.empty_like(observers)
    mean, variance, weights = np.empty((3, steps, stations))

    # `lost` is how far the state's covariance is below the stationary one, so it only decays.
    state, lost = (
        np.zeros((VARIANCES.size, stations)),
        np.zeros_like(stationary).repeat(stations, 2),
    )
    for step, (row, decay) in enumerate(zip(observers, decays, strict=True)):
        state *= decay
        lost *= decay * decay[:, None]
        spreads[step] = spread = VARIANCES[:, None] * row - np.einsum("ijs,js->is", lost, row)
        mean[step], variance[step] = (row * state).sum(0), (row * spread).sum(0)
        weights[step] = 1 / (variance[step] + noise[step])
        update = spread * weights[step]
        state += update * (residuals[step] - mean[step])
        lost += update * spread[:, None]

    adjoint, information = np.zeros_like(state), np.zeros_like(lost)
    for step in reversed(range(steps)):
        row, spread, weight, decay = observers[step], spreads[step], weights[step], decays[step]
        adjoint += row * (weight * (residuals[step] - mean[step] - (spread * adjoint).sum(0)))
        pulled = np.einsum("ijs,js->is", information, spread)
        later = (spread * pulled).sum(0)
        half = (0.5 * weight * (1 + weight * later) * row - weight * pulled) * row[:, None]
        information += half + half.transpose(1, 0, 2)
        mean[step] += (spread * adjoint).sum(0)
        kept = 1 - weight * variance[step]
        variance[step] = kept * (variance[step] - kept * later)
        adjoint *= decay
        information *= decay * decay[:, None]
    return Smoothed(mean, variance)


def left_out(smoothed: Smoothed, residuals: Floats, noise: Floats) -> Smoothed:
    """Compute what the station's other soundings say of each one."""
    precision = 1 / smoothed.variance - 1 / noise
    return Smoothed(
        (smoothed.mean / smoothed.variance - residuals / noise) / precision, 1 / precision
    )
