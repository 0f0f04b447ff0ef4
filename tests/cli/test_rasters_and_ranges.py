import numpy as np
import pytest
import rasterio
import xarray as xr

import iono_grids as ig

WHEN = "--time 2024-04-25T12:00/2024-04-25T14:00/1h"


def test_a_map_as_a_geotiff_of_several_variables_and_times(cli):
    assert cli("map MUF3000F2 foE", WHEN, "--step 10 -o a.tif").status == 0
    with rasterio.open("a.tif") as file:
        assert file.descriptions[4] == "foE, time 2024-04-25T13:00" and file.count == 6
        assert "§4" in file.tags(5)["source"] and file.crs == "EPSG:4326"
        (found,) = file.sample([(-70, 40)])
    expected = ig.dataset(["MUF3000F2", "foE"], time="2024-04-25T13:00", lat=40, lon=-70)
    assert found[[1, 4]] == pytest.approx(expected.to_array().values, rel=1e-5)
    cli("map foE --time now -o a.tif").assert_refused("--overwrite")


def test_a_map_as_netcdf_is_a_product(cli):
    flags = "--month 1/7/6 --R12 50 --UT 0/18/6 --area 170,-10,-170,10 --step 5 --maps ursi"
    assert cli("map foF2,path_MUF --from 0,175 --long-path -o a.nc", flags).status == 0
    found = xr.load_dataset("a.nc")
    assert ig.verify("a.nc") and found.foF2.shape == (2, 1, 4, 5, 5) and found.path_MUF.long_path
    at = {"month": 7, "R12": 50, "UT": 6, "lat": 5, "lon": 185}
    assert found.foF2.sel(at) == pytest.approx(float(ig.foF2(**at, maps="ursi")))


def test_a_station_with_several_variables_and_ranges(cli):
    flags = "--lat -10/10/10 --lon 0 --month Mar --R12 0/100/50 --UT 6:30/7:30/0:30"
    flags += " --height 200/300/100"
    found = cli("station foF2 Ne", flags, "-o -")
    at = {"month": 3, "R12": [0, 50, 100], "UT": [6.5, 7, 7.5], "lat": [-10, 0, 10], "lon": 0}
    expected = xr.broadcast(ig.Ne(**at, height=[200, 300]), ig.foF2(**at))
    for array in expected:
        np.testing.assert_allclose(found.column(array.name), array.values.ravel(), rtol=1e-5)
    assert cli("station foF2 Ne", flags).out.count("Source:") == 2
    assert cli("station foF2,foE --lat 0 --lon 0 --month 1 --R12 0/100/50 -o a.png").status == 0


@pytest.mark.parametrize(
    ("command", "words"),
    [
        (f"map foF2 {WHEN} -o a.png", "one time"),
        ("map foF2 --month 1 --R12 9/1/1 --UT 1", "must reach its stop"),
        ("map foF2 --month 1 --R12 1/9 --UT 1", "START/STOP/STEP"),
        ("map foF2 --month 1/12/1 --R12 0/200/1 --UT 0/23/1 -o a.nc", "past the limit"),
    ],
)
def test_mistakes(cli, command, words):
    cli(command).assert_refused(words)


@pytest.mark.parametrize(
    ("area", "step", "columns"),
    [
        ("-180,-60,180,60", 30, 24),
        ("170,-50,240,60", 10, 72),
        ("172,-50,235,60", 7, 103),  # the step does not divide the circle
        ("175,-50,235,60", 10, 36),  # the cells' edges lie on the date line
        ("-180,-50,-120,60", 10, 72),
        ("-170,-50,170,60", 10, 35),
    ],
)
def test_a_geotiff_never_passes_the_date_line(cli, area, step, columns):
    cli(f"map foF2 --month 1 --R12 100 --UT 12 --area {area} --step {step} -o a.tif")
    west, south, east, _ = map(float, area.split(","))
    lon = np.arange(west, east + 1, step)
    with rasterio.open("a.tif") as file:
        assert file.width == columns and -180 <= file.bounds.left < file.bounds.right <= 180
        found = np.ravel([*file.sample(((x + 180) % 360 - 180, south) for x in lon)])
        covered = np.isfinite(file.read(1)[0]).sum() * file.res[0]
        assert covered == pytest.approx(min(lon.size * step, 360), abs=file.res[0] / 2)
    np.testing.assert_allclose(found, ig.foF2(month=1, R12=100, UT=12, lat=south, lon=lon), 1e-6)
