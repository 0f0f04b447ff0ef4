"""Find the command and parse its flags."""

import argparse
import re
from collections.abc import Sequence
from typing import Any, NoReturn

from .._version import __version__
from ..errors import InputError
from .commands import COMMANDS


class _Parser(argparse.ArgumentParser):
    def __init__(self, **settings: Any) -> None:
        # An abbreviation that works today would stop working when a flag is added.
        super().__init__(allow_abbrev=False, **settings)

    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message} (see {self.prog} --help)")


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
    for name, module in COMMANDS.items():
        module.define(subparsers.add_parser(name, help=module.SUMMARY, description=module.SUMMARY))
    arguments = _join_negative_values(arguments)
    if arguments and arguments[0] in COMMANDS and arguments[0] != "gost157":
        # Lets a positional argument follow a flag, as in `lookup f2.nc --R12 50 points.csv`.
        command = argparse.Namespace(command=arguments[0])
        return subparsers.choices[arguments[0]].parse_intermixed_args(arguments[1:], command)
    return parser.parse_args(arguments)
