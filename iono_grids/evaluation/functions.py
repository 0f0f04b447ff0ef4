"""The public functions: `dataset`, and one for each variable of the catalogue."""

import inspect
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

import xarray as xr

from ..axes import AXES, SOLAR_AXES
from ..catalogue import VARIABLES, axes_of, in_force, options_of, takes_time
from ..catalogue.options import OPTIONS
from .arguments import meant_argument, unknown_argument
from .docstrings import docstring
from .labels import labelled
from .plan import Plan

if TYPE_CHECKING:
    from .sounding_fit import Assimilation


def dataset(variables: Iterable[str], *, chunks: Any = "auto", **arguments: Any) -> xr.Dataset:
    """Compute several variables at once, so that they share their work.

    Parameters
    ----------
    variables : str or list of str
        The variables to compute.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.
    **arguments
        The axes and the model options, as the variables' own functions take them. Each variable
        uses those that it depends on. An option that none of them uses gets a warning.

    Returns
    -------
    xarray.Dataset
        A float32 variable for each name, with its `units`, `long_name` and `source`.

    Examples
    --------
    >>> found = ig.dataset(["foF2", "foE"], month=[1, 7], R12=100, lat=51.5, lon=-0.6)
    >>> dict(found.sizes)
    {'month': 2, 'UT': 24}
    """
    plan = Plan([variables] if isinstance(variables, str) else list(variables), arguments)
    if chunks is None:
        return labelled(plan, plan.computed())
    import dask.array  # takes half a second, which eager callers are spared

    from .lazy import lazy_arrays

    if 0 in plan.layout.sizes.values():
        return labelled(plan, {k: dask.array.asarray(v) for k, v in plan.computed().items()})
    return labelled(plan, lazy_arrays(plan, chunks))


class Computed(NamedTuple):
    """A result at once, with the soundings that it was corrected by."""

    dataset: xr.Dataset
    soundings: "Assimilation | None"


def computed(names: Sequence[str], arguments: Mapping[str, Any]) -> Computed:
    plan = Plan(names, arguments)
    return Computed(labelled(plan, plan.computed()), plan.soundings)


def parameters_of(name: str) -> dict[str, Any]:
    """Give the arguments that a variable takes, with their defaults."""
    standard = axes_of(name)
    parameters: dict[str, Any] = {}
    for key, axis in AXES.items():
        replaced = [other for other in axis.replaces if other in standard]
        if (
            key in standard
            or (key == "time" and takes_time(name))
            or (
                replaced
                and (key in SOLAR_AXES or in_force({key}).leaves(name).isdisjoint(replaced))
            )
        ):
            parameters[key] = None
    options = sorted(options_of(name), key=lambda key: OPTIONS[key].is_rare)
    parameters |= {key: OPTIONS[key].default for key in options}
    return parameters | {"chunks": "auto"}


def _function(name: str) -> Callable[..., xr.DataArray]:
    parameters = parameters_of(name)

    def function(**arguments: Any) -> xr.DataArray:
        if key := next((key for key in arguments if key not in parameters), None):
            meant = meant_argument(key)
            if meant not in parameters and (meant in AXES or meant in OPTIONS):
                raise TypeError(f"{name} does not take {meant}; it takes {', '.join(parameters)}")
            raise TypeError(str(unknown_argument(f"argument of {name}", key, parameters)))
        return dataset([name], **arguments)[name]

    function.__name__ = function.__qualname__ = name
    function.__module__ = "iono_grids"
    function.__doc__ = docstring(name, parameters)
    function.__signature__ = inspect.Signature(  # type: ignore[attr-defined]
        [
            inspect.Parameter(key, inspect.Parameter.KEYWORD_ONLY, default=default)
            for key, default in parameters.items()
        ],
        return_annotation=xr.DataArray,
    )
    return function


FUNCTIONS = {name: _function(name) for name in VARIABLES}
