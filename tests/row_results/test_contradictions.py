"""`lookup` refuses a row that contradicts an option which the product was built with."""

import pytest

import iono_grids as ig
from support import ROOT

INPUTS = ROOT / "tests/data/inputs"
STORED = ROOT / "tests/data/release-4"
RAY = "lat,lon,alt_km,sat_lat,sat_lon,sat_alt_km"
AT = {"month": 4, "R12": 100, "UT": 12, "lat": 50, "lon": 0}


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("built")
    return {
        name: ig.build(INPUTS / f"{name}.toml", folder / f"{name}.nc") for name in ("ray", "snr")
    }


@pytest.mark.parametrize(
    ("product", "text", "words"),
    [
        ("ray", f"{RAY}\n50,0,0,0,0,8000", "tx_height = 35786"),
        ("ray", f"{RAY}\n50,0,500,0,0,35786", "bottom = 0"),
        ("ray", f"{RAY}\n50,0,0,0,20,35786", "tx_lon = 0"),
        ("ray", "lat,lon,alt_km\n50,0,500", "bottom = 0"),
        ("ray", "lat,lon,profile\n50,0,NeQuick-G", "profile = joined"),
        ("snr", "lat,lon,freq,power\n50,0,3.6,5", "power = 100"),
        ("snr", "lat,lon,freq,power (kW)\n50,0,3.6,100", "power = 100"),
        ("snr", "lat,lon,freq,Mode\n50,0,3.6,CW", "mode = ssb"),
        ("snr", "lat,lon,freq,tx_antenna\n50,0,3.6,dipole", "tx_antenna = isotropic"),
    ],
)
def test_a_contradiction_is_named(cli, built, product, text, words):
    cli("lookup", built[product], "-", stdin=text.encode()).assert_refused(words, "line 2")


@pytest.mark.parametrize("stored", [False, True])
def test_only_the_rows_that_contradict_are_left_empty(cli, built, stored):
    result = cli(
        "lookup",
        STORED / "ray.nc" if stored else built["ray"],
        INPUTS / "ray-rows.csv",
        "--bad-rows empty --variable slant_TEC",
    )
    expected = float(ig.slant_TEC(**AT, tx_lat=0, tx_lon=0, tx_height=35786))
    assert result.column("slant_TEC") == pytest.approx(
        [expected, *[float("nan")] * 2], 3e-3, nan_ok=True
    )


def test_rows_that_agree_get_no_warning(cli, built):
    link = cli("lookup", built["snr"], "-", stdin=b"lat,lon,freq,power_kW,mode\n50,0,3.6,0.1,SSB")
    ray = cli("lookup", built["ray"], "-", stdin=b"lat,lon,alt_m\n50,0,2500")
    assert link.rows and ray.rows and "warning" not in link.err + ray.err


def test_a_chosen_column_is_compared_or_reported(cli, built, small):
    refusal = cli("lookup", built["snr"], INPUTS / "snr.csv", "--columns power=power")
    refusal.assert_refused("power = 100")
    text = b"month,R12,UT,lat,lon,p\n1,0,0,0,0,5"
    assert (
        "nothing takes power" in cli("lookup", small["nc"], "- --columns power=p", stdin=text).err
    )


def test_a_transmitter_beside_a_product_of_directions(cli):
    text = b"el,az,lat,lon,sat_lat,sat_lon,sat_alt_km\n45,180,50,0,0,0,35786"
    assert "columns are not used" in cli("lookup", STORED / "sky.nc", "-", stdin=text).err


def test_solar_files_beside_a_product_that_has_its_own_R12(cli, silso):
    result = cli(
        "lookup",
        STORED / "sky.nc",
        "--elevation 45 --azimuth 0 --lat 50 --lon 0 --sunspots",
        silso,
        "--time 2024-04-25T21:00",
    )
    assert result.rows and "--sunspots is not used" in result.err
