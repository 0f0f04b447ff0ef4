"""Products of format version 2. Never rebuild them: they must keep opening."""

from pathlib import Path

import pytest
import xarray as xr

import iono_grids as ig

STORED = Path(__file__).parent.parent / "data/format-2"


@pytest.mark.parametrize("name", ["tiny.nc", "tiny.zarr"])
def test_a_stored_product_opens_whole(cli, name):
    assert "recomputed values agree" in cli("verify", STORED / name).out
    at = {"time": "2024-05-10T13:30", "lat": 52, "lon": 0, "height": 300}
    at |= {"frequency": 5, "elevation": 10, "azimuth": 180}
    found, R12 = ig.lookup(STORED / name, **at), xr.load_dataset(STORED / name).R12[1].item()
    for variable, expected in ig.dataset(list(found), **at, R12=R12).items():
        assert found[variable].item() == pytest.approx(expected.values, rel=1e-4)
