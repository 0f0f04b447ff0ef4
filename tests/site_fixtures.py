"""The fixtures that the tests of the site and of the explorer share."""

import pytest

from iono_grids.cli import main
from support import TITLE, find_tool, grid, write_recipe


@pytest.fixture(scope="session")
def published(tmp_path_factory):
    folder = tmp_path_factory.mktemp("published")
    pacific = "month = [1, 7]\n" + grid(10, (-40, 40), (150, 210))
    dated = 'time = { start = "2024-05-10", stop = "2024-05-11T06:00", step = "3h" }\n'
    dated += "height = [100, 200, 300, 600]\n" + grid(15, lon=(0, 345))
    recipes = [
        write_recipe(
            folder, f'["foF2", "foE", "foF1"]\ntitle = "{TITLE}"', pacific, name="my f2 #1"
        ),
        write_recipe(folder, '["Ne_upper"]', "month = 1\nlon = [0, 90]", name="upper"),
        write_recipe(folder, '["Ne_joined", "modip"]', dated, name="dated"),
    ]
    repository = ["--repository", "https://example.org/iono-grids"]
    assert main(["publish", str(folder / "site"), *map(str, recipes), *repository]) == 0
    return folder


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(
            executable_path=find_tool("chromium"), args=["--disable-gpu"]
        )


@pytest.fixture
def page(browser):
    """A test fails if its page throws an error, or asks anything of another host."""
    faults = []
    with browser.new_context(viewport={"width": 1300, "height": 900}) as context:
        page = context.new_page()
        page.set_default_timeout(60_000)
        page.on("pageerror", faults.append)
        page.on("console", lambda said: "Security Policy" in said.text and faults.append(said.text))
        page.on("request", lambda r: "//127.0.0.1:" in r.url or faults.append(r.url))
        yield page
    assert not faults
