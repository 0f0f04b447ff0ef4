from math import exp, log

import numpy as np
import pandas as pd
import pytest

import iono_grids as ig
from iono_grids.models import nequick
from support import points, random_points


def test_the_peak_is_NmF2_at_hmF2():
    where = random_points(4000)
    layer = ig.dataset(["NmF2", "hmF2"], chunks=None, **where)
    np.testing.assert_allclose(ig.Ne(height=layer.hmF2, **where), layer.NmF2, rtol=0.005)
    largest = ig.Ne(height=np.arange(60, 800), **where).max("height")
    np.testing.assert_allclose(largest, layer.NmF2, rtol=0.005)


def test_finite_and_never_negative_up_to_R12_400():
    found = ig.Ne(**random_points(100_000)).values
    assert found.shape == (100_000, 56) and np.isfinite(found).all() and found.min() >= 0


def test_TEC_is_the_integral_of_Ne():
    where = random_points(500)
    profile = ig.Ne(height=np.geomspace(60, 20000, 6000).clip(60, 20000), **where).astype(float)
    np.testing.assert_allclose(ig.TEC(**where), profile.integrate("height") / 1e13, rtol=0.005)


def test_TEC_against_the_JRCs_program(reference):
    rows = pd.read_csv(reference / "nequick-g-tec.csv")
    difference = np.abs(ig.TEC(**points(**rows.drop(columns="TEC"))).values / rows.TEC - 1)
    assert difference.median() <= 0.04 and difference.quantile(0.9) <= 0.15


def test_worked_night_profile():
    """June, R12 = 50, foF2 = 5 MHz, M(3000)F2 = 3, foE = 0.6 MHz, hmF2 = 300 km: no F1 layer."""

    def epstein(x):
        return 4 * exp(x) / (1 + exp(x)) ** 2

    NmF2 = 0.124 * 5**2
    B2 = 0.385 * NmF2 / (0.01 * exp(-3.467 + 0.857 * log(5**2) + 2.02 * log(3)))
    k = 6.705 - 0.014 * 50 - 0.008 * 300
    k = (k * exp(k - 2) + 2) / (1 + exp(k - 2))
    k = (8 * exp(k - 8) + k) / (1 + exp(k - 8))
    x = (k * B2 - 150) / 100
    H0 = k * B2 / ((0.041163 * x - 0.183981) * x + 1.424472)
    H = H0 * (1 + 100 * 0.125 * 700 / (100 * H0 + 0.125 * 700))
    profile = nequick.profile(*map(np.array, (6, 50, 5.0, 3.0, 0.6, 300.0)))
    assert (profile.B2_bottom, profile.H0, profile.A_F1) == pytest.approx((B2, H0, 0), rel=1e-6)
    found = nequick.density(profile, np.array([298, 1000])) / 1e11
    assert found == pytest.approx([NmF2 * epstein(2 / B2), NmF2 * epstein(700 / H)], rel=1e-5)
