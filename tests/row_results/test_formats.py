import datetime
import json
import os
import subprocess
import zipfile

import numpy as np
import openpyxl
import pandas as pd
import pyarrow as pa
import pyarrow.parquet
import pyogrio
import pyproj
import pytest
import shapely

import iono_grids as ig
from iono_grids.user_tables.formats import limits
from support import COMMAND, points, tool

TIMES = ["2020-03-15T14:30:00Z", "2021-07-01T00:00:00Z"]
LAT, LON = [51.5, -33.25], [-0.6, 151.0]
CSV = f"name,code,time,lat,lon\n=a,007,{TIMES[0]},51.5,359.4\nb,8,{TIMES[1]},-33.25,151\n"
GPX = '<?xml version="1.0"?><gpx version="1.1"><trk><trkseg>{}</trkseg></trk></gpx>'
KML = '<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{}</Document></kml>'


@pytest.fixture(scope="module")
def expected():
    return pytest.approx(ig.foF2(**points(time=TIMES, lat=LAT, lon=LON)).values, rel=1e-6)


def write_layer(path, crs="EPSG:4326", shapes=None, **settings):
    x, y = pyproj.Transformer.from_crs(4326, crs, always_xy=True).transform(LON, LAT)
    shapes = shapely.points(x, y) if shapes is None else shapes
    table = pa.table({"time": TIMES, "wkb": pa.array(shapely.to_wkb(shapes), pa.binary())})
    kind = shapes[0].geom_type
    pyogrio.write_arrow(table, path, geometry_name="wkb", geometry_type=kind, crs=crs, **settings)
    return path


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857"])
@pytest.mark.parametrize("name", ["a.gpkg", "a.geojson", "a.shp"])
def test_layers_in_any_crs(cli, expected, name, crs):
    result = cli("points", write_layer(name, crs))
    assert result.column("foF2") == expected and result.column("lon") == pytest.approx(LON)
    assert "lat from the geometry" in result.err


def test_a_zipped_shapefile(cli, expected, tmp_path):
    write_layer("a.shp")
    with zipfile.ZipFile("a.zip", "w") as archive:
        for suffix in ("shp", "shx", "dbf", "prj"):
            archive.write(f"a.{suffix}", f"folder/a.{suffix}")
    assert cli("points a.zip").column("foF2") == expected


def test_gpx_and_kml(cli, expected, tmp_path):
    rows = list(zip(TIMES, LAT, LON, strict=True))
    track = '<trkpt lat="{1}" lon="{2}"><ele>300000</ele><time>{0}</time></trkpt>'
    mark = "<Placemark><TimeStamp><when>{0}</when></TimeStamp><Point><coordinates>{2},{1},0"
    mark += "</coordinates></Point></Placemark>"
    (tmp_path / "a.gpx").write_text(GPX.format("".join(track.format(*row) for row in rows)))
    (tmp_path / "a.kml").write_text(KML.format("".join(mark.format(*row) for row in rows)))
    assert cli("points a.gpx").column("foF2") == expected == cli("points a.kml").column("foF2")
    Ne = ig.Ne(height=300, **points(time=TIMES, lat=LAT, lon=LON)).values
    assert cli("points a.gpx --variable Ne").column("Ne") == pytest.approx(Ne, rel=1e-6)


def test_what_is_not_one_layer_of_points(cli, expected, monkeypatch):
    write_layer("two.gpkg", layer="a")
    write_layer("two.gpkg", layer="b", append=True)
    cli("points two.gpkg").assert_refused("a, b", "--layer")
    assert cli("points two.gpkg --layer b").column("foF2") == expected
    write_layer("lines.geojson", shapes=shapely.linestrings([[[0, 0], [1, 1]]] * 2))
    cli("points lines.geojson").assert_refused("feature 1", "LineString")
    monkeypatch.setattr(limits, "MAX_UNPACKED_BYTES", 100)
    cli("points lines.geojson").assert_refused("limit of 100 bytes")


def test_a_workbook(cli, expected, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Notes"])
    sheet = book.create_sheet("Sites")
    for row in (["Our sites"], [], ["Date", "Time", "Lat", "Lon"]):
        sheet.append(row)
    sheet.append([datetime.date(2020, 3, 15), datetime.time(14, 30), 51.5, -0.6])
    sheet.append([datetime.datetime(2021, 7, 1), datetime.time(0), "33.25 S", 151])
    book.save("a.xlsx")
    assert cli("points a.xlsx").column("foF2") == expected
    sheet["C5"] = 91
    book.save("a.xlsx")
    cli("points a.xlsx").assert_refused("sheet Sites, row 5, column 3 (Lat)")
    naive = pd.to_datetime(TIMES).tz_localize(None)
    pd.DataFrame({"time": naive, "lat": LAT, "lon": LON}).to_excel("b.xlsx", index=False)
    assert cli("points b.xlsx").column("foF2") == expected


def test_parquet_keeps_its_types(cli, expected, tmp_path):
    time = pd.to_datetime(TIMES).tz_convert("Asia/Tokyo")
    frame = pd.DataFrame({"time": time, "lat": np.float32(LAT), "lon": LON, "tags": [[1], []]})
    frame.to_parquet("a.parquet")
    assert cli("points a.parquet").column("foF2") == expected
    assert cli("points a.parquet -o b.parquet").status == 0
    found = pd.read_parquet("b.parquet")
    pd.testing.assert_frame_equal(found[["time", "lat", "lon"]], frame.drop(columns="tags"))
    assert found.foF2.tolist() == expected
    (tmp_path / "cut.parquet").write_bytes((tmp_path / "a.parquet").read_bytes()[:-20])
    cli("points cut.parquet").assert_refused("damaged or cut off")


def test_geoparquet(cli, expected):
    geo = {"primary_column": "g", "columns": {"g": {"encoding": "WKB", "geometry_types": []}}}
    table = pa.table({"time": TIMES, "g": list(shapely.to_wkb(shapely.points(LON, LAT)))})
    pyarrow.parquet.write_table(table.replace_schema_metadata({"geo": json.dumps(geo)}), "a.pq")
    assert cli("points a.pq").column("foF2") == expected


@pytest.mark.parametrize("name", ["out.gpkg", "out.geojson"])
def test_an_analyst_gets_a_layer_back(cli, expected, tmp_path, name):
    assert cli("points - -o", name, stdin=CSV.encode()).status == 0
    meta, table = pyogrio.read_arrow(name)
    assert meta["crs"] == "EPSG:4326" and table["foF2"].to_pylist() == expected
    assert table.select(["name", "code", "lat"]).to_pylist()[0] == {
        "name": "=a",
        "code": "007",
        "lat": 51.5,
    }
    shapes = shapely.from_wkb(table[meta["geometry_name"] or "wkb_geometry"].to_numpy())
    np.testing.assert_allclose(shapely.get_coordinates(shapes), np.c_[LON, LAT])
    assert "Feature Count: 2" in tool("ogrinfo", "-so", name, "out")
    assert cli("points", name).column("foF2_model") == expected
    assert [path.name for path in tmp_path.iterdir()] == [name]


@pytest.mark.parametrize("name", ["out.gpkg", "out.parquet", "out.csv"])
def test_a_late_fault_leaves_no_file(cli, tmp_path, monkeypatch, name):
    monkeypatch.setattr("iono_grids.parsing.delimited.CHARACTERS_PER_BLOCK", 10)
    text = CSV + f"c,9,{TIMES[0]},91,0\n"
    cli("points - -o", name, stdin=text.encode()).assert_refused("line 4, column 4")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("command", ["points a.csv -o b.csv", "build field-1960"])
@pytest.mark.slow
def test_progress_shows_on_a_terminal(tmp_path, command):
    pty = pytest.importorskip("pty")
    (tmp_path / "a.csv").write_text(CSV)
    ours, theirs = pty.openpty()
    subprocess.run(["stty", "cols", "80", "rows", "24"], stdin=theirs, check=True)
    subprocess.run([*COMMAND, *command.split()], stderr=theirs, check=True)
    assert (b" rows/s" if "points" in command else b"100%") in os.read(ours, 10000)
