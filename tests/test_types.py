import runpy
import sys

import pytest

from support import ROOT, run

SCRIPT = """import iono_grids as ig

good: float = float(ig.foF2(month=1, R12=[0, 50.5], lat=range(3), r12_cap=160).mean())
ig.dataset(["foF2"], UT=12, chunks=None).to_netcdf(ig.build("p1239-sample", overwrite=True))
ig.foF2(mnth=1)
ig.foE(height=100)
ig.lookup("a.nc", latitude=3)
"""


def test_the_stub_is_current():
    tool = runpy.run_path(str(ROOT / "tools/write_stub.py"))
    stored = tool["STUB"].read_text(encoding="utf-8")
    assert stored == tool["stub"](), "run python tools/write_stub.py"


@pytest.mark.slow
def test_mypy_flags_a_users_mistakes_and_nothing_else(tmp_path):
    (tmp_path / "script.py").write_text(SCRIPT)
    # On the path of Python, as an installed package is, its types count only with py.typed.
    done = run(sys.executable, "-m", "mypy", "script.py", PYTHONPATH=str(ROOT))
    errors = [line for line in done.stdout.splitlines() if ": error:" in line]
    assert [line.split(":")[1] for line in errors] == ["5", "6", "7"], done.stdout
    assert 'did you mean "month"' in errors[0]
