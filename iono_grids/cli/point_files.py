"""What `lookup` and `points` share: from a file of points to the output that -o names."""

from argparse import Namespace
from collections.abc import Mapping
from contextlib import closing
from pathlib import Path
from typing import Any

from ..axes import SOLAR_AXES, as_numbers
from ..parsing.column_choices import parse_choices
from ..row_results import writers
from ..row_results.answers import Answers
from ..row_results.files import answered
from ..storage import targets
from ..user_tables.formats import open_points
from ..user_tables.reader import PointReader, Settings
from . import output, values

TYPED = (*writers.LAYER_DRIVERS, *writers.PARQUET_SUFFIXES)


def suffix_of(options: Namespace) -> str:
    suffix = targets.checked_suffix(Path(options.output or ""), (".csv", *TYPED))
    return suffix if suffix in TYPED else ".csv"


def answer_file(
    options: Namespace, source: str, flags: Mapping[str, Any], answers: Answers
) -> None:
    suffix, choices = (
        suffix_of(options),
        parse_choices(",".join(options.columns)) if options.columns else {},
    )
    numbers = {axis: as_numbers(value) for axis, value in flags.items()}
    has_R12 = not flags.keys().isdisjoint(SOLAR_AXES)
    settings = Settings(
        numbers,
        choices,
        None if answers.takes_R12_beside_files and has_R12 else values.sunspots(options),
        options.date_order,
        options.time_zone,
        options.bad_rows,
    )
    output.refuse_inputs(options, source)
    with open_points(source, choices, options.encoding, options.layer) as table:
        reader = PointReader(table, settings)
        report = answers.prepare(reader, ("lat", "lon") if suffix in writers.LAYER_DRIVERS else ())
        with closing(answered(reader, report, answers)) as rows:
            if suffix == ".csv":
                with output.text_output(options) as stream:
                    writers.write_csv(table, answers.names, rows, stream)
                return
            target = Path(options.output).expanduser()
            with targets.new_file(target, options.overwrite) as path:
                if suffix in writers.PARQUET_SUFFIXES:
                    writers.write_parquet(table, answers.names, rows, path)
                else:
                    writers.write_layer(table, answers.names, rows, path, target)
