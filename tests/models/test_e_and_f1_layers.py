"""Expected values are P.1239 §4 and §5 worked with scalars, apart from the package's code."""

from math import asin, cos, degrees, exp, inf, isnan, nan, radians, sin

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import iono_grids as ig
from iono_grids.models import e_layer, sun
from support import points


def worked_D(lat, zenith, hours):
    p = 1.31 if abs(lat) <= 12 else 1.20
    if zenith <= 73:
        return cos(radians(zenith)) ** p
    if zenith < 90:
        return cos(radians(zenith - 6.27e-13 * (zenith - 50) ** 8)) ** p
    return 0.072**p * max(exp(-1.4 * hours), exp(25.2 - 0.28 * zenith))


def worked_foE(month, R12, UT, lat, lon):
    """The Sun's declination and the time of sunset are read off the zenith angle."""
    at = {"month": month, "lon": lon, "chunks": None}
    declination = 90 - float(ig.solar_zenith(UT=0, lat=90, **at))
    ago = np.arange(0, 24, 1 / 3600)
    earlier = ig.solar_zenith(UT=(UT - ago) % 24, lat=lat, **at).values
    hours = ago[(earlier < 90).argmax()] if earlier.min() < 90 else inf
    flux = 63.7 + 0.728 * R12 + 0.00089 * R12**2
    c = cos(radians(lat))
    m, C = (-1.93 + 1.92 * c, 23 + 116 * c) if abs(lat) < 32 else (0.11 - 0.49 * c, 92 + 35 * c)
    B = cos(radians(min(abs(lat - declination), 80))) ** m
    product = (1 + 0.0094 * (flux - 66)) * B * C * worked_D(lat, float(earlier[0]), hours)
    floor = 0.004 * (1 + 0.021 * flux) ** 2
    return max(product, floor) ** 0.25, float(earlier[0]), product < floor


@pytest.mark.parametrize("lat", [0, 12, 12.01, -12, -12.01])
@pytest.mark.parametrize("zenith", [0, 72.99, 73, 73.01, 89.99, 90, 90.01, 100])
@pytest.mark.parametrize("hours", [0.5, 9])
def test_time_factor_on_both_sides_of_each_limit(lat, zenith, hours):
    found = e_layer.time_factor(np.array(lat), np.array(zenith), np.array(hours))
    assert found == pytest.approx(worked_D(lat, zenith, hours), rel=1e-12)


@pytest.mark.parametrize(
    ("month", "UT", "lat", "zenith_from", "zenith_to", "floored"),
    [
        *[(3, 10, lat, 0, 73, False) for lat in (11.9, 12.1, 31.9, 32, -31.9, -32)],
        (6, 17.9, 45, 72, 73, False),
        (6, 18, 45, 73, 75, False),
        (6, 19.7, 45, 89, 90, False),
        (6, 19.8, 45, 90, 91, False),
        (6, 20.5, 45, 95, 100, False),  # eq. 17d, after sunset
        (6, 3.8, 45, 93, 97, False),  # eq. 17e, before dawn
        (6, 1, 45, 100, 120, True),
        (12, 12, 70, 93, 94, False),  # polar night, north
        (12, 13, 70, 93, 95, False),
        (6, 12, -70, 93, 94, False),  # polar night, south
        (6, 13, -70, 93, 95, False),
        (12, 12, 90, 113, 114, True),
        (6, 12, -90, 113, 114, True),
        (6, 0, 75, 81, 82, False),  # midnight sun
    ],
)
def test_foE_worked_cases(month, UT, lat, zenith_from, zenith_to, floored):
    at = {"month": month, "R12": 120, "UT": UT, "lat": lat, "lon": 0}
    expected, zenith, is_floored = worked_foE(**at)
    assert zenith_from < zenith < zenith_to and is_floored == floored
    assert float(ig.foE(**at)) == pytest.approx(expected, rel=2e-4)  # a second of sunset time


def test_daytime_foE_at_control_points(reference):
    rows = pd.read_csv(reference / "itu/control-points.csv").query("solar_zenith < 85").dropna()
    # ITU's program places the Sun an hour early.
    at = points(month=rows.month, R12=rows.R12, UT=(rows.UT - 1) % 24, lat=rows.lat, lon=rows.lon)
    assert len(rows) > 20
    assert np.abs(ig.foE(**at).values - rows.foE).max() <= 0.02


def test_the_sun_keeps_the_almanacs_dates():
    """Solstices of ±23.44°; noon is 14.2 minutes late on 11 February, 16.4 early on 3 November."""
    assert sun.declination(np.array([172.0, 356])) == pytest.approx([23.44, -23.44], abs=0.01)
    minutes = 4 * sun.hour_angle(np.array([42.0, 307]), np.array(12.0))
    assert minutes == pytest.approx([-14.2, 16.4], abs=0.1)


def worked_foF1(R12, lat, lon, zenith):
    g, g0 = radians(lat), radians(78.3)
    m = abs(degrees(asin(sin(g0) * sin(g) + cos(g0) * cos(g) * cos(radians(-69 - lon)))))
    if zenith >= 90 or zenith > 50 + 0.348 * m + 0.01 * (-11.3 + 0.161 * m) * R12:
        return nan
    fs0, fs100 = 4.35 + 0.0058 * m - 0.00012 * m * m, 5.35 + 0.011 * m - 0.00023 * m * m
    n = 0.093 + 0.00461 * m - 0.000054 * m * m + 0.00031 * R12
    return (fs0 + 0.01 * (fs100 - fs0) * R12) * cos(radians(zenith)) ** n


@given(st.integers(1, 12), st.floats(0, 400), st.floats(-90, 90), st.floats(-180, 180))
def test_foF1_through_a_day(month, R12, lat, lon):
    day = ig.dataset(["foF1", "solar_zenith"], month=month, R12=R12, lat=lat, lon=lon, chunks=None)
    expected = [worked_foF1(R12, lat, lon, zenith) for zenith in day.solar_zenith.values.tolist()]
    np.testing.assert_allclose(day.foF1, expected, rtol=1e-4)


def test_foF1_on_both_sides_of_its_zenith_limit():
    # 38.3° N, 69° W is at 50° geomagnetic, where χm = 38.7 + 0.509 × 50 = 64.15° at R12 = 100,
    # fs = 5.325 MHz and n = 0.2195.
    at = {"R12": 100, "lat": 38.3, "lon": -69}
    assert float(ig.foF1(zenith=60, **at)) == pytest.approx(5.325 * 0.5**0.2195, rel=1e-6)
    assert not isnan(ig.foF1(zenith=64.14, **at)) and isnan(ig.foF1(zenith=64.16, **at))


@pytest.mark.parametrize(
    ("lat", "m"), [(31, -1.93 + 1.92 * 0.857167), (-35, 0.11 - 0.49 * 0.819152)]
)
def test_the_seasonal_factor_on_both_sides_of_32_degrees(lat, m):
    found = e_layer.seasonal_factor(np.array(lat), np.array(-20.0 * np.sign(lat)))
    assert found == pytest.approx(cos(radians(abs(lat) + 20)) ** m, rel=1e-5)
