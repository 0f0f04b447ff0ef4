"""`iono-grids list`."""

from argparse import ArgumentParser, Namespace


def define(parser: ArgumentParser) -> None:
    """It takes no flags."""


def run(options: Namespace) -> None:
    from .. import printing

    print(printing.catalogue())
