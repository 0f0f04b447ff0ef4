"""The ground wave against NTIA's LFMF, and its part in the link budget."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import iono_grids as ig
from iono_grids.models import link_budget
from support import points

NOON = {"month": 6, "R12": 50, "UT": 12}


def away(km):
    return {"tx_lat": 0, "tx_lon": 0, "lat": 0, "lon": np.degrees(km / 6371.009)}


@pytest.mark.parametrize(
    ("ground", "frequency", "km", "expected"),
    [("sea", 2.182, 50, 70.17), ("average", 7.1, 100, 1.87), ("poor", 28, 30, 4.58)],
)
def test_values_of_LFMF(ground, frequency, km, expected):
    found = ig.path_ground_wave(**away(km), frequency=frequency, ground=ground)
    assert float(found) == pytest.approx(expected, abs=0.1)


def test_LFMF_between_the_nodes(reference):
    rows = pd.read_csv(reference / "ground-wave.csv").query("field_strength_1kW_eirp > -40")
    for ground, own in rows.groupby("ground"):
        at = points(lon=away(own.distance_km.values)["lon"], frequency=own.frequency.values)
        found = ig.path_ground_wave(**away(0) | at, ground=ground)
        np.testing.assert_allclose(found, own.field_strength_1kW_eirp, atol=0.2)


def test_where_it_is_held_and_where_there_is_none():
    found = ig.path_ground_wave(**away(np.array([0, 1, 1999, 2001])), frequency=1, ground="sea")
    assert found.values[:2] == pytest.approx(104.77, abs=0.01)
    assert np.isnan(found.values[2:]).tolist() == [False, True]
    assert np.isnan(ig.path_ground_wave(**away(50), frequency=2, long_path=True))
    with pytest.warns(ig.ResultWarning, match="1 to 30 MHz"):
        assert np.isnan(ig.path_ground_wave(**away(50), frequency=[0.5, 31])).all()


def test_a_coast_station_reaches_a_ship_at_noon():
    at = NOON | away(50) | {"frequency": 2.182, "power": 100, "ground": "sea"}
    expected = 70.17 - 10 - 20 * np.log10(2.182) - 107.2
    for antenna, gain in {"isotropic": 0, "3 dBi": 3, "vertical": 5.15}.items():
        found = ig.dataset(["path_received_power", "path_reliability"], **at, rx_antenna=antenna)
        assert float(found.path_received_power) == pytest.approx(expected + gain, abs=0.1)
        assert found.path_reliability == 100
    assert ig.path_received_power(**at, tx_antenna="dipole,height=30") < expected - 30
    assert ig.path_LUF(**NOON, **away(50), power=1, ground="sea") == 2


def test_only_the_noise_spreads_a_ground_wave():
    """A city's noise has the deciles 11 and 6.7 dB, and the other sources add little at noon."""
    at = NOON | away(20) | {"frequency": 25, "ground": "sea", "environment": "city"}
    found = ig.dataset(["path_SNR_lower", "path_SNR", "path_SNR_upper"], **at)
    levels = [float(own) for own in found.values()]
    assert np.diff(levels) == pytest.approx([11, 6.7], abs=0.3)
    shares = [float(ig.path_reliability(**at, required_SNR=own)) for own in levels]
    assert shares == pytest.approx([90, 50, 10], abs=0.1)


@given(st.floats(-200, 100), st.floats(-200, 100))
def test_the_waves_add_as_powers(sky, ground):
    found = link_budget.both_waves(np.array([sky, sky, np.nan]), np.array([ground, np.nan, ground]))
    expected = [10 * np.log10(10 ** (sky / 10) + 10 ** (ground / 10)), sky, np.nan]
    np.testing.assert_allclose(found, expected, atol=1e-9)
