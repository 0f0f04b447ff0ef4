"""A product as the small files that the explorer fetches, under explorer/data/PRODUCT/.

A browser cannot decode the stores' Blosc chunks, and a plain host may not serve byte ranges. The
format is private to the page, and `publish` writes both together.

- product.json describes the variables, and the nodes and the rule of each axis.
- VARIABLE/I_J_…_LEVEL_ROW_COLUMN_tile.bin holds up to 128 × 128 nodes of one map, as float32,
  shuffled and deflated. Level n has every 2ⁿth node. A position's value comes from level 0.
- VARIABLE/I_…_range.json holds the ends of the colour bar.
"""

import itertools
import math
import re
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
import xarray as xr

from ..axes import AXES, POSITION_AXES
from ..evaluation import blocks
from ..interpolation.rulers import Grid
from ..storage.netcdf_chunks import compressed
from ..storage.opening import reading
from .manifest import MANIFEST, TILE, Manifest, as_json, level_count, tile_slices

SAMPLED_HOURS = 24  # for the range of the colours
VALUES_PER_READ = 2**23
Place = tuple[int, ...]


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
        self.levels = level_count(self.rows, self.columns)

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

    def tile(self, place: Place) -> bytes:
        """`place` is an index along each other axis, then the level, the row and the column."""
        window = self._at(place[:-3], self.axes)
        if len(place) < 3 or place[-3] >= self.levels:
            raise KeyError(place)
        rows, columns = tile_slices(*place[-3:])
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

    @property
    def file_count(self) -> int:
        maps = math.prod(self._outer)
        return maps * len(list(self._tiles())) + maps // self._sizes.get(self.day_axis or "", 1)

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
                        else compressed(held[(*within, *tile_slices(*tile))])
                    )
                    yield f"{_joined(place + tile)}tile.bin", content


class Tiles:
    def __init__(self, dataset: xr.Dataset, about: Mapping[str, Any]) -> None:
        """`about` holds the product's name, its title and how a user reaches it."""
        self._grid, self._about = Grid(dataset, None), about
        self._maps = {n: _Maps(dataset[n], self._grid.axes_of(n)) for n in self._grid.names}
        self.name: str = about["name"]
        self.listing = {"name": self.name, "title": about["title"], "variables": self._grid.names}
        if "time" in self._grid.axis_names:
            times = self._grid.nodes("time")
            self.listing["period"] = [times.min(), times.max()]
        self.file_count = 1 + sum(maps.file_count for maps in self._maps.values())

    def axes_of(self, name: str) -> list[str]:
        return self._grid.axes_of(name)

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
        dataset, manifest = self._grid.dataset, Manifest()
        for name, maps in self._maps.items():
            size = {"shape": [maps.rows, maps.columns], "levels": maps.levels}
            manifest.add(name, dataset[name].attrs, self._grid.rulers[name], **size)
        version = str(dataset.attrs.get("fingerprint", ""))[:12]
        about = {"version": version, **self._about}
        if self._grid.has_own_R12:
            about["ownR12"] = dataset["R12"].sortby("time").values.round(1).tolist()
        if "time" in dataset.dims and "indices_observed" in dataset.coords:
            about["observed"] = dataset["indices_observed"].sortby("time").values.tolist()
        return manifest.content(about)
