import numpy as np
import pandas as pd
import pytest

import iono_grids as ig
from support import may_warn, points

TIME = pd.date_range("2024-05-10", periods=3, freq="7h")
TRACK = pd.DataFrame({"Latitude": [50, 51, None], "lon": [0, 5, 9], "foF2": 7.0}, TIME)


def test_the_frame_comes_back_unchanged_with_a_column_for_each():
    before = TRACK.copy()
    found = ig.points(TRACK, ["foF2", "Ne"], height=300, maps="ursi")
    pd.testing.assert_frame_equal(found.iloc[:, :3], before)
    pd.testing.assert_frame_equal(TRACK, before)
    at = points(time=TIME, lat=TRACK.Latitude, lon=TRACK.lon)
    expected = ig.dataset(["foF2", "Ne"], height=300, maps="ursi", **at)
    np.testing.assert_allclose(found[["foF2_model", "Ne"]].T, expected.to_dataarray(), rtol=1e-6)
    assert found.Ne.isna().tolist() == [False, False, True]


@may_warn("the column 'F10.7' is used as F107")
def test_solar_activity_from_an_argument_a_column_or_a_file(silso):
    frame = pd.DataFrame({"year": 2019, "month": [1, 3], "UT": "12:00", "lat": 5, "x": 0}, [7, 7])
    expected = ig.foE(UT=12, lat=5, lon=0, **points(month=[1, 3], R12=[70, 71.4])).values
    flux = [63.7 + 0.728 * R12 + 0.00089 * R12**2 for R12 in (70, 71.4)]
    for found in (
        ig.points(frame, "foE", sunspots=silso),
        ig.points(frame, "foE", R12=[70, 71.4]),
        ig.points(frame, "foE", F107=flux),
        ig.points(frame.assign(**{"F10.7": flux}), "foE"),
        ig.points(frame.assign(w=[70, 71.4]), "foE", columns={"R12": "w"}),
    ):
        np.testing.assert_allclose(found.foE, expected, rtol=1e-6)


def test_axes_that_stand_for_others_and_no_rows():
    frame = pd.DataFrame({"month": [6], "sza": [30], "lat": [50], "height": [70]})
    expected = float(ig.Ne_lower(month=6, R12=5, zenith=30, lat=50, height=70))
    assert ig.points(frame, "Ne_lower", R12=5).Ne_lower[0] == pytest.approx(expected)
    assert list(ig.points(TRACK[:0], "foE")) == [*TRACK, "foE"]


@pytest.mark.parametrize(
    ("frame", "arguments", "message"),
    [
        (TRACK.assign(lon=[0, "east", 1]), {}, r"row 2, column 2 \(lon\)"),
        (TRACK.drop(columns="lon"), {}, "no column for lon"),
        (TRACK.shift(30 * 365, "D"), {}, "row 1.*2054-05.*give R12 or F107"),
        (TRACK, {"R12": [1, 2]}, "one for each of the 3 rows"),
        (TRACK, {"lon": 3}, "gives lon too"),
        (TRACK, {"date": "2020-01-01"}, "did you mean 'time'"),
    ],
)
def test_mistakes(frame, arguments, message):
    with pytest.raises(ValueError, match=message):
        ig.points(frame, "foF2", **arguments)


def test_columns_as_axes_still_make_a_grid_with_a_warning():
    with pytest.warns(UserWarning, match=r"ig\.points") as caught:
        found = ig.foF2(month=1, R12=0, UT=0, lat=TRACK.Latitude, lon=TRACK.lon)
    assert found.shape == (3, 3) and [w.filename for w in caught] == [__file__]
