"""`iono-grids build`."""

from argparse import ArgumentParser, Namespace

from .. import flags


def define(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("recipe", nargs="?", default="p1239-f2", help="a name or a TOML file (p1239-f2)")
    flags.add_output(parser, "a .nc file, or a .zarr folder or URL (outputs/RECIPE.nc)")
    add("--resume", action="store_true", help="keep the finished chunks of a broken Zarr build")
    add("--scheduler", metavar="ADDRESS", help="compute on this dask.distributed cluster")
    flags.add_options(parser, ["itu_data"])


def run(options: Namespace) -> None:
    from ...products.build import build

    settings = {
        name: vars(options)[name] for name in ("overwrite", "resume", "scheduler", "itu_data")
    }
    print(build(options.recipe, options.output, progress=True, **settings))
