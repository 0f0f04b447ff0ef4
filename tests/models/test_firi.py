import numpy as np
import pytest
from scipy.interpolate import interpn

import iono_grids as ig
from iono_grids import bundled
from support import may_warn

with np.load(bundled.FOLDER / "firi-2018.npz") as stored:
    FIRI = dict(stored)
NOON = {"month": 3, "R12": 50, "zenith": 30, "height": 80, "lat": 30}


def R12_of(flux):
    return (np.sqrt(0.728**2 + 4 * 0.00089 * (flux.astype(float) - 63.7)) - 0.728) / (2 * 0.00089)


def test_equal_to_the_table_at_every_node():
    nodes = {axis: FIRI[axis] for axis in ("zenith", "lat", "height")}
    found = ig.Ne_lower(R12=R12_of(FIRI["flux"]), **nodes)
    found = found.transpose("month", "zenith", "lat", "R12", "height")
    np.testing.assert_allclose(found, FIRI["density"], rtol=1e-6)


def test_the_south_is_the_north_six_months_on():
    found = ig.Ne_lower(R12=70, zenith=[10, 95], height=[60, 90], lat=[15, 37, 60, -15, -37, -60])
    np.testing.assert_allclose(found[..., :3], np.roll(found[..., 3:].values, 6, axis=0), rtol=1e-6)


def test_UT_acts_through_the_zenith_angle():
    where = {"month": 3, "UT": 7, "lat": 40, "lon": 10}
    zenith = float(ig.solar_zenith(**where))
    expected = ig.Ne_lower(month=3, zenith=zenith, lat=40)
    np.testing.assert_allclose(ig.Ne_lower(**where), expected, rtol=1e-5)


@pytest.mark.parametrize(("axis", "outside", "edge"), [("height", 54.9, 55), ("lat", -60.1, -60)])
@may_warn("Ne_lower has no value here")
def test_outside_the_table_is_nan_unless_held(axis, outside, edge):
    assert np.isnan(ig.Ne_lower(**NOON | {axis: outside}))
    held = ig.Ne_lower(**NOON | {axis: outside}, hold_edges=True)
    assert float(held) == float(ig.Ne_lower(**NOON | {axis: edge})) and "FIRI-2018" in held.source


@pytest.mark.parametrize(
    ("axis", "values"), [("zenith", [130, 180]), ("R12", [0, 10]), ("R12", [200, 400])]
)
def test_zenith_angle_and_flux_are_held(axis, values):
    one, other = ig.Ne_lower(**NOON | {axis: values}).values
    assert one == other


def test_wait_and_spies():
    found = ig.collision_frequency(height=70)
    assert found.dims == ("month", "lat") and found.source == "Wait and Spies (1964)"
    np.testing.assert_allclose(found, 5.0e6, rtol=2e-4)  # their figure for 70 km


@pytest.mark.parametrize("hemisphere", [1, -1])
def test_the_logarithm_is_linear_between_the_nodes(hemisphere):
    """From 15 December to 15 January in the north, and from June to July in the south."""
    at = {"zenith": 87.3, "lat": 37.0, "flux": np.array(101.0), "height": 77.4}
    axes = [FIRI[axis].astype(float) for axis in at]
    december, january = (
        interpn(axes, np.log(FIRI["density"][month].astype(float)), list(at.values()))[0]
        for month in (11, 0)
    )
    day, fraction = (355, 6 / 31) if hemisphere == 1 else (172, 6 / 30)
    where = {"zenith": 87.3, "height": 77.4, "lat": 37 * hemisphere}
    found = ig.Ne_lower(day_of_year=day, R12=R12_of(at["flux"]), **where)
    assert float(found) == pytest.approx(np.exp(december + fraction * (january - december)))
