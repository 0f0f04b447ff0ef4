"""Radio paths against ITU's program, measurements and calculations that are worked here."""

import math

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import iono_grids as ig
from iono_grids.catalogue.families import paths
from iono_grids.models import path_muf
from support import may_warn, points

R = 6371.009
NOON = {"month": 3, "R12": 80, "UT": 12}
BY_PATH = ["path_MUF", "path_MUF_lower", "path_MUF_upper", "path_hops", "path_elevation"]
LATITUDES, LONGITUDES = st.floats(-90, 90), st.floats(-180, 180)


def on_equator(names, distance, lon=0, **more):
    """The path runs east and has its midpoint at `lon`."""
    half = math.degrees(distance / R / 2)
    ends = {"tx_lat": 0, "tx_lon": lon - half, "lat": 0, "lon": lon + half}
    return ig.dataset(names, chunks=None, **NOON | ends | more)


def by_rows(name, rows, **options):
    axes = [
        c
        for c in ("month", "UT", "R12", "tx_lat", "tx_lon", "lat", "lon", "frequency")
        if c in rows
    ]
    rows = rows.assign(long_path=rows.get("long_path", 0))
    parts = (
        ig.points(part[axes], name, long_path=bool(way), **options)[name]
        for way, part in rows.groupby("long_path")
    )
    return pd.concat(parts).sort_index()


def test_itus_MUFs_from_its_own_control_points(reference):
    rows = pd.read_csv(reference / "itu/path-muf.csv")
    middle, first, last = (
        path_muf.Control(*(rows[f"{at}_{name}"].values for name in path_muf.Control._fields))
        for at in ("mid", "first", "last")
    )
    distance = rows.distance.values
    hops, mirror = path_muf.F2_hops(distance, middle)
    foE = np.where(distance < 2000, middle.foE, np.minimum(rows.E_first_foE, rows.E_last_foE))
    modes = path_muf.Modes(distance, hops, mirror, middle, first, last, foE)
    F2, E = path_muf.F2_MUF(modes), path_muf.E_MUF(modes)
    np.testing.assert_allclose(np.maximum(F2, E), rows.MUF, rtol=1e-4)
    short, has_E = distance <= 9000, distance < 4000
    np.testing.assert_allclose(F2[short], rows.F2_MUF[short], rtol=1e-4)
    np.testing.assert_allclose(E[has_E], rows.E_MUF[has_E], rtol=1e-4)
    np.testing.assert_allclose(path_muf.longest_hop(middle)[short], rows.dmax[short], rtol=1e-4)
    assert (hops[short] == rows.F2_hops[short]).all()
    assert (path_muf.E_hops(distance)[has_E] == rows.E_hops[has_E]).all()
    branches = [E > F2, ~short, short & (distance > rows.dmax), has_E & (distance > 2000)]
    assert all(branch.sum() > 5 for branch in [*branches, rows.long_path == 1])


def test_itus_MUFs_from_our_maps(reference):
    rows = pd.read_csv(reference / "itu/path-muf.csv")
    apart = np.abs(by_rows("path_MUF", rows, r12_cap=160) / rows.MUF - 1)
    assert apart.median() <= 0.006 and apart.quantile(0.9) <= 0.03
    np.testing.assert_allclose(by_rows("path_distance", rows), rows.distance, atol=0.01)


def test_itus_absorption(reference):
    rows = pd.read_csv(reference / "itu/path-absorption.csv").query("absorption > 3")
    ratio = by_rows("path_absorption", rows) / rows.absorption
    assert 0.75 <= ratio.median() <= 1.33 and ratio.between(0.5, 2).mean() >= 0.8


def test_measured_field_strengths(reference):
    rows = pd.read_csv(reference / "observations/field-strength-d1.csv.gz")
    ours, itu = (
        np.sqrt(np.mean(np.square(predicted - rows.field_strength)))
        for predicted in (by_rows("path_field_strength", rows), rows.ITU_prediction)
    )
    assert ours < 9.45 < itu


def test_at_zero_distance_the_MUF_is_that_of_the_extraordinary_wave():
    """C(0) = 0.74 − 0.591 − 0.424 − 0.090 + 0.088 + 0.181 + 0.096 = 0."""
    here = ig.dataset(["foF2", "gyrofrequency"], **NOON, lat=40, lon=10)
    found = ig.dataset(BY_PATH, **NOON, lat=40, lon=10, tx_lat=40, tx_lon=10)
    assert float(found.path_MUF) == pytest.approx(float(here.foF2 + here.gyrofrequency / 2), 1e-5)
    assert (found.path_hops, found.path_elevation) == (1, 90)


@pytest.mark.parametrize(("distance", "hops"), [(9500, 3), (11000, 4), (16000.1, 5), (19500, 7)])
def test_the_hops_of_a_long_path(distance, hops):
    """A mirror at 300 km reaches 3,225 km, and the count from 4,000 km rises by one at most."""
    hops = min(hops, math.ceil(distance / 4000) + 1)
    found = on_equator(["path_hops", "path_elevation"], distance)
    half = distance / hops / R / 2
    rising = math.atan(1 / math.tan(half) - R / (R + 300) / math.sin(half))
    assert found.path_hops == hops
    assert float(found.path_elevation) == pytest.approx(math.degrees(rising), abs=1e-3)


@may_warn("a path at more than 54 MHz")
def test_deciles_and_support_of_an_F2_path():
    found = on_equator(BY_PATH, 3000, lon=100)
    middle = ig.dataset(["foF2", "foF2_lower", "foF2_upper"], **NOON, lat=0, lon=100)
    lower, upper = (float(middle[f"foF2_{side}"] / middle.foF2) for side in ("lower", "upper"))
    MUF = float(found.path_MUF)
    assert [found.path_MUF_lower, found.path_MUF_upper] == pytest.approx([lower * MUF, upper * MUF])
    shares = np.array([0.1, lower, (1 + lower) / 2, 1, (1 + upper) / 2, upper, 5])
    support = on_equator(["path_support"], 3000, lon=100, frequency=shares * MUF).path_support
    assert support.values == pytest.approx([100, 90, 76.667, 50, 23.333, 10, 0], abs=0.01)


def test_the_E_layer_carries_a_summer_noon_path_at_low_activity():
    at = {"month": 6, "R12": 0, "UT": 12}
    half = 1500 / R / 2
    ends = {
        "tx_lat": 45 - math.degrees(half),
        "tx_lon": 0,
        "lat": 45 + math.degrees(half),
        "lon": 0,
    }
    incidence = math.atan(math.sin(half) / (1 + 110 / R - math.cos(half)))
    MUF = float(ig.foE(**at, lat=45, lon=0)) / math.cos(incidence)
    found = ig.dataset([*BY_PATH, "path_support"], **at, **ends, frequency=0.95 * MUF)
    assert [found.path_MUF, found.path_MUF_lower] == pytest.approx([MUF, 0.95 * MUF], rel=1e-4)
    assert float(found.path_support) == pytest.approx(90, abs=0.1)


def test_a_long_path_takes_its_deciles_where_its_MUF_is_set():
    """At 12 UT the eastern control point is in the night, half of a 3,000 km hop from the end."""
    found = on_equator(BY_PATH, 12000, lon=120)
    end = ig.dataset(["foF2", "foF2_lower"], **NOON, lat=0, lon=120 + math.degrees(4500 / R))
    assert float(found.path_MUF_lower / found.path_MUF) == pytest.approx(
        float(end.foF2_lower / end.foF2), 1e-4
    )


def test_vertical_absorption_is_the_integral_over_the_public_profile():
    at, height, f = NOON | {"lat": 40, "lon": 10}, np.arange(50, 120.01, 0.1), np.array([2, 7.0])
    Ne = ig.Ne_joined(**at, height=height).values
    nu = 1.816e11 * np.exp(-0.15 * height)  # Wait and Spies (1964)
    field = ig.dataset(["gyrofrequency", "dip"], lat=40, lon=10, height=100)
    fL = float(field.gyrofrequency * np.abs(np.sin(np.radians(field.dip))))
    per_km = 4.6e-2 * Ne * nu / ((2e6 * np.pi * (f[:, None] + fL)) ** 2 + nu**2)
    found = ig.path_absorption(**at, tx_lat=40, tx_lon=10, frequency=f)
    np.testing.assert_allclose(found, 2 * np.trapezoid(per_km, height), rtol=0.02)


def test_a_vertical_field_strength_at_night():
    """Three modes of 2, 4 and 6 times the mirror's height, each with more absorption."""
    at = {"month": 3, "R12": 80, "UT": 0, "lat": 30, "lon": 10, "tx_lat": 30, "tx_lon": 10}
    MUF, mirror = (
        float(ig.path_MUF(**at)),
        1490 / float(ig.dataset(["M3000F2"], **at | {"tx_lat": None, "tx_lon": None}).M3000F2)
        - 176,
    )
    for frequency, above in [(0.9 * MUF, 0), (1.25 * MUF, 36 * 0.5 + 5), (4 * MUF, 65)]:
        found = ig.dataset(["path_field_strength", "path_absorption"], **at, frequency=frequency)
        n = np.arange(1, 4)
        each = (
            104.15 - 20 * np.log10(2 * n * mirror) - n * float(found.path_absorption) - 2 * (n - 1)
        )
        expected = 10 * np.log10((10 ** (each / 10)).sum())
        by_E = 104.15 - 20 * np.log10(220) - float(found.path_absorption) - 65
        expected = max(expected - above, by_E) - 9.14
        assert float(found.path_field_strength) == pytest.approx(expected, abs=0.01)


def test_low_bands_close_at_noon():
    found = on_equator(["path_field_strength"], 3000, UT=[0, 12], frequency=3.6).path_field_strength
    assert found.sel(UT=0) > 15 and found.sel(UT=12) < -30


@given(LATITUDES, LONGITUDES, LATITUDES, LONGITUDES, st.booleans())
def test_results_are_finite_everywhere(tx_lat, tx_lon, lat, lon, long_path):
    ends = points(lat=[lat, tx_lat, -tx_lat, 90, -90], lon=[lon, tx_lon, tx_lon + 180, lon, lon])
    found = ig.dataset(
        list(paths.VARIABLES),
        chunks=None,
        **NOON,
        **ends,
        tx_lat=tx_lat,
        tx_lon=tx_lon,
        long_path=long_path,
        frequency=10,
    )
    assert all(np.isfinite(array).all() for array in found.values())


@pytest.mark.parametrize("long_path", [False, True])
def test_the_ends_may_be_swapped(long_path):
    rng = np.random.default_rng(3)
    lats, lons = rng.uniform(-90, 90, (2, 300)), rng.uniform(-180, 180, (2, 300))
    lats[0, :2] = 90, -90
    one, other = (
        ig.dataset(
            [name for name in paths.VARIABLES if name != "path_azimuth"],
            **NOON,
            **points(tx_lat=lats[a], tx_lon=lons[a], lat=lats[1 - a], lon=lons[1 - a]),
            long_path=long_path,
            frequency=12,
        )
        for a in (0, 1)
    )
    for name in one:
        np.testing.assert_allclose(one[name], other[name], rtol=1e-4, atol=0.02, err_msg=name)


def test_distance_and_azimuth():
    ends = points(lat=[0, 45, 0, 0], lon=[-170, 170, 80, -10])
    short, long = (
        ig.dataset(["path_distance", "path_azimuth"], **ends, tx_lat=0, tx_lon=170, long_path=way)
        for way in (False, True)
    )
    assert short.path_distance.values == pytest.approx(R * np.radians([20, 45, 90, 180]))
    assert short.path_azimuth.values == pytest.approx([90, 0, 270, 0])  # the last is the antipode
    assert (short.path_distance + long.path_distance).values == pytest.approx(2 * np.pi * R)
    assert long.path_azimuth.values == pytest.approx([270, 180, 90, 180])


def test_a_map_through_a_day_equals_its_points():
    """The hop count changes with the hour at some of these distances."""
    at = {"month": 3, "R12": 80, "tx_lat": 50, "tx_lon": 0}
    grid = ig.dataset(
        ["path_MUF", "path_hops"], **at, lat=[20, 23], lon=np.arange(0, 90, 3.0)
    ).compute()
    assert (grid.path_hops.min("UT") < grid.path_hops.max("UT")).any()
    flat = grid.path_MUF.stack(point=grid.path_MUF.dims)
    found = ig.path_MUF(**at, **points(**{axis: flat[axis].values for axis in grid.path_MUF.dims}))
    np.testing.assert_allclose(found, flat, rtol=1e-4)


def test_the_transmitter_is_needed_and_recorded():
    with pytest.raises(ig.InputError, match=r"path_MUF needs tx_lat.*--from"):
        ig.path_MUF(**NOON)
    with pytest.raises(ig.InputError, match="tx_lat must be"):
        ig.path_MUF(**NOON, tx_lat=91, tx_lon=0)
    found = ig.path_field_strength(**NOON, tx_lat=51.5, tx_lon=-0.6)
    assert (found.tx_lat, found.tx_lon, found.long_path) == (51.5, -0.6, 0)
    assert "not ITU-R P.533" in found.source
