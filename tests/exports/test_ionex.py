"""IONEX files, read back with ASTRON's spinifex."""

import os
from pathlib import Path

import numpy as np
import pytest
import xarray as xr

import iono_grids as ig
import rinex
from support import ROOT, grid, may_warn, tool, write_recipe

DAYS = 'time = { start = "2024-12-31", stop = "2025-01-01T18:00", step = "6h" }\n'


@pytest.fixture
def read():
    from astropy.utils import data, iers
    from spinifex.ionospheric.ionex_parser import IonexOptions, read_ionex

    with iers.conf.set_temp("auto_download", False), data.conf.set_temp("allow_internet", False):
        yield lambda path: read_ionex(Path(path).resolve(), options=IonexOptions(prefix="cod"))


def exported(cli, folder, axes, variables='["TEC_joined"]', flags=""):
    product = ig.build(write_recipe(folder, variables, axes), folder / "a.nc")
    return cli("export", product, f"--format ionex -o maps {flags}")


@pytest.mark.slow
def test_the_standard_recipe(cli, read):
    ig.build("joined-tec-day", "a.nc")
    assert cli("export a.nc --format ionex -o maps").out == "maps/iogg1310.24i\n"
    found, product = read("maps/iogg1310.24i"), xr.load_dataset("a.nc").TEC_joined
    assert found.times.isot[[0, -1]].tolist() == [
        "2024-05-10T00:00:00.000",
        "2024-05-11T00:00:00.000",
    ]
    assert found.lats[[0, -1]].tolist() == [87.5, -87.5] and found.lons.size == 73
    expected = product.sel(lat=found.lats, lon=found.lons).transpose("time", "lon", "lat")
    np.testing.assert_allclose(found.tec, expected, atol=0.0501)
    text = Path("maps/iogg1310.24i").read_text()
    assert max(map(len, text.splitlines())) == 80 and "own combination" in text


@pytest.mark.parametrize(
    ("lon", "kind", "edges"),
    [((0, 330), "g", [-180, 180]), ((150, 240), "r", [150, 240]), ((300, 390), "r", [-60, 30])],
)
def test_a_file_for_each_day(cli, read, tmp_path, lon, kind, edges):
    files = exported(cli, tmp_path, DAYS + grid(30, (-30, 60), lon), '["foF2", "TEC"]').out.split()
    assert files == [f"maps{os.sep}iog{kind}{day}i" for day in ("3660.24", "0010.25")]
    for found, count in zip(map(read, files), (5, 4), strict=True):
        assert len(found.times) == count and found.lons[[0, -1]].tolist() == edges
        expected = ig.TEC(time=found.times.isot, lat=found.lats, lon=found.lons)
        np.testing.assert_allclose(found.tec, expected.transpose("time", "lon", "lat"), atol=0.051)


def test_a_day_without_its_closing_map_gets_a_warning(cli, read, tmp_path):
    result = exported(cli, tmp_path, DAYS + grid(90))
    assert "closing midnight of 2025-01-01;" in result.err
    np.testing.assert_allclose(read(result.out.split()[0]).rms, 7.5)  # the bundled flux's figure


@may_warn(".* soundings are rejected")
def test_the_header_and_the_errors_follow_the_steps(cli, read, tmp_path):
    options = f"[options]\nbottom = 800\nsoundings = '{ROOT / 'data/soundings.csv'}'"
    axes = 'time = { start = "2024-04-25", stop = "2024-04-26", step = "12h" }\n' + grid(30)
    ig.build(write_recipe(tmp_path, '["TEC_joined"]', axes, options), "a.nc")
    (file,) = ig.export("a.nc", "ionex", "part")
    lines = file.read_text().splitlines()
    words = " ".join(line[:60].strip() for line in lines if "DESCRIPTION" in line)
    assert "soundings of 3 stations" in words and "climatology" not in words
    found = read(str(file))
    np.testing.assert_allclose(found.rms, 0.28 * found.tec, atol=0.11)


@pytest.mark.parametrize(
    ("lat", "lon"), [((30, 70), (-20, 40)), ((-50, -10), (-90, -30)), ((-20, 20), (140, 210))]
)
def test_rtklib_finds_a_position_with_regional_maps(cli, tmp_path, lat, lon):
    """Without maps that it can read there, it finds none."""
    day = 'time = { start = "2024-04-25", stop = "2024-04-26", step = "6h" }\n'
    file = exported(cli, tmp_path, day + grid(10, lat, lon)).out.strip()
    place = np.mean(lat), np.mean(lon)
    Path("a.conf").write_text(f"pos1-ionoopt=ionex-tec\npos1-elmask=30\nfile-ionofile={file}\n")
    solution = tool("rnx2rtkp", "-k", "a.conf", "-p", "0", *rinex.write(*place)).splitlines()[-1]
    found = np.array(solution.split()[2:4], float)
    assert not solution.startswith("%") and found == pytest.approx(place, abs=0.01)


def test_daily_maps_each_have_a_file(cli, tmp_path):
    days = 'time = ["2024-01-01", "2024-01-02", "2024-01-09T12:00"]\n'
    assert len(exported(cli, tmp_path, days + grid(90)).out.split()) == 3


@pytest.mark.parametrize(
    ("axes", "variables", "words"),
    [
        ("month = 1\n" + grid(90), '["TEC"]', "along time"),
        (DAYS + grid(90), '["foF2"]', "has neither"),
        (DAYS + grid(90), '["TEC", "TEC_joined"]', "--variable"),
        (DAYS + "R12 = [0, 100]\n" + grid(90), '["TEC"]', "one R12"),
        (DAYS + grid(0.25, (0, 1), (0, 1)), '["TEC"]', "0.1°"),
        (
            'time = ["2024-01-01", "2024-01-01T01", "2024-01-01T05"]\n' + grid(90),
            '["TEC"]',
            "evenly",
        ),
    ],
)
def test_what_IONEX_cannot_hold(cli, tmp_path, axes, variables, words):
    exported(cli, tmp_path, axes, variables).assert_refused(words)
    assert not (tmp_path / "maps").exists()


@may_warn("some of the times are beyond the TEC maps")
def test_the_error_with_maps_of_TEC_is_theirs_as_far_as_they_reach(tmp_path):
    axes = 'time = { start = "2024-04-25", count = 5, step = "12h" }\nlat = [30, 40]\nlon = [0, 10]'
    options = f"[options]\ntec_maps = '{ROOT / 'data/made-up.24i'}'"
    product = ig.build(write_recipe(tmp_path, '"TEC_joined"', axes, options), "a.nc")
    errors = ig.read_ionex(ig.export(product, "ionex", "out")).TEC_rms
    np.testing.assert_allclose(errors.mean(["lat", "lon"]), [2.1, 2.1, 2.1, 7.5, 7.5], 1e-6)
