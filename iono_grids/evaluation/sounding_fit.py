"""Compare a user's soundings with the maps, and keep the corrections that follow."""

import threading
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
import xarray as xr

from ..axes import PEAK_VALUES, as_times, degrees, time_label
from ..catalogue.families.sounding_corrections import CORRECTED
from ..errors import InputError, warn
from ..models import assimilation, correction, screening
from ..models.arrays import Floats
from ..models.calendar import HOUR
from ..user_tables import sounding_rows
from .uncorrected import Uncorrected, identity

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
    is_wrong_station: Any  # along the stations


class Assimilation:
    """The soundings against one set of maps and one solar activity."""

    def __init__(self, rows: sounding_rows.Soundings, model: Uncorrected) -> None:
        self.rows, self._model = rows, model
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

    @cached_property
    def _baseline(self) -> dict[str, Floats]:
        """Evaluate the catalogue's maps at each sounding, with all that corrects them earlier."""
        rows = self.rows
        at = {
            "time": as_times(rows.time),
            "lat": rows.lat[rows.station],
            "lon": rows.lon[rows.station],
        }
        return self._model.at(**{axis: xr.DataArray(own, dims="row") for axis, own in at.items()})

    def _fit(self, name: str) -> Fit:
        rows, observed, median = self.rows, getattr(self.rows, name), self._baseline[name]
        is_offered = ~self.is_doubtful & np.isfinite(observed)
        if name != "foF2":  # it is scaled from the same trace
            is_offered &= self.fit("foF2").is_used
        is_offered &= ~PEAK_VALUES[name].faults(observed)
        is_used = is_offered & (median > 0)
        with np.errstate(all="ignore"):
            values = np.log(observed / median)
        residuals = assimilation.Residuals(rows.station, rows.time / HOUR, values, self._noise)
        stations = correction.vectors(rows.lat, rows.lon)
        scaled = residuals._replace(values=SCALES[name] * values)
        is_wrong = screening.wrong_stations(stations, scaled.where(is_used))
        is_used &= ~is_wrong[rows.station]
        is_used[is_used] = ~screening.outliers(stations, scaled.where(is_used))
        found = assimilation.fitted(stations, residuals.where(is_used), forgets_storms=True)
        return Fit(median, is_offered & ~is_used, is_used, found, is_wrong)

    def fit(self, name: str) -> Fit:
        if name not in self._fits:
            self._fits[name] = self._fit(name)
        return self._fits[name]

    @cached_property
    def _used_times(self) -> Floats:
        return np.unique(self.rows.time[self.fit("foF2").is_used])

    def extent(self, name: str) -> tuple[int, str]:
        """Count the stations whose soundings are used, and give the time that those span."""
        is_used = self.fit(name).is_used
        times = self.rows.time[is_used]
        span = f"{time_label(times.min())} to {time_label(times.max())}" if times.size else "none"
        return np.unique(self.rows.station[is_used]).size, span

    @cached_property
    def attrs(self) -> dict[str, Any]:
        stations, span = self.extent("foF2")
        return {
            "soundings_stations": stations,
            "soundings_used": int(self.fit("foF2").is_used.sum()),
            "soundings_span": span,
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

    def warn_of_losses(self) -> None:
        doubtful, outliers = int(self.is_doubtful.sum()), int(self.fit("foF2").is_outlier.sum())
        if doubtful or outliers:
            warn(
                f"{doubtful + outliers:,} of {self.rows.time.size:,} soundings are rejected: "
                f"{doubtful:,} for a confidence below {LEAST_CONFIDENCE} and {outliers:,} as "
                "outliers; `iono-grids soundings FILE` lists them by station"
            )
        for name in CORRECTED:
            for station in np.flatnonzero(self.fit(name).is_wrong_station):
                place = degrees("NS", self.rows.lat[station]), degrees("EW", self.rows.lon[station])
                warn(
                    f"{name} is rejected in all of the station at {', '.join(place)}, because it "
                    "is far from both the maps and the other stations"
                )
        if outliers := int(self.fit("M3000F2").is_outlier.sum()):
            warn(f"M(3000)F2 is rejected as an outlier in {outliers:,} of the other soundings")

    def warn_if_far(self, times: Floats) -> None:
        times = times[np.isfinite(times)]
        if not self._used_times.size:
            warn("no sounding is left, so the result is that of the maps alone, the median")
        elif (far := assimilation.distance_in_time(self._used_times, times) > NEAR).any():
            which = "the times" if far.all() else "some of the times"
            warn(
                f"no sounding is within {NEAR / HOUR:g} hours of {which} asked for, so the result "
                f"there is close to the monthly median; they span {self.attrs['soundings_span']}"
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


def assimilated(options: Mapping[str, Any], model: Uncorrected) -> Assimilation:
    """Prepare the option `soundings`.

    The latest fits are kept, because each batch of a table and each tile of a map asks again.
    """
    sources: Sequence[Any] = options["soundings"]
    choices = options["soundings_columns"] or ()
    more = options["soundings_position"], options["bad_rows"]
    files = identity(sources), choices, more
    rows = _kept(_kept_rows, files, lambda: sounding_rows.read(sources, dict(choices), *more))
    for message in rows.warnings:
        warn(message)
    return _kept(_kept_fits, (files, model.key), lambda: Assimilation(rows, model))
