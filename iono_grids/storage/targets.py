"""Put an output in place completely or not at all, and never replace what was not asked for."""

import ctypes
import errno
import itertools
import os
import re
import shutil
import sys
import tempfile
from collections.abc import Collection, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from ..errors import InputError, TargetExistsError, WriteError, with_notes
from .leases import Lease
from .locations import filesystem

# Suffixes that name a format. One that is not here, such as .txt or .dat, may hold any.
FORMAT_SUFFIXES = frozenset(
    re.findall(
        r"\S+",
        """.csv .tsv .tab .json .jsonl .geojson .topojson .xml .html .htm .toml .yaml .yml .md
        .nc .nc3 .nc4 .netcdf .cdf .h5 .hdf .hdf5 .he5 .zarr .grib .grib2 .fits .mat .npy .npz .pkl
        .pickle .rds .parquet .pq .geoparquet .feather .arrow .orc .avro .db .sqlite .sqlite3
        .xlsx .xlsm .xlsb .xls .ods .docx .pdf .png .jpg .jpeg .svg .gif .tif .tiff
        .gpkg .shp .dbf .fgb .gml .kml .kmz .gpx .adi .adif .zip .gz .bz2 .xz .zst .tar .tgz .7z""",
    )
)
LOCK_NAME = "lock"
AT_FDCWD, RENAME_EXCHANGE = -100, 2  # Linux


@contextmanager
def write_errors(target: Path | str) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except OSError as error:
        problem = f"cannot write {target}: {error.strerror or error}"
        raise WriteError(with_notes(problem, error)) from error


def checked_suffix(target: Path, written: Collection[str]) -> str:
    """Refuse a name whose suffix promises another format than one of those that are `written`."""
    suffix = target.suffix.lower()
    if suffix in FORMAT_SUFFIXES and suffix not in written:
        raise InputError(
            f"this output is {' or '.join(written) or 'a folder'}, not {suffix}: {target}"
        )
    return suffix


def already_exists(target: Path | str) -> TargetExistsError:
    return TargetExistsError(f"{target} exists; pass --overwrite to replace it")


def check_file_target(target: Path, overwrite: bool) -> None:
    if target.exists() and not target.is_file():
        kind = "a folder" if target.is_dir() else "not an ordinary file"
        raise TargetExistsError(f"{target} is {kind}, so it is not replaced")
    if target.exists() and not overwrite:
        raise already_exists(target)


def remove(path: Path) -> None:
    if path.is_dir() and not path.is_symlink():
        shutil.rmtree(path, ignore_errors=True)
    else:
        path.unlink(missing_ok=True)


def empty(folder: Path) -> None:
    """Remove all of a work folder but its lock."""
    for path in folder.iterdir():
        if not path.name.startswith(LOCK_NAME):
            remove(path)


def _has_locks(path: Path) -> bool:
    """Some mounts, such as Lustre's without its option flock, have none."""
    if sys.platform == "win32":
        return True
    import fcntl

    with tempfile.TemporaryFile(dir=path, prefix=LOCK_NAME) as probe:
        try:
            fcntl.flock(probe, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except OSError as error:
            return error.errno not in (errno.ENOSYS, errno.ENOLCK, errno.EOPNOTSUPP, errno.EINVAL)
    return True


@contextmanager
def _removed_after(path: Path) -> Iterator[None]:
    try:
        yield
    finally:
        with suppress(OSError):
            path.unlink()


@contextmanager
def _locked(path: Path, target: Path) -> Iterator[None]:
    from filelock import FileLock, Timeout

    busy = WriteError(f"another process is writing {target}")
    with ExitStack() as stack:
        try:
            if not _has_locks(path.parent):
                stack.enter_context(Lease(*filesystem(path), target))
            else:
                with path.open("a") as seen:
                    stack.enter_context(FileLock(path, timeout=0))
                    # Otherwise the last holder removed the file, and the lock would guard nothing.
                    if not os.path.samestat(os.fstat(seen.fileno()), path.stat()):
                        raise busy
                stack.enter_context(_removed_after(path))
        except (Timeout, FileNotFoundError):
            raise busy from None
        yield


@contextmanager
def work_folder(target: Path) -> Iterator[Path]:
    """The hidden folder beside a target, locked against other writers.

    If nothing is left in it, it is removed afterwards, as are the parents made for it.
    """
    target = target.resolve()
    folder = target.with_name(f".{target.name}.partial")

    def tidy(new_parents: list[Path]) -> None:
        for made in (folder, *new_parents):
            with suppress(OSError):
                made.rmdir()

    with ExitStack() as stack:
        stack.callback(tidy, [parent for parent in folder.parents if not parent.exists()])
        folder.mkdir(parents=True, exist_ok=True)
        with _locked(folder / LOCK_NAME, target):
            yield folder


def _flush(path: Path) -> None:
    """Some file systems report a full disk only when the data is sent to it."""
    with path.open("r+b") as stream:
        os.fsync(stream.fileno())


def _put_in_place(finished: Path, target: Path) -> None:
    """Windows does not replace a file that is open, and the work must not be lost by that."""
    try:
        finished.replace(target.resolve())
    except PermissionError as error:
        names = (target.with_stem(f"{target.stem}-new{n or ''}") for n in itertools.count())
        kept = finished.rename(next(name for name in names if not name.exists()))
        raise WriteError(
            f"cannot replace {target}: {error.strerror}. If another program has it open, close "
            f"that program. The finished file is kept as {kept}, so you need only rename it"
        ) from error


@contextmanager
def new_file(target: Path, overwrite: bool) -> Iterator[Path]:
    """A temporary path, which becomes the target if the block ends without an error."""
    with write_errors(target):
        check_file_target(target, overwrite)
        with work_folder(target) as folder:
            empty(folder)
            try:
                yield folder / "unfinished"
                _flush(folder / "unfinished")
                check_file_target(target, overwrite)
                _put_in_place(folder / "unfinished", target)
            finally:
                empty(folder)


@contextmanager
def new_files(target: Path, names: list[str], overwrite: bool) -> Iterator[Path]:
    """Give a temporary folder, whose named files go to the target once all are complete."""
    with write_errors(target):
        if target.exists() and not target.is_dir():
            raise TargetExistsError(f"{target} is a file, and this format writes into a folder")
        for name in names:
            check_file_target(target / name, overwrite)
        with work_folder(target / "export") as folder:
            empty(folder)
            try:
                yield folder
                for name in names:
                    _flush(folder / name)
                for name in names:
                    (folder / name).replace(target / name)
            finally:
                empty(folder)


def swap_in(new: Path, target: Path) -> None:
    """Rename a folder over another. The old one ends up beside where the new one was."""
    if not target.exists():
        new.rename(target)
        return
    exchange = sys.platform == "linux" and getattr(ctypes.CDLL(None), "renameat2", None)
    paths = AT_FDCWD, os.fsencode(new), AT_FDCWD, os.fsencode(target)
    if exchange and exchange(*paths, RENAME_EXCHANGE) == 0:
        return
    old = target.rename(new.with_name("replaced"))
    try:
        new.rename(target)
    except BaseException:
        old.rename(target)
        raise
