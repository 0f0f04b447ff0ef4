"""Point geometries as columns of longitude and latitude in EPSG:4326."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any

import numpy as np
import pyarrow as pa

from ...errors import InputError, import_extra
from ...parsing.cells import undictionaried
from ...parsing.delimited import Block
from ..table import PointTable

POINT, MULTIPOINT = 0, 4  # Shapely's numbers


def _plain(cells: Any) -> Any:
    return undictionaried(cells) if pa.types.is_string_view(cells.type) else cells


def numbered(batches: Iterable[Any]) -> Iterator[Block]:
    """Arrow's batches, with their rows counted from 1."""
    first = 1
    for batch in batches:
        if len(batch):
            yield Block(np.arange(first, first + len(batch)), list(map(_plain, batch.columns)))
        first += len(batch)


def with_positions(
    table: PointTable, geometry: int, crs: Any, has_z: bool, keep: bool
) -> PointTable:
    """Add the columns. `geometry` is the column of WKB, which is dropped unless it is to `keep`."""
    purpose = f"reading the points of {table.name}"
    shapely, pyproj = (import_extra(module, "gis", purpose) for module in ("shapely", "pyproj"))
    try:
        transformer = pyproj.Transformer.from_crs(crs, "EPSG:4326", always_xy=True)
    except pyproj.exceptions.ProjError as error:
        raise InputError(f"{table.name} has a CRS that is not on the Earth: {error}") from None
    is_geocentric = pyproj.CRS(crs).is_geocentric
    blocks: Callable[[], Iterable[Block]] = table.blocks

    def with_columns() -> Iterator[Block]:
        for lines, columns in blocks():
            shapes = shapely.from_wkb(columns[geometry].to_numpy(zero_copy_only=False))
            shapes[shapely.is_empty(shapes)] = None
            is_single = np.isin(shapely.get_type_id(shapes), (POINT, MULTIPOINT))
            faults = ~shapely.is_missing(shapes) & ~(
                is_single & (shapely.get_num_geometries(shapes) == 1)
            )
            if faults.any():
                place = f"{table.name}, {table.row_word} {lines[faults.argmax()]}"
                raise InputError(
                    f"{place}: it is a {shapes[faults.argmax()].geom_type}, not a point"
                )
            points = shapely.get_geometry(shapes, 0)
            x, y, z = shapely.get_x(points), shapely.get_y(points), shapely.get_z(points)
            lon, lat, up = transformer.transform(
                *(v.tolist() if v.size == 1 else v for v in (x, y, np.nan_to_num(z)))
            )
            made = [lon, lat, up if is_geocentric else z][: 2 + has_z]
            own = [cells for number, cells in enumerate(columns) if keep or number != geometry]
            yield Block(lines, [*own, *(pa.array(values, from_pandas=True) for values in made)])

    header = [title for number, title in enumerate(table.header) if keep or number != geometry]
    for role in ("lon", "lat", "z")[: 2 + has_z]:
        is_taken = role in (title.strip().lower() for title in header)
        table.geometry[role] = len(header)
        header.append(f"geometry_{role}" if is_taken else role)
    table.header, table.blocks = header, with_columns
    return table
