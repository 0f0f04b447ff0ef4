"""The models' equations as their texts print them, in scalars, apart from the package's code."""

from math import asin, atan2, cos, degrees, exp, log, pi, radians, sin, sqrt

import numpy as np
import pandas as pd

from iono_grids import bundled

ANNEX_B = pd.read_csv(bundled.FOLDER / "gost158-annex-b.csv")


def sun(day):
    """Declination and equation of time in degrees, by the Astronomical Almanac's formulas.

    Day 183 is 2 July 2003, and 365 of these days make one tropical year.
    """
    n = 1278 + (day - 183) * 365.2422 / 365
    L, g = 280.460 + 0.9856474 * n, radians(357.528 + 0.9856003 * n)
    ecliptic, tilt = radians(L + 1.915 * sin(g) + 0.020 * sin(2 * g)), radians(23.439)
    right_ascension = degrees(atan2(cos(tilt) * sin(ecliptic), cos(ecliptic)))
    return degrees(asin(sin(tilt) * sin(ecliptic))), (L - right_ascension + 180) % 360 - 180


def annex_b(column, lon, W, day, hour):
    """GOST 158 §5.3.2: linear along one axis after another."""
    rows = ANNEX_B.set_index(["lon", "W", "day_of_year", "local_time"])[column]
    table = rows.to_xarray()
    values = table.values
    for dim, at, period in zip(table.dims, (lon, W, day, hour), (360, None, 365, 24), strict=True):
        nodes = table[dim].values
        weights = [np.interp(at, nodes, unit, period=period) for unit in np.eye(nodes.size)]
        values = np.tensordot(weights, values, 1)
    return float(values)


def gost158(day, W, hour, h, lon, continuous=False):
    """Eq. 1 to 9."""
    W, L = min(max(W, 10), 150), 1 + h / 6370
    if h <= 6370:
        N1000, H = (annex_b(column, lon, W, day, hour) for column in ("N1000_m3", "H_km"))
        if continuous:
            H = 5370 / 4 / log(N1000 / gost158(day, W, hour, 6370 + 1e-9, lon))
        return N1000 * exp((1000 - h) / (H * L**2))
    A0 = (1 + 0.7 * cos(pi * (lon + 70) / 180)) * (1 + cos(2 * pi * (day + 16) / 365.25))
    A = 1 - exp(-0.04 * L**4)
    B = 0.5 * A0 * A - 0.7 * L * exp(0.1 * A0 * A)
    A1, A2, A3 = 1 - 0.1 * cos(pi * (hour - 4) / 12), 1 + 0.2 * sqrt(W), 1 + 0.001 * W
    return 3e9 * A1 * A2 * exp(A3 * B)


def join(f1, f2, alpha, x):
    ee = exp(min(max(alpha * x, -80), 80))
    return (f1 * ee + f2) / (ee + 1)


def epstein(X, Y, Z, W):
    ee = exp(min(max((W - Y) / Z, -80), 80))
    return X * ee / (1 + ee) ** 2


def hmF2(foF2, M, foE):
    rho = join(foF2 / foE, 1.75, 20, foF2 / foE - 1.75)
    MF = M * sqrt((0.0196 * M**2 + 1) / (1.2967 * M**2 - 1))
    return 1490 * MF / (M + 0.253 / (rho - 1.215) - 0.012) - 176


def nequick_foF1(foF2, foE):
    foF1 = join(1.4 * foE, 0, 1000, foE - 2)
    foF1 = join(0, foF1, 1000, foE - foF1)
    return join(foF1, 0.85 * foF1, 60, 0.85 * foF2 - foF1)


def nequick_layers(foF2, M, foE, hmF2, foF1, share=1):
    """Heights and thicknesses in km, and amplitudes in 10¹¹ m⁻³."""
    NmF2, NmF1, NmE = 0.124 * foF2**2, 0.124 * foF1**2, 0.124 * foE**2
    hmF1 = (hmF2 + 120) / 2
    B2 = 0.385 * NmF2 / (0.01 * exp(-3.467 + 0.857 * log(foF2**2) + 2.02 * log(M)))
    B1_bottom = 0.5 * (hmF1 - 120)
    BE_top, A1, A2, A3 = max(B1_bottom, 7), 4 * NmF2, 0, 4 * NmE
    if foF1 < 0.5 or not share:
        A3 = 4 * (NmE - epstein(A1, hmF2, B2, 120))
    else:
        for _ in range(5):
            A2 = 4 * (NmF1 - epstein(A1, hmF2, B2, hmF1) - epstein(A3, 120, BE_top, hmF1))
            A2 = share * join(A2, 0.8 * NmF1, 1, A2 - 0.8 * NmF1)
            A3 = 4 * (NmE - epstein(A2, hmF1, B1_bottom, 120) - epstein(A1, hmF2, B2, 120))
    return {
        "hmF2": hmF2,
        "hmF1": hmF1,
        "B2_bottom": B2,
        "B1_top": 0.3 * (hmF2 - hmF1),
        "B1_bottom": B1_bottom,
        "BE_top": BE_top,
        "A_F2": A1,
        "A_F1": A2,
        "A_E": join(A3, 0.05, 60, A3 - 0.005),
    }


def nequick_g_H0(month, R12, p):
    B2 = p["B2_bottom"]
    if month in (4, 5, 6, 7, 8, 9):
        k = 6.705 - 0.014 * R12 - 0.008 * p["hmF2"]
    else:
        k = -7.77 + 0.097 * (p["hmF2"] / B2) ** 2 + 0.153 * p["A_F2"] / 4
    k = join(k, 2, 1, k - 2)
    Ha = join(8, k, 1, k - 8) * B2
    x = (Ha - 150) / 100
    return Ha / ((0.041163 * x - 0.183981) * x + 1.424472)


def nequick_density(p, h):
    """m⁻³."""
    if h > p["hmF2"]:
        dh, H0 = h - p["hmF2"], p["H0"]
        H = H0 * (1 + 100 * 0.125 * dh / (100 * H0 + 0.125 * dh))
        return 1e11 * epstein(p["A_F2"], 0, H, dh)
    at = max(h, 100)
    fade = exp(10 / (1 + abs(at - p["hmF2"])))
    B = [p["B2_bottom"], p["B1_top" if at > p["hmF1"] else "B1_bottom"], 5]
    B[2] = p["BE_top"] if at > 120 else 5
    alpha = [(at - p["hmF2"]) / B[0], (at - p["hmF1"]) / B[1] * fade, (at - 120) / B[2] * fade]
    s = [epstein(p[A], 0, 1, a) for A, a in zip(("A_F2", "A_F1", "A_E"), alpha, strict=True)]
    if h >= 100:
        return 1e11 * sum(s)
    ds = [(1 - exp(a)) / (1 + exp(a)) / b for a, b in zip(alpha, B, strict=True)]
    BC, z = 1 - 10 * np.dot(s, ds) / sum(s), (h - 100) / 10
    return 1e11 * sum(s) * exp(1 - BC * z - exp(-z))
