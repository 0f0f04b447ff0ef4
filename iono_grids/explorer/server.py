"""Serve the explorer and its sources to this machine alone."""

import errno
import io
import logging
import os
import select
import shutil
import socket
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager, suppress
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any, BinaryIO
from urllib.parse import unquote

from ..catalogue.options import OPTIONS, resolve_options
from ..errors import DamagedError, InputError, NetworkError
from . import page_files, queries
from .live import Live
from .manifest import as_json
from .served import Served

log = logging.getLogger(__name__)

ADDRESS = "127.0.0.1"
IDLE_SECONDS = 1.0  # after which a product's file is closed
MEDIA_TYPES = {
    ".html": "text/html; charset=utf-8",
    ".css": "text/css; charset=utf-8",
    ".js": "text/javascript; charset=utf-8",
    ".json": "application/json",
}


# Addresses that name this product work in a view of the models too.
STANDARD_PRODUCT = "p1239-all"
Source = Live | Served


class _Replaced(Exception):
    """The source is no longer the one whose manifest the page has."""


class Server(ThreadingHTTPServer):
    request_queue_size = 64
    allow_reuse_address = os.name != "nt"  # on Windows, it lets a second server take a port in use

    def __init__(self, port: int, sources: Sequence[Source]) -> None:
        self._sources, self._files = sources, page_files.files([])
        # One answer at a time bounds the memory, and lets a replaced product be closed safely.
        self.lock, self._last_used = threading.Lock(), 0.0
        try:
            super().__init__((ADDRESS, port), _Handler)
        except (OSError, OverflowError) as error:
            is_taken = getattr(error, "errno", None) == errno.EADDRINUSE
            cause = "it is in use" if is_taken else error
            raise InputError(
                f"cannot listen on port {port}: {cause}; give another --port"
            ) from None
        self.url = f"http://{ADDRESS}:{self.server_port}/"
        # Any other name is another site's, which has pointed it here to read the product.
        names = [ADDRESS, "localhost"]
        self.hosts = {f"{name}:{self.server_port}" for name in names}
        self.hosts |= set(names if self.server_port == 80 else ())

    def service_actions(self) -> None:
        """The server calls this between requests, and at least twice a second."""
        if time.monotonic() > self._last_used + IDLE_SECONDS and self.lock.acquire(blocking=False):
            try:
                for source in self._sources:
                    if isinstance(source, Served):
                        source.rest()
            finally:
                self.lock.release()

    def open(self, path: str, query: str, is_abandoned: Callable[[], bool]) -> BinaryIO:
        """No path is ever looked for on the disk. Raises KeyError for one that is not served."""
        if path in self._files and path != page_files.LISTINGS:
            return io.BytesIO(self._files[path])
        with self.lock:
            if is_abandoned():  # the page has moved on while the request waited for its turn
                raise ConnectionAbortedError
            found = self._from_sources(path, query)
            self._last_used = time.monotonic()
            return found.open("rb") if isinstance(found, Path) else io.BytesIO(found)

    def _from_sources(self, path: str, query: str) -> Path | bytes:
        if path == page_files.LISTINGS:
            return as_json([source.listing() for source in self._sources])
        for source in self._sources:
            if path.startswith(folder := f"{page_files.data_folder(source.name)}/"):
                return _of_one_version(source, path.removeprefix(folder), queries.fields(query))
            with suppress(KeyError):
                return source.download(path)
        raise KeyError(path)


def _of_one_version(source: Source, path: str, query: dict[str, str]) -> bytes:
    """The version is checked after reading too, since a file may be overwritten meanwhile."""
    version = source.version()
    if query.pop("v", version) != version:
        raise _Replaced
    try:
        return as_json(version) if path == "version.json" else source.answer(path, query)
    finally:
        if source.version() != version:
            raise _Replaced


class _Handler(BaseHTTPRequestHandler):
    server: Server
    timeout = 60

    def handle(self) -> None:
        with suppress(ConnectionError, TimeoutError):  # the client has hung up
            super().handle()

    def do_GET(self) -> None:
        self._answer(*self._find())

    do_HEAD = do_GET

    def _has_hung_up(self) -> bool:
        if not select.select([self.connection], [], [], 0)[0]:
            return False
        try:
            return not self.connection.recv(1, socket.MSG_PEEK)
        except ConnectionError:
            return True

    def _find(self) -> tuple[HTTPStatus, str, BinaryIO]:
        path, _, query = self.path.partition("?")
        path = unquote(path).removeprefix("/") or "index.html"
        # Another site's page could not read an answer, but it could keep the models busy.
        is_foreign = self.headers.get("Sec-Fetch-Site") in ("cross-site", "same-site")
        if self.headers.get("Host", "").lower() not in self.server.hosts or (
            is_foreign and path.startswith(page_files.data_folder(""))
        ):
            status, problem = HTTPStatus.FORBIDDEN, f"this page is served as {self.server.url}"
        else:
            try:
                kind = MEDIA_TYPES.get(Path(path).suffix, "application/octet-stream")
                return HTTPStatus.OK, kind, self.server.open(path, query, self._has_hung_up)
            except ConnectionAbortedError:
                raise
            except _Replaced:
                status, problem = HTTPStatus.CONFLICT, "the data has been replaced"
            except (DamagedError, NetworkError, OSError) as error:
                log.warning(error)
                status, problem = HTTPStatus.INTERNAL_SERVER_ERROR, str(error)
            except InputError as error:
                status, problem = HTTPStatus.BAD_REQUEST, str(error)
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
            self.send_header("X-Served-By", "iono-grids")  # so the page can quote an error
            self.end_headers()
            content.seek(0)
            if self.command == "GET":
                shutil.copyfileobj(content, self.wfile)

    def log_message(self, *_: Any) -> None:
        """A line for each tile would bury the address."""


@contextmanager
def viewer(
    source: str | None, port: int, itu_data: Path | None = None, **options: Any
) -> Iterator[Server]:
    """Make a server that listens, for a product, a recipe or, with no source, the models."""
    options = {key: value for key, value in options.items() if value is not None}
    if source is not None and options:
        name = next(iter(options))
        raise InputError(
            f"--{name.replace('_', '-')} changes the live view, so leave out the product; a recipe "
            f"takes {name} under [options]"
        )
    with ExitStack() as stack:
        sources: list[Source] = []
        if source is None:
            checked = resolve_options(options)
            sources.append(Live({"itu_data": itu_data} | {key: checked[key] for key in options}))
        if not any(OPTIONS[name].is_measurement for name in options):
            served = Served(STANDARD_PRODUCT, None) if source is None else Served(source, itu_data)
            sources.append(stack.enter_context(closing(served)))
        with Server(port, sources) as server:
            try:
                yield server
            finally:
                with server.lock:  # an answer that is under way still needs its product
                    stack.close()
