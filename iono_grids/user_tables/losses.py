"""Count the rows and the values that a table loses, by cause."""

from typing import Any

import numpy as np

from ..errors import warn
from .table import Batch


class Losses:
    def __init__(self) -> None:
        self._counts: dict[str, int] = {}
        self._firsts: dict[str, str] = {}

    def add(self, cause: str, batch: Batch, rows: Any, first: str = "") -> None:
        """`cause` follows "1 row has". `first` says more of the first such row than its place."""
        if count := int(np.count_nonzero(rows)):
            self._counts[cause] = self._counts.get(cause, 0) + count
            self._firsts.setdefault(cause, first or batch.place(np.argmax(rows)))

    def report(self, prefix: str = "") -> None:
        for cause, count in self._counts.items():
            rows = "1 row has" if count == 1 else f"{count:,} rows have"
            warn(f"{prefix}{rows} {cause}; the first is {self._firsts[cause]}")
