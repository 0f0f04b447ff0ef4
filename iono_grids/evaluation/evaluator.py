"""The evaluator, which walks from a name back through the catalogue's steps, with NumPy."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

import numpy as np

from ..catalogue.entries import Step
from ..models.ray_track import Track
from .memo import Memo
from .selection import Selection

LARGEST_SINGLE = 1e4  # float32 keeps three decimals up to here, and a time is far beyond it


def _single(value: Any) -> Any:
    is_double = isinstance(value, np.ndarray | np.generic) and value.dtype == np.float64
    return (
        value.astype(np.float32) if is_double and (np.abs(value) < LARGEST_SINGLE).all() else value
    )


class Evaluation:
    """The steps in one window. Each is computed once, and only if it is asked for."""

    def __init__(
        self,
        steps: Mapping[str, Step],
        known: Mapping[str, Any],
        given: Callable[[str], Any],
        memos: Mapping[str, Memo],
    ) -> None:
        """`given` supplies each name that is neither one of the `steps` nor `known`."""
        self._steps, self._given, self._memos = steps, given, memos
        self._constants, self._known = dict(known), dict(known)

    def value(self, name: str) -> Any:
        if name not in self._known:
            if name in self._memos:
                self._known[name] = self._memos[name].get(name, lambda: self._compute(name))
            else:
                self._known[name] = self._compute(name)
        return self._known[name]

    def _compute(self, name: str) -> Any:
        if name not in self._steps:
            return self._given(name)
        step = self._steps[name]
        latest: list[Any] = []  # the step's own, so that it is freed when the step ends
        marks: dict[str, Any] = {"@": partial(self._elsewhere, latest), "&": self._among}
        arguments = (
            partial(marks[word[0]], word[1:]) if word[0] in marks else self.value(word)
            for word in step.arguments.split()
        )
        return step.function(*arguments)

    def _among(self, name: str, chosen: Any, **replaced: Any) -> Any:
        """Compute a step at the chosen points alone, with other values for some of its inputs."""
        names = [name]
        for key in names:
            inputs = self._steps[key].inputs if key in self._steps else []
            names += [own for own in inputs if own not in names and own not in self._constants]
        steps = {key: step for key, step in self._steps.items() if key in names}
        if np.all(chosen):
            return Evaluation(steps, self._constants | replaced, self._given, {}).value(name)
        axes = {key: self._given(key) for key in names if key not in self._steps}
        selection = Selection(chosen, max(map(np.ndim, [chosen, *axes.values()])))
        known = self._constants | {key: selection.picked(own) for key, own in replaced.items()}
        other = Evaluation(steps, known, lambda key: selection.picked(axes[key]), {})
        return selection.put_back(other.value(name))

    def _interpolated(self, steps: Mapping[str, Step], track: Track) -> dict[str, Step]:
        smooth = [name for name, step in steps.items() if step.is_smooth]
        if smooth and not track.known:
            at_points = partial(self._elsewhere, [], lat=track.lat, lon=track.lon)
            track.known.update({name: at_points(name) for name in smooth})
        return {name: Step(partial(track.interpolated, track.known[name]), "") for name in smooth}

    def _elsewhere(
        self,
        latest: list[Any],
        name: str,
        lat: Any,
        lon: Any,
        UT: Any = None,
        track: Track | None = None,
    ) -> Any:
        """Compute a step at other positions. Calls in a row with the same arrays share their work.

        What does not depend on position comes from this evaluation, in float32: rays and paths
        have many points, and float32 sines and powers are several times quicker. Another `UT`
        moves the clock alone, so the season, the indices and the soundings stay as they are.
        With a `track`, the smooth steps are computed at its few points alone.
        """
        if not latest or any(a is not b for a, b in zip(latest, (lat, lon, UT), strict=False)):
            moved = {"lat": lat, "lon": lon} | ({} if UT is None else {"UT": _single(UT)})
            moving: dict[str, Step] = {}
            for key, step in self._steps.items():  # they are in the order of evaluation
                if any(source in moved or source in moving for source in step.inputs):
                    moving[key] = step
            if track:
                moving |= self._interpolated(moving, track)
            other = Evaluation(
                moving, self._constants | moved, lambda k: _single(self.value(k)), {}
            )
            latest[:] = lat, lon, UT, other
        return latest[-1].value(name)
