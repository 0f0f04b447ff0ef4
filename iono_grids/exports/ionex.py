"""Maps of vertical TEC as IONEX 1.0 (Schaer, Gurtner and Feltens 1998), a file for each day."""

import textwrap
import unicodedata
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from .._version import __version__
from ..axes import SOLAR_AXES, as_times
from ..catalogue.TEC_errors import AGAINST_GNSS, error_of, is_within_maps
from ..errors import InputError, warn
from ..models.arrays import Floats
from ..models.calendar import DAY
from ..storage import discovery, targets
from .selection import Selection

EXPONENT, NO_VALUE, VALUES_PER_LINE = -1, 9999, 16
RADIUS, SHELL_HEIGHT = 6371.0, 450.0  # km, as in the IGS's maps


def write(selection: Selection, folder: Path, overwrite: bool) -> list[Path]:
    grid = _Maps(selection)
    files: dict[str, Floats] = {}
    unclosed = []
    for times in _days(selection.axes["time"]):
        name = f"{_moment(times[0]):iog{'g' if grid.is_global else 'r'}%j0.%yi}"
        if times[-1] % DAY or times.size == 1:
            unclosed.append(f"{_moment(times[0]):%Y-%m-%d}")
        if files.setdefault(name, times) is not times:
            raise InputError(f"two days a century apart would both be {name}; export them in turn")
    if unclosed:
        more = f" and {len(unclosed) - 1:,} more days" * (len(unclosed) > 1)
        warn(
            f"there is no map at the closing midnight of {unclosed[0]}{more}; programs such as "
            "MintPy assume one, and would give the other maps the wrong times"
        )
    with targets.new_files(folder, list(files), overwrite) as temporary:
        for name, times in files.items():
            with (temporary / name).open("w", encoding="ascii", newline="\n") as stream:
                stream.writelines(grid.file(times))
    return [folder / name for name in files]


def _moment(time: float) -> Any:
    return as_times(time).item()


def _days(time: Floats) -> Iterator[Floats]:
    """As in the IGS's files, the next midnight's map closes a day."""
    if (time % 1).any():
        raise InputError("IONEX holds times to the second, and the product has fractions")
    closing = None
    for day in np.unique(time // DAY):
        own = time[(time >= day * DAY) & (time <= (day + 1) * DAY)]
        if own[-1] == (day + 1) * DAY and np.unique(np.diff(own)).size > 1:
            own = own[:-1]
        if np.unique(np.diff(own)).size > 1:
            raise InputError(
                f"IONEX needs evenly spaced maps, and those of {_moment(own[0]):%Y-%m-%d} are not; "
                "choose times with --time START/END/STEP"
            )
        if own.tolist() != [closing] or (np.diff(time) >= DAY).all():
            yield own
        closing = own[-1]


def _record(content: str, label: str) -> str:
    return f"{content:60}{label:20}\n"


def _epoch(time: float, label: str) -> str:
    return _record("".join(f"{part:6d}" for part in _moment(time).timetuple()[:6]), label)


def _tenths(label: str, *numbers: float) -> str:
    return _record("  " + "".join(f"{number + 0.0:6.1f}" for number in numbers), label)


def _text(text: str, label: str) -> list[str]:
    plain = " ".join(
        unicodedata.normalize("NFKD", text.replace("§", "section "))
        .encode("ascii", "ignore")
        .decode()
        .split()
    )
    return [_record(line, label) for line in textwrap.wrap(plain, 60)]


class _Maps:
    def __init__(self, selection: Selection) -> None:
        self._selection, self._name = selection, _variable(selection)
        self._error = error_of(self._name, selection.attrs(self._name))
        axes = selection.axes
        self._at: dict[str, float] = {axis: axes[axis][0] for axis in SOLAR_AXES if axis in axes}
        for axis in self._at:
            if axes[axis].size > 1:
                raise InputError(f"IONEX holds one {axis}; choose it with --{axis}")
        self._dlat, self._dlon = (selection.even_step(axis, "IONEX") for axis in ("lat", "lon"))
        # RTKLIB takes an axis to rise if its last value is positive, and to fall if it is negative.
        self._order = slice(None, None, 1 if axes["lat"][0] > 0 else -1)
        self._lat, lon = axes["lat"][self._order], axes["lon"]
        self.is_global = abs(lon.size * self._dlon - 360) < 1e-6
        self._columns = np.arange(lon.size + self.is_global) % lon.size  # both edges of the world
        west = (lon[0] + 180) % 360 - 180
        width = self._dlon * (self._columns.size - 1)
        west += 360 * (west + width < 0)
        self._lon = west, west + width, self._dlon
        tenths = 10 * np.array([*self._lat, *self._lon])
        if np.abs(tenths - tenths.round()).max() > 1e-5:
            raise InputError("IONEX holds positions to 0.1°, and the product's lie between those")

    def file(self, times: Floats) -> Iterator[str]:
        yield from self._header(times)
        for kind in ("TEC", "RMS"):  # without RMS maps, RTKLIB would take the error as zero
            for number, time in enumerate(times.tolist(), start=1):
                yield _record(f"{number:6d}", f"START OF {kind} MAP")
                yield _epoch(time, "EPOCH OF CURRENT MAP")
                yield from self._rows(self._TEC(time) if kind == "TEC" else self._RMS(time))
                yield _record(f"{number:6d}", f"END OF {kind} MAP")
        yield _record("", "END OF FILE")

    def _header(self, times: Floats) -> list[str]:
        attrs = self._selection.attrs(self._name)
        notes = [f"{self._name}: {attrs['long_name']}. {attrs.get('validity', discovery.MEDIANS)}"]
        notes += [f"From {attrs['bottom']:g} to {attrs['top']:g} km."] if "top" in attrs else []
        notes += [f"{axis} = {value:g}." for axis, value in self._at.items()]
        return [
            _record(f"{1.0:8.1f}{'':12}{'IONOSPHERE MAPS':20}MIX", "IONEX VERSION / TYPE"),
            _record(
                f"{f'iono-grids {__version__}':40}{discovery.today():%Y-%m-%d}",
                "PGM / RUN BY / DATE",
            ),
            *_text(" ".join([*notes, f"Source: {attrs['source']}."]), "DESCRIPTION"),
            _epoch(times[0], "EPOCH OF FIRST MAP"),
            _epoch(times[-1], "EPOCH OF LAST MAP"),
            _record(f"{round(np.diff(times).max(initial=0)):6d}", "INTERVAL"),
            _record(f"{times.size:6d}", "# OF MAPS IN FILE"),
            _record("  NONE", "MAPPING FUNCTION"),
            _record(f"{0.0:8.1f}", "ELEVATION CUTOFF"),
            _record("", "OBSERVABLES USED"),
            _record(f"{RADIUS:8.1f}", "BASE RADIUS"),
            _record(f"{2:6d}", "MAP DIMENSION"),
            _tenths("HGT1 / HGT2 / DHGT", SHELL_HEIGHT, SHELL_HEIGHT, 0),
            _tenths(
                "LAT1 / LAT2 / DLAT", self._lat[0], self._lat[-1], self._order.step * self._dlat
            ),
            _tenths("LON1 / LON2 / DLON", *self._lon),
            _record(f"{EXPONENT:6d}", "EXPONENT"),
            *_text(f"TEC values in 0.1 TECU; {NO_VALUE} where there is none", "COMMENT"),
            *_text(f"The RMS maps hold {self._error.words}", "COMMENT"),
            _record("", "END OF HEADER"),
        ]

    def _TEC(self, time: float) -> Floats:
        TEC = self._selection.read(self._name, {"time": time, **self._at}).values
        return TEC[self._order, self._columns]

    def _RMS(self, time: float) -> Floats:
        TEC = (
            self._TEC(time) if self._error.share else np.zeros((self._lat.size, self._columns.size))
        )
        lon, attrs = self._selection.axes["lon"][self._columns], self._selection.attrs(self._name)
        factor = np.where(
            is_within_maps(attrs, time, self._lat[:, None], lon), self._error.with_maps, 1
        )
        return np.maximum(factor * (self._error.absolute + self._error.share * TEC), 10.0**EXPONENT)

    def _rows(self, TEC: Floats) -> Iterator[str]:
        counts = np.round(TEC / 10.0**EXPONENT)
        counts = np.where(np.isnan(counts), NO_VALUE, counts + (counts == NO_VALUE)).astype(int)
        for lat, row in zip(self._lat, counts.tolist(), strict=True):
            yield _tenths("LAT/LON1/LON2/DLON/H", lat, *self._lon, SHELL_HEIGHT)
            for start in range(0, len(row), VALUES_PER_LINE):
                yield "".join(f"{n:5d}" for n in row[start : start + VALUES_PER_LINE]) + "\n"


def _variable(selection: Selection) -> str:
    names = [name for name in selection.names if name in AGAINST_GNSS]
    if len(names) != 1:
        problem = "choose one with --variable" if names else "this slice has neither"
        raise InputError(f"IONEX holds {' or '.join(AGAINST_GNSS)}; {problem}")
    if not {"time", "lat", "lon"} <= {*selection.axes_of(names[0])}:
        raise InputError("IONEX needs a product along time, lat and lon, such as joined-tec-day")
    return names[0]
