"""Real spherical harmonics, 4π-normalised and with the Condon-Shortley sign.

They are kept in order of m, with the cosines of each order before its sines, and each by rising l.
"""

from collections.abc import Iterator
from functools import cache
from typing import Any

import numpy as np

from .arrays import Floats, Ints, cos_latitude, harmonics

TILE = 2048  # positions whose harmonics stay in the processor's cache
LEAST_TURNS, MOST_TURNS = 8, 48  # for which the sums by order pay, and fit the cache
FEW_ROWS = 8  # for which they pay with a single turn


@cache
def degrees_and_orders(degree: int) -> tuple[Ints, Ints]:
    """List l and m of each harmonic. A negative m stands for the sine."""
    orders = [0, *(sign * m for m in range(1, degree + 1) for sign in (1, -1))]
    ell, m = np.transpose([(n, m) for m in orders for n in range(abs(m), degree + 1)])
    return ell, m


def from_usual_order(coefficients: Floats) -> Floats:
    """Rearrange a last axis whose index is l (l + 1) + m."""
    ell, m = degrees_and_orders(degree_of(coefficients))
    return np.ascontiguousarray(coefficients[..., ell * (ell + 1) + m], np.float32)


def degree_of(coefficients: Floats) -> int:
    return round(coefficients.shape[-1] ** 0.5) - 1


def _legendre(degree: int, cosine: Floats, sine: Floats) -> Iterator[Floats]:
    """Compute the functions of colatitude by their recurrence, in order of m and then of l."""
    sectoral = np.ones_like(cosine)
    for m in range(degree + 1):
        if m:
            sectoral = -np.sqrt((2 * m + 1) / (2 * m) * (1 + (m == 1))) * sine * sectoral
        before, now = 0 * sectoral, sectoral
        for n in range(m + 1, degree + 2):
            yield now
            back = np.sqrt(((n - 1) ** 2 - m**2) / max(4 * (n - 1) ** 2 - 1, 1))
            before, now = (
                now,
                np.sqrt((4 * n**2 - 1) / (n**2 - m**2)) * (cosine * now - back * before),
            )


@cache
def _as_fourier_series(degree: int) -> Floats:
    """Each of those functions is a short Fourier series, so one matrix product gives them all."""
    count = 2 * degree + 2
    angles = np.arange(count) * (2 * np.pi / count)
    values = np.array(list(_legendre(degree, np.cos(angles), np.sin(angles))))
    waves = harmonics(np.cos(angles), np.sin(angles), degree + 1).reshape(-1, count)
    series = values @ np.linalg.pinv(waves)
    return np.where(np.abs(series) > 1e-12, series, 0).astype(np.float32)


def _of_colatitude(degree: int, lat: Floats) -> Floats:
    """Give the terms of those series, as (term, position)."""
    lat = lat.astype(np.float32)
    along = harmonics(np.sin(np.radians(lat)), cos_latitude(lat), degree + 1)
    return along.reshape(2 * degree + 2, -1)


def _of_latitude(degree: int, lat: Floats) -> Iterator[Floats]:
    """Give the Legendre functions of each order, as (degree, position)."""
    functions, read = _as_fourier_series(degree) @ _of_colatitude(degree, lat), 0
    for m in range(degree + 1):
        yield functions[read : (read := read + degree + 1 - m)]


def _of_longitude(degree: int, lon: Floats) -> Floats:
    lon = np.radians(lon).astype(np.float32)
    return harmonics(np.cos(lon), np.sin(lon), degree + 1)


def _by_position(degree: int, lon: Floats) -> Floats:
    """Give the same waves as (position, turn, wave). A sine is the cosine a quarter turn later."""
    angle = np.radians(lon.T).astype(np.float32).ravel()
    orders, is_sine = np.divmod(np.arange(2 * degree + 2), 2)
    steps = np.array([orders, -np.pi / 2 * is_sine], np.float32)
    phase = np.stack([angle, np.ones_like(angle)], axis=1) @ steps
    return np.cos(phase, out=phase).reshape(*lon.T.shape, -1)


def basis(degree: int, lat: Floats, lon: Floats, falloff: Floats | None = None) -> Floats:
    """Compute the harmonics at flat arrays of positions, as (harmonic, position) in float32.

    Those of degree l are multiplied by `falloff[l]`, if that is given.
    """
    waves = _of_longitude(degree, lon)
    found, written = np.empty(((degree + 1) ** 2, lat.size), np.float32), 0
    for m, own in enumerate(_of_latitude(degree, lat)):
        if falloff is not None:
            own *= falloff[m:]
        for wave in waves[m, : 1 + (m > 0)]:
            np.multiply(own, wave, out=found[written : (written := written + len(own))])
    return found


@cache
def _by_wave(degree: int) -> tuple[Ints, Floats]:
    """For each wave in longitude and each l, give the harmonic's index and its series, or zeros."""
    ell, m = degrees_and_orders(degree)
    place, size = (2 * np.abs(m) + (m < 0), ell), 2 * degree + 2
    index, series = np.zeros((size, degree + 1), int), np.zeros((size, degree + 1, size), "f4")
    functions = np.unique(np.abs(m) * size + ell, return_inverse=True)[1]
    index[place], series[place] = np.arange(m.size), _as_fourier_series(degree)[functions]
    return index, series


def along_parallels(coefficients: Floats, lat: Floats, lon: Floats) -> Floats:
    """Sum each row's series at the longitudes, which are (turn, position), on each latitude.

    The result is (row, turn, position). The sums over the degree come first, where that pays.
    """
    degree = degree_of(coefficients)
    if len(lon) == 1 and len(coefficients) > FEW_ROWS:
        return (coefficients @ basis(degree, lat, lon[0]))[:, None]
    index, series = _by_wave(degree)
    double = (coefficients.T[index].transpose(0, 2, 1) @ series).reshape(-1, len(index))
    along, shape = _of_colatitude(degree, lat), (len(index), len(coefficients))
    if len(lon) == 1:
        waves = _of_longitude(degree, lon[0]).reshape(len(index), -1)
        return np.einsum("wrp,wp->rp", (double @ along).reshape(*shape, -1), waves)[:, None]
    # The position is the first axis, so that each has its own small matrix product.
    sums = _by_position(degree, lon) @ (along.T @ double.T).reshape(-1, *shape)
    return np.ascontiguousarray(sums.transpose(2, 1, 0))


def turns_of(shape: tuple[int, ...], *fixed: Any) -> int:
    """Give the first axis's length if none of these arrays varies along it, and else 1."""
    if len(shape) < 2 or not LEAST_TURNS <= shape[0] <= MOST_TURNS:
        return 1
    return shape[0] if all(np.ndim(own) < len(shape) or len(own) == 1 for own in fixed) else 1


def tiles(members: Ints, size: int = TILE) -> Iterator[Ints]:
    return (members[start : start + size] for start in range(0, members.size, size))


def groups(labels: Ints, turns: int = 1) -> Iterator[tuple[int, Ints]]:
    """List each label with the places where it stands, in tiles."""
    order = np.argsort(labels, kind="stable")
    for members in np.split(order, np.flatnonzero(np.diff(labels[order])) + 1):
        yield from (
            (int(labels[tile[0]]), tile)
            for tile in tiles(members, TILE if turns == 1 else TILE // 8)
        )


def turned(coefficients: Floats, angle: Floats) -> Floats:
    """Give the series, as (row, harmonic), whose value at a longitude is theirs at that + angle."""
    degree = degree_of(coefficients)
    _, m = degrees_and_orders(degree)
    partner = np.arange(m.size) + np.sign(m) * (degree + 1 - np.abs(m))
    phase = np.radians(angle)[:, None] * m
    return coefficients * np.cos(phase) + coefficients[:, partner] * np.sin(phase)
