"""ITU's tables: ionosMM.bin, which ITURHFProp reads, and their text form ionosMM.txt."""

from collections.abc import Callable
from pathlib import Path

import numpy as np

from ..axes import AXES, SOLAR_AXES
from ..errors import InputError
from ..interpolation.lookup import lookup
from ..interpolation.rulers import chosen_variables
from ..model_inputs import itu_tables
from ..models.arrays import Floats
from ..storage import targets
from .selection import Selection

LINE_LENGTHS = (5, 3, 5, 3, 5, 3)


def _binary(table: Floats) -> bytes:
    marker = bytes(itu_tables.MARKER_BYTES)
    return b"".join(marker + field.astype("<f4").tobytes() + marker for field in table)


def _text(table: Floats) -> bytes:
    node = "".join(" %12.8f" * count + "\n" for count in LINE_LENGTHS)
    return "".join(node % tuple(day) for day in table.reshape(-1, 24).tolist()).encode()


def _check_nodes(selection: Selection) -> None:
    """A table interpolated from a coarser product would pass for ITU's without being it."""
    if axis := min(selection.asked.keys() - {"month"}, default=""):
        raise InputError(f"ITU's tables have fixed values of {axis}, so --{axis} does not apply")
    if set(itu_tables.VARIABLES) - set(selection.names):
        chosen_variables(selection.dataset, itu_tables.VARIABLES)
        raise InputError("ITU's tables hold both foF2 and M3000F2, so --variable does not apply")
    rulers = selection.rulers["foF2"]
    if not {"month", "UT", "lat", "lon"} <= rulers.keys() or rulers.keys().isdisjoint(SOLAR_AXES):
        raise InputError("ITU's tables lie along month, R12, UT, lat and lon; build p1239-f2")
    for axis in ("UT", "lat", "lon"):
        rulers[axis].check(AXES[axis].default, "foF2")
        if rulers[axis].bracket(AXES[axis].default).fraction.any():
            raise InputError(
                f"the product lacks some of the {axis} nodes of ITU's tables; build p1239-f2"
            )


def _write(
    selection: Selection, folder: Path, overwrite: bool, suffix: str, encode: Callable[..., bytes]
) -> list[Path]:
    _check_nodes(selection)
    files = {f"ionos{int(month):02d}{suffix}": month for month in selection.axes["month"]}
    nodes = {axis: AXES[axis].default for axis in ("R12", "UT", "lat", "lon")}
    with targets.new_files(folder, list(files), overwrite) as temporary:
        for file, month in files.items():
            found = lookup(selection.dataset, variables=itu_tables.VARIABLES, month=month, **nodes)
            table = np.stack([found[name].values for name in itu_tables.VARIABLES])
            (temporary / file).write_bytes(encode(itu_tables.to_file_order(table)))
    return [folder / file for file in files]


def write_binary(selection: Selection, folder: Path, overwrite: bool) -> list[Path]:
    return _write(selection, folder, overwrite, ".bin", _binary)


def write_text(selection: Selection, folder: Path, overwrite: bool) -> list[Path]:
    return _write(selection, folder, overwrite, ".txt", _text)
