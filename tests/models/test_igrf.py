import datetime

import numpy as np
import ppigrf
import pytest

import iono_grids as ig
from support import points

NAMES = ["IGRF_strength", "IGRF_inclination", "IGRF_declination"]


def components(found):
    dip, turn = (np.radians(found[name].values.astype(float)) for name in NAMES[1:])
    level = np.cos(dip)
    return found.IGRF_strength.values * [level * np.sin(turn), level * np.cos(turn), -np.sin(dip)]


@pytest.mark.parametrize("date", ["1903-02-01", "1967-09-09", "2024-05-11", "2029-12-01"])
def test_against_ppigrf(date):
    rng = np.random.default_rng(0)
    lat, lon = rng.uniform(-89.9, 89.9, 300), rng.uniform(-360, 360, 300)
    height = np.geomspace(1, 36000, 300)
    found = ig.dataset(NAMES, time=date, **points(lat=lat, lon=lon, height=height))
    expected = np.squeeze(ppigrf.igrf(lon, lat, height, datetime.datetime.fromisoformat(date)))
    np.testing.assert_allclose(components(found), expected, atol=2, rtol=0)


def test_the_poles_are_the_limits_of_their_meridians():
    found = ig.dataset(
        [*NAMES, "magnetic_lat"], epoch=2020, lat=[-90, -89.9999, 89.9999, 90], lon=[0, 77]
    )
    for array in found.values():
        np.testing.assert_allclose(array[[0, 3]], array[[1, 2]], atol=0.05, rtol=1e-5)


def test_an_epoch_is_that_years_start_and_the_field_is_held_after_2030():
    at = {"lat": -23, "lon": -46}
    dated = ig.IGRF_strength(time="2012-07-02", **at)
    assert float(ig.IGRF_strength(epoch=2012.5, **at)) == pytest.approx(float(dated), abs=0.5)
    with pytest.warns(ig.ResultWarning, match="known from 1900 to 2030"):
        assert ig.IGRF_strength(time="2040-01-01", **at) == ig.IGRF_strength(epoch=2030, **at)
