"""Open a product lazily: a NetCDF file, a Zarr store or a folder of ITU's tables."""

import math
import os
import re
import warnings
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr

from .. import sizes
from .._version import FORMAT_VERSION
from ..axes import AXES, MAX_AXIS_LENGTH
from ..catalogue import VARIABLES
from ..catalogue.provenance import is_long_name_of
from ..errors import DamagedError, InputError, MissingFileError
from ..evaluation.labels import labelled
from ..evaluation.plan import Plan
from ..model_inputs import ionex, itu_tables
from ..parsing.text import open_binary
from . import classic_netcdf
from .folded_time import unfolded
from .locations import locate
from .netcdf_paths import readable
from .store_files import StoreFiles

Product = str | os.PathLike[str] | xr.Dataset | xr.DataArray
NETCDF_SIGNATURES = (b"\x89HDF\r\n\x1a\n", b"CDF\x01", b"CDF\x02", b"CDF\x05")
ZIP_SIGNATURE = b"PK\x03\x04"
UNREAD: dict[str, Any] = {"cache": False, "decode_cf": False, "create_default_indexes": False}
READ_ERRORS = (
    OSError,
    RuntimeError,
    ValueError,
    LookupError,
    TypeError,
    AttributeError,
    zlib.error,
)


def not_ours(location: Path | str) -> InputError:
    return InputError(f"{location} is not an iono-grids product; `iono-grids build` makes one")


def kind_of(location: Path | str) -> str:
    """One of netcdf, zarr and itu, going by the content and not by the name."""
    if isinstance(location, Path) and not location.is_dir():
        with open_binary(location, "product") as stream:
            start = stream.read(4096)
        if start.startswith(NETCDF_SIGNATURES):
            return "netcdf"
        if ionex.is_ionex(start):
            raise InputError(f"{location} is IONEX and not a product; {ionex.ADVICE}")
        if not start.startswith(ZIP_SIGNATURE):
            raise not_ours(location)
    try:
        files = StoreFiles(location)
        if files.zarr_format():
            return "zarr"
        if isinstance(location, str):
            doubt = ", or the host refuses access to it (403)" if files.was_refused else ""
            raise MissingFileError(f"there is no iono-grids Zarr store at {location}{doubt}")
        if location.is_dir() and itu_tables.find_tables(location):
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
        yield unfolded(
            _repaired(product if isinstance(product, xr.Dataset) else product.to_dataset())
        )
        return
    location = locate(product)
    kind = kind_of(location)
    if kind == "itu":
        yield _itu_folder(Path(location))
        return
    with ExitStack() as stack:
        with reading(location):
            dataset = _open_store(location) if kind == "zarr" else _open_netcdf(Path(location))
        stack.enter_context(dataset)
        _check_origin(dataset, location)
        yield unfolded(dataset)


def _repaired(dataset: xr.Dataset) -> xr.Dataset:
    """Decode the surrogates that h5netcdf finds in the attributes of products before 0.3.0."""

    def decoded(value: Any) -> Any:
        is_text = isinstance(value, str)
        return value.encode(errors="surrogateescape").decode(errors="replace") if is_text else value

    dataset = dataset.copy()
    owners: list[Any] = [dataset, *dataset.variables.values()]
    for owner in owners:
        owner.attrs = {key: decoded(value) for key, value in owner.attrs.items()}
    return dataset


def _check_origin(dataset: xr.Dataset, location: Path | str) -> None:
    """A variable that was saved alone has lost the file's attributes, but not its own."""
    version = dataset.attrs.get("format_version")
    if "iono_grids_version" in dataset.attrs and isinstance(version, int | np.integer):
        if version > FORMAT_VERSION:
            raise InputError(
                f"{location} has format version {version}, and this iono-grids reads up to "
                f"{FORMAT_VERSION}; upgrade it"
            )
        return
    known = [(VARIABLES[str(k)], v.attrs) for k, v in dataset.data_vars.items() if k in VARIABLES]
    if not known or not all(
        "source" in attrs
        and attrs.get("units") == v.units
        and is_long_name_of(v, attrs.get("long_name"))
        for v, attrs in known
    ):
        raise not_ours(location)


def _open_netcdf(path: Path) -> xr.Dataset:
    with path.open("rb") as stream:
        if stream.peek(3).startswith(b"CDF"):
            stated, size = classic_netcdf.stated_length(stream), path.stat().st_size
            if size < stated:
                raise ValueError(f"it has {size:,} bytes, and its header calls for {stated:,}")
    return _within_limits(xr.open_dataset(readable(path), engine="netcdf4", **UNREAD), path)


def _within_limits(stored: xr.Dataset, location: Path | str) -> xr.Dataset:
    """Decode a dataset, unless its metadata asks for more memory than any product needs."""
    for name, variable in stored.variables.items():
        lengths = variable.encoding.get("chunks") or variable.encoding.get("chunksizes") or ()
        chunk = variable.dtype.itemsize * math.prod(lengths)
        is_long = max(variable.shape, default=0) > MAX_AXIS_LENGTH
        if (
            is_long
            or chunk > sizes.MAX_READ_BYTES
            or (name in variable.dims and variable.nbytes > sizes.MAX_READ_BYTES)
        ):
            stored.close()
            raise InputError(
                f"{location}: {name} is past the limits of {MAX_AXIS_LENGTH:,} values for an axis "
                f"and {sizes.readable_size(sizes.MAX_READ_BYTES)} for a chunk"
            )
    return xr.decode_cf(stored, decode_timedelta=False)


@contextmanager
def reading(what: object) -> Iterator[None]:
    """Name as damage whatever the storage libraries raise."""
    try:
        yield
    except InputError:
        raise
    except READ_ERRORS as error:
        raise DamagedError(f"{what} is damaged or cut off: {error}") from error


def _open_store(location: Path | str) -> xr.Dataset:
    from .zarr_reading import StrictStore  # NetCDF users are spared Zarr's import

    files = StoreFiles(location)
    store: Any = StrictStore(files)
    with warnings.catch_warnings():  # of metadata that another program left unconsolidated
        warnings.simplefilter("ignore", RuntimeWarning)
        dataset = xr.open_dataset(store, engine="zarr", zarr_format=files.zarr_format(), **UNREAD)
    dataset = _within_limits(dataset, location)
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
    dataset = labelled(plan, dict(zip(itu_tables.VARIABLES, table, strict=True)))
    for owner in (dataset, *dataset.data_vars.values()):
        owner.attrs["source"] = f"1.5° tables in ITU's format, from the folder {folder.name}"
    return dataset
