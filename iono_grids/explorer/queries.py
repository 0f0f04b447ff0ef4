"""Read the query of a request to `view`. Nothing in it can name a file."""

from collections.abc import Collection, Mapping
from typing import Any
from urllib.parse import parse_qsl

import numpy as np

from ..axes import AXES
from ..errors import InputError
from ..evaluation.arguments import refuse_unknown
from ..parsing import spellings, times

MOST_VALUES = 200  # of a curve
MOST_FIELDS = 20
SWITCHES = {"0": False, "false": False, "1": True, "true": True}


def fields(query: str) -> dict[str, str]:
    try:
        pairs = parse_qsl(query, keep_blank_values=True, max_num_fields=MOST_FIELDS)
    except ValueError:
        raise InputError(f"a request has at most {MOST_FIELDS} fields") from None
    if len(dict(pairs)) < len(pairs):
        raise InputError("a request gives each field once")
    return dict(pairs)


def _value(key: str, text: str) -> Any:
    try:
        if key == "long_path":
            return SWITCHES[text.lower()]
        if key in AXES and AXES[key].spelling == "time":
            return times.to_datetimes([text])[0]
        if np.isfinite(number := spellings.number(text)):
            return number
    except (KeyError, ValueError):
        pass
    raise InputError(f"{text[:40]!r} is not a value of {key}")


def arguments(query: Mapping[str, str], valid: Collection[str], lists: int = 0) -> dict[str, Any]:
    """Convert the fields. As many as `lists` of the axes may hold values separated by commas."""
    refuse_unknown("field", query, valid)
    several = [key for key, text in query.items() if "," in text]
    if len(several) > lists or not set(several) <= AXES.keys():
        raise InputError(f"this request takes one value of {several[-1]}")
    if any(query[key].count(",") >= MOST_VALUES for key in several):
        raise InputError(f"a curve has at most {MOST_VALUES} values")
    found = {key: [_value(key, part) for part in text.split(",")] for key, text in query.items()}
    return {key: np.array(own) if key in several else own[0] for key, own in found.items()}


def require(given: Collection[str], wanted: Collection[str]) -> None:
    """An axis that is left out would take all of its values, which would not bound the work."""
    if missing := [key for key in wanted if key not in given]:
        raise InputError(f"the request lacks {', '.join(missing)}")


def as_list(values: Any, decimals: int | None = None) -> Any:
    """Convert an array for JSON, which writes a missing value as null."""
    values = np.asarray(values, float)
    rounded = values if decimals is None else values.round(decimals)
    cells = rounded.astype(object)
    cells[~np.isfinite(values)] = None
    return cells.tolist()
