import math

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.special import lpmv

import iono_grids as ig
from iono_grids import bundled
from support import points

GAUSS = pd.read_csv(bundled.FOLDER / "field-1960.csv")


def potential(radius, colatitude, lon):
    """The scalar potential, from SciPy's Legendre functions; radius in Earth radii."""
    total = 0
    for n, m, g, h in GAUSS.itertuples(index=False):
        to_gauss = (-1) ** m * math.factorial(n - m) / math.prod(range(1, 2 * n, 2))
        wave = g * math.cos(m * lon) + h * math.sin(m * lon)
        total += radius ** -(n + 1) * wave * to_gauss * lpmv(m, n, math.cos(colatitude))
    return total


@given(st.floats(0, 20000), st.floats(-89, 89), st.floats(-180, 180))
def test_field_is_the_gradient_of_its_potential(height, lat, lon):
    at = np.array([1 + height / 6371.2, math.radians(90 - lat), math.radians(lon)])
    down, north, east = ((potential(*at + d) - potential(*at - d)) / 2e-6 for d in 1e-6 * np.eye(3))
    horizontal = math.hypot(north, east / math.sin(at[1])) / at[0]
    found = ig.dataset(["dip", "gyrofrequency"], height=height, lat=lat, lon=lon, chunks=None)
    assert found.dip == pytest.approx(math.degrees(math.atan2(down, horizontal)), abs=1e-4)
    assert found.gyrofrequency == pytest.approx(2.8 * math.hypot(down, horizontal), rel=1e-6)


def test_several_heights_at_once():
    one_by_one = [float(ig.dip(height=height, lat=40, lon=10)) for height in (100, 5000)]
    assert ig.dip(height=[100, 5000], lat=40, lon=10).values == pytest.approx(one_by_one)


@pytest.mark.parametrize("height", [100, 300])
def test_control_points(reference, height):
    rows = pd.read_csv(reference / "itu/control-points.csv")
    at = points(lat=rows.lat, lon=rows.lon)
    assert len(rows) == 68
    assert np.abs(ig.dip(height=height, **at).values - rows[f"dip_{height}km"]).max() <= 0.002
    gyrofrequency = ig.gyrofrequency(height=height, **at).values
    assert np.abs(gyrofrequency - rows[f"gyrofrequency_{height}km"]).max() <= 0.001


def test_modip_follows_equation_4():
    dip = np.radians(ig.dip(height=300).astype(float)).sel(lat=slice(-89, 89))
    expected = np.degrees(np.arctan(dip / np.sqrt(np.cos(np.radians(dip.lat)))))
    np.testing.assert_allclose(ig.modip().sel(lat=slice(-89, 89)), expected, atol=1e-4)


def test_the_poles_are_finite_and_single_valued():
    field = ig.dataset(["dip", "gyrofrequency", "modip"], lat=[-90, -89.9999, 90], chunks=None)
    assert (field.modip.sel(lat=[-90, 90]).T == [-90, 90]).all()
    assert np.ptp(field.dip.sel(lat=90).values) < 1e-5
    np.testing.assert_allclose(field.dip[0], field.dip[1], atol=1e-3)
    assert np.isfinite(field.gyrofrequency).all()
