"""Wait's parameters along a path, as the .ndx file of LWPC 2.1."""

import re
import textwrap

import numpy as np
import xarray as xr

from ..errors import InputError, warn

MOST_LINES, LONGEST_LINE = 201, 120  # LWPC ignores the rest in silence
# Each of these changes of h′ in km, of β in km⁻¹ and of the range in km is worth one row.
WORTH_A_ROW = 0.2, 0.01, 1000.0


def segments(distance: np.ndarray, height: np.ndarray, beta: np.ndarray, most: int) -> np.ndarray:
    """Choose the index at which each row starts, so that each spans an equal change."""
    steps = (
        np.abs(np.diff(own)) / n
        for own, n in zip((height, beta, distance), WORTH_A_ROW, strict=True)
    )
    change = np.append(0, np.cumsum(np.maximum.reduce([*steps])))
    count = int(np.clip(np.ceil(change[-1]), 1, most))
    starts = np.searchsorted(change, np.arange(count) * change[-1] / count)
    return np.unique(np.minimum(starts, max(distance.size - 2, 0)))


def ndx_text(found: xr.Dataset, name: str, description: str) -> str:
    """A row holds up to the next one, so it has the mean of its segment."""
    if not re.fullmatch(r"[\w.-]{1,80}", name, re.ASCII):
        raise InputError(f"LWPC cannot take the name {name!r}; use Latin letters, digits, - and _")
    if "." in name:
        warn(f"LWPC cuts the name {name!r} at its first dot and will not find the file; rename it")
    distance, height, beta = (found[key].values for key in ("distance", "wait_height", "wait_beta"))
    if np.isnan(height + beta).any():
        raise InputError("the lower ionosphere has no h' or beta on part of the path")
    plain = description.replace("°", " ").encode("ascii", "replace").decode()
    comments = [
        *textwrap.wrap(plain, LONGEST_LINE - 2, max_lines=6),
        "Give LWPC these commands, after those of your transmitter:",
        f"  ionosphere range exponential {name}",
        f"  bearings {found.azimuth:.2f}",
        f"  range-max {np.ceil(distance[-1]):.0f}",
        "range [km], beta [1/km], h' [km]",
    ]
    starts = segments(distance, height, beta, MOST_LINES - len(comments) - 1)
    spans = (slice(a, b + 1) for a, b in zip(starts, [*starts[1:], distance.size], strict=True))
    rows = [f"{distance[s][0]:8.1f} {beta[s].mean():6.3f} {height[s].mean():6.2f}" for s in spans]
    # LWPC stops on a file of one row, so the last row always stands at the path's end.
    rows.append(f"{np.ceil(distance[-1]):8.1f} {beta[-1]:6.3f} {height[-1]:6.2f}")
    return "".join(f"{line}\n" for line in [*(f"; {own}" for own in comments), *rows])
