"""The one check that each given option is applied, or else reported."""

from collections.abc import Collection, Mapping
from typing import Any

from ..axes import TRANSMITTER
from ..catalogue import FAMILIES, VARIABLES, options_of
from ..catalogue.options import OPTIONS
from ..catalogue.provenance import listed
from ..errors import InputError, warn

MOST_NAMED = 6  # of the variables that an option does change; more are named by their families


def _users(option: str) -> str:
    users = [name for name in VARIABLES if option in options_of(name)]
    if len(users) <= MOST_NAMED:
        return listed(users)
    titles = (f.title for f in FAMILIES if not f.variables.keys().isdisjoint(users))
    return listed(f"the {title[0].lower()}{title[1:]}" for title in titles)


def report_unused(applied: Mapping[str, Collection[str]], arguments: Mapping[str, Any]) -> None:
    """`applied` lists the options that each requested variable depends on."""
    given = [k for k in OPTIONS if arguments.get(k) is not None and arguments[k] is not False]
    for option in given:
        needed = OPTIONS[option].needs_option
        if any(option in own for own in applied.values()):
            if needed and needed not in given:
                warn(f"{option} is not used, since it applies only together with {needed}")
            followers = [
                key for key, own in OPTIONS.items() if own.follows and own.follows.option == option
            ]
            followers = [key for key in followers if any(key in own for own in applied.values())]
            if followers and {*followers} <= {*given}:
                warn(f"{option} is not used, since it only gives a default for {listed(followers)}")
            continue
        if option in TRANSMITTER and any("tx_height" in options_of(name) for name in applied):
            raise InputError(f"a ray from {option} needs tx_height too, the transmitter's height")
        if OPTIONS[option].must_apply:
            raise InputError(
                f"{option} changes only {_users(option)}, and nothing here depends on it"
            )
        unchanged = f"it does not change {listed(applied)}"
        if any(option in options_of(name) for name in applied):
            warn(f"{option} is not used: with these arguments, {unchanged}")
        else:
            warn(f"{option} is not used: {unchanged}. It applies to {_users(option)}")
