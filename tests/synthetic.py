"""Users' files made from known functions. None of these numbers is a standard's."""

import csv

import numpy as np
import pandas as pd

import iono_grids as ig
from iono_grids import bundled
from iono_grids.catalogue import STANDARD, VARIABLES, axes_of
from iono_grids.models import link_budget, noise
from support import random_points

INDEX = [1, 3, 3, 3, 3, 3, 3, 3, 3, 1]  # G: 1, sin X, cos λ cos θ, cos λ sin θ; one harmonic
HEIGHTS = np.arange(45.0, 106, 10)
ZENITHS = (20, 70, 100, 160)


def block(header, numbers):
    lines = [" ".join(f"{n:15.8E}" for n in numbers[i : i + 5]) for i in range(0, len(numbers), 5)]
    return "\n".join([header, *lines]) + "\n"


def map_blocks(stem, means):
    """The map mean + 2 sin T + 3 cos λ sin θ, with one mean for each level of solar activity."""
    U = np.zeros((len(means), 4, 3))
    U[:, 0, 0], U[:, 0, 1], U[:, 3, 0] = means, 2, 3
    index = f"i{stem}(10)\n{' '.join(map(str, INDEX))}\n"
    return index + block(f"x{stem}(3,4,{len(means)})", U.ravel())


def map_value(mean, UT, lat, lon):
    T, lat, lon = np.radians([15 * UT - 180, lat, lon])
    return mean + 2 * np.sin(T) + 3 * np.cos(lat) * np.sin(lon)


def coefficient_text(month):
    maps = {"hp": [200 + month, 300], "hpo2": [250, 350], "fbes": [10], "fbesl": [11]}
    maps |= {"fbesu": [14], "spf": [1, 99]}
    blocks = "".join(map_blocks(stem, means) for stem, means in maps.items())
    return f"month = {month:2d} made for the tests\n{blocks}"


def log_density(table, zenith, height):
    """Linear in zenith angle and height, and different for each table."""
    return 18 + np.sin(table) - 0.01 * zenith + 0.1 * (height - 45)


def log_collisions(table, lat, height):
    return 25 + 0.1 * (table - 373) + 0.002 * lat - 0.15 * height


def gost157_rows():
    rows = [["table", "describes", "zenith", "lat", *HEIGHTS]]
    for table in range(3, 373):
        rows += [[table, "", z, "", *np.exp(log_density(table, z, HEIGHTS))] for z in ZENITHS]
    for table in range(373, 377):
        for lat in (0, 30, 60, 90):
            rows.append([table, "", "", lat, *np.exp(log_collisions(table, lat, HEIGHTS))])
    return rows


def write_rows(path, rows, delimiter=","):
    with path.open("w", newline="", encoding="utf-8") as stream:
        csv.writer(stream, delimiter=delimiter).writerows(rows)
    return path


def gost157_nodes():
    with (bundled.FOLDER / "gost157-nodes.csv").open() as stream:
        return list(csv.DictReader(stream))


def silso_text(separator=";"):
    """2019 and 2020 with the value 100 + months since 2019-01; the last three have none."""
    lines = []
    for index in range(24):
        year, month = 2019 + index // 12, index % 12 + 1
        value = 100.0 + index if index < 21 else -1.0
        cells = [year, f"{month:02d}", f"{year + (month - 0.5) / 12:.3f}", f"{value:6.1f}"]
        lines.append(separator.join(map(str, [*cells, "  5.0", "  900", 1])))
    return "\n".join(lines) + "\n"


def soundings_frame(factor=1.2):
    """Make three days of three stations, with foF2 `factor` times the median."""
    times = pd.date_range("2024-04-23", periods=72, freq="h")
    sites = {"A": (50, 0), "B": (42, 10), "C": (55, 20)}
    rows = [(name, time, *site) for name, site in sites.items() for time in times]
    frame = pd.DataFrame(rows, columns=["station", "time", "lat", "lon"])
    found = ig.points(frame[["time", "lat", "lon"]], ["foF2", "M3000F2"]).astype({"foF2": float})
    return frame.assign(foF2=factor * found.foF2, M3000F2=1.05 * found.M3000F2)


def _by_other_options(dated):
    """The modern maps at points and on a grid, and the link budget by each of its choices."""
    peak, results = ["foF2", "M3000F2", "hmF2", "Ne_joined"], {}
    at = {key: dated[key] for key in ("lat", "lon", "R12", "chunks")}
    years = at["lat"].copy(
        data=np.datetime64("1950-01-01") + np.arange(1500) * np.timedelta64(461, "h")
    )
    on_a_grid = {"lat": [-60, 5, 50], "lon": [-100, 20], "chunks": None}
    for case, where in {
        "points": at | {"time": years, "ap": at["R12"] / 2},
        "grid": on_a_grid | {"time": dated["time"].values[::5]},
        "monthly": on_a_grid | {"R12": [0, 300], "UT": [3, 14]},
    }.items():
        for name, found in ig.dataset(peak, **where, height=220, maps="modern").items():
            results[name, case] = found.values
    link = on_a_grid | {"month": 3, "R12": 80, "tx_lat": 49, "tx_lon": 19, "frequency": [2, 9, 25]}
    choices = [{"mode": mode} for mode in link_budget.MODES]
    choices += [{"environment": environment} for environment in noise.MAN_MADE]
    for choice in [*choices, {"long_path": True, "tx_antenna": "yagi", "rx_antenna": "vertical"}]:
        for name, found in ig.dataset(
            ["path_SNR_lower", "path_SNR_upper", "path_reliability"], **link, **choice
        ).items():
            results[name, *choice.values()] = found.values
    dated_link = {key: link[key] for key in link.keys() - {"month"}} | {"time": years.values[:40]}
    results["path_SNR", "dated"] = ig.path_SNR(**dated_link).values
    return results


def every_variable(folder):
    """Each variable at random points under each model's options: the probe of tools/mutate.py."""
    for month in range(1, 13):
        (folder / f"COEFF{month:02d}W.txt").write_text(coefficient_text(month))
    gost157 = write_rows(folder / "gost157.csv", gost157_rows())
    where, results = random_points(1500) | {"itu_data": folder, "chunks": None}, {}
    others = {"gost157_tables": gost157, "continuous": True, "anchors": (10, 180)}
    for name, variable in VARIABLES.items():
        at = dict(where)
        if variable.heights:
            low, high = max(variable.heights.low, 40), variable.heights.high
            at["height"] = where["lat"].copy(data=np.geomspace(low, high, 1500).clip(low, high))
        more = {"frequency": (0.1, 12), "elevation": (0, 90), "azimuth": (0, 360)}
        for axis in more.keys() & axes_of(name):
            at[axis] = where["lat"].copy(data=np.linspace(*more[axis], 1500))
        if name.startswith("path_"):
            at |= {"tx_lat": 0.7 * where["lat"], "tx_lon": where["lon"] + 20 * where["UT"]}
        if variable.cost > 1:
            at = {k: v[::10] if hasattr(v, "dims") else v for k, v in at.items()}
        for number, options in enumerate([others] if "error" in name else [{}, others]):
            if (
                number == 0
                or not STANDARD.provenance(name).source.startswith("ITU")
                or "Es" in name
            ):
                results[name, number] = ig.dataset([name], **at | options)[name].values
    dated = {k: v for k, v in where.items() if k not in ("month", "UT")}
    time = np.datetime64("2023-11-20") + np.arange(1500) * np.timedelta64(401, "m")
    for name in ("foF2_upper", "Ne", "Ne_upper"):
        found = ig.dataset([name], time=where["lat"].copy(data=time), **dated)
        results[name, "dated"] = found[name].values
    results |= _by_other_options(dated | {"time": where["lat"].copy(data=time)})
    rng, hours = np.random.default_rng(0), np.sort(np.r_[0:200:0.4, 900, 1500])
    site = rng.integers(0, 4, hours.size)
    start = np.datetime64("2024-04-01")
    measured = pd.DataFrame(
        {
            "time": start + (hours * 60).astype("m8[m]"),
            "lat": np.array([50, 52, 40, -10])[site],
            "lon": np.array([0, 3, 20, 100])[site],
        }
    )
    measured = ig.points(measured, ["foF2", "M3000F2"])
    measured["foF2"] *= np.exp(0.1 + 0.08 * rng.standard_t(2, hours.size))
    measured["M3000F2"] *= np.exp(0.03 * rng.standard_normal(hours.size))
    times = where["lat"].copy(data=start + (np.arange(1500) * 23 - 4000).astype("m8[m]"))
    at = {"time": times, "lat": where["lat"], "lon": where["lon"] / 2, "soundings": measured}
    for name, found in ig.dataset(["foF2", "M3000F2", "foF2_sigma"], chunks=None, **at).items():
        results[name, "soundings"] = found.values
    return results


def ionex_text(times, lat, lon, counts, rms=None, exponent=-1, description="Made-up maps"):
    """Write whole numbers along (time, lat, lon) as the IONEX specification lays them out."""

    def line(content, label):
        return f"{content:60}{label}"

    def tenths(*numbers):
        return "  " + "".join(f"{number:6.1f}" for number in numbers)

    ends = {"LAT": lat, "LON": lon}
    ends = {axis: (own[0], own[-1], own[1] - own[0]) for axis, own in ends.items()}
    lines = [
        line("     1.0            IONOSPHERE MAPS     GPS", "IONEX VERSION / TYPE"),
        line(f"{'a test':20}nobody", "PGM / RUN BY / DATE"),
        line(description, "DESCRIPTION"),
        line(f"{len(times):6}", "# OF MAPS IN FILE"),
        line("     2", "MAP DIMENSION"),
        line(tenths(450, 450, 0), "HGT1 / HGT2 / DHGT"),
        *(line(tenths(*own), f"{a}1 / {a}2 / D{a}") for a, own in ends.items()),
        line(f"{exponent:6}", "EXPONENT"),
        line("", "END OF HEADER"),
    ]
    for kind, maps in (("TEC", counts), ("RMS", () if rms is None else rms)):
        for number, (time, rows) in enumerate(zip(pd.to_datetime(times), maps, strict=False), 1):
            epoch = "".join(f"{part:6}" for part in time.timetuple()[:6])
            lines += [
                line(f"{number:6}", f"START OF {kind} MAP"),
                line(epoch, "EPOCH OF CURRENT MAP"),
            ]
            for own, row in zip(lat, rows, strict=True):
                lines.append(line(tenths(own, *ends["LON"], 450), "LAT/LON1/LON2/DLON/H"))
                lines += [
                    "".join(f"{n:5}" for n in row[i : i + 16]) for i in range(0, len(row), 16)
                ]
            lines.append(line(f"{number:6}", f"END OF {kind} MAP"))
    return "\n".join([*lines, line("", "END OF FILE"), ""])
