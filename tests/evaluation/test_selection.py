import numpy as np
from hypothesis import assume, given
from hypothesis import strategies as st
from hypothesis.extra.numpy import mutually_broadcastable_shapes

from iono_grids.evaluation.selection import Selection


@given(mutually_broadcastable_shapes(num_shapes=3, max_dims=4, max_side=3), st.integers(0, 99))
def test_a_formula_at_the_chosen_points_equals_the_masked_whole(shapes, seed):
    rng = np.random.default_rng(seed)
    chance, a, b = (rng.random(shape) for shape in shapes.input_shapes)
    mask = chance < 0.5
    assume(mask.any() and not mask.all())
    selection = Selection(mask, len(shapes.result_shape))
    found = selection.put_back(selection.picked(a) - 2 * selection.picked(b))
    assert (found == np.where(mask, a - 2 * b, 0)).all()


def test_the_axes_along_which_the_mask_is_constant_stay_apart():
    selection = Selection(np.array([[True, False], [True, True]]), 3)
    assert selection.picked(np.zeros((24, 1, 1))).shape == (24, 1)
    assert selection.picked(np.array([[[5], [6]]])).tolist() == [[5, 6, 6]]
