import contextlib
import datetime

import pyarrow as pa
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from iono_grids.parsing import spellings, times


@pytest.mark.parametrize(
    ("text", "degrees"),
    [
        ("−0,6", -0.6),
        ("0.6°W", -0.6),
        ("W 0.6", -0.6),
        ("0.6e", 0.6),
        ("6e-1", 0.6),
        ("-0°36'", -0.6),
        ("12° 30′ 36″ E", 12.51),
        ("12 30 36 w", -12.51),
        ("12:30.6", 12.51),
        ("'-0.6", -0.6),
    ],
)
def test_angles(text, degrees):
    assert spellings.angle(text, "ew") == pytest.approx(degrees)


@pytest.mark.parametrize(
    "text", ["51N", "-3W", "E3W", "12°61'", "12.5 30", "1_0", "inf", "1.2.3", "5%"]
)
def test_not_a_longitude(text):
    with pytest.raises(ValueError):
        spellings.angle(text, "ew")


@pytest.mark.parametrize(
    "text", ["14.5", "14,5", "14:30", "14:30:00Z", "14h30", "2:30 PM", "16:30+02:00", "14:30 UTC"]
)
def test_half_past_two(text):
    assert times.hours(text) == 14.5


@pytest.mark.parametrize(
    "text", ["1430", "0015", "25:00", "14:61", "14:30 EST", "13:00 PM", "-1", "1-2"]
)
def test_not_a_time(text):
    with pytest.raises(ValueError):
        times.hours(text)


@settings(max_examples=100)
@given(
    st.datetimes(datetime.datetime(1900, 1, 1), datetime.datetime(2099, 1, 1)),
    st.sampled_from(
        [
            ("%Y-%m-%dT%H:%M:%SZ", None),
            ("%Y%m%dT%H%M%S", None),
            ("%Y/%m/%d %H:%M:%S", None),
            ("%a, %d %b %Y %H:%M:%S GMT", None),
            ("%B %d, %Y %I:%M:%S %p", None),
            ("%d.%m.%Y %H:%M:%S", "dmy"),
            ("%m/%d/%Y %I:%M:%S %p", "mdy"),
        ]
    ),
)
def test_timestamps(when, style):
    found = times.read(pa.array([when.strftime(style[0])]), order=style[1]).in_UT()
    expected = (when.replace(microsecond=0) - datetime.datetime(1970, 1, 1)).total_seconds()
    assert found.midnight[0] + 3600 * found.hours[0] == pytest.approx(expected, abs=1e-4)


@pytest.mark.parametrize("text", ["2020-02-30", "2020-13-01", "43905", "2020", "soon", "1/2"])
def test_not_a_date(text):
    with pytest.raises(ValueError, match=r"not a date|outside the range"):
        times.to_datetimes(text)


@settings(max_examples=300)
@given(st.text("0123456789 -+.,:/°'\"nsewtzapmjr", max_size=12))
@example("mar 0")
def test_any_text_gives_a_value_or_a_value_error(text):
    for read in (spellings.number, times.hours, times.spelled.month, times.to_datetimes):
        with contextlib.suppress(ValueError):
            assert read(text) is not None
