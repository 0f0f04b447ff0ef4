import math

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import iono_grids as ig
from iono_grids import bundled
from iono_grids.model_inputs.coefficient_file import CoefficientFile
from iono_grids.models import field
from iono_grids.models.numerical_map import NumericalMap, Sites, evaluate
from support import points


def term_by_term(index, U, X, lat, lon, UT):
    """P.1239 eq. 3 and Table 1 as printed. U is indexed (k, s)."""
    X, lat, lon, T = map(math.radians, (X, lat, lon, 15 * UT - 180))
    G = [math.sin(X) ** q for q in range(index[0] + 1)]
    for m in range(1, 9):
        for q in range((index[m] - index[m - 1]) // 2):
            size = math.sin(X) ** q * math.cos(lat) ** m
            G += [size * math.cos(m * lon), size * math.sin(m * lon)]
    time = [1] + [f(j * T) for j in range(1, index[9] + 1) for f in (math.sin, math.cos)]
    return sum(U[k][s] * G[k] * time[s] for k in range(len(G)) for s in range(len(time)))


@given(
    st.lists(st.integers(0, 4), min_size=10, max_size=10),
    st.floats(-90, 90),
    st.floats(-90, 90),
    st.floats(-180, 180),
    st.floats(0, 24),
)
def test_any_index_vector(sizes, X, lat, lon, UT):
    index = [*np.cumsum([sizes[0], *(2 * n for n in sizes[1:9])]).tolist(), sizes[9]]
    U = np.random.default_rng(1).normal(size=(1, index[8] + 1, 2 * index[9] + 1))
    other = ([0] * 10, np.ones((1, 1, 1)))  # a month with another index vector
    series = NumericalMap.from_months({3: (index, U), 4: other})
    sites = Sites(np.sin(np.radians([X])), np.array([lat]), np.array([lon]))
    found = evaluate(series, sites, np.array([3, 4]), np.zeros(1), np.array([UT]))
    assert found == pytest.approx([term_by_term(index, U[0], X, lat, lon, UT), 1], abs=1e-5)


@pytest.mark.parametrize("name", ["foF2", "M3000F2", "foEs", "foEs_lower", "foEs_upper"])
@pytest.mark.parametrize("month", [1, 6, 11])
def test_bundled_maps_are_the_printed_series(name, month):
    at = {"UT": 13.4, "lat": -33.3, "lon": 151.2}
    X, fits = float(ig.modip(lat=at["lat"], lon=at["lon"])), []
    for fitted in (name, name.partition("_")[0]):
        with np.load(bundled.FOLDER / "ccir-maps.npz") as maps:
            index, U = (maps[key][month - 1].tolist() for key in (f"{fitted}_index", fitted))
        fits.append([term_by_term(index, level, X, **at) for level in U])
    expected = (np.minimum if "lower" in name else np.maximum)(*fits)  # a decile and its median
    assert getattr(ig, name)(month=month, **at).values == pytest.approx(expected, abs=1e-5)


@pytest.mark.parametrize("name", ["foF2", "M3000F2"])
def test_control_points(reference, f2, name):
    rows = pd.read_csv(reference / "itu/control-points.csv")

    def mirrored(angle):
        """ITU's program turns a cell round south of the equator and west of Greenwich."""
        return np.where(
            angle < 0, 1.5 * (np.floor(angle / 1.5) + np.ceil(angle / 1.5)) - angle, angle
        )

    where = points(lat=mirrored(rows.lat), lon=mirrored(rows.lon))
    found = ig.lookup(f2, **points(month=rows.month, R12=rows.R12, UT=rows.UT), **where)
    assert np.abs(found[name].values - rows[name]).max() <= 0.001


def difference_from_itus_files(reference, name, stem):
    """At ITU's nodes, indexed (month, R12, UT, lat, lon)."""
    lat, lon = np.linspace(-90, 90, 121)[:, None], np.linspace(-180, 180, 241)[None]
    sites = Sites(field.sin_modip(bundled.field_1960(), lat, lon), lat, lon)
    files = {m: CoefficientFile(reference / f"itu/COEFF{m:02d}W.txt", m) for m in range(1, 13)}
    official = NumericalMap.from_months({m: f.numerical_map(stem, 2) for m, f in files.items()})
    when = [axis[..., None, None] for axis in np.ix_(range(1, 13), [0, 1], range(24))]
    return np.abs(
        evaluate(bundled.numerical_map(name), sites, *when) - evaluate(official, sites, *when)
    )


def test_bundled_M3000F2_is_itus(reference):
    assert difference_from_itus_files(reference, "M3000F2", "fm3").max() <= 0.0003


def test_bundled_foF2_is_itus_but_for_two_hours_at_the_south_pole(reference):
    difference = difference_from_itus_files(reference, "foF2", "f2")
    known_misses = difference[3, 1, 19:21, 0]  # April, R12 = 100; see docs/validation.md
    assert known_misses.max() == pytest.approx(0.000304, abs=1e-6)
    known_misses[:] = 0
    assert difference.max() <= 0.0003


@pytest.mark.parametrize(("part", "stem"), [("", "es"), ("_lower", "esl"), ("_upper", "esu")])
def test_bundled_foEs_is_itus_to_the_kilohertz(reference, part, stem):
    assert difference_from_itus_files(reference, f"foEs{part}", stem).max() <= 0.001
