"""The models themselves as the explorer's source: each answer is computed when it is asked for."""

import hashlib
import json
import re
import warnings
from collections.abc import Mapping
from typing import Any

import numpy as np
import xarray as xr

from ..axes import AXES, POSITION_AXES, TRANSMITTER, covered_by, stepped
from ..catalogue import VARIABLES, axes_of, foF2_cap, is_path, options_of, takes_time, usual_values
from ..catalogue.options import OPTIONS, SOLAR_OPTIONS, VIEW_OPTIONS
from ..catalogue.provenance import MEDIAN, listed
from ..catalogue.records import recorded
from ..errors import InputError, ResultWarning
from ..evaluation.functions import computed, dataset
from ..evaluation.indices import NOT_OBSERVED
from ..evaluation.uncorrected import identity
from ..interpolation.rulers import Ruler
from ..parsing import spellings
from ..parsing.shell import quoted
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
SOME_PATH = {"month": 1, "R12": 0, "UT": 0, "frequency": 14} | dict.fromkeys(
    [*GRID, *TRANSMITTER], 0
)


class Live:
    def __init__(self, options: Mapping[str, Any]) -> None:
        """`options` are those of the command line, such as soundings."""
        self._options = {key: value for key, value in options.items() if value}
        self._measured = [key for key in self._options if OPTIONS[key].is_measurement]
        self._names = [name for name in VARIABLES if self._has_its_files(name)]
        for key in self._measured:  # a file that cannot be read is refused at once
            name = next(name for name in self._names if key in options_of(name))
            self._evaluate(name, {"time": "now", "lat": 0, "lon": 0})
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
        """Give the options of the command line that apply to a variable, at these axes."""
        is_dated, has_R12 = at is None or "time" in at, at is not None and "R12" in at
        needs = {key: _needs(key) for key in self._options if key in options_of(name)}
        met = {"": True, "time": is_dated, "series": is_dated and not has_R12}
        return {key: self._options[key] for key, need in needs.items() if met[need]}

    def _evaluate(self, name: str, at: Mapping[str, Any]) -> xr.DataArray:
        return dataset([name], chunks=None, **at, **self._options_of(name, at))[name]

    def listing(self) -> dict[str, Any]:
        title = "The models, computed on demand"
        if self._measured:
            title += f", with your {listed(self._measured)}"
        return {"name": NAME, "title": title, "variables": self._names}

    def version(self) -> str:
        return hashlib.sha256(repr(identity(tuple(self._options.items()))).encode()).hexdigest()[
            :12
        ]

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
            measured = [key for key in self._measured if key in options]
            title = variable.long_name.replace(MEDIAN, "" if measured else MEDIAN)
            manifest.add(
                name,
                {**variable.attrs, "long_name": title},
                {axis: Ruler(axis, np.asarray(values, float)) for axis, values in stops.items()},
                shape=shape,
                mostShown=most_shown,
                levels=level_count(shape[0], shape[1], most_shown),
                isPath=is_path(name),
                limits=_limits(name),
                measured=measured,
                options=_offered(name),
                fixedOptions={key: _spelled(key, value) for key, value in options.items()},
            )
        return manifest

    def answer(self, path: str, query: Mapping[str, str]) -> bytes:
        """Raises KeyError for a path that is not served."""
        if path == MANIFEST:
            about = {"isLive": True, "isWatched": bool(self._options), "link": ""}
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
                "trial.json": self._trial,
            }[request](name, query)
        said = (str(one.message) for one in caught if one.category is ResultWarning)
        said = (words for words in said if not words.startswith(NOT_OBSERVED))  # the page says it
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
            "isObserved": array.coords.get("indices_observed", np.array(None)).item(),
            "isForecast": "forecast_days" in array.attrs,
            "cap": foF2_cap(array.attrs),
            "stations": np.transpose(used.stations).tolist() if used else [],
        }

    def _trial(self, name: str, query: Mapping[str, str]) -> dict[str, Any]:
        """Refuse the options that a path does not take, whether or not its ends are placed."""
        self._evaluate(LINK, SOME_PATH | queries.arguments(query, _offered(name)))
        return {}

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


def _needs(key: str) -> str:
    """Tell whether an option needs a "time", or a "series", which is a time without an R12."""
    option = OPTIONS[OPTIONS[key].needs_option or key]
    return "series" if key in SOLAR_OPTIONS else "time" if option.needs_time else ""


def _spelled(key: str, value: Any) -> dict[str, str]:
    """Write an option of the command line as Python's keyword and as flags."""
    kind = OPTIONS[key].kind
    plain = recorded(key, value)
    if kind.is_path:
        plain = [str(own) for own in value] if kind.is_repeated else str(value)
    several = plain if isinstance(plain, list | tuple) else [plain]
    texts = list(map(str, several)) if kind.is_repeated else [",".join(map(str, several))]
    return {
        "keyword": f"{key}={json.dumps(plain if several[1:] else several[0], ensure_ascii=False)}",
        "flag": " ".join(f"--{key.replace('_', '-')} {quoted(text)}" for text in texts),
        "needs": _needs(key),
    }


def _limits(name: str) -> dict[str, tuple[float, float]]:
    """Give the ranges of the axes, outside which a box is marked as wrong."""
    variable = VARIABLES[name]
    axes = {axis: AXES[axis] for axis in axes_of(name) if axis not in POSITION_AXES}
    axes |= {"height": variable.heights} if variable.heights else {}
    found = {key: (own.low, own.high) for key, own in axes.items() if np.isfinite(own.high)}
    return found | ({"frequency": variable.frequencies} if variable.frequencies else {})


def _offered(name: str) -> list[str]:
    """List the options that a request may give. The page shows a ray by its direction."""
    left_out = {*VIEW_OPTIONS, *(() if is_path(name) else TRANSMITTER)}
    return [key for key in options_of(name) if key not in left_out and not OPTIONS[key].replaces]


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
