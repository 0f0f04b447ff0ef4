"""The solar and magnetic indices of a request: R12, the recent flux and ap."""

from collections.abc import Collection, Mapping
from typing import Any, NamedTuple

import numpy as np
import xarray as xr

from ..axes import AXES, PREDICTED_ATTRS, SOLAR_AXES, as_numbers
from ..catalogue.entries import Credit
from ..catalogue.families.modern_maps import DAILY_FLUX
from ..catalogue.provenance import listed
from ..errors import InputError
from ..model_inputs.daily_series import Daily, DailySeries, days_of
from ..model_inputs.solar_series import SolarSeries, series_of
from ..models.arrays import Floats
from ..models.calendar import DAY, calendar_months
from ..models.modern import QUIET_AP
from .layout import as_coordinate

INDICES = ("R12", "R12_excess", "ap")  # a dated product stores those that it took from a series
NOT_OBSERVED = "the daily indices of some of these times are not observed"
WITHOUT_DAYS = {"R12_excess": 0.0, "ap": QUIET_AP}
FLAGS = {
    "R12_predicted": PREDICTED_ATTRS["long_name"],
    "indices_observed": "whether the daily flux and ap that are in use were observed",
}


class Indices(NamedTuple):
    arrays: dict[str, xr.DataArray]  # to be laid out like axes
    constants: dict[str, float]
    dated: list[str]  # the names of those that come from a series
    attrs: dict[str, dict[str, str]]  # by the index that they describe
    credits: dict[str, Credit]  # the same
    warnings: list[str]


def indices_of(
    used: Collection[str],
    given: Mapping[str, Any],
    options: Mapping[str, Any],
    stored: Mapping[str, xr.DataArray],
    is_of_the_day: bool,
) -> Indices:
    """Find the indices in `used` that are not given. `stored` ones take the place of a series.

    With `is_of_the_day`, the user expects the conditions of that day, and so is told if nobody has
    observed them.
    """
    found, solar = Indices({}, {}, [], {}, {}, []), given.keys() & {*SOLAR_AXES}
    if "R12" not in used:
        return found
    lacking = [name for name in INDICES if name in used and options.get(name) is None]
    lacking = [name for name in lacking if not (solar and name.startswith("R12"))]
    if options["sunspots"] is not None:
        if solar and "ap" not in lacking:
            raise InputError(f"give either {solar.pop()} or sunspots")
        if "time" not in given:
            raise InputError("sunspots gives R12 along time, so give time")
    source, convert = AXES["R12"].derived or ("", as_numbers)
    if source in given:
        flux = as_coordinate(source, given[source])
        R12 = convert(as_numbers(flux.values)).round(9)  # so that the range's end stays within it
        found.arrays["R12"] = xr.DataArray(R12, dims=flux.dims)
    if "time" in given and lacking:
        found.dated.extend(lacking)
        if stored:
            found.arrays.update({name: stored[name] for name in lacking})
        else:
            _add_from_series(found, as_coordinate("time", given["time"]), options, is_of_the_day)
    for name, value in WITHOUT_DAYS.items():
        if name in used and name not in found.dated and options.get(name) is None:
            found.constants[name] = value
    return found


def _add_from_series(
    found: Indices, time: xr.Variable, options: Mapping[str, Any], is_of_the_day: bool
) -> None:
    series = series_of(options["sunspots"], options["sunspot_factor"])
    seconds, values, flags = as_numbers(time.values), {}, {}
    if "R12" in found.dated:
        values["R12"], flags["R12_predicted"] = series.at(seconds)
        found.attrs["R12"] = series.attrs(seconds)
        found.warnings.extend(series.stand_in(calendar_months(seconds), is_of_the_day))
    if is_of_the_day:
        days, daily = days_of(series), {}
        if "R12_excess" in found.dated:
            daily["R12_excess"] = days.R12_excess(seconds, values["R12"])
        if "ap" in found.dated or not daily:
            daily["ap"] = days.ap(seconds)  # without an index of its own, ap says what is observed
        flags["indices_observed"] = np.all([own.is_observed for own in daily.values()], axis=0)
        if (~flags["indices_observed"] & ~np.isnan(seconds)).any():
            found.warnings.append(_not_observed(days, series))
        daily = {name: own for name, own in daily.items() if name in found.dated}
        values |= {name: own.values for name, own in daily.items()}
        _describe_days(found, daily, seconds)
    coords = {name: (time.dims, own, {"long_name": FLAGS[name]}) for name, own in flags.items()}
    found.arrays.update(
        {name: xr.DataArray(values[name], coords, time.dims) for name in found.dated}
    )


def _not_observed(days: DailySeries, series: SolarSeries) -> str:
    """The words do not depend on the times, so a command says them only once."""
    forecasts = "your forecasts, or else " if days.has_forecasts else ""
    words = (
        f"{NOT_OBSERVED}, so the modern maps take {forecasts}the smoothed solar activity and a "
        f"quiet field. The last observed day is {days.last_observed}, and `iono-grids fetch-solar` "
        "gets newer ones"
    )
    if any(not own.is_flux for _, own in series.files):
        words += ". Your sunspot numbers take the place of the bundled flux"
    return words


def _describe_days(found: Indices, daily: Mapping[str, Daily], seconds: Floats) -> None:
    flux, ap = (daily[name].sources if name in daily else None for name in ("R12_excess", "ap"))
    parts = [
        f"the flux of {listed(flux)}" if flux else "no daily flux",
        f"the ap of {listed(ap)}" if ap else "the given ap" if ap is None else "a quiet field",
    ]
    if flux is None:
        parts[0] += ", since the given R12 or F107 takes its place"
    attrs = {"daily_indices": ", and ".join(parts)}
    if np.any(is_forecast := np.any([own.is_forecast for own in daily.values()], axis=0)):
        attrs["forecast_days"] = _runs(np.unique(seconds[is_forecast] // DAY))
    found.attrs.update(dict.fromkeys(daily, attrs))
    if flux:
        found.credits["R12_excess"] = DAILY_FLUX


def _runs(days: Floats) -> str:
    """Write days since 1970 as ranges of dates."""
    runs = np.split(days.astype("M8[D]"), np.flatnonzero(np.diff(days) > 1) + 1)
    return ", ".join(" to ".join(dict.fromkeys(map(str, run[[0, -1]]))) for run in runs)
