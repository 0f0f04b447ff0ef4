"""The error to expect of vertical TEC. A test holds these figures equal to docs/validation.md."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from ..axes import as_times
from ..models.arrays import Floats
from . import measurements_in
from .options import OPTIONS
from .records import stored_options

# The r.m.s. error in TECU against GNSS maps, by the maps and by what gives the solar activity.
AGAINST_GNSS = {
    "TEC": {"flux": 9.26, "sunspots": 9.86, "modern": 9.01},
    "TEC_joined": {"flux": 7.49, "sunspots": 8.13, "modern": 6.76},
}
GNSS_TEC = 26.8  # TECU, the r.m.s. of those maps themselves
WHOLE_COLUMN = 100.0, 20000.0  # km


# With maps of TEC, also from docs/validation.md: the error between two of them, and TEC's share of
# its usual error. Their own error is the least that the IGS states, unless their files give it.
BETWEEN_MAPS, LEFT_OF_TEC, OF_MAPS = 0.62, 3.87 / 5.77, 2.0


class Error(NamedTuple):
    absolute: float  # TECU
    share: float  # of the value
    words: str
    with_maps: float = 1.0  # the factor on both, where maps of TEC correct the model


def error_of(name: str, attrs: Mapping[str, Any]) -> Error:
    """GNSS measures the whole column, so a part of it is given the same relative error."""
    maps = stored_options(attrs).get("maps", OPTIONS["maps"].default)
    is_flux = "version 2" not in attrs.get("R12_series", "version 2")
    kind = maps if maps in AGAINST_GNSS[name] else "flux" if is_flux else "sunspots"
    rms = AGAINST_GNSS[name][kind]
    words = "the model's overall error against GNSS maps"
    if maps not in (kind, OPTIONS["maps"].default):
        words += ", measured with the default maps"
    factor, measured = 1.0, measurements_in(attrs)
    if "tec_maps_span" in attrs:
        own = math.hypot(attrs.get("tec_maps_rms", OF_MAPS), BETWEEN_MAPS)
        factor = own / rms if name == "TEC_joined" else LEFT_OF_TEC
        words = f"the error with the measured maps of TEC, and beyond those {words}"
    if {*measured} - {"tec_maps"}:
        words += ", measured without the user's own data"
    if attrs.get("bottom", 0) <= WHOLE_COLUMN[0] and attrs.get("top", 20200) >= WHOLE_COLUMN[1]:
        return Error(rms, 0, words, factor)
    share = rms / GNSS_TEC
    words = f"{100 * share * factor:.0f} % of the value, as for the whole column in {words}"
    return Error(0, share, words, factor)


def is_within_maps(attrs: Mapping[str, Any], time: float, lat: Floats, lon: Floats) -> Any:
    """Mark the places that the maps of TEC behind a result cover at a time."""
    spans = (span.split(" to ") for span in attrs.get("tec_maps_span", "").split(", ") if span)
    if not any(np.datetime64(a) <= as_times(time) <= np.datetime64(b) for a, b in spans):
        return False
    west, south, east, north = attrs["tec_maps_area"]
    return (south <= lat) & (lat <= north) & ((lon - west) % 360 <= east - west)
