"""Radio paths against two programs, field strengths and receptions, for docs/validation.md."""

from pathlib import Path

import numpy as np
import pandas as pd

import iono_grids as ig
from scoring import bias_and_rms, print_table, reference_folder

AXES = ["month", "UT", "R12", "tx_lat", "tx_lon", "lat", "lon"]
DISTANCES = [0, 1000, 2000, 4000, 7000, 9000, 15000, 40031]  # km
PERCENTS = [-1, 0, 10, 30, 50, 70, 90, 100]
AUDIBLE = -40  # dB(µV/m)
ITU_CAP = 160  # the R12 up to which ITU's program extends the maps


def model(name: str, rows: pd.DataFrame, r12_cap: float | None = None) -> pd.Series:
    rows = rows.assign(UT=rows.UT % 24, long_path=rows.get("long_path", 0))
    columns = AXES + ["frequency"] * ("frequency" in rows)
    return pd.concat(
        ig.points(part[columns], name, long_path=bool(way), r12_cap=r12_cap)[name]
        for way, part in rows.groupby("long_path")
    ).sort_index()


def against_itu(folder: Path) -> None:
    paths, losses = (pd.read_csv(folder / f"path-{name}.csv") for name in ("muf", "absorption"))
    percent = 100 * np.abs(model("path_MUF", paths, ITU_CAP) / paths.MUF - 1)
    losses = losses[losses.absorption > 3]
    ratio = model("path_absorption", losses, ITU_CAP) / losses.absorption
    rows = [
        f"`path_MUF` | {len(paths)} | The difference is {percent.median():.2f} % at the median and "
        f"{percent.quantile(0.9):.1f} % at the 90th percentile.",
        f"`path_absorption`, where ITU's exceeds 3 dB | {len(losses)} | The ratio is "
        f"{ratio.median():.2f} at the median, and within a factor of two for "
        f"{100 * ratio.between(0.5, 2).mean():.0f} % of the paths.",
    ]
    print_table("variable | paths | against ITURHFProp", rows)


def field_strength(rows: pd.DataFrame) -> None:
    errors = pd.DataFrame({"ours": model("path_field_strength", rows), "itu": rows.ITU_prediction})
    errors = errors.sub(rows.field_strength, axis=0)
    groups = errors.groupby(pd.cut(model("path_distance", rows), DISTANCES), observed=True)
    parts = {f"{span.left:,} to {span.right:,}": part for span, part in groups} | {"all": errors}
    lines = [
        f"{name} | {len(part):,} | {bias_and_rms(part.ours, 1)} | {bias_and_rms(part.itu, 1)}"
        for name, part in parts.items()
    ]
    print_table(
        "distance in km | medians | `path_field_strength` | ITU's published prediction", lines
    )


def against_two_programs(rows: pd.DataFrame) -> None:
    ours, theirs = model("path_field_strength", rows), rows.filter(like="_field_strength")
    counts = np.maximum(ours, theirs.max(axis=1)) > AUDIBLE
    above, below = (ours - theirs.max(axis=1))[counts], (theirs.min(axis=1) - ours)[counts]
    shares = (f"{100 * (own > dB).mean():.1f} %" for own in (above, below) for dB in (6, 10))
    heading = "cases | above both by 6 dB | by 10 dB | below both by 6 dB | by 10 dB"
    print_table(heading, [" | ".join([f"{counts.sum():,}", *shares])])


def receptions(rows: pd.DataFrame) -> None:
    """Score the hours at which both stations were probably on the air."""
    rows = rows[(rows.trial > 0) & (rows["mode"] != "ft8") & rows.frequency.between(1, 30)]
    names = ["path_reliability", "path_distance"]
    columns = ["time", "frequency", "power", "tx_lat", "tx_lon", "lat", "lon"]
    found = pd.concat(
        ig.points(part[columns], names, columns="power=power:W", mode=part["mode"].iloc[0])
        for _, part in rows.groupby("mode")
    ).assign(is_heard=rows.spots > 0)
    near, far = (found[own] for own in (found.path_distance <= 100, found.path_distance > 100))
    heard, silent = far.is_heard.sum(), (~far.is_heard).sum()
    ranks = far.path_reliability.rank()[far.is_heard].sum()
    area = (ranks - heard * (heard + 1) / 2) / (heard * silent)  # by Mann and Whitney's U
    shares = far.is_heard.groupby(pd.cut(far.path_reliability, PERCENTS), observed=False).mean()
    spans = (f"{own.left} to {own.right}" if own.left >= 0 else "0" for own in shares.index)
    row = " | ".join(["heard, %", *(f"{100 * share:.0f}" for share in shares)])
    print_table(" | ".join(["predicted, %", *spans]), [row])
    missed = (near.path_reliability[near.is_heard] == 0).sum()
    figures = [
        f"The area under the ROC curve, where 0.5 is chance | {area:.3f} | {len(far):,}",
        f"Heard hours within 100 km that get 0 % | {missed} | {near.is_heard.sum():,}",
    ]
    print_table("figure | value | hours", figures)


def main() -> None:
    folder = reference_folder(__doc__)
    against_itu(folder / "itu")
    field_strength(pd.read_csv(folder / "observations/field-strength-d1.csv.gz"))
    against_two_programs(pd.read_csv(folder / "two-peers.csv.gz"))
    receptions(pd.read_csv(folder / "observations/reception-hours.csv.gz"))


if __name__ == "__main__":
    main()
