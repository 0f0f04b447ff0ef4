"""What a user states about the columns of a table."""

import re

from ..errors import InputError, warn


def parse_choices(text: str) -> dict[str, str]:
    """Read pairs such as `lat=GDLAT,lon=#3`. A title or a pattern may hold a comma."""
    pairs = [part.partition("=") for part in re.split(r",(?=\s*\w+\s*=)", text)]
    if not all(equals for _, equals, _ in pairs):
        raise InputError(f"--columns takes pairs such as lat=GDLAT,lon=GLON, not {text!r}")
    found: dict[str, tuple[str, str]] = {}
    for role, title in ((role.strip(), title.strip()) for role, _, title in pairs):
        if (earlier := found.get(role.lower(), (role, title))[1]) != title:
            warn(f"{role} has one column, so {title!r} is used and not {earlier!r}")
        found[role.lower()] = role, title
    return dict(found.values())


def readings_of(choice: str) -> list[tuple[str, str]]:
    """List the ways to split TITLE:STATEMENT, since either part may hold a colon."""
    colons = [at for at, character in enumerate(choice) if character == ":"]
    return [(choice, ""), *((choice[:at], choice[at + 1 :].strip()) for at in reversed(colons))]
