"""Radio paths worked one at a time in scalars, on the public maps, with no reference data.

The positions come from spherical trigonometry, and not from the vectors of great_circle.py.
"""

from math import acos, asin, atan, atan2, ceil, cos, degrees, log10, pi, radians, sin, sqrt, tan

import numpy as np
import pytest

import iono_grids as ig
from iono_grids import bundled
from iono_grids.evaluation.plan import Plan
from iono_grids.models import long_distance
from support import points

R = 6371.009
LONG = [29.1996868566837e-6, 87.4376851991085e-9, 22.0776941764705e-12, 102.342990689362e-15]
LONG += [-92.4986988833091e-18, 25.8520201885984e-21, -2.40074637494790e-24]
MAPS = ["foF2", "M3000F2", "foE", "gyrofrequency", "foF2_lower", "foF2_upper"]
SUMMER_NOON, WINTER_NIGHT = {"month": 6, "R12": 0, "UT": 11}, {"month": 1, "R12": 140, "UT": 2}


def reach(h):
    return 2 * R * (radians(87) - asin(R * cos(radians(3)) / (R + h)))


def rising(hop, h):
    return atan(1 / tan(hop / R / 2) - R / (R + h) / sin(hop / R / 2))


def slant(hop, mirror, h):
    """Give the secant of a ray's angle from the vertical at the height h."""
    return 1 / cos(asin(R * cos(rising(hop, mirror)) / (R + h)))


def B_of(point):
    x, M = max(point["foF2"] / point["foE"], 2), point["M3000F2"]
    return x, M - 0.124 + (M**2 - 4) * (0.0215 + 0.005 * sin(7.854 / x - 1.9635))


class Circuit:
    def __init__(self, when, lat, lon, azimuth, D):
        self.when, self.start, self.D = when, (lat, lon, azimuth), D
        (self.middle,) = self.maps(D / 2)
        self.mirror = 300 if D > 9000 else min(1490 / self.middle["M3000F2"] - 176, 500)
        if D > 9000:
            self.n = ceil(D / 4000) + (D / ceil(D / 4000) > reach(300))
        else:
            self.n = next(n for n in range(1, 9) if D / n < min(reach(self.mirror), 4000))
        self.ends = self.maps(D / self.n / 2, D - D / self.n / 2)
        self.E_hops = next(n for n in range(1, 40) if D / n < reach(110))
        foE = min(p["foE"] for p in ([self.middle] if D < 2000 else self.maps(1000, D - 1000)))
        self.E_MUF = foE * slant(D / self.E_hops, 110, 110) if D < 4000 else 0

    def place(self, distance):
        (lat, lon, azimuth), arc = map(radians, self.start), distance / R
        there = asin(sin(lat) * cos(arc) + cos(lat) * sin(arc) * cos(azimuth))
        east = atan2(sin(azimuth) * sin(arc) * cos(lat), cos(arc) - sin(lat) * sin(there))
        return degrees(there), degrees(lon + east)

    def along(self, distances):
        lat, lon = np.transpose([self.place(distance) for distance in distances])
        return points(lat=lat, lon=lon)

    def maps(self, *distances):
        found = ig.dataset(MAPS, chunks=None, **self.when, **self.along(distances))
        return [{k: float(found[k].values[i]) for k in MAPS} for i in range(len(distances))]

    def F2_MUF(self, n):
        """Give the MUF of the mode with n hops, and the point whose deciles apply."""
        d, (x, B) = self.D / n, B_of(self.middle)
        dmax = 4780 + (12610 + 2140 / x**2 - 49720 / x**4 + 688900 / x**6) * (1 / B - 0.303)
        dmax = min(dmax, 4000)

        def C(d):
            terms = enumerate([0.74, -0.591, -0.424, -0.090, 0.088, 0.181, 0.096])
            return sum(c * (1 - 2 * d / dmax) ** k for k, c in terms)

        def short(p):
            factor = 1 + C(min(d, dmax)) / C(3000) * (B_of(p)[1] - 1)
            return factor * p["foF2"] + p["gyrofrequency"] / 2 * (1 - d / dmax)

        def long(p):
            fz, fD = (
                p["foF2"] + p["gyrofrequency"] / 2,
                sum(c * d**k for k, c in enumerate(LONG, 1)),
            )
            return fz + (1.1 * p["foF2"] * p["M3000F2"] - fz) * fD

        if self.D > 9000:
            return min(map(long, self.ends)), min(self.ends, key=long)
        return min(map(short, [self.middle] if dmax >= self.D else self.ends)), self.middle

    def absorption(self, f):
        hop, h = self.D / self.n, np.arange(50, 120.1, 0.5)
        angle = rising(hop, self.mirror)
        out = R * (acos(R * cos(angle) / (R + 90)) - angle)
        where = self.along(
            [at for i in range(self.n) for at in (i * hop + out, i * hop + hop - out)]
        )
        Ne = (
            ig.Ne_joined(**self.when, **where, height=h, chunks=None).transpose("point", ...).values
        )
        field = ig.dataset(["gyrofrequency", "dip"], chunks=None, **where, height=100)
        fL = (field.gyrofrequency * abs(np.sin(np.radians(field.dip)))).values[:, None]
        nu = 1.816e11 * np.exp(-0.15 * h)
        per_km = 4.6e-2 * Ne * nu / ((2e6 * pi * (f + fL)) ** 2 + nu**2)
        return np.trapezoid(per_km * [slant(hop, self.mirror, one) for one in h], h).sum()

    def auroral_loss(self):
        D, hop, (x, B) = self.D, self.D / self.n, B_of(self.middle)
        dmax = 4780 + (12610 + 2140 / x**2 - 49720 / x**4 + 688900 / x**6) * (1 / B - 0.303)
        places = [D / 2] + [1000, D - 1000] * (D > 2000)
        places += [hop / 2, D - hop / 2] * (min(dmax, 4000) < D)
        block = int((self.when["UT"] + self.place(D / 2)[1] / 15 - 1) % 24 / 3)
        losses = []
        for lat, lon in (map(radians, self.place(at)) for at in places):
            pole = radians(78.5)
            sine = sin(lat) * sin(pole) + cos(lat) * cos(pole) * cos(lon + radians(68.2))
            band = min(max(int((degrees(asin(abs(sine))) - 37.5) // 5), 0), 8)
            is_summer = (self.when["month"] == 6) == (lat >= 0)
            losses += [bundled.noise()["auroral_loss"][2 * is_summer, int(hop > 2500), block, band]]
        return np.mean(losses) * (D <= 9000)

    def exposure(self):
        hop, pole, total = self.D / self.n, radians(78.5), 0
        out = R * (acos(R * cos(rising(hop, self.mirror)) / (R + 90)) - rising(hop, self.mirror))
        for at in (own for i in range(self.n) for own in (i * hop + out, i * hop + hop - out)):
            lat, lon = map(radians, self.place(at))
            sine = sin(lat) * sin(pole) + cos(lat) * cos(pole) * cos(lon + radians(68.2))
            total += np.exp(-(min(degrees(asin(abs(sine))) - 67, 0) ** 2) / 72)
        return total * slant(hop, self.mirror, 90)

    def field_strength(self, f, absorbed, long):
        D, foE = self.D, np.mean([p["foE"] for p in (self.middle, *self.ends)])
        v = min(max((D - 7000) / 2000, 0), 1)

        def mode(n, mirror, MUF):
            length = 2 * n * (R + mirror) * sin(D / n / R / 2) / cos(rising(D / n, mirror))
            scale = n * slant(D / n, mirror, 90) / (self.n * slant(D / self.n, self.mirror, 90))
            x = max(f / MUF - 1, 0)
            above = min((46 if mirror == 110 else 36) * sqrt(x) + 5, 65)
            T = f / slant(D / n, mirror, 110) / foE
            lost = absorbed * scale
            lost = lost * sqrt(min(T, 1)) if mirror == 110 else lost + 15 * max(1.5 - T, 0)
            if D > 3000 and mirror != 110:
                above = v * above + (1 - v) * min(70 * x + 8, 80)
            return 104.15 - 20 * log10(length) - lost - above * (x > 0) - 2 * (n - 1)

        modes = [mode(n, self.mirror, self.F2_MUF(n)[0]) for n in range(self.n, self.n + 3)]
        total = 10 * log10(sum(10 ** (one / 10) for one in modes))
        if self.E_MUF:
            total = max(total, mode(self.E_hops, 110, self.E_MUF))
        A = total - 9.14 + min(10 * log10(D / R / abs(sin(D / R))), 15) - self.auroral_loss()
        A -= 15 * self.exposure() / (f + 1.5) ** 2
        return (A + 100 * log10((1 - v) * 10 ** (A / 100) + v * 10 ** (long / 100))) / 2

    def upper_frequency(self):
        """Give fM, fH and the ray's length."""
        n = ceil(self.D / 4000) + (self.D / ceil(self.D / 4000) > reach(300))
        d, found = self.D / n, []
        (lat, lon), ahead = self.place(self.D / 2), self.place(self.D / 2 + 0.01)
        Z = degrees(atan2((ahead[1] - lon) * cos(radians(lat)), ahead[0] - lat))
        w = abs(Z % 180 - 90) / 90
        for lat, lon in map(self.place, (d / 2, self.D - d / 2)):
            day = ig.dataset(MAPS[:4], **self.when | {"UT": None}, lat=lat, lon=lon, chunks=None)
            fz, fD = day.foF2 + day.gyrofrequency / 2, np.polyval([*LONG[::-1], 0], d)
            by_hour = (fz + (1.1 * day.foF2 * day.M3000F2 - fz) * fD).values
            M, Mn = by_hour[self.when["UT"]], by_hour[int(12 - ((lon + 180) % 360 - 180) / 15)]
            K = 1.2 + (0.1 + 0.1 * w) * M / Mn + (1.2 - w) * ((Mn / M) ** (1 / 3) - 1)
            K += (0.6 - 0.2 * w) * (by_hour.min() / Mn) ** 2
            found.append((K * M, float(day.gyrofrequency)))
        p = 2 * n * sqrt(300**2 + 4 * R * (R + 300) * sin(d / 4 / R) ** 2)
        return min(found)[0], (found[0][1] + found[1][1]) / 2, p

    def lower_frequency(self, fH, p):
        hop, (month, R12, UT) = self.D / ceil(self.D / 3000), self.when.values()
        angle = rising(hop, 300)
        out = R * (acos(R * cos(angle) / (R + 90)) - angle)
        starts = np.arange(ceil(self.D / 3000)) * hop
        zenith = ig.solar_zenith(month=month, **self.along([*starts + out, *starts + hop - out]))
        C = np.sqrt(np.cos(np.radians(zenith)).clip(0)).sum("point").values
        lat = self.place(self.D / 2)[0]
        Aw = 0.3 * ((month == 1) == (lat > 0)) * max(1 - abs(abs(lat) - 60) / 30, 0)
        fL = 5.3 * np.sqrt((1 + 0.009 * R12) * C * slant(hop, 300, 90) / np.log(9.5e6 / p)) - fH
        fN = sqrt(self.D / 3000)
        return long_distance.with_sunset_lag(np.maximum(fL * (1 + Aw), fN), fN)[UT]

    @property
    def arguments(self):
        (lat, lon), (tx_lat, tx_lon, _) = self.place(self.D), self.start
        ends = {"tx_lat": tx_lat, "tx_lon": tx_lon, "lat": lat, "lon": lon}
        return self.when | ends | {"long_path": pi * R < self.D}

    def model(self, names, **more):
        return ig.dataset(names, chunks=None, **self.arguments, **more)

    def long_model(self, frequency):
        plan = Plan(["path_field_strength"], self.arguments | {"frequency": frequency})
        return np.broadcast_to(plan.value("long_level"), np.shape(frequency))


CIRCUITS = [
    (SUMMER_NOON, 45, 0, 40, 700),
    (SUMMER_NOON, 45, -20, 70, 1900),
    (SUMMER_NOON, 30, -40, 60, 2200),
    (SUMMER_NOON, 40, -10, 80, 3500),
    (SUMMER_NOON, 35, -10, 80, 4300),
    (SUMMER_NOON, -40, 0, 100, 3150),
    (WINTER_NIGHT, 62, 10, 20, 1200),
    (SUMMER_NOON, -60, 100, 130, 5200),
    (WINTER_NIGHT, -5, -170, 100, 3900),
    (WINTER_NIGHT, 5, 130, 95, 4150),
    (WINTER_NIGHT, 8, 110, 92, 8100),
    (WINTER_NIGHT, 50, 0, 290, 8900),
    (SUMMER_NOON, 50, 0, 200, 9300),
    (WINTER_NIGHT, -30, 150, 50, 13000),
    (WINTER_NIGHT, 50, 0, 100, 19900),
    (SUMMER_NOON, 50, 0, 300, 26000),
]


@pytest.mark.parametrize("given", CIRCUITS, ids=lambda given: str(given[-1]))
def test_a_worked_circuit(given):
    """The next test checks the long model's own level."""
    circuit = Circuit(*given)
    (F2, point), E = circuit.F2_MUF(circuit.n), circuit.E_MUF
    frequencies = np.minimum(np.array([0.3, 0.8, 0.99, 1.1, 2.2, 5]) * max(F2, E), 54)
    frequencies = np.unique(frequencies)
    expected = {
        "path_MUF": max(F2, E),
        "path_MUF_lower": max(F2 * point["foF2_lower"] / point["foF2"], 0.95 * E),
        "path_MUF_upper": max(F2 * point["foF2_upper"] / point["foF2"], 1.05 * E),
        "path_hops": circuit.n,
        "path_elevation": degrees(rising(circuit.D / circuit.n, circuit.mirror)),
        "path_azimuth": given[3],
    }
    found = circuit.model(
        [*expected, "path_absorption", "path_field_strength"], frequency=frequencies
    )
    assert {name: float(found[name]) for name in expected} == pytest.approx(expected, rel=5e-5)
    absorbed = found.path_absorption.values.tolist()
    assert absorbed[1] == pytest.approx(circuit.absorption(frequencies[1]), rel=0.03)
    long = circuit.long_model(frequencies).tolist()
    strengths = list(map(circuit.field_strength, frequencies, absorbed, long))
    assert found.path_field_strength.values == pytest.approx(strengths, abs=0.02)


@pytest.mark.parametrize(
    "given",
    [*CIRCUITS[-6:], (SUMMER_NOON, -35, -50, 140, 9500), (WINTER_NIGHT, 35, 100, 40, 10000)],
    ids=lambda given: str(given[-1]),
)
def test_a_worked_long_path(given):
    circuit = Circuit(*given)
    fM, fH, p = circuit.upper_frequency()
    L, F, U = ((f + fH) ** 2 for f in (circuit.lower_frequency(fH, p), 12, fM))
    focusing = min(10 * log10(circuit.D / R / abs(sin(circuit.D / R))), 15)
    expected = (139.6 - 20 * log10(p)) * (1 - U / (U + L) * (L / F + F / U)) - 30 + focusing + 0.17
    assert circuit.long_model(12) == pytest.approx(expected, abs=0.02)


def test_a_short_path_gains_no_loss_from_the_hops_of_a_long_one_beside_it():
    short = Circuit(*CIRCUITS[0])
    ends = {"tx_lat": 45, "tx_lon": 0, **short.along([short.D, 15000])}
    found = ig.path_absorption(**SUMMER_NOON, **ends, frequency=5, chunks=None)
    assert found.values[0] == pytest.approx(short.absorption(5), rel=0.03)


@pytest.mark.parametrize("lat", [90, -90])
def test_from_pole_to_pole_the_path_follows_the_meridian_of_greenwich(lat):
    found = ig.path_MUF(**SUMMER_NOON, tx_lat=lat, tx_lon=70, lat=-lat, lon=10)
    near = ig.path_MUF(**SUMMER_NOON, tx_lat=lat, tx_lon=0, lat=-0.99999 * lat, lon=0)
    assert float(found) == pytest.approx(float(near), rel=1e-3)


@pytest.mark.parametrize(
    ("ends", "when", "frequencies", "expected"),
    [
        ((51.5, -0.1, 41.9, 12.5), (12, 10, 2), [15.1, 25.7], [-13.91, -32.30]),
        ((35.8, -5.9, 44.9, 20.5), (6, 100, 12), [6.07, 9.7], [-25.36, 4.51]),
        ((33.7, -84.4, 39.7, -105), (6, 100, 18), [7.1], [-1.63]),
        ((60, 10.7, 61.2, -149.9), (12, 100, 0), [3.6], [-6.56]),
    ],
)
def test_scatter_and_absorbed_paths_of_an_independent_trial(ends, when, frequencies, expected):
    keys = ["tx_lat", "tx_lon", "lat", "lon", "month", "R12", "UT"]
    found = ig.path_field_strength(
        **dict(zip(keys, ends + when, strict=True)), frequency=frequencies
    )
    assert found.values == pytest.approx(expected, abs=0.05)
