"""One radio path through a day: the reliability of each channel, and the best one."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import xarray as xr

from ..errors import InputError
from ..evaluation.labels import labelled
from ..evaluation.plan import Plan
from ..models import link_budget

MOST_TIMES, MOST_VALUES = 3000, 1_000_000
# The bands' lower edges in MHz, from Article 5 of ITU's Radio Regulations.
BANDS = {
    "amateur": dict(
        zip(
            (f"{metres} m" for metres in (160, 80, 60, 40, 30, 20, 17, 15, 12, 10)),
            (1.81, 3.5, 5.3515, 7.0, 10.1, 14.0, 18.068, 21.0, 24.89, 28.0),
            strict=True,
        )
    ),
    "broadcast": dict(
        zip(
            (f"{m} m" for m in (120, 90, 75, 60, 49, 41, 31, 25, 22, 19, 16, 15, 13, 11)),
            (2.3, 3.2, 3.9, 4.75, 5.9, 7.2, 9.4, 11.6, 13.57, 15.1, 17.48, 18.9, 21.45, 25.67),
            strict=True,
        )
    ),
}
BY_TIME = ("path_MUF_lower", "path_MUF", "path_MUF_upper", "path_LUF")
BY_FREQUENCY = ("path_reliability", "path_SNR", "path_field_strength")
OF_THE_BEST = ("path_hops", "path_elevation")
SCATTER = "The frequency is above the MUF on all days, so only scatter is left. Do not plan on it."
TIE = 0.5  # percentage points; a smaller gain is no reason to change the frequency
LEAST_RELIABILITY = 1.0  # percent; below it, nothing works


def best_channels(reliability: Any, SNR: Any) -> Any:
    """Pick a column in each row, or -1. Of equals, the last one stays, or else the loudest wins."""
    chosen, last = np.full(len(reliability), -1), -1
    for row, own in enumerate(np.nan_to_num(reliability)):
        is_best = own >= max(own.max() - TIE, LEAST_RELIABILITY)
        if not is_best.any():
            last = -1
        elif last < 0 or not is_best[last]:
            last = int(np.where(own == own.max(), SNR[row], -np.inf).argmax())
        chosen[row] = last
    return chosen


def _evaluated(arguments: Mapping[str, Any]) -> xr.Dataset:
    more = "path_support", "path_ground_wave", "path_distance", "path_azimuth"
    plan = Plan([*BY_TIME, *BY_FREQUENCY, *OF_THE_BEST, *more], arguments)
    day = labelled(plan, plan.computed())
    by_ground = xr.zeros_like(day.path_reliability)
    if day.path_ground_wave.notnull().any():
        by_ground.values = plan.value("ground_wave_reliability").reshape(by_ground.shape)
    scatter = link_budget.is_scatter(day.path_support, day.path_reliability, by_ground)
    return day.assign(is_scatter=scatter).transpose(..., "frequency")


def path_day(arguments: Mapping[str, Any]) -> xr.Dataset:
    """Evaluate one path along time or UT, and along frequency."""
    times, channels = (np.size(arguments.get(axis, 0)) for axis in ("time", "frequency"))
    times *= np.size(arguments.get("UT", 0))
    if times > MOST_TIMES or times * channels > MOST_VALUES:
        raise InputError(
            f"a path is shown at {MOST_TIMES:,} times and {MOST_VALUES:,} values at most, and this "
            f"is {times:,} times by {channels:,} frequencies; build a recipe for more"
        )
    day = _evaluated(arguments)
    usable = day.path_reliability.where(~day.is_scatter)
    chosen = xr.DataArray(best_channels(usable.values, day.path_SNR.values), dims=day.path_MUF.dims)
    best = day[[*BY_FREQUENCY, "path_support"]].isel(frequency=chosen)
    best = best.reset_coords("frequency").where(chosen >= 0)
    return day.assign(
        {name: day[name].where(best.path_support > 0) for name in OF_THE_BEST},
    ).assign(
        best_frequency=best.frequency,
        best_field_strength=best.path_field_strength,
        best_reliability=best.path_reliability,
    )


def outline(day: xr.Dataset) -> str:
    """Describe what the caption of a single variable leaves out."""
    parts = [f"{float(day.path_distance):,.0f} km at azimuth {float(day.path_azimuth):.0f}°"]
    parts[0] += f" to {day.attrs['to']}" if day.attrs.get("to") else ""
    if "time" in day.dims:
        parts += [str(day.time.values[0].astype("M8[D]")), f"R12 = {float(day.R12.mean()):.0f}"]
    return ", ".join(parts)
