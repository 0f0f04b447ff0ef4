"""Build one product's files for a site, unless those of an earlier run are current."""

import hashlib
import logging
import shutil
import zipfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import xarray as xr

from ..errors import InputError
from ..explorer import page_files
from ..explorer.manifest import MANIFEST
from ..explorer.tiles import Tiles
from ..pictures import figures
from ..products.build import build_job
from ..products.job import Job
from ..products.verify import check_bytes
from ..sizes import readable_size
from ..storage import targets
from ..storage.netcdf import small_chunk_cache
from ..storage.opening import open_product
from .budget import Budget, Load, sizes_in
from .entry import Entry, files_in, picture
from .staging import Staging, digests_of

log = logging.getLogger(__name__)

STAMP = "stamp"  # of the manifest and the tiles, which shows that they are current
LARGEST_ATTACHMENT = 2**31  # bytes
THREADS = 2  # on any machine, since each adds up to 90 MB to the peak memory


def names_of(product: str) -> list[str]:
    """List all that a product may have in a site or among its large files."""
    endings = (".nc", ".zarr", ".zarr.zip", ".png")
    return [*(product + ending for ending in endings), page_files.data_folder(product)]


def _is_current(path: Path, job: Job) -> bool:
    try:
        check_bytes(path)
        with open_product(path) as dataset:
            return bool(dataset.attrs.get("fingerprint") == job.fingerprint())
    except InputError:
        return False


def _zip(store: Path, target: Path) -> None:
    """The chunks are compressed already. With no dates, the same store gives the same archive."""
    with zipfile.ZipFile(target, "w") as archive:
        for file in files_in(store):
            member = zipfile.ZipInfo(file.relative_to(store).as_posix())
            member.file_size, member.external_attr = file.stat().st_size, 0o644 << 16
            with file.open("rb") as source, archive.open(member, "w") as stream:
                shutil.copyfileobj(source, stream)


class ProductFiles:
    def __init__(self, job: Job, site: Staging, large: Staging | None, progress: bool) -> None:
        """`large` takes the NetCDF file, and the Zarr store if the site has no room for it."""
        self._job, self._site, self._large, self._progress = job, site, large, progress
        self._name = name = job.recipe.name
        home = large or site
        self.netcdf = self._built(home, f"{name}.nc")
        self._keep(home, f"{name}.nc", self.netcdf)
        zipped = [large.folder / f"{name}.zarr.zip"] if large else []
        self._store = self._built(site, f"{name}.zarr", zipped)
        with open_product(self.netcdf) as dataset:
            self.picture = figures.png(picture(dataset))
        site.put(f"{name}.png", self.picture)

    def _keep(self, home: Staging, name: str, path: Path) -> None:
        if home is self._large and (size := path.stat().st_size) >= LARGEST_ATTACHMENT:
            raise InputError(
                f"{name} takes {readable_size(size)}, and a file of a GitHub release must be under "
                "2 GiB; split its recipe, lower its keepbits, or publish without --files"
            )
        home.keep(name, path)

    def _built(self, home: Staging, name: str, elsewhere: Sequence[Path] = ()) -> Path:
        for path in (home.folder / name, *elsewhere, home.staged(name)):
            if _is_current(path, self._job):
                log.info(f"{name} is up to date")
                return path
        targets.remove(home.staged(name))
        build_job(
            self._job, home.staged(name), overwrite=True, progress=self._progress, threads=THREADS
        )
        return home.staged(name)

    @property
    def store_sizes(self) -> dict[str, int]:
        if self._store.is_dir():
            return sizes_in(self._store, f"{self._name}.zarr")
        with zipfile.ZipFile(self._store) as archive:
            return {f"{self._name}.zarr/{m.filename}": m.file_size for m in archive.infolist()}

    def entry(self, files_url: str) -> Entry:
        return Entry(
            self._name,
            xr.decode_cf(self._job.skeleton(), decode_timedelta=False),
            self._job.recipe.encoding.zarr_format,
            self.netcdf.stat().st_size,
            sum(self.store_sizes.values()),
            files_url,
            (self._large or self._site).digests,
        )

    def place_store(self, is_zipped: bool) -> None:
        home = self._large if self._large and is_zipped else self._site
        name, path = f"{self._name}.zarr{'.zip' * is_zipped}", self._store
        if is_zipped == path.is_dir():
            targets.remove(path := home.staged(name))
            if is_zipped:
                _zip(self._store, path)
            else:
                shutil.unpack_archive(self._store, path, "zip")
        self._keep(home, name, path)

    @contextmanager
    def tiles(self, link: str) -> Iterator[Tiles]:
        about = page_files.about(self._name, self._job.recipe.title, self.netcdf.name, link)
        with small_chunk_cache(), open_product(self.netcdf) as dataset:
            yield Tiles(dataset, about)

    def place_tiles(self, tiles: Tiles, budget: Budget) -> bool:
        """Publish the explorer's tiles, if there is room for them."""
        if tiles.file_count + 1 > budget.left.files:
            return False
        name = page_files.data_folder(self._name)
        path = self._site.folder / name
        stamp, digests = _stamp(tiles, path, name)
        if not (path / STAMP).is_file() or (path / STAMP).read_bytes() != stamp:
            log.info(f"writing the explorer's tiles of {self._name}")
            if not _write(tiles, path := self._site.staged(name), budget.left.size):
                return False
            stamp, digests = _stamp(tiles, path, name)
            (path / STAMP).write_bytes(stamp)
        if has_room := budget.take(Load.of(sizes_in(path, name))):
            self._site.keep(name, path, digests | digests_of(path / STAMP, f"{name}/{STAMP}"))
        return has_room


def _stamp(tiles: Tiles, folder: Path, name: str) -> tuple[bytes, dict[str, str]]:
    digests = digests_of(folder, name) if folder.is_dir() else {}
    digests.pop(f"{name}/{STAMP}", None)
    content = tiles.file(MANIFEST) + repr(digests).encode()
    return hashlib.sha256(content).hexdigest().encode(), digests


def _write(tiles: Tiles, folder: Path, room: float) -> bool:
    """Stop as soon as the tiles take more than `room` bytes."""
    targets.remove(folder)
    for name, content in tiles.files():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        room -= (folder / name).write_bytes(content)
        if room < 0:
            targets.remove(folder)
            return False
    return True
