"""A program written against the third release, commit b7202e6. Add to it, but never change it."""

import shutil
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import iono_grids as ig
from iono_grids.explorer.server import Server
from support import load

# A later release may say more about an input or about an old product.
pytestmark = pytest.mark.filterwarnings("ignore::iono_grids.errors.ResultWarning")
STORED = Path(__file__).parent / "data/release-3"
SOUNDINGS = STORED / "soundings.csv"
DATED = "time lat lon"
PATH = f"{DATED} tx_lat tx_lon long_path"
CALLS = {  # functions, and each set of arguments that they took
    "foF2 foF2_sigma NmF2 hmF2 TEC TEC_joined": [f"{DATED} soundings maps r12_cap"],
    "M3000F2": [f"{DATED} soundings r12_cap"],
    "path_MUF path_MUF_lower path_MUF_upper path_hops path_elevation": [
        f"{PATH} soundings maps r12_cap",
        "month R12 UT lat lon tx_lat tx_lon",
    ],
    "path_support": [f"{PATH} frequency soundings"],
    "path_absorption path_field_strength": [
        f"{PATH} frequency soundings gost157_tables",
        f"{PATH} frequency foF2 M3000F2 foE hmF2",
    ],
    "path_distance path_azimuth": ["lat lon tx_lat tx_lon long_path"],
}
VALUES = {"time": "2024-04-25T12:00", "month": 6, "UT": 12, "R12": 50, "lat": 40, "lon": 0}
VALUES |= {"tx_lat": 50, "tx_lon": -20, "long_path": False, "frequency": 14, "maps": "ursi"}
VALUES |= {"foF2": 8, "M3000F2": 3, "foE": 3, "hmF2": 300, "r12_cap": 160, "soundings": SOUNDINGS}
ENDS = "--from IO91wm --to 40.7,-74"
EVERY = "--anchors 10,180 --continuous --hold-edges --bottom 9 --top 900 --profile joined"
DAY = "--time 2024-04-25"
COMMANDS = f"""path {ENDS}
path {ENDS} --month 3 --R12 50 --frequency 7,14 --long-path --maps ursi --r12-cap 160 -o a.png
path --tx-lat 51 --tx-lon 0 --to FN30 {DAY}/2024-04-26/6h --soundings soundings.csv --foF2 9 -o -
path {ENDS} --month 3 --F107 100 --hmF2 300 --M3000F2 3 --foE 2 -o a.csv
soundings soundings.csv --R12 100 --maps ursi --r12-cap 160
map path_field_strength --from IO91wm --frequency 14 {DAY} --step 90 --long-path {EVERY}
section Ne --lon 0 {DAY} --frequency 5 --elevation 9 --azimuth 9 --long-path --itu-data . {EVERY}
station foF2 --lat 52 --lon 0 {DAY}/2024-04-26 --soundings soundings.csv -o b.png
points p.csv --variable path_MUF,path_support --columns tx_lat=a,tx_lon=b --time-zone +02:00
points p.csv --variable path_distance --from 50,0 --long-path --sheet= --overwrite
verify tiny.nc --soundings soundings.csv
publish site field-1960 --files large --files-url https://example.org/a --max-size 50MB
view --soundings soundings.csv --no-browser"""
PATH_COLUMNS = "time,R12,path_MUF_lower,path_MUF,path_MUF_upper,best_frequency,best_field_strength"


@pytest.mark.parametrize("names", CALLS)
def test_the_variables_functions(names, gost157):
    values = VALUES | {"gost157_tables": gost157}
    for name in names.split():
        for keys in CALLS[names]:
            found = getattr(ig, name)(**{key: values[key] for key in keys.split()})
            assert np.isfinite(found).all() and found.name == name and found.source


def test_an_option_that_changes_nothing_is_still_accepted():
    at = {key: VALUES[key] for key in DATED.split()}
    found = ig.dataset(["foE"], **at, top=500, maps="ursi", long_path=True, soundings=SOUNDINGS)
    assert found.foE.values == ig.foE(**at).values


def test_points_with_a_frame_of_soundings():
    frame = pd.DataFrame({"time": ["2024-04-25 14:00"], "lat": [50], "lon": [5]})
    found = ig.points(frame, "foF2", soundings=pd.read_csv(SOUNDINGS), time_zone="+02:00")
    direct = ig.foF2(time="2024-04-25T12:00", lat=50, lon=5, soundings=SOUNDINGS)
    assert found.foF2[0] == pytest.approx(float(direct))
    assert found.attrs["columns"]["lat"] == ["lat"] and "12:00 UT" in found.attrs["first_row"]


@pytest.mark.slow
def test_the_commands(cli, tmp_path, monkeypatch):
    monkeypatch.setattr(Server, "serve_forever", lambda _: None)
    shutil.copytree(STORED, tmp_path, dirs_exist_ok=True)
    (tmp_path / "p.csv").write_text("time,lat,lon,a,b,freq\n2020-03-01 12:00,40,0,50,9,14\n")
    for command in COMMANDS.splitlines():
        result = cli(command)
        assert result.status == 0, (command, result.err)


def test_the_columns_of_a_path(cli):
    rows = cli(f"path {ENDS} {DAY} -o -").rows
    assert len(rows) == 24 and ",".join(rows[0]).startswith(PATH_COLUMNS)


@pytest.mark.parametrize("name", ["tiny.nc", "tiny.zarr", "own-peak.nc"])
def test_a_stored_product_opens_whole_and_verifies(name):
    assert ig.verify(STORED / name, soundings=SOUNDINGS if "tiny" in name else None) > 0
    stored = load(STORED / name)
    for variable, found in ig.lookup(STORED / name).items():
        np.testing.assert_array_equal(found, stored[variable].squeeze())
