"""Builds in real processes, which get real signals."""

import os
import signal
import subprocess
import sys

import pytest

import iono_grids as ig
from support import COMMAND, contents, grid, run, wait_until, write_recipe
from synthetic import coefficient_text

# About a second of writing, in some forty blocks.
AXES = "R12 = [0, 50, 100]\n" + grid(1.25)


@pytest.fixture(scope="module")
def unbroken(tmp_path_factory):
    folder = tmp_path_factory.mktemp("unbroken")
    recipe = write_recipe(folder, '["hF"]', AXES)
    for month in range(1, 13):
        (folder / f"COEFF{month:02d}W.txt").write_text(coefficient_text(month))
    with pytest.MonkeyPatch.context() as patch:  # as `start` does, since the option is recorded
        patch.setenv("IONO_GRIDS_ITU_DATA", str(folder))
        return recipe, contents(ig.build(recipe, folder / "a.zarr"))


@pytest.fixture
def start(unbroken, tmp_path, monkeypatch):
    """Start a build, and stop its process once it has written a part."""
    if not hasattr(signal, "SIGSTOP"):
        pytest.skip("this system cannot stop a process with a signal")
    monkeypatch.setenv("IONO_GRIDS_ITU_DATA", str(unbroken[0].parent))
    processes = []

    def has_begun(work):
        try:
            if "zarr" in work.name:
                return len(list(work.glob("*/block-*"))) >= 3
            return (work / "unfinished").stat().st_size > 10**6
        except FileNotFoundError:
            return False

    def started(output, *flags, command=COMMAND):
        process = subprocess.Popen(
            [*command, "build", unbroken[0], "-o", output, *flags],
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            text=True,
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.default_int_handler),
        )
        processes.append(process)
        work = (tmp_path / output).with_name(f".{(tmp_path / output).name}.partial")
        wait_until(lambda: has_begun(work) or process.poll() is not None)
        process.send_signal(signal.SIGSTOP)
        assert process.poll() is None
        return process

    yield started
    for process in processes:
        process.kill()
        process.communicate()


def end(process, number):
    process.send_signal(number)
    process.send_signal(signal.SIGCONT)
    return process.communicate(timeout=60)[1]


def names(folder):
    return sorted(path.name for path in folder.iterdir())


@pytest.mark.parametrize("name", ["SIGKILL", "SIGINT", "SIGTERM"])
@pytest.mark.parametrize("output", ["a.nc", "a.zarr"])
@pytest.mark.slow
def test_a_product_being_replaced_stays_whole(cli, start, small, tmp_path, output, name):
    number = signal.Signals[name]
    ig.build(small["toml"], output)
    before = contents(tmp_path)
    process = start(output, "--overwrite")
    messages = end(process, number)
    assert {k: v for k, v in contents(tmp_path).items() if not k.startswith(".")} == before
    if number != signal.SIGKILL:
        assert process.returncode == 128 + number and "Traceback" not in messages
        assert ("--resume" in messages) if output == "a.zarr" else names(tmp_path) == [output]
    assert cli("build", small["toml"], "--overwrite -o", output).status == 0
    assert names(tmp_path) == [output]


@pytest.mark.slow
def test_resume_keeps_finished_chunks_and_equals_an_unbroken_build(cli, start, unbroken, tmp_path):
    end(start("a.zarr"), signal.SIGKILL)
    assert names(tmp_path) == [".a.zarr.partial"]
    receipts = "".join(path.read_text() for path in tmp_path.glob(".*/*/block-*"))
    emptied, *kept = [p for p in tmp_path.glob(".*/*/store/hF/*") if f'"hF/{p.name}"' in receipts]
    emptied.write_bytes(b"")
    written = {path.name: path.stat().st_mtime_ns for path in kept}
    assert cli("build", unbroken[0], "-o a.zarr --resume").status == 0
    assert contents(tmp_path / "a.zarr") == unbroken[1] and names(tmp_path) == ["a.zarr"]
    assert {name: (tmp_path / "a.zarr/hF" / name).stat().st_mtime_ns for name in written} == written


@pytest.mark.slow
def test_resume_refuses_any_change(cli, start, unbroken, tmp_path, monkeypatch):
    end(start("a.zarr"), signal.SIGKILL)
    work = {k: v for k, v in contents(tmp_path / ".a.zarr.partial").items() if k != "lock"}
    other = write_recipe(tmp_path, '["hF"]', AXES.replace("50", "51"))
    cli("build", other, "-o a.zarr --resume").assert_refused("the recipe changed")
    for month in range(1, 13):
        (tmp_path / f"COEFF{month:02d}W.txt").write_text(
            coefficient_text(month).replace("3.0", "3.1")
        )
    resume = ["build", unbroken[0], "-o a.zarr --resume"]
    cli(*resume, "--itu-data .").assert_refused("the coefficients changed")
    monkeypatch.setattr("iono_grids.products.job.__version__", "99")
    cli(*resume).assert_refused("the version changed")
    assert contents(tmp_path / ".a.zarr.partial") == work


@pytest.mark.parametrize("output", ["a.nc", "a.zarr"])
@pytest.mark.slow
def test_a_second_build_to_the_same_path_is_refused(cli, start, small, tmp_path, output):
    first = start(output)
    cli("build", small["toml"], "--overwrite -o", output).assert_refused("another process")
    end(first, signal.SIGCONT)
    assert first.returncode == 0 and names(tmp_path) == [output]
    assert cli("verify", output).status == 0


@pytest.mark.parametrize("output", ["a.nc", "a.zarr"])
@pytest.mark.slow
def test_a_write_that_fails(cli, small, tmp_path, output):
    """A limit on file size fails a write as a full disk does, and needs no privilege."""
    resource = pytest.importorskip("resource")
    ig.build(small["toml"], output)
    before = contents(tmp_path)
    done = subprocess.run(
        [*COMMAND, "build", "-o", output, "--overwrite"],
        capture_output=True,
        text=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (500_000, 500_000)),
    )
    assert done.returncode == 2 and f"cannot write {output}: File too large" in done.stderr
    assert "Traceback" not in done.stderr and contents(tmp_path) == before


@pytest.fixture
def small_disk(tmp_path):
    disk = tmp_path / "disk"
    disk.mkdir()
    mount = ["sh", "-c", 'mount -t tmpfs -o size=250m tmpfs "$0"', disk]
    if subprocess.run(mount, capture_output=True).returncode:
        pytest.skip("mounting a small disk needs root")
    yield disk
    subprocess.run(["umount", "--lazy", disk], check=True)


@pytest.mark.parametrize("output", ["a.nc", "a.zarr"])
@pytest.mark.slow
def test_a_disk_that_fills_up(cli, start, unbroken, small_disk, output):
    process = start(f"disk/{output}")
    with pytest.raises(OSError, match="No space"), (small_disk / "filler").open("wb", 0) as filler:
        while True:
            filler.write(bytes(2**20))
    messages = end(process, signal.SIGCONT)
    assert process.returncode == 2 and "No space left" in messages and "Traceback" not in messages
    (small_disk / "filler").unlink()
    if output == "a.zarr":
        assert names(small_disk) == [".a.zarr.partial"]
        assert cli("build", unbroken[0], "--resume -o disk/a.zarr").status == 0
        assert contents(small_disk / output) == unbroken[1]
    else:
        assert names(small_disk) == []


NO_FLOCK = """
import errno, fcntl, os, sys, iono_grids.cli
def flock(*_):
    raise OSError(errno.ENOSYS, os.strerror(errno.ENOSYS))
fcntl.flock = flock
sys.exit(iono_grids.cli.main())
"""


@pytest.mark.parametrize("output", ["a.nc", "a.zarr"])
@pytest.mark.slow
def test_a_file_system_without_flock(start, small, tmp_path, output):
    command = [sys.executable, "-c", NO_FLOCK]
    first = start(output, command=command)
    second = [*command, "build", small["toml"], "-o", output]
    assert "another process is writing" in run(*second).stderr
    end(first, signal.SIGKILL)
    assert run(*second).returncode == 0 and names(tmp_path) == [output]


@pytest.mark.slow
def test_a_closed_standard_error_does_not_stop_a_build(cli, small):
    command = [*COMMAND, "build", small["toml"], "-o", "a.nc"]
    assert subprocess.run(command, preexec_fn=lambda: os.close(2)).returncode == 0
    assert cli("verify a.nc").status == 0


@pytest.mark.slow
def test_the_bar_is_for_a_terminal_only(small):
    termios = pytest.importorskip("termios")
    command = [*COMMAND, "build", small["toml"], "--overwrite", "-o", "a.nc"]
    assert run(*command).stderr == ""
    screen, terminal = os.openpty()
    termios.tcsetwinsize(terminal, (24, 80))
    subprocess.run(command, stderr=terminal, check=True)
    os.close(terminal)
    assert b"100%" in os.read(screen, 10_000)
    os.close(screen)


@pytest.mark.parametrize("scheme", ["local", "file"])
def test_a_local_url_gets_its_folders(cli, small, tmp_path, scheme):
    assert cli("build", small["toml"], f"-o {scheme}://{tmp_path}/new/a.zarr").status == 0
    assert contents(tmp_path / "new/a.zarr") == contents(small["zarr"])
