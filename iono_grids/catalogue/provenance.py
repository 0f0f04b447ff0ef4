"""Describe a variable from the credits of the steps and the tables that it really uses."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from .entries import Credit, Variable

MEDIAN = ", monthly median"


class Provenance(NamedTuple):
    long_name: str
    source: str
    references: list[str]
    attrs: dict[str, Any]
    editions: dict[str, int]
    inputs: dict[str, Any]
    cautions: dict[str, str]

    @property
    def shared_attrs(self) -> dict[str, Any]:
        """Give the attributes that a dataset repeats."""
        return {**self.editions, **self.inputs}


def listed(words: Iterable[str]) -> str:
    *first, last = dict.fromkeys(words)
    return f"{', '.join(first)} and {last}" if first else last


def _source(own: Credit, credits: Sequence[Credit]) -> str:
    """Name the variable's own model, then where its inputs come from, and then what amends them."""
    supplied: dict[str, list[str]] = {}
    amended: dict[str, list[str]] = {}
    for credit in credits:
        if credit.amendment:
            amended.setdefault(credit.amendment, []).append(credit.subject)
        elif credit.origin and not own.origin.startswith(credit.origin):
            supplied.setdefault(credit.origin, []).append(credit.subject)
    parts = [f"{listed(subjects)} from {origin}" for origin, subjects in supplied.items()]
    parts += [phrase.replace("{}", listed(subjects)) for phrase, subjects in amended.items()]
    return "; ".join([own.origin, *parts])


def _merged(mappings: Iterable[Mapping[str, Any]]) -> dict[str, Any]:
    return {key: value for mapping in mappings for key, value in mapping.items()}


def provenance(variable: Variable, own: Credit, credits: Sequence[Credit]) -> Provenance:
    """`credits` are in the order of evaluation, so a later step's attribute takes precedence."""
    qualifiers = list(dict.fromkeys(credit.qualifier for credit in credits if credit.qualifier))
    long_name = variable.long_name.replace(MEDIAN, "") if qualifiers else variable.long_name
    return Provenance(
        ", ".join([long_name, *qualifiers]),
        _source(own, credits),
        list(dict.fromkeys(text for credit in (own, *credits) for text in credit.references)),
        _merged([*(credit.attrs for credit in credits), variable.attrs]),
        _merged(credit.editions for credit in credits),
        _merged(credit.inputs for credit in credits),
        _merged(credit.cautions for credit in credits),
    )


def is_long_name_of(variable: Variable, text: object) -> bool:
    """Recognise the long name, whatever has qualified it."""
    return f"{text},".startswith(variable.long_name.replace(MEDIAN, "") + ",")


def of_dataset(described: Sequence[Mapping[str, Any]]) -> dict[str, str]:
    """Sum up the attributes of several variables. Products before 0.4.0 have no references."""
    found = {"source": " | ", "references": "\n"}
    for key, mark in found.items():
        parts = (part for attrs in described for part in str(attrs.get(key, "")).split(mark))
        found[key] = mark.join(dict.fromkeys(filter(None, parts)))
    return {key: text for key, text in found.items() if text}
