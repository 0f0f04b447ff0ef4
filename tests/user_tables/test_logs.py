"""The fields of an ADIF log that change the answer."""

import math
from pathlib import Path

import pytest

import iono_grids as ig

CONTACT = {"QSO_DATE": "20240510", "TIME_ON": "1500", "FREQ": "14.06", "MY_GRIDSQUARE": "IO82"}
HOME, AWAY = (52.5, -3), (46.5, 15)  # the centres of IO82 and JN76


def tagged(**fields):
    fields = CONTACT | {"GRIDSQUARE": "JN76"} | fields
    return "".join(f"<{k}:{len(v)}>{v} " for k, v in fields.items() if v) + "<EOR>\n"


@pytest.fixture
def answer(cli):
    def run(*records, name="path_SNR", flags=""):
        Path("log.adi").write_text("<EOH>" + "".join(records))
        result = cli("points log.adi --variable", name, flags)
        return [float(row[name] or "nan") for row in result.rows], result.err

    return run


def link(sender=HOME, receiver=AWAY, name="path_SNR", **options):
    ends = dict(zip(("tx_lat", "tx_lon", "lat", "lon"), sender + receiver, strict=True))
    at = {"time": "2024-05-10T15:00", "frequency": 14.06, **ends, **options}
    return pytest.approx(float(ig.dataset([name], **at)[name]), abs=0.01)


def test_a_listener_is_the_receiver_and_hears_the_other_stations_power(answer):
    position = {"GRIDSQUARE": "", "LAT": "N046 30.000", "LON": "E015 00.000"}
    powers = {"TX_PWR": "400", "RX_PWR": "5"}
    records = tagged(SWL="Y", **powers), tagged(SWL="N", **powers), tagged(SWL="1", **position)
    found, said = answer(*records)
    assert found == [link(AWAY, HOME, power=5), link(power=400), link(AWAY, HOME)]
    assert "1 row has no power, and so 1,000 W" in said
    azimuths = answer(*records, name="path_azimuth")[0]
    assert azimuths[2] == azimuths[0] == link(AWAY, HOME, "path_azimuth")


def test_each_contact_has_its_power_and_mode_unless_a_flag_gives_them(answer):
    records = [
        tagged(MODE="CW", TX_PWR="5W"),
        tagged(MODE="SSB", SUBMODE="USB", TX_PWR="0"),
        tagged(MODE="MFSK", SUBMODE="FT4", TX_PWR="2,5"),
    ]
    found, said = answer(*records)
    assert found == [link(mode="cw", power=5), link(), link(power=2.5)]
    assert "1 row has no mode that we know" in said
    assert answer(*records, flags="--power 50 --mode am")[0] == [link(mode="am", power=50)] * 3


@pytest.mark.parametrize(
    ("fields", "has_result", "words"),
    [
        ({"PROP_MODE": "sat"}, False, "by satellite"),
        ({"PROP_MODE": "INTERNET"}, False, "in 1 of 2 records"),
        ({"SAT_NAME": "AO-7"}, False, "by satellite"),
        ({"PROP_MODE": "ES"}, True, "PROP_MODE is not F2"),
        ({"ANT_AZ": "120"}, True, "ANT_AZ is not used"),
        ({"GRIDSQUARE": "JJ00aa"}, False, "placeholder"),
        ({"GRIDSQUARE": "", "LAT": "N000 00.000", "LON": "E000 00.000"}, False, "placeholder"),
        ({"LAT": "N000 00.000", "LON": "W000 00.000"}, True, "placeholder"),
        (
            {"MY_LAT": "N052 30.000", "MY_LON": "W003 00.000", "MY_GRIDSQUARE": "JJ00AA"},
            True,
            "MY_",
        ),
        ({"FREQ": "14,060", "BAND": "20m"}, True, "reading"),
    ],
)
def test_a_contact_is_answered_or_counted(answer, fields, has_result, words):
    (first, second), said = answer(tagged(), tagged(**fields))
    assert first == link() and words in said
    assert second == link() if has_result else math.isnan(second)


@pytest.mark.parametrize("wrong", ["<COMMENT:9>tnx <ANT_PATH:1>L", "<TX_PWR:1>100"])
def test_a_wrong_length_empties_its_contact(answer, wrong):
    (first, second), said = answer(tagged(), wrong + " " + tagged())
    assert first == link() and math.isnan(second) and "length of" in said
