"""The coordinates and the attributes of a result."""

import json
from collections.abc import Collection, Hashable, Mapping
from typing import Any

import xarray as xr

from .._version import __version__
from ..axes import POSITION_AXES
from ..catalogue.options import INPUT_OF, LAID_OUT
from ..catalogue.provenance import of_dataset
from ..catalogue.records import as_attribute, files_attribute
from .lines import line_coordinates
from .plan import Plan


def labelled(plan: Plan, arrays: Mapping[str, Any]) -> xr.Dataset:
    """Label the variables' arrays."""
    variables = {
        name: (plan.dims(name), arrays[name], _attrs(plan, name)) for name in plan.variables
    }
    coords = {k: v for k, v in plan.layout.coords.items() if k not in variables}
    coords |= line_coordinates(variables, plan.layout)
    described = [plan.provenance[name] for name in plan.variables]
    attrs = {
        **of_dataset([attrs for *_, attrs in variables.values()]),
        "options": json.dumps(plan.options),
        **files_attribute(plan.files),
        **_index_attrs(plan, plan.indices.attrs),
        **{k: v for own in described for k, v in own.shared_attrs.items()},
        "iono_grids_version": __version__,
        "format_version": max(LAID_OUT[axis].format_version for axis in plan.layout.values),
    }
    return xr.Dataset(variables, coords, attrs)


def map_attrs(dims: Collection[Hashable]) -> dict[str, str]:
    """GDAL reads this attribute. A grid mapping would be a coordinate, and so a table's column."""
    return {"crs": "EPSG:4326"} if POSITION_AXES.issubset(dims) else {}


def _index_attrs(plan: Plan, used: Collection[str]) -> dict[str, str]:
    described = (attrs for name, attrs in plan.indices.attrs.items() if name in used)
    return {key: text for attrs in described for key, text in attrs.items()}


def _attrs(plan: Plan, name: str) -> dict[str, Any]:
    own, used = (
        plan.provenance[name],
        plan.leaves[name] | {INPUT_OF[o] for o in plan.options_of[name]},
    )
    return {
        "long_name": own.long_name,
        "units": plan.variables[name].units,
        "source": own.source,
        "references": "\n".join(own.references),
        **own.attrs,
        **own.shared_attrs,
        **{key: as_attribute(value) for key, value in plan.options.items() if key in used},
        **files_attribute([file for file in plan.files if file.option in plan.options_of[name]]),
        **_index_attrs(plan, used),
        **map_attrs(plan.dims(name)),
        "iono_grids_version": __version__,
    }
