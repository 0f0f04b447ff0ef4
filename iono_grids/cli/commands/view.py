"""`iono-grids view`."""

from argparse import ArgumentParser, Namespace
from contextlib import suppress

from .. import flags


def define(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("product", nargs="?", default="p1239-all", help="a product, or a recipe (p1239-all)")
    add("--port", metavar="N", type=int, default=0, help="on 127.0.0.1 (any that is free)")
    add("--no-browser", action="store_true", help="only print the address")
    flags.add_options(parser, ["itu_data"])


def run(options: Namespace) -> None:
    import logging
    import threading
    import webbrowser

    from ...site.server import viewer

    with (
        viewer(options.product, options.port, options.itu_data) as server,
        suppress(KeyboardInterrupt),
    ):
        logging.getLogger(__name__).info("Ctrl-C stops the explorer")
        print(server.url, flush=True)
        if not options.no_browser:  # a browser in the terminal would not return
            threading.Thread(target=webbrowser.open, args=[server.url], daemon=True).start()
        server.serve_forever()
