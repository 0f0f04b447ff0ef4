"""Peak memory, size on disk and time for each value, of whole processes. Needs 4 GB of disk."""

import statistics
import sys
import tempfile
from pathlib import Path

from inputs import write_points, write_recipe
from measuring import IONO_GRIDS, Cost, process, report, run

FINE_TO_DEFAULT = (721 * 1441) / (121 * 241)
F2_MEGABYTES = 2 * 12 * 2 * 24 * 121 * 241 * 4 / 1e6


def build(recipe: str | Path, target: Path) -> Cost:
    return process(*IONO_GRIDS, "build", recipe, "--overwrite", "-o", target)


def recipes() -> None:
    for name in ("p1239-f2", "p1239-all", "nequick-ne", "joined-ne"):
        with tempfile.TemporaryDirectory() as folder:
            cost = build(name, target := Path(folder, "a.nc"))
            work = f"`{name}`, built in {cost.seconds:.0f} s: its peak ÷ its file"
            report(work, cost.megabytes, target.stat().st_size / 1e6, unit="MB")


def fine() -> None:
    times = []
    for suffix in ("nc", "zarr"):
        with tempfile.TemporaryDirectory() as name:
            target, values = Path(name, f"a.{suffix}"), F2_MEGABYTES * FINE_TO_DEFAULT
            default = statistics.median(build("p1239-f2", target).seconds for _ in range(3))
            cost = build(write_recipe(Path(name), '["foF2", "M3000F2"]', 0.25), target)
            times.append(cost.seconds)
            report(
                f"the 0.25° F2 table as .{suffix}: its peak ÷ its values",
                cost.megabytes,
                values,
                unit="MB",
            )
            report(
                "its time ÷ the 1.5° table's for as many values",
                cost.seconds,
                default * FINE_TO_DEFAULT,
            )
            points = write_points(Path(name, "points.csv"), 200_000)
            peak = process(*IONO_GRIDS, "lookup", target, points).megabytes
            report("the peak of `lookup` all over it ÷ its values", peak, values, unit="MB")
    report("the 0.25° table's time as .nc ÷ as .zarr", times[0], times[1])


def streaming() -> None:
    with tempfile.TemporaryDirectory() as name:
        build("p1239-f2", product := Path(name, "a.nc"))
        files = [write_points(Path(name, f"{n}.csv"), n * 10**6, is_dated=True) for n in (10, 1)]
        for command in (["lookup", product], ["points"]):
            many, few = (process(*IONO_GRIDS, *command, file).megabytes for file in files)
            report(
                f"the peak of `{command[0]}`: ten million rows ÷ one million", many, few, unit="MB"
            )


def geotiff() -> None:
    with tempfile.TemporaryDirectory() as name:
        hours = "month = 1\nR12 = 100\nUT = { start = 0, stop = 22.99, step = 0.01 }"
        build(write_recipe(Path(name), '["foF2"]', 1.5, hours), product := Path(name, "a.nc"))
        cost = process(*IONO_GRIDS, "export", product, "--format", "geotiff", "-o", f"{name}/a.tif")
    report(
        "a GeoTIFF of 2,300 bands: its peak ÷ its values",
        cost.megabytes,
        2300 * 121 * 240 * 4 / 1e6,
        unit="MB",
    )


def paths() -> None:
    at = "month=3, R12=80, UT=12, tx_lat=51.5, tx_lon=-0.6, frequency=range(3, 31, 3)"
    at += ", tx_antenna='yagi,height=40,azimuth=290', rx_antenna='dipole'"
    strength, foF2 = (
        process(sys.executable, "-c", f"import iono_grids as ig; ig.{call}.compute()").megabytes
        for call in (f"path_reliability({at})", "foF2(month=3, R12=80)")
    )
    work = "the peak of `path_reliability` with antennas, at ten frequencies ÷ a day of `foF2`"
    report(work, strength, foF2, unit="MB")


def million() -> None:
    start = "import iono_grids as ig, numpy as np, xarray as xr; n = 10**6"
    start += "; u = lambda a, b: xr.DataArray(np.random.uniform(a, b, n), dims='point')"
    start += "; at = dict(lat=u(-90, 90), lon=u(0, 360), time=u(0, 2e18).astype('M8[ns]'))"
    ray = "bottom=800, tx_lat=u(-55, 55), tx_lon=u(0, 360), tx_height=20200"
    calls = {"`foF2`": "foF2(**at)", "`foF2` by the modern maps": "foF2(**at, maps='modern')"}
    calls["`rotation_measure` between two positions"] = f"rotation_measure(**at, {ray})"
    peaks = {
        name: process(sys.executable, "-W", "ignore", "-c", f"{start}; ig.{call}.compute()")
        for name, call in calls.items()
    }
    plain = peaks.pop("`foF2`").megabytes
    for name, own in peaks.items():
        report(
            f"the peak for a million dated points: {name} ÷ `foF2`", own.megabytes, plain, unit="MB"
        )


def tec_maps() -> None:
    start = "import iono_grids as ig, numpy as np; grid = dict(lat=np.linspace(-87.5, 87.5, 71), "
    start += "lon=np.linspace(-180, 180, 73), time=np.arange('2024-04', '2024-05', dtype='M8[h]'))"
    start += "; maps = 0.8 * ig.TEC_joined(**grid, chunks=None)"
    calls = ("ig.TEC_joined(**grid, tec_maps=maps, chunks=None)", "pass")
    peaks = (process(sys.executable, "-c", f"{start}; {call}").megabytes for call in calls)
    report(
        "the peak for a month of hourly maps of `TEC_joined`: corrected ÷ not", *peaks, unit="MB"
    )


if __name__ == "__main__":
    run(recipes, fine, streaming, geotiff, paths, million, tec_maps)
