"""One column of dates or times: the form of its cells, and the advice when they do not fit it."""

import re
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from time import time as now

import numpy as np
import pyarrow as pa

from ..axes import clock, time_label
from ..errors import InputError, inform, warn
from ..models.calendar import HOUR
from ..parsing import cells, spellings, times
from ..parsing.times import Stamps, forms, spelled
from .columns import Column
from .table import Batch, PointTable, either

UNIX_WORDS = frozenset({"unix", "unixtime", "posix", "posixtime"})
OTHER_ORIGINS = frozenset({"gps", "gpst", "tai", "tt", "j", "gnss", "since", "datenum", "cdf"})
UNIX_FROM, UNIX_TO = 1e8, 1e10  # seconds, from 1973 to 2286
UNIX_UNITS = ("seconds", "milliseconds", "microseconds", "nanoseconds")
LIKELY_TIMES = (-1.3e9, 2.9e9)  # seconds, from 1928 to 2061; advice offers no other dates
NUMBER = rf"[-+]?{spellings.DECIMAL}(?:[eE][-+]?\d+)?"
INTERVAL = re.compile(r"(?:^| )(\d\d?):(\d\d) ?[-–] ?(\d\d?):(\d\d)$")


class TimeColumn:
    def __init__(self, table: PointTable, column: Column, order: str | None) -> None:
        self._table, self.column, (self.number, self.title) = table, column, column
        self._sample, self.order = table.sample(self.number), order or self.title.order
        self._doubt = ""  # why the column cannot be read until the user states its form
        self._is_unix = self._is_hours = False
        self.form = self._find_form()
        readings = [self._reading(cell, self.form) for cell in self._sample[:10]]
        found = [] if self._doubt else [stamps for stamps in readings if stamps]
        dated = [stamps for stamps in found if not np.isnan(stamps.midnight[0])]
        self.is_readable = bool(found)
        self.holds_dates = bool(dated) or self.title.role == "date"
        self.holds_dates |= (
            not found and self.title.role == "time" and not self._mostly(r".*:.*|\d{1,6}")
        )
        self.holds_clocks = not self.holds_dates or ":" in "".join(self._sample)
        self.holds_clocks |= any(not np.isnan(stamps.hours[0]) for stamps in found)
        self.is_all_midnight = bool(dated) and all(not stamps.hours[0] > 0 for stamps in found)
        self.has_years = any(np.all(stamps.has_year) for stamps in dated)
        self.has_days = any(np.all(stamps.has_day) for stamps in dated)
        self.has_zones = bool(self.title.zone) or any(np.any(s.zone != "") for s in found)

    def _mostly(self, pattern: str) -> bool:
        count = sum(bool(re.fullmatch(pattern, cell)) for cell in self._sample)
        return count > 0 and 2 * count >= len(self._sample)

    def _find_form(self) -> str:
        title = self.title
        if "stated" in title.words and title.form:
            return title.form
        if not self._mostly(NUMBER):
            self._doubt = (
                "its cells may be intervals, so keep one time in each. If they end in offsets"
                * self._are_intervals()
            )
            return ""
        if title.words & {"timeon", "on"} and not title.form:  # ADIF's hhmm or hhmmss
            return "adif"
        if (
            title.words & OTHER_ORIGINS or any(map(str.isdecimal, title.unknown))
        ) and title.role != "UT":
            self._doubt = "its numbers count from an origin that we do not know"
        if title.form or self._doubt:
            return title.form
        is_declared = bool(title.words & UNIX_WORDS)
        if not is_declared and self._mostly(r"(?:19|20)\d{6}(?:\d{4}|\d{6})?"):
            return ""
        if self._mostly(r"(?:19|20)\d\d(?:0[1-9]|1[0-2])[0-3]\d[0-2]\d") and not is_declared:
            self._doubt = "its numbers may be Unix times, or dates with an hour"
        if self._mostly(r"(?:0?[1-9]|1[0-2])\.(?:19|20)\d\d") and title.role == "date":
            return "%m.%Y"
        # A number that overflows is held here, and its own row is refused later.
        plain = (c.replace(",", ".") for c in self._sample if re.fullmatch(NUMBER, c))
        numbers = [min(abs(float(cell)), 1e30) for cell in plain]
        if is_declared or np.median(numbers) >= UNIX_FROM:
            self._is_unix = True
            stated = [unit for unit in ("ms", "us", "ns") if unit in title.words]
            power = int(np.clip(np.log10(max(np.median(numbers), 1) * 1000 / UNIX_TO) // 3, 0, 3))
            return f"{[*stated, UNIX_UNITS[power]][0]} since 1970-01-01"
        self._is_hours = title.role != "date"
        self._doubt = "" if self._is_hours else "its numbers have no stated origin"
        return ""

    def _are_intervals(self) -> bool:
        """Tell 06:00-08:00 from 19:00-05:00, which is a time with its offset."""
        found = [match for cell in self._sample if (match := INTERVAL.search(cell))]
        starts, ends = ([int(m[n]) + int(m[n + 1]) / 60 for m in found] for n in (1, 3))
        fits = [
            end > start or end + 24 - start <= 6 for start, end in zip(starts, ends, strict=True)
        ]
        is_alone = all(match.start() == 0 for match in found)
        return len({*ends}) > 2 * (not all(fits)) + (not is_alone) and any(fits)

    def _parse(self, column: pa.Array, form: str, order: str | None) -> Stamps:
        if form in ("adif", "%H%M", "%H%M%S") and "stated" not in self.title.words:
            return times.read(
                pa.array(cells.parsed(column, _with_colons(form), "", object), pa.string())
            )
        if (
            self._is_hours
            and form == self.form
            and (hours := cells.plain_numbers(column)) is not None
        ):
            hours = hours * (self.title.scale or 1.0)
            if self.title.scale not in (1, None) or not cells.matches(column, r"^0\d\d"):
                cells.refuse(
                    (hours < 0) | (hours > 24), "it is outside the range of hours, 0 to 24"
                )
                return Stamps(np.full(len(column), np.nan), hours)
        return times.read(column, form, order)

    def _reading(self, cell: str, form: str) -> Stamps | None:
        with suppress(ValueError):
            order = spelled.order_shown(cell) or spelled.DAY_FIRST
            return self._parse(pa.array([cell]), form, order)
        return None

    def _offer(self, form: str) -> tuple[float, str] | None:
        """Give how far from today the form puts the first cell, and that time, if it is likely."""
        found, role = times.read(pa.array(self._sample), form).in_UT(), self.title.role
        time = found.midnight + HOUR * np.nan_to_num(found.hours)
        if np.isnan(time[0]):
            return None if role == "date" else (0, clock(found.hours[0] % 24))
        is_likely = ((time > LIKELY_TIMES[0]) & (time < LIKELY_TIMES[1])).all()
        if form in ("unix", "gps"):  # any small number is a time just after their origins
            is_likely &= spellings.number(self._sample[0]) >= UNIX_FROM
        is_likely &= "since" not in form or time[0] >= UNIX_FROM
        shown = time_label(np.round(time[0])).replace("T", " ")
        return (abs(time[0] - now()), shown) if is_likely else None

    def advice(self) -> str:
        """Offer each form that fits the column, with the time that it gives for the first cell."""
        offers = {}
        for form in forms.candidates(self._sample[0]) if self._sample else []:
            with suppress(ValueError):
                offers[form] = self._offer(form)
        fitting = [(form, *offer) for form, offer in offers.items() if offer]
        pair = self._table.pair(self.title.role, self.number)
        fitting = [own for own in fitting if self._table.reads_well("columns", f"{pair}:{own[0]}")]
        fitting.sort(
            key=lambda offer: (
                0 if "%" in offer[0] and self._mostly(r".*\d\D\d+\D\d.*") else offer[1]
            )
        )
        choice = partial(self._table.choice, self.title.role, self.number)
        return " or ".join(
            f"give {choice(form)} to read it as {shown}" for form, _, shown in fitting
        ) or (
            f"state its form with {choice('FORM')}, where FORM is a strptime pattern, a CF unit "
            f"or one of {', '.join(forms.NAMED)}"
        )

    def read(self, batch: Batch) -> Stamps:
        if self._doubt:
            raise batch.fault(0, self.number, f"{self._doubt}: {self.advice()}")
        try:
            found = self._parse(batch.columns[self.number], self.form, self.order)
        except cells.CellError as error:
            if "month first" in str(error):
                self.order = self._settle_order(batch.fault(error.row, self.number, error))
                return self.read(batch)
            advice = f"; {self.advice()}" if error.row == 0 or not self.is_readable else ""
            raise batch.fault(error.rows, self.number, f"{error}{advice}") from None
        if self._is_unix:
            self._check_unix(batch, found.midnight + HOUR * found.hours)
        elif self._is_hours and self.title.words == {"time"} and self.title.rank >= 0:
            warn(
                f"the column {self._table.title(self.number)} states no unit, and is read as hours"
            )
        return found

    def _check_unix(self, batch: Batch, seconds: np.ndarray) -> None:
        words = self.title.words
        least = -UNIX_TO if words & {*UNIX_WORDS, "epoch"} else UNIX_FROM
        problem = "it is not a Unix time in the unit of the other rows"
        batch.refuse((seconds < least) | (seconds >= UNIX_TO), self.number, problem)
        is_certain = words & UNIX_WORDS and (self.form[0] == "s" or self.form[:2] in words)
        if not is_certain and not np.isnan(seconds).all() and self._table.is_news(self.number):
            first = time_label(seconds[~np.isnan(seconds)][0])
            warn(
                f"the column {self._table.title(self.number)} does not state its origin and unit, "
                f"and is read as Unix time in {self.form.split()[0]}, which makes its first time "
                f"{first.replace('T', ' ')}. If that is wrong, {self.advice()}"
            )

    def _settle_order(self, fault: InputError) -> str:
        """Read the whole column for dates that can be taken in only one way."""
        shown: dict[str, list[int]] = {}
        for lines, columns in self._table.blocks():
            orders = cells.parsed(columns[self.number], spelled.order_shown, None, object)
            for order in {*orders} - {None}:
                shown.setdefault(order, []).extend(lines[orders == order][:2])
        word = self._table.row_word
        if len(shown) != 1:
            why = ", and ".join(f"{word} {lines[0]} is {order}" for order, lines in shown.items())
            advice = either(self._table.setting("date_order", o) for o in ("dmy", "mdy"))
            advice = (
                self.advice() if self._mostly(r"\d\d?\D\d\d?\D\d\d(?:\D.*)?") else f"give {advice}"
            )
            raise InputError(f"{fault}; {why or f'no other date settles it, so {advice}'}")
        ((order, proofs),) = shown.items()
        say = inform if len(proofs) > 1 else warn
        say(f"reading the dates as {order}, as {word} {proofs[0]} shows")
        return order


def _with_colons(form: str) -> Callable[[str], str]:
    def rewrite(cell: str) -> str:
        whole, point, fraction = cell.strip().partition(".")
        length = len(form) if form != "adif" else 4 if len(whole) <= 4 else 6
        if not whole.isdecimal() or (length == 4 and fraction.strip("0")):
            return cell
        return ":".join(re.findall("..?", whole.zfill(length))) + (point + fraction) * (length == 6)

    return rewrite
