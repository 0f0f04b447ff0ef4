"""A new axis, option, set of maps or correction needs its own entry and model, and nothing else."""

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
    "catalogue/families/p1239.py": (
        "\nOPTIONS = {\n",
        '"wind_gain": Option(1.0, number(0, 9, "G"), "Scale the wind."),\n',
    ),
    "catalogue/families/nequick_g.py": (
        "\nVARIABLES = {\n",
        '"lift": Variable("made-up lift", "km", Step(lambda wind, lat, lon, gain: '
        'gain * wind + lat, "wind lat lon wind_gain", Credit("a test"))),\n',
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


# One family with made-up maps, and with a correction that lowers foF2 by a tenth.
MADE_UP = """
from ..entries import GIVEN, Correction, Credit, Stage, Step, Variant
from ..kinds import Option, number

def _map(value):
    credit = Credit("made-up maps", ("Nobody (2000).",), editions={"made_up_edition": 7})
    return Step(lambda *at: value + 0 * sum(at), "lat lon month R12 UT", credit)

DIP = Step(lambda foF2, dip: foF2 * (1 - dip), "dip_by", Credit(amendment="{} with a made-up dip"))
OPTIONS = {"dip_by": Option(None, number(0, 1, "X"), "Lower foF2.")}
FAMILIES.append(Family("Made up", options=OPTIONS, variants={
    "maps": {"flat": Variant({"foF2": _map(10.0), "M3000F2": _map(2.5), "hmF2": _map(263.0)})},
    "dip_by": {GIVEN: Variant(corrections={"foF2": Correction(Stage.MODELLED, DIP)})},
}))
"""
FOLLOWERS = """
import numpy as np, pandas as pd, iono_grids as ig
from pytest import approx

at = dict(time="2024-04-25T12:00", lat=50, lon=0, maps="flat", dip_by=0.1)
assert float(ig.foF2(**at)) == approx(9) and ig.hmF2(**at | {"dip_by": None}) == 263
for name in ("Ne", "Ne_joined"):
    found = getattr(ig, name)(**at, height=range(150, 500))
    assert found.idxmax() == 263 and float(found.max()) == approx(1.24e10 * 81, rel=0.005)
# At zero distance the MUF is foF2 plus half of the gyrofrequency.
MUF = ig.path_MUF(**at, tx_lat=50, tx_lon=0)
assert float(MUF) == approx(9 + float(ig.gyrofrequency(lat=50, lon=0)) / 2, rel=1e-3)

times = pd.date_range("2024-04-23", "2024-04-26", freq="h")
soundings = pd.DataFrame({"time": times, "lat": 50, "lon": 0, "foF2": 8.0, "M3000F2": 2.8})
found = ig.dataset(["foF2", "M3000F2", "TEC_joined"], **at, soundings=soundings)
assert float(found.foF2) == approx(8, rel=0.01) and float(found.M3000F2) == approx(2.8, rel=0.01)
for array in (found.foF2, found.TEC_joined, MUF):
    assert "made-up maps" in array.source and "made-up dip" in array.source
    assert "CCIR" not in array.source and "Dudeney" not in array.source
    assert "Nobody" in array.references and (array.made_up_edition, array.maps) == (7, "flat")
assert found.foF2.source.index("made-up dip") < found.foF2.source.index("soundings")
"""


@pytest.fixture
def package(tmp_path):
    return shutil.copytree(ROOT / "iono_grids", tmp_path / "iono_grids")


def output_of(program):
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.mark.slow
def test_a_made_up_axis_and_option_work_everywhere(package):
    for name, (opening, entry) in ENTRIES.items():
        text = (package / name).read_text(encoding="utf-8")
        assert text.count(opening) == 1
        (package / name).write_text(text.replace(opening, opening + entry), encoding="utf-8")
    assert list(map(float, output_of(PROGRAM).split())) == pytest.approx([2 * 20 + 5] * 7)


@pytest.mark.slow
def test_everything_follows_made_up_maps_and_a_made_up_correction(package):
    with (package / "catalogue/families/__init__.py").open("a", encoding="utf-8") as stream:
        stream.write(MADE_UP)
    output_of(FOLLOWERS)
