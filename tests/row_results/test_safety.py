"""No output destroys data, and no small file exhausts the memory."""

import json
import os
import signal
import subprocess
import zipfile
from pathlib import Path

import pyogrio
import pytest

from iono_grids.user_tables.formats import limits
from support import COMMAND, ROOT

ROWS = "time,lat,lon\n" + "".join(f"2024-05-10T14:00,{n % 90},{n % 170}\n" for n in range(2000))


@pytest.mark.slow
@pytest.mark.parametrize(("name", "lacking"), [("x.geojson", 100), ("x.gpkg", 20_000)])
@pytest.mark.slow
def test_a_full_disk_leaves_the_old_file(cli, name, lacking):
    resource = pytest.importorskip("resource")
    Path("a.csv").write_text(ROWS)
    assert cli("points a.csv -o", name).status == 0
    good = Path(name).read_bytes()

    def limit_files():
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_FSIZE, (len(good) - lacking,) * 2)

    command = [*COMMAND, "points", "a.csv", "-o", name, "--overwrite"]
    done = subprocess.run(command, preexec_fn=limit_files, capture_output=True, text=True)
    assert done.returncode == 2 and "cannot write" in done.stderr
    assert Path(name).read_bytes() == good


def test_the_output_is_never_an_input(cli, silso):
    Path("a.csv").write_text(ROWS)
    assert cli("points a.csv -o m.gpkg").status == 0
    os.link("m.gpkg", "link.gpkg")
    for flags in (
        "m.gpkg -o m.gpkg",
        "m.gpkg -o link.gpkg",
        f"a.csv --sunspots {silso} -o {silso}",
    ):
        cli("points --overwrite", flags).assert_refused("its own input")


@pytest.mark.parametrize("name", ["out.nc", "out.TIF", "out.json", "out.tsv", "out.csv.gz"])
def test_a_suffix_of_another_format_is_refused(cli, small, name):
    cli("points", ROOT / "data/points.csv", "-o", name).assert_refused(Path(name).suffix.lower())
    cli("export", small["nc"], "--format csv -o", name).assert_refused(Path(name).suffix.lower())
    assert cli("points", ROOT / "data/points.csv", "-o out.txt").status == 0


def test_shapefiles_in_two_folders_of_a_zip(cli):
    Path("a.csv").write_text(ROWS[:60].rpartition("\n")[0])
    cli("points a.csv -o a.gpkg")

    meta, table = pyogrio.read_arrow("a.gpkg")
    with zipfile.ZipFile("a.zip", "w") as archive:
        for count, folder in enumerate(("east", "west"), start=1):
            settings = {"geometry_name": "geom", "geometry_type": "Point", "crs": meta["crs"]}
            pyogrio.write_arrow(table[:count].select(["time", "geom"]), "a.shp", **settings)
            for suffix in ("shp", "shx", "dbf", "prj"):
                archive.write(f"a.{suffix}", f"{folder}/a.{suffix}")
    cli("points a.zip").assert_refused("east/a, west/a", "--layer")
    assert len(cli("points a.zip --layer west/a").rows) == 2


def test_a_sheet_past_the_limit(cli, monkeypatch):
    book = ROOT / "tests/data/inputs/far-cell.xlsx"
    cli("points", book, "--sheet notes").assert_refused("20,000,000 cells")
    monkeypatch.setattr(limits, "MAX_CELLS", 29)  # the first sheet has 6 rows and 5 columns
    cli("points", book).assert_refused("limit")
    monkeypatch.setattr(limits, "MAX_CELLS", 30)
    assert len(cli("points", book).rows) == 5


@pytest.mark.parametrize("fault", ["metadata", "axis", "chunk", "blosc"])
def test_a_zipped_store_that_would_expand_too_far(cli, small, fault):
    with zipfile.ZipFile("a.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        for path in filter(Path.is_file, small["zarr"].rglob("*")):
            name, content = path.relative_to(small["zarr"]).as_posix(), path.read_bytes()
            if name == ".zmetadata":
                metadata = json.loads(content)
                if fault in ("axis", "chunk"):
                    key = {"axis": "shape", "chunk": "chunks"}[fault]
                    for array in ("lon", "foF2", "M3000F2", "foE", "foF1"):
                        metadata["metadata"][f"{array}/.zarray"][key][-1] = 10**9
                content = json.dumps(metadata).encode() + b" " * 2**25 * (fault == "metadata")
            if name == "lon/0" and fault == "blosc":
                content = content[:4] + (2**31 - 99).to_bytes(4, "little") + content[8:]
            archive.writestr(name, content)
    cli("lookup a.zip --month 1 --R12 1 --UT 1 --lat 1 --lon 1").assert_refused("limit")


def test_the_result_is_kept_if_another_program_holds_the_target(cli, monkeypatch):
    def refuse(*_):
        raise PermissionError(13, "Access is denied")

    Path("a.csv").write_text("time,lat,lon\n2024-04-25T14:00,50,5\n")
    Path("b.csv").write_text("open in a spreadsheet")
    monkeypatch.setattr(Path, "replace", refuse)
    for kept in ("b-new.csv", "b-new1.csv"):
        result = cli("points a.csv -o b.csv --overwrite")
        assert result.status == 2 and "close that program" in result.err and kept in result.err
        assert Path(kept).read_text().startswith("time,lat,lon,foF2")
    assert Path("b.csv").read_text() == "open in a spreadsheet"
