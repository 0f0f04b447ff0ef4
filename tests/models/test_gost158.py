from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import iono_grids as ig
import worked
from iono_grids import bundled
from support import points, random_points

ANNEX_B = pd.read_csv(bundled.FOLDER / "gost158-annex-b.csv")
ANNEX_V = pd.read_csv(Path(__file__).parent.parent / "data/gost158-annex-v.csv")
JOIN = [6370, 6370.001]
SOMEWHERE = {"day_of_year": 100, "R12": 80, "local_time": 7, "lon": 100}


def at(rows):
    return points(
        day_of_year=rows.day_of_year, R12=rows.W, local_time=rows.local_time, lon=rows.lon
    )


def test_annex_v_but_for_its_two_misprints():
    found = ig.Ne_upper(**at(ANNEX_V), **points(height=ANNEX_V.height_km)).values
    differs = np.abs(found / ANNEX_V.N_m3 - 1) > 0.005
    assert len(ANNEX_V) == 240
    assert ANNEX_V[differs].iloc[:, :5].to_numpy().tolist() == [
        [30, 10, 74, 0, 2000],
        [30, 10, 74, 0, 2500],
    ]
    assert found[differs] == pytest.approx([8.80e9, 5.43e9], rel=0.005)


def test_every_node_has_its_tabulated_base_and_joins_at_6370_km():
    base, below, above = ig.Ne_upper(height=[1000, *JOIN], **at(ANNEX_B)).values.T
    assert base.size == 432
    np.testing.assert_allclose(base, ANNEX_B.N1000_m3, rtol=1e-6)
    np.testing.assert_allclose(below, above, rtol=0.02)


def test_the_option_continuous_removes_the_step_between_nodes():
    where = {axis: values for axis, values in random_points(5000).items() if axis != "lat"}
    np.testing.assert_allclose(*ig.Ne_upper(height=JOIN, continuous=True, **where).T, rtol=1e-5)
    below, above = ig.Ne_upper(height=JOIN, **where).values.T
    assert np.abs(below / above - 1).max() > 0.2


@pytest.mark.parametrize("continuous", [False, True])
@pytest.mark.parametrize(
    ("axis", "sides"),
    [("local_time", [23.9999, 0]), ("day_of_year", [365.9999, 1]), ("lon", [359.9999, 0])],
)
def test_no_jump_where_an_axis_wraps(axis, sides, continuous):
    found = ig.Ne_upper(**SOMEWHERE | {axis: sides}, continuous=continuous).transpose(axis, ...)
    # Eq. 1 has a year of 365.25 days, which leaves a quarter of a day's change at New Year.
    np.testing.assert_allclose(*found, rtol=1e-3 if axis == "day_of_year" else 1e-4)


def test_linear_between_nodes_across_midnight():
    rows = ANNEX_B.query("lon == 30 and W == 10 and day_of_year == 74 and local_time in (22, 0)")
    found = ig.Ne_upper(day_of_year=74, R12=10, local_time=23, height=1000, lon=30)
    assert len(rows) == 2 and float(found) == pytest.approx(rows.N1000_m3.mean(), rel=1e-6)


def test_month_and_UT_stand_for_the_15th_and_local_time():
    by_month = ig.Ne_upper(month=3, R12=[0, 400], UT=10, lon=30)
    by_day = ig.Ne_upper(day_of_year=74, R12=[10, 150], local_time=12, lon=30)
    np.testing.assert_array_equal(by_month, by_day)


def test_labels():
    found = ig.Ne_upper(lon=[10, 15])
    assert found.dims == ("month", "R12", "UT", "height", "lon")
    assert found.lat.values == pytest.approx([10.43, (10.43 + 10.06) / 2])
    assert found.error_band_percent == [20, 35]


@pytest.mark.parametrize("height", [999, 20001])
def test_heights_outside_the_model_are_refused(height):
    with pytest.raises(ValueError, match=f"height = {height} .* 1000 to 20000"):
        ig.Ne_upper(height=height)


@pytest.mark.parametrize("continuous", [False, True])
@pytest.mark.parametrize(
    ("day", "W", "hour", "lon"),
    [(100, 37, 7.3, 100), (200.5, 128, 23.1, 310), (360, 3, 0.7, 5), (20, 290, 14.9, 211)],
)
def test_worked_cases_between_the_nodes(day, W, hour, lon, continuous):
    heights = [1000, 1700, 6000, 6370, 6371, 11000, 20000]
    at = {"day_of_year": day, "R12": W, "local_time": hour, "lon": lon, "continuous": continuous}
    expected = [worked.gost158(day, W, hour, h, lon, continuous) for h in heights]
    np.testing.assert_allclose(ig.Ne_upper(height=heights, **at), expected, rtol=1e-6)


def test_annex_a_is_where_the_dip_is_zero():
    """§3 defines the equator so. The field of 1960 is older than the annex, but not by 4°."""
    lon = np.arange(0, 360, 5.0)
    lat = np.arange(-25, 25, 0.1)
    zero_dip = abs(ig.dip(height=0, lat=lat, lon=lon).compute()).idxmin("lat")
    np.testing.assert_allclose(ig.Ne_upper(lon=lon).lat, zero_dip, atol=4)
    assert ig.Ne_upper(lon=-5).lat == ig.Ne_upper(lon=355).lat


def test_the_attributes_say_what_W_is():
    assert all(words in ig.Ne_upper().comment for words in ("31-day", "10 to 150", "storms"))
