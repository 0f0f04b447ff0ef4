"""A site with a product of each month's 15th, as a visitor meets it."""

import numpy as np
import pytest

import iono_grids as ig
from browsing import Explorer
from iono_grids.cli import main
from support import ROOT, grid, may_warn, serve, write_recipe

pytestmark = pytest.mark.slow
HERE = {"lat": 50, "lon": 0}
TODAY = np.datetime64("today")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder, area = tmp_path_factory.mktemp("dated"), grid(10, (40, 60), (-10, 10))
    outlook = (ROOT / "recipes/outlook.toml").read_text(encoding="utf-8")
    time = outlook[outlook.index("[axes.time]") : outlook.index("[encoding]")]
    noons = 'time = { start = "2024-04-01T12:00", count = 3, step = "2d" }\n'
    recipes = [
        write_recipe(folder, axes=area, name="monthly"),
        write_recipe(folder, axes=area + time, name="outlook"),
        write_recipe(folder, axes=noons + area, name="noons"),
    ]
    assert main(["publish", str(folder / "site"), *map(str, recipes)]) == 0
    return folder / "site"


@pytest.fixture
def site(folder, page):
    with serve(folder) as url:
        yield Explorer(page, lambda _: f"{url}/")


def looked_up(folder, product, **at):
    return ig.lookup(folder / f"{product}.nc", **at, **HERE).foF2.item()


@may_warn("the product has no node")
def test_values_across_gaps_are_those_of_lookup(site, folder):
    month = TODAY.astype("M8[M]") + 2
    times = [f"{month}-{day}" for day in ("20T12:00", "03T07:20", "15T23:30", "14T23:45")]
    for product, time in [*(("outlook", own) for own in times), ("noons", "2024-04-02T03:00")]:
        site.open(product=product, time=time, **HERE)
        assert site.value == pytest.approx(looked_up(folder, product, time=time), abs=6e-4)
        assert ("this time of day" in site.text("#warnings")) == (product == "noons")
