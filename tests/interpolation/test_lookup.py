import shutil

import netCDF4
import numpy as np
import pytest
import xarray as xr
from hypothesis import given
from hypothesis import strategies as st

import iono_grids as ig
from iono_grids.interpolation import lookup as lookup_module
from support import grid, may_warn, points, random_points, write_recipe

AT = {"month": 1, "R12": 0, "UT": 12, "lat": 50, "lon": 10}


@pytest.fixture(scope="module")
def table(small):
    return xr.load_dataset(small["nc"])


def test_a_node_gives_the_node(small, table):
    xr.testing.assert_equal(ig.lookup(small["nc"]), table.drop_vars("crs"))
    found = ig.lookup(small["zarr"], **AT)
    assert found.foF2.dims == () and found.foF2 == table.foF2.sel(AT) and found.foF2.units == "MHz"


@given(st.floats(-90, 89.9), st.floats(-180, 179.9))
def test_the_weights_of_P1144(table, lat, lon):
    (row, r), (column, c) = divmod((lat + 90) / 10, 1), divmod((lon + 180) / 10, 1)
    cell = table.foF2.sel(month=1, R12=0, UT=12).values[int(row) :, int(column) :][:2, :2]
    expected = np.sum(cell * np.outer([1 - r, r], [1 - c, c]))
    assert ig.lookup(table, **AT | {"lat": lat, "lon": lon}).foF2 == pytest.approx(
        expected, rel=1e-6
    )


@pytest.mark.parametrize("kind", ["nc", "zarr", "loaded", "dask", "large", "north first"])
def test_scattered_points_equal_scipys_interpolation(small, table, kind, monkeypatch):
    where = random_points(3000, highest_R12=100)
    closed = xr.concat([table, table.isel(UT=[0]).assign_coords(UT=[24.0])], "UT")
    expected = closed[["foF2", "foE"]].interp(where)
    if kind == "large":
        monkeypatch.setattr(lookup_module, "KEPT_BYTES", 0)
        monkeypatch.setattr(lookup_module, "POINTS_PER_PASS", 1000)
    opened = {
        "loaded": table,
        "dask": table.chunk(month=5, lat=7),
        "north first": table.sortby("lat", ascending=False).transpose("lon", ...),
    }
    found = ig.lookup(
        opened.get(kind, small.get(kind, small["nc"])), variables=["foF2", "foE"], **where
    )
    for name in expected:
        np.testing.assert_allclose(found[name], expected[name], rtol=2e-6)


def test_within_a_tenth_of_a_megahertz_of_the_series(f2):
    where = random_points(2000, highest_R12=100) | {"UT": 7}
    assert np.abs(ig.lookup(f2, **where).foF2 - ig.foF2(**where)).max() < 0.1


@may_warn("the product has no node between lon")
def test_periodic_axes(table):
    found = ig.lookup(table, **AT | {"UT": [0, 24], "lon": [-11, 349]}).foF2.values
    assert (found == found[0, 0]).all()
    centred = table.isel(lon=slice(1, -1, 2))  # -170 to 170
    across = ig.lookup(centred, **AT | {"lon": 175}).foF2
    assert across == pytest.approx(table.foF2.sel(AT | {"lon": [170, -170]}).values @ [0.75, 0.25])


def test_a_region_across_the_date_line(tmp_path):
    ig.build(
        write_recipe(tmp_path, axes="month = 1\n" + grid(0.1, (50, 50.3), (179.8, 180.3))), "a.nc"
    )
    at = AT | {"lat": 50.3, "lon": -179.7}
    assert ig.lookup("a.nc", **at).foF2 == pytest.approx(float(ig.foF2(**at)), rel=1e-6)
    with pytest.raises(ValueError, match=r"lon = 0 is outside .* 179.8 to 180.3"):
        ig.lookup("a.nc", **at | {"lon": 0})


@pytest.mark.parametrize("R12", [[0, 100], [20, 50], [0, 100, 200, 300]])
@pytest.mark.parametrize("cap", [150, 160])
def test_the_F2_maps_extend_to_any_R12(R12, cap):
    at, wanted = AT | {"r12_cap": cap}, [0, 35, 100, 125, 155, 250, 400]
    product = ig.dataset(["foF2", "M3000F2"], **at | {"R12": R12})
    expected = ig.dataset(["foF2", "M3000F2"], **at | {"R12": wanted})
    xr.testing.assert_allclose(ig.lookup(product, **AT | {"R12": wanted}), expected, rtol=1e-5)


@may_warn("between the product's nodes")
def test_height_is_log_linear_for_densities_only(heights):
    at = AT | {"lat": 30, "lon": 30}
    ends, found = (
        xr.load_dataset(heights).sel(at | {"height": [1000, 2000]}),
        ig.lookup(heights, height=1500, **at),
    )
    for name in ("Ne", "Ne_upper"):
        assert found[name] == pytest.approx(
            np.sqrt(ends[name].astype(float).prod().item()), rel=1e-6
        )
    assert found.equator_lat == ends.equator_lat
    assert found.dip == pytest.approx(ends.dip.mean().item())


def test_nan_stays_where_it_is(table):
    found = ig.lookup(table, **AT | points(lat=[np.nan, 50], month=[1, 1])).foF2.values
    assert np.isnan(found[0]) and found[1] == table.foF2.sel(AT)


@pytest.mark.parametrize(
    ("selection", "at", "message"),
    [
        ({"month": [1, 3]}, {"month": 2}, "month = 2 is outside the product, .* 1, 3"),
        ({"month": 3}, {}, "month = 1 is outside"),
        ({}, {"R12": 101}, "R12 = 101 is outside the product, whose foE"),
        ({"R12": [100]}, {}, "R12 = 0 is outside"),
        ({"lat": slice(0, 40)}, {}, "lat = 50 is outside"),
        ({"UT": slice(6, 18)}, {"UT": 23}, "UT = 23 is outside"),
        ({"UT": [0, 1, 23]}, {}, "UT = 12 is outside"),
        ({}, {"lat": 91}, "lat = 91 is outside its range"),
        ({}, {"local_time": 3}, "along UT, not local_time"),
        ({}, {"latt": 3}, "did you mean 'lat'"),
        ({}, {"variables": ["hF"]}, "has no hF"),
    ],
)
def test_outside_the_product(table, selection, at, message):
    with pytest.raises(ValueError, match=message):
        ig.lookup(table.sel(selection), **AT | at)


def test_only_the_chunks_needed_are_read(tmp_path):
    rest = "[encoding]\nchunks = { month = 1, R12 = 2, UT = 24, lat = 10, lon = 10 }"
    store = ig.build(write_recipe(tmp_path, axes=grid(10), rest=rest), "a.zarr")
    at = AT | {"lat": 55, "lon": 15, "R12": 50}
    expected = ig.lookup(store, **at)
    for chunk in (store / "foF2").glob("[0-9]*"):
        if chunk.name not in ("0.0.0.1.1", "0.0.0.1.2"):
            chunk.unlink()
    xr.testing.assert_identical(ig.lookup(store, **at), expected)
    with pytest.raises(ValueError, match=r"foF2/1.0.0.1.1 is missing"):
        ig.lookup(store, **at | {"month": 2})


def test_one_point_on_the_command_line(cli, small, table):
    result = cli("lookup", small["nc"], "--month 1 --R12 0 --UT 0 --lat 50 --lon -10")
    assert result.out.splitlines()[0] == "month,R12,UT,lat,lon,foF2,M3000F2,foE,foF1"
    assert np.float32(result.rows[0]["foF2"]) == table.foF2.sel(AT | {"UT": 0, "lon": -10})
    assert result.rows[0]["foF1"] == ""
    cli("lookup", small["nc"], "--month 1").assert_refused("--R12 --UT --lat --lon")


def test_missing_foreign_and_newer_products(cli, tmp_path, small):
    xr.Dataset({"foF2": ("x", [1.0])}).to_netcdf("foreign.nc")
    (tmp_path / "text.nc").write_text("hello")
    (tmp_path / "cut.nc").write_bytes(small["nc"].read_bytes()[:9000])
    with netCDF4.Dataset(shutil.copy(small["nc"], "newer.nc"), "a") as file:
        file.format_version = 99
    faults = {"absent.nc": "does not exist", "cut.nc": "cut off", "newer.nc": "upgrade"}
    for product, words in (
        faults | dict.fromkeys(["foreign.nc", "text.nc", "."], "not an iono-grids")
    ).items():
        cli("lookup", product, "--month 1").assert_refused(product, words)
