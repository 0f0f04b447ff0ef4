"""A progress bar on standard error, but only where a person can see it."""

import sys
from contextlib import suppress
from typing import Any, Self


class Progress:
    def __init__(self, label: str | None, unit: str, total: int | None = None) -> None:
        """Without a label there is no bar."""
        self._settings = {"desc": label, "unit": unit, "total": total, "unit_scale": True}
        self._bar: Any = None
        self._is_shown = False
        with suppress(AttributeError, ValueError):  # standard error is closed
            self._is_shown = bool(label) and (sys.stderr.isatty() or "ipykernel" in sys.modules)

    def advance(self, amount: int) -> None:
        try:
            # Made late, so that an error at the start is the only thing printed.
            if self._is_shown and self._bar is None:
                from tqdm import tqdm

                self._bar = tqdm(**self._settings)  # type: ignore[call-overload]
            if self._is_shown:
                self._bar.update(amount)
        except (OSError, ValueError):  # the terminal has gone, and the work goes on
            self._is_shown = False

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._bar is not None:
            with suppress(OSError, ValueError):
                self._bar.close()
