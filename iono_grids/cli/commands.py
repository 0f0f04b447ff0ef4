"""What each command does with its arguments. Each imports only what it needs."""

import itertools
import logging
import sys
from argparse import Namespace
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext
from pathlib import Path
from typing import Any, TextIO

import numpy as np
import xarray as xr

from ..axes import AXES
from ..errors import DamagedError, InputError
from ..labelled.options import OPTIONS
from ..readers.sunspots import VERSION_1_FACTOR, SunspotSeries
from ..storage import csv_text, targets
from . import printing

log = logging.getLogger(__name__)

DAMAGED = 1
PROFILE_DEFAULTS = {"month": [1, 7], "UT": [0, 6, 12, 18]}  # all 288 would not be readable


def _axes(options: Namespace) -> dict[str, Any]:
    """The axes that flags give, checked. A flag that takes several values gives a list."""
    given = {axis: value for axis in AXES if (value := vars(options).get(axis)) is not None}
    for axis, value in given.items():
        if isinstance(value, list):
            given[axis] = sorted(set(itertools.chain(*value)))
        AXES[axis].check(np.array(given[axis]))
    return given


def _model_arguments(options: Namespace) -> dict[str, Any]:
    return _axes(options) | {name: vars(options)[name] for name in OPTIONS}


def _sunspots(options: Namespace) -> SunspotSeries | None:
    if not options.sunspots:
        return None
    if options.R12 is not None:
        raise InputError("give either --R12 or --sunspots")
    factor = options.sunspot_factor
    return SunspotSeries(options.sunspots, VERSION_1_FACTOR if factor is None else factor)


@contextmanager
def _text_output(options: Namespace) -> Iterator[TextIO]:
    if options.output in (None, "-", "/dev/stdout"):
        yield sys.stdout
        return
    target = Path(options.output).expanduser()
    is_stream = target.is_char_device() or target.is_fifo()  # such as /dev/null
    staged = nullcontext(target) if is_stream else targets.new_file(target, options.overwrite)
    with staged as path, csv_text.open_csv(path) as stream:
        yield stream


def _view_kind(options: Namespace) -> str:
    if options.output is None:
        return "table"
    suffix = ".csv" if options.output == "-" else Path(options.output).suffix.lower()
    if suffix not in (".csv", ".png"):
        raise InputError(f"{options.output} must end in .png or .csv")
    if suffix == ".png":
        from ..pictures.plots import require_matplotlib

        require_matplotlib()
    return suffix[1:]


def _show(options: Namespace, kind: str, array: xr.DataArray, draw: Callable[[], bytes]) -> None:
    if kind == "png":
        with targets.new_file(Path(options.output).expanduser(), options.overwrite) as path:
            path.write_bytes(draw())
        return
    with _text_output(options) as stream:
        stream.write(printing.table(array) if kind == "table" else csv_text.labelled_rows(array))


def build(options: Namespace) -> None:
    from ..products.build import build

    flags = {name: vars(options)[name] for name in ("overwrite", "resume", "scheduler", "itu_data")}
    print(build(options.recipe, options.output, progress=True, **flags))


def lookup(options: Namespace) -> None:
    from ..interpolation.lookup import Table
    from ..point_tables import point_table
    from ..point_tables.point_columns import role_of
    from ..point_tables.points import PointFile
    from ..readers.delimited import open_delimited
    from ..storage.opening import open_product

    given, source = _axes(options), options.points
    if source is None and not given and sys.stdin and not sys.stdin.isatty():
        source = "-"
    if source is None and options.sunspots:
        raise InputError("--sunspots takes its dates from a point file; for one point give --R12")
    if options.output and Path(options.output).resolve() == Path(options.product).resolve():
        raise InputError(f"the output would replace its own product, {options.product}")
    with open_product(options.product) as dataset, _text_output(options) as stream:
        table = Table(dataset, options.variable)
        flags = table.relevant(given)
        if source is None:
            point_table.write_point(table, flags, stream)
            return
        wanted = ", ".join(axis for axis in table.axis_names if axis not in flags)
        with open_delimited(source, "point file", role_of, wanted, options.encoding) as file:
            points = PointFile(
                file, table.axis_names, flags, _sunspots(options), options.date_order
            )
            point_table.write_points(table, points, stream)


def export(options: Namespace) -> None:
    from ..exports import export

    target = sys.stdout if options.output == "-" else Path(options.output).expanduser()
    axes = _axes(options)
    files = export(
        options.product, options.format, target, options.variable, axes, options.overwrite
    )
    for file in files:
        print(file)


def map_(options: Namespace) -> None:
    from ..pictures import plots, views

    if options.area is not None and len(options.area) != 4:
        raise InputError("--area takes four numbers: W,S,E,N")
    area = views.Area.checked(*options.area) if options.area else views.Area()
    kind = _view_kind(options)
    steps = {
        "table": area.round_step(12, 36),
        "csv": 1.5 if options.area is None else area.round_step(240, 120),
        "png": area.round_step(720, 720),
    }
    step = steps[kind] if options.step is None else options.step
    array = views.map_of(options.variable, area, step, _model_arguments(options))
    when = options.month, options.UT
    _show(options, kind, array, lambda: plots.png(plots.map_figure(array, area, *when)))


def station(options: Namespace) -> None:
    from ..labelled.catalogue import variable_named
    from ..pictures import plots, views

    if (options.year is None) != (options.sunspots is None):
        raise InputError("--year and --sunspots go together")
    kind, arguments = _view_kind(options), _model_arguments(options)
    is_profile = len(arguments.get("height", (0, 0))) > 1
    if kind != "csv" and is_profile and variable_named(options.variable).heights:
        arguments = PROFILE_DEFAULTS | arguments
    array = views.station_of(options.variable, arguments, options.year, _sunspots(options))
    _show(options, kind, array, lambda: plots.png(plots.station_figure(array)))


def list_(options: Namespace) -> None:
    print(printing.catalogue())


def verify(options: Namespace) -> int:
    from ..products.verify import verify

    try:
        count = verify(
            options.product, itu_data=options.itu_data, gost157_tables=options.gost157_tables
        )
    except DamagedError as error:
        log.error(error)
        return DAMAGED
    sample = f", and {count:,} recomputed values agree" if count else ""
    print(f"{options.product} is whole: its checksums match{sample}")
    return 0


def publish(options: Namespace) -> None:
    from ..site import publish

    publish(options.folder, options.recipes, options.itu_data, progress=True)
    print(options.folder / "index.html")


def fetch_itu(options: Namespace) -> None:
    from ..readers import itu_download
    from ..readers.coefficient_folder import data_folder

    print(
        *itu_download.fetch(data_folder(options.itu_data), options.url or itu_download.URL),
        sep="\n",
    )


def gost157(options: Namespace) -> None:
    from ..readers import gost157_tables

    if options.action == "check":
        profiles = gost157_tables.read(options.file)
        rows, heights = profiles.logs.shape
        print(f"{options.file} is complete: {rows:,} profiles of {heights} heights")
        return
    with _text_output(options) as stream:
        heights = options.heights or range(45, 106, 5)
        gost157_tables.write_template(stream, heights, options.zeniths or [])


COMMANDS: dict[str, Callable[[Namespace], int | None]] = {
    "build": build,
    "lookup": lookup,
    "export": export,
    "map": map_,
    "station": station,
    "list": list_,
    "verify": verify,
    "publish": publish,
    "fetch-itu": fetch_itu,
    "gost157": gost157,
}
