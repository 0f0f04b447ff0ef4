"""Stores on web hosts that falter, refuse or know no Range requests."""

import re
from pathlib import Path

import pytest
import xarray as xr

import iono_grids as ig
from iono_grids.storage import store_files
from iono_grids.storage.store_files import StoreFiles
from iono_grids.storage.zarr_reading import StrictStore
from support import ForbiddingHandler, QuietHandler, grid, serve, write_recipe

POINT = {"month": 7, "R12": 30, "UT": 5.5, "lat": 12, "lon": -33}


@pytest.fixture(params=[2, 3])
def store(request, tmp_path, monkeypatch):
    monkeypatch.setattr(store_files, "RETRY_SECONDS", (0, 0))
    rest = f"[encoding]\nzarr_format = {request.param}"
    return ig.build(write_recipe(tmp_path, axes=grid(10), rest=rest), "a.zarr")


def failing(times, pattern):
    seen = []

    class Handler(QuietHandler):
        def do_GET(self):
            seen.append(self.path)
            fails = re.search(pattern, self.path) and seen.count(self.path) <= times
            self.send_error(503) if fails else super().do_GET()

    return Handler


@pytest.mark.parametrize("host", ["no ranges", "403 if absent", "503 at first"])
def test_a_healthy_store_reads_whole(cli, store, host):
    handler = {"no ranges": QuietHandler, "403 if absent": ForbiddingHandler}.get(host)
    with serve(".", handler or failing(1, "")) as url:
        xr.testing.assert_identical(*(ig.lookup(p, **POINT) for p in (f"{url}/a.zarr", store)))
        assert cli(f"verify {url}/a.zarr").status == 0


def test_a_host_that_stays_down_is_not_damage(cli, store):
    with serve(".", failing(99, r"foF2/(c\.)?\d")) as url:
        for command in ("verify", "lookup --month 1 --R12 0 --UT 0 --lat 0 --lon 0"):
            result = cli(f"{command} {url}/a.zarr")
            assert result.status and "503" in result.err and "damaged" not in result.err
    result = cli(f"verify {url}/a.zarr")  # and now it has gone
    assert result.status and "cannot read" in result.err and "damaged" not in result.err


def test_a_missing_chunk_is_never_read_as_nan(store):
    for chunk in Path("a.zarr/foF2").glob("[c0-9]*"):
        chunk.unlink()
    with pytest.raises(ValueError, match=r"damaged.*missing"):
        ig.lookup(store, **POINT)
    with serve(".", ForbiddingHandler) as url, pytest.raises(ValueError, match="private or absent"):
        ig.lookup(f"{url}/a.zarr", **POINT)
    # Newer Zarr reads through `get_sync` if a store has it; ours has one way in.
    assert not hasattr(StrictStore(StoreFiles(store)), "get_sync")
