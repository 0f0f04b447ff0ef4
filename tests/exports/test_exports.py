import os

import numpy as np
import pandas as pd
import pytest
import rasterio
import xarray as xr

import iono_grids as ig
from iono_grids.exports import cf_time, selection
from support import ROOT, contents, grid, may_warn, random_points, write_recipe

FIELD = 2 * 241 * 121 * 24


@pytest.mark.slow
def test_itus_binary_layout(cli, f2, tmp_path):
    assert cli("export", f2, "--format itu-bin -o itu").status == 0
    assert sorted(contents(tmp_path / "itu")) == [f"ionos{m:02d}.bin" for m in range(1, 13)]
    content = (tmp_path / "itu/ionos03.bin").read_bytes()
    assert len(content) == 11_197_844
    for name, start in (("foF2", 5), ("M3000F2", 5 + 4 * FIELD + 10)):
        field = np.frombuffer(content, "<f4", FIELD, start).reshape(2, 241, 121, 24)
        expected = getattr(ig, name)(month=3, UT=range(1, 25)).transpose("R12", "lon", "lat", "UT")
        np.testing.assert_allclose(field, expected, rtol=1e-6)
    where = random_points(500)
    xr.testing.assert_equal(ig.lookup("itu", **where), ig.lookup(f2, **where))


@pytest.mark.slow
def test_itus_text_layout(cli, f2, tmp_path):
    assert cli("export", f2, "--format itu-txt --month 7 -o itu").status == 0
    path = tmp_path / "itu/ionos07.txt"
    lines = path.read_text().splitlines()
    assert [len(line.split()) for line in lines[:12]] == [5, 3, 5, 3, 5, 3] * 2
    second_node = np.array(" ".join(lines[6:12]).split(), float)
    expected = ig.foF2(month=7, R12=0, UT=range(1, 25), lat=-88.5, lon=-180)
    np.testing.assert_allclose(second_node, expected, rtol=1e-6)
    path.rename(tmp_path / "itu/IONOS07.TXT").write_bytes("\r\n".join(lines).encode())
    where = random_points(500) | {"month": 7}
    xr.testing.assert_equal(ig.lookup("itu", **where), ig.lookup(f2, **where))


@pytest.mark.parametrize("name", ["ionos01.bin", "ionos01.txt"])
def test_a_cut_off_itu_table(cli, tmp_path, name):
    (tmp_path / name).write_text("1.0 2.0")
    cli("lookup . --month 1 --R12 0 --UT 0 --lat 0 --lon 0").assert_refused(
        name, "an ITU table has"
    )


def test_geotiff(cli, small, tmp_path, monkeypatch):
    monkeypatch.setattr(selection, "VALUES_PER_READ", 5000)
    result = cli(
        "export", small["zarr"], "--format geotiff --month 1,7 --R12 73 --variable foF2,foF1 -o tif"
    )
    assert result.out.split() == [
        f"tif{os.sep}{v}_month0{m}_R12-073.tif" for v in ("foF2", "foF1") for m in (1, 7)
    ]
    with rasterio.open(tmp_path / "tif/foF1_month07_R12-073.tif") as raster:
        assert raster.crs.to_epsg() == 4326 and np.isnan(raster.nodata)
        assert tuple(raster.bounds) == (-180, -95, 180, 95) and raster.transform.e < 0
        assert raster.tags(ns="IMAGE_STRUCTURE")["LAYOUT"] == "COG"
        assert raster.units == ("MHz",) * 24 and raster.descriptions[13] == "foF1, UT 13"
        expected = (
            ig.lookup(small["nc"], month=7, R12=73).foF1[:, ::-1].values.repeat(2, -1)[..., 1:-1]
        )
        np.testing.assert_allclose(raster.read(), expected, rtol=1e-6)


@may_warn("between the product's nodes")
def test_geotiff_of_heights_and_of_one_band(cli, heights):
    flags = "--format geotiff --variable Ne --month 7 --R12 0 --height 1500 --UT 3"
    assert cli("export", heights, flags, "-o one.tif").status == 0
    expected = (
        ig.lookup(heights, month=7, R12=0, height=1500, UT=3).Ne[::-1].values.repeat(2, -1)[:, 1:-1]
    )
    with rasterio.open("one.tif") as raster:
        np.testing.assert_allclose(raster.read(1), expected, rtol=1e-6)
    files = cli(
        "export", heights, "--format geotiff --variable dip,modip,Ne_upper -o tif"
    ).out.split()
    assert files == [
        f"tif{os.sep}{n}.tif" for n in ("dip_1000km", "dip_2000km", "dip_4000km", "modip")
    ]


@may_warn("between the product's nodes")
def test_cf_time(cli, heights, monkeypatch):
    monkeypatch.setattr(cf_time, "CHUNK_SIDES", {"lat": 3, "lon": 5})
    assert cli("export", heights, "--format cf-time --R12 40 -o time.nc").status == 0
    found = xr.load_dataset("time.nc")
    assert found.Ne.dims == ("time", "height", "lat", "lon") and found.modip.dims == ("lat", "lon")
    assert found.time.dt.strftime("%m-%d %H").values[[0, 5]].tolist() == ["01-15 00", "07-15 06"]
    expected = ig.lookup(heights, R12=40, month=found.time.dt.month, UT=found.time.dt.hour)
    for name in expected:
        np.testing.assert_allclose(found[name], expected[name][..., :-1], rtol=1e-6)
    assert found.Ne.R12 == 40 and "equator_lat" in found.coords


def test_cf_time_of_a_variable_without_UT(cli, tmp_path):
    axes = "month = [1, 2]\nR12 = 50\nUT = [0, 12]\nheight = [70]\n" + grid(60)
    ig.build(write_recipe(tmp_path, '["Ne_lower", "collision_frequency"]', axes), "a.nc")
    assert cli("export a.nc --format cf-time -o time.nc").status == 0
    found = xr.load_dataset("time.nc").collision_frequency
    assert found.shape == (4, 1, 4)
    np.testing.assert_allclose(found, 5e6, rtol=1e-3)


@may_warn("between the product's nodes")
def test_csv(cli, heights):
    assert cli("export", heights, "--format csv --month 7 --R12 100 --UT 6 9 -o a.csv").status == 0
    table = pd.read_csv("a.csv")
    printed = cli("export", heights, "--format csv --month 7 --R12 100 --UT 6,9 -o -")
    np.testing.assert_allclose(printed.column("Ne"), table.Ne)
    assert list(table)[:7] == ["month", "R12", "UT", "height", "lat", "lon", "equator_lat"]
    assert len(table) == 2 * 3 * 7 * 12
    rows = table.to_xarray()
    for name, expected in ig.lookup(
        heights, **{axis: rows[axis] for axis in list(table)[:6]}
    ).items():
        np.testing.assert_allclose(table[name], expected, rtol=1e-6)


@pytest.mark.parametrize(
    ("product", "flags", "words"),
    [
        ("small", "itu-bin", "lacks some of the lat nodes"),
        ("heights", "itu-txt", "has no foF2"),
        ("f2", "itu-bin --R12 50", "--R12 does not apply"),
        ("small", "cf-time", "give one with --R12"),
        ("small", "csv --height 100", "--height does not apply"),
        ("small", "csv --variable fof2", "did you mean 'foF2'"),
        ("small", "geotiff --R12 120", "R12 = 120 is outside"),
        ("heights", "geotiff --month 2", "month = 2 is outside"),
        ("heights", "geotiff --variable Ne_upper", "Ne_upper is not a map"),
        ("small", "shapefile", "invalid choice"),
    ],
)
def test_a_bad_export_leaves_nothing(cli, request, tmp_path, product, flags, words):
    path = request.getfixturevalue(product)
    path = path["nc"] if product == "small" else path
    cli("export", path, "-o new/out --format", flags).assert_refused(words)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("kind", ["geotiff", "cf-time", "csv"])
def test_an_export_replaces_nothing_unasked(cli, small, kind):
    command = ["export", small["nc"], f"--month 1 --R12 0 --format {kind}"]
    assert cli(*command, "-o out").status == 0
    cli(*command, "-o out").assert_refused("--overwrite")
    assert cli(*command, "-o out --overwrite").status == 0
    cli(*command, "--overwrite -o", small["nc"]).assert_refused("its own product")


def test_a_geotiff_of_many_bands(cli, tmp_path):
    hours = "month = 1\nR12 = 100\nUT = { start = 0, stop = 23.75, step = 0.25 }\n"
    ig.build(write_recipe(tmp_path, axes=hours + grid(10)), "a.nc")
    assert cli("export a.nc --format geotiff -o a.tif").status == 0
    with rasterio.open("a.tif") as file:
        assert (file.count, file.descriptions[-1], file.crs.to_epsg()) == (
            96,
            "foF2, UT 23.75",
            4326,
        )
        (found,) = file.sample([(20, -30)])
    expected = ig.foF2(month=1, R12=100, UT=np.arange(96) / 4, lat=-30, lon=20)
    np.testing.assert_allclose(found, expected, rtol=1e-6)


def test_one_month_of_a_product_along_time(cli, tmp_path):
    outlook = ROOT / "tests/data/release-4/outlook.nc"
    assert cli("export", outlook, "--format cf-time --month Feb -o a.nc").status == 0
    found, whole = xr.load_dataset("a.nc"), xr.load_dataset(outlook)
    np.testing.assert_array_equal(found.foF2, whole.foF2.sel(time="2027-02"))
    cli("export", outlook, "--format csv --month 7 -o -").assert_refused("no time in July")
    axes = 'time = ["2023-05-15", "2024-05-15"]\nlat = 0\nlon = 0'
    result = cli("export", write_recipe(tmp_path, axes=axes), "--format csv --month 5 -o -")
    assert len(result.rows) == 1 and "that of 2023 is taken" in result.err
