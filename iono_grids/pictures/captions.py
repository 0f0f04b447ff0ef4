"""Words for a variable and for the values at which it is shown."""

from collections.abc import Hashable, Sequence

import xarray as xr

from ..axes import PEAK_VALUES, as_numbers, time_label

MONTHS = "January February March April May June July August September October November December"
UNIT_SYMBOLS = {"1": "", "m-3": "m⁻³", "s-1": "s⁻¹", "1e16 m-2": "TECU", "percent": "%"}


def month_name(month: float) -> str:
    return MONTHS.split()[int(month) - 1]


def with_units(array: xr.DataArray) -> str:
    units = UNIT_SYMBOLS.get(array.attrs["units"], array.attrs["units"])
    return f"{array.name} [{units}]" if units else str(array.name)


def clock(hours: float) -> str:
    return "{:02d}:{:02d}".format(*divmod(round(60 * hours), 60))


def degrees(axis: str, value: float) -> str:
    value = round(float(value if abs(value) <= 180 else (value + 180) % 360 - 180), 9)
    letters = "NS" if axis == "lat" else "EW"
    return f"{abs(value):g}°" + (letters[value < 0] if value % 180 else "")


def _describe(axis: str, value: float) -> str:
    if axis == "time":
        return f"{time_label(value).replace('T', ' ')} UT"
    if axis == "month":
        return month_name(value)
    if axis in ("lat", "lon"):
        return degrees(axis, value)
    formats = {
        "UT": f"{clock(value)} UT",
        "height": f"{value:g} km",
        "frequency": f"{value:g} MHz",
        "elevation": f"elevation {value:g}°",
        "azimuth": f"azimuth {value:g}°",
        "R12": f"R12 = {round(value, 1):g}",
    }
    return formats.get(axis, f"{axis} = {value:g}")


def conditions(array: xr.DataArray, only: Sequence[Hashable] | None = None) -> str:
    """The axes that have a single value and the options that show, or `only` some axes."""
    order = "lat lon height frequency elevation azimuth time month day_of_year UT local_time zenith"
    axes = [*order.split(), "F107", "R12"] if only is None else list(map(str, only))
    single = [axis for axis in axes if axis in array.coords and array[axis].size == 1]
    parts = [_describe(axis, float(as_numbers(array[axis].values).flat[0])) for axis in single]
    if only is not None:
        return ", ".join(parts)
    attrs = array.attrs
    if "R12_predicted" in array.coords and array.R12_predicted.any():
        parts.append("R12 is predicted")
    parts += [f"{k} = {attrs[a.name]:g}" for k, a in PEAK_VALUES.items() if a.name in attrs]
    parts += [f"{attrs['bottom']:g} to {attrs['top']:,g} km"] if "top" in attrs else []
    return ", ".join(parts + ([str(attrs["year"])] if "year" in attrs else []))
