"""Builds onto an S3 server on loopback."""

import http.client
import http.server
import json
import signal
import subprocess
import sys
import time
from contextlib import contextmanager

import pytest
import xarray as xr

import iono_grids as ig
from iono_grids.storage import leases
from support import (
    COMMAND,
    QuietHandler,
    contents,
    grid,
    may_warn,
    objects,
    serve,
    wait_until,
    write_recipe,
)

pytestmark = pytest.mark.slow
# The command, which dies without a word when it is about to change the target for the nth time.
DYING = """
import os, sys, s3fs, iono_grids.cli
changes = iter(range(int(sys.argv[1]), -1, -1))
def dying(name):
    real = getattr(s3fs.S3FileSystem, name)
    async def change(self, *paths, **more):
        if ".partial" not in paths[-1] and not next(changes):
            os._exit(9)
        return await real(self, *paths, **more)
    setattr(s3fs.S3FileSystem, name, change)
dying("_cp_file"), dying("_rm_file")
sys.exit(iono_grids.cli.main(sys.argv[2:]))
"""


@pytest.mark.parametrize("zarr_format", [2, 3])
@may_warn("between the product's nodes")
def test_s3(cli, s3, small, tmp_path, zarr_format):
    filesystem, url = s3[0], f"{s3[1]}/folder/a.zarr"
    recipe = write_recipe(tmp_path, axes=grid(30), rest=f"[encoding]\nzarr_format = {zarr_format}")
    assert cli("build", small["toml"], "-o", url).status == 0
    cli("build", recipe, "-o", url).assert_refused("--overwrite")
    assert cli("build", recipe, "--overwrite -o", url).status == 0
    local = ig.build(recipe, "a.zarr")
    assert objects(filesystem, s3[1]) == {
        f"folder/a.zarr/{k}": v for k, v in contents(local).items()
    }
    xr.testing.assert_identical(xr.open_zarr(url), xr.open_zarr(local))
    xr.testing.assert_identical(*(ig.lookup(p, month=1, lat=5, lon=5) for p in (url, local)))
    assert cli("verify", url).status == 0


def test_s3_refusals(cli, s3, small):
    filesystem, bucket = s3
    filesystem.pipe_file(f"{bucket}/mine.zarr/notes.txt", b"mine")
    cli("build", small["toml"], f"--overwrite -o {bucket}/mine.zarr").assert_refused("not replaced")
    cli("build", small["toml"], f"-o {bucket}-absent/a.zarr").assert_refused("cannot write")
    cli(f"verify {bucket}/absent.zarr").assert_refused("no iono-grids Zarr store")
    assert objects(filesystem, bucket) == {"mine.zarr/notes.txt": b"mine"}


def test_an_empty_folder_marker_is_no_foreign_store(cli, s3, small):
    filesystem, url = s3[0], f"{s3[1]}/a.zarr"
    filesystem.call_s3("put_object", Bucket=s3[1].removeprefix("s3://"), Key="a.zarr/")
    assert cli("build", small["toml"], "-o", url).status == 0 == cli("verify", url).status


@pytest.mark.parametrize("clock_error", [-90, 90])
def test_a_lease_goes_by_the_stores_clock(cli, s3, small, monkeypatch, clock_error):
    filesystem, url = s3[0], f"{s3[1]}/a.zarr"
    holder = {"host": "elsewhere", "pid": 1, "renewed": time.time() + clock_error}
    filesystem.pipe_file(f"{url}.partial/lock", json.dumps(holder).encode())
    cli("build", small["toml"], "-o", url).assert_refused("another process")
    monkeypatch.setattr(leases, "LEASE_SECONDS", 1)
    time.sleep(2)
    assert cli("build", small["toml"], "-o", url).status == 0


@contextmanager
def without_conditional_writes(endpoint, refuses):
    """The same store, but it ignores If-None-Match or answers it with 501."""

    class Handler(QuietHandler):
        protocol_version = "HTTP/1.1"

        def relay(self):
            body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
            if refuses and "If-None-Match" in self.headers:
                return self.send_error(501)
            kept = {k: v for k, v in self.headers.items() if k not in ("If-None-Match", "Expect")}
            far = http.client.HTTPConnection(endpoint.removeprefix("http://"))
            far.request(self.command, self.path, body, kept)
            answer = far.getresponse()
            self.send_response_only(answer.status)
            for header in answer.getheaders():
                self.send_header(*header)
            self.end_headers()
            self.wfile.write(answer.read())
            far.close()

        do_GET = do_HEAD = do_PUT = do_POST = do_DELETE = relay

    with serve(".", Handler) as url:
        yield url


@pytest.mark.parametrize("refuses", [False, True])
def test_a_killed_s3_build_resumes(cli, s3, s3_server, tmp_path, monkeypatch, refuses):
    with without_conditional_writes(s3_server, refuses) as endpoint:
        monkeypatch.setenv("AWS_ENDPOINT_URL", endpoint)
        type(s3[0]).clear_instance_cache()
        try:
            kill_and_resume(cli, s3, tmp_path)
        finally:
            type(s3[0]).clear_instance_cache()


def kill_and_resume(cli, s3, tmp_path):
    filesystem, url = s3[0], f"{s3[1]}/a.zarr"
    recipe = write_recipe(tmp_path, axes=grid(2), rest="[encoding]\nkeepbits = 6")
    with subprocess.Popen([*COMMAND, "build", recipe, "-o", url]) as process:
        try:
            wait_until(lambda: any("block-" in path for path in filesystem.find(s3[1])))
            process.send_signal(signal.SIGSTOP)
            assert json.loads(filesystem.cat_file(f"{url}.partial/lock"))["pid"] == process.pid
            cli("build", recipe, "-o", url).assert_refused("another process")
        finally:
            process.kill()
    assert not filesystem.find(url)
    assert cli("build", recipe, "--resume -o", url).status == 0
    assert objects(filesystem, url) == contents(ig.build(recipe, "a.zarr"))
    assert not filesystem.find(f"{url}.partial")


@pytest.mark.parametrize(
    ("zarr_format", "share"), [(2, 0), (2, 0.03), (2, 0.4), (2, 0.75), (2, 0.97), (2, 1), (3, 1)]
)
def test_a_kill_while_a_product_is_replaced(cli, s3, tmp_path, zarr_format, share):
    filesystem, url, rest = s3[0], f"{s3[1]}/a.zarr", f"[encoding]\nzarr_format = {zarr_format}"
    old = write_recipe(tmp_path, axes="month = 1\n" + grid(30), rest=rest, name="old")
    new = write_recipe(tmp_path, axes="month = 7\n" + grid(30), rest=rest, name="new")
    ig.build(old, url)
    before, after = objects(filesystem, url), contents(ig.build(new, "new.zarr"))
    change = round(share * (len(before) + len(after) - 1))
    command = [sys.executable, "-c", DYING, str(change), "build", new, "--overwrite", "-o", url]
    assert subprocess.run(command).returncode == 9
    left = objects(filesystem, url)
    for opened in (lambda: xr.open_zarr(url).load(), lambda: ig.lookup(url, lat=0, lon=0)):
        try:
            found = opened()
        except (OSError, ValueError, KeyError):
            continue
        whole = before if found.month == 1 else after
        assert all(left.get(key) == whole[key] for key in whole if "/" in key)
    assert (cli("verify", url).status == 0) == (left in (before, after))
    assert cli("build", new, "--resume -o", url).status == 0
    assert objects(filesystem, s3[1]) == {f"a.zarr/{key}": value for key, value in after.items()}
