"""Plain pickle takes every lazy result, as multiprocessing and joblib need."""

import pickle

import numpy as np
import pytest
import xarray as xr

import iono_grids as ig
from iono_grids.catalogue import VARIABLES
from iono_grids.products.recipe import load_recipe, standard_recipes
from support import usual_arguments

WITHOUT_FILES = [
    name
    for name in standard_recipes()
    if not any(VARIABLES[own].needs for own in load_recipe(name).variables)
]


@pytest.mark.parametrize("name", VARIABLES)
def test_a_lazy_variable(name, coefficients, gost157):
    lazy = getattr(ig, name)(**usual_arguments(name, coefficients, gost157))
    copy = pickle.loads(pickle.dumps(lazy))
    assert copy.chunks is not None and np.isfinite(copy).all()
    xr.testing.assert_identical(copy.compute(), lazy.compute())


@pytest.mark.parametrize("recipe", WITHOUT_FILES)
def test_a_recipe_that_the_engine_opened(recipe):
    opened = xr.open_dataset(recipe, engine="iono_grids")
    copy = pickle.loads(pickle.dumps(opened))
    middle = {dim: size // 2 for dim, size in opened.sizes.items()}
    xr.testing.assert_identical(copy.isel(middle).load(), opened.isel(middle).load())
