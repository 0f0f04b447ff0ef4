"""Check a product against its checksums, and a sample of it against its own recipe."""

import logging
import os
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr

from ..catalogue.options import FILE_OPTIONS
from ..errors import DamagedError, InputError, MissingFileError, warn
from ..evaluation.indices import INDICES
from ..storage import netcdf
from ..storage.locations import locate
from ..storage.opening import kind_of, not_ours, open_product, reading
from ..storage.store_files import StoreFiles
from .job import Job
from .recipe import parse_recipe

log = logging.getLogger(__name__)

SAMPLE_TILES = 4  # of each variable
TOLERANCE = 1e-4  # relative: what another processor's float32 functions may change


def verify(product: str | os.PathLike[str], **paths: Any) -> int:
    """Check that a product is as it was built.

    Parameters
    ----------
    product : str or path
        A NetCDF file or a Zarr store, as a path or a URL.
    **paths
        `itu_data`, `gost157_tables`, `soundings`, `tx_antenna` or `rx_antenna`, if the recipe's own
        files have moved.

    Returns
    -------
    int
        The number of values that were recomputed. It is 0 if only the checksums could be checked.

    Raises
    ------
    InputError
        If a checksum or a recomputed value does not match.

    Examples
    --------
    >>> ig.verify(ig.build("field-1960", "field.nc")) > 0
    True
    """
    location = locate(product)
    check_bytes(location)
    with open_product(location) as dataset:
        with reading(location):
            times = dataset["time"].values if "time" in dataset.dims else None
            recipe = parse_recipe(
                dataset.attrs["recipe"], dataset.attrs["recipe_name"], Path(), times
            )
            used = {
                name: xr.DataArray(dataset[name].values, dims="time")
                for name in INDICES
                if name in dataset.coords and dataset[name].dims == ("time",)
            }
        try:
            job = Job(recipe, used, **paths)
        except MissingFileError as error:
            log.warning(f"no sample was recomputed: {error}")
            return 0
        for name, variable in job.plan.provenance.items():
            for key, own in variable.inputs.items():
                if dataset[name].attrs.get(key) != own:
                    option = next(option for option in FILE_OPTIONS if key.startswith(option))
                    raise DamagedError(
                        f"{location} has its checksums, but its {name} was built from other "
                        f"{option} than these; give the original with --{option.replace('_', '-')}"
                    )
        now = job.plan.layout.values
        if not all(
            np.allclose(now[name].ravel(), own) for name, own in used.items() if name in now
        ):
            log.warning("no sample was recomputed: the solar series has changed since the build")
            return 0
        recomputed = 0
        changed = [
            name
            for name, variable in job.plan.provenance.items()
            if any(dataset[name].attrs.get(key, 1) != own for key, own in variable.editions.items())
        ]
        if changed:
            warn(
                f"the model of {', '.join(changed)} has changed since iono-grids "
                f"{dataset.attrs['iono_grids_version']} built this product, so its values may "
                "differ from today's; build it again to get the present edition"
            )
        for name in recipe.variables:
            for block in job.sample(name, SAMPLE_TILES):
                with reading(location):
                    stored = dataset[name].variable[block.slices].values
                if _agree(stored, job.compute(block)[name], recipe.encoding.keepbits):
                    recomputed += stored.size
                elif name not in changed:
                    raise DamagedError(
                        f"{location} has its checksums, but its {name} is not what its recipe "
                        f"gives now; iono-grids {dataset.attrs['iono_grids_version']} built it"
                    )
    return recomputed


def _agree(stored: Any, fresh: Any, keepbits: int | None) -> bool:
    relative = TOLERANCE + (2.0**-keepbits if keepbits else 0)
    near_zero = 1e-7 * np.abs(np.nan_to_num(fresh)).max()
    return stored.shape == fresh.shape and np.allclose(stored, fresh, relative, near_zero, True)


def check_bytes(location: Path | str) -> None:
    kind = _kind(location)
    if kind == "itu":
        raise InputError(f"{location} holds ITU's tables, which have no checksums to verify")
    if kind == "zarr":
        from ..storage.zarr_reading import Checksums

        files = StoreFiles(location)
        if not files.is_ours():
            raise not_ours(location)
        with reading(location):
            Checksums(files).check()
        return
    if not netcdf.has_seal(Path(location)):
        with open_product(location):  # tells a foreign file from one of ours
            raise DamagedError(
                f"{location} has lost its checksum: it is cut off, or another program rewrote it"
            )
    if not netcdf.seal_is_intact(Path(location)):
        raise DamagedError(f"{location} is damaged: its bytes do not match its checksum")


def _kind(location: Path | str) -> str:
    """A sealed file is ours even if its first bytes are the damaged ones."""
    try:
        return kind_of(location)
    except InputError:
        is_file = isinstance(location, Path) and location.is_file()
        if is_file and os.access(location, os.R_OK) and netcdf.has_seal(Path(location)):
            return "netcdf"
        raise
