import csv
import io
import os

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import iono_grids as ig
from iono_grids.parsing import delimited
from support import ROOT, points

CLEAN = "name,month,R12,UT,lat,lon\nCafé,3,73.5,14.5,51.5,-0.6\nSud,12,10,0,-33.25,151\n"
SEMICOLONS = CLEAN.replace(",", ";").replace(".", ",")


@pytest.fixture
def look(cli, small, tmp_path):
    def run(content, flags=""):
        path = tmp_path / "points.csv"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return cli("lookup", small["nc"], path, "--variable foF2", flags)

    return run


@pytest.fixture(scope="module")
def expected(small):
    at = points(month=[3, 12], R12=[73.5, 10], UT=[14.5, 0], lat=[51.5, -33.25], lon=[-0.6, 151])
    return pytest.approx(ig.lookup(small["nc"], **at).foF2.values, rel=1e-6)


SAVED = {
    "clean": CLEAN,
    "BOM and CRLF": CLEAN.replace("\n", "\r\n").encode("utf-8-sig"),
    "CR": CLEAN.replace("\n", "\r"),
    "UTF-16 tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "UTF-16 without a mark": CLEAN.encode("utf-16-be"),
    "Windows-1252": SEMICOLONS.encode("cp1252"),
    "title and empty rows": "Sites, by lat and lon\n\n" + CLEAN.replace("\n", "\n,,,\n\n"),
    "Excel's hint": "sep=;\n" + SEMICOLONS,
    "spaces": CLEAN.replace(",", "   "),
    "padded": CLEAN.replace(",", ", "),
    "two files joined": CLEAN.replace("Sud", "name,month,R12,UT,lat,lon\n# more\nSud") + "\x1a",
    "names": CLEAN.replace("month,R12,UT,lat,lon", "MONTH,ssn,Hour,Latitude (°),lng"),
    "spellings": "name,month,R12,UT,lat,lon\n"
    "Café,March,73.5,14:30,51.5N,0.6°W\n"
    "Sud,dec,10,24:00,−33.25,151E\n",
    "timestamps": "name,time,R12,lat,lon\n"
    "Café,2020-03-09T14:30Z,73.5,51.5,-0.6\n"
    "Sud,2020-11-30 19:00-05:00,10,-33.25,151\n",
    "date and zoned time": "name,date,time,R12,lat,lon\n"
    "Café,9 Mar 2020,14:30,73.5,51.5,-0.6\n"
    "Sud,2020-11-30,19:00-05:00,10,-33.25,151\n",
    "minutes": "name,month,R12,hour,minute,lat,lon\n"
    "Café,3,73.5,14,30,51.5,-0.6\n"
    "Sud,12,10,0,0,-33.25,151\n",
    "day first": "name,date,UT,R12,y,x\n"
    "Café,04/03/2020,14.5,73.5,51.5,-0.6\n"
    "Sud,25/12/2020,0,10,-33.25,151\n",
    "month first": "name,date,UT,R12,y,x\n"
    "Café,3/4/20,14.5,73.5,51.5,-0.6\n"
    "Sud,12/25/20,0,10,-33.25,151\n",
}


@pytest.mark.parametrize("kind", SAVED)
def test_files_as_people_save_them(look, expected, kind):
    result = look(SAVED[kind])
    assert result.column("foF2") == expected
    assert [row["name"] for row in result.rows] == ["Café", "Sud"]


def test_windows_1251(look, expected):
    text = SEMICOLONS.replace("Café", "Москва").replace("lat;lon", "Широта;Долгота")
    result = look(text.encode("cp1251"))
    assert result.column("foF2") == expected and result.rows[0]["name"] == "Москва"
    assert look(text.encode("koi8-r"), "--encoding koi8-r").rows == result.rows


@pytest.mark.parametrize("source", ["-", ""])
def test_standard_input(cli, small, expected, source):
    assert (
        cli("lookup", small["zarr"], source, stdin=CLEAN.encode("utf-16")).column("foF2")
        == expected
    )


def test_the_sample_and_an_output_file(cli, small, tmp_path):
    printed = cli("lookup", small["nc"], ROOT / "data/points.csv")
    assert list(printed.rows[0]) == [
        "name",
        "lat",
        "lon",
        "date",
        "UT",
        "R12",
        "foF2",
        "M3000F2",
        "foE",
        "foF1",
    ]
    assert cli("lookup", small["zarr"], ROOT / "data/points.csv", "-o out.csv").out == ""
    assert cli("lookup", small["nc"], ROOT / "data/points.csv", "-o", os.devnull).status == 0
    assert (tmp_path / "out.csv").read_text(encoding="utf-8") == printed.out
    cli("lookup", small["nc"], ROOT / "data/points.csv", "-o out.csv").assert_refused("--overwrite")


def test_flags_supply_columns(look, expected):
    found = look("lat,lon\n51.5,-0.6\n", "--month 3 --R12 73.5 --UT 14:30").column("foF2")
    assert [*found, look(CLEAN).column("foF2")[1]] == expected
    look("lat,lon\n51.5,-0.6\n", "--month 3").assert_refused("no column for R12, UT")
    look(CLEAN, "--R12 5").assert_refused("--R12 gives R12 too")


@pytest.mark.parametrize("when", ["date\n2020-03-09", "year,month\n2020,3", "month\nMar 2020"])
def test_sunspots_supply_R12(look, silso, when):
    flags = "--UT 12 --lat 5 --lon 5"
    result = look(when, f"{flags} --sunspots {silso}")
    assert result.column("foF2") == pytest.approx(
        look("month\n3", f"{flags} --R12 79.8").column("foF2")
    )
    assert "0.7 times the version 2" in result.err
    later = look(when.replace("2020", "2021"), f"{flags} --sunspots {silso}")
    assert later.rows == look(when.replace("2020", "2021"), flags).rows
    assert "R12 for 2019-01 to 2020-09, so the bundled" in later.err
    look(when.replace("2020", "2051"), f"{flags} --sunspots {silso}").assert_refused("line 2")


def test_an_ambiguous_date_needs_an_order(look):
    text, flags = "date\n03/04/2020\n", "--R12 5 --UT 12 --lat 50 --lon 5"
    look(text, flags).assert_refused("line 2, column 1 (date)", "03/04/2020", "--date-order")
    april = look("month\n4\n", flags).column("foF2")
    assert look(text, flags + " --date-order dmy").column("foF2") == april
    look(text + "13/04/2020\n04/13/2020\n", flags).assert_refused("line 3", "line 4")


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("-33.25", "south", ["line 3, column 5 (lat)", "south"]),
        ("-33.25", "91", ["line 3, column 5 (lat)", "-90 to 90"]),
        ("-33.25", "33W", ["line 3, column 5 (lat)", "N or S"]),
        ("151", "-9999", ["line 3, column 6 (lon)"]),
        (",12,", ",13,", ["line 3, column 2 (month)"]),
        (",12,", ",1.5,", ["line 3, column 2 (month)"]),
        (",0,", ",1430,", ["line 3, column 4 (UT)"]),
        (",0,", ",0015,", ["line 3, column 4 (UT)"]),
        (",0,", ",1e2,", ["line 3, column 4 (UT)"]),
        (",10,", ",1_0,", ["line 3, column 3 (R12)"]),
        ("51.5", "51,5", ["line 2", "7 cells"]),
        ("Café", '"Café', ["line 2", "quotation mark"]),
        ("name", "latitude", ["both give lat"]),
        ("UT", "hour (local)", ["no column for UT"]),
        ("name,month,R12,UT,lat,lon\n", "", ["no header"]),
        (CLEAN, "", ["empty"]),
        (CLEAN, "PK\x03\x04", ["save it as CSV"]),
    ],
)
def test_a_bad_file_gets_its_line_and_column(look, tmp_path, old, new, words):
    look(CLEAN.replace(old, new), "-o out.csv").assert_refused(*words)
    assert [path.name for path in tmp_path.iterdir()] == ["points.csv"]


def test_a_line_past_the_limit(look):
    look(CLEAN + "x" * 2**21).assert_refused("limit of 1,048,576 bytes")


def test_a_point_outside_the_product(cli, heights):
    text = b"month;height\n1;1500\n2;1500\n"
    flags = "- --R12 5 --UT 1 --lat 1 --lon 1"
    cli("lookup", heights, flags, stdin=text).assert_refused("line 3, column 1", "month 1, 7")
    cli("lookup", heights, flags, stdin=b"month;height\n1;1.500\n").assert_refused("thousands")


def test_empty_cells_give_empty_results_and_one_warning(look, expected, monkeypatch):
    monkeypatch.setattr(delimited, "CHARACTERS_PER_BLOCK", 20)
    result = look(CLEAN + "a,1,1,,1,1\nb,,1,1,1,1\nc,1,1,1,1,\n")
    assert result.column("foF2")[:2] == expected
    assert [row["foF2"] for row in result.rows[2:]] == [""] * 3
    assert result.err.count("warning") == 1 and "3 rows" in result.err and "line 4" in result.err


def test_formulas_stay_text_and_names_do_not_clash(look):
    cells = ["=1+1", "+A1", "-2+3", "@SUM(A1)", " =A1", "\t=A1"]
    rows = "".join(f'"{cell}",-5.5,-1e1,7\n' for cell in cells)
    result = look("=cmd,lat,lon,foF2\n" + rows, "--month 1 --R12 1 --UT 1")
    assert list(result.rows[0].items())[1:4] == [("lat", "-5.5"), ("lon", "-1e1"), ("foF2", "7")]
    assert [row["'=cmd"] for row in result.rows] == ["'" + cell for cell in cells]
    assert np.isfinite(result.column("foF2_model")).all()


@given(
    st.lists(st.text("ab0 ,;\"'\n|é я#", max_size=8), min_size=1, max_size=4),
    st.sampled_from(",;\t"),
)
def test_other_columns_pass_through(look, notes, separator):
    stream = io.StringIO()
    csv.writer(stream, delimiter=separator).writerows(
        [("note", "lat", "lon"), *((n, "01", "2.50") for n in notes)]
    )
    rows = look(stream.getvalue(), "--month 1 --R12 1 --UT 1").rows
    assert [(row["note"], row["lat"], row["lon"]) for row in rows] == [
        (n, "01", "2.50") for n in notes
    ]


def test_a_first_row_with_only_a_dash_in_a_note_is_kept(cli):
    done = cli("points - --variable dip", stdin=b"lat,lon,note\n,,-\n1,2,a\n")
    assert len(done.out.splitlines()) == 3
