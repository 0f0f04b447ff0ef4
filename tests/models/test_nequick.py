import numpy as np
import pandas as pd
import pytest

import iono_grids as ig
import worked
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


PEAKS = {  # foF2, M(3000)F2, foE and hmF2
    "night": (5, 3, 0.6, 300),
    "night, with the F2 layer's tail above NmE": (9, 2.3, 0.45, 260),
    "night, with the E amplitude near its floor": (7, 2.7, 0.42, 310),
    "just before the F1 layer": (5, 3.2, 1.99, 250),
    "as the F1 layer appears": (5, 3.2, 2.0015, 250),
    "day": (9, 2.9, 3.4, 290),
    "foF1 near 0.85 foF2": (5.6, 2.9, 3.41, 240),
    "foF1 above 0.85 foF2": (4.6, 2.8, 3.3, 230),
    "a peak so low that the E layer's top is held at 7 km": (6, 4.2, 2.5, 140),
}


@pytest.mark.parametrize("month", [1, 3, 4, 9, 10, 12])
@pytest.mark.parametrize("case", PEAKS)
def test_worked_profiles(case, month):
    foF2, M, foE, hmF2 = PEAKS[case]
    foF1 = worked.nequick_foF1(foF2, foE)
    expected = worked.nequick_layers(foF2, M, foE, hmF2, foF1)
    expected["H0"] = worked.nequick_g_H0(month, 73, expected)
    assert nequick.foF1(np.array(foF2), np.array(foE)) == pytest.approx(foF1, abs=1e-9)
    profile = nequick.profile(*np.array([month, 73, *PEAKS[case]]))
    assert profile._asdict() == pytest.approx(expected, rel=1e-6)
    heights = [75, 93, 100, 111, 123, 139, 170, hmF2 - 20, hmF2 - 3, hmF2 + 0.5, 1000, 19000]
    densities = [worked.nequick_density(expected, h) for h in heights]
    np.testing.assert_allclose(nequick.density(profile, np.array(heights)), densities, rtol=1e-4)
    one_by_one = [nequick.density(profile, np.array(h)) for h in heights]
    np.testing.assert_allclose(one_by_one, densities, rtol=1e-4)


def test_Ne_stands_on_the_values_of_P1239():
    at = {"month": 11, "R12": 73, "UT": 10.5, "lat": 41, "lon": 12}
    foF2, M, foE = map(float, ig.dataset(["foF2", "M3000F2", "foE"], **at).values())
    hmF2 = worked.hmF2(foF2, M, foE)
    layers = worked.nequick_layers(foF2, M, foE, hmF2, worked.nequick_foF1(foF2, foE))
    layers["H0"] = worked.nequick_g_H0(11, 73, layers)
    expected = [worked.nequick_density(layers, h) for h in (110, 180, 700)]
    np.testing.assert_allclose(ig.Ne(height=[110, 180, 700], **at), expected, rtol=1e-4)


@pytest.mark.parametrize("height", [59.9, 20001])
def test_heights_outside_the_model_are_refused(height):
    with pytest.raises(ValueError, match="60 to 20000"):
        ig.Ne(height=height)


def test_the_topside_passes_linearly_from_March_to_April():
    layers = worked.nequick_layers(*PEAKS["day"], worked.nequick_foF1(9, 3.4))
    march, april = (worked.nequick_g_H0(month, 73, layers) for month in (3, 4))
    found = nequick.profile(*np.array([3.25, 73, *PEAKS["day"]])).H0
    assert found == pytest.approx(0.75 * march + 0.25 * april, rel=1e-6)
