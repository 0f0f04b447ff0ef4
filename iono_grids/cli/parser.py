"""The commands' arguments. Nothing heavy is imported here."""

import argparse
import re
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, NoReturn

from .._version import __version__
from ..errors import InputError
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
FORMATS = ("itu-bin", "itu-txt", "geotiff", "cf-time", "csv")
Parser = argparse.ArgumentParser


class _Parser(Parser):
    def __init__(self, **settings: Any) -> None:
        # An abbreviation that works today would stop working when a flag is added.
        super().__init__(allow_abbrev=False, **settings)

    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message} (see {self.prog} --help)")


def _typed(read: Callable[[str], float], several: bool = False) -> Callable[[str], Any]:
    def convert(text: str) -> Any:
        try:
            return [read(part) for part in text.split(",")] if several else read(text)
        except ValueError as error:
            raise argparse.ArgumentTypeError(str(error)) from None

    return convert


def _axes(parser: Parser, single: str = "", several: str = "") -> None:
    for axis, (symbol, read, meaning) in AXIS_FLAGS.items():
        flags = dict.fromkeys([f"--{axis.replace('_', '-')}", f"--{axis.lower()}"])
        if axis in single.split():
            parser.add_argument(*flags, dest=axis, metavar=symbol, type=_typed(read), help=meaning)
        elif axis in several.split():
            parser.add_argument(
                *flags,
                dest=axis,
                metavar=symbol,
                type=_typed(read, several=True),
                nargs="+",
                action="extend",
                help=f"{meaning}; one or more",
            )


def _output(parser: Parser, meaning: str, required: bool = False) -> None:
    parser.add_argument("-o", "--output", metavar="PATH", required=required, help=meaning)
    parser.add_argument("--overwrite", action="store_true", help="replace an existing output")


def _variables(parser: Parser) -> None:
    parser.add_argument(
        "--variable",
        metavar="V",
        action="extend",
        type=lambda text: text.split(","),
        help="only this one; repeat it, or list several with commas",
    )


def _itu_data(parser: Parser) -> None:
    meaning = "folder of coefficient files (default: IONO_GRIDS_ITU_DATA, then the cache)"
    parser.add_argument("--itu-data", metavar="FOLDER", type=Path, help=meaning)


def _user_tables(parser: Parser) -> None:
    _itu_data(parser)
    meaning = "your tables of GOST R 25645.157-94, in place of FIRI and of Wait and Spies"
    parser.add_argument("--gost157-tables", metavar="CSV", type=Path, help=meaning)


def _model_options(parser: Parser) -> None:
    add, number = parser.add_argument, _typed(spellings.number)
    add("--r12-cap", metavar="R", type=number, help="R12 above which the F2 maps are held (150)")
    pair = _typed(spellings.number, several=True)
    add("--anchors", metavar="LOW,HIGH", type=pair, help="R12 of the foEs and h'F maps (0,100)")
    add("--continuous", action="store_true", help="Ne_upper without its step at 6,370 km")
    add("--hold-edges", action="store_true", help="Ne_lower held, not empty, outside FIRI")
    _user_tables(parser)


def _sunspots(parser: Parser) -> None:
    meaning = "SILSO or NOAA file of smoothed numbers, which gives R12; may be repeated"
    parser.add_argument("--sunspots", metavar="FILE", action="append", help=meaning)
    parser.add_argument(
        "--sunspot-factor",
        metavar="F",
        type=_typed(spellings.number),
        help="from version 2 sunspot numbers to version 1 (0.7)",
    )


def _build(parser: Parser) -> None:
    add = parser.add_argument
    add("recipe", nargs="?", default="p1239-f2", help="a name or a TOML file (p1239-f2)")
    _output(parser, "a .nc file, or a .zarr folder or URL (outputs/RECIPE.nc)")
    add("--resume", action="store_true", help="keep the finished chunks of a broken Zarr build")
    add("--scheduler", metavar="ADDRESS", help="compute on this dask.distributed cluster")
    _itu_data(parser)


def _lookup(parser: Parser) -> None:
    add = parser.add_argument
    add("product", help="a NetCDF file, a Zarr store, or a folder of ITU's ionosMM tables")
    add("points", nargs="?", help="CSV or TSV, or - for standard input; flags fill in columns")
    _axes(parser, single=" ".join(AXIS_FLAGS))
    _variables(parser)
    _sunspots(parser)
    add("--date-order", choices=("dmy", "mdy"), help="how to read 03/04/2020")
    add("--encoding", help="of the point file, if it is not recognised")
    _output(parser, "a CSV file (standard output)")


def _export(parser: Parser) -> None:
    parser.add_argument("product")
    parser.add_argument("--format", choices=FORMATS, required=True)
    _output(parser, "a folder for itu-bin, itu-txt and geotiff, else a file", required=True)
    _variables(parser)
    _axes(parser, several="month R12 UT height")


def _map(parser: Parser) -> None:
    add = parser.add_argument
    add("variable")
    _axes(parser, single="month R12 UT height")
    add("--area", metavar="W,S,E,N", type=_typed(spellings.number, True), help="(the world)")
    add("--step", metavar="DEG", type=_typed(spellings.number), help="(to suit the output)")
    _output(parser, "a .png or .csv file, or - for CSV on standard output (a table)")
    _model_options(parser)


def _station(parser: Parser) -> None:
    parser.add_argument("variable")
    _axes(parser, single="R12 lat lon", several="month UT height")
    parser.add_argument("--year", type=int, help="with --sunspots, in place of --R12")
    _sunspots(parser)
    _output(parser, "a .png or .csv file, or - for CSV on standard output (a table)")
    _model_options(parser)


def _verify(parser: Parser) -> None:
    parser.add_argument("product")
    _user_tables(parser)


def _publish(parser: Parser) -> None:
    parser.add_argument("folder", type=Path)
    parser.add_argument("recipes", nargs="*", metavar="recipe", help="(all the standard ones)")
    _itu_data(parser)


def _fetch_itu(parser: Parser) -> None:
    _itu_data(parser)
    parser.add_argument("--url", help="a mirror of ITU's folder")


def _gost157(parser: Parser) -> None:
    actions = parser.add_subparsers(dest="action", required=True)
    template = actions.add_parser("template", help="write the empty tables")
    numbers = _typed(spellings.number, several=True)
    add = template.add_argument
    add("--heights", metavar="KM,..", type=numbers, help="the columns (45 to 105 by 5)")
    add("--zeniths", metavar="DEG,..", type=numbers, help="rows of each table (one, left empty)")
    _output(template, "a CSV file (standard output)")
    actions.add_parser("check", help="check filled tables").add_argument("file", type=Path)


COMMANDS: dict[str, tuple[str, Callable[[Parser], None]]] = {
    "build": ("build a recipe into NetCDF or Zarr", _build),
    "lookup": ("interpolate in a product, at one point or a file of them", _lookup),
    "export": ("write a slice for ITURHFProp, GIS tools or a spreadsheet", _export),
    "map": ("a variable over an area, as a table, CSV or picture", _map),
    "station": ("a variable at one place, by month and UT or by height", _station),
    "list": ("the variables, what each needs, and the recipes", lambda parser: None),
    "verify": ("check a product; exit status 1 if it is damaged", _verify),
    "publish": ("build recipes into a static download site", _publish),
    "fetch-itu": ("download ITU's coefficient files, for hF and hFF2", _fetch_itu),
    "gost157": ("the template and the check for your GOST R 25645.157-94 tables", _gost157),
}


def _join_negative_values(arguments: Sequence[str]) -> list[str]:
    """argparse would take the value in `--area -15,30,45,72` for a flag."""
    joined: list[str] = []
    for argument in arguments:
        if joined and re.fullmatch(r"--[\w-]+", joined[-1]) and re.match(r"-[\d.]", argument):
            joined[-1] += f"={argument}"
        else:
            joined.append(argument)
    return joined


def parse(arguments: Sequence[str]) -> argparse.Namespace:
    parser = _Parser(
        prog="iono-grids", description="The standard ionosphere models as NetCDF and Zarr."
    )
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    subparsers = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name, (summary, define) in COMMANDS.items():
        define(subparsers.add_parser(name, help=summary, description=summary))
    arguments = _join_negative_values(arguments)
    if arguments and arguments[0] in COMMANDS and arguments[0] != "gost157":
        # Lets a positional argument follow a flag, as in `lookup f2.nc --R12 50 points.csv`.
        command = argparse.Namespace(command=arguments[0])
        return subparsers.choices[arguments[0]].parse_intermixed_args(arguments[1:], command)
    return parser.parse_args(arguments)
