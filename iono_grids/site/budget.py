"""How much more a site may hold, and in which order its products get that room."""

import math
from collections.abc import Collection, Iterator, Sequence
from pathlib import Path
from typing import Literal, NamedTuple

from .entry import Entry, files_in

# GitHub Pages allows 1 GB, and Cloudflare Pages allows 20,000 files.
USUAL_SIZE = 900_000_000
MOST_FILES = 20_000
CHECKSUM_LINE = 67  # bytes of a line in SHA256SUMS, without the file's name
MAIN_PRODUCT = "p1239-f2"


class Load(NamedTuple):
    size: float  # bytes
    files: float

    @classmethod
    def of(cls, sizes: dict[str, int]) -> "Load":
        """Add up files by name, each with its line among the checksums."""
        lines = sum(CHECKSUM_LINE + len(name.encode()) for name in sizes)
        return cls(sum(sizes.values()) + lines, len(sizes))


def sizes_in(path: Path, name: str) -> dict[str, int]:
    return {(name / f.relative_to(path)).as_posix(): f.stat().st_size for f in files_in(path)}


def other_files(folder: Path, own: Collection[str]) -> dict[str, int]:
    """Find what a folder holds beside the files and folders that are named in `own`."""
    found: dict[str, int] = {}

    def add(parent: Path) -> None:
        for path in parent.iterdir():
            if (name := path.relative_to(folder).as_posix()) in own or path.name == ".git":
                continue
            if path.is_dir():
                add(path)
            else:
                found[name] = path.lstat().st_size

    add(folder)
    return found


class Budget:
    def __init__(self, most_bytes: int | None) -> None:
        self.left = Load(math.inf, math.inf) if most_bytes is None else Load(most_bytes, MOST_FILES)

    def take(self, load: Load) -> bool:
        """Use up room for a load, if there is enough."""
        left = Load(self.left.size - load.size, self.left.files - load.files)
        if min(left) >= 0:
            self.left = left
        return min(left) >= 0


def by_priority(entries: Sequence[Entry]) -> Iterator[tuple[Entry, Literal["store", "tiles"]]]:
    """The main product is first, then the page's first view, one with heights, and the rest."""
    main = next((entry for entry in entries if entry.name == MAIN_PRODUCT), entries[0])
    rest = sorted((e for e in entries if e is not main), key=lambda entry: entry.netcdf_bytes)
    yield from ((main, "store"), (main, "tiles"))
    with_heights = [entry for entry in rest if entry.skeleton.sizes.get("height", 0) > 1]
    # A variable with no latitudes has little of a map.
    first = sorted(with_heights, key=lambda entry: "lat" not in entry.skeleton.dims)[:1]
    first = [entry for entry in rest if entry.months_note and "height" not in entry.axes] + first
    yield from ((entry, "tiles") for entry in first)
    for entry in rest:
        if not any(entry is one for one in first):
            yield entry, "tiles"
        yield entry, "store"
