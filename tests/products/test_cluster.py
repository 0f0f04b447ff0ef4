"""Real dask schedulers and workers, on loopback."""

import asyncio
import subprocess
import sys
import threading
import time

import numpy as np
import pytest
import xarray as xr
from distributed import Client, LocalCluster

import iono_grids as ig
from iono_grids.products import cluster as cluster_module
from iono_grids.products.job import Block, Job
from support import contents, free_port, grid, link, objects, wait_until, write_recipe

pytestmark = pytest.mark.slow
LONG = "R12 = [0, 50, 100]\n" + grid(1.25)
IN_PROCESS = {
    "processes": False,
    "protocol": "tcp://",
    "threads_per_worker": 1,
    "dashboard_address": "127.0.0.1:0",
}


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


def test_a_cluster_gives_the_local_build(
    s3, cluster, cli, tmp_path, coefficients, gost157, monkeypatch
):
    """The user's files are gone by the time that the workers compute."""
    folder = tmp_path / "files"
    rest = '[options]\nitu_data = "files"\ngost157_tables = "files/t.csv"'
    recipe = write_recipe(tmp_path, '["foF2", "hF", "Ne_lower"]', "height = 70\n" + grid(6), rest)
    on_cluster = cluster_module.on_cluster
    monkeypatch.setattr(cluster_module, "on_cluster", lambda *a: folder.unlink() or on_cluster(*a))
    files = tmp_path / "elsewhere"
    files.mkdir()
    for path in [*coefficients.iterdir(), gost157]:
        (files / path.name).write_bytes(path.read_bytes())
    for output in ("far.nc", "far.zarr", f"{s3[1]}/far.zarr"):
        link(folder, files)
        assert cli("build", recipe, f"--scheduler {cluster[0]} -o {output}").status == 0
    link(folder, files)
    local = ig.build(recipe, "near.zarr")
    assert contents(tmp_path / "far.zarr") == contents(local) == objects(s3[0], f"{s3[1]}/far.zarr")
    xr.testing.assert_equal(xr.load_dataset("far.nc"), xr.load_dataset(local))
    dated = write_recipe(tmp_path, axes='time = ["2024-02-29T03:00", "2024-05-10"]\n' + grid(30))
    far = ig.build(dated, "dated.zarr", scheduler=cluster[0])
    assert contents(far) == contents(ig.build(dated, "dated-near.zarr"))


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


def blocks(count):
    return [Block(number, [], {}) for number in range(count)]


def test_a_block_crosses_a_slow_link_once(cluster, monkeypatch):
    """It takes several times as long to arrive as the build waits between looks at the workers."""
    monkeypatch.setattr(cluster_module, "LOOK_SECONDS", 0.1)
    size, moved, port, loop = 1_000_000, [], free_port(), asyncio.new_event_loop()

    async def pipe(reader, writer):
        while piece := await reader.read(20_000):
            moved.append(len(piece))
            writer.write(piece)
            await asyncio.sleep(len(piece) / 0.7e6)
        writer.close()

    async def connect(reader, writer):
        far = await asyncio.open_connection("127.0.0.1", int(cluster[0].rpartition(":")[2]))
        await asyncio.gather(pipe(reader, far[1]), pipe(far[0], writer), return_exceptions=True)

    server = loop.run_until_complete(asyncio.start_server(connect, "127.0.0.1", port))
    threading.Thread(target=loop.run_forever, daemon=True).start()
    content = np.random.default_rng(0).bytes
    found = cluster_module.on_cluster(f"tcp://127.0.0.1:{port}", lambda _: content(size), blocks(1))
    assert [len(result) for result in found] == [size]
    assert size < sum(moved) < 1.5 * size
    loop.call_soon_threadsafe(server.close)


def test_an_adaptive_cluster_starts_from_no_worker(small, monkeypatch):
    monkeypatch.setattr(cluster_module, "WORKER_WAIT_SECONDS", 0)
    with LocalCluster(n_workers=0, host="127.0.0.1", **IN_PROCESS) as local:
        local.adapt(minimum=0, maximum=2, interval="50ms")
        with Client(local, set_as_default=False) as client:
            built = ig.build(small["toml"], "a.zarr", scheduler=client)
    assert contents(built) == contents(small["zarr"])


def test_workers_that_join_are_used():
    def worker_of(_):
        from distributed import get_worker

        time.sleep(0.1)
        return get_worker().name

    with (
        LocalCluster(n_workers=1, host="127.0.0.1", **IN_PROCESS) as local,
        Client(local, set_as_default=False) as client,
    ):
        results = cluster_module.on_cluster(client, worker_of, blocks(120))
        first = next(results)
        local.scale(6)
        assert len({first, *results}) == 6
