"""The axes: their order, ranges, defaults and CF attributes."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from .errors import InputError
from .models.arrays import Floats

MAX_AXIS_LENGTH = 1_000_000


def as_numbers(values: Any) -> Floats:
    """An axis's values as floats. Times become seconds since 1970, and NaT becomes NaN."""
    values = np.asarray(values)
    if values.dtype.kind == "M":
        microseconds = values.astype("M8[us]") - np.datetime64(0, "us")
        return np.asarray(microseconds / np.timedelta64(1, "s"))
    return values.astype(float, copy=False)


def as_times(seconds: Any) -> Any:
    return np.round(np.asarray(seconds, float) * 1e6).astype("M8[us]")


def time_labels(times: Any) -> Any:
    """ISO 8601 without a zone, to the minute unless one of the times has seconds."""
    known = times[~np.isnat(times)]
    unit: Any = next(
        (u for u in ("m", "s", "ms") if (known.astype(f"M8[{u}]") == known).all()), "us"
    )
    return np.datetime_as_string(times, unit)


def time_label(seconds: float) -> str:
    return str(time_labels(as_times(seconds)))


@dataclass(frozen=True)
class Axis:
    name: str
    low: float
    high: float
    attrs: Mapping[str, str]
    default: Any = None
    period: float | None = None
    whole: bool = False
    replaces: tuple[str, ...] = ()  # the standard axes that this one may be given in place of

    @property
    def stands_for(self) -> frozenset[str]:
        return frozenset(self.replaces or [self.name])

    def label(self, value: float) -> str:
        return time_label(value) if self.name == "time" else f"{value:.10g}"

    @property
    def allowed(self) -> str:
        if np.isinf(self.low):
            return "any finite value"
        span = f"{self.label(self.low)} to {self.label(self.high)}"
        return f"{'whole numbers ' if self.whole else ''}{span}"

    def faults(self, values: Floats) -> Any:
        """Where the values are not allowed. NaN is allowed: it stands for a missing point."""
        faults = (values < self.low) | (values > self.high) | np.isinf(values)
        return faults | (values > np.floor(values)) if self.whole else faults

    def check(self, values: Floats, owner: str = "") -> None:
        faults = self.faults(values)
        if faults.any():
            whose = f" for {owner}" if owner else ""
            raise InputError(
                f"{self.name} = {self.label(values[faults].flat[0])} is outside its range{whose}: "
                f"{self.allowed}"
            )

    def wrap(self, values: Floats) -> Floats:
        """One spelling of each value of a periodic axis, so equal inputs give equal results."""
        if self.period is None:
            return values
        return np.asarray(values - self.period * np.floor(values / self.period))


def stepped(start: float, step: float, count: int) -> Floats:
    """Evenly spaced values, rounded so that tenths are as typed. The sum turns −0 into 0."""
    return np.round(start + step * np.arange(count), 10) + 0.0


def _attrs(long_name: str, units: str, **more: str) -> dict[str, str]:
    return {"long_name": long_name, "units": units, **more}


# In the order that arrays keep.
AXES = {
    axis.name: axis
    for axis in [
        Axis(
            "time",
            float(as_numbers(np.datetime64("1700"))),
            float(as_numbers(np.datetime64("2250"))),
            attrs={"long_name": "time", "standard_name": "time", "axis": "T"},
            replaces=("month", "UT"),
        ),
        Axis(
            "month",
            1,
            12,
            _attrs("month of the year", "1"),
            np.arange(1, 13, dtype=np.int32),
            whole=True,
        ),
        Axis("day_of_year", 1, 366, _attrs("day of the year", "1"), replaces=("month",)),
        Axis("R12", 0, 400, _attrs("smoothed sunspot number, version 1", "1"), [0.0, 100.0]),
        Axis(
            "F107",
            63.7,
            497.3,
            _attrs("smoothed 10.7 cm solar flux", "1e-22 W m-2 Hz-1"),
            replaces=("R12",),
        ),
        Axis("UT", 0, 24, _attrs("universal time", "hour"), np.arange(24.0), period=24),
        Axis("local_time", 0, 24, _attrs("local mean time", "hour"), period=24, replaces=("UT",)),
        Axis("zenith", 0, 180, _attrs("solar zenith angle", "degree"), replaces=("UT",)),
        Axis(
            "height",
            0,
            100_000,
            _attrs(
                "height above the ground", "km", standard_name="height", positive="up", axis="Z"
            ),
        ),
        Axis("frequency", 0.01, 100_000, _attrs("wave frequency", "MHz"), np.arange(1, 20.1, 0.25)),
        Axis(
            "elevation",
            0,
            90,
            _attrs("elevation above the horizon", "degree"),
            np.array([0.0, 5, 10, 15, 20, 30, 45, 60, 90]),
        ),
        Axis(
            "azimuth",
            -np.inf,
            np.inf,
            _attrs("azimuth east of north", "degree"),
            np.arange(0.0, 360, 30),
            period=360,
        ),
        Axis(
            "lat",
            -90,
            90,
            _attrs("latitude", "degrees_north", standard_name="latitude", axis="Y"),
            np.linspace(-90, 90, 121),
        ),
        Axis(
            "lon",
            -np.inf,
            np.inf,
            _attrs("longitude", "degrees_east", standard_name="longitude", axis="X"),
            np.linspace(-180, 180, 241),
            period=360,
        ),
    ]
}
# What a user's own ionosonde may give for the joined profile. A DataArray is laid out as an axis.
PEAK_VALUES = {
    name: Axis(f"given_{name}", low, high, _attrs(f"{name} as given", units))
    for name, low, high, units in [
        ("foF2", 0.3, 30, "MHz"),
        ("M3000F2", 1.5, 4.5, "1"),
        ("foE", 0.1, 10, "MHz"),
        ("hmF2", 150, 800, "km"),
    ]
}
LAID_OUT = AXES | {axis.name: axis for axis in PEAK_VALUES.values()}
VERTICAL_AXES = ("height", "frequency", "elevation", "azimuth")  # they share one place in the order
POSITION_AXES = frozenset({"lat", "lon"})
PREDICTED_ATTRS = {"long_name": "whether R12 rests on a prediction of solar activity"}
