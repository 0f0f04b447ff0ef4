import numpy as np
import pytest

import iono_grids as ig
from iono_grids.axes import as_numbers
from iono_grids.models import calendar
from support import points


@pytest.mark.parametrize(
    ("time", "month", "UT", "day"),
    [
        ("1970-01-15T12:00", 1, 12, 15),
        ("1969-12-31T00:00", 12.5, 0, 364.5),
        ("2023-03-01T12:00", 2.5, 12, 60),
        ("2024-03-01T00:00", 2.5, 0, 60),
        ("2024-01-03T18:00", 12 + 19.25 / 31, 18, 368.25),
        ("1958-07-20T07:30", 7 + 4.8125 / 31, 7.5, 200.8125),
    ],
)
def test_worked_dates(time, month, UT, day):
    seconds = as_numbers(np.datetime64(time))
    assert calendar.month(seconds) == pytest.approx(month, abs=1e-9)
    assert calendar.universal_time(seconds) == pytest.approx(UT)
    assert calendar.day_of_year(np.array(month)) == pytest.approx(day)


def test_the_months_around():
    low, high, fraction = calendar.months_around(np.array([1, 6.25, 12, 12.5]))
    assert (low.tolist(), high.tolist()) == ([0, 5, 11, 11], [0, 6, 11, 0])
    assert fraction.tolist() == [0, 0.25, 0, 0.5]


@pytest.mark.parametrize(
    ("time", "months"), [("2023-04-07T18", [3, 4]), ("2024-01-07T18", [12, 1])]
)
def test_the_maps_three_quarters_of_the_way_to_the_next_month(time, months):
    where = points(lat=[-30, 50], lon=[10, 200]) | {"R12": 60, "chunks": None}
    ends = ig.foF2(month=months, UT=18, **where)
    for times in (time, points(time=np.array([time] * 2, "M8[s]"))["time"]):
        found = ig.foF2(time=times, **where)
        np.testing.assert_allclose(found, 0.25 * ends[0] + 0.75 * ends[1], rtol=1e-5)
