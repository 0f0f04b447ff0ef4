"""A table of points in a Parquet file, which may be GeoParquet."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pyarrow as pa

from ...errors import InputError
from ..table import ROWS_PER_BATCH, PointTable
from .geometry import numbered, with_positions


def table(path: Path) -> PointTable:
    import pyarrow.parquet

    def read(what: Any) -> Iterator[Any]:
        try:
            with path.open("rb") as stream:
                yield from what(pyarrow.parquet.ParquetFile(stream))
        except (pa.ArrowException, OSError) as error:
            raise InputError(f"{path} is damaged or cut off: {error}") from None

    (schema,) = read(lambda file: [file.schema_arrow])
    found = PointTable(
        str(path),
        schema.names,
        lambda: numbered(read(lambda file: file.iter_batches(ROWS_PER_BATCH))),
        metadata=schema.metadata or {},
    )
    if b"geo" not in found.metadata:
        return found
    geo = json.loads(found.metadata[b"geo"])
    column = geo["columns"][geo["primary_column"]]
    if column["encoding"].upper() != "WKB" or column.get("crs", "default") is None:
        raise InputError(
            f"{path} has a geometry that is not WKB in a known CRS; save it as GeoPackage"
        )
    has_z = any(kind.endswith(" Z") for kind in column.get("geometry_types", []))
    number = schema.names.index(geo["primary_column"])
    return with_positions(found, number, column.get("crs", "OGC:CRS84"), has_z, keep=True)
