import math

import numpy as np
import pytest
from scipy.special import lpmv

from iono_grids.models import spherical

DEGREE = 7


def summed_term_by_term(coefficients, lat, lon):
    total = 0
    for ell in range(DEGREE + 1):
        for m in range(-ell, ell + 1):
            factorials = math.factorial(ell - abs(m)) / math.factorial(ell + abs(m))
            norm = math.sqrt((2 - (m == 0)) * (2 * ell + 1) * factorials)
            wave = (np.sin if m < 0 else np.cos)(abs(m) * np.radians(lon))
            harmonic = norm * lpmv(abs(m), ell, np.sin(np.radians(lat))) * wave
            total = total + coefficients[:, ell * (ell + 1) + m, None, None] * harmonic
    return total


@pytest.mark.parametrize(("rows", "turns"), [(3, 1), (20, 1), (3, 24), (20, 24)])
def test_each_way_of_summing_gives_scipys_series(rows, turns):
    rng = np.random.default_rng(rows + turns)
    coefficients = rng.normal(size=(rows, (DEGREE + 1) ** 2))
    lat, lon = np.r_[-90, 90, rng.uniform(-90, 90, 9)], rng.uniform(-360, 540, (turns, 11))
    found = spherical.along_parallels(spherical.from_usual_order(coefficients), lat, lon)
    np.testing.assert_allclose(found, summed_term_by_term(coefficients, lat, lon), atol=2e-4)
