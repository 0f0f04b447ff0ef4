"""The flags that several commands share. Nothing heavy is imported here."""

import argparse
from argparse import ArgumentParser
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from typing import Any

import numpy as np

from ..axes import AXES, MAX_AXIS_LENGTH, SOLAR_AXES, Axis, stepped
from ..catalogue import FAMILIES, VARIABLES, axes_of, options_of
from ..catalogue.options import OPTIONS
from ..parsing import spellings
from ..parsing.axis_values import reader_of

# The axes that every variable takes. Only some take a day of the year or a local time.
COMMON_AXES = [
    name for name, axis in AXES.items() if not axis.replaces or name in ("time", *SOLAR_AXES)
]


VIEW_OUTPUT = (
    "Write a .png or .csv file, or with - write CSV to standard output. The default is a table."
)


def other_than(*axes: str) -> list[str]:
    return [axis for axis in COMMON_AXES if axis not in axes]


def typed(read: Callable[[str], Any], several: bool = False) -> Callable[[str], Any]:
    def convert(text: str) -> Any:
        try:
            return [read(part) for part in text.split(",")] if several else read(text)
        except ValueError as error:
            raise argparse.ArgumentTypeError(str(error)) from None

    return convert


def _with_ranges(axis: Axis) -> Callable[[str], Any]:
    """Read one value, or START/STOP/STEP as an array. A range of times is read later."""
    read = reader_of(axis)

    def convert(text: str) -> Any:
        if axis.spelling == "time" or "/" not in text:
            return read(text)
        if axis.name == "month" and text.count("/") == 1:
            first, last = map(read, text.split("/"))
            axis.check(np.array([first, last]))
            return (first - 1 + np.arange(int((last - first) % 12) + 1)) % 12 + 1
        if text.count("/") != 2:
            raise ValueError(f"{text!r} is not one value, nor START/STOP/STEP")
        start, stop, step = map(read, text.split("/"))
        steps = (stop - start) / step if step else -1
        if not 0 <= steps < MAX_AXIS_LENGTH:
            raise ValueError(f"{text!r} must reach its stop within {MAX_AXIS_LENGTH:,} steps")
        return stepped(start, step, int(steps + 1e-6) + 1)

    return convert


def as_words(arguments: Mapping[str, Any]) -> Iterator[str]:
    """Write axes and options as the flags that give them."""
    for name, value in arguments.items():
        flag, kind = f"--{name.replace('_', '-')}", OPTIONS[name].kind if name in OPTIONS else None
        if kind and not kind.symbol:
            yield from [flag] * bool(value)
            continue
        parts = [f"{v:.10g}" if isinstance(v, float) else str(v) for v in np.ravel(value).tolist()]
        for text in parts if kind and kind.is_repeated else [",".join(parts)]:
            yield from (flag, text)


def add_axes(
    parser: ArgumentParser,
    single: Collection[str] = (),
    several: Collection[str] = (),
    ranges: Collection[str] = (),
    variables: Iterable[str] = VARIABLES,
) -> None:
    """Add the flags of the axes that take one value, and of those that take several.

    The flags in `ranges` take one word, which is a value or a range, so a variable may follow them.

    Only the axes of the `variables` are shown in --help.
    """
    offered = {axis for name in variables for axis in axes_of(name)}
    for name, axis in AXES.items():
        flags, read = dict.fromkeys([axis.flag, f"--{name.lower()}"]), reader_of(axis)
        instead = f"in place of {' and '.join(axis.replaces)}" * bool(axis.replaces)
        meaning = f"Set the {', '.join(filter(None, [axis.meaning, axis.example, instead]))}."
        settings: dict[str, Any] = {"dest": name, "metavar": axis.symbol, "type": typed(read)}
        is_time = axis.spelling == "time"
        if name in ranges:
            meaning += " It takes one value, or START/STOP/STEP."
            settings["type"] = typed(_with_ranges(axis))
        elif name not in single:
            meaning += " It takes one or more values, or START/STOP/STEP."
            settings |= {"nargs": "+", "action": "extend"}
            settings["type"] = typed(_with_ranges(axis), not is_time)
        meaning += " A season is 4/10, or 11/3." * (name == "month" and name not in single)
        if name in (*single, *several, *ranges):
            is_shown = not offered.isdisjoint(axis.stands_for)
            parser.add_argument(*flags, help=meaning if is_shown else argparse.SUPPRESS, **settings)


def add_output(parser: ArgumentParser, meaning: str, required: bool = False) -> None:
    parser.add_argument("-o", "--output", metavar="PATH", required=required, help=meaning)
    parser.add_argument("--overwrite", action="store_true", help="Replace an output that exists.")


def add_variables(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--variable",
        metavar="V",
        action="extend",
        type=lambda text: text.split(","),
        help="Use this variable. Repeat the flag, or separate several names by commas.",
    )


def add_variable(parser: ArgumentParser) -> None:
    parser.add_argument("variable", help="Show this variable. `iono-grids list` names them all.")


def add_shown_variables(parser: ArgumentParser) -> None:
    meaning = "Show these variables, separated by spaces or commas. `iono-grids list` names them."
    parser.add_argument("variables", metavar="variable", nargs="+", help=meaning)


def _add_option(group: Any, name: str, is_shown: bool = True) -> None:
    default, kind, meaning, *_ = OPTIONS[name]
    flag = f"--{name.replace('_', '-')}"
    if kind.symbol and default is not None:
        values = default if isinstance(default, tuple) else [default]
        shown = ",".join(value if isinstance(value, str) else f"{value:g}" for value in values)
        meaning += f" The default is {shown}."
    meaning += " The flag may be repeated." * kind.is_repeated
    settings: dict[str, Any] = {"action": "store_true", "default": None}
    if kind.symbol:
        settings = {"type": typed(kind.read), "choices": kind.choices, "metavar": kind.symbol}
        settings |= {"action": "append" if kind.is_repeated else "store"}
    meaning = meaning.replace("%", "%%") if is_shown else argparse.SUPPRESS
    group.add_argument(*dict.fromkeys([flag, flag.lower()]), dest=name, help=meaning, **settings)


def add_options(parser: ArgumentParser, names: Collection[str]) -> None:
    """Add the flags of a command that takes only these options."""
    for name in names:
        _add_option(parser, name)


def add_options_of(
    parser: ArgumentParser,
    variables: Iterable[str] = VARIABLES,
    is_along_path: bool = False,
    added: Collection[str] = (),
) -> None:
    """Offer the options that these variables can take, by family.

    The others are accepted too, and the plan reports that they are not used.
    """
    offered = {option for name in variables for option in options_of(name)}
    if is_along_path:
        offered |= {"long_path"}
        meaning = "The path ends at this position or Maidenhead locator, such as 40.7,-74 or FN30."
        parser.add_argument("--to", metavar="PLACE", type=typed(spellings.place), help=meaning)
        meaning = "The points along the path are this far apart."
        parser.add_argument("--step", metavar="KM", type=typed(spellings.height), help=meaning)
    groups = [parser.add_argument_group(family.title) for family in FAMILIES]
    special = parser.add_argument_group("Special uses")
    for family, group in zip(FAMILIES, groups, strict=True):
        if "tx_lat" in family.options:
            meaning = "The transmitter is at this position or Maidenhead locator, such as IO91wm."
            group.add_argument(
                "--from",
                dest="transmitter",
                metavar="PLACE",
                type=typed(spellings.place),
                help=meaning if "tx_lat" in offered or is_along_path else argparse.SUPPRESS,
            )
        for name in (name for name in family.options if name not in added):
            _add_option(special if OPTIONS[name].is_rare else group, name, name in offered)


def add_point_file(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add_axes(parser, single=AXES)
    add_variables(parser)
    meaning = (
        "Say which column has which role, by its title or its position. A unit or a time format "
        "may follow a colon, as in lat=GDLAT,lon=#3,height=alt:m,time=t:excel."
    )
    add("--columns", metavar="ROLE=TITLE,..", action="append", help=meaning)
    meaning = "Times without a zone are in this one, such as Europe/Berlin. The default is UT."
    add("--time-zone", metavar="ZONE", help=meaning)
    add("--layer", "--sheet", metavar="NAME", help="Read this layer or sheet of the file.")
    add("--date-order", choices=("dmy", "mdy"), help="Read a date such as 03/04/2020 this way.")
    _add_option(parser, "bad_rows")
    add("--encoding", help="Read the table in this encoding, if it is not recognised.")
    meaning = "Write a .csv, .parquet, .gpkg or .geojson file. The default is to print CSV."
    add_output(parser, meaning)
