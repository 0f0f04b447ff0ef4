"""`iono-grids view`."""

from argparse import ArgumentParser, Namespace
from contextlib import suppress

from ...catalogue.options import VIEW_OPTIONS
from .. import flags


def define(parser: ArgumentParser) -> None:
    add = parser.add_argument
    meaning = "Show this product or recipe. Without one, the models are computed on demand."
    add("product", nargs="?", help=meaning)
    meaning = "Listen on this port of 127.0.0.1. The default is any free port."
    add("--port", metavar="N", type=int, default=0, help=meaning)
    add("--no-browser", action="store_true", help="Print the address, and open no browser.")
    flags.add_options(parser, VIEW_OPTIONS)


def run(options: Namespace) -> None:
    import logging
    import threading
    import webbrowser

    from ...explorer.server import viewer

    with (
        viewer(
            options.product, options.port, **{key: vars(options)[key] for key in VIEW_OPTIONS}
        ) as server,
        suppress(KeyboardInterrupt),
    ):
        logging.getLogger(__name__).info("Ctrl-C stops the explorer")
        print(server.url, flush=True)
        if not options.no_browser:  # a browser in the terminal would not return
            threading.Thread(target=webbrowser.open, args=[server.url], daemon=True).start()
        server.serve_forever()
