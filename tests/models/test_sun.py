from math import acos, cos, degrees, radians, sin

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import iono_grids as ig
import worked
from iono_grids.models import sun


def test_the_middle_of_each_month():
    days = [pd.Timestamp(2003, month, 15).day_of_year for month in range(1, 13)]
    assert sun.mid_month_day(np.arange(1.0, 13)).tolist() == days


@given(st.floats(1, 366), st.floats(0, 24), st.floats(-90, 90), st.floats(-180, 180))
def test_the_zenith_angle_by_the_almanac(day, UT, lat, lon):
    declination, equation_of_time = worked.sun(day)
    assert sun.declination(np.array(day)) == pytest.approx(declination, abs=0.001)
    delta, hour_angle = radians(declination), radians(15 * (UT - 12) + lon + equation_of_time)
    cosine = sin(radians(lat)) * sin(delta) + cos(radians(lat)) * cos(delta) * cos(hour_angle)
    found = ig.solar_zenith(day_of_year=day, UT=UT, lat=lat, lon=lon, chunks=None)
    assert float(found) == pytest.approx(degrees(acos(cosine)), abs=0.001)


def test_hours_after_sunset():
    """On the equator the Sun sets at 18 h true time, and at 70° N in December it does not rise."""
    sunset = 18 - worked.sun(349)[1] / 15
    found = sun.hours_after_sunset(np.array(349.0), np.array([[20.0], [3]]), np.array([0, 70.0]))
    np.testing.assert_allclose(found, [[20 - sunset, np.inf], [27 - sunset, np.inf]], atol=1e-4)
