"""Read maps of vertical TEC from IONEX 1.0 and 1.1 (Schaer, Gurtner and Feltens 1998)."""

import datetime
import gzip
import io
import os
import re
import zlib
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import ncompress
import numpy as np
import xarray as xr

from ..axes import AXES, as_times, stepped
from ..errors import InputError, warn
from ..models.arrays import Floats
from ..parsing.text import open_binary
from ..sizes import readable_size

MAX_FILE_BYTES = 100_000_000  # unpacked; a day of maps every 15 minutes has 7 MB
MAX_VALUES = 50_000_000  # of all maps together, which is a year of hourly ones on the usual grid
FIRST_LABEL, NO_VALUE, FIELD = "IONEX VERSION / TYPE", 9999, 5
GZIP, COMPRESS = b"\x1f\x8b", b"\x1f\x9d"
NOT_MEASURED = re.compile(r"(?i)predict|forecast|klobuchar|broadcast(?! +(?:orbit|ephem))")
ADVICE = "it holds maps of TEC, so give it with --tec-maps, or read it with ig.read_ionex"


class Maps(NamedTuple):
    """Arrays along (time, lat, lon) in TECU, with each axis ascending."""

    time: Floats  # seconds since 1970
    lat: Floats
    lon: Floats
    TEC: Floats
    rms: Floats | None
    origins: tuple[str, ...]  # who made them
    warnings: tuple[str, ...] = ()


def read_ionex(files: str | os.PathLike[str] | Iterable[str | os.PathLike[str]]) -> xr.Dataset:
    """Read maps of vertical TEC from IONEX files.

    Parameters
    ----------
    files : path or list of paths
        The files may be plain, or packed as .gz or .Z. They must have the same grid. Two maps of
        one moment, such as those of the midnight between two days, are averaged.

    Returns
    -------
    xarray.Dataset
        `TEC`, and `TEC_rms` if the files have it, in TECU along `time`, `lat` and `lon`. Each axis
        ascends, and a missing value is NaN.

    Examples
    --------
    >>> dict(ig.read_ionex("data/made-up.24i").TEC.sizes)
    {'time': 13, 'lat': 9, 'lon': 13}
    """
    given = [files] if isinstance(files, str | os.PathLike) else list(files)
    maps = read([Path(file).expanduser() for file in given])
    for message in maps.warnings:
        warn(message)
    shared = {"units": "1e16 m-2", "source": ", and ".join(maps.origins), "crs": "EPSG:4326"}
    held = {
        "TEC": (maps.TEC, "vertical total electron content, in TECU"),
        "TEC_rms": (maps.rms, "r.m.s. error of the vertical total electron content, in TECU"),
    }
    axes = {"time": as_times(maps.time).astype("M8[ns]"), "lat": maps.lat, "lon": maps.lon}
    return xr.Dataset(
        {
            name: (tuple(axes), values, {"long_name": meaning, **shared})
            for name, (values, meaning) in held.items()
            if values is not None
        },
        {axis: (axis, values, dict(AXES[axis].attrs)) for axis, values in axes.items()},
        {"source": shared["source"]},
    )


def read(paths: Iterable[Path]) -> Maps:
    found: list[Maps] = []
    for path in paths:
        own = _File(path).maps()
        if found and not all(map(np.array_equal, own[1:3], found[0][1:3])):
            raise InputError(
                f"{path} has another grid than the first file: {_grid(own)}, against "
                f"{_grid(found[0])}; give the maps of one product"
            )
        found.append(own)
        refuse_too_many(sum(maps.TEC.size for maps in found))
    if not found:
        raise InputError("name at least one IONEX file")
    time = np.concatenate([own.time for own in found])
    TEC, rms = np.concatenate([own.TEC for own in found]), None
    if any(own.rms is not None for own in found):
        rms = np.concatenate([own.TEC * np.nan if own.rms is None else own.rms for own in found])
    return Maps(
        np.unique(time),
        *found[0][1:3],
        averaged(time, TEC),
        None if rms is None else averaged(time, rms),
        tuple(dict.fromkeys(origin for own in found for origin in own.origins)),
        tuple(message for own in found for message in own.warnings),
    )


def refuse_too_many(count: int) -> None:
    if count > MAX_VALUES:
        raise InputError(
            f"the TEC maps are past the limit of {MAX_VALUES:,} values; give those of fewer days"
        )


def averaged(time: Floats, values: Floats) -> Floats:
    """Sort maps by time, and average those of one moment where they have a value."""
    _, firsts, moments, counts = np.unique(time, True, True, True)
    found = values[firsts]
    for moment in np.flatnonzero(counts > 1):
        own = values[moments == moment]
        known = np.isfinite(own).sum(axis=0)
        found[moment] = np.where(known, np.nansum(own, axis=0) / np.maximum(known, 1), np.nan)
    return found


def _grid(maps: Maps) -> str:
    spans = (f"{own.size} from {own[0]:g}° to {own[-1]:g}°" for own in maps[1:3])
    return "latitudes {} and longitudes {}".format(*spans)


class _Rationed(io.BytesIO):
    """Packed bytes that end as soon as the output has passed its limit.

    An exception from a stream of ncompress would abort the whole process on Windows.
    """

    def __init__(self, content: bytes, output: io.BytesIO, limit: int) -> None:
        super().__init__(content)
        self._output, self._limit = output, limit

    def read(self, size: int | None = -1) -> bytes:
        return b"" if self._output.tell() > self._limit else super().read(size)


def _unpacked(content: bytes, limit: int) -> bytes:
    """Give the whole, or a start that is longer than the limit."""
    if content.startswith(GZIP):
        return gzip.GzipFile(fileobj=io.BytesIO(content)).read(limit + 1)
    if content.startswith(COMPRESS):
        output = io.BytesIO()
        ncompress.decompress(_Rationed(content, output, limit), output)
        return output.getvalue()
    return content


def is_ionex(start: bytes) -> bool:
    """Tell it from a file's first bytes, which may be packed."""
    with suppress(ValueError, EOFError, OSError, zlib.error):
        return FIRST_LABEL.encode() in _unpacked(start, 200)[:200]
    return False


class _File:
    def __init__(self, path: Path) -> None:
        self._path, self._number = path, 0
        with open_binary(path, "IONEX file") as stream:
            content = stream.read(MAX_FILE_BYTES + 1)
        try:
            content = _unpacked(content, MAX_FILE_BYTES)
        except (ValueError, EOFError, OSError, zlib.error) as error:
            raise InputError(
                f"{path} is cut off or damaged, and cannot be unpacked: {error}"
            ) from None
        if len(content) > MAX_FILE_BYTES:
            raise InputError(f"{path} holds more than the limit of {readable_size(MAX_FILE_BYTES)}")
        is_wide = content.startswith((b"\xff\xfe", b"\xfe\xff"))
        text = content.decode("utf-16" if is_wide else "utf-8-sig", "replace")
        if FIRST_LABEL not in text[:2000]:
            if re.search(r"(?i)<(?:!doctype|html)", text[:2000]):
                raise InputError(
                    f"{path} is a web page and not IONEX; the server probably asked for a login"
                )
            raise InputError(f"{path} is not an IONEX file, which starts with {FIRST_LABEL}")
        self._lines = self._counted(re.sub(r"\r\n?", "\n", text).split("\n"))

    def _counted(self, lines: list[str]) -> Iterator[str]:
        for self._number, line in enumerate(lines, start=1):
            yield line.rstrip()

    def maps(self) -> Maps:
        try:
            return self._maps(self._header())
        except InputError:
            raise
        except StopIteration:
            raise InputError(f"{self._path} is cut off; download it again") from None
        except (ValueError, OverflowError) as error:
            number, is_last = self._number, not any(self._lines)
            problem = "it is cut off there; download it again" if is_last else error
            raise InputError(f"{self._path}, line {number}: {problem}") from None

    def _header(self) -> dict[str, list[str]]:
        header: dict[str, list[str]] = {}
        while "END OF HEADER" not in (line := next(self._lines))[60:]:
            # One centre's date runs on into the label.
            header.setdefault(line[60:].lstrip("0123456789. "), []).append(line[:60])
        for label in ("LAT1 / LAT2 / DLAT", "LON1 / LON2 / DLON", "# OF MAPS IN FILE"):
            if label not in header:
                raise ValueError(f"the header has no line {label}")
        low, high = _numbers(header.get("HGT1 / HGT2 / DHGT", [f"{0:8}{0:6}"])[0], 2)
        if low != high or int(header.get("MAP DIMENSION", ["2"])[0]) != 2:
            raise InputError(
                f"{self._path} has maps at several heights, and we read only vertical TEC"
            )
        return header

    def _maps(self, header: dict[str, list[str]]) -> Maps:
        lat, lon = (_nodes(header[f"{a}1 / {a}2 / D{a}"][0]) for a in ("LAT", "LON"))
        count = int(header["# OF MAPS IN FILE"][0])
        refuse_too_many(max(count, 1) * lat.size * lon.size)
        if np.abs(lat).max() > 90 or np.ptp(lon) > 360:
            raise ValueError("its grid is not on the Earth")
        self._exponent = int(header.get("EXPONENT", ["-1"])[0])
        found: dict[str, list[tuple[float, Floats]]] = {"TEC": [], "RMS": [], "HEIGHT": []}
        is_ended = False
        for line in self._lines:
            if start := re.match(r"START OF (TEC|RMS|HEIGHT) MAP", line[60:]):
                found[start[1]].append(self._map(lat, lon))
            elif line[60:] == "EXPONENT":
                self._exponent = int(line[:60])
            elif line[60:] == "END OF FILE":
                is_ended = True
            elif FIRST_LABEL in line:
                raise ValueError("a second file starts here; give each file by itself")
        lacks_errors = 0 < len(found["RMS"]) < len(found["TEC"]) and not is_ended
        if len(found["TEC"]) < max(count, 1) or lacks_errors:
            raise InputError(
                f"{self._path} is cut off: its header promises {count} maps, and it has "
                f"{len(found['RMS' if lacks_errors else 'TEC'])}; download it again"
            )
        time, TEC = (np.array(part) for part in zip(*found["TEC"], strict=True))
        errors, rows, columns = dict(found["RMS"]), np.argsort(lat), np.argsort(lon)
        rms = np.array([errors.get(own, TEC[0] * np.nan) for own in time]) if errors else None
        rms = None if rms is None else rms[:, rows][..., columns]
        return Maps(
            time, lat[rows], lon[columns], TEC[:, rows][..., columns], rms, *self._origin(header)
        )

    def _origin(self, header: dict[str, list[str]]) -> tuple[tuple[str], tuple[str, ...]]:
        made = header.get("PGM / RUN BY / DATE", [""])[0]
        agency = made[20:40].strip() or made[:20].strip() or "an unnamed agency"
        described = " ".join(header.get("DESCRIPTION", [])[:2])
        described = re.sub(r"(?i) contact.*| for day +\d+.*?\d{4}\)?(?: \(.*?\))?", "", described)
        origin = f"{agency} ({described.strip()})" if described.strip() else agency
        origin = " ".join(re.sub(r"[^\w ()/.,:+-]", " ", origin).split())
        word = NOT_MEASURED.search(
            " ".join(header.get("DESCRIPTION", []) + header.get("COMMENT", []))
        )
        doubt = (
            f"the header of {self._path.name} has the word {word and word[0]!r}, so its maps may "
            "be a prediction or a broadcast model, which can be worse than no maps"
        )
        return (origin,), (doubt,) if word else ()

    def _map(self, lat: Floats, lon: Floats) -> tuple[float, Floats]:
        values, time = np.full((lat.size, lon.size), np.nan, np.float32), None
        rows = {own: row for row, own in enumerate(lat.round(1).tolist())}
        while not (line := next(self._lines))[60:].startswith("END OF"):
            if line[60:] == "EPOCH OF CURRENT MAP":
                time = _time(line[:60])
            elif line[60:] == "EXPONENT":
                self._exponent = int(line[:60])
            elif line[60:].startswith("LAT/LON1"):
                own, first, last = _numbers(line, 3)
                if own not in rows or (first, last) != (round(lon[0], 1), round(lon[-1], 1)):
                    raise ValueError("this row is repeated, or is not on the header's grid")
                values[rows.pop(own)] = self._row(lon.size)
            elif line and line[60:] != "COMMENT":
                raise ValueError(f"{line[:40]!r} does not belong in a map")
        if time is None or rows:
            raise ValueError("this map lacks its epoch or some of its rows")
        return time, values

    def _row(self, count: int) -> Floats:
        """The fields have a fixed width, and may touch."""
        text = ""
        while len(text) < FIELD * count:
            text += (line := next(self._lines))
            if re.search(r"[^-0-9 ]", line):
                raise ValueError(f"{line[:80]!r} is not a line of whole numbers")
        if len(text) != FIELD * count or abs(self._exponent) > 20:
            raise ValueError(f"a row must have {count} numbers of {FIELD} characters")
        counts = np.frombuffer(text.encode(), f"S{FIELD}").astype(np.int32)
        return np.where(counts == NO_VALUE, np.nan, counts * 10.0**self._exponent)


def _numbers(text: str, count: int) -> list[float]:
    return [float(text[start : start + 6]) for start in range(2, 2 + 6 * count, 6)]


def _nodes(text: str) -> Floats:
    first, last, step = _numbers(text, 3)
    steps = (last - first) / step if step else 0 if first == last else -1
    if not 0 <= steps <= 3600 or abs(steps - round(steps)) > 1e-6:
        raise ValueError(f"the grid does not get from {first:g} to {last:g} in steps of {step:g}")
    return stepped(first, step, round(steps) + 1)


def _time(text: str) -> float:
    """The hour may be 24, and the second 60."""
    year, month, day, hour, minute, second = map(float, text.split())
    start = datetime.datetime(int(year), int(month), int(day), tzinfo=datetime.UTC).timestamp()
    time = start + 3600 * hour + 60 * minute + second
    is_clock = 0 <= hour <= 24 and 0 <= minute <= 60 and 0 <= second <= 61
    if not is_clock or AXES["time"].faults(np.array(time)):
        raise ValueError(f"{text.strip()!r} is not a time")
    return time
