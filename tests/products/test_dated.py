"""Products along time, and dates in monthly ones."""

import json
import os

import pandas as pd
import pytest
import rasterio
import rioxarray  # noqa: F401
import xarray as xr

import iono_grids as ig
from iono_grids.parsing.times import spelled
from iono_grids.products.job import Job
from support import contents, grid, load, tool, write_recipe
from synthetic import silso_text

TIME = pd.date_range("2020-02-28T22:00", "2020-03-01T01:00", freq="90min")
AXES = 'time = { start = "2020-02-28T22:00", stop = "2020-03-01T01:00", step = "90min" }\n'
AXES += "height = [200, 300]\n" + grid(10, (-85, 85), (-175, 175))
PLACE = {"lat": 55, "lon": -5}


@pytest.fixture(scope="module")
def dated(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dated")
    recipe = write_recipe(folder, '["foF2", "Ne", "modip"]', AXES)
    return {suffix: ig.build(recipe, folder / f"a.{suffix}") for suffix in ("nc", "zarr")}


@pytest.mark.parametrize("suffix", ["nc", "zarr"])
def test_it_holds_what_the_functions_give(cli, dated, suffix):
    product = load(dated[suffix])
    assert product.Ne.dims == ("time", "height", "lat", "lon") and product.format_version == 2
    expected = ig.dataset(list(product), **{dim: product[dim].values for dim in product.dims})
    xr.testing.assert_allclose(product.drop_vars("crs"), expected, rtol=1e-6)
    assert (product.time == TIME).all() and product.R12_predicted.dtype == bool
    assert product.foF2.rio.crs.to_epsg() == 4326
    assert "recomputed values agree" in cli("verify", dated[suffix]).out


def test_cdo_and_gdal_open_it_as_it_is(dated):
    stamps = tool("cdo", "-s", "showtimestamp", dated["nc"]).split()
    assert stamps == TIME.strftime("%Y-%m-%dT%H:%M:%S").tolist()
    assert tool("cdo", "-s", "showlevel", "-selname,Ne", dated["nc"]).split() == ["200", "300"]
    source = f"NETCDF:{dated['nc']}:foF2"
    assert len(json.loads(tool("gdalinfo", "-json", source))["bands"]) == TIME.size
    found = tool("gdallocationinfo", "-valonly", "-wgs84", "-b", 3, source, -5, 55)
    assert float(found) == pytest.approx(float(ig.foF2(time=TIME[2], **PLACE)), rel=1e-6)


def test_lookup_is_linear_in_time(cli, dated):
    expected = float(ig.foF2(time=TIME[1:3], **PLACE).values @ [2 / 3, 1 / 3])
    found = ig.lookup(dated["zarr"], variables=["foF2"], time="2020-02-29", **PLACE)
    assert float(found.foF2) == pytest.approx(expected, rel=1e-6)
    command = f"lookup {dated['nc']} --variable foF2 --lat 55 --lon -5"
    for result in (
        cli(command, "--time 2020-02-29"),
        cli(command, "-", stdin=b"time\n2020-02-29T00:00Z"),
    ):
        assert result.column("foF2") == pytest.approx([expected], rel=1e-6)
    cli(command, "--time 2020-03-02").assert_refused(
        "2020-03-02T00:00 is outside", "2020-02-28T22:00 to"
    )
    cli(command, "--month 2").assert_refused("lies along time")
    cli(command, "--time 2020-02-29 --R12 5").assert_refused("its own R12")


def test_exports(cli, dated):
    command = f"export {dated['nc']} --variable foF2 --format"
    files = cli(command, "geotiff -o tif").out.split()
    assert files == [f"tif{os.sep}foF2_2020-{day}.tif" for day in ("02-28", "02-29", "03-01")]
    with rasterio.open(files[2]) as raster:
        assert raster.descriptions == ("foF2, time 2020-03-01T01:00",)
        assert next(raster.sample([(-5, 55)])) == pytest.approx(
            float(ig.foF2(time=TIME[-1], **PLACE))
        )
    some = "--time 2020-02-29T01:00/2020-02-29T04:00/3h"
    assert cli(command, "csv -o -", some).rows[-1]["time"] == "2020-02-29T04:00Z"
    assert cli(command, "cf-time -o cut.nc", some).status == 0
    xr.testing.assert_equal(load("cut.nc").foF2.variable, load(dated["nc"]).foF2[[2, 4]].variable)


def test_it_verifies_after_its_series_has_changed(cli, tmp_path, silso):
    ig.build(write_recipe(tmp_path, axes=AXES, rest='[options]\nsunspots = "silso.csv"'), "a.nc")
    assert load("a.nc").R12[0] == pytest.approx(0.7 * 113.46, abs=0.01)
    silso.write_text(silso_text().replace(" 11", " 12"))
    assert "recomputed values agree" in cli("verify a.nc").out


@pytest.mark.parametrize(
    ("activity", "dims"),
    [
        ("R12 = 100", ("time",)),
        ("F107 = 145.4", ("time",)),
        ("F107 = [145.4, 200]", ("time", "F107")),
    ],
)
def test_one_level_of_solar_activity_adds_no_dimension(cli, tmp_path, activity, dims):
    axes = f"time = [2020-03-01T12:00:00Z, 2020-03-02]\nlat = 55\nlon = -5\n{activity}"
    product = load(ig.build(write_recipe(tmp_path, axes=axes), "a.nc"))
    assert product.foF2.dims == (*dims, "lat", "lon") and cli("verify a.nc").status == 0
    assert product.foF2.values.flat[0] == pytest.approx(
        float(ig.foF2(time="2020-03-01T12:00", R12=100, **PLACE))
    )


def test_a_monthly_product_takes_the_months_value(cli, small):
    R12 = float(ig.foF2(time="2014-04-15T12:00").R12)
    expected = pytest.approx([ig.lookup(small["nc"], month=4, R12=R12, UT=3, **PLACE).foF2.item()])
    command = f"lookup {small['nc']} --lat 55 --lon -5"
    for result in (
        cli(command, "--time 2014-04-01T03:00"),
        cli(command, "-", stdin=b"date\n2014-04-30 03:00"),
    ):
        assert result.column("foF2") == expected and "bundled" in result.err
    assert [ig.lookup(small["nc"], time="2014-04-30T03:00", **PLACE).foF2.item()] == expected


def test_flux_and_R12_stand_for_each_other_in_lookup(cli, small, tmp_path):
    ig.build(write_recipe(tmp_path, axes="month = 1\nF107 = [70, 120]\n" + grid(10)), "flux.nc")
    at = {"month": 1, "UT": 3, "lat": 50, "lon": 10}
    expected = pytest.approx(float(ig.foF2(R12=100, **at)), rel=1e-5)
    for product in ("flux.nc", small["nc"]):
        for activity in ({"R12": 100}, {"F107": 145.4}):
            assert ig.lookup(product, variables=["foF2"], **at, **activity).foF2.item() == expected
        rows = b"month,f10.7,UT,lat,lon\n1,145.4,3,50,10"
        assert cli("lookup", product, "- --variable foF2", stdin=rows).column("foF2")[0] == expected


@pytest.mark.parametrize(
    ("axes", "words"),
    [
        ('time = { start = "2020-01-02", stop = "2020-01-01", step = "1h" }', "never gets"),
        ('time = { start = "2020-01-01", stop = "2020-02-01", step = 1 }', '"1h"'),
        ('time = { start = "2020-01-01", stop = "2021-02-01", step = "1M" }', '"1h"'),
        ('time = { start = "1960-01-01", stop = "2040-01-01", step = "1s" }', "limit"),
        ('time = ["2020-01-01", "2020-01-01T01:00+01:00"]', "twice"),
        ('time = "2020-01-01"\nmonth = 1', "only one of"),
        ("time = 2020-01-01T12:00", "in quotes"),
        ("month = [01, 07]", "leading zero"),
        ('[options]\nitu_data = "C:\\Users\\me"', "single quotes"),
    ],
)
def test_bad_recipes(cli, tmp_path, axes, words):
    cli("build", write_recipe(tmp_path, axes=axes)).assert_refused(words)


def test_a_broken_build_resumes_unless_its_series_has_changed(tmp_path, silso, monkeypatch):
    axes = 'time = { start = "2020-02-01", stop = "2020-02-05", step = "1h" }'
    recipe = write_recipe(tmp_path, axes=axes, rest='[options]\nsunspots = "silso.csv"')
    compute, computed = Job.compute, []

    def failing(job, block):
        computed.append(block.number)
        if computed.count(2) == 1 and block.number == 2:
            raise KeyboardInterrupt
        return compute(job, block)

    monkeypatch.setattr(Job, "compute", failing)
    with pytest.raises(KeyboardInterrupt):
        ig.build(recipe, "a.zarr")
    silso.write_text(silso_text().replace("113.0", "113.1"))
    with pytest.raises(ValueError, match="solar series changed"):
        ig.build(recipe, "a.zarr", resume=True)
    silso.write_text(silso_text())
    resumed = ig.build(recipe, "a.zarr", resume=True)
    assert computed.count(1) == 1
    assert contents(resumed) == contents(ig.build(recipe, "b.zarr"))


def test_a_recipe_for_today_verifies_on_a_later_day(cli, tmp_path, monkeypatch):
    recipe = write_recipe(tmp_path, axes='time = ["today", "2020-01-01"]\nlat = 0\nlon = 0')
    assert cli("build", recipe, "-o a.nc").status == 0
    split = spelled.split
    monkeypatch.setattr(spelled, "split", lambda text: split(text.replace("today", "2039-06-01")))
    assert "recomputed values agree" in cli("verify a.nc").out
