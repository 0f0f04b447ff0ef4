import hashlib
import shutil

import pytest

import iono_grids as ig
from iono_grids.model_inputs import itu_download
from support import QuietHandler, contents, flip_byte, serve


@pytest.fixture
def mirror(tmp_path, coefficients, monkeypatch):
    """Synthetic files, with their checksums in place of ITU's."""
    folder = shutil.copytree(coefficients, tmp_path / "mirror")
    digests = [hashlib.sha256(path.read_bytes()).hexdigest() for path in sorted(folder.iterdir())]
    monkeypatch.setattr(itu_download, "SHA256", digests)
    return folder


def test_fills_the_cache_and_repairs_it(cli, mirror, tmp_path, monkeypatch):
    monkeypatch.delenv("IONO_GRIDS_ITU_DATA")
    monkeypatch.setattr("platformdirs.user_cache_path", lambda name: tmp_path / name)
    cache = tmp_path / "iono-grids/itu"
    with serve(mirror) as url:
        assert cli(f"fetch-itu --url {url}").status == 0
        flip_byte(cache / "COEFF05W.txt", 100)
        assert cli(f"fetch-itu --url {url}").status == 0
    assert contents(cache) == contents(mirror)
    assert cli(f"fetch-itu --url {url}").status == 0  # the server is gone, and nothing is needed
    assert float(ig.hF(month=5, R12=0, UT=12, lat=0, lon=0)) == pytest.approx(205)


class CutsOff(QuietHandler):
    def copyfile(self, source, destination):
        destination.write(source.read(500 if "03" in self.path else -1))


@pytest.mark.parametrize("fault", ["corrupt", "cut off", "absent"])
def test_a_bad_download_is_not_kept(cli, mirror, tmp_path, fault):
    if fault == "corrupt":
        flip_byte(mirror / "COEFF03W.txt", 100)
    if fault == "absent":
        (mirror / "COEFF03W.txt").unlink()
    with serve(mirror, CutsOff if fault == "cut off" else QuietHandler) as url:
        cli(f"fetch-itu --url {url} --itu-data got").assert_refused("COEFF03W.txt")
    assert sorted(contents(tmp_path / "got")) == ["COEFF01W.txt", "COEFF02W.txt"]


def test_the_checksums_are_those_of_itus_files(cli, reference):
    with serve(reference / "itu") as url:
        assert len(cli(f"fetch-itu --url {url} --itu-data got").out.splitlines()) == 12
