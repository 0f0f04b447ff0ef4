"""The points along a great circle, as arguments for any variable."""

import math
from typing import Any

import numpy as np
import xarray as xr

from ..axes import AXES
from ..errors import InputError
from ..models import great_circle as sphere
from ..parsing import quantities, spellings

MOST_POINTS = 1_000_000
DISTANCE = {"long_name": "distance along the great circle", "units": "km"}


def _place(name: str, given: Any) -> list[Any]:
    try:
        pair = zip(
            ("lat", "lon"), spellings.place(given) if isinstance(given, str) else given, strict=True
        )
        lat, lon = (float(quantities.numbers(AXES[axis], own)) for axis, own in pair)
    except (TypeError, ValueError):
        lat = lon = math.nan
    if not (abs(lat) <= 90 and math.isfinite(lon)):
        raise InputError(f"{name} must be a latitude and a longitude, or a locator, not {given!r}")
    return [np.array(lat), np.array(lon)]


def great_circle(
    start: tuple[float, float] | str,
    end: tuple[float, float] | str,
    step: float = 50,
    long_path: bool = False,
) -> xr.Dataset:
    """List the points along the great circle between two places.

    Parameters
    ----------
    start, end : (float, float) or str
        A latitude and a longitude in degrees, or a Maidenhead locator.
    step : float
        The distance between the points in km. The last step, to `end`, may be shorter.
    long_path : bool
        Go the long way round the Earth.

    Returns
    -------
    xarray.Dataset
        `lat` and `lon` along `distance` in km, with both ends. Pass it to a variable with `**`.

    Examples
    --------
    >>> path = ig.great_circle((0, 0), (0, 1))
    >>> path.distance.values.round().tolist()
    [0.0, 50.0, 100.0, 111.0]
    >>> ig.foF2(time="2024-04-25T14:00", **path).dims
    ('distance',)
    """
    (lat0, lon0), (lat1, lon1) = _place("start", start), _place("end", end)
    if not isinstance(long_path, bool | np.bool_):
        raise InputError(f"long_path must be true or false, not {long_path!r}")
    path, step = (
        sphere.path(lat0, lon0, lat1, lon1, long_path),
        float(quantities.numbers(AXES["height"], step)),
    )
    length = float(path.distance)
    if not 0 < step < math.inf or length / step > MOST_POINTS:
        raise InputError(f"the step must be above 0 km, and give at most {MOST_POINTS:,} points")
    distance = np.append(np.arange(0, length - 1e-6, step), length)
    lat, lon = sphere.angles(sphere.direction(path, distance))
    lat[[0, -1]] = lat0, lat1
    lon[[0, -1]] = [own if abs(own) <= 180 else (own + 180) % 360 - 180 for own in (lon0, lon1)]
    return xr.Dataset(
        {
            axis: ("distance", own, {key: AXES[axis].attrs[key] for key in ("long_name", "units")})
            for axis, own in (("lat", lat), ("lon", lon))
        },
        {"distance": ("distance", distance, DISTANCE)},
        {"azimuth": float(path.azimuth)},
    )
