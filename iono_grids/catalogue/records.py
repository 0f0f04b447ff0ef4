"""How a result's attributes record the options that it used, and how they are read again."""

import json
from collections.abc import Hashable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ..model_inputs.digests import sha256_of
from .options import INPUT_OF, OPTIONS

FILES_ATTRIBUTE = "input_files"


class InputFile(NamedTuple):
    option: str
    name: str  # without its folder, which may be private and differs between machines
    sha256: str


def input_files(options: Mapping[str, Any]) -> list[InputFile]:
    """List the files that these checked options name."""
    return [
        InputFile(name, _name(path), sha256_of(path))
        for name, value in options.items()
        for path in OPTIONS[name].kind.files(value)
    ]


def _name(source: Any) -> str:
    if isinstance(source, Path):
        return source.absolute().name.encode(errors="replace").decode()
    return getattr(type(source), "label", f"a {type(source).__name__}")


def recorded(name: str, value: Any) -> Any:
    """Convert an option's checked value to one that JSON holds."""
    kind = OPTIONS[name].kind
    if kind.is_path:
        return list(map(_name, value)) if kind.is_repeated else _name(value)
    if isinstance(value, tuple) and all(isinstance(pair, tuple) for pair in value):
        return ",".join(f"{key}={own or ''}" for key, own in value)
    return value


def as_attribute(value: Any) -> Any:
    """Convert a recorded value to a type that NetCDF, Zarr and GDAL all store."""
    if isinstance(value, list):
        return ", ".join(value)
    if isinstance(value, bool):
        return int(value)
    return list(value) if isinstance(value, tuple) else value


def files_attribute(files: list[InputFile]) -> dict[str, str]:
    return {FILES_ATTRIBUTE: json.dumps([own._asdict() for own in files])} if files else {}


def stored_files(attrs: Mapping[Any, Any]) -> list[InputFile]:
    """Products before 0.5.0 have no such attribute, and another program may have changed it."""
    with suppress(KeyError, ValueError, TypeError):
        return [InputFile(**own) for own in json.loads(attrs[FILES_ATTRIBUTE])]
    return []


def stored_options(attrs: Mapping[Hashable, Any] | Mapping[str, Any]) -> dict[str, Any]:
    """Give the options that a variable's attributes record. Files have only their names."""
    found: dict[str, Any] = {}
    for name, option in OPTIONS.items():
        if INPUT_OF[name] in attrs:
            found[name] = np.asarray(attrs[INPUT_OF[name]]).tolist()
        elif f"{name}_sha256" in attrs:  # before 0.5.0, that was all
            found[name] = option.kind.symbol
        if option.kind.is_repeated and name in found:
            files = [own.name for own in stored_files(attrs) if own.option == name]
            found[name] = files or [found[name]]
    return found
