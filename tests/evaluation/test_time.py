import datetime
import warnings

import numpy as np
import pandas as pd
import pytest
import xarray as xr
from hypothesis import given
from hypothesis import strategies as st

import iono_grids as ig
import worked
from iono_grids.catalogue import VARIABLES, axes_of, options_of
from support import points

HERE = {"lat": 51.5, "lon": -0.6}
TIMED = [name for name in VARIABLES if "month" in axes_of(name)]


@pytest.fixture(params=TIMED)
def evaluate(request, coefficients, gost157):
    name, heights = request.param, VARIABLES[request.param].heights
    fixed = {"R12": 80, "lat": [-50, 20], "lon": [10, 170]}
    fixed |= {"itu_data": coefficients} if "itu_data" in options_of(name) else {}
    fixed |= {"height": heights.low + 40} if heights else {}
    fixed |= {"gost157_tables": gost157} if "error" in name else {}
    fixed |= {"tx_lat": 10, "tx_lon": 30} if name.startswith("path_") else {}
    # At a cusp the virtual height is unbounded, so it magnifies float32's rounding without limit.
    fixed |= {"frequency": [0.5, 1.6, 6.2]} if name == "virtual_height" else {}
    fixed |= {"frequency": 400} if VARIABLES[name].required_axes else {}
    return lambda **at: ig.dataset([name], chunks=None, **fixed, **at)[name]


def test_noon_on_the_15th_is_the_month(evaluate):
    dated = evaluate(time=[f"2024-{month:02d}-15T12:00" for month in range(1, 13)])
    if "epoch" in (monthly := evaluate(UT=12)).attrs:  # the field drifts through the year
        np.testing.assert_allclose(dated[6], evaluate(UT=12, epoch=2024.54)[6], 1e-4, 0.01)
        return
    assert dated.dims[0] == "time" and "not the weather" in dated.validity
    np.testing.assert_allclose(dated, monthly, rtol=1e-6)


def test_nothing_steps(evaluate):
    seams = "2024-01-01 2025-01-01 2024-02-29 2024-03-01 2023-03-01 2024-04-01 2024-10-01 "
    seams += "2024-01-15T12 2024-03-15T12 2024-09-15T12 2024-06-07"
    moments = np.array(seams.split(), "M8[ms]")
    before, after = (evaluate(time=moments + np.timedelta64(step, "ms")) for step in (-1, 1))
    # Decibels, shares and angles pass through zero, where a relative tolerance means nothing.
    near_zero = 1e-4 * before.units.startswith(("dB", "percent", "rad", "deg"))
    np.testing.assert_allclose(before, after, rtol=2e-5, atol=near_zero)


@pytest.mark.slow
@given(st.datetimes(datetime.datetime(1960, 1, 1), datetime.datetime(2040, 1, 1)))
def test_the_maps_and_R12_pass_linearly_between_the_months(time):
    time = pd.Timestamp(time)
    start = time.normalize().replace(day=15) + pd.Timedelta("12h")
    start -= pd.DateOffset(months=int(start > time))
    end = start + pd.DateOffset(months=1)
    weights = np.array([end - time, time - start]) / (end - start)
    UT = (time - time.normalize()) / pd.Timedelta("1h")
    for name in ("foF2", "foEs"):
        found = getattr(ig, name)(time=time, **HERE)
        ends = getattr(ig, name)(
            month=[start.month, end.month], R12=float(found.R12), UT=UT, **HERE
        )
        assert float(found) == pytest.approx(weights @ ends.values, rel=1e-6)
    assert pytest.approx(weights @ ig.foF2(time=[start, end]).R12.values, abs=1e-6) == found.R12


def test_decile_factors_and_the_topside_pass_linearly_too():
    """30 September at 12 UT is halfway from one 15th to the next, as 30 April is."""
    at = {"R12": 80, "lat": 85, "lon": 0}
    dated = ig.dataset(["foF2", "foF2_lower"], time="2023-04-30T12:00", **at)
    months = ig.dataset(["foF2", "foF2_lower"], month=[4, 5], UT=12, **at)
    assert float(dated.foF2_lower / dated.foF2) == pytest.approx(
        float((months.foF2_lower / months.foF2).mean())
    )
    at = {"time": "2023-09-30T12:00", "R12": 80, **HERE}
    foF2, M, foE, hmF2 = map(float, ig.dataset(["foF2", "M3000F2", "foE", "hmF2"], **at).values())
    layers = worked.nequick_layers(foF2, M, foE, hmF2, worked.nequick_foF1(foF2, foE))
    layers["H0"] = np.mean([worked.nequick_g_H0(month, 80, layers) for month in (9, 10)])
    assert float(ig.Ne(height=900, **at)) == pytest.approx(
        worked.nequick_density(layers, 900), rel=1e-4
    )


def test_the_sun_is_that_days():
    """The equinox of 20 March 2024 was at 03:06 UT, and the solstice on 21 December."""
    found = ig.solar_zenith(time=["2024-03-20T03:06", "2024-12-21T09:20"], lat=90, lon=0)
    assert found.values == pytest.approx([90, 113.44], abs=0.4)
    by_day = ig.foE(day_of_year=100, R12=9, UT=12, **HERE)
    assert float(ig.foE(time="2023-04-10T12:00", R12=9, **HERE)) == pytest.approx(float(by_day))


@pytest.mark.parametrize(
    "time",
    [
        "2024-05-10T14:00",
        "2024-05-10 16:00+02:00",
        "10 May 2024 14:00",
        datetime.datetime(2024, 5, 10, 14),
        np.datetime64("2024-05-10T14", "h"),
        pd.Timestamp("2024-05-10 10:00", tz="America/New_York"),
        pd.date_range("2024-05-10 23:00", periods=1, tz="Asia/Tokyo"),
        pd.Series(pd.to_datetime(["2024-05-10T14:00Z"])),
        xr.DataArray(["2024-05-10T14:00Z"], dims="point"),
    ],
    ids=repr,
)
def test_every_spelling_of_a_time(time):
    assert (ig.foF2(time=time, **HERE).time == np.datetime64("2024-05-10T14:00")).all()


def test_a_grid_a_track_and_a_gap_agree():
    time = pd.to_datetime(["2023-12-30 03:00", None, "2024-07-02 19:30"])
    along = ig.foF2(**points(time=time, lat=[1, 2, 3]), lon=0).values
    np.testing.assert_allclose(along, np.diag(ig.foF2(time=time, lat=[1, 2, 3], lon=0)), rtol=1e-6)
    assert np.isnan(along).tolist() == [False, True, False]


def test_the_bundled_series():
    """The values are from an independent smoothing of CelesTrak's file."""
    months = ["1989-07", "2008-12", "2014-04", "2024-05", "2035-01"]
    found = ig.foF2(time=[f"{month}-15T12:00" for month in months], **HERE)
    assert found.R12.values[:4] == pytest.approx([169.4, 6.5, 98.4, 142.5], abs=0.05)
    assert found.R12_predicted.values.tolist() == [False] * 4 + [True]
    assert "CelesTrak" in found.R12_series and found.R12_last_observed == "2025-07"
    assert np.isfinite(ig.foF2(time=["1958-04-01", "2041-04-30T23:59"], **HERE)).all()


def test_a_users_series_and_flux(silso):
    found = ig.foF2(time="2019-03-15T12:00", sunspots=silso, sunspot_factor=0.5, **HERE)
    assert found.R12 == 51 and "silso.csv" in found.R12_series
    by_flux = ig.foE(month=3, F107=[63.7, 145.4], **HERE)  # 63.7 + 72.8 + 8.9
    assert by_flux.dims == ("F107", "UT") and by_flux.R12.values == pytest.approx([0, 100])
    np.testing.assert_allclose(by_flux, ig.foE(month=3, **HERE), rtol=1e-6)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"time": "1950-01-01"}, "1950-01.*1958-04.*give R12 or F107"),
        ({"time": "2041-05-01"}, "2041-05.*the last is 2041-04"),
        ({"time": "9999-01-01", "R12": 1}, "outside its range"),
        ({"time": "03/04/2020"}, "day or the month first"),
        ({"time": "2020-02-30"}, "not a date"),
        ({"time": 12}, "an hour is UT"),
        ({"time": "2020-01-01", "UT": 1}, "only one of time and UT"),
        ({"R12": 1, "F107": 70}, "only one of R12 and F107"),
        ({"F107": 50}, "63.7 to 497.3"),
        ({"sunspots": "a.csv"}, "give time"),
        ({"maps": "iri"}, '"ccir" or "ursi"'),
    ],
)
def test_mistakes(arguments, message):
    with pytest.raises(ValueError, match=message):
        ig.foF2(**arguments)


@pytest.mark.parametrize(
    ("theirs", "ours"), [("date", "time"), ("alt", "height"), ("f107", "F107")]
)
def test_other_programs_names(theirs, ours):
    with pytest.raises(TypeError, match=f"did you mean '{ours}'"):
        ig.Ne(**{theirs: 1})


def test_a_cap_past_the_physical_warns_once_in_words():
    with warnings.catch_warnings(record=True, action="always") as caught:
        ig.dataset(
            ["hmF2", "TEC"], month=[1, 7], R12=400, r12_cap=400, lon=range(0, 360, 9)
        ).compute()
        ig.foF2(R12=200, r12_cap=400)
    assert ["stop being physical" in str(warning.message) for warning in caught] == [True]
