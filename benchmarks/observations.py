"""Bias and r.m.s. error against ionosondes and GNSS maps: the tables of docs/validation.md."""

import warnings
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

import iono_grids as ig
from scoring import print_table, reference_folder

OBSERVED_AS = {name: name for name in ("foF2", "M3000F2", "foE", "foF1", "foEs", "hF", "hFF2")}
OBSERVED_AS["hF_profile"] = "hF"
PLACE = ["month", "UT", "lat", "lon"]


def model(name: str, rows: pd.DataFrame, **arguments: Any) -> Any:
    return ig.points(rows, [name], **arguments)[name]


def errors(error: Any, decimals: int, weights: Any = None) -> str:
    bias, square = (np.average(values, weights=weights) for values in (error, error**2))
    return f"{len(error):,} | {bias:+.{decimals}f} | {square**0.5:.{decimals}f}"


def ionosondes(medians: pd.DataFrame, itu_data: Path) -> None:
    lines = []
    for name, observed in OBSERVED_AS.items():
        rows = medians[medians.characteristic == observed]
        error = (model(name, rows[[*PLACE, "R12"]], itu_data=itu_data) - rows["median"]).dropna()
        units, stations = (
            "km" if name[0] == "h" else "MHz" if name[0] == "f" else "1",
            rows.station[error.index].nunique(),
        )
        lines.append(f"{name} | {units} | {stations} | {errors(error, 1 if units == 'km' else 3)}")
    print_table("variable | units | stations | medians | bias | r.m.s. error", lines)


def indices(rows: pd.DataFrame, dates: Any) -> dict[str, Any]:
    """R12 by where it comes from."""
    return {"sunspots": rows.R12, "flux": ig.foF2(time=dates.values, lat=0, lon=0).R12.values}


def solar_activity(medians: pd.DataFrame) -> None:
    """On the medians from the years that the bundled series covers."""
    lines = []
    for name, maps in [("foF2", "ccir"), ("foF2", "ursi"), ("foE", ""), ("foF1", "")]:
        rows = medians[(medians.characteristic == name) & (medians.year >= 1959)]
        mid_month = pd.to_datetime(rows[["year", "month"]].assign(day=15, hour=12))
        for index, R12 in indices(rows, mid_month).items():
            error = model(name, rows[PLACE], R12=R12, maps=maps or None) - rows["median"]
            lines.append(
                f"{f'{name} {maps.upper()}'.strip()} | {index} | {errors(error.dropna(), 3)}"
            )
    print_table("variable | R12 from | medians | bias | r.m.s. error", lines)


def gnss(maps: pd.DataFrame) -> None:
    rows, weights = maps.assign(month=maps.date.dt.month)[PLACE], np.cos(np.radians(maps.lat))
    lines = [
        f"{name} | {index} | {errors(model(name, rows, R12=R12) - maps.TEC, 2, weights)}"
        for name in ("TEC", "TEC_joined")
        for index, R12 in indices(maps, maps.date).items()
    ]
    print_table("variable | R12 from | values | bias | r.m.s. error", lines)


def main() -> None:
    warnings.filterwarnings("ignore", "itu_data is not used")
    folder = reference_folder(__doc__)
    medians = pd.read_csv(folder / "ionosonde-medians.csv.gz")
    ionosondes(medians, folder / "itu")
    solar_activity(medians)
    gnss(pd.read_csv(folder / "gnss-tec.csv.gz", parse_dates=["date"]))


if __name__ == "__main__":
    main()
