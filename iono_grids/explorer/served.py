"""A product or a recipe as the explorer's source. It is opened anew when it has been replaced."""

import hashlib
import os
import warnings
from collections.abc import Mapping
from contextlib import ExitStack
from pathlib import Path
from typing import Any
from urllib.parse import quote

from ..errors import ResultWarning
from ..interpolation.lookup import lookup
from ..products.unbuilt import is_recipe, open_product_or_recipe
from ..storage.locations import ROOT_FILES, locate
from ..storage.store_files import StoreFiles
from . import page_files, queries
from .manifest import as_json
from .page_files import safe_name
from .tiles import Tiles


class Served:
    def __init__(self, source: str, itu_data: Path | None) -> None:
        self._source, self._itu_data, self._location = source, itu_data, locate(source)
        self.name = safe_name(Path(self._location).stem)
        self._stack, self._opened = ExitStack(), ""
        self._current()

    def version(self) -> str:
        """Give what changes whenever the product does."""
        location = self._location
        seen: list[Any] = []
        if isinstance(location, str):
            seen = list(map(StoreFiles(location).read, ROOT_FILES))
        elif location.exists():
            for path in [location, *sorted(location.glob("*"))]:
                status = path.stat()
                seen += [status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns]
        return hashlib.sha256(repr((self._source, seen)).encode()).hexdigest()[:12]

    def _current(self) -> Tiles:
        if (version := self.version()) != self._opened:
            self.close()  # first, since HDF5 would share the old file's state with the new
            self._open(version)
        return self._tiles

    def _open(self, version: str) -> None:
        source, location = self._source, self._location
        self._dataset = self._stack.enter_context(open_product_or_recipe(source, self._itu_data))
        attrs = self._dataset.attrs
        self._downloads: dict[str, Path | bytes] = {}
        if is_recipe(source):
            self._downloads[f"download/{self.name}.toml"] = attrs["recipe"].encode()
        elif isinstance(location, Path) and location.is_file():
            self._downloads[f"download/{safe_name(location.name)}"] = location.absolute()
        typed = os.fsencode(source).decode(errors="replace")
        title, link = str(attrs.get("title", self.name)), quote(next(iter(self._downloads), ""))
        about = page_files.about(self.name, title, typed, link, is_recipe(source))
        self._tiles = Tiles(self._dataset, {**about, "version": version, "isServed": True})
        self._opened = version

    def close(self) -> None:
        self._opened = ""
        self._stack.close()

    def rest(self) -> None:
        """Let go of a file, since on Windows nobody can replace it while it is open."""
        if not is_recipe(self._source) and isinstance(self._location, Path):
            self.close()

    def listing(self) -> dict[str, Any]:
        return self._current().listing

    def download(self, path: str) -> Path | bytes:
        self._current()
        return self._downloads[path]

    def answer(self, path: str, query: Mapping[str, str]) -> bytes:
        """Raises KeyError for a path that is not served."""
        tiles, (name, _, request) = self._current(), path.partition("/")
        if request != "values.json":
            return tiles.file(path)
        axes = tiles.axes_of(name)
        at = queries.arguments(query, axes, lists=1)
        queries.require(at, axes)
        with warnings.catch_warnings():  # the page has its own words for wide gaps
            warnings.simplefilter("ignore", ResultWarning)
            found = lookup(self._dataset, variables=[name], **at)[name]
        return as_json({"values": queries.as_list(found.values.ravel())})
