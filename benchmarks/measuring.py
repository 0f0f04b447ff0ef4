"""Timing, peak memory and reporting for the benchmarks."""

import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from typing import Any, NamedTuple

IONO_GRIDS = [sys.executable, "-m", "iono_grids"]


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def seconds(*jobs: Callable[[], Any], repeats: int = 5, warm_up: bool = True) -> list[float]:
    """Each job's median time. The jobs take turns, so that a slow spell hits all alike."""
    times: list[list[float]] = [[] for _ in jobs]
    for _ in range(repeats + warm_up):
        for job, own in zip(jobs, times, strict=True):
            start = time.perf_counter()
            job()
            own.append(time.perf_counter() - start)
            time.sleep(0.15)  # BLAS's threads spin for a while after their last product
    return [statistics.median(own[warm_up:]) for own in times]


def process(*command: Any) -> Cost:
    """Run a command to its end. Its peak counts this process's size too, so keep that small."""
    start = time.perf_counter()
    child = subprocess.Popen(
        list(map(str, command)), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    )
    _, status, usage = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode:
        raise subprocess.CalledProcessError(child.returncode, child.args)
    unit = 1 if sys.platform == "darwin" else 1024
    return Cost(time.perf_counter() - start, usage.ru_maxrss * unit / 1e6)


def report(work: str, ours: float, other: float, *, unit: str = "s") -> None:
    """A row of a Markdown table, with the ratio of two figures from one run."""
    figures = (f"{value:,.0f}" if value >= 100 else f"{value:.3g}" for value in (ours, other))
    ratio = f"{ours / other:,.0f}" if ours > 100 * other else f"{ours / other:.3g}"
    print(
        f"| {work} | {' ÷ '.join(f'{figure} {unit}' for figure in figures)} | {ratio} |", flush=True
    )


def run(*jobs: Callable[[], None]) -> None:
    """Run those named on the command line, or all."""
    benchmarks = {job.__name__: job for job in jobs}
    chosen = sys.argv[1:] or list(benchmarks)
    if unknown := set(chosen) - set(benchmarks):
        sys.exit(f"unknown: {', '.join(unknown)}; choose from {', '.join(benchmarks)}")
    print("| work | measured | ratio |\n| --- | --- | --- |")
    for name in chosen:
        benchmarks[name]()
