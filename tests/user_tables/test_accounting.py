"""What a table's reading leaves out is named or counted, and its advice works."""

import re
import shlex

import numpy as np
import pandas as pd
import pytest
import xarray as xr

import iono_grids as ig
from support import ROOT

INPUTS = ROOT / "tests/data/inputs"
ROW = "time,lat,lon,height{}\n2024-04-25 14:30,51.5,-0.6,300{}\n"
NOON = {"time": "2024-04-24T03:00", "lat": 51.5, "lon": -0.6}


def advice(text):
    flags = re.findall(r"""--(?:[a-z-]*columns|time-zone) (?:'[^']+'|"[^"]+"|\S+)""", text)
    return list(map(shlex.split, flags))


@pytest.mark.parametrize(
    ("file", "flags", "quoted", "expected"),
    [
        ("comment-zone.csv", "--variable foF2", "'# time zone: Australia/Sydney'", 12.548),
        ("comment-units.csv", "--variable Ne_joined", "'# heights in m'", 0),
        ("solar-flux-index.csv", "--variable foF2", "'Solar Flux Index'", 5.359),
        ("khz.csv", "--variable path_support", "'Freq'", 94.8),
        ("lp.csv", "--variable path_distance", "'path'", 34458),
        ("from-and-1-2.csv", "--variable path_distance --from 51.5,-0.1", "'lat2'", 5572),
    ],
)
def test_the_advice_gives_the_right_value(cli, file, flags, quoted, expected):
    first = cli("points", INPUTS / file, flags)
    (offer,) = advice(first.err)
    found = cli("points", INPUTS / file, flags, offer)
    assert quoted in first.err and found.column(flags.split()[1])[0] == pytest.approx(
        expected, 5e-4
    )


@pytest.mark.parametrize(
    ("text", "is_warned"),
    [
        ("# all times are CEST\n" + ROW.format("", ""), True),
        (ROW.format("", "") + "# the rest is in UTC+2\n", True),
        ("# SSN = 80\n" + ROW.format("", ""), True),
        ("# angles in radians\n" + ROW.format("", ""), True),
        (ROW.format(",height units", ",ft"), True),
        ("# times in UTC; heights in km\n" + ROW.format("", ""), False),
        ("# antenna height 10 m, by the EAST gate\n" + ROW.format("", ""), False),
        ("# heights in m\n" + ROW.format(" (m)", "000"), False),
        ("# SSN = 80\n" + ROW.format(",R12", ",56"), False),
        (ROW.format(",distance (m),proton flux,path,MUF,confidence", ",1,2,LP,3,4"), False),
    ],
)
def test_only_what_names_a_default_is_warned_of(cli, tmp_path, text, is_warned):
    (tmp_path / "a.csv").write_text(text)
    outcome = cli("points a.csv --variable Ne_joined")
    assert outcome.status == 0 and ("warning" in outcome.err) == is_warned, outcome.err


def test_zulu_times(cli):
    assert cli("points", INPUTS / "zulu.csv").column("foF2")[0] == pytest.approx(9.225, abs=0.001)


def test_bad_rows_are_left_empty_and_counted_by_cause(cli, tmp_path):
    rows = [
        "2024-04-25 14:30,51.5,-0.6",
        "noon,1,2",
        "2024-04-25 14:30,95,0",
        "2024-04-25 14:30,x,0",
    ]
    rows += ["2024-04-25 14:30,1,2,3", "2024-04-25 14:30,,2"]
    (tmp_path / "a.csv").write_text("\n".join(["time,lat,lon", *rows[1:], rows[0]]))
    cli("points a.csv").assert_refused("line 5")
    outcome = cli("points a.csv --bad-rows empty")
    np.testing.assert_allclose(outcome.column("foF2"), [*[np.nan] * 5, 9.225], atol=0.001)
    for words in (
        "2 rows have a fault in the column 'lat'",
        "column 'time'",
        "4 cells",
        "empty cell",
    ):
        assert words in outcome.err
    assert outcome.rows[3]["lon"] == "2,3"


def test_values_for_each_row_stay_with_their_rows():
    frame = pd.DataFrame({"lat": ["x", "40", "41"], "lon": 0})
    at = {"month": 3, "R12": [1, 2, 3], "UT": 12, "height": 300, "hmF2": 300, "foF2": [5, 6, 7]}
    with pytest.warns(ig.ResultWarning, match="1 row has a fault"):
        found = ig.points(frame, "Ne_joined", **at, bad_rows="empty")
    np.testing.assert_allclose(found.Ne_joined, 1.24e10 * np.array([np.nan, 36, 49]), rtol=1e-5)


def test_the_way_may_differ_from_point_to_point():
    ends = {"tx_lat": 0, "tx_lon": 0, "lat": 0, "lon": 90}
    expected = pytest.approx(6371.009 * np.pi * np.array([0.5, 1.5]))
    ways = xr.DataArray([False, True], dims="way")
    assert ig.path_distance(**ends, long_path=ways).values == expected
    frame = pd.DataFrame([ends] * 2)
    assert ig.points(frame, "path_distance", long_path=[0, 1]).path_distance.values == expected
    assert ig.points(frame.assign(long_path=ways), "path_distance").path_distance.values == expected


def test_a_path_above_54_MHz_has_no_field_strength():
    at = {"time": "2024-04-25T14:00", "tx_lat": 50, "tx_lon": 0, "lat": 40, "lon": -30}
    with pytest.warns(ig.ResultWarning, match="more than 54 MHz"):
        found = ig.path_field_strength(**at, frequency=[54, 54.1, 1000])
    assert found.isnull().values.tolist() == [False, True, True]


@pytest.mark.parametrize(
    ("file", "words"),
    [
        ("position-once.csv", "5 rows have no position"),
        ("confidence-title.csv", "'Autoscaling Confidence Score' is not used"),
        ("muf-title.csv", "'MUF' is not used"),
        ("m-hundredths.csv", "2 rows have M3000F2 outside"),
        ("kc2g-m-as-muf.json", "If it is M3000F2"),
        ("foF2-khz.csv", "If it is in kHz"),
    ],
)
def test_soundings_report_their_losses_at_every_use(file, words):
    for _ in range(2):
        with pytest.warns(ig.ResultWarning) as caught:
            ig.foF2(**NOON, soundings=INPUTS / file)
        assert any(words in str(own.message) for own in caught)


@pytest.mark.parametrize(
    ("file", "words"),
    [
        ("confidence-title.csv", "6 for a confidence below 50"),
        ("muf-title.csv", "M(3000)F2 is taken from 6"),
        ("m-hundredths.csv", "M(3000)F2 is taken from 2"),
        ("kc2g-m-as-muf.json", "M(3000)F2 is taken from 1"),
        ("foF2-khz.csv", "foF2 from 'foF2'"),
    ],
)
def test_the_advice_for_soundings_works(cli, file, words):
    (offer,) = advice(cli("soundings", INPUTS / file).err)
    outcome = cli("soundings", INPUTS / file, offer)
    assert words in outcome.out + outcome.err and not advice(outcome.err)


def test_soundings_columns_in_python():
    given = {"soundings": INPUTS / "foF2-khz.csv", "soundings_columns": {"foF2": "foF2:khz"}}
    assert float(ig.foF2(**NOON, **given)) == pytest.approx(4.23, rel=0.03)
