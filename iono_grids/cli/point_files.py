"""What `lookup` and `points` share: from a file of points to the output that -o names."""

from argparse import Namespace
from collections.abc import Mapping
from contextlib import closing
from pathlib import Path
from typing import Any

from ..axes import as_numbers
from ..errors import InputError
from ..point_tables import writers
from ..point_tables.answers import Answers
from ..point_tables.columns import parse_choices
from ..point_tables.files import answered
from ..point_tables.reader import PointReader, Settings
from ..point_tables.sources import open_points
from ..storage import targets
from . import output, values

NOT_WRITTEN = (".xlsx", ".xls", ".ods", ".shp", ".kml", ".kmz", ".gpx")


def suffix_of(options: Namespace) -> str:
    suffix = Path(options.output or "").suffix.lower()
    if suffix in NOT_WRITTEN:
        raise InputError(f"-o writes .csv, .parquet, .gpkg and .geojson, not {suffix}")
    return suffix if suffix in (*writers.LAYER_DRIVERS, *writers.PARQUET_SUFFIXES) else ".csv"


def answer_file(
    options: Namespace, source: str, flags: Mapping[str, Any], answers: Answers
) -> None:
    suffix, choices = (
        suffix_of(options),
        parse_choices(",".join(options.columns)) if options.columns else {},
    )
    numbers = {axis: as_numbers(value) for axis, value in flags.items()}
    settings = Settings(numbers, choices, values.sunspots(options), options.date_order)
    with open_points(source, choices, options.encoding, options.layer) as table:
        reader = PointReader(table, settings)
        answers.prepare(reader, ("lat", "lon") if suffix in writers.LAYER_DRIVERS else ())
        with closing(answered(reader, answers)) as rows:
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
