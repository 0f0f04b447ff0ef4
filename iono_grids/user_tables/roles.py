"""The vocabulary of column titles: the roles, their names and units, and the words around them."""

from collections.abc import Mapping
from typing import NamedTuple

from .. import units
from ..axes import AXES, LONG_PATH, PEAK_VALUES
from ..catalogue.options import OPTIONS, POINT_OPTIONS


class Role(NamedTuple):
    titles: str  # with | between the more and the less certain names
    units: Mapping[str, float] = {}
    is_open: bool = False  # a title keeps this role beside words that we do not know


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


_ZONES = units.spelled({1: "ut utc"})
_CLOCKS = units.HOURS | units.spelled({1: "hhmm hhmmss hms ut utc utcg gmt z iso uth utch decimal"})
_STAMPS = _CLOCKS | units.spelled({1: "unix epoch yyyymmdd yyyymmddhh yyyymmddhhmm yyyymmddhhmmss"})
_STAMPS |= {"ms": 1e-3 / 3600, "us": 1e-6 / 3600, "ns": 1e-9 / 3600}


def _angle_parts(axis: str, names: str, hemispheres: str) -> dict[str, Role]:
    def titles(ends: str) -> str:
        return " ".join(name + end for name in names.split() for end in ends.split())

    return {
        f"{axis}_minute": Role(titles("min minute minutes") + f" {axis}m", {}, True),
        f"{axis}_second": Role(titles("sec second seconds") + f" {axis}s", {}, True),
        f"{axis}_hemisphere": Role(
            f"{hemispheres} {titles('h hem hemi hemisphere dir ref')}", {}, True
        ),
    }


ROLES = {name: Role(axis.titles, axis.units) for name, axis in AXES.items()}
ROLES |= {name: ROLES[name]._replace(is_open=True) for name in ("lat", "lon", "height")}
ROLES |= {name: Role(AXES[name].titles, _CLOCKS, True) for name in ("UT", "local_time")}
ROLES |= {
    name: Role(AXES[name].titles, {**AXES[name].units, **_ZONES})
    for name in ("month", "day_of_year")
}
ROLES |= {
    **_angle_parts("lat", "lat latitude", "ns latns northsouth"),
    **_angle_parts("lon", "lon long longitude", "ew we lonew eastwest"),
    "hemisphere": Role("hemisphere hemi hem полушарие"),
    "locator": Role("locator maidenhead gridsquare qthlocator qthloc wwl | grid qth loc", {}, True),
    "altitude": Role("altitude alt hgt ht ele", units.LENGTHS, True),  # it implies no unit
    "radius": Role("radius radialdistance geocentricdistance geocentricradius", units.LENGTHS),
    "x": Role("", units.LENGTHS),
    "y": Role("", units.LENGTHS),
    "z": Role("z", units.LENGTHS),
    "time": Role(AXES["time"].titles, _STAMPS, True),
    "date": Role(
        "datetime timestamp | date дата | | датавремя yyyymmdd yyyymmddhh unix unixtime posixtime "
        "jd mjd juliandate datenum decimalyear",
        _STAMPS,
        True,
    ),
    "year": Role("year yr год | yyyy yyy yy", _ZONES),
    "day": Role("day день | dd dy dom dayofmonth", _ZONES),
    "minute": Role("minute minutes | min mins mi mn мин минута минуты", _ZONES),
    "second": Role("second seconds | sec secs ss сек секунда секунды", _ZONES),
    "half_day": Role("ampm meridiem"),
    "zone": Role(
        "timezone tz utcoffset gmtoffset tzoffset utoffset | | | zone offset пояс", _CLOCKS, True
    ),
}
# Measurements, which are read only on request and do not help to find a header.
MEASURED = {name: Role(name.lower(), axis.units) for name, axis in PEAK_VALUES.items()}
# Of soundings. Their usual titles are in sounding_rows.py.
MEASURED |= {"MUF3000F2": Role("", units.FREQUENCIES), "confidence": Role(""), "station": Role("")}
ROLES |= MEASURED | {"long_path": Role(LONG_PATH.titles)}
# These roles serve only in --columns. A title names the transmitter by a word of OWNERS.
ROLES |= {name: Role("", axis.units) for name, axis in POINT_OPTIONS.items() if name not in ROLES}
ROLES |= {name: Role("") for name in OPTIONS if name not in ROLES}
ROLES |= {"tx_locator": Role("")}
ROLES |= {f"tx_{name}": Role("", units.LENGTHS) for name in ("x", "y", "z", "radius")}

# Words that change nothing about a value.
NEUTRAL = _words(
    "coordinates coords point geo geographic geodetic gd gps gnss obs observation observed sample "
    "measurement start decimal ut utc gmt unix wgs 84 smoothed in of the at and value qso fix "
    "position pos above sea level msl amsl asl agl ground ellipsoid ellipsoidal positive iso 8601 "
    "deg"
)
# The objects whose position a column may hold.
OWNERS = {
    "receiver": _words("rx rcv rcvr rec receiver reporter dx to destination gdlatr gdlonr"),
    "station": _words("station stn sta site observer antenna"),
    "transmitter": _words("tx transmitter sender my from origin"),
    "pierce point": _words("ipp pp pierce piercing"),
    "satellite": _words("sat satellite spacecraft sc sv"),
}
# With one of these words, a column holds some other quantity.
MAGNETIC = _words(
    "mag magnetic geomag geomagnetic gm cgm aacgm qd apex dip invariant inv mlat mlon"
)
FOREIGN = MAGNETIC | _words(
    "gsm gse sm eci teme err error sigma sd std rms unc uncertainty accuracy delta diff rate dot "
    "step resolution max sun subsolar span range duration elapsed galactic ecliptic rotated utm "
    "sin cos vel velocity"
)
EARTH_FIXED = _words("ecef itrf ecf")
SOLAR_TIME = _words("lmt slt mlt solar")
LOCAL_TIME = SOLAR_TIME | _words("local localtime lt lst civil местное")
ZONE_NAMES = _words(
    "est edt cst cdt mst mdt pst pdt akst akdt hst ast adt nst ndt cet cest mest mez mesz eet eest "
    "wet bst ist msk мск jst kst hkt sgt aest aedt acst acdt awst nzst nzdt sast brt bjt wib pkt "
    "eastern central pacific mountain moscow beijing summer daylight gpst tai tt tdb"
)
