"""Words for a variable and for the values at which it is shown."""

import xarray as xr

from ..axes import as_numbers, time_label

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
        "R12": f"R12 = {round(value, 1):g}",
    }
    return formats.get(axis, f"{axis} = {value:g}")


def conditions(array: xr.DataArray) -> str:
    """The axes that have a single value."""
    order = "lat lon height time month day_of_year UT local_time zenith F107 R12"
    single = [axis for axis in order.split() if axis in array.coords and array[axis].size == 1]
    parts = [_describe(axis, float(as_numbers(array[axis].values).flat[0])) for axis in single]
    if "R12_predicted" in array.coords and array.R12_predicted.any():
        parts.append("R12 is predicted")
    return ", ".join(parts + ([str(array.attrs["year"])] if "year" in array.attrs else []))
