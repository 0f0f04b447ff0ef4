"""The flags that several commands share. Nothing heavy is imported here."""

import argparse
from argparse import ArgumentParser
from collections.abc import Callable
from pathlib import Path
from typing import Any

from ..readers import dates, spellings

AXIS_FLAGS: dict[str, tuple[str, Callable[[str], Any], str]] = {
    "time": ("T", str, "such as 2024-05-10T14:00, in place of month and UT"),
    "month": ("M", dates.month, "1 to 12, or a name"),
    "R12": ("R", spellings.number, "smoothed sunspot number, version 1"),
    "F107": ("SFU", spellings.number, "smoothed 10.7 cm flux, in place of R12"),
    "UT": ("H", dates.hours, "hours, or hh:mm"),
    "height": ("KM", spellings.height, "km"),
    "frequency": ("MHZ", spellings.number, "MHz, for virtual_height"),
    "elevation": ("DEG", spellings.number, "degrees above the horizon, for slant_TEC"),
    "azimuth": ("DEG", spellings.number, "degrees east of north, for slant_TEC"),
    "lat": ("Y", lambda text: spellings.angle(text, "ns"), "degrees north"),
    "lon": ("X", lambda text: spellings.angle(text, "ew"), "degrees east"),
    "day_of_year": ("D", spellings.number, "in place of month, where a product or model has it"),
    "local_time": ("H", dates.hours, "in place of UT, where a product or model has it"),
    "zenith": ("DEG", spellings.number, "in place of UT, where a product or model has it"),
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
                type=typed(read, several=axis != "time"),
                nargs="+",
                action="extend",
                help=f"{meaning}; one or more" + ", or START/END/STEP" * (axis == "time"),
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
    add_axes(parser, single=" ".join(AXIS_FLAGS))
    add_variables(parser)
    add_sunspots(parser)
    meaning = "which column gives which axis, as in lat=GDLAT,lon=GLON,height=alt:m"
    add("--columns", metavar="AXIS=TITLE,..", action="append", help=meaning)
    add("--layer", "--sheet", metavar="NAME", help="of a file that has several")
    add("--date-order", choices=("dmy", "mdy"), help="how to read 03/04/2020")
    add("--encoding", help="of the point file, if it is not recognised")
    add_output(parser, "a .csv, .parquet, .gpkg or .geojson file (CSV on standard output)")
