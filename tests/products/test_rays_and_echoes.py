"""Products along elevation, azimuth and frequency, and tables of rays."""

import numpy as np
import pytest

import iono_grids as ig
from support import grid, load, write_recipe

AXES = "month = 3\nR12 = 80\nUT = [9, 12]\nfrequency = [2, 3, 30]\nelevation = [10, 20]\n"
AT = {"month": 3, "R12": 80, "UT": 12, "lat": 40, "lon": 10}


@pytest.mark.parametrize("suffix", ["nc", "zarr"])
def test_build_verify_lookup_and_export(cli, tmp_path, suffix):
    variables, options = '["slant_TEC", "virtual_height"]', "[options]\ntop = 800\nfoF2 = 7.5"
    recipe = write_recipe(tmp_path, variables, AXES + grid(10, (30, 50), (0, 20)), options)
    product = ig.build(recipe, f"a.{suffix}")
    assert cli("verify", product).status == 0 and load(product).format_version == 2
    found = ig.lookup(product, **AT, frequency=[3, 30], elevation=20, azimuth=-15)
    ends = ig.slant_TEC(**AT, elevation=20, azimuth=[330, 0], top=800, foF2=7.5)
    assert found.slant_TEC == pytest.approx(ends.mean().values, rel=1e-5)
    echoes = ig.virtual_height(**AT, frequency=[3, 30], foF2=7.5)
    np.testing.assert_allclose(found.virtual_height, echoes, rtol=1e-5)
    flags = "--format geotiff -o tif --variable slant_TEC --elevation 20 --azimuth 90"
    assert cli("export", product, flags).out.endswith("elevation-20_azimuth-90.tif\n")


def test_points_reads_the_direction_of_each_ray(cli):
    table = b"time,Az (deg),El (deg),height\n2024-05-10T14:00,180,30,0\n2024-05-10T14:01,185,3,0\n"
    found = cli("points - --variable slant_TEC --lat 52 --lon 6", stdin=table)
    second = ig.slant_TEC(time="2024-05-10T14:01", lat=52, lon=6, elevation=3, azimuth=185)
    assert found.column("slant_TEC")[1] == pytest.approx(second.values, rel=1e-5)
    assert "elevation from 'El (deg)'" in found.err and "bottom from 'height'" in found.err
