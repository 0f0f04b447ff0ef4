"""`iono-grids publish`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from .. import flags


def define(parser: ArgumentParser) -> None:
    parser.add_argument("folder", type=Path)
    parser.add_argument("recipes", nargs="*", metavar="recipe", help="(all the standard ones)")
    meaning = "where the site will stand, for its examples (a browser fills it in otherwise)"
    parser.add_argument("--base-url", metavar="URL", default="", help=meaning)
    flags.add_options(parser, ["itu_data"])


def run(options: Namespace) -> None:
    from ...site import publish

    publish(options.folder, options.recipes, options.itu_data, True, options.base_url)
    print(options.folder / "index.html")
