"""Run a build's blocks on a dask.distributed cluster."""

import pkgutil
import uuid
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import CancelledError
from contextlib import ExitStack
from typing import Any

from .._version import __version__
from ..errors import InputError, import_extra
from ..labelled.threads import run_ahead
from .job import Block

CONNECT_SECONDS = 10
WORKER_WAIT_SECONDS = 60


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
        _check_workers(client)
        # A task, not scattered data, so that the scheduler can send it again if a worker is lost.
        token = uuid.uuid4().hex
        work = client.submit(_Work(function).itself, key=f"job-{token}")

        def submit(block: Block) -> Any:
            key = f"block-{token}-{block.number}"
            return _Watched(client, client.submit(_run, work, tuple(block), key=key))

        try:
            yield from run_ahead(submit, blocks, 2 * sum(client.nthreads().values()) + 2)
        except (
            distributed.KilledWorker,
            CancelledError,
            distributed.comm.CommClosedError,
        ) as error:
            raise InputError(f"the cluster failed: {error}") from None


def _check_workers(client: Any) -> None:
    try:
        client.wait_for_workers(1, timeout=WORKER_WAIT_SECONDS)
    except TimeoutError:
        raise InputError(f"the cluster had no worker for {WORKER_WAIT_SECONDS} seconds") from None
    # Not a function of ours, which a worker without the package could not unpickle.
    versions = client.run(pkgutil.resolve_name, "iono_grids:__version__", on_error="return")
    for worker, version in versions.items():
        if version != __version__ and not isinstance(version, OSError):
            raise InputError(f"worker {worker} needs iono-grids {__version__}; it gave: {version}")


class _Watched:
    """A future that gives up once no worker is left, where dask would wait for ever."""

    def __init__(self, client: Any, future: Any) -> None:
        self._client, self._future = client, future
        self.cancel = future.release

    def result(self) -> Any:
        while True:
            try:
                return self._future.result(timeout=5)
            except TimeoutError:
                if self._future.status == "error":
                    raise
                if not self._client.nthreads():
                    _check_workers(self._client)
