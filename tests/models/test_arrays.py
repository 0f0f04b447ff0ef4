import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from iono_grids.models.arrays import wrapped


@pytest.mark.parametrize("kind", [np.float32, np.float64])
@given(turns=st.integers(-3, 3), hours=st.floats(0.001, 23.999))
def test_whole_periods_are_taken_off(kind, turns, hours):
    found = wrapped(np.array([24 * turns + hours], kind), 24)
    assert found.dtype == kind and found == pytest.approx([hours], abs=1e-5)


@pytest.mark.parametrize("kind", [np.float32, np.float64])
def test_rounding_leaves_no_value_outside_the_period(kind):
    ends = 24 * np.arange(-50, 50, dtype=kind)
    found = wrapped(np.array([np.nextafter(ends, kind(side)) for side in (-np.inf, np.inf)]), 24)
    assert found.min() >= 0 and found.max() <= 24
    assert np.isnan(wrapped(np.array(np.nan, kind), 24))
