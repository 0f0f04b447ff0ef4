"""The option `soundings` in Python. The soundings here are the model times a known factor."""

import numpy as np
import pandas as pd
import pytest
import xarray as xr

import iono_grids as ig
from support import may_warn
from synthetic import soundings_frame

NOON = {"time": "2024-04-25T12:00", "lat": 50, "lon": 0}
TO_THE_WEST = {"tx_lat": 50, "tx_lon": -10}


@pytest.fixture(scope="module")
def high():
    """Three stations measure foF2 20 % and M(3000)F2 5 % above the median, for three days."""
    return soundings_frame()


def ratio(name, soundings, **at):
    function, at = getattr(ig, name), NOON | at
    return (function(soundings=soundings, **at) / function(**at)).values


def test_the_correction_follows_the_stations_and_fades(high):
    assert ratio("foF2", high) == pytest.approx(1.2, abs=0.01)
    assert ratio("M3000F2", high) == pytest.approx(1.05, abs=0.005)
    assert ratio("M3000F2", high.drop(columns="M3000F2")) == 1
    assert 1.1 < ratio("foF2", high, lat=46, lon=5) < 1.2
    assert 1.08 < ratio("foF2", high, time="2024-04-26T23:00") < 1.2  # a day after the last one
    assert ratio("foF2", high, lat=-50, lon=180) == 1
    with pytest.warns(UserWarning, match="no sounding is within 48 hours"):
        assert ratio("foF2", high, time="2024-05-10") == 1


def test_what_follows_from_the_peak_changes_with_it(high):
    found = ig.dataset(["foF2", "M3000F2", "NmF2", "MUF3000F2"], soundings=high, **NOON).compute()
    np.testing.assert_allclose(found.NmF2, 1.24e10 * found.foF2**2, rtol=1e-3)
    np.testing.assert_allclose(found.MUF3000F2, found.foF2 * found.M3000F2, rtol=1e-5)
    own_peak = NOON | {"foF2": found.foF2.item(), "M3000F2": found.M3000F2.item()}
    for name, more in [
        ("Ne_joined", {"height": [200, 300, 600]}),
        ("TEC_joined", {}),
        ("virtual_height", {"frequency": 7}),
    ]:
        corrected = getattr(ig, name)(soundings=high, **NOON, **more)
        np.testing.assert_allclose(corrected, getattr(ig, name)(**own_peak, **more), rtol=1e-4)
    assert ratio("hmF2", high) < 0.97 and ratio("TEC", high) > 1.2
    assert 1.12 < ratio("path_MUF", high, **TO_THE_WEST) < 1.25
    assert ratio("foF2_lower", high) == pytest.approx(ratio("foF2", high), rel=1e-5)


def test_chunks_rows_and_other_times_do_not_matter(high):
    times = pd.date_range("2024-04-22", "2024-04-27", freq="187min")
    at = {"time": times, "lat": np.arange(20, 70, 7), "lon": np.arange(-20, 40, 9)}
    names = ["foF2", "foF2_sigma"]
    whole = ig.dataset(names, soundings=high, chunks=None, **at)
    shuffled = high.sample(frac=1, random_state=0)
    parts = [shuffled[:150], shuffled[100:]]  # they overlap, as downloads do
    chunked = ig.dataset(names, soundings=parts, chunks={"time": 5, "lat": 3}, **at)
    xr.testing.assert_allclose(whole, chunked, rtol=2e-6)
    assert chunked.soundings_sha256 == whole.soundings_sha256
    rows = pd.DataFrame({"time": times[[9, 30]], "lat": [48, 20], "lon": [7, -20]})
    alone = ig.points(rows, names, soundings=high)
    for name in names:
        expected = whole[name].values[[9, 30], [4, 0], [3, 0]]
        np.testing.assert_allclose(alone[name], expected, rtol=1e-5)


def test_sigma_falls_near_soundings_and_is_the_medians_far_away(high):
    plain = ig.dataset(["foF2", "foF2_sigma"], month=4, R12=100, UT=12, lat=50, lon=0)
    assert float(plain.foF2_sigma / plain.foF2) == pytest.approx(
        np.sqrt(2 * 0.11**2 + 0.078**2 + 0.06**2), rel=1e-5
    )
    assert ratio("foF2_sigma", high) < 0.5 and ratio("foF2_sigma", high, lat=-50, lon=180) == 1


def test_rejects_are_counted_and_have_no_effect(high):
    spoiled = high.assign(confidence=-1.0)
    spoiled.loc[[10, 50], "foF2"] *= 2
    spoiled.loc[[60, 61, 62], ["foF2", "confidence"]] = [3, 30]
    with pytest.warns(UserWarning, match="5 of 216 .* 3 for a confidence below 50 and 2 as out"):
        found = ig.foF2(soundings=spoiled, **NOON)
    clean = ig.foF2(soundings=high.drop([10, 50, 60, 61, 62]), **NOON)
    assert found.values == clean.values and found.soundings_used == 211
    with pytest.warns(UserWarning, match="rejected"), pytest.warns(UserWarning, match="is left"):
        assert ratio("foF2", high.assign(confidence=0)) == 1


def test_the_attributes_say_that_it_is_no_median(high):
    found = ig.dataset(["foF2", "foF2_upper", "hmF2", "foE"], soundings=high, **NOON)
    for name in ("foF2", "foF2_upper", "hmF2"):
        assert "3 stations (2024-04-23T00:00 to 2024-04-25T23:00)" in found[name].source
        assert found[name].source.count("not the standard's median") == 1
        assert "median" not in found[name].long_name
    assert "day-to-day" in found.foF2_upper.validity and found.soundings_stations == 3
    assert "soundings" not in found.foE.source


@pytest.mark.parametrize("solar", [{"R12": 20}, {"F107": 200}, {"maps": "ursi"}, {"r12_cap": 50}])
def test_the_result_at_a_station_is_its_measurement_whatever_the_median(high, solar):
    measured = high.query("lat == 50").set_index("time").foF2[NOON["time"]]
    # The smoother takes each sounding to be 6 % in error, so it must come within half of that.
    assert ig.foF2(soundings=high, **NOON, **solar).values == pytest.approx(measured, rel=0.03)


def test_a_frame_that_was_changed_in_place_is_read_again(high):
    frame = high.copy()
    before = ratio("foF2", frame)
    frame.loc[:, "foF2"] *= 0.8
    assert ratio("foF2", frame) == pytest.approx(0.8 * before, abs=0.01)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({"time": None, "month": 4, "R12": 100}, "give time"),
        ({"R12": [10, 100]}, "one value of R12"),
        ({"soundings": []}, "a list of them or a DataFrame"),
        ({"soundings": "absent.csv"}, "does not exist"),
    ],
)
def test_mistakes(high, arguments, words):
    with pytest.raises(ig.InputError, match=words):
        ig.foF2(**NOON | {"soundings": high} | arguments)


def test_too_many_stations_or_rows(high, monkeypatch):
    track = pd.DataFrame(NOON | {"lat": np.arange(301) / 10, "foF2": 7})
    with pytest.raises(ig.InputError, match="300 stations"):
        ig.foF2(soundings=track, **NOON)
    monkeypatch.setattr("iono_grids.user_tables.sounding_rows.MAX_ROWS", 200)
    with pytest.raises(ig.InputError, match="limit of 200 rows"):
        ig.foF2(soundings=high[1:], **NOON)


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore:.* soundings are rejected")
@pytest.mark.parametrize(("name", "most"), [("europe-2011", 0.70), ("world", 0.88)])
def test_a_station_that_is_left_out(reference, name, most):
    rows = pd.read_csv(reference / f"observations/soundings-{name}.csv.gz", parse_dates=["time"])
    rows = rows.dropna(subset="foF2")
    rows = rows[(rows.time.dt.minute == 0) | (name == "world")]
    if "confidence" in rows:
        rows = rows[(rows.confidence >= 60) | (rows.confidence == -1)]
    places = rows[["time", "lat", "lon"]]
    found = pd.concat(
        ig.points(own, "foF2", soundings=rows[rows.station != station])
        for station, own in places.groupby(rows.station)
    )
    errors = [np.mean((f.foF2 - rows.foF2) ** 2) for f in (found, ig.points(places, "foF2"))]
    assert np.sqrt(errors[0] / errors[1]) <= most


SIX = [(50, 0), (42, 10), (55, 20), (47, -8), (60, 8), (45, 25)]
START = pd.Timestamp("2024-04-20")


def six_stations(factor, hours=72):
    """`factor` gets the hours since the start and the latitudes."""
    rows = [(START + pd.Timedelta(hours=n), *site) for site in SIX for n in range(hours)]
    frame = ig.points(pd.DataFrame(rows, columns=["time", "lat", "lon"]), "foF2")
    since = (frame.time - START) / pd.Timedelta(hours=1)
    noise = np.random.default_rng(0).normal(1, 0.03, len(frame))
    return frame.assign(foF2=frame.foF2 * factor(since, frame.lat) * noise)


@pytest.mark.parametrize("wrong", [0.1, 0.5, 2])
@may_warn(".* soundings are rejected")
def test_a_station_that_is_wrong_as_a_whole_is_rejected(wrong):
    soundings = six_stations(lambda _, lat: np.where(lat == 50, wrong, 1))
    with pytest.warns(ig.ResultWarning, match="all of the station at 50°N, 0°"):
        assert ratio("foF2", soundings, time="2024-04-22T12:00") == pytest.approx(1, abs=0.05)


@pytest.mark.parametrize("onset", [0, 71])
@may_warn("no sounding is within")
def test_stations_that_fall_together_are_a_storm(onset):
    soundings = six_stations(lambda hours, _: np.where(hours >= onset, 0.5, 1))
    assert ig.foF2(soundings=soundings, **NOON).soundings_used == len(soundings)
    assert ratio("foF2", soundings, time="2024-04-22T23:00") < 0.7


@may_warn(".* soundings are rejected", "no sounding is within")
def test_one_station_that_falls_alone_in_the_latest_hour_is_not():
    soundings = six_stations(lambda hours, lat: np.where((hours == 71) & (lat == 50), 0.5, 1))
    assert ig.foF2(soundings=soundings, **NOON).soundings_used == len(soundings) - 1


def test_a_storm_is_not_repeated_after_a_quiet_day():
    soundings = six_stations(lambda hours, _: np.where(hours.between(48, 71), 0.5, 1), 96)
    later = pd.date_range("2024-04-24", periods=24, freq="h")
    assert ratio("foF2", soundings, time=later) == pytest.approx(1, abs=0.05)


@may_warn(".* soundings are rejected", "no sounding is left")
def test_soundings_that_are_all_rejected_earn_no_credit(high):
    found, plain = ig.foF2(soundings=high.assign(confidence=0), **NOON), ig.foF2(**NOON)
    assert (found.source, found.long_name) == (plain.source, plain.long_name)
    assert (found.validity, found.soundings_used) == (plain.validity, 0)
    assert "soundings" not in ig.M3000F2(soundings=high.drop(columns="M3000F2"), **NOON).source
