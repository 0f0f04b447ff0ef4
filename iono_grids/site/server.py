"""Serve the explorer and one product on this machine alone."""

import io
import logging
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any, BinaryIO
from urllib.parse import quote, unquote

from ..errors import InputError
from ..products.unbuilt import is_recipe, open_product_or_recipe
from ..storage.locations import locate
from . import explorer_page
from .entry import safe_name
from .tiles import Tiles

log = logging.getLogger(__name__)

ADDRESS = "127.0.0.1"
MEDIA_TYPES = {
    ".html": "text/html; charset=utf-8",
    ".css": "text/css; charset=utf-8",
    ".js": "text/javascript; charset=utf-8",
    ".json": "application/json",
}


class Server(ThreadingHTTPServer):
    request_queue_size = 64

    def __init__(self, port: int, tiles: Tiles, download: dict[str, Path | bytes]) -> None:
        self._tiles, self._files = tiles, {**explorer_page.files([tiles.listing]), **download}
        try:
            super().__init__((ADDRESS, port), _Handler)
        except (OSError, OverflowError) as error:
            raise InputError(
                f"cannot listen on port {port}: {error}; give another --port"
            ) from None
        self.url = f"http://{ADDRESS}:{self.server_port}/"
        # Any other name is another site's, which has pointed it here to read the product.
        names = [ADDRESS, "localhost"]
        self.hosts = {f"{name}:{self.server_port}" for name in names}
        self.hosts |= set(names if self.server_port == 80 else ())

    def open(self, path: str) -> BinaryIO:
        """No path is ever looked for on the disk. Raises KeyError for one that is not served."""
        data = f"{explorer_page.data_folder(self._tiles.name)}/"
        found = self._tiles.file(path[len(data) :]) if path.startswith(data) else self._files[path]
        return found.open("rb") if isinstance(found, Path) else io.BytesIO(found)


class _Handler(BaseHTTPRequestHandler):
    server: Server
    timeout = 60

    def do_GET(self) -> None:
        with suppress(ConnectionError):  # the browser has moved on
            self._answer(*self._find())

    do_HEAD = do_GET

    def _find(self) -> tuple[HTTPStatus, str, BinaryIO]:
        path = unquote(self.path.partition("?")[0]).removeprefix("/") or "index.html"
        if self.headers.get("Host", "").lower() not in self.server.hosts:
            status, problem = HTTPStatus.FORBIDDEN, f"this page is served as {self.server.url}"
        else:
            try:
                kind = MEDIA_TYPES.get(Path(path).suffix, "application/octet-stream")
                return HTTPStatus.OK, kind, self.server.open(path)
            except (InputError, OSError) as error:
                log.warning(error)
                status, problem = HTTPStatus.INTERNAL_SERVER_ERROR, str(error)
            except KeyError:
                status, problem = HTTPStatus.NOT_FOUND, "there is no such file"
        return status, "text/plain; charset=utf-8", io.BytesIO(problem.encode(errors="replace"))

    def _answer(self, status: HTTPStatus, kind: str, content: BinaryIO) -> None:
        with content:
            self.send_response(status)
            self.send_header("Content-Type", kind)
            self.send_header("Content-Length", str(content.seek(0, os.SEEK_END)))
            self.send_header("Cache-Control", "no-store")
            self.send_header("X-Content-Type-Options", "nosniff")
            self.end_headers()
            content.seek(0)
            if self.command == "GET":
                shutil.copyfileobj(content, self.wfile)

    def log_message(self, *_: Any) -> None:
        """A line for each tile would bury the address."""


@contextmanager
def viewer(source: str, port: int, itu_data: Path | None = None) -> Iterator[Server]:
    """A server that listens, for a product or a recipe."""
    with open_product_or_recipe(source, itu_data) as dataset:
        location = locate(source)
        name = safe_name(Path(location).stem)
        download: dict[str, Path | bytes] = {}
        if is_recipe(source):
            download[f"download/{name}.toml"] = dataset.attrs["recipe"].encode()
        elif isinstance(location, Path) and location.is_file():
            download[f"download/{safe_name(location.name)}"] = location.absolute()
        typed = os.fsencode(source).decode(errors="replace")
        title, link = str(dataset.attrs.get("title", name)), quote(next(iter(download), ""))
        tiles = Tiles(dataset, explorer_page.about(name, title, typed, link, is_recipe(source)))
        with Server(port, tiles, download) as server:
            yield server
