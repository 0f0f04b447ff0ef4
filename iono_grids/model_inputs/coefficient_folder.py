"""Find the coefficient files that the package does not ship, and read a map from them."""

import os
import re
from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path

import platformdirs

from ..errors import InputError, MissingFileError
from ..models.numerical_map import NumericalMap
from .coefficient_file import CoefficientFile

FOLDER_VARIABLE = "IONO_GRIDS_ITU_DATA"
# The stem of each map's two block names, and its levels of solar activity.
ITU_BLOCKS = {"hF": ("hp", 2), "hFF2": ("hpo2", 2)}
BLOCKS = ITU_BLOCKS | {
    "fbEs": ("fbes", 1),
    "fbEs_lower": ("fbesl", 1),
    "fbEs_upper": ("fbesu", 1),
    "spread_F": ("spf", 2),
}


def data_folder(given: Path | None) -> Path:
    """The folder given, else the environment's, else the user's cache."""
    cache = platformdirs.user_cache_path("iono-grids") / "itu"
    return Path(given or os.environ.get(FOLDER_VARIABLE) or cache).expanduser()


def files_in(folder: Path | None) -> list[Path]:
    """List the files of a folder that a map may be read from."""
    paths = data_folder(folder).glob("*")
    return sorted(p for p in paths if re.fullmatch(r"(?i)(coeff\d\dw|user\d\d)\.txt", p.name))


def itu_file_name(month: int) -> str:
    return f"COEFF{month:02d}W.txt"


@lru_cache(maxsize=24)
def _parsed(path: Path, month: int, _version: tuple[int, int]) -> CoefficientFile:
    return CoefficientFile(path, month)


def _read(path: Path, month: int) -> CoefficientFile:
    status = path.stat()
    return _parsed(path.absolute(), month, (status.st_ctime_ns, status.st_size))


def _missing(name: str, folder: Path, month: int) -> MissingFileError:
    how = f"name their folder with --itu-data, the option itu_data or {FOLDER_VARIABLE}"
    if name in ITU_BLOCKS:
        return MissingFileError(
            f"{name} needs ITU's coefficient files, and {folder} has no {itu_file_name(month)}; "
            f"run `iono-grids fetch-itu`, or {how}"
        )
    stem = BLOCKS[name][0]
    return MissingFileError(
        f"we found no public coefficients for {name}, so it needs your own: files USER01.txt "
        f"to USER12.txt in ITU's block format, with the blocks i{stem} and x{stem} "
        f"(docs/input-files.md); {how}. {folder} has none for month {month}"
    )


def read_map(name: str, folder: Path | None, months: Iterable[int]) -> NumericalMap:
    folder = data_folder(folder)
    stem, levels = BLOCKS[name]
    try:
        files = {path.name.lower(): path for path in folder.iterdir()} if folder.is_dir() else {}
        maps = {}
        for month in months:
            own = None if name in ITU_BLOCKS else files.get(f"user{month:02d}.txt")
            path = own or files.get(itu_file_name(month).lower())
            if path is None:
                raise _missing(name, folder, month)
            file = _read(path, month)
            if not own and name not in ITU_BLOCKS and f"x{stem}" not in file.blocks:
                raise _missing(name, folder, month)
            maps[month] = file.numerical_map(stem, levels)
    except PermissionError as error:
        raise InputError(f"cannot read {error.filename}: {error.strerror}") from None
    return NumericalMap.from_months(maps)
