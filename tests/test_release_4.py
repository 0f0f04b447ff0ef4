"""A program written against the fourth release, commit 761bc9b. Add to it, but never change it."""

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
STORED = Path(__file__).parent / "data/release-4"
DATED, MONTHLY = "time lat lon", "month R12 UT lat lon"
LINK = f"{DATED} tx_lat tx_lon frequency power tx_antenna rx_antenna"
CALLS = {  # functions, and each set of arguments that they took
    "foF2 TEC TEC_joined": [f"{DATED} maps", f"{DATED} maps ap", f"{MONTHLY} maps epoch"],
    "hmF2 M3000F2": [f"{DATED} maps", f"{MONTHLY} maps epoch"],
    "IGRF_strength IGRF_inclination IGRF_declination": [f"{DATED} height", "lat lon epoch"],
    "magnetic_lat": [DATED, "lat lon epoch"],
    "magnetic_local_time": [DATED, "month UT lat lon epoch"],
    "noise_figure": [f"{DATED} frequency environment"],
    "noise_figure_atmospheric": ["month UT lat lon frequency"],
    "path_received_power": [LINK],
    "path_SNR path_SNR_lower path_SNR_upper": [f"{LINK} mode environment", f"{LINK} bandwidth"],
    "path_reliability": [f"{LINK} mode bandwidth required_SNR environment long_path maps"],
    "path_LUF": [f"{DATED} tx_lat tx_lon power mode"],
    "slant_TEC rotation_measure": [
        f"{DATED} elevation azimuth bottom top profile maps",
        f"{MONTHLY} tx_lat tx_lon tx_height",
    ],
    "range_delay faraday_rotation": [f"{DATED} elevation azimuth frequency"],
    "wait_height wait_beta": [DATED, "day_of_year R12 zenith lat"],
}
VALUES = {"time": "2024-04-25T12:00", "month": 6, "UT": 12, "R12": 50, "lat": 40, "lon": 0}
VALUES |= {"day_of_year": 100, "zenith": 40, "height": 300, "frequency": 14, "epoch": 2020}
VALUES |= {"tx_lat": 50, "tx_lon": -20, "tx_height": 20200, "long_path": False, "ap": 30}
VALUES |= {"elevation": 30, "azimuth": 90, "bottom": 10, "top": 2000, "profile": "nequick-g"}
VALUES |= {"maps": "modern", "power": 100, "mode": "ft8", "bandwidth": 50, "required_SNR": 3}
VALUES |= {"environment": "quiet rural", "rx_antenna": "yagi,height=15,azimuth=290,ground=poor"}
VALUES |= {"tx_antenna": STORED / "antenna.14"}
ENDS, DAY = "--from IO91wm --to 40.7,-74", "--time 2024-04-25"
STATION = "--power 100 --mode cw --tx-antenna antenna.14 --rx-antenna 6 --environment city"
COMMANDS = f"""path {ENDS} {DAY} {STATION} --bands broadcast --maps modern --ap 20
path {ENDS} --month 3 --R12 50 --bandwidth 500 --required-SNR 6 --every-frequency -o -
map foF2,hmF2 {DAY}/2024-04-26/12h --area 0,40,10,50 --step 5 -o a.nc
map TEC_joined --month 1/7/6 --R12 50 --UT 12 --step 30 --maps modern --epoch 2020 -o a.tif
station slant_TEC range_delay {DAY} --lat 52 --lon 0 --from 0,0 --tx-height 35786 --frequency 1575
station foF2 {DAY} --lat 40/50/5 --lon 0 -o -
section Ne_joined {ENDS} {DAY} --step 1000 -o b.nc
vlf {ENDS} {DAY} --step 500 -o a.ndx
points p.csv --variable path_SNR --columns power=watts --bad-rows empty
lookup modern.nc --time 2024-05-11T06:30 --lat 51 --lon 1
export modern.nc --format ionex --variable TEC_joined -o ionex
verify link.nc --tx-antenna antenna.14 --rx-antenna dipole,height=12
publish site field-1960 --repository https://example.org/iono-grids
view --sunspots silso.csv --sunspot-factor 0.6 --no-browser"""
PATH_COLUMNS = (
    "time,R12,path_MUF_lower,path_MUF,path_MUF_upper,best_frequency,best_field_strength,"
    "best_reliability,path_LUF"
)
PRODUCTS = ["modern.nc", "link.nc", "link.zarr", "ray.nc", "sky.nc", "every-2d.nc", "outlook.nc"]


@pytest.mark.parametrize("names", CALLS)
def test_the_variables_functions(names):
    for name in names.split():
        for keys in CALLS[names]:
            found = getattr(ig, name)(**{key: VALUES[key] for key in keys.split()})
            assert np.isfinite(found).all() and found.name == name and found.source


def test_a_result_has_the_attributes_and_coordinates_that_it_had():
    found = ig.path_reliability(**{key: VALUES[key] for key in f"{LINK} mode maps".split()})
    assert (found.power, found.mode, found.bandwidth, found.maps) == (100, "ft8", 2500, "modern")
    assert found.tx_antenna.endswith("antenna.14") and len(found.tx_antenna_sha256) == 64
    assert {*found.coords} == {
        *("time", "R12", "frequency", "lat", "lon", "ap", "R12_excess"),
        *("R12_predicted", "indices_observed"),
    }


def test_a_great_circle_and_bad_rows():
    path = ig.great_circle((51.5, 0), (40.7, -74), step=1000, long_path=False)
    assert ig.foF2(time="2024-04-25", lat=path.lat, lon=path.lon).dims == ("distance",)
    frame = pd.DataFrame({"time": ["2024-04-25 14:00", "soon"], "lat": 50, "lon": 5})
    assert ig.points(frame, "foF2", bad_rows="empty").foF2.notna().tolist() == [True, False]


@pytest.mark.slow
def test_the_commands(cli, tmp_path, monkeypatch, silso):
    monkeypatch.setattr(Server, "serve_forever", lambda _: None)
    shutil.copytree(STORED, tmp_path, dirs_exist_ok=True)
    (tmp_path / "p.csv").write_text(
        "time,tx_lat,tx_lon,rx_lat,rx_lon,frequency,watts\n2020-03-01 12:00,40,0,50,9,14,5\n"
    )
    for command in COMMANDS.splitlines():
        result = cli(command)
        assert result.status == 0, (command, result.err)


def test_the_columns_of_a_path(cli):
    rows = cli(f"path {ENDS} {DAY} -o -").rows
    assert len(rows) == 24 and ",".join(rows[0]).startswith(PATH_COLUMNS)


@pytest.mark.parametrize("name", PRODUCTS)
def test_a_stored_product_opens_whole_and_verifies(name):
    antenna = STORED / "antenna.14" if "link" in name else None
    assert ig.verify(STORED / name, tx_antenna=antenna) > 0
    stored = load(STORED / name)
    for variable, found in ig.lookup(STORED / name).items():
        np.testing.assert_array_equal(found, stored[variable].squeeze())
