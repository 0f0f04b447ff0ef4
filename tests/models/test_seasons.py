"""The tables of noise, auroral loss and winter anomaly, in every month and between the months."""

import numpy as np
import pytest

import iono_grids as ig
from iono_grids import bundled
from iono_grids.evaluation.plan import Plan
from iono_grids.models import great_circle, long_distance

MONTHS = np.arange(1, 13)
NORTHERN_SEASON = [0, 0, 1, 1, 1, 2, 2, 2, 1, 1, 1, 0]  # winter, equinox and summer
# 25 February is 10 days after the middle of its month, and 18 before that of March.
LATE_FEBRUARY, SHARE_OF_MARCH = "2023-02-25T12:00", 10 / 28


def test_the_noise_has_four_seasons_from_December_and_is_linear_between_two():
    at = {"lat": 10, "lon": 20, "frequency": 3}
    figure = ig.noise_figure_atmospheric(month=MONTHS, UT=12, **at).values
    seasons = np.roll(figure, 1).reshape(4, 3)
    assert (np.ptp(seasons, axis=1) == 0).all() and np.unique(seasons).size == 4
    between = ig.noise_figure_atmospheric(time=LATE_FEBRUARY, **at)
    assert float(between) == pytest.approx(figure[1] + SHARE_OF_MARCH * (figure[2] - figure[1]))


def auroral_loss(lat, lon, length=2, **when):
    """A path along a meridian, whose midpoint is given. Its length is in degrees."""
    ends = {"tx_lat": lat - length / 2, "tx_lon": lon, "lat": lat + length / 2, "lon": lon}
    plan = Plan(["path_field_strength"], ends | when | {"R12": 50, "frequency": 5})
    return plan.value("auroral_loss").squeeze()


@pytest.mark.parametrize("is_south", [False, True])
def test_the_auroral_loss_in_each_month_and_block_of_hours(is_south):
    """At 54° on the meridian of the dipole's pole, the geomagnetic latitude is 65.5°: row 5."""
    lat, lon = (-54, 111.8) if is_south else (54, -68.2)
    table = bundled.noise()["auroral_loss"][:, 0, :, 5]
    seasons = np.array(NORTHERN_SEASON)
    by_month = table[2 - seasons if is_south else seasons]
    for hours_in in (0.1, 2.9):
        UT = (1 + 3 * np.arange(8) + hours_in - lon / 15) % 24
        assert auroral_loss(lat, lon, month=MONTHS, UT=UT) == pytest.approx(by_month)


def test_the_auroral_loss_is_linear_between_two_seasons():
    winter, equinox, _ = bundled.noise()["auroral_loss"][:, 0, 2, 5]  # the local time is 07:27
    assert abs(equinox - winter) > 1
    expected = winter + SHARE_OF_MARCH * (equinox - winter)
    assert auroral_loss(54, -68.2, time=LATE_FEBRUARY) == pytest.approx(expected)


@pytest.mark.parametrize(("lat", "reach"), [(60, 1), (45, 0.5), (80, 1 / 3), (29, 0), (-66, 0.8)])
def test_the_winter_anomaly_in_each_month_and_between_two(lat, reach):
    north = np.array([0.30, 0.15, 0.03, 0, 0, 0, 0, 0, 0, 0.03, 0.15, 0.30])
    expected = reach * np.roll(north, 6 * (lat < 0))
    path = great_circle.path(*np.array([lat - 1, 0, lat + 1, 0, 0.0]))
    assert long_distance._winter_anomaly(path, 1.0 * MONTHS) == pytest.approx(expected)
    between = long_distance._winter_anomaly(path, MONTHS + 0.25)
    assert between == pytest.approx(0.75 * expected + 0.25 * np.roll(expected, -1))
