"""The explorer's own files, which are the same on a static site and in `view`."""

import json
import re
import shlex
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import numpy as np

from .. import bundled
from ..axes import AXES
from ..catalogue.options import OPTIONS, VIEW_OPTIONS
from ..models import sun
from .manifest import as_json

FOLDER = Path(__file__).parent / "page"
DOWNLOADS, LINKS = "<!-- downloads -->", "<!-- links -->"
LISTINGS = "explorer/products.json"


def safe_name(name: str) -> str:
    """One that is the same in a link, on a disk and in SHA256SUMS."""
    return re.sub(r"[^\w.-]+", "-", name).strip("-.") or "product"


def data_folder(product: str) -> str:
    return f"explorer/data/{product}"


def about(name: str, title: str, source: str, link: str, is_recipe: bool = False) -> dict[str, str]:
    """`source` is what a user types to reach the product, and `link` is its download, if any."""
    python = json.dumps(source, ensure_ascii=False)
    python = f'xr.open_dataset({python}, engine="iono_grids")' if is_recipe else python
    shell = shlex.quote(source)
    return {"name": name, "title": title, "python": python, "shell": shell, "link": link}


def _world() -> dict[str, Any]:
    coast = bundled.coastlines().astype(float)
    lines = np.split(coast, np.flatnonzero(np.isnan(coast[:, 0])))
    days, equator = np.arange(1.0, 367), bundled.gost158_annex_a()
    return {
        "coasts": [line[~np.isnan(line[:, 0])].round(2).tolist() for line in lines],
        "equator": np.transpose(equator).tolist(),
        "midMonth": sun.MID_MONTH.tolist(),
        "declination": sun.declination(days).round(2).tolist(),
        "noonHourAngle": sun.hour_angle(days, np.asarray(12.0)).round(2).tolist(),
    }


def _settings() -> dict[str, dict[str, Any]]:
    """Describe the axes and the options that an address or a box may give."""
    options = {
        name: {"form": own.kind.form, "usual": own.default, "choices": own.kind.choices}
        for name, own in OPTIONS.items()
        if name not in VIEW_OPTIONS
    }
    return {axis: {"form": "number"} for axis in AXES} | options


def files(
    listings: Iterable[Mapping[str, Any]], downloads: str = "", links: str = ""
) -> dict[str, bytes]:
    """By their paths. `downloads` is HTML that follows the explorer on its page, and `links` is
    HTML for the header.
    """
    own = {f"explorer/{p.name}": p.read_bytes() for p in sorted(FOLDER.iterdir()) if p.is_file()}
    page = (
        own.pop("explorer/index.html").decode().replace(LINKS, links).replace(DOWNLOADS, downloads)
    )
    return own | {
        "explorer/world.json": as_json(_world()),
        "explorer/settings.json": as_json(_settings()),
        LISTINGS: as_json(list(listings)),
        "index.html": page.encode(),
    }
