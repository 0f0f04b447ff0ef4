"""What measured maps of TEC change: foF2, and the topside of the joined profile."""

import threading
from collections import OrderedDict
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from ...axes import as_times, time_label
from ...errors import warn
from ...model_inputs import tec_sources
from ...model_inputs.tec_sources import Measured
from ...models import rays, tec_maps
from ...models.arrays import Floats
from ..entries import GIVEN, Correction, Credit, Family, Loaded, Stage, Step, Table, Variant, Wanted
from ..kinds import FILES, Option
from ..provenance import listed
from . import nequick_g

OPTION = "tec_maps"
VALIDITY = (
    "This is an estimate for that day from measured maps of TEC, and not a monthly median. It "
    "fades to the uncorrected model beyond the maps' times and area."
)
CAUTIONS = {
    "beyond_tec_maps": "some of the places are beyond the TEC maps, so the correction fades to the "
    "model there"
}
NODES_AT_ONCE, KEPT_VALUES = 16_384, 20_000_000
MOST_AT_LIMIT = 0.01  # of the nodes, beyond which a warning is due
Solver = Callable[[Any, Floats], Floats]  # from the profile and the measured TEC

_lock = threading.Lock()
_kept: OrderedDict[Any, Floats] = OrderedDict()


def _solved(maps: Measured, number: int, model: Any, solve: Solver) -> Floats:
    """Each map is solved by itself, so its values do not depend on what else is asked for."""
    lat, lon = (side.first + side.step * np.arange(side.size) for side in (maps.lat, maps.lon))
    at = {"time": as_times(maps.time[number]), "lon": lon, "height": 300.0}
    bands = np.array_split(
        np.arange(lat.size), min(-(-lat.size * lon.size // NODES_AT_ONCE), lat.size)
    )
    found = [
        solve(
            model.step("joined_profile", lat=lat[rows].clip(-90, 90), **at), maps.TEC[number, rows]
        )
        for rows in bands
    ]
    values = tec_maps.filled(np.concatenate(found), maps.lat.step, maps.lon.is_whole)
    return np.hstack([values, values[:, :1]]) if maps.lon.is_whole else values


def _field(wanted: Wanted, before: str, solve: Solver) -> tuple[Measured, tec_maps.Field]:
    """Prepare the maps that the times need. Each batch of a table and each tile asks again."""
    maps = tec_sources.measured(wanted.options[OPTION])
    model = wanted.uncorrected(OPTION, ["Ne_joined"], before)
    parts = tec_maps.terms(maps.time, wanted.times())
    needed = sorted({n for part in parts for n in np.unique(part.map[part.weight > 0]).tolist()})
    shared_key = maps.digest, before, model.key

    def one(number: int) -> Floats:
        values = _kept.get((shared_key, number))
        values = _solved(maps, number, model, solve) if values is None else values
        with _lock:
            _kept[shared_key, number] = values
            while len(_kept) * values.size > KEPT_VALUES:
                _kept.popitem(last=False)
        return values

    empty = np.zeros((maps.lat.size, maps.lon.size + maps.lon.is_whole), np.float32)
    rows = np.zeros(maps.time.size, np.intp)
    rows[needed] = 1 + np.arange(len(needed))
    values = np.array([empty, *model.in_threads(one, needed)])
    return maps, tec_maps.Field(maps.time, rows, values, maps.lat, maps.lon)


def _runs(time: Floats) -> list[Floats]:
    return np.split(time, np.flatnonzero(np.diff(time) > 3600 * tec_maps.LONGEST_STEP) + 1)


def _attrs(maps: Measured) -> dict[str, Any]:
    spans = (f"{time_label(run[0])} to {time_label(run[-1])}" for run in _runs(maps.time))
    lat, lon = maps.lat, maps.lon
    south = -90.0 if lat.first - lat.step <= -90 else lat.first  # the last row holds to the pole
    north = 90.0 if lat.last + lat.step >= 90 else lat.last
    area = [lon.first, south, lon.first + 360 if lon.is_whole else lon.last, north]
    errors = {} if maps.rms is None else {"tec_maps_rms": round(maps.rms, 2)}
    return {"tec_maps_span": ", ".join(spans), "tec_maps_area": area, **errors}


def _peak(wanted: Wanted) -> Loaded:
    def solve(profile: Any, measured: Floats) -> Floats:
        return tec_maps.peak_exponent(measured, rays.vertical_content(profile, 0.0, tec_maps.TOP))

    maps, field = _field(wanted, OPTION, solve)
    attrs, inputs = _attrs(maps), {"tec_maps_sha256": maps.digest}
    for message in maps.warnings:
        warn(message)
    if not tec_maps.is_measured(maps.time, wanted.times()).all():
        warn(
            "some of the times are beyond the TEC maps, so the correction fades to the model "
            f"there, and ends after {tec_maps.FADE_HOURS[1]:g} hours; the maps span "
            + attrs["tec_maps_span"]
        )
    if len(field.values) == 1:  # no map is near enough to earn a credit
        return Loaded(field, Credit(inputs=inputs))
    credit = Credit(
        subject="foF2",
        amendment="{} corrected by iono-grids' own method with the TEC maps of "
        + listed(maps.origins),
        qualifier="with TEC maps",
        attrs={"validity": VALIDITY, **attrs},
        editions={"tec_maps_edition": tec_maps.EDITION},
        inputs=inputs,
        cautions=CAUTIONS,
    )
    return Loaded(field, credit)


def _topside(wanted: Wanted) -> Loaded:
    _, field = _field(wanted, f"joined_layers_before_{OPTION}", tec_maps.topside_exponent)
    if len(field.values) == 1:
        return Loaded(field, Credit())
    if (share := np.mean(np.abs(field.values[1:]) > 0.999 * tec_maps.LARGEST_K)) > MOST_AT_LIMIT:
        warn(
            f"at {100 * share:.0f} % of the nodes of the TEC maps in use, the topside cannot "
            "change enough to reach the map's value, so the profile's TEC differs from it there"
        )
    return Loaded(field, Credit(subject="the topside", amendment="{} fitted to those maps' TEC"))


PEAK_ONLY = replace(
    nequick_g.STEPS["nequick_layers"],
    credit=replace(
        nequick_g.NEQUICK,
        amendment="{} takes only foF2 from the TEC maps, so its TEC is not theirs",
    ),
)
AT = "tec_map_terms lat lon"
STEPS: dict[str, Step | Table] = {
    "tec_peak_field": Table(_peak, Credit(cautions=CAUTIONS), (OPTION,), is_by_time=True),
    "tec_topside_field": Table(_topside, options=(OPTION,), is_by_time=True),
    "tec_map_terms": Step(tec_maps.terms_of, "tec_peak_field time"),
    "beyond_tec_maps": Step(tec_maps.is_beyond, "tec_peak_field lat lon"),
}
WITH_MAPS = Variant(
    {"nequick_layers": PEAK_ONLY},
    {
        "foF2": Correction(Stage.MEASURED, Step(tec_maps.with_peak, f"tec_peak_field {AT}")),
        "joined_layers": Correction(
            Stage.MEASURED, Step(tec_maps.with_topside, f"tec_topside_field {AT}")
        ),
    },
)
MAPS = FILES._replace(
    annotation="_Path | Iterable[_Path] | xr.DataArray | xr.Dataset",
    convert=tec_sources.sources,
    expected="an IONEX file's path, a list of them, or a DataArray of TEC",
    described="path, list of paths or DataArray",
)
OPTIONS = {
    OPTION: Option(
        None,
        MAPS,
        "Correct foF2 and the joined profile with these IONEX files of measured TEC. It needs a "
        "time.",
        needs_time=True,
        is_measurement=True,
    )
}
FAMILY = Family("Measured maps of TEC", {}, STEPS, OPTIONS, {OPTION: {GIVEN: WITH_MAPS}})
