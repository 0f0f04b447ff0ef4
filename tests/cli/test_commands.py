import re
import subprocess
import sys

import numpy as np
import pytest
from matplotlib.image import imread

import iono_grids as ig
from iono_grids.catalogue import VARIABLES, axes_of
from iono_grids.cli.parser import command_parser
from iono_grids.pictures import maps, stations, views
from support import COMMAND, ROOT, points

WHEN = "--month 1 --R12 100 --UT 12"
WHERE = "--lat 51.5 --lon -0.6"


def test_list_says_what_each_variable_needs(cli):
    lines = {line.split()[0]: line for line in cli("list").out.splitlines() if line}
    assert {*VARIABLES, "p1239-f2", "p1239-all", "p1239-heights", "field-1960"} <= lines.keys()
    assert "nothing" in lines["foF2"] and "fetch-itu" in lines["hF"] and "your own" in lines["fbEs"]


def test_what_needs_further_files_is_listed_last(cli):
    names = [line.split()[0] for line in cli("list").out.splitlines() if line]
    assert names.index("path_SNR") < names.index("hF") < names.index("fbEs")
    assert names[-1] == "p1239-heights"
    flags = re.findall(r"^  (--[\w-]+)", command_parser("map").format_help(), re.MULTILINE)
    assert flags.index("--power") < flags.index("--itu-data") < flags.index("--gost157-tables")


def test_help_imports_no_numpy():
    command = [sys.executable, "-X", "importtime", *COMMAND[1:], "--help"]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    assert "fetch-itu" in done.stdout and "numpy" not in done.stderr


def test_map_as_a_table_has_north_up(cli):
    lines = cli(f"map foF2 {WHEN} --area -20,40,20,60 --step 10").out.splitlines()
    assert "MHz" in lines[0] and lines[4].split() == ["lon", "-20", "-10", "0", "10", "20"]
    expected = ig.foF2(month=1, R12=100, UT=12, lat=[60, 50, 40], lon=range(-20, 21, 10))
    np.testing.assert_allclose(np.loadtxt(lines[6:])[:, 1:], expected, atol=0.005)


def test_map_as_csv_across_the_date_line(cli):
    result = cli(f"map foE {WHEN} --area 170,-5,-170,5 --step 5 -o -")
    assert result.column("lon")[:5] == [170, 175, 180, 185, 190]
    expected = ig.foE(
        **points(**{a: result.column(a) for a in ("month", "R12", "UT", "lat", "lon")})
    )
    np.testing.assert_allclose(result.column("foE"), expected, rtol=1e-6)


def test_station_takes_each_months_R12_from_the_year(cli, silso):
    command = f"station foF2 {WHERE} --year 2019 --sunspots {silso}"
    expected = ig.foF2(**ig.sunspots(silso, 2019, 2019), lat=51.5, lon=-0.6).values
    np.testing.assert_allclose(cli(command, "-o -").column("foF2"), expected.ravel(), rtol=1e-6)
    table = cli(command)
    np.testing.assert_allclose(
        np.loadtxt(table.out.splitlines()[7:])[:, 1:], expected.T, atol=0.005
    )
    assert "version 2" in table.err
    assert "R12 for 2019-01 to 2020-09, so the bundled" in cli(command.replace("2019", "2020")).err


def test_station_gives_a_profile_or_one_height(cli):
    profile = cli(f"station Ne {WHERE} {WHEN} -o -")
    expected = ig.Ne(month=1, R12=100, UT=12, lat=51.5, lon=-0.6)
    assert profile.column("height") == expected.height.values.tolist()
    np.testing.assert_allclose(profile.column("Ne"), expected, rtol=1e-6)
    assert len(cli(f"station Ne {WHERE} --R12 100 --height 300 -o -").rows) == 12 * 24


@pytest.mark.slow
@pytest.mark.parametrize("name", VARIABLES)
@pytest.mark.slow
def test_every_variable_has_a_map_and_a_station(cli, name, coefficients, gost157):
    heights = VARIABLES[name].heights
    files = f"--itu-data {coefficients}" + f" --gost157-tables {gost157}" * ("error" in name)
    height = f"--height {heights.low + 20}" if heights else ""
    height += " --frequency 2" * (
        "frequency" in axes_of(name) and not VARIABLES[name].required_axes
    )
    height += " --elevation 20 --azimuth 0" * ("elevation" in axes_of(name))
    files += " --frequency 400" * bool(VARIABLES[name].required_axes)
    if name.startswith("path_"):
        files, height = f"{files} --from IO91", "--frequency 10"
    for command in (f"map {name} {WHEN} --step 30 {height}", f"station {name} {WHERE} --R12 50"):
        number = r"\s\d+\n\Z" if VARIABLES[name].units == "percent" else r"\d\.\d"
        assert re.search(number, cli(command, files).out.split("\n\n")[1])
        assert np.isfinite(cli(command, files, "-o -").column(name)).any()


@pytest.mark.slow
@pytest.mark.parametrize(
    "command",
    [
        f"map foF1 {WHEN} --area 170,-50,-120,60",
        f"map Ne_upper {WHEN} --height 2000",
        f"map Ne_lower {WHEN} --height 45 --step 10",
        "map collision_frequency --month 1 --height 70 --step 10",
        "map dip --step 5",
        f"station foF2 {WHERE} --R12 100",
        f"station foF2 {WHERE} --R12 100 --month 3",
        f"station Ne {WHERE} --R12 100",
        "station Ne_lower --lat 80 --lon 0 --R12 100",
        f"station dip {WHERE}",
        "map foF2 --time 2024-05-10T14:00 --step 10",
        f"map slant_TEC {WHEN} --elevation 10 --azimuth 90 --step 10",
        f"station foF2 {WHERE} --time 2024-05-01/2024-05-04/1h",
        f"station Ne_joined {WHERE} --time 2024-05-01/2024-05-02/1h",
        f"station Ne_joined {WHERE} --time 2024-05-01/2024-05-02/12h --height 0 100 300",
        f"station virtual_height {WHERE} --R12 100",
        f"station slant_TEC {WHERE} --time 2024-05-10T14:00",
        f"station slant_TEC {WHERE} --R12 100 --azimuth 0",
        f"section Ne_joined {WHEN} --lon 0",
    ],
)
def test_pictures(cli, command):
    assert cli(command, "-o a.png").status == 0
    picture = imread("a.png")
    assert picture.shape[1] > 800 and picture[..., :3].std() > 0.05


def test_a_map_has_coasts_the_day_night_line_and_units():
    area = views.Area()
    array = views.map_of(["foF2"], area, 10, {"month": 6, "R12": 50, "UT": 7}).dataset["foF2"]
    (axes,) = maps.map_figure(array, area, 6, 7).axes
    *coasts, line = axes.lines
    lon, lat = line.get_data()
    np.testing.assert_allclose(
        ig.solar_zenith(month=6, UT=7, **points(lat=lat, lon=lon)), 90, atol=1e-4
    )
    cape_of_good_hope = np.hypot(*(coasts[0].get_xydata() - [18.5, -34.4]).T)
    assert np.nanmin(cape_of_good_hope) < 1 and axes.child_axes[0].get_ylabel() == "foF2 [MHz]"


def test_a_time_series_an_ionogram_and_a_sky_map_have_their_axes():
    def drawn(name, **axes):
        array = views.station_of([name], {"lat": 40, "lon": 0, **axes}).dataset[name]
        return array, stations.station_figure(array).axes[0]

    array, axes = drawn("foF2", time=np.arange("2024-05-01T00", "2024-05-03", dtype="M8[h]"))
    assert (axes.lines[0].get_xdata() == array.time).all() and axes.get_ylabel() == "foF2 [MHz]"
    array, axes = drawn("virtual_height", time="2024-05-01T12")
    assert (axes.get_xlabel(), axes.get_ylabel()) == ("frequency [MHz]", "virtual_height [km]")
    np.testing.assert_array_equal(axes.lines[0].get_ydata(), array)
    _, axes = drawn("slant_TEC", time="2024-05-01T12")
    zenith, north, east = axes.transData.transform([(0, 0), (0, 90), (np.pi / 2, 90)])
    assert north[1] > zenith[1] + 100 and east[0] > zenith[0] + 100


def test_dates_in_map_station_and_section(cli):
    rows = cli(f"station foF2 {WHERE} --time 2024-05-01/2024-05-02/12h -o -").rows
    assert [row["time"][8:] for row in rows] == ["01T00:00Z", "01T12:00Z", "02T00:00Z"]
    at = {key: float(rows[1][key]) for key in ("lat", "lon")} | {"time": "2024-05-01T12:00"}
    assert float(rows[1]["foF2"]) == pytest.approx(ig.foF2(**at).values)
    found = cli("map foF2 --time 2024-05-01T12:00 --area 0,0,10,10 --step 10 -o -").column("foF2")
    assert found[-1] == pytest.approx(ig.foF2(**at | {"lat": 10, "lon": 10}).values)
    found = cli("section Ne_joined --time 2024-05-01T12:00 --lon 5 --height 200 300 -o -")
    expected = ig.Ne_joined(time=at["time"], lon=5, height=[200, 300]).values.ravel()
    assert found.column("Ne_joined") == pytest.approx(expected)


def test_flags_anchor_the_profile(cli):
    found = cli(f"station Ne_joined {WHERE} {WHEN} --height 310 --foF2 7.2 --hmF2 310")
    assert "6.43e+11" in found.out and "foF2 = 7.2, hmF2 = 310" in found.out


@pytest.mark.parametrize(
    ("command", "words"),
    [
        ("", "COMMAND"),
        (f"map slant_TEC {WHEN}", "--elevation and --azimuth"),
        (f"map foF2 {WHEN} --foF2 7", "only the joined profile"),
        (f"section foF2 {WHEN} --lon 0", "along height and lat"),
        (f"section dip {WHEN} --lon 0", "two or more heights"),
        (
            f"station slant_TEC {WHERE} --time 2024-05-01/2024-05-03 --azimuth 0 9 -o a.png",
            "49 sky",
        ),
        (f"map fof2 {WHEN}", "did you mean 'foF2'"),
        ("map foF2 --month 1", "--R12 and --UT"),
        (f"map Ne {WHEN}", "--height"),
        (f"map foF2 {WHEN} --month 13", "month = 13"),
        (f"map foF2 {WHEN} --month 1.5", "month = 1.5"),
        (f"map foF2 {WHEN} --R12 -1", "R12 = -1"),
        (f"map foF2 {WHEN} --UT nan", "not a time"),
        (f"map foF2 {WHEN} --area 0,60,10,50", "S below N"),
        (f"map foF2 {WHEN} --area 0,1,2", "four numbers"),
        (f"map foF2 {WHEN} --step 0", "above zero"),
        (f"map foF2 {WHEN} --step 1e-9", "limit"),
        (f"map foF2 {WHEN} -o a.jpg", ".png or .csv"),
        ("station foF2 --lat 91 --lon 0 --R12 1", "lat = 91"),
        (f"station foF2 {WHERE}", "--time, or --R12"),
        (f"station foF2 {WHERE} --sunspots a.csv --R12 1", "go together"),
        (f"station foF2 {WHERE} --year 2020 --sunspots absent.csv", "does not exist"),
    ],
)
def test_mistakes(cli, tmp_path, command, words):
    cli(command).assert_refused(words)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("module", "command", "extra"),
    [
        ("matplotlib.figure", f"map foF2 {WHEN} -o a.png", "plot"),
        ("rasterio", "export {nc} --format geotiff -o tif", "gis"),
        ("distributed", "build {toml} --scheduler 127.0.0.1:1", "cluster"),
        ("s3fs", "build {toml} -o s3://bucket/a.zarr", "s3"),
        ("pystac", "publish site", "publish"),
    ],
)
def test_a_missing_extra_is_named(cli, small, tmp_path, monkeypatch, module, command, extra):
    monkeypatch.setitem(sys.modules, module, None)
    cli(command.format(**small)).assert_refused(f"iono-grids[{extra}]")
    assert not list(tmp_path.iterdir())


@pytest.mark.slow
def test_a_reader_that_stops_early():
    command = [*COMMAND, "map", "foF2", *WHEN.split(), "-o", "-"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert process.stdout.readline().startswith(b"month,")
        process.stdout.close()
        assert process.stderr.read() == b""


@pytest.mark.parametrize(
    "command", ["station TEC_joined --lat 1 --lon 2", "path --from IO91 --to JN61"]
)
def test_a_single_place_is_answered_without_dask(command):
    words = [sys.executable, "-X", "importtime", "-m", "iono_grids", *command.split()]
    words += ["--time", "2024-04-25T12:00", "--soundings", ROOT / "data/soundings.csv"]
    result = subprocess.run(words, capture_output=True, text=True, check=True)
    assert "Source:" in result.stdout and " dask." not in result.stderr


def test_a_value_is_looked_up_in_a_file_without_dask(f2, cli):
    assert cli("export", f2, "--format cf-time --R12 100 -o time.nc").status == 0
    for product in (f2, ROOT / "recipes/p1239-f2.toml", "time.nc"):
        words = [
            "lookup",
            str(product),
            "--month",
            "5",
            "--R12",
            "100",
            "--UT",
            "7.5",
            *WHERE.split(),
        ]
        command = [sys.executable, "-X", "importtime", "-m", "iono_grids", *words]
        result = subprocess.run(command, capture_output=True, text=True, check=True)
        assert result.stdout == cli(words).out and " dask." not in result.stderr
