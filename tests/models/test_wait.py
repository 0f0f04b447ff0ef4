"""Wait's parameters against exact profiles and published measurements."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import iono_grids as ig
from iono_grids.models import firi, wait
from support import ROOT, random_points

NAMES = ["wait_height", "wait_beta"]


@given(st.floats(65, 95), st.floats(0.2, 1.2))
def test_an_exponential_profile_gives_its_own_numbers(height, beta):
    """This is Wait and Spies's density, whose constant is rounded to three digits."""
    h = wait.heights(0)
    Ne = 1.43e13 * np.exp(-0.15 * height + (beta - 0.15) * (h - height))
    profile = wait.log_conductivity(Ne, firi.wait_spies_collision_frequency, h)
    found = wait.height(profile)
    assert found == pytest.approx(height, abs=0.015)
    assert wait.sharpness(profile, found) == pytest.approx(beta, rel=1e-9)


def test_a_profile_that_never_crosses_has_no_height():
    assert np.isnan(wait.height(np.ones((61, 2)) * [-1, 1])).all()


@pytest.mark.parametrize(
    ("at", "measured"),
    [
        ({"month": 7, "R12": 5, "lat": 45.5, "zenith": 24}, 71.8),
        ({"month": 7, "R12": 60, "lat": 55, "zenith": 33}, 72.8),
        ({"month": 3, "R12": 10, "lat": 45, "zenith": 130}, 85.1),
    ],
)
def test_thomsons_measurements(at, measured):
    height, beta = map(float, ig.dataset(NAMES, **at).values())
    assert height == pytest.approx(measured, abs=1)
    assert f"| {height:.1f} | {beta:.2f} |" in (ROOT / "docs/validation.md").read_text("utf-8")


@pytest.mark.parametrize("uses_tables", [False, True])
def test_they_follow_the_profile_in_use(gost157, uses_tables):
    at = {"month": 4, "R12": 50, "UT": 9, "lat": 48, "lon": 20}
    at |= {"gost157_tables": gost157} if uses_tables else {}
    found = ig.dataset(NAMES, **at, chunks=None)
    height, beta = map(float, found.values())
    own = ig.dataset(["Ne_lower", "collision_frequency"], **at, height=[height, height - 3 / beta])
    conductivity = (3182.6 * own.Ne_lower / own.collision_frequency).values
    assert conductivity == pytest.approx([2.5e5, 2.5e5 / np.e**3], rel=1e-3)
    assert (
        ("GOST" in found.wait_beta.source) == uses_tables != ("coverage" in found.wait_beta.attrs)
    )


def test_they_cover_the_globe_with_firis_edge():
    assert np.isfinite(ig.dataset(NAMES, **random_points(5000)).to_array()).all()
    edge, beyond = ig.wait_height(month=1, R12=50, zenith=80, lat=[60, 85]).values
    assert edge == beyond


def test_no_step_at_dusk():
    """In 0.02°, which is five seconds, h′ moves by less than 100 m."""
    at = {"month": [1, 4, 7, 10], "R12": [0, 70, 150], "lat": [-60, -20, 10, 45]}
    found = ig.dataset(NAMES, **at, zenith=np.arange(70, 115, 0.02), chunks=None)
    steps = abs(found.diff("zenith")).max()
    assert steps.wait_height < 0.1 and steps.wait_beta < 0.01


def test_an_empty_result_of_firi_names_the_remedy():
    with pytest.warns(ig.ResultWarning, match="--hold-edges"):
        ig.Ne_lower(month=1, R12=50, zenith=80, lat=67)
