import numpy as np
import pandas as pd
import pytest
import xarray as xr
from scipy.signal import find_peaks

import iono_grids as ig
from iono_grids.models import ionogram
from support import points, random_points

NOW = {"chunks": None}


def test_a_parabolic_layer():
    """h′ = h₀ + (yₘ/2) x ln((1 + x)/(1 − x)), with x = f / fc (Appleton and Beynon 1940)."""
    heights, x = 200 + 100 * ionogram.UPPER_NODES, np.array([0.05, 0.3, 0.6, 0.834, 0.95, 0.99])
    layer = ionogram.Sounding(heights, 8**2 * (1 - ((heights - 300) / 100) ** 2))
    expected = 200 + 50 * x * np.log((1 + x) / (1 - x))
    np.testing.assert_allclose(ionogram.virtual_height(layer, 8 * x), expected, atol=0.2)
    assert np.isnan(ionogram.virtual_height(layer, np.array([8.001, 50]))).all()


def test_a_linear_layer_behind_a_slab():
    """The slab delays by 1/√(1 − 9/25), and the slope takes twice its own thickness."""
    layer = ionogram.Sounding(
        np.array([100, 140, 140, 200, 200, 300]), np.array([9, 9, 0, 0, 0, 50])
    )
    found = ionogram.virtual_height(layer, np.array([2, 5]))
    assert found == pytest.approx([100, 100 + 40 / 0.8 + 60 + 2 * 50])


def by_quadrature(heights, density, frequency):
    """The midpoint rule in √(distance to the reflection), which has no singularity."""
    X = density / 1.24e10 / frequency**2
    first = np.argmax(X >= 1)
    turn = np.interp(1, X[first - 1 : first + 1], heights[first - 1 : first + 1])
    u = (np.arange(20000) + 0.5) / 20000
    return np.mean(2 * turn * u / np.sqrt(1 - np.interp(turn * (1 - u**2), heights, X, left=0)))


@pytest.mark.parametrize(("UT", "lat"), [(2, 45), (7, 45), (12, 45), (14, -5), (12, -80)])
def test_the_models_ionogram(UT, lat):
    at = {"month": 6, "R12": 80, "UT": UT, "lat": lat, "lon": 0, **NOW}
    heights, foF2 = np.arange(45, 700, 0.05), ig.foF2(**at).item()
    density = ig.Ne_joined(height=heights, **at).values.astype(float)
    frequency = foF2 * np.array([0.03, 0.12, 0.3, 0.66, 0.9, 0.97])
    expected = [by_quadrature(heights, density, f) for f in frequency]
    np.testing.assert_allclose(ig.virtual_height(frequency=frequency, **at), expected, rtol=0.003)
    through = ig.virtual_height(frequency=[0.9999 * foF2, 1.0001 * foF2, 1575], **at)
    assert through.isnull().values.tolist() == [False, True, True]


def test_hF_is_the_least_over_the_F_trace():
    where = random_points(300, 200)
    layer = ig.dataset(["foE", "foF2"], **where, **NOW)
    where["foE"] = layer.foE.where(layer.foE < layer.foF2)
    foE = np.maximum(layer.foE, np.sqrt(ig.Ne_joined(height=110, **where, **NOW) / 1.24e10))
    low, high = np.maximum(1.05 * foE, np.minimum(1.5, 0.6 * layer.foF2)), 0.95 * layer.foF2
    share = points(share=np.linspace(0, 1, 400) ** 2)["share"].rename(point="share")
    trace = ig.virtual_height(frequency=low + share * (high - low), **where, **NOW)
    found = ig.hF_profile(**where, **NOW)
    np.testing.assert_allclose(found, trace.min("share").where(low < high), atol=0.3)
    assert (low == 1.5).any() and (low < 1.5).any() and found.notnull().mean() > 0.98


def test_no_F_trace_where_foF2_is_hardly_above_foE():
    found = ig.hF_profile(month=6, R12=0, UT=12, lat=40, lon=0, foE=3, **points(foF2=[3.3, 3.5]))
    assert found.isnull().values.tolist() == [True, False]


def test_against_observed_medians(reference):
    rows = pd.read_csv(reference / "ionosonde-medians.csv.gz").query("characteristic == 'hF'")
    found = ig.hF_profile(**points(**rows[["month", "R12", "UT", "lat", "lon"]]), **NOW)
    assert np.sqrt(np.mean((found.values - rows["median"].values) ** 2)) <= 33.1


@pytest.mark.parametrize("R12", [0, 50, 100, 150])
def test_a_summer_noon_has_its_cusps_at_foE_and_foF1(R12):
    at = {"month": 6, "R12": R12, "UT": 12, "lat": 50, "lon": 0, **NOW}
    foE, foF1, foF2 = map(float, ig.dataset(["foE", "foF1", "foF2"], **at).values())
    frequency = np.arange(1, 0.97 * foF2, 0.01)
    cusps, _ = find_peaks(ig.virtual_height(frequency=frequency, **at).values, prominence=30)
    assert frequency[cusps] == pytest.approx([foE, foF1], rel=0.025)


def test_M3000F2_can_be_read_back_from_the_ionogram():
    """The transmission curve's factors are approximate."""
    heights = [200, 250, 300, 350, 400, 500, 600, 700, 800]
    factors = [4.55, 4.05, 3.65, 3.33, 3.08, 2.69, 2.40, 2.20, 2.04]
    where, share = (
        random_points(300, 150) | NOW,
        xr.DataArray(np.linspace(0.6, 0.995, 60), dims="f"),
    )
    trace = ig.virtual_height(frequency=share * ig.foF2(**where).variable, **where)
    found = (trace.copy(data=np.interp(trace, heights, factors)) * share).max("f")
    assert float(((found.variable - ig.M3000F2(**where).variable) ** 2).mean()) ** 0.5 <= 0.15


def test_against_soundings_and_ITUs_map(reference):
    rows = pd.read_csv(reference / "observations/soundings-russia-2015.csv.gz")
    found = ig.points(rows[["time", "lat", "lon"]], ["hF_profile", "solar_zenith"])
    chosen = (found.solar_zenith < 80) & rows.time.str.endswith(":00")
    assert (found.hF_profile - rows.hF)[chosen].pow(2).mean() ** 0.5 <= 33
    where = random_points(3000)
    where |= {"R12": 100 * (where["R12"] > 200), "lat": where["lat"] * 64 / 90, **NOW}
    found = ig.dataset(["hF", "hF_profile", "solar_zenith"], itu_data=reference / "itu", **where)
    squares = (found.hF_profile - found.hF) ** 2
    assert squares[found.solar_zenith < 80].mean() <= 30**2
    assert squares[found.solar_zenith > 100].mean() <= 48**2
