"""The joined profile: worked cases from docs/height-models.md, and what must hold everywhere."""

from math import acos, asin, cos, degrees, exp, log, pi, radians, sin, sqrt

import numpy as np
import pandas as pd
import pytest
import xarray as xr
from hypothesis import given
from hypothesis import strategies as st
from scipy.signal import find_peaks

import iono_grids as ig
import worked
from iono_grids import tables
from iono_grids.models import e_layer, gost158, joined, lower_join, plasmasphere
from support import points, random_points

NOW = {"chunks": None}
ANNEX_A = pd.read_csv(tables.FOLDER / "gost158-annex-a.csv")
anywhere = st.fixed_dictionaries(
    {
        "month": st.integers(1, 12),
        "R12": st.floats(0, 400),
        "UT": st.floats(0, 24),
        "lat": st.floats(-90, 90),
        "lon": st.floats(-180, 180),
    }
)


def step(x, low, high):
    t = min(max((x - low) / (high - low), 0), 1)
    return 3 * t**2 - 2 * t**3


def dipole(lat, lon):
    lat, pole = radians(lat), radians(78.3)
    return degrees(asin(sin(lat) * sin(pole) + cos(lat) * cos(pole) * cos(radians(lon + 69))))


def shifted(lat, lon):
    equator = np.interp(lon, ANNEX_A.lon, ANNEX_A.lat, period=360)
    return dipole(lat, lon) - dipole(equator, lon) * cos(radians(lat)) / cos(radians(equator))


def shell(h, latitude):
    return (1 + h / 6370) / cos(radians(latitude)) ** 2


def carried(day, W, hour, h, lon, latitude):
    L = shell(h, latitude)
    share = min(1.01 * abs(radians(latitude)) / acos(sqrt(1 / L)), 0.98)
    top = worked.gost158(day, W, hour, (L - 1) * 6370, lon, continuous=True)
    return top * cos(pi / 2 * share) ** -0.75 / (1 + (L / 5) ** 20)


def layers(R12, foF2, M, foE, hmF2):
    foF1 = ((1.4 * foE) ** -8 + (0.85 * foF2) ** -8) ** (-1 / 8)
    p = worked.nequick_layers(foF2, M, foE, hmF2, foF1, share=step(foE, 1.5, 2.5))
    k = 3.22 - 0.0538 * foF2 - 0.00664 * hmF2 + 0.113 * hmF2 / p["B2_bottom"] + 0.00257 * R12
    return p | {"H0": worked.join(k, 1, 2, k - 1) * p["B2_bottom"]}


PEAKS = {  # foF2, M(3000)F2, foE and hmF2
    "night": (3.1, 3.0, 0.6, 310),
    "the F1 layer coming in": (5, 3.2, 1.8, 250),
    "the F1 layer nearly in": (5, 3.2, 2.3, 250),
    "day": (11, 2.7, 3.6, 340),
    "foF1 held below foF2": (4.6, 2.8, 3.3, 230),
    "k held at 1": (14, 2.1, 3.9, 560),
    "a peak that holds the plasmasphere down": (0.9, 3.1, 0.5, 300),
}


@pytest.mark.parametrize("lat", [-62, -38, 3, 27, 49, 75])
@pytest.mark.parametrize("case", PEAKS)
def test_worked_profiles_above_the_E_layer(case, lat):
    R12, lon, UT = 73, 47, 9.2
    p, latitude = layers(R12, *PEAKS[case]), shifted(lat, lon)
    peak = 1.24e10 * PEAKS[case][0] ** 2

    def P(h):
        return min(carried(105, R12, UT + lon / 15, h, lon, latitude), 0.9 * peak)

    def expected(h):
        N, end = worked.nequick_density(p, h), worked.nequick_density(p, 1000)
        if h <= 1000:
            return N + (h > p["hmF2"]) * max(P(1000) - end, 0) * (peak - N) / (peak - end)
        inside = 1 / (1 + (shell(2000, latitude) / 5) ** 20)
        return max(P(h), N * (1 - 0.98 * inside * step(h, 1000, 2000)))

    heights = [121, 150, 205, 290, 450, 990, 1010, 1300, 1900, 2100, 5000, 9000, 21000, 36000]
    peak_values = dict(zip(("foF2", "M3000F2", "foE", "hmF2"), PEAKS[case], strict=True))
    at = {"month": 4, "R12": R12, "UT": UT, "lat": lat, "lon": lon, **peak_values, **NOW}
    for height in (heights, xr.DataArray(np.reshape(heights, (2, 7)))):
        found = ig.Ne_joined(height=height, **at).values.ravel()
        np.testing.assert_allclose(found, list(map(expected, heights)), rtol=2e-4)


def test_near_a_field_lines_foot_the_rise_is_held():
    annex, one = tables.gost158_annex_b(), np.ones(1)
    column = gost158.column(annex, 15 * one, 15 * one, 50 * one, 6 * one, 20 * one, True)
    assert 1.01 * 66 / degrees(acos(shell(1000, 66) ** -0.5)) > 0.98
    found = plasmasphere.density(plasmasphere.plasmasphere(column, 66 * one), 1000 * one)
    assert found == pytest.approx(carried(15, 50, 6, 1000, 20, 66), rel=2e-4)


def test_the_peak_values_are_those_of_P1239():
    at = {"month": 11, "R12": 73, "UT": 10.5, "lat": 41, "lon": 12}
    foF2, M, foE = map(float, ig.dataset(["foF2", "M3000F2", "foE"], **at).values())
    p = layers(73, foF2, M, foE, worked.hmF2(foF2, M, foE))
    expected = [worked.nequick_density(p, h) for h in (120, 180, 230)]
    np.testing.assert_allclose(ig.Ne_joined(height=[120, 180, 230], **at), expected, rtol=1e-4)


def test_peak_values_past_all_experience_are_held():
    found = joined.layers(*np.array([[50, 50], [-1, 5], [3, 3], [0.4, 1], [7000, 90]], float))
    assert found.hmF2.tolist() == [950, 130]
    assert found.A_F2[0] == pytest.approx(4 * 0.124 * 0.3**2)


@pytest.mark.parametrize(
    ("at_80", "table", "bent"),  # ln(N / the E peak's)
    [(-5, -3, -3), (-5, -0.4, -exp(-0.6)), (-5, 2, -exp(-3)), (-0.5, 1, -0.5 * exp(-3)), (1, 2, 1)],
)
def test_worked_blend_into_the_E_layer(at_80, table, bent):
    lower = lower_join.Lower(lambda h: 1e9 * np.exp(np.where(h > 80, table, at_80)), (), ())
    found = lower_join.density(lower, np.array(1e9), np.array([44.9, 45, 80, 81, 95, 120]))
    blend = [exp((1 - step(h, 80, 120)) * bent) for h in (81, 95, 120)]
    np.testing.assert_allclose(found / 1e9, [0, exp(at_80), exp(at_80), *blend], rtol=1e-5)


def test_a_table_is_continued_down_and_never_falls_above_80_km():
    heights, logs = (
        np.array([55.0, 60, 65, 75, 85, 95]),
        [[10, 12, 11, 16, 14, 17], [9, 8, 1, 2, 4, 3]],
    )
    nodes, found = lower_join.rising(heights, np.array(logs, float))
    assert nodes.tolist() == [45, 55, 60, 65, 75, 80, 85, 95]
    assert found.tolist() == [[6, 10, 12, 11, 16, 15, 15, 17], [9, 9, 8, 1, 2, 3, 4, 4]]


def test_it_is_the_lower_model_from_55_to_80_km(gost157):
    where = random_points(300) | {"height": [55, 61.3, 70, 79.5, 80], **NOW}
    np.testing.assert_allclose(ig.Ne_joined(**where), ig.Ne_lower(**where, hold_edges=True), 1e-5)
    own = ig.Ne_joined(**where, gost157_tables=gost157)
    np.testing.assert_allclose(own, ig.Ne_lower(**where, gost157_tables=gost157), 1e-5)
    assert "25645.157-94 on user-supplied" in own.source and "FIRI" not in own.source


def test_below_55_km_the_logarithm_goes_on():
    at = {"month": 6, "R12": 50, "UT": 11, "lat": 40, "lon": 10, **NOW}
    N55, N60 = ig.Ne_lower(height=[55, 60], **at).values
    expected = [0, 0, N55 * (N55 / N60) ** 2, N55 * N55 / N60]
    np.testing.assert_allclose(ig.Ne_joined(height=[0, 44.9, 45, 50], **at), expected, 1e-5)
    assert log(N60 / N55) > 0.1


@pytest.mark.parametrize("maps", ["ccir", "ursi"])
def test_the_peak_is_NmF2_at_hmF2(maps):
    where = random_points(3000) | {"maps": maps, **NOW}
    layer = ig.dataset(["NmF2", "hmF2"], **where)
    np.testing.assert_allclose(ig.Ne_joined(height=layer.hmF2, **where), layer.NmF2, rtol=0.005)


def test_it_is_the_upper_model_over_the_geomagnetic_equator():
    where = random_points(3000) | {"height": [2000, 3100, 6370, 6400, 12000, 18000], **NOW}
    upper = ig.Ne_upper(**{k: v for k, v in where.items() if k != "lat"}, continuous=True)
    np.testing.assert_allclose(ig.Ne_joined(**where | {"lat": upper.lat}), upper, rtol=0.02)


def test_finite_and_never_negative_up_to_R12_400():
    found = ig.Ne_joined(**random_points(20_000), **NOW).values
    assert np.isfinite(found).all() and found.min() > 0


def test_each_pole_has_one_value():
    found = ig.Ne_joined(month=[3, 12], R12=90, UT=7, lat=[-90, 90], lon=range(0, 360, 20), **NOW)
    np.testing.assert_allclose(found.min("lon"), found.max("lon"), rtol=1e-4)


@given(anywhere)
def test_no_step_in_height(where):
    heights = np.r_[55, 80, 105, 120, 1000, 2000, 6370, 20000, np.geomspace(45.01, 35990, 300)]
    heights = np.append(heights, ig.hmF2(**where, **NOW))
    below, above = (ig.Ne_joined(height=heights * f, **where, **NOW) for f in (0.99999, 1.00001))
    np.testing.assert_allclose(below, above, rtol=0.003)


@given(anywhere)
def test_the_joins_make_no_layer(where):
    heights = np.r_[80:1000:0.5, np.geomspace(1000, 36000, 400)]
    found, hmF2 = (
        ig.Ne_joined(height=heights, **where, **NOW).values,
        ig.hmF2(**where, **NOW).item(),
    )
    assert (np.diff(np.log(found[heights <= 120])) > -1e-5).all()
    assert (np.diff(np.log(found[heights >= hmF2 + 1])) < 1e-5).all()
    assert len(find_peaks(np.log(found), prominence=0.002)[0]) <= 3  # E, F1 and F2


@given(anywhere, st.sampled_from([-60, -32, -12, 0, 12, 32, 60]))
def test_no_step_in_position(where, lat):
    lat, lon = lat + np.array([-1e-4, 1e-4]), np.array([179.9999, -179.9999])
    found = ig.Ne_joined(**where | {"lat": lat, "lon": lon}, **NOW)
    np.testing.assert_allclose(found.min(["lat", "lon"]), found.max(["lat", "lon"]), rtol=0.005)


def test_foE_passes_from_one_exponent_to_the_other_over_two_degrees():
    lat, zenith = np.array([-10.9, 11.5, -12.5, 13.1]), np.array(60.0)
    found = e_layer.time_factor(lat, zenith, np.array(20.0), stepless=True)
    np.testing.assert_allclose(found, 0.5 ** np.array([1.31, 1.2825, 1.2275, 1.2]))


@given(st.integers(1, 12), st.floats(0, 400), st.floats(-180, 180))
def test_no_height_changes_by_a_tenth_in_a_minute_at_dawn(month, R12, lon):
    UT = (np.arange(2, 10, 1 / 60) - lon / 15) % 24
    at = {"month": month, "R12": R12, "UT": UT, "lat": 40, "lon": lon, **NOW}
    found = ig.Ne_joined(height=range(110, 221, 5), **at).values
    assert np.abs(found[1:] / found[:-1] - 1).max() < 0.1


@pytest.mark.parametrize("day", ["2024-01-01", "2024-03-01", "2024-04-01", "2024-10-01"])
def test_no_step_from_one_day_to_the_next(day):
    time = np.datetime64(day) + np.array([-1, 1], "m8[ms]")
    before, after = ig.Ne_joined(time=time, lat=range(-80, 81, 20), lon=[0, 100, 200], **NOW)
    np.testing.assert_allclose(before, after, rtol=1e-4)


def test_scattered_heights_and_an_axis_of_them_agree():
    where, heights = random_points(40), [30, 9000, 62, 300, 119, 1500, 800, 90]
    by_axis = ig.Ne_joined(height=heights, **where, **NOW)
    one_each = ig.Ne_joined(**points(height=np.resize(heights, 40)), **where, **NOW)
    np.testing.assert_allclose(one_each, by_axis.values[range(40), np.arange(40) % 8], rtol=1e-5)


def test_heights_past_the_geostationary_orbit_are_refused():
    with pytest.raises(ValueError, match="0 to 36000"):
        ig.Ne_joined(height=36001)
