"""The readers of the daily flux and of ap."""

import json
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import iono_grids as ig
from iono_grids.model_inputs import solar_files
from iono_grids.models import sun
from support import ROOT

INPUTS = ROOT / "tests/data/inputs"
GOOD = pd.read_csv(INPUTS / "sw-good.csv")
CHRISTMAS = int(np.datetime64("2026-12-25").astype(int))
NEAREST = 0.9835**2  # the Sun's distance on that day, squared


def parse(text):
    return solar_files.parse(text, Path("file"))


def as_text(frame, **settings):
    return frame.to_csv(index=False, lineterminator="\n", **settings)


SAVED = {
    **{
        name: (INPUTS / f"sw-{name}.csv").read_text()
        for name in ("no-ND", "ap-before-kp", "excel-dates")
    },
    "semicolons": as_text(GOOD, sep=";", decimal=","),
    "a title and lower case": "Space weather\n" + as_text(GOOD.rename(columns=str.lower), sep="\t"),
    "newest first": as_text(GOOD[::-1]),
    "day first": as_text(GOOD.assign(DATE=pd.to_datetime(GOOD.DATE).dt.strftime("%d.%m.%Y"))),
}


@pytest.mark.parametrize("name", SAVED)
def test_celestraks_file_after_a_spreadsheet(name):
    days = parse(SAVED[name]).days
    assert days.first == np.datetime64("2026-04-01").astype(int)
    np.testing.assert_array_equal(days.ap, GOOD[[f"AP{n}" for n in range(1, 9)]])
    np.testing.assert_array_equal(days.flux, GOOD["F10.7_ADJ"])


def test_days_in_a_row_show_the_order_of_day_and_month():
    short = "\n".join(SAVED["excel-dates"].splitlines()[:6])
    assert parse(short).days.flux.size == 5


def test_predicted_rows_are_forecasts():
    kinds = ["OBS"] * 15 + ["PRD"] * 4 + ["PRM"]
    found = parse(as_text(GOOD.assign(**{"F10.7_DATA_TYPE": kinds})))
    assert found.days.flux.size == 15 and found.forecast.first == found.days.first + 15
    np.testing.assert_array_equal(found.forecast.ap[:, 0], GOOD.AP1[15:19])


def test_the_adjusted_flux_follows_from_the_observed_one():
    """The Sun is nearest on 3 January, at 0.9833 au, and farthest on 4 July, at 1.0167 au."""
    time = np.array(["2026-01-03", "2026-07-04"], "M8[s]").astype(float)
    np.testing.assert_allclose(sun.distance(time), [0.9833, 1.0167], atol=1e-4)
    days = parse(as_text(GOOD.drop(columns="F10.7_ADJ"))).days
    assert days.flux[-1] == pytest.approx(199.6 * 1.0045**2, rel=5e-4)


def test_a_plain_table():
    found = parse("time,flux,Kp\n2026-12-25T00:00,180,3\n2026-12-25T12:00,200,7-\n")
    assert found.days is None and found.forecast.first == CHRISTMAS
    np.testing.assert_allclose(found.forecast.ap, [[15] * 4 + [111] * 4])
    np.testing.assert_allclose(found.forecast.flux, [190 * NEAREST], rtol=3e-4)


def test_a_plain_table_with_gaps_and_uneven_steps():
    text = (
        "Date;AP\n25.12.2026 01:30;10\n25.12.2026 04:30;30\n25.12.2026 06:00;\n25.12.2026 21:00;4"
    )
    found = parse(text).forecast
    np.testing.assert_allclose(found.ap.ravel()[:13], [10, 20, *[np.nan] * 5, *[4] * 5, np.nan])
    assert np.isnan(found.flux).all()


@pytest.mark.parametrize(
    ("Kp", "ap"),
    [
        ("7-", 111),
        ("6.67", 111),
        ("6,7", 111),
        ("7", 132),
        ("7o", 132),
        ("7+", 154),
        ("0", 0),
        ("9", 400),
        ("6.5", 102.5),
    ],
)
def test_each_spelling_of_Kp(Kp, ap):
    np.testing.assert_allclose(parse(f"time;Kp\n2026-12-25;{Kp}").forecast.ap, [[ap] * 8])


def test_an_unused_column_is_named():
    with pytest.warns(ig.ResultWarning, match="'Kp', 'SN' are not used"):
        assert parse("time,Kp,ap,SN\n2026-12-25,3,20,100").forecast.ap[0, 0] == 20


def test_noaas_daily_solar_data():
    found = solar_files.read(INPUTS / "noaa-daily.txt").days
    assert found.flux[0] == pytest.approx(150, rel=2e-3) and np.isnan(found.ap).all()


@pytest.mark.parametrize("as_objects", [True, False])
def test_noaas_Kp_forecast(as_objects):
    rows = [["time_tag", "kp", "observed", "noaa_scale"]]
    rows += [["2026-12-25 00:00:00", "2.33", "observed", None]]
    rows += [
        ["2026-12-25T03:00:00", 5, "estimated", "G1"],
        ["2026-12-25T06:00:00", 6.67, "predicted", "G3"],
    ]
    found = parse(
        json.dumps([dict(zip(rows[0], r, strict=True)) for r in rows[1:]] if as_objects else rows)
    )
    np.testing.assert_allclose(found.days.ap[0, :4], [9, np.nan, np.nan, np.nan])
    np.testing.assert_allclose(found.forecast.ap[0, :4], [np.nan, 48, 111, np.nan])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ((INPUTS / "gfz-huge-day.txt").read_text(), "line 3"),
        (as_text(GOOD.drop(columns="AP3")), "no column AP3"),
        (as_text(GOOD.drop(columns="F10.7_DATA_TYPE")), "marks the forecasts"),
        (as_text(GOOD)[:-40], "line 21: each row has a cell"),
        ("time,Kp\n2026-12-25,27", "line 2: '27' is not a value of Kp"),
        ("time,Kp\n2026-12-25,9+", "line 2"),
        ("time,flux\n2026-12-25,18", "line 2: the flux is below"),
        ("time,Kp\n2026-12-25,3\n2026-12-25,4", "line 3: this time appears twice"),
        ("time,Kp\n01/02/2026,3\n01/03/2026,4", "day or the month first"),
        ("time,Kp\n12:00,3", "line 2: it needs a whole date"),
        ("time,Kp\n1700-01-01,3\n2200-01-01,3", "span more than"),
        ("time,Kp\n", "only a header"),
        (":Product: 3-Day Forecast\n:Issued: 2026", "NOAA's '3-Day Forecast', which we do not"),
        ('[{"time_tag": "2026-12-25T00:00:00", "kp_index": 2}]', "no other of its lists"),
    ],
    ids=lambda value: value[:25],
)
def test_a_fault_is_named(text, words):
    with pytest.raises(ig.InputError, match=words):
        parse(text)
