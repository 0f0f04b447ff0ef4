"""Paths and fsspec URLs."""

import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from ..errors import InputError, import_extra

# A reader takes a folder for a store once one of these is there.
ROOT_FILES = (".zmetadata", ".zattrs", ".zgroup", "zarr.json")


def locate(where: str | os.PathLike[str]) -> Path | str:
    """A path on this machine, or a URL as text."""
    text = re.sub(r"^(?:file|local)://(?:/(?=[A-Za-z]:[/\\]))?", "", os.fspath(where))
    return text.rstrip("/") if "://" in text else Path(text).expanduser()


def filesystem(location: Path | str) -> tuple[Any, str]:
    """The fsspec file system and the path within it. Listings are never cached."""
    import fsspec

    if isinstance(location, Path):
        return fsspec.filesystem("file"), location.absolute().as_posix()
    if location.startswith(("s3://", "http://", "https://")):
        import_extra("s3fs" if location.startswith("s3") else "aiohttp", "s3", location)
    try:
        found, path = fsspec.url_to_fs(location, use_listings_cache=False)
    except (ImportError, ValueError) as error:
        raise InputError(f"cannot use {location}: {error}") from None
    return found, path


@contextmanager
def remote_errors() -> Iterator[None]:
    """Raise as OSError what the clients of object stores and web servers raise their own way."""
    try:
        yield
    except Exception as error:
        if not type(error).__module__.startswith(("botocore", "aiobotocore", "aiohttp")):
            raise
        raise OSError(str(error)) from error
