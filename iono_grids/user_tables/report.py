"""Tell the user how a table was read: the columns in use, the defaults taken and the rows lost."""

import re
from collections.abc import Collection, Mapping
from typing import Any

import numpy as np

from ..axes import POSITION_AXES, SOLAR_AXES, TRANSMITTER
from ..catalogue.options import LAID_OUT, OPTIONS
from ..errors import inform, warn
from ..models.arrays import Floats
from . import hints, option_columns
from .columns import Column
from .moments import TIME_AXES
from .reader import PointReader
from .table import Batch

MOST_LISTED = 30


class Report:
    """Make one once the reader has selected its axes."""

    def __init__(self, reader: PointReader) -> None:
        self._reader = reader
        self._topics: list[hints.Topic] = []
        self.first_row = ""

    def start(self, *topics: str) -> None:
        """Say what is read and what is not. `topics` are further defaults that the result takes."""
        reader, table, parts = self._reader, self._reader.table, []
        for axis, titles in reader.titles.items():
            origin = " and ".join(repr(title.strip()) for title in titles)
            if axis == reader.from_series:
                origin = f"the solar series at {origin}"
            elif reader.used[axis][0].number == table.geometry.get(axis):
                origin = "the geometry"
            parts.append(f"{axis} from {origin}")
        unused = list(map(table.title, self._unused))
        more = f" and {len(unused) - MOST_LISTED} more" * (len(unused) > MOST_LISTED)
        left = f"; not using {', '.join(unused[:MOST_LISTED])}{more}" * bool(unused)
        inform(f"reading {', '.join(parts) or 'no axis from the columns'}{left}")
        self._warn_of_defaults(topics)
        for role, column in reader.columns.chosen.items():
            if role in OPTIONS and column and column.number in self._unused:
                warn(f"the column {table.title(column.number)} is not used: nothing takes {role}")
        for number, title in dict.fromkeys(c for columns in reader.used.values() for c in columns):
            if title.unknown:
                role = "height" if title.role == "altitude" else title.role
                advice = table.advice("columns", [reader.columns.preference(Column(number, title))])
                warn(
                    f"the column {table.title(number)} is read as {role}, although we do not know "
                    f"the word {title.unknown[0]!r} in its title"
                    + f"; to confirm that, give {advice}"
                    * bool(advice)
                )

    def warn_of_options(self, given: Mapping[str, Any]) -> None:
        """`given` holds each option that could change the result, with None if it is not given."""
        option_columns.warn_of_unused(self._reader.columns, self._unused, given)

    @property
    def _unused(self) -> list[int]:
        reader = self._reader
        used = {column.number for columns in reader.used.values() for column in columns}
        used |= reader.cell_checks.keys()
        used |= {
            c.number
            for sources in reader.sources.values()
            for s in sources[1:]
            if s.tier > sources[0].tier
            for c in s.columns
            if reader.is_path
        }
        return [number for number in range(len(reader.table.header)) if number not in used]

    def _warn_of_defaults(self, further: Collection[str]) -> None:
        reader = self._reader
        table, chosen = reader.table, reader.columns.chosen
        if table.specification:
            notes = table.specification.notes
            for note in (n for number in notes.keys() - self._unused for n in notes[number]):
                warn(note)
            return
        is_default = {
            "zone": reader.moments.assumes_UT and "zone" not in chosen,
            "activity": reader.follows_series
            and not reader.settings.series
            and chosen.keys().isdisjoint(SOLAR_AXES),
        }
        topics = [*(topic for topic in is_default if is_default[topic]), *further]
        self._topics = [
            *map(hints.TOPICS.__getitem__, topics),
            *hints.unit_topics(table, reader.used),
        ]
        hints.warn_of_hints(table, self._topics, self._unused)
        for number, title in reader.used.get("frequency", []) if reader.is_path else []:
            offers = (f"{table.pair('frequency', number)}:{unit}" for unit in ("khz", "hz"))
            as_it_is = table.reads_well("columns", table.pair("frequency", number))
            if title.scale == 1 and not as_it_is and (advice := table.advice("columns", offers)):
                remedy = f"if it has another unit, give {advice}"
                warn(
                    f"the column {table.title(number)} is read as MHz, and no sky wave has such "
                    f"frequencies; {'check its values' if title.states_unit else remedy}"
                )

    def finish(self, prefix: str = "") -> None:
        """Report the comments between the rows, and what was lost."""
        hints.warn_of_hints(self._reader.table, self._topics, ())
        self._reader.losses.report(prefix)

    def show_first_row(self, batch: Batch, values: Mapping[str, Floats]) -> None:
        """Say how the table's first complete row was understood."""
        if self.first_row or (is_empty := np.isnan(sum(values.values()))).all():
            return
        row = int(np.argmin(is_empty))
        order = sorted(
            values,
            key=lambda a: (
                a not in TIME_AXES,
                a not in {*POSITION_AXES, *TRANSMITTER},
                a in SOLAR_AXES,
            ),
        )
        numbers = {axis: float(np.broadcast_to(values[axis], len(batch))[row]) for axis in order}
        numbers |= {a: float(f"{numbers[a]:.3g}") for a in SOLAR_AXES if a in numbers}
        numbers |= (
            {"time": round(numbers["time"])} if np.isfinite(numbers.get("time", np.nan)) else {}
        )
        parts = [LAID_OUT[axis].describe(v) for axis, v in numbers.items() if not np.isnan(v)]
        self.first_row = re.sub(r"°(?=[NSEW])", "° ", ", ".join(parts).replace(" = ", " "))
        inform(f"{batch.place(row)} is read as {self.first_row}")
