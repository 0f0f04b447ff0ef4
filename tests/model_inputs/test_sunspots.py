import json

import numpy as np
import pandas as pd
import pytest

import iono_grids as ig
from iono_grids import bundled
from support import ROOT, serve
from synthetic import silso_text

INPUTS = ROOT / "tests/data/inputs"
TEXT = silso_text()
OBSERVED = [
    {
        "time-tag": f"{2019 + i // 12}-{i % 12 + 1:02d}",
        "ssn": 5,
        "smoothed_ssn": 100 + i if i < 21 else -1.0,
    }
    for i in range(24)
]
PREDICTED = [{"time-tag": f"2020-{month:02d}", "predicted_ssn": 50.0} for month in range(6, 13)]


@pytest.fixture
def file(tmp_path):
    def write(content, name="sunspots"):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return tmp_path / name

    return write


@pytest.mark.parametrize(
    "content",
    [
        TEXT,
        silso_text(" ").replace(" 1\n", " *\n"),
        silso_text(","),
        silso_text("\t").encode("utf-16"),
        TEXT.replace(".", ",").replace("\n", "\r\n").encode("utf-8-sig"),
        ("Числа Вольфа\nyear;month;date;SN\n" + TEXT + ";;;;\n\n").encode("cp1251"),
        json.dumps(OBSERVED),
        json.dumps(OBSERVED, indent=1).encode("utf-16"),
    ],
    ids=["csv", "txt", "commas", "UTF-16", "decimal commas", "title", "NOAA", "NOAA UTF-16"],
)
def test_each_format_gives_the_same_series(file, content):
    series = ig.sunspots(file(content))
    np.testing.assert_allclose(series.R12, 0.7 * (100 + np.arange(21)))
    assert series.month.values.tolist() == [*range(1, 13), *range(1, 10)]
    assert str(series.time.values[0]).startswith("2019-01-15")
    assert "0.7 times the version 2" in series.R12.comment


def test_a_variable_as_a_time_series(silso):
    series = ig.sunspots(silso, "2019-11", "2020-02", factor=0.6)
    found = ig.foF2(**series, UT=12, lat=51.5, lon=0)
    assert found.dims == ("time",) and found.size == 4
    assert float(found[2]) == pytest.approx(
        float(ig.foF2(month=1, R12=0.6 * 112, UT=12, lat=51.5, lon=0))
    )


def test_observed_values_come_before_predicted_ones(file, silso):
    series = ig.sunspots([file(json.dumps(PREDICTED)), silso], 2020, 2020, factor=1)
    assert series.R12.values.tolist() == [*range(112, 121), 50, 50, 50]


@pytest.mark.parametrize("span", [(2020, 2020), ("2020-10", None), (None, 2018)])
def test_a_month_without_a_value_names_the_last_with_one(silso, span):
    with pytest.raises(ValueError, match="the last is 2020-09"):
        ig.sunspots(silso, *span)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (TEXT[:-25], "line 24"),
        (TEXT.replace("103.0", "1O3.0"), "line 4: '1O3.0' is not a number"),
        (TEXT + TEXT.replace("103.0", "113.0"), "2019-04 appears twice"),
        ("1818;01;01;1818.001;  65; 10.2;   1;1\n", "13 whole months"),
        ("1700.5;   8.3; -1.0;    -1;1\n", "line 1"),
        (
            "".join(f"{y};01;{y}.042;{y % 2 * 90};1;1;1\n" for y in range(1900, 1950)),
            "monthly means",
        ),
        (json.dumps(OBSERVED)[:-9], "not valid JSON"),
        ('[{"time-tag": "2020-01", "ssn": 3}]', "smoothed_ssn"),
        ("<html>Not found</html>", "no smoothed sunspot numbers"),
    ],
    ids=lambda value: value if len(value) < 35 else "",
)
def test_bad_files(file, content, message):
    with pytest.raises(ValueError, match=message):
        ig.sunspots(file(content))


def test_files_as_downloaded(reference):
    folder = reference / "sunspots"
    names = ["SN_ms_tot_V2.0.csv", "SN_ms_tot_V2.0.txt", "observed-solar-cycle-indices.json"]
    for name in names:  # the peak of cycle 19 was 285 in version 2 and 201 in version 1
        series = ig.sunspots(folder / name)
        assert str(series.R12.idxmax().values).startswith("1958-03")
        assert float(series.R12.max()) == pytest.approx(201, rel=0.01)
    assert ig.sunspots(folder / "predicted-solar-cycle.json", 2030, 2030).sizes["time"] == 12


def daily(layout, last="2021-03-31"):
    """From 2020, with a flux or number of 145.4 in even months and 63.7 in odd ones."""
    days = pd.date_range("2020-01-01", last)
    return [day.strftime(layout).format(63.7 if day.month % 2 else 145.4, 300) for day in days]


CELESTRAK_CSV = "%Y-%m-%d" + ",1" * 23 + ",{0},{1},OBS,{1},{1},{1},{1}"
CELESTRAK_TEXT = "%Y %m %d" + " 1" * 23 + " {1} 0 {1} {1} {0} {1} {1}"
MEAN_FLUX_R12 = 52.715  # 63.7 + 0.728 R + 0.00089 R² = (63.7 + 145.4) / 2


@pytest.mark.parametrize(
    ("lines", "R12"),
    [
        (["DATE,BSRN,ND", *daily(CELESTRAK_CSV)], MEAN_FLUX_R12),
        (["BEGIN OBSERVED", *daily(CELESTRAK_TEXT), "END OBSERVED"], MEAN_FLUX_R12),
        (["# GFZ", *daily("%Y %m %d" + " 1" * 22 + " {0} {1} 2")], MEAN_FLUX_R12),
        (daily("%Y;%m;%d;%Y.5;{0};1.0;9;1"), 0.7 * 104.55),
        (daily("%Y %m %d %Y.5 {0} 1.0 9"), 0.7 * 104.55),
    ],
    ids=["CelesTrak CSV", "CelesTrak text", "GFZ", "SILSO daily CSV", "SILSO daily text"],
)
def test_daily_files_are_smoothed(file, lines, R12):
    series = ig.sunspots(file("\n".join(lines)))
    assert series.month.values.tolist() == [7, 8, 9] and not series.R12_predicted.any()
    np.testing.assert_allclose(series.R12, R12, atol=0.001)
    with pytest.raises(ValueError, match=f"line {len(lines) + 1}"):
        ig.sunspots(file("\n".join([*lines, lines[5][:20]])))


@pytest.mark.parametrize("form", ["csv", "text"])
def test_celestraks_predictions_are_marked(file, form):
    if form == "csv":
        lines = [*daily(CELESTRAK_CSV), "2021-04-01" + "," * 23 + ",145.4,1,PRM,1,1,1,1"]
    else:
        lines = [
            "BEGIN OBSERVED",
            *daily(CELESTRAK_TEXT),
            "END OBSERVED",
            "BEGIN MONTHLY_PREDICTED",
        ]
        lines.append("2021 04 01 1 1    1 300 300 300 145.4 300 300")
    series = ig.sunspots(file("\n".join(lines)))
    assert series.R12_predicted.values.tolist() == [False, False, False, True]
    np.testing.assert_allclose(series.R12, MEAN_FLUX_R12, atol=0.001)


def test_a_forecast_and_a_renamed_monthly_file(file, silso):
    forecast = ig.sunspots(INPUTS / "forecast.txt")
    assert forecast.R12.values[0] == pytest.approx(14) and forecast.R12_predicted.all()
    np.testing.assert_allclose(ig.sunspots(INPUTS / "unsmoothed.csv").R12, 28)
    first = file("2020 09 2020.7 : 10.0 2\n2020 10 2020.8 : 10.0 2")
    assert ig.sunspots([first, silso], "2020-09", factor=1).R12.values.tolist() == [120, 10]


def test_our_smoothing_is_silsos_and_any_three_years_are_told_apart(file, reference):
    monthly, smoothed = (reference / f"sunspots/SN_{kind}_tot_V2.0.csv" for kind in ("m", "ms"))
    expected = ig.sunspots(smoothed, 1750, 2021, factor=1).R12
    np.testing.assert_allclose(ig.sunspots(monthly, 1750, 2021, factor=1).R12, expected, atol=0.1)
    for path, months in ((monthly, 24), (smoothed, 36)):
        lines = path.read_text().splitlines()
        for start in range(12, 3200, 29):
            assert ig.sunspots(file("\n".join(lines[start : start + 36]))).R12.size == months


def test_fetch_solar(cli, tmp_path, monkeypatch):
    monkeypatch.setattr("platformdirs.user_cache_path", lambda name: tmp_path / name)
    (tmp_path / "new.csv").write_text("\n".join(daily(CELESTRAK_CSV)))
    (tmp_path / "cut.csv").write_text("\n".join(daily(CELESTRAK_CSV))[:-30])
    before = float(ig.foF2(time="2020-08-15").R12)
    with serve(tmp_path) as url:
        path = cli(f"fetch-solar --url {url}/new.csv").out.strip()
        cli(f"fetch-solar --url {url}/cut.csv").assert_refused("was not kept")
        cli(f"fetch-solar --url {url}/absent.csv").assert_refused("cannot download", "404")
    used = cli(f"station foF2 --lat 0 --lon 0 --time 2020-08-15 --sunspots {path} -o -")
    assert used.column("R12") == pytest.approx([MEAN_FLUX_R12], abs=0.001)
    assert float(ig.foF2(time="2020-08-15").R12) == before


def test_a_flare_is_left_out_of_the_flux(file):
    lines = daily(CELESTRAK_CSV)
    lines[200] = lines[200].replace("63.7", "938.6")
    assert "938.6" in lines[200]
    np.testing.assert_allclose(ig.sunspots(file("\n".join(lines))).R12, MEAN_FLUX_R12, atol=0.001)
    flux, _ = bundled.monthly_flux()
    assert flux[12 * 2011 + 2] == pytest.approx(115, abs=1)  # with 7 March it is 141
