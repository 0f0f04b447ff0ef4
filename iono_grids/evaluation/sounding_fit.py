"""Compare a user's soundings with the maps, and keep the corrections that follow."""

import hashlib
import threading
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from .. import bundled
from ..axes import PEAK_VALUES, time_label
from ..errors import InputError, OutsideError, warn
from ..model_inputs.solar_series import SolarSeries
from ..models import assimilation, calendar, correction, f2_layer, field
from ..models.arrays import Floats
from ..models.calendar import HOUR
from ..models.numerical_map import Sites
from ..user_tables import sounding_rows
from ..user_tables.formats import frames
from .blocks import POSITIONS_PER_BLOCK

LEAST_CONFIDENCE, FULL_CONFIDENCE = 50, 60  # between them a sounding has twice the noise
UNKNOWN_CONFIDENCE = -1
# M(3000)F2 varies this many times less than foF2, so its residuals are scaled up for the screening.
SCALES = {"foF2": 1.0, "M3000F2": 2.0}
NEAR = 48 * HOUR
MAX_CELLS = 25_000_000  # of knots and stations
KEPT = 2  # sets of soundings


class Fit(NamedTuple):
    """One characteristic. The arrays lie along the soundings' rows."""

    median: Floats
    is_outlier: Any
    is_used: Any
    correction: correction.Correction


class Assimilation:
    """The soundings against one set of maps and one solar activity."""

    def __init__(self, rows: sounding_rows.Soundings, R12: Floats, maps: str) -> None:
        """`R12` is that of each row, and is already clamped to r12_cap."""
        self.rows, self._R12, self._maps = rows, R12, maps
        self._fits: dict[str, Fit] = {}
        is_known = rows.confidence != UNKNOWN_CONFIDENCE
        self.is_doubtful = is_known & (rows.confidence < LEAST_CONFIDENCE)
        is_weak = is_known & (rows.confidence < FULL_CONFIDENCE)
        self._noise = np.where(is_weak, 2 * correction.NOISE, correction.NOISE) ** 2
        if assimilation.knots_of(rows.time / HOUR).size * rows.lat.size > MAX_CELLS:
            raise InputError(
                f"the soundings of {rows.lat.size} stations cover too long a time: the limit is "
                f"{MAX_CELLS // (24 * assimilation.KNOTS_PER_HOUR * rows.lat.size):,} days"
            )

    def _median(self, name: str) -> Floats:
        rows, parts = self.rows, []
        series = (
            bundled.numerical_map(name, self._maps)
            if name == "foF2"
            else bundled.numerical_map(name)
        )
        sin_modip = field.sin_modip(bundled.field_1960(), rows.lat, rows.lon)
        for start in range(0, rows.time.size, POSITIONS_PER_BLOCK):
            part = slice(start, start + POSITIONS_PER_BLOCK)
            time, at = rows.time[part], rows.station[part]
            when = calendar.month(time), self._R12[part], calendar.universal_time(time)
            sites = Sites(sin_modip[at], rows.lat[at], rows.lon[at])
            parts.append(f2_layer.median(series, sites, *when, np.inf))
        return np.concatenate(parts)

    def _fit(self, name: str) -> Fit:
        rows, observed, median = self.rows, getattr(self.rows, name), self._median(name)
        is_offered = ~self.is_doubtful & np.isfinite(observed)
        if name != "foF2":  # it is scaled from the same trace
            is_offered &= self.fit("foF2").is_used
        is_used = is_offered & ~PEAK_VALUES[name].faults(observed) & (median > 0)
        with np.errstate(all="ignore"):
            values = np.log(observed / median)
        residuals = assimilation.Residuals(rows.station, rows.time / HOUR, values, self._noise)
        stations = correction.vectors(rows.lat, rows.lon)
        scaled = residuals._replace(values=SCALES[name] * values).where(is_used)
        is_used[is_used] = ~assimilation.outliers(stations, scaled)
        found = assimilation.fitted(stations, residuals.where(is_used))
        return Fit(median, is_offered & ~is_used, is_used, found)

    def fit(self, name: str) -> Fit:
        if name not in self._fits:
            self._fits[name] = self._fit(name)
        return self._fits[name]

    @cached_property
    def _used_times(self) -> Floats:
        return np.unique(self.rows.time[self.fit("foF2").is_used])

    @cached_property
    def attrs(self) -> dict[str, Any]:
        is_used, times = self.fit("foF2").is_used, self._used_times
        return {
            "soundings_stations": np.unique(self.rows.station[is_used]).size,
            "soundings_used": int(is_used.sum()),
            "soundings_span": " to ".join(map(time_label, times[[0, -1]]))
            if times.size
            else "none",
            "soundings_sha256": self.rows.digest,
        }

    @property
    def stations(self) -> tuple[Floats, Floats]:
        """Give the latitudes and the longitudes of the stations that are used."""
        used = np.unique(self.rows.station[self.fit("foF2").is_used])
        return self.rows.lat[used], self.rows.lon[used]

    def left_out(self) -> Floats:
        """Predict foF2 for each sounding that is used, from the other stations alone."""
        fit, found = self.fit("foF2"), np.full(self.rows.time.size, np.nan)
        if fit.is_used.any():
            where = self.rows.station[fit.is_used], self.rows.time[fit.is_used]
            found[fit.is_used] = correction.from_other_stations(fit.correction, *where)[0]
        return fit.median * np.exp(found)

    def warn_of_rejects(self) -> None:
        doubtful, outliers = int(self.is_doubtful.sum()), int(self.fit("foF2").is_outlier.sum())
        if doubtful or outliers:
            warn(
                f"{doubtful + outliers:,} of {self.rows.time.size:,} soundings are rejected: "
                f"{doubtful:,} for a confidence below {LEAST_CONFIDENCE} and {outliers:,} as "
                "outliers; `iono-grids soundings FILE` lists them by station"
            )

    def warn_if_far(self, times: Floats) -> None:
        times = times[np.isfinite(times)]
        if not self._used_times.size:
            warn("no sounding is left, so the result is the monthly median")
        elif (far := assimilation.distance_in_time(self._used_times, times) > NEAR).any():
            which = "the times" if far.all() else "some of the times"
            warn(
                f"no sounding is within {NEAR / HOUR:g} hours of {which} asked for, so the result "
                f"there is close to the monthly median; they span {self.attrs['soundings_span']}"
            )


def identity(source: Any) -> Any:
    """Give what changes whenever a file or a frame does."""
    if frames.is_frame(source):
        table, digest = frames.table(source), hashlib.sha1(usedforsecurity=False)
        for column in table.first_batch.columns if table.first_batch else []:
            digest.update(f"{column.type} {column.offset} {len(column)}".encode())
            for buffer in filter(None, column.buffers()):
                digest.update(buffer)
        return (*table.header, digest.digest())
    status = source.stat() if source.is_file() else None
    return source.absolute(), status and (
        status.st_ino,
        status.st_size,
        status.st_ctime_ns,
        status.st_mtime_ns,
    )


_lock = threading.RLock()
_kept_rows: dict[Any, sounding_rows.Soundings] = {}
_kept_fits: dict[Any, Assimilation] = {}


def _kept(store: dict[Any, Any], key: Any, make: Callable[[], Any]) -> Any:
    with _lock:
        store[key] = store.pop(key) if key in store else make()
        if len(store) > KEPT:
            del store[next(iter(store))]
        return store[key]


def assimilated(
    options: Mapping[str, Any], R12: Floats | None, series: SolarSeries | None
) -> Assimilation:
    """Prepare the option `soundings`, or recall it. Without `R12` the solar series is used."""
    sources: Sequence[Any] = options["soundings"]
    files = tuple(map(identity, sources))
    rows = _kept(_kept_rows, files, lambda: sounding_rows.read(sources))
    given = np.unique(R12[np.isfinite(R12)]) if R12 is not None else np.empty(0)
    if given.size > 1:
        raise InputError(
            "soundings are compared with the model at one solar activity; give one value of R12 "
            "or F107, or none, so that it follows from the dates"
        )

    def activity() -> Floats:
        try:
            own = given if given.size else (series or SolarSeries()).at(rows.time)[0]
        except OutsideError as error:
            raise InputError(f"for the soundings, {error}") from None
        return np.broadcast_to(np.minimum(own, options["r12_cap"]), rows.time.shape)

    solar = tuple(map(identity, options["sunspots"] or ()))
    key = files, solar, *given, *(options[k] for k in ("maps", "r12_cap", "sunspot_factor"))
    return _kept(_kept_fits, key, lambda: Assimilation(rows, activity(), options["maps"]))
