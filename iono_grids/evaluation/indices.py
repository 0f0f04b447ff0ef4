"""The solar and magnetic indices of a request: R12, the recent flux and ap."""

from collections.abc import Collection, Mapping
from typing import Any, NamedTuple

import xarray as xr

from ..axes import AXES, PREDICTED_ATTRS, SOLAR_AXES, as_numbers
from ..errors import InputError
from ..model_inputs.solar_series import SolarSeries
from ..models.modern import QUIET_AP
from .layout import as_coordinate

INDICES = ("R12", "R12_excess", "ap")  # a dated product stores those that it took from a series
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


def indices_of(
    used: Collection[str],
    given: Mapping[str, Any],
    options: Mapping[str, Any],
    stored: Mapping[str, xr.DataArray],
) -> Indices:
    """Find the indices in `used` that are not given. `stored` ones take the place of a series."""
    found, solar = Indices({}, {}, [], {}), given.keys() & {*SOLAR_AXES}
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
            _add_from_series(found, as_coordinate("time", given["time"]), options)
    for name, value in WITHOUT_DAYS.items():
        if name in used and name not in found.dated and options.get(name) is None:
            found.constants[name] = value
    return found


def _add_from_series(found: Indices, time: xr.Variable, options: Mapping[str, Any]) -> None:
    daily = [name for name in found.dated if name in WITHOUT_DAYS]
    series = SolarSeries(options["sunspots"], options["sunspot_factor"], needs_days=bool(daily))
    seconds, values, flags = as_numbers(time.values), {}, {}
    if "R12" in found.dated:
        values["R12"], flags["R12_predicted"] = series.at(seconds)
        found.attrs["R12"] = series.attrs
    if daily:
        origin, days = series.daily
        observed = dict(zip(WITHOUT_DAYS, days.are_observed(seconds), strict=True))
        flags["indices_observed"] = observed[daily[0]] & observed[daily[-1]]
        found.attrs[daily[0]] = {"daily_indices": origin}
        values |= {"ap": days.mean_ap(seconds)} if "ap" in daily else {}
        values |= (
            {"R12_excess": days.R12_excess(seconds, values["R12"])} if "R12_excess" in daily else {}
        )
    coords = {name: (time.dims, own, {"long_name": FLAGS[name]}) for name, own in flags.items()}
    found.arrays.update(
        {name: xr.DataArray(values[name], coords, time.dims) for name in found.dated}
    )
