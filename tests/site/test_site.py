import html
import json
import os
import re
import shutil

import pystac
import pytest
import xarray as xr
from pystac.extensions.datacube import DatacubeExtension

from iono_grids.cli import main
from support import ROOT, flip_byte, grid, serve, tool, write_recipe

TITLE = "<script>document.title = 1</script> $x^$ & {{ 7 * 7 }}"
# Shows the page at two widths, and reports on each.
FRAMES = """<iframe src="site/" width="1400"></iframe><iframe src="site/" width="360"></iframe>
<script>onload = () => document.body.append("REPORT" + JSON.stringify(
  [...document.querySelectorAll("iframe")].map(({contentDocument: page}) => ({
    overflow: page.documentElement.scrollWidth - page.documentElement.clientWidth,
    pictures: [...page.images].filter(image => image.naturalWidth).length,
    beside: page.querySelector(".download").offsetLeft > page.images[0].offsetLeft + 100,
    heading: page.querySelector("h2").textContent, title: page.title,
    snippet: page.querySelector("code").textContent}))))</script>"""


@pytest.fixture(scope="module")
def published(tmp_path_factory):
    folder = tmp_path_factory.mktemp("published")
    pacific = "month = [1, 7]\n" + grid(10, (-40, 40), (150, 210))
    recipes = [
        write_recipe(folder, f'["foF2", "foE"]\ntitle = "{TITLE}"', pacific, name="my f2 #1"),
        write_recipe(folder, '["Ne_upper"]', "month = 1\nlon = [0, 90]", name="upper"),
    ]
    assert main(["publish", str(folder / "site"), *map(str, recipes)]) == 0
    return folder


def test_checksums_cover_every_download(published):
    site = published / "site"
    listed = {line[:-4] for line in tool("sha256sum", "-c", "SHA256SUMS", cwd=site).splitlines()}
    files = {path.relative_to(site).as_posix() for path in site.rglob("*") if path.is_file()}
    assert files - listed == {"SHA256SUMS", ".nojekyll", ".iono-grids-site"}


def test_the_stac_catalogue(published):
    first, upper = pystac.Catalog.from_file(published / "site/catalog.json").get_items()
    cube = DatacubeExtension.ext(first)
    assert first.properties["title"] == TITLE and first.bbox == [150, -40, -150, 40]
    assert cube.variables["foF2"].dimensions == ["month", "R12", "UT", "lat", "lon"]
    assert (cube.dimensions["lat"].extent, cube.dimensions["lat"].step) == ([-40, 40], 10)
    assert "Ne_upper" in xr.open_dataset(upper.assets["netcdf"].get_absolute_href())


def test_zarr_over_http(cli, published):
    with serve(published / "site") as url:
        remote = xr.open_zarr(f"{url}/upper.zarr").load()
        assert cli(f"verify {url}/upper.zarr").status == 0
    xr.testing.assert_equal(remote, xr.load_dataset(published / "site/upper.nc"))


def test_the_page_in_chromium_wide_and_narrow(published, tmp_path, monkeypatch):
    (published / "frames.html").write_text(FRAMES)
    flags = "--headless --disable-gpu --disable-quic --no-first-run --disable-sync --dump-dom"
    flags += " --disable-background-networking --disable-component-update"
    flags += " --no-sandbox" * (os.geteuid() == 0)
    with serve(published) as url:
        page = tool("chromium", *flags.split(), f"--user-data-dir={tmp_path}", f"{url}/frames.html")
    wide, narrow = json.loads(html.unescape(re.findall(r"REPORT(\[.*\])", page)[-1]))
    assert (wide["beside"], narrow["beside"]) == (True, False)
    for view in (wide, narrow):
        assert (view["overflow"], view["pictures"], view["heading"]) == (0, 2, TITLE)
        assert (
            view["title"].startswith("iono-grids") and f"{url}/site/my-f2-1.zarr" in view["snippet"]
        )
    monkeypatch.chdir(published / "site")
    exec(wide["snippet"], names := {})
    assert "foE" in names["ds"]


def test_a_second_run_rebuilds_only_what_changed(cli, published, tmp_path):
    site = shutil.copytree(published, tmp_path, dirs_exist_ok=True) / "site"

    def rewritten():
        before = {path: path.stat().st_mtime_ns for path in site.rglob("*") if path.is_file()}
        assert cli("publish site", ["my f2 #1.toml", "upper.toml"]).status == 0
        changed = (path for path, time in before.items() if path.stat().st_mtime_ns != time)
        return {path.relative_to(site).parts[0] for path in changed}

    assert rewritten() == set()
    flip_byte(site / "upper.nc", 5000)
    assert rewritten() - {"SHA256SUMS"} == {"upper.nc"}
    write_recipe(tmp_path, '["Ne_upper"]', "month = 2\nlon = [0, 90]", name="upper")
    assert rewritten() == {
        "upper.nc",
        "upper.zarr",
        "upper.png",
        "stac",
        "index.html",
        "SHA256SUMS",
    }


def test_a_foreign_site_is_left_alone(cli, small, tmp_path):
    (tmp_path / "index.html").write_text("mine")
    cli("publish .", small["toml"]).assert_refused("index.html would be replaced")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


def test_a_standard_recipe_that_needs_files_is_left_out(cli, monkeypatch, tmp_path):
    monkeypatch.setattr("iono_grids.site.standard_recipes", lambda: ["p1239-heights", "field-1960"])
    result = cli("publish site")
    assert result.status == 0 and "leaving out p1239-heights" in result.err
    assert [path.name for path in tmp_path.glob("site/*.nc")] == ["field-1960.nc"]


def test_the_files_of_a_release(published, tmp_path):
    tool("bash", ROOT / ".ci/release-files", published / "site", "release")
    assert "upper.nc: OK" in tool("sha256sum", "-c", "SHA256SUMS", cwd="release")
    for archive in tmp_path.glob("release/*.tar"):
        tool("tar", "-xf", archive, cwd="release")
    assert "upper.zarr/.zmetadata: OK" in tool("sha256sum", "-c", "SHA256SUMS", cwd="release")
