"""Logs, GIRO's exports and JSON, which are read by their own fields."""

import gzip
import json
import struct
import zipfile

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import iono_grids as ig
from iono_grids.user_tables import sounding_rows
from iono_grids.user_tables.formats import open_points
from support import ROOT

INPUTS = ROOT / "tests/data/inputs"
NAMES = ["path_MUF", "path_support", "path_distance"]
ASK = f"--variable {','.join(NAMES)}"
BASE, EMPTY = (18.92, 90.44, 5449.5), (np.nan,) * 3
CONTACT = "<QSO_DATE:8>20240510<TIME_ON:4>1400<MY_GRIDSQUARE:6>IO91wm<GRIDSQUARE:4>FN31"
ON_20_M = f"{CONTACT}<FREQ:6>14.074"


def results(outcome):
    return np.transpose([outcome.column(name) for name in NAMES])


@pytest.mark.parametrize(
    ("file", "expected", "warning"),
    [
        ("adif-crlf-lost-contact.adi", [BASE, (16.12, 80.77, 16949.3)], ""),
        ("adif-freq-khz.adi", [BASE], "FREQ contradicts BAND"),
        ("adif-sfi.adi", [BASE, BASE], ""),
        ("adif-long-path.adi", [(20.81, 93.88, 16949.3), (20.56, 95.38, 23080.9)], ""),
        ("adif-freq-zero.adi", [BASE, (np.nan, np.nan, np.nan)], "1 row has an empty cell"),
        ("adif-various.adi", [BASE, EMPTY], "'VARIOUS' is not a Maidenhead locator"),
        ("adif-ext.adi", [(18.88, 90.33, 5416)], ""),
        ("log.adx", [BASE], ""),
    ],
)
def test_logs(cli, file, expected, warning):
    outcome = cli("points", INPUTS / file, "--variable path_support," + ",".join(NAMES))
    found = results(outcome)
    np.testing.assert_allclose(found[:, 1], np.array(expected)[:, 1], rtol=5e-4)
    is_whole = np.isfinite(found[:, 1])
    np.testing.assert_allclose(found[is_whole], np.array(expected)[is_whole], rtol=5e-4)
    assert warning in outcome.err and ("warning" in outcome.err) == bool(warning)


def test_a_band_stands_for_a_frequency_and_the_log_comes_back_as_written(cli):
    outcome = cli("points", INPUTS / "adif-band-only.adi", ASK)
    np.testing.assert_allclose(results(outcome), [BASE], rtol=0.02)
    assert "14.175 MHz stands for the BAND 20m" in outcome.err and outcome.rows[0]["BAND"] == "20m"


def test_other_fields_have_no_role(cli, tmp_path):
    cli("points", INPUTS / "adif-qth-state.adi", ASK).assert_refused("no column for lat, lon")
    (tmp_path / "a.adi").write_text(f"{ON_20_M}<MY_CQ_ZONE:2>14<ALTITUDE:2>90<TIME_OFF:4>2200<EOR>")
    outcome = cli("points a.adi", ASK)
    np.testing.assert_allclose(results(outcome), [BASE], rtol=5e-4)
    assert "warning" not in outcome.err and "not using 'MY_CQ_ZONE', 'ALTITUDE'" in outcome.err


def test_bad_contacts_do_not_stop_a_log(cli, tmp_path):
    spoiled = [("FN31", "XX99"), ("20240510", "20241350"), ("1400", "2975"), ("2024", "1900")]
    records = [ON_20_M.replace(*pair) for pair in spoiled] + [f"{ON_20_M}<GRIDSQUARE:4>JO50"]
    (tmp_path / "a.adi").write_text("<EOR>\n".join([*records, *[ON_20_M] * 6000, ""]))
    outcome = cli("points a.adi", ASK)
    assert np.isnan(results(outcome)[:6]).all() and np.isfinite(results(outcome)[6:]).all()
    assert outcome.err.count("and so an empty result") == 4
    cli("points a.adi --bad-rows stop", ASK).assert_refused("<EOR> is missing")


@given(
    st.text("ab é\n", max_size=12), st.sampled_from(["\n", "\r\n"]), st.booleans(), st.booleans()
)
def test_no_way_of_counting_a_length_loses_a_contact(tmp_path, text, end, in_bytes, as_windows):
    counted = text.replace("\n", "\r\n") if as_windows else text
    length = len(counted.encode() if in_bytes else counted)
    record = f"<CALL:1>A<NOTES:{length}>{text}<EOR>\n".replace("\n", end)
    (tmp_path / "a.adi").write_bytes(3 * record.encode())
    with open_points("a.adi", {}, None, None) as table:
        assert len(table.first_batch) == 3 and not table.bad_lines


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ((INPUTS / "cabrillo.log").read_text(), ["Cabrillo", "ADIF"]),
        ("240510_140015    14.074 Rx FT8    -10  0.2 1234 CQ TEST FN31\n", ["ALL.TXT", ".adi"]),
        ((INPUTS / "sao.xml").read_text(), ["SAO", "GIRO"]),
        (2 * ("  5  1 77 49" + 36 * "  0" + "\n"), ["SAO"]),
        ("<table>\n<row lat='1' lon='2'/>\n</table>", ["XML", "CSV"]),
        ((INPUTS / "giro-1.1-no-data.txt").read_text(), ["GIRO had no data"]),
        ('<!DOCTYPE ADX [<!ENTITY a "b">]><ADX></ADX>', ["entities"]),
    ],
)
@pytest.mark.parametrize("command", ["points", "soundings"])
def test_other_formats_are_refused_by_name(cli, tmp_path, command, text, words):
    (tmp_path / "file").write_text(text, encoding="utf-16")
    cli(command, "file").assert_refused(*words)


@pytest.mark.parametrize(
    ("file", "place", "expected"),
    [
        ("giro-1.1.txt", (50, -5), (7.102, 3.090)),
        ("giro-two.txt", (50, -5), (7.102, 3.090)),
        ("giro-south.txt", (-22.5, -45), (7.159, 3.105)),
    ],
)
def test_giros_exports(file, place, expected, recwarn):
    rows = sounding_rows.read([INPUTS / file])
    assert (rows.time.size, rows.lat, rows.lon, rows.names) == (4, *place, ["XX050"])
    at = {"time": "2024-04-25T12:15", "lat": place[0], "lon": place[1], "soundings": INPUTS / file}
    found = ig.dataset(["foF2", "M3000F2"], **at)
    assert (found.foF2, found.M3000F2) == pytest.approx(expected, abs=0.001) and not recwarn


def test_giros_limits_are_left_out_and_counted(cli, tmp_path):
    cli("soundings", INPUTS / "giro-limits.txt").assert_refused("4 of 4 values of foF2", "limits")
    text = (INPUTS / "giro-1.1.txt").read_text().replace("7.050 //", "7.050 DF")
    text = text.replace("7.100 //", "7.100 UF").replace("50.0 N", "-50.0 N")
    (tmp_path / "a.gz").write_bytes(gzip.compress(text.encode()))
    rows = sounding_rows.read([tmp_path / "a.gz"])
    assert rows.foF2.tolist() == [7, 7.1, 7.15] and rows.lat == -50 and "1 of 4" in rows.warnings[0]


def test_json_lines_and_a_long_list_on_one_line(cli, tmp_path):
    lines = cli("points", INPUTS / "lines.jsonl")
    assert lines.column("foF2")[0] == pytest.approx(9.225, abs=0.001)
    records = list(map(json.loads, (INPUTS / "lines.jsonl").read_text().splitlines()))
    (tmp_path / "a.json").write_text("```json\n" + json.dumps(records * 8000) + "\n```")
    assert cli("points a.json").column("foF2") == pytest.approx(lines.column("foF2") * 8000)


def test_a_binary_workbook_is_measured_before_it_is_read(cli, tmp_path):
    cli("points", INPUTS / "far-cell.xlsb").assert_refused("20,000,000 cells")
    with zipfile.ZipFile(INPUTS / "far-cell.xlsb") as far, zipfile.ZipFile("a.xlsb", "w") as near:
        for name in far.namelist():
            content = far.read(name)
            for edge in (1048575, 16383):  # the last row and the last column
                content = content.replace(struct.pack("<I", edge), struct.pack("<I", 5))
            near.writestr(name, content)
    assert "cells" not in cli("points a.xlsb").err
