"""`great_circle`, `vlf`, and `section` between two places."""

import numpy as np
import pytest
import xarray as xr
from hypothesis import given
from hypothesis import strategies as st

import iono_grids as ig

NAA = "--from 44.65,-67.28 --to 67.4,26.6 --time 2024-04-25T02:00"
PLACES = st.tuples(st.floats(-90, 90), st.floats(-180, 180))


def haversine(lat, lon):
    lat, lon = np.radians(lat), np.radians(lon)
    across = np.cos(lat[1:]) * np.cos(lat[:-1]) * np.sin(np.diff(lon) / 2) ** 2
    return 2 * 6371.009 * np.arcsin(np.sqrt(np.sin(np.diff(lat) / 2) ** 2 + across))


@given(PLACES, PLACES, st.booleans())
def test_the_points_are_a_step_apart_and_reach_the_end(start, end, long_path):
    path = ig.great_circle(start, end, 700, long_path)
    assert (path.lat[-1], path.lon[-1]) == end and (np.diff(path.distance) <= 700.001).all()
    steps = haversine(path.lat.values, path.lon.values)
    np.testing.assert_allclose(steps, np.diff(path.distance), atol=1e-3)
    assert path.distance[-1] >= 20015 if long_path else path.distance[-1] <= 20016


@pytest.mark.parametrize(
    "arguments", [((91, 0), (0, 0)), ("London", (0, 0)), ((1, 2, 3), (0, 0)), ((0, 0), (1, 1), 0)]
)
def test_bad_paths_are_refused(arguments):
    with pytest.raises(ig.InputError):
        ig.great_circle(*arguments)


def test_the_table_and_the_csv_have_no_gaps(cli):
    assert "nan" not in (table := cli("vlf", NAA).out) and "zenith angle" in table
    found = cli("vlf", NAA, "-o -")
    path = ig.great_circle((44.65, -67.28), (67.4, 26.6))
    assert found.column("distance") == pytest.approx(path.distance.values)
    for name in ("wait_height", "wait_beta", "solar_zenith"):
        expected = getattr(ig, name)(time="2024-04-25T02:00", **path)
        assert found.column(name) == pytest.approx(expected.values, rel=1e-5)


def test_lwpcs_file_follows_the_longest_path_within_its_limits(cli, tmp_path):
    at = {"time": "2024-04-25T02:00", **ig.great_circle((0, 0), (0, 0.5), 7, True)}
    cli("vlf --from 0,0 --to 0,0.5 --long-path --time 2024-04-25T02:00 -o round.ndx")
    lines = (tmp_path / "round.ndx").read_text("ascii").splitlines()
    assert 100 < len(lines) <= 201 and max(map(len, lines)) <= 120
    assert ";   ionosphere range exponential round" in lines and ";   bearings 270.00" in lines
    start, beta, height = np.loadtxt(lines, comments=";").T
    assert start[0] == 0 and np.diff(start).max() > 10 * np.diff(start).min() > 0
    row = np.searchsorted(start, at["lat"].distance, "right") - 1
    np.testing.assert_allclose(height[row], ig.wait_height(**at), atol=0.4)
    np.testing.assert_allclose(beta[row], ig.wait_beta(**at), atol=0.02)


def test_a_section_for_a_ray_tracer(cli):
    command = "section Ne_joined --from 35,140 --to 37,-122 --time 2024-04-25T03:00"
    assert cli(command, "-o x.nc").status == cli(command).status == 0
    found = xr.load_dataset("x.nc")
    assert found.Ne_joined.dims == ("height", "distance") and "source" in found.Ne_joined.attrs
    one = found.sel(height=300, distance=5000)
    at = {"time": "2024-04-25T03:00", "lat": float(one.lat), "lon": float(one.lon), "height": 300}
    assert one.lon < -160 and float(one.Ne_joined) == pytest.approx(float(ig.Ne_joined(**at)), 1e-5)
    rows = cli(command, "--height 200 300 --step 5000 -o -").rows
    assert len(rows) == 6 and {"distance", "height", "lat", "solar_zenith"} < rows[0].keys()


@pytest.mark.slow
@pytest.mark.parametrize("command", ["vlf", "section Ne_lower", "section Ne"])
def test_pictures(cli, tmp_path, command):
    assert cli(command, NAA, "-o x.png").status == 0 and (tmp_path / "x.png").stat().st_size > 2e4


@pytest.mark.parametrize(
    ("command", "words"),
    [
        ("vlf --from 1,2 --time now", "--from and --to"),
        ("vlf --from 1,2 --to 1,2 --time now", "same place"),
        ("vlf --from 1,2 --to 3,4", "--time"),
        (f"vlf {NAA} -o путь.ndx", "Latin"),
        (f"section foF2 {NAA}", "along height"),
        (f"section Ne {NAA} --lon 3", "either --lon"),
    ],
)
def test_mistakes(cli, command, words):
    cli(command).assert_refused(words)


def test_lwpcs_file_of_a_short_path_has_a_closing_row(cli, tmp_path):
    result = cli("vlf --from 0,0 --to 0,0.5 --time 2024-04-25T12:00 -o naa_24.0.ndx")
    assert np.loadtxt(tmp_path / "naa_24.0.ndx", comments=";")[:, 0].tolist() == [0, 56]
    assert "first dot" in result.err
