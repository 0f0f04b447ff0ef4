"""A site with a product of each month's 15th, as a visitor meets it."""

import re

import numpy as np
import pytest

import iono_grids as ig
from browsing import Explorer
from iono_grids.cli import main
from support import ROOT, grid, may_warn, serve, write_recipe

pytestmark = pytest.mark.slow
HERE = {"lat": 50, "lon": 0}
TODAY = np.datetime64("today")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder, area = tmp_path_factory.mktemp("dated"), grid(10, (40, 60), (-10, 10))
    outlook = (ROOT / "recipes/outlook.toml").read_text(encoding="utf-8")
    time = outlook[outlook.index("[axes.time]") : outlook.index("[encoding]")]
    noons = 'time = { start = "2024-04-01T12:00", count = 3, step = "2d" }\n'
    recipes = [
        write_recipe(folder, axes=area, name="monthly"),
        write_recipe(folder, axes=area + time, name="outlook"),
        write_recipe(folder, axes=noons + area, name="noons"),
    ]
    assert main(["publish", str(folder / "site"), *map(str, recipes)]) == 0
    return folder / "site"


@pytest.fixture
def site(folder, page):
    with serve(folder) as url:
        yield Explorer(page, lambda _: f"{url}/")


def looked_up(folder, product, **at):
    return ig.lookup(folder / f"{product}.nc", **at, **HERE).foF2.item()


@may_warn("the product has no node")
def test_values_across_gaps_are_those_of_lookup(site, folder):
    month = TODAY.astype("M8[M]") + 2
    times = [f"{month}-{day}" for day in ("20T12:00", "03T07:20", "15T23:30", "14T23:45")]
    for product, time in [*(("outlook", own) for own in times), ("noons", "2024-04-02T03:00")]:
        site.open(product=product, time=time, **HERE)
        assert site.value == pytest.approx(looked_up(folder, product, time=time), abs=6e-4)
        assert ("this time of day" in site.text("#warnings")) == (product == "noons")


def test_the_page_opens_on_the_outlook_at_the_present_hour(site, folder):
    hours = [np.datetime64("now", "h")]
    page = site.open().page
    hours.append(np.datetime64("now", "h"))
    shown = np.datetime64(f"{page.input_value('#type-date')}T{page.input_value('#type-time')}")
    assert page.input_value("#product") == "outlook" and shown in hours
    R12 = float(re.search(r"R12 = ([\d.]*\d)", site.text("#activity"))[1])
    assert pytest.approx(float(ig.foF2(time=shown, **HERE).R12), abs=0.15) == R12
    assert page.text_content("#start a") == "outlook"
    assert "15th stands for its month" in page.text_content("#product-2")
    assert (
        site.open(variable="foF2", month=3, R12=50, UT=1).page.input_value("#product") == "monthly"
    )


def test_the_date_and_the_hour_on_a_phone(site):
    site.page.set_viewport_size({"width": 390, "height": 800})
    month = TODAY.astype("M8[M]") + 2
    page = site.open(product="outlook", time=f"{month}-15T21:00", **HERE).page
    assert page.locator("#slide-time").bounding_box()["width"] > 150
    page.fill("#type-date", f"{month}-20")
    page.press("#slide-time", "ArrowRight")
    assert site.address["time"] == f"{month}-20T22:00"
    page.get_by_role("button", name="Play").click()
    page.wait_for_url(re.compile(f"{month}-20T0"))
    page.get_by_role("button", name="Pause").click()
    page.fill("#type-time", "7:30")
    page.press("#type-time", "Enter")
    page.get_by_role("button", name="+1 day").click()
    assert site.address["time"] == f"{month}-21T07:30"


def test_another_product_keeps_the_month_the_hour_and_R12_or_says_what_changed(site):
    def choose(product):
        page.select_option("#product", product)
        page.wait_for_url(re.compile(f"product={product}"))
        return site.address

    page = site.open(product="monthly", month=7, UT=3, R12=100, **HERE).page
    time = choose("outlook")["time"]
    assert re.fullmatch(r"\d+-07-\d+T03:00", time) and site.text("#status") == ""
    assert "does not use" not in site.text("#activity")
    back = choose("monthly")
    assert (back["month"], back["UT"]) == ("7", "3")
    assert float(back["R12"]) == pytest.approx(float(ig.foF2(time=time, **HERE).R12), abs=0.15)
    choose("noons")
    assert "April in place of July" in site.text("#status")


def test_downloads_is_a_step_in_the_history_and_keeps_the_view(site):
    page = site.open(product="monthly", month=7, UT=3, R12=100, **HERE).page
    view, value = page.url, site.value
    link = page.evaluate("document.querySelector('#to-downloads').href")
    page.click("#to-downloads")
    assert page.url == link and page.evaluate("scrollY") > 300
    page.go_back()
    page.wait_for_function("() => scrollY === 0")
    assert page.url == view and site.value == value
    page.goto("about:blank")
    page.goto(link)
    assert site.value == value and site.text("#status") == ""
    assert abs(page.locator("#downloads").bounding_box()["y"]) < 200


def test_without_a_repository_all_code_runs_without_the_package(site, folder, monkeypatch, capsys):
    month = TODAY.astype("M8[M]") + 2
    page = site.open(product="outlook", time=f"{month}-20T12:10", lat=51, lon=359).page
    code = page.locator("code, kbd").all_text_contents()
    assert not any("iono_grids" in text or "iono-grids" in text for text in code)
    monkeypatch.chdir(folder)
    capsys.readouterr()
    exec(site.text("#python"), {})
    expected = ig.foF2(time=f"{month}-15T12:00", **HERE)
    assert float(capsys.readouterr().out) == pytest.approx(float(expected))
