"""Words for a variable and for the values at which it is shown."""

import xarray as xr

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
    if axis == "month":
        return month_name(value)
    if axis in ("lat", "lon"):
        return degrees(axis, value)
    formats = {"UT": f"{clock(value)} UT", "height": f"{value:g} km"}
    return formats.get(axis, f"{axis} = {value:g}")


def conditions(array: xr.DataArray) -> str:
    """The axes that have a single value."""
    order = ("lat", "lon", "height", "month", "day_of_year", "UT", "local_time", "zenith", "R12")
    single = [axis for axis in order if axis in array.coords and array[axis].size == 1]
    parts = [_describe(axis, float(array[axis].values.flat[0])) for axis in single]
    return ", ".join(parts + ([str(array.attrs["year"])] if "year" in array.attrs else []))
