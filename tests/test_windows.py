"""What differs on Windows, as far as any system can check it."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from iono_grids.errors import MissingExtraError, import_extra
from iono_grids.parsing.shell import quoted
from iono_grids.storage.locations import locate


def test_advice_has_double_quotes(monkeypatch):
    monkeypatch.setattr(sys, "platform", "win32")
    words = [r"C:\data\a.nc", "lat=a,lon=b", "height=alt (m)"]
    assert list(map(quoted, words)) == [r"C:\data\a.nc", '"lat=a,lon=b"', '"height=alt (m)"']


def test_a_file_address_with_a_drive():
    assert locate("file:///C:/data/a.nc") == Path("C:/data/a.nc")
    assert locate("file:///data/a.nc") == Path("/data/a.nc")


def test_an_extra_that_cannot_load_is_not_called_missing(tmp_path, monkeypatch):
    (tmp_path / "broken.py").write_text("raise ImportError('DLL load failed')")
    monkeypatch.syspath_prepend(tmp_path)
    with pytest.raises(MissingExtraError, match="installed but cannot load: DLL load failed"):
        import_extra("broken", "gis", "a layer")


def test_piped_messages_are_utf_8_like_the_results():
    command = [sys.executable, "-m", "iono_grids", "points", "Jörg.csv"]
    settings = os.environ | {"PYTHONIOENCODING": "cp1252"}
    assert "Jörg".encode() in subprocess.run(command, env=settings, capture_output=True).stderr
