"""The models' speed, as ratios to baselines timed in the same run."""

import json
import os
import statistics
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import PyIRI
import xarray as xr
from PyIRI import igrf_library, main_library, sh_library

import iono_grids as ig
from inputs import write_recipe
from iono_grids import bundled
from iono_grids.models import field, numerical_map
from iono_grids.models.rays import Ray
from measuring import report, run, seconds

F2 = ["foF2", "M3000F2"]
UT, LAT, LON = np.arange(24.0), np.linspace(-90, 90, 121), np.linspace(-180, 180, 241)
JRC_RAYS = 10_000
JRC_PROGRAM = """
import datetime, json, sys, time, nequick
model, rays = nequick.NeQuick(120, 0, 0), json.load(sys.stdin)
start = time.perf_counter()
for month, hour, lon, lat, height, *satellite in rays:
    when = datetime.datetime(2024, int(month), 15, int(hour))
    model.compute_stec(when, lon, lat, height, *satellite, 20_200_000)
print(time.perf_counter() - start)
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
        report(work, theirs, ours)


def bare_products() -> list[Any]:
    """The same field and basis, then two float64 products for each map, stored as float32."""
    lat, lon = LAT[:, None], LON[None]
    sites = numerical_map.Sites(field.sin_modip(bundled.field_1960(), lat, lon), lat, lon)
    results = []
    for series in map(bundled.numerical_map, F2):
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
        report(work, ours, bare)


def random_points(count: int) -> dict[str, Any]:
    rng = np.random.default_rng(0)
    ranges = {"R12": (0, 100), "UT": (0, 23), "lat": (-90, 90), "lon": (-180, 180)}
    axes: dict[str, Any] = {"month": rng.integers(1, 13, count)}
    axes |= {axis: rng.uniform(*limits, count) for axis, limits in ranges.items()}
    return {axis: xr.DataArray(values, dims="point") for axis, values in axes.items()}


def scattered() -> None:
    everywhere, loaded = random_points(1_000_000), table()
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
    report(f"{work}: `interp` ÷ `lookup`", interp, lookup)
    report(f"{work}: `foF2` ÷ `interp`", series, interp)


def dates() -> None:
    monthly = random_points(1_000_000)
    days = np.random.default_rng(1).integers(0, 28, 1_000_000).astype("m8[D]")
    months = np.datetime64("2023-12") + monthly["month"].values.astype("m8[M]")
    time = months + days + (3600 * monthly["UT"].values).astype("m8[s]")
    dated = {"time": xr.DataArray(time, dims="point"), "lat": monthly["lat"], "lon": monthly["lon"]}
    times = seconds(lambda: ig.foF2(**dated).compute(), lambda: ig.foF2(**monthly).compute())
    report("`foF2` at a million points: by `time` ÷ by `month`, `UT` and `R12`", *times)


def modern() -> None:
    day = np.arange("2024-04-25T00", "2024-04-26T00", dtype="M8[h]")
    points = random_points(1_000_000)
    seconds_in = np.random.default_rng(1).integers(0, 60 * 365 * 86400, 1_000_000)
    time = points["lat"].copy(data=np.datetime64("1965-01-01") + seconds_in.astype("m8[s]"))
    cases: dict[str, dict[str, Any]] = {
        "a day of 1.5° maps of `foF2`": {"time": day},
        "`foF2` at a million points over 60 years": {
            "time": time,
            "lat": points["lat"],
            "lon": points["lon"],
        },
    }
    for work, at in cases.items():
        jobs = (partial(ig.foF2, **at, maps=maps, chunks=None) for maps in ("modern", "ccir"))
        report(f"{work}: modern ÷ CCIR", *seconds(*jobs))
    lon, lat = (mesh.ravel() for mesh in np.meshgrid(LON[::2], LAT[::2]))
    theirs, ours = seconds(
        lambda: sh_library.IRI_sh_params(2024, 4, UT, lon, lat),
        lambda: ig.dataset(
            [*F2, "hmF2"], month=4, lat=LAT[::2], lon=LON[::2], maps="modern", chunks=None
        ),
        repeats=1,
    )
    report("PyIRI's `IRI_sh_params` ÷ the three modern maps, for a month at 3°", theirs, ours)


def profiles() -> None:
    lat, lon, height = LAT[::2], LON[::2], np.linspace(100, 1090, 100)
    places = [mesh.ravel() for mesh in np.meshgrid(lon, lat)]
    at: dict[str, Any] = {"month": 4, "R12": 50, "height": height, "lat": lat, "lon": lon}
    ig.dataset(["Ne", "Ne_joined"], **at).compute()
    theirs, *ours = seconds(
        lambda: main_library.IRI_density_1day(
            2000, 4, 15, UT, *places, height, 102, PyIRI.coeff_dir
        ),
        lambda: ig.Ne(**at).compute(),
        lambda: ig.Ne_joined(**at).compute(),
        repeats=3,
        warm_up=False,
    )
    for name, own in zip(("Ne", "Ne_joined"), ours, strict=True):
        report(
            f"PyIRI's `IRI_density_1day` ÷ `{name}`, at 3° with 24 hours and 100 heights",
            theirs,
            own,
        )


def jrc_seconds(at: dict[str, Any], bottom: Any, tx_lat: Any, tx_lon: Any) -> float:
    """Time one ray of the JRC's program, up to 20,200 km."""
    columns = [
        at["month"],
        at["UT"],
        at["lon"],
        at["lat"],
        1e3 * bottom,
        (tx_lon + 180) % 360 - 180,
        tx_lat,
    ]
    given = json.dumps(np.transpose(np.broadcast_arrays(*columns))[:JRC_RAYS].tolist())
    command = [os.environ["NEQUICK_PYTHON"], "-c", JRC_PROGRAM]
    times = (float(subprocess.check_output(command, input=given, text=True)) for _ in range(3))
    return statistics.median(times) / JRC_RAYS


def between() -> None:
    """A third each of the rays reach the ground, reach a low orbit from above, and graze."""
    count, rng = 100_000, np.random.default_rng(1)
    at, kind = random_points(count), rng.integers(0, 3, count)
    bottom = np.where(kind > 0, 800.0, 0)
    ray = Ray(bottom, np.where(kind == 2, rng.uniform(-26, -15, count), rng.uniform(1, 90, count)))
    where = rng.uniform(0, 360, count), at["lat"].values, at["lon"].values
    far = ray.position(ray.distance(np.array(20200.0)), *where)
    ends = zip(("bottom", "tx_lat", "tx_lon"), (bottom, *far), strict=True)
    link: dict[str, Any] = (
        at | {name: at["lat"].copy(data=own) for name, own in ends} | {"tx_height": 20200}
    )
    TEC, rotation = seconds(
        lambda: ig.slant_TEC(**link).compute(),
        lambda: ig.rotation_measure(**link).compute(),
        repeats=3,
    )
    report("between two positions: `rotation_measure` ÷ `slant_TEC`", rotation, TEC)
    if "NEQUICK_PYTHON" in os.environ:
        theirs = jrc_seconds(at, bottom, *far)
        report(
            "a ray between two positions: the JRC's program ÷ `slant_TEC`",
            1e6 * theirs,
            1e6 * TEC / count,
            unit="µs",
        )


def slant() -> None:
    if "NEQUICK_PYTHON" not in os.environ:
        print("slant needs NEQUICK_PYTHON, a Python that has the package nequick", file=sys.stderr)
        return
    count, rng = 100_000, np.random.default_rng(1)
    at = random_points(count)
    at["elevation"], at["azimuth"] = (
        at["lat"].copy(data=rng.uniform(1, n, count)) for n in (90, 360)
    )
    ray = Ray(0, at["elevation"].values)
    where = (at[axis].values for axis in ("azimuth", "lat", "lon"))
    lat, lon = ray.position(ray.distance(np.array(20200.0)), *where)
    theirs = jrc_seconds(at, 0, lat, lon)
    ours = seconds(
        lambda: ig.slant_TEC(**at).compute(),
        lambda: ig.slant_TEC(**at).compute(scheduler="synchronous"),
        repeats=3,
    )
    for name, own in zip(("", " on one thread"), ours, strict=True):
        work = f"a ray: the JRC's NeQuick G in C ÷ `slant_TEC`{name}"
        report(work, 1e6 * theirs, 1e6 * own / count, unit="µs")


def dated_rays(count: int) -> dict[str, Any]:
    rng, points = np.random.default_rng(1), random_points(count)
    time = np.datetime64("2024-04-25") + rng.integers(0, 86400, count).astype("m8[s]")
    drawn = {
        "time": time,
        "elevation": rng.uniform(1, 90, count),
        "azimuth": rng.uniform(0, 360, count),
    }
    at = {axis: points["lat"].copy(data=own) for axis, own in drawn.items()}
    return at | {"lat": points["lat"], "lon": points["lon"]}


def modern_rays_and_paths() -> None:
    rays, far = dated_rays(30_000), random_points(60_000)
    ends = {f"tx_{axis}": far[axis][30_000:] for axis in ("lat", "lon")}
    path = {axis: rays[axis] for axis in ("time", "lat", "lon")} | ends | {"frequency": 14}
    for work, name, at in [
        ("30,000 rays from the ground", "slant_TEC", rays),
        ("`path_reliability` of 30,000 scattered paths", "path_reliability", path),
    ]:
        jobs = (partial(ig.dataset, [name], **at, maps=m, chunks=None) for m in ("modern", "ccir"))
        report(f"{work}: modern ÷ CCIR", *seconds(*jobs, repeats=3))


def single_values() -> None:
    def loop(**when: Any) -> None:
        for _ in range(200):
            ig.foF2(**when, lat=50, lon=5, chunks=None)

    dated, monthly = partial(loop, time="2024-04-25T14:00"), partial(loop, month=4, UT=14, R12=100)
    report(
        "200 single values of `foF2`: by `time` ÷ by `month` and `R12`", *seconds(dated, monthly)
    )


def tec_maps() -> None:
    time = np.arange("2024-04-25T00", "2024-04-26T01", 2, dtype="M8[h]")
    nodes: dict[str, Any] = {
        "time": time,
        "lat": np.linspace(-87.5, 87.5, 71),
        "lon": np.linspace(-180, 180, 73),
    }
    day, rng, rays = (
        ig.TEC_joined(**nodes, chunks=None),
        np.random.default_rng(0),
        dated_rays(30_000),
    )
    prepared, bare = seconds(  # new maps each time, since prepared ones are kept
        lambda: ig.TEC_joined(**nodes, tec_maps=day * rng.uniform(0.8, 0.9)),
        lambda: ig.TEC_joined(**nodes, chunks=None),
    )
    report("preparing a day of 13 maps of TEC ÷ `TEC_joined` on their nodes", prepared, bare)
    jobs = (partial(ig.slant_TEC, **rays, tec_maps=own, chunks=None) for own in (0.8 * day, None))
    report("after that, 30,000 rays: with those maps ÷ without", *seconds(*jobs, repeats=3))


DVOACAP_PATHS = 20


def dvoacap_paths() -> None:
    from dvoacap.path_geometry import GeoPoint
    from dvoacap.prediction_engine import PredictionEngine

    engine, ends = PredictionEngine(), random_points(DVOACAP_PATHS)
    engine.params.ssn, engine.params.month = 80, 3
    engine.params.tx_location = GeoPoint.from_degrees(51.5, -0.6)
    for lat, lon in zip(ends["lat"].values, ends["lon"].values, strict=True):
        engine.predict(GeoPoint.from_degrees(lat, lon), 0.5, list(map(float, range(3, 31, 3))))


def paths() -> None:
    at: dict[str, Any] = {"month": 3, "R12": 80, "tx_lat": 51.5, "tx_lon": -0.6}
    as_many = random_points(UT.size * LAT.size * LON.size)
    hour: dict[str, Any] = at | {"UT": 12, "frequency": range(3, 31, 3)}
    antennas: dict[str, Any] = {
        "tx_antenna": "yagi,height=40,azimuth=290",
        "rx_antenna": "dipole,height=10",
    }
    foF2, MUF, field_strength, reliability, with_antennas, theirs = seconds(
        lambda: ig.foF2(**as_many).compute(),
        lambda: ig.path_MUF(**at).compute(),
        lambda: ig.path_field_strength(**hour).compute(),
        lambda: ig.path_reliability(**hour).compute(),
        lambda: ig.path_reliability(**hour | antennas).compute(),
        dvoacap_paths,
    )
    report("24 world maps of `path_MUF` at 1.5° ÷ `foF2` at as many scattered points", MUF, foF2)
    report(
        "one hour of `path_field_strength` at ten frequencies ÷ that `foF2`", field_strength, foF2
    )
    report("the same of `path_reliability` ÷ that `foF2`", reliability, foF2)
    report("the same with a Yagi and a dipole ÷ that `foF2`", with_antennas, foF2)
    each = theirs / DVOACAP_PATHS / 10, reliability / (LAT.size * LON.size) / 10
    report(
        "a path and frequency: `dvoacap` ÷ `path_reliability`", *(1e6 * t for t in each), unit="µs"
    )


def shared() -> None:
    at: dict[str, Any] = {"month": 3, "R12": 80, "tx_lat": 51.5, "tx_lon": -0.6}
    five = ["path_MUF", "path_MUF_lower", "path_MUF_upper", "path_hops", "path_elevation"]
    times = seconds(lambda: ig.dataset(five, **at).compute(), lambda: ig.path_MUF(**at).compute())
    report("five path variables through dask ÷ `path_MUF` alone", *times)


def window() -> None:
    at: dict[str, Any] = {"month": 1, "R12": 100, "UT": 12}
    nodes: dict[str, Any] = {"lat": np.linspace(50, 51, 101), "lon": np.linspace(0, 1, 101)}
    with tempfile.TemporaryDirectory() as folder:
        recipe = write_recipe(Path(folder), '["Ne"]', 0.01)

        def through_engine() -> xr.DataArray:
            whole = xr.open_dataset(recipe, engine="iono_grids")
            return whole.Ne.sel(**at, lat=slice(50, 51), lon=slice(0, 1)).load()

        np.testing.assert_allclose(through_engine(), ig.Ne(**at, **nodes), rtol=1e-5)
        times = seconds(through_engine, lambda: ig.Ne(**at, **nodes, chunks=None), repeats=15)
    report("a 1° window of `Ne` at 0.01°: opened through the engine ÷ a direct call", *times)


if __name__ == "__main__":
    run(
        against_pyiri,
        against_numpy,
        scattered,
        dates,
        modern,
        profiles,
        slant,
        between,
        modern_rays_and_paths,
        single_values,
        tec_maps,
        paths,
        shared,
        window,
    )
