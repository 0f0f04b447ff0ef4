"""Write the numpydoc of a variable's function from its entry in the catalogue."""

import textwrap
from collections.abc import Collection, Iterable

import numpy as np

from ..axes import AXES, POSITION_AXES, TRANSMITTER, Axis
from ..catalogue import STANDARD, VARIABLES, axes_of, usual_values
from ..catalogue.options import OPTIONS

WIDTH = 88
EXAMPLE = {"time": '"2024-04-25T14:00"', "tx_lat": "40.7", "tx_lon": "-74.0", "lat": "51.5"}
LAYOUT = (
    "Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a sequence "
    "becomes an axis of a grid, and DataArrays are broadcast by the names of their dimensions."
)
CHUNKS = (
    'chunks : "auto", dict or None, default "auto"',
    "Set the lengths of the dask chunks by dimension. None computes the result at once.",
)


def _wrapped(text: str, indent: str = "") -> str:
    return textwrap.fill(
        text, WIDTH, initial_indent=indent, subsequent_indent=indent, break_on_hyphens=False
    )


def _section(title: str, lines: Iterable[str]) -> str:
    return "\n".join([title, "-" * len(title), *lines])


def _default(axis: Axis) -> str:
    values = np.atleast_1d(axis.default)
    if values.size <= 2:
        return " and ".join(map(axis.label, values))
    span, steps = f"from {axis.label(values[0])} to {axis.label(values[-1])}", np.diff(values)
    return f"{values.size} values {span}" if np.ptp(steps) else f"{span} in steps of {steps[0]:g}"


def _axis(name: str, key: str) -> tuple[str, str]:
    axis = (VARIABLES[name].heights or AXES[key]) if key == "height" else AXES[key]
    kind = "str, datetime" if axis.spelling == "time" else "int" if axis.whole else "float"
    allowed = axis.allowed if np.isinf(axis.low) or axis.whole else f"values from {axis.allowed}"
    if key == "frequency" and (band := VARIABLES[name].frequencies):
        allowed = f"values from {band[0]:g} to {band[1]:g}, and gives NaN for others"
    words = [f"This is the {axis.meaning}. It takes {allowed}."]
    if key in VARIABLES[name].required_axes:
        return f"{key} : {kind}, sequence or DataArray", words[0]
    if axis.spelling == "time":
        words += ['It is UT unless it has an offset, and it may be "now" or "today".']
    if replaced := [other for other in axis.replaces if other in axes_of(name)]:
        words += [f"Give it in place of {' and '.join(replaced)}."]
    elif axis.default is not None:
        dated = ", or with a time the value for that date" * (key == "R12")
        words += [f"The default is {_default(axis)}{dated}."]
    elif axis.spelling == "time":
        words += ["Give it in place of epoch."]
    return f"{key} : {kind}, sequence or DataArray, optional", " ".join(words)


def _option(name: str, key: str) -> tuple[str, str]:
    default, kind, meaning, *_ = OPTIONS[key]
    written = f'"{default}"' if isinstance(default, str) else default
    ending = "optional" if default is None else f"default {written}"
    if key in TRANSMITTER and key in STANDARD.options(name):
        ending = "required"
    return f"{key} : {kind.type_name}, {ending}", meaning


def _example(name: str, parameters: Collection[str]) -> list[str]:
    variable, own = VARIABLES[name], axes_of(name)
    unneeded = {*TRANSMITTER} - STANDARD.options(name)
    given = {key: text for key, text in EXAMPLE.items() if key in {*parameters} - unneeded}
    along = [axis for axis in own if axis in POSITION_AXES][-1]
    dated = {"R12", *AXES["time"].replaces, *POSITION_AXES}
    usual = usual_values(name)
    for axis in (axis for axis in own if axis not in dated):
        heights = variable.heights if axis == "height" else None
        value = usual.get(axis, 0)
        given[axis] = f"{np.clip(value, heights.low, heights.high) if heights else value:g}"
    given[along] = "[0, 10, 20]"
    if variable.needs:
        option = "gost157_tables" if "gost157_tables" in parameters else "itu_data"
        given[option] = '"tables.csv"' if option == "gost157_tables" else '"coefficients"'
    keywords = ", ".join(f"{key}={text}" for key, text in given.items())
    call = [f">>> found = ig.{name}({keywords})"]
    if len(call[0]) > WIDTH:
        call = [f">>> found = ig.{name}(", _wrapped(keywords, "...     "), "... )"]
    result = repr(((3,), variable.units))
    return [">>> import iono_grids as ig", *call, ">>> found.values.shape, found.units", result]


def docstring(name: str, parameters: Collection[str]) -> str:
    variable, provenance = VARIABLES[name], STANDARD.provenance(name)
    entries = [
        _axis(name, key) if key in AXES else _option(name, key) if key in OPTIONS else CHUNKS
        for key in parameters
    ]
    units = "have no unit" if variable.units == "1" else f"are in {variable.units}"
    notes = [f"Source: {provenance.source}.", variable.attrs.get("comment", "")]
    notes += [f"It needs {variable.needs}."] * bool(variable.needs)
    sections = [
        _wrapped(f"Compute the {variable.long_name.rstrip('.')}."),
        _wrapped(LAYOUT),
        _section("Parameters", (f"{head}\n{_wrapped(text, '    ')}" for head, text in entries)),
        _section(
            "Returns",
            ["xarray.DataArray", f"    The values {units}. They are float32, and lazy by default."],
        ),
        _section("Notes", [_wrapped(" ".join(filter(None, notes)))]),
        _section("References", ["\n\n".join(map(_wrapped, provenance.references))]),
        _section("Examples", _example(name, parameters)),
    ]
    return "\n\n".join(sections) + "\n"
