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
from iono_grids import bundled
from iono_grids.models import e_layer, gost158, joined, lower_join, plasmasphere
from support import points, random_points

NOW = {"chunks": None}
ANNEX_A = pd.read_csv(bundled.FOLDER / "gost158-annex-a.csv")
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
    """The plasmasphere, with the trough and the polar cap beyond it."""
    L = shell(h, latitude)
    within, line = 1 / (1 + (min(L, 40) / 5) ** 20), min(L, 10)
    share = min(1.01 * abs(radians(latitude)) / acos(sqrt(1 / line)), 0.98)
    top = worked.gost158(day, W, hour, (line - 1) * 6370, lon, continuous=True)
    cap = sqrt(35e6 * 2.1**3.85 * 1e6 * 4.66**3.85) * (1 + h / 6370) ** -3.85
    on_line = within * top + (1 - within) * 124e6 * (3 / L) ** 4
    return on_line * cos(pi / 2 * share) ** -0.75 + (1 - within) * cap


def ep(x):
    return 4 * exp(-abs(x)) / (1 + exp(-abs(x))) ** 2


def bottomside(h, R12, foF2, M, foE, hmF2, lat, lon, zenith, extra=0.6, by_night=1):
    day, magnetic = 1 - step(zenith, 70, 95), abs(dipole(lat, lon))
    low = 4.35 + 0.0058 * magnetic - 0.00012 * magnetic**2
    high = 5.35 + 0.011 * magnetic - 0.00023 * magnetic**2
    n = 0.093 + 0.00461 * magnetic - 0.000054 * magnetic**2 + 0.00031 * R12
    foF1 = (low + (high - low) * R12 / 100) * cos(radians(min(zenith, 85))) ** n
    share = ((foF1 / foF2) ** -16 + 0.92**-16) ** (-1 / 8)
    B = worked.nequick_layers(foF2, M, foE, hmF2, 1, share=0)["B2_bottom"]
    B *= (1 + extra * day * (1 - share**2)) * (day + by_night * (1 - day))
    hmF1 = min(183 + 0.15 * zenith, max(hmF2 - 40, (hmF2 + 110) / 2))

    A1, cut = (day * share) ** 8, 0

    def lowering(h):
        return exp(-cut * ((hmF2 - h) / (hmF2 - 110)) ** 4)

    def F1(h):
        return ep(max(hmF1 - h, 0) / 27) * lowering(h)

    def F2(h):
        return (ep((h - hmF2) / B) * (lowering(h) * (1 - day) + day * F1(h))) ** 8

    tails = (F2(110) + A1 * F1(110) ** 8) ** (1 / 8)
    cut = max(log(tails / ((foE / foF2) ** 2 * (0.15 + 0.75 * day))), 0)
    AE = max(max((foE / foF2) ** 16 - F2(110), 0) / (1 - F2(110)) - A1 * F1(110) ** 8, 0)
    lower = A1 * F1(h) ** 8 + AE * ep((h - 110) / (12 + 33 * day)) ** 8
    return 1.24e10 * foF2**2 * (F2(h) + (1 - F2(h)) * lower) ** (1 / 8)


def nequick_2(h, R12, foF2, M, foE, hmF2):
    """The topside as a share of NmF2."""
    B = worked.nequick_layers(foF2, M, foE, hmF2, 1, share=0)["B2_bottom"]
    k = 3.22 - 0.0538 * foF2 - 0.00664 * hmF2 + 0.113 * hmF2 / B + 0.00257 * R12
    H0, rise = worked.join(k, 1, 2, k - 1) * B, h - hmF2
    return ep(rise / (H0 * (1 + 12.5 * rise / (100 * H0 + 0.125 * rise))))


PEAKS = {  # foF2, M(3000)F2, foE and hmF2
    "night": (3.1, 3.0, 0.6, 310),
    "the F1 layer coming in": (5, 3.2, 1.8, 250),
    "the F1 layer nearly in": (5, 3.2, 2.3, 250),
    "day": (11, 2.7, 3.6, 340),
    "foF1 held below foF2": (4.6, 2.8, 3.3, 230),
    "k held at 1": (14, 2.1, 3.9, 560),
    "a peak that holds the plasmasphere down": (0.9, 3.1, 0.5, 300),
}


@pytest.mark.parametrize(
    ("lat", "UT"), [(-62, 9.2), (-38, 12.8), (3, 9.2), (27, 14.7), (49, 21), (75, 9.2), (86, 3)]
)
@pytest.mark.parametrize("case", PEAKS)
def test_worked_profiles_above_the_E_layer(case, lat, UT):
    R12, lon, peak = 73, 47, 1.24e10 * PEAKS[case][0] ** 2
    where = {"month": 4, "UT": UT, "lat": lat, "lon": lon, **NOW}
    latitude, zenith = shifted(lat, lon), ig.solar_zenith(**where).item()

    def P(h):
        if h >= 2000:
            return carried(105, R12, (UT + lon / 15) % 24, h, lon, latitude)
        x = max(log(P(2000) / P(2010)), 0) / 10 * (2000 - h)
        return P(2000) * (1 + x + x**2 / 2)

    def expected(h):
        if h <= PEAKS[case][3]:
            return bottomside(h, R12, *PEAKS[case], lat, lon, zenith)
        faded_by = 6000 - 4000 / (1 + (min(shell(2000, latitude), 40) / 5) ** 20)
        top = nequick_2(h, R12, *PEAKS[case]) * (1 - step(h, 1000, faded_by))
        plasma = min(P(h) / peak, 0.9)
        return peak * sqrt(plasma**2 + (1 - plasma**2) * top**2)

    heights = [
        111,
        125,
        150,
        175,
        205,
        290,
        450,
        990,
        1010,
        1300,
        1900,
        2100,
        5000,
        9000,
        21000,
        36000,
    ]
    peak_values = dict(zip(("foF2", "M3000F2", "foE", "hmF2"), PEAKS[case], strict=True))
    for height in (heights, xr.DataArray(np.reshape(heights, (2, 8)))):
        found = ig.Ne_joined(height=height, R12=R12, **where, **peak_values).values.ravel()
        np.testing.assert_allclose(found, list(map(expected, heights)), rtol=2e-4, atol=0)


def test_a_low_peak_keeps_the_F1_layer_above_the_E_layer():
    at = {"month": 6, "UT": 12, "lat": 30, "lon": 0, **NOW}
    found = ig.Ne_joined(height=[120, 140], R12=9, foF2=7, M3000F2=4, foE=3, hmF2=160, **at)
    zenith = ig.solar_zenith(**at).item()
    expected = [bottomside(h, 9, 7, 4, 3, 160, 30, 0, zenith) for h in (120, 140)]
    np.testing.assert_allclose(found, expected, rtol=2e-4)


@pytest.mark.parametrize(("UT", "hmF2", "foE"), [(0, 260, 4), (12, 150, 2), (12, 150, 4)])
def test_the_E_layer_only_makes_up_what_a_thick_F2_layer_lacks_of_foE(UT, hmF2, foE):
    at = {"month": 1, "R12": 50, "UT": UT, "lat": 30, "lon": 0, **NOW}
    found = ig.Ne_joined(height=110, foF2=9, M3000F2=2.4, hmF2=hmF2, foE=foE, **at)
    assert found.item() == pytest.approx(1.24e10 * foE**2, rel=1e-4)


@pytest.mark.parametrize(
    ("radii", "lat", "published"), [(6.618, 0, 5e6), (2.1, 88, 35e6), (4.66, -85, 1e6)]
)
def test_beyond_the_plasmapause_it_is_near_the_published_medians(radii, lat, published):
    ratio = ig.Ne_joined(**random_points(500) | {"lat": lat}, height=6370 * (radii - 1)) / published
    assert 0.5 < ratio.min() <= ratio.max() < 2


@pytest.mark.parametrize("height", [1000, 2000])
def test_the_scale_height_has_no_kink(height):
    found = ig.Ne_joined(**random_points(3000), height=[height - 10, height, height + 10], **NOW)
    below, above = np.diff(np.log(found.transpose("height", ...).values.astype(float)), axis=0)
    assert 0.8 < (below / above).min() <= (below / above).max() < 1.25


def test_near_a_field_lines_foot_the_rise_is_held():
    annex, one = bundled.gost158_annex_b(), np.ones(1)
    column = gost158.column(annex, 15 * one, 15 * one, 50 * one, 6 * one, 20 * one, True)
    assert 1.01 * 66 / degrees(acos(shell(1000, 66) ** -0.5)) > 0.98
    found = plasmasphere.density(plasmasphere.plasmasphere(column, 66 * one), 1000 * one)
    assert found == pytest.approx(carried(15, 50, 6, 1000, 20, 66), rel=2e-4)


def test_the_peak_values_are_those_of_P1239():
    at = {"month": 11, "R12": 73, "UT": 10.5, "lat": 41, "lon": 12}
    foF2, M, foE = map(float, ig.dataset(["foF2", "M3000F2", "foE"], **at).values())
    peak, zenith = (foF2, M, foE, worked.hmF2(foF2, M, foE)), ig.dataset(["solar_zenith"], **at)
    expected = [
        bottomside(h, 73, *peak, 41, 12, float(zenith.solar_zenith)) for h in (110, 180, 230)
    ]
    np.testing.assert_allclose(ig.Ne_joined(height=[110, 180, 230], **at), expected, rtol=1e-4)
    assert expected[0] == pytest.approx(1.24e10 * foE**2)


@pytest.mark.parametrize("hour", [11, 15, 23])
def test_the_layer_is_thinner_under_shubins_peak(hour):
    at = {"time": f"2015-11-15T{hour}:00", "R12": 73, "lat": 41, "lon": 12, "maps": "modern"}
    *peak, zenith = map(
        float, ig.dataset(["foF2", "M3000F2", "foE", "hmF2", "solar_zenith"], **at).values()
    )
    height = peak[3] - 50
    expected = bottomside(height, 73, *peak, 41, 12, zenith, 0.45, 0.75)
    assert float(ig.Ne_joined(height=height, **at)) == pytest.approx(expected, rel=1e-3)


def test_peak_values_past_all_experience_are_clamped():
    assert joined.peak_height(np.array([7000, 90])).tolist() == [950, 130]
    found = joined.layers(*np.array([-1, 3, 0.2, 300, 50, 40, 120], float))
    assert found.bottomside.NmF2 == pytest.approx(1.24e10 * 0.3**2)


@pytest.mark.parametrize(
    ("at_80", "table", "bent"),  # ln(N / the E peak's)
    [(-5, -3, -3), (-5, -0.4, -exp(-0.6)), (-5, 2, -exp(-3)), (-0.5, 1, -0.5 * exp(-3)), (1, 2, 1)],
)
def test_worked_blend_into_the_E_layer(at_80, table, bent):
    lower = lower_join.Lower(lambda h: 1e9 * np.exp(np.where(h > 80, table, at_80)), (), ())
    found = lower_join.density(lower, np.array(1e9), np.array([44.9, 45, 80, 81, 95, 110]))
    blend = [exp((1 - step(h, 80, 110)) * bent) for h in (81, 95, 110)]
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
    heights = np.r_[55, 80, 105, 110, 1000, 2000, 6370, 20000, np.geomspace(45.01, 35990, 300)]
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
    assert (np.diff(np.log(found[heights <= 110])) > -1e-5).all()
    assert (np.diff(np.log(found[heights >= hmF2 + 1])) < 1e-5).all()
    assert len(find_peaks(np.log(found), prominence=0.002)[0]) <= 3  # E, F1 and F2


@given(anywhere, st.sampled_from([-60, -32, -12, 0, 12, 32, 60]))
def test_no_step_in_position(where, lat):
    lat, lon = lat + np.array([-1e-4, 1e-4]), np.array([179.9999, -179.9999])
    found = ig.Ne_joined(**where | {"lat": lat, "lon": lon}, **NOW)
    np.testing.assert_allclose(found.min(["lat", "lon"]), found.max(["lat", "lon"]), rtol=0.005)


def test_foE_passes_from_one_formula_to_the_other_around_32_degrees():
    lat = np.array([30.9, -31.5, 33.1])
    low, high = 23 + 116 * np.cos(np.radians(lat)), 92 + 35 * np.cos(np.radians(lat))
    expected = low + np.array([0, 0.25, 1]) * (high - low)
    np.testing.assert_allclose(e_layer.latitude_factor(lat, stepless=True), expected)


def test_foE_passes_from_one_exponent_to_the_other_over_two_degrees():
    lat, zenith = np.array([-10.9, 11.5, -12.5, 13.1]), np.array(60.0)
    found = e_layer.time_factor(lat, zenith, np.array(20.0), stepless=True)
    np.testing.assert_allclose(found, 0.5 ** np.array([1.31, 1.2825, 1.2275, 1.2]))


@pytest.mark.parametrize("lon", [-120, -38, 0, 100])
def test_no_height_changes_by_a_tenth_in_a_minute_at_dawn(lon):
    UT = (np.arange(2, 10, 1 / 60) - lon / 15) % 24
    at = {"R12": [0, 50, 150, 400], "UT": UT, "lat": 40, "lon": lon, **NOW}
    found = ig.Ne_joined(height=range(110, 221, 5), **at).transpose("UT", ...).values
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


def test_against_digisonde_profiles_and_dmsp(reference):
    def error(name, chosen):
        rows = pd.read_csv(reference / f"observations/{name}.csv.gz")
        found = ig.points(rows[["time", "lat", "lon", "height"]], ["Ne_joined", "solar_zenith"])
        return np.log10(found.Ne_joined / rows.Ne)[found.eval(chosen)].pow(2).mean() ** 0.5

    assert error("digisonde-profiles", "150 <= height <= 250 and solar_zenith < 80") <= 0.13
    assert error("dmsp-850km", "height > 0") <= 0.289  # that of the first edition
