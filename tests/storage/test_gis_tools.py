"""The files in Debian's GDAL, CDO, NCO and ncdump, in rioxarray and in the CF checker."""

import json

import numpy as np
import pytest
import rioxarray
import xarray as xr

import iono_grids as ig
from iono_grids.cli import main
from support import find_tool, grid, load, run, tool, write_recipe

QUADRANTS = [(52.5, 12.5), (32.5, -97.5), (-32.5, 147.5), (-22.5, -47.5)]


@pytest.fixture(scope="module")
def gis(tmp_path_factory):
    """A cell-centred product and its exports."""
    folder = tmp_path_factory.mktemp("gis")
    axes = "month = [1, 7]\n" + grid(5, (-87.5, 87.5), (-177.5, 177.5))
    recipe = write_recipe(folder, '["foF2", "foF1"]', axes)
    ig.build(recipe, folder / "a.zarr")
    export = ["export", str(ig.build(recipe, folder / "a.nc")), "--R12", "100", "--format"]
    assert main([*export, "geotiff", "-o", str(folder)]) == 0
    assert main([*export, "cf-time", "-o", str(folder / "time.nc")]) == 0
    return folder


@pytest.mark.slow
@pytest.mark.parametrize(("lat", "lon"), QUADRANTS)
def test_gdallocationinfo(gis, lat, lon):
    expected = float(ig.foF2(month=7, R12=100, UT=9, lat=lat, lon=lon))
    sources = [
        ("-wgs84", "-b", 3 * 24 + 10, f"NETCDF:{gis}/a.nc:foF2"),
        ("-wgs84", "-b", 24 + 10, f"NETCDF:{gis}/time.nc:foF2"),
        ("-geoloc", f'ZARR:"{gis}/a.zarr":/foF2:1:1:9'),
        ("-wgs84", "-b", 10, gis / "foF2_month07_R12-100.tif"),
    ]
    for source in sources:
        found = tool("gdallocationinfo", "-valonly", *source, lon, lat)
        assert float(found) == pytest.approx(expected, rel=1e-6), source


def test_gdalinfo_and_ncdump(gis, f2):
    for path, corner in ((f2, [-180.75, 90.75]), (gis / "a.nc", [-180, 90])):
        info = json.loads(tool("gdalinfo", "-json", f"NETCDF:{path}:foF2"))
        assert info["coordinateSystem"]["wkt"].endswith('ID["EPSG",4326]]')
        assert info["cornerCoordinates"]["upperLeft"] == corner
        assert info["cornerCoordinates"]["lowerRight"] == [-edge for edge in corner]
    header = tool("ncdump", "-h", f2)
    assert "float foF2(month, R12, UT, lat, lon)" in header and 'grid_mapping = "crs"' in header


def test_cdo_fldmean(gis):
    printed = tool("cdo", "-s", "outputf,%.6f", "-fldmean", "-selname,foF2", gis / "time.nc")
    foF2 = load(gis / "time.nc").foF2
    expected = foF2.weighted(np.cos(np.radians(foF2.lat))).mean(["lat", "lon"])
    np.testing.assert_allclose(np.array(printed.split(), float), expected, rtol=1e-3)
    assert tool("cdo", "-s", "showdate", gis / "time.nc").split() == ["2003-01-15", "2003-07-15"]


def test_nco_cuts_a_slice(gis):
    tool("ncks", "-d", "month,1", "-d", "lat,0.,30.", gis / "a.nc", "cut.nc")
    expected = load(gis / "a.nc").sel(month=[7], lat=slice(0, 30))
    xr.testing.assert_equal(load("cut.nc").foF2.variable, expected.foF2.variable)


def test_rioxarray(gis):
    for name in ("a.nc", "a.zarr", "time.nc"):
        foF2 = load(gis / name).foF2
        assert foF2.rio.crs.to_epsg() == 4326 and foF2.rio.transform().a == 5
    with rioxarray.open_rasterio(gis / "foF2_month01_R12-100.tif") as raster:
        assert raster.rio.bounds() == (-180, -90, 180, 90) and raster.shape == (24, 36, 72)


@pytest.mark.slow
def test_the_cf_checker_finds_no_error(cli, tmp_path, f2, gis, heights):
    upper = ig.build(write_recipe(tmp_path, '["Ne_upper"]', "month = 1"), "upper.nc")
    lower = write_recipe(tmp_path, '["Ne_lower", "collision_frequency"]', "month = 1\n" + grid(30))
    cli("export", heights, "--format cf-time --R12 0 -o time.nc")
    files = [f2, gis / "time.nc", heights, upper, ig.build(lower, "lower.nc"), "time.nc"]
    tool("compliance-checker", "--test=cf:1.11", "--criteria=lenient", *files)


def test_ragged_edge_chunks_in_each_tool(tmp_path):
    axes = 'time = { start = "2024-05-01", stop = "2024-05-01T04:00", step = "1h" }\n' + grid(10)
    rest = "[encoding]\nchunks = { time = 2, lat = 7, lon = 11 }"
    ig.build(write_recipe(tmp_path, axes=axes, rest=rest), "a.nc")
    stored = load("a.nc")
    expected = ig.foF2(time=stored.time.values, lat=stored.lat.values, lon=stored.lon.values).values
    np.testing.assert_allclose(stored.foF2, expected, rtol=1e-6)
    header = tool("ncdump", "-hs", "a.nc")
    assert all(
        line in header for line in ("_ChunkSizes = 2, 7, 11", '_Shuffle = "true"', "Deflate")
    )
    dumped = tool("ncdump", "-v", "foF2", "a.nc").rpartition("foF2 =")[2].strip("\n ;}").split(",")
    by_cdo = tool("cdo", "-s", "outputf,%.7f", "-selname,foF2", "a.nc").split()
    by_nco = tool("ncks", "-CH", "-s", "%.7f ", "-v", "foF2", "a.nc").split()
    for printed in (dumped, by_cdo, by_nco):
        np.testing.assert_allclose(np.array(printed, float), expected.ravel(), rtol=1e-6)
    corner = tool("gdallocationinfo", "-valonly", "-wgs84", "NETCDF:a.nc:foF2", 180, 90).split()
    np.testing.assert_allclose(np.array(corner, float), expected[:, -1, -1], rtol=1e-6)


def test_discovery_attributes(tmp_path):
    """What is left is a publisher's to give, or a CF standard name that does not exist."""
    axes = 'time = ["2024-05-01", "2024-05-02"]\nheight = [100, 300]\n' + grid(30)
    ig.build(write_recipe(tmp_path, '["Ne"]', axes), "a.nc")
    checker = find_tool("compliance-checker")
    (report,) = json.loads(run(checker, "--test=acdd", "-fjson", "-o-", "a.nc").stdout).values()
    checks = report["high_priorities"] + report["medium_priorities"]
    lacking = {message.split()[0] for check in checks for message in check["msgs"]}
    theirs = "acknowledgment/acknowledgement creator_email creator_name creator_url institution "
    theirs += "naming_authority project publisher_email publisher_name publisher_url"
    assert lacking == {*theirs.split(), "standard_name"}
    header = tool("ncdump", "-h", "a.nc")
    assert "leap_seconds" not in header and "\t\t:coordinates" not in header


def test_a_map_from_a_function_has_a_crs_and_no_further_coordinate(small):
    at = {"month": 1, "R12": 100, "UT": 12}
    for found in (
        ig.TEC_joined(**at, lat=[40, 50], lon=[0, 10]),
        ig.lookup(small["nc"], **at).foF2,
    ):
        found.to_netcdf("map.nc")
        assert "+proj=longlat +datum=WGS84" in tool("gdalinfo", "-proj4", "map.nc")
        assert {*found.coords} == {*at, "lat", "lon"} and found.iono_grids_version == ig.__version__
    assert "crs" not in ig.foF2(**at, lat=50).attrs | ig.lookup(small["nc"], lat=50).foF2.attrs
