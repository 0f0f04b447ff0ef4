"""Numbers from Python arguments, which may carry a unit or a mask.

astropy, pint and unyt are recognised by what their objects offer, so none of them is imported.
"""

import datetime
from typing import Any

import numpy as np

from .. import units
from ..axes import Axis
from ..errors import InputError, warn

# How the libraries spell the units that CF spells in its own way.
LIBRARY_UNITS = {"degrees_north": "degree", "degrees_east": "degree", "1": ""}
NO_UNIT = frozenset(
    {"", "1", "none", "dimensionless", "unitless", "count", "month", "months", "day", "days"}
)


def _scale(axis: Axis, unit: object) -> float:
    ours, key = axis.attrs["units"], units.key_of(str(unit))
    if key in ("", units.key_of(ours)) or (ours == "1" and key in NO_UNIT):
        return 1.0
    if key in axis.units and str(unit) != "mHz":
        return axis.units[key]
    if ours != "1":
        raise InputError(f"{axis.name} is in {str(unit)!r}, which we cannot convert to {ours}")
    warn(f"{axis.name} has no unit, so its attribute units={str(unit)!r} is ignored")
    return 1.0


def _in_our_unit(axis: Axis, unit: object, values: Any) -> Any:
    scale, is_level = _scale(axis, unit), units.key_of(str(unit)) in units.LEVELS & {*axis.units}
    return values if scale == 1 and not is_level else units.scaled(1.0 * values, scale, is_level)


def _converted(axis: Axis, quantity: Any) -> Any:
    unit, ours = getattr(quantity, "unit", None) or quantity.units, axis.attrs["units"]
    convert = getattr(quantity, "to_value", None) or getattr(quantity, "m_as", None)
    try:
        return convert(LIBRARY_UNITS.get(ours, ours))  # type: ignore[misc]
    except Exception:  # each library has errors of its own
        if units.key_of(str(unit)) not in axis.units:
            raise InputError(
                f"{axis.name} is in {str(unit)!r}, which we cannot convert to {ours}"
            ) from None
    bare = (getattr(quantity, name) for name in ("magnitude", "value") if hasattr(quantity, name))
    return _in_our_unit(axis, unit, np.asanyarray(next(bare, quantity)))


def _has_unit(value: Any) -> bool:
    is_quantity = any(hasattr(value, name) for name in ("to_value", "m_as", "magnitude", "mask"))
    is_quantity |= hasattr(value, "unit") and hasattr(value, "value")
    is_quantity &= not isinstance(value, datetime.timedelta) and not hasattr(value, "attrs")
    return is_quantity and any(getattr(value, name, None) is not None for name in ("unit", "units"))


def _without_unit(axis: Axis, value: Any) -> Any:
    if isinstance(value, list | tuple) and not all(type(item) in (int, float) for item in value):
        return [_without_unit(axis, item) for item in value]
    if isinstance(value, datetime.timedelta):
        return np.timedelta64(value)
    mask = value.mask if np.ma.isMaskedArray(value) or hasattr(value, "unmasked") else False
    if _has_unit(value):
        value = _converted(axis, getattr(value, "quantity", value))
        mask = mask | np.ma.getmask(value) if np.ma.isMaskedArray(value) else mask
    elif hasattr(value, "to_numpy") and not hasattr(value, "dims"):  # pandas, polars and Arrow
        value = np.asarray(value)
    value = (
        np.ma.getdata(value) if np.ma.isMaskedArray(value) else getattr(value, "unmasked", value)
    )
    if np.any(mask) and np.asarray(value).dtype.kind in "iuf":
        return np.where(mask, np.nan, value)
    return np.nan if type(value).__name__ == "NAType" else value


def numbers(axis: Axis, argument: Any) -> Any:
    """Convert an argument to an array in the axis's unit, with NaN for each masked value."""
    is_labelled = hasattr(argument, "dims") and hasattr(argument, "attrs")
    data = argument.data if is_labelled else argument
    stated = getattr(argument, "attrs", {}).get("units") if not _has_unit(data) else None
    bare = _without_unit(axis, data)
    try:
        values = np.array(bare)
        if values.dtype.kind == "O" and values.ndim == 1:
            values = np.array(_without_unit(axis, values.tolist()))
    except InputError:
        raise
    except (ValueError, TypeError):
        values = np.array(None)
    if values.dtype.kind == "m" and axis.spelling == "hours":
        return np.asarray(values / np.timedelta64(1, "h"))
    if values.dtype.kind == "b" and axis.spelling == "switch":
        return values.astype(np.int8)
    if values.dtype.kind not in "iuf":
        raise InputError(
            f"{axis.name} must be a number, a sequence of numbers or a DataArray of them"
        )
    if stated is None:
        return values
    found = _in_our_unit(axis, stated, doubles := values.astype(float))
    return values if found is doubles else np.asarray(np.round(found, 10))
