"""The smoother and the kriging, against a Gaussian process that is solved as one dense system."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from iono_grids.models import assimilation, correction, screening, station_series

PRIOR = 0.11**2 + 0.078**2 + 0.11**2
NOISE = 0.06**2
LAT, LON = np.array([50.0, 52, 40, -10, 89]), np.array([0.0, 3, 20, 179, -100])


def in_time(a, b):
    """This is the covariance of docs/soundings.md."""
    t = np.abs(a[:, None] - b)
    daily = sum(
        share * np.cos(2 * np.pi * n * t / 24)
        for n, share in enumerate([0.23, 0.38, 0.24, 0.11, 0.04])
    )
    return (
        0.11**2 * np.exp(-t / 6) + 0.078**2 * np.exp(-t / 60) + 0.11**2 * daily * np.exp(-t / 300)
    )


def in_space(lat, lon):
    a, b, apart = np.radians(lat)[:, None], np.radians(LAT), np.radians(lon[:, None] - LON)
    half = np.sin((a - b) / 2) ** 2 + np.cos(a) * np.cos(b) * np.sin(apart / 2) ** 2
    km = 2 * 6371 * np.arcsin(np.sqrt(half))
    return 0.8 * np.maximum(1 - km / 15000, 0) ** 2 + 0.2 * np.exp(-km / 400)


def posterior(between, towards, values):
    weights = np.linalg.solve(between + NOISE * np.eye(values.size), towards.T).T
    return weights @ values, PRIOR - (weights * towards).sum(1)


def residuals(station, hours, values):
    station, hours, values, noise = map(
        np.array, np.broadcast_arrays(station, hours, values, NOISE)
    )
    return assimilation.Residuals(station, hours.astype(float), values, noise)


def field(found, hours, lat, lon):
    at = found, np.asarray(hours) * 3600.0, lat, lon
    return np.log(correction.corrected(1, *at)), correction.sigma(1, *at) ** 2 - NOISE


@given(st.integers(0, 999))
def test_the_smoother_is_the_exact_posterior(seed):
    rng = np.random.default_rng(seed)
    hours, values = 470_000 + np.cumsum(rng.exponential(3, 40)), rng.normal(0, 0.2, 40)
    is_seen = rng.random(40) < 0.7
    noise = np.where(is_seen, NOISE, np.inf)[:, None]
    found = station_series.smooth(hours[:, None], values[:, None], noise)
    seen = hours[is_seen]
    expected = posterior(in_time(seen, seen), in_time(hours, seen), values[is_seen])
    np.testing.assert_allclose(np.squeeze(found), expected, atol=2e-6)

    row = np.flatnonzero(is_seen)[3]
    is_seen[row], seen = False, np.delete(seen, 3)
    expected = posterior(in_time(seen, seen), in_time(hours[[row]], seen), values[is_seen])
    others = station_series.left_out(found, values[:, None], noise)
    np.testing.assert_allclose(np.array(others)[:, row], expected, atol=2e-6)


def test_one_station_gives_the_exact_posterior_everywhere():
    hours = np.arange(0, 72, 1.5)
    values = 0.1 + 0.15 * np.sin(hours * np.pi / 12)
    found = assimilation.fitted(correction.vectors(LAT[:1], LON[:1]), residuals(0, hours, values))
    asked, lat, lon = np.array([-5.0, 10, 33, 72, 96, 150]), np.full(6, 47.0), np.full(6, 2.0)
    towards = in_time(asked, hours) * in_space(lat, lon)[:, :1]
    expected = posterior(in_time(hours, hours), towards, values)
    np.testing.assert_allclose(field(found, asked, lat, lon), expected, atol=2e-6)


def test_one_snapshot_of_several_stations_is_simple_kriging():
    values, stations = np.array([0.2, 0.1, -0.1, 0.3, -0.2]), correction.vectors(LAT, LON)
    found = assimilation.fitted(stations, residuals(np.arange(5), 7, values))
    lat, lon = np.array([51, 50, -12, 90, -60.0]), np.array([1, 0, -179, 33, 40.0])
    between = PRIOR * in_space(LAT, LON)
    expected = posterior(between, PRIOR * in_space(lat, lon), values)
    np.testing.assert_allclose(field(found, 7, lat, lon), expected, atol=2e-6)

    others = correction.from_other_stations(found, np.array([0]), np.array([7 * 3600.0]))
    expected = posterior(between[1:, 1:], between[:1, 1:], values[1:])
    np.testing.assert_allclose(others, expected, atol=2e-6)


def from_one_sounding(hour, value, asked):
    """Give the posterior at the second station, from one sounding at the first."""
    hours, asked = np.array([hour]), np.array(asked, float)
    towards = in_time(asked, hours) * in_space(LAT[1:2], LON[1:2])[0, 0]
    return np.array(posterior(in_time(hours, hours), towards, np.array([value])))


def test_it_is_exact_at_quarter_hours_and_linear_between_the_knots():
    stations = correction.vectors(LAT[:2], LON[:2])
    found = assimilation.fitted(stations[:1], residuals(0, [7.25], 0.2))
    exact = from_one_sounding(7.25, 0.2, [7.25, 9, 10])
    expected = np.c_[exact[:, 0], exact[:, 1:] @ [0.7, 0.3]]
    np.testing.assert_allclose(field(found, [7.25, 9.3], LAT[1], LON[1]), expected, atol=2e-6)

    both = assimilation.fitted(stations, residuals([0, 1], [7.25, 8], [0.2, -0.3]))
    others = correction.from_other_stations(both, np.array([1]), np.array([9.3 * 3600]))
    np.testing.assert_allclose(np.ravel(others), expected[:, 1], atol=2e-6)


def test_it_fades_from_120_to_240_hours_on_either_side():
    found = assimilation.fitted(correction.vectors(LAT[:1], LON[:1]), residuals(0, [0], 0.5))
    hours, fading = [120, 168, -168, 240], np.array([1, 0.648, 0.648, 0])  # 1 − 3x² + 2x³
    mean, variance = from_one_sounding(0, 0.5, hours)
    expected = fading * mean, PRIOR - fading**2 * (PRIOR - variance)
    np.testing.assert_allclose(field(found, hours, LAT[1], LON[1]), expected, atol=2e-6)


def test_the_distance_in_time_is_to_the_nearest_sounding():
    found = assimilation.distance_in_time(np.array([0, 10, 50.0]), np.array([-3, 4, 8, 12, 45, 57]))
    assert found.tolist() == [3, 4, 2, 2, 5, 7]


def test_without_soundings_the_error_is_all_the_parts_and_the_noise():
    assert correction.sigma_of_median(8) == pytest.approx(8 * np.sqrt(PRIOR + NOISE))


def test_the_correction_has_no_step_and_ends():
    found = assimilation.fitted(
        correction.vectors(LAT[:2], LON[:2]), residuals([0, 0, 1], [0.1, 5, 3.3], [0.3, 0.2, -0.1])
    )
    hours = np.arange(-300, 300, 0.01)
    mean, variance = field(found, hours, 51.0, 1.0)
    assert np.abs(np.diff(mean)).max() < 1e-3 < 0.05 < np.abs(mean).max()
    assert not mean[np.abs(hours - 2.5) > 245].any() and variance[-1] == pytest.approx(PRIOR)
    mean, _ = field(found, 3, np.linspace(50, -50, 9000), np.linspace(0, 180, 9000))
    assert np.abs(np.diff(mean)).max() < 2e-3 and mean[-1] == 0


def test_spikes_are_outliers_and_a_storm_is_not():
    hours = np.arange(0, 96, 0.25)
    values = -0.7 * np.exp(-(((hours - 50) / 6) ** 2))  # foF2 falls to half for some hours
    values[[30, 31, 200, 383]] += np.log([2, 2, 2, 0.5])
    found = screening.outliers(correction.vectors(LAT[:1], LON[:1]), residuals(0, hours, values))
    assert np.flatnonzero(found).tolist() == [30, 31, 200, 383]


def test_among_noise_a_large_outlier_condemns_no_neighbour_and_hides_no_small_one():
    values = np.random.default_rng(1).normal(0, 0.06, 96)
    values[[20, 60]] = np.log([8, 1.8])
    series = residuals(0, np.arange(96), values)
    found = screening.outliers(correction.vectors(LAT[:1], LON[:1]), series)
    assert np.flatnonzero(found).tolist() == [20, 60]


@pytest.mark.parametrize(("others", "rejected"), [(0.0, [0]), (-0.62, [])])
def test_a_lone_sounding_is_judged_by_the_other_stations(others, rejected):
    snapshot = residuals(np.arange(3), 0, [-0.69, others, others])
    found = screening.outliers(correction.vectors(LAT[:3], LON[:3]), snapshot)
    assert np.flatnonzero(found).tolist() == rejected
