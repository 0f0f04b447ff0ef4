"""One rule for the solar and magnetic indices: each comes from the first source that has it."""

import tempfile
import warnings
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import iono_grids as ig
from support import ROOT, may_warn, write_recipe

INPUTS = ROOT / "tests/data/inputs"
LAST_30 = INPUTS / "gfz-last30.txt"
AT = {"lat": 51.5, "lon": -0.6, "maps": "modern", "chunks": None}
UNOBSERVED, STAND_IN = "the daily indices of some of these times are not", "your solar indices give"
STORM = "time,flux,Kp\n2026-12-25T00:00,180,3\n2026-12-25T12:00,180,7-\n"


def gfz(path, first, last, flux=150, ap=20):
    layout = f"%Y %m %d 0 0.5 1 1{' 1.0' * 8}{f' {ap}' * 8} 0 0 {flux} {flux} 0"
    path.write_text("\n".join(pd.date_range(first, last).strftime(layout)))
    return path


def smoothed(path, first, last, value):
    months = pd.period_range(first, last, freq="M")
    path.write_text("".join(f"{m.year};{m.month:02d};{m.year}.5;{value};1.0;9;1\n" for m in months))
    return path


@pytest.fixture
def storm(tmp_path):
    (tmp_path / "storm.csv").write_text(STORM)
    return tmp_path / "storm.csv"


@may_warn(STAND_IN)
def test_a_file_that_runs_to_yesterday_serves_for_yesterday(tmp_path):
    at = AT | {"time": "2026-12-23T12:00"}
    assert float(ig.foF2(**at, sunspots=LAST_30)) == pytest.approx(9.66, abs=0.005)
    long = gfz(tmp_path / "long.txt", "2020-01-01", "2026-12-24")
    for file in (LAST_30, long):
        found = ig.dataset(["foF2", "hmF2"], **at, sunspots=file)
        assert found.indices_observed and found.R12_predicted and "bundled" in found.R12_series
        assert ig.hmF2(**at, sunspots=file) == found.hmF2


def test_the_source_that_stands_in_is_named(silso):
    with pytest.warns(ig.ResultWarning, match="R12 for 2019-01 to 2020-09, so the bundled"):
        found = ig.foE(time="2022-01-01", lat=0, lon=0, sunspots=silso)
    assert found.R12 == ig.foE(time="2022-01-01").R12 and "silso" not in found.R12_series
    assert "bundled" not in ig.foE(time="2020-09-30", sunspots=silso).R12_series
    with pytest.warns(ig.ResultWarning, match="R12 for no month"):
        ig.foE(time="2026-12-23", sunspots=LAST_30)


@may_warn(STAND_IN, UNOBSERVED)
def test_sunspot_numbers_keep_their_R12_to_the_months_end_and_then_have_no_step(tmp_path):
    file = smoothed(tmp_path / "a.csv", "2022-01", "2024-04", 100)
    time = pd.date_range("2021-11-01", "2024-07-01", freq="D")
    found = ig.foF2(time=time, **AT, sunspots=file).to_dataframe()
    own, usual = found["2022-01-01":"2024-05-01"], ig.foF2(time=time, **AT).to_dataframe()
    assert (own.R12 == 70).all() and (own.R12_excess == 0).all()
    pd.testing.assert_frame_equal(found["2024-05-16":], usual["2024-05-16":])
    for moment in ("2021-12-15T12:00", "2022-01-01", "2024-05-01", "2024-05-15T12:00"):
        near = pd.Timestamp(moment) + pd.to_timedelta([-1, 1], "s")
        np.testing.assert_allclose(*ig.foF2(time=near, **AT, sunspots=file), rtol=2e-4)


@may_warn(UNOBSERVED)
def test_a_file_about_other_days_leaves_a_storm_as_it_is(tmp_path):
    file, at = (
        smoothed(tmp_path / "a.csv", "2022-01", "2025-06", 148.5),
        AT | {"time": "2024-05-11T12:00"},
    )
    found = ig.foF2(**at, sunspots=[LAST_30, file])
    assert found == ig.foF2(**at, sunspots=file) and float(found.ap) == pytest.approx(212, abs=0.5)
    assert float(found) == pytest.approx(4.45, abs=0.005) and "gfz" not in found.daily_indices


def test_the_order_of_the_sources(tmp_path):
    """Each source has its own steady ap, which the running mean reaches within days."""
    (tmp_path / "f.csv").write_text("time,ap\n2026-01-01,80\n2026-06-01,80")
    files = [tmp_path / "f.csv", gfz(tmp_path / "a.txt", "2026-01-01", "2026-01-31", ap=40)]
    files.append(gfz(tmp_path / "b.txt", "2026-01-10", "2026-02-05", ap=60))
    time = ["2026-01-30", "2026-02-05T23:00", "2026-02-23", "2026-04-01", "2027-06-01"]
    with pytest.warns(ig.ResultWarning, match="take your forecasts, or else .* is 2026-02-23"):
        found = ig.foF2(time=time, **AT, sunspots=files)
    bundled = float(ig.foF2(time=time[2], **AT).ap)
    np.testing.assert_allclose(found.ap, [40, 60, bundled, 80, 10], atol=0.1)
    assert found.indices_observed.values.tolist() == [True, True, True, False, False]
    assert found.forecast_days == "2026-04-01" and "the forecast in f.csv" in found.daily_indices


@may_warn(UNOBSERVED)
def test_a_forecast_storm_lowers_foF2(storm):
    found = ig.foF2(time="2026-12-26T00:00", **AT, sunspots=storm)
    fade = np.exp(-12 / 18)
    assert float(found.ap) == pytest.approx(10 + 5 * (1 - fade) * fade + 101 * (1 - fade), 1e-4)
    same = ig.foF2(time="2026-12-26T00:00", **AT, sunspots=storm, ap=10)
    latitude = float(ig.magnetic_lat(time=found.time, lat=51.5, lon=-0.6))
    reach = (latitude / 45) ** 2 * (0.157 - 0.092)  # at midwinter, by docs/modern.md
    assert float(found / same) == pytest.approx(((float(found.ap) + 20) / 30) ** -reach, 1e-3)
    assert "the given ap" in same.daily_indices


def test_a_given_R12_replaces_the_daily_flux_and_the_attributes_say_so(cli):
    at = AT | {"time": "2026-12-23T12:00", "sunspots": LAST_30}
    found, usual = ig.foF2(**at, R12=70), ig.foF2(**at)
    assert "daily flux" in usual.source and "the flux of gfz-last30.txt" in usual.daily_indices
    assert "daily flux" not in found.source and "given R12 or F107 takes" in found.daily_indices
    row = "time,lat,lon\n2026-12-23T12:00,51.5,-0.6"
    result = cli(
        "points - --variable foF2 --maps modern --R12 70 --sunspots", LAST_30, stdin=row.encode()
    )
    assert result.column("foF2") == pytest.approx([float(found)])
    frame = pd.DataFrame([{"time": at["time"], "lat": 51.5, "lon": -0.6}])
    assert ig.points(frame, "foF2", R12=70, maps="modern", sunspots=LAST_30).foF2[0] == found
    cli("points - --R12 70 --sunspots", LAST_30, stdin=row.encode()).assert_refused("either")


@pytest.mark.parametrize("name", ["foF2", "hmF2"])
@pytest.mark.parametrize(
    "command",
    [
        "station {} --lat 50 --lon 0 --time {}",
        "map {} --step 90 --time {}",
        "points - --variable {} --time {}",
        "path --from 50,0 --to 40,0 --time {1}",
    ],
)
def test_a_day_that_was_not_observed_is_told_once(cli, command, name):
    for day, count in (("2026-12-25", 1), ("2024-05-11", 0)):
        result = cli(command.format(name, day), "--maps modern", stdin=b"lat,lon\n50,0")
        assert result.status == 0 and result.err.count("not observed") == count


def test_a_frame_is_told_once_too(silso):
    frame = pd.DataFrame([{"time": "2026-12-25T12:00", "lat": 51.5, "lon": -0.6}])
    with warnings.catch_warnings(record=True, action="always") as caught:
        ig.points(frame, "hmF2", maps="modern", sunspots=silso)
    assert [str(own.message)[:10] for own in caught] == [STAND_IN[:10], UNOBSERVED[:10]]


@may_warn(UNOBSERVED)
@pytest.mark.parametrize("more", ["", "R12 = 70"])
@pytest.mark.parametrize("name", ["foF2", "hmF2"])
def test_a_product_verifies_after_its_files_have_changed(cli, storm, tmp_path, name, more):
    axes = f'time = ["2026-12-25T06:00", "2026-12-25T18:00"]\nlat = 50\nlon = 0\n{more}'
    options = '[options]\nmaps = "modern"\nsunspots = "storm.csv"'
    ig.build(write_recipe(tmp_path, f'["{name}", "TEC"]', axes, options), "a.nc")
    for change in (
        lambda: storm.write_text(STORM.replace("7-", "2")),
        lambda: storm.write_text("?"),
        storm.unlink,
    ):
        change()
        result = cli("verify a.nc")
        assert "4 recomputed values agree" in result.out and not result.err


SPANS = st.tuples(
    st.integers(0, 2500), st.integers(1, 700), st.integers(70, 250), st.integers(0, 90)
)


def files_of(folder, spans, start):
    days = [(start + pd.Timedelta(days=a), start + pd.Timedelta(days=a + n)) for a, n, *_ in spans]
    return [
        gfz(folder / f"{start.year}-{number}.txt", *ends, *span[2:])
        for number, (ends, span) in enumerate(zip(days, spans, strict=True))
    ]


@may_warn(STAND_IN, UNOBSERVED)
@given(st.lists(SPANS, min_size=1, max_size=3), st.integers(0, 3), st.integers(1, 600), st.data())
def test_other_days_change_nothing_and_a_shorter_file_refuses_nothing(spans, place, cut, data):
    start = pd.Timestamp("2021-01-01")
    hours = data.draw(st.lists(st.integers(0, 24 * 3200), min_size=1, max_size=5, unique=True))
    at = AT | {"time": start + pd.to_timedelta(hours, "h")}
    with tempfile.TemporaryDirectory() as name:
        files = files_of(Path(name), spans, start)
        before = ig.dataset(["foF2", "hmF2"], **at, sunspots=files)
        for year in (2008, 2030):
            others = files_of(Path(name), [data.draw(SPANS)], pd.Timestamp(year, 1, 1))
            after = ig.dataset(
                ["foF2", "hmF2"], **at, sunspots=[*files[:place], *others, *files[place:]]
            )
            np.testing.assert_allclose(after.to_dataarray(), before.to_dataarray(), rtol=1e-6)
        lines = files[0].read_text().splitlines()
        files[0].write_text("\n".join(lines[min(cut, len(lines) - 1) :]))
        assert np.isfinite(ig.hmF2(**at, sunspots=files) + ig.foF2(**at, sunspots=files)).all()


@pytest.mark.parametrize("name", ["foF2", "hmF2"])
def test_lookup_keeps_the_indices_and_tells_of_a_day_that_was_not_observed(cli, tmp_path, name):
    axes = 'time = { start = "2026-02-23T18:00", count = 12, step = "1h" }\nlat = 50\nlon = 0'
    cli("build -o a.nc", write_recipe(tmp_path, f'"{name}"', axes, '[options]\nmaps = "modern"'))
    seen = ig.lookup("a.nc", time="2026-02-23T19:30")
    assert seen.indices_observed and seen.R12_predicted
    if name == "foF2":
        assert float(seen.ap) == pytest.approx(float(ig.foF2(time=seen.time, **AT).ap), abs=0.05)
    with pytest.warns(ig.ResultWarning, match=UNOBSERVED):
        found = ig.lookup("a.nc", time=["2026-02-23T19:30", "2026-02-23T23:30"])
    assert found.indices_observed.values.tolist() == [True, False]
    rows = b"time\n2026-02-24T01:00\n2026-02-24T02:00"
    assert cli("lookup a.nc -", stdin=rows).err.count("not observed") == 1
