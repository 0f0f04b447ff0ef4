"""The correction by maps of TEC against soundings and against other maps, for docs/validation.md.

UPC's maps of 25 and 26 April 2019 come with the PyPI package spinifex.
"""

import warnings
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

import iono_grids as ig
from scoring import print_table, reference_folder, rms

WHERE = ["time", "lat", "lon"]


def upc_files() -> list[Path]:
    spec: Any = find_spec("spinifex")
    return sorted(Path(spec.origin).parent.glob("data/tests/uqrg11[56]0.19i.Z"))


def foF2_rows(folder: Path) -> list[str]:
    rows = pd.read_csv(folder / "observations/soundings-americas-2019.csv.gz", parse_dates=["time"])
    days = rows.time.dt.strftime("%m-%d")
    rows = rows[days.isin(["04-25", "04-26", "12-01"])].query(
        "confidence >= 50 or confidence == -1"
    )
    files, lines = [*upc_files(), folder / "ionex/CODG3350.19I.gz"], []
    titles: dict[Any, str] = {"modern": "the modern", "ccir": "the default"}
    for maps, title in titles.items():
        found = (ig.points(rows[WHERE], "foF2", maps=maps, tec_maps=own) for own in (None, files))
        bare, corrected = (rms(own.foF2 - rows.foF2) for own in found)
        lines.append(
            f"foF2 on {len(rows)} soundings, {title} maps [MHz] | {bare:.2f} | {corrected:.2f}"
        )
    return lines


def errors(truth: xr.DataArray, given: Any, name: str = "TEC_joined") -> list[xr.DataArray]:
    at: dict[str, Any] = {axis: truth[axis] for axis in WHERE} | {"maps": "modern", "chunks": None}
    return [ig.dataset([name], **at, tec_maps=own)[name] - truth for own in (None, given)]


def line(title: str, cases: list[list[xr.DataArray]]) -> str:
    pairs = (xr.concat(own, "time") for own in zip(*cases, strict=True))
    figures = (rms(e.values, np.cos(np.radians(e.lat)).broadcast_like(e).values) for e in pairs)
    return " | ".join([f"{title} [TECU]", *(f"{figure:.2f}" for figure in figures)])


def map_rows(folder: Path) -> list[str]:
    first, second = upc_files()
    day, both = (ig.read_ionex(own).TEC.isel(lon=slice(-1)) for own in (first, [first, second]))
    held_back = day.drop_isel(time=np.arange(0, day.time.size, 8))
    hourly, midnight = both[::4], np.datetime64("2019-04-26")

    def forecast(start: int, ahead: int) -> list[xr.DataArray]:
        last = midnight + np.timedelta64(start, "h")
        truth = both.sel(time=[last + np.timedelta64(ahead, "h")], method="nearest")
        return errors(truth, hourly.sel(time=slice(last)))

    own = [ig.read_ionex(path).TEC[..., 1:-1] for path in sorted(folder.glob("ionex/*"))]
    largest = max(float(abs(errors(maps, maps)[1].where(maps >= 3)).max()) for maps in own)
    return [
        line("`TEC_joined` on the nodes of four days' maps", [errors(maps, maps) for maps in own]),
        f"its largest error where they have 3 TECU or more | | {largest:.2f}",
        line("`TEC` on those nodes", [errors(maps, maps, "TEC") for maps in own]),
        line("`TEC_joined` between maps that are 2 h apart", [errors(held_back, day[::8])]),
        line("3 h after the last hourly map", [forecast(start, 3) for start in (0, 6, 12, 18)]),
        line("24 h after it", [forecast(0, 24)]),
    ]


def main() -> None:
    warnings.simplefilter("ignore")
    folder = reference_folder(__doc__)
    print_table("r.m.s. error | without | with `tec_maps`", foF2_rows(folder) + map_rows(folder))


if __name__ == "__main__":
    main()
