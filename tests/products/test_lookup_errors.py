"""A product knows the error of interpolating in it, and explains itself."""

import json
import re
import shlex
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import xarray as xr

import iono_grids as ig
from iono_grids.products.recipe import axis_values
from support import ROOT, grid, may_warn, write_recipe

NODE = {"month": 3, "UT": 12, "lat": 30, "lon": 0}
FLAGS = "--UT 12 --lat 30 --lon 0 --height 600"


@pytest.fixture(scope="module")
def coarse(tmp_path_factory):
    folder = tmp_path_factory.mktemp("coarse")
    axes = "month = 3\nheight = [500, 600]\n" + grid(30)
    names, options = '["Ne_joined", "TEC_joined", "NmF2"]', "[options]\nmaps = 'ursi'"
    return ig.build(write_recipe(folder, names, axes, options), folder / "coarse.nc")


@may_warn("between the product's nodes")
def test_the_stored_error_is_that_over_all_nodes(coarse):
    product = xr.load_dataset(coarse)
    stored = json.loads(product.Ne_joined.lookup_error)
    assert list(stored) == ["R12", "UT", "height", "lat", "lon"]
    nodes = {axis: product[axis].values for axis in product.Ne_joined.dims}
    for axis in ("R12", "lat"):
        shares = np.arange(0.05, 1, 0.1)
        at = nodes | {
            axis: (nodes[axis][:-1, None] + np.outer(np.diff(nodes[axis]), shares)).ravel()
        }
        error = 100 * abs(ig.lookup(product, **at).Ne_joined / ig.Ne_joined(**at, maps="ursi") - 1)
        measured = stored[axis]["median"], stored[axis]["p99"]
        assert measured == pytest.approx(np.percentile(error, [50, 99]), rel=0.3)


@may_warn("between the product's nodes")
def test_densities_are_interpolated_along_R12_in_their_root(coarse):
    found = ig.lookup(coarse, **NODE, R12=50, height=600)
    true = ig.dataset(["NmF2", "TEC_joined"], **NODE, R12=50, maps="ursi")
    assert float(found.NmF2) == pytest.approx(float(true.NmF2), rel=1e-5)
    assert float(found.TEC_joined) == pytest.approx(float(true.TEC_joined), rel=0.02)


def test_a_large_error_is_warned_of_with_its_figure(cli, coarse):
    figure = json.loads(xr.load_dataset(coarse).NmF2.lookup_error)["lat"]["p99"]
    with pytest.warns(ig.ResultWarning, match=f"nodes of lat, NmF2 .* {figure:g} % at the 99th"):
        ig.lookup(coarse, variables="NmF2", **NODE | {"lat": 15}, R12=0)
    assert "warning" not in cli("lookup", coarse, FLAGS, "--month 3 --R12 50 --variable NmF2").err
    six_hours = ig.build(write_recipe(Path(), axes="UT = [0, 6, 12, 18]\n" + grid(30)), "b.nc")
    assert "nodes of UT" in cli("export", six_hours, "--format csv -o a.csv --UT 3").err


@may_warn("the product has no node")
def test_a_step_of_whole_days_stores_the_error_that_a_user_meets():
    product = xr.load_dataset(ig.build(ROOT / "tests/data/inputs/every-2d.toml", "a.nc"))
    at = {
        "time": pd.date_range("2024-04-01T12:00", "2024-04-29T12:00", freq="17min"),
        "lat": 51,
        "lon": 0,
    }
    error = 100 * abs(ig.lookup(product, **at).foF2 / ig.foF2(**at) - 1)
    stored = json.loads(product.foF2.lookup_error)["time"]
    assert (stored["median"], stored["p99"]) == pytest.approx(np.percentile(error, [50, 99]), 0.25)
    assert stored["p99"] > 90


def test_an_error_of_zero_from_the_fourth_release_is_not_believed(coarse):
    product = xr.load_dataset(coarse)
    none = {"median": 0, "p99": 0, "unit": "percent of the value", "widest_gap": 30}
    product.NmF2.attrs["lookup_error"] = json.dumps({"lat": none})
    ig.lookup(product, variables="NmF2", **NODE | {"lat": 15}, R12=0)
    del product.NmF2.attrs["iono_grids_version"]
    with pytest.warns(ig.ResultWarning, match="no node between lat = 0 and 30"):
        ig.lookup(product, variables="NmF2", **NODE | {"lat": 15}, R12=0)


def test_an_older_product_warns_by_the_gap(coarse):
    product = xr.load_dataset(coarse)
    del product.TEC_joined.attrs["lookup_error"]
    with pytest.warns(ig.ResultWarning, match="no node between R12 = 0 and 100"):
        ig.lookup(product, variables="TEC_joined", **NODE, R12=50)


def test_itus_table_never_warns(f2, recwarn):
    ig.lookup(f2, month=3, R12=[73, 180], UT=[5.5, 23.5], lat=[10.2, 89.9], lon=[0.7, 179.9])
    assert not recwarn


def test_a_refusal_gives_the_command_that_computes_the_value(cli, coarse, tmp_path):
    (tmp_path / "a b.csv").write_text("time,lat,lon,height\n2024-03-15T08:00,30,0,600\n")
    true = ig.Ne_joined(time="2024-03-15T08:00", lat=30, lon=0, height=600, maps="ursi")
    for asked in ("--time 2024-03-15T08:00 --lat 30 --lon 0 --height 600", ["a b.csv"]):
        refusal = cli("lookup", coarse, asked)
        refusal.assert_refused("R12 = 13")
        found = cli(shlex.split(refusal.err.partition("run: iono-grids")[2]))
        assert found.column("Ne_joined") == pytest.approx([float(true)], rel=1e-5)


def test_the_sample_says_how_to_reach_another_R12():
    sample = xr.load_dataset(ROOT / "outputs/p1239-sample.nc")
    assert "version 1" in sample.R12.comment and "MIT" in sample.license
    assert "iono-grids" in sample.citation and "P.1239" in sample.references
    call = sample.foF2.R12_interpolation.partition("that is ")[2].removesuffix(".")
    at = {"month": 1, "UT": 12, "lat": 2.5, "lon": 2.5}
    for R12 in (140, 200):
        found = eval(f"array{call}", {"array": sample.foF2.sel(at), "R12": R12})
        assert float(found) == pytest.approx(float(ig.foF2(**at, R12=R12)), rel=1e-3)


def test_monthly_steps():
    ends = axis_values(
        "time", {"start": "2024-01-31T06:00", "stop": "2024-04-30", "step": "1month"}
    )
    assert (
        ends.tolist()
        == pd.to_datetime(["2024-01-31 06:00", "2024-02-29 06:00", "2024-03-31 06:00"])
        .as_unit("ns")
        .values.tolist()
    )
    for start, first in (("2024-12-15", "2024-12-15T03"), ("2024-12-16", "2025-01-15T03")):
        spec = {"start": start, "day": 15, "step": "2 months", "count": 3, "hours": [3, 9]}
        found = axis_values("time", spec)
        assert found.size == 6 and found[0] == np.datetime64(first)


def test_a_start_that_is_covered():
    for start, first in (("2024-12-15", "2024-12-15"), ("2025-01-14T23:59", "2024-12-15")):
        spec = {"start": start, "day": 15, "cover_start": True, "step": "1month", "count": 2}
        assert axis_values("time", spec)[0] == np.datetime64(first)
    with pytest.raises(ig.InputError, match="goes together with day"):
        axis_values("time", {"start": "now", "cover_start": True, "step": "1h", "count": 2})


def test_the_outlook_covers_today_and_eleven_months_and_explains_itself():
    ds = xr.open_dataset("outlook", engine="iono_grids")
    time, today = ds.indexes["time"], pd.Timestamp(np.datetime64("today"))
    assert set(time.day) == {15} and time[0] <= today < today + pd.DateOffset(months=11) < time[-1]
    assert np.isfinite(ig.lookup(ds, variables="foF2", time="now", lat=0, lon=0).foF2)
    line = re.search(r"ds\.sel\(.*?\)", ds.time_interpolation)[0]
    assert "15th stands for its month" in ds.time_interpolation and eval(line).time.size == 24
