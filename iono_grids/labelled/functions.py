"""The public functions: `dataset`, and one for each variable of the catalogue."""

import inspect
from collections.abc import Callable, Iterable
from functools import cache
from typing import Any

import xarray as xr

from ..axes import AXES, POINT_OPTIONS, SOLAR_AXES
from .arguments import meant_argument, unknown_argument
from .catalogue import VARIABLES, Catalogue, axes_of
from .eager import computed_arrays
from .options import OPTIONS
from .plan import Plan
from .sources import SOURCES


def dataset(variables: Iterable[str], *, chunks: Any = "auto", **arguments: Any) -> xr.Dataset:
    """Several variables, which share their work.

    `arguments` are the axes and model options of the variables' own functions. Each variable uses
    those that it depends on. `chunks=None` computes at once; lengths by dimension set the chunks.
    """
    plan = Plan([variables] if isinstance(variables, str) else list(variables), arguments)
    if chunks is None:
        return plan.dataset(computed_arrays(plan))
    import dask.array  # takes half a second, which eager callers are spared

    from .lazy import lazy_arrays

    if 0 in plan.layout.sizes.values():
        return plan.dataset({k: dask.array.asarray(v) for k, v in computed_arrays(plan).items()})
    return plan.dataset(lazy_arrays(plan, chunks))


@cache
def _catalogue_with(option: str) -> Catalogue:
    return Catalogue((), {option: True})


def takes(name: str, option: str) -> bool:
    """Tell whether an option, once it is given, can change a variable."""
    leaves = _catalogue_with(option).leaves(name)
    leaves = leaves | {SOURCES[leaf].option or "" for leaf in leaves & SOURCES.keys()}
    own = POINT_OPTIONS[option].name if option in POINT_OPTIONS else option
    return not leaves.isdisjoint({own, OPTIONS[option].needs_axis or own})


def parameters_of(name: str) -> dict[str, tuple[Any, str]]:
    """The default and the description of each argument that a variable takes."""
    standard = axes_of(name)
    parameters: dict[str, tuple[Any, str]] = {}
    for key, axis in AXES.items():
        axis = (VARIABLES[name].heights or axis) if key == "height" else axis
        units = axis.attrs.get("units", "1")
        text = f"{axis.attrs['long_name']}{'' if units == '1' else f' [{units}]'}: {axis.allowed}"
        replaced = [other for other in axis.replaces if other in standard]
        if key in standard:
            parameters[key] = None, text
        elif replaced and (key in SOLAR_AXES or Catalogue({key}).leaves(name).isdisjoint(replaced)):
            parameters[key] = None, f"{text}; in place of {' and '.join(replaced)}"
    parameters |= {k: (o.default, o.meaning) for k, o in OPTIONS.items() if takes(name, k)}
    parameters["chunks"] = "auto", "dask chunk lengths by dimension; None computes at once"
    return parameters


def _function(name: str) -> Callable[..., xr.DataArray]:
    variable, parameters = VARIABLES[name], parameters_of(name)

    def function(**arguments: Any) -> xr.DataArray:
        if key := next((key for key in arguments if key not in parameters), None):
            meant = meant_argument(key)
            if meant not in parameters and (meant in AXES or meant in OPTIONS):
                raise TypeError(f"{name} does not take {meant}; it takes {', '.join(parameters)}")
            raise TypeError(str(unknown_argument(f"argument of {name}", key, parameters)))
        return dataset([name], **arguments)[name]

    function.__name__ = function.__qualname__ = name
    function.__module__ = "iono_grids"
    function.__doc__ = "\n".join(
        [
            f"{variable.long_name} [{variable.units}]. Source: {variable.source}.\n",
            "Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by",
            "name). One that is left out takes its default.\n",
            *(f"{key}: {text}" for key, (_, text) in parameters.items()),
        ]
    )
    function.__signature__ = inspect.Signature(  # type: ignore[attr-defined]
        [
            inspect.Parameter(key, inspect.Parameter.KEYWORD_ONLY, default=default)
            for key, (default, _) in parameters.items()
        ],
        return_annotation=xr.DataArray,
    )
    return function


FUNCTIONS = {name: _function(name) for name in VARIABLES}
