"""`read_ionex`."""

import gzip
from importlib.util import find_spec
from pathlib import Path

import ncompress
import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import iono_grids as ig
from iono_grids.model_inputs import ionex
from support import ROOT, write_recipe
from synthetic import ionex_text

TIMES = ["2024-04-25T00:00", "2024-04-25T04:00", "2024-04-26T00:00"]
LAT, LON = [10, 0, -10], np.arange(-180, 181, 20)
COUNTS = np.arange(3 * 3 * 19).reshape(3, 3, 19)
TEXT = ionex_text(TIMES, LAT, LON, COUNTS, COUNTS // 10)
PACKERS = [bytes, gzip.compress, lambda content: ncompress.compress(content)]
PUBLISHED = Path(find_spec("spinifex").origin).parent / "data/tests"


def saved(content, name="maps"):
    Path(name).write_bytes(content.encode() if isinstance(content, str) else content)
    return name


@given(
    st.integers(0, 10**6), st.sampled_from(PACKERS), st.integers(-3, 0), st.sampled_from([1, -1])
)
def test_random_maps_come_back(seed, pack, exponent, way):
    rng = np.random.default_rng(seed)
    shape = rng.integers([1, 2, 2], [5, 9, 40])
    times = pd.date_range("2019-12-31T20:00", periods=shape[0], freq=f"{rng.integers(1, 9000)}s")
    lat, lon = rng.integers(-90, 70) + 2.5 * np.arange(shape[1]), -97.5 + 5 * np.arange(shape[2])
    counts = np.where(rng.random(shape) < 0.1, 9999, rng.integers(-9999, 99999, shape))
    text = ionex_text(times, lat[::way], lon, counts[:, ::way], exponent=exponent)
    found = ig.read_ionex(saved(pack(text.encode())))
    assert list(found) == ["TEC"] and (found.time == times).all() and (found.lat == lat).all()
    np.testing.assert_allclose(
        found.TEC, np.where(counts == 9999, np.nan, counts * 10.0**exponent), 1e-6
    )


@pytest.mark.parametrize(
    "content",
    [
        TEXT.replace("\n", "\r\n"),
        TEXT.encode("utf-16"),
        TEXT.encode("utf-8-sig"),
        TEXT.replace("Made-up", "Madé-up").encode("latin-1"),
        TEXT.rpartition("END OF RMS MAP")[0] + "END OF RMS MAP",
        TEXT.replace("    26     0     0     0", "    25    24     0     0"),
        TEXT.replace("     4     0     0", "     3    59    60"),
        TEXT.replace("     4     0     0  ", "     4     0   0.00 "),
    ],
    ids=["CRLF", "UTF-16", "BOM", "Latin-1", "no end", "hour 24", "second 60", "decimal seconds"],
)
def test_what_real_files_hold(content):
    found = ig.read_ionex(saved(content))
    assert (found.time == pd.to_datetime(TIMES)).all() and found.source.startswith("nobody (Mad")
    np.testing.assert_allclose(found.TEC, COUNTS[:, ::-1] / 10, 1e-6)
    np.testing.assert_allclose(found.TEC_rms, COUNTS[:, ::-1] // 10 / 10, 1e-6)


def test_an_exponent_within_the_file_holds_from_there_on():
    start = f"{2:6}{'':54}START OF TEC MAP\n"
    found = ig.read_ionex(saved(TEXT.replace(start, f"{start}{-2:6}{'':54}EXPONENT\n")))
    np.testing.assert_allclose(found.TEC[:, -1, 1], COUNTS[:, 0, 1] * [0.1, 0.01, 0.01], 1e-6)


def test_two_maps_of_one_midnight_are_averaged():
    later = ionex_text(["2024-04-26", "2024-04-27"], LAT, LON, np.full((2, 3, 19), 500))
    found = ig.read_ionex([saved(later, "b"), saved(TEXT)])
    assert found.time.size == 4 and found.TEC_rms[-1].isnull().all()
    np.testing.assert_allclose(found.TEC[2], (COUNTS[2, ::-1] + 500) / 20, 1e-6)


@pytest.mark.parametrize("pack", PACKERS)
def test_a_file_that_is_cut_off_anywhere_is_refused_or_right(pack):
    whole, refused = pack(TEXT.encode()), 0
    for length in range(0, len(whole), len(whole) // 150):
        try:
            found = ig.read_ionex(saved(whole[:length]))
            np.testing.assert_allclose(found.TEC, COUNTS[:, ::-1] / 10, 1e-6)
        except ig.InputError:
            refused += 1
    assert refused > 140


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("<!DOCTYPE html><title>Earthdata Login</title>", "a web page and not IONEX"),
        ("time,lat,lon", "not an IONEX file"),
        (TEXT.replace(" 450.0 450.0   0.0", " 200.0 800.0  50.0"), "several heights"),
        (TEXT.partition(f"{3:6}{'':54}START")[0], "promises 3 maps, and it has 2"),
        (TEXT.replace("   17   18", "   1x   18", 1), "line 15: .* is not a line of whole numbers"),
        (TEXT.replace("    25     4", "    32     4"), "day is out of range"),
        (TEXT + TEXT, "a second file starts here"),
        (TEXT.replace(f"{3:6}{'':54}#", f"{999999:6}{'':54}#"), "past the limit"),
    ],
    ids=lambda value: value[:20],
)
def test_a_fault_is_named(content, words):
    with pytest.raises(ig.InputError, match=words):
        ig.read_ionex(saved(content))


@pytest.mark.parametrize("pack", PACKERS)
def test_a_bomb(pack, monkeypatch):
    monkeypatch.setattr(ionex, "MAX_FILE_BYTES", 100_000)
    with pytest.raises(ig.InputError, match="more than the limit"):
        ig.read_ionex(saved(pack(TEXT.encode() + b" " * 5_000_000)))


@pytest.mark.parametrize("pack", PACKERS[1:])
def test_unpacking_stops_soon_after_the_limit(pack):
    text = np.random.default_rng(0).bytes(500_000).hex().encode()
    start = ionex._unpacked(pack(text), 1000)
    assert 1000 < len(start) < 100_000 and text.startswith(start)


def test_files_with_different_grids():
    other = ionex_text(TIMES, [20, 10, 0], LON, COUNTS)
    with pytest.raises(ig.InputError, match="b has another grid"):
        ig.read_ionex([saved(TEXT), saved(other, "b")])


@pytest.mark.parametrize("words", ["One-day predicted maps", "GPS broadcast model"])
def test_a_prediction_is_warned_of(words):
    with pytest.warns(ig.ResultWarning, match="may be a prediction or a broadcast model"):
        ig.read_ionex(saved(TEXT.replace(f"{'Made-up maps':30}", f"{words:30}")))


def test_published_files():
    """The values are those that the files' own text shows, as the package spinifex ships them."""
    igs = ig.read_ionex(PUBLISHED / "IGS0OPSFIN_20243490000_01D_02H_GIM.INX.gz")
    assert float(igs.TEC.sel(time="2024-12-14T12:00", lat=52.5, lon=5)) == pytest.approx(
        31, abs=0.5
    )
    assert dict(igs.sizes) == {"time": 13, "lat": 71, "lon": 73} and "COMBINED IGS" in igs.source
    for name, count in {"casg0010.99i.Z": 12, "codg0080.20i.Z": 25, "esag0080.20i.Z": 13}.items():
        found = ig.read_ionex(PUBLISHED / name)
        assert found.TEC_rms.shape == (count, 71, 73) and 3 < found.TEC.mean() < 40


def test_our_own_export(tmp_path):
    axes = (
        'time = { start = "2024-04-25", count = 3, step = "12h" }\nlat = [30, 40]\nlon = [170, 190]'
    )
    product = ig.build(write_recipe(tmp_path, '"TEC_joined"', axes), "a.nc")
    found = ig.read_ionex(ig.export(product, "ionex", "out"))
    np.testing.assert_allclose(found.TEC, ig.lookup(product).TEC_joined, atol=0.0501)


@pytest.mark.parametrize("pack", PACKERS)
def test_the_commands_that_want_something_else_point_to_tec_maps(cli, small, pack):
    saved(pack((ROOT / "data/made-up.24i").read_bytes()))
    at = "--time 2024-04-25 --lat 50 --lon 0"
    for command in (
        f"station foF2 {at} --soundings maps",
        f"lookup maps {at}",
        f"lookup {small['nc']} maps",
    ):
        cli(command).assert_refused("is IONEX", "--tec-maps")
