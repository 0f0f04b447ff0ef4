import shutil

import netCDF4
import numpy as np
import pytest
import xarray as xr

import iono_grids as ig
from iono_grids.storage import netcdf
from support import flip_byte, grid, write_recipe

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
