"""A real dask scheduler with two worker processes, and an S3 server, all on loopback."""

import json
import os
import signal
import subprocess
import sys

import fsspec
import pytest
import xarray as xr
from distributed import Client
from moto.server import ThreadedMotoServer

import iono_grids as ig
from iono_grids.products import cluster as cluster_module
from iono_grids.products.job import Job
from support import COMMAND, contents, free_port, grid, wait_until, write_recipe

LONG = "R12 = [0, 50, 100]\n" + grid(1.25)


@pytest.fixture
def cluster(tmp_path_factory):
    """The scheduler's address and the workers' processes, which start in a folder of their own."""
    address, folder = f"tcp://127.0.0.1:{free_port()}", tmp_path_factory.mktemp("cluster")
    common = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
    commands = [["scheduler", "--port", address.rpartition(":")[2]]]
    commands += [["worker", address, "--nthreads", "1", "--no-nanny"]] * 2
    processes = [
        subprocess.Popen([sys.executable, "-m", "dask", *command, *common], cwd=folder)
        for command in commands
    ]
    try:
        with Client(address, timeout=60, set_as_default=False) as client:
            client.wait_for_workers(2, timeout=60)
        yield address, processes[1:]
    finally:
        for process in processes:
            process.kill()
            process.wait()


@pytest.fixture(scope="module")
def s3_server():
    server = ThreadedMotoServer("127.0.0.1", 0, verbose=False)
    server.start()
    yield f"http://127.0.0.1:{server.get_host_and_port()[1]}"
    server.stop()


@pytest.fixture
def s3(s3_server, monkeypatch, tmp_path):
    """The file system, and the URL of a new bucket."""
    for name in [name for name in os.environ if name.startswith(("AWS_", "FSSPEC_"))]:
        monkeypatch.delenv(name)
    settings = {"ENDPOINT_URL": s3_server, "ACCESS_KEY_ID": "test", "SECRET_ACCESS_KEY": "test"}
    settings |= {"EC2_METADATA_DISABLED": "true", "DEFAULT_REGION": "us-east-1"}
    for name, value in settings.items():
        monkeypatch.setenv(f"AWS_{name}", value)
    filesystem = fsspec.filesystem("s3", use_listings_cache=False)
    bucket = f"bucket-{len(filesystem.ls(''))}"
    filesystem.mkdir(bucket)
    return filesystem, f"s3://{bucket}"


def objects(filesystem, url):
    start = len(url.removeprefix("s3://")) + 1
    return {path[start:]: filesystem.cat_file(path) for path in filesystem.find(url)}


def test_a_cluster_gives_the_local_build(
    s3, cluster, cli, tmp_path, coefficients, gost157, monkeypatch
):
    """The user's files are gone by the time that the workers compute."""
    folder = tmp_path / "files"
    rest = '[options]\nitu_data = "files"\ngost157_tables = "files/t.csv"'
    recipe = write_recipe(tmp_path, '["foF2", "hF", "Ne_lower"]', "height = 70\n" + grid(6), rest)
    check_workers = cluster_module._check_workers
    monkeypatch.setattr(
        cluster_module, "_check_workers", lambda c: (folder.unlink(), check_workers(c))
    )
    files = tmp_path / "elsewhere"
    files.mkdir()
    for path in [*coefficients.iterdir(), gost157]:
        (files / path.name).write_bytes(path.read_bytes())
    for output in ("far.nc", "far.zarr", f"{s3[1]}/far.zarr"):
        folder.symlink_to(files)
        assert cli("build", recipe, f"--scheduler {cluster[0]} -o {output}").status == 0
    folder.symlink_to(files)
    local = ig.build(recipe, "near.zarr")
    assert contents(tmp_path / "far.zarr") == contents(local) == objects(s3[0], f"{s3[1]}/far.zarr")
    xr.testing.assert_equal(xr.load_dataset("far.nc"), xr.load_dataset(local))


def test_lost_workers(cluster, cli, tmp_path):
    address, workers = cluster
    recipe = write_recipe(tmp_path, axes=LONG)
    unbroken = contents(ig.build(recipe, "local.zarr"))

    def build_and_lose(worker, output):
        # The same command, but it waits for a new worker for a second, not a minute.
        script = "import sys, iono_grids.products.cluster as c, iono_grids.cli as cli\n"
        script += "c.WORKER_WAIT_SECONDS = 1; sys.exit(cli.main())"
        command = [
            sys.executable,
            "-c",
            script,
            "build",
            recipe,
            "-o",
            output,
            "--scheduler",
            address,
        ]
        with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
            wait_until(lambda: len(list(tmp_path.glob(f".{output}.partial/*/block-*"))) >= 3)
            worker.kill()
            return process.communicate(timeout=90)[1], process.returncode

    assert build_and_lose(workers[0], "one.zarr")[1] == 0
    assert contents(tmp_path / "one.zarr") == unbroken
    messages, status = build_and_lose(workers[1], "none.zarr")
    assert status == 2 and "no worker" in messages and not (tmp_path / "none.zarr").exists()
    assert cli("build", recipe, "-o none.zarr --resume").status == 0
    assert contents(tmp_path / "none.zarr") == unbroken


def test_the_coefficients_travel_once(cluster, tmp_path, monkeypatch):
    sent = []
    monkeypatch.setattr(Job, "__getstate__", lambda job: sent.append(1) or vars(job), raising=False)
    ig.build(write_recipe(tmp_path, axes=grid(3)), "a.zarr", scheduler=cluster[0])
    assert len(list(tmp_path.glob("a.zarr/foF2/[0-9]*"))) > 4 and len(sent) == 1
    lazy = ig.hmF2(month=[1, 2], UT=3, chunks={"month": 1, "lat": 50})
    with Client(cluster[0], set_as_default=False) as client:
        xr.testing.assert_identical(lazy.compute(scheduler=client), lazy.compute())


def test_no_scheduler(cli, small, tmp_path, monkeypatch):
    monkeypatch.setattr(cluster_module, "CONNECT_SECONDS", 0.2)
    result = cli("build", small["toml"], f"-o a.zarr --scheduler 127.0.0.1:{free_port()}")
    result.assert_refused("cannot reach a scheduler")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("zarr_format", [2, 3])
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


def test_a_killed_s3_build_resumes(cli, s3, tmp_path):
    filesystem, url = s3[0], f"{s3[1]}/a.zarr"
    recipe = write_recipe(tmp_path, axes=grid(1.5), rest="[encoding]\nkeepbits = 6")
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
