"""Across a gap in time, lookup joins the same time of day on the nearest days that have it."""

import numpy as np
import pandas as pd
import pytest
import xarray as xr
from hypothesis import given
from hypothesis import strategies as st

import iono_grids as ig
from support import ROOT, points

STORED = ROOT / "tests/data/release-4"
HERE = {"lat": 51, "lon": 0}
START = np.datetime64("2024-01-01", "s")


def when(hours):
    return START + np.round(3600 * np.asarray(hours, float)).astype("m8[s]")


def product(hours, values):
    made = ig.foF2(time=when(hours), R12=100, **HERE, chunks=None)
    return made.copy(data=np.asarray(values, np.float32)).drop_vars("R12").to_dataset()


def found(made, hours):
    return ig.lookup(made, **points(time=when(hours))).foF2.values


def test_an_outlook_of_the_fourth_release_on_any_day():
    rng = np.random.default_rng(0)
    times = np.datetime64("2027-01-15") + rng.integers(0, 59 * 1440, 2000).astype("m8[m]")
    hours, at = times.astype("M8[h]"), "2027-01-20T12:00"
    for own, limit in ((hours, 0.003), (times, 0.08)):  # between hours, the line cuts the dawn
        looked_up = ig.lookup(STORED / "outlook.nc", **points(time=own), **HERE).foF2
        assert np.percentile(abs(looked_up / ig.foF2(**points(time=own), **HERE) - 1), 99) < limit
    exported = ig.export(STORED / "outlook.nc", "csv", "a.csv", time=[at, "2027-01-15T03:30"])
    assert pd.read_csv(exported[0]).foF2.iloc[-3] == pytest.approx(
        float(ig.foF2(time=at, **HERE)), 3e-3
    )


def test_worked_values():
    day, later = np.arange(0, 24, 6), 24 * 10
    made = product([*day, *day + later], [1, 2, 3, 4, 11, 12, 13, 14])
    # On the fifth day at 06:00, at 09:00, and at 21:00, which is halfway from 18:00 to 00:00.
    np.testing.assert_allclose(found(made, [102, 105, 117]), [6, 6.5, 2.5 + 10 * 108 / 240])
    # The evening runs on into the next day's midnight, which is a tenth of the way to the next run.
    np.testing.assert_allclose(found(made, [18.001, 23.999, 24, 239.999]), [4, 2, 2, 11], atol=2e-3)


def test_a_nearer_day_that_lacks_the_hour_is_passed_over():
    made = product(
        [11, 12, 13, 48 + 2, 48 + 3, 96 + 11, 96 + 12, 96 + 13], [1, 2, 3, 50, 50, 5, 6, 7]
    )
    np.testing.assert_allclose(found(made, [24 + 12, 72 + 12.5]), [3, 5.5])


@given(st.lists(st.integers(1, 30), min_size=1, max_size=4), st.sampled_from([1, 2, 3]), st.data())
def test_a_daily_cycle_on_a_trend_is_exact_at_the_nodes_hours(gaps, step, data):
    def truth(hours):
        return 5 + np.sin(hours * np.pi / 12) + hours / 1000

    hours = (24 * np.cumsum([0, *gaps])[:, None] + np.arange(0, 24, step)).ravel()
    asked = step * np.array(data.draw(st.lists(st.integers(0, hours[-1] // step), min_size=1)))
    backwards = product(hours, truth(hours)).isel(time=slice(None, None, -1))
    np.testing.assert_allclose(found(backwards, asked), truth(asked), rtol=1e-5)


def test_a_time_of_day_that_no_day_has_is_warned_of():
    with pytest.warns(ig.ResultWarning, match="2024-04-04T03:00, and no day that has this time"):
        ig.lookup(STORED / "every-2d.nc", time="2024-04-04T03:00", **HERE)
    with pytest.warns(ig.ResultWarning, match="on one side of it or on both"):
        assert found(product([11, 12, 13, 48 + 12], [1, 2, 3, 9]), [24 + 13]) == [3]


def test_days_that_are_far_apart_are_warned_of():
    with pytest.warns(ig.ResultWarning, match="more than a month apart"):
        assert found(product([12, 24 * 180 + 12], [1, 3]), [24 * 90 + 12]) == [2]


def test_a_gap_in_a_recipe_that_is_not_built():
    opened = xr.open_dataset("outlook", engine="iono_grids")
    at = {"time": opened.time.values[12] + np.timedelta64(9, "D"), "lat": 0.75, "lon": 0.75}
    looked_up = ig.lookup(opened, variables="foF2", **at).foF2
    assert float(looked_up) == pytest.approx(float(ig.foF2(**at)), rel=0.005)
