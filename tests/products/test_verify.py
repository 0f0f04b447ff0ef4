import shutil

import netCDF4
import numpy as np
import pytest
import xarray as xr

import iono_grids as ig
from iono_grids.products.job import Job
from iono_grids.storage import netcdf
from support import ROOT, flip_byte, grid, write_recipe

AXES = "month = [1, 2]\nUT = [0, 12]\n" + grid(30)


@pytest.fixture
def product(tmp_path):
    def build(output, zarr_format=2):
        rest = f"[encoding]\nzarr_format = {zarr_format}\nkeepbits = 12\nchunks = {{ month = 1 }}"
        return ig.build(write_recipe(tmp_path, '["foF2", "foF1"]', AXES, rest), output)

    return build


def test_any_flipped_byte_of_a_netcdf_file(cli, product):
    path = product("a.nc")
    assert "recomputed values agree" in cli("verify", path).out
    for position in np.linspace(0, path.stat().st_size - 1, 200).astype(int):
        flip_byte(path, position)
        assert cli("verify", path).status == 1, position
        flip_byte(path, position)


@pytest.mark.parametrize("lost", [1, 50, netcdf.SEAL_LENGTH, 3000])
def test_a_cut_off_file(cli, product, lost):
    path = product("a.nc")
    path.write_bytes(path.read_bytes()[:-lost])
    result = cli("verify", path)
    assert result.status == 1 and "cut off" in result.err


@pytest.mark.slow
@pytest.mark.parametrize("zarr_format", [2, 3])
def test_damage_to_any_file_of_a_store(cli, product, zarr_format):
    store = product("a.zarr", zarr_format)
    (store / ".DS_Store").write_text("a file manager's own")
    assert cli("verify", store).status == 0
    for path in [path for path in store.rglob("*") if path.is_file() and path.name != ".DS_Store"]:
        content = path.read_bytes()
        flip_byte(path, len(content) // 2)
        assert cli("verify", store).status == 1, path
        path.unlink()
        result = cli("verify", store)
        assert result.status != 0 and ("missing" in result.err or path.parent == store), path
        path.write_bytes(content)


def test_values_that_the_recipe_does_not_give(cli, product):
    path = product("a.nc")
    with netCDF4.Dataset(path, "a") as file:
        file["foF2"][:] *= 1.002
    netcdf.seal(path)
    result = cli("verify", path)
    assert result.status == 1 and "foF2 is not what its recipe gives" in result.err


def test_without_the_users_files_only_the_checksums_are_checked(cli, tmp_path, coefficients):
    ig.build(write_recipe(tmp_path, '["hF"]', AXES), "a.nc", itu_data=coefficients)
    alone = cli("verify a.nc")
    assert (
        alone.status == 0 and "no sample was recomputed" in alone.err and "agree" not in alone.out
    )
    assert "agree" in cli("verify a.nc --itu-data", coefficients).out


def test_a_moved_product_and_a_foreign_one(cli, heights):
    assert cli("verify", shutil.copy(heights, "renamed.data")).status == 0
    xr.Dataset({"foF2": ("x", [1.0])}).to_netcdf("foreign.nc")
    cli("verify foreign.nc").assert_refused("not an iono-grids product")
    cli("verify absent.nc").assert_refused("does not exist")


@pytest.mark.slow
def test_a_fresh_product_in_dB_is_sound():
    product = ig.build(ROOT / "tests/data/inputs/verify-modern-snr.toml", "snr.nc")
    assert ig.verify(product) == 4 * 91 * 181


def test_a_difference_of_a_tenth_of_a_dB_is_not_excused(monkeypatch):
    product, compute = ig.build(ROOT / "tests/data/inputs/snr.toml", "snr.nc"), Job.compute
    monkeypatch.setattr(Job, "compute", lambda *a: {k: v + 0.1 for k, v in compute(*a).items()})
    with pytest.raises(ig.InputError, match="not what its recipe gives"):
        ig.verify(product)


def test_changed_tables_are_named_and_are_no_damage(gost157, tmp_path):
    shutil.copy(gost157, "mine.csv")
    axes, options = (
        "month = 1\nR12 = 50\nUT = 12\nlat = 40\nlon = 0",
        '[options]\ngost157_tables = "mine.csv"',
    )
    product = ig.build(write_recipe(tmp_path, '["Ne_lower", "foE"]', axes, options), "a.nc")
    (tmp_path / "mine.csv").write_text(gost157.read_text() + "\n")
    with pytest.warns(ig.ResultWarning, match="mine.csv is not as it was"):
        assert ig.verify(product) > 0
