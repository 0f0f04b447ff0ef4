"""A flag that takes one value says so when it gets two."""

import pytest

import iono_grids as ig

AT = "station foF2 --month 3 --UT 12 --lat 40 --lon 0 -o -"


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("--R12 50 --r12 80", "--r12 takes one value, so 80.0 is used and not 50.0"),
        (
            "--R12 80 --maps ursi --maps ccir",
            "--maps takes one value, so ccir is used and not ursi",
        ),
        ("--R12 80 -o a.csv --output -", "so - is used and not a.csv"),
    ],
)
def test_the_last_value_is_used_with_a_warning(cli, flags, words):
    result = cli(AT, flags)
    assert words in result.err
    expected = float(ig.foF2(month=3, R12=80, UT=12, lat=40, lon=0))
    assert result.column("foF2") == pytest.approx([expected])


def test_equal_values_and_flags_that_take_several_get_none(cli):
    result = cli(AT, "--R12 80 --R12 80.0 --UT 13")
    assert len(result.rows) == 2 and "warning" not in result.err


def test_a_role_that_is_chosen_twice(cli, tmp_path):
    (tmp_path / "a.csv").write_text("time,a,b,lon\n2020-03-01 12:00,10,50,0\n")
    result = cli("points a.csv --columns lat=a --columns LAT=b")
    assert "LAT has one column, so 'b' is used and not 'a'" in result.err and "50° N" in result.err
