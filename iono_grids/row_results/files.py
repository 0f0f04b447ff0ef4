"""Answer for a file of points, or for one point, batch by batch."""

import itertools
import logging
from collections.abc import Generator, Iterator, Mapping
from contextlib import closing
from typing import Any, NamedTuple, TextIO

import numpy as np

from ..axes import AXES
from ..errors import InputError, OutsideError
from ..evaluation.threads import prefetched
from ..interpolation.lookup import Table
from ..model_inputs.solar_series import SolarSeries
from ..models.arrays import Floats
from ..progress import Progress
from ..storage import csv_text
from ..user_tables.reader import PointReader
from ..user_tables.table import Batch
from .answers import Answers

log = logging.getLogger(__name__)


class Answered(NamedTuple):
    batch: Batch
    axes: Mapping[str, Floats]
    results: list[Floats]


def write_point(
    table: Table, flags: Mapping[str, float], series: SolarSeries | None, stream: TextIO
) -> None:
    values: dict[str, Any] = {axis: np.array([value], float) for axis, value in flags.items()}
    if series and "time" not in flags:
        raise InputError("--sunspots takes its dates from --time or from a point file")
    values |= {axis: found.values for axis, found in table.derived(values, series).items()}
    values = {axis: table.nodes(axis) for axis in table.axis_names} | values
    if missing := [axis for axis in table.axis_names if values[axis].size > 1]:
        names = " ".join(AXES[axis].flag for axis in missing)
        raise InputError(f"the product needs {', '.join(missing)}: give {names}, or a point file")
    columns = {a: AXES[a].typed(values[a]) for a in table.axis_names}
    columns |= table.interpolate(values)
    stream.write(",".join(columns) + "\n")
    stream.write(csv_text.rows([csv_text.number_cells(column) for column in columns.values()]))


def _is_empty(values: Mapping[str, Floats], batch: Batch) -> Any:
    return np.broadcast_to(np.isnan(sum(values.values())), len(batch))


def answered(reader: PointReader, answers: Answers) -> Generator[Answered, None, None]:
    """A table without one usable row is refused before anything is written."""
    table = reader.table

    def read() -> Iterator[tuple[Batch, Mapping[str, Floats]]]:
        return ((batch, reader.values(batch)) for batch in table.batches())

    with closing(prefetched(read())) as batches, Progress(table.name, " rows") as progress:
        head = list(itertools.islice(batches, 1))
        if all(
            _is_empty(v, batch).all()
            for batch, v in itertools.chain(head, itertools.islice(read(), 1, None))
        ):
            problem = "each lacks a value that is needed" if head else "it has only a header"
            raise InputError(f"{table.name} has no usable row: {problem}")
        reader.first_row(*head[0])
        incomplete, first_incomplete = 0, 0
        for batch, values in itertools.chain([head.pop()], batches):
            try:
                results = answers.at(values)
            except OutsideError as error:
                raise reader.at_its_cell(batch, error) from None
            empty = _is_empty(values, batch)
            if empty.any():
                incomplete += int(empty.sum())
                first_incomplete = first_incomplete or batch.lines[int(empty.argmax())]
            yield Answered(
                batch, values, [np.broadcast_to(v, len(batch)) for v in results.values()]
            )
            progress.advance(len(batch))
    if incomplete:
        count = "1 row has" if incomplete == 1 else f"{incomplete:,} rows have"
        log.warning(
            f"{count} an empty cell, and so an empty result; the first is {table.row_word} "
            f"{first_incomplete}"
        )
