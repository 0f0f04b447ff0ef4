"""Quasi-dipole (QD) coordinates, from a series of spherical harmonics for each year."""

from typing import NamedTuple

import numpy as np

from . import calendar, spherical, sun
from .arrays import Floats, Ints

FIRST_YEAR, LAST_YEAR = 1900, 2030  # outside them, the nearest year holds


class Years(NamedTuple):
    """The years of the monthly maps on both sides, and how far the time is from the first."""

    low: Ints
    high: Ints
    fraction: Floats


class Place(NamedTuple):
    """QD latitude and longitude in degrees."""

    lat: Floats
    lon: Floats


def _held(year: Floats) -> Ints:
    whole = np.clip(np.floor(year), FIRST_YEAR, LAST_YEAR).astype(np.intp)
    # One year for all times keeps the coordinates a function of position alone.
    return whole if not whole.size or np.ptp(whole) else np.asarray(whole.flat[0])


def years_of_epoch(epoch: float) -> Years:
    return Years(_held(np.asarray(epoch)), _held(np.asarray(epoch)), np.zeros(()))


def years_of_time(time: Floats) -> Years:
    """Each month's map has its own year's coordinates, so they change from December to January."""
    months = calendar.months_since_1970(time)
    low = np.floor(months)
    return Years(_held(1970 + low / 12), _held(1970 + (low + 1) / 12), months - low)


def _in_year(table: Floats, year: Ints, lat: Floats, lon: Floats) -> Place:
    shape = np.broadcast_shapes(year.shape, np.shape(lat), np.shape(lon))
    turns = spherical.turns_of(shape, year, lat)
    year = np.broadcast_to(year, shape).reshape(turns, -1)
    lat, lon = (np.broadcast_to(part, shape).reshape(turns, -1) for part in (lat, lon))
    found = np.empty((3, *lon.shape), np.float32)
    for own, tile in spherical.groups(year[0], turns):
        found[..., tile] = spherical.along_parallels(
            table[own - FIRST_YEAR], lat[0, tile], lon[:, tile]
        )
    angle = np.degrees(np.arctan2(found[2], found[1]))
    return Place(found[0].clip(-90, 90).reshape(shape), angle.reshape(shape))


def places(table: Floats, years: Years, lat: Floats, lon: Floats) -> tuple[Place, Place]:
    """Compute the coordinates in both years. `table` is (year, latitude cosine sine, harmonic)."""
    low, differs = _in_year(table, years.low, lat, lon), years.low != years.high
    if not differs.any():
        return low, low
    if differs.mean() > 0.5 or years.high.ndim == 0:
        return low, _in_year(table, years.high, lat, lon)
    # Among scattered times, only those around New Year need a second evaluation.
    chosen, *where = np.broadcast_arrays(differs, years.high, lat, lon)
    high = Place(*(np.broadcast_to(part, chosen.shape).copy() for part in low))
    high.lat[chosen], high.lon[chosen] = _in_year(table, *(part[chosen] for part in where))
    return low, high


def of_the_sun(table: Floats, years: Years, day: Floats, UT: Floats) -> tuple[Place, Place]:
    """Compute the coordinates of the point under the Sun."""
    return places(table, years, sun.declination(day), -sun.hour_angle(day, UT))


def latitude(both: tuple[Place, Place], years: Years) -> Floats:
    low, high = both
    return low.lat if high is low else low.lat + years.fraction * (high.lat - low.lat)


def local_time(both: tuple[Place, Place], suns: tuple[Place, Place], years: Years) -> Floats:
    """Compute the magnetic local time in hours."""
    low, high = (own.lon - sun.lon + 180 for own, sun in zip(both, suns, strict=True))
    return (low + years.fraction * ((high - low + 180) % 360 - 180)) % 360 / 15
