"""The downloads on the site's page. The template escapes every value, so a title stays text."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from .._version import __version__
from ..axes import time_labels
from ..pictures.captions import UNIT_SYMBOLS
from ..sizes import readable_size
from .entry import Entry, even_step


def _extent(values: Any) -> str:
    if values.dtype.kind == "M":
        ends = " to ".join(dict.fromkeys(time_labels(values[[0, -1]])))
        return f"{ends} UT" + f" ({values.size:,} values)" * (values.size > 1)
    if values.size <= 4:
        return ", ".join(f"{value:g}" for value in values)
    step = even_step(values)
    spacing = f"in steps of {step:g}" if step else f"({values.size} values)"
    return f"{values[0]:g} to {values[-1]:g} {spacing}"


def render(entries: Sequence[Entry], base_url: str, has_manual: bool) -> str:
    import jinja2

    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {
        "size": readable_size,
        "extent": _extent,
        "symbol": lambda units: UNIT_SYMBOLS.get(units, units),
    }
    return environment.get_template("downloads.html").render(
        entries=entries, base_url=base_url, has_manual=has_manual, version=__version__
    )
