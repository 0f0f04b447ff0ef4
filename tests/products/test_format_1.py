"""Products of format version 1, as released. Never rebuild them: they must keep opening."""

from pathlib import Path

import numpy as np
import pytest

import iono_grids as ig

STORED = Path(__file__).parent.parent / "data/format-1"


@pytest.mark.parametrize("name", ["tiny.nc", "tiny.zarr", "tiny-sharded.zarr"])
def test_a_stored_product_opens_whole(cli, name):
    assert "recomputed values agree" in cli("verify", STORED / name).out
    at = {"month": 1, "R12": 155, "UT": 12, "lat": 51, "lon": 0}
    found = ig.lookup(STORED / name, **at).foF2
    np.testing.assert_allclose(found, ig.foF2(**at, r12_cap=160), rtol=2e-4)
