"""`iono-grids list`."""

from argparse import ArgumentParser, Namespace

SUMMARY = "the variables, what each needs, and the recipes"


def define(parser: ArgumentParser) -> None:
    """It takes no flags."""


def run(options: Namespace) -> None:
    from .. import printing

    print(printing.catalogue())
