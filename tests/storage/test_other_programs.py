"""Products as other engines, tools and systems meet them."""

import sys
from pathlib import Path

import numpy as np
import pytest
import xarray as xr

import iono_grids as ig
from iono_grids.storage import netcdf_paths
from support import ROOT, grid, run, tool, write_recipe

AT = {"month": 1, "R12": 100, "UT": 12, "lat": 50, "lon": 0}


def test_h5netcdf_decodes_every_attribute(tmp_path):
    recipe = write_recipe(tmp_path, axes="month = 1\n" + grid(90))
    recipe.write_text(f'title = "Москва, 1.5°"\n{recipe.read_text()}', encoding="utf-8")
    with ig.build(recipe, "a.nc").open("rb") as stream:
        found = xr.load_dataset(stream, engine="h5netcdf")
    xr.testing.assert_identical(found, xr.load_dataset("a.nc", engine="netcdf4"))
    assert found.title == "Москва, 1.5°" and "§" in found.foF2.source
    found.to_netcdf("copy.nc")
    assert '\t\t:title = "Москва, 1.5°"' in tool("ncdump", "-h", "a.nc")  # characters, no string
    assert "§3.1" in tool("gdalinfo", "a.nc") and "§3.1" in tool("ncks", "-m", "a.nc")


def test_lookup_repairs_the_attributes_of_an_old_product():
    old = xr.load_dataset(ROOT / "tests/data/format-1/tiny.nc", engine="h5netcdf")
    found = ig.lookup(old, variables=["foF2"])
    assert "§3.1" in found.foF2.source and "§" not in old.foF2.source
    found.to_netcdf("a.nc")


def test_ncrcat_joins_dated_products(tmp_path):
    for day in (25, 26):
        axes = f'time = ["2024-04-{day}", "2024-04-{day}T06:00"]\n' + grid(90)
        ig.build(write_recipe(tmp_path, '["foF2", "modip"]', axes), f"{day}.nc")
    tool("ncrcat", "25.nc", "26.nc", "both.nc")
    both = xr.load_dataset("both.nc")
    assert both.time.dt.strftime("%d %H").values.tolist() == ["25 00", "25 06", "26 00", "26 06"]
    np.testing.assert_array_equal(both.foF2[2:], xr.load_dataset("26.nc").foF2)


@pytest.mark.slow
def test_h5py_may_be_imported_first(small):
    program = f"import h5py, iono_grids as ig; ig.lookup({str(small['nc'])!r}, **{AT})"
    assert run(sys.executable, "-c", program).returncode == 0


def test_folders_that_netcdf4_cannot_name_on_windows(small, monkeypatch):
    monkeypatch.setattr(netcdf_paths, "NEEDS_ASCII", True)
    path = ig.build(small["toml"], Path("Данные/é.nc"))
    with netcdf_paths.creating(Path("Данные/b.nc")) as plain:
        plain.touch()
    assert str(plain).isascii() and isinstance(netcdf_paths.readable(path), memoryview)
    assert ig.verify(path) and ig.lookup(path, **AT).identical(ig.lookup(small["nc"], **AT))


def test_the_engine_with_xarrays_other_entrances():
    settings = {"engine": "iono_grids", "concat_characters": False}
    with xr.open_mfdataset(["p1239-f2"], **settings) as opened:
        assert opened.foF2.sel(AT, method="nearest") == pytest.approx(
            float(ig.foF2(**AT | {"lat": 49.5}))
        )


def test_export_takes_a_time_and_a_local_time(cli, small, tmp_path):
    rows = cli(
        "export", small["nc"], "--format csv --variable foF2 --time 2024-04-25T14:30 -o -"
    ).rows
    row = next(row for row in rows if (row["lat"], row["lon"]) == ("50", "0"))
    expected = ig.lookup(small["nc"], variables=["foF2"], time="2024-04-25T14:30", lat=50, lon=0)
    assert float(row["foF2"]) == pytest.approx(float(expected.foF2)) and row["UT"] == "14.5"
    cli("export", small["nc"], "--format csv --time 2024-04-25 2024-05-25 -o -").assert_refused(
        "one month"
    )
    axes = "month = 1\nR12 = 0\nlocal_time = [11, 13]\nlat = 0"
    ig.build(write_recipe(tmp_path, '["foE"]', axes), "a.nc")
    assert cli("export a.nc --format csv --local-time 12 -o -").column("local_time") == [12]
