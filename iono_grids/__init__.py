"""The standard ionosphere models as labelled arrays, NetCDF and Zarr.

Each variable is a function, such as `foF2(month=1, R12=100)`. `dataset` evaluates several, and
`points` does so for the rows of a table. `build` writes a product, `verify` checks one, `lookup`
interpolates in one, and `export` converts one. `sunspots` reads files of solar indices,
`read_ionex` reads maps of TEC, and `great_circle` lists the points of a path. Bad input raises
`InputError`, and a result that may not be what was meant gives a `ResultWarning`.
Only the names exported here are public.
"""

import importlib.util
from typing import Any

from ._version import __version__ as __version__

# Imported on first use, so that `iono-grids --help` does not wait for xarray. Editors and
# type checkers read __init__.pyi.
_MODULES = {
    "dataset": ".evaluation.functions",
    "build": ".products.build",
    "export": ".exports",
    "great_circle": ".model_inputs.path_points",
    "verify": ".products.verify",
    "InputError": ".errors",
    "ResultWarning": ".errors",
    "lookup": ".interpolation.lookup",
    "points": ".row_results.frames",
    "read_ionex": ".model_inputs.ionex",
    "sunspots": ".model_inputs.sunspots",
}


def _variable_functions() -> dict[str, Any]:
    from .evaluation.functions import FUNCTIONS

    return FUNCTIONS


def __dir__() -> list[str]:
    return [*_MODULES, *_variable_functions(), "__version__"]


def __getattr__(name: str) -> Any:
    if name in _MODULES:
        return getattr(importlib.import_module(_MODULES[name], __name__), name)
    if name == "__all__":
        return __dir__()
    could_be_variable = name.isidentifier() and not name.startswith("_")
    if (
        could_be_variable
        and not importlib.util.find_spec(f".{name}", __name__)
        and name in _variable_functions()
    ):
        return _variable_functions()[name]
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
