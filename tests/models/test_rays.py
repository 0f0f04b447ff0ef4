"""TEC along rays, against fine integrals over a geometry worked apart, and against outside data."""

import numpy as np
import pandas as pd
import pytest
import xarray as xr

import iono_grids as ig
from iono_grids.models import rays
from support import may_warn, points, random_points

RADIUS, NOW = 6371.2, {"chunks": None}
RANGES = [(0, 20200), (0, 36000), (100, 1000), (0, 90), (0, 400), (300, 20200), (5000, 36000)]


def fine_integral(where, elevation, azimuth, bottom, top, name="Ne_joined", **options):
    """By the trapezium rule, with the spherical triangle from the receiver to each point."""
    heights = np.r_[45:130:0.25, 130:1000:2, np.geomspace(1000, 36000, 500), bottom, top]
    heights = np.unique(np.append(heights, bottom + np.geomspace(1e-3, 30, 60)))
    heights = heights[(heights >= max(bottom, 60 if name == "Ne" else 45)) & (heights <= top)]
    r = RADIUS + xr.DataArray(heights, dims="node")
    e, a, lat = np.radians(elevation), np.radians(azimuth), np.radians(where["lat"])
    miss = (RADIUS + bottom) * np.cos(e)
    arc = np.arccos(miss / r) - e
    sine = np.sin(lat) * np.cos(arc) + np.cos(lat) * np.sin(arc) * np.cos(a)
    ahead = np.cos(lat) * np.cos(arc) - np.sin(lat) * np.sin(arc) * np.cos(a)
    under = {
        "lat": np.degrees(np.arcsin(sine.clip(-1, 1))),
        "lon": where["lon"] + np.degrees(np.arctan2(np.sin(a) * np.sin(arc), ahead)),
        "height": r.copy(data=heights),
    }
    density = ig.dataset([name], **where | under, **options, **NOW)[name]
    density, path = (
        a.transpose(..., "node") for a in xr.broadcast(density, np.sqrt(r**2 - miss**2))
    )
    return np.trapezoid(density.values, path.values) / 1e13


def directions(count):
    rng = np.random.default_rng(1)
    elevation = np.where(np.arange(count) % 3, 90 * rng.random(count) ** 2, 0)
    return points(elevation=elevation, azimuth=rng.uniform(0, 360, count))


@pytest.mark.parametrize(("bottom", "top"), RANGES)
def test_vertical_and_slant_content_are_the_integrals(bottom, top):
    where, towards, limits = random_points(60), directions(60), {"bottom": bottom, "top": top}
    vertical = ig.TEC_joined(**where, **limits, **NOW)
    np.testing.assert_allclose(vertical, fine_integral(where, 90, 0, **limits), rtol=0.005)
    up = ig.slant_TEC(**where, elevation=90, azimuth=17, **limits, **NOW)
    np.testing.assert_allclose(up, vertical, rtol=1e-4)
    slant = ig.slant_TEC(**where, **towards, **limits, **NOW)
    np.testing.assert_allclose(slant, fine_integral(where, **towards, **limits), rtol=0.01)


def test_the_default_range_ends_at_GPS():
    where = random_points(20) | NOW
    xr.testing.assert_identical(ig.TEC_joined(**where), ig.TEC_joined(**where, bottom=0, top=20200))


def test_there_is_nothing_below_45_km():
    where = random_points(3) | {"top": 45, **NOW}
    assert ig.TEC_joined(**where).max() == 0 == ig.slant_TEC(**where).max()


@pytest.mark.parametrize("options", [{"maps": "ursi"}, {"foF2": 4, "hmF2": 700}, {"hmF2": 150}])
@may_warn("foE is not below foF2")
def test_options_hold_all_along_a_ray(options):
    where, towards = random_points(30), directions(30)
    found = ig.slant_TEC(**where, **towards, **options, **NOW)
    expected = fine_integral(where, **towards, bottom=0, top=20200, **options)
    np.testing.assert_allclose(found, expected, rtol=0.01)


def test_a_sky_map_at_several_times_is_its_rays_one_by_one():
    time = np.array(["2024-03-30T04:00", "2024-12-31T15:30"], "M8[s]")
    sky = ig.slant_TEC(time=time, lat=[-20, 52], lon=6, elevation=[5, 40], azimuth=[0, 100, 250])
    assert sky.dims == ("time", "elevation", "azimuth", "lat")
    rows = sky.to_dataframe().reset_index()
    where = points(**rows[["time", "lat", "lon"]])
    expected = fine_integral(where, **points(**rows[["elevation", "azimuth"]]), bottom=0, top=20200)
    np.testing.assert_allclose(rows.slant_TEC, expected, rtol=0.01)


def test_a_worked_ray():
    """Level, from 300 km: the far end is 45° on, at √2 times the radius."""
    ray, radius = rays.Ray(300, np.array(0.0)), RADIUS + 300
    assert ray.height(np.array(radius)) == pytest.approx(2**0.5 * radius - RADIUS)
    assert ray.distance(np.array(2**0.5 * radius - RADIUS)) == pytest.approx(radius)
    for azimuth, lat, end in [(90, 0, (0, 55)), (180, 20, (-25, 10)), (0, 60, (75, 190))]:
        assert ray.position(*np.array([radius, azimuth, lat, 10])) == pytest.approx(end, abs=1e-4)


def test_along_NeQuick_G():
    where, towards = random_points(60), directions(60)
    found = ig.slant_TEC(**where, **towards, profile="nequick-g", top=20000, **NOW)
    expected = fine_integral(where, **towards, bottom=0, top=20000, name="Ne")
    np.testing.assert_allclose(found, expected, rtol=0.01)
    assert found.source == ig.Ne().source and found.profile == "nequick-g"


def test_against_the_JRCs_program(reference):
    rows = pd.read_csv(reference / "nequick-g-slant-tec.csv")
    found = ig.slant_TEC(**points(**rows.drop(columns="slant_TEC")), profile="nequick-g", top=20000)
    assert np.median(np.abs(found.values / rows.slant_TEC - 1)) <= 0.04


def test_against_GNSS_maps(reference):
    rows = pd.read_csv(reference / "gnss-tec.csv.gz", parse_dates=["date"])
    where = points(month=rows.date.dt.month, **rows[["R12", "UT", "lat", "lon"]])
    old, new = (
        np.average((model.values - rows.TEC) ** 2, weights=np.cos(np.radians(rows.lat))) ** 0.5
        for model in ig.dataset(["TEC", "TEC_joined"], **where, **NOW).values()
    )
    assert new <= 0.88 * old


@pytest.mark.parametrize(
    ("maps", "time", "lat", "lon", "azimuth"),
    [
        ("modern", "2023-12-30T03:00", 80, 15, 330),  # it passes the northern magnetic pole
        ("modern", "2023-12-30T03:00", 80, 175, 30),
        ("ccir", "2011-06-02T00:00", -80, -104.8, 180.3),  # and this one the geographic south pole
    ],
)
def test_a_ray_past_a_pole_agrees_with_a_fine_sum_alone_and_among_others(
    maps, time, lat, lon, azimuth
):
    options = {"maps": maps, "time": time}
    expected = fine_integral({"lat": lat, "lon": lon}, 10, azimuth, 0, 20200, **options)
    alone = ig.slant_TEC(lat=lat, lon=lon, elevation=10, azimuth=azimuth, **options, **NOW)
    assert float(alone) == pytest.approx(expected, rel=0.005)
    grid = {"lat": [0, lat], "lon": [lon, 90], "elevation": [10, 60], "azimuth": azimuth}
    among = ig.slant_TEC(**grid, **options, **NOW).sel(lat=lat, lon=lon, elevation=10)
    assert float(among) == pytest.approx(float(alone), rel=1e-4)
