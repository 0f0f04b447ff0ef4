"""A table is understood, or a warning says how it was read, or it is refused."""

import logging
import re
import shlex
import warnings

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.parquet
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import iono_grids as ig
from iono_grids.errors import InputError
from support import ROOT

INPUTS = ROOT / "tests/data/inputs"
T = "2024-05-10 14:00 UT"
LONDON = f"{T}, 51.5° N, 0.6° W"


def shown(result):
    assert result.status == 0, result.err
    return re.search(r"is read as (\d.*|[A-Z].*)", result.err.replace("is read as Unix", ""))[1]


@pytest.fixture
def points(cli, tmp_path):
    def run(text, flags="--variable foF2"):
        path = INPUTS / text if "\n" not in text else tmp_path / "a.csv"
        if "\n" in text:
            path.write_text(text + "\n", encoding="utf-8")
        return cli("points", path, flags if isinstance(flags, list) else shlex.split(flags))

    return run


@pytest.mark.parametrize(
    ("name", "foF2", "warning"),
    [
        ("zone-in-title.csv", [8.494], ""),
        ("offset-twice.csv", [8.821, 8.821], ""),
        ("offset.gpx", [8.821, 8.690], ""),
        ("pm.geojson", [8.821], ""),
        ("since-2000.csv", [8.821], ""),
        ("packed-2400.csv", [8.821, 6.819], ""),
        ("south-latitude.csv", [5.010], ""),
        ("r-row-names.txt", [9.406, 12.248], ""),
        ("rtklib-gpst.pos", [9.416, 9.416], ""),
        ("r-midnight.csv", [8.821, 8.553], "00:00"),
        ("ecef.csv", [8.823], "metres"),
    ],
)
def test_files_that_are_understood(points, name, foF2, warning):
    result = points(name)
    assert result.column("foF2_model" if "midnight" in name else "foF2") == pytest.approx(
        foF2, abs=1e-3
    )
    assert ("warning" in result.err) == bool(warning) and warning in result.err


@pytest.mark.parametrize(
    ("text", "variable", "words"),
    [
        ("cdf-epoch.csv", "foF2", ["Unix time", "1972-01-10"]),
        ("gps-seconds.csv", "foF2", ["Unix time", "2014-05-06"]),
        ("two-heights.csv", "Ne_joined", ["'height' and 'alt_km'", "'height' is used"]),
        ("two-elevations.csv", "slant_TEC", ["'elevation' and 'el'"]),
        ("short-row.csv", "foF2", ["line 3", "fewer cells"]),
        ("rr73.csv", "foF2", ["RR73", "empty result"]),
        ("daily-ssn.csv", "foF2", ["'SSN' is used as R12", "version 2"]),
        ("wsprnet.txt", "foF2", ["'Grid' and 'RGrid'"]),
        ("adif.csv", "foF2", ["'GRIDSQUARE' and 'MY_GRIDSQUARE'"]),
        ("far-cell.xlsx", "foF2", ["sheet notes", "limit"]),
        (
            "time,buoy_lat,lon\n2024-05-10T14:00,1,2",
            "foF2",
            ["'buoy_lat' is read as lat", "'buoy'"],
        ),
        ("time,end_time,lat,lon\n2024-05-10T14:00,2024-05-10T18:00,1,2", "foF2", ["'end_time'"]),
        ("time,month,lat,lon\n2024-05-10T14:00,6,1,2", "foF2", ["'time' and 'month'"]),
        ("time,lat,lon,grid\n2024-05-10T14:00,1,2,IO91", "foF2", ["'lat' and 'grid'"]),
        ("time,lat,lon,height\n2024-05-10T14:00,1,2,9999", "Ne", ["missing"]),
        ("date,time,offset,lat,lon\n2024-05-10,14:00,2,1,2", "foF2", ["'offset' is not used"]),
    ],
)
def test_a_warning_says_how_a_doubt_was_read(points, text, variable, words):
    result = points(text, f"--variable {variable}")
    said = "".join(line for line in result.err.splitlines() if "warning" in line)
    assert result.status == 0 and all(word in said for word in words), result.err


@pytest.mark.parametrize(
    ("text", "variable", "words"),
    [
        ("interval.csv", "foF2", ["intervals"]),
        ("date,UT,lat,lon\n2024-05-10,22:00-24:00,1,2", "foF2", ["intervals"]),
        ("thousands.csv", "Ne_joined", ["thousands"]),
        ("fill-value.csv", "slant_TEC", ["line 3", "-999"]),
        ("pierce.csv", "slant_TEC", ["'IPP_Lat'", "pierce point"]),
        ("time,pierce_alt,gdlat,glon,azm,elm\n2024-05-10T14,350,1,2,3,4", "slant_TEC", ["pierce"]),
        ("time,sat_lat,sat_lon,az,el\n2024-05-10T14,1,2,3,4", "slant_TEC", ["satellite"]),
        ("repeated-cells.ods", "foF2", ["20,000,000 cells"]),
        ("time,lat,lon,alt_mi\n2024-05-10T14,1,2,300", "Ne", ["'alt_mi'", "unit"]),
        ("time,lat,west_lon\n2024-05-10T14,1,-70", "foF2", ["hemisphere"]),
        ("time,lat,lon\n", "foF2", ["only a header"]),
        ("time,lat,lon\n,1,2", "foF2", ["'time' is empty"]),
        ("time_j2000,lat,lon\n768664800,1,2", "foF2", ["origin"]),
        ("time,lat,lon\n" + "soon,1,2\n" * 20, "foF2", ["line 2", "'soon' is not a date"]),
        ("time,tz,lat,lon\n2024-10-27 02:30,Europe/Berlin,1,2", "foF2", ["twice"]),
        ("time,lat,lon\n202405101400,1,2\n202405102500,1,2", "foF2", ["line 3", "valid time"]),
    ],
)
def test_what_cannot_be_understood_is_refused(points, text, variable, words):
    points(text, f"--variable {variable}").assert_refused(*words)


@pytest.mark.parametrize(
    ("text", "flags", "expected"),
    [
        ("excel-serial.csv", "", LONDON),
        ("datenum.csv", "", LONDON),
        ("two-digit-year.csv", "", "2024-05-25 14:00 UT"),
        ("cdf-epoch.csv", "", LONDON),
        ("gps-seconds.csv", "", LONDON),
        ("zone-name.csv", "", "2024-05-10 12:00 UT"),
        ("zone-column.csv", "", "2024-05-10 12:00 UT"),
        ("decimal-year.csv", "", "2024-07-02 14:00 UT"),
        ("wspr-two-ends.csv", "", "41.73° N, 72.71° W"),
        ("swarm.csv", "--variable Ne --columns height=Radius:m", "45.1791° N, 10° E, 473.78 km"),
        ("altitude.csv", "--variable Ne", "420 km"),
        ("daily-ssn.csv", "", f"{LONDON}, R12 142"),
        ("pierce.csv", "--variable slant_TEC", "33.31° N, 10° E"),
        ("date,time,lat,lon\n2024-05-10,1400,51.5,-0.6", "", LONDON),
        ("date,local time,lat,lon\n2024-05-10,16:00,51.5,-0.6", "", LONDON),
        ("time (CEST),lat,lon\n2024-05-10 16:00,51.5,-0.6", "", LONDON),
        ("time,lat,lon\n10-May-24 02:00 PM,51.5,-0.6", "", LONDON),
        ("time,lat,lon\n10/05/2024 14:00,51.5,-0.6", "", LONDON),
        ("time,lat,lon\n2024-131T14:00:00,51.5,-0.6", "", LONDON),
        ("time,lat,lon\n2024051014,51.5,-0.6", "", LONDON),
        ("year,lat,lon\n2024.3567851,51.5,-0.6", "", "2024-05-10 14:00"),
        (
            "time,x_ecef,y_ecef,z_ecef\n2024-05-10T14,6778.137,0,0",
            "--variable Ne",
            "0°, 0°, 400 km",
        ),
        ("time,lat,lon,freq\n2024-05-10T14,1,2,7040100", "--variable virtual_height", "7.0401 MHz"),
    ],
)
def test_the_first_advice_gives_the_right_row(points, text, flags, expected):
    said = points(text, flags).err
    said = (
        next(line for line in said.splitlines()[::-1] if "error:" in line)
        if "error:" in said
        else said
    )
    advice = re.search(r"""--(?:columns|time-zone|date-order) ('[^']*'|"[^"]*"|\S+)""", said)[0]
    flags = flags.partition(" --columns")[0]
    assert expected in shown(points(text, f"{flags} {advice}"))


@pytest.mark.parametrize(
    ("text", "flags"),
    [
        ("t,lat,lon\n1715349600,51.5,-0.6", "--columns time=t:unix"),
        ("t,lat,lon\n2460441.0833333,51.5,-0.6", "--columns time=t:jd"),
        ("t,lat,lon\n60440.5833333,51.5,-0.6", "--columns time=t:mjd"),
        ("t,lat,lon\n45422.6666667,51.5,-0.6", "--columns time=t:excel --time-zone +02:00"),
        ("t,lat,lon\n14,51.5,-0.6", "--columns 'time=t:hours since 2024-05-10 00:00:00'"),
        (
            "t,lat,lon\n10/05/24 09:00,51.5,-0.6",
            "--columns 'time=t:%d/%m/%y %H:%M' --time-zone -05:00",
        ),
        ("a,b,c\n2024-05-10 14,51.5,-0.6", "--columns time=#1,lat=#2,lon=#3"),
        ("2024-05-10T14 51.5 -0.6\n2024-05-10T15 1 2", "--columns time=#1,lat=#2,lon=#3"),
        ("time,lat,lon\n2024-05-10 15:00,51.5,-0.6", "--time-zone Europe/London"),
        ("time,lat,lon\n2024-05-10 14:00Z,51.5,-0.6", "--time-zone Europe/London"),
        ("date,UT,lat,lon\n2024-05-10,14,51.5,-0.6", "--time-zone Europe/London"),
        ("year,month,day,hour,lat,lon\n2024,5,11,0,51.5,-0.6", "--time-zone Australia/Sydney"),
        ("time,tz,lat,lon\n2024-05-10 10:00,America/New_York,51.5,-0.6", ""),
        ("time,utc_offset_seconds,lat,lon\n2024-05-10 16:00,7200,51.5,-0.6", ""),
        ("Time (Asia/Tokyo),lat,lon\n2024-05-10 23:00,51.5,-0.6", ""),
        ("Date (DD/MM/YYYY),UT,lat,lon\n10/05/2024,14,51.5,-0.6", ""),
        ("time,lat,lon\ndays since 2024-05-01,deg,deg\n9.58333333333,51.5,-0.6", ""),
        ("GPST,lat,lon\n2024-05-10 14:00:18,51.5,-0.6", ""),
    ],
)
def test_anything_can_be_stated(points, text, flags):
    result = points(text, flags)
    assert shown(result).startswith(LONDON) and "warning" not in result.err


def test_a_ray_starts_at_the_receiver(points):
    assert "42° N, 10° E" in shown(points("madrigal-los.txt", "--variable slant_TEC"))
    assert "33.31° N" in shown(points("pierce.csv", "--variable TEC"))


def test_a_peak_for_each_row_is_used_only_on_request(points):
    flags = "--variable Ne_joined --lat 30.4 --lon 262.3 --height 270"
    own = points("own-peak.csv", f"{flags} --columns foF2=foF2,hmF2=hmF2").column("Ne_joined")
    assert own[0] == pytest.approx(1.24e10 * 12.6**2, rel=1e-5) and np.isnan(own[1])
    assert points("own-peak.csv", flags).column("Ne_joined")[0] < 0.9 * own[0]


def test_parquet_categories_and_durations(cli):
    day, clock = pa.array(["2024-05-10"]).dictionary_encode(), pa.array([50400], pa.duration("s"))
    columns = {"date": day, "time": clock, "lat": pa.array(["51.5N"]).dictionary_encode()}
    pyarrow.parquet.write_table(pa.table({**columns, "lon": [-0.6]}), "a.parquet")
    assert shown(cli("points a.parquet -o b.gpkg")).startswith(LONDON)


def test_a_frame_says_how_it_was_read(caplog):
    frame = pd.DataFrame({"t": ["10/05/24 16:00"], "Latitude": 51.5, "lon": -0.6, "alt_m": 42e4})
    frame.attrs["own"] = 1
    with caplog.at_level(logging.INFO, "iono_grids"):
        found = ig.points(frame, "Ne", columns={"time": "t:%d/%m/%y %H:%M"}, time_zone="+02:00")
    assert found.attrs["first_row"] == f"{LONDON}, 420 km, R12 142" and found.attrs["own"] == 1
    assert found.attrs["first_row"] in caplog.text and frame.attrs == {"own": 1}
    assert found.attrs["columns"]["lat"] == ["Latitude"]
    with pytest.raises(InputError, match="columns='time=t:%d/%m/%y %H:%M'"):
        ig.points(frame, "Ne")


def _epoch(origin, unit):
    return lambda t: repr((t - pd.Timestamp(origin)) / pd.Timedelta(1, unit))


def _local(zone, layout="%Y-%m-%d %H:%M:%S"):
    return lambda t: t.tz_localize("UTC").tz_convert(zone).strftime(layout)


TIMES = [
    *((title, _local("UTC")) for title in ("time", "Date Time (UTC)", "obsTime", "cast_time")),
    *((f"time{z}", _local("Etc/GMT+5")) for z in (" GMT-05:00", " (UTC-5)", "_EST", " local")),
    *((f"timestamp {z}", _local("Asia/Kolkata")) for z in ("+05:30", "IST", "[Asia/Kolkata]")),
    *(("time", _local("America/Denver", f"%Y-%m-%d %H:%M:%S{z}")) for z in ("%z", " %Z")),
    *(("date", _local("UTC", f)) for f in ("%d %b %Y %I:%M:%S %p", "%Y%m%d%H%M%S", "%m/%d/%Y %X")),
    *((title, _epoch("1970", "s")) for title in ("time", "unix", "epoch")),
    *((title, _epoch("1970", "ms")) for title in ("time", "time_ms", "unix_time")),
    *((title, _epoch("2000", "s")) for title in ("time", "t2000", "seconds since 2000-01-01")),
    *((title, _epoch("1899-12-30", "D")) for title in ("date", "time", "Excel date")),
    *((title, _epoch("1858-11-17", "D")) for title in ("MJD", "date", "time_mjd")),
    ("MJD2000", _epoch("2000", "D")),
]
LATITUDES = [
    *((title, 1) for title in ("lat", "Latitude (°N)", "north_latitude", "ship lat", "lat_deg")),
    *((title, -1) for title in ("South Latitude", "lat (deg S)", "latitude_south", "S lat")),
    *((title, np.pi / 180) for title in ("lat_rad", "radians latitude", "lat_geo_rad")),
    ("lat (arcmin)", 60),
]
HEIGHTS = [
    *((title, 1) for title in ("height", "alt_km", "km altitude", "Height above sea level (km)")),
    *((title, 1000) for title in ("height_m", "alt_msl_m", "altitude", "meters_height", "z")),
    ("alt_ft", 1000 / 0.3048),
    ("height (mi)", 1 / 1.609344),
    ("height_10km", 0.1),
]


@pytest.mark.slow
@settings(max_examples=300)
@given(
    st.lists(st.datetimes(pd.Timestamp("1980"), pd.Timestamp("2035")), min_size=1, max_size=3),
    st.floats(-89, 89),
    st.floats(100, 900),
    *map(st.sampled_from, (TIMES, LATITUDES, HEIGHTS)),
)
def test_any_table_gives_the_right_value_a_warning_or_a_refusal(times, lat, height, t, y, z):
    times = [pd.Timestamp(time).floor("s") for time in times]
    frame = pd.DataFrame({t[0]: map(t[1], times), y[0]: lat * y[1], "lon": 9, z[0]: height * z[1]})
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            found = ig.points(frame, "Ne").Ne
        except InputError as error:
            assert any(title in str(error) for title, _ in (t, y, z))
            return
    if not caught:
        expected = ig.Ne(time=times, lat=lat, lon=9, height=height, chunks=None)
        np.testing.assert_allclose(found, expected, rtol=1e-4)
