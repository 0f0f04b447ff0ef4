"""A module for each command, with its SUMMARY, `define` for its flags and `run`.

Each imports what is heavy within `run`, so that `--help` does not wait for xarray.
"""

import importlib

NAMES = (
    "build",
    "lookup",
    "points",
    "export",
    "map",
    "station",
    "section",
    "view",
    "list",
    "verify",
    "publish",
    "fetch-itu",
    "fetch-solar",
    "gost157",
)
COMMANDS = {name: importlib.import_module(f".{name.replace('-', '_')}", __name__) for name in NAMES}
