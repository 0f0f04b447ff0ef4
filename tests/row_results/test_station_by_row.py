"""The power, the mode, the bandwidth and the required SNR as columns."""

import pandas as pd
import pytest

import iono_grids as ig

LINK = {"month": 4, "R12": 100, "UT": 18, "tx_lat": 51.5, "tx_lon": 0, "lat": 40.7, "lon": -74}
LINK |= {"frequency": 14}


def by_table(cells, name="path_SNR", **more):
    return ig.points(pd.DataFrame(cells), name, **LINK, **more)[name].tolist()


def by_function(name="path_SNR", **options):
    return pytest.approx(float(getattr(ig, name)(**LINK, **options)), abs=0.01)


@pytest.mark.parametrize(
    ("title", "cell"),
    [("Power (dBm)", 36.99), ("power_dBW", 6.99), ("TX power [mW]", 5000), ("pwr_kW", 0.005)],
)
def test_a_power_with_its_unit_is_applied(title, cell):
    assert by_table({title: [cell]}) == [by_function(power=5)]
    assert by_table({title: [cell]}, columns="power=#1") == [by_function(power=5)]


def test_a_bare_power_is_offered_in_both_units():
    with pytest.warns(ig.ResultWarning, match="power=power:W.* or .*power=power:dBm"):
        assert by_table({"power": [23]}) == [by_function()]
    assert by_table({"power": [23]}, columns="power=power:dBm") == [by_function(power=0.1995)]


@pytest.mark.parametrize("title", ["power (MW)", "power_mw"])
def test_no_advice_replaces_the_unit_of_a_title(title):
    with pytest.raises(ig.InputError, match="do not read 'mw'") as error:
        by_table({title: [1]}, columns="power=#1")
    assert f"{title}:" not in str(error.value)


def test_the_flag_takes_a_unit_and_refuses_a_doubtful_comma(cli):
    command = "path --from IO91 --to JN61 --month 4 --R12 50 --power"
    for text in ("0.1kW", "50dBm", "100 W", "100000mW"):
        assert "Station: 100 W" in cli(command, [text]).out
    cli(command, "1,500").assert_refused("thousands")
    cli(command, "1MW").assert_refused("unit")


def test_a_mode_gives_each_rows_bandwidth_and_required_snr():
    name = "path_reliability"
    with pytest.warns(ig.ResultWarning, match="2 rows have no mode that we know, and so ssb"):
        found = by_table({"Mode": ["CW", "usb", "RTTY", None, "am"]}, name)
    assert found == [by_function(name, mode=own) for own in ("cw", "ssb", "ssb", "ssb", "am")]


def test_a_column_of_its_own_comes_before_the_mode():
    name, expected = "path_reliability", {"bandwidth": 250, "required_SNR": 20}
    columns = {"kind": ["cw"], "bandwidth (kHz)": [0.25]}
    assert by_table(columns, name, columns="mode=kind") == [
        by_function(name, mode="cw", bandwidth=250)
    ]
    columns = {"required SNR (dB)": [20], "bandwidth": [250]}
    assert by_table(columns, name) == [by_function(name, **expected)]
    with pytest.warns(ig.ResultWarning, match="mode is already set"):
        assert by_table({"mode": ["ft8"]}, mode="cw") == [by_function(mode="cw")]
