import json
import shutil
import subprocess
import sys

import numpy as np
import pytest
import xarray as xr
import zarr

import iono_grids as ig
from support import ROOT, contents, grid, link, load, write_recipe

SMALL = "month = [1, 7]\nR12 = 50\n" + grid(30)


@pytest.fixture
def recipe(tmp_path):
    return write_recipe(tmp_path, axes=SMALL)


@pytest.mark.slow
def test_build_alone_makes_itus_table(cli, tmp_path):
    result = cli("build")
    assert result.out.strip() == "outputs/p1239-f2.nc"
    assert result.err == ""  # no progress bar in a log
    assert list(contents(tmp_path)) == [result.out.strip()]
    with xr.open_dataset(result.out.strip()) as product:
        assert product.foF2.shape == (12, 2, 24, 121, 241) and product.foF2.dtype == np.float32
        xr.testing.assert_equal(product.drop_vars("crs"), ig.dataset(["foF2", "M3000F2"]))


def test_both_formats_hold_the_same(small):
    netcdf, store = (load(small[suffix]) for suffix in ("nc", "zarr"))
    xr.testing.assert_identical(netcdf.assign_attrs(checksums=store.checksums), store)
    assert store.attrs["recipe"] == small["toml"].read_text()
    assert json.loads(store.attrs["options"]) == {"maps": "ccir", "r12_cap": 150}
    assert (store.Conventions, store.format_version) == ("CF-1.11, ACDD-1.3", 1)
    assert store.iono_grids_version == ig.__version__ and "P.1239" in store.source
    assert (small["zarr"] / ".zmetadata").exists() and "_FillValue" not in netcdf.lat.encoding
    store.to_netcdf("copy.nc")


@pytest.mark.slow
def test_plain_xarray_reads_them_without_a_warning(small):
    script = "import sys, xarray as xr\nfor p in sys.argv[1:]: print(xr.load_dataset(p).lat.size)"
    script += "\nassert 'iono_grids.axes' not in sys.modules"
    command = [sys.executable, "-c", script, small["nc"], small["zarr"]]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    assert (done.stdout, done.stderr) == ("19\n19\n", "")


@pytest.mark.parametrize(
    ("output", "encoding", "stored"),
    [
        ("a.nc", "chunks = { month = 1, UT = 5, lat = 3 }", (1, 1, 5, 3, 13)),
        ("a.zarr", "chunks = { month = 1, UT = 5, lat = 3, lon = -1 }", (1, 1, 5, 3, 13)),
        ("a.zarr", "zarr_format = 3\nchunks = { month = 1, UT = 5, lat = 3 }", (1, 1, 5, 3, 13)),
    ],
)
def test_chunks_change_no_value(tmp_path, recipe, output, encoding, stored):
    plain = load(ig.build(recipe, "plain.nc"))
    ig.build(write_recipe(tmp_path, axes=SMALL, rest=f"[encoding]\n{encoding}"), output)
    product = load(output)
    xr.testing.assert_allclose(product, plain, rtol=1e-6)
    assert product.foF2.encoding["chunksizes" if output == "a.nc" else "chunks"] == stored
    assert product.sizes["R12"] == 1
    if "zarr_format" in encoding:
        assert zarr.open_group(output)["foF2"].shards == (2, 1, 25, 9, 13)


@pytest.mark.parametrize("output", ["a.nc", "a.zarr"])
def test_several_blocks_of_positions(tmp_path, output):
    axes = "month = 1\nR12 = 0\nUT = [3, 4]\n" + grid(0.5)
    product = load(ig.build(write_recipe(tmp_path, '["foF2", "modip"]', axes), output))
    expected = ig.dataset(["foF2", "modip"], **{dim: product[dim].values for dim in product.dims})
    xr.testing.assert_allclose(product.drop_vars("crs"), expected, rtol=1e-6)


def test_keepbits_and_options(tmp_path):
    rest = "[options]\nr12_cap = 20\n[encoding]\nkeepbits = 8"
    product = load(ig.build(write_recipe(tmp_path, '["foF2", "foF1"]', SMALL, rest), "a.nc"))
    axes = {dim: product[dim].values for dim in product.dims}
    for name, exact in ig.dataset(["foF2", "foF1"], r12_cap=20, **axes).items():
        np.testing.assert_allclose(product[name], exact, rtol=2**-9)
        assert not (product[name].values.view(np.uint32) % 2**15).any()


@pytest.mark.parametrize("output", ["a.nc", "a.zarr"])
def test_nothing_is_replaced_without_overwrite(cli, tmp_path, recipe, output):
    ig.build(recipe, output)
    other = write_recipe(tmp_path, '["foE"]', SMALL, name="other")
    before = contents(tmp_path)
    cli("build", other, "-o", output).assert_refused("--overwrite")
    assert contents(tmp_path) == before
    assert cli("build", other, "--overwrite -o", output).status == 0
    assert list(load(output)) == ["foE"]
    assert {path.name for path in tmp_path.iterdir()} == {"recipe.toml", "other.toml", output}


@pytest.mark.parametrize("output", ["a.nc", "a.zarr"])
def test_a_foreign_folder_is_never_replaced(cli, tmp_path, recipe, output):
    xr.Dataset({"mine": ("x", [1])}).to_zarr(output, zarr_format=2)
    before = contents(tmp_path)
    cli("build", recipe, "--overwrite -o", output).assert_refused("not replaced")
    assert contents(tmp_path) == before


def test_a_link_is_followed(tmp_path, recipe):
    ig.build(recipe, "real/a.zarr")
    link(tmp_path / "link.zarr", "real/a.zarr")
    ig.build(write_recipe(tmp_path, '["foE"]', SMALL), "link.zarr", overwrite=True)
    assert (tmp_path / "link.zarr").is_symlink() and "foE" in load("real/a.zarr")


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("-o recipe.toml/a.nc", "cannot write"),
        ("-o recipe.toml/sub/a.zarr", "cannot write"),
        ("-o a.txt", ".nc for NetCDF"),
        ("-o memory://a.nc", "only Zarr"),
        ("-o nowhere://a.zarr", "cannot use"),
        ("--resume", "Zarr builds only"),
    ],
)
def test_a_bad_target_leaves_nothing(cli, tmp_path, recipe, flags, words):
    cli("build", recipe, flags).assert_refused(words)
    assert list(tmp_path.iterdir()) == [recipe]


@pytest.mark.parametrize("output", ["new/a.nc", "new/a.zarr"])
def test_a_product_that_cannot_fit_the_disk(cli, tmp_path, output):
    if shutil.disk_usage(tmp_path).free > 2e12:
        pytest.skip("this disk has room for it")
    recipe = write_recipe(tmp_path, axes=grid(0.004))
    cli("build", recipe, "-o", output).assert_refused("9.33 TB", "does not fit")
    assert list(tmp_path.iterdir()) == [recipe]


def test_a_warning_of_more_bands_than_gdal_shows(cli, tmp_path):
    axes = "R12 = { start = 0, stop = 120, step = 1 }\nlat = [0, 1]\nlon = [0, 1]"
    result = cli("build", write_recipe(tmp_path, axes=axes))
    assert "foF2 has 34,848 bands" in result.err and "export --format geotiff" in result.err


def test_the_prebuilt_product_equals_a_fresh_build(cli):
    path = ROOT / "outputs/p1239-sample.nc"
    stored, fresh = load(path), load(ig.build("p1239-sample", "fresh.nc"))
    xr.testing.assert_allclose(stored, fresh, rtol=2**-14)
    assert stored.recipe == fresh.recipe and path.stat().st_size <= 3_000_000
    assert cli("verify", path).status == 0
