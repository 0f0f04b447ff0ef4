"""Where a command's result goes: standard output, a CSV file or a picture."""

import os
import sys
from argparse import Namespace
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext, suppress
from pathlib import Path
from typing import Any, TextIO

import xarray as xr

from ..catalogue.options import FILE_OPTIONS, OPTIONS, resolve_options
from ..errors import InputError
from ..pictures.figures import png, require_matplotlib
from ..storage import csv_text, targets
from . import printing


def refuse_inputs(options: Namespace, *sources: str | None) -> None:
    """Refuse an output that is one of the command's own input files, by whatever name."""
    target = Path(options.output or "-").expanduser()
    if options.output in (None, "-") or not target.is_file():
        return
    given = resolve_options({name: vars(options).get(name) for name in FILE_OPTIONS})
    files = [path for name in FILE_OPTIONS for path in OPTIONS[name].kind.files(given[name])]
    for source in filter(None, [*sources, *files]):
        with suppress(OSError):  # standard input may have no file behind it
            own = (
                os.fstat(sys.stdin.fileno()) if source == "-" else Path(source).expanduser().stat()
            )
            if os.path.samestat(own, target.stat()):
                raise InputError(
                    f"the output {target} would replace its own input; choose another name"
                )


@contextmanager
def text_output(options: Namespace) -> Iterator[TextIO]:
    if options.output in (None, "-", "/dev/stdout"):
        yield sys.stdout
        return
    target = Path(options.output).expanduser()
    targets.checked_suffix(target, [".csv"])
    refuse_inputs(options)
    is_stream = target.is_char_device() or target.is_fifo()  # such as /dev/null
    staged = nullcontext(target) if is_stream else targets.new_file(target, options.overwrite)
    with staged as path, csv_text.open_csv(path) as stream:
        yield stream


def view_kind(options: Namespace, *others: str) -> str:
    """`others` are the command's suffixes beside .png and .csv."""
    if options.output is None:
        return "table"
    suffix = ".csv" if options.output == "-" else Path(options.output).suffix.lower()
    if suffix not in (".csv", ".png", *others):
        raise InputError(f"{options.output} must end in {', '.join([*others, '.png'])} or .csv")
    if suffix == ".png":
        require_matplotlib()
    return suffix[1:]


def save(options: Namespace, write: Callable[[Path], Any]) -> None:
    refuse_inputs(options)
    with targets.new_file(Path(options.output).expanduser(), options.overwrite) as path:
        write(path)


def save_picture(options: Namespace, *figures: Any) -> None:
    save(options, lambda path: path.write_bytes(png(*figures)))


def show(
    options: Namespace,
    kind: str,
    found: xr.Dataset,
    draw: Callable[[xr.DataArray], Any],
    tabulate: Callable[[xr.DataArray], str] = printing.table,
) -> None:
    """Several variables share one CSV file. Their tables or pictures follow each other."""
    if kind == "png":
        save_picture(options, *map(draw, found.values()))
        return
    with text_output(options) as stream:
        is_table = kind == "table"
        stream.write(
            "\n".join(map(tabulate, found.values())) if is_table else csv_text.labelled_rows(found)
        )
