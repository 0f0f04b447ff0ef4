"""What the scripts that compare the models with observations share."""

import argparse
from pathlib import Path
from typing import Any

import numpy as np


def reference_folder(description: str | None) -> Path:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("reference", type=Path, help="the folder of reference data")
    return Path(parser.parse_args().reference)


def print_table(header: str, rows: list[str]) -> None:
    rule = " | ".join(["---"] * (header.count("|") + 1))
    print("\n".join(f"| {row} |" for row in [header, rule, *rows]), end="\n\n")


def rms(error: Any, weights: Any = None) -> float:
    return float(np.average(np.square(error), weights=weights) ** 0.5)


def bias_and_rms(error: Any, decimals: int) -> str:
    error = np.asarray(error)[np.isfinite(error)]
    if not error.size:
        return "not run"
    return f"{error.mean():+.{decimals}f} / {rms(error):.{decimals}f}"
