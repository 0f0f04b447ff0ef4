import xarray as xr

import iono_grids as ig
from iono_grids.models import path_muf
from support import ROOT, may_warn

AT = {"month": 3, "R12": 80, "UT": [0, 12], "lat": [0, 30], "lon": [0, 50]}


def test_costly_variables_share_their_steps(monkeypatch):
    calls, count_hops = [], path_muf.F2_hops
    monkeypatch.setattr(path_muf, "F2_hops", lambda *given: calls.append(1) or count_hops(*given))
    names, at = ["path_MUF", "path_MUF_lower", "path_hops"], AT | {"tx_lat": 9, "tx_lon": 9}
    lazy = ig.dataset(names, **at, chunks={"UT": 1}).compute()
    assert len(calls) == 2
    xr.testing.assert_allclose(lazy, ig.dataset(names, **at, chunks=None))


@may_warn(".* soundings are rejected")
def test_only_equal_calls_get_equal_names(gost157):
    dated = {"month": None, "UT": None, "time": "2024-04-25"}
    changes = [{}, {"R12": 81}, {"maps": "ursi"}, {"top": 900}, {"chunks": 1}, {"foF2": 9}, dated]
    changes += [{"gost157_tables": gost157}, dated | {"soundings": ROOT / "data/soundings.csv"}]
    changes += [{key: xr.DataArray(AT[key], dims="point") for key in ("lat", "lon")}]
    first, second = ([ig.TEC_joined(**AT | own).data.name for own in changes] for _ in range(2))
    assert first == second and len({*first}) == len(changes)
