"""The explorer on the models themselves, and on data that is replaced while it is shown."""

import json
import shlex
import shutil

import numpy as np
import pandas as pd
import pytest

import iono_grids as ig
from browsing import Explorer, viewed
from iono_grids.catalogue import VARIABLES
from support import grid, may_warn, serve, write_recipe

pytestmark = pytest.mark.slow
NOON = {"time": "2024-04-25T12:00"}
PATH = {"tx_lat": 51.5, "tx_lon": -0.6, "lat": 40.7, "lon": -74}
WHITE = [255, 255, 255]


def test_it_opens_on_the_present_hour_with_every_variable_that_needs_no_file(live):
    live.page.clock.set_fixed_time("2025-03-09T07:41:00Z")
    page = live.open().page
    assert page.input_value("#type-time") == "2025-03-09T07:00" and live.text("#status") == ""
    offered = page.eval_on_selector_all("#variable optgroup option", "o => o.map(x => x.value)")
    assert offered == [name for name, variable in VARIABLES.items() if not variable.needs]
    assert page.locator("optgroup[label='Radio paths'] option").count() == 10


def test_the_time_steps_and_gives_way_to_a_month(live):
    page = live.open(variable="foF2", **NOON, lat=10, lon=20).page
    for name, time in [("+1 day", "26T12"), ("−1 h", "26T11"), ("−1 day", "25T11")]:
        page.get_by_role("button", name=name).click()
        assert live.address["time"] == f"2024-04-{time}:00"
    page.fill("#type-time", "2019-12-31T23:30")
    page.get_by_role("button", name="+1 h").click()
    dated = ig.foF2(time="2020-01-01T00:30", lat=10, lon=20)
    assert live.value == pytest.approx(dated.values, abs=6e-4)
    assert float(page.input_value("#type-R12")) == pytest.approx(dated.R12.item(), abs=0.051)
    page.fill("#type-R12", "77")
    page.press("#type-R12", "Enter")
    assert live.address.items() >= {"time": "2020-01-01T00:30", "R12": "77"}.items()
    page.press("#slide-month", "ArrowRight")
    assert page.url.endswith("#variable=foF2&month=2&R12=77&UT=0.5&lat=10&lon=20")
    monthly = ig.foF2(month=2, R12=77, UT=0.5, lat=10, lon=20)
    assert live.value == pytest.approx(monthly.values, abs=6e-4)


def test_released_addresses_still_work(live):
    at = {"month": 7, "R12": 40, "UT": 3, "lat": 30, "lon": -60}
    for product in ({}, {"product": "p1239-all"}):
        assert live.open(**product, variable="foF2", **at).value == pytest.approx(
            ig.foF2(**at).values, abs=6e-4
        )
        assert live.text("#status") == ""


@pytest.mark.parametrize(
    "state",
    [
        {"variable": "path_MUF", **NOON, **PATH},
        {"variable": "path_support", "month": 3, "R12": 20, "frequency": 9, "long_path": 1, **PATH},
        {"variable": "path_distance", **PATH},
        {"variable": "Ne_joined", **NOON, "R12": 30, "height": 175, "lat": -3, "lon": 200},
        {"variable": "Ne_upper", **NOON, "lat": 0, "lon": 20},
        {"variable": "slant_TEC", **NOON, "lat": 5, "lon": 20},
        {"variable": "collision_frequency", **NOON, "lat": 5, "lon": 20},
    ],
    ids=lambda state: state["variable"],
)
def test_the_python_and_the_command_give_the_number(live, cli, capsys, state):
    value, python = live.open(**state).value, live.text("#python")
    assert f"ig.{state['variable']}(" in python and live.text("#status") == ""
    exec(python, {})
    exact = float(capsys.readouterr().out)
    assert exact == pytest.approx(value, rel=1e-4, abs=6e-4)
    found = cli(shlex.split(live.text("#command"))[1:])
    assert found.column(state["variable"]) == pytest.approx([exact], rel=1e-4, abs=6e-4)


def test_one_request_gives_the_curve(live, url, small):
    with viewed(small["nc"]) as product:
        for address, state in [(url, NOON), (product, {})]:
            explorer, asked = Explorer(live.page, lambda _, at=address: at).open(**state), []
            live.page.on("request", lambda request, asked=asked: asked.append(request.url))
            live.page.fill("#lat", "0")
            live.page.fill("#lon", "0")
            live.page.press("#lon", "Enter")
            with explorer.settled().page.expect_download() as download:
                live.page.click("#csv")
            assert len(pd.read_csv(download.value.path())) >= 24
            assert len([one for one in asked if "," in one]) == 1 and len(asked) <= 3


def test_placing_a_transmitter_and_a_receiver(live):
    page = live.open(variable="path_MUF", **NOON).page
    assert "transmitter" in live.text("#value") and live.text("#status") == ""
    live.click(30, -90)
    assert (
        float(live.address["tx_lon"]) == pytest.approx(-90, abs=0.6) and "lat" not in live.address
    )
    page.fill("#transmitter", "nowhere")
    page.press("#transmitter", "Enter")
    page.wait_for_selector("#status:has-text('nor a locator')")
    page.fill("#transmitter", "jj00aa")
    page.press("#transmitter", "Enter")
    page.wait_for_url(lambda address: address.endswith("tx_lat=0.0208&tx_lon=0.0417"))
    assert live.colour(0.5, 0.5) == WHITE and page.is_hidden("#path")
    with page.expect_response(lambda response: "path.json" in response.url) as answer:
        live.click(0, 90)
    red, _, blue = live.colour(0.5 + 45 / 360, 0.5)  # the great circle is the equator
    assert red > 200 and blue < 160 and page.is_visible("#path-chart image")
    at = {key: float(live.address[key]) for key in PATH}
    median = next(c for c in answer.value.json()["curves"] if c["name"] == "path_MUF")
    assert median["values"][24] == pytest.approx(ig.path_MUF(**NOON, **at).values, abs=6e-4)
    page.check("#long-path")
    assert live.text("#path figcaption").startswith("30,0")  # three quarters of 40,030 km
    page.click("#place-transmitter")
    live.click(-45, 0)
    assert float(live.address["tx_lat"]) == pytest.approx(-45, abs=0.6)


def test_the_night_the_graticule_and_the_value_under_the_pointer(live):
    page = live.open(variable="solar_zenith", **NOON).page
    shaded = live.colour(0.02, 0.55), live.colour(0.44, 0.55)
    page.uncheck("#night")
    assert sum(shaded[0]) < 0.9 * sum(live.colour(0.02, 0.55))
    assert shaded[1] == live.colour(0.44, 0.55)
    label = page.locator("#graticule text", has_text="90°E").bounding_box()
    box = page.locator("#map").bounding_box()
    assert label["x"] + label["width"] / 2 == pytest.approx(box["x"] + 0.75 * box["width"], abs=2)
    live.point_at(-33, 151)
    said = float(live.text("#pointer").split(": ")[1].split()[0])
    assert said == pytest.approx(ig.solar_zenith(**NOON, lat=-33, lon=151).values, abs=1.2)


def test_no_title_is_cut_off_on_a_phone(live):
    live.page.set_viewport_size({"width": 340, "height": 700})
    page = live.open(variable="path_MUF_lower", **NOON, **PATH).page
    title = page.locator("#variable + .chosen")
    assert title.text_content().endswith("on 90 % of days")
    assert title.evaluate("e => e.scrollWidth <= e.clientWidth && e.scrollHeight <= e.clientHeight")
    assert page.evaluate("document.documentElement.scrollWidth") == 340


def test_the_banner_shows_only_without_javascript(live, browser, url, published):
    assert "JavaScript" not in live.open().page.inner_text("body")
    with browser.new_context(java_script_enabled=False) as context:
        page = context.new_page()
        page.goto(url)
        assert page.locator("noscript p").is_visible()
    with browser.new_context() as context:
        page = context.new_page()
        page.goto((published / "site/index.html").as_uri())
        assert "needs a web server" in page.text_content("#status")


@may_warn("no sounding is within")
def test_soundings_are_shown_and_a_replaced_file_is_picked_up(page, tmp_path, capsys):
    def write(foF2):
        (tmp_path / "new").write_text(f"time,lat,lon,foF2\n{NOON['time']},0,-30,{foF2}\n")
        (tmp_path / "new").replace("my station.csv")

    write(15)
    at = {**NOON, "lat": 10, "lon": -20}
    with viewed(soundings=["my station.csv"]) as url:
        live = Explorer(page, lambda _: url).open(variable="foF2", **at)
        before = live.value
        assert live.colour(0.5 - 30 / 360, 0.5) == WHITE and "1 station" in live.text("#source")
        assert "median" not in page.text_content("#variable + .chosen")
        write(10)
        page.wait_for_selector(f"#value strong:not(:has-text('{before:.2f}'))")
        expected = ig.foF2(**at, soundings="my station.csv").values
        assert live.value == pytest.approx(expected, abs=6e-4) and live.value < before - 1
        exec(live.text("#python"), {})
        assert float(capsys.readouterr().out) == pytest.approx(expected)
        page.fill("#type-time", "2024-06-01T00:00")
        assert "within 48 hours" in live.text("#warnings")
        write("")
        page.wait_for_selector("#status:has-text('foF2')")
        assert live.text("#value strong") == "No value"


@pytest.mark.parametrize("suffix", ["nc", "zarr"])
def test_a_replaced_product_is_never_mixed_with_the_old_one(page, tmp_path, suffix):
    def build(axes, name):
        return ig.build(write_recipe(tmp_path, axes=axes), f"{name}.{suffix}", overwrite=True)

    build("month = [1, 2]\n" + grid(30), "mine")
    with viewed(f"mine.{suffix}") as url:
        explorer = Explorer(page, lambda _: url).open(month=2, R12=100, UT=0, lat=30, lon=60)
        if suffix == "nc":  # in place, as cp does
            shutil.copyfile(build("month = [2, 3]\n" + grid(15), "other"), "mine.nc")
        else:
            build("month = [2, 3]\n" + grid(15), "mine")
        page.press("#slide-UT", "ArrowRight")
        expected = ig.foF2(month=2, R12=100, UT=1, lat=30, lon=60).values
        assert explorer.value == pytest.approx(expected, abs=2e-3)
        assert explorer.text("#status") == "" and page.input_value("#slide-month") == "0"


@may_warn("between the product's nodes")
def test_a_stored_path_blends_as_lookup_does_and_marks_its_transmitter(cli, page, tmp_path):
    axes = "month = 1\nUT = 12\n" + grid(10) + "\n[options]\ntx_lat = 0\ntx_lon = -30"
    recipe = write_recipe(tmp_path, '["path_hops", "path_azimuth"]', axes, name="paths")
    assert cli("publish site", recipe).status == 0
    assert json.loads((tmp_path / "site/explorer/products.json").read_text())
    with serve(tmp_path / "site") as url:
        for name, lat, lon in [("path_azimuth", 60, -34), ("path_hops", 0, 3), ("path_hops", 0, 7)]:
            explorer = Explorer(page, lambda _: url).open(variable=name, lat=lat, lon=lon)
            found = ig.lookup("site/paths.nc", variables=[name], R12=100, lat=lat, lon=lon)[name]
            assert explorer.value == pytest.approx(np.asarray(found).item(), abs=6e-4)
        assert explorer.colour(0.5 - 30 / 360, 0.5) == WHITE
