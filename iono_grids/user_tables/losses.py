"""Count the rows and the values that a table loses, by cause."""

from typing import Any

import numpy as np

from ..errors import warn
from .table import Batch


class Losses:
    def __init__(self) -> None:
        self._counts: dict[str, int] = {}
        self._firsts: dict[str, str] = {}
        self._counted_until: dict[str, int] = {}

    def add(self, cause: str, batch: Batch, rows: Any, first: str = "") -> None:
        """`cause` follows "1 row has". `first` says more of the first such row than its place."""
        if count := int(np.count_nonzero(rows)):
            self._counts[cause] = self._counts.get(cause, 0) + count
            self._firsts.setdefault(cause, first or batch.place(np.argmax(rows)))

    def add_once(self, cause: str, batch: Batch, rows: Any) -> None:
        """The same from within a reading, which is repeated if some other row has a fault."""
        self.add(cause, batch, rows & (batch.lines > self._counted_until.get(cause, 0)))
        self._counted_until[cause] = max(self._counted_until.get(cause, 0), batch.lines[-1])

    def report(self, prefix: str = "") -> None:
        for cause, count in self._counts.items():
            rows = "1 row has" if count == 1 else f"{count:,} rows have"
            warn(f"{prefix}{rows} {cause}; the first is {self._firsts[cause]}")
