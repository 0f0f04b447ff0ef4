"""The flags that several commands share. Nothing heavy is imported here."""

import argparse
from argparse import ArgumentParser
from collections.abc import Callable, Collection
from pathlib import Path
from typing import Any

from ..axes import AXES, SOLAR_AXES, Axis
from ..readers import spellings

# The axes that every variable takes. Only some take a day of the year or a local time.
COMMON_AXES = [
    name for name, axis in AXES.items() if not axis.replaces or name in ("time", *SOLAR_AXES)
]


def other_than(*axes: str) -> list[str]:
    return [axis for axis in COMMON_AXES if axis not in axes]


def reader_of(axis: Axis) -> Callable[[str], Any]:
    """Choose the function that reads one value of an axis. A time is read once it is needed."""

    def read(text: str) -> Any:
        if axis.spelling in ("hours", "month"):
            from ..readers import times  # it imports pandas, which --help does not wait for

            return times.hours(text) if axis.spelling == "hours" else times.spelled.month(text)
        if axis.spelling in ("ns", "ew"):
            return spellings.angle(text, axis.spelling)
        if axis.spelling == "time":
            return text
        return spellings.height(text) if axis.attrs["units"] == "km" else spellings.number(text)

    return read


def typed(read: Callable[[str], float], several: bool = False) -> Callable[[str], Any]:
    def convert(text: str) -> Any:
        try:
            return [read(part) for part in text.split(",")] if several else read(text)
        except ValueError as error:
            raise argparse.ArgumentTypeError(str(error)) from None

    return convert


def add_axes(
    parser: ArgumentParser, single: Collection[str] = (), several: Collection[str] = ()
) -> None:
    """Add the flags of the axes that take one value, and of those that take several."""
    for name, axis in AXES.items():
        flags, read = dict.fromkeys([axis.flag, f"--{name.lower()}"]), reader_of(axis)
        instead = f"in place of {' and '.join(axis.replaces)}" * bool(axis.replaces)
        meaning = ", ".join(filter(None, [axis.meaning, axis.example, instead]))
        settings: dict[str, Any] = {"dest": name, "metavar": axis.symbol}
        is_time = axis.spelling == "time"
        if name in single:
            parser.add_argument(*flags, type=typed(read), help=meaning, **settings)
        elif name in several:
            meaning += "; one or more" + ", or START/END/STEP" * is_time
            settings |= {"nargs": "+", "action": "extend", "help": meaning}
            parser.add_argument(*flags, type=typed(read, several=not is_time), **settings)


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
    add("--maps", type=str.lower, choices=("ccir", "ursi"), help="foF2's coefficients (ccir)")
    add("--anchors", metavar="LOW,HIGH", type=pair, help="R12 of the foEs and h'F maps (0,100)")
    add("--continuous", action="store_true", help="Ne_upper without its step at 6,370 km")
    add("--hold-edges", action="store_true", help="Ne_lower held, not empty, outside FIRI")
    height = typed(spellings.height)
    add("--bottom", metavar="KM", type=height, help="where TEC_joined and slant_TEC start (0)")
    add("--top", metavar="KM", type=height, help="where they end (20200)")
    add("--profile", type=str.lower, choices=("joined", "nequick-g"), help="of slant_TEC (joined)")
    for name, unit in {"foF2": "MHZ", "M3000F2": "M", "foE": "MHZ", "hmF2": "KM"}.items():
        meaning = "your own, for the joined profile"
        add(f"--{name}", f"--{name.lower()}", metavar=unit, type=number, help=meaning)
    add_user_tables(parser)


def add_sunspots(parser: ArgumentParser) -> None:
    meaning = "solar indices from SILSO, NOAA, CelesTrak or GFZ, which give R12; may be repeated"
    parser.add_argument("--sunspots", metavar="FILE", action="append", help=meaning)
    parser.add_argument(
        "--sunspot-factor",
        metavar="F",
        type=typed(spellings.number),
        help="from version 2 sunspot numbers to version 1 (0.7)",
    )


def add_point_file(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add_axes(parser, single=AXES)
    add_variables(parser)
    add_sunspots(parser)
    meaning = (
        "which column has which role, by title or by position, and with a unit or a form of time "
        "after a colon, as in lat=GDLAT,lon=#3,height=alt:m,time=t:excel"
    )
    add("--columns", metavar="ROLE=TITLE,..", action="append", help=meaning)
    meaning = "the zone of times that carry none, such as Europe/Berlin or +02:00 (default: UT)"
    add("--time-zone", metavar="ZONE", help=meaning)
    add("--layer", "--sheet", metavar="NAME", help="of a file that has several")
    add("--date-order", choices=("dmy", "mdy"), help="how to read 03/04/2020")
    add("--encoding", help="of the point file, if it is not recognised")
    add_output(parser, "a .csv, .parquet, .gpkg or .geojson file (CSV on standard output)")
