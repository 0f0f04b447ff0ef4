"""The commands as whole processes, as ratios to baselines timed in the same run."""

import sys
import tempfile
import threading
from functools import partial
from http.client import HTTPConnection
from pathlib import Path
from urllib.request import urlopen

import numpy as np

import iono_grids as ig
from inputs import write_points
from iono_grids.storage.netcdf import DEFLATE_LEVEL
from measuring import IONO_GRIDS, process, report, run, seconds

F2 = ["foF2", "M3000F2"]
WRITE_FINISHED_ARRAYS = f"""
import sys, numpy as np, xarray as xr
dims = ("month", "R12", "UT", "lat", "lon")
table = xr.Dataset({{n: (dims, np.load(f"{{sys.argv[1]}}/{{n}}.npy")) for n in {F2}}})
stored = dict(zlib=True, complevel={DEFLATE_LEVEL}, shuffle=True, chunksizes=(1, 1, 1, 121, 241))
table.to_netcdf(f"{{sys.argv[1]}}/plain.nc", encoding=dict.fromkeys(table, stored))
"""
READ_AND_WRITE = """
import sys, pandas as pd, xarray as xr
product, rows = xr.load_dataset(sys.argv[1]), pd.read_csv(sys.argv[2])
for name in product.data_vars:
    rows[name] = product[name].values.ravel()[: len(rows)]
rows.to_csv(sys.argv[3], index=False)
"""


def building() -> None:
    with tempfile.TemporaryDirectory() as folder:
        for name, array in ig.dataset(F2, chunks=None).items():
            np.save(Path(folder, f"{name}.npy"), array.values)
        times = seconds(
            lambda: process(*IONO_GRIDS, "build", "--overwrite", "-o", f"{folder}/f2.nc"),
            lambda: process(sys.executable, "-c", WRITE_FINISHED_ARRAYS, folder),
        )
        ours, plain = (Path(folder, name).stat().st_size / 1e6 for name in ("f2.nc", "plain.nc"))
    report("`build` ÷ xarray writing the finished arrays", *times)
    report("the sizes of their files", ours, plain, unit="MB")


def tables() -> None:
    with tempfile.TemporaryDirectory() as folder:
        product, rows, result = (Path(folder, name) for name in ("f2.nc", "a.csv", "b.csv"))
        ig.build("p1239-f2", product)
        lookup = partial(process, *IONO_GRIDS, "lookup", product, rows, "--overwrite", "-o", result)
        pandas = partial(process, sys.executable, "-c", READ_AND_WRITE, product, rows, result)
        for is_dated, kind in enumerate(("month and UT", "ISO times")):
            write_points(rows, 1_000_000, bool(is_dated))
            work = f"a million rows with {kind}: `lookup` ÷ pandas reading and writing them"
            report(work, *seconds(lookup, pandas, repeats=3))
        points = partial(process, *IONO_GRIDS, "points", rows, "--overwrite", "-o", result)
        times = seconds(
            *(partial(job, "--variable", "foF2") for job in (points, lookup)), repeats=3
        )
        report("foF2 for those dated rows: `points` ÷ `lookup`", *times)


def start_up() -> None:
    point = ["--month", 1, "--R12", 0, "--UT", 0, "--lat", 0, "--lon", 0]
    help_text, value, xarray = seconds(
        lambda: process(*IONO_GRIDS, "--help"),
        lambda: process(*IONO_GRIDS, "station", "foF2", *point),
        lambda: process(sys.executable, "-c", "import xarray"),
    )
    report("`--help` ÷ importing xarray", help_text, xarray)
    report("one value from `station` ÷ importing xarray", value, xarray)


def abandoned() -> None:
    """A page that moves on closes the connections of the tiles that it has asked for."""
    from iono_grids.explorer.server import viewer

    folder, at = "explorer/data/live/path_SNR", "month=3&R12=80&UT=12&tx_lat=51&tx_lon=0"
    at += "&frequency=14"
    tile, value = f"{folder}/0_2_5_tile.bin?{at}", f"{folder}/values.json?{at}&lat=0&lon=9"
    with viewer(None, 0) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()

        def value_after_tiles() -> None:
            connections = [HTTPConnection("127.0.0.1", server.server_port) for _ in range(30)]
            for connection in connections:
                connection.request("GET", f"/{tile}")
            for connection in connections:
                connection.close()
            urlopen(server.url + value).read()

        times = seconds(value_after_tiles, lambda: urlopen(server.url + tile).read())
        server.shutdown()
    report("`view`: a value after thirty abandoned tiles ÷ one tile", *times)


if __name__ == "__main__":
    run(building, tables, start_up, abandoned)
