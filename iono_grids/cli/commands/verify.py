"""`iono-grids verify`."""

import logging
from argparse import ArgumentParser, Namespace

from ...catalogue.options import FILE_OPTIONS
from ...errors import DamagedError
from .. import flags

log = logging.getLogger(__name__)

DAMAGED = 1


def define(parser: ArgumentParser) -> None:
    parser.add_argument("product", help="Check this NetCDF file or Zarr store.")
    flags.add_options(parser, FILE_OPTIONS)


def run(options: Namespace) -> int:
    from ...products.verify import verify

    try:
        count = verify(options.product, **{name: vars(options)[name] for name in FILE_OPTIONS})
    except DamagedError as error:
        log.error(error)
        return DAMAGED
    sample = f", and {count:,} recomputed values agree" if count else ""
    print(f"{options.product} is intact: its checksums match{sample}")
    return 0
