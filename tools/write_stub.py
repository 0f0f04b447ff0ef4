"""Write iono_grids/__init__.pyi from the catalogue, for editors and type checkers."""

import inspect
import subprocess
import sys
import textwrap
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

import iono_grids
from iono_grids.axes import AXES
from iono_grids.catalogue.options import OPTIONS
from iono_grids.evaluation.functions import FUNCTIONS, parameters_of

STUB = Path(__file__).resolve().parent.parent / "iono_grids/__init__.pyi"
HEAD = """# Written by tools/write_stub.py from the catalogue. Do not edit it.

import datetime
import os
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Literal, TypeAlias, TypeVar

import xarray as xr
from numpy.typing import ArrayLike

from ._version import __version__ as __version__
from .errors import InputError as InputError
from .errors import ResultWarning as ResultWarning
from .exports import export as export
from .model_inputs.ionex import read_ionex as read_ionex
from .model_inputs.path_points import great_circle as great_circle
from .model_inputs.sunspots import sunspots as sunspots
from .products.build import build as build
from .products.verify import verify as verify

_Values: TypeAlias = ArrayLike | xr.DataArray | None
_Times: TypeAlias = _Values | datetime.date | Sequence[datetime.date]
_Path: TypeAlias = str | os.PathLike[str]
_Frame = TypeVar("_Frame")

"""
FRAME = """frame: _Frame, variables: Iterable[str], *,
columns: Mapping[str, str | None] | str | None = None, date_order: str | None = None,
time_zone: str | None = None"""


def _keyword(name: str) -> str:
    if name == "chunks":
        return 'chunks: Any = "auto"'
    if name in OPTIONS:
        return f"{name}: {OPTIONS[name].kind.annotation} | None = {OPTIONS[name].default!r}"
    return f"{name}: {'_Times' if name == 'time' else '_Values'} = None"


def _definition(
    function: Callable[..., Any], start: str, keywords: Iterable[str], kind: str
) -> str:
    text = inspect.getdoc(function)
    arguments = ", ".join([start, *map(_keyword, keywords)])
    body = textwrap.indent(f'"""{text}\n"""', "    ")
    return f"def {function.__name__}({arguments}) -> {kind}:\n{body}\n\n"


def stub() -> str:
    everything = [*AXES, *OPTIONS, "chunks"]
    product = (
        "product: _Path | xr.Dataset | xr.DataArray, *, variables: Iterable[str] | None = None"
    )
    definitions = [
        _definition(iono_grids.dataset, "variables: Iterable[str], *", everything, "xr.Dataset"),
        _definition(iono_grids.points, FRAME, [*AXES, *OPTIONS], "_Frame"),
        _definition(iono_grids.lookup, product, AXES, "xr.Dataset"),
        *(
            _definition(f, "*", parameters_of(name), "xr.DataArray")
            for name, f in FUNCTIONS.items()
        ),
    ]
    command = [sys.executable, "-m", "ruff", "format", "--stdin-filename", str(STUB)]
    text = HEAD + "".join(definitions)
    done = subprocess.run(command, input=text, stdout=subprocess.PIPE, encoding="utf-8", check=True)
    return done.stdout


if __name__ == "__main__":
    STUB.write_text(stub(), encoding="utf-8")
