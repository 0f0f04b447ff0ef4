"""The gain of an antenna in dBi. The closed forms are image theory over flat ground."""

from functools import cache
from typing import Any, NamedTuple

import numpy as np

from .arrays import Floats, held, multilinear, periodic, unit_quadrature

LIGHT = 299.792458  # m MHz
GROUNDS = {"poor": (5, 0.001), "average": (13, 0.005), "sea": (80, 5)}  # εr, and σ in S/m
LEAST_GAIN = 1e-10  # a null, as VOACAP's files write it
DIPOLE_RESISTANCE = 73.1  # ohm
# Each element's place along the boom in wavelengths, and its current, which NEC-2 computed.
YAGI = (-0.2, 0.31, 131), (0.0, 1.0, 0), (0.15, 0.70, -138)
# Below these heights in wavelengths, the closed forms are more than about 1 dB too high.
LEAST_HEIGHTS = {"dipole": 0.1, "yagi": 0.4}
BEHIND_A_SCREEN = 0.01  # the least share of the power that a curtain's screen leaves; our choice
VERTICAL_ON_THE_GROUND = 5.15  # dBi, of a quarter wave over a perfect conductor
ELEVATIONS, AZIMUTHS, FREQUENCIES = np.arange(91.0), np.arange(360.0), np.arange(1.0, 31)


class Curtain(NamedTuple):
    """Half-wave dipoles that are half a wavelength apart, a quarter of one before a screen."""

    columns: int = 1
    rows: int = 1
    lowest: float = 0.5  # wavelengths above the ground


class Antenna(NamedTuple):
    kind: str  # a key of FORMS
    gain: Any = 0.0  # dBi: one number, or a table by azimuth or frequency and by elevation
    height: float = 10.0  # m
    ground: str = "average"
    azimuth: float | None = None  # to which it is turned; with None, its main lobe faces each path
    main_lobe: float = 0.0  # degrees from that direction, as in a slewed curtain's table
    curtain: Curtain = Curtain()


def _reflections(antenna: Antenna, sine: Any, frequency: Floats) -> tuple[Any, Any]:
    """Give the ground's coefficients for horizontal and for vertical polarisation."""
    permittivity, conductivity = GROUNDS[antenna.ground]
    epsilon = permittivity - 17975j * conductivity / frequency
    root = np.sqrt(epsilon - 1 + sine * sine)
    return (sine - root) / (sine + root), (epsilon * sine - root) / (epsilon * sine + root)


def _horizontal_wire(antenna: Antenna, rising: Floats, turn: Floats, frequency: Floats) -> Floats:
    image = np.exp(-4j * np.pi * antenna.height * frequency / LIGHT * np.sin(rising))
    return _with_image(antenna, image, rising, turn, frequency)


def _with_image(
    antenna: Antenna, image: Any, rising: Floats, turn: Floats, frequency: Floats
) -> Floats:
    """Give the pattern of a horizontal dipole whose image has this phase factor."""
    sine, along = np.sin(rising), np.cos(rising) * np.sin(turn)
    Rh, Rv = _reflections(antenna, sine, frequency)
    # This is cos(πu/2) / (1 − u²), in a form that is finite off the wire's end.
    element = np.pi / 2 * np.sinc((1 - np.abs(along)) / 2) / (1 + np.abs(along))
    across = np.square(np.cos(turn) * np.abs(1 + Rh * image))
    return element**2 * (across + np.square(np.sin(turn) * sine * np.abs(1 - Rv * image)))


def mutual_impedance(spacing: Any) -> Any:
    """Compute it in ohm for two parallel half-wave dipoles, with the spacing in wavelengths."""
    total: Any = 0
    for node, weight in unit_quadrature(32):
        z = node / 2 - 0.25
        distance = np.hypot(spacing, z + 0.25)  # the other end gives the same, by symmetry
        total = total + weight * np.exp(-2j * np.pi * distance) / distance * np.cos(2 * np.pi * z)
    return 30j * total


def _dipole(antenna: Antenna, rising: Floats, turn: Floats, frequency: Floats) -> Floats:
    coupling = mutual_impedance(2 * antenna.height * frequency / LIGHT)
    resistance = DIPOLE_RESISTANCE + np.real(_reflections(antenna, 1, frequency)[0] * coupling)
    pattern = _horizontal_wire(antenna, rising, turn, frequency)
    return _decibels(1.64 * pattern * DIPOLE_RESISTANCE / np.maximum(resistance, 1))


def _yagi(antenna: Antenna, rising: Floats, turn: Floats, frequency: Floats) -> Floats:
    forward = 2 * np.pi * np.cos(rising) * np.cos(turn)
    array = sum(size * np.exp(1j * (np.radians(phase) + x * forward)) for x, size, phase in YAGI)
    return _decibels(3.74 * _horizontal_wire(antenna, rising, turn, frequency) * np.abs(array) ** 2)


def _vertical(antenna: Antenna, rising: Floats, _turn: Floats, frequency: Floats) -> Floats:
    sine = np.sin(rising, dtype=float)
    direct = np.cos(np.pi / 2 * sine) + 1j * (np.sin(np.pi / 2 * sine) - sine)
    both = direct + _reflections(antenna, sine, frequency)[1] * np.conj(direct)
    return _decibels(0.82 * np.abs(both) ** 2 / np.maximum(1 - sine * sine, 1e-12))


def _line_of(count: int, cosine: Floats) -> Floats:
    """Give the power pattern of sources in phase, half a wavelength apart along a line."""
    offsets = np.arange(count) - (count - 1) / 2
    return np.square(sum(np.cos(np.pi * float(offset) * cosine) for offset in offsets))


def _curtain_pattern(antenna: Antenna, rising: Floats, turn: Floats, frequency: Floats) -> Floats:
    columns, rows, lowest = antenna.curtain
    sine, cosine = np.sin(rising), np.cos(rising)
    middle = lowest + (rows - 1) / 4
    dipole = _with_image(antenna, np.exp(-4j * np.pi * middle * sine), rising, turn, frequency)
    screen = np.square(np.sin(np.pi / 2 * cosine * np.maximum(np.cos(turn), 0)))
    array = _line_of(columns, cosine * np.sin(turn)) * _line_of(rows, sine)
    return dipole * array * np.maximum(screen, BEHIND_A_SCREEN)


@cache
def _mean_patterns(curtain: Curtain, ground: str) -> Floats:
    """Integrate the pattern over the sky at each of FREQUENCIES, and divide by 4π."""
    sines, weights = np.transpose(list(unit_quadrature(64)))
    rising, turn = np.arcsin(sines), np.radians(np.arange(1.0, 180, 2))[:, None]
    antenna = Antenna("curtain", ground=ground, curtain=curtain)
    pattern = _curtain_pattern(antenna, rising, turn, FREQUENCIES[:, None, None])
    return pattern.mean(axis=1) @ weights / 2


def _curtain(antenna: Antenna, rising: Floats, turn: Floats, frequency: Floats) -> Floats:
    mean = np.interp(frequency, FREQUENCIES, _mean_patterns(antenna.curtain, antenna.ground))
    return _decibels(_curtain_pattern(antenna, rising, turn, frequency) / mean)


def _by_azimuth(antenna: Antenna, rising: Floats, turn: Floats, _frequency: Floats) -> Floats:
    around = periodic(AZIMUTHS, np.degrees(turn), 360)
    return multilinear(antenna.gain, [around, held(ELEVATIONS, np.degrees(rising))])


def _by_elevation(antenna: Antenna, rising: Floats, _turn: Floats, _frequency: Floats) -> Floats:
    return np.interp(np.degrees(rising), ELEVATIONS, antenna.gain[0])


def _by_frequency(antenna: Antenna, rising: Floats, _turn: Floats, frequency: Floats) -> Floats:
    brackets = [held(FREQUENCIES, frequency), held(ELEVATIONS, np.degrees(rising))]
    return multilinear(antenna.gain, brackets)


def _decibels(ratio: Floats) -> Floats:
    return 10 * np.log10(np.maximum(ratio, LEAST_GAIN))


FORMS = {
    "isotropic": lambda antenna, *_: np.float32(antenna.gain),
    "dipole": _dipole,
    "vertical": _vertical,
    "yagi": _yagi,
    "curtain": _curtain,
    "type 11": _by_elevation,
    "type 13": _by_azimuth,
    "type 14": _by_frequency,
}


def gain(antenna: Antenna, rising: Any, azimuth: Floats, frequency: Floats) -> Floats:
    """`rising` is the elevation in radians, and `azimuth` is the path's in degrees."""
    turn = np.radians(antenna.main_lobe if antenna.azimuth is None else azimuth - antenna.azimuth)
    form: Any = FORMS[antenna.kind]
    return form(antenna, np.clip(np.nan_to_num(rising), 0, np.pi / 2), turn, frequency)


def ground_wave_gain(antenna: Antenna) -> float:
    """Only vertical polarisation has a ground wave, and a plain gain counts as vertical."""
    if antenna.kind == "isotropic":
        return float(antenna.gain)
    return VERTICAL_ON_THE_GROUND if antenna.kind == "vertical" else np.nan
