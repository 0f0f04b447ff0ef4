import json
import shlex
import shutil

import pandas as pd
import pystac
import pytest
import shapely
import xarray as xr
from pystac.extensions.datacube import DatacubeExtension

import iono_grids as ig
from support import TITLE, ForbiddingHandler, flip_byte, link, serve, tool, write_recipe


def test_checksums_cover_every_download(published):
    site = published / "site"
    downloads, others = (
        {line[:-4] for line in tool("sha256sum", "-c", sums, cwd=site).splitlines()}
        for sums in ("SHA256SUMS", "SHA256SUMS-site")
    )
    files = {path.relative_to(site).as_posix() for path in site.rglob("*") if path.is_file()}
    assert downloads == {"my-f2-1.nc", "upper.nc", "dated.nc", "R12.csv"}
    unlisted = {"SHA256SUMS", "SHA256SUMS-site", ".nojekyll", ".iono-grids-site"}
    assert files - downloads - others == unlisted
    for line in (site / "SHA256SUMS").read_text().splitlines():
        assert line.endswith(".csv") or line[:64] in (site / "index.html").read_text()


def test_the_table_of_solar_activity(published):
    table = pd.read_csv(published / "site/R12.csv", index_col="month")
    assert table.R12["1989-07"] == 169.4 and table.R12["2008-12"] == 6.5
    assert table.predicted[["2020-01", "2030-01"]].tolist() == [0, 1]


@pytest.mark.slow
def test_every_snippet_runs_and_each_band_is_what_the_page_says(published, page, tmp_path):
    for file in (published / "site").glob("*.nc"):
        link(tmp_path / file.name, file)
    with serve(published / "site") as url:
        page.goto(url)
        for snippet in page.locator("section code:not(.gdal)").all_text_contents():
            exec(snippet, {})
        for command in page.locator(".gdal").all_text_contents():
            assert tool(*shlex.split(command))
        bands = page.locator(".band").all_text_contents()
    assert "foF2 for January, R12 = 100, 12:00 UT" in bands[0] and "not a map" in bands[1]
    assert "Ne_joined for 2024-05-10 00:00 UT, 300 km" in bands[2]
    for file, expected in {
        "my-f2-1.tif": ig.foF2(month=1, R12=100, UT=12, lat=30, lon=150),
        "dated.tif": ig.Ne_joined(time="2024-05-10", height=300, lat=30, lon=150),
    }.items():
        found = tool("gdallocationinfo", "-valonly", "-geoloc", file, 150, 30)
        assert float(found) == pytest.approx(float(expected), rel=1e-4)


def test_a_file_too_large_for_a_release(cli, published, monkeypatch):
    monkeypatch.setattr("iono_grids.site.product_files.LARGEST_ATTACHMENT", 1000)
    flags = "--files files --files-url https://example.org"
    cli("publish site", flags, published / "upper.toml").assert_refused("upper.nc", "2 GiB")


def test_the_stac_catalogue(published):
    first, upper, dated = pystac.Catalog.from_file(published / "site/catalog.json").get_items()
    cube = DatacubeExtension.ext(first)
    assert first.properties["title"] == TITLE and first.bbox == [150, -40, -150, 40]
    assert cube.variables["foF2"].dimensions == ["month", "R12", "UT", "lat", "lon"]
    assert (cube.dimensions["lat"].extent, cube.dimensions["lat"].step) == ([-40, 40], 10)
    assert DatacubeExtension.ext(dated).dimensions["time"].step == "PT10800S"
    assert dated.properties["end_datetime"] == "2024-05-11T06:00:00Z"
    assert "Ne_upper" in xr.open_dataset(upper.assets["netcdf"].get_absolute_href())


@pytest.mark.slow
def test_zarr_over_http(cli, published):
    with serve(published / "site") as url:
        remote = xr.open_zarr(f"{url}/upper.zarr").load()
        assert cli(f"verify {url}/upper.zarr").status == 0
    xr.testing.assert_equal(remote, xr.load_dataset(published / "site/upper.nc"))


@pytest.mark.parametrize("width", [1400, 320])
@pytest.mark.slow
def test_the_downloads_wide_and_narrow(published, page, monkeypatch, width):
    page.set_viewport_size({"width": width, "height": 6000})
    with serve(published, ForbiddingHandler) as url:
        page.goto(f"{url}/site/index.html", wait_until="networkidle")
        snippet = page.locator("section code").first.text_content()
        assert f"{url}/site/my-f2-1.zarr" in snippet
        monkeypatch.chdir(published / "site")
        exec(snippet, local := {})
        exec(snippet.replace("# ds", "ds").replace("#    ", ""), remote := {})
        xr.testing.assert_equal(local["ds"], remote["ds"].load())
    assert page.evaluate("document.documentElement.scrollWidth") == width
    assert page.evaluate("[...document.images].filter(image => image.naturalWidth).length") == 3
    picture, button = (page.locator(part).first.bounding_box() for part in ("img", ".download"))
    assert (button["x"] > picture["x"] + 100) == (width == 1400)
    assert (
        page.locator("h3").first.text_content()
        == TITLE
        == page.locator("option").first.text_content()
    )
    assert page.title().startswith("iono-grids")


def test_the_sites_address(cli, published, tmp_path):
    cli("publish site --base-url example.org", published / "upper.toml").assert_refused("https://")
    assert (
        cli("publish site --base-url https://example.org/a", published / "upper.toml").status == 0
    )
    assert b"https://example.org/a/</span>upper.zarr" in (tmp_path / "site/index.html").read_bytes()


@pytest.mark.parametrize(
    ("axes", "kind", "bbox"),
    [
        ("lat = 10\nlon = 180", "Point", [180, 10, 180, 10]),
        ("lat = [0, 10]\nlon = 200", "LineString", [-160, 0, -160, 10]),
        ("lat = 10\nlon = [170, 190]", "MultiLineString", [170, 10, -170, 10]),
        ("lat = [0, 10]\nlon = [170, 190]", "MultiPolygon", [170, 0, -170, 10]),
    ],
)
def test_a_valid_geometry_for_any_product(cli, tmp_path, axes, kind, bbox):
    assert cli("publish site", write_recipe(tmp_path, '["modip"]', axes)).status == 0
    item = json.loads((tmp_path / "site/stac/recipe.json").read_text())
    shape = shapely.geometry.shape(item["geometry"])
    assert (shape.is_valid, shape.geom_type, item["bbox"]) == (True, kind, bbox)


@pytest.mark.slow
def test_a_second_run_rebuilds_only_what_changed(cli, published, tmp_path):
    site = shutil.copytree(published, tmp_path, dirs_exist_ok=True) / "site"

    def rewritten():
        before = {path: path.stat().st_mtime_ns for path in site.rglob("*") if path.is_file()}
        command = "publish site --repository https://example.org/iono-grids"
        assert cli(command, ["my f2 #1.toml", "upper.toml", "dated.toml"]).status == 0
        changed = (path for path, time in before.items() if path.stat().st_mtime_ns != time)
        return {path.relative_to(site).parts[0] for path in changed}

    assert rewritten() == set()
    flip_byte(site / "upper.nc", 5000)
    assert rewritten() - {"SHA256SUMS", "SHA256SUMS-site"} == {"upper.nc"}
    flip_byte(next(site.glob("explorer/data/upper/*/*.bin")), 3)
    assert rewritten() == {"explorer"}
    write_recipe(tmp_path, '["Ne_upper"]', "month = 2\nlon = [0, 90]", name="upper")
    assert rewritten() == {
        "upper.nc",
        "upper.zarr",
        "upper.png",
        "stac",
        "explorer",
        "index.html",
        "SHA256SUMS",
        "SHA256SUMS-site",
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
