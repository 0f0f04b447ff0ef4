"""Tables as other programs write them. Each gives the right axes, or is refused by name."""

import re

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from iono_grids.axes import as_numbers
from iono_grids.parsing import delimited
from iono_grids.parsing.column_choices import parse_choices
from iono_grids.user_tables.formats import open_points
from iono_grids.user_tables.reader import PointReader, Settings
from support import ROOT, may_warn

INPUTS = ROOT / "tests/data/inputs"
LONDON = {"month": 3, "R12": 100, "UT": 14.5, "lat": 51.5, "lon": -0.6}
WHEN = {"time": "2020-03-15T14:30"}
PLACE = {"lat": -33.9, "lon": -70.6}


def read(path, axes, columns=""):
    choices = parse_choices(columns) if columns else {}
    with open_points(str(path), choices, None, None) as table:
        reader = PointReader(table, Settings(columns=choices))
        reader.select(list(axes), {})
        batches = [reader.values(batch) for batch in table.batches()]
    return {axis: np.concatenate([values[axis] for values in batches]) for axis in axes}


def assert_reads(path, expected, columns=""):
    for axis, found in read(path, expected, columns).items():
        value = as_numbers(np.array(expected[axis], "M8[ms]")) if axis == "time" else expected[axis]
        np.testing.assert_allclose(found, value, rtol=0, atol=1e-3 if axis == "time" else 1e-6)


@pytest.fixture
def file(tmp_path):
    def write(text):
        (tmp_path / "points.txt").write_text(text + "\n", encoding="utf-8")
        return tmp_path / "points.txt"

    return write


SAMPLES = {
    "hash-header.txt": {"lat": 51.5, "lon": -0.6},
    "hemisphere.csv": PLACE,
    "lat-min.csv": {"lat": 51.5, "lon": 10.5},
    "madrigal.txt": {"time": "2019-03-15T06:55", "height": 350, "lat": 40, "lon": 10},
    "giro-export.txt": {"time": ["2019-01-01T12:00", "2019-01-01T12:15"]},
    "day-of-year.csv": {"month": 2, "UT": 12, "lat": 50, "lon": 10},
    "ephemeris.csv": {"time": "2020-03-07T12:00", "height": 500, "lat": 40, "lon": 10},
    "unix-time.csv": {"time": "2024-03-15T12:00"},
    "locator.csv": {"time": "2024-03-15T12:00", "lat": 50.5, "lon": 11},
}
IN_LONDON = """utc-time.csv am-pm.csv hour-min.csv commented-row.csv comment-above.txt
comment-words.txt station-lat.csv ru-units.csv units-row.csv"""


@pytest.mark.parametrize("name", SAMPLES)
@may_warn("the column .* does not state")
def test_the_sample_files(name):
    assert_reads(INPUTS / name, SAMPLES[name])


@pytest.mark.parametrize("name", IN_LONDON.split())
def test_the_sample_files_of_london(cli, f2, name):
    assert_reads(INPUTS / name, LONDON)
    found = cli("lookup", f2, INPUTS / name).column("foF2")
    assert found == pytest.approx([9.153] * (1 + (name == "comment-words.txt")), abs=0.0005)


@pytest.mark.parametrize(
    ("name", "flags", "words"),
    [
        ("cartesian.csv", "--height 300", ["'Z'", "Cartesian"]),
        ("places.geo", "--height 300 --month 1 --UT 1", [".geo format"]),
        ("altitude.csv", "", ["'altitude'", "unit"]),
    ],
)
def test_the_sample_files_that_are_refused(cli, name, flags, words):
    cli("points", INPUTS / name, "--variable Ne --R12 9", flags).assert_refused(*words)


@pytest.mark.parametrize(
    "text",
    [
        "YYYY MM DD HH MM SS\n2020 03 15 14 30 00",
        "Y,M,D,H,M\n2020,3,15,14,30",
        "yr;mon;dy;hr;mn;secs\n2020;Mar;15;14;29;60",
        "year,doy,hour,min\n2020,75,14,30",
        "year,doy\n2020,75.6041666667",
        "year doy UT_sec\n2020 75 52200",
        "date,hhmm\n20200315,1430",
        "date,time_hhmmss\n2020-03-15,143000",
        "date,hour,minutes,meridiem\n15/03/2020,2,30,p.m.",
        "date,time,zone x,tz\n2020-03-16,01:00,a,UTC+10:30",
        "date,local time,utc_offset\n2020-03-15,09:30,-5",
        "datetime,tz\n2020-03-15 16:30,+02:00",
        "datetime,timezone\n2020-03-15T14:30Z,Europe/Oslo",
        "date,time,local_time\n2020-03-15 00:00,14:30,16:30",
        "date,fix time\n2020-03-15 00:00:00,14:30",
        "timestamp,hour\n2020-03-15T14:30,14",
        "datetime,min\n2020-03-15T14:00,30",
        "time,min,max\n2020-03-15T14:30,7,9",
        "time,integration_time\n2020-03-15T14:30,60",
        "date,datetime\n2020-03-15,2020-03-15 14:30",
        "obsTime\n2020-03-15T16:30+02:00",
        "time_ms\n1584282600000",
        "epoch\n1.5842826e9",
        "timestamp\n20200315143000",
        "MJD\n58923.6041666667",
        "time,x\nUTC,m\n2020-03-15T14:30:00Z,1",
        "% time speed\n2020-03-15T14:30 3 # a remark",
        "Time (UTCG)             Range (km)\n-----------   ---\n15 Mar 2020 14:30:00.000    7",
    ],
)
@may_warn("the column .* does not state")
def test_times(file, text):
    assert_reads(file(text), WHEN)
    assert_reads(file(text), {"month": 3, "UT": 14.5})


@pytest.mark.parametrize(
    "text",
    [
        "lat,ref,lon,ref2\n33.9,S,70.6,W",
        "GPSLatitude,GPSLatitudeRef,GPSLongitude,GPSLongitudeRef\n33.9,South,70.6,West",
        "lat,lon,hemisphere\n33.9,70.6,SW",
        "lat,lon,hemisphere\n-33.9,-70.6,southern",
        "lat,min,sec,N/S,lon,min,sec,E/W\n33,54,0,S,70,36,0,W",
        "lat_d lat_m lat_s lon_d lon_m lon_s\n-33 54 0 -70 36 0",
        "Lat (°S),Lon (°W)\n33.9,70.6",
        "lat,lon\ndegrees_south,degrees_west\n33.9,70.6",
        "lat_rad,lon_rad\n-0.59166661643,-1.23220245191",
        "mlat,mag_lon,lat_err,decimalLatitude,decimalLongitude\n1,2,3,-33.9,-70.6",
        "lat_min,lat_max,lat,lon\n1,2,-33.9,-70.6",
        '"Latitude\n(deg)","Longitude\n(deg)"\n-33.9,-70.6',
        "# lat,lon\n-3.39e+01,-7.06e+01",
        "#,lat,lon\n#1,-33.9,-70.6\n# it's 5\" wide, or, so\n// gone,to,pot",
        "name Lat (deg) Lon (deg)\nA -33.9 -70.6\n# 1 2",
    ],
)
def test_places(file, text):
    assert_reads(file(text), PLACE)


@pytest.mark.parametrize(
    ("text", "columns"),
    [
        ("alt (m)\n420000", ""),
        ("height\n[m]\n420000", ""),
        ("# lat height\n# deg m\n1 420000", ""),
        ("altitude_ft\n1377952.756", ""),
        ("altitude\n420", "height=altitude"),
        ("a,b\n1,420000", "height=B:m"),
    ],
)
def test_heights(file, text, columns):
    assert_reads(file(text), {"height": 420}, columns)


def test_a_locator_of_six_characters_and_minutes_south_of_zero(file):
    assert_reads(file("QTH locator\nIO91qm"), {"lat": 51 + 12.5 / 24, "lon": -2 + 16.5 / 12})
    assert_reads(file("lon_deg,lon_min\n-0,36"), {"lon": -0.6})


@pytest.mark.parametrize(
    ("text", "axes", "named", "settled_by"),
    [
        ("date,UT,time\n2020-03-15,14.5,16:30", WHEN, "time", "UT=UT"),
        ("date,time (EST)\n2020-03-15 00:00,14:30", WHEN, "time (EST)", "UT=time (EST)"),
        ("date,time,tz\n2020-03-15,14:30,CET", WHEN, "tz", "zone="),
        ("date,time,min\n2020-03-15,14:30,7", WHEN, "min", "minute="),
        ("date,time,ampm\n2020-03-15,14:30,AM", WHEN, "ampm", "half_day="),
        ("gps_time\n1268317818", WHEN, "gps_time", ""),
        ("time\n2020031514", WHEN, "time", ""),
        ("year,month,day,UT\n2021,2,29,1", WHEN, "day", ""),
        ("year,month,day,UT\n20,3,15,1", WHEN, "year", ""),
        ("rx_lat,tx_lat,lon\n-33.9,5,-70.6", PLACE, "tx_lat", "lat=rx_lat"),
        ("lat,NS,lon\n-33.9,N,-70.6", PLACE, "NS", "lat_hemisphere="),
        ("lat,lon,a,b\n33.9,-70.6,1,S", PLACE, "b", "lat_hemisphere=b"),
        ("x,y,z_km\n-70.6,-33.9,3", PLACE, "z_km", "lon=x,lat=y"),
        ("lat (grad),lon\n-33.9,-70.6", PLACE, "lat (grad)", "lat=lat (grad)"),
        ("phi,lam,UT\n-33.9,-70.6,1", PLACE, "'phi', 'lam', 'UT'", "lat=phi,lon=lam"),
        ("name lat lon n\n-33.9 -70.6 7", PLACE, "3 cells", ""),
        ("height_cm\n1", {"height": 0}, "height_cm", ""),
    ],
)
@may_warn("the column .* is read as UT")
def test_a_doubt_is_refused_by_name_until_it_is_settled(file, text, axes, named, settled_by):
    with pytest.raises(ValueError, match=re.escape(named)):
        read(file(text), axes)
    if settled_by:
        assert_reads(file(text), axes, settled_by)


def test_the_columns_and_the_first_row_are_shown(cli, f2):
    result = cli("lookup", f2, INPUTS / "madrigal.txt", "--R12 100")
    assert result.err == (
        "iono-grids: reading month from 'MONTH', UT from 'HOUR' and 'MIN' and 'SEC', "
        "lat from 'GDLAT', lon from 'GLON'; "
        "not using 'YEAR', 'DAY', 'GDALT'\n"
        "iono-grids: line 2 is read as March, 06:55 UT, 40° N, 10° E, R12 100\n"
    )
    direct = cli("lookup", f2, "--month 3 --R12 100 --UT 6:55 --lat 40 --lon 10")
    assert result.column("foF2") == direct.column("foF2")


@pytest.mark.parametrize("rows", ["", "\n,", "\nNA,1"])
def test_no_usable_row(cli, file, rows):
    cli("points", file("lat,lon" + rows), "--time 2020-01-01").assert_refused("no usable row")


@given(
    st.lists(st.sampled_from(["row", "row", "quoted", "", "# a, b", "lat,lon,note"]), max_size=30),
    st.integers(1, 80),
    st.sampled_from(["\n", "\r\n", "\r"]),
)
def test_a_fault_has_its_line_wherever_the_blocks_are_cut(tmp_path, monkeypatch, kinds, size, end):
    monkeypatch.setattr(delimited, "CHARACTERS_PER_BLOCK", size)
    rows = {"row": "1,2,a", "quoted": '3,4,"a,\n# ""b"""'}
    text = "\n".join(["lat,lon,note", *(rows.get(kind, kind) for kind in kinds), "5,6,"])
    (path := tmp_path / "a.csv").write_text(text.replace("\n", end), newline="")
    expected = [{"row": 1, "quoted": 3}[kind] for kind in kinds if kind in rows]
    assert read(path, ["lat"])["lat"].tolist() == [*expected, 5]
    path.write_text((text + "\n91,0,").replace("\n", end), newline="")
    with pytest.raises(ValueError, match=f"line {text.count(chr(10)) + 2}, column 1"):
        read(path, ["lat"])


@given(st.datetimes(pd.Timestamp("1975"), pd.Timestamp("2099")))
def test_any_time_in_any_layout(file, when):
    when = when.replace(microsecond=0)
    layouts = {
        "time": "%Y-%m-%dT%H:%M:%SZ",
        "year,doy,hour,min,sec": "%Y,%j,%H,%M,%S",
        "year,month,day,time,am_pm": "%Y,%m,%d,%I:%M:%S,%p",
        "unix_time": str(int(pd.Timestamp(when).timestamp())),
    }
    for header, layout in layouts.items():
        assert_reads(file(f"{header}\n{when.strftime(layout)}"), {"time": when.isoformat()})
