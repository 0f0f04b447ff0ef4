"""The models themselves as the explorer's source: each answer is computed when it is asked for."""

import hashlib
import json
import re
import shlex
import warnings
from collections.abc import Mapping
from typing import Any

import numpy as np
import xarray as xr

from ..axes import AXES, POSITION_AXES, TRANSMITTER, covered_by, stepped
from ..catalogue import VARIABLES, axes_of, is_path, options_of, takes_time, usual_values
from ..catalogue.options import SOLAR_OPTIONS
from ..catalogue.provenance import MEDIAN
from ..errors import InputError, ResultWarning
from ..evaluation.functions import computed, dataset
from ..evaluation.uncorrected import identity
from ..interpolation.rulers import Ruler
from ..parsing import spellings
from ..storage.netcdf_chunks import compressed
from . import queries
from .manifest import MANIFEST, MOST_SHOWN, Manifest, as_json, level_count, tile_slices
from .path_answer import path_answer

NAME = "live"
# The nodes of the finest tiles. The value at a position is computed there, and not interpolated.
GRID = {"lat": stepped(-90, 0.25, 721), "lon": stepped(-180, 0.25, 1441)}
COSTLY = 64  # from this cost on, a map has half as many nodes across
# Where sliders stop and curves are evaluated, if not at the axis's default values.
STOPS = {
    "time": np.array([AXES["time"].low, AXES["time"].high]),
    "R12": stepped(0, 10, 26),
    "height": stepped(0, 50, 21),
    "frequency": stepped(1, 0.25, 117),
    "elevation": stepped(0, 5, 19),
    "azimuth": stepped(0, 10, 36),
}
SAMPLE = {"lat": stepped(-90, 6, 31), "lon": stepped(-180, 15, 24)}  # for the colours' range
SAMPLED_MINUTES = np.arange(0, 1440, 180)
SATELLITE_FREQUENCIES = np.array([100, 137, 150, 250, 400, 437, 1176.45, 1575.42, 2200, 8400])
LINK = "path_reliability"  # it takes every option of a path
OFFERED: tuple[str, ...] = ("maps", "power", "mode", "bandwidth", "required_SNR", "environment")
OFFERED += ("tx_antenna", "rx_antenna")
PATH_FIELDS = (*TRANSMITTER, "long_path")


class Live:
    def __init__(self, options: Mapping[str, Any]) -> None:
        """`options` are those of the command line, such as soundings."""
        self._options = {key: value for key, value in options.items() if value}
        self._soundings = self._options.get("soundings", ())
        self._names = [name for name in VARIABLES if self._has_its_files(name)]
        if self._soundings:  # a file that cannot be read is refused at once
            self._evaluate("foF2", {"time": "now", "lat": 0, "lon": 0})
        self.name, self._manifest = NAME, self._described()

    def _has_its_files(self, name: str) -> bool:
        if not VARIABLES[name].needs:
            return True
        usual = usual_values(name)
        at = {axis: usual.get(axis, 0) for axis in axes_of(name)}
        try:
            dataset([name], chunks=None, **self._options_of(name, at), **at)
        except InputError:
            return False
        return True

    def _options_of(self, name: str, at: Mapping[str, Any] | None = None) -> dict[str, Any]:
        """Soundings need a time, and files of solar indices need an R12 that follows from it."""
        is_dated = at is None or ("time" in at and "R12" not in at)
        usable = set(options_of(name)) - (set() if is_dated else {*SOLAR_OPTIONS})
        usable -= set() if at is None or "time" in at else {"soundings"}
        return {key: value for key, value in self._options.items() if key in usable}

    def _evaluate(self, name: str, at: Mapping[str, Any]) -> xr.DataArray:
        return dataset([name], chunks=None, **at, **self._options_of(name, at))[name]

    def listing(self) -> dict[str, Any]:
        title = "The models, computed on demand" + ", with your soundings" * bool(self._soundings)
        return {"name": NAME, "title": title, "variables": self._names}

    def version(self) -> str:
        files = [identity(path) for path in self._soundings]
        return hashlib.sha256(repr((self._options, files)).encode()).hexdigest()[:12]

    def download(self, path: str) -> bytes:
        raise KeyError(path)

    def _described(self) -> Manifest:
        manifest = Manifest()
        for name in self._names:
            variable, own = VARIABLES[name], axes_of(name)
            own = ["time"] * takes_time(name) + own
            stops = {axis: (GRID | STOPS).get(axis, AXES[axis].default) for axis in own}
            if variable.heights and np.ndim(variable.heights.default):
                stops["height"] = variable.heights.default
            if "frequency" in variable.required_axes:
                stops["frequency"] = SATELLITE_FREQUENCIES
            shape = [np.size(stops.get(axis, 0)) for axis in GRID]
            most_shown = MOST_SHOWN // 2 if variable.cost >= COSTLY else MOST_SHOWN
            options = self._options_of(name)
            title = variable.long_name.replace(MEDIAN, "" if "soundings" in options else MEDIAN)
            manifest.add(
                name,
                {**variable.attrs, "long_name": title},
                {axis: Ruler(axis, np.asarray(values, float)) for axis, values in stops.items()},
                shape=shape,
                mostShown=most_shown,
                levels=level_count(shape[0], shape[1], most_shown),
                isPath=is_path(name),
                hasSoundings="soundings" in options,
                options=_offered(name),
                fixedOptions={key: _spelled(key, value) for key, value in options.items()},
            )
        return manifest

    def answer(self, path: str, query: Mapping[str, str]) -> bytes:
        """Raises KeyError for a path that is not served."""
        if path == MANIFEST:
            about = {"isLive": True, "isWatched": bool(self._soundings), "link": ""}
            return self._manifest.content(self.listing() | about | {"version": self.version()})
        if path == "place.json":
            return _place(query)
        match = re.fullmatch(r"(\w+)/((?:[0-9]{1,3}_){3}tile\.bin|\w+\.json)", path)
        if not match or match[1] not in self._names:
            raise KeyError(path)
        name, request = match.groups()
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", ResultWarning)
            if request.endswith("tile.bin"):
                return self._tile(name, query, *map(int, request.split("_")[:3]))
            found = {
                "about.json": self._about,
                "range.json": self._range,
                "values.json": self._values,
                "path.json": self._path,
            }[request](name, query)
        said = (str(one.message) for one in caught if one.category is ResultWarning)
        return as_json(found | {"warnings": list(dict.fromkeys(said))})

    def _tile(self, name: str, query: Mapping[str, str], level: int, *tile: int) -> bytes:
        nodes = {a: GRID[a][part] for a, part in zip(GRID, tile_slices(level, *tile), strict=True)}
        if level > 3 or not all(own.size for own in nodes.values()):
            raise KeyError(level, *tile)
        at = _arguments(name, query) | _own(name, nodes)
        return compressed(self._evaluate(name, at).values)

    def _about(self, name: str, query: Mapping[str, str]) -> dict[str, Any]:
        """Give what holds for the whole map."""
        at = _arguments(name, query) | _own(name, dict.fromkeys(GRID, 0.0))
        found, used = computed([name], at | self._options_of(name, at))
        array = found[name]
        return {
            "longName": array.attrs["long_name"],
            "source": array.attrs["source"],
            "R12": float(array.R12) if "R12" in array.coords else None,
            "isPredicted": bool(array.coords.get("R12_predicted", False)),
            "isObserved": bool(array.coords.get("indices_observed", True)),
            "cap": None if at.get("maps") == "modern" else array.attrs.get("r12_cap"),
            "stations": np.transpose(used.stations).tolist() if used else [],
        }

    def _range(self, name: str, query: Mapping[str, str]) -> dict[str, Any]:
        """Sample the day, so that the colours stay the same through it."""
        at = _arguments(name, query) | _own(name, SAMPLE)
        values = self._evaluate(name, at | queries.through_the_day(at, SAMPLED_MINUTES)).values
        values = values[np.isfinite(values)]
        return {"range": [float(values.min()), float(values.max())] if values.size else None}

    def _values(self, name: str, query: Mapping[str, str]) -> dict[str, Any]:
        at = _arguments(name, query, with_position=True, lists=1)
        return {"values": queries.as_list(self._evaluate(name, at).values.ravel())}

    def _path(self, name: str, query: Mapping[str, str]) -> dict[str, Any]:
        if not is_path(name):
            raise KeyError(name)
        at = _arguments(LINK, {**query, "frequency": "1"}, with_position=True)
        return path_answer(at | self._options_of(LINK, at))


def _spelled(key: str, value: Any) -> dict[str, str]:
    """Write an option of the command line as Python's keyword and as flags."""
    texts = list(map(str, value if isinstance(value, tuple) else [value]))
    literal = value if isinstance(value, float) else texts if texts[1:] else texts[0]
    return {
        "keyword": f"{key}={json.dumps(literal, ensure_ascii=False)}",
        "flag": " ".join(f"--{key.replace('_', '-')} {shlex.quote(text)}" for text in texts),
    }


def _offered(name: str) -> list[str]:
    """List the options that a request may give."""
    own = [key for key in OFFERED if key in options_of(name)]
    return [*PATH_FIELDS * is_path(name), *own]


def _own(name: str, values: Mapping[str, Any]) -> dict[str, Any]:
    return {axis: value for axis, value in values.items() if axis in axes_of(name)}


def _arguments(
    name: str, query: Mapping[str, str], with_position: bool = False, lists: int = 0
) -> dict[str, Any]:
    wanted = [axis for axis in axes_of(name) if with_position or axis not in POSITION_AXES]
    valid = [*wanted, "time", *_offered(name)]
    found = queries.arguments(query, valid, lists)
    queries.require({*covered_by(found), *["R12"] * ("time" in found)}, wanted)
    return found


def _place(query: Mapping[str, str]) -> bytes:
    """Read a position or a locator as the command line does."""
    try:
        return as_json(spellings.place(query.get("text", "")[:100]))
    except ValueError as error:
        raise InputError(str(error)) from None
