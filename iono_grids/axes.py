"""The axes. Each entry holds all that commands, tables, lookup and pictures know of its axis."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Literal

import numpy as np

from . import units
from .errors import InputError
from .models import calendar, sun
from .models.arrays import Floats

MAX_AXIS_LENGTH = 1_000_000
MONTHS = "January February March April May June July August September October November December"


def as_numbers(values: Any) -> Floats:
    """Convert an axis's values to floats. Times become seconds since 1970, and NaT becomes NaN."""
    values = np.asarray(values)
    if values.dtype.kind == "M":
        microseconds = values.astype("M8[us]") - np.datetime64(0, "us")
        return np.asarray(microseconds / np.timedelta64(1, "s"))
    return values.astype(float, copy=False)


def as_times(seconds: Any) -> Any:
    return np.round(np.asarray(seconds, float) * 1e6).astype("M8[us]")


def time_labels(times: Any) -> Any:
    """Write ISO 8601 without a zone, to the minute unless one of the times has seconds."""
    known = times[~np.isnat(times)]
    unit: Any = next(
        (u for u in ("m", "s", "ms") if (known.astype(f"M8[{u}]") == known).all()), "us"
    )
    return np.datetime_as_string(times, unit)


def time_label(seconds: float) -> str:
    return str(time_labels(as_times(seconds)))


def month_name(month: float) -> str:
    return MONTHS.split()[int(month) - 1]


def clock(hours: float) -> str:
    return "{:02d}:{:02d}".format(*divmod(round(60 * hours), 60))


def degrees(letters: str, value: float) -> str:
    """Write an angle with one of the `letters`, which are "NS" or "EW"."""
    value = round(float(value if abs(value) <= 180 else (value + 180) % 360 - 180), 9)
    return f"{abs(value):g}°" + (letters[value < 0] if value % 180 else "")


def stepped(start: float, step: float, count: int) -> Floats:
    """List evenly spaced values, rounded so that tenths are as typed. Adding 0 turns −0 into 0."""
    return np.round(start + step * np.arange(count), 10) + 0.0


@dataclass(frozen=True)
class Axis:
    name: str
    low: float
    high: float
    attrs: Mapping[str, str]  # CF attributes, with long_name and units
    default: Any = None
    period: float | None = None
    whole: bool = False  # it takes whole numbers only, and lookup does not interpolate along it
    replaces: tuple[str, ...] = ()  # the standard axes that this one may be given in place of
    derived: tuple[str, Callable[[Floats], Floats]] | None = None  # another axis that gives it

    # Flags and tables.
    symbol: str = "X"  # stands for the flag's value in --help
    example: str = ""  # what --help says in addition to the name and the unit
    spelling: Literal["number", "time", "month", "hours", "ns", "ew", "switch"] = "number"
    titles: str = ""  # column names, with | between the more and the less certain ones
    units: Mapping[str, float] = field(default_factory=dict)
    rival_units: tuple[str, ...] = ()  # a title without a unit may mean any of these
    # With this axis in use, lat and lon must be the position of a receiver.
    needs_receiver: bool = False

    # Lookup.
    scale: Callable[[Floats], Floats] = np.asarray  # in which interpolation is linear
    widest_gap: float | None = (
        None  # between nodes, beyond which lookup warns of an unmeasured error
    )
    is_logarithmic: bool = False  # for variables that fall exponentially along it
    same_within: float | None = None  # a row agrees with a stored option; by default within 1 %

    # Captions, pictures and files.
    phrase: Callable[[float], str] | None = None
    is_profile: bool = False  # a station's values are drawn along it
    is_upward: bool = False  # tables show its largest value at the top
    fine: Any = None  # the values for a smooth picture
    usual: float | None = None  # the value that a picture shows unless it is told another
    file_part: str = ""  # how a file's name shows a value
    format_version: int = 1  # the first that can store it

    @property
    def stands_for(self) -> frozenset[str]:
        return frozenset(self.replaces or [self.name])

    @property
    def flag(self) -> str:
        return f"--{self.name.replace('_', '-')}"

    @property
    def meaning(self) -> str:
        unit = self.attrs.get("units", "1").replace("_", " ")
        return self.attrs["long_name"] + ("" if unit == "1" else f" [{unit}]")

    def label(self, value: float) -> str:
        return time_label(value) if self.spelling == "time" else f"{value:.10g}"

    def describe(self, value: float) -> str:
        return self.phrase(value) if self.phrase else f"{self.name} = {value:g}"

    def typed(self, numbers: Any) -> Any:
        """Convert floats to the values that users see: dates for a time, and otherwise the same."""
        return as_times(numbers) if self.spelling == "time" else numbers

    @property
    def allowed(self) -> str:
        if np.isinf(self.low):
            return "any finite value"
        if np.isinf(self.high):
            return f"{self.label(self.low)} upwards"
        span = f"{self.label(self.low)} to {self.label(self.high)}"
        return f"{'whole numbers ' if self.whole else ''}{span}"

    def faults(self, values: Floats) -> Any:
        """Mark the values that are not allowed. NaN is allowed: it stands for a missing point."""
        faults = (
            (values < self.low) | (values > self.high) | (np.isinf(values) & np.isinf(self.low))
        )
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
        """Reduce a periodic axis to one period, so that equal inputs give equal results."""
        if self.period is None:
            return values
        return np.asarray(values - self.period * np.floor(values / self.period))


def _attrs(long_name: str, unit: str, **more: str) -> dict[str, str]:
    return {"long_name": long_name, "units": unit, **more}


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
            symbol="T",
            example="such as 2024-04-25T14:00, now or today",
            spelling="time",
            titles="| | | time время timeofday utctime uttime timetag epoch timeon gpst",
            widest_gap=3 * calendar.HOUR,
            phrase=lambda value: f"{time_label(value).replace('T', ' ')} UT",
            format_version=2,
        ),
        Axis(
            "month",
            1,
            12,
            _attrs("month of the year", "1"),
            np.arange(1, 13, dtype=np.int32),
            whole=True,
            derived=("time", lambda time: calendar.calendar_months(time) % 12 + 1),
            symbol="M",
            example="1 to 12, or a name",
            spelling="month",
            titles="month месяц | mon mo mth",
            units=units.spelled({1: "112 number no name"}),
            phrase=month_name,
            usual=1,
            file_part="month{:02g}",
        ),
        Axis(
            "day_of_year",
            1,
            366,
            _attrs("day of the year", "1"),
            replaces=("month",),
            derived=("time", calendar.calendar_day),
            symbol="D",
            titles="dayofyear doy | ddd yday yearday dayno daynumber",
        ),
        Axis(
            "R12",
            0,
            400,
            _attrs("smoothed sunspot number, version 1", "1"),
            [0.0, 100.0],
            derived=("F107", sun.sunspot_number),
            symbol="R",
            titles="r12 | ssn sunspot sunspots sunspotnumber smoothedssn | | rz12",
            units={"v1": 1},
            widest_gap=50,
            phrase=lambda value: f"R12 = {round(value, 1):g}",
            usual=100,
            file_part="R12-{:03.10g}",
        ),
        Axis(
            "F107",
            63.7,
            497.3,
            _attrs("smoothed 10.7 cm solar flux", "1e-22 W m-2 Hz-1"),
            replaces=("R12",),
            derived=("R12", sun.solar_flux),
            symbol="SFU",
            titles="| | | f107 phi12 solarflux sfi | f107a f107obs",
            units=units.FLUXES,
            scale=sun.sunspot_number,
            widest_gap=50,
            usual=145,
            format_version=2,
        ),
        Axis(
            "UT",
            0,
            24,
            _attrs("universal time", "hour"),
            np.arange(24.0),
            period=24,
            derived=("time", calendar.universal_time),
            symbol="H",
            example="such as 14.5 or 14:30",
            spelling="hours",
            titles="ut | utc gmt uthour utchour | hour hours hr час | hh hhmm hhmmss uth",
            units=units.HOURS,
            widest_gap=3,  # a straight line across more hours can miss the dawn
            phrase=lambda value: f"{clock(value)} UT",
            usual=12,
        ),
        Axis(
            "local_time",
            0,
            24,
            _attrs("local mean time", "hour"),
            period=24,
            replaces=("UT",),
            symbol="H",
            spelling="hours",
            titles="localtime lt",
            units=units.HOURS,
            widest_gap=3,
            usual=12,
        ),
        Axis(
            "zenith",
            0,
            180,
            _attrs("solar zenith angle", "degree"),
            replaces=("UT",),
            symbol="DEG",
            titles="zenith sza",
            units=units.ANGLES,
            usual=30,
        ),
        Axis(
            "height",
            0,
            100_000,
            _attrs(
                "height above the ground", "km", standard_name="height", positive="up", axis="Z"
            ),
            symbol="KM",
            titles="height высота | altkm altitudekm hkm gdalt",
            units=units.LENGTHS,
            is_logarithmic=True,
            widest_gap=100,
            phrase="{:g} km".format,
            is_profile=True,
            is_upward=True,
            usual=300,
            file_part="{:04.10g}km",
        ),
        Axis(
            "frequency",
            0.01,
            100_000,
            _attrs("wave frequency", "MHz"),
            np.arange(1, 20.1, 0.25),
            symbol="MHZ",
            titles="frequency частота | freq | mhz",
            units=units.FREQUENCIES,
            widest_gap=2,
            phrase="{:g} MHz".format,
            is_profile=True,
            fine=stepped(0.5, 0.025, 980),
            usual=5,
            format_version=2,
        ),
        Axis(
            "elevation",
            -90,
            90,
            _attrs("elevation above the horizon", "degree"),
            np.array([0.0, 5, 10, 15, 20, 30, 45, 60, 90]),
            symbol="DEG",
            titles="elevation elevationangle | elev el elm",
            units=units.ANGLES,
            needs_receiver=True,
            widest_gap=15,
            phrase="elevation {:g}°".format,
            is_profile=True,
            is_upward=True,
            fine=stepped(0, 3, 31),
            usual=30,
            format_version=2,
        ),
        Axis(
            "azimuth",
            -np.inf,
            np.inf,
            _attrs("azimuth east of north", "degree"),
            np.arange(0.0, 360, 30),
            period=360,
            symbol="DEG",
            titles="azimuth azimuthangle | azim azi az azm",
            units=units.ANGLES,
            widest_gap=45,
            phrase="azimuth {:g}°".format,
            is_profile=True,
            fine=stepped(0, 5, 72),
            usual=0,
            format_version=2,
        ),
        Axis(
            "lat",
            -90,
            90,
            _attrs("latitude", "degrees_north", standard_name="latitude", axis="Y"),
            np.linspace(-90, 90, 121),
            symbol="Y",
            spelling="ns",
            titles="lat latitude широта | y | | gdlat glat geolat lati шир gdlatr",
            units=units.compass("n north northern сш", "south southern юш"),
            widest_gap=15,  # a straight line across more degrees can miss the equatorial anomaly
            phrase=lambda value: degrees("NS", value),
            is_upward=True,
        ),
        Axis(
            "lon",
            -np.inf,
            np.inf,
            _attrs("longitude", "degrees_east", standard_name="longitude", axis="X"),
            np.linspace(-180, 180, 241),
            period=360,
            spelling="ew",
            titles="lon long lng longitude долгота | x | | gdlon glon glong geolon elon longi долг "
            "gdlonr",
            units=units.compass("e east eastern вд", "w west western зд"),
            widest_gap=15,
            phrase=lambda value: degrees("EW", value),
        ),
    ]
}

# What a user's own ionosonde may give for the joined profile.
PEAK_VALUES = {
    name: Axis(
        f"given_{name}",
        low,
        high,
        _attrs(f"{name} as given", unit),
        symbol=symbol,
        units=accepted,
        phrase=f"{name} = {{:g}}".format,
    )
    for name, low, high, unit, symbol, accepted in [
        ("foF2", 0.3, 30, "MHz", "MHZ", units.FREQUENCIES),
        ("M3000F2", 1.5, 4.5, "1", "M", {"hundredths": 0.01}),
        ("foE", 0.1, 10, "MHz", "MHZ", units.FREQUENCIES),
        ("hmF2", 150, 800, "km", "KM", units.LENGTHS),
    ]
}
TRANSMITTER = {
    f"tx_{name}": replace(
        AXES[name],
        name=f"tx_{name}",
        attrs=_attrs(f"{AXES[name].attrs['long_name']} of the transmitter", "degree"),
        example="give tx_lat and tx_lon, or --from with a position or a locator",
        titles="",
        same_within=1.01,  # half of a four-character locator's square
        phrase=phrase,
    )
    for name, phrase in {
        "lat": lambda value: f"from {degrees('NS', value)}",
        "lon": lambda value: degrees("EW", value),
    }.items()
}
LONG_PATH = Axis(
    "long_path",
    0,
    1,
    _attrs("whether the path goes the long way round the Earth", "1"),
    whole=True,
    spelling="switch",
    titles="longpath antpath",
    phrase=lambda value: "long path" if value else "short path",
)
MEAN_AP = Axis(
    "ap",
    0,
    400,
    _attrs("18-hour mean of the magnetic index ap", "1"),
    symbol="AP",
    phrase="ap = {:.0f}".format,
)
RAY_HEIGHTS = {
    name: Axis(
        name, low, high, _attrs(meaning, "km"), symbol="KM", units=units.LENGTHS, phrase=text.format
    )
    for name, low, high, meaning, text in [
        ("bottom", -0.5, 36000, "height of the receiver", "receiver at {:,g} km"),
        ("top", 0, np.inf, "height at which the electron content ends", "up to {:,g} km"),
        ("tx_height", -0.5, np.inf, "height of the transmitter", "transmitter at {:,g} km"),
    ]
}
# No station on the ground is higher, and there are no electrons below it.
RAY_HEIGHTS["bottom"] = replace(RAY_HEIGHTS["bottom"], same_within=10)
POWER = Axis(
    "power",
    1e-6,
    1e7,
    _attrs("power at the transmitting antenna", "W"),
    symbol="WATTS",
    titles="txpower txpwr pwr transmitpower transmitterpower",
    units=units.POWERS,
    rival_units=("W", "dBm"),
    phrase="{:,g} W".format,
)
BANDWIDTH = Axis(
    "bandwidth",
    0.001,
    1e6,
    _attrs("bandwidth of the signal-to-noise ratio", "Hz"),
    symbol="HZ",
    units={"hz": 1, "khz": 1e3},
    phrase="a bandwidth of {:,g} Hz".format,
)
REQUIRED_SNR = Axis(
    "required_SNR",
    -100,
    100,
    _attrs("signal-to-noise ratio from which the link works", "dB"),
    symbol="DB",
    units={"db": 1},
    same_within=0.05,
    phrase="a required SNR of {:g} dB".format,
)
# It follows from the dates alone, and so is neither an axis nor an option.
R12_EXCESS = Axis(
    "R12_excess", -np.inf, np.inf, _attrs("what the last weeks' flux adds to R12", "1")
)

PROFILE_AXES = tuple(name for name, axis in AXES.items() if axis.is_profile)
POSITION_AXES = frozenset({"lat", "lon"})
SOLAR_AXES = tuple(name for name, axis in AXES.items() if "R12" in axis.stands_for)
PREDICTED_ATTRS = {"long_name": "whether R12 rests on a prediction of solar activity"}


def covered_by(axes: Collection[str]) -> set[str]:
    """List the standard axes that these give."""
    return {standard for axis in axes if axis in AXES for standard in AXES[axis].stands_for}
