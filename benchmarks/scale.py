"""Peak memory, size on disk and time for each value, of whole processes. Needs 4 GB of disk."""

import random
import statistics
import tempfile
from pathlib import Path

from measuring import IONO_GRIDS, Cost, process, report, run

FINE_RECIPE = """variables = ["foF2", "M3000F2"]
[axes]
lat = { start = -90, stop = 90, step = 0.25 }
lon = { start = -180, stop = 180, step = 0.25 }
"""
FINE_TO_DEFAULT = (721 * 1441) / (121 * 241)


def build(recipe: str | Path, target: Path) -> Cost:
    return process(*IONO_GRIDS, "build", recipe, "--overwrite", "-o", target)


def report_limit(work: str, megabytes: float, limit: int) -> None:
    report(f"{work} ÷ {limit:,} MB", f"{megabytes:.0f} MB", megabytes / limit, high=1)


def recipes() -> None:
    for name, limit in {"p1239-f2": 600, "p1239-all": 1000, "nequick-ne": 1000}.items():
        with tempfile.TemporaryDirectory() as folder:
            report_limit(f"peak of `{name}`", build(name, Path(folder, "a.nc")).megabytes, limit)


def disk() -> None:
    for name in ("nequick-ne", "gost158-upper", "firi-lower"):
        with tempfile.TemporaryDirectory() as folder:
            build(name, Path(folder, "a.nc"))
            report_limit(f"size of `{name}.nc`", Path(folder, "a.nc").stat().st_size / 1e6, 500)


def write_points(path: Path, count: int) -> Path:
    uniform = random.Random(0).uniform
    with path.open("w") as stream:
        stream.write("id,month,R12,UT,lat,lon\n")
        stream.writelines(
            f"p{row},{row % 12 + 1},{uniform(0, 150):.1f},{uniform(0, 24):.2f},"
            f"{uniform(-90, 90):.4f},{uniform(-180, 180):.4f}\n"
            for row in range(count)
        )
    return path


def fine() -> None:
    for suffix in ("nc", "zarr"):
        with tempfile.TemporaryDirectory() as name:
            recipe, target = Path(name, "fine.toml"), Path(name, f"a.{suffix}")
            recipe.write_text(FINE_RECIPE)
            default = statistics.median(build("p1239-f2", target).seconds for _ in range(3))
            cost = build(recipe, target)
            report_limit(f"peak of the 0.25° table as .{suffix}", cost.megabytes, 1000)
            ratio = cost.seconds / default / FINE_TO_DEFAULT
            times = f"{cost.seconds:.0f} s, {default:.1f} s"
            report("its time for each value ÷ the default's", times, ratio, high=1.3)
            points = write_points(Path(name, "points.csv"), 200_000)
            peak = process(*IONO_GRIDS, "lookup", target, points).megabytes
            values = 134.4 * FINE_TO_DEFAULT
            report("peak of `lookup` all over it ÷ its values", f"{peak:.0f} MB", peak / values)


def streaming() -> None:
    with tempfile.TemporaryDirectory() as name:
        build("p1239-f2", product := Path(name, "a.nc"))
        few, many = (
            process(*IONO_GRIDS, "lookup", product, write_points(Path(name, "p.csv"), count))
            for count in (1_000_000, 10_000_000)
        )
    measured = f"{many.megabytes:.0f} MB in {many.seconds:.0f} s, {few.megabytes:.0f} MB"
    ratio = many.megabytes / few.megabytes
    report("peak of `lookup`, ten million rows ÷ one million", measured, round(ratio, 2), high=1)


if __name__ == "__main__":
    run({job.__name__: job for job in (recipes, disk, fine, streaming)})
