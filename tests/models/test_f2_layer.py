import re

import numpy as np
import pandas as pd
import pytest

import iono_grids as ig
import worked
from iono_grids import bundled
from iono_grids.models import f2_layer
from support import random_points

SLOUGH = {"month": 1, "UT": 12, "lat": 51.5, "lon": -0.6}
FACTORS = pd.read_csv(
    bundled.FOLDER / "p1239-decile-factors.csv", index_col=[0, 1, 2, 3]
).sort_index()


def factor(decile, **at):
    found = ig.dataset(["foF2", f"foF2_{decile}"], chunks=None, **at)
    return float(found[f"foF2_{decile}"] / found.foF2)


@pytest.mark.parametrize("function", [ig.foF2, ig.M3000F2])
def test_linear_in_R12_and_held_above_the_cap(function):
    low, high, *others = function(R12=[0, 100, 40, 150, 160, 400], **SLOUGH).values
    assert others == pytest.approx(low + (high - low) * np.array([0.4, 1.5, 1.5, 1.5]), rel=1e-6)
    raised = function(R12=400, r12_cap=160, **SLOUGH)
    assert float(raised) == pytest.approx(low + 1.6 * (high - low), rel=1e-6)
    assert raised.r12_cap == 160


def test_decile_tables_equal_itus_file(reference):
    text = (reference / "itu/decile-factors.txt").read_bytes().decode("latin-1")
    rows = [re.findall(r"\d\.\d+", line) for line in text.splitlines() if re.match(r"\d+°", line)]
    official = np.array(rows, float).reshape(2, 3, 3, 19, 24)[:, :, :, ::-1]
    np.testing.assert_array_equal([bundled.decile_factors(d) for d in ("lower", "upper")], official)


@pytest.mark.parametrize("decile", ["lower", "upper"])
@pytest.mark.parametrize(
    ("month", "R12", "lat", "season", "activity"),
    [
        (1, 49.9, 30, "winter", "low"),
        (1, 50, 30, "winter", "medium"),
        (11, 100, 30, "winter", "medium"),
        (2, 100.1, 30, "winter", "high"),
        (1, 10, -30, "summer", "low"),
        (8, 10, -30, "winter", "low"),
        (5, 10, 30, "summer", "low"),
        (10, 10, -30, "equinox", "low"),
        (1, 10, 0, "winter", "low"),
    ],
)
def test_season_and_activity(decile, month, R12, lat, season, activity):
    expected = FACTORS.loc[decile, season, activity, abs(lat)]
    for hour in (3, 10, 19):
        found = factor(decile, month=month, R12=R12, UT=hour - 2, lat=lat, lon=30)
        assert found == pytest.approx(expected.iloc[hour], rel=1e-6)


@pytest.mark.parametrize("month", range(1, 13))
def test_each_months_season(month):
    """§3.2: November to February is the northern winter, and May to August its summer."""
    seasons = ["winter", "summer"] if month in (11, 12, 1, 2) else ["summer", "winter"]
    seasons = ["equinox"] * 2 if month in (3, 4, 9, 10) else seasons
    for lat, season in zip((85, -85), seasons, strict=True):
        day = ig.dataset(["foF2", "foF2_lower"], month=month, R12=0, lat=lat, lon=0, chunks=None)
        expected = FACTORS.loc["lower", season, "low", 85]
        np.testing.assert_allclose(day.foF2_lower / day.foF2, expected, rtol=1e-6)


def test_bilinear_across_midnight():
    corners = FACTORS.loc["upper", "winter", "low"].loc[[20, 25], ["23", "00"]].to_numpy()
    expected = np.array([0.8, 0.2]) @ corners @ [0.25, 0.75]
    assert factor("upper", month=1, R12=0, UT=1, lat=21, lon=-18.75) == pytest.approx(expected)


@pytest.mark.parametrize("decile", ["lower", "upper"])
def test_every_row_between_its_hours(decile):
    lat, hours = np.array([0.5, *range(5, 91, 5)]), np.arange(0.3, 24)
    day = ig.dataset(["foF2", f"foF2_{decile}"], month=1, R12=0, UT=hours, lat=lat, lon=0)
    rows = FACTORS.loc[decile, "winter", "low"].to_numpy(copy=True)
    rows[0] = 0.9 * rows[0] + 0.1 * rows[1]
    expected = 0.7 * rows + 0.3 * np.roll(rows, -1, axis=1)
    np.testing.assert_allclose((day[f"foF2_{decile}"] / day.foF2).T, expected, rtol=1e-6)


def test_the_one_row_that_changes_from_23_hours_to_midnight():
    ends = FACTORS.loc["upper", "winter", "high", 0][["23", "00"]].to_numpy()
    assert ends[0] != ends[1]
    assert factor("upper", month=1, R12=120, UT=23.75, lat=0, lon=0) == pytest.approx(
        ends @ [0.25, 0.75]
    )


def test_hmF2_worked_case():
    # foF2 / foE = 3: ΔM = 0.253 / 1.785 − 0.012 = 0.129737; MF = 3 √(1.1764 / 10.6703) = 0.996118.
    found = f2_layer.hmF2(np.array(9.0), np.array(3.0), np.array(3.0))
    assert found == pytest.approx(1490 * 0.996118 / 3.129737 - 176, abs=0.001)


@pytest.mark.parametrize("ratio", [1.1, 1.6, 1.7, 1.8, 2.4, 12])
def test_hmF2_around_the_floor_of_its_ratio(ratio):
    found = f2_layer.hmF2(np.array(3 * ratio), np.array(2.7), np.array(3.0))
    assert found == pytest.approx(worked.hmF2(3 * ratio, 2.7, 3), rel=1e-12)


def test_derived_variables():
    found = ig.dataset(["foF2", "M3000F2", "MUF3000F2", "NmF2"], **SLOUGH).compute()
    np.testing.assert_allclose(found.MUF3000F2, found.foF2 * found.M3000F2, rtol=1e-6)
    np.testing.assert_allclose(found.NmF2, 1.24e10 * found.foF2**2, rtol=1e-6)


def test_positive_finite_and_ordered_up_to_R12_400():
    names = ["M3000F2", "foE", "foF1", "MUF3000F2", "NmF2", "hmF2", "TEC"]
    names += [name + part for name in ("foF2", "foEs") for part in ("", "_lower", "_upper")]
    found = ig.dataset(names, chunks=None, **random_points(200_000))
    for name, values in found.fillna({"foF1": 1}).items():
        assert (np.isfinite(values) & (values > 0)).all(), name
    for name in ("foF2", "foEs"):
        assert (
            (found[f"{name}_lower"] <= found[name]) & (found[name] <= found[f"{name}_upper"])
        ).all()
