"""The rules by which a correction from TEC maps is carried in time and in place."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from iono_grids.models import joined, tec_maps
from iono_grids.models.tec_maps import Field, Side

WORLD = Side(-87.5, 87.5, 3, False), Side(-180, 10, 36, True)


def field(hours, of_node, sides=WORLD):
    """`of_node` gives the value from the map's hour, the latitude and the longitude."""
    lat, lon = (side.first + side.step * np.arange(side.size + side.is_whole) for side in sides)
    hours = np.array(hours, float)
    values = of_node(*np.meshgrid(hours, lat, lon, indexing="ij")).astype(np.float32)
    return Field(3600 * hours, np.arange(hours.size), values, *sides)


def at(made, hours, lat=0.0, lon=0.0):
    parts = tec_maps.terms_of(made, 3600 * np.asarray(hours, float))
    return tec_maps.exponent(made, parts, np.asarray(lat), np.asarray(lon))


def ramp(hour, lat, lon):
    return 1 + hour / 100 + lon / 1000 + lat / 10000


def test_the_two_factors():
    found = tec_maps.peak_exponent(np.array([30, -1.0]), np.array([14, 3.0]))
    np.testing.assert_allclose(found, [0.3 * np.log(2), 0.3 * np.log(0.5)])
    np.testing.assert_allclose(
        joined.scaled_topside(np.array([1, 0.5, 1e-6]), 3), [1, 0.75, 3e-6], 1e-5
    )


def test_between_two_maps_each_turns_at_half_the_suns_rate():
    made = field(
        [0, 2], lambda hour, lat, lon: np.where(hour == 0, lon / 100, lon / 50) + lat / 175
    )
    expected = 0.75 * (20 + 3.75) / 100 + 0.25 * (20 - 11.25) / 50 + 0.2
    assert at(made, 0.5, 35, 20) == pytest.approx(expected, rel=1e-5)
    assert at(made, 0, 90, 380) == pytest.approx(0.2 + 0.5, rel=1e-5)  # the last row is held


@pytest.mark.parametrize(("away", "fade"), [(3, 0.92546), (27, 0.79265), (99, 0.64084 * 0.40674)])
def test_after_the_last_map_and_before_the_first(away, fade):
    """Each lies 3 hours into a day, where the nearest map still has 1 / e of the weight."""
    made, fresh = field(range(0, 25), ramp), np.exp(-1)
    later = fresh * ramp(24, 0, 22.5) + (1 - fresh) * ramp(3, 0, 0)
    earlier = fresh * ramp(0, 0, -22.5) + (1 - fresh) * ramp(21, 0, 0)
    np.testing.assert_allclose(
        at(made, [24 + away, -away]), fade * np.array([later, earlier]), 1e-4
    )
    assert at(made, 24 + 120) == 0 == at(made, -120)


def test_with_less_than_a_day_the_missing_hours_fade():
    made, fresh = field([10, 12], lambda hour, *_: 1 + 0 * hour), np.exp(-16 / 3)
    assert at(made, 28) == pytest.approx(0.8362 * (fresh + (1 - fresh) * np.exp(-2)), rel=1e-4)


@given(st.lists(st.integers(0, 400), min_size=1, max_size=12, unique=True), st.integers(0, 99))
def test_there_is_no_step_in_time(hours, seed):
    rng = np.random.default_rng(seed)
    made = field(
        sorted(hours),
        lambda hour, lat, lon: np.cos(np.radians(lon) + rng.normal(size=(len(hour), 1, 1))),
    )
    edges = (np.array(hours)[:, None] + np.arange(-120, 121, 24)).ravel()
    np.testing.assert_allclose(at(made, edges - 1e-6), at(made, edges + 1e-6), atol=2e-3)
    on_maps = made.values[:, 1, 18]
    np.testing.assert_allclose(at(made, sorted(hours)), on_maps, atol=1e-5)


def test_far_maps_do_not_weaken_a_forecast_and_a_gap_is_no_measurement():
    alone, both = field(range(25), ramp), field([*range(25), 400, 402], ramp)
    assert at(both, 60) == at(alone, 60)
    times = 3600 * np.array([-1, 0, 23.5, 24, 30, 401, 403])
    assert tec_maps.is_measured(both.times, times).tolist() == [0, 1, 1, 1, 0, 1, 0]


def test_beyond_a_regional_grid_it_fades_within_ten_degrees():
    made = field([0], lambda hour, *_: 1 + hour, (Side(30, 10, 3, False), Side(170, 10, 3, False)))
    lat, lon = np.array([[50, 55, 60, 25, 40, 40, 40], [180, 180, 180, 180, -165, 165, 0.0]])
    np.testing.assert_allclose(at(made, 0, lat, lon), [1, 0.5, 0, 0.5, 0.5, 0.5, 0], atol=1e-6)
    assert tec_maps.is_beyond(made, lat, lon).tolist() == [0, 1, 1, 1, 1, 1, 1]


def test_a_missing_node_takes_its_neighbours_mean_and_a_large_hole_fades():
    nan = np.nan
    values = np.array([[1, 2, 3], [nan, 4, 6], [7, 8, 9]])
    assert (
        tec_maps.filled(values, 5, True)[1, 0] == 4.5
        and tec_maps.filled(values, 5, False)[1, 0] == 4
    )
    np.testing.assert_allclose(
        tec_maps.filled(np.array([[8, nan, nan, nan]]), 5, False), [[8, 8, 4, 0]]
    )
