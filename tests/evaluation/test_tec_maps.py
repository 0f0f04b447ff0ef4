"""The option `tec_maps`, alone and together with the rest."""

import json
import shutil

import numpy as np
import pandas as pd
import pytest
import xarray as xr

import iono_grids as ig
from iono_grids.catalogue.families import tec_corrections
from support import ROOT, may_warn, points, write_recipe
from synthetic import soundings_frame

FILE = ROOT / "data/made-up.24i"
MAPS = ig.read_ionex(FILE).TEC
NOON = {"time": "2024-04-25T12:00", "lat": 40, "lon": 0, "chunks": None}
MEASURED = float(MAPS.sel(time=NOON["time"], lat=40, lon=0))
BEYOND = "some of the .* are beyond the TEC maps"


@pytest.mark.parametrize(
    "more", [{}, {"maps": "modern"}, {"maps": "ursi", "R12": 60}, {"hmF2": 350}]
)
def test_the_vertical_TEC_is_the_maps(more):
    nodes = MAPS.isel(time=[0, 5, 12])
    found = ig.TEC_joined(**nodes.coords, tec_maps=FILE, **more)
    np.testing.assert_allclose(found.values[nodes >= 3], nodes.values[nodes >= 3], atol=0.05)
    assert "TEC maps of iono-grids (Made-up" in found.source and "with TEC maps" in found.long_name


def test_a_fine_sum_of_the_density_is_the_maps_too_and_the_peak_is_foF2():
    height = np.r_[50:2000:2.0, 2000:20201:50.0]
    found = ig.dataset(["Ne_joined", "NmF2", "hmF2"], **NOON, height=height, tec_maps=FILE)
    assert float(found.Ne_joined.integrate("height")) * 1e-13 == pytest.approx(MEASURED, rel=0.005)
    assert float(found.Ne_joined.max() / found.NmF2) == pytest.approx(1, abs=1e-3)
    assert float(found.Ne_joined.idxmax()) == pytest.approx(float(found.hmF2), abs=2)
    lowest = {"height": [60, 80, 100]}
    np.testing.assert_allclose(
        ig.Ne_joined(**NOON, **lowest, tec_maps=FILE), ig.Ne_joined(**NOON, **lowest), 1e-4
    )


def test_all_that_follows_from_foF2_or_the_profile_follows_the_maps():
    names = ["foF2", "TEC_joined", "slant_TEC", "rotation_measure", "path_MUF", "TEC", "hF_profile"]
    at = NOON | {"elevation": 90, "azimuth": 0, "tx_lat": 40, "tx_lon": 0}
    bare, found = ig.dataset(names, **at), ig.dataset(names, **at, tec_maps=FILE)
    factor = ((MEASURED + 2) / (float(bare.TEC_joined) + 2)) ** 0.3
    assert float(found.foF2 / bare.foF2) == pytest.approx(factor, rel=1e-5)
    assert float(found.slant_TEC) == pytest.approx(MEASURED, abs=0.05)
    assert float(found.rotation_measure / bare.rotation_measure) == pytest.approx(0.76, abs=0.03)
    assert float(bare.path_MUF - found.path_MUF) == pytest.approx(
        float(bare.foF2 - found.foF2), 0.01
    )
    assert found.TEC < bare.TEC and found.hF_profile != bare.hF_profile
    assert (
        "takes only foF2 from the TEC maps" in found.TEC.source
        and "topside fitted" not in found.TEC.source
    )


def test_a_part_of_the_column_is_a_part_of_the_maps():
    edges = xr.DataArray([0, 500, 20200], dims="part")
    parts = ig.TEC_joined(**NOON, bottom=edges[:-1], top=edges[1:], tec_maps=FILE)
    assert float(parts.sum()) == pytest.approx(MEASURED, rel=0.003)


def test_soundings_set_foF2_and_the_maps_still_set_the_TEC():
    frame = soundings_frame(1.0).query("station == 'B' and '2024-04-25' <= time <= '2024-04-26'")
    frame = frame.assign(lat=40, lon=0)
    found = ig.dataset(["foF2", "TEC_joined"], **NOON, tec_maps=FILE, soundings=frame)
    sounded = frame.set_index("time").foF2[NOON["time"]]
    assert float(found.foF2) == pytest.approx(sounded, rel=0.015)
    assert float(ig.foF2(**NOON, tec_maps=FILE)) < 0.95 * sounded
    assert float(found.TEC_joined) == pytest.approx(MEASURED, abs=0.05)


def test_an_array_in_any_order_or_unit_serves_as_the_file_does():
    at = NOON | {"time": "2024-04-25T13:20", "lat": [-33, 88], "lon": [-179, 7, 179]}
    eastward = MAPS.isel(lon=slice(-1)).roll(lon=6, roll_coords=True)
    forms = [
        MAPS.transpose("lon", "time", "lat")[:, ::-1, ::-1],
        eastward.assign_coords(lon=eastward.lon % 360),
        (MAPS.astype(float) * 1e16).assign_attrs(units="m-2"),
        ig.read_ionex(FILE),
    ]
    for form in forms:
        found = ig.TEC_joined(**at, tec_maps=form)
        np.testing.assert_allclose(found, ig.TEC_joined(**at, tec_maps=[FILE]), rtol=1e-4)
        assert found.tec_maps == "a DataArray"


@pytest.mark.parametrize(
    ("maps", "words"),
    [
        (MAPS.rename(lat="latitude"), "along the coordinates time, lat and lon"),
        (MAPS.isel(lat=[0, 1, 3]), "evenly spaced values of lat"),
        (MAPS.assign_attrs(units="m"), "cannot convert to TECU"),
        (MAPS.where(MAPS < 50, 9999), "hold 9999, which is no TEC"),
        (MAPS * np.nan, "hold no value"),
        (MAPS.assign_coords(time=range(13)), "must hold dates"),
        ([], "must be an IONEX file's path"),
    ],
)
def test_mistakes(maps, words):
    with pytest.raises(ig.InputError, match=words):
        ig.TEC_joined(**NOON, tec_maps=maps)


def test_beyond_the_maps_it_fades_to_the_model_and_says_so_once(cli):
    at = NOON | {"time": ["2024-04-26T12:00", "2024-05-02"]}
    with pytest.warns(ig.ResultWarning, match="times are beyond the TEC maps") as caught:
        found = ig.TEC_joined(**at, tec_maps=FILE) / ig.TEC_joined(**at)
    assert 0.75 < found[0] < 0.85 and found[1] == pytest.approx(1) and len(caught) == 1
    with pytest.warns(ig.ResultWarning, match="times are beyond"):
        assert "TEC maps of" not in ig.foF2(**NOON | {"time": "2020-01-01"}, tec_maps=FILE).source
    europe = MAPS.sel(lat=slice(20, 60), lon=slice(-30, 30))
    with pytest.warns(ig.ResultWarning, match="places are beyond the TEC maps"):
        far = ig.TEC_joined(**NOON | {"lon": 50}, tec_maps=europe)
    assert float(far) == pytest.approx(float(ig.TEC_joined(**NOON | {"lon": 50})))
    result = cli("map TEC_joined,foF2 --step 30 --time 2024-04-27 --tec-maps", FILE)
    assert result.err.count("beyond the TEC maps") == 1


def test_a_map_that_the_topside_cannot_reach_is_warned_of():
    with pytest.warns(ig.ResultWarning, match="% of the nodes .* cannot change enough"):
        assert ig.TEC_joined(**NOON, tec_maps=MAPS * 0) > 1


def test_only_the_maps_near_the_times_are_prepared(monkeypatch):
    solved, solve = [], tec_corrections._solved
    monkeypatch.setattr(tec_corrections, "_solved", lambda *a: solved.append(a[1]) or solve(*a))
    for _ in range(2):
        ig.foF2(**NOON | {"time": "2024-04-25T03:00"}, tec_maps=MAPS + 0.123)
    assert sorted(solved) == [1, 2]


@may_warn(BEYOND)
def test_a_value_does_not_depend_on_its_neighbours_or_on_the_chunks():
    rng = np.random.default_rng(0)
    time = np.datetime64("2024-04-24") + rng.integers(0, 72 * 60, 12).astype("m8[m]")
    rows = {"time": time, "lat": rng.uniform(-90, 90, 12), "lon": rng.uniform(-180, 180, 12)}
    sky = {"elevation": 20, "azimuth": 100, "tec_maps": FILE}
    together = ig.slant_TEC(**points(**rows), **sky, chunks=5)
    np.testing.assert_allclose(
        ig.points(pd.DataFrame(rows), "slant_TEC", **sky).slant_TEC, together, 1e-5
    )
    alone = ig.slant_TEC(**{axis: own[3] for axis, own in rows.items()}, **sky)
    assert float(alone) == pytest.approx(float(together[3]), rel=1e-5)


def test_a_product_records_the_file_and_measures_its_lookup_error(cli, tmp_path):
    shutil.copy(FILE, "day.24i")
    axes = 'time = { start = "2024-04-25", count = 5, step = "6h" }\nlat = [20, 40]\nlon = [0, 30]'
    options = '[options]\ntec_maps = "day.24i"'
    product = xr.load_dataset(
        ig.build(write_recipe(tmp_path, '"TEC_joined"', axes, options), "a.nc")
    )
    assert json.loads(product.input_files)[0]["name"] == "day.24i" and ig.verify("a.nc")
    bare = xr.load_dataset(ig.build(write_recipe(tmp_path, '"TEC_joined"', axes), "b.nc"))
    errors = [json.loads(own.TEC_joined.lookup_error)["time"]["median"] for own in (product, bare)]
    assert errors[0] == pytest.approx(errors[1], rel=0.3)
