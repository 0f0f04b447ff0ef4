"""Recipes: TOML files that say which variables to build on which axes."""

import math
import os
import re
import tomllib
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import Any

import numpy as np

from ..axes import AXES, MAX_AXIS_LENGTH, as_numbers, stepped
from ..catalogue import axes_of, variable_named
from ..catalogue.options import from_recipe
from ..errors import InputError, MissingFileError, unknown_name
from ..models.arrays import Floats
from ..parsing import times
from ..parsing.text import read_text
from ..sizes import readable_size

MAIN_RECIPE = "p1239-f2"
MAX_RECIPE_BYTES = 1_048_576
FLOAT32_MANTISSA_BITS = 23


@dataclass(frozen=True)
class Encoding:
    keepbits: int | None
    chunks: Mapping[str, int]
    zarr_format: int


@dataclass(frozen=True)
class Recipe:
    name: str
    text: str
    title: str
    variables: list[str]
    axes: Mapping[str, Floats]
    options: Mapping[str, Any]
    encoding: Encoding
    is_relative: bool = False  # its times depend on when it is read


def standard_recipes() -> dict[str, Path]:
    """A wheel holds the recipes inside the package, and a checkout beside it."""
    package = Path(__file__).parent.parent
    folder = package / "recipes" if (package / "recipes").is_dir() else package.parent / "recipes"
    paths = sorted(
        folder.glob("*.toml"),
        key=lambda path: (path.stem != MAIN_RECIPE, "p1239" not in path.stem, path),
    )
    return {path.stem: path for path in paths}


def load_recipe(name_or_path: str | os.PathLike[str]) -> Recipe:
    standard, given = standard_recipes(), os.fspath(name_or_path)
    path = standard.get(given) or Path(given).expanduser()
    if path.name == given and path.suffix.lower() != ".toml" and not path.is_file():
        raise MissingFileError(str(unknown_name("recipe", given, standard)))
    text = read_text(path, "recipe", MAX_RECIPE_BYTES)
    try:
        return parse_recipe(text, os.fsencode(path.stem).decode(errors="replace"), path.parent)
    except InputError as error:
        raise InputError(f"recipe {given}: {error}") from None


def parse_recipe(text: str, name: str, folder: Path, built_times: Any = None) -> Recipe:
    """Read a recipe. Its relative paths start at `folder`.

    `built_times` are those of a finished product, since "today" may have been another day then.
    """
    try:
        # A recipe copied from a web page has no-break spaces, which TOML takes only in strings.
        document = tomllib.loads(re.sub(r"""("[^"\n]*"|'[^'\n]*')|\xa0""", _space, text))
    except (ValueError, RecursionError) as error:
        raise InputError(f"it is not valid TOML: {error}{_toml_hint(text, str(error))}") from None
    if misplaced := document.keys() & AXES.keys():
        raise InputError(f"{min(misplaced)} is an axis, so it belongs under [axes]")
    _check_keys(document, "key", ["title", "variables", "axes", "options", "encoding"])
    title = document.get("title", name)
    if not isinstance(title, str) or "\0" in title:
        raise InputError(f"title must be text, not {title!r}")
    variables = _variables(document.get("variables"))
    axes = _table(document, "axes")
    _check_keys(axes, "axis", list(AXES))
    options = from_recipe(_table(document, "options"), folder)
    _refuse_long_axes(axes, variables)
    is_built = built_times is not None and "time" in axes
    values = {a: axis_values(a, spec) for a, spec in axes.items() if not (is_built and a == "time")}
    values |= {"time": built_times} if is_built else {}
    is_relative = bool(re.search("now|today", str(axes.get("time")).lower()))
    encoding = _encoding(_table(document, "encoding"))
    return Recipe(name, text, title, variables, values, options, encoding, is_relative)


def _toml_hint(text: str, error: str) -> str:
    place = re.search(r"line (\d+)", error)
    line = text.split("\n")[int(place[1]) - 1] if place else ""
    if re.search(r'"[^"]*\\', line):
        return "; put a Windows path in single quotes, or write / for each backslash"
    if re.search(r"\d-\d\d[T ]\d\d:\d\d(?!:)", line):
        return '; put a time in quotes, as in "2024-04-25T14:00"'
    if re.search(r"[=\[,] *-?0\d", line):
        return "; write numbers without a leading zero, as in month = [1, 7]"
    return ""


def _space(string_or_space: re.Match[str]) -> str:
    return string_or_space[1] or " "


def _check_keys(table: Mapping[str, Any], kind: str, valid: list[str]) -> None:
    for key in table:
        if key not in valid:
            raise unknown_name(kind, key, valid)


def _table(document: Mapping[str, Any], key: str) -> dict[str, Any]:
    table = document.get(key, {})
    if not isinstance(table, dict):
        raise InputError(f"{key} must be a table, not {table!r}")
    return table


def _variables(names: Any) -> list[str]:
    names = [names] if isinstance(names, str) else names
    if not isinstance(names, list) or not names:
        raise InputError('it must list its variables, as in variables = ["foF2", "foE"]')
    for name in names:
        variable_named(name)
    return list(dict.fromkeys(names))


def _number(axis: str, value: Any) -> float:
    if type(value) not in (int, float) or not abs(value) < 1e300:
        raise InputError(f"{axis} takes finite numbers, not {value!r}")
    return float(value)


def _ends_and_step(axis: str, spec: Mapping[str, Any]) -> list[Any]:
    keys = ["start", "stop", "step"]
    _check_keys(spec, f"key of {axis}", keys)
    if len(spec) < len(keys):
        raise InputError(f"the range of {axis} needs start, stop and step")
    return [spec[key] for key in keys]


def _range(axis: str, spec: Mapping[str, Any]) -> tuple[float, float, int]:
    """The start, the step and the number of values. Decimals keep 0.1 ten times equal to 1."""
    start, stop, step = (_number(axis, value) for value in _ends_and_step(axis, spec))
    AXES[axis].check(np.array([start, stop]))
    if step == 0:
        raise InputError(f"the step of {axis} is zero")
    steps = (Decimal(str(stop)) - Decimal(str(start))) / Decimal(str(step))
    if steps < 0:
        hint = "; across the date line, count on past 180" if axis == "lon" else ""
        raise InputError(f"{axis} never gets from {start:g} to {stop:g} in steps of {step:g}{hint}")
    return start, step, int(steps + Decimal("1e-6")) + 1


def _refuse_long_axes(axes: Mapping[str, Any], variables: list[str]) -> None:
    lengths = {name: np.size(axis.default) for name, axis in AXES.items()}
    for axis, spec in axes.items():
        if isinstance(spec, dict) and axis != "time":
            lengths[axis] = _range(axis, spec)[2]
        else:
            lengths[axis] = len(spec) if isinstance(spec, list) else 1
    for axis, length in lengths.items():
        if length > MAX_AXIS_LENGTH:
            values = sum(math.prod(int(lengths[a]) for a in axes_of(name)) for name in variables)
            raise InputError(
                f"{axis} would have {length:,} values, past the limit of {MAX_AXIS_LENGTH:,} for "
                f"an axis, and the product would hold {readable_size(4 * values)}"
            )


def _time_range(spec: Mapping[str, Any]) -> Any:
    """`count` takes the place of `stop`, `day` moves the start, and `hours` fill each day.

    The start moves forward to that day of a month, or back with `cover_start`.
    """
    _check_keys(
        spec, "key of time", ["start", "stop", "step", "count", "day", "cover_start", "hours"]
    )
    if not {"start", "step"} <= spec.keys() or ("stop" in spec) == ("count" in spec):
        raise InputError("the range of time needs start, stop and step, or count in place of stop")
    start = spec["start"]
    covers = spec.get("cover_start", False)
    if not isinstance(covers, bool) or (covers and "day" not in spec):
        raise InputError("cover_start is true or false, and goes together with day")
    if "day" in spec:
        first = times.to_datetimes(np.array([start], object))[0].astype("M8[D]")
        days = (first.astype("M8[M]") + np.arange(-1, 2).astype("m8[M]")).astype("M8[D]")
        days += np.timedelta64(_whole("day", spec["day"], 1, 28) - 1, "D")
        start = str(days[days <= first][-1] if covers else days[days >= first][0])
    count = _whole("count", spec["count"], 1, MAX_AXIS_LENGTH) if "count" in spec else None
    found = times.time_range(start, spec.get("stop"), spec["step"], count)
    if "hours" not in spec:
        return found
    _refuse_long_axes({"UT": spec["hours"]}, [])
    offsets = np.round(3600 * axis_values("UT", spec["hours"])).astype("m8[s]")
    if found.size * offsets.size > MAX_AXIS_LENGTH:
        raise InputError(f"time would have more than the limit of {MAX_AXIS_LENGTH:,} values")
    return (found.astype("M8[D]")[:, None] + offsets).ravel().astype("M8[ns]")


def _times(spec: Any) -> Any:
    if isinstance(spec, dict):
        return _time_range(spec)
    values = times.to_datetimes(np.array(spec if isinstance(spec, list) else [spec], object))
    if values.ndim > 1 or np.isnat(values).any():
        raise InputError(f"time takes a list of dates, not {spec!r}")
    return values


def axis_values(axis: str, spec: Any) -> Any:
    """The ascending values of one number, a list, or a table of start, stop and step."""
    if axis == "time":
        values = _times(spec)
    elif isinstance(spec, dict):
        values = stepped(*_range(axis, spec))
    else:
        values = np.array([_number(axis, v) for v in (spec if isinstance(spec, list) else [spec])])
    if not values.size:
        raise InputError(f"{axis} has no values")
    AXES[axis].check(as_numbers(values))
    ascending, counts = np.unique(values, return_counts=True)
    if counts.max() > 1:
        repeated = AXES[axis].label(as_numbers(ascending)[counts.argmax()])
        raise InputError(f"{axis} holds {repeated} twice")
    if axis == "lon" and (np.diff(values) < 0).any() and (np.diff(values) > 0).any():
        raise InputError("lon must be in order; across the date line, count on past 180")
    return ascending


def _whole(name: str, value: Any, low: int, high: int) -> int:
    if type(value) is not int or not low <= value <= high:
        raise InputError(f"{name} must be a whole number from {low} to {high:,}, not {value!r}")
    return value


def _encoding(table: Mapping[str, Any]) -> Encoding:
    _check_keys(table, "key of encoding", ["keepbits", "chunks", "zarr_format"])
    chunks = _table(table, "chunks")
    _check_keys(chunks, "axis in chunks", list(AXES))
    keepbits = table.get("keepbits")
    return Encoding(
        None if keepbits is None else _whole("keepbits", keepbits, 1, FLOAT32_MANTISSA_BITS),
        {
            axis: MAX_AXIS_LENGTH if n == -1 else _whole(f"chunks.{axis}", n, 1, MAX_AXIS_LENGTH)
            for axis, n in chunks.items()
        },
        _whole("zarr_format", table.get("zarr_format", 2), 2, 3),
    )
