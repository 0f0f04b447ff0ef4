"""Write a slice of a product in a format for another program."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any, TextIO

from ..axes import AXES, POSITION_AXES
from ..errors import InputError, unknown_name
from ..evaluation.arguments import refuse_conflicts, refuse_unknown
from ..evaluation.layout import as_coordinate
from ..products.unbuilt import open_product_or_recipe
from ..storage.locations import locate
from ..storage.opening import Product, open_product
from ..storage.targets import checked_suffix
from . import cf_time, geotiff, ionex, itu, tidy
from .selection import Selection

WRITERS = {
    "itu-bin": itu.write_binary,
    "itu-txt": itu.write_text,
    "geotiff": geotiff.write,
    "cf-time": cf_time.write,
    "ionex": ionex.write,
    "csv": tidy.write,
}


SUFFIXES = {"geotiff": geotiff.SUFFIXES, "cf-time": (".nc", ".nc4"), "csv": (".csv",)}


def export(
    product: Product,
    format: str,
    output: str | os.PathLike[str] | TextIO,
    *,
    variables: Iterable[str] | None = None,
    overwrite: bool = False,
    **axes: Any,
) -> list[Path]:
    """Write part of a product in a format for another program.

    Parameters
    ----------
    product : str, path or xarray.Dataset
        A NetCDF file, a Zarr store, a folder of ITU's tables, a recipe's name, or an open product.
    format : {"itu-bin", "itu-txt", "geotiff", "cf-time", "ionex", "csv"}
        The format to write.
    output : str, path or text stream
        A folder for itu-bin, itu-txt, geotiff and ionex, and otherwise a file. CSV may also go
        to an open stream.
    variables : list of str, optional
        The variables to write. The default is all of them.
    overwrite : bool, default False
        Replace files that exist, once the new ones are complete.
    **axes
        One or more values of any axis except lat and lon. They may lie between the product's
        nodes. An axis that is left out keeps all its values.

    Returns
    -------
    list of pathlib.Path
        The files that were written.

    Examples
    --------
    >>> files = ig.export("outputs/p1239-sample.nc", "csv", "noon.csv", month=1, R12=100, UT=12)
    >>> files[0].name
    'noon.csv'
    """
    if format not in WRITERS:
        raise unknown_name("format", format, WRITERS)
    refuse_unknown("axis", axes, [axis for axis in AXES if axis not in POSITION_AXES])
    asked = {k: as_coordinate(k, v).values.ravel() for k, v in axes.items() if v is not None}
    refuse_conflicts(asked)
    opened = open_product_or_recipe(product) if isinstance(product, str) else open_product(product)
    with opened as dataset:
        selection = Selection(dataset, variables, asked)
        if not isinstance(output, str | os.PathLike):
            if format != "csv":
                raise InputError(f"only csv can go to standard output, not {format}")
            tidy.write_rows(selection, output)
            return []
        target = Path(output).expanduser()
        own = product if isinstance(product, str | os.PathLike) else product.encoding.get("source")
        location = own and locate(own)
        if isinstance(location, Path) and target.resolve().is_relative_to(location.resolve()):
            raise InputError(f"the export would replace or change its own product, {own}")
        checked_suffix(target, SUFFIXES.get(format, ()))
        return WRITERS[format](selection, target, overwrite)
