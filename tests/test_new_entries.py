"""A new axis or option needs its own entry and its model, and nothing else."""

import shutil
import subprocess
import sys

import pytest

from support import ROOT

# Each entry goes in after the line that opens its table, in a copy of the package.
ENTRIES = {
    "axes.py": (
        "    for axis in [\n",
        'Axis("wind", 0, 500, _attrs("wind speed", "m s-1"), np.array([0.0, 100]), '
        'titles="wind windspeed", units={"kmh": 1 / 3.6}),\n',
    ),
    "catalogue/options.py": (
        "\nOPTIONS = {\n",
        '"wind_gain": Option(1.0, number(0, 9, "G"), "Scale the wind."),\n',
    ),
    "catalogue/families/nequick_g.py": (
        "\nVARIABLES = {\n",
        '"lift": Variable("made-up lift", "km", "a test", '
        'Step(lambda wind, lat, lon, gain: gain * wind + lat, "wind lat lon wind_gain")),\n',
    ),
}
PROGRAM = """
import contextlib, io, pathlib, pandas as pd, iono_grids as ig
from iono_grids.cli import main

def last_cell(command):
    with contextlib.redirect_stdout(io.StringIO()) as out:
        assert main(command.split()) == 0
    return float(out.getvalue().split(",")[-1])

pathlib.Path("a.csv").write_text("Wind speed (km/h),lat,lon\\n72,5,0\\n")
pathlib.Path("a.toml").write_text(
    'variables = "lift"\\n[axes]\\nwind = [0, 50]\\nlat = 5\\nlon = 0\\n[options]\\nwind_gain = 2'
)
print(
    float(ig.lift(wind=20, lat=5, lon=0, wind_gain=2)),
    last_cell("station lift --wind 20 --lat 5 --lon 0 --wind-gain 2 -o -"),
    last_cell("points a.csv --variable lift --wind-gain 2"),
    ig.points(pd.read_csv("a.csv"), "lift", wind_gain=2).lift[0],
    float(ig.lookup(ig.build("a.toml", "a.nc"), wind=20).lift),
    last_cell("lookup a.nc a.csv"),
    last_cell("export a.nc --format csv --wind 20 -o -"),
)
assert ig.verify("a.nc") and "wind speed" in ig.lift.__doc__
"""


@pytest.mark.slow
def test_a_made_up_axis_and_option_work_everywhere(tmp_path):
    shutil.copytree(ROOT / "iono_grids", tmp_path / "iono_grids")
    for name, (opening, entry) in ENTRIES.items():
        path = tmp_path / "iono_grids" / name
        text = path.read_text(encoding="utf-8")
        assert text.count(opening) == 1
        path.write_text(text.replace(opening, opening + entry), encoding="utf-8")
    done = subprocess.run([sys.executable, "-c", PROGRAM], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert list(map(float, done.stdout.split())) == pytest.approx([2 * 20 + 5] * 7)
