"""Check a product against its checksums, and a sample of it against its own recipe."""

import logging
import os
from collections.abc import Collection, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr

from .._version import __version__
from ..catalogue.entries import Variable
from ..catalogue.options import FILE_OPTIONS, OPTIONS, SOLAR_OPTIONS, resolve_options
from ..catalogue.provenance import listed
from ..catalogue.records import InputFile, input_files, stored_files
from ..errors import DamagedError, InputError, MissingFileError, warn
from ..evaluation.indices import INDICES
from ..interpolation.reliability import unit_of_error
from ..storage import netcdf
from ..storage.locations import locate
from ..storage.opening import kind_of, not_ours, open_product, reading
from ..storage.store_files import StoreFiles
from .job import Job
from .recipe import parse_recipe

log = logging.getLogger(__name__)

SAMPLE_TILES = 4  # of each variable
TOLERANCE = 1e-4  # relative: what another processor's float32 functions may change
ABSOLUTE = {"dB": 0.01, "percent": 0.1, "degree": 1e-3, "hour": 1e-4}  # the same, by unit


def verify(product: str | os.PathLike[str], **paths: Any) -> int:
    """Check that a product is as it was built.

    Parameters
    ----------
    product : str or path
        A NetCDF file or a Zarr store, as a path or a URL.
    **paths
        Any option that names files, such as `soundings` or `tx_antenna`, if the recipe's own files
        have moved. A file that has changed gets a warning, and is no damage to the product.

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
        paths = _with_settings(paths, recipe.options)
        now = resolve_options({**recipe.options, **paths})
        changed = _changed_files(
            dataset.attrs, input_files({key: now[key] for key in FILE_OPTIONS})
        )
        try:
            job = Job(recipe, used, **paths)
        except InputError as error:
            if not (changed or isinstance(error, MissingFileError)):
                raise
            log.warning(f"no sample was recomputed: {error}")
            return 0
        indices = job.plan.layout.values
        if not all(np.allclose(indices[k].ravel(), own) for k, own in used.items() if k in indices):
            log.warning("no sample was recomputed: the solar series has changed since the build")
            return 0
        excused = _with_other_inputs(dataset, job, changed) | _of_other_editions(dataset, job)
        recomputed, is_own = 0, dataset.attrs["iono_grids_version"] == __version__
        for name, variable in job.plan.variables.items():
            for block in job.sample(name, SAMPLE_TILES):
                with reading(location):
                    stored = dataset[name].variable[block.slices].values
                if _agree(
                    variable, stored, job.compute(block)[name], recipe.encoding.keepbits, is_own
                ):
                    recomputed += stored.size
                elif name not in excused:
                    raise DamagedError(
                        f"{location} has its checksums, but its {name} is not what its recipe "
                        f"gives now; iono-grids {dataset.attrs['iono_grids_version']} built it"
                    )
    return recomputed


def _with_settings(paths: Mapping[str, Any], options: Mapping[str, Any]) -> dict[str, Any]:
    """A file that has moved keeps whatever else the recipe says of it."""
    given = {name: path for name, path in paths.items() if path is not None}
    checked = resolve_options(given)
    return {name: OPTIONS[name].kind.moved(checked[name], options.get(name)) for name in given}


def _changed_files(attrs: Mapping[str, Any], now: Collection[InputFile]) -> list[InputFile]:
    present = {(file.option, file.sha256) for file in now}
    return [file for file in stored_files(attrs) if (file.option, file.sha256) not in present]


def _with_other_inputs(dataset: xr.Dataset, job: Job, changed: Sequence[InputFile]) -> set[str]:
    """Name the user's files that are not those of the build, and list the variables on them."""
    plan = job.plan
    names = {file.option: [f.name for f in changed if f.option == file.option] for file in changed}
    for name, variable in plan.provenance.items():  # products before 0.5.0 have only these
        for key in (k for k, own in variable.inputs.items() if dataset[name].attrs.get(k) != own):
            option = next(option for option in FILE_OPTIONS if key.startswith(option))
            names.setdefault(option, [file.name for file in plan.files if file.option == option])
    for option in names.keys() - ({*SOLAR_OPTIONS} if job.has_stored_indices else set()):
        warn(
            f"{listed(names[option] or [option])} is not as it was at the build, so the values "
            "that depend on it may differ from today's; to check them, give the original with "
            f"--{option.replace('_', '-')}"
        )
    return {name for name, own in plan.options_of.items() if own & names.keys()}


def _of_other_editions(dataset: xr.Dataset, job: Job) -> set[str]:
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
    return {*changed}


def _agree(variable: Variable, stored: Any, fresh: Any, keepbits: int | None, is_own: bool) -> bool:
    """Near zero, the rounding of a difference or a sum is that of its larger terms."""
    share = TOLERANCE + (0 if is_own else variable.sampling_error)
    relative = share + (2.0**-keepbits if keepbits else 0)
    largest = np.abs(fresh[np.isfinite(fresh)]).max(initial=0)
    near_zero = (share if variable.is_signed else 1e-7) * largest
    near_zero = max(near_zero, ABSOLUTE.get(unit_of_error(variable.units), 0))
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
