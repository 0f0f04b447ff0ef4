"""Bias and r.m.s. error against observed monthly medians: the table of docs/validation.md."""

import argparse
from pathlib import Path

import numpy as np
import pandas as pd

import iono_grids as ig

NAMES = ("foF2", "M3000F2", "foE", "foF1", "foEs", "hF", "hFF2")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("reference", type=Path, help="holds ionosonde-medians.csv.gz and itu/")
    folder = parser.parse_args().reference
    medians = pd.read_csv(folder / "ionosonde-medians.csv.gz")
    print("| variable | units | stations | medians | bias | r.m.s. error |")
    print("| --- " * 6 + "|")
    for name in NAMES:
        rows = medians[medians.characteristic == name].to_xarray()
        axes = {axis: rows[axis] for axis in ("month", "R12", "UT", "lat", "lon")}
        model = ig.dataset([name], itu_data=folder / "itu", chunks=None, **axes)[name]
        error = (model - rows["median"]).dropna("index")
        stations = np.unique(rows.station.sel(index=error["index"])).size
        style = ".1f" if model.units == "km" else ".3f"
        print(
            f"| {name} | {model.units} | {stations} | {error.size:,} "
            f"| {float(error.mean()):+{style}} | {float(np.sqrt((error**2).mean())):{style}} |"
        )


if __name__ == "__main__":
    main()
