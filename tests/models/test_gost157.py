import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import iono_grids as ig
from support import points
from synthetic import gost157_nodes, log_collisions, log_density

NORTH = {"winter": 1, "summer": 6, "autumn": 9, "late_autumn": 11}
SOUTH = {"winter": 7, "summer": 12, "autumn": 3, "late_autumn": 5}
SOMEWHERE = {"day_of_year": 100, "R12": 40, "zenith": 50, "height": 72, "lat": 47, "lon": 100}


@pytest.fixture
def log_Ne(gost157):
    return lambda **at: np.log(ig.Ne_lower(gost157_tables=gost157, chunks=None, **at).values)


def test_each_node_and_its_whole_interval_give_its_table(log_Ne):
    nodes, cases = gost157_nodes(), []
    for node in nodes:
        lat, longitudes = float(node["lat"]), [float(node["lon"])]
        if node["lon_from"]:
            start, end = float(node["lon_from"]), float(node["lon_to"])
            longitudes += list(start + np.linspace(0, (end - start) % 360 or 360, 38))
        for season, month in (NORTH if lat >= 0 else SOUTH).items():
            cases += [(month, lat, lon, int(node[season])) for lon in longitudes]
    month, lat, lon, table = np.transpose(cases)
    found = log_Ne(R12=[10, 100], zenith=70, height=65, **points(month=month, lat=lat, lon=lon))
    assert len(nodes) == 94
    np.testing.assert_allclose(found, log_density(table[:, None] + [0, 1], 70, 65), atol=1e-5)


def test_the_logarithm_is_linear_in_height_zenith_date_and_W(log_Ne):
    """The node at 30° N, 250° E has tables 7 and 8 in January, and 99 and 100 in June."""
    at = {"zenith": 83, "height": 71.3}
    found = log_Ne(day_of_year=15 + 151 / 4, R12=40, lat=30, lon=250, **at)
    corners = log_density(np.array([[7, 8], [99, 100]]), **at)
    assert found == pytest.approx([0.75, 0.25] @ corners @ [2 / 3, 1 / 3], abs=1e-5)


def test_the_logarithm_is_linear_in_position(log_Ne):
    at = {"zenith": 70, "height": 65}
    expected = (2 * log_density(3, **at) + log_density(5, **at)) / 3
    assert log_Ne(month=1, R12=10, lat=10, lon=90, **at) == pytest.approx(expected, abs=1e-5)


def test_the_north_poles_table_holds_all_around_it(log_Ne):
    (pole,) = (node for node in gost157_nodes() if float(node["lat"]) == 90)
    found = log_Ne(month=1, R12=10, zenith=70, height=65, lat=89.99, lon=np.arange(0, 360, 7.5))
    np.testing.assert_allclose(found, log_density(int(pole["winter"]), 70, 65), atol=0.01)


def test_W_and_zenith_are_held_at_the_tables_ends(log_Ne):
    beyond = log_Ne(**SOMEWHERE | {"R12": [0, 400], "zenith": [0, 180]})
    np.testing.assert_allclose(
        beyond, log_Ne(**SOMEWHERE | {"R12": [10, 100], "zenith": [20, 160]})
    )


@pytest.mark.parametrize(
    ("axis", "sides"),
    [("lon", [359.99999, 0]), ("lat", [-1e-5, 1e-5]), ("day_of_year", [365.99999, 1])],
)
def test_no_jump_at_a_seam(log_Ne, axis, sides):
    world = {"lat": np.arange(-90, 90.1, 1.25), "lon": np.arange(0, 360, 2.5)}
    one, other = (log_Ne(**SOMEWHERE | world | {axis: side}) for side in sides)
    np.testing.assert_allclose(one, other, atol=1e-4)


@pytest.mark.slow
@settings(max_examples=8)
@given(st.floats(-89.9, 89.9), st.floats(0, 360))
def test_continuous_along_a_meridian_and_a_parallel(log_Ne, lat, lon):
    """Neighbouring tables differ by up to 2 in the logarithm, and nodes are a degree apart."""
    for line in (
        {"lat": lat, "lon": np.arange(0, 360, 0.02)},
        {"lat": np.arange(-90, 90, 0.01), "lon": lon},
    ):
        assert np.abs(np.diff(log_Ne(**SOMEWHERE | line))).max() < 0.1


def test_collision_frequency(gost157):
    found = ig.collision_frequency(month=[6, 12], height=71, lat=[45, -45], gost157_tables=gost157)
    expected = np.exp(log_collisions(374, 45, 71))
    assert np.diag(found.values) == pytest.approx([expected, expected], rel=1e-5)
    assert found.source.startswith("GOST R 25645.157-94") and "20 %" in found.error_classes


ERROR_HEIGHTS = [45, 49.9, 50, 64.9, 65, 74.9, 75, 75.1, 95, 95.1]
BY_DAY = [np.nan, np.nan, 2, 2, 1.1, 1.1, 1.1, 1.2, 1.2, 1.2]
AT_TWILIGHT = [2] * 9 + [1.5]
AT_NIGHT = [np.nan] * 6 + [2, 2, 2, 1.5]


@pytest.mark.parametrize(
    ("zenith", "geomagnetic", "factors"),
    [
        (84.9, 59.9, BY_DAY),
        (85, 10, AT_TWILIGHT),
        (95, -59.9, AT_TWILIGHT),
        (95.1, 45, AT_NIGHT),
        (40, 60.1, [3] * 10),
        (120, -60.1, [3] * 10),  # "in all conditions"
    ],
)
def test_error_classes(gost157, zenith, geomagnetic, factors):
    """On the meridian of the dipole's pole, geomagnetic latitude is geographic plus 11.7°."""
    at = {"zenith": zenith, "height": ERROR_HEIGHTS, "lat": geomagnetic - 11.7, "lon": -69}
    np.testing.assert_allclose(ig.Ne_lower_error(**at, gost157_tables=gost157), factors)


def test_the_source_is_named(gost157):
    assert "GOST R 25645.157-94" in ig.Ne_lower(gost157_tables=gost157).source
    for default in (ig.Ne_lower(), ig.collision_frequency()):
        assert "GOST" not in str(default.attrs)
    with pytest.raises(ValueError, match="gost157 template"):
        ig.Ne_lower_error()


@pytest.mark.parametrize(
    ("day", "first", "second", "fraction"),
    [
        (100, "autumn", "late_autumn", 26 / 61),  # 15 March is day 74, and 15 May day 135
        (150, "late_autumn", "winter", 15 / 61),
        (250, "winter", "summer", 54 / 153),
        (360, "summer", "autumn", 11 / 90),
        (30, "summer", "autumn", 46 / 90),
    ],
)
def test_southern_dates(log_Ne, gost157, day, first, second, fraction):
    node = next(node for node in gost157_nodes() if float(node["lat"]) == -38)
    at, weights = {"day_of_year": day, "height": 65}, [1 - fraction, fraction]
    found = log_Ne(R12=10, zenith=70, lat=-38, lon=float(node["lon"]), **at)
    tables = np.array([int(node[first]), int(node[second])])
    assert found == pytest.approx(weights @ log_density(tables, 70, 65), abs=1e-5)
    tables = 373 + np.array([list(SOUTH).index(season) for season in (first, second)])
    collisions = ig.collision_frequency(lat=-38, gost157_tables=gost157, **at)
    assert np.log(float(collisions)) == pytest.approx(
        weights @ log_collisions(tables, 38, 65), abs=1e-5
    )


@pytest.mark.parametrize("lat", [0, 10, 77])
@pytest.mark.parametrize(
    ("day", "table"),
    [(15, 373), (166, 374), (189, 374.25), (258, 375), (300, 375 + 42 / 61), (350, 376 - 93 / 61)],
)
def test_each_northern_date_takes_its_collision_table(gost157, day, table, lat):
    """The synthetic logarithm is linear in the table's number, which so stands for a blend."""
    found = ig.collision_frequency(day_of_year=day, height=52, lat=lat, gost157_tables=gost157)
    assert np.log(float(found)) == pytest.approx(log_collisions(table, lat, 52), abs=1e-5)


def test_the_south_pole_takes_the_nearest_nodes_tables(log_Ne):
    nearest = min(gost157_nodes(), key=lambda node: float(node["lat"]))
    found = log_Ne(month=7, R12=10, zenith=70, height=65, lat=-90, lon=[0, 123.4, 359.5])
    np.testing.assert_allclose(found, log_density(int(nearest["winter"]), 70, 65), atol=1e-5)
