"""The evaluator: it walks from a name back through the catalogue's steps, with NumPy."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from .catalogue import Step
from .memo import Memo


class Evaluation:
    """The steps in one window, each worked out once and only if it is asked for."""

    def __init__(
        self,
        steps: Mapping[str, Step],
        known: Mapping[str, Any],
        axis_values: Callable[[str], Any],
        memos: Mapping[str, Memo],
    ) -> None:
        self._steps, self._axis_values, self._memos = steps, axis_values, memos
        self._constants, self._known = known, dict(known)

    def value(self, name: str) -> Any:
        if name not in self._known:
            if name in self._memos:
                self._known[name] = self._memos[name].get(name, lambda: self._compute(name))
            else:
                self._known[name] = self._compute(name)
        return self._known[name]

    def _compute(self, name: str) -> Any:
        if name not in self._steps:
            return self._axis_values(name)
        step = self._steps[name]
        arguments = (
            partial(self._elsewhere, word[1:]) if word.startswith("@") else self.value(word)
            for word in step.arguments.split()
        )
        return step.function(*arguments)

    def _elsewhere(self, name: str, lat: Any, lon: Any) -> Any:
        known = {**self._constants, "lat": lat, "lon": lon}
        return Evaluation(self._steps, known, self._axis_values, {}).value(name)
