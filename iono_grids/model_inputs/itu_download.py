"""Download ITU's twelve coefficient files into the user's cache."""

from pathlib import Path

from ..errors import InputError, WriteError
from .coefficient_folder import itu_file_name

COMMIT = "82017594a1c6cacfaa7e86954c4ae7b3a5825a3d"
URL = f"https://raw.githubusercontent.com/ITU-R-Study-Group-3/ITU-R-HF/{COMMIT}/P533/Data/"
SHA256 = (  # January to December
    "535ed4f03a0f35d4061f1878b06397cc9e46610cf599a6930696a8adb2836c24",
    "2f38315584d249a3437bc32112acf1a0d995ef312f7257befa1a3284e120e50c",
    "ec7557912e3cf0fb74c0dc5ac7dc66bac8fa52d765993f560ba16ff1004b0ceb",
    "61cac0db7f4de48241d4ee4aed2943a8498bb1dc44fe41895f13a937775b3f84",
    "95c7363f1605ab4ab85190ab6cad4f7218e39b480adee2ddcf19e6a20b57d105",
    "1935e05fc16d8476c071b3a9aa7b46f5b458fcaf12aca99131cf151f0bcd583a",
    "f70793c6f8718b73a3c40984d55815091a660a9a29acc6f6b06e49a5429df5fb",
    "548ece698b3337bac73c83479f5f2670cc01aceccd676ecead870342490a2983",
    "9b954efdaafd00cee24fdf91da9b794ebe1bab2d124cba1d5c944f76d8e4ec67",
    "5eb812b10eac52a6b8b95c128b44bf223ad673120df4e6f82656686ba84063f2",
    "f2cd45593a65e76c5502921dc7d51f8e02457021a36e4a8e4a6092326425cd25",
    "9ca240655c28afd09aef6cfebae2ce7d02fd3a16ae3dcebc5c733c42aec5a9e0",
)
TIMEOUT_SECONDS = 30


def fetch(folder: Path, url: str = URL) -> list[Path]:
    """Fetch the files that are absent or damaged. Each takes its name only once it is checked."""
    import pooch
    import requests

    pooch.get_logger().setLevel("WARNING")
    downloader = pooch.HTTPDownloader(timeout=TIMEOUT_SECONDS)
    paths = []
    for month, sha256 in enumerate(SHA256, start=1):
        name = itu_file_name(month)
        address = f"{url.rstrip('/')}/{name}"
        try:
            pooch.retrieve(address, f"sha256:{sha256}", name, folder, downloader=downloader)
        except requests.RequestException as error:
            raise InputError(f"cannot download {address}: {error}") from None
        except ValueError:
            raise InputError(
                f"the download of {address} is corrupt or cut off: its SHA-256 is not that of "
                "ITU's file, so it was not kept"
            ) from None
        except OSError as error:
            raise WriteError(f"cannot write {folder / name}: {error.strerror or error}") from None
        paths.append(folder / name)
    return paths
