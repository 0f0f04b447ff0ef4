import io
import os
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

import iono_grids as ig
import synthetic
from iono_grids.cli import main
from support import Outcome, grid, write_recipe

pytest_plugins = ["site_fixtures"]
settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=30,
    suppress_health_check=[HealthCheck.function_scoped_fixture, HealthCheck.too_slow],
)
settings.load_profile("seeded")
os.environ["SOURCE_DATE_EPOCH"] = "1700000000"  # or builds either side of midnight would differ
REFERENCE = os.environ.get("IONO_GRIDS_REFERENCE")
REFERENCE_FOLDER = REFERENCE and Path(REFERENCE).resolve()


@pytest.fixture(autouse=True)
def isolated(monkeypatch, tmp_path, tmp_path_factory):
    """Each test works in an empty folder, and sees none of the user's coefficient files."""
    cache = tmp_path_factory.getbasetemp() / "no-coefficients"
    monkeypatch.setenv("IONO_GRIDS_ITU_DATA", str(cache))
    monkeypatch.setenv("NO_PROXY", "127.0.0.1")
    monkeypatch.chdir(tmp_path)


@pytest.fixture(scope="session")
def reference():
    if not REFERENCE_FOLDER:
        pytest.skip("IONO_GRIDS_REFERENCE does not name the folder of reference data")
    return REFERENCE_FOLDER


@pytest.fixture
def cli(capsys, monkeypatch):
    def run(*arguments, stdin=b""):
        """Each text is split at spaces; a path or a list is not."""
        words = []
        for part in arguments:
            words += (
                part.split()
                if isinstance(part, str)
                else part
                if isinstance(part, list)
                else [str(part)]
            )
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin)))
        capsys.readouterr()
        return Outcome(main(words), *capsys.readouterr())

    return run


@pytest.fixture(scope="session")
def f2(tmp_path_factory):
    """ITU's whole table."""
    return ig.build("p1239-f2", tmp_path_factory.mktemp("f2") / "f2.nc")


@pytest.fixture(scope="session")
def small(tmp_path_factory):
    """A 10° product by its suffix, and its recipe."""
    folder = tmp_path_factory.mktemp("small")
    recipe = write_recipe(folder, '["foF2", "M3000F2", "foE", "foF1"]', grid(10))
    return {"toml": recipe} | {s: ig.build(recipe, folder / f"small.{s}") for s in ("nc", "zarr")}


@pytest.fixture(scope="session")
def heights(tmp_path_factory):
    """A product whose variables have different axes."""
    folder = tmp_path_factory.mktemp("heights")
    variables = '["Ne", "Ne_upper", "dip", "modip", "solar_zenith", "TEC"]'
    axes = "month = [1, 7]\nUT = [0, 6, 12, 18]\nheight = [1000, 2000, 4000]\n" + grid(30)
    return ig.build(write_recipe(folder, variables, axes), folder / "heights.nc")


@pytest.fixture(scope="session")
def coefficients(tmp_path_factory):
    folder = tmp_path_factory.mktemp("coefficients")
    for month in range(1, 13):
        (folder / f"COEFF{month:02d}W.txt").write_text(synthetic.coefficient_text(month))
    return folder


@pytest.fixture(scope="session")
def gost157(tmp_path_factory):
    return synthetic.write_rows(tmp_path_factory.mktemp("gost") / "t.csv", synthetic.gost157_rows())


@pytest.fixture
def silso(tmp_path):
    path = tmp_path / "silso.csv"
    path.write_text(synthetic.silso_text())
    return path
