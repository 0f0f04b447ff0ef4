"""The link budget of a radio path: power, antennas, SNR and reliability."""

import os
from collections.abc import Collection, Mapping
from functools import partial
from numbers import Real
from typing import Any

from ... import bundled
from ...axes import BANDWIDTH, POWER, REQUIRED_SNR
from ...errors import warn
from ...model_inputs import antennas
from ...model_inputs.digests import sha256_of
from ...models import auroral, great_circle, ground_wave, link_budget, noise
from ...models.antennas import GROUNDS, LEAST_HEIGHTS, LIGHT
from .. import references
from ..entries import Credit, Family, Loaded, Rewired, Step, Table, Variable, Wanted
from ..kinds import Follows, Kind, Option, by_point, one_of

ENDS = {"tx_antenna": "transmitting", "rx_antenna": "receiving"}
BUDGET = Credit(
    "the link budget of ITU-R P.533 and P.842, as ITU's program has it, on iono-grids' own field "
    "strength",
    (references.P533, references.P842),
    "the link budget",
)
GROUND_WAVE = Credit(
    "a table of NTIA's LFMF for smooth and uniform ground", (references.LFMF,), "the ground wave"
)
WAVES = "sky_wave_SNR SNR_spread ground_wave_SNR steady_spread"
MODES = ", ".join(
    f"{name} needs {dB:g} dB in {Hz:g} Hz" for name, (Hz, dB) in link_budget.MODES.items()
)
COMMENT = (
    "It leaves out sporadic E and interference. The deciles do not include the "
    "model's own error, which is about 10 dB."
)


def _antenna(option: str, wanted: Wanted) -> Loaded:
    text = wanted.options[option]
    found = antennas.antenna(text)
    inputs = {f"{option}_sha256": sha256_of(path) for path in antennas.files_of(text)}
    return Loaded(found, Credit(inputs=inputs))


def _wave(wave: str, field: str, spread: str) -> dict[str, Step]:
    return {
        f"{wave}_power": Step(link_budget.received_power, f"{field} power frequency", BUDGET),
        f"{wave}_SNR": Step(link_budget.SNR, f"{wave}_power total_noise bandwidth"),
        f"{wave}_reliability": Step(link_budget.reliability, f"{wave}_SNR {spread} required_SNR"),
    }


STEPS: dict[str, Step | Table | Rewired] = {
    **{f"{end}_table": Table(partial(_antenna, end), options=(end,)) for end in ENDS},
    "return_path": Step(great_circle.path, "lat lon tx_lat tx_lon long_path"),
    "field_with_antennas": Step(
        link_budget.with_antennas,
        "path_signal tx_antenna_table rx_antenna_table path return_path frequency",
    ),
    "ground_wave_tables": Table(bundled.ground_wave),
    "ground_wave_with_antennas": Step(
        link_budget.ground_wave_with_antennas, "path_ground_wave tx_antenna_table rx_antenna_table"
    ),
    **_wave("sky_wave", "field_with_antennas", "SNR_spread"),
    **_wave("ground_wave", "ground_wave_with_antennas", "steady_spread"),
    "steady_spread": Step(link_budget.steady_spread, "total_noise"),
    "is_auroral": Step(auroral.is_high_latitude, "path"),
    "SNR_spread": Step(link_budget.spread, "total_noise frequency path_MUF is_auroral"),
    "scanned_frequency": Step(link_budget.scanned_frequencies, "path_distance"),
    "scanned_SNR": Rewired("path_SNR", {"frequency": "scanned_frequency"}),
}
_budget = partial(
    Variable,
    frequencies=noise.BAND,
    cost=16,
    shares_along="frequency",
    usual={"frequency": 14},
    attrs={"comment": COMMENT},
)
_ratio = partial(_budget, units="dB", shown=(-40, None))
VARIABLES = {
    "path_ground_wave": Variable(
        "field strength of the ground wave for 1 kW e.i.r.p.",
        "dB(µV/m)",
        Step(
            ground_wave.field_strength,
            "ground_wave_tables ground path_length frequency",
            GROUND_WAVE,
        ),
        frequencies=noise.BAND,
        usual={"frequency": 14},
        shown=(-40, None),
        attrs={
            "comment": "The polarisation is vertical, and both antennas are on the ground. It is "
            "NaN beyond 2,000 km."
        },
    ),
    "path_received_power": _budget(
        "median received power",
        "dBW",
        Step(link_budget.both_waves, "sky_wave_power ground_wave_power", BUDGET),
        shown=(-180, None),
    ),
    "path_SNR": _ratio(
        "median signal-to-noise ratio in the bandwidth",
        step=Step(link_budget.SNR, "path_received_power total_noise bandwidth"),
    ),
    "path_SNR_lower": _ratio(
        "signal-to-noise ratio that is exceeded 90 % of the time",
        step=Step(link_budget.lower_decile, WAVES, BUDGET),
    ),
    "path_SNR_upper": _ratio(
        "signal-to-noise ratio that is exceeded 10 % of the time",
        step=Step(link_budget.upper_decile, WAVES, BUDGET),
    ),
    "path_reliability": _budget(
        "share of days on which the link works",
        "percent",
        Step(link_budget.more_reliable, "sky_wave_reliability ground_wave_reliability", BUDGET),
    ),
    "path_LUF": Variable(
        "lowest usable frequency of the path",
        "MHz",
        Step(link_budget.LUF, "scanned_SNR required_SNR", BUDGET),
        cost=512,
        attrs={
            "comment": "It is scanned from 2 to 30 MHz in steps of 0.25 MHz. The value 2 means "
            f"2 MHz or less, and NaN means that no frequency works. {COMMENT}"
        },
    ),
}


def _description(value: Any) -> str:
    is_gain = isinstance(value, Real) and not isinstance(value, bool)
    return f"{value:g} dBi" if is_gain else str(os.fspath(value))


ANTENNA = Kind(
    "float | _Path",
    _description,
    f"a gain in dBi or one of {', '.join(antennas.NAMES)}, as in dipole,height=10",
    "ANTENNA",
    described="float or str",
    in_folder=antennas.in_folder,
    files=antennas.files_of,
    moved=antennas.moved,
    form="text",
)
OPTIONS = {
    "power": Option(
        1000.0,
        by_point(POWER),
        "This is the power in watts at the antenna. A flag also takes mW, kW, dBm and dBW.",
    ),
    "mode": Option(
        "ssb",
        one_of(*link_budget.MODES, usb="ssb", lsb="ssb"),
        f"The mode sets the required SNR and its bandwidth: {MODES}.",
    ),
    "ground": Option(
        "average", one_of(*GROUNDS), "The ground wave runs over this ground along the path."
    ),
    "bandwidth": Option(
        None,
        by_point(BANDWIDTH),
        "The SNR is in this bandwidth in Hz, in place of the mode's.",
        follows=Follows("mode", lambda mode: link_budget.MODES[mode][0]),
    ),
    "required_SNR": Option(
        None,
        by_point(REQUIRED_SNR),
        "The link works from this SNR in dB, in place of the mode's.",
        follows=Follows("mode", lambda mode: link_budget.MODES[mode][1]),
    ),
    **{
        name: Option(
            "isotropic",
            ANTENNA,
            f"The {end} antenna is a gain in dBi, dipole, vertical, yagi, a curtain such as "
            "HR4/4/0.5, or a VOACAP file. Settings may follow, as in "
            "yagi,height=15,azimuth=290,ground=poor.",
        )
        for name, end in ENDS.items()
    },
}


def _check(values: Mapping[str, Any], steps: Collection[str]) -> None:
    for option in ENDS if "field_with_antennas" in steps else ():
        if antennas.is_file(values[option]):
            continue
        own = antennas.antenna(values[option])
        if own.kind == "curtain" and own.curtain.rows == 1:
            warn(
                "the gain of a curtain with one row may be up to 5.5 dB off that of ITU's patterns"
            )
        lowest = LEAST_HEIGHTS.get(own.kind, 0) * LIGHT / own.height
        if (values["frequency"] < lowest).any():
            warn(
                f"below {lowest:.1f} MHz, a {own.kind} at {own.height:g} m is lower than "
                f"{LEAST_HEIGHTS[own.kind]:g} wavelengths, and its gain may be several dB too high"
            )


FAMILY = Family("Link budget", VARIABLES, STEPS, OPTIONS, check=_check)
