"""A table of points with its results, as CSV, Parquet or a layer of points."""

import itertools
import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing, suppress
from pathlib import Path
from typing import Any, TextIO

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from ..errors import WriteError, import_extra
from ..evaluation.threads import in_threads
from ..parsing.cells import as_text, undictionaried
from ..storage import csv_text
from ..user_tables.table import PointTable
from .answers import result_titles
from .files import Answered

LAYER_DRIVERS = {".gpkg": "GPKG", ".geojson": "GeoJSON"}
PARQUET_SUFFIXES = (".parquet", ".pq")
# What a number would not give back as it was written: 007, +44, or more digits than a float has.
NOT_A_NUMBER = r"^\s*(?:-?0[\dxX]|\+|-?\d{16})|[^-+\d.eE]"


def _results(rows: Answered) -> list[Any]:
    return [pa.array(np.ascontiguousarray(values), from_pandas=True) for values in rows.results]


def write_csv(
    table: PointTable, names: list[str], answered: Iterable[Answered], stream: TextIO
) -> None:
    def text(rows: Answered) -> str:
        own = map(csv_text.text_cells, rows.batch.as_written)
        return csv_text.joined_rows([*own, *map(as_text, _results(rows))])

    titles = pa.array([*table.header, *result_titles(table.header, names)])
    header = ",".join(csv_text.text_cells(titles).to_pylist()) + "\n"
    for rows in in_threads(text, answered):
        stream.write(header)
        stream.write(rows)
        header = ""


def _distinct(titles: Iterable[str]) -> list[str]:
    """Typed formats need names that are not empty and differ, whatever their case."""
    names: dict[str, str] = {}
    for number, title in enumerate(titles, start=1):
        name = title.strip() or f"column_{number}"
        while name.lower() in names:
            name += f"_{number}"
        names[name.lower()] = name
    return list(names.values())


def _as_type(text: Any, kind: Any) -> Any:
    return pc.if_else(pc.equal(text, ""), None, text).cast(kind) if kind != pa.string() else text


def _types_of_text(table: PointTable) -> list[Any]:
    """A column of text becomes numbers only if all of it is numbers."""
    kinds = [[pa.int64(), pa.float64(), pa.string()] for _ in table.header]
    for batch in table.batches():
        for left, cells in zip(kinds, batch.as_written, strict=True):
            if len(left) > 1 and pc.any(pc.match_substring_regex(cells, NOT_A_NUMBER)).as_py():
                del left[:-1]
            while len(left) > 1:
                with suppress(pa.ArrowInvalid):
                    _as_type(cells, left[0])
                    break
                del left[0]
    return [left[0] for left in kinds]


def _typed(
    table: PointTable, names: list[str], answered: Iterable[Answered]
) -> Iterator[tuple[Any, Answered]]:
    titles = _distinct([*table.header, *result_titles(table.header, names)])
    kinds = _types_of_text(table) if table.is_text else None
    for rows in answered:
        columns = rows.batch.as_written
        columns = list(map(_as_type, columns, kinds)) if kinds else columns
        yield pa.record_batch([*columns, *_results(rows)], titles), rows


def write_parquet(
    table: PointTable, names: list[str], answered: Iterable[Answered], path: Path
) -> None:
    import pyarrow.parquet

    batches = (batch for batch, _ in _typed(table, names, answered))
    first = next(batches)
    schema = first.schema.with_metadata(table.metadata)
    with path.open("wb") as stream, pyarrow.parquet.ParquetWriter(stream, schema) as writer:
        for batch in itertools.chain([first], batches):
            writer.write_batch(batch)


def write_layer(
    table: PointTable, names: list[str], answered: Iterable[Answered], path: Path, like: Path
) -> None:
    """`like` is the name that the file will have, which gives its format and its layer's name."""
    pyogrio, shapely = (
        import_extra(m, "gis", f"writing {like.name}") for m in ("pyogrio", "shapely")
    )
    failures: list[BaseException] = []
    counts: list[int] = []
    fid, geometry = _distinct([*table.header, "fid", "geom"])[-2:]

    def features() -> Iterator[Any]:
        for batch, rows in _typed(table, names, answered):
            lon, lat = (np.broadcast_to(rows.axes[axis], len(batch)) for axis in ("lon", "lat"))
            points = shapely.points(np.where(np.abs(lon) > 180, (lon + 180) % 360 - 180, lon), lat)
            points[np.isnan(lon + lat)] = None
            for number, cells in enumerate(batch.columns):
                if pa.types.is_null(cells.type) or pa.types.is_duration(cells.type):
                    cells = as_text(cells)
                batch = batch.set_column(number, batch.schema.names[number], undictionaried(cells))
            counts.append(len(batch))
            yield batch.append_column(geometry, pa.array(shapely.to_wkb(points), pa.binary()))

    def watched(batches: Iterator[Any]) -> Iterator[Any]:
        try:
            yield from batches
        except BaseException as error:  # GDAL would report it as its own
            failures.append(error)

    batches = features()
    first, driver = next(batches), LAYER_DRIVERS[like.suffix.lower()]
    named = path.with_suffix(like.suffix.lower())
    try:
        pyogrio.write_arrow(
            pa.RecordBatchReader.from_batches(
                first.schema, watched(itertools.chain([first], batches))
            ),
            named,
            layer=like.stem,
            driver=driver,
            geometry_name=geometry,
            geometry_type="Point",
            crs="EPSG:4326",
            layer_options={"FID": fid, "GEOMETRY_NAME": geometry} if driver == "GPKG" else {},
        )
    except RuntimeError as error:
        failures.append(WriteError(f"cannot write {like}: {error}"))
    if failures:
        raise failures[0]
    if not _is_complete(pyogrio, named, sum(counts)):
        raise WriteError(
            f"cannot write {like}: the new file is incomplete, and the disk may be full"
        )
    named.replace(path)


def _is_complete(pyogrio: Any, path: Path, count: int) -> bool:
    """GDAL does not report every failed write, so read the file back."""
    with suppress(RuntimeError, sqlite3.Error):
        if path.suffix == ".gpkg":
            with closing(sqlite3.connect(path)) as database:
                query = "SELECT table_name, column_name FROM gpkg_geometry_columns"
                table, column = (n.replace('"', '""') for n in database.execute(query).fetchone())
                counts = database.execute(
                    f'SELECT count(*), count("{column}") - '
                    f'(SELECT count(*) FROM "rtree_{table}_{column}") FROM "{table}"'
                ).fetchone()
                is_sound = database.execute("PRAGMA quick_check").fetchone() == ("ok",)
            return is_sound and counts == (count, 0)
        with path.open("rb") as stream:
            stream.seek(max(path.stat().st_size - 16, 0))
            is_closed = b"".join(stream.read().split()).endswith(b"]}")
        return is_closed and pyogrio.read_info(path, force_feature_count=True)["features"] == count
    return False
