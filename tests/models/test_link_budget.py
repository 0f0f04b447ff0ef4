"""Noise, the long-path model and the link budget against ITU's program and worked cases."""

import itertools

import numpy as np
import pandas as pd
import pytest
import xarray as xr
from hypothesis import given
from hypothesis import strategies as st

import iono_grids as ig
from iono_grids import bundled
from iono_grids.evaluation.plan import Plan
from iono_grids.models import auroral, great_circle, link_budget, long_distance, noise
from support import points

LINK = {"month": 4, "R12": 100, "UT": 18, "tx_lat": 51.5, "tx_lon": -0.6, "lat": 40.7, "lon": -74}
ENDS = ["tx_lat", "tx_lon", "lat", "lon"]


@pytest.fixture
def circuits(reference):
    return pd.read_csv(reference / "itu/circuits.csv").assign(UT=lambda rows: rows.UT % 24)


def test_the_worked_noise_of_a_july_evening():
    """22:00 local time is the middle of the last block."""
    found = ig.noise_figure_atmospheric(month=7, UT=3, lat=40, lon=-75, frequency=[1, 7])
    assert found.values[1] == pytest.approx(54.916, abs=0.002)
    total = ig.noise_figure(month=7, UT=3, lat=40, lon=-75, frequency=7, environment="city")
    levels = np.array([54.916, 76.8 - 27.7 * np.log10(7), 52 - 23 * np.log10(7)])
    assert float(total) == pytest.approx(10 * np.log10((10 ** (levels / 10)).sum()), abs=0.002)


def test_the_worked_deciles_of_that_evening():
    lat, lon, f = np.array([40.0, -75, 7])
    maps = noise.at_1_MHz(bundled.noise(), lat, lon)
    found = noise.atmospheric(bundled.noise(), maps, np.array(7.0), np.array(22.0), lat, f)
    assert found[1:] == pytest.approx([4.456, 4.725], abs=0.002)
    # At 10 MHz, a quiet rural site has 25 dB of man-made noise, and the galaxy gives 29 dB.
    median, upper, lower = noise.total(noise.Noise(-99, 0, 0), "quiet rural", 10.0)
    sums = 10 * np.log10(10 ** np.array([2.5, 3.42, 2.04]) + 10 ** np.array([2.9, 3.1, 2.7]))
    assert [median, median + upper, median - lower] == pytest.approx(sums)


def test_the_deciles_of_the_noise_are_held_from_20_MHz():
    lat, lon, f = np.array(40.0), np.array(-75.0), np.array([19.9, 20, 23, 30])
    maps = noise.at_1_MHz(bundled.noise(), lat[None], lon[None])
    found = noise.atmospheric(bundled.noise(), maps, np.array([7.0]), np.array([22.0]), lat, f)
    for decile, terms in zip(found[1:], bundled.noise()["deciles"][2, :, 5], strict=True):
        assert decile == pytest.approx(np.polyval(terms, np.log10([19.9, 20, 20, 20])), rel=1e-5)


@pytest.mark.parametrize(
    ("environment", "at_10_MHz"),
    [("city", (49.1, 11, 6.7)), ("residential", (44.8, 10.6, 5.3)), ("rural", (39.5, 9.2, 4.6))],
)
def test_man_made_noise(environment, at_10_MHz):
    assert noise.falling(noise.MAN_MADE[environment], 10.0) == pytest.approx(at_10_MHz)


@pytest.mark.parametrize(
    ("ends", "expected"), [((20, 57.6), 1), ((20, 57.4), 0), ((60, 77.9), 0), ((60, 78.1), 1)]
)
def test_worked_high_latitudes(ends, expected):
    """On the pole's meridian the geomagnetic latitude is 11.5° higher, and 1,000 km is 8.99°."""
    for start, end in (ends, ends[::-1]):
        path = great_circle.path(*np.array([start, -68.2, end, -68.2, 0]))
        assert auroral.is_high_latitude(path) == expected


@pytest.mark.parametrize(("middle", "expected"), [(48.6, True), (48.4, False)])
def test_the_midpoint_alone_can_be_at_a_high_latitude(middle, expected):
    """The path crosses the pole's meridian at right angles, and is 8,000 km long."""
    up, _, east = great_circle.frame(np.array(middle), np.array(-68.2))
    ends = (
        np.cos(0.628) * np.array(up) + side * np.sin(0.628) * np.array(east) for side in (-1, 1)
    )
    path = great_circle.path(*np.concatenate([great_circle.angles(end) for end in ends]), False)
    assert auroral.is_high_latitude(path) == expected


def test_itus_noise_in_each_block(reference):
    rows = pd.read_csv(reference / "itu/noise.csv")
    month, lat, lon, f, block = (
        rows[key].values for key in ("month", "lat", "lon", "frequency", "block")
    )
    maps = noise.at_1_MHz(bundled.noise(), lat, lon)
    found = noise.atmospheric(bundled.noise(), maps, month, 4.0 * block + 2, lat, f)
    np.testing.assert_allclose(found, rows[["block_Fa", "block_Du", "block_Dl"]].T, atol=0.02)


@given(st.floats(-90, 90), st.integers(0, 5), st.floats(0, 1), st.floats(1, 30))
def test_noise_is_linear_between_the_middles_of_the_blocks(lat, block, part, frequency):
    UT = (4 * block + np.array([0, 4 * part, 4])) % 24  # 30° E is two hours ahead
    at = {"month": 2, "lat": lat, "lon": 30, "frequency": frequency, **points(UT=UT)}
    low, between, high = ig.noise_figure_atmospheric(**at, chunks=None).values
    assert between == pytest.approx(low + part * (high - low), abs=1e-3)


@pytest.mark.parametrize(
    ("mode", "expected"),
    {
        "ssb": (2700, 10),
        "cw": (500, 6),
        "am": (6000, 15),
        "ft8": (2500, -21),
        "wspr": (2500, -29),
    }.items(),
)
def test_the_conventions_of_each_mode(mode, expected):
    found = ig.path_reliability(**LINK, frequency=14, mode=mode)
    assert (found.bandwidth, found.required_SNR) == expected


@pytest.mark.parametrize(
    ("is_high", "down", "up"),
    [
        (False, "8 12 13 10 8 8 8 7 6 5", "6 8 12 13 12 9 9 8 7 7"),
        (True, "11 16 17 13 11 11 11 9 8 7", "9 11 12 13 12 9 9 8 7 7"),
    ],
)
def test_every_cell_of_the_daily_deciles_on_both_sides_of_its_edge(is_high, down, up):
    edges = np.array([0.8, 1, 1.2, 1.4, 1.6, 1.8, 2, 3, 4])
    down, up = (np.array(row.split(), float) for row in (down, up))
    for ratios, cells in [(edges - 0.01, slice(9)), (edges + 0.01, slice(1, 10))]:
        found = link_budget.spread(noise.Noise(0, 3, 2), 7 * ratios, 7, is_high)
        assert found.upper == pytest.approx(np.sqrt(up[cells] ** 2 + 25 + 4))
        assert found.lower == pytest.approx(np.sqrt(down[cells] ** 2 + 64 + 9))


@pytest.mark.parametrize(
    ("margin", "expected"),
    [
        (0, 50),
        (0.5, 130 - 80 / 1.05),
        (10, 90),
        (-0.5, 80 / 1.1 - 30),
        (-5, 10),
        (-9, 0),
        (17, 100),
    ],
)
def test_worked_reliabilities(margin, expected):
    found = link_budget.reliability(np.array(3 + margin), link_budget.Spread(5, 10), 3)
    assert found == pytest.approx(expected)


@pytest.mark.parametrize(
    ("support", "reliability", "by_ground", "expected"),
    [
        (0, 89, np.nan, True),
        (0.5, 89, np.nan, False),  # there is a regular sky wave on some days
        (0, 0, 0, True),
        (0, 0.5, 0.5, False),  # the ground wave is all that there is
        (0, 89, 49, True),
        (0, 89, 51, False),  # the ground wave alone serves on most days
    ],
)
def test_scatter_is_what_no_other_wave_carries(support, reliability, by_ground, expected):
    assert link_budget.is_scatter(*np.array([support, reliability, by_ground])) == expected


def test_itus_budget_from_its_field_strength_and_noise(circuits):
    c = {key: column.values for key, column in circuits.items()}
    made = np.transpose([noise.MAN_MADE[name] for name in c["environment"]])
    sources = [noise.Noise(c["atmospheric"], c["atmospheric_Du"], c["atmospheric_Dl"])]
    sources += [noise.falling(own, c["frequency"]) for own in (made, noise.GALACTIC)]
    total = noise.power_sum(sources)
    received = link_budget.received_power(c["field_strength"], 1000, c["frequency"])
    median = link_budget.SNR(received, total, c["bandwidth"])
    spread = link_budget.spread(total, c["frequency"], c["MUF"], c["high_latitude"] > 0)
    found = received, median, *spread, link_budget.reliability(median, spread, c["required_SNR"])
    expected = circuits[["received_power", "SNR", "SNR_Du", "SNR_Dl", "BCR"]].T
    np.testing.assert_allclose(found, expected, atol=0.01)


def test_high_latitudes_are_itus_in_the_north_and_count_in_the_south_too(circuits):
    rows = circuits.query("distance < 9000")
    flags = auroral.is_high_latitude(great_circle.path(*rows[[*ENDS, "long_path"]].values.T))
    north = (rows.lat > 0) & (rows.tx_lat > 0)
    assert rows.high_latitude[north].any() and (flags == rows.high_latitude)[north].all()
    assert auroral.is_high_latitude(great_circle.path(*np.array([-50.0, 100, -50, 170, 0])))


def test_itus_long_model_from_our_maps(circuits):
    rows = circuits.dropna(subset="fL")
    columns = ["month", "UT", "R12", "frequency", "long_path", *ENDS]
    at = {key: xr.DataArray(rows[key].values, dims="point") for key in columns}
    plan = Plan(["path_field_strength"], at | {"r12_cap": 160})
    band, distance, frequency = map(plan.value, ("long_band", "path_length", "frequency"))
    assert np.abs(band.fL - rows.fL).max() < 0.1 and np.abs(band.fH - rows.fH).max() < 1e-3
    assert np.median(np.abs(band.fM / rows.fM - 1)) < 0.005
    theirs = band._replace(fL=rows.fL.values, fM=rows.fM.values)
    found = long_distance.field_strength(theirs, distance, frequency) + rows.power_dBW - 30
    np.testing.assert_allclose(found, rows.long_field_strength, atol=0.02)


@pytest.mark.parametrize("maps", ["ccir", "modern"])
def test_the_long_model_is_computed_for_the_long_paths_alone(maps, monkeypatch):
    sizes, sunlight = [], long_distance._sunlight
    monkeypatch.setattr(
        long_distance, "_sunlight", lambda p, *a: sizes.append(p.distance.size) or sunlight(p, *a)
    )
    at = LINK | {"UT": [2, 14], "frequency": [7, 14, 21], "maps": maps, "chunks": None}
    lats, lons = [-34, 41], [-74, 12, 151]  # only New York and Rome are within 7,000 km
    together = ig.path_field_strength(**at | {"lat": lats, "lon": lons})
    assert sizes == [4]
    for lat, lon in itertools.product(lats, lons):
        alone = ig.path_field_strength(**at | {"lat": lat, "lon": lon})
        np.testing.assert_allclose(together.sel(lat=lat, lon=lon), alone, rtol=1e-4, atol=2e-3)


def test_the_worked_lag_at_sunset():
    """With fN = 2, the fall from 8 to 3 passes 4 at x = 0.2."""
    day = np.r_[3, 2, 2, 5, [2] * 6, [8] * 14].astype(float)
    first = 0.7945 * 8 * (0.7945 + 0.2055 * 0.2)
    expected = np.r_[first, first * 0.7945, first * 0.7945**2, day[3:]]
    assert long_distance.with_sunset_lag(day, 2.0) == pytest.approx(expected)


@given(st.integers(0, 999), st.floats(1.6, 3.5))
def test_the_lag_follows_the_first_fall_through_twice_the_nights_value(seed, fN):
    """The rule of §5.3, hour by hour. The days have small falls above and below that level too."""
    day = fN * np.random.default_rng(seed).uniform(1, 1.5 + seed % 4, 24)
    expected = list(day)
    if falls := [t for t in range(24) if day[t - 1] >= 2 * fN >= day[t]]:
        t = falls[0]
        x = (2 * fN - day[t]) / (day[t - 1] - day[t])
        expected[t] = 0.7945 * day[t - 1] * (0.7945 + 0.2055 * x)
        for hour in ((t + later) % 24 for later in (1, 2, 3)):
            expected[hour] = max(expected[hour], 0.7945 * expected[hour - 1])
    assert long_distance.with_sunset_lag(day, fN) == pytest.approx(expected)


def test_a_long_path_has_no_step_at_a_full_hour():
    at = LINK | {"lat": -33.9, "lon": 151.2, "frequency": 14}
    before, after = (ig.path_field_strength(**at | {"UT": np.arange(24) + d}) for d in (1, 0.99999))
    np.testing.assert_allclose(before.values, after.values, atol=0.02)


def test_the_variables_follow_from_the_field_strength_and_the_noise():
    names = ["path_field_strength", "noise_figure", "path_SNR", "path_SNR_lower", "path_SNR_upper"]
    names += ["path_reliability", "path_received_power"]
    station = {"power": 100, "mode": "cw", "tx_antenna": 3, "rx_antenna": "-1 dBi"}
    day = ig.dataset(names, **LINK, **station, frequency=[10, 18], chunks=None)
    received = day.path_field_strength - 10 + 2 - 20 * np.log10(day.frequency) - 107.2
    np.testing.assert_allclose(day.path_received_power, received, atol=1e-3)
    SNR = received - day.noise_figure - 10 * np.log10(500) + 204
    np.testing.assert_allclose(day.path_SNR, SNR, atol=1e-3)
    assert (day.path_reliability.bandwidth, day.path_reliability.required_SNR) == (500, 6)
    for name, percent in {"path_SNR_lower": 90, "path_SNR": 50, "path_SNR_upper": 10}.items():
        found = ig.path_reliability(**LINK, **station, frequency=18, required_SNR=day[name].item(1))
        assert float(found) == pytest.approx(percent, abs=0.01)


def test_the_LUF_is_the_first_frequency_that_works():
    scan, at = np.arange(2, 30.1, 0.25), LINK | {"UT": [3, 12, 18]}
    SNR = ig.path_SNR(**at, frequency=scan, mode="cw")
    expected = SNR.frequency.where(SNR >= 6).min("frequency")
    assert ig.path_LUF(**at, mode="cw").values.tolist() == expected.values.tolist()
    assert np.isnan(ig.path_LUF(**LINK, power=1e-3))
    assert ig.path_LUF(**LINK | {"UT": 0, "lat": 52, "lon": 0}) == 2


@pytest.mark.parametrize("name", ["noise_figure", "path_received_power", "path_reliability"])
def test_outside_1_to_30_MHz_there_is_no_value(name):
    at = {key: LINK[key] for key in ("month", "UT", "lat", "lon")} if "noise" in name else LINK
    with pytest.warns(ig.ResultWarning, match="1 to 30 MHz"):
        found = getattr(ig, name)(**at, frequency=[0.9, 1, 30, 31])
    assert np.isnan(found.values).tolist() == [True, False, False, True]


def test_power_may_differ_from_row_to_row():
    rows = pd.DataFrame({"TX power [kW]": [0.01, 1], "frequency": 14})
    found = ig.points(rows, "path_SNR", columns={"power": "TX power [kW]"}, **LINK).path_SNR
    by_array = ig.path_SNR(**LINK, frequency=14, power=xr.DataArray([10, 1000], dims="row"))
    assert found[1] - found[0] == pytest.approx(20, abs=1e-3)
    assert found.values == pytest.approx(by_array.values, abs=1e-3)
    in_dBm = xr.DataArray([40, 60], dims="row", attrs={"units": "dBm"})
    assert found.values == pytest.approx(ig.path_SNR(**LINK, frequency=14, power=in_dBm), abs=1e-3)
