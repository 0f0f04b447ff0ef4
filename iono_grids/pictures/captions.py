"""Words for a variable and for the values at which it is shown."""

import re
from collections.abc import Hashable, Mapping, Sequence
from typing import Any

import numpy as np
import xarray as xr

from ..axes import (
    AXES,
    MEAN_AP,
    PEAK_VALUES,
    POSITION_AXES,
    POWER,
    RAY_HEIGHTS,
    SOLAR_AXES,
    TRANSMITTER,
    as_numbers,
)
from ..model_inputs import antennas
from ..models.link_budget import MODES

UNIT_SYMBOLS = {"1": "", "m-3": "m⁻³", "s-1": "s⁻¹", "1e16 m-2": "TECU", "percent": "%"}
UNIT_SYMBOLS |= {"rad m-2": "rad/m²", "km-1": "km⁻¹"}
LONGEST_SOURCE = 600  # characters
INPUT_SOURCE = r"(the [\w ]+?|hmF2|foE) from "


def with_units(array: xr.DataArray) -> str:
    units = UNIT_SYMBOLS.get(array.attrs["units"], array.attrs["units"])
    return f"{array.name} [{units}]" if units else str(array.name)


def short_source(array: xr.DataArray) -> str:
    """Leave out the later inputs of a long chain of models, but keep what amends the result."""
    first, *parts = str(array.attrs["source"]).split("; ")
    if len(array.attrs["source"]) <= LONGEST_SOURCE:
        return array.attrs["source"]
    kept = [part for n, part in enumerate(parts) if n == 0 or not re.match(INPUT_SOURCE, part)]
    return "; ".join([first, *kept, "the attribute source names the other inputs"])


def _place_in_caption(axis: str) -> tuple[bool, ...]:
    """Position comes first, then height and its like, then time, and last solar activity."""
    return axis not in POSITION_AXES, not AXES[axis].is_profile, axis in SOLAR_AXES, axis == "R12"


def _without_folder(antenna: str) -> str:
    return re.split(r"[/\\]", antenna)[-1] if antennas.is_file(antenna) else antenna


def station(attrs: Mapping[Hashable, Any]) -> str:
    """Describe as much of the link budget's options as a result records."""
    parts = [POWER.describe(attrs["power"])] if "power" in attrs else []
    if "bandwidth" in attrs:
        bandwidth, required = MODES[attrs["mode"]]
        is_usual = (attrs["bandwidth"], attrs.get("required_SNR", required)) == (
            bandwidth,
            required,
        )
        needed = f"{attrs['required_SNR']:g} dB SNR" if "required_SNR" in attrs else "SNR"
        signal = f"{needed} in {attrs['bandwidth']:,g} Hz"
        parts.append(f"{attrs['mode'].upper()} ({signal})" if is_usual else signal)
    if "tx_antenna" in attrs:
        tx, rx = (_without_folder(attrs[end]) for end in ("tx_antenna", "rx_antenna"))
        parts.append(f"{tx} antennas" if tx == rx else f"antennas {tx} and {rx}")
    parts += [f"{attrs['ground']} ground"] if attrs.get("ground", "average") != "average" else []
    return ", ".join(parts + [f"{attrs.get('environment')} noise"] * ("environment" in attrs))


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
    parts += [station(attrs)] if "environment" in attrs or "tx_antenna" in attrs else []
    if "R12_predicted" in array.coords and array.R12_predicted.any():
        parts.append("R12 is predicted")
    if "ap" in array.coords and array.ap.size == 1 and "daily_indices" in attrs:
        parts.append(MEAN_AP.describe(array.ap.item()))
    if "daily_indices" in attrs and not array.coords.get("indices_observed", np.True_).all():
        parts.append("the daily indices are not observed")
    parts += [f"epoch {attrs['epoch']:g}"] if "epoch" in attrs else []
    parts += [a.describe(attrs[a.name]) for a in PEAK_VALUES.values() if a.name in attrs]
    if "top" in attrs and "bottom" in attrs:
        parts.append(f"{attrs['bottom']:g} to {attrs['top']:,g} km")
    else:
        parts += [axis.describe(attrs[key]) for key, axis in RAY_HEIGHTS.items() if key in attrs]
    return ", ".join(parts + ([str(attrs["year"])] if "year" in attrs else []))
