"""A sheet of an Excel or OpenDocument workbook, read by the rules of text tables."""

import csv
import datetime
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from ...errors import InputError, import_extra, unknown_name, warn
from ...parsing import spellings
from ...parsing.delimited import Delimited
from ..table import PointTable
from .limits import TOO_LARGE, oversized_sheets
from .text import WANTED, from_delimited, title_test


def _text(cell: Any) -> str:
    if isinstance(cell, float):
        return f"{cell:.15g}"
    if isinstance(cell, datetime.timedelta):  # a time formatted as [h]:mm
        return spellings.duration_text(round(cell.total_seconds()))
    return cell.isoformat() if isinstance(cell, datetime.date | datetime.time) else str(cell)


def _write_sheet(sheet: Any, path: Path) -> None:
    rows = sheet.to_python(skip_empty_area=False)
    # A column of timestamps gives those at midnight as dates.
    timed = {n for row in rows for n, cell in enumerate(row) if isinstance(cell, datetime.datetime)}
    with path.open("w", encoding="utf-8", newline="") as stream:
        csv.writer(stream).writerows(
            [
                _text(cell).replace("\n", " ")
                + "T00:00:00" * (n in timed and type(cell) is datetime.date)
                for n, cell in enumerate(row)
            ]
            for row in rows
        )


@contextmanager
def open_workbook(
    path: Path, choices: Mapping[str, str | None], wanted: str | None
) -> Iterator[PointTable]:
    """The sheet that is asked for, or else the only one with a header that we know."""
    calamine = import_extra("python_calamine", "excel", f"reading {path.name}")
    oversized = oversized_sheets(path)
    is_known, found = title_test(choices), {}
    faults: list[InputError] = []
    with tempfile.TemporaryDirectory() as folder, path.open("rb") as stream:
        try:
            workbook = calamine.CalamineWorkbook.from_filelike(stream)
            if wanted and wanted not in workbook.sheet_names:
                raise unknown_name("sheet", wanted, workbook.sheet_names)
            for number, sheet in enumerate([wanted] if wanted else workbook.sheet_names):
                copy, name = Path(folder, f"{number}.csv"), f"{path}, sheet {sheet}"
                if sheet in oversized:
                    faults.insert(0, InputError(f"{name} has {TOO_LARGE}"))
                    continue
                _write_sheet(workbook.get_sheet_by_name(sheet), copy)
                try:
                    found[sheet] = Delimited(copy, name, "utf-8", is_known, WANTED)
                except InputError as error:
                    faults.append(error)
        except calamine.CalamineError as error:
            raise InputError(f"{path} is damaged, or an archive and no workbook: {error}") from None
        scores = {sheet: min(sum(map(is_known, file.header)), 2) for sheet, file in found.items()}
        best = [sheet for sheet, score in scores.items() if score == max(scores.values())]
        if not best:
            raise faults[0] if faults else InputError(f"{path} has no sheet")
        if len(best) > 1:
            raise InputError(
                f"{path} has points in the sheets {', '.join(best)}; choose with --layer"
            )
        if oversized and not wanted:
            warn(f"{faults[0]}, and is not read")
        found[best[0]].row_word = "row"
        yield from_delimited(found[best[0]], is_known)
