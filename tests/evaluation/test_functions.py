import inspect
import pickle

import dask.array
import numpy as np
import pandas as pd
import pytest
import xarray as xr
from hypothesis import given
from hypothesis import strategies as st

import iono_grids as ig
from iono_grids.catalogue import VARIABLES, axes_of
from iono_grids.models import f2_layer, field, numerical_map
from support import may_warn, points

GRID = {
    "month": [2, 6],
    "R12": [170, 20],
    "UT": [0, 5.5],
    "lat": [-90, -12, 35],  # the last node is at noon, where every layer is present
    "lon": [-11, 100],
}
WAVES = {"frequency": [0.5, 1], "elevation": [3, 50], "azimuth": [70, 200]}
BY_MERIDIAN = (
    "foF2_",
    "slant",
    "range",
    "rotation",
    "faraday",
    "IGRF_decl",
    "noise",
    "path_SNR",
    "path_reliab",
    "path_LUF",
)
SURFACE = ("month", "R12", "UT", "lat", "lon")


@pytest.fixture(params=VARIABLES)
def variable(request, coefficients, gost157):
    """A variable's function with the files that it needs, and a small grid of its axes."""
    name = request.param
    function, heights = getattr(ig, name), VARIABLES[name].heights
    files = {"gost157_tables": gost157} if name == "Ne_lower_error" else {}
    if "itu_data" in inspect.signature(function).parameters:
        files = {"itu_data": coefficients}
    axes = GRID | WAVES | ({"height": [heights.low + 20, heights.high]} if heights else {})
    files |= {"hold_edges": True} if name == "Ne_lower" else {}
    files |= {"tx_lat": 20, "tx_lon": 70} if name.startswith("path_") else {}
    if "environment" in (taken := inspect.signature(function).parameters) or "power" in taken:
        axes |= {"frequency": [5, 12]}
        files |= {"power": 1e6} if "power" in taken else {}  # so that a LUF exists
    if name == "path_ground_wave":  # it ends at 2,000 km
        files |= {"tx_lat": -80, "tx_lon": 70, "ground": "sea"}
        axes |= {"frequency": [1.5, 3], "lat": [-90, -85, -75]}
    axes |= {"frequency": [150, 1200]} if VARIABLES[name].required_axes else {}
    return lambda **at: function(**files, **at), {axis: axes[axis] for axis in axes_of(name)}


def assert_close(one, other):
    assert np.isfinite(other).any()  # NaN equals NaN here, so that alone would prove nothing
    np.testing.assert_allclose(one, other, rtol=2e-5, atol=1e-6)


@may_warn("the noise, the ground wave")
def test_labels(variable):
    function, axes = variable
    found = function(**axes)
    assert isinstance(found.data, dask.array.Array) and found.dtype == np.float32
    assert found.dims == tuple(axes) and {"units", "long_name", "source"} <= found.attrs.keys()
    assert {axis: found[axis].values.tolist() for axis in axes} == axes
    assert found.compute().dtype == np.float32


@pytest.mark.slow
@may_warn("the noise, the ground wave")
def test_grid_points_scalars_and_any_chunks_agree(variable):
    function, axes = variable
    grid = function(**axes, chunks=None)
    nodes = dict(
        zip(axes, (a.ravel() for a in np.meshgrid(*axes.values(), indexing="ij")), strict=True)
    )
    assert isinstance(grid.data, np.ndarray)
    assert_close(function(**points(**nodes)), grid.values.ravel())
    assert_close(function(**points(**nodes), chunks=7), grid.values.ravel())
    assert_close(function(**axes, chunks={"lat": 2, "lon": 1, "month": 1, "height": 1}), grid)
    assert_close(
        function(**{axis: values[-1] for axis, values in axes.items()}), grid.values.flat[-1]
    )


@may_warn("the noise, the ground wave")
def test_periodic_axes_and_poles(variable):
    function, axes = variable
    for axis, twins in {"lon": [-11, 349], "UT": [0, 24], "azimuth": [-30, 330]}.items():
        if axis in axes:
            assert_close(*function(**axes | {axis: twins}).transpose(axis, ...).values)
    # Even at the poles, deciles and noise depend on local time, and directions on the meridian.
    name = function(**axes).name
    if {"lat", "lon"} <= axes.keys() and not name.startswith(BY_MERIDIAN):
        poles = function(**axes | {"lat": [-90, 90], "lon": [-170, 33]})
        assert_close(*poles.transpose("lon", ...).values)


@pytest.mark.parametrize("chunks", [None, "auto"])
def test_nan_in_a_coordinate_gives_nan_there(variable, chunks):
    function, axes = variable
    good = {axis: np.full(len(axes) + 1, values[-1], float) for axis, values in axes.items()}
    expected = function(**points(**good), chunks=None).values
    for index, axis in enumerate(axes):
        good[axis][index] = expected[index] = np.nan
    assert_close(function(**points(**good), chunks=chunks), expected)


def test_the_default_is_itus_table():
    assert ig.foF2().sizes == dict(zip(SURFACE, (12, 2, 24, 121, 241), strict=True))
    assert ig.dip().dims == ("lat", "lon") and ig.dip().height == 300


def test_kind_not_length_decides_between_grid_and_points():
    assert ig.foF2(month=1, R12=0, UT=0, lat=[1, 2], lon=[3, 4]).dims == ("lat", "lon")
    assert ig.foF2(month=1, R12=0, UT=0, lat=[1], lon=3).shape == (1,)


def test_a_track_keeps_its_labels_and_its_arrays():
    time = pd.date_range("2020-03-01", periods=3, freq="h")
    track = xr.Dataset(
        {"UT": ("time", [0, 24, 2]), "lat": ("time", [1, 2, 3]), "lon": ("time", [349.0, 0, 720])},
        {"time": time},
    )
    before = track.copy(deep=True)
    found = ig.foF2(month=[3, 4], R12=80, **track).compute()
    assert found.dims == ("month", "time") and (found.time == time).all()
    assert found.lon.values.tolist() == [349, 0, 720]
    xr.testing.assert_identical(track, before)


@given(st.permutations(SURFACE), st.integers(1, 4))
def test_any_axes_may_share_a_dimension(order, count):
    shared = {axis: GRID[axis][:2] for axis in order[:count]}
    found = ig.foF2(**GRID | points(**shared))
    expected = ig.foF2(**GRID).sel(points(**shared))
    assert_close(found.transpose(*expected.dims), expected)


def test_curvilinear_positions():
    lat, lon = (
        xr.DataArray(a, dims=["y", "x"])
        for a in np.meshgrid(GRID["lat"], GRID["lon"], indexing="ij")
    )
    assert_close(ig.hmF2(**GRID | {"lat": lat, "lon": lon}), ig.hmF2(**GRID))


@pytest.mark.parametrize("chunks", [None, "auto"])
def test_the_field_and_the_functions_are_computed_once_for_a_block(monkeypatch, chunks):
    calls = []
    for module, name in ((field, "_sum_orders"), (numerical_map, "geographic_functions")):
        original = getattr(module, name)
        monkeypatch.setattr(module, name, lambda *a, f=original: calls.append(f.__name__) or f(*a))
    table = ig.dataset(["foF2", "M3000F2", "MUF3000F2"], chunks=chunks)
    assert chunks is None or not calls
    table.compute()
    assert sorted(calls) == ["_sum_orders", "geographic_functions", "geographic_functions"]


def test_a_window_of_a_huge_grid():
    huge = ig.foF2(lat=np.linspace(-90, 90, 18001), lon=np.linspace(-180, 180, 36001))
    window = huge.sel(month=1, R12=100, UT=12, lat=slice(50, 50.1), lon=slice(0, 0.1))
    assert_close(window, ig.foF2(month=1, R12=100, UT=12, lat=window.lat, lon=window.lon))


def test_a_lazy_array_can_be_pickled():
    lazy = ig.TEC(**GRID)
    xr.testing.assert_identical(pickle.loads(pickle.dumps(lazy)), lazy)


def test_no_points_give_an_empty_result():
    assert ig.foF2(month=1, R12=0, UT=0, **points(lat=[], lon=[])).values.shape == (0,)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"month": 13}, "month = 13 .* 1 to 12"),
        ({"month": 1.5}, "month = 1.5 .* whole"),
        ({"lat": [0, 91]}, "lat = 91 .* -90 to 90"),
        ({"R12": -1}, "R12 = -1 .* 0 to 400"),
        ({"UT": 24.5}, "UT = 24.5 .* 0 to 24"),
        ({"lon": np.inf}, "lon = inf"),
        ({"lat": "north"}, "lat must be a number"),
        ({"lat": np.zeros((2, 2))}, "DataArray"),
        ({"lat": range(10**9)}, "1,000,000"),
        (points(lat=[1, 2], lon=[1, 2, 3]), "lon has 3 values"),
        ({"r12_cap": -5}, "r12_cap must be"),
        ({"chunks": 0}, "chunk length"),
    ],
)
def test_bad_values(arguments, message):
    with pytest.raises(ValueError, match=message):
        ig.foF2(**arguments)


def test_bad_names():
    with pytest.raises(ValueError, match="did you mean 'foF2'"):
        ig.dataset(["fof2"])
    with pytest.raises(TypeError, match="did you mean 'R12'"):
        ig.foF2(r12=1)
    with pytest.raises(TypeError, match="foF2 does not take height"):
        ig.foF2(height=300)
    with pytest.raises(ValueError, match="only one of"):
        ig.Ne_upper(month=1, day_of_year=15)


def test_the_public_names():
    assert set(ig.__all__) == {
        *VARIABLES,
        "dataset",
        "build",
        "lookup",
        "points",
        "sunspots",
        "great_circle",
        "read_ionex",
        "export",
        "verify",
        "InputError",
        "ResultWarning",
        "__version__",
    }


def test_lazy_variables_share_their_work_and_do_no_other(monkeypatch):
    calls, evaluate = [], f2_layer.evaluate
    monkeypatch.setattr(f2_layer, "evaluate", lambda *a: calls.append(1) or evaluate(*a))
    lazy = ig.dataset(["foF2", "NmF2", "M3000F2", "Ne"], **GRID, chunks={"month": 1, "height": 9})
    lazy.foF2.compute()
    assert len(calls) == 2  # one map in two months
    lazy.compute()
    assert len(calls) == 2 + 4
