"""Where a Zarr build keeps its finished chunks until the store is complete.

The work folder holds `identity.json`, and under the build's fingerprint the store itself and one
receipt for each finished block. So a worker that outlives its build cannot reach another's store.
"""

import json
import logging
import uuid
from contextlib import suppress
from pathlib import Path

from ..errors import InputError
from ..storage import zarr_files
from ..storage.locations import filesystem
from .job import Block, Job

log = logging.getLogger(__name__)
Digests = dict[str, str]


def _layout(job: Job) -> zarr_files.StoreLayout:
    """One file for each block of work: a chunk in format 2, a shard of tiles in format 3."""
    encoding, arrays = job.recipe.encoding, {}
    for name in job.recipe.variables:
        tile, block = tuple(job.tiles[name].values()), tuple(job.block_lengths(name).values())
        shards = block if encoding.zarr_format == 3 else None
        chunks = tile if shards or encoding.chunks else block
        dims, shape = job.plan.dims(name), job.plan.shape(name)
        arrays[name] = zarr_files.ArrayLayout(dims, shape, chunks, shards)
    return zarr_files.StoreLayout(encoding.zarr_format, arrays)


class Staging:
    """Picklable: workers write through it."""

    def __init__(self, folder: Path | str, job: Job) -> None:
        self.job, self._layout = job, _layout(job)
        self.is_local = isinstance(folder, Path)
        self.filesystem, self.folder = filesystem(folder)
        self._own = f"{self.folder}/{job.fingerprint()[:16]}"
        self.store = f"{self._own}/store"

    def can_resume(self) -> bool:
        """Whether an interrupted build is here. One of another product is an error."""
        try:
            earlier = json.loads(self.filesystem.cat_file(f"{self.folder}/identity.json"))
        except (FileNotFoundError, ValueError):
            log.info("there is no build to resume, so this one starts from the beginning")
            return False
        changed = [part for part, now in self.job.identity().items() if earlier.get(part) != now]
        if changed:
            raise InputError(
                f"cannot resume: the {' and the '.join(changed)} changed since that build began; "
                "build without --resume to start again"
            )
        return True

    def prepare(self) -> None:
        if self.is_local:
            for name in self.job.skeleton().variables:
                self.filesystem.makedirs(f"{self.store}/{name}", exist_ok=True)
        self._put(f"{self.folder}/identity.json", json.dumps(self.job.identity()).encode())

    def _put(self, path: str, content: bytes) -> None:
        if not self.is_local:  # an object appears whole
            self.filesystem.pipe_file(path, content)
            return
        temporary = Path(self._own, f"{uuid.uuid4().hex}.tmp")
        try:
            temporary.write_bytes(content)
            temporary.replace(path)
        except FileNotFoundError:
            raise InputError(
                f"{self.folder} is gone, or a worker does not share this file system"
            ) from None
        finally:
            temporary.unlink(missing_ok=True)

    def _receipt(self, block: Block) -> str:
        return f"{self._own}/block-{block.number}.json"

    def write_block(self, block: Block) -> Digests:
        """Compute and store a block, unless it is there. Returns its files' digests."""
        digests = self._finished(block)
        if digests is None:
            files = zarr_files.chunk_files(self._layout, block.slices, self.job.compute(block))
            for key, content in files.items():
                self._put(f"{self.store}/{key}", content)
            digests = {key: zarr_files.digest(content) for key, content in files.items()}
            self._put(self._receipt(block), json.dumps(digests).encode())
        return digests

    def _finished(self, block: Block) -> Digests | None:
        """A receipt counts only if its files still match it: a crash can empty a renamed file."""
        with suppress(FileNotFoundError, ValueError):
            digests: Digests = json.loads(self.filesystem.cat_file(self._receipt(block)))
            stored = (self.filesystem.cat_file(f"{self.store}/{key}") for key in digests)
            if list(map(zarr_files.digest, stored)) == list(digests.values()):
                return digests
        return None

    def has_finished_blocks(self) -> bool:
        paths = (
            self.filesystem.ls(self._own, detail=False) if self.filesystem.exists(self._own) else []
        )
        return any(path.endswith(".json") for path in paths)

    def finish(self, digests: Digests) -> list[str]:
        """Add the metadata, and list the store's files."""
        files = zarr_files.metadata_files(self._layout, self.job.skeleton(), digests)
        for key, content in files.items():
            self._put(f"{self.store}/{key}", content)
        return [*digests, *files]
