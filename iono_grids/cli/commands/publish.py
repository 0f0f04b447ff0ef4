"""`iono-grids publish`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from ...sizes import size_in_bytes
from .. import flags


def define(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("folder", type=Path, help="Write the site into this folder.")
    meaning = "Publish these recipes. The default is all the standard ones."
    add("recipes", nargs="*", metavar="recipe", help=meaning)
    meaning = "The site's examples use this address. Without it, the browser fills one in."
    add("--base-url", metavar="URL", default="", help=meaning)
    meaning = "Put the large downloads in this folder, which can be attached to a release."
    add("--files", metavar="FOLDER", type=Path, help=meaning)
    meaning = "The folder of --files will be hosted at this address."
    add("--files-url", metavar="URL", default="", help=meaning)
    meaning = "Keep the site within this size and 20,000 files. With --files the default is 900MB."
    add("--max-size", metavar="SIZE", type=flags.typed(size_in_bytes), help=meaning)
    meaning = "The page tells its readers to get iono-grids from the repository at this address."
    add("--repository", metavar="URL", default="", help=meaning)
    flags.add_options(parser, ["itu_data"])


def run(options: Namespace) -> None:
    from ...site import publish

    hosting = {key: vars(options)[key] for key in ("files", "files_url", "max_size", "repository")}
    publish(options.folder, options.recipes, options.itu_data, True, options.base_url, **hosting)
    print(options.folder / "index.html")
