"""`points`, which evaluates the models for each row of a DataFrame."""

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from ..axes import AXES, SOLAR_AXES, as_numbers
from ..catalogue.options import OPTIONS, POINT_OPTIONS, resolve_options
from ..errors import InputError
from ..evaluation.arguments import refuse_conflicts, refuse_unknown
from ..evaluation.layout import as_coordinate
from ..model_inputs.solar_series import series_of
from ..parsing.column_choices import parse_choices
from ..user_tables.formats import frames
from ..user_tables.reader import PointReader, Settings
from .answers import FromModels, result_titles
from .files import results_of


def points(
    frame: Any,
    variables: Iterable[str],
    *,
    columns: Mapping[str, str | None] | str | None = None,
    date_order: str | None = None,
    time_zone: str | None = None,
    bad_rows: str | None = None,
    **arguments: Any,
) -> Any:
    """Evaluate variables for each row of a table.

    Parameters
    ----------
    frame : pandas.DataFrame or polars.DataFrame
        Its columns and index levels give the axes, by the titles that `iono-grids points` knows.
    variables : str or list of str
        The variables to evaluate.
    columns : dict or str, optional
        The column for each role, with its unit or form after a colon, such as
        ``{"lat": "GDLAT", "height": "alt:m"}`` or ``"lat=GDLAT,height=alt:m"``.
    date_order : {"dmy", "mdy"}, optional
        How to read a date such as 03/04/2020.
    time_zone : str, optional
        The zone of times that carry none, such as "Europe/Berlin" or "+02:00". The default is UT.
    bad_rows : {"stop", "empty"}, optional
        With "empty", a row that cannot be read gets NaN and is counted in a warning. By default
        it is an error.
    **arguments
        Model options, and axes that the frame lacks, each as one value or as one for each row.
        With dates and no R12 or F107, R12 comes from the solar series.

    Returns
    -------
    DataFrame
        A copy of the frame with a column for each variable. In pandas, ``attrs["columns"]`` lists
        the columns that gave each axis, and ``attrs["first_row"]`` shows how the first row was
        understood. The logger ``iono_grids`` reports both at the level INFO.

    Examples
    --------
    >>> import pandas as pd
    >>> track = pd.DataFrame({"time": ["2024-04-25 14:00"], "lat": [51.5], "lon": [-0.6]})
    >>> ig.points(track, "foF2").attrs["first_row"]
    '2024-04-25 14:00 UT, 51.5° N, 0.6° W, R12 139'
    """
    table = frames.table(frame)
    refuse_unknown("argument", arguments, [*AXES, *OPTIONS])
    given = {key: value for key, value in arguments.items() if value is not None}
    flags = {axis: _by_row(axis, given.pop(axis), frame) for axis in AXES if axis in given}
    refuse_conflicts(flags)
    for name in given.keys() & POINT_OPTIONS.keys():
        if np.ndim(given[name]):
            values = _by_row(POINT_OPTIONS[name].name, given[name], frame)
            given[name] = xr.DataArray(values, dims="row")
    options, series = resolve_options(given), None
    given = {name: options[name] for name in given}  # an iterator of files is now spent
    answers = FromModels(variables, given | {"bad_rows": bad_rows})
    solar = flags.keys() & {*SOLAR_AXES}
    if options["sunspots"] and solar and not answers.takes_R12_beside_files:
        raise InputError(f"give either {solar.pop()} or sunspots")
    if options["sunspots"] and not solar:
        series = series_of(options["sunspots"], options["sunspot_factor"])
    choices = parse_choices(columns) if isinstance(columns, str) else columns or {}
    settings = Settings(flags, choices, series, date_order, time_zone, bad_rows)
    results: Mapping[str, Any] = dict.fromkeys(answers.names, np.empty(0, np.float32))
    attrs = {}
    if batch := table.first_batch:
        reader = PointReader(table, settings)
        report = answers.prepare(reader, ())
        rows, _ = results_of(reader, report, answers, batch)
        if reader.first_fault and not report.first_row:
            raise reader.first_fault
        report.finish()
        attrs = {"columns": reader.titles, "first_row": report.first_row}
        results = dict(zip(answers.names, rows.results, strict=True))
    titles = result_titles(table.header, answers.names)
    added = {
        title: np.broadcast_to(results[name], len(frame)).copy()
        for title, name in zip(titles, answers.names, strict=True)
    }
    if not isinstance(frame, pd.DataFrame):
        return frame.hstack(type(frame)(added))
    result = frame.assign(**added)
    result.attrs = {**frame.attrs, **attrs}
    return result


def _by_row(axis: str, value: Any, frame: Any) -> Any:
    is_indexed = isinstance(value, pd.Series) and isinstance(frame, pd.DataFrame)
    if is_indexed and not value.index.equals(frame.index):
        raise InputError(f"{axis} is a Series on another index than the frame's")
    if isinstance(value, xr.DataArray) and isinstance(frame, pd.DataFrame):
        labels = value.indexes.get(frame.index.name)
        if labels is not None and not labels.equals(frame.index):
            raise InputError(f"{axis} has other labels along {frame.index.name} than the frame")
    values = as_numbers(as_coordinate(axis, value).values)
    if values.shape not in ((), (len(frame),)):
        raise InputError(f"{axis} takes one value, or one for each of the {len(frame):,} rows")
    return values
