"""Straight rays to a receiver, from a direction or from a transmitter's position."""

import math
from collections.abc import Collection, Mapping
from functools import partial
from typing import Any

import numpy as np

from ...axes import RAY_HEIGHTS
from ...errors import InputError, warn
from ...models import ray_legs, rays
from ..entries import GIVEN, Credit, Family, Step, Variable, Variant, same_as
from ..kinds import CHOICE, Option, by_point
from .joined import PROFILE
from .nequick_g import NEQUICK

TWO_ENDS = "lat lon bottom tx_lat tx_lon tx_height"
LEAST_FREQUENCY = 100.0  # MHz; below it a ray bends, and the first-order formulas fail
MOST_COUNTED = 2_000_000  # rays; counting more of them would make a lazy call slow
GPS_L1 = {"frequency": 1575.42}


def _nodes(rule: rays.Rule, peak: str) -> Step:
    return Step(partial(rays.nodes, rule), f"@{peak} @maps_lat leg")


STEPS = {
    "ray": Step(ray_legs.by_direction, "elevation azimuth lat lon bottom top"),
    "leg": Step(lambda ray: ray.legs[0][1], "ray"),  # `summed` puts each leg in its place in turn
    "maps_lat": same_as("lat"),  # in the coordinates of the maps of the peak
    "leg_nodes": _nodes(rays.JOINED, "joined_peak"),
    "leg_densities": Step(
        rays.along_joined, "leg_nodes @joined_lower @joined_layers @plasmasphere", PROFILE
    ),
    "leg_TEC": Step(rays.electron_content, "leg_densities leg_nodes"),
    "leg_rotation": Step(rays.rotation_measure, "leg_densities leg_nodes leg igrf_model year"),
}
THROUGH_NEQUICK = {
    "leg_nodes": _nodes(rays.NEQUICK, "hmF2"),
    "leg_densities": Step(rays.along_nequick, "leg_nodes @nequick_layers", NEQUICK),
}
GEOMETRY = (
    "The receiver is at the height bottom, over a sphere of radius 6371.2 km. Electrons above "
    "36000 km are left out. A ray that meets the ground gives NaN."
)
SIGN = "It is positive where the magnetic field points from the transmitter to the receiver."
_of_ray = partial(Variable, cost=128, sampling_error=0.015, attrs={"comment": GEOMETRY})
_turning = partial(_of_ray, is_signed=True, attrs={"comment": f"{SIGN} {GEOMETRY}"})
_by_frequency: dict[str, Any] = {
    "usual": GPS_L1,
    "shares_along": "frequency",
    "required_axes": ("frequency",),
}
FIRST_ORDER = Credit(amendment="to first order in the plasma frequency")
VARIABLES = {
    "slant_TEC": _of_ray(
        "total electron content along a straight ray, in TECU",
        "1e16 m-2",
        Step(ray_legs.summed, "&leg_TEC ray"),
    ),
    "range_delay": _of_ray(
        "ionospheric group delay along a straight ray, as a distance",
        "m",
        Step(rays.range_delay, "slant_TEC frequency", FIRST_ORDER),
        **_by_frequency,
    ),
    "rotation_measure": _turning(
        "rotation measure of a straight ray", "rad m-2", Step(ray_legs.summed, "&leg_rotation ray")
    ),
    "faraday_rotation": _turning(
        "Faraday rotation along a straight ray",
        "degree",
        Step(rays.faraday_rotation, "rotation_measure frequency", FIRST_ORDER),
        **_by_frequency,
    ),
}
OPTIONS = {
    "bottom": Option(
        0.0,
        by_point(RAY_HEIGHTS["bottom"]),
        "The receiver is at this height in km, and the electron content starts there.",
    ),
    "top": Option(
        20200.0,
        by_point(RAY_HEIGHTS["top"]),
        "The electron content ends at this height in km. Above 36,000 km there is no more of it.",
    ),
    "tx_height": Option(
        None,
        by_point(RAY_HEIGHTS["tx_height"]),
        "The ray comes from this height in km above the transmitter's position, in place of a "
        "direction and top.",
        replaces=("elevation", "azimuth"),
    ),
    "profile": Option(
        "joined", CHOICE, "The density along a slant ray is that of Ne_joined, or that of Ne."
    ),
}
VARIANTS = {
    "profile": {"nequick-g": Variant(THROUGH_NEQUICK)},
    "tx_height": {GIVEN: Variant({"ray": Step(ray_legs.between, TWO_ENDS)})},
}


def _warn_of_the_ground(values: Mapping[str, Any]) -> None:
    if values["tx_height"] is None:
        zero = np.zeros(())
        ends = [values["elevation"], zero, zero, zero, values["bottom"], values["top"]]
        others = [values[axis] for axis in ("azimuth", "lat", "lon")]
    else:
        ends, others = [values[name] for name in TWO_ENDS.split()], []
    if math.prod(np.broadcast_shapes(*map(np.shape, ends))) > MOST_COUNTED:
        warn("rays that meet the ground give NaN; these rays are too many to count them")
        return
    model: Any = ray_legs.by_direction if others else ray_legs.between
    blocked = np.asarray(model(*map(np.asarray, ends)).meets_ground)
    if blocked.any():
        total = math.prod(np.broadcast_shapes(*map(np.shape, ends + others)))
        count = np.count_nonzero(blocked) * (total // blocked.size)
        warn(f"{count:,} of {total:,} rays meet the ground, and give NaN")


def _check(values: Mapping[str, Any], steps: Collection[str]) -> None:
    if "TEC_joined" in steps or ("ray" in steps and values["tx_height"] is None):
        bottom, top = np.broadcast_arrays(values["bottom"], values["top"])
        if (faults := bottom >= top).any():
            raise InputError(
                f"bottom, {bottom[faults][0]:g} km, must be below top, {top[faults][0]:g} km"
            )
    if "ray" in steps:
        _warn_of_the_ground(values)
    is_tuned = "range_delay" in steps or "faraday_rotation" in steps
    if is_tuned and (values["frequency"] < LEAST_FREQUENCY).any():
        warn(
            f"below {LEAST_FREQUENCY:g} MHz a ray bends or is reflected, so the delay and the "
            "rotation of a straight ray are unreliable; the frequency is in MHz"
        )


FAMILY = Family("Rays", VARIABLES, STEPS, OPTIONS, VARIANTS, _check)
