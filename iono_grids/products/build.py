"""Build a recipe into a NetCDF file or a Zarr store."""

import itertools
import logging
import math
import os
import shutil
from collections.abc import Callable, Generator
from contextlib import closing, suppress
from functools import partial
from pathlib import Path
from typing import Any

from ..errors import InputError, WriteError
from ..evaluation.threads import MAX_THREADS, in_threads
from ..progress import Progress
from ..sizes import GDAL_MAX_BANDS, readable_size
from ..storage import netcdf, targets
from ..storage.locations import locate, remote_errors
from ..storage.netcdf_chunks import Chunk, chunks_of, compressed
from .job import Block, Job
from .recipe import MAIN_RECIPE, load_recipe

log = logging.getLogger(__name__)

NETCDF_SUFFIXES = (".nc", ".nc4")
Run = Callable[[Callable[[Block], Any]], closing[Generator[Any, None, None]]]


def build(
    recipe: str | os.PathLike[str] = MAIN_RECIPE,
    output: str | os.PathLike[str] | None = None,
    *,
    overwrite: bool = False,
    resume: bool = False,
    scheduler: Any = None,
    progress: bool = False,
    itu_data: str | os.PathLike[str] | None = None,
) -> Path | str:
    """Build a recipe into a NetCDF file or a Zarr store.

    Parameters
    ----------
    recipe : str or path, default "p1239-f2"
        The name of a standard recipe, or a TOML file.
    output : str or path, optional
        A name that ends in .nc or .zarr. A Zarr store may have an fsspec URL. The default is
        outputs/RECIPE.nc.
    overwrite : bool, default False
        Replace a file, or one of this package's stores, once the new product is complete.
    resume : bool, default False
        Keep the finished chunks of an interrupted Zarr build.
    scheduler : str or distributed.Client, optional
        Compute on this dask cluster.
    progress : bool, default False
        Show a progress bar on standard error, if that is a terminal.
    itu_data : str or path, optional
        The folder of coefficient files.

    Returns
    -------
    pathlib.Path or str
        The product's path or URL.

    Examples
    --------
    >>> ig.build("field-1960", "field.zarr").name
    'field.zarr'
    """
    job = Job(load_recipe(recipe), itu_data=itu_data)
    target = Path("outputs", f"{job.recipe.name}.nc") if output is None else locate(output)
    build_job(job, target, overwrite, resume, scheduler, progress)
    _warn_of_bands(job)
    return target


def build_job(
    job: Job,
    target: Path | str,
    overwrite: bool,
    resume: bool = False,
    scheduler: Any = None,
    progress: bool = False,
    threads: int = MAX_THREADS,
) -> None:
    name = Path(target).name

    def run(function: Callable[[Block], Any]) -> closing[Generator[Any, None, None]]:
        return closing(_results(job, function, scheduler, threads, name if progress else None))

    if name.lower().endswith(".zarr"):
        with targets.write_errors(target), remote_errors():
            _build_zarr(job, target, overwrite, resume, run)
    elif not name.lower().endswith(NETCDF_SUFFIXES):
        raise InputError(f"{target} must end in .nc for NetCDF or in .zarr for Zarr")
    elif isinstance(target, str):
        raise InputError(f"only Zarr can be written to a URL, not {target}")
    elif resume:
        raise InputError("--resume continues Zarr builds only; a NetCDF build starts again")
    else:
        _build_netcdf(job, target, overwrite, run)


def _results(
    job: Job, function: Callable[[Block], Any], scheduler: Any, threads: int, label: str | None
) -> Generator[Any, None, None]:
    """Each block's result, in order, while the next ones are computed."""
    if scheduler is None:
        results = in_threads(function, job.blocks(), threads)
    else:
        from .cluster import on_cluster

        results = on_cluster(scheduler, function, job.blocks())
    with closing(results), Progress(label, "B", job.nbytes) as progress:
        for result, block in zip(results, job.blocks(), strict=True):
            yield result
            progress.advance(block.nbytes)


def _netcdf_chunks(job: Job, block: Block) -> list[Chunk]:
    """Compressed where they are computed, so that one thread does not hold up the rest."""
    origin = [part.start for part in block.slices]
    return [
        chunk
        for name, values in job.compute(block).items()
        for chunk in chunks_of(name, values, origin, list(job.tiles[name].values()))
    ]


def _build_netcdf(job: Job, target: Path, overwrite: bool, run: Run) -> None:
    with (
        targets.new_file(target, overwrite) as temporary,
        run(partial(_netcdf_chunks, job)) as results,
    ):
        _check_room(job, target, temporary.parent)
        skeleton = job.skeleton().assign_attrs(checksums=netcdf.SEAL_NOTE)
        netcdf.write(temporary, skeleton, job.tiles, itertools.chain.from_iterable(results))
        netcdf.seal(temporary)


def _build_zarr(job: Job, location: Path | str, overwrite: bool, resume: bool, run: Run) -> None:
    from ..storage.zarr_targets import FolderTarget, UrlTarget
    from .staging import Staging

    target = FolderTarget(location) if isinstance(location, Path) else UrlTarget(location)
    target.check(overwrite, resume)
    with target.work_folder() as folder:
        staging = Staging(folder, job)
        if not (resume and staging.can_resume()):
            target.empty(folder)
        try:
            if isinstance(folder, Path):
                _check_room(job, location, folder)
            staging.prepare()
            with run(staging.write_block) as results:
                digests = {key: value for part in results for key, value in part.items()}
            keys = staging.finish(digests)
            target.check(overwrite, resume)
            target.commit(staging.store, keys)
        except BaseException as error:
            with suppress(OSError):
                if staging.has_finished_blocks():
                    error.add_note(f"the finished chunks are kept in {folder} for --resume")
                else:
                    target.empty(folder)
            raise
        target.empty(folder)


def _check_room(job: Job, target: Path | str, folder: Path) -> None:
    """Refuse a product that will not fit, going by how well a sample of it compresses."""
    reused = sum(path.stat().st_size for path in folder.rglob("*") if path.is_file())
    free = shutil.disk_usage(folder).free + reused
    if job.nbytes < free:
        return
    expected = 0.0
    for name in job.recipe.variables:
        tile_bytes = 4 * math.prod(job.tiles[name].values())
        sample = list(job.sample(name, min(max(2**21 // tile_bytes, 1), 16)))
        stored = sum(len(compressed(job.compute(block)[name])) for block in sample)
        ratio = stored / sum(block.nbytes for block in sample)
        expected += ratio * 4 * math.prod(job.plan.shape(name))
    if expected > free:
        raise WriteError(
            f"{target} does not fit: its {readable_size(job.nbytes)} of values would take about "
            f"{readable_size(expected)}, and the disk has {readable_size(free)} of space free"
        )


def _warn_of_bands(job: Job) -> None:
    for name in job.recipe.variables:
        sizes = job.sizes(name)
        bands = math.prod(list(sizes.values())[:-2])
        if bands > GDAL_MAX_BANDS:
            log.warning(
                f"{name} has {bands:,} bands, and GDAL and QGIS show only the first "
                f"{GDAL_MAX_BANDS:,}; `iono-grids export --format geotiff` or `--format cf-time` "
                "writes a slice that they can show completely"
            )
