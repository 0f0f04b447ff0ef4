"""Rays between two positions against plain sums along them, the JRC's program and spinifex."""

import datetime
import warnings

import numpy as np
import pandas as pd
import ppigrf
import pytest
import xarray as xr
from hypothesis import given
from hypothesis import strategies as st

import iono_grids as ig
from support import ROOT, points

R, WHEN = 6371.2, {"time": "2024-04-25T14:00"}
NAMES = ["lat", "lon", "bottom", "tx_lat", "tx_lon", "tx_height"]
# The ranges of the receiver's, the lowest and the transmitter's heights. With no lowest, it rises.
KINDS = {
    "ground to GNSS": ((0, 3), None, (19000, 36000)),
    "ground to low orbit": ((0, 3), None, (300, 1400)),
    "ground to rocket": ((0, 3), None, (70, 300)),
    "low orbit to GNSS": ((300, 1400), None, (19000, 24000)),
    "through the E layer": ((400, 850), (60, 150), (20000, 20400)),
    "through the F layer": ((600, 850), (150, 550), (20000, 20400)),
    "between low orbits": ((500, 850), (0, 480), (500, 850)),
    "through the plasmasphere": ((19000, 24000), (600, 15000), (20000, 36000)),
}


def cartesian(lat, lon, height):
    lat, lon = np.radians(lat), np.radians(lon)
    return (R + height) * np.array(
        [np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)]
    )


def spherical(x, y, z):
    radius = np.sqrt(x**2 + y**2 + z**2)
    return np.degrees(np.arcsin(z / radius)), np.degrees(np.arctan2(y, x)), radius - R


def random_rays(kind, count):
    rng, (near, lowest, far) = np.random.default_rng(7), KINDS[kind]
    up, other = rng.normal(size=(2, 3, count))
    up, level = (v / np.linalg.norm(v, axis=0) for v in (up, np.cross(up, other, axis=0)))
    near, far = (R + rng.uniform(*own, count) for own in (near, far))
    across = (
        R + rng.uniform(*lowest, count) if lowest else near * np.cos(rng.uniform(0, 1.5, count))
    )
    ends = [np.sqrt(radius**2 - across**2) for radius in (near, far)]
    ends[0] *= -1 if lowest else 1
    return [across * up + along * level for along in ends]


def named(start, end):
    return points(**dict(zip(NAMES, (*spherical(*start), *spherical(*end)), strict=True)))


def fine_sum(start, end, count=6000):
    """Give each point's place, and its electrons in m⁻²."""
    place = start[..., None] + (end - start)[..., None] * (np.arange(count) + 0.5) / count
    lat, lon, height = (xr.DataArray(own, dims=["point", "step"]) for own in spherical(*place))
    Ne = ig.Ne_joined(**WHEN, lat=lat, lon=lon, height=height, chunks=None).values
    return (lat.values, lon.values, height.values), Ne * 1e3 * np.linalg.norm(end - start, axis=0)[
        :, None
    ] / count


@pytest.mark.parametrize("kind", KINDS)
def test_the_content_is_a_fine_sum_from_either_end(kind):
    start, end = random_rays(kind, 100)
    found = ig.slant_TEC(**WHEN, **named(start, end), chunks=None)
    np.testing.assert_allclose(found, fine_sum(start, end)[1].sum(axis=1) / 1e16, rtol=0.015)
    np.testing.assert_allclose(ig.slant_TEC(**WHEN, **named(end, start)).values, found, rtol=1e-4)


@pytest.mark.parametrize("kind", KINDS)
def test_the_rotation_measure_is_a_fine_sum_on_ppigrf(kind):
    start, end = random_rays(kind, 8)
    (lat, lon, height), electrons = fine_sum(start, end, 1000)
    east, north, up = (b[0] for b in ppigrf.igrf(lon, lat, height, datetime.datetime(2024, 4, 25)))
    axes = [cartesian(*at, 1 - R) for at in ((0 * lat, lon + 90), (lat + 90, lon), (lat, lon))]
    field = east * axes[0] + north * axes[1] + up * axes[2]
    travel = (start - end) / np.linalg.norm(end - start, axis=0)
    expected = 2.631e-13 * 1e-9 * (electrons * (field * travel[..., None]).sum(axis=0)).sum(axis=1)
    found = ig.rotation_measure(**WHEN, **named(start, end), chunks=None).values
    assert found == pytest.approx(expected, rel=0.03, abs=0.03)
    swapped = ig.rotation_measure(**WHEN, **named(end, start), chunks=None).values
    assert swapped == pytest.approx(-found, rel=1e-3, abs=1e-4)


@pytest.mark.parametrize(
    ("lat", "lon", "elevation", "azimuth", "each"),
    [
        (52.9, 6.9, 80, 0, 0.0913),
        (52.9, 6.9, 30, 180, 0.0916),
        (-26.7, 116.7, 80, 0, -0.1079),
        (-26.7, 116.7, 30, 20, -0.1023),
    ],
)
def test_the_sign_is_that_of_spinifex(lat, lon, elevation, azimuth, each):
    """`each` is spinifex 2.0's rotation measure for 1 TECU along the ray, in a shell at 450 km."""
    ray = {"lat": lat, "lon": lon, "elevation": elevation, "azimuth": azimuth, "top": 1000}
    found = ig.dataset(["rotation_measure", "slant_TEC"], **WHEN, **ray)
    assert float(found.rotation_measure / found.slant_TEC) == pytest.approx(each, rel=0.1)


def test_the_jrcs_program(reference):
    rows = pd.read_csv(reference / "nequick-g-two-ends.csv")
    rows.columns = rows.columns.str.replace("far_", "tx_")
    found = ig.points(rows.drop(columns="lowest_height"), "slant_TEC", profile="nequick-g")
    errors = (found.slant_TEC / rows.TEC - 1).abs().groupby(rows.kind).median()
    assert len(errors) == 4 and errors.max() < 0.04, errors


@given(st.floats(-25, 90), st.floats(0, 360), st.floats(-90, 90))
def test_a_direction_and_its_far_end_give_one_ray(elevation, azimuth, lat):
    start, e, a = cartesian(lat, 20, 800), np.radians(elevation), np.radians(azimuth)
    up, north, east = (cartesian(*at, 1 - R) for at in ((lat, 20), (lat + 90, 20), (0, 110)))
    way = np.sin(e) * up + np.cos(e) * (np.cos(a) * north + np.sin(a) * east)
    length = np.sqrt((start @ way) ** 2 + (R + 20200) ** 2 - start @ start) - start @ way
    at = WHEN | {"lat": lat, "lon": 20, "bottom": 800, "chunks": None}
    far = dict(zip(NAMES[3:], spherical(*(start + length * way)), strict=True))
    by_direction = ig.slant_TEC(**at, elevation=elevation, azimuth=azimuth)
    assert float(by_direction) == pytest.approx(float(ig.slant_TEC(**at, **far)), rel=0.015)


def test_rays_into_the_ground_are_counted_and_give_nan():
    at = WHEN | {"lat": 0, "lon": 0}
    with pytest.warns(ig.ResultWarning, match="2 of 6 rays meet the ground"):
        found = ig.slant_TEC(**at, elevation=[-0.1, 0, 5], azimuth=[0, 90])
    assert found.isnull().values.sum(axis=1).tolist() == [2, 0, 0]
    with pytest.warns(ig.ResultWarning, match="1 of 2 rays"):
        found = ig.slant_TEC(**at, tx_lat=0, tx_height=20200, **points(tx_lon=[75, 77]))
    assert found.isnull().values.tolist() == [False, True]  # the horizon is 76.1° away


@pytest.mark.parametrize("name", ["TEC_joined", "slant_TEC"])
def test_the_heights_may_differ_from_point_to_point(name):
    ray = {"elevation": 20, "azimuth": 70} if name == "slant_TEC" else {}
    at = {"month": 3, "R12": 80, "UT": [2, 14], "lat": 10, "lon": 0, **ray}
    ends = [(0, 20200), (500, 20200), (0, 400)]
    found = getattr(ig, name)(**at, **points(bottom=[0, 500, 0], top=[20200, 20200, 400]))
    each = [getattr(ig, name)(**at, bottom=low, top=high) for low, high in ends]
    np.testing.assert_allclose(found.transpose("point", ...), each, rtol=2e-5)


def test_the_worked_delay_and_rotation():
    at = WHEN | {"lat": 52, "lon": 6, "elevation": 40, "azimuth": 180}
    names = ["slant_TEC", "range_delay", "rotation_measure", "faraday_rotation"]
    found = ig.dataset(names, **at, frequency=1575.42, chunks=None)
    assert float(found.range_delay / found.slant_TEC) == pytest.approx(0.16240, rel=1e-4)
    angle = float(found.faraday_rotation / found.rotation_measure)
    assert angle == pytest.approx(np.degrees(0.190294**2), rel=1e-4)
    with pytest.warns(ig.ResultWarning, match="below 100 MHz"):
        ig.range_delay(**at, frequency=30)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({"tx_lat": 1, "tx_lon": 2, "frequency": 400}, "needs tx_height"),
        ({"tx_height": 500, "frequency": 400}, "needs tx_lat"),
        ({"tx_lat": 1, "tx_lon": 2, "tx_height": 500, "elevation": 3}, "either tx_height"),
        ({}, "needs frequency"),
    ],
)
def test_mistakes(arguments, words):
    with pytest.raises(ig.InputError, match=words):
        ig.range_delay(**WHEN, lat=0, lon=0, **arguments)


@pytest.mark.parametrize(
    ("file", "expected"), [("orbit-ecef", [22.9]), ("orbit-heights", [134.9, 78.0, 22.9])]
)
def test_a_rows_height_is_the_receivers(cli, file, expected):
    found = cli("points --variable slant_TEC", [f"{ROOT}/tests/data/inputs/{file}.csv"])
    assert found.column("slant_TEC") == pytest.approx(expected, abs=0.1)


# On the equator, the geodetic height is the radius less 6,378.137 km.
GPS = (6378.137 + 20200) * np.array([np.cos(1.7), np.sin(1.7), 0])
ECEF = "x_ecef_km y_ecef_km z_ecef_km"
TABLES = [
    ("lat lon alt_km tx_lat tx_lon tx_alt_km", [0, 0, 800, 0, np.degrees(1.7), 20200], {}),
    (
        "sat_lat sat_lon sat_height_km rx_lat rx_lon rx_height_m",
        [0, np.degrees(1.7), 20200, 0, 0, 8e5],
        {},
    ),
    (
        "lat lon radius_km tx_lat tx_lon tx_radius_km",
        [0, 0, 7178.137, 0, np.degrees(1.7), 26578.137],
        {},
    ),
    (
        " ".join(f"{end}_{own}" for end in ("tx", "rx") for own in ECEF.split()),
        [*GPS, 7178.137, 0, 0],
        {},
    ),
    (
        "a b c d e f",
        [7178.137, 0, 0, *GPS],
        dict(
            zip(["x", "y", "z", "tx_x", "tx_y", "tx_z"], (f"{c}:km" for c in "abcdef"), strict=True)
        ),
    ),
]


@pytest.mark.parametrize(("titles", "row", "columns"), TABLES)
def test_a_table_with_two_ends(titles, row, columns):
    rows = pd.DataFrame([row], columns=titles.split()).assign(**WHEN)
    ends = dict(zip(NAMES, [0, 0, 800, 0, np.degrees(1.7), 20200], strict=True))
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        found = ig.points(rows, "slant_TEC", columns=columns).slant_TEC[0]
    assert found == pytest.approx(float(ig.slant_TEC(**WHEN, **ends)), rel=1e-4)


def test_a_satellites_height_is_not_the_receivers():
    rows = pd.DataFrame({"lat": [3], "lon": 4, "sat_alt_km": 800, "az": 0, "el": 30, **WHEN})
    expected = ig.slant_TEC(**WHEN, lat=3, lon=4, azimuth=0, elevation=30)
    assert ig.points(rows, "slant_TEC").slant_TEC[0] == pytest.approx(float(expected), rel=1e-5)


@pytest.mark.parametrize("far", [384_400, 1e16, np.inf, xr.DataArray([np.inf], dims="source")])
def test_a_source_beyond_the_profile_has_all_of_it(far):
    at = {"month": 4, "R12": 100, "UT": 12, "lat": 50, "lon": 0}
    names, sky = ["TEC_joined", "slant_TEC", "rotation_measure"], {"elevation": 40, "azimuth": 180}
    whole = ig.dataset(names, **at, **sky, top=36000).to_dataarray()
    np.testing.assert_allclose(
        ig.dataset(names, **at, **sky, top=far).to_dataarray().squeeze(), whole, 1e-6
    )
    # Seen from 50° N, a far source over the equator is 40° above the southern horizon.
    ends = ig.slant_TEC(**at, tx_lat=0, tx_lon=0, tx_height=far)
    assert ends.values.item() == pytest.approx(float(whole[1]), rel=0.02)
