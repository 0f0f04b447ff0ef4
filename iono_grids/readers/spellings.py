"""Numbers, heights and angles as people type them. A ValueError says what is wrong."""

import math
import re

MISSING = frozenset({"", "nan", "na", "n/a", "#n/a", "null"})
_PLAIN = str.maketrans(
    dict.fromkeys("−–—‐‑‒", "-")
    | dict.fromkeys("\xa0\u2009\u202f", " ")
    | dict.fromkeys("\u200b\u200e\u200f\ufeff\x1a", "")
    | dict.fromkeys("º˚", "°")
    | dict.fromkeys("′’‘´", "'")
    | dict.fromkeys("″”“", '"')
)
DECIMAL = r"\d+(?:[.,]\d*)?"
_ANGLE = re.compile(
    rf"""(?P<before>[nsew]?)\ *(?P<sign>[-+]?)\ *(?P<degrees>{DECIMAL}|[.,]\d+)
    (?:\ *(?:°|deg|:|\ )\ *(?:(?P<minutes>{DECIMAL})
    (?:\ *[':\ ]\ *(?:(?P<seconds>{DECIMAL})\ *(?:"|'')?)?)?)?)?\ *(?P<after>[nsew]?)""",
    re.VERBOSE,
)


def plain(text: str) -> str:
    """Lower case and ASCII punctuation, without the apostrophe that marks text in a spreadsheet."""
    return " ".join(text.translate(_PLAIN).split()).lower().removeprefix("'")


def is_missing(text: str) -> bool:
    return plain(text) in MISSING


def number(text: str) -> float:
    """With a decimal point or comma, and thousands grouped in any way that is not ambiguous."""
    digits = plain(text)
    if re.fullmatch(r"[-+]?\d{1,3}(?:([ '.,])\d{3})(?:\1\d{3})*(?!\1)[.,]\d+", digits):
        whole, fraction = re.split(r"[.,](?=\d+$)", digits)
        digits = re.sub(r"[ '.,]", "", whole) + "." + fraction
    elif re.fullmatch(r"[-+]?\d{1,3}(?:[ ']\d{3})+", digits):
        digits = re.sub(r"[ ']", "", digits)
    digits = digits.replace(",", ".")
    is_number = re.fullmatch(r"[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?", digits)
    if not is_number or math.isinf(float(digits)):
        raise ValueError(f"{text.strip()!r} is not a number")
    return float(digits)


def height(text: str, point_is_decimal: bool = True) -> float:
    """km. Only here can a value pass 999, so only here can 1,500 mean two things."""
    digits = plain(text).removesuffix("km").strip()
    if re.fullmatch(r"[1-9]\d?,\d{3}" if point_is_decimal else r"[1-9]\d?[.,]\d{3}", digits):
        raise ValueError(f"{text.strip()!r} may be a fraction or thousands; drop the separator")
    return number(digits)


def angle(text: str, hemispheres: str) -> float:
    """Degrees, from 51.5, 51.5N, N51.5 or 51°30'0"N. `hemispheres` is "ns" or "ew"."""
    parts = _ANGLE.fullmatch(plain(text))
    if not parts:
        return number(text)
    letter = parts["before"] + parts["after"]
    if letter and (len(letter) > 1 or letter not in hemispheres or parts["sign"] == "-"):
        either = " or ".join(hemispheres.upper())
        raise ValueError(f"{text.strip()!r} must have either a sign or one of {either}")
    sixtieths = [number(parts[key]) for key in ("degrees", "minutes", "seconds") if parts[key]]
    if any(part % 1 for part in sixtieths[:-1]) or any(part >= 60 for part in sixtieths[1:]):
        raise ValueError(f"{text.strip()!r} is not valid degrees, minutes and seconds")
    degrees = sum(part / 60**place for place, part in enumerate(sixtieths))
    return -degrees if parts["sign"] == "-" or letter == hemispheres[1] else degrees
