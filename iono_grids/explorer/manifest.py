"""What the explorer is told about variables and their axes, from a product or from the models."""

import json
import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from ..axes import AXES, POSITION_AXES, TRANSMITTER
from ..catalogue import (
    FAMILIES,
    STANDARD,
    VARIABLES,
    axes_of,
    foF2_cap,
    measurements_in,
    usual_values,
)
from ..catalogue.options import OPTIONS
from ..interpolation.rulers import Ruler
from ..pictures.captions import UNIT_SYMBOLS

MANIFEST = "product.json"
TILE = 128  # nodes on a side
MOST_SHOWN = 400  # nodes across a view, past which it takes every second, fourth and so on
AXIS_UNITS = {"1": "", "hour": "h", "degree": "°", AXES["F107"].attrs["units"]: "sfu"}


def as_json(value: Any) -> bytes:
    return json.dumps(value, separators=(",", ":"), allow_nan=False).encode()


def level_count(rows: int, columns: int, most_shown: int = MOST_SHOWN) -> int:
    return 1 + max(math.ceil(math.log2(max(rows, columns) / most_shown)), 0)


def tile_slices(level: int, *tile: int) -> tuple[slice, ...]:
    return tuple(slice(i * TILE << level, (i + 1) * TILE << level, 1 << level) for i in tile)


def _packed(values: Any) -> Any:
    """Write even steps as their rule. The last value may stand apart, where it closes a circle."""
    if not isinstance(values, np.ndarray):
        return values
    if values.size < 10 or np.ptp(np.diff(values[:-1])) > 1e-12:
        return values.tolist()
    start, before_last, last = values[[0, -2, -1]].tolist()
    step = (before_last - start) / (values.size - 2)
    return {"start": start, "step": step, "count": values.size, "last": last}


def _label(axis: str) -> str:
    unit = AXES[axis].attrs.get("units", "UT")
    unit = AXIS_UNITS.get(unit, unit)
    return axis.replace("_", " ") + f" [{unit}]" * bool(unit)


class Manifest:
    def __init__(self) -> None:
        self._rulers: dict[bytes, dict[str, Any]] = {}  # each is listed once
        self._variables: dict[str, dict[str, Any]] = {}

    def _number_of(self, ruler: Ruler) -> int:
        described = {key: _packed(value) for key, value in ruler.described().items()}
        self._rulers.setdefault(as_json(described), described | {"label": _label(ruler.axis)})
        return list(self._rulers).index(as_json(described))

    def add(
        self, name: str, attrs: Mapping[str, Any], rulers: Mapping[str, Ruler], **more: Any
    ) -> None:
        """Describe a variable. Where `attrs` are silent, the catalogue speaks."""
        variable = VARIABLES[name]
        attrs = vars(variable) | STANDARD.provenance(name)._asdict() | dict(attrs)
        axes = [axis for axis in AXES if axis in rulers and axis not in POSITION_AXES]
        self._variables[name] = {
            "group": next(family.title for family in FAMILIES if name in family.variables),
            "longName": attrs["long_name"],
            "units": UNIT_SYMBOLS.get(attrs["units"], attrs["units"]),
            "source": attrs["source"],
            "comment": attrs.get("comment", ""),
            "measured": [key for key in measurements_in(attrs) if OPTIONS[key].needs_time],
            "cap": foF2_cap(attrs),
            "transmitter": {key: float(attrs[key]) for key in TRANSMITTER if key in attrs},
            "rulers": {axis: self._number_of(ruler) for axis, ruler in rulers.items()},
            "axes": axes,
            "dayAxis": next((axis for axis in axes if "UT" in AXES[axis].stands_for), None),
            "mostShown": MOST_SHOWN,
            "fallsExponentially": variable.falls_exponentially,
            "isDensity": variable.is_density,
            "isWhole": variable.is_whole,
            "cycle": variable.cycle,
            "shown": variable.shown,
            "usesR12": "R12" in axes_of(name),
            "isEquatorial": variable.line is not None,
            "usual": usual_values(name),
            **more,
        }

    def content(self, about: Mapping[str, Any]) -> bytes:
        described = {"rulers": list(self._rulers.values()), "variables": self._variables}
        return as_json({**about, "tile": TILE, **described})
