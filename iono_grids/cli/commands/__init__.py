"""The commands. Each has a module with `define`, which adds its flags, and `run`.

Only the chosen command's module is imported, and it imports what is heavy within `run`, so that
`--help` does not wait for xarray.
"""

import importlib
from typing import Any

SUMMARIES = {
    "build": "Build a recipe into a NetCDF file or a Zarr store.",
    "map": "Show a variable over an area, as a table, a CSV file or a picture.",
    "station": "Show a variable at one place: in time, by height, as an ionogram or over the sky.",
    "path": "Show the MUF and each band's reliability between two places, for each hour.",
    "points": "Evaluate the models for each row of a table or a GIS layer.",
    "view": "Explore the models, a product or a recipe in the browser.",
    "lookup": "Interpolate in a product, at one point or for each row of a table.",
    "export": "Write part of a product for ITURHFProp, GIS or GNSS tools, or a spreadsheet.",
    "list": "List the variables, what each one needs, and the standard recipes.",
    "section": "Show a variable by height, along a meridian or between two places.",
    "verify": "Check a product. The exit status is 1 if it is damaged.",
    "fetch-solar": "Download CelesTrak's newest solar flux, and print its path for --sunspots.",
    "soundings": "List the stations in tables of soundings, and show how much they help.",
    "vlf": "Show Wait's height and sharpness along a VLF path, or write them for LWPC.",
    "publish": "Build recipes into a static download site.",
    "fetch-itu": "Download ITU's coefficient files, which hF and hFF2 need.",
    "gost157": "Write the template for your GOST R 25645.157-94 tables, or check them.",
}


def command(name: str) -> Any:
    return importlib.import_module(f".{name.replace('-', '_')}", __name__)
