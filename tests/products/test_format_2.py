"""Products of format version 2. Never rebuild them: they must keep opening."""

from pathlib import Path

import pytest

import iono_grids as ig
from iono_grids.catalogue.families import joined
from iono_grids.products.job import Job
from iono_grids.products.recipe import load_recipe
from iono_grids.products.staging import Staging
from support import load, write_recipe

STORED = Path(__file__).parent.parent / "data/format-2"


@pytest.mark.parametrize("name", ["tiny.nc", "tiny.zarr"])
def test_a_stored_product_opens_whole(cli, name):
    assert "recomputed values agree" in cli("verify", STORED / name).out
    at = {"time": "2024-05-10T13:30", "lat": 52, "lon": 0, "height": 300}
    at |= {"frequency": 5, "elevation": 10, "azimuth": 180}
    found, R12 = ig.lookup(STORED / name, **at), load(STORED / name).R12[1].item()
    stored = load(STORED / name).sel(at)
    for variable, expected in ig.dataset(list(found), **at, R12=R12).items():
        assert found[variable].item() == stored[variable].item()
        if "joined_profile_edition" not in expected.attrs:
            assert found[variable].item() == pytest.approx(expected.values, rel=1e-4)


@pytest.mark.parametrize("name", ["tiny.nc", "tiny.zarr"])
def test_verify_says_that_the_joined_profile_has_changed(cli, name):
    result = cli("verify", STORED / name)
    assert result.status == 0 and "slant_TEC" in result.err and "has changed since" in result.err


def test_the_edition_is_recorded_and_never_mixed(tmp_path, monkeypatch):
    recipe = write_recipe(tmp_path, '["TEC_joined", "foF2"]', "lat = 0\nlon = 0")
    built = load(ig.build(recipe, "a.nc"))
    assert built.joined_profile_edition == built.TEC_joined.joined_profile_edition == 3
    assert "joined_profile_edition" not in built.foF2.attrs
    Staging(tmp_path / "work", Job(load_recipe(recipe))).prepare()
    monkeypatch.setitem(joined.EDITIONS, "joined_profile_edition", 4)
    with pytest.raises(ig.InputError, match="joined profile edition changed"):
        Staging(tmp_path / "work", Job(load_recipe(recipe))).can_resume()
