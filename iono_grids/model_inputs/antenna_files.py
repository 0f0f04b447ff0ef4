"""Read the tables of gain in VOACAP's antenna files."""

import re
from pathlib import Path

import numpy as np

from ..errors import InputError, warn
from ..models.antennas import ELEVATIONS, Antenna
from ..models.arrays import Floats
from ..parsing.text import read_text

# By type: the label of each record, and how many numbers come before its gains.
RECORDS = {11: (np.arange(1), 0), 13: (np.arange(360), 1), 14: (np.arange(1, 31), 2)}
NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)"  # in these files, neighbouring numbers may touch
SAME_GAIN, SIMILAR_GAIN = 0.1, 1.0  # dB
PEAKS = -60.0, 40.0  # dBi; a small receiving loop and the largest curtain lie well within them
LARGEST_FILE = 2_000_000  # bytes


def _header(path: Path, lines: list[str]) -> tuple[int, float, int]:
    starts = [re.match(rf"\s*({NUMBER})(?!\S)", line) for line in lines[1:4]]
    values = [float(start[1]) for start in starts if start]
    if len(values) < 3 or not np.isfinite(values).all():
        raise InputError(
            f"{path} is not a VOACAP antenna file, whose lines 2 to 4 start with the number of "
            "parameters, the greatest gain and the type"
        )
    return int(values[0]), values[1], int(values[2])


def _table(path: Path, kind: int, lines: list[str]) -> Floats:
    labels, leading = RECORDS[kind]
    body = " ".join(lines).strip(" \x1a")
    numbers = np.array(re.findall(NUMBER, body), float)
    width = leading + ELEVATIONS.size
    if (
        numbers.size != labels.size * width
        or (leading and (numbers[::width] != labels).any())
        or re.sub(NUMBER, "", body).strip()
    ):
        records = f"{labels.size} records of {width} numbers, labelled {labels[0]} to {labels[-1]}"
        raise InputError(
            f"{path} is of type {kind}, so it must hold only "
            f"{records if leading else f'{width} gains'}; it has {numbers.size:,} numbers"
        )
    return numbers.reshape(-1, width)[:, leading:]


def _added(path: Path, kind: int, max_gain: float, peak: float) -> float:
    """VOACAP always adds Max Gain, but many files of type 13 only repeat their peak there."""
    if kind == 13 and abs(max_gain - peak) <= SAME_GAIN:
        return 0
    if abs(max_gain) > SIMILAR_GAIN >= abs(max_gain - peak):
        warn(
            f"in {path}, Max Gain is {max_gain:g} dBi and the table's own peak is nearly the same. "
            f"They are added, as in VOACAP, which gives {max_gain + peak:.1f} dBi; if the table is "
            "in dBi already, set Max Gain to 0"
        )
    return max_gain


def read(path: Path) -> Antenna:
    lines = read_text(path, "antenna file", LARGEST_FILE).splitlines()
    count, max_gain, kind = _header(path, lines)
    if kind not in RECORDS:
        raise InputError(
            f"{path} is a VOACAP antenna of type {kind}, and only the tables of types 11, 13 and "
            "14 can be read. Give its pattern as such a table, or give a gain in dBi, dipole, "
            "vertical, yagi or a curtain such as HR4/4/0.5"
        )
    gains = _table(path, kind, lines[2 + count :])
    gains = gains + _added(path, kind, max_gain, gains.max())
    if not (np.isfinite(gains).all() and PEAKS[0] <= gains.max() <= PEAKS[1]):
        raise InputError(
            f"{path} has gains from {gains.min():.4g} to {gains.max():.4g} dBi with its Max Gain, "
            f"but an antenna's peak lies between {PEAKS[0]:g} and {PEAKS[1]:g} dBi"
        )
    main_lobe = float(gains.max(axis=1).argmax()) if kind == 13 else 0
    return Antenna(f"type {kind}", gains, main_lobe=main_lobe)
