import numpy as np
import pytest

import iono_grids as ig
from support import random_points
from synthetic import map_value

AT = {"UT": 15.5, "lat": 20, "lon": 40}


def test_foEs_is_held_outside_its_two_maps():
    low, high, *others = ig.foEs(month=6, R12=[0, 100, 25, 150], **AT).values
    assert others == pytest.approx([0.75 * low + 0.25 * high, high])
    moved = ig.foEs(month=6, R12=[0, 10, 95, 180, 400], anchors=(10, 180), **AT)
    assert moved.values == pytest.approx([low, low, (low + high) / 2, high, high])
    assert moved.anchors == [10, 180]


@pytest.mark.parametrize(
    ("name", "R12", "mean"),
    [
        ("hF", 0, 204),
        ("hF", 50, 252),
        ("hF", 200, 300),
        ("hFF2", 25, 275),
        ("fbEs", 0, 10),
        ("fbEs", 150, 10),
        ("fbEs_lower", 50, 10),  # fitted above the median, so limited to it
        ("fbEs_upper", 50, 14),
        ("spread_F", 50, 50),
    ],
)
def test_maps_from_a_users_files(coefficients, name, R12, mean):
    found = getattr(ig, name)(month=4, R12=R12, itu_data=coefficients, **AT)
    assert float(found) == pytest.approx(map_value(mean, **AT), rel=1e-6)


def test_spread_F_is_held_within_0_to_100(coefficients):
    found = ig.spread_F(month=1, itu_data=coefficients)
    assert (float(found.min()), float(found.max())) == (0, 100)


def test_virtual_heights_are_positive_and_finite(reference):
    found = ig.dataset(["hF", "hFF2"], itu_data=reference / "itu", **random_points(100_000))
    values = found.to_dataarray().values
    assert (np.isfinite(values) & (values > 0)).all()
