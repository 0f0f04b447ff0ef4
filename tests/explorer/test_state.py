"""The explorer's state, its history, its stale answers and its answer in words."""

import re
import shlex
import socket
import time
from urllib.parse import urlsplit
from urllib.request import urlopen

import pandas as pd
import pytest

import iono_grids as ig
from browsing import Explorer, viewed
from iono_grids.explorer.live import Live
from support import may_warn, serve

pytestmark = pytest.mark.slow
NOON = {"time": "2024-04-25T12:00"}
HERE = {"lat": 40.7, "lon": -74}
PATH = {"tx_lat": 51.5, "tx_lon": -0.6, **HERE}
JULY = {"month": 7, "R12": 10, "UT": 6}


def enter(page, selector, text):
    page.fill(selector, text)
    page.press(selector, "Enter")


def test_back_undoes_one_change_and_a_dragged_slider_is_one(live):
    page = live.open(variable="path_distance", **NOON, **PATH).page
    page.check("#long-path")
    assert live.value > 30000
    page.go_back()
    page.wait_for_selector("#long-path:not(:checked)")
    assert live.value < 6000
    live.open(variable="foF2", **JULY)
    box, steps = page.locator("#slide-UT").bounding_box(), page.evaluate("history.length")
    page.mouse.move(box["x"] + box["width"] * 0.27, box["y"] + box["height"] / 2)
    page.mouse.down()
    page.mouse.move(box["x"] + box["width"] * 0.8, box["y"] + box["height"] / 2, steps=6)
    page.mouse.up()
    assert int(live.address["UT"]) > 15 and page.evaluate("history.length") == steps + 1
    page.press("#slide-UT", "ArrowLeft")
    assert page.evaluate("history.length") == steps + 2


def test_typed_hours_and_steps_keep_the_day(live):
    page = live.open(variable="foF2", **NOON, **HERE).page
    enter(page, "#type-UT", "1820")
    assert live.address["time"] == "2024-04-25T18:20" and page.input_value("#type-UT") == "18:20"
    enter(page, "#type-UT", "75")
    assert "from 0 to 24" in live.text("#status") and live.address["time"] == "2024-04-25T18:20"
    live.open(variable="foF2", **JULY, **HERE)
    page.get_by_role("button", name="+1 h").click()
    assert "July, R12 = 10, 07:00 UT" in live.text("#value")
    assert "from 1700 to 2250" in live.open(time="1500-01-01").text("#status")


def test_the_address_holds_the_whole_state(live):
    page = live.open(variable="Ne_joined", **NOON, R12=77, height=250, **HERE).page
    page.select_option("#along", "time")
    page.click("#zoom-in")
    page.uncheck("#night")
    page.select_option("#variable", "dip")
    page.select_option("#variable", "foE")
    picture = live.picture
    page.reload()
    assert live.picture == picture and "does not use 250 km" in live.text("#activity")
    page.select_option("#variable", "Ne_joined")
    assert live.address.items() >= (NOON | {"R12": "77", "height": "250"}).items()
    assert page.input_value("#along") == "time"
    live.open(variable="foF2", **NOON, **HERE)
    page.select_option("#product", "p1239-all")
    page.wait_for_url(lambda address: "p1239-all" in address)
    assert live.address.items() >= {"month": "4", "UT": "12", "R12": "138.9"}.items()


def test_the_link_to_the_downloads_keeps_the_view(published, page):
    with serve(published) as url:
        site = Explorer(page, lambda _: f"{url}/site/").open(product="dated", variable="modip")
        before = page.url
        page.click("#to-downloads")
        assert (
            site.settled().page.url == f"{before}&part=downloads" and page.evaluate("scrollY") > 300
        )


def test_a_typed_locator_survives_a_click(live):
    live.open(variable="path_distance", **NOON).page.fill("#transmitter", "JJ00aa")
    live.click(0, 90)
    live.page.wait_for_url(lambda address: "tx_lat=0.0208" in address)
    assert live.value == pytest.approx(10003, abs=80)
    enter(live.page, "#receiver", "0°N 1°E")
    live.page.wait_for_url(lambda address: address.endswith("&lat=0&lon=1"))


def test_a_hanging_tile_stops_nothing_and_an_error_outlasts_the_map(live):
    page, held = live.open(variable="foF2", **JULY, **HERE).page, []
    page.route("**/*tile.bin*UT=7*", lambda route: held.append(route))
    page.route("**/*tile.bin*UT=9*", lambda route: held.append(route))
    page.press("#slide-UT", "ArrowRight")
    page.wait_for_selector("#value:not(.stale):has-text('07:00')")
    assert page.locator("#map.stale").count() == 1
    page.press("#slide-UT", "ArrowRight")
    assert live.value == pytest.approx(ig.foF2(**JULY | HERE | {"UT": 8}).values, abs=6e-4)
    assert page.locator(".stale").count() == 0 and live.text("#status") == ""
    held.clear()
    with page.expect_request("**/*tile.bin*"):
        page.press("#slide-UT", "ArrowRight")
    enter(page, "#type-R12", "many")
    page.unroute_all()
    assert "from 0 to 400" in live.text("#status")


def test_an_old_value_is_dimmed_until_the_new_one_comes(live):
    page = live.open(variable="foF2", **JULY, **HERE).page
    page.route("**/values.json*", lambda _: None)
    page.press("#slide-UT", "ArrowRight")
    assert "UT=7" in page.text_content("#python") and page.locator("#value.stale").count() == 1


def test_the_server_drops_abandoned_requests(url, monkeypatch):
    computed = []
    monkeypatch.setattr(Live, "_tile", lambda *_: computed.append(time.sleep(0.3)) or b"")
    folder, address = "explorer/data/live/foF2", urlsplit(url)
    for _ in range(30):
        with socket.create_connection((address.hostname, address.port)) as connection:
            request = f"GET /{folder}/0_0_0_tile.bin HTTP/1.0\r\nHost: {address.netloc}\r\n\r\n"
            connection.sendall(request.encode())
    with urlopen(f"{url}{folder}/values.json?month=1&R12=0&UT=0&lat=0&lon=0") as answer:
        assert b"values" in answer.read() and len(computed) < 10


@may_warn("no sounding is within")
def test_replaced_soundings_disturb_neither_playing_nor_typing(page, tmp_path):
    def write(foF2):
        (tmp_path / "new").write_text(f"time,lat,lon,foF2\n{NOON['time']},40,-74,{foF2}\n")
        (tmp_path / "new").replace("station.csv")

    write(9)
    with viewed(soundings=["station.csv"]) as url:
        live = Explorer(page, lambda _: url).open(variable="foF2", **NOON, **HERE)
        page.click("#play")
        page.fill("#type-R12", "1")
        with page.expect_response("**/product.json"):
            write(6)
        hour = live.address["time"]
        page.wait_for_url(lambda address: hour not in address)
        assert page.text_content("#play") == "Pause" and "R12" not in page.url
        live.open(variable="foF2", **JULY, **HERE)
        assert live.value == pytest.approx(ig.foF2(**JULY, **HERE).values, abs=6e-4)
        assert "belong to dates" in live.text("#warnings") and live.colour(0.4, 0.5) != [0xD9] * 3
        assert "soundings" not in live.text("#python")


def test_a_path_leads_with_a_sentence_that_the_command_repeats(live, cli):
    page = live.open(variable="path_distance", **NOON, **PATH).page
    enter(page, "#power", "100")
    page.select_option("#mode", "cw")
    page.select_option("#environment", "quiet rural")
    enter(page, "#tx_antenna", "yagi,height=80")
    row = cli(shlex.split(live.text("#path-command"))[1:], "-o -").rows[12]
    band = {"14": "20 m", "18.068": "17 m", "21": "15 m"}[row["best_frequency"].removesuffix(".0")]
    percent = round(float(row["best_reliability"]))
    assert live.text("#answer") == f"{band} is best at 12:00 UT, and works on {percent} % of days."
    assert "100 W, CW" in live.text("#assumed") and page.locator("#bands td").count() == 240
    night = page.locator("#bands tr", has_text="10 m").locator("td").nth(5)
    assert night.get_attribute("class") == "scatter" and "MUF" in night.get_attribute("title")
    enter(page, "#rx_antenna", "secret.txt")
    assert "is not a value of rx_antenna" in live.text("#status")


def test_the_modern_maps_and_the_notes(live):
    page = live.open(variable="foF2", time="2024-05-11T12:00", **HERE).page
    page.check("#modern")
    storm = ig.foF2(time="2024-05-11T12:00", **HERE, maps="modern")
    assert live.value == pytest.approx(storm.values, abs=6e-4)
    assert "critical frequency" in live.text("#value .name").lower()
    assert "were observed" in live.text("#activity")
    page.fill("#type-time", "2030-01-01T00:00")
    assert "not observed" in live.text("#activity") and not live.text("#warnings")
    page.select_option("#variable", "hmF2")
    assert "not observed" in live.text("#activity")
    assert "above the cap of 150" in live.open(month=1, R12=180).text("#activity")


def test_locked_colours_stay(live):
    page = live.open(variable="foF2", **JULY).page
    page.check("#lock")
    ticks = live.text("#ticks")
    enter(page, "#type-R12", "150")
    assert live.text("#ticks") == ticks and page.locator("#colour-bar.above").count() == 1
    page.uncheck("#lock")
    assert live.text("#ticks") != ticks and live.text("#beyond") == ""


@pytest.mark.parametrize(
    ("colours", "ends"), {"0,30": [], "3,30": ["below"], "3,5": ["below", "above"]}.items()
)
def test_a_locked_bar_marks_the_ends_that_values_pass(live, colours, ends):
    page = live.open(variable="foF2", **JULY, colours=colours).page
    assert (page.get_attribute("#colour-bar", "class") or "").split() == ends
    assert " and ".join(ends) in live.text("#beyond")


def test_colours_that_are_locked_while_a_variable_loads_are_its_own(live):
    page, held = live.open(variable="foF2", **JULY).page, []
    page.route("**/hmF2/range.json*", lambda route: held.append(route))
    with page.expect_request("**/hmF2/range.json*"):
        page.select_option("#variable", "hmF2")
    page.check("#lock")
    page.unroute_all()
    page.wait_for_url("**colours=**")
    low, high = map(float, live.address["colours"].split(","))
    assert 150 < low < 250 < high < 500


def test_a_profile_gives_the_F_region_most_of_its_axis(live):
    live.open(variable="Ne_joined", **NOON, **HERE)
    low, high = (
        live.page.locator(f"#chart text:text-is('{h}')").bounding_box() for h in (100, 600)
    )
    assert low["y"] - high["y"] > 0.4 * live.page.locator("#chart").bounding_box()["height"]


def test_a_curve_leaves_out_useless_values(live):
    live.open(variable="path_field_strength", **NOON, **PATH, frequency=1, along="R12")
    assert "No value in the useful range" in live.text("#chart")


@pytest.mark.parametrize("variable", ["path_reliability", "range_delay"])
def test_on_a_laptop_the_value_is_in_view_beside_the_last_control(live, variable):
    live.page.set_viewport_size({"width": 1280, "height": 800})
    page = live.open(variable=variable, **NOON, **PATH).page
    page.evaluate("document.querySelector('#axes').scrollIntoView({block: 'center'})")
    assert 0 <= page.locator("#value strong").bounding_box()["y"] < 750


def test_on_a_phone_the_value_is_at_the_map(live):
    live.page.set_viewport_size({"width": 340, "height": 600})
    live.open(variable="foF2", **NOON).click(10, 20)
    assert live.text("#tapped") == live.text("#value strong") != ""
    assert live.page.locator("#tapped").bounding_box()["y"] < 600


@pytest.mark.parametrize(
    ("variable", "pattern"),
    {
        "foF2": r"\d\.\d\d MHz",
        "hmF2": r"\d{3}\.\d km",
        "NmF2": r"\d\.\d\de\+11 m⁻³",
        "path_hops": "2 ",
        "path_SNR": r"-?\d+\.\d dB",
        "path_distance": "5540 km",
    }.items(),
)
def test_a_value_has_no_more_digits_than_mean_something(live, variable, pattern):
    live.open(variable=variable, **NOON, **PATH)
    assert re.fullmatch(f"{variable} = {pattern}", live.text("#value strong"))


def test_a_stopped_server_is_one_message(page):
    with viewed() as url:
        live = Explorer(page, lambda _: url).open(variable="foF2", **JULY, **HERE)
    page.press("#slide-month", "ArrowRight")
    assert live.text("#status").count("does not answer") == 1 and ".json" not in live.text(
        "#status"
    )


def test_a_box_shows_the_value_in_use_or_stays_marked(live):
    page = live.open(variable="path_SNR", **NOON, **PATH).page
    enter(page, "#power", "100 W")
    assert page.input_value("#power") == "100" and "100 W" in live.text("#assumed")
    enter(page, "#power", "1,500")
    page.select_option("#mode", "cw")
    assert "ambiguous" in live.text(".wrong") and page.get_attribute("#power", "aria-invalid")
    for box, expected in {"#power": "1000", "#tx_antenna": "isotropic"}.items():
        enter(page, box, "")
        assert live.text("#assumed") and page.input_value(box) == expected
    assert page.locator(".wrong").count() == 0
    enter(page, "#receiver", "nowhere")
    page.wait_for_selector("#receiver[aria-invalid]")
    page.click("#map", position={"x": 50, "y": 50})
    page.wait_for_selector(".wrong", state="detached")
    assert float(live.address["lon"]) < -100


@pytest.mark.parametrize(
    ("variable", "box", "text", "words"),
    [
        ("path_SNR", "#type-frequency", "14000", "the frequency [MHz] is from 1 to 30"),
        ("Ne_joined", "#type-height", "99999", "the height [km] is from 0 to 36000"),
        ("path_SNR", "#tx_antenna", "banana", "isotropic, dipole, vertical, yagi, HR4/4/0.5"),
        ("path_SNR", "#rx_antenna", "dipole,height=-3", "height"),
    ],
)
def test_a_value_that_the_model_cannot_take_marks_its_box(live, variable, box, text, words):
    page = live.open(variable=variable, **NOON, **PATH).page
    before = live.value, live.address
    enter(page, box, text)
    page.wait_for_selector(f"{box}[aria-invalid]")
    assert words in live.text(".wrong") and "DataArray" not in live.text("#status")
    assert (live.value, live.address) == before


def test_minutes_of_a_degree_and_a_date_key_by_key(live):
    page = live.open(variable="foF2", **NOON, **HERE).page
    enter(page, "#lat", "51°30'S")
    page.wait_for_url("**lat=-51.5**")
    steps = page.evaluate("history.length")
    page.focus("#type-time")
    page.keyboard.type("03052019")
    page.wait_for_url("**time=2019-03-05**")
    assert page.evaluate("history.length") == steps + 1 and not live.text("#status")


def test_a_paths_csv_is_quoted_and_its_table_fits_a_phone(live):
    live.page.set_viewport_size({"width": 390, "height": 800})
    station = {"mode": "ft8", "tx_antenna": "dipole,height=20"}
    page = live.open(variable="path_SNR", **NOON, **PATH, **station).page
    assert live.text("#assumed")
    cell = page.locator("#bands td", has_text="100").first
    assert cell.evaluate("own => own.scrollWidth <= own.clientWidth && own.clientHeight < 20")
    with page.expect_download() as download:
        page.click("#csv")
    assert set(pd.read_csv(download.value.path()).tx_antenna) == {"dipole,height=20"}
