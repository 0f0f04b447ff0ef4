"""A result records every option that it used, with a digest of each file."""

import hashlib
import json
import shutil

import pandas as pd
import pytest

import iono_grids as ig
from support import ROOT, may_warn, write_recipe

AT = {"time": "2024-04-25T12:00", "lat": 50, "lon": 5, "chunks": None}
ANTENNA = ROOT / "tests/data/release-4/antenna.14"
SOUNDINGS = ROOT / "data/soundings.csv"


def entry(option, path):
    digest = hashlib.sha256(path.read_bytes()).hexdigest()
    return {"option": option, "name": path.name, "sha256": digest}


@may_warn(".* soundings are rejected")
def test_each_variable_lists_its_own_files(gost157, silso):
    given = {"soundings": SOUNDINGS, "gost157_tables": gost157, "soundings_columns": "M3000F2="}
    found = ig.dataset(["foF2", "Ne_lower", "modip"], **AT, **given)
    assert json.loads(found.foF2.input_files) == [entry("soundings", SOUNDINGS)]
    assert json.loads(found.Ne_lower.input_files) == [entry("gost157_tables", gost157)]
    assert len(json.loads(found.input_files)) == 2 and "input_files" not in found.modip.attrs
    assert json.loads(found.options) == {
        **{"maps": "ccir", "r12_cap": 150, "gost157_tables": gost157.name},
        **{"soundings": ["soundings.csv"], "soundings_columns": "M3000F2="},
    }
    assert str(ROOT) not in repr(found.foF2.attrs)
    assert ig.foF2(**AT, soundings=pd.read_csv(SOUNDINGS)).soundings == "a DataFrame"
    dated = ig.foE(**AT | {"time": "2019-06-01"}, sunspots=silso)
    assert json.loads(dated.input_files) == [entry("sunspots", silso)]
    assert dated.sunspot_factor == 0.7 and "sunspot_factor" not in found.foF2.attrs


def test_coefficients_and_antennas(coefficients):
    listed = json.loads(ig.hF(**AT, itu_data=coefficients).input_files)
    assert listed == [entry("itu_data", path) for path in sorted(coefficients.iterdir())]
    link = ig.path_SNR(**AT, tx_lat=40, tx_lon=0, frequency=7, rx_antenna=ANTENNA, mode="cw")
    assert json.loads(link.input_files) == [entry("rx_antenna", ANTENNA)]
    assert (link.mode, link.bandwidth, link.tx_antenna) == ("cw", 500, "isotropic")


def test_a_mode_whose_defaults_are_all_replaced_is_reported():
    link = AT | {"tx_lat": 40, "tx_lon": 0, "frequency": 7, "mode": "cw", "bandwidth": 100}
    with pytest.warns(ig.ResultWarning, match="mode is not used, since it only gives a default"):
        ig.path_SNR(**link)
    assert ig.path_reliability(**link).required_SNR == 6


def test_an_output_does_not_replace_an_antenna_file(cli, tmp_path):
    shutil.copy(ANTENNA, "mine.csv")
    result = cli("path --from 50,0 --to 40,0 --tx-antenna mine.csv -o mine.csv --overwrite")
    result.assert_refused("would replace its own input")
    assert (tmp_path / "mine.csv").read_bytes() == ANTENNA.read_bytes()


def test_the_advice_of_lookup_keeps_the_products_files(cli, tmp_path):
    shutil.copy(SOUNDINGS, tmp_path)
    axes = 'time = "2024-04-25T12:00"\nlat = [50, 51]\nlon = [4, 5]'
    cli(
        "build -o a.nc",
        write_recipe(tmp_path, axes=axes, rest='[options]\nsoundings = "soundings.csv"'),
    )
    cli("lookup a.nc --lat 60 --lon 5").assert_refused("--soundings soundings.csv")
