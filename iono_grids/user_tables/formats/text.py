"""A table of points in a text file."""

import re
from collections.abc import Callable, Mapping
from pathlib import Path

from ...errors import InputError
from ...parsing.column_choices import readings_of
from ...parsing.delimited import Delimited, from_file
from ...units import words_of
from ..roles import MEASURED
from ..table import PointTable
from ..titles import DOUBTFUL, is_unit, meaning_of

WANTED = "titles such as lat, lon and time, or --columns lat=TITLE,lon=TITLE to name them"
HARMLESS_UNITS = {"deg", "degree", "degrees", "km", "h", "hr", "hour", "hours", "ut", "utc", "mhz"}


def title_test(choices: Mapping[str, str | None]) -> Callable[[str], bool]:
    """Which titles mark a line as the header."""
    chosen = {title.lower() for c in choices.values() if c for title, _ in readings_of(c)}

    def is_known(title: str) -> bool:
        name = meaning_of(title)
        is_sentence = name and name.rank == DOUBTFUL and len(title.split()) > 3
        is_axis = name and name.role not in (*MEASURED, "radius", "long_path") and not is_sentence
        return bool(is_axis) or title.strip().lower() in chosen - {""}

    return is_known


def from_delimited(file: Delimited, is_known: Callable[[str], bool]) -> PointTable:
    return PointTable(
        file.name,
        file.header,
        file.blocks,
        file.row_word,
        _take_units(file, is_known),
        is_text=True,
        separator=file.separator,
        comments=file.comments,
        bad_lines=file.bad_lines,
    )


def _take_units(file: Delimited, is_known: Callable[[str], bool]) -> list[str]:
    """The row of units under the header, if there is one. It is then no row of points."""
    line, cells = file.below_header()
    fits = len(cells) == len(file.header) or not file.separator.isspace() or file.separator == "\t"
    known = [cell for cell, title in zip(cells, file.header, strict=False) if is_known(title)]
    stated = [cell for cell in (known if fits else cells) if words_of(cell)]
    are_units = all(map(is_unit, stated)) and any(cell.strip() != "1" for cell in stated)
    # Under an axis a dash is no value, so it can only mean that there is no unit.
    are_dashes = "-" in map(str.strip, known) and set(map(str.strip, cells)) <= {"", "-"}
    if not (are_units or are_dashes):
        return []
    if not fits and not all("".join(words_of(cell)) in HARMLESS_UNITS for cell in stated):
        raise InputError(
            f"{file.name}, line {line}: {len(cells)} units under a header of {len(file.header)}; "
            "write - for a column without one"
        )
    file.rows_after = line
    return cells if fits else []


def table(
    path: Path, name: str, choices: Mapping[str, str | None], encoding: str | None
) -> PointTable:
    is_known = title_test(choices)
    positions = [re.match(r"#(\d{1,6})(?::|$)", choice or "") for choice in choices.values()]
    width = max((int(position[1]) for position in positions if position), default=0)
    return from_delimited(from_file(path, name, is_known, WANTED, encoding, width), is_known)
