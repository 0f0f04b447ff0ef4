"""A static download site: products, pictures, the explorer, checksums and a STAC catalogue."""

import hashlib
import logging
import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from urllib.parse import quote

import xarray as xr

from ..errors import InputError, MissingFileError, TargetExistsError, import_extra
from ..pictures import figures
from ..products.build import build_job
from ..products.job import Job
from ..products.recipe import load_recipe, standard_recipes
from ..products.verify import check_bytes
from ..storage import targets
from ..storage.opening import open_product
from . import explorer_page, page, stac
from .entry import Entry, files_in, picture, safe_name
from .manifest import MANIFEST
from .tiles import Tiles

log = logging.getLogger(__name__)

MARKER = ".iono-grids-site"
SHARED_FILES = ("index.html", "catalog.json", "SHA256SUMS", "stac", "explorer")


def publish(
    folder: Path, recipes: Sequence[str], itu_data: Path | None, progress: bool, base_url: str = ""
) -> None:
    """Build what is absent, changed or damaged. The site lists the given recipes and no others."""
    for module in ("matplotlib", "jinja2", "pystac"):
        import_extra(module, "publish", "publish")
    if base_url and not re.fullmatch(r"https?://[^\s\"\\?#]+", base_url):
        raise InputError(
            f"--base-url takes an address such as https://example.org/ionosphere, not {base_url!r}"
        )
    jobs = _jobs(recipes, itu_data)
    with targets.write_errors(folder), targets.work_folder(folder / "site"):
        _claim(folder, list(jobs))
        entries = [_publish_product(folder, job, progress) for job in jobs.values()]
        downloads = page.render(entries, base_url and f"{base_url.rstrip('/')}/")
        shared = {name: text.encode() for name, text in stac.catalogue(entries).items()}
        shared |= explorer_page.files((entry.listing for entry in entries), downloads)
        for name, content in shared.items():
            _put(folder / name, content)
        _put(folder / ".nojekyll", b"")  # or GitHub Pages hides Zarr's dot files
        known = {name: digest for entry in entries for name, digest in entry.digests.items()}
        known |= {name: hashlib.sha256(content).hexdigest() for name, content in shared.items()}
        _put(folder / "SHA256SUMS", "".join(f"{known[n]}  {n}\n" for n in sorted(known)).encode())
    for path in sorted(folder.glob("stac/*.json")):
        if path.stem not in jobs:
            log.warning(f"{path.stem} is no longer listed; its files are still in {folder}")


def _jobs(recipes: Sequence[str], itu_data: Path | None) -> dict[str, Job]:
    jobs: dict[str, Job] = {}
    for given in dict.fromkeys(recipes or standard_recipes()):
        recipe = load_recipe(given)
        recipe = replace(recipe, name=safe_name(recipe.name))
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
        about = explorer_page.about(name, job.recipe.title, paths[0].name, quote(paths[0].name))
        tiles = Tiles(dataset, about)
        digests = _digests(folder, paths) | _put_tiles(folder, tiles)
    netcdf_bytes, zarr_bytes = (sum(f.stat().st_size for f in files_in(p)) for p in paths[:2])
    skeleton, zarr_format = (
        xr.decode_cf(job.skeleton(), decode_timedelta=False),
        job.recipe.encoding.zarr_format,
    )
    return Entry(name, skeleton, zarr_format, netcdf_bytes, zarr_bytes, digests, tiles.listing)


def _digests(folder: Path, paths: Sequence[Path]) -> dict[str, str]:
    digests = {}
    for file in (file for path in paths for file in files_in(path)):
        with file.open("rb") as stream:
            digest = hashlib.file_digest(stream, "sha256").hexdigest()
        digests[file.relative_to(folder).as_posix()] = digest
    return digests


def _put_tiles(folder: Path, tiles: Tiles) -> dict[str, str]:
    """Returns their digests. A stamp of those and of the manifest shows that they are current."""
    own = folder / explorer_page.data_folder(tiles.name)
    stamp = own / "stamp"

    def stamp_now() -> tuple[bytes, dict[str, str]]:
        digests = _digests(folder, [path for path in sorted(own.glob("*")) if path != stamp])
        content = tiles.file(MANIFEST) + repr(digests).encode()
        return hashlib.sha256(content).hexdigest().encode(), digests

    expected, digests = stamp_now()
    if not stamp.is_file() or stamp.read_bytes() != expected:
        log.info(f"writing the explorer's tiles of {tiles.name}")
        targets.remove(own)
        for name, content in tiles.files():
            (own / name).parent.mkdir(parents=True, exist_ok=True)
            (own / name).write_bytes(content)
        expected, digests = stamp_now()
        stamp.write_bytes(expected)
    return digests | _digests(folder, [stamp])
