"""Radio paths as a user meets them: the command, maps, tables with two ends, and products."""

import datetime
from html.parser import HTMLParser

import numpy as np
import pytest
import xarray as xr

import iono_grids as ig
from support import ROOT, grid, may_warn, tool, write_recipe

INPUTS = ROOT / "tests/data/inputs"
LONDON = {"tx_lat": 51 + 31.25 / 60, "tx_lon": -0.125}  # the centre of IO91wm
PNG = b"\x89PNG"


def test_the_table_is_todays(cli):
    days = {str(datetime.datetime.now(datetime.UTC).date())}
    result = cli("path --from IO91wm --to 40.7,-74")
    days.add(str(datetime.datetime.now(datetime.UTC).date()))
    assert result.status == 0 and "5,570 km" in result.out
    assert sum(line.strip()[:10] in days for line in result.out.splitlines()) == 24


def test_the_best_frequency_is_the_most_reliable_band(cli):
    command = "path --from -33.9,151.2 --to -41.3,174.8 --time 2024-04-25 --power 2 -o -"
    result, every = cli(command), cli(command, "--every-frequency")
    released = "time R12 path_MUF_lower path_MUF path_MUF_upper best_frequency best_field_strength"
    assert list(result.rows[0])[:7] == released.split() and len(result.rows) == 24
    at = {"tx_lat": -33.9, "tx_lon": 151.2, "lat": -41.3, "lon": 174.8, "power": 2}
    for row in result.rows[::6]:
        own = [one for one in every.rows if one["time"] == row["time"]]
        bands = [float(one["frequency"]) for one in own]
        found = ig.path_reliability(**at, time=row["time"], frequency=bands)
        assert [float(one["path_reliability"]) for one in own] == pytest.approx(found.values)
        assert float(found.sel(frequency=float(row["best_frequency"]))) >= found.max() - 0.5
        assert float(row["best_reliability"]) == pytest.approx(float(found.max()), abs=0.5)


def test_the_station_is_stated_and_nothing_is_best_when_nothing_works(cli):
    command = "path --from IO91wm --to 40.7,-74 --time 2024-04-25 --power 0.001 --mode am"
    shown = cli(command, "--bands broadcast").out
    assert "Station: 0.001 W, AM (15 dB SNR in 6,000 Hz), isotropic antennas, rural noise" in shown
    assert " 49m " in shown
    assert {row["best_frequency"] for row in cli(command, "-o -").rows} == {""}


def test_the_best_frequency_of_a_short_path_rises_and_falls_once(cli):
    command = "path --from 51.5,-0.1 --to 52.5,-1.1 --time 2024-04-25 --frequency 1.5/30/0.1 -o -"
    best = np.array(cli(command).column("best_frequency"))
    turns = np.diff(np.sign(np.diff(best)[np.diff(best) != 0]))
    assert np.count_nonzero(turns) <= 2 and best[12] > best[3]


@pytest.mark.parametrize(
    "place", ["40.7,-74", "40.7N 74W", "40.7 -74", "40,7;-74", "40°42'N, 74°W"]
)
def test_spellings_of_a_place(cli, place):
    result = cli("map path_distance --area -74,40.7,-73,41.7 --step 1 -o - --from", [place])
    assert result.column("path_distance")[0] == pytest.approx(0, abs=1e-3)


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("--to 40.7,-74", "--from"),
        ("--from London --to 1,2", "neither a position"),
        ("--from 151,-33 --to 1,2", "latitude first"),
        ("--from 51,5,0,6 --to 1,2", "neither a position"),
        ("--from IO91 --tx-lat 3 --to 1,2", "either --from"),
        ("--from IO91 --to a=1,2 --to a=3,4", "same name"),
        ("--from IO91 --to 1,2 --month 4/13 --R12 5", "13"),
        ("--from IO91 --to 1,2 --month 3", "--R12"),
        ("--from IO91 --to 1,2 --bands amateur --frequency 7", "either --bands"),
        ("--from IO91 --to 1,2 --time 2024-01-01/2024-05-01 --frequency 1/30/0.001", "1,000,000"),
    ],
)
def test_mistakes(cli, flags, words):
    cli("path", flags).assert_refused(words)


@pytest.mark.slow
@pytest.mark.parametrize(
    "command",
    [
        "path --to FN30 --time 2024-04-25 --long-path",
        "path --to FN30 --month 3 --R12 80",
        "map path_field_strength --frequency 14.1 --time 2024-04-25T14:00 --step 5",
    ],
)
def test_pictures(cli, tmp_path, command):
    assert cli(command, "--from IO91wm -o x.png").status == 0
    assert (tmp_path / "x.png").read_bytes().startswith(PNG)


@pytest.mark.parametrize(
    ("file", "flags", "time", "ends", "frequency"),
    [
        ("log.adi", "", "2024-05-10T14:00:15", (*LONDON.values(), 41.5, -73), 14.0751),
        ("adif.csv", "", "2024-05-10T14:00", (*LONDON.values(), 41.5, -73), 14.075),
        ("wsprnet.txt", "", "2023-05-29T23:12", (51.5, -1, 41.729167, -72.708333), 14.0971),
        (
            "wspr-two-ends.csv",
            "--columns frequency=frequency:hz",
            "2023-05-29T12:46",
            (51.5, -1, 41.73, -72.71),
            7.0401,
        ),
    ],
)
def test_tables_with_two_ends(cli, file, flags, time, ends, frequency):
    names = ["path_azimuth", "path_field_strength"]
    result = cli("points", INPUTS / file, flags, "--variable", ",".join(names))
    at = dict(zip(["tx_lat", "tx_lon", "lat", "lon"], ends, strict=True))
    expected = ig.dataset(names, time=time, frequency=frequency, **at)
    assert "warning" not in result.err
    assert [result.column(n)[0] for n in names] == pytest.approx(
        [float(expected[n]) for n in names], abs=1e-3
    )
    assert "disagree" in cli("points", INPUTS / file).err  # foF2 is of one place


def test_an_adif_log_as_programs_write_it(cli, tmp_path):
    """Lengths in bytes, tags in a comment, a position in one record and a locator in the other."""
    (tmp_path / "log.txt").write_text(
        "<call:4>TEST<name:5>Jörg<comment:11>a <eor> b>c<lat:11>S033 54.000<lon:11:L>E151 12.000\n"
        "<my_gridsquare:4>JJ00<eor>\n<CALL:1>B <GRIDSQUARE:4>JJ05 <MY_GRIDSQUARE:4>JJ00 <EOR>",
        encoding="utf-8",
    )
    result = cli("points log.txt --variable path_distance")
    expected = ig.path_distance(tx_lat=0.5, tx_lon=1, lat=-33.9, lon=151.2)
    assert result.column("path_distance") == pytest.approx([float(expected), 555.975], rel=1e-5)
    assert (result.rows[0]["NAME"], result.rows[0]["COMMENT"]) == ("Jörg", "a <eor> b>c")
    (tmp_path / "cut.adi").write_text("<CALL:1>B<EOR><CALL:1>C")
    cli("points cut.adi").assert_refused("record 2", "cut off")


def test_the_ends_can_be_stated(cli, tmp_path):
    (tmp_path / "a.csv").write_text("a,b,c,long_path\n0,10,JJ00,0\n")
    flags = "points a.csv --variable path_azimuth --columns"
    cli(flags, "lat=a,lon=b").assert_refused("no column for tx_lat, tx_lon", "--from")
    sent = cli(flags, "tx_lat=a,tx_lon=b,locator=c")
    assert 270 < sent.column("path_azimuth")[0] < 275 and "long_path from 'long_path'" in sent.err
    assert 90 < cli(flags, "lat=a,lon=b,tx_locator=c").column("path_azimuth")[0] < 95
    assert cli(flags, "lat=a,lon=b --from 0,0").column("path_azimuth") == [90]
    overridden = cli("points", INPUTS / "adif.csv", "--variable path_azimuth --from 0,-73")
    assert overridden.column("path_azimuth")[0] == 0 and "given transmitter" in overridden.err


@may_warn("between the product's nodes")
def test_a_product_of_paths(cli, tmp_path):
    names = '["path_MUF", "path_hops", "path_azimuth", "path_field_strength"]'
    axes = "month = 5\nR12 = [100, 150]\nUT = [0, 1, 14, 15]\nfrequency = [7, 15]\n" + grid(10)
    recipe = write_recipe(tmp_path, names, axes, "[options]\ntx_lat = 51.5\ntx_lon = -0.1")
    product = ig.build(recipe, "paths.nc")
    assert ig.verify(product) > 0
    at = {"month": 5, "R12": 100, "UT": 14, "lat": 40, "lon": -70}
    expected = float(ig.path_MUF(**at, tx_lat=51.5, tx_lon=-0.1))
    assert float(xr.open_dataset(recipe, engine="iono_grids").path_MUF.sel(at)) == pytest.approx(
        expected
    )
    found = ig.lookup(product, **at | {"lat": np.arange(-60, 70, 0.7), "lon": -5})
    assert found.path_MUF.tx_lat == 51.5 and (found.path_hops % 1 == 0).all()
    north = ig.lookup(product, **at | {"lat": 80, "lon": -5}).path_azimuth
    assert 355 < north < 360  # between 356° and 0°, and not their mean
    assert len(cli("lookup paths.nc", INPUTS / "log.adi").rows) == 2
    (tmp_path / "b.csv").write_text("time,tx_grid,rx_grid\n2024-05-10 14:00,FN31,IO91\n")
    cli("lookup paths.nc b.csv --variable path_MUF").assert_refused("built with tx_lat = 51.5")
    assert (
        cli("export paths.nc --variable path_MUF --R12 100 --format geotiff -o muf.tif").status == 0
    )
    assert "tx_lat=51.5" in tool("gdalinfo", "muf.tif")


def test_scatter_is_marked_and_is_never_the_best(cli):
    command = "path --from 51.5,-0.1 --to 41.9,12.5 --month 12 --R12 10 --power 250000"
    rows = [line.split() for line in cli(command, "--frequency 15.1").out.splitlines()[-24:]]
    assert rows[2][-1].endswith("*") and int(rows[2][-1][:-1]) > 50 and rows[12][-1].isdigit()
    best = [row["best_frequency"] for row in cli(command, "--frequency 15.1 -o -").rows]
    assert (best[2], best[12]) == ("", "15.1")


def test_a_ground_wave_above_the_muf_is_no_scatter(cli):
    command = "path --from 50,0 --to 50.4,0 --month 12 --R12 10 --ground sea --frequency 8 16"
    assert "*" not in cli(command).out and "sea ground" in cli(command).out
    assert "*" in cli(command, "--tx-antenna dipole").out
    assert set(cli(command, "-o -").column("best_reliability")) == {100}


def test_a_plan_has_each_circuit_in_each_month(cli):
    command = "path --from IO91wm --R12 60 -o - --to"
    rows = cli(command, ["=Rome, IT=41.9,12.5"], "--to -6.5,3.4 --month 12/1").rows
    assert list(rows[0])[-4:] == ["path_LUF", "to", "path_hops", "path_elevation"]
    found = [(row["to"], float(row["month"])) for row in rows[::24]]
    assert found == [("'=Rome, IT", 12), ("'=Rome, IT", 1), ("-6.5,3.4", 12), ("-6.5,3.4", 1)]
    alone = cli(command, "-6.5,3.4 --month 1").rows
    assert alone == [{key: row[key] for key in row if key != "to"} for row in rows[72:]]
    at = {"month": 1, "R12": 60, "UT": 12, "lat": -6.5, "lon": 3.4, **LONDON}
    for name, expected in ig.dataset(["path_hops", "path_elevation"], **at).items():
        assert float(alone[12][name]) == pytest.approx(float(expected))


@pytest.mark.parametrize("when", ["--month 4 --R12 60", "--time 2024-04-25 --frequency 7.1 14.2"])
def test_the_page_of_a_plan_stands_alone_and_keeps_a_name_as_text(cli, tmp_path, when):
    name, tags, texts = "<script>$^&Zürich$", [], []
    result = cli("path --from IO91wm -o plan.html", when, "--to JN61 --to", [f"{name}=JN47"])
    parser = HTMLParser()
    parser.handle_starttag, parser.handle_data = lambda *tag: tags.append(tag), texts.append
    parser.feed((tmp_path / "plan.html").read_text("utf-8"))
    assert result.status == 0 and any(text.startswith(f"To {name}") for text in texts)
    kinds = [kind for kind, _ in tags]
    assert (kinds.count("script"), kinds.count("img"), kinds.count("tr")) == (0, 2, 52)
    links = [value for _, pairs in tags for key, value in pairs if key in ("src", "href")]
    assert all(link.startswith("data:image/png") for link in links)


def test_a_table_shows_the_reliability_in_whole_percent(cli):
    at = {"lat": 41.9, "lon": 12.5, "month": 4, "UT": 12, "R12": 60, "frequency": 14}
    flags = " ".join(f"--{key} {value}" for key, value in at.items())
    shown = cli("station path_reliability --from IO91wm", flags).out.split()[-1]
    assert shown == f"{float(ig.path_reliability(**at, **LONDON)):.0f}"
