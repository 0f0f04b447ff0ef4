"""A cell alone never decides what a column means, and what we do not read is named."""

import json
from pathlib import Path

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


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("; A24\n;FREQ STRT STOP CIRAF ZONES LOC\n 6000 0100 0200 27 AAA\n", "HFCC"),
        ("kHz:75;Time(UTC):93;Days:59\n6000;0100-0200;\n", "EiBi"),
        ("#dP2020  1  1  0  0  0.0\n## 2086 0.0\n", "SP3"),
        ("SAT\n1 99999U 20001A   20001.0\n2 99999  51.6 10.0\n", "TLE"),
        ("Places\n|====CITY====| LATITUDE|LONGITUDE|\nA 50 30 N 06 15 E\n", ".geo"),
    ],
)
def test_formats_are_refused_by_name(cli, text, words):
    Path("a.txt").write_text(text)
    cli("points a.txt").assert_refused(words, "give a table")


@pytest.mark.parametrize(
    "text",
    [
        "yyyy.MM.dd (DDD) HH:mm:ss C-score foE\n\n2021.04.09 (099) 17:00:00 95 ---\n",
        "% TIME (UTC)      SAT  AZ(deg)  L1C MP(m)\n2021/04/09 17:00:00.0    G05    112.3   0.1\n",
    ],
)
def test_spaces_within_a_title_or_a_time_shift_no_column(cli, text):
    Path("a.txt").write_text(text)
    result = cli("points a.txt --lat 40 --lon -100")
    assert "is read as 2021-04-09 17:00 UT" in result.err
    assert result.rows[0].get("C-score") == "95" or result.rows[0]["AZ(deg)"] == "112.3"


ROW = {"time": "2024-04-25T14:30", "lat": 51.5, "lon": -0.6}


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (json.dumps({"version": 1, "data": [ROW, ROW]}), "['version'] are not used"),
        (
            2
            * (json.dumps({"time": ROW["time"], "coordinates": {"lat": 51.5, "lon": -0.6}}) + "\n"),
            "",
        ),
        (2 * (json.dumps(ROW | {"\ud83d": "\ud83d"}) + "\n"), ""),
    ],
)
def test_json_as_services_write_it(cli, text, words):
    Path("a.json").write_text(text)
    result = cli("points a.json")
    assert (
        result.column("foF2") == pytest.approx([float(ig.foF2(**ROW))] * 2) and words in result.err
    )


@pytest.mark.parametrize(
    ("records", "words"),
    [
        ([{"a": [ROW], "b": [ROW]}], "several lists"),
        ([dict.fromkeys(map(str, range(990)), 1), *[{"a": 1}] * 6000], "most records have few"),
        ([{"k" * 300: {"k" * 300: 1}}], "500 characters"),
    ],
)
def test_json_that_is_unclear_or_out_of_proportion_is_refused(cli, records, words):
    Path("a.jsonl").write_text("\n".join(map(json.dumps, records)))
    cli("points a.jsonl").assert_refused(words)


def test_giros_export_with_decimal_commas_and_a_quoted_row(cli):
    row = "2024-04-25T12:00:00.000Z 90 7.000 //"
    head = "# Location: GEO ( 50,5 N 355,0 E ), URSI-Code XX050\n# Time CS foF2 QD\n"
    Path("a.txt").write_text(f'{head}{row}\n"{row}"\n')
    expected = float(ig.M3000F2(time="2024-04-25T12:00", lat=50.5, lon=-5))
    assert cli("points a.txt").column("M3000F2") == pytest.approx([expected] * 2)


def test_a_tracks_magnetic_latitude_is_said_to_be_that_of_the_ground():
    with pytest.warns(ig.ResultWarning, match="magnetic_lat is that of the ground"):
        ig.points(pd.DataFrame([ROW | {"alt_km": 850}]), ["magnetic_lat", "Ne_joined"])


def test_a_timestamp_that_is_split_to_fit_the_titles_is_refused(cli):
    Path("a.txt").write_text("% TIME SAT AZ EL L1C MP(m)\n2024/03/12 14:00:00 5 12.3 41.0 0.1\n")
    cli("points a.txt --lat 52 --lon 6").assert_refused("do not match the titles")


@pytest.mark.parametrize("more", ["", "2024-04-25T14:00,1,2\n"])
def test_a_time_of_hundreds_of_digits_is_refused(cli, more):
    Path("a.csv").write_text(f"date,lat,lon\n{'9' * 400},1,2\n{more}")
    cli("points a.csv").assert_refused("line 2")
