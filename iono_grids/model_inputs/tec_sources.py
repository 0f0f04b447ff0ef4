"""The maps that the option `tec_maps` gives, as files or as an array, on one regular grid."""

import hashlib
import os
from collections.abc import Sequence
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from .. import units
from ..axes import as_numbers
from ..errors import InputError
from ..models.arrays import Floats
from ..models.tec_maps import Side
from .digests import stamp

AXES = ("time", "lat", "lon")
TECU = units.spelled({1: "tecu tecunits 1e16m2 1016m2 1e16elm2", 1e-16: "m2 elm2 electronsm2"})
LARGEST_TEC = 1000.0  # TECU; the largest storms have reached about 350


class GivenArray:
    """A user's DataArray, which can be compared and used as a key."""

    label = "a DataArray"

    def __init__(self, array: Any) -> None:
        self.array = array["TEC"] if "TEC" in getattr(array, "data_vars", ()) else array
        if hasattr(self.array, "data_vars"):
            raise ValueError

    @cached_property
    def checked(self) -> "Measured":
        return _regular(_of_array(self.array))

    def __hash__(self) -> int:
        return hash(self.checked.digest)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, GivenArray) and self.checked.digest == other.checked.digest


def sources(value: Any) -> tuple[Any, ...]:
    """Check the option's value."""
    if hasattr(value, "dims"):
        return (GivenArray(value),)
    found = (value,) if isinstance(value, str | os.PathLike) else tuple(value)
    if len(found) == 1 and isinstance(found[0], GivenArray):
        return found
    if not found:
        raise ValueError
    return tuple(Path(os.fspath(own)).expanduser() for own in found)


class Measured(NamedTuple):
    time: Floats
    lat: Side
    lon: Side
    TEC: Floats  # along (time, lat, lon), with each meridian once
    rms: float | None  # TECU, over all that the files state
    origins: tuple[str, ...]
    warnings: tuple[str, ...]
    digest: str


def measured(given: Sequence[Any]) -> Measured:
    if isinstance(given[0], GivenArray):
        return given[0].checked
    stamps = tuple(map(stamp, given))
    return _of_files(tuple(given), object() if None in stamps else stamps)


@lru_cache(maxsize=2)
def _of_files(paths: tuple[Path, ...], _stamps: Any) -> Measured:
    from . import ionex  # it imports xarray, which --help does not wait for

    return _regular(ionex.read(paths))


def _of_array(array: Any) -> Any:
    from . import ionex

    if "time" in array.coords and not array["time"].dims:
        array = array.expand_dims("time")
    if {*array.dims} != {*AXES} or not {*AXES} <= {*array.coords} or not array.size:
        raise InputError(
            f"tec_maps must have values along the coordinates time, lat and lon, and not along "
            f"{', '.join(map(str, array.dims)) or 'none'}; rename or select them"
        )
    ionex.refuse_too_many(array.size)
    if array["time"].dtype.kind != "M" or np.isnat(array["time"].values).any():
        raise InputError("the time of tec_maps must hold dates")
    unit = str(array.attrs.get("units", "TECU"))
    if units.key_of(unit) not in TECU:
        raise InputError(f"tec_maps is in {unit!r}, which we cannot convert to TECU")
    array = array.assign_coords(lon=np.unwrap(array["lon"].values.astype(float), period=360))
    array = array.transpose(*AXES).sortby(["lat", "lon"])
    time, lat, lon = (as_numbers(array[axis].values) for axis in AXES)
    TEC = (TECU[units.key_of(unit)] * array.values).astype(np.float32)
    origin = " ".join(
        str(array.attrs.get("source", "your own array")).replace(";", ",").replace("|", ",").split()
    )
    return ionex.Maps(np.unique(time), lat, lon, ionex.averaged(time, TEC), None, (origin[:200],))


def _side(axis: str, nodes: Floats) -> Side:
    steps = np.diff(nodes)
    is_even = steps.size and steps.min() > 0 and np.ptp(steps) <= 1e-3 * steps.mean()
    if not is_even or (np.abs(nodes).max() > 90 if axis == "lat" else np.ptp(nodes) > 360.001):
        raise InputError(
            f"the TEC maps need two or more evenly spaced values of {axis}, in degrees"
        )
    return Side(float(nodes[0]), float(steps.mean()), nodes.size, False)


def _regular(maps: Any) -> Measured:
    from .ionex import averaged

    lat, lon, TEC = _side("lat", maps.lat), _side("lon", maps.lon), maps.TEC
    if abs(lon.step * (lon.size - 1) - 360) < 1e-3:  # the two sides of the date line may differ
        seam = averaged(np.zeros(2), np.moveaxis(TEC[..., [0, -1]], -1, 0))[0]
        TEC, lon = np.dstack([seam, TEC[..., 1:-1]]), lon._replace(size=lon.size - 1)
    lon = lon._replace(is_whole=abs(lon.step * lon.size - 360) < 1e-3)
    if (faults := np.abs(TEC) > LARGEST_TEC).any():
        raise InputError(
            f"the TEC maps hold {TEC[faults][0]:g}, which is no TEC in TECU; check their unit, and "
            "give NaN for a missing value"
        )
    if not (has_values := np.isfinite(TEC).any(axis=(1, 2))).any():
        raise InputError("the TEC maps hold no value")
    time, TEC, rms = maps.time[has_values], TEC[has_values], None
    if maps.rms is not None and (maps.rms > 0).any():
        rms = float(np.sqrt(np.nanmean(np.square(maps.rms))))
    digest = hashlib.sha256(f"{lat} {lon}".encode() + time.astype("<f8").tobytes())
    digest.update(np.nan_to_num(TEC, nan=-9999).astype("<f4").tobytes())
    return Measured(time, lat, lon, TEC, rms, maps.origins, maps.warnings, digest.hexdigest())
