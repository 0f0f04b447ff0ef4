"""Antennas against NEC-2 and worked gains, and VOACAP's files as the tests write them."""

import re
from pathlib import Path

import numpy as np
import pytest

import iono_grids as ig
from iono_grids.model_inputs.antennas import antenna
from iono_grids.models import antennas, great_circle, link_budget, path_loss
from iono_grids.models.antennas import Antenna
from support import tool, write_recipe

LINK = {"month": 4, "R12": 100, "UT": 18, "tx_lat": 0, "tx_lon": 0, "lat": 0, "lon": 30}


def gain(text, elevation, azimuth=0.0, frequency=14.1):
    return antennas.gain(antenna(text), np.radians(elevation), azimuth, np.asarray(frequency))


def voacap(path, kind, table, max_gain=0.0):
    lines = ["Test antenna", " 3     3 parameters", f"{max_gain:6.2f}  [ 1] Max Gain dBi..:"]
    lines += [f"  {kind}    [ 2] Antenna Type..: 91 x 360 gain values", "14.000  [ 3] Frequency"]
    for index, row in enumerate(table):
        head = f"{index:5d}    " if kind == 13 else f"{index + 1:2d} -1.50 "
        cells = [re.sub(r"(?<!\d)0\.", ".", f"{value:.3f}").rjust(7) for value in row]
        lines += [
            (head if i == 0 else " " * 9) + "".join(cells[i : i + 10]) for i in range(0, 91, 10)
        ]
    path.write_text("\r\n".join(lines))
    return str(path)


@pytest.mark.parametrize(
    ("text", "elevation", "azimuth", "expected"),
    [
        ("dipole", 30, 77, 7.08),
        ("Dipole, height=10, azimuth=20", 30, 110, -2.91),
        ("vertical", 25, 0, -0.31),
        ("yagi,height=21", 14, 0, 13.32),
    ],
)
def test_worked_gains(text, elevation, azimuth, expected):
    assert gain(text, elevation, azimuth) == pytest.approx(expected, abs=0.01)


@pytest.mark.parametrize("ground", antennas.GROUNDS)
@pytest.mark.parametrize(
    ("kind", "frequency", "wavelengths", "bound"),
    [
        ("dipole", 3.6, 0.25, 0.11),
        ("dipole", 14.1, 0.5, 0.11),
        ("dipole", 14.1, 0.15, 0.3),
        ("yagi", 14.1, 0.5, 0.6),
        ("yagi", 14.1, 1, 0.6),
        ("vertical", 3.6, 0, 0.09),
        ("vertical", 14.1, 0, 0.09),
        ("vertical", 3.6, 0.01, 1.0),
        ("vertical", 14.1, 0.01, 1.0),
    ],
)
def test_against_nec2c(tmp_path, ground, kind, frequency, wavelengths, bound):
    wave, (epsilon, sigma) = 299.792458 / frequency, antennas.GROUNDS[ground]
    h, radius, feed = wavelengths * wave, 0.001, 11
    elements = [(0, 0.473), (-0.2, 0.495), (0.15, 0.45)] if kind == "yagi" else [(0, 0.486)]
    wires = [(x * wave, -n * wave / 2, h, x * wave, n * wave / 2, h) for x, n in elements]
    if kind == "yagi":
        radius = 0.0125
    if kind == "vertical":
        feed, wires = 1, [(0, 0, h, 0, 0, h + wave / 4)]
        radials = np.exp(2j * np.pi * np.arange(8 if h else 0) / 8) * wave / 4
        wires += [(0, 0, h, end.real, end.imag, h) for end in radials]
    cards = [
        f"GW {n} 21 {' '.join(f'{v:.4f}' for v in w)} {radius}" for n, w in enumerate(wires, 1)
    ]
    cards += [
        f"GE {int(not h)}",
        f"GN {2 * bool(h)} 0 0 0 {epsilon} {sigma}",
        f"EX 0 1 {feed} 0 1",
        f"FR 0 1 0 0 {frequency}",
    ]
    (tmp_path / "a.nec").write_text("\n".join(["CE", *cards, "RP 0 17 7 1000 5 0 5 30", "EN\n"]))
    tool("nec2c", "-i", "a.nec", "-o", "a.out")
    pattern = (tmp_path / "a.out").read_text().partition("RADIATION PATTERNS")[2]
    rows = re.findall(
        r"^ +([\d.]+) +([\d.]+) +\S+ +\S+ +(\S+) .*(?:LINEAR|LEFT|RIGHT)", pattern, re.M
    )
    zenith, azimuth, expected = np.array(rows, float).T
    text = f"{kind},ground={ground}" + f",height={h},azimuth=0" * (kind != "vertical")
    errors = (gain(text, 90 - zenith, azimuth, frequency) - expected)[
        expected > expected.max() - 15
    ]
    if not h:  # NEC-2 has no ideal feed at the ground, so only the pattern's shape is compared
        errors -= np.median(errors)
    assert errors.size > 20 and np.abs(errors).max() <= bound


def test_each_mode_gets_the_gain_at_its_own_elevation(tmp_path):
    """A pattern that passes only the lowest mode leaves less than all, and more than the rest."""
    at = LINK | {"frequency": 14}
    lowest = float(ig.path_elevation(**LINK))
    narrow = np.tile(np.where(np.abs(np.arange(91) - lowest) < 2, 0, -99.99), (30, 1))
    files = [voacap(tmp_path / f"{n}.t14", 14, t) for n, t in enumerate([narrow, -99.99 - narrow])]
    whole, one, others = (
        10 ** (float(ig.path_received_power(**at, tx_antenna=own)) / 10) for own in (0, *files)
    )
    assert one / whole < 0.95 and (one + others) / whole == pytest.approx(1, abs=1e-3)


def test_both_ends_take_their_own_azimuth_and_the_long_path_turns_them(tmp_path):
    file = voacap(tmp_path / "beam.t13", 13, np.tile(-np.arange(360.0)[:, None] / 20, (1, 91)))
    at = LINK | {"frequency": 14}
    for long_path, out, back in [(False, 90, 270), (True, 270, 90)]:
        plain = ig.path_received_power(**at, long_path=long_path)
        for end, azimuth in {"tx_antenna": out, "rx_antenna": back}.items():
            found = ig.path_received_power(**at, long_path=long_path, **{end: f"{file},azimuth=40"})
            assert float(found - plain) == pytest.approx(-(azimuth - 40) / 20, abs=1e-3)


def test_files_are_interpolated_and_max_gain_is_added(tmp_path):
    table = np.arange(30.0)[:, None] / 10 - np.arange(91) / 4
    for max_gain, added in [(0, 0), (5, 5)]:
        file = voacap(tmp_path / "a, b.14", 14, table, max_gain)
        assert gain(file, 50.5, frequency=7.5) == pytest.approx(0.65 - 12.625 + added)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("rhombic", "no file"),
        ("dipole,10", "no setting"),
        ("vertical,height=5", "its settings are: ground"),
        ("dipole,height=5,height=6", "repeated"),
        ("dipole,height=0", "from 0.5"),
        ("yagi,ground=wet", "poor, average, sea"),
        ("type.ant", "of type 23.* give a gain in dBi"),
        ("absurd.14", "to 45 dBi"),
        ("endless.13", "not a VOACAP"),
        ("short.t13", "360 records"),
        ("HRS4/4/1", "slewed"),
        ("HR4/40/1", "rows must be a number from 1 to 8"),
        ("HR4.5/4/1", "whole numbers"),
        ("HR4/4/1,height=5", "its settings are: ground, azimuth"),
        ("empty", "not a VOACAP"),
    ],
)
def test_mistakes(tmp_path, text, words):
    voacap(tmp_path / "type.ant", 23, [])
    voacap(tmp_path / "absurd.14", 14, np.zeros((30, 91)), 45)
    (tmp_path / "endless.13").write_text(f"x\n{'9' * 400}\n0\n13\n")
    voacap(tmp_path / "short.t13", 13, np.zeros((359, 91)))
    (tmp_path / "empty").touch()
    with pytest.raises(ig.InputError, match=words):
        ig.path_SNR(**LINK, rx_antenna=text)


def test_a_low_dipole_gets_a_warning():
    with pytest.warns(ig.ResultWarning, match="below 6.0 MHz"):
        ig.path_SNR(**LINK, frequency=5, tx_antenna="dipole,height=5")


def test_a_product_records_the_digest_of_its_file(tmp_path):
    (folder := tmp_path / "station").mkdir()
    file = voacap(folder / "a.t14", 14, np.zeros((30, 91)))
    axes = "month = [1]\nR12 = [50]\nUT = [0]\nfrequency = [7]\nlat = [0, 9]\nlon = [0, 9]"
    options = 'tx_lat = 40\ntx_lon = 0\ntx_antenna = "a.t14"'
    recipe = f'title = "x"\nvariables = ["path_SNR"]\n[axes]\n{axes}\n[options]\n{options}'
    (folder / "r.toml").write_text(recipe)
    product = ig.build(folder / "r.toml", "p.nc")
    assert ig.verify(product, tx_antenna=file) > 0
    voacap(folder / "a.t14", 14, np.ones((30, 91)))
    with pytest.warns(ig.ResultWarning, match="a.t14 is not as it was .* --tx-antenna"):
        assert ig.verify(product, tx_antenna=file) == 0


def test_a_file_that_has_moved_keeps_the_recipes_azimuth_in_verify(cli, tmp_path):
    file = voacap(tmp_path / "a.t13", 13, np.repeat(np.arange(360.0)[:, None] / 30, 91, axis=1))
    axes = "month = 1\nR12 = 50\nUT = 0\nfrequency = 7\nlat = [0, 9]\nlon = [0, 9]"
    options = '[options]\ntx_lat = 40\ntx_lon = 0\ntx_antenna = "a.t13,azimuth=70"'
    product = ig.build(write_recipe(tmp_path, '["path_SNR"]', axes, options), "p.nc")
    (tmp_path / "new").mkdir()
    result = cli("verify", product, "--tx-antenna", Path(file).rename(tmp_path / "new/a.t13"))
    assert (result.status, result.err) == (0, "") and "4 recomputed values" in result.out


@pytest.mark.parametrize(
    ("name", "peak", "elevation"),
    [
        ("HR2/2/0.5", 17.0, 15),
        ("HR4/2/0.5", 19.9, 16),
        ("HR4/3/0.5", 21.5, 12),
        ("HR4/4/0.5", 22.6, 9),
        ("hr 4/4/1.0", 23.5, 7),
        ("HR8/4/1.0", 26.2, 7),
    ],
)
def test_curtains_against_the_peaks_of_itus_patterns(name, peak, elevation):
    found = gain(name, np.arange(91))
    assert abs(found.max() - peak) <= 1.3 and abs(found.argmax() - elevation) <= 2


def test_a_curtain_has_its_nulls_a_weak_back_and_all_of_the_power():
    """Four columns cancel where cos(elevation) sin(azimuth) is a half."""
    curtain, null = "HR4/4/0.5,azimuth=0,ground=sea", np.arcsin(0.5 / np.cos(np.radians(9)))
    front, side, back = gain(curtain, 9, np.array([0, np.degrees(null), 180]))
    assert side < front - 60 and back == pytest.approx(front - 20, abs=0.01)
    elevation = np.arange(0.25, 90, 0.5)
    power = 10 ** (gain(curtain, elevation, np.arange(360.0)[:, None], 9.7) / 10)
    assert (power * np.cos(np.radians(elevation))).mean() * np.pi / 4 == pytest.approx(1, abs=2e-3)


def test_a_curtain_is_no_file_and_one_row_gets_a_warning(cli):
    result = cli("path --from IO91 --to JN61 --month 4 --R12 50 --tx-antenna HR2/1/0.5,azimuth=130")
    assert "antennas HR2/1/0.5,azimuth=130 and" in result.out and "one row" in result.err


def test_max_gain_is_left_out_only_where_type_13_repeats_its_peak(tmp_path):
    assert gain(voacap(tmp_path / "a.13", 13, np.full((360, 91), 10.8), 10.8), 9) == 10.8
    for kind, rows, max_gain in [(13, 360, 11), (14, 30, 10.8)]:
        with pytest.warns(ig.ResultWarning, match="nearly the same"):
            found = gain(voacap(tmp_path / "a", kind, np.full((rows, 91), 10.8), max_gain), 9)
        assert found == pytest.approx(10.8 + max_gain)


def test_type_11_has_one_gain_for_each_elevation(tmp_path):
    gains = " ".join(str(-n / 10) for n in range(91))
    (tmp_path / "a.voa").write_text(f"x\n3 parameters\n12.0 Max Gain\n11 Type\n0.0 Eff\n{gains}")
    assert gain("a.voa", 20.5, azimuth=77) == pytest.approx(12 - 2.05)


def test_a_slewed_lobe_faces_the_path_unless_an_azimuth_is_given(tmp_path):
    table = np.tile(20 - np.abs(np.arange(360.0) - 30)[:, None] / 4, (1, 91))
    file = voacap(tmp_path / "slewed.13", 13, table)
    assert gain(file, 10, azimuth=123) == pytest.approx(20)
    assert gain(f"{file},azimuth=123", 10, azimuth=123) == pytest.approx(12.5)


def test_the_long_model_gets_the_greatest_gain_up_to_8_degrees():
    rising = Antenna("type 11", np.arange(91.0)[None] / 4)
    far, ends = np.array(12000.0), great_circle.path(*np.array([0.0, 0, 0, 100, 0]))
    mode = path_loss.Mode(np.array(0.0), np.array(-20.0))
    signal = path_loss.Signal(far, [mode], mode, np.array(5.0))
    found = link_budget.with_antennas(signal, rising, rising, ends, ends, np.array(14.0))
    assert found == pytest.approx((-20 + 5 + 2 * 8 / 4) / 2)  # the mean of the two models
