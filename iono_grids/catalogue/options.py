"""The options of all families, and the checks of their values."""

import reprlib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..axes import AXES, R12_EXCESS
from ..errors import InputError, unknown_name
from .families import FAMILIES
from .kinds import CHOICE, Option, one_of


def _with_choices(name: str, option: Option) -> Option:
    if option.kind is not CHOICE:
        return option
    others = (value for family in FAMILIES for value in family.variants.get(name, ()))
    return option._replace(kind=one_of(*dict.fromkeys([option.default, *others])))


OPTIONS = {
    name: _with_choices(name, option)
    for family in FAMILIES
    for name, option in family.options.items()
}
# The options that may differ from point to point. A DataArray of one is laid out like an axis.
POINT_OPTIONS = {name: option.kind.axis for name, option in OPTIONS.items() if option.kind.axis}
# A column of one of these gives, row by row, the defaults of the options that follow it.
LEADERS = {option.follows.option for option in OPTIONS.values() if option.follows}
LAID_OUT = AXES | {axis.name: axis for axis in (*POINT_OPTIONS.values(), R12_EXCESS)}
# Steps and attributes know such an option by its axis, which keeps `foF2` apart from the variable.
INPUT_OF = {name: POINT_OPTIONS[name].name if name in POINT_OPTIONS else name for name in OPTIONS}
OPTION_OF = {own: name for name, own in INPUT_OF.items()}
SOLAR_OPTIONS = tuple(name for name, option in OPTIONS.items() if option.needs_axis == "R12")
# The explorer's page has no box for these, so `view` takes them as flags.
VIEW_OPTIONS = tuple(name for name, own in OPTIONS.items() if not own.kind.form or own.needs_option)
# A product does not hold these files, so `verify` may be told where they are now.
FILE_OPTIONS = tuple(
    name for name, own in OPTIONS.items() if own.kind.is_path or own.kind.in_folder
)


def resolve_options(given: Mapping[str, Any]) -> dict[str, Any]:
    """Check the given options, and fill in the defaults of the others."""
    options = {name: option.default for name, option in OPTIONS.items()}
    for name, value in given.items():
        if name not in OPTIONS:
            raise unknown_name("option", name, OPTIONS)
        if value is not None:
            try:
                options[name] = OPTIONS[name].kind.convert(value)
            except (TypeError, ValueError):
                raise InputError(
                    f"{name} must be {OPTIONS[name].kind.expected}, not {reprlib.repr(value)}"
                ) from None
    for name, option in OPTIONS.items():
        if option.follows and options[name] is None:
            options[name] = option.follows.default(options[option.follows.option])
    return options


def from_recipe(given: Mapping[str, Any], folder: Path) -> dict[str, Any]:
    """Check a recipe's options, and make their paths start at its folder."""
    resolved, options = resolve_options(given), dict(given)
    for name in given:
        kind, value = OPTIONS[name].kind, resolved[name]
        if kind.is_path:
            options[name] = (
                [folder / path for path in value] if kind.is_repeated else folder / value
            )
        elif kind.in_folder:
            options[name] = kind.in_folder(value, folder)
    return options
