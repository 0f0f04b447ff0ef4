"""The modern maps, against PyIRI's own evaluation and against their formulas worked by hand."""

import datetime

import numpy as np
import pandas as pd
import pytest
import xarray as xr
from hypothesis import given
from hypothesis import strategies as st
from PyIRI import sh_library

import iono_grids as ig
from iono_grids import bundled
from iono_grids.models import activity, modern
from support import grid, may_warn, points, random_points, write_recipe

PEAK = ["foF2", "M3000F2", "hmF2"]
LAT, LON = np.random.default_rng(0).uniform([-85, -180], [85, 180], (200, 2)).T
MODERN = {"maps": "modern"}
LONDON = {"lat": 51.5, "lon": -0.6}
DAY = 86400.0


def test_the_coordinates_are_pyiris():
    moment = datetime.datetime(1995, 6, 15, 9)
    lat, MLT = sh_library.Apex(LAT, LON, moment, "GEO_2_MLT")
    found = ig.dataset(
        ["magnetic_lat", "magnetic_local_time"], time=moment, **points(lat=LAT, lon=LON)
    )
    np.testing.assert_allclose(found.magnetic_lat, lat, atol=1e-3)
    assert np.abs((found.magnetic_local_time - MLT + 12) % 24 - 12).max() < 0.02


@pytest.mark.slow
def test_the_maps_are_pyiris_apart_from_the_shorter_series():
    UT = np.array([3.0, 14.5])
    ccir, ursi = (
        sh_library.IRI_sh_params(2010, 3, UT, LON, LAT, foF2_coeff=own) for own in ("CCIR", "URSI")
    )
    at = {"month": 3, "UT": UT, "epoch": 2010, **points(lat=LAT, lon=LON), **MODERN}
    # At R12 = 80 in 2010, x is 73.78 and the index of foF2 73.526. That of hmF2 is 91.253.
    for name, theirs, index, rms in [
        ("foF2", (ccir[0] + ursi[0]) / 2, 73.526, 0.08),
        ("hmF2", ccir[1], 91.253, 3),
        ("M3000F2", ccir[4], 80, 0.02),
    ]:
        expected = theirs[..., 0] + index / 100 * (theirs[..., 1] - theirs[..., 0])
        assert np.sqrt(np.mean((getattr(ig, name)(R12=80, **at).values - expected) ** 2)) < rms


@pytest.mark.parametrize(
    ("time", "place", "excess", "ap", "foF2", "hmF2"),
    [  # from an independent trial, whose ap ran an hour ahead and whose series were complete
        ("2024-04-25T14:00", LONDON, 2.755, 2.6, 9.59, 300),
        ("2024-05-11T12:00", LONDON, 2.041, 217, 5.03, 322),
        ("2017-08-15T18:00", {"lat": -23.2, "lon": -45.9}, -1.457, 3.0, 7.38, 233),
    ],
)
def test_three_worked_cases(time, place, excess, ap, foF2, hmF2):
    found = ig.dataset(PEAK, time=time, **place, **MODERN)
    assert float(found.R12_excess) == pytest.approx(excess, abs=0.4) and found.indices_observed
    assert float(found.ap) == pytest.approx(ap, rel=0.03)
    assert (found.foF2, found.hmF2) == pytest.approx((foF2, hmF2), rel=0.01)


@pytest.mark.parametrize(("month", "day"), [(1, 15), (6, 166)])
def test_the_storm_factor(month, day):
    at = {"lat": [-80, -40, 0, 30, 60], "lon": 20}
    storm, quiet = (ig.foF2(month=month, R12=90, UT=7, ap=ap, **at, **MODERN) for ap in (160, None))
    lat = ig.magnetic_lat(**at).values
    s = np.sign(lat) * np.cos(2 * np.pi * (day - 172) / 365)  # the package's year has 365 days
    expected = 6 ** -(np.minimum((lat / 45) ** 2, 1.6) * (0.157 + 0.092 * s))
    np.testing.assert_allclose(storm / quiet, expected, rtol=1e-4)


@pytest.mark.parametrize(
    ("epoch", "R12", "index"), [(1950, 50, 51.657), (2000, 300, 203.26), (2025, 2, -8.828)]
)
def test_the_solar_index(epoch, R12, index):
    from iono_grids.models import modern

    assert modern.solar_index(np.array(R12), np.array(epoch)) == pytest.approx(index, abs=0.01)


def test_the_index_of_hmF2_is_held_at_its_maximum():
    """The parabola's top is at R12 = 1.5332 / 0.0062 = 247."""
    below, top, above = ig.hmF2(month=3, UT=12, R12=[200, 247, 290], **LONDON, **MODERN).values
    assert top - below > 1 and above == pytest.approx(top, abs=1e-3)


def test_the_running_means_of_made_up_days():
    """A flux of 145.4 is R12 = 100. The flare does not count, and ap rises for the last day."""
    flux, ap = np.full(400, 145.4), np.full((400, 8), 10.0)
    flux[390], ap[-1] = 900, 110
    days = activity.Days(0, flux, ap)
    time = DAY * np.array([391.5, 400.5, 403.5, 900])
    expected = 60 * np.array([0.84, 0.84, 0.53 * np.exp(-1 / 9) + 0.31 * np.exp(-1), 0])
    np.testing.assert_allclose(days.R12_excess(time, np.full(4, 40.0)), expected, atol=0.01)
    rise = 100 * (1 - np.exp(-24 / 18))
    expected = 10 + np.array([0, 100 * (1 - np.exp(-1 / 18)), rise, rise / np.e, 0])
    hours = 399 * 24 + np.array([0, 1, 24, 42, 9000])
    np.testing.assert_allclose(days.mean_ap(3600.0 * hours), expected, atol=0.001)
    observed = days.are_observed(DAY * np.array([-1, 399.9, 400.1, 401.1]))
    assert np.array(observed).tolist() == [[0, 1, 1, 0], [0, 1, 0, 0]]


@pytest.mark.parametrize(
    "moment",
    [
        "2024-05-11T03:00",
        "2024-05-12",
        "2024-01-01",
        "2023-12-15T12:00",
        "2024-01-15T12:00",
        "2026-02-24",
    ],
)
@may_warn("the daily indices of some")
def test_there_is_no_step(moment):
    time = pd.Timestamp(moment) + pd.to_timedelta([-0.1, 0.1], "s")
    found = ig.dataset(PEAK, time=time, **points(lat=LAT, lon=LON), **MODERN)
    for array in found.values():
        np.testing.assert_allclose(array[0], array[1], rtol=1e-4)


@given(st.integers(0, 10**6))
def test_a_grid_and_scattered_points_agree(seed):
    hours = np.sort(np.random.default_rng(seed).integers(0, 24 * 500, 3))
    time = np.datetime64("2022-11-01T00") + hours.astype("m8[h]")[: 1 + seed % 3]
    on_grid = ig.dataset(PEAK, time=time, lat=LAT[:3], lon=LON[:2], **MODERN, chunks=None)
    rows = on_grid.to_dataframe().reset_index()
    scattered = ig.points(rows[["time", "lat", "lon"]], PEAK, **MODERN)
    np.testing.assert_allclose(scattered[PEAK], rows[PEAK], rtol=2e-5)


@pytest.mark.parametrize("names", [["hmF2"], ["M3000F2", "foF2"], PEAK])
def test_the_maps_in_use_are_read_in_one_pass_and_no_others(names, monkeypatch):
    at = {**points(lat=LAT, lon=LON, UT=LON % 24), "month": 4, "R12": 70, "chunks": None, **MODERN}
    alone = {name: ig.dataset([name], **at)[name] for name in names}
    counts, read = [], modern._read
    monkeypatch.setattr(modern, "_read", lambda own, *a: counts.append(len(own)) or read(own, *a))
    together = ig.dataset(names, **at)
    assert counts == [len(names)]
    for name in names:
        np.testing.assert_allclose(together[name], alone[name], rtol=2e-5)


@may_warn("the daily indices of some")
def test_after_the_last_day_it_fades_to_the_smoothed_flux_and_says_so():
    found = ig.foF2(time=["2026-02-23T12:00", "2027-06-01T12:00"], **LONDON, **MODERN)
    assert found.indices_observed.values.tolist() == [True, False]
    quiet = ig.foF2(time="2027-06-01T12:00", R12=found.R12[1].item(), ap=10, **LONDON, **MODERN)
    assert float(found[1]) == pytest.approx(float(quiet), rel=1e-5)
    assert "not a standard" in found.source and "CelesTrak" in found.references


@pytest.mark.parametrize("name", ["Ne", "Ne_joined"])
def test_every_profile_peaks_at_hmF2(name):
    at = random_points(20, 200) | MODERN
    peak = getattr(ig, name)(height=range(150, 600), **at).idxmax("height")
    np.testing.assert_allclose(peak, ig.hmF2(**at), atol=1)


@pytest.mark.parametrize("maps", ["ccir", "modern"])
def test_the_E_peak_keeps_its_critical_frequency_under_any_F2_layer(maps):
    found = ig.dataset(["foE", "Ne_joined"], height=110, maps=maps, **random_points(5000, 250))
    np.testing.assert_allclose(np.sqrt(found.Ne_joined / 1.24e10), found.foE, rtol=0.05)
    night = {"month": 3, "R12": 140, "UT": 0, "lat": 12, "lon": -30, "maps": maps}
    assert ig.Ne_joined(height=120, **night) < ig.Ne_joined(height=110, **night)


def gfz_days(path, ap):
    """Write March 2026 as GFZ does. The last day is not complete."""
    rows = (
        f"2026 03 {day:02d} 0 0.5 1 1{' 1.0' * 8}{f' {ap}' * 4}"
        f"{f' {ap if day < 20 else -1}' * 4} 0 0 250 252 0"
        for day in range(1, 21)
    )
    path.parent.mkdir(exist_ok=True)
    path.write_text("\n".join(rows))
    return path


@may_warn("the daily indices of some")
def test_a_few_newer_days_continue_the_bundled_ones(tmp_path):
    time = ["2024-05-11T12:00", "2026-03-20T09:00", "2026-03-20T15:00"]
    found = ig.foF2(time=time, **LONDON, **MODERN, sunspots=gfz_days(tmp_path / "now.txt", 80))
    assert found[0] == ig.foF2(time=time, **LONDON, **MODERN)[0]
    assert found.ap[1] == pytest.approx(80) and found.R12_excess[1] > 50
    assert found.indices_observed.values.tolist() == [True, True, False]


def test_the_latest_download(tmp_path, monkeypatch):
    monkeypatch.setattr("platformdirs.user_cache_path", lambda _: tmp_path / "cache")
    at = {"time": "2026-03-19", **LONDON, **MODERN, "sunspots": "latest"}
    with pytest.raises(ig.InputError, match="fetch-solar"):
        ig.foF2(**at)
    gfz_days(tmp_path / "cache/SW-All.txt", 80)
    assert ig.foF2(**at).ap == pytest.approx(80)


@may_warn("the daily indices of some")
def test_a_dated_product_verifies_after_the_series_has_grown(tmp_path, monkeypatch):
    axes = 'time = ["2026-02-20", "2026-03-20"]\n' + grid(60)
    product = ig.build(
        write_recipe(tmp_path, '["foF2", "foE"]', axes, "[options]\nmaps = 'modern'")
    )
    assert xr.load_dataset(product).indices_observed.values.tolist() == [True, False]
    old = bundled.daily_indices()
    longer = activity.Days(
        old.first, np.pad(old.flux, (0, 60), "maximum"), np.pad(old.ap, [(0, 60), (0, 0)])
    )
    monkeypatch.setattr(bundled, "daily_indices", lambda: longer)
    assert ig.foF2(time="2026-03-20", **LONDON, **MODERN).ap < 1 and ig.verify(product) > 0


def test_lookup_does_not_extend_the_modern_foF2(tmp_path):
    product = ig.build(write_recipe(tmp_path, axes=grid(60), rest="[options]\nmaps = 'modern'"))
    with pytest.raises(ig.InputError, match="outside the product"):
        ig.lookup(product, R12=140)


@pytest.mark.parametrize("name", ["foF2", "hmF2", "magnetic_local_time"])
def test_places_through_a_day_have_the_values_of_single_hours(name):
    rng = np.random.default_rng(3)
    at = points(
        lat=rng.uniform(-90, 90, 9), lon=rng.uniform(0, 360, 9), month=rng.integers(1, 13, 9)
    )
    at |= {} if name == "magnetic_local_time" else {"maps": "modern", "R12": 70}
    day = ig.dataset([name], **at, UT=range(24), chunks=None)[name]
    for hour in (0, 7, 23):
        alone = ig.dataset([name], **at, UT=hour, chunks=None)[name]
        np.testing.assert_allclose(day.sel(UT=hour), alone, rtol=2e-5, atol=1e-4)
