from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from iono_grids.axes import AXES
from iono_grids.catalogue.families import p1239
from iono_grids.products.job import Job
from iono_grids.products.recipe import axis_values, load_recipe, standard_recipes
from support import grid, may_warn, write_recipe

TEXT = 'title = "Über 60°"\nvariables = ["foF2"]\n[axes]\nmonth = [7, 1]\n'


@given(st.integers(-900, 0), st.integers(1, 30), st.integers(0, 30))
def test_stop_is_included_and_tenths_are_exact(start, step, count):
    spec = {"start": start / 10, "stop": (start + step * count) / 10, "step": step / 10}
    assert axis_values("lat", spec).tolist() == [(start + step * i) / 10 for i in range(count + 1)]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(tmp_path, encoding, line_end):
    (tmp_path / "r.toml").write_bytes(TEXT.replace("\n", line_end).encode(encoding))
    recipe = load_recipe("r.toml")
    assert (recipe.text, recipe.title, recipe.axes["month"].tolist()) == (TEXT, "Über 60°", [1, 7])


def test_no_break_spaces(tmp_path):
    (tmp_path / "r.toml").write_text(TEXT.replace(" ", "\xa0"), encoding="utf-8")
    assert load_recipe("r.toml").title == "Über\xa060°"


def test_paths_start_at_the_recipe(tmp_path):
    (tmp_path / "work").mkdir()
    write_recipe(tmp_path / "work", rest='[options]\nitu_data = "itu"')
    assert load_recipe("work/recipe.toml").options["itu_data"] == Path("work/itu")


@pytest.mark.parametrize("name", standard_recipes())
@may_warn("itu_data is not used")
def test_each_standard_recipe_evaluates(name, coefficients):
    job = Job(load_recipe(name), itu_data=coefficients)
    for variable in job.recipe.variables:
        (block,) = job.sample(variable, 1)
        assert np.isfinite(job.compute(block)[variable]).any()


def test_the_standard_recipes_are_what_they_say():
    table = Job(load_recipe("p1239-f2")).skeleton()
    assert all(np.array_equal(table[axis], AXES[axis].default) for axis in table.dims)
    free = {name for name, v in {**p1239.VARIABLES, **p1239.FIELD_AND_SUN}.items() if not v.needs}
    assert free <= set(load_recipe("p1239-all").variables)


@pytest.mark.parametrize(
    ("parts", "words"),
    [
        ({"variables": '["fof2"]'}, ["did you mean 'foF2'"]),
        ({"variables": "[]"}, ["list its variables"]),
        ({"variables": '["foF2"]\ntitel = "x"'}, ["did you mean 'title'"]),
        ({"variables": '["foF2"]\nmonth = 1'}, ["under [axes]"]),
        ({"variables": '["foF2"'}, ["not valid TOML", "line"]),
        ({"variables": '["Ne", "dip"]'}, ["give height"]),
        ({"axes": "latitude = 1"}, ["did you mean 'lat'"]),
        ({"axes": "month = 13"}, ["month = 13", "1 to 12"]),
        ({"axes": "month = 1.5"}, ["month = 1.5"]),
        ({"axes": "month = true"}, ["month takes finite numbers"]),
        ({"axes": "lat = 91"}, ["lat = 91"]),
        ({"axes": "lat = nan"}, ["lat takes finite numbers"]),
        ({"axes": "lat = []"}, ["no values"]),
        ({"axes": "lat = [1, 1]"}, ["twice"]),
        ({"axes": "lon = [170, 180, -170]"}, ["past 180"]),
        ({"axes": "R12 = -5"}, ["R12 = -5"]),
        ({"axes": grid(0)}, ["step of lat is zero"]),
        ({"axes": grid(-1)}, ["never gets"]),
        ({"axes": "lat = { start = 0, stop = 1 }"}, ["start, stop and step"]),
        ({"axes": grid(1e-9)}, ["180,000,000,001 values", "PB"]),
        ({"axes": grid(1e-300)}, ["limit", "PB"]),
        ({"axes": grid(0.001)}, ["149 TB", "limit of 10 TB"]),
        ({"rest": "[options]\nr12cap = 160"}, ["did you mean 'r12_cap'"]),
        ({"rest": "[options]\nanchors = [100, 0]"}, ["anchors must be"]),
        ({"rest": "[encoding]\nkeepbit = 1"}, ["did you mean 'keepbits'"]),
        ({"rest": "[encoding]\nkeepbits = 24"}, ["1 to 23"]),
        ({"rest": "[encoding]\nzarr_format = 4"}, ["2 to 3"]),
        ({"rest": "[encoding]\nchunks = { lat = 1, lon = 1 }"}, ["16,796,736 chunks"]),
        ({"rest": "#" * 2**20}, ["limit of 1,048,576 bytes"]),
    ],
    ids=lambda value: str(value)[:40],
)
def test_a_bad_recipe_gets_one_message_and_leaves_nothing(cli, tmp_path, parts, words):
    cli("build", write_recipe(tmp_path, **parts)).assert_refused(*words)
    assert [path.name for path in tmp_path.iterdir()] == ["recipe.toml"]


def test_an_unknown_recipe(cli):
    cli("build p1239f2").assert_refused("did you mean 'p1239-f2'")
    cli("build absent.toml").assert_refused("does not exist")
