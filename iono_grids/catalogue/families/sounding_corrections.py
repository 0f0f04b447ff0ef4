"""What ionosonde soundings change, and the uncertainty of foF2."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ...models import correction
from ..entries import Family, Request, Step, Variable
from . import p1239

CORRECTED = ("foF2", "M3000F2")
VALIDITY = (
    "This is an estimate for that day, and not the standard's monthly median. It fades to the "
    "median far from the soundings in time or in place."
)
DECILES = (
    "The standard's day-to-day factor is applied to the corrected value. Near a sounding that "
    "overstates the uncertainty, which foF2_sigma gives."
)
SIGMA = Variable(
    "standard deviation of the error of foF2 against one sounding",
    "MHz",
    "iono-grids' own statistical model of how soundings differ from ITU-R P.1239",
    Step(correction.sigma_of_median, "foF2"),
)


def _replacements(request: Request) -> dict[str, Step | Variable]:
    if request.options.get("soundings") is None:
        return {}
    found: dict[str, Step | Variable] = {
        "foF2_sigma": replace(
            SIGMA, step=Step(correction.sigma, "foF2 foF2_correction time lat lon")
        )
    }
    for name in CORRECTED:
        step = Step(correction.corrected, f"median_{name} {name}_correction time lat lon")
        plain = p1239.VARIABLES[name]
        found |= {f"median_{name}": plain.step, name: replace(plain, step=step)}
    return found


def long_name(variable: Variable) -> str:
    return variable.long_name.replace(", monthly median", "") + ", with soundings"


def described(name: str, variable: Variable, attrs: Mapping[str, Any]) -> Variable:
    """Say that a variable depends on soundings, which `attrs` describe."""
    if variable.inputs:  # it depends on both corrections
        return variable
    count = attrs["soundings_stations"]
    source = (
        f"{variable.source}; corrected by iono-grids' own method with soundings of {count} "
        f"station{'s' * (count != 1)} ({attrs['soundings_span']}), so not the standard's median"
    )
    is_decile = name.endswith(("_lower", "_upper", "_support"))
    return replace(
        variable,
        long_name=long_name(variable),
        source=source,
        inputs=attrs,
        attrs={**variable.attrs, "validity": f"{VALIDITY} {DECILES * is_decile}".strip()},
        linear_in_R12=False,
    )


FAMILY = Family("Uncertainty", {"foF2_sigma": SIGMA}, replacements=_replacements)
