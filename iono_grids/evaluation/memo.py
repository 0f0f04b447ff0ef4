"""Results of steps that several calls of the evaluator share."""

import threading
from collections.abc import Callable, Sequence
from typing import Any

KEPT_POSITION_BLOCKS = 2  # the one in work and the next, which other threads have reached


class Memo:
    """Each result is worked out once, by the first thread to ask. It travels empty."""

    def __init__(self) -> None:
        self._locks: dict[str, threading.Lock] = {}
        self._results: dict[str, Any] = {}

    def get(self, name: str, compute: Callable[[], Any]) -> Any:
        with self._locks.setdefault(name, threading.Lock()):
            if name not in self._results:
                self._results[name] = compute()
            return self._results[name]

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), ()


class LatestMemos:
    """A memo for each of the latest blocks of positions."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._memos: dict[str, Memo] = {}

    def recall(self, block: Sequence[slice | None]) -> Memo:
        with self._lock:
            memo = self._memos.setdefault(repr(block), Memo())
            if len(self._memos) > KEPT_POSITION_BLOCKS:
                del self._memos[next(iter(self._memos))]
            return memo

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), ()
