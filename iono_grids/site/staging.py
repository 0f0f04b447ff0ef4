"""Change a published folder in one short step at the end, so that a kill leaves it usable."""

import hashlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from ..errors import TargetExistsError
from ..storage import targets
from .entry import files_in

CHECKSUMS, OTHER_CHECKSUMS = "SHA256SUMS", "SHA256SUMS-site"  # of the downloads, and of the rest
DOWNLOADS = (".nc", ".zip", ".csv")


def digests_of(path: Path, name: str) -> dict[str, str]:
    """Give the SHA-256 of a file, or of each file in a folder, as if it were called `name`."""
    digests = {}
    for file in files_in(path):
        with file.open("rb") as stream:
            digest = hashlib.file_digest(stream, "sha256").hexdigest()
        digests[(name / file.relative_to(path)).as_posix()] = digest
    return digests


class Staging:
    """A folder, and the files that will replace its own. Names are relative to the folder."""

    def __init__(self, folder: Path, work: Path) -> None:
        self.folder, self.work = folder, work
        self._kept: dict[str, Path] = {}  # where each is now, in the order of their renaming
        self.digests: dict[str, str] = {}

    def staged(self, name: str) -> Path:
        """Give the place of a new version. An interrupted run may have left one there."""
        path = self.work / "new" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        return path

    def keep(self, name: str, path: Path, digests: dict[str, str] | None = None) -> None:
        """Publish what is at `path`, which is its own place or a place in the work folder."""
        self._kept[name] = path
        self.digests |= digests_of(path, name) if digests is None else digests

    def put(self, name: str, content: bytes, is_listed: bool = True) -> None:
        """An unchanged file keeps its date, so that it is not uploaded again."""
        path = self.folder / name
        if not path.is_file() or path.read_bytes() != content:
            path = self.staged(name)
            path.write_bytes(content)
        self.keep(name, path, None if is_listed else {})

    def commit(self) -> None:
        lists: dict[str, list[str]] = {}
        for name, digest in sorted(self.digests.items()):
            own = CHECKSUMS if name.endswith(DOWNLOADS) else OTHER_CHECKSUMS
            lists.setdefault(own, []).append(f"{digest}  {name}\n")
        for own, lines in lists.items():
            self.put(own, "".join(lines).encode(), is_listed=False)
        for name, path in self._kept.items():
            if path != (target := self.folder / name):
                target.parent.mkdir(parents=True, exist_ok=True)
                if path.is_dir():
                    targets.remove(path.with_name("replaced"))
                    targets.swap_in(path, target)
                else:
                    path.replace(target)

    def tidy(self, names: Iterable[str]) -> None:
        """Remove those of `names` that are no longer published here, and the work files."""
        for name in names:
            if name not in self._kept:
                targets.remove(self.folder / name)
        targets.empty(self.work)


@contextmanager
def staging(folder: Path, kind: str, names: Iterable[str]) -> Iterator[Staging]:
    """Lock a folder. In one that is not yet ours, none of `names` may be there already."""
    marker = folder / f".iono-grids-{kind}"
    with targets.write_errors(folder), targets.work_folder(folder / kind) as work:
        if not marker.exists():
            for name in (*names, CHECKSUMS, OTHER_CHECKSUMS):
                if (folder / name).exists():
                    raise TargetExistsError(
                        f"{folder} was not written by iono-grids publish, and its {name} would "
                        "be replaced; choose another folder"
                    )
        own = Staging(folder, work)
        words = b"`iono-grids publish` may replace its own files in this folder.\n"
        own.put(marker.name, words, is_listed=False)
        try:
            yield own
        except Exception:  # after an interrupt, the next run uses what has been built
            targets.empty(work)
            raise
