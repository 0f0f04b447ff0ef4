"""A cell alone never decides what a column means, and what we do not read is named."""

import pandas as pd
import pytest

import iono_grids as ig

PLACE = {"lat": 52, "lon": 0}


def first_row(cells, **more):
    return ig.points(pd.DataFrame(cells), "foF2", **PLACE, **more).attrs["first_row"]


def test_am_is_a_mode_under_that_title_and_else_a_half_of_the_day_with_a_warning():
    at = {"month": 6, "R12": 80}
    assert "12:00" in first_row({"UT": ["12:00"], "TX mode": ["AM"]}, **at)
    with pytest.warns(ig.ResultWarning, match="'kind' is read as the half of the day"):
        assert "00:00" in first_row({"UT": ["12:00"], "kind": ["AM"]}, **at)


CLOCK = {"HOUR": [0], "MIN": [0], "SEC": [0]}


@pytest.mark.parametrize(
    "cells",
    [
        {"YEAR": [2015], "MONTH": [7], "DAY": [1], **CLOCK, "UT1_UNIX": [1435708798]},
        {"timestamp": ["2015-06-30T23:59:58"], "UT": ["00:00:00"]},
    ],
)
def test_two_whole_times_are_not_mixed_at_midnight(cells):
    assert first_row(cells).startswith("2015-07-01 00:00")
