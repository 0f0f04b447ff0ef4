"""A site within a host's limits, with its large files on a second host."""

import hashlib
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path
from urllib.parse import urljoin, urlsplit

import pystac
import pytest
import requests
import xarray as xr
import zarr
from hypothesis import given
from hypothesis import strategies as st

import iono_grids as ig
from browsing import Explorer
from iono_grids.sizes import size_in_bytes
from support import COMMAND, ROOT, contents, grid, run, serve, tool, wait_until, write_recipe

ELSEWHERE = "--files files --files-url https://example.org/v1"


@pytest.fixture
def recipes(tmp_path):
    """The first is the main product, and the second is by far the largest."""
    one_map = "month = 1\nR12 = 50\nUT = 12\n"
    paths = [
        write_recipe(tmp_path, axes=one_map + grid(10), name="first"),
        write_recipe(tmp_path, axes="month = [1, 2, 3]\n" + grid(1.5), name="large"),
        write_recipe(tmp_path, '["Ne"]', f"{one_map}height = [200, 300]\n{grid(10)}", name="tall"),
    ]
    return list(map(str, paths))


def fetched(address):
    answer = requests.get(address, timeout=60)
    assert answer.status_code == 200, address
    return answer


def linked_from(site):
    """Follow the links of every page of a site, and give all their addresses."""
    found, waiting = set(), [f"{site}/index.html"]
    while waiting:
        answer = fetched(address := waiting.pop())
        if address.endswith(".html"):
            links = re.findall(r'(?:href|src)="(?!data:)([^"]+)"', answer.text)
            new = {
                urljoin(address, urlsplit(link)._replace(query="", fragment="").geturl())
                for link in links
            }
            new = {link for link in new if link.startswith("http://127.0.0.1:")} - found
            found |= new
            waiting += new
    return found


@pytest.mark.slow
def test_the_release_has_no_broken_link_on_two_hosts(recipes, tmp_path, page, monkeypatch):
    monkeypatch.setenv("PATH", f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}")
    with serve(tmp_path / "site") as site, serve(tmp_path) as host:
        script = ["bash", ROOT / ".ci/release-site", "site", "files", f"{host}/files"]
        done = run(*script, *recipes, "--max-size", "16MB", REPOSITORY=f"{host}/files/")
        assert done.returncode == 0 and "download only" in done.stderr, done.stderr
        assert sum(map(len, contents(tmp_path / "site").values())) <= 16e6
        addresses = linked_from(site)
        for part in ("python/path_MUF", "python/lookup", "commands/publish"):
            assert f"{site}/manual/reference/{part}.html" in addresses
        page.goto(f"{site}/manual/docs/paths.html")
        for part in ("python/path_MUF", "commands/path"):
            assert page.locator(f"article a[href='../reference/{part}.html']").count()
        page.click("text=Explorer and downloads")
        page.click("header >> text=Manual")
        assert f"git clone {host}/files" in page.text_content("article")
        page.goto(f"{site}/manual/search.html?q=kriging")
        page.wait_for_selector("#search-results a:has-text('Soundings')")
        for word in ("MUF", "reliability"):
            page.goto(f"{site}/manual/search.html?q={word}")
            page.wait_for_selector("#search-results :text('Search finished')")
            first = page.locator("#search-results li > a").all_text_contents()[:8]
            assert any(title.startswith("iono-grids path") for title in first), first
        large = {"SHA256SUMS", "first.nc", "large.nc", "tall.nc", "large.zarr.zip"}
        assert {a for a in addresses if a.startswith(f"{host}/files/") and a[-1] != "/"} == {
            f"{host}/files/{name}" for name in large
        }
        for root in (site, f"{host}/files"):
            for line in fetched(f"{root}/SHA256SUMS").text.splitlines():
                digest, name = line.split("  ")
                assert hashlib.sha256(fetched(f"{root}/{name}").content).hexdigest() == digest
        for item in pystac.Catalog.from_file(f"{site}/catalog.json").get_items():
            for asset in item.assets.values():
                fetched(re.sub(r"\.zarr$", ".zarr/.zmetadata", asset.get_absolute_href()))
        remote = xr.open_zarr(f"{site}/first.zarr").load()
        explorer = Explorer(page, lambda _: site).open(product="tall", lat=10, lon=20)
        expected = ig.Ne(month=1, R12=50, UT=12, height=300, lat=10, lon=20).values
        assert explorer.value == pytest.approx(expected, rel=1e-3)
        assert page.get_attribute("#file", "href") == f"{host}/files/tall.nc"
    assert page.locator("#product option").count() == page.locator(".explore").count() == 2
    assert "download only" in page.text_content("#product-2")
    xr.testing.assert_equal(remote, xr.load_dataset("files/first.nc"))
    zipped = xr.open_zarr(zarr.storage.ZipStore("files/large.zarr.zip"))
    xr.testing.assert_equal(zipped.load(), xr.load_dataset("files/large.nc"))


@pytest.mark.slow
def test_a_site_shrinks_and_grows_with_its_limit(cli, recipes, tmp_path):
    def published(flags):
        result = cli(f"publish site {flags}", recipes)
        assert result.status == 0
        for sums in tmp_path.glob("*/SHA256SUMS"):
            tool("sha256sum", "-c", sums, cwd=sums.parent)
        return {path.relative_to(tmp_path).as_posix() for path in tmp_path.glob("*/**/large*")}

    always = {"site/large.png", "site/stac/large.json"}
    roomy = {"site/large.zarr", "site/explorer/data/large"}
    assert published("") == always | roomy | {"site/large.nc"}
    tight = always | {"files/large.nc", "files/large.zarr.zip"}
    assert published(f"{ELSEWHERE} --max-size 2MB") == tight
    dates = [path.stat().st_mtime_ns for path in sorted(tmp_path.glob("files/*"))]
    assert published(f"{ELSEWHERE} --max-size 2MB") == tight
    assert dates == [path.stat().st_mtime_ns for path in sorted(tmp_path.glob("files/*"))]
    assert published(ELSEWHERE) == always | roomy | {"files/large.nc"}
    assert cli("verify site/large.zarr").status == 0


@pytest.mark.slow
def test_other_files_and_the_number_of_files_count(cli, recipes, tmp_path, monkeypatch):
    (tmp_path / "site/manual").mkdir(parents=True)
    (tmp_path / "site/manual/index.html").write_bytes(bytes(3_000_000))
    cli(f"publish site {ELSEWHERE} --max-size 3MB", recipes).assert_refused("raise --max-size")
    assert list(contents(tmp_path / "site")) == ["manual/index.html"]
    monkeypatch.setattr("iono_grids.site.budget.MOST_FILES", 110)
    assert cli(f"publish site {ELSEWHERE}", recipes).status == 0
    held = contents(tmp_path / "site")
    assert len(held) <= 110 and "explorer/data/tall/product.json" in held
    assert b'href="manual/index.html"' in held["index.html"]


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("--files files", "both --files and --files-url"),
        ("--files-url https://example.org", "both --files and --files-url"),
        ("--files files --files-url example.org", "--files-url takes an address"),
        ("--files site/big --files-url https://example.org", "a folder of its own"),
        ("--max-size huge", "not a size"),
        ("--max-size 100kB", "with --files"),
    ],
)
def test_mistakes(cli, recipes, tmp_path, flags, words):
    cli(f"publish site {flags}", recipes[:1]).assert_refused(words)
    assert not (tmp_path / "site").exists()


def test_a_foreign_file_among_the_large_ones_is_left_alone(cli, recipes, tmp_path):
    (tmp_path / "files").mkdir()
    (tmp_path / "files/first.nc").write_text("mine")
    cli(f"publish site {ELSEWHERE}", recipes).assert_refused("first.nc would be replaced")
    assert contents(tmp_path / "files") == {"first.nc": b"mine"}


@given(st.integers(1, 10**6), st.sampled_from(["", " "]))
def test_sizes(number, gap):
    for unit, factor in {"": 1, "kB": 10**3, "M": 10**6, "gb": 10**9, "MiB": 2**20}.items():
        assert size_in_bytes(f"{number}{gap}{unit}") == number * factor


@pytest.mark.slow
def test_a_kill_during_a_second_run_leaves_the_old_site(cli, published, tmp_path):
    site = shutil.copytree(published, tmp_path, dirs_exist_ok=True) / "site"
    before = contents(site)
    write_recipe(tmp_path, axes=grid(3), name="upper")
    with subprocess.Popen([*COMMAND, "publish", "site", "upper.toml"]) as process:
        wait_until(lambda: next(site.glob(".site.partial/new/explorer/data/upper/*/*.bin"), None))
        process.kill()
    assert {k: v for k, v in contents(site).items() if ".partial" not in k} == before
    assert "upper.nc is up to date" in cli("publish site upper.toml").err
    assert "foF2" in xr.open_dataset(site / "upper.nc") and not (site / ".site.partial").exists()


@pytest.mark.skipif(sys.platform != "linux", reason="it reads the peak memory from Linux's /proc")
@pytest.mark.slow
def test_memory_does_not_grow_with_the_variables_or_the_cores(tmp_path):
    def peak_MB(name, variables, cores):
        script = (
            f"import os, sys; os.sched_getaffinity = lambda _: range({cores});"
            "from iono_grids.cli import main; assert not main(sys.argv[1:]);"
            "print(open('/proc/self/status').read())"
        )
        recipe = write_recipe(tmp_path, str(variables), grid(1.5), name=name)
        status = subprocess.check_output([sys.executable, "-c", script, "publish", name, recipe])
        return int(re.search(rb"VmHWM:\s*(\d+)", status)[1]) / 1000

    # Each variable has 67 MB of values, so keeping the five further ones would take 335 MB.
    six = ["foF2", "M3000F2", "MUF3000F2", "NmF2", "foF2_lower", "foF2_upper"]
    assert peak_MB("six", six, 8) - peak_MB("one", six[:1], 2) < 200
