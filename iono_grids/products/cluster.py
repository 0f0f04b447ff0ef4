"""Run a build's blocks on a dask.distributed cluster."""

import itertools
import math
import pkgutil
import threading
import time
import uuid
from collections import deque
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import CancelledError, Future, wait
from contextlib import ExitStack
from typing import Any

from .._version import __version__
from ..errors import InputError, import_extra
from .job import Block

CONNECT_SECONDS = 10
WORKER_WAIT_SECONDS = 60
LOOK_SECONDS = 0.5
TASKS_PER_THREAD = 2
QUEUED_TASKS = 32  # beyond those: an adaptive cluster grows by the work that it sees waiting


class _Work:
    """Carries the job to the cluster as one node of the graph, which dask does not look into."""

    def __init__(self, function: Callable[[Block], Any]) -> None:
        self.function = function

    def itself(self) -> "_Work":
        return self


def _run(work: _Work, block: tuple[Any, ...]) -> Any:
    return work.function(Block(*block))


def on_cluster(
    scheduler: Any, function: Callable[[Block], Any], blocks: Iterable[Block]
) -> Generator[Any, None, None]:
    """Like `map`. `scheduler` is an address or a `distributed.Client`."""
    distributed = import_extra("distributed", "cluster", "--scheduler")
    with ExitStack() as stack:
        client = scheduler
        if not isinstance(client, distributed.Client):
            try:
                client = distributed.Client(
                    scheduler, timeout=CONNECT_SECONDS, set_as_default=False
                )
            except (OSError, ValueError, TypeError) as error:
                raise InputError(f"cannot reach a scheduler at {scheduler}: {error}") from None
            stack.enter_context(client)
        # A task, not scattered data, so that the scheduler can send it again if a worker is lost.
        token, workers = uuid.uuid4().hex, _Workers(client)
        workers.look()
        work = client.submit(_Work(function).itself, key=f"job-{token}")
        waiting, pending = iter(blocks), deque[Any]()

        def top_up() -> None:
            room = QUEUED_TASKS + TASKS_PER_THREAD * workers.look() - len(pending)
            for block in itertools.islice(waiting, max(room, 0)):
                key, turn = f"block-{token}-{block.number}", -block.number
                pending.append(client.submit(_run, work, tuple(block), key=key, priority=turn))

        try:
            top_up()
            while pending:
                fetched = _fetch(pending[0])
                while not wait([fetched], LOOK_SECONDS).done:
                    top_up()
                pending.popleft().release()
                top_up()
                yield fetched.result()
        except (
            distributed.KilledWorker,
            CancelledError,
            distributed.comm.CommClosedError,
        ) as error:
            raise InputError(f"the cluster failed: {error}") from None
        finally:
            for future in (*pending, work):
                future.release()


def _fetch(future: Any) -> Future[Any]:
    """Wait and download in another thread. A timeout on `result` would also end the download."""
    fetched: Future[Any] = Future()

    def download() -> None:
        try:
            fetched.set_result(future.result())
        except BaseException as error:
            fetched.set_exception(error)

    threading.Thread(target=download, daemon=True).start()
    return fetched


class _Workers:
    """Follows a cluster that grows and shrinks. With no worker left, dask would wait for ever."""

    def __init__(self, client: Any) -> None:
        self._client = client
        self._threads: dict[str, int] = {}
        # Its workers may stand in a batch queue for hours.
        self._is_adaptive = getattr(client.cluster, "_adaptive", None) is not None
        self._looked, self._seen = -math.inf, time.monotonic()

    def look(self) -> int:
        """How many threads there are."""
        if time.monotonic() - self._looked > LOOK_SECONDS:
            threads = self._client.nthreads()
            _check_versions(self._client, threads.keys() - self._threads.keys())
            self._threads, self._looked = threads, time.monotonic()
            if threads or self._is_adaptive:
                self._seen = self._looked
            elif self._looked - self._seen > WORKER_WAIT_SECONDS:
                raise InputError(f"the cluster had no worker for {WORKER_WAIT_SECONDS} seconds")
        return sum(self._threads.values())


def _check_versions(client: Any, workers: set[str]) -> None:
    if not workers:
        return
    # Not a function of ours, which a worker without the package could not unpickle.
    versions = client.run(
        pkgutil.resolve_name, "iono_grids:__version__", workers=list(workers), on_error="return"
    )
    for worker, version in versions.items():
        if version != __version__ and not isinstance(version, OSError):
            raise InputError(f"worker {worker} needs iono-grids {__version__}; it gave: {version}")
