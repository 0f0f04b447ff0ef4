"""One month's file in ITU's block format: a header such as `xhp(9,37,2)`, then its numbers."""

import math
import re
from pathlib import Path

import numpy as np

from ..errors import InputError
from ..models.arrays import Floats
from ..models.numerical_map import power_counts
from ..parsing.text import read_text

MAX_FILE_BYTES = 8_388_608  # ITU's are 0.25 MB
HEADER = re.compile(r"^[ \t]*([a-z]\w*)[ \t]*\(([\d, \t]+)\)[ \t]*$", re.MULTILINE)


class CoefficientFile:
    """Every block is checked, used or not: damage anywhere casts doubt on the whole file."""

    def __init__(self, path: Path, month: int) -> None:
        self.path = path
        title, *parts = HEADER.split(read_text(path, "coefficient file", MAX_FILE_BYTES).lower())
        stated = re.search(r"month\s*=\s*(\d+)", title)
        if stated and int(stated[1]) != month:
            raise InputError(f"{path} is named for month {month} but holds month {stated[1]}")
        self.blocks: dict[str, Floats] = {}
        for name, shape, body in zip(parts[::3], parts[1::3], parts[2::3], strict=True):
            if name in self.blocks:
                raise self._fault(name, "it appears twice")
            self.blocks[name] = self._numbers(name, shape, body)

    def _fault(self, block: str, problem: str) -> InputError:
        return InputError(f"{self.path}, block {block}: {problem}")

    def _numbers(self, name: str, header_shape: str, body: str) -> Floats:
        shape = [int(size) for size in re.findall(r"\d+", header_shape)]
        words = re.sub(r"(?<=[\d.])d(?=[-+]?\d)", "e", body).split()  # Fortran's 1.0D+02
        try:
            values = np.array(words, dtype=float)
        except ValueError as error:
            raise self._fault(name, f"the file is cut off or damaged ({error})") from None
        if values.size != math.prod(shape):
            raise self._fault(
                name,
                f"{values.size} numbers where its header says {math.prod(shape)}; "
                "the file is cut off or damaged",
            )
        if not np.isfinite(values).all():
            raise self._fault(name, "it holds a value that is not a finite number")
        if not body[-1:].isspace() and len(words) > 1 and _is_cut(words[-1], words[-2]):
            raise self._fault(name, f"the file is cut off within its last number, {words[-1]}")
        return values.reshape(shape[::-1])  # Fortran order

    def numerical_map(self, stem: str, levels: int) -> tuple[list[int], Floats]:
        """The index vector in block i<stem>, and U(level, k, s) in block x<stem>."""
        for block in (f"i{stem}", f"x{stem}"):
            if block not in self.blocks:
                raise self._fault(block, "it is missing; the file may be cut off")
        vector, U = self.blocks[f"i{stem}"], self.blocks[f"x{stem}"]
        if vector.shape != (10,) or (vector % 1).any() or np.abs(vector).max() > 1e6:
            raise self._fault(f"i{stem}", "an index vector is ten whole numbers: k0 to k8, then H")
        index = [int(number) for number in vector]
        try:
            power_counts(index[:-1])
        except ValueError as error:
            raise self._fault(
                f"i{stem}", f"the index vector does not fit x{stem}: {error}"
            ) from None
        U = U[None] if U.ndim == 2 else U
        expected = (2 * index[-1] + 1, index[-2] + 1, levels)
        if U.shape[::-1] != expected:
            raise self._fault(
                f"x{stem}",
                f"its shape is {U.shape[::-1]}, but the index vector i{stem} and {levels} "
                f"level(s) of solar activity call for {expected}",
            )
        return index, U


def _is_cut(last: str, previous: str) -> bool:
    """Whether the last number has less of an exponent than the one before it."""
    return len(last.partition("e")[2]) < len(previous.partition("e")[2])
