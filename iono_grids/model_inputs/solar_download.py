"""Download CelesTrak's solar indices into the user's cache, where nothing reads them unasked."""

import logging
import tempfile
from pathlib import Path

from ..errors import InputError, NetworkError, WriteError
from .solar_files import MAX_FILE_BYTES
from .solar_rows import month_label
from .solar_series import DOWNLOADS, SolarSeries, download_folder

log = logging.getLogger(__name__)

URL = "https://celestrak.org/SpaceData/SW-All.csv"
TIMEOUT_SECONDS = 30


def _download(url: str) -> bytes:
    import requests

    content = b""
    try:
        with requests.get(url, timeout=TIMEOUT_SECONDS, stream=True) as response:
            response.raise_for_status()
            for piece in response.iter_content(2**20):
                content += piece
                if len(content) > MAX_FILE_BYTES:
                    raise InputError(f"{url} is larger than the limit of {MAX_FILE_BYTES:,} bytes")
    except requests.RequestException as error:
        raise NetworkError(f"cannot download {url}: {error}") from None
    return content


def fetch(url: str = URL) -> Path:
    """An earlier download is replaced only by one that reads as a series."""
    content, folder = _download(url), download_folder()
    target = folder / DOWNLOADS[b"BEGIN OBSERVED" in content]
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=folder) as work:
            new = Path(work, target.name)
            new.write_bytes(content)
            try:
                series = SolarSeries(new, alone=True)
            except InputError as error:
                problem = str(error).replace(str(new), "it")
                raise InputError(f"the download of {url} was not kept: {problem}") from None
            new.replace(target)
    except OSError as error:
        raise WriteError(f"cannot write {target}: {error.strerror or error}") from None
    log.info(
        f"it gives R12 up to {month_label(series.last)}, observed up to {series.last_observed}"
    )
    return target
