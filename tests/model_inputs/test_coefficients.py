import re

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import iono_grids as ig
from synthetic import coefficient_text, map_blocks, map_value

AT = {"UT": 9, "lat": 10, "lon": 20}
TEXT = coefficient_text(1)


@pytest.fixture
def hF(tmp_path):
    def read(content, name="COEFF01W.txt"):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return float(ig.hF(month=1, R12=0, itu_data=tmp_path, **AT))

    return read


@pytest.mark.parametrize(
    "content",
    [
        TEXT.replace("\n", "\r\n") + "\x1a",
        TEXT.replace("\n", "\r"),
        TEXT.encode("utf-8-sig"),
        TEXT.encode("utf-16"),
        TEXT.upper().replace("E+", "D+"),
        TEXT.replace("\n", "\n\n").rstrip(),
    ],
    ids=["DOS", "CR", "BOM", "UTF-16", "Fortran D", "blank lines"],
)
@pytest.mark.parametrize("name", ["COEFF01W.txt", "coeff01w.txt"])
def test_files_as_people_save_them(hF, content, name):
    assert hF(content, name) == pytest.approx(map_value(201, **AT))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (TEXT[: TEXT.index("xhp") + 200], "block xhp: .*cut off"),
        (TEXT.replace("2.01000000E+02", "2.01#00000E+02"), "block xhp: .*damaged"),
        (TEXT.replace("2.01000000E+02", "NaN"), "block xhp: .*finite"),
        (TEXT.replace("xhp(", "xzz("), "block xhp: it is missing"),
        (TEXT.replace("3 3 1\n", "3 5 1\n", 1), "block xhp: .*index vector ihp"),
        (TEXT.replace("1 3 3", "1 2 3", 1), "block ihp: the index vector does not fit"),
        (TEXT + map_blocks("hp", [1, 2]), "block ihp: it appears twice"),
        (coefficient_text(2), "holds month 2"),
    ],
    ids=lambda value: value if len(value) < 50 else "",
)
def test_damage_names_the_file_and_the_block(hF, content, message):
    with pytest.raises(ValueError, match=f"COEFF01W.txt.*{message}"):
        hF(content)


@given(st.integers(0, len(TEXT)))
def test_a_file_cut_anywhere_is_refused_or_right(hF, length):
    try:
        found = hF(TEXT[:length])
    except ValueError as error:
        assert "COEFF01W.txt" in str(error)
    else:
        assert found == pytest.approx(map_value(201, **AT))


def test_without_files_the_error_says_what_to_do(cli):
    cli("map hF --month 1 --R12 0 --UT 0").assert_refused("iono-grids fetch-itu")
    cli("build p1239-heights").assert_refused("iono-grids fetch-itu")
    with pytest.raises(ValueError, match="no public coefficients for spread_F"):
        ig.spread_F()


def test_own_files_stand_beside_itus(tmp_path, monkeypatch):
    (tmp_path / "COEFF01W.txt").write_text(re.sub(r"(?s)ifbes.*", "", TEXT))
    monkeypatch.setenv("IONO_GRIDS_ITU_DATA", str(tmp_path))
    with pytest.raises(ValueError, match="no public coefficients for fbEs"):
        ig.fbEs(month=1)
    (tmp_path / "USER01.txt").write_text(map_blocks("fbes", [7]))
    np.testing.assert_allclose(ig.fbEs(month=1, **AT), map_value(7, **AT), rtol=1e-6)
    (tmp_path / "USER01.txt").write_text(map_blocks("fbes", [7, 8]))
    with pytest.raises(ValueError, match=r"USER01.txt, block xfbes: .*1 level"):
        ig.fbEs(month=1)
