"""`iono-grids fetch-solar`."""

from argparse import ArgumentParser, Namespace


def define(parser: ArgumentParser) -> None:
    parser.add_argument("--url", help="Download CelesTrak's SW-All file from this address.")


def run(options: Namespace) -> None:
    from ...model_inputs import solar_download

    print(solar_download.fetch(options.url or solar_download.URL))
