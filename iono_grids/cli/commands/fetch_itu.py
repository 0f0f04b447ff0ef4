"""`iono-grids fetch-itu`."""

from argparse import ArgumentParser, Namespace

from .. import flags


def define(parser: ArgumentParser) -> None:
    flags.add_options(parser, ["itu_data"])
    parser.add_argument("--url", help="Download from this mirror of ITU's folder.")


def run(options: Namespace) -> None:
    from ...model_inputs import itu_download
    from ...model_inputs.coefficient_folder import data_folder

    print(
        *itu_download.fetch(data_folder(options.itu_data), options.url or itu_download.URL),
        sep="\n",
    )
