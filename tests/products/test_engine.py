import pickle
import subprocess
import sys

import numpy as np
import pytest
import xarray as xr
from hypothesis import given
from hypothesis import strategies as st

import iono_grids as ig
from iono_grids.evaluation.plan import Plan
from iono_grids.products import lookup_errors
from support import grid, points, random_points, write_recipe

RECIPES = {
    "heights": (
        '["Ne", "Ne_upper", "modip"]',
        "month = [1, 7]\nUT = 3\nheight = [1000, 4000]\n",
        "",
    ),
    "dated": ('["foF2", "foEs", "foF1"]', 'time = ["2024-05-10", "2031-01-01T00:30"]\n', ""),
    "rounded": ('["foE"]', 'time = "2024-05-10"\nF107 = 120\n', "[encoding]\nkeepbits = 7"),
}


def opened(recipe, **settings):
    return xr.open_dataset(recipe, engine="iono_grids", **settings)


@pytest.fixture
def computed(monkeypatch):
    """How many values each call of the evaluator gave."""
    sizes, evaluate = [], Plan.evaluate

    def counted(*arguments):
        found = evaluate(*arguments)
        sizes.extend(values.size for values in found.values())
        return found

    monkeypatch.setattr(Plan, "evaluate", counted)
    return sizes


@pytest.mark.parametrize("settings", [{}, {"chunks": {}}, {"decode_times": False}])
@pytest.mark.parametrize("name", RECIPES)
def test_it_is_the_dataset_that_build_writes(tmp_path, name, settings):
    variables, axes, rest = RECIPES[name]
    recipe = write_recipe(tmp_path, variables, axes + grid(30), rest)
    built = xr.load_dataset(ig.build(recipe, "a.nc"), **settings)
    del built.attrs["checksums"]  # of the file's bytes
    xr.testing.assert_identical(opened(recipe, **settings), built)
    opened(recipe, **settings).to_netcdf("again.nc")
    xr.testing.assert_equal(xr.load_dataset("again.nc", **settings), built)


def index(size):
    one, bound = st.integers(-size, size - 1), st.none() | st.integers(-size, size)
    return st.one_of(
        one,
        st.builds(slice, bound, bound, st.sampled_from([1, 2, -1, -3])),
        st.lists(one, min_size=1, max_size=3),
        st.lists(one, min_size=4, max_size=4).map(lambda i: xr.DataArray(i, dims="point")),
        st.lists(one, min_size=2, max_size=2).map(lambda i: xr.DataArray(i, dims="other")),
    )


@pytest.mark.slow
@given(
    st.fixed_dictionaries({"month": index(12), "UT": index(24), "lat": index(19), "lon": index(37)})
)
def test_any_indexing_gives_what_the_file_gives(small, at):
    with xr.open_dataset(small["nc"]) as built:
        expected = built.foF2.load().isel(at).transpose()
    xr.testing.assert_allclose(opened(small["toml"]).foF2.isel(at).transpose(), expected, rtol=1e-6)


def test_only_what_is_asked_for_is_computed_whatever_the_size(tmp_path, computed):
    dataset = opened(write_recipe(tmp_path, '["Ne", "TEC"]', grid(0.01)))
    assert dataset.nbytes > 8e13 and "Ne" in repr(dataset)
    assert sum(computed) <= 2 * 5 * 3 * lookup_errors.SAMPLES
    computed.clear()
    at = {"month": 1, "R12": 100, "UT": 12, "height": 300}
    window = dataset.Ne.sel(**at, lat=slice(50, 50.1), lon=slice(0, 0.2)).load()
    track = dataset.Ne.sel(**at, **points(lat=[-80, 0, 7.77], lon=[1, -170, 5])).load()
    assert computed == [11 * 21, 3]
    found = ig.lookup(
        dataset, variables=["Ne"], **at, **points(lat=[1.234, 1.235], lon=[9.876] * 2)
    )
    assert computed[2:] == [4]
    for array in (window, track, found.Ne):
        np.testing.assert_allclose(array, ig.Ne(**at, lat=array.lat, lon=array.lon), rtol=1e-5)


def test_lookup_is_as_in_the_built_product(cli, small):
    where = random_points(500, 100)
    for dataset in (opened(small["toml"]), opened(small["toml"], chunks={})):
        xr.testing.assert_allclose(ig.lookup(dataset, **where), ig.lookup(small["nc"], **where))
    flags = "--month 1 --R12 50 --UT 3.5 --lat 1 --lon 2"
    assert cli("lookup", small["toml"], flags).rows == cli("lookup", small["nc"], flags).rows


def test_chunks_dropping_and_pickling():
    dataset = opened("p1239-all", chunks={}, drop_variables=["foE", "dip"])
    assert {"foE", "dip"}.isdisjoint(dataset) and dataset.foF2.data.chunksize[-2:] == (121, 241)
    assert 1 < dataset.foF2.data.npartitions < 100
    at = {"month": 5, "R12": 50, "UT": 7, "lat": 30, "lon": 15}
    for lazy in (dataset, opened("p1239-all")):
        found = pickle.loads(pickle.dumps(lazy)).foF2.sel(at).values
        assert found == pytest.approx(ig.foF2(**at).values, rel=2**-14)


def test_a_users_files_and_mistakes(coefficients):
    assert opened("p1239-heights", itu_data=coefficients).hF[0, 0, 0, 0, 0].values > 0
    with pytest.raises(FileNotFoundError, match="did you mean 'p1239-all'"):
        opened("p1239-al")


@pytest.mark.slow
def test_opening_other_files_does_not_import_the_models():
    code = "import sys, xarray; assert 'iono_grids' in xarray.backends.list_engines();"
    subprocess.run(
        [sys.executable, "-c", code + "assert 'iono_grids.axes' not in sys.modules"], check=True
    )
