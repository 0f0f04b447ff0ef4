import json

import numpy as np
import pytest

import iono_grids as ig
from synthetic import silso_text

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
        ("1818;01;01;1818.001;  65; 10.2;   1;1\n", "line 1"),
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
