"""How much soundings lower the error of foF2: the table of docs/validation.md."""

import warnings
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

import iono_grids as ig
from scoring import print_table, reference_folder, rms

INTERVAL = 1.2816  # standard deviations on each side that hold 80 %
FORECASTS = 60  # for each set and lead time, evenly spread
PLACE = ["time", "lat", "lon"]


def sets(folder: Path) -> Iterator[tuple[str, pd.DataFrame]]:
    for name, file in {
        "Russia": "russia-2015",
        "Europe": "europe-2011",
        "Americas, March and September": "americas-2019",
        "World": "world",
    }.items():
        rows = pd.read_csv(folder / f"observations/soundings-{file}.csv.gz", parse_dates=["time"])
        rows = rows.dropna(subset="foF2")
        if name != "World":  # its two snapshots are not on the hour
            rows = rows[rows.time.dt.minute == 0]
        if file.startswith("americas"):
            rows = rows[rows.time.dt.month.isin([3, 9])]
        if "confidence" in rows:
            rows = rows[(rows.confidence >= 60) | (rows.confidence == -1)]
        yield name, rows


def predicted(rows: pd.DataFrame, soundings: pd.DataFrame, maps: Any = None) -> pd.DataFrame:
    found = ig.points(rows[PLACE], ["foF2", "foF2_sigma"], soundings=soundings, maps=maps)
    return found.assign(error=found.foF2 - rows.foF2)


def left_out(rows: pd.DataFrame, soundings: pd.DataFrame, maps: Any = None) -> pd.DataFrame:
    groups = rows.groupby("station")
    return pd.concat(
        predicted(own, soundings[soundings.station != name], maps) for name, own in groups
    )


def ahead(rows: pd.DataFrame, hours: int) -> pd.DataFrame:
    """Predict from the station's own soundings of the ten days up to `hours` before."""
    lead, parts = pd.Timedelta(hours=hours), []
    later = rows[rows.time >= rows.time.min() + pd.Timedelta(days=3)]
    for label in later.index[:: max(len(later) // (4 * FORECASTS), 1)]:
        age = rows.time[label] - lead - rows.time
        past = rows[
            (rows.station == rows.station[label]) & age.between(lead * 0, pd.Timedelta(days=10))
        ]
        if len(past):
            parts.append(predicted(rows.loc[[label]], past))
    return pd.concat(parts)


def spoiled(rows: pd.DataFrame) -> pd.DataFrame:
    """Halve or double 5 % of the values."""
    factors = np.random.default_rng(0).choice([1, 0.5, 2], len(rows), p=[0.95, 0.025, 0.025])
    return rows.assign(foF2=rows.foF2 * factors)


def held(found: pd.DataFrame) -> str:
    return f"{100 * (found.error.abs() < INTERVAL * found.foF2_sigma).mean():.0f} %"


def line(name: str, rows: pd.DataFrame, has_forecasts: bool) -> str:
    plain = ig.points(rows[PLACE], "foF2").foF2 - rows.foF2

    def ratio(found: pd.DataFrame) -> str:
        return f"{rms(found.error) / rms(plain[found.index]):.2f}"

    found = left_out(rows, rows)
    forecasts = [ratio(ahead(rows, hours)) if has_forecasts else "" for hours in (1, 24)]
    cells = [f"{rms(plain):.2f}", ratio(found), ratio(left_out(rows, spoiled(rows))), *forecasts]
    return " | ".join([name, *cells, held(found), held(left_out(rows, rows, "modern"))])


def main() -> None:
    warnings.simplefilter("ignore")  # of rejected soundings
    folder = reference_folder(__doc__)
    print_table(
        "set | error of the median in MHz | station left out | the same with 5 % spoiled | "
        "1 h ahead | 24 h ahead | within the 80 % interval | the same with the modern maps",
        [line(name, rows, name.startswith(("Russia", "Americas"))) for name, rows in sets(folder)],
    )


if __name__ == "__main__":
    main()
