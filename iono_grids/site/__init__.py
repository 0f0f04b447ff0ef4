"""A static download site: products, pictures, a page, checksums and a STAC catalogue."""

import hashlib
import logging
import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from ..errors import InputError, MissingFileError, TargetExistsError, import_extra
from ..pictures import figures
from ..products.build import build_job
from ..products.job import Job
from ..products.recipe import load_recipe, standard_recipes
from ..products.verify import check_bytes
from ..storage import targets
from ..storage.opening import open_product
from . import page, stac
from .entry import Entry, files_in, picture

log = logging.getLogger(__name__)

MARKER = ".iono-grids-site"
SHARED_FILES = ("index.html", "catalog.json", "SHA256SUMS", "stac")


def publish(folder: Path, recipes: Sequence[str], itu_data: Path | None, progress: bool) -> None:
    """Build what is absent, changed or damaged. The site lists the given recipes and no others."""
    for module in ("matplotlib", "jinja2", "pystac"):
        import_extra(module, "publish", "publish")
    jobs = _jobs(recipes, itu_data)
    with targets.write_errors(folder), targets.work_folder(folder / "site"):
        _claim(folder, list(jobs))
        entries = [_publish_product(folder, job, progress) for job in jobs.values()]
        shared = {"index.html": page.render(entries), **stac.catalogue(entries)}
        for name, text in shared.items():
            _put(folder / name, text.encode())
        _put(folder / ".nojekyll", b"")  # or GitHub Pages hides Zarr's dot files
        known = {name: digest for entry in entries for name, digest in entry.digests.items()}
        known |= {name: hashlib.sha256(text.encode()).hexdigest() for name, text in shared.items()}
        _put(folder / "SHA256SUMS", "".join(f"{known[n]}  {n}\n" for n in sorted(known)).encode())
    for path in sorted(folder.glob("stac/*.json")):
        if path.stem not in jobs:
            log.warning(f"{path.stem} is no longer listed; its files are still in {folder}")


def _jobs(recipes: Sequence[str], itu_data: Path | None) -> dict[str, Job]:
    jobs: dict[str, Job] = {}
    for given in dict.fromkeys(recipes or standard_recipes()):
        recipe = load_recipe(given)
        # A name that is the same in a link, on a disk and in SHA256SUMS.
        recipe = replace(
            recipe, name=re.sub(r"[^\w.-]+", "-", recipe.name).strip("-.") or "product"
        )
        if recipe.name.lower() in map(str.lower, jobs):
            raise InputError(f"two recipes are named {recipe.name}; rename one")
        try:
            jobs[recipe.name] = Job(recipe, itu_data=itu_data)
        except MissingFileError as error:
            if recipes:
                raise
            log.warning(f"leaving out {recipe.name}: {error}")
    return jobs


def _claim(folder: Path, names: list[str]) -> None:
    """In a folder that is not yet a site of ours, nothing that is there is replaced."""
    if not (folder / MARKER).exists():
        own = [f"{name}{suffix}" for name in names for suffix in (".nc", ".zarr", ".png")]
        for name in (*SHARED_FILES, *own):
            if (folder / name).exists():
                raise TargetExistsError(
                    f"{folder} is not an iono-grids site, and its {name} would be replaced"
                )
    _put(folder / MARKER, b"`iono-grids publish` may replace its own files in this folder.\n")


def _put(path: Path, content: bytes) -> None:
    """An unchanged file keeps its date, so that it is not uploaded again."""
    if not path.is_file() or path.read_bytes() != content:
        with targets.new_file(path, overwrite=True) as temporary:
            temporary.write_bytes(content)


def _is_current(path: Path, job: Job) -> bool:
    try:
        check_bytes(path)
        with open_product(path) as dataset:
            return bool(dataset.attrs.get("fingerprint") == job.fingerprint())
    except InputError:
        return False


def _publish_product(folder: Path, job: Job, progress: bool) -> Entry:
    name = job.recipe.name
    paths = [folder / f"{name}{suffix}" for suffix in (".nc", ".zarr", ".png")]
    for path in paths[:2]:
        if _is_current(path, job):
            log.info(f"{path} is up to date")
        else:
            build_job(job, path, overwrite=True, progress=progress)
    with open_product(paths[0]) as dataset:
        _put(paths[2], figures.png(picture(dataset)))
    digests = {}
    for file in (file for path in paths for file in files_in(path)):
        with file.open("rb") as stream:
            digest = hashlib.file_digest(stream, "sha256").hexdigest()
        digests[file.relative_to(folder).as_posix()] = digest
    sizes = [sum(file.stat().st_size for file in files_in(path)) for path in paths[:2]]
    return Entry(name, job.skeleton(), job.recipe.encoding.zarr_format, sizes[0], sizes[1], digests)
