"""Write a slice of a product in a format for another program."""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import TextIO

from ..errors import InputError
from ..storage.locations import locate
from ..storage.opening import open_product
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
    product: str,
    format_name: str,
    target: Path | TextIO,
    variables: Iterable[str] | None,
    axes: Mapping[str, Sequence[float]],
    overwrite: bool,
) -> list[Path]:
    """Returns the files written."""
    location = locate(product)
    with open_product(location) as dataset:
        selection = Selection(dataset, variables, axes)
        if not isinstance(target, Path):
            if format_name != "csv":
                raise InputError(f"only csv can go to standard output, not {format_name}")
            tidy.write_rows(selection, target)
            return []
        if isinstance(location, Path) and target.resolve().is_relative_to(location.resolve()):
            raise InputError(f"the export would go over or into its own product, {product}")
        checked_suffix(target, SUFFIXES.get(format_name, ()))
        return WRITERS[format_name](selection, target, overwrite)
