"""The cost of soundings, as ratios to baselines timed in the same run."""

import math
import random
import sys
import tempfile
import warnings
from datetime import datetime, timedelta
from pathlib import Path

from measuring import IONO_GRIDS, process, report, run, seconds

STATIONS, START = 100, datetime(2024, 4, 1)
PREPARE = "import sys, iono_grids as ig; ig.foF2(time='2024-04-02', soundings=sys.argv[1])"


def write_soundings(path: Path, days: int) -> Path:
    """Make up soundings every 15 minutes, with a daily cycle and noise."""
    rng = random.Random(0)
    places = [(rng.uniform(-60, 70), rng.uniform(-180, 180)) for _ in range(STATIONS)]
    with path.open("w") as stream:
        stream.write("time,lat,lon,foF2\n")
        for step in range(96 * days):
            time = (START + timedelta(minutes=15 * step)).isoformat()
            for lat, lon in places:
                cycle = math.cos(math.radians(3.75 * step + lon - 210))
                stream.write(f"{time},{lat:.2f},{lon:.2f},{rng.gauss(8 + 2.5 * cycle, 0.3):.2f}\n")
    return path


def preparing() -> None:
    with tempfile.TemporaryDirectory() as folder:
        month, ten = (write_soundings(Path(folder, f"{n}.csv"), n) for n in (30, 300))
        points = process(*IONO_GRIDS, "points", month, "--variable", "foF2")
        short, long = (process(sys.executable, "-c", PREPARE, file) for file in (month, ten))
    report("preparing 288,000 soundings ÷ `points` on that file", short.seconds, points.seconds)
    report("the peaks of those two", short.megabytes, points.megabytes, unit="MB")
    report("preparing ten times the days ÷ that month", long.seconds, short.seconds)
    report("the peaks of those two", long.megabytes, short.megabytes, unit="MB")


def maps() -> None:
    import iono_grids as ig

    warnings.simplefilter("ignore")  # of rejected soundings
    time = [START + timedelta(days=10, hours=hour) for hour in range(24)]
    with tempfile.TemporaryDirectory() as folder:
        month = write_soundings(Path(folder, "month.csv"), 30)
        times = seconds(
            lambda: ig.foF2(time=time, soundings=month).compute(),
            lambda: ig.foF2(time=time).compute(),
            repeats=15,
        )
    report("after that, a day of 1.5° maps: with soundings ÷ without", *times)


if __name__ == "__main__":
    run(preparing, maps)
