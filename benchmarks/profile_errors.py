"""The joined profile and PyIRI against ionosondes and DMSP, for docs/validation.md.

PyIRI takes about eight minutes, and runs only if the variable WITH_PYIRI is set.
"""

import os
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from PyIRI import sh_library

import iono_grids as ig
from iono_grids.models import ionogram, sun
from scoring import bias_and_rms, print_table, reference_folder

WHERE = ["time", "lat", "lon"]
HEIGHTS = np.r_[60:500:2.0, 500:901:20.0]  # km, at which PyIRI is asked
DAY, NIGHT = 80, 100  # degrees of solar zenith angle


def pyiri(rows: pd.DataFrame) -> pd.DataFrame:
    """Run PyIRI's newest model, with its defaults and our solar flux."""
    found = pd.DataFrame(index=rows.index, columns=["foF2", "hmF2", "hF", "Ne"], dtype=float)
    if os.environ.get("WITH_PYIRI") is None:
        return found
    for day, group in rows.groupby(rows.time.dt.floor("D")):
        flux = sun.solar_flux(ig.foF2(time=day + pd.Timedelta("12h"), lat=0, lon=0).R12.values)
        is_track = group.lat.nunique() > 100  # PyIRI evaluates every place at every time
        for _, part in group.groupby(group.time.dt.hour // 3 * is_track):
            hours, at_hour = np.unique((part.time - day) / pd.Timedelta("1h"), return_inverse=True)
            places, at_place = np.unique(part[["lon", "lat"]], axis=0, return_inverse=True)
            heights = HEIGHTS[HEIGHTS > 780] if is_track else HEIGHTS
            F2, _, E, *_, profiles = sh_library.IRI_density_1day(
                day.year,
                day.month,
                day.day,
                hours,
                *places.T,
                heights,
                float(flux),
                old_output=True,
            )
            own = profiles[at_hour, :, at_place]
            found.loc[part.index, "hmF2"] = F2["hm"][at_hour, at_place]
            found.loc[part.index, "foF2"] = F2["fo"][at_hour, at_place]
            if "height" in part:
                logs = (
                    np.interp(h, heights, np.log(N)) for h, N in zip(part.height, own, strict=True)
                )
                found.loc[part.index, "Ne"] = np.exp(list(logs))
            else:
                foE, foF2 = (layer["fo"][at_hour, at_place] for layer in (E, F2))
                trace = np.linspace(
                    np.maximum(1.05 * foE, np.minimum(1.5, 0.6 * foF2)), 0.95 * foF2, 80
                )
                sounding = ionogram.Sounding(heights, own.T / 1.24e10)
                found.loc[part.index, "hF"] = np.nanmin(ionogram.virtual_height(sounding, trace), 0)
    return found


def read(folder: Path, name: str) -> pd.DataFrame:
    rows = pd.read_csv(folder / f"observations/{name}.csv.gz", parse_dates=["time"])
    return rows.assign(zenith=ig.points(rows[WHERE], "solar_zenith").solar_zenith)


def by_sun(title: str, zenith: Any, decimals: int, *errors: Any) -> list[str]:
    lines = []
    for name, chosen in (("day", zenith < DAY), ("night", zenith > NIGHT), ("all", zenith >= 0)):
        if chosen.sum() >= 50 and (name != "all" or (zenith > NIGHT).sum() >= 50):
            cells = [bias_and_rms(error[chosen], decimals) for error in errors]
            lines.append(
                " | ".join(
                    [title, name, f"{chosen.sum():,}", *cells, *["not run"] * (len(errors) < 2)]
                )
            )
    return lines


def virtual_heights(folder: Path) -> list[str]:
    rows = read(folder, "soundings-russia-2015").query("hF > 0 and time.dt.minute == 0")
    ours = ig.points(rows[WHERE], "hF_profile").hF_profile
    lines = by_sun(
        "h′F, Russian soundings [km]", rows.zenith, 1, ours - rows.hF, pyiri(rows).hF - rows.hF
    )
    rng, count = np.random.default_rng(1), 5000
    nodes = pd.DataFrame({"month": rng.integers(1, 13, count), "R12": rng.choice([0, 100], count)})
    for axis, limits in {"UT": (0, 24), "lat": (-64, 64), "lon": (-180, 180)}.items():
        nodes[axis] = rng.uniform(*limits, count)
    found = ig.points(nodes, ["hF", "hF_profile", "solar_zenith"], itu_data=folder / "itu")
    lines += by_sun("h′F, ITU's map [km]", found.solar_zenith, 1, found.hF_profile - found.hF)
    medians = pd.read_csv(folder / "ionosonde-medians.csv.gz").query("characteristic == 'hF'")
    found = ig.points(medians[list(nodes)], ["hF_profile", "solar_zenith"])
    error = found.hF_profile - medians["median"]
    return lines + by_sun("h′F, monthly medians [km]", found.solar_zenith, 1, error)


def peak_heights(folder: Path) -> list[str]:
    names = ("soundings-europe-2011", "soundings-tromso-2020")
    rows = pd.concat([read(folder, name) for name in names], ignore_index=True).query("hmF2 > 0")
    ours = ig.points(rows[WHERE], "hmF2").hmF2
    theirs = pyiri(rows.assign(height=300)).hmF2
    return by_sun("hmF2, Digisondes [km]", rows.zenith, 1, ours - rows.hmF2, theirs - rows.hmF2)


def densities(rows: pd.DataFrame) -> list[Any]:
    ours = ig.points(rows[[*WHERE, "height"]], "Ne_joined").Ne_joined
    return [np.log10(model / rows.Ne) for model in (ours, pyiri(rows).Ne)]


def main() -> None:
    folder = reference_folder(__doc__)
    lines = virtual_heights(folder) + peak_heights(folder)
    rows = read(folder, "digisonde-profiles").query("150 <= height <= 250 and Ne > 0")
    lines += by_sun(
        "Density at 150 to 250 km, Digisondes [log10]", rows.zenith, 3, *densities(rows)
    )
    satellites = read(folder, "dmsp-850km")
    for year, rows in satellites.groupby(satellites.time.dt.year):
        lines += by_sun(f"Density at 850 km, DMSP {year} [log10]", rows.zenith, 3, *densities(rows))
    print_table("quantity | Sun | values | joined profile | PyIRI", lines)


if __name__ == "__main__":
    main()
