"""Words for a variable and for the values at which it is shown."""

from collections.abc import Hashable, Sequence

import numpy as np
import xarray as xr

from ..axes import AXES, MEAN_AP, PEAK_VALUES, POSITION_AXES, SOLAR_AXES, TRANSMITTER, as_numbers

UNIT_SYMBOLS = {"1": "", "m-3": "m⁻³", "s-1": "s⁻¹", "1e16 m-2": "TECU", "percent": "%"}


def with_units(array: xr.DataArray) -> str:
    units = UNIT_SYMBOLS.get(array.attrs["units"], array.attrs["units"])
    return f"{array.name} [{units}]" if units else str(array.name)


def _place_in_caption(axis: str) -> tuple[bool, ...]:
    """Position comes first, then height and its like, then time, and last solar activity."""
    return axis not in POSITION_AXES, not AXES[axis].is_profile, axis in SOLAR_AXES, axis == "R12"


def conditions(array: xr.DataArray, only: Sequence[Hashable] | None = None) -> str:
    """The axes that have a single value and the options that show, or `only` some axes."""
    axes = sorted(AXES, key=_place_in_caption) if only is None else list(map(str, only))
    single = [axis for axis in axes if axis in array.coords and array[axis].size == 1]
    parts = [AXES[axis].describe(float(as_numbers(array[axis].values).flat[0])) for axis in single]
    if only is not None:
        return ", ".join(parts)
    attrs = array.attrs
    if sending := [
        axis.describe(attrs[name]) for name, axis in TRANSMITTER.items() if name in attrs
    ]:
        if POSITION_AXES.issubset(single):
            sending[-1] += f" to {parts.pop(0)}"
        parts = ["long path"] * attrs.get("long_path", 0) + sending + parts
    if "R12_predicted" in array.coords and array.R12_predicted.any():
        parts.append("R12 is predicted")
    if "ap" in array.coords and array.ap.size == 1 and "daily_indices" in attrs:
        parts.append(MEAN_AP.describe(array.ap.item()))
    if "daily_indices" in attrs and not array.coords.get("indices_observed", np.True_).all():
        parts.append("the daily indices are not observed")
    parts += [f"epoch {attrs['epoch']:g}"] if "epoch" in attrs else []
    parts += [a.describe(attrs[a.name]) for a in PEAK_VALUES.values() if a.name in attrs]
    parts += [f"{attrs['bottom']:g} to {attrs['top']:,g} km"] if "top" in attrs else []
    return ", ".join(parts + ([str(attrs["year"])] if "year" in attrs else []))
