"""The speed targets, each as a ratio to a baseline timed in the same run."""

import sys
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
import PyIRI
import xarray as xr
from PyIRI import igrf_library, main_library

import iono_grids as ig
from iono_grids import tables
from iono_grids.models import field, numerical_map
from iono_grids.storage.netcdf import DEFLATE_LEVEL
from measuring import IONO_GRIDS, process, report, run, seconds

F2 = ["foF2", "M3000F2"]
UT, LAT, LON = np.arange(24.0), np.linspace(-90, 90, 121), np.linspace(-180, 180, 241)
WRITE_FINISHED_ARRAYS = f"""
import sys, numpy as np, xarray as xr
dims = ("month", "R12", "UT", "lat", "lon")
table = xr.Dataset({{n: (dims, np.load(f"{{sys.argv[1]}}/{{n}}.npy")) for n in {F2}}})
stored = dict(zlib=True, complevel={DEFLATE_LEVEL}, shuffle=True, chunksizes=(1, 1, 1, 121, 241))
table.to_netcdf(f"{{sys.argv[1]}}/plain.nc", encoding=dict.fromkeys(table, stored))
"""


def table() -> xr.Dataset:
    return ig.dataset(F2).compute()


def pyiri_month() -> None:
    """The steps of IRI_monthly_mean_par that make the maps. Its `gamma` makes foEs with them."""
    lon, lat = (mesh.ravel() for mesh in np.meshgrid(LON, LAT))
    dip = igrf_library.inclination(PyIRI.coeff_dir, 2000.0, lon, lat, 300.0)
    basis = main_library.set_gl_G(lon, lat, igrf_library.inc2modip(dip, lat))
    ccir, _, M3000, Es = main_library.read_ccir_ursi_coeff(1, PyIRI.coeff_dir)
    main_library.gamma(*main_library.diurnal_functions(UT), *basis, ccir, M3000, Es)


def against_pyiri() -> None:
    def whole_month() -> None:
        lon, lat = (mesh.ravel() for mesh in np.meshgrid(LON, LAT))
        main_library.IRI_monthly_mean_par(2000, 1, UT, lon, lat, PyIRI.coeff_dir, 0)

    def twelve_tables() -> None:
        for _ in range(12):  # long enough to meet the same load on the machine as PyIRI does
            table()

    table()
    twelve, *months = seconds(twelve_tables, whole_month, pyiri_month, repeats=3, warm_up=False)
    for name, month in zip(("`IRI_monthly_mean_par`", "map steps alone"), months, strict=True):
        ours, theirs = twelve / 12, 12 * month
        work = f"12 months of PyIRI's {name} ÷ the F2 table"
        report(work, f"{theirs:.1f} s, {ours:.3f} s", theirs / ours, low=500)


def bare_products() -> list[Any]:
    """The same field and basis, then two float64 products for each map, stored as float32."""
    lat, lon = LAT[:, None], LON[None]
    sites = numerical_map.Sites(field.sin_modip(tables.field_1960(), lat, lon), lat, lon)
    results = []
    for series in map(tables.numerical_map, F2):
        G = sites.functions(series.counts)
        diurnal = numerical_map.diurnal_functions(UT, series.U.shape[2]).T
        maps = np.empty((12, 2, UT.size, G.shape[1]), np.float32)
        for index in np.ndindex(12, 2):
            maps[index] = diurnal @ (series.U[index] @ G)
        results.append(maps)
    return results


def against_numpy() -> None:
    np.testing.assert_allclose(bare_products()[0].ravel(), table().foF2.values.ravel(), rtol=1e-6)
    lazy, eager, bare = seconds(
        table, lambda: ig.dataset(F2, chunks=None), bare_products, repeats=15
    )
    for name, ours in (("`chunks=None`", eager), ("through dask", lazy)):
        work = f"the F2 table, {name} ÷ two bare matrix products for each map"
        report(work, f"{ours:.3f} s, {bare:.3f} s", ours / bare, high=1)


def building() -> None:
    with tempfile.TemporaryDirectory() as folder:
        for name, array in table().items():
            np.save(Path(folder, f"{name}.npy"), array.values)
        ours, plain = seconds(
            lambda: process(*IONO_GRIDS, "build", "--overwrite", "-o", f"{folder}/f2.nc"),
            lambda: process(sys.executable, "-c", WRITE_FINISHED_ARRAYS, folder),
        )
    work = "`iono-grids build` ÷ a process that writes the finished arrays"
    report(work, f"{ours:.2f} s, {plain:.2f} s", ours / plain, high=1.2)


def scattered() -> None:
    rng, count, loaded = np.random.default_rng(0), 1_000_000, table()
    ranges = {"R12": (0, 100), "UT": (0, 23), "lat": (-90, 90), "lon": (-180, 180)}
    axes: dict[str, Any] = {"month": rng.integers(1, 13, count)}
    axes |= {axis: rng.uniform(*limits, count) for axis, limits in ranges.items()}
    everywhere = {axis: xr.DataArray(values, dims="point") for axis, values in axes.items()}
    one_map = {"month": 1, "R12": 100, "UT": 12}
    _compare_at("all five axes", loaded, loaded.foF2, everywhere)
    _compare_at("one map", loaded, loaded.foF2.sel(one_map), everywhere | one_map)


def _compare_at(name: str, loaded: xr.Dataset, array: xr.DataArray, points: dict[str, Any]) -> None:
    interp, lookup, series = seconds(
        lambda: array.interp({dim: points[str(dim)] for dim in array.dims}),
        lambda: ig.lookup(loaded, variables=["foF2"], **points),
        lambda: ig.foF2(**points).compute(),
    )
    work = f"a million points over {name}"
    report(f"{work}: `interp` ÷ `lookup`", f"{interp:.3f} s, {lookup:.3f} s", interp / lookup, 4)
    times = f"{series:.3f} s, {interp:.3f} s"
    report(f"{work}: `foF2` ÷ `interp`", times, series / interp, high=2)


def help_text() -> None:
    ours, xarray = seconds(
        lambda: process(*IONO_GRIDS, "--help"),
        lambda: process(sys.executable, "-c", "import xarray"),
    )
    report("`--help` ÷ importing xarray", f"{ours:.3f} s, {xarray:.3f} s", ours / xarray, high=0.5)


def profiles() -> None:
    lat, lon, height = LAT[::2], LON[::2], np.linspace(100, 1090, 100)
    places = [mesh.ravel() for mesh in np.meshgrid(lon, lat)]
    (ours,) = seconds(lambda: ig.Ne(month=4, R12=50, height=height, lat=lat, lon=lon).compute())
    (theirs,) = seconds(
        lambda: main_library.IRI_density_1day(
            2000, 4, 15, UT, *places, height, 102, PyIRI.coeff_dir
        ),
        repeats=1,
        warm_up=False,
    )
    work = "PyIRI's `IRI_density_1day` ÷ `Ne`, at 3° with 24 hours and 100 heights"
    report(work, f"{theirs:.1f} s, {ours:.3f} s", theirs / ours, low=10)


def window() -> None:
    lat, lon = np.linspace(-90, 90, 18001), np.linspace(-180, 180, 36001)
    at = {"month": 1, "R12": 100, "UT": 12, "lat": slice(50, 51), "lon": slice(0, 1)}
    part, whole = seconds(lambda: ig.foF2(lat=lat, lon=lon).sel(at).compute(), table)
    work = "a 1° window of a lazy 0.01° `foF2` ÷ the F2 table"
    report(work, f"{part:.3f} s, {whole:.3f} s", part / whole)


if __name__ == "__main__":
    jobs = [against_pyiri, against_numpy, building, scattered, help_text, profiles, window]
    run({job.__name__: job for job in jobs})
