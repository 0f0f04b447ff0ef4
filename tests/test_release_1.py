"""A program written against the first release, commit 2afd15a. Add to it, but never change it."""

import shutil
from pathlib import Path

import numpy as np
import pytest
import xarray as xr

import iono_grids as ig
from support import link, serve

# A later release may say more about an input or about an old product.
pytestmark = pytest.mark.filterwarnings("ignore::iono_grids.errors.ResultWarning")
STORED = Path(__file__).parent / "data/format-1"
SURFACE = "month R12 UT lat lon"
BY_SUN = "day_of_year R12 zenith lat"
CALLS = {  # functions, and each set of arguments that they took
    "foF2 foF2_lower foF2_upper M3000F2 MUF3000F2 NmF2 hmF2 TEC": [f"{SURFACE} r12_cap"],
    "foEs foEs_lower foEs_upper": [f"{SURFACE} anchors"],
    "hF hFF2 spread_F": [f"{SURFACE} anchors itu_data"],
    "fbEs fbEs_lower fbEs_upper": [f"{SURFACE} itu_data"],
    "foE": [SURFACE, "day_of_year R12 local_time lat"],
    "foF1": [SURFACE, "day_of_year R12 local_time lat lon", "R12 zenith lat lon"],
    "Ne": [f"{SURFACE} height r12_cap"],
    "Ne_lower": [f"{SURFACE} height hold_edges", f"{BY_SUN} height gost157_tables"],
    "Ne_lower_error": ["month UT height lat lon gost157_tables"],
    "collision_frequency": ["month height lat", "day_of_year height lat gost157_tables"],
    "Ne_upper": ["month R12 UT height lon continuous", "day_of_year R12 local_time height lon"],
    "dip gyrofrequency": ["height lat lon"],
    "modip": ["lat lon"],
    "solar_zenith": ["month UT lat lon", "day_of_year local_time lat", "zenith"],
}
VALUES = {"month": 6, "day_of_year": 166, "R12": 50, "UT": 12, "local_time": 12, "zenith": 30}
VALUES |= {"lat": 40, "lon": 0, "r12_cap": 160, "anchors": (10, 180)}
VALUES |= {"continuous": True, "hold_edges": True}
RECIPE = """title = "Every key"
variables = ["foF2", "hF", "Ne_lower"]
[axes]
month = [1, 7]
R12 = 100
UT = { start = 0, stop = 18, step = 6 }
height = [70, 80]
lat = [0, 30, 60]
lon = [0, 30]
[options]
r12_cap = 160
anchors = [10, 180]
continuous = true
hold_edges = true
itu_data = "itu"
gost157_tables = "gost.csv"
[encoding]
keepbits = 14
chunks = { month = 1, lon = -1 }
zarr_format = 3
"""
OTHER_AXES = 'variables = "Ne_lower"\n[axes]\nday_of_year = 9\nlat = 0\nlon = 0\nR12 = 0\n'
FILES = "--itu-data itu --gost157-tables gost.csv"
OPTIONS = f"--r12-cap 160 --anchors 10,180 --continuous --hold-edges {FILES} --overwrite"
COMMANDS = f"""list
build all.toml -o a.zarr --resume --itu-data itu
build all.toml --output a.nc --overwrite
verify a.nc {FILES}
lookup a.nc --month 1 --r12 100 --ut 6:00 --height 75 --lat 30N --lon 15 --variable foF2,hF
lookup tiny.nc p.csv --sunspots silso.csv --sunspot-factor 0.6 --date-order dmy --encoding ascii
lookup tiny.nc p.csv --R12 9 --date-order dmy --variable foF2 -o out.csv --overwrite
build zenith.toml
lookup outputs/zenith.nc --day-of-year 9 --zenith 30 --height 70
build local.toml
lookup outputs/local.nc --day_of_year 9 --local-time 3 --height 70
export a.nc --format csv --variable foF2 --month 1 7 --R12 100 --UT 3,6 -o -
export a.nc --format geotiff --height 75 -o tif
export a.nc --format cf-time -o time.nc --overwrite
export f2.nc --format itu-bin --month 1 -o tables
export f2.nc --format itu-txt --month 2 -o tables
map Ne_lower --month 1 --R12 9 --UT 3 --height 70 --area -15,30,45,72 --step 9 -o a.png {OPTIONS}
station Ne --lat 9 --lon 9 --R12 9 --month 1 --UT 3 9 --height 200,300 -o a.csv {OPTIONS}
station foE --lat 9 --lon 9 --year 2019 --sunspots silso.csv --sunspot-factor 0.6
publish site field-1960 --itu-data itu
gost157 template --heights 45,105 --zeniths 0,90 -o empty.csv --overwrite
gost157 check gost.csv"""


@pytest.fixture
def files(tmp_path, coefficients, gost157, silso, f2):
    for name, path in {"itu": coefficients, "gost.csv": gost157, "f2.nc": f2}.items():
        link(tmp_path / name, path)
    shutil.copy(STORED / "tiny.nc", tmp_path)
    (tmp_path / "all.toml").write_text(RECIPE)
    (tmp_path / "zenith.toml").write_text(OTHER_AXES + "zenith = 30")
    (tmp_path / "local.toml").write_text(OTHER_AXES + "local_time = 3")
    (tmp_path / "p.csv").write_text("date,UT,lat,lon\n03/01/2020,12,51,0\n")


@pytest.mark.parametrize("names", CALLS)
def test_the_variables_functions(names, coefficients, gost157):
    for name in names.split():
        values = VALUES | {"itu_data": coefficients, "gost157_tables": gost157}
        values["height"] = 2000 if name == "Ne_upper" else 80
        for keys in CALLS[names]:
            arguments = {key: values[key] for key in keys.split()}
            found = getattr(ig, name)(**arguments, chunks=None)
            assert np.isfinite(found).all() and found.name == name and found.source
            xr.testing.assert_allclose(ig.dataset([name], **arguments, chunks="auto")[name], found)


def test_the_other_functions(files):
    settings = {"overwrite": True, "resume": False, "scheduler": None, "progress": False}
    path = ig.build(recipe="all.toml", output="a.zarr", itu_data="itu", **settings)
    at = {"month": 7, "R12": 100, "UT": 6, "lat": 30, "lon": 30}
    found = ig.lookup(product=path, variables=["foF2"], **at).foF2
    assert found == pytest.approx(float(ig.foF2(**at)), rel=1e-4)
    cycle = ig.sunspots(files=["silso.csv"], start=2019, end="2019-02", factor=0.5)
    assert cycle.R12.values.tolist() == [50, 50.5] and ig.foF2(**cycle).dims[0] == "time"
    assert isinstance(ig.__version__, str)


@pytest.mark.slow
def test_the_commands(cli, files):
    for command in COMMANDS.splitlines():
        result = cli(command)
        assert result.status == 0, (command, result.err)
    with serve("itu") as url:  # the flags parse, and synthetic files are not ITU's
        cli(f"fetch-itu --url {url} --itu-data got").assert_refused("SHA-256")
    cli("build all.toml -o b.zarr --scheduler no://where").assert_refused("cannot reach")
