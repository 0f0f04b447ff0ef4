"""The default and the modern maps against observations, for docs/validation.md.

PyIRI takes several minutes, and runs only if the variable WITH_PYIRI is set.
"""

import warnings
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

import iono_grids as ig
from profile_errors import DAY, NIGHT, WHERE, pyiri, read
from scoring import print_table, reference_folder, rms

SOUNDINGS = {
    "Brazil": "brazil-2017",
    "Americas": "americas-2019",
    "Russia": "russia-2015",
    "Europe": "europe-2011",
    "Tromsø": "tromso-2020",
    "storms": "storms",
}


def both(name: str, rows: pd.DataFrame) -> list[Any]:
    return [ig.points(rows, name, maps=maps)[name] for maps in ("ccir", "modern")]


def line(title: str, errors: list[Any], decimals: int, weights: Any = None) -> str:
    cells = [f"{rms(own, weights):.{decimals}f}" for own in errors if np.isfinite(own).all()]
    return " | ".join([title, f"{len(errors[0]):,}", *cells, "not run"][:5])


def critical_frequencies(folder: Path) -> list[str]:
    lines = []
    for title, name in SOUNDINGS.items():
        rows = read(folder, f"soundings-{name}").query("foF2 > 0 and time.dt.minute == 0")
        rows = rows.query("confidence >= 60 or confidence == -1") if "confidence" in rows else rows
        models = [*both("foF2", rows[WHERE]), pyiri(rows.assign(height=300)).foF2]
        lines.append(line(f"foF2, {title} [MHz]", [own - rows.foF2 for own in models], 2))
    return lines


def profiles(folder: Path) -> list[str]:
    names = ("soundings-europe-2011", "soundings-tromso-2020")
    rows = pd.concat([read(folder, name) for name in names], ignore_index=True).query("hmF2 > 0")
    models = [*both("hmF2", rows[WHERE]), pyiri(rows.assign(height=300)).hmF2]
    lines = [line("hmF2, Digisondes [km]", [own - rows.hmF2 for own in models], 1)]
    rows = read(folder, "digisonde-profiles").query("150 <= height <= 250 and Ne > 0")
    models = [*both("Ne_joined", rows[[*WHERE, "height"]]), pyiri(rows).Ne]
    for title, chosen in (("by day", rows.zenith < DAY), ("by night", rows.zenith > NIGHT)):
        errors = [np.log10(own / rows.Ne)[chosen] for own in models]
        lines.append(line(f"Density {title}, Digisondes [log10]", errors, 3))
    return lines


def content(folder: Path) -> list[str]:
    rows = pd.read_csv(folder / "gnss-tec.csv.gz", parse_dates=["date"])
    rows = rows.assign(time=rows.date + pd.to_timedelta(rows.UT, "h"))
    return [
        line(
            f"`{name}` by date, GNSS maps [TECU]",
            [own - rows.TEC for own in both(name, rows[WHERE])],
            2,
            np.cos(np.radians(rows.lat)),
        )
        for name in ("TEC_joined", "TEC")
    ]


def main() -> None:
    warnings.simplefilter("ignore")
    folder = reference_folder(__doc__)
    lines = critical_frequencies(folder) + profiles(folder) + content(folder)
    print_table("quantity | values | default maps | modern maps | PyIRI", lines)


if __name__ == "__main__":
    main()
