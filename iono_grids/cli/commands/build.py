"""`iono-grids build`."""

from argparse import ArgumentParser, Namespace

from .. import flags


def define(parser: ArgumentParser) -> None:
    add = parser.add_argument
    meaning = "Build this standard recipe or TOML file. The default is p1239-f2."
    add("recipe", nargs="?", default="p1239-f2", help=meaning)
    meaning = "Write this .nc file, or this .zarr folder or URL. The default is outputs/RECIPE.nc."
    flags.add_output(parser, meaning)
    meaning = "Keep the finished chunks of an interrupted Zarr build."
    add("--resume", action="store_true", help=meaning)
    add("--scheduler", metavar="ADDRESS", help="Compute on this dask.distributed cluster.")
    flags.add_options(parser, ["itu_data"])


def run(options: Namespace) -> None:
    from ...products.build import build

    settings = {
        name: vars(options)[name] for name in ("overwrite", "resume", "scheduler", "itu_data")
    }
    print(build(options.recipe, options.output, progress=True, **settings))
