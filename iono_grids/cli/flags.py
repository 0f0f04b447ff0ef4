"""The flags that several commands share. Nothing heavy is imported here."""

import argparse
from argparse import ArgumentParser
from collections.abc import Callable
from pathlib import Path
from typing import Any

from ..readers import dates, spellings

AXIS_FLAGS: dict[str, tuple[str, Callable[[str], float], str]] = {
    "month": ("M", dates.month, "1 to 12, or a name"),
    "R12": ("R", spellings.number, "smoothed sunspot number, version 1"),
    "UT": ("H", dates.hours, "hours, or hh:mm"),
    "height": ("KM", spellings.height, "km"),
    "lat": ("Y", lambda text: spellings.angle(text, "ns"), "degrees north"),
    "lon": ("X", lambda text: spellings.angle(text, "ew"), "degrees east"),
    "day_of_year": ("D", spellings.number, "for a product that has it in place of month"),
    "local_time": ("H", dates.hours, "for a product that has it in place of UT"),
    "zenith": ("DEG", spellings.number, "for a product that has it in place of UT"),
}


def typed(read: Callable[[str], float], several: bool = False) -> Callable[[str], Any]:
    def convert(text: str) -> Any:
        try:
            return [read(part) for part in text.split(",")] if several else read(text)
        except ValueError as error:
            raise argparse.ArgumentTypeError(str(error)) from None

    return convert


def add_axes(parser: ArgumentParser, single: str = "", several: str = "") -> None:
    for axis, (symbol, read, meaning) in AXIS_FLAGS.items():
        flags = dict.fromkeys([f"--{axis.replace('_', '-')}", f"--{axis.lower()}"])
        if axis in single.split():
            parser.add_argument(*flags, dest=axis, metavar=symbol, type=typed(read), help=meaning)
        elif axis in several.split():
            parser.add_argument(
                *flags,
                dest=axis,
                metavar=symbol,
                type=typed(read, several=True),
                nargs="+",
                action="extend",
                help=f"{meaning}; one or more",
            )


def add_output(parser: ArgumentParser, meaning: str, required: bool = False) -> None:
    parser.add_argument("-o", "--output", metavar="PATH", required=required, help=meaning)
    parser.add_argument("--overwrite", action="store_true", help="replace an existing output")


def add_variables(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--variable",
        metavar="V",
        action="extend",
        type=lambda text: text.split(","),
        help="only this one; repeat it, or list several with commas",
    )


def add_itu_data(parser: ArgumentParser) -> None:
    meaning = "folder of coefficient files (default: IONO_GRIDS_ITU_DATA, then the cache)"
    parser.add_argument("--itu-data", metavar="FOLDER", type=Path, help=meaning)


def add_user_tables(parser: ArgumentParser) -> None:
    add_itu_data(parser)
    meaning = "your tables of GOST R 25645.157-94, in place of FIRI and of Wait and Spies"
    parser.add_argument("--gost157-tables", metavar="CSV", type=Path, help=meaning)


def add_model_options(parser: ArgumentParser) -> None:
    add, number = parser.add_argument, typed(spellings.number)
    add("--r12-cap", metavar="R", type=number, help="R12 above which the F2 maps are held (150)")
    pair = typed(spellings.number, several=True)
    add("--anchors", metavar="LOW,HIGH", type=pair, help="R12 of the foEs and h'F maps (0,100)")
    add("--continuous", action="store_true", help="Ne_upper without its step at 6,370 km")
    add("--hold-edges", action="store_true", help="Ne_lower held, not empty, outside FIRI")
    add_user_tables(parser)


def add_sunspots(parser: ArgumentParser) -> None:
    meaning = "SILSO or NOAA file of smoothed numbers, which gives R12; may be repeated"
    parser.add_argument("--sunspots", metavar="FILE", action="append", help=meaning)
    parser.add_argument(
        "--sunspot-factor",
        metavar="F",
        type=typed(spellings.number),
        help="from version 2 sunspot numbers to version 1 (0.7)",
    )
