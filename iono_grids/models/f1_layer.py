"""The F1 layer's critical frequency (P.1239 §5)."""

import numpy as np

from .arrays import Floats


def maximum_zenith(geomagnetic_lat: Floats, R12: Floats) -> Floats:
    """χm in degrees: under a lower Sun there is no F1 layer (eq. 20)."""
    at_0 = 50.0 + 0.348 * geomagnetic_lat
    at_100 = 38.7 + 0.509 * geomagnetic_lat
    return at_0 + 0.01 * (at_100 - at_0) * R12


def frequency(R12: Floats, geomagnetic_lat: Floats, zenith: Floats) -> Floats:
    """Compute eq. 19 in MHz, for zenith angles up to 90°."""
    fs0 = 4.35 + 0.0058 * geomagnetic_lat - 0.000120 * geomagnetic_lat**2
    fs100 = 5.35 + 0.0110 * geomagnetic_lat - 0.000230 * geomagnetic_lat**2
    fs = fs0 + 0.01 * (fs100 - fs0) * R12
    n = 0.093 + 0.00461 * geomagnetic_lat - 0.0000540 * geomagnetic_lat**2 + 0.00031 * R12
    return fs * np.cos(np.radians(zenith)) ** n


def foF1(R12: Floats, geomagnetic_lat: Floats, zenith: Floats) -> Floats:
    """Compute the F1 layer's critical frequency in MHz, with NaN where the layer is absent."""
    # Near the geomagnetic poles χm passes 90° once R12 is above 270; eq. 19 needs cos χ > 0.
    present = (zenith <= maximum_zenith(geomagnetic_lat, R12)) & (zenith < 90)
    return np.where(present, frequency(R12, geomagnetic_lat, np.minimum(zenith, 90)), np.nan)
