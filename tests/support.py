"""Helpers that several test files use."""

import csv
import functools
import http.server
import io
import os
import shutil
import socket
import subprocess
import sys
import threading
import time
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pytest
import xarray as xr

from iono_grids.catalogue import VARIABLES, axes_of, is_path, options_of, takes_time, usual_values

ROOT = Path(__file__).parent.parent
TITLE = "<script>document.title = 1</script> $x^$ & {{ 7 * 7 }}"
COMMAND = [sys.executable, "-m", "iono_grids"]


class Outcome(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def rows(self):
        assert self.status == 0, self.err
        return list(csv.DictReader(io.StringIO(self.out, newline="")))

    def column(self, name):
        return [float(row[name] or "nan") for row in self.rows]

    def assert_refused(self, *words):
        """Exit status 2, one error, and nothing on standard output."""
        assert (self.status, self.out) == (2, ""), self
        assert self.err.count("iono-grids: error:") == 1 and "Traceback" not in self.err
        for word in words:
            assert word in self.err


def may_warn(*starts):
    """Mark a test whose inputs earn the warnings that start so. Any other of ours fails it."""
    return pytest.mark.filterwarnings(f"ignore:{'|'.join(starts)}:iono_grids.errors.ResultWarning")


def points(**axes):
    return {name: xr.DataArray(np.asarray(values), dims="point") for name, values in axes.items()}


def random_points(count, highest_R12=400, seed=0):
    rng = np.random.default_rng(seed)
    return points(
        month=rng.integers(1, 13, count),
        R12=rng.uniform(0, highest_R12, count),
        UT=rng.uniform(0, 24, count),
        lat=np.clip(rng.uniform(-91, 91, count), -90, 90),  # some stand on the poles
        lon=rng.uniform(-180, 180, count),
    )


def usual_arguments(name, coefficients=None, gost157=None):
    """One dated point at which a variable has a value, with the files that it needs."""
    at = {"time": "2024-04-25T14:00", "lat": 50.0, "lon": 5.0, "tx_lat": 40.0, "tx_lon": -20.0}
    at |= {"tx_lat": 49.0, "tx_lon": 4.0} if name == "path_ground_wave" else {}
    own = [*axes_of(name), *["time"] * takes_time(name), *["tx_lat", "tx_lon"] * is_path(name)]
    at = {k: v for k, v in (usual_values(name) | at).items() if k in own}
    at = {k: float(v) if k != "time" else v for k, v in at.items()}
    if heights := VARIABLES[name].heights:
        at["height"] = min(max(at["height"], heights.low), heights.high)
    if VARIABLES[name].needs:
        files = {"itu_data": coefficients, "gost157_tables": gost157}
        at |= {key: path for key, path in files.items() if key in options_of(name)}
    return {key: value for key, value in at.items() if key not in ("month", "R12", "UT")}


def write_recipe(folder, variables='["foF2"]', axes="", rest="", name="recipe"):
    path = folder / f"{name}.toml"
    path.write_text(f"variables = {variables}\n[axes]\n{axes}\n{rest}\n", encoding="utf-8")
    return path


def grid(step, lat=(-90, 90), lon=(-180, 180)):
    return "".join(
        f"{axis} = {{ start = {start}, stop = {stop}, step = {step} }}\n"
        for axis, (start, stop) in {"lat": lat, "lon": lon}.items()
    )


def load(path):
    """On Windows, xarray cannot guess the engine of a folder."""
    return xr.load_dataset(path, engine="zarr" if Path(path).is_dir() else None)


def link(path, target):
    """Windows needs a privilege for a symbolic link, and Wine makes none."""
    try:
        path.symlink_to(target)
    except OSError:
        if sys.platform != "win32":
            raise
    if not path.is_symlink():
        pytest.skip("this system makes no symbolic links")


def find_tool(name):
    """Where a system tool is absent the test skips, but never in CI."""
    path = shutil.which(name, path=f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}")
    if path is None:
        required = os.environ.get("IONO_GRIDS_REQUIRE_TOOLS")
        (pytest.fail if required else pytest.skip)(f"{name} is not installed")
    return path


def tool(name, *arguments, **settings):
    done = subprocess.run(
        [find_tool(name), *map(str, arguments)],
        capture_output=True,
        text=True,
        timeout=120,
        **settings,
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def run(*command, **environment):
    return subprocess.run(
        list(map(str, command)), capture_output=True, text=True, env=os.environ | environment
    )


def wait_until(condition, seconds=90):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "timed out"
        time.sleep(0.005)
    return result


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


class QuietHandler(http.server.SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass


class ForbiddingHandler(QuietHandler):
    """As S3 answers for an absent key without the right to list."""

    def send_error(self, code, *more):
        super().send_error(403 if code == 404 else code, *more)

    def list_directory(self, _):
        self.send_error(403)


@contextmanager
def serve(folder, handler=QuietHandler):
    server = http.server.ThreadingHTTPServer(
        ("127.0.0.1", 0), functools.partial(handler, directory=str(folder))
    )
    threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
    try:
        yield f"http://127.0.0.1:{server.server_port}"
    finally:
        server.shutdown()
        server.server_close()


def flip_byte(path, position):
    content = bytearray(path.read_bytes())
    content[position] ^= 0x01
    path.write_bytes(content)


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {str(path.relative_to(folder)): path.read_bytes() for path in files}


def objects(filesystem, url):
    start = len(url.removeprefix("s3://")) + 1
    return {path[start:]: filesystem.cat_file(path) for path in filesystem.find(url)}
