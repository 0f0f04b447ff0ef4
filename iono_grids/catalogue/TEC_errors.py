"""The error to expect of vertical TEC. A test holds these figures equal to docs/validation.md."""

from collections.abc import Mapping
from typing import Any, NamedTuple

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


class Error(NamedTuple):
    absolute: float  # TECU
    share: float  # of the value
    words: str


def error_of(name: str, attrs: Mapping[str, Any]) -> Error:
    """GNSS measures the whole column, so a part of it is given the same relative error."""
    maps = stored_options(attrs).get("maps", OPTIONS["maps"].default)
    is_flux = "version 2" not in attrs.get("R12_series", "version 2")
    kind = maps if maps in AGAINST_GNSS[name] else "flux" if is_flux else "sunspots"
    rms = AGAINST_GNSS[name][kind]
    words = "the model's overall error against GNSS maps"
    if maps not in (kind, OPTIONS["maps"].default):
        words += ", measured with the default maps"
    if measurements_in(attrs):
        words += ", measured without the user's own data"
    if attrs.get("bottom", 0) <= WHOLE_COLUMN[0] and attrs.get("top", 20200) >= WHOLE_COLUMN[1]:
        return Error(rms, 0, words)
    share = rms / GNSS_TEC
    return Error(0, share, f"{100 * share:.0f} % of the value, as for the whole column in {words}")
