"""What a column's title says: its role, how surely, and in what unit."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

SURE, PLAUSIBLE, DOUBTFUL = 3, 5, 9  # a rank below SURE is one of the names in the manual


class Name(NamedTuple):
    role: str
    rank: int
    scale: float | None = 1.0  # to our unit; None if the title leaves the unit open
    words: frozenset[str] = frozenset()


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


def _units(spellings: dict[float, str]) -> dict[str, float]:
    return {unit: scale for scale, units in spellings.items() for unit in units.split()}


def _compass(ahead: str, behind: str) -> dict[str, float]:
    degrees = ("deg", "degree", "degrees", "")
    towards = {d + way: 1.0 for d in degrees for way in ahead.split()}
    return ANGLES | towards | {d + way: -1.0 for d in degrees for way in behind.split()}


ANGLES = _units(
    {
        1: "d deg degs degree degrees dd dec decimal decdeg decimaldegrees dms wgs84 degwgs84 град",
        180 / math.pi: "rad radian radians",
    }
)
LENGTHS = _units(
    {
        1: "km kilometers kilometres км",
        1e-3: "m meter meters metre metres masl м",
        3.048e-4: "ft feet",
    }
)
CLOCKS = _units(
    {
        1: "h hr hrs hour hours hhmm hhmmss hms ut utc utcg gmt z iso uth utch decimal ч",
        1 / 60: "min minutes",
        1 / 3600: "s sec secs second seconds",
    }
)
STAMPS = CLOCKS | _units({1: "ms us ns unix epoch yyyymmdd yyyymmddhh yyyymmddhhmm yyyymmddhhmmss"})
PLAIN = _units({1: "ut utc"})
# For each role: its names from the surest to the least sure, and the units that may follow them.
ROLES: dict[str, tuple[str, dict[str, float]]] = {
    "lat": (
        "lat latitude широта | y | | gdlat glat geolat lati шир",
        _compass("n north сш", "south юш"),
    ),
    "lon": (
        "lon long lng longitude долгота | x | | gdlon glon glong geolon elon longi долг",
        _compass("e east вд", "w west зд"),
    ),
    "lat_minute": ("latmin latm latminute latminutes latitudemin latitudeminutes", {}),
    "lat_second": ("latsec lats latsecond latseconds latitudesec latitudeseconds", {}),
    "lat_hemisphere": (
        "ns latns lath lathem lathemi lathemisphere latdir latref latituderef northsouth",
        {},
    ),
    "lon_minute": ("lonmin lonm longmin lonminute lonminutes longitudemin longitudeminutes", {}),
    "lon_second": ("lonsec lons longsec lonsecond lonseconds longitudesec longitudeseconds", {}),
    "lon_hemisphere": (
        "ew we lonew lonh lonhem lonhemi lonhemisphere londir lonref longituderef eastwest",
        {},
    ),
    "hemisphere": ("hemisphere hemi hem полушарие", {}),
    "locator": ("locator maidenhead gridsquare qthlocator qthloc wwl | grid qth loc", {}),
    "height": ("height высота | altkm altitudekm hkm gdalt", LENGTHS),
    "altitude": ("altitude alt hgt ht ele", LENGTHS),  # in no unit by itself
    "z": ("z", LENGTHS),
    "R12": ("r12 | ssn sunspot sunspots sunspotnumber smoothedssn | | rz12", {"v1": 1}),
    "F107": ("| | | f107 phi12 solarflux sfi | f107a f107obs", {"sfu": 1}),
    "month": ("month месяц | mon mo mth", _units({1: "112 number no name"}) | PLAIN),
    "day": ("day день | dd dy dom dayofmonth", PLAIN),
    "day_of_year": ("dayofyear doy | ddd yday yearday dayno daynumber", PLAIN),
    "year": ("year yr год | yyyy yyy yy", PLAIN),
    "UT": ("ut | utc gmt uthour utchour | hour hours hr час | hh hhmm hhmmss uth", CLOCKS),
    "time": ("| | | time время timeofday utctime uttime timetag epoch", STAMPS),
    "date": (
        "datetime timestamp | date дата | | датавремя yyyymmdd unix unixtime posixtime "
        "jd mjd juliandate",
        STAMPS,
    ),
    "minute": ("minute minutes | min mins mi mn мин минута минуты", PLAIN),
    "second": ("second seconds | sec secs ss сек секунда секунды", PLAIN),
    "half_day": ("ampm meridiem", {}),
    "zone": ("timezone tz utcoffset gmtoffset tzoffset utoffset", CLOCKS),
    "local_time": ("localtime lt", CLOCKS),
    "zenith": ("zenith sza", ANGLES),
    "elevation": ("elevation elevationangle | elev el elm", ANGLES),
    "azimuth": ("azimuth azimuthangle | azim azi az azm", ANGLES),
    "frequency": ("frequency частота | freq", _units({1: "mhz мгц", 1e-3: "khz кгц", 1e-6: "hz"})),
}
_NAMES = {
    name + unit: Name(role, rank, scale)
    for with_units in (True, False)  # a name of its own, such as "lats", beats a name and a unit
    for role, (ranks, units) in ROLES.items()
    for rank, names in enumerate(ranks.split("|"))
    for name in names.split()
    for unit, scale in (units if with_units else {"": None if units is LENGTHS else 1.0}).items()
    if len(name) > 2 or unit not in ("d", "s", "e", "n", "z", "h", "dd")  # "yd" is not "y"
}
_NAMES |= {name: Name("height", rank) for rank, name in ((0, "height"), (0, "высота"))}
_NAMES |= {name: Name("height", 1) for name in ("altkm", "altitudekm", "hkm", "gdalt", "gdaltkm")}
_NAMES |= {"sod": Name("UT", SURE, 1 / 3600), "secondsofday": Name("UT", SURE, 1 / 3600)}
_NAMES |= {"lat" + way: Name("lat", SURE, -1) for way in ("degs", "itudedegs", "degreess")}
_NAMES |= {
    "pointx": Name("lon", SURE),
    "pointy": Name("lat", SURE),
    "pointz": Name("z", SURE, None),
}
_NAMES |= {
    name + unit: Name("altitude", SURE, scale)
    for name in ("elevation", "elev", "h")
    for unit, scale in LENGTHS.items()
    if name + unit not in ("hkm", "hm")
}
UNIT_WORDS = {unit for _, units in ROLES.values() for unit in units} | {"1", "local", "lt", "none"}
HARMLESS = _words(
    "station stn site point geo geographic geodetic gd gps obs observation sat satellite rx "
    "receiver sample measurement start decimal ut utc gmt unix wgs 84 smoothed"
)
# With one of these, a column holds some other quantity.
FOREIGN = _words(
    "mag magnetic geomag geomagnetic gm cgm aacgm qd apex dip invariant inv gsm gse sm ecef "
    "eci err error sigma sd std rms unc uncertainty accuracy delta diff rate dot step "
    "resolution max sun subsolar span range duration elapsed"
)
LOCAL = _words("local localtime lt lst lmt slt mlt solar civil местное")
# These take any other word beside them, and the rest only the harmless ones.
OPEN_ROLES = ("lat", "lon", "height", "altitude", "UT", "time", "date", "locator", "local_time")


def words_of(title: str) -> list[str]:
    parted = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z]{2})(?=[A-Z][a-z]{2})", " ", title)
    return re.findall(r"[^\W\d_]+|\d+", re.sub("[°º]", " deg ", parted).lower())


@lru_cache(maxsize=4096)
def name_of(title: str) -> Name | None:
    words = words_of(title[:100])
    found = _NAMES.get("".join(words))
    if found or FOREIGN.intersection(words) or len(words) > 7:
        return found and found._replace(words=frozenset(words))
    spans = [(a, b) for a in range(len(words)) for b in range(len(words), a, -1)]
    matches = [(_NAMES[key], a, b) for a, b in spans if (key := "".join(words[a:b])) in _NAMES]
    matches = [
        (name, a, b) for name, a, b in matches if len("".join(words[a:b])) > 2 or words[a] == "ut"
    ]
    if not matches or {"lat", "lon"} <= {name.role for name, _, _ in matches}:
        return None
    name, start, end = min(matches, key=lambda match: (match[1] - match[2], match[1]))
    others = frozenset(words[:start] + words[end:])
    if others <= HARMLESS:
        rank = PLAUSIBLE
    elif name.role.partition("_")[0] in OPEN_ROLES or name.role in OPEN_ROLES:
        rank = DOUBTFUL
    else:
        return None
    # What follows in brackets is a unit, and only a column named "height" alone is in km.
    has_strange_unit = rank == DOUBTFUL and end < len(words) and re.search(r"[(\[,]", title)
    is_bare_height = name.role == "height" and words[end - 1] in ("height", "высота")
    scale = None if has_strange_unit or is_bare_height else name.scale
    return Name(name.role, rank, scale, frozenset(words))


def is_unit(cell: str) -> bool:
    unit = "".join(words_of(cell))
    return unit in UNIT_WORDS or not unit.strip("ymdhstz") or unit.startswith("iso")
