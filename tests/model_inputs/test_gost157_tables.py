import csv

import numpy as np
import pytest

import iono_grids as ig
from synthetic import gost157_rows, write_rows

AT = {"month": 2, "R12": 30, "UT": 5, "lat": 44, "lon": 7}


def test_the_template_lists_every_table_and_passes_once_filled(cli, tmp_path):
    assert cli("gost157 template --zeniths 30,90 -o empty.csv").status == 0
    cli("gost157 check empty.csv").assert_refused("table 3, line 2", "no value at 45 km", "more")
    with (tmp_path / "empty.csv").open() as stream:
        header, *rows = csv.reader(stream)
    assert {int(row[0]) for row in rows} == set(range(3, 377))
    write_rows(tmp_path / "full.csv", [header, *(row[:4] + ["2,02+09"] * 13 for row in rows)])
    assert "complete" in cli("gost157 check full.csv").out
    np.testing.assert_allclose(ig.Ne_lower(gost157_tables="full.csv", **AT), 2.02e9, rtol=1e-6)


def test_semicolons_decimal_commas_a_title_and_any_order(gost157, tmp_path):
    header, *rows = ([str(cell).replace(".", ",") for cell in row] for row in gost157_rows())
    rows = [["My copy"], [title.upper() for title in header], *rows[::-1]]
    other = write_rows(tmp_path / "other.csv", [row[::-1] for row in rows], ";")
    np.testing.assert_array_equal(*(ig.Ne_lower(gost157_tables=p, **AT) for p in (gost157, other)))


@pytest.mark.parametrize(
    ("column", "value", "message"),
    [
        (5, "", "no value at 55 km"),
        (5, "-1", "impossible"),
        (5, "0", "impossible"),
        (5, "1e20", "impossible"),
        (5, "many", "not a number"),
        (2, "181", "zenith 181 is outside"),
        (2, "70", "a second row"),
        (slice(4, None), ["500"] * 7, "cm⁻³"),
    ],
)
def test_a_fault_names_its_table(cli, tmp_path, column, value, message):
    rows = gost157_rows()
    next(row for row in rows if row[0] == 117)[column] = value
    cli("gost157 check", write_rows(tmp_path / "t.csv", rows)).assert_refused("table 117", message)


def test_gaps_are_found(cli, tmp_path):
    rows = [row for row in gost157_rows() if row[0] != 200]
    cli("gost157 check", write_rows(tmp_path / "t.csv", rows)).assert_refused(
        "table 200 is missing"
    )
    short = write_rows(tmp_path / "t.csv", gost157_rows()[:-1])
    cli("gost157 check", short).assert_refused("table 376 has no row for lat 90")
