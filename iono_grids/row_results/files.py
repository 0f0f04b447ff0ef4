"""Answer for a file of points, or for one point, batch by batch."""

from collections.abc import Generator, Mapping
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
from ..user_tables.report import Report
from ..user_tables.table import Batch
from .answers import Answers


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


def results_of(
    reader: PointReader, report: Report, answers: Answers, batch: Batch
) -> tuple[Answered, Any]:
    """Answer a batch, and mark the rows that were read but have an empty cell."""

    def read(rows: Batch) -> dict[str, Floats]:
        values = reader.values(rows)
        report.show_first_row(rows, values)
        try:
            found = answers.at(values, rows.rows)
        except OutsideError as error:
            raise reader.at_its_cell(rows, error) from None
        return {**values, **{f"={name}": own for name, own in found.items()}}

    found, is_bad = reader.row_by_row(batch, read)
    nothing = np.full(len(batch), np.nan, np.float32)
    axes = {axis: found.get(axis, nothing) for axis in reader.axes}
    results = [np.broadcast_to(found.get(f"={n}", nothing), len(batch)) for n in answers.names]
    return Answered(batch, axes, results), np.isnan(sum(axes.values())) & ~is_bad


def answered(
    reader: PointReader, report: Report, answers: Answers
) -> Generator[Answered, None, None]:
    """A table without one usable row is refused before anything is written."""
    table, waiting = reader.table, []
    with closing(prefetched(table.batches())) as batches, Progress(table.name, " rows") as progress:
        for batch in batches:
            rows, is_empty = results_of(reader, report, answers, batch)
            reader.losses.add("an empty cell, and so an empty result", batch, is_empty)
            waiting.append(rows)
            if report.first_row:
                yield from waiting
                waiting.clear()
            progress.advance(len(batch))
    if not report.first_row:
        problem = "each lacks a value that is needed" if waiting else "it has only a header"
        raise InputError(f"{table.name} has no usable row: {reader.first_fault or problem}")
    report.finish()
