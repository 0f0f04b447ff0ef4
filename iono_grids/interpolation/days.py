"""Interpolate across a gap in time, between the same time of day on the nearest days that have it.

The ionosphere changes far more within a day than from one day to the next, so a straight line from
one day's last map to another day's first is useless. explorer/page/days.js has the same rule.
"""

import copy
from typing import Any, NamedTuple

import numpy as np

from ..axes import AXES
from ..models.arrays import Bracket, Floats
from ..models.calendar import DAY

SAME_TIME = 1e-3  # s
MOST_RUNS = 40  # that are searched on each side of a gap
LONGEST_SAFE_GAP = 32 * DAY  # the models themselves are linear from one month to the next


class Sides(NamedTuple):
    """Two places among the nodes. Outside a gap, and where no day serves, they are the same."""

    before: Bracket
    after: Bracket
    weight: Floats  # of the one after
    is_covered: Any  # by a day on each side, or by lying in no gap
    span: Floats  # the time between the two


class Days:
    """The nodes of time as runs, within which a straight line joins the neighbours."""

    def __init__(self, nodes: Floats) -> None:
        widths = np.diff(nodes)
        within_a_day = widths[widths < DAY - SAME_TIME]
        usual = float(np.median(within_a_day)) if within_a_day.size else 0
        self.longest_cell = min(max(3 * usual, AXES["time"].widest_gap or 0), DAY - 1)
        self.is_gap = widths > self.longest_cell
        self._nodes, gaps = nodes, np.flatnonzero(self.is_gap)
        self._firsts, self._lasts = np.append(0, gaps + 1), np.append(gaps, nodes.size - 1)
        # A run that nearly fills a day is closed to a circle, as the axis UT is.
        cells = np.append(np.where(self.is_gap, 0, widths), 0)
        widest = np.maximum.reduceat(cells, self._firsts)
        self._closes = nodes[self._firsts] + DAY - nodes[self._lasts] <= widest + SAME_TIME

    def _within(self, times: Floats, firsts: Any, lasts: Any) -> Bracket:
        """Past its last node, a closed run goes on to its first."""
        nodes = self._nodes
        low = np.clip(np.searchsorted(nodes, times + SAME_TIME) - 1, firsts, lasts)
        high = np.where(low == lasts, firsts, low + 1)
        width = nodes[high] - nodes[low] + DAY * (low == lasts)
        is_between = times - nodes[low] > SAME_TIME
        fraction = np.divide(times - nodes[low], width, out=0 * times, where=is_between)
        return Bracket(low, np.where(is_between, high, low), fraction)

    def _nearest(self, times: Floats, runs: Any, way: int) -> tuple[Bracket, Any]:
        """Search from these runs on, backwards for a `way` of −1, and mark what is found."""
        found = Bracket(np.zeros_like(runs), np.zeros_like(runs), np.zeros(times.size))
        is_found = np.zeros(times.size, bool)
        for distance in range(MOST_RUNS):
            tried = runs + way * distance
            rows = np.flatnonzero(~is_found & (tried >= 0) & (tried < self._firsts.size))
            if not rows.size:
                break
            own, time = tried[rows], times[rows]
            start, end = self._nodes[self._firsts[own]], self._nodes[self._lasts[own]]
            moved = start - SAME_TIME + (time - start + SAME_TIME) % DAY  # into its first day
            if way < 0:
                moved += DAY * np.maximum((end + SAME_TIME - moved) // DAY, 0)
            has_it = (moved <= end + SAME_TIME) | self._closes[own]
            rows, own = rows[has_it], own[has_it]
            place = self._within(moved[has_it], self._firsts[own], self._lasts[own])
            for whole, part in zip(found, place, strict=True):
                whole[rows] = part
            is_found[rows] = True
        return found, is_found

    def _time_of(self, place: Bracket) -> Floats:
        low, high = self._nodes[place.low], self._nodes[place.high]
        return low + place.fraction * (high - low)

    def sides(self, times: Floats, straight: Bracket) -> Sides | None:
        """`straight` places the times between their neighbours. None says that that serves all."""
        rows = np.flatnonzero(
            (straight.high > straight.low) & np.append(self.is_gap, False)[straight.low]
        )
        if not rows.size:
            return None
        runs = np.searchsorted(self._lasts, straight.low[rows])
        before, has_before = self._nearest(times[rows], runs, -1)
        after, has_after = self._nearest(times[rows], runs + 1, 1)
        sides = [copy.deepcopy(straight) for _ in range(2)]
        for side, own, other, has_own in (
            (sides[0], before, after, has_before),
            (sides[1], after, before, has_after),
        ):
            for whole, one, another in zip(side, own, other, strict=True):
                whole[rows] = np.select(
                    [has_own, has_before | has_after], [one, another], whole[rows]
                )
        is_covered = np.ones(times.size, bool)
        is_covered[rows] = has_before & has_after
        start, end = map(self._time_of, sides)
        weight = np.divide(times - start, end - start, out=0 * times, where=end > start)
        return Sides(sides[0], sides[1], weight, is_covered, end - start)
