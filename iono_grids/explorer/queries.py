"""Read the query of a request to `view`. Nothing in it can name a file."""

from collections.abc import Collection, Mapping
from contextlib import suppress
from typing import Any
from urllib.parse import parse_qsl

import numpy as np

from ..axes import AXES
from ..catalogue.options import OPTIONS
from ..errors import InputError
from ..evaluation.arguments import refuse_unknown
from ..parsing import spellings, times

MOST_VALUES = 200  # of a curve
MOST_FIELDS = len(AXES) + len(OPTIONS)
SWITCHES = {"0": False, "false": False, "1": True, "true": True}


def fields(query: str) -> dict[str, str]:
    try:
        pairs = parse_qsl(query, keep_blank_values=True, max_num_fields=MOST_FIELDS)
    except ValueError:
        raise InputError(f"a request has at most {MOST_FIELDS} fields") from None
    if len(dict(pairs)) < len(pairs):
        raise InputError("a request gives each field once")
    return dict(pairs)


def _form(key: str) -> str:
    return OPTIONS[key].kind.form if key in OPTIONS else "number"


def _value(key: str, text: str) -> Any:
    if key in AXES and AXES[key].spelling == "time":
        return times.to_datetimes([text])[0]
    if _form(key) == "text":
        if OPTIONS[key].kind.files(text):
            raise InputError(f"{text[:40]!r} is not a value of {key}, which takes {allowed(key)}")
        return text
    with suppress(KeyError, ValueError):
        value = SWITCHES[text.lower()] if _form(key) == "switch" else spellings.number(text)
        if np.isfinite(value):
            return value
    raise InputError(f"{text[:40]!r} is not a value of {key}, which takes {allowed(key)}")


def allowed(key: str) -> str:
    if _form(key) == "text":
        return OPTIONS[key].kind.expected
    return "0 or 1" if _form(key) == "switch" else "a number"


def arguments(query: Mapping[str, str], valid: Collection[str], lists: int = 0) -> dict[str, Any]:
    """Convert the fields. As many as `lists` of the axes may hold values separated by commas."""
    refuse_unknown("field", query, valid)
    several = [key for key, text in query.items() if "," in text and _form(key) != "text"]
    if len(several) > lists or not set(several) <= AXES.keys():
        raise InputError(f"this request takes one value of {several[-1]}")
    if any(query[key].count(",") >= MOST_VALUES for key in several):
        raise InputError(f"a curve has at most {MOST_VALUES} values")
    return {
        key: np.array([_value(key, own) for own in text.split(",")])
        if key in several
        else _value(key, text)
        for key, text in query.items()
    }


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


def through_the_day(at: Mapping[str, Any], minutes: Any) -> dict[str, Any]:
    if "time" in at:
        return {"time": at["time"].astype("M8[D]") + minutes.astype("m8[m]")}
    return {"UT": minutes / 60} if "UT" in at else {}
