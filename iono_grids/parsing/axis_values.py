"""Read one value of an axis from text, such as a flag's."""

from collections.abc import Callable
from typing import Any

from ..axes import Axis
from .spellings import angle, height, number, with_unit


def reader_of(axis: Axis) -> Callable[[str], Any]:
    """Choose the function that reads one value of an axis. A time is read once it is needed."""

    def read(text: str) -> Any:
        if axis.spelling in ("hours", "month"):
            from . import times  # it imports pandas, which --help does not wait for

            return times.hours(text) if axis.spelling == "hours" else times.spelled.month(text)
        if axis.spelling in ("ns", "ew"):
            return angle(text, axis.spelling)
        if axis.spelling == "time":
            return text
        if axis.attrs["units"] in ("W", "Hz"):
            return with_unit(text, axis.units)
        return height(text) if axis.attrs["units"] == "km" else number(text)

    return read
