"""The command line: results on standard output, messages on standard error."""

import io
import logging
import os
import signal
import sys
import threading
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from ..errors import InputError, ResultWarning, with_notes
from .commands import command
from .parser import parse

USER_MISTAKE = 2


class _Messages(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        level = "" if record.levelno < logging.WARNING else f"{record.levelname.lower()}: "
        return f"iono-grids: {level}{record.getMessage()}"


def _interrupt(number: int, _frame: Any) -> None:
    raise KeyboardInterrupt(number)


@contextmanager
def _console() -> Iterator[logging.Logger]:
    """Messages go to standard error, and a request to terminate tidies up as Ctrl-C does."""
    log, handler = logging.getLogger("iono_grids"), logging.StreamHandler(sys.stderr)
    handler.setFormatter(_Messages())
    level = log.level
    log.addHandler(handler)
    log.setLevel(logging.INFO)
    in_main_thread = threading.current_thread() is threading.main_thread()
    earlier = signal.signal(signal.SIGTERM, _interrupt) if in_main_thread else None
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="replace", newline="")
    if isinstance(sys.stderr, io.TextIOWrapper) and not sys.stderr.isatty():
        sys.stderr.reconfigure(encoding="utf-8", errors="backslashreplace")  # both may share a pipe
    said: set[str] = set()

    def say_once(message: Warning | str, *_: Any, **__: Any) -> None:
        if str(message) not in said:
            said.add(str(message))
            log.warning(message)

    try:
        with warnings.catch_warnings():
            warnings.simplefilter("always", ResultWarning)
            warnings.showwarning = say_once
            yield log
    finally:
        log.removeHandler(handler)
        log.setLevel(level)
        if earlier is not None:
            signal.signal(signal.SIGTERM, earlier)


def main(arguments: Sequence[str] | None = None) -> int:
    with _console() as log:
        try:
            options = parse(sys.argv[1:] if arguments is None else arguments)
            status = command(options.command).run(options) or 0
            sys.stdout.flush()
            return status
        except BrokenPipeError:  # the reader, such as `head`, has had enough
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            return 0
        except (InputError, OSError) as error:
            log.error(with_notes(str(error), error))
            return USER_MISTAKE
        except KeyboardInterrupt as interrupt:
            log.error(with_notes("interrupted", interrupt))
            return 128 + int(interrupt.args[0] if interrupt.args else signal.SIGINT)


def program() -> int:
    """Run as a process of its own, in which some commands need no dask.

    xarray imports dask with its first array if it can, which takes a third of the start-up time.
    """
    command, words = sys.argv[1:2], sys.argv[2:]
    # A folder may hold ITU's tables, which are read through dask.
    reads_a_file = command == ["lookup"] and any(map(os.path.isfile, words[:1]))
    if (reads_a_file or command in (["station"], ["path"])) and "xarray" not in sys.modules:
        modules: Any = sys.modules
        modules["dask"] = None  # Python's way to say that a module is absent
    return main()
