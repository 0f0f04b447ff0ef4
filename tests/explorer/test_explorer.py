"""The explorer in Chromium, on the static site and from `view`."""

import re
import shlex

import numpy as np
import pandas as pd
import pytest

import iono_grids as ig
from browsing import Explorer, viewed
from iono_grids.cli import main
from support import grid, may_warn, points, serve, write_recipe

pytestmark = pytest.mark.slow
PACIFIC = {"product": "my-f2-1", "variable": "foF2", "month": 7, "R12": 100, "UT": 3}
DATED = {"product": "dated", "variable": "Ne_joined", "time": "2024-05-10T12:00", "height": 300}


@pytest.fixture(params=["site", "view", "recipe"])
def explorer(request, published, page, monkeypatch):
    monkeypatch.chdir(published / "site")
    sources = {"my-f2-1": "my-f2-1.nc", "dated": "dated.zarr"}
    if request.param == "recipe":
        sources = {"my-f2-1": "../my f2 #1.toml", "dated": "../dated.toml"}
    with (
        serve(published) as url,
        viewed(sources["my-f2-1"]) as one,
        viewed(sources["dated"]) as other,
    ):
        own = {"my-f2-1": one, "dated": other}
        yield Explorer(page, lambda name: f"{url}/site/" if request.param == "site" else own[name])


@pytest.fixture
def site(published, page):
    with serve(published) as url:
        yield Explorer(page, lambda _: f"{url}/site/")


def looked_up(published, product, variable, **at):
    return ig.lookup(published / f"site/{product}.nc", variables=[variable], **at)[variable]


@pytest.mark.filterwarnings("ignore:the product has no node")
@may_warn("between the product's nodes")
def test_values_are_those_of_lookup(explorer, published):
    for state in [
        PACIFIC | {"lat": 10, "lon": 180},
        PACIFIC | {"lat": -33.3, "lon": -176.5, "R12": 37.5, "UT": 23.4},
        PACIFIC | {"lat": 40, "lon": 179.99, "R12": 260, "UT": 24},
        PACIFIC | {"variable": "foE", "lat": 1, "lon": 150, "R12": 12, "UT": 18.25},
        DATED | {"lat": -90, "lon": -7, "height": 137, "time": "2024-05-10T22:40"},
        DATED | {"lat": 51.5, "lon": 181, "height": 600},
        {"product": "dated", "variable": "modip", "lat": -20, "lon": 359},
    ]:
        expected = looked_up(published, **state).item()
        assert explorer.open(**state).value == pytest.approx(expected, rel=5e-5, abs=6e-4)
        assert explorer.text("#status") == ""


@pytest.mark.parametrize("state", [PACIFIC, DATED])
@may_warn("between the product's nodes")
def test_the_curve_the_python_and_the_command(explorer, published, cli, capsys, tmp_path, state):
    at = state | {"lat": 12.5, "lon": -177}
    value, page = explorer.open(**at).value, explorer.page
    with page.expect_download() as download:
        page.click("#csv")
    rows, along = pd.read_csv(download.value.path()), "height" if "height" in at else "UT"
    expected = looked_up(published, **{k: v for k, v in at.items() if k != along})
    np.testing.assert_allclose(rows[at["variable"]], expected, rtol=1e-5)
    assert rows[along].tolist() == expected[along].values.tolist()
    assert page.get_attribute("#chart .curve", "d").count("L") == len(rows)
    exec(explorer.text("#python"), {})
    assert float(capsys.readouterr().out) == pytest.approx(value, rel=1e-4)
    found = cli(shlex.split(explorer.text("#command"))[1:])
    assert found.column(at["variable"]) == pytest.approx([value], rel=1e-4)
    link = page.locator("#file")
    assert link.is_hidden() or page.request.get(link.evaluate("a => a.href")).ok


@may_warn("between the product's nodes")
def test_clicking_typing_and_sliding_go_into_the_address(explorer, published):
    page = explorer.open(**DATED).page
    box = page.locator("#map").bounding_box()
    page.mouse.click(box["x"] + 0.75 * box["width"], box["y"] + 0.25 * box["height"])
    lat, lon = map(float, re.search("lat=(.*)&lon=(.*)", page.url).groups())
    assert (lat, lon) == pytest.approx((45, 90), abs=0.6)
    page.fill("#lat", "33,5 s")
    page.fill("#lon", "70.25°W")
    page.press("#lon", "Enter")
    page.press("#slide-time", "ArrowRight")
    page.fill("#type-height", "250")
    page.press("#type-height", "Enter")
    assert page.url.endswith(
        "variable=Ne_joined&time=2024-05-10T15:00&height=250&lat=-33.5&lon=-70.25"
    )
    at = DATED | {"time": "2024-05-10T15:00", "height": 250, "lat": -33.5, "lon": -70.25}
    assert explorer.value == pytest.approx(looked_up(published, **at).item(), rel=5e-5)


def test_the_colours_hold_still_while_it_plays(explorer):
    page = explorer.open(**PACIFIC).page
    legend, first = page.inner_html("#legend"), explorer.picture
    page.get_by_role("button", name="Play").press("Space")
    page.wait_for_url(re.compile("UT=6"))
    page.get_by_role("button", name="Pause").click()
    assert explorer.picture != first and page.inner_html("#legend") == legend and "MHz" in legend


def test_the_map_has_each_value_in_its_place(site):
    """modip runs from −90° in the south to 90° in the north, and is 0 over Peru and India."""
    site.open(product="dated", variable="modip")
    south, middle, north = [0x44, 0x01, 0x54], [0x21, 0x91, 0x8C], [0xFD, 0xE7, 0x25]
    for (lat, lon), colour in [
        ((-89.8, 0), south),
        ((89.8, 0), north),
        ((-14, -70), middle),
        ((9, 88), middle),
    ]:
        assert site.colour(0.5 + lon / 360, 0.5 - lat / 180) == pytest.approx(colour, abs=6)
    assert "degree" in site.text("#legend")


def test_the_day_night_line(site):
    for at in ({"month": 7, "UT": 3}, {"time": 1715342400}):
        line = site.open(**PACIFIC).page.evaluate(
            """async (at) => (await import("./explorer/map.js"))
            .dayNightLine(at, await (await fetch("explorer/world.json")).json())""",
            at,
        )
        when = {"time": "2024-05-10T12:00"} if "time" in at else at
        lon, lat = np.transpose(line)
        np.testing.assert_allclose(
            ig.solar_zenith(**when, **points(lat=lat, lon=lon)), 90, atol=0.5
        )


def test_zoom_and_pan_by_keyboard_and_by_mouse(site):
    page = site.open(**DATED).page
    for key in ("+", "+", "ArrowRight", "ArrowUp", "ArrowUp", "Enter"):
        page.press("#map", key)
    assert page.url.endswith("lat=15&lon=7.5")
    box = page.locator("#map").bounding_box()
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x - box["width"] / 4, y, steps=4)
    page.mouse.up()
    assert page.url.endswith("lat=15&lon=7.5")  # a drag is no click
    page.press("#map", "Enter")
    assert float(page.url.split("lon=")[1]) == pytest.approx(30, abs=0.2)


def test_choosing_a_product_and_a_variable_keeps_the_place(site):
    page = site.open(**PACIFIC, lat=0, lon=180).page
    page.select_option("#variable", "foE")
    assert page.url.endswith("variable=foE&month=7&R12=100&UT=3&lat=0&lon=180")
    page.select_option("#product", "dated")
    page.wait_for_url(
        re.compile("product=dated&variable=Ne_joined&R12=100&time=.*T03:00.*&lat=0&lon=180")
    )
    page.get_by_role("link", name="Explore").nth(1).click()
    page.wait_for_selector("#legend-title:has-text('Ne_upper')")


@pytest.mark.parametrize(
    ("state", "where", "words"),
    [
        ({"variable": "foF1", "UT": 12, "lat": 0, "lon": 180}, "#value", "No value of foF1 here"),
        ({"lat": 0, "lon": 0}, "#value", "lon = 0 is outside the product, which has 150 to 210"),
        ({"month": 2, "lat": 0, "lon": 180}, "#status", "month = 2 is outside the product"),
        ({"variable": "<b>x"}, "#status", "has no variable “<b>x”"),
        ({"UT": "noon"}, "#status", "“noon” is not a value of UT"),
        ({"lat": 5}, "#status", "needs both lat and lon"),
    ],
)
def test_what_cannot_be_shown_is_said(site, state, where, words):
    assert words in site.open(**PACIFIC | state).text(where)


@pytest.mark.parametrize("answer", [{"status": 503}, {"body": "<html>"}, None])
def test_a_failed_fetch_is_said_and_leaves_no_stale_value(site, answer):
    page = site.open(**PACIFIC, lat=0, lon=180).page
    page.route("**/*.bin*", lambda route: route.fulfill(**answer) if answer else route.abort())
    page.press("#slide-month", "ArrowLeft")
    assert "Could not load" in site.text("#status") and site.text("#value strong") == "No value"
    assert site.colour(0.3, 0.3) == [0xD9] * 3
    page.unroute("**/*.bin*")
    page.press("#slide-UT", "ArrowLeft")
    assert site.value > 0 and site.text("#status") == ""


def test_a_link_to_a_download_is_no_mistake(site):
    site.page.goto(site.open().page.url + "product-2")
    site.page.reload()
    assert site.text("#status") == ""


def test_a_phones_width(explorer):
    explorer.page.set_viewport_size({"width": 340, "height": 700})
    page = explorer.open(**DATED, lat=1, lon=2).page
    assert page.evaluate("document.documentElement.scrollWidth") == 340
    assert page.locator("#slide-time").bounding_box()["width"] > 40


def test_the_first_map_of_a_fine_product_is_small_and_its_values_exact(page, tmp_path):
    recipe = write_recipe(tmp_path, axes="month = 1\nUT = 12\n" + grid(0.25), name="fine")
    assert main(["publish", "site", str(recipe)]) == 0
    sizes, at = [], {"month": 1, "R12": 40, "UT": 12, "lat": -26.1, "lon": 179.9}
    page.on("response", lambda response: sizes.append(int(response.headers["content-length"])))
    with serve(tmp_path / "site") as url:
        explorer = Explorer(page, lambda _: url).open(**at)
        assert 1e5 < sum(sizes) < 1.5e6 < (tmp_path / "site/fine.nc").stat().st_size / 3
        assert explorer.value == pytest.approx(
            ig.lookup("site/fine.nc", **at).foF2.item(), abs=6e-4
        )


def test_a_recipe_far_too_large_to_build(page, tmp_path):
    with viewed(write_recipe(tmp_path, axes="F107 = [70, 120]\n" + grid(0.01))) as url:
        at = {"month": 1, "F107": 93, "UT": 12, "lat": 50.123, "lon": -1.005}
        assert Explorer(page, lambda _: url).open(**at).value == pytest.approx(
            ig.foF2(**at).values, abs=6e-4
        )
