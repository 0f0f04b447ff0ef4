"""Find the command and parse its flags."""

import argparse
import re
from collections.abc import Sequence
from typing import Any, NoReturn

from .._version import __version__
from ..errors import InputError, warn
from .commands import SUMMARIES, command


class _StoreOnce(argparse.Action):
    """argparse keeps the last value of a repeated flag, and drops the others in silence."""

    _seen: tuple[str, ...] = ()

    def __call__(self, parser: Any, namespace: Any, value: Any, flag: str | None = None) -> None:
        text = str(value)
        if flag and self._seen and text != self._seen[-1]:
            warn(f"{flag} takes one value, so {text[:60]} is used and not {self._seen[-1][:60]}")
        self._seen += (text,)
        setattr(namespace, self.dest, value)


class _Parser(argparse.ArgumentParser):
    def __init__(self, **settings: Any) -> None:
        # An abbreviation that works today would stop working when a flag is added.
        super().__init__(allow_abbrev=False, **settings)
        for name in (None, "store"):
            self.register("action", name, _StoreOnce)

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


def command_parser(name: str) -> argparse.ArgumentParser:
    parser = _Parser(prog=f"iono-grids {name}", description=SUMMARIES[name])
    command(name).define(parser)
    return parser


def parse(arguments: Sequence[str]) -> argparse.Namespace:
    if arguments and arguments[0] in SUMMARIES:
        name, *rest = _join_negative_values(arguments)
        parser, options = command_parser(name), argparse.Namespace(command=name)
        # A positional argument may follow a flag, as in `lookup f2.nc --R12 50 points.csv`.
        # argparse cannot do that for a command that has commands of its own.
        read = parser.parse_args if name == "gost157" else parser.parse_intermixed_args
        return read(rest, options)
    parser = _Parser(
        prog="iono-grids",
        description="Evaluate the standard ionosphere models, and write them as NetCDF and Zarr.",
    )
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    subparsers = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name, summary in SUMMARIES.items():
        subparsers.add_parser(name, help=summary)
    return parser.parse_args(arguments)
