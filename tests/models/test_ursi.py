import numpy as np
import PyIRI
import pytest
from PyIRI import main_library

import iono_grids as ig

UT, LAT, LON = (
    np.array([0.0, 7.3, 19]),
    np.array([-71.0, -12, 3, 51.5]),
    np.array([-100.0, 20, 170, -0.6]),
)


@pytest.mark.parametrize("month", range(1, 13))
def test_against_pyiris_own_evaluation(month):
    """On the same modified dip, since PyIRI takes its own from a later field."""
    modip = np.diag(ig.modip(lat=LAT, lon=LON).values).astype(float)
    _, ursi, M3000, Es = main_library.read_ccir_ursi_coeff(month, PyIRI.coeff_dir)
    functions = *main_library.diurnal_functions(UT), *main_library.set_gl_G(LON, LAT, modip)
    expected = main_library.gamma(*functions, ursi, M3000, Es)[0]  # (UT, place, level)
    found = ig.foF2(month=month, UT=UT, lat=LAT, lon=LON, maps="ursi").values
    np.testing.assert_allclose(np.einsum("luii->uil", found), expected, atol=1e-4)


def test_all_that_follows_from_foF2_says_so():
    found = ig.dataset(
        ["foF2", "NmF2", "TEC", "M3000F2", "foE"], month=1, lat=9, lon=9, maps="ursi"
    )
    assert ["URSI-88" in array.source for array in found.values()] == [True] * 3 + [False] * 2
    np.testing.assert_allclose(found.NmF2, 1.24e10 * found.foF2**2, rtol=1e-6)
