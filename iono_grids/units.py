"""The units that titles and attributes may state, each as a multiple of the unit that we use."""

import math
import re
from collections.abc import Mapping
from typing import Any

import numpy as np


def words_of(text: str) -> list[str]:
    """Split a title into lower-case words, so that "GPSLat (°N)" gives gps, lat, deg and n."""
    text = re.sub(r"(?<![^\W_])mW(?![a-z])", "milliwatts", text)  # "mw" could be megawatts
    text = re.sub(r"(?<![^\W_])(kW|kHz|dB[mW]?)(?![a-z])", lambda unit: unit[0].lower(), text)
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z]{2})(?=[A-Z][a-z]{2})", " ", text)
    return re.findall(r"[^\W\d_]+|\d+", re.sub("[°º]", " deg ", spaced).lower())


def key_of(text: str) -> str:
    """Reduce a title or a unit to the letters and digits by which it is looked up."""
    return "".join(words_of(text))


def spelled(spellings: Mapping[float, str]) -> dict[str, float]:
    return {unit: scale for scale, units in spellings.items() for unit in units.split()}


ANGLES = spelled(
    {
        1: "d deg degs degree degrees dd dec decimal decdeg decimaldegrees dms wgs84 degwgs84 град",
        180 / math.pi: "rad radian radians",
    }
)
LENGTHS = spelled(
    {
        1: "km kilometer kilometers kilometre kilometres км",
        1e-3: "m meter meters metre metres masl м",
        3.048e-4: "ft feet foot",
    }
)
HOURS = spelled({1: "h hr hrs hour hours ч", 1 / 60: "min minutes", 1 / 3600: "s sec secs"})
HOURS |= spelled({1 / 60: "minute", 1 / 3600: "second seconds"})
FREQUENCIES = spelled({1e3: "ghz", 1: "mhz мгц", 1e-3: "khz кгц", 1e-6: "hz гц"})
POWERS = spelled({1: "w watt watts вт dbw", 1e3: "kw квт", 1e-3: "milliwatts milliwatt dbm"})
LEVELS = frozenset({"dbm", "dbw"})  # the decibels above the multiple that they have as a unit
FLUXES = spelled({1: "sfu solarfluxunits 1e22wm2hz1 1022wm2hz1"})
# A column in one of these is refused, and is not read as if its title had no unit.
UNSUPPORTED = frozenset(
    {"cm", "mm", "mi", "mile", "miles", "nm", "nmi", "kft", "yd", "re", "radii", "fl", "hpa"}
    | {"arcmin", "arcsec", "mas", "mrad", "mdeg", "microdeg", "semicircles", "ddmm", "dddmm"}
    | {"dbm", "dbw", "mw"}
)


def scaled(values: Any, scale: float, is_level: bool) -> Any:
    """Convert values to our unit. A level is held below the overflow, and is then out of range."""
    return scale * (10 ** (np.minimum(values, 300) / 10) if is_level else values)


def compass(ahead: str, behind: str) -> dict[str, float]:
    """List the units of an angle that counts towards `ahead`, and is negative towards `behind`."""
    return ANGLES | {
        degrees + way: sign
        for sign, ways in ((1.0, ahead), (-1.0, behind))
        for way in ways.split()
        for degrees in ("deg", "degree", "degrees", "")
    }
