import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from iono_grids.evaluation import blocks
from iono_grids.evaluation.request import Request

DIMS = ("month", "UT", "lat", "lon")
LENGTHS = st.tuples(*[st.integers(1, 12)] * 4)


@given(LENGTHS, st.integers(1, 500))
def test_windows_cover_each_cell_once_within_the_budget(shape, budget):
    sizes, visits = dict(zip(DIMS, shape, strict=True)), np.zeros(shape, int)
    for window in blocks.windows(sizes, blocks.fit(sizes, DIMS[2:], budget), DIMS[2:]):
        cells = visits[tuple(window.values())]
        cells += 1
        assert cells.size <= budget
    assert (visits == 1).all()


@given(LENGTHS, LENGTHS, st.integers(1, 5000))
def test_blocks_are_whole_multiples_of_their_unit(shape, unit, budget):
    sizes, unit = (dict(zip(DIMS, lengths, strict=True)) for lengths in (shape, unit))
    lengths = blocks.fit(sizes, DIMS[2:], budget, unit)
    assert all(lengths[dim] % unit[dim] == 0 < lengths[dim] for dim in DIMS)


def test_a_costly_variable_has_smaller_pieces_of_positions():
    at = {"month": 1, "R12": 0, "UT": 0}
    for name, more, pieces in [("foF2", {}, 1), ("path_MUF", {"tx_lat": 0, "tx_lon": 0}, 4)]:
        request = Request([name], at | more)
        sizes = request.layout.sizes
        assert blocks.count(sizes, blocks.piece_lengths(request, sizes, [name])) == pieces
