"""Find a text table's header among its first lines, and the separator of its cells."""

import csv
import itertools
import re
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

SPACES, WIDE_SPACES = " ", "  "  # any run of white space; a run of two or more
SEPARATORS = (",", ";", "\t", "|", SPACES, WIDE_SPACES)
COMMENT_MARKS = ("#", "%", "//", "!")
COMMENT = re.compile(r"\s*(?:#|%|//|!)+[ \t]*")
RULER = re.compile(r"[\s,;|:+]*[-=_]{3}[-=_\s,;|:+]*")
MOST_LINES_IN_A_HEADER = 12


class Header(NamedTuple):
    titles: list[str]
    separator: str
    is_padded: bool  # a space follows every separator, and so is not part of the cells
    line: int
    last_line: int


def spaced(line: str, separator: str) -> tuple[str, str]:
    """A line as the csv module takes it, and its one-character separator."""
    if separator == WIDE_SPACES:
        return re.sub(r"\s\s+", "\t", line.strip()) + "\n", "\t"
    if separator == SPACES:
        return line.replace("\t", " ").strip(" \r\n") + "\n", " "
    return line, separator


def cells_of(line: str, separator: str, is_padded: bool) -> list[str]:
    text, delimiter = spaced(line, separator)
    return next(csv.reader([text], delimiter=delimiter, skipinitialspace=is_padded), [])


def is_filler(line: str) -> bool:
    return not line.strip(" \t\r\n\xa0\x1a,;|") or bool(RULER.fullmatch(line))


def with_joined_timestamps(cells: list[str]) -> list[str]:
    """Between spaces, a date and its time of day are two cells under one title."""
    return re.sub(r"(\d[-/.]\w+[-/.]\d+)\0(?=\d\d?:\d\d)", r"\1 ", "\0".join(cells)).split("\0")


def has_row_names(lines: Sequence[str], header: Header) -> bool:
    """R's write.table quotes each title, and starts each row with a quoted name that has none."""
    below = [line for line in lines[header.last_line : header.last_line + 4] if line.strip()][:3]
    title = lines[header.line - 1].strip()
    if not (below and title.startswith('"') and title.count('"') == 2 * len(header.titles)):
        return False
    rows = [cells_of(line, header.separator, header.is_padded) for line in below]
    rows = list(map(with_joined_timestamps, rows)) if header.separator == SPACES else rows
    is_wider = all(len(row) == len(header.titles) + 1 and row[-1].strip() for row in rows)
    return is_wider and all(line.startswith('"') for line in below)


def by_position(lines: Sequence[str], least_width: int) -> Header | None:
    """Take the first line that is wide enough as the header, or as a row if it holds a number."""
    for index, line in enumerate(lines if least_width else []):
        if is_filler(line) or COMMENT.match(line):
            continue
        for header in _candidates(lines, index):
            if len(header.titles) < max(least_width, 2):
                continue
            if not any(re.match(r"\s*[-+−]?\.?\d", title) for title in header.titles):
                return header
            titles = [f"#{number + 1}" for number in range(len(header.titles))]
            return header._replace(titles=titles, last_line=index)
    return None


def _candidates(lines: Sequence[str], index: int) -> Iterator[Header]:
    text, count = lines[index], 1
    for more in range(2, MOST_LINES_IN_A_HEADER) if text.count('"') % 2 else ():
        joined = "".join(lines[index : index + more])  # a title may hold a line break
        if joined.count('"') % 2 == 0 and len(lines) > index + more:
            text, count = joined, more
            break
    if (mark := COMMENT.match(text)) and not re.match(r"#[,;\t|]", text):  # else a column named #
        text = re.sub(r"(?i)^(?:columns?|fields?)(?: are|:) *", "", text[mark.end() :])
    for separator in SEPARATORS:
        follows = separator in text and not re.search(re.escape(separator) + r"\S", text)
        padded = separator == SPACES or (follows and separator != WIDE_SPACES)
        try:
            titles = cells_of(text, separator, padded)
        except csv.Error:
            continue
        if separator == SPACES:  # a unit in brackets belongs to the name before it
            below = next(
                (line for line in lines[index + 1 : index + 4] if line.strip()), ""
            ).split()
            is_cell = len(below) == len(titles) and any(cell[0] in "([" for cell in below)
            titles = (
                titles if is_cell else re.sub(r"\0(?=[(\[])", " ", "\0".join(titles)).split("\0")
            )
        if len(titles) > 1 or separator == ",":
            yield Header(titles, separator, padded, index + 1, index + count)


def splits_a_time(header: Header, rows: list[list[str]], is_known: Callable[[str], Any]) -> bool:
    """Tell whether a row fits only with a timestamp's clock under the next column's title."""
    for row in (row for row in rows if len(row) == len(header.titles)):
        for at, (title, following) in enumerate(itertools.pairwise(header.titles)):
            is_pair = len(with_joined_timestamps(row[at : at + 2])) == 1
            if is_pair and "time" in title.lower() and not is_known(following):
                return True
    return False


def find_header(lines: Sequence[str], is_known: Callable[[str], Any]) -> Header | None:
    """The first line with the most known names, and best if the rows below are as wide as it."""
    rows = [i for i, line in enumerate(lines) if not (is_filler(line) or COMMENT.match(line))]

    def score(header: Header) -> tuple[float, int, bool]:
        known: float = sum(bool(is_known(title)) for title in header.titles[:1000])
        if not known:
            return 0, 0, False
        below = [lines[i].partition(" # ")[0] for i in rows if i >= header.last_line][:3]
        cells = [cells_of(row, header.separator, header.is_padded) for row in below]
        cells += map(with_joined_timestamps, cells[:] if header.separator == SPACES else [])
        fits = len(header.titles) in map(len, cells) or has_row_names(lines, header)
        fit = fits / 2 - 0.1 * (
            header.separator == SPACES and splits_a_time(header, cells[:1], is_known)
        )
        is_comment = header.line - 1 not in rows
        if header.separator.startswith(SPACES) and not fits:  # spaces also part a title's words
            known = 1 + known / 1000 if known > 1 and not is_comment else 0
        if is_comment and any(header.last_line <= i and is_header(i, header) for i in rows[:2]):
            known = min(known, 0.1)
        is_usual = header.separator == "," if not is_comment else len(header.titles) > 1
        return known and known + fit, -header.line, is_usual

    def is_header(index: int, like: Header) -> bool:
        cells = cells_of(lines[index], like.separator, like.is_padded)
        return sum(bool(is_known(cell)) for cell in cells[:1000]) > 1

    headers = (header for index in range(len(lines)) for header in _candidates(lines, index))
    best = max(headers, key=score, default=None)
    return best if best and score(best)[0] else None
