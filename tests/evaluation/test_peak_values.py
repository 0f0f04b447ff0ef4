"""The joined profile on a user's own ionosonde."""

import numpy as np
import pandas as pd
import pytest
import xarray as xr

import iono_grids as ig
from support import points

AT = {"month": 3, "R12": 80, "UT": 12, "lat": 40, "lon": 0}


def test_numbers_set_the_peak_and_the_result_says_so():
    found = ig.Ne_joined(**AT, foF2=7.2, hmF2=310, height=range(150, 600))
    assert found.idxmax() == 310 and found.max() == pytest.approx(1.24e10 * 7.2**2)
    assert found.source.startswith("iono-grids' own combination, and not a standard")
    assert found.source.endswith("user-supplied foF2 and hmF2") and found.given_foF2 == 7.2


def test_hmF2_follows_a_given_M3000F2():
    low, high = (ig.Ne_joined(**AT, M3000F2=M, height=range(150, 600)).idxmax() for M in (3.4, 2.5))
    assert low < 250 < 350 < high


@pytest.mark.parametrize(
    "name", ["Ne_joined", "TEC_joined", "slant_TEC", "virtual_height", "hF_profile"]
)
def test_a_record_along_time(name):
    time = pd.date_range("2024-05-10", periods=3, freq="6h")
    foF2, function = xr.DataArray([5.5, np.nan, 5], {"time": time}), getattr(ig, name)
    found = function(time=foF2.time, lat=40, lon=0, foF2=foF2).compute()
    last = function(time=time[2], lat=40, lon=0, foF2=5)
    np.testing.assert_allclose(found[2], last, rtol=1e-4)
    assert found[1].isnull().all() and found.given_foF2[0] == 5.5
    assert not np.allclose(last, function(time=time[2], lat=40, lon=0), 0.01, equal_nan=True)


def test_a_peak_below_the_models_E_layer_is_warned_of(recwarn):
    ig.TEC_joined(**AT | points(UT=[0, 12], foF2=[2, np.nan])).load()
    assert not recwarn
    with pytest.warns(UserWarning, match="give both foE and foF2"):
        ig.TEC_joined(**AT, foF2=2).load()


def test_the_standards_own_variables_stay_as_they_are():
    both = ig.dataset(["foF2", "TEC", "TEC_joined"], **AT, foF2=4)
    assert both.foF2 == ig.foF2(**AT) and ig.TEC(**AT) == both.TEC and both.TEC_joined < both.TEC


def test_row_by_row():
    frame = pd.DataFrame({"lat": [40, 41], "lon": [0, 0], "foF2": [4.0, 8.0]}, index=[7, 3])
    found = ig.points(
        frame, "Ne_joined", month=3, R12=80, UT=12, height=300, hmF2=300, foF2=frame.foF2
    )
    np.testing.assert_allclose(found.Ne_joined, 1.24e10 * frame.foF2**2, rtol=1e-5)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({"foF2": 0}, "foF2 must be a number from 0.3 to 30"),
        ({"foF2": 7200}, "not 7200"),
        ({"foF2": [5, 6]}, "or a DataArray"),
        ({"hmF2": 110}, "150 to 800"),
        ({"M3000F2": 0.8}, "1.5 to 4.5"),
        (points(foE=[2, -1]), "foE = -1 is outside"),
        ({"foF2": 3, **points(foE=[2, 3.5])}, "foE = 3.5 must be below foF2 = 3"),
        ({"foF2": 3, "foE": 3}, "must be below"),
        ({"UT": [0, 6], "foF2": xr.DataArray([4, 5], {"UT": [6, 12]})}, "other values of UT"),
        ({"profile": "nequick-g", "foF2": 5}, "nothing here depends on it"),
        ({"bottom": 500, "top": 400}, "must be below top"),
        ({"top": -1}, "top"),
        ({"elevation": -91}, "-90 to 90"),
    ],
)
def test_impossible_values_are_refused(arguments, words):
    with pytest.raises(ValueError, match=words):
        ig.slant_TEC(**AT | arguments)


@pytest.mark.parametrize("lon", [3, 30, 70, 130])
def test_a_given_peak_holds_at_every_control_point(lon):
    """With one ionosphere all along it, a path's MUF cannot depend on the time."""
    ends = {"tx_lat": 40, "tx_lon": 0, "lat": 40, "lon": lon}
    found = ig.path_MUF(month=[1, 7], R12=[0, 100], **ends, foF2=9, M3000F2=3, foE=2).values
    assert np.ptp(found) == 0 and found.flat[0] > 9


def test_a_vertical_path_reflects_up_to_the_given_foF2():
    found = ig.path_MUF(**AT, tx_lat=40, tx_lon=0, foF2=9)
    assert float(found) == pytest.approx(9 + float(ig.gyrofrequency(lat=40, lon=0)) / 2, rel=1e-3)
    assert found.source.endswith("user-supplied foF2")
