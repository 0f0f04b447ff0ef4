"""A request's arguments: mistakes in their names."""

from collections.abc import Collection, Mapping
from itertools import combinations
from typing import Any

import pandas as pd

from ..axes import AXES
from ..errors import InputError, unknown_name, warn

OTHER_PROGRAMS_NAMES = {
    "time": "date dates datetime dt dtime times timestamp epoch",
    "height": "alt alts altitude altkm aalt h",
    "F107": "f107 f107a f107s f107as f10_7 f10 flux sfi",
    "R12": "ssn rz rz12 w",
    "UT": "hour hours utc",
}


def meant_argument(key: str) -> str:
    """Our name for an argument that goes by another in IRI, PyIRI or pymsis."""
    meant = (ours for ours, theirs in OTHER_PROGRAMS_NAMES.items() if key.lower() in theirs.split())
    return next(meant, key)


def unknown_argument(kind: str, key: str, valid: Collection[str]) -> InputError:
    if meant_argument(key) in valid:
        return InputError(f"unknown {kind} {key!r}; did you mean {meant_argument(key)!r}?")
    return unknown_name(kind, key, valid)


def refuse_unknown(kind: str, given: Collection[str], valid: Collection[str]) -> None:
    if unknown := [key for key in given if key not in valid]:
        raise unknown_argument(kind, unknown[0], valid)


def refuse_conflicts(given: Collection[str]) -> None:
    for one, other in combinations([axis for axis in AXES if axis in given], 2):
        if AXES[one].stands_for & AXES[other].stands_for:
            raise InputError(f"give only one of {one} and {other}")


def warn_of_columns(given: Mapping[str, Any]) -> None:
    """Columns of one table are nearly always meant row by row."""
    columns = {k: v for k, v in given.items() if isinstance(v, pd.Series) and len(v) > 1}
    for one, other in combinations(columns, 2):
        if columns[one].index.equals(columns[other].index):
            warn(
                f"{one} and {other} are columns on one index, and each becomes an axis of a grid; "
                "for one value a row, use ig.points(frame, variables)"
            )
            return
