"""Labels, units and masks of Python arguments are applied or refused."""

import astropy.units as u
import cftime
import numpy as np
import pandas as pd
import pint
import polars
import pytest
import xarray as xr
from astropy.coordinates import Latitude
from astropy.table import MaskedColumn
from astropy.time import Time
from astropy.utils import iers
from astropy.utils.masked import Masked

import iono_grids as ig

iers.conf.auto_download = False
iers.conf.auto_max_age = None
PINT = pint.UnitRegistry()
PLACE = {"lat": 51.5, "lon": -0.6}
NOON = {"month": 1, "R12": 100, "UT": 12, "height": 300, **PLACE}
T = "2024-05-10T14:00"


def test_a_data_array_is_aligned_by_label(small):
    R12 = xr.DataArray([10, 100.0, 50], {"month": [7, 1, 3]})
    found = ig.foF2(month=[1, 7], R12=R12, UT=12, **PLACE)
    assert found.values == pytest.approx([9.08, 4.82], abs=0.005)
    assert ig.foF2(month=7, R12=R12, UT=12, **PLACE) == pytest.approx(4.82, abs=0.005)
    looked_up = ig.lookup(small["nc"], month=[1, 7], R12=R12, UT=12, **PLACE)
    assert looked_up.R12.values.tolist() == [100, 10]
    with pytest.raises(ValueError, match="other values of month"):
        ig.foF2(R12=R12, UT=12, **PLACE)


def test_alignment_on_time_and_position():
    times = pd.to_datetime([T, "2020-01-01T00:00"])
    assert ig.foE(time=times, lat=xr.DataArray([1, 2], {"time": times[::-1]}), lon=0).lat[0] == 2
    UT = xr.DataArray(np.arange(24.0) / 2, {"lon": np.arange(24)[::-1]})
    assert ig.foE(month=1, R12=0, UT=UT, lat=0, lon=np.arange(24)).UT[0] == 11.5


@pytest.mark.parametrize(
    "given",
    [
        {"lat": np.radians(51.5) * u.rad},
        {"lat": Latitude(np.radians(51.5), u.rad)},
        {"lat": np.radians(51.5) * PINT.radian},
        {"lon": xr.DataArray(0.6, attrs={"units": "degrees_west"})},
        {"height": xr.DataArray(3e5, attrs={"units": "m"})},
        {"height": xr.DataArray(PINT.Quantity(np.array([3e5]), "m"))},
        {"height": [3e5 * u.m]},
        {"height": PINT.Quantity([3e5], "m")},
        {"height": MaskedColumn([3e5], unit="m")},
        {"UT": 720 * u.min},
        {"UT": pd.Timedelta("12h")},
        {"UT": pd.to_timedelta(["12h"])},
    ],
)
def test_units_are_converted(given):
    assert ig.Ne(**NOON | given).values.ravel() == pytest.approx([float(ig.Ne(**NOON))], rel=1e-6)


def test_units_of_options_and_of_frequency():
    echo = ig.virtual_height(time=T, frequency=5000 * u.kHz, foF2=9000 * PINT.kHz, **PLACE)
    assert echo == ig.virtual_height(time=T, frequency=5, foF2=9, **PLACE)
    assert ig.TEC_joined(time=T, top=2e6 * u.m, **PLACE).attrs["top"] == 2000


@pytest.mark.parametrize(
    "height", [3 * u.s, 3 * PINT.kg, xr.DataArray(3, attrs={"units": "furlong"})]
)
def test_a_unit_that_does_not_fit_is_refused(height):
    with pytest.raises(ValueError, match="cannot convert to km"):
        ig.Ne(**NOON | {"height": height})


@pytest.mark.parametrize(
    "lat",
    [
        np.ma.masked_array([51.5, 999], [False, True]),
        Masked([51.5, 10] * u.deg, [False, True]),
        MaskedColumn([51.5, 10], mask=[False, True], unit="deg"),
        [51.5, np.ma.masked],
        pd.array([51.5, None], "Float64"),
        polars.Series([51.5, None]),
    ],
)
def test_a_masked_value_gives_nan(lat):
    assert np.isnan(ig.Ne(**NOON | {"lat": lat})).values.tolist() == [False, True]


@pytest.mark.parametrize(
    "time",
    [
        cftime.DatetimeGregorian(2024, 5, 10, 14),
        [cftime.DatetimeNoLeap(2024, 5, 10, 14)],
        cftime.DatetimeJulian(2024, 4, 27, 14),
        Time("2024-05-10T14:00:37", scale="tai"),
        [Time(T)],
        Time([T]),
        "2024-05-10 14",
        "10 May 2024 4 PM +02:00",
    ],
)
def test_times_of_other_libraries(time):
    assert ig.foF2(time=time, **PLACE).time.values.ravel() == [np.datetime64(T)]


def test_masked_times():
    times = Time([T, T])
    times[1] = np.ma.masked
    for time in (times, np.ma.masked_array(np.array([T, T], "M8[s]"), [False, True])):
        assert np.isnan(ig.foF2(time=time, **PLACE)).values.tolist() == [False, True]


def test_now_and_today():
    before = pd.Timestamp.now("UTC").tz_localize(None).floor("min")
    now, today = ig.foF2(time=["now", "today"], **PLACE).time.to_index()
    assert before <= now <= before + pd.Timedelta("2min") and now.second == 0
    assert today == today.normalize() and before.normalize() <= today <= now + pd.Timedelta("1min")


def test_a_polars_frame():
    frame = polars.DataFrame({"time": [T, None], "lat": [51.5, 0], "lon": [-0.6, 0]})
    found = ig.points(frame.with_columns(polars.col("time").cast(polars.Categorical)), "foF2")
    assert isinstance(found, polars.DataFrame) and found.columns == [*frame.columns, "foF2"]
    assert found["foF2"].to_list() == pytest.approx([8.821, np.nan], abs=1e-3, nan_ok=True)
