"""Products as users hold them: cut, rewritten, zipped, exported, or in odd folders."""

import os
import shutil
import sys
import warnings

import numpy as np
import pytest
import rasterio
import xarray as xr

import iono_grids as ig
from support import contents, grid, random_points, write_recipe

AT = {"month": 1, "R12": 0, "UT": 12, "lat": 50, "lon": 10}
FLAGS = "--month 1 --R12 0 --UT 12 --lat 50 --lon 10"


@pytest.fixture(scope="module")
def table(small):
    return xr.load_dataset(small["nc"])


@pytest.mark.parametrize("axis", AT)
def test_a_lost_axis_is_warned_of(cli, table, axis):
    lost = table.isel({axis: 1}, drop=True)
    with pytest.warns(UserWarning, match=f"{axis} is not used: the product has lost"):
        ig.lookup(lost, **AT)
    lost.to_netcdf("lost.nc")
    rows = b"date,R12,lat,lon\n2020-01-09T12:00,0,50,10\n"
    for result in (cli("lookup lost.nc", FLAGS), cli("lookup lost.nc -", stdin=rows)):
        assert result.status == 0 and result.err.count(f"warning: {axis} is not used") == 1


def test_no_warning_where_nothing_is_amiss(table):
    with warnings.catch_warnings(action="error"):
        ig.lookup(table, height=300, **AT | {"UT": 23.5, "lat": 55})
        ig.lookup(table.sel(UT=[0, 6, 12, 18]), **AT)
        ig.lookup(ig.modip(), **AT)


@pytest.mark.parametrize(
    ("kept", "at", "nodes"),
    [
        ({"UT": [*range(7), *range(18, 24)]}, {}, "UT = 6 and 18"),
        ({"UT": [2, 8, 14, 20]}, {"UT": 1}, "UT = 20 and 26"),
        ({"lat": [-60, -50, 50, 60]}, {"lat": 0}, "lat = -50 and 50"),
        ({"lon": [0, 10, 90]}, {"lon": 20}, "lon = 10 and 90"),
    ],
)
def test_a_wide_gap_is_warned_of(table, kept, at, nodes):
    with pytest.warns(UserWarning, match=f"no node between {nodes}"):
        ig.lookup(table.sel(kept), **AT | at)


def test_one_saved_variable_and_a_zipped_store(cli, small, table):
    table.foF2.to_netcdf("one.nc")
    table.foF2.drop_encoding().to_zarr("one.zarr", consolidated=False)
    shutil.make_archive("inside", "zip", small["zarr"])
    shutil.make_archive("folder", "zip", small["zarr"].parent, small["zarr"].name)
    where = random_points(50, 100)
    for path in ("one.nc", "one.zarr", "inside.zip", "folder.zip"):
        xr.testing.assert_equal(ig.lookup(path, **where).foF2, ig.lookup(table, **where).foF2)
    assert cli("verify folder.zip").status == 0


def test_our_own_cf_time_export(cli, small, table):
    assert cli("export", small["nc"], "--format cf-time --R12 73 -o time.nc").status == 0
    where = random_points(200) | {"R12": 73}
    xr.testing.assert_allclose(ig.lookup("time.nc", **where), ig.lookup(table, **where), rtol=1e-6)
    cli("lookup time.nc", FLAGS).assert_refused("R12 = 0 is outside")


@pytest.mark.parametrize("kind", ["csv", "cf-time", "geotiff"])
@pytest.mark.parametrize("lon", [slice(-180, 170), slice(-30, 40)])
def test_export_from_descending_latitudes_and_longitudes_to_360(cli, table, tmp_path, kind, lon):
    part = table[["foF2"]].sel(month=[1], R12=[0], lon=lon)
    part.to_netcdf("plain.nc")
    part.assign_coords(lon=part.lon % 360).sortby("lon").isel(lat=slice(None, None, -1)).to_netcdf(
        "turned.nc"
    )
    for name in ("plain", "turned"):
        assert cli(f"export {name}.nc --format {kind} -o {name}/out").status == 0
    if kind == "geotiff":
        with rasterio.open("turned/out/foF2_month01_R12-000.tif") as raster:
            (found,) = raster.sample([(-20, 50)], 13)
        assert found == table.foF2.sel(AT | {"lon": -20}).values
    elif kind == "csv":
        assert contents(tmp_path / "plain") == contents(tmp_path / "turned")
    else:
        found = xr.load_dataset("turned/out").foF2
        np.testing.assert_array_equal(
            found.sel(lon=found.lon[1], lat=50)[12],
            ig.lookup(table, **AT | {"lon": found.lon[1].item()}).foF2,
        )


@pytest.mark.parametrize("unlimited", [[], ["month"]])
@pytest.mark.parametrize("kind", ["NETCDF3_CLASSIC", "NETCDF3_64BIT"])
def test_a_cut_off_classic_file(cli, table, tmp_path, kind, unlimited):
    table.sel(month=[1, 2]).drop_encoding().to_netcdf("a.nc", format=kind, unlimited_dims=unlimited)
    assert cli("lookup a.nc", FLAGS).column("foF2") == pytest.approx([table.foF2.sel(AT).item()])
    content = (tmp_path / "a.nc").read_bytes()
    for length in (len(content) - 1, len(content) // 2, 100):
        (tmp_path / "a.nc").write_bytes(content[:length])
        cli("lookup a.nc", FLAGS).assert_refused("damaged or cut off")


@pytest.mark.filterwarnings("ignore:Consolidated")
@pytest.mark.parametrize("settings", [{"zarr_format": 2}, {}, {"consolidated": False}])
def test_a_store_that_another_program_rewrote(cli, small, table, settings):
    copy = xr.open_zarr(small["zarr"]).sel(month=[1]).drop_encoding().chunk({"UT": 12, "lon": 9})
    copy.to_zarr("copy.zarr", **settings)
    result = cli("verify copy.zarr")
    assert (
        result.status == 1
        and "another program rewrote" in result.err
        and "damaged" not in result.err
    )
    with warnings.catch_warnings(action="ignore"):
        xr.testing.assert_equal(ig.lookup("copy.zarr"), ig.lookup(table, month=1))


@pytest.mark.skipif(sys.platform != "linux", reason="other systems have only Unicode names")
@pytest.mark.parametrize("name", ["a.nc", "a.zarr"])
def test_a_folder_whose_name_is_not_utf8(cli, tmp_path, name):
    folder = tmp_path / os.fsdecode(b"caf\xe9")
    folder.mkdir()
    recipe = write_recipe(folder, axes="month = 1\n" + grid(10), name=folder.name)
    assert cli("build", recipe, "-o", folder / name).status == 0
    assert cli("verify", folder / name).status == 0
    assert cli("lookup", folder / name, FLAGS).column("foF2") == pytest.approx(
        [float(ig.foF2(**AT))]
    )
    assert cli("export", folder / name, "--format geotiff --R12 0 -o", folder).status == 0
