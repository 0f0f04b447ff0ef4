"""A column whose title is an option's name is applied, or gets a warning."""

import numpy as np
import pandas as pd
import pytest

import iono_grids as ig

AT = {"month": 4, "R12": 100, "UT": 12, "lat": 50, "lon": 0}
LINK = AT | {"frequency": 7}
FROM = {"tx_lat": 40, "tx_lon": 10}


def frame(at, columns):
    return pd.DataFrame(at | columns)


@pytest.mark.parametrize(
    ("title", "watts"), [("power (W)", 1), ("Power_kW", 1000), ("POWER [watts]", 1)]
)
def test_a_power_with_a_unit_is_applied(title, watts):
    found = ig.points(frame(LINK, {title: [0.2, 5]}), "path_SNR", **FROM).path_SNR
    above_a_kilowatt = 10 * np.log10([0.2 * watts, 5 * watts]) - 30
    np.testing.assert_allclose(
        found - float(ig.path_SNR(**LINK, **FROM)), above_a_kilowatt, 0, 1e-3
    )


@pytest.mark.parametrize(
    ("columns", "given", "words"),
    [
        ({"power": [0.2]}, {}, "columns='power=power:W'"),
        ({"power (hp)": [0.2]}, {}, "is not used; to use it"),
        ({"power (W)": [0.2]}, {"power": 1000}, "already set for all rows"),
        ({"foF2 (MHz)": [5]}, {}, r"give columns='foF2=foF2 \(MHz\)'"),
        ({"Environment": ["city"]}, {}, "one value for all rows; give that with environment="),
    ],
)
def test_a_column_that_is_not_applied_is_named(columns, given, words):
    with pytest.warns(ig.ResultWarning, match=words):
        found = ig.points(frame(LINK, columns), "path_SNR", **FROM, **given)
    assert found.path_SNR[0] == pytest.approx(float(ig.path_SNR(**LINK, **FROM)))


def test_no_warning_where_the_option_changes_nothing_or_is_declined(recwarn):
    ig.points(frame(AT, {"power": [5], "foF2": [7], "ap": [30], "mode": ["cw"]}), "foF2")
    ig.points(
        frame(LINK, {"power": [5], "maps": ["x"]}), "path_SNR", **FROM, columns="power=,maps="
    )
    assert not recwarn


def test_the_ends_of_a_column_of_electrons():
    found = ig.points(frame(AT, {"bottom": [300], "top (m)": [9e5]}), "TEC_joined")
    assert found.TEC_joined[0] == pytest.approx(float(ig.TEC_joined(**AT, bottom=300, top=900)))


def test_an_option_with_one_value_cannot_be_chosen_as_a_column():
    with pytest.raises(ig.InputError, match="maps has one value for all rows"):
        ig.points(frame(AT, {"m": ["ursi"]}), "foF2", columns="maps=m")
