"""Loaders for the packaged numbers. `data/README.md` says where each table comes from."""

from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from ..models import activity, gost157, gost158, igrf, spherical
from ..models.arrays import Floats
from ..models.field import DEGREE, FieldModel
from ..models.firi import FiriTable
from ..models.numerical_map import NumericalMap

FOLDER = Path(__file__).parent


def _csv(name: str) -> Any:
    return np.genfromtxt(FOLDER / name, delimiter=",", names=True, dtype=None, encoding="utf-8")


@cache
def field_1960() -> FieldModel:
    rows = _csv("field-1960.csv")
    g, h = np.zeros((2, DEGREE + 1, DEGREE + 1))
    g[rows["n"], rows["m"]] = rows["g_gauss"]
    h[rows["n"], rows["m"]] = rows["h_gauss"]
    return FieldModel.from_gauss(g, h)


@cache
def monthly_flux() -> tuple[dict[int, float], set[int]]:
    """Monthly means of the 10.7 cm flux by months since the year 0, and the predicted months."""
    rows = _csv("monthly-flux.csv")
    months = 12 * rows["year"] + rows["month"] - 1
    flux = dict(zip(months.tolist(), rows["flux"].tolist(), strict=True))
    return flux, set(months[rows["predicted"] == 1].tolist())


@cache
def numerical_map(name: str, maps_of: str = "ccir") -> NumericalMap:
    with np.load(FOLDER / f"{maps_of}-maps.npz") as maps:
        months = zip(maps[f"{name}_index"], maps[name], strict=True)
    return NumericalMap.from_months(dict(enumerate(months, start=1)))


@cache
def decile_factors(decile: str) -> Floats:
    """P.1239 Table 2 ("lower") or 3 ("upper"), indexed (season, activity, |lat| / 5, hour)."""
    factors = np.full((3, 3, 19, 24), np.nan)
    for kind, season, level, lat, *hours in _csv("p1239-decile-factors.csv").tolist():
        if kind == decile:
            season_index = ("winter", "equinox", "summer").index(season)
            factors[season_index, ("low", "medium", "high").index(level), lat // 5] = hours
    return factors


@cache
def gost158_annex_a() -> gost158.AnnexA:
    rows = _csv("gost158-annex-a.csv")
    return gost158.AnnexA(rows["lon"].astype(float), rows["lat"])


@cache
def gost158_annex_b() -> gost158.AnnexB:
    names = ["lon", "W", "day_of_year", "local_time"]
    rows = np.sort(_csv("gost158-annex-b.csv"), order=names)
    axes = [np.unique(rows[name]).astype(float) for name in names]
    shape = [axis.size for axis in axes]
    return gost158.AnnexB(rows["N1000_m3"].reshape(shape), rows["H_km"].reshape(shape), *axes)


@cache
def gost157_nodes() -> gost157.Nodes:
    rows = np.genfromtxt(FOLDER / "gost157-nodes.csv", delimiter=",", skip_header=1)
    return gost157.Nodes(rows[:, 0], rows[:, 1], rows[:, 2], rows[:, 3], rows[:, 4:8].astype(int))


@cache
def firi_2018() -> FiriTable:
    with np.load(FOLDER / "firi-2018.npz") as table:
        return FiriTable.from_north(**table)


@cache
def coastlines() -> Floats:
    """(lon, lat) rows of the Natural Earth 1:110 million coast, with lines separated by NaN."""
    with np.load(FOLDER / "coastlines.npz") as table:
        return np.asarray(table["lon_lat"])


@cache
def daily_indices() -> activity.Days:
    with np.load(FOLDER / "daily-indices.npz") as table:
        flux, ap = (np.where(table[key] < 0, np.nan, table[key]) for key in ("flux_tenths", "ap"))
        return activity.Days(int(table["first_day"]), flux / 10, ap)


@cache
def modern_map(name: str) -> Floats:
    """Give the harmonics of foF2, M3000F2 or hmF2, or those of the quasi-dipole coordinates."""
    with np.load(FOLDER / "modern-maps.npz") as maps:
        return spherical.from_usual_order(maps[name])


@cache
def igrf_14() -> igrf.Model:
    with np.load(FOLDER / "igrf-14.npz") as table:
        return igrf.Model.from_gauss(**table)


@cache
def ground_wave() -> dict[str, Floats]:
    with np.load(FOLDER / "ground-wave.npz") as table:
        return dict(table)


@cache
def noise() -> dict[str, Floats]:
    with np.load(FOLDER / "noise.npz") as table:
        return dict(table)
