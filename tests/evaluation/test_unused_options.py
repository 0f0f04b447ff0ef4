"""An option is applied or reported."""

import pandas as pd
import pytest

import iono_grids as ig
from iono_grids.cli.parser import command_parser

AT = {"month": 3, "R12": 80, "UT": 12, "lat": 40, "lon": 0}
FLAGS = "--month 3 --R12 80 --UT 12 --lat 40 --lon 0"


@pytest.mark.parametrize(
    ("name", "option"),
    [
        ("TEC", {"top": 500}),
        ("TEC_joined", {"profile": "nequick-g"}),
        ("Ne", {"profile": "joined"}),
        ("M3000F2", {"maps": "ursi"}),
        ("foE", {"r12_cap": 160}),
        ("foF2", {"itu_data": "."}),
        ("foF2", {"long_path": True}),
        ("foF2", {"sunspot_factor": 0.6}),
        ("Ne_joined", {"hold_edges": True}),
    ],
)
def test_an_unused_option_is_named(name, option):
    with pytest.warns(ig.ResultWarning, match=f"^{next(iter(option))} is not used"):
        ig.dataset([name], **AT, **option)
    with pytest.warns(ig.ResultWarning, match=f"^{next(iter(option))} is not used"):
        ig.points(pd.DataFrame([AT | {"height": 300}]), name, **option)


def test_an_option_that_one_variable_uses_is_not_reported(recwarn):
    ig.dataset(["TEC", "TEC_joined", "foE"], **AT, top=500, maps="ursi", continuous=False)
    ig.foF2(**AT, maps="ccir")
    assert not recwarn


def test_the_commands_report_it(cli):
    assert "top is not used" in cli(f"station TEC {FLAGS} --top 500").err
    assert "warning" not in cli(f"station TEC_joined {FLAGS} --top 500").err
    assert "top is not used" in cli("path --from 50,0 --to 40,0 --month 3 --R12 80 --top 500").err


def test_help_offers_what_the_variables_take_by_family():
    path, section = (command_parser(name).format_help() for name in ("path", "section"))
    assert path.index("Radio paths:") < path.rindex("--long-path") and "--foF2" in path
    assert "--top" not in path and "--anchors" not in path
    assert "--hold-edges" in section and "--power" not in section and "--azimuth" not in section
