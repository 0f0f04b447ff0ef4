"""The power, the mode, the bandwidth and the required SNR as columns."""

import pandas as pd
import pytest

import iono_grids as ig

LINK = {"month": 4, "R12": 100, "UT": 18, "tx_lat": 51.5, "tx_lon": 0, "lat": 40.7, "lon": -74}
LINK |= {"frequency": 14}


def by_table(columns, name="path_SNR", **more):
    return ig.points(pd.DataFrame(columns), name, **LINK, **more)[name].tolist()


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
