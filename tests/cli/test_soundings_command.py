"""Files of soundings in the commands and in products."""

import gzip
import json

import numpy as np
import pandas as pd
import pytest
import xarray as xr
from distributed import LocalCluster

import iono_grids as ig
from iono_grids.user_tables import sounding_rows
from support import ROOT, grid, write_recipe
from synthetic import soundings_frame

INPUTS = ROOT / "tests/data/inputs"
NOON = {"time": "2024-04-25T12:00", "lat": 50, "lon": 0}
GIRO = """\
# Location: GEO 30.4N 262.3E, URSI-Code XX000 MADEUP
# Distance D for MUF calculations: {} km
#
#Time                     CS   foF2 QD   MUFD QD
2019-01-01T12:00:00.000Z 100  7.000 // 21.700 //
2019-01-01T12:15:00.000Z 999  7.100 //    --- //
2019-01-01T12:30:00.000Z  -1    --- //    --- //
"""


@pytest.fixture
def file(tmp_path):
    soundings_frame().to_csv(tmp_path / "measured.csv", index=False)
    return tmp_path / "measured.csv"


@pytest.mark.parametrize(
    ("name", "lat", "lon", "foF2", "M3000F2", "confidence"),
    [
        ("giro-export.txt", [10], [-60], [7, 7.1], np.nan, [100, 90]),
        ("own-peak.csv", [30.4], [-97.7], [12.6], np.nan, [50]),
        ("stations.json", [30.4, 50.1], [-97.7, 4.6], [8.1, 6.1], [25 / 8.1, 20 / 6.1], [90, 70]),
    ],
)
def test_the_samples(name, lat, lon, foF2, M3000F2, confidence):
    rows = sounding_rows.read([INPUTS / name])
    found = rows.lat, rows.lon, rows.foF2, rows.M3000F2, rows.confidence
    for own, expected in zip(found, (lat, lon, foF2, M3000F2, confidence), strict=True):
        np.testing.assert_allclose(own, expected)


def test_giros_muf_counts_only_for_3000_km(tmp_path):
    path = tmp_path / "giro.txt"
    path.write_text(GIRO.format(3000), encoding="utf-16")
    rows = sounding_rows.read([path])
    np.testing.assert_allclose(rows.M3000F2, [3.1, np.nan])
    assert (rows.names, rows.incomplete, rows.time[0]) == (["XX000"], 1, 1546344000)
    path.write_text(GIRO.format(1000))
    rows = sounding_rows.read([path])
    assert np.isnan(rows.M3000F2).all() and "for 1000 km" in rows.warnings[0]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (GIRO + GIRO.replace("30.4N", "40N"), "several locations"),
        ("time,lat,lon,foE\n2024-04-25,1,2,3\n", "no column foF2"),
        ("time,foF2\n2024-04-25,7\n", "no column for lat, lon"),
        ("time,lat,lon,foF2\n2024-04-25 12:00,1,2,\n", "no row with"),
        ("time,lat,lon,foF2\n2024-04-25,1,2,7\n", "no time of day"),
        ('[{"fof2": 7}, 3]', "not a valid JSON list"),
    ],
)
def test_files_that_are_refused(cli, tmp_path, text, words):
    (tmp_path / "bad").write_text(text)
    cli("soundings bad").assert_refused(words)


@pytest.mark.parametrize(
    ("rows", "ending"),
    [
        ("foF2\n04/05/2024 14:00,1,2,7", "so give the dates in ISO 8601, as in 2024-04-25"),
        ("foF2\n2024-04-25 14:00 CST,1,2,7", "as in 2024-04-25T14:00Z or +02:00"),
    ],
)
def test_the_advice_is_an_edit_where_soundings_take_no_setting(cli, tmp_path, rows, ending):
    (tmp_path / "bad").write_text(f"time,lat,lon,{rows}\n")
    refusal = cli("soundings bad").err.strip()
    assert refusal.endswith(ending) and refusal.count(ending) == 1 and "--" not in refusal
    (tmp_path / "good").write_text("time,lat (deg),lon,foF2 (MHz)\n2024-04-25T14:00Z,1,2,7\n")
    assert sounding_rows.read([tmp_path / "good"]).foF2 == 7


def test_a_row_of_dashes_for_units_and_a_name_with_a_hard_space(cli, tmp_path):
    text = "station,time,lat,lon,foF2\n,,-,-,-\nEl\xa0Sur,2024-04-25T14:00Z,1,2,7\n"
    (tmp_path / "a.csv").write_text(text, encoding="utf-8")
    assert "El Sur" in cli("soundings a.csv").out


def test_gzip(file, cli, monkeypatch):
    packed = file.with_suffix(".csv.gz")
    packed.write_bytes(gzip.compress(file.read_bytes()))
    assert sounding_rows.read([packed]).digest == sounding_rows.read([file]).digest
    packed.write_bytes(packed.read_bytes()[:-20])
    cli("soundings", packed).assert_refused("damaged gzip")
    monkeypatch.setattr("iono_grids.parsing.spooling.MAX_UNPACKED_BYTES", 1000)
    packed.write_bytes(gzip.compress(file.read_bytes()))
    cli("soundings", packed).assert_refused("limit of 1 kB")


def test_the_list_of_stations(cli, tmp_path):
    frame = soundings_frame().assign(confidence=100)
    frame.loc[5, "foF2"] *= 2
    frame.loc[[6, 7], "confidence"] = 10
    frame.to_csv(tmp_path / "measured.csv", index=False)
    line = next(x for x in cli("soundings measured.csv").out.splitlines() if x.startswith("A "))
    *_, read, doubtful, outliers, median, left_out = map(float, line.split()[5:])
    assert (read, doubtful, outliers) == (72, 2, 1)
    own, others = frame[frame.station == "A"].drop([5, 6, 7]), frame[frame.station != "A"]
    for printed, given in ((median, None), (left_out, others)):
        error = ig.points(own[["time", "lat", "lon"]], "foF2", soundings=given).foF2 - own.foF2
        assert printed == pytest.approx(np.sqrt(np.mean(error**2)), abs=0.006)


@pytest.mark.parametrize(
    ("command", "name", "more"),
    [
        ("points places.csv", "foF2", {}),
        ("map foF2 --time 2024-04-25T12:00 --area 0,50,1,51 --step 1", "foF2", {}),
        ("station hmF2 --lat 50 --lon 0 --time 2024-04-25T12:00", "hmF2", {}),
        ("path --from 0,0 --to 50,0 --time 2024-04-25", "path_MUF", {"tx_lat": 0, "tx_lon": 0}),
    ],
)
def test_the_commands(cli, file, tmp_path, command, name, more):
    (tmp_path / "places.csv").write_text("time,lat,lon\n2024-04-25T12:00,50,0\n")
    rows = cli(command, "-o - --soundings", file).rows
    row = next(row for row in rows if row["time"].startswith(NOON["time"]))
    expected = getattr(ig, name)(soundings=soundings_frame(), **NOON, **more).values
    assert float(row[name]) == pytest.approx(expected, rel=1e-5)
    assert abs(expected / getattr(ig, name)(**NOON, **more) - 1) > 0.03


def test_pictures_show_the_stations_and_the_measurements(cli, file, monkeypatch):
    drawn = []
    monkeypatch.setattr("iono_grids.cli.output.png", lambda f: drawn.append(f) or b"")
    assert cli("map foF2 --time 2024-04-25T12:00 --step 10 -o m.png --soundings", file).status == 0
    marks = [sorted(line.get_xydata().tolist()) for line in drawn[0].axes[0].lines]
    assert [[0, 50], [10, 42], [20, 55]] in marks
    day = "station foF2 --lat 50 --lon 0 --time 2024-04-25T00:00/2024-04-25T23:00/1h --soundings"
    assert cli(day, file, "-o s.png").status == 0
    measured = soundings_frame().query("lat == 50").foF2.values[-24:]
    curves = [line.get_ydata() for line in drawn[1].axes[0].lines if len(line.get_ydata())]
    assert len(curves) == 3
    for expected in (measured, measured / 1.2):
        assert any(np.allclose(curve, expected, rtol=1e-5) for curve in curves)
    assert f"{measured[12]:.2f}" in cli(day, file).out.split("T12:00")[1].splitlines()[0]


@pytest.fixture
def recipe(file):
    axes = 'time = { start = "2024-04-25", stop = "2024-04-26", step = "6h" }\n' + grid(10)
    rest = '[options]\nsoundings = "measured.csv"'
    return write_recipe(file.parent, '["foF2", "foF2_sigma"]', axes, rest)


@pytest.mark.slow
def test_a_recipe_here_on_a_cluster_and_through_the_engine(recipe, file):
    expected = ig.foF2(soundings=file, **NOON)
    with LocalCluster(n_workers=1, dashboard_address="127.0.0.1:0") as cluster:
        far = ig.build(recipe, "far.zarr", scheduler=cluster.scheduler_address)
    for source in (ig.build(recipe, "near.nc"), far, recipe):
        with xr.open_dataset(source, engine="iono_grids" if source == recipe else None) as found:
            assert found.foF2.sel(NOON).values == pytest.approx(expected.values, rel=1e-4)
            assert found.soundings_sha256 == expected.soundings_sha256


def test_verify_needs_the_same_soundings(cli, recipe, file):
    product = ig.build(recipe, "day.nc")
    assert ig.verify(product) > 0
    moved = file.rename("moved.csv")
    result = cli("verify day.nc")
    assert result.status == 0 and "no sample was recomputed" in result.err
    assert ig.verify(product, soundings=moved) > 0
    soundings_frame()[1:].to_csv(file, index=False)
    result = cli("verify day.nc")
    assert result.status == 0 and f"{file.name} is not as it was at the build" in result.err
    file.write_text("a table of something else")
    assert "no sample was recomputed" in cli("verify day.nc").err


def test_a_position_for_a_file_without_one_and_a_bad_row_left_out(cli, tmp_path):
    rows = [{"dt": f"2024-03-12 14:{minute}:00", "fof2": "9.85"} for minute in (10, 20, 30)]
    (tmp_path / "a.json").write_text(json.dumps({"records": [*rows, rows[0] | {"fof2": "x"}]}))
    command = "station foF2 --lat 50 --lon 5 --time 2024-03-12T14:20 -o - --soundings a.json"
    cli(command).assert_refused("--soundings-position")
    cli(command, "--soundings-position 50,5").assert_refused("'x' is not a number")
    result = cli(command, "--soundings-position 50,5 --bad-rows empty")
    frame = pd.DataFrame({"time": [row["dt"] for row in rows], "foF2": 9.85, "lat": 50, "lon": 5})
    expected = ig.foF2(time="2024-03-12T14:20", lat=50, lon=5, soundings=frame)
    assert result.column("foF2") == pytest.approx([float(expected)]) and "1 row has" in result.err
