"""Take the points of a mask out of arrays that broadcast, and put a result back in their place."""

from typing import Any

import numpy as np


class Selection:
    """The axes along which the mask varies become one last axis, and the other axes stay.

    So the hours and the frequencies of a map still share the work that depends on position.
    """

    def __init__(self, mask: Any, rank: int) -> None:
        self._rank = rank
        self._axes = [axis for axis in range(-np.ndim(mask), 0) if mask.shape[axis] > 1]
        self._last = range(-len(self._axes), 0)
        self._mask = np.squeeze(mask)

    def picked(self, value: Any) -> Any:
        if isinstance(value, tuple):
            return type(value)(*map(self.picked, value))
        if not np.ndim(value):
            return value
        moved = np.moveaxis(np.array(value, copy=None, ndmin=self._rank), self._axes, self._last)
        others = moved.shape[: self._rank - len(self._axes)]
        if moved.size == np.prod(others):
            return moved.reshape(*others, 1)
        return np.broadcast_to(moved, others + self._mask.shape)[..., self._mask]

    def put_back(self, values: Any) -> Any:
        """The other points get 0."""
        values = np.array(values, copy=None, ndmin=self._rank - len(self._axes) + 1)
        found = np.zeros(values.shape[:-1] + self._mask.shape, values.dtype)
        found[..., self._mask] = values
        return np.moveaxis(found, self._last, self._axes)
