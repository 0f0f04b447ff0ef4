"""A program written against the second release, commit 25b4881. Add to it, but never change it."""

import shutil
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import xarray as xr

import iono_grids as ig
from iono_grids.explorer.server import Server
from support import serve

# A later release may say more about an input or about an old product.
pytestmark = pytest.mark.filterwarnings("ignore::iono_grids.errors.ResultWarning")
STORED = Path(__file__).parent / "data/format-2"
DATED = "time lat lon"
PEAK = "foF2 M3000F2 foE hmF2 gost157_tables"
CALLS = {  # functions, and each set of arguments that they took
    "foF2 NmF2 hmF2 TEC MUF3000F2 foF2_lower": [
        f"{DATED} maps sunspots sunspot_factor",
        "month F107 UT lat lon r12_cap",
    ],
    "foE foF1 foEs M3000F2": [DATED, f"{DATED} R12"],
    "Ne_joined": [f"{DATED} height {PEAK} maps r12_cap"],
    "TEC_joined": [f"{DATED} bottom top {PEAK}"],
    "slant_TEC": [f"{DATED} elevation azimuth bottom top profile", f"{DATED} {PEAK}"],
    "virtual_height": [f"{DATED} frequency {PEAK}"],
    "hF_profile": [f"{DATED} {PEAK}"],
}
VALUES = {"time": "2020-06-01T12:00", "month": 6, "UT": 12, "R12": 50, "F107": 100}
VALUES |= {"lat": 40, "lon": 0, "height": 300, "frequency": 2, "elevation": 30, "azimuth": 90}
VALUES |= {"foF2": 8, "M3000F2": 3, "foE": 3, "hmF2": 300, "bottom": 100, "top": 2000}
VALUES |= {"maps": "ursi", "profile": "nequick-g", "r12_cap": 160, "sunspot_factor": 0.6}
RECIPE = """variables = ["TEC_joined", "slant_TEC", "virtual_height"]
[axes]
time = { start = "2020-03-01", stop = "2020-03-02", step = "12h" }
frequency = [2, 3]
elevation = [30, 90]
azimuth = 0
lat = [0, 30]
lon = [0, 30]
[options]
maps = "ursi"
bottom = 50
top = 2000
profile = "joined"
foF2 = 8
foE = 3
M3000F2 = 3
hmF2 = 300
sunspots = ["silso.csv"]
sunspot_factor = 0.6
"""
PLACE = "--lat 9 --lon 9"
OWN = "--foF2 8 --fof2 8 --m3000f2 3 --foE 3 --hmF2 300 --maps URSI --bottom 9 --top 900"
COMMANDS = f"""build all.toml -o a.nc
export a.nc --format ionex --variable TEC_joined --time 2020-03-01/2020-03-02/12h -o maps
export a.nc --format csv --frequency 2.5 --elevation 40,50 --azimuth 0 -o -
export a.nc --format geotiff --variable TEC_joined -o tif
lookup tiny.nc --time 2024-05-10T13:30 --lat 52 --lon 0 --variable foF2
lookup p1239-f2 p.csv --columns lat=a,lon=b --columns height=c:m --F107 100 -o out.parquet
points p.csv --columns lat=a,lon=b,height=c:m,minute= --variable Ne_joined {OWN} -o out.gpkg
points out.gpkg --layer out --time 2020-03-01 --columns time= --sunspots silso.csv -o out.geojson
map slant_TEC --time 2020-03-01 --elevation 9 --azimuth 9 --profile nequick-g --step 90 -o -
map virtual_height --month 1 --f107 100 --UT 3 --frequency 2 --step 90
station Ne_joined {PLACE} --time 2020-03-01/2020-03-02/6h --height 200 300 -o a.png
station foE {PLACE} --year 2019
section Ne_joined --lon 9 --time 2020-03-01 --height 200,300 {OWN}
publish site field-1960 --base-url https://example.org/a
view tiny.nc --port 0 --no-browser"""


@pytest.mark.parametrize("names", CALLS)
def test_the_variables_functions(names, gost157, silso):
    values = VALUES | {"gost157_tables": gost157, "sunspots": [silso]}
    for name in names.split():
        for keys in CALLS[names]:
            found = getattr(ig, name)(**{key: values[key] for key in keys.split()}, chunks=None)
            assert np.isfinite(found).all() and found.name == name and found.source


def test_points_and_the_engine(silso):
    frame = pd.DataFrame({"when": ["03/04/2020 12:00"], "a": [40], "lon": [0]})
    settings = {"columns": {"lat": "a", "time": "when"}, "date_order": "dmy", "sunspots": silso}
    found = ig.points(frame=frame, variables=["foF2", "Ne_joined"], height=300, **settings)
    direct = ig.foF2(time="2020-04-03T12:00", lat=40, lon=0, sunspots=silso)
    assert found.foF2[0] == pytest.approx(float(direct))
    opened = xr.open_dataset("p1239-f2", engine="iono_grids", drop_variables="M3000F2")
    at = {"lat": 45, "lon": 0}
    looked_up = ig.lookup(opened, time="2020-04-03T12:00", F107=63.7, **at).foF2
    assert looked_up == pytest.approx(float(ig.foF2(month=4, UT=12, R12=0, **at)))


@pytest.mark.slow
def test_the_commands(cli, silso, tmp_path, monkeypatch):
    monkeypatch.setattr(Server, "serve_forever", lambda _: None)
    shutil.copy(STORED / "tiny.nc", tmp_path)
    (tmp_path / "all.toml").write_text(RECIPE)
    (tmp_path / "p.csv").write_text("time,a,b,c\n2020-03-01 12:00,51,0,300000\n")
    for command in COMMANDS.splitlines():
        result = cli(command)
        assert result.status == 0, (command, result.err)
    with serve(".") as url:  # the flag parses, and this is no series
        cli(f"fetch-solar --url {url}/p.csv").assert_refused("not kept")
