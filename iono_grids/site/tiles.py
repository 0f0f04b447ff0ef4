"""A product as the small files that the explorer fetches. docs/explorer.md gives their format."""

import itertools
import json
import math
import re
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
import xarray as xr

from ..axes import AXES, POSITION_AXES
from ..interpolation.rulers import Grid
from ..labelled import blocks
from ..labelled.catalogue import VARIABLES, usual_values
from ..pictures.captions import UNIT_SYMBOLS
from ..storage.netcdf_chunks import compressed
from ..storage.opening import reading

TILE = 128  # nodes on a side
MOST_SHOWN = 400  # nodes across a view, past which it takes every second, fourth and so on
SAMPLED_HOURS = 24  # for the range of the colours
VALUES_PER_READ = 2**24
MANIFEST = "product.json"
Place = tuple[int, ...]


def as_json(value: Any) -> bytes:
    return json.dumps(value, separators=(",", ":"), allow_nan=False).encode()


def _packed(values: Any) -> Any:
    """Even steps as their rule. The last value may stand apart, where it closes a circle."""
    if not isinstance(values, np.ndarray):
        return values
    if values.size < 10 or np.ptp(np.diff(values[:-1])) > 1e-12:
        return values.tolist()
    start, before_last, last = values[[0, -2, -1]].tolist()
    step = (before_last - start) / (values.size - 2)
    return {"start": start, "step": step, "count": values.size, "last": last}


def _joined(place: Place) -> str:
    return "".join(f"{index}_" for index in place)


class _Maps:
    """One variable, as (its other axes, lat, lon). Where it lacks lat or lon, it has one node."""

    def __init__(self, array: xr.DataArray, axes: list[str]) -> None:
        self._name, self._variable = array.name, array.variable
        self.axes = [axis for axis in axes if axis not in POSITION_AXES]
        self.day_axis = next((a for a in self.axes if "UT" in AXES[a].stands_for), None)
        self._sizes = {axis: array.sizes.get(axis, 1) for axis in [*self.axes, "lat", "lon"]}
        *self._outer, self.rows, self.columns = self._sizes.values()
        self.levels = 1 + max(math.ceil(math.log2(max(self.rows, self.columns) / MOST_SHOWN)), 0)

    def _read(self, window: Mapping[Any, slice]) -> Any:
        with reading(f"the product's {self._name}"):
            return (
                self._variable.isel(window, missing_dims="ignore")
                .load()
                .set_dims(self._sizes.keys())
                .values
            )

    def _at(self, place: Place, axes: list[str]) -> dict[str, slice]:
        sizes = (self._sizes[axis] for axis in axes)
        if len(place) != len(axes) or any(i >= n for i, n in zip(place, sizes, strict=True)):
            raise KeyError(place)
        return {axis: slice(i, i + 1) for axis, i in zip(axes, place, strict=True)}

    def _tiles(self) -> Iterator[Place]:
        for level in range(self.levels):
            counts = (math.ceil(n / (TILE << level)) for n in (self.rows, self.columns))
            yield from itertools.product([level], *map(range, counts))

    @staticmethod
    def _slices(level: int, *tile: int) -> tuple[slice, ...]:
        return tuple(slice(i * TILE << level, (i + 1) * TILE << level, 1 << level) for i in tile)

    def tile(self, place: Place) -> bytes:
        """`place` is an index along each other axis, then the level, the row and the column."""
        window = self._at(place[:-3], self.axes)
        if len(place) < 3 or place[-3] >= self.levels:
            raise KeyError(place)
        rows, columns = self._slices(*place[-3:])
        if rows.start >= self.rows or columns.start >= self.columns:
            raise KeyError(place)
        return compressed(self._read({**window, "lat": rows, "lon": columns}))

    def range(self, place: Place) -> bytes:
        """The least and the greatest of a sample through the day, which fix the colours."""
        window = self._at(place, [axis for axis in self.axes if axis != self.day_axis])
        for axis, most in {"lat": TILE, "lon": TILE, self.day_axis: SAMPLED_HOURS}.items():
            if axis:
                step = math.ceil(self._sizes[axis] / most)
                # An odd step cannot meet the same hour of every day.
                window[axis] = slice(None, None, step if axis in POSITION_AXES else step | 1)
        values = self._read(window)
        values = values[np.isfinite(values)]
        return as_json([float(values.min()), float(values.max())] if values.size else None)

    def files(self) -> Iterator[tuple[str, bytes]]:
        others = (
            n for axis, n in zip(self.axes, self._outer, strict=True) if axis != self.day_axis
        )
        for place in np.ndindex(*others):
            yield f"{_joined(place)}range.json", self.range(place)
        sizes: dict[Any, int] = dict(zip(self.axes, self._outer, strict=True))
        maps_per_read = VALUES_PER_READ // (self.rows * self.columns)
        for window in blocks.windows(sizes, blocks.fit(sizes, (), maps_per_read), ()):
            held = self._read(window) if maps_per_read else None
            for place in itertools.product(*(range(w.start, w.stop) for w in window.values())):
                within = [i - part.start for i, part in zip(place, window.values(), strict=True)]
                for tile in self._tiles():
                    content = (
                        self.tile(place + tile)
                        if held is None
                        else compressed(held[(*within, *self._slices(*tile))])
                    )
                    yield f"{_joined(place + tile)}tile.bin", content


class Tiles:
    def __init__(self, dataset: xr.Dataset, about: Mapping[str, Any]) -> None:
        """`about` holds the product's name, its title and how a user reaches it."""
        self._grid, self._about = Grid(dataset, None), about
        self._maps = {n: _Maps(dataset[n], self._grid.axes_of(n)) for n in self._grid.names}
        self.name: str = about["name"]
        self.listing = {"name": self.name, "title": about["title"], "variables": self._grid.names}

    def file(self, path: str) -> bytes:
        """Raises KeyError for a path that is none of `files`."""
        if path == MANIFEST:
            return self._manifest()
        match = re.fullmatch(r"(\w+)/((?:[0-9]{1,7}_){0,12})(tile\.bin|range\.json)", path)
        if not match:
            raise KeyError(path)
        maps, place = self._maps[match[1]], tuple(map(int, match[2].split("_")[:-1]))
        return maps.tile(place) if match[3] == "tile.bin" else maps.range(place)

    def files(self) -> Iterator[tuple[str, bytes]]:
        for name, maps in self._maps.items():
            for path, content in maps.files():
                yield f"{name}/{path}", content
        yield MANIFEST, self._manifest()

    def _manifest(self) -> bytes:
        dataset, rulers, variables = self._grid.dataset, {}, {}
        for name, maps in self._maps.items():
            keys = {axis: f"{axis} {r.cap}" for axis, r in self._grid.rulers[name].items()}
            for axis, ruler in self._grid.rulers[name].items():
                rulers[keys[axis]] = {k: _packed(v) for k, v in ruler.described().items()}
            attrs = vars(VARIABLES[name]) | dataset[name].attrs
            variables[name] = {
                "longName": attrs["long_name"],
                "units": UNIT_SYMBOLS.get(attrs["units"], attrs["units"]),
                "source": attrs["source"],
                "comment": attrs.get("comment", ""),
                "rulers": keys,
                "axes": maps.axes,
                "dayAxis": maps.day_axis,
                "shape": [maps.rows, maps.columns],
                "levels": maps.levels,
                "fallsExponentially": VARIABLES[name].falls_exponentially,
                "isEquatorial": VARIABLES[name].line is not None,
                "usual": usual_values(name),
            }
        format_ = {"tile": TILE, "mostShown": MOST_SHOWN}
        version = str(dataset.attrs.get("fingerprint", ""))[:12]
        described = {"rulers": rulers, "variables": variables, "version": version}
        return as_json({**self._about, **format_, **described})
