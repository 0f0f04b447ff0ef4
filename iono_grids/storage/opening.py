"""Open a product lazily: a NetCDF file, a Zarr store or a folder of ITU's tables."""

import os
import re
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr

from .._version import FORMAT_VERSION
from ..axes import AXES
from ..errors import DamagedError, InputError, MissingFileError
from ..labelled.plan import Plan
from ..readers import itu_tables
from ..readers.text import open_binary
from .locations import is_our_store, locate, remote_errors

Product = str | os.PathLike[str] | xr.Dataset
NETCDF_SIGNATURES = (b"\x89HDF\r\n\x1a\n", b"CDF\x01", b"CDF\x02", b"CDF\x05")
LAZY: dict[str, Any] = {"cache": False, "decode_timedelta": False}
READ_ERRORS = (OSError, RuntimeError, ValueError, KeyError, TypeError, AttributeError, zlib.error)


def not_ours(location: Path | str) -> InputError:
    return InputError(f"{location} is not an iono-grids product; `iono-grids build` makes one")


def kind_of(location: Path | str) -> str:
    """One of netcdf, zarr and itu, going by the content and not by the name."""
    if isinstance(location, Path) and not location.is_dir():
        with open_binary(location, "product") as stream:
            if stream.read(8).startswith(NETCDF_SIGNATURES):
                return "netcdf"
        raise not_ours(location)
    try:
        with remote_errors():
            if is_our_store(location):
                return "zarr"
        if isinstance(location, str):
            raise MissingFileError(f"there is no iono-grids Zarr store at {location}")
        if itu_tables.find_tables(location):
            return "itu"
    except InputError:
        raise
    except OSError as error:
        raise InputError(f"cannot read {location}: {error}") from None
    raise not_ours(location)


@contextmanager
def open_product(product: Product) -> Iterator[xr.Dataset]:
    """An open dataset is passed through, and left open."""
    if isinstance(product, xr.DataArray | xr.Dataset):
        yield product if isinstance(product, xr.Dataset) else product.to_dataset()
        return
    location = locate(product)
    kind = kind_of(location)
    if kind == "itu":
        yield _itu_folder(Path(location))
        return
    with reading(location):
        if kind == "zarr":
            dataset = _open_store(location)
        else:
            dataset = xr.open_dataset(location, engine="netcdf4", **LAZY)
    with dataset:
        version = dataset.attrs.get("format_version")
        if "iono_grids_version" not in dataset.attrs or not isinstance(version, int | np.integer):
            raise not_ours(location)
        if version > FORMAT_VERSION:
            raise InputError(
                f"{location} has format version {version}, and this iono-grids reads up to "
                f"{FORMAT_VERSION}; upgrade it"
            )
        yield dataset


@contextmanager
def reading(what: object) -> Iterator[None]:
    """Name as damage whatever the storage libraries raise."""
    try:
        with remote_errors():
            yield
    except InputError:
        raise
    except READ_ERRORS as error:
        raise DamagedError(f"{what} is damaged or cut off: {error}") from error


def _open_store(location: Path | str) -> xr.Dataset:
    from .strict_store import StrictStore, plain_store  # NetCDF users are spared Zarr's import

    store: Any = StrictStore(plain_store(location))
    dataset = xr.open_dataset(store, engine="zarr", **LAZY)
    # A store keeps no order of its own, and columns should come as they do from NetCDF.
    listed = re.findall(r'"(\w+)":', str(dataset.attrs.get("checksums")))
    return dataset[list(dict.fromkeys(name for name in [*listed, *dataset] if name in dataset))]


def _itu_folder(folder: Path) -> xr.Dataset:
    import dask
    import dask.array as da

    paths = itu_tables.find_tables(folder)
    shape = (2, 2, *(AXES[axis].default.size for axis in ("UT", "lat", "lon")))
    months = [dask.delayed(itu_tables.read_table)(path) for path in paths.values()]
    table = da.stack([da.from_delayed(month, shape, np.float32) for month in months], axis=1)
    plan = Plan(itu_tables.VARIABLES, {"month": list(paths)})
    dataset = plan.dataset(dict(zip(itu_tables.VARIABLES, table, strict=True)))
    for labelled in (dataset, *dataset.data_vars.values()):
        labelled.attrs["source"] = f"1.5° tables in ITU's format, from the folder {folder.name}"
    return dataset
