"""The entries in force for one request, as a graph from each name back to its inputs."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from functools import cache, lru_cache
from typing import Any

from .entries import GIVEN, Correction, Credit, Entry, Rewired, Step, Table, Variable, Variant
from .families import FAMILIES
from .options import OPTION_OF, OPTIONS
from .provenance import Provenance, provenance

Choices = tuple[tuple[str, str], ...]  # the value of each option that has variants


def variants() -> Iterator[tuple[str, str, Variant]]:
    """List each variant after the name and the value that put it in force."""
    for family in FAMILIES:
        for key, by_value in family.variants.items():
            yield from ((key, value, variant) for value, variant in by_value.items())


def _about(subject: str, entry: Any) -> Any:
    """Give an entry's credit its default subject."""
    credit = getattr(entry, "credit", None)
    if credit is None or credit.subject:
        return entry
    credit = replace(credit, subject=subject)
    return (
        entry._replace(credit=credit) if isinstance(entry, Table) else replace(entry, credit=credit)
    )


@cache
def _variant_keys() -> list[str]:
    return list(dict.fromkeys(key for key, *_ in variants()))


def in_force(
    given: Collection[str] = (), options: Mapping[str, Any] | None = None, before: str | None = None
) -> "Catalogue":
    """`given` are axes. With `before`, that option's corrections and all later ones are left out.

    A `before` such as "foF2_before_soundings" stops that one chain.
    """
    choices = []
    for key in (key for key in _variant_keys() if key in OPTIONS):
        value = (options or {}).get(key)
        if OPTIONS[key].kind.choices:
            choices.append((key, OPTIONS[key].default if value is None else value))
        elif value is not None:
            choices.append((key, GIVEN))
    return _kept(frozenset(given), tuple(choices), before)


@lru_cache(maxsize=256)
def _kept(given: frozenset[str], choices: Choices, before: str | None) -> "Catalogue":
    return Catalogue(given, choices, before)


class Catalogue:
    """Get one from `in_force`. Requests with the same axes and choices share it."""

    def __init__(self, given: frozenset[str], choices: Choices, before: str | None) -> None:
        self._key = given, choices, before
        chosen = {**dict(choices), **dict.fromkeys(given, GIVEN)}
        entries: dict[str, Entry] = {
            name: entry
            for family in FAMILIES
            for name, entry in (*family.steps.items(), *family.variables.items())
        }
        self._chosen_by: dict[str, set[str]] = {}  # the options that decide what a name stands for
        replaced: dict[str, str] = {}
        links: list[tuple[str, str, Correction]] = []
        for key, value, variant in variants():
            own = chosen.get(key)
            is_in_force = own is not None and value in (GIVEN, own)
            if is_in_force or (key in OPTIONS and own == OPTIONS[key].default and own is not None):
                for name in (*variant.entries, *variant.corrections):
                    self._chosen_by.setdefault(name, set()).add(key)
            if not is_in_force:
                continue
            for name, entry in variant.entries.items():
                if replaced.setdefault(name, key) != key:
                    raise ValueError(f"{replaced[name]} and {key} both replace {name}")
                old = entries.get(name)
                if isinstance(old, Variable) and isinstance(entry, Step):
                    entry = replace(old, step=entry)
                entries[name] = entry
            links += [(name, key, own) for name, own in variant.corrections.items()]
        self.variables = {k: entry for k, entry in entries.items() if isinstance(entry, Variable)}
        self._entries: dict[str, Step | Rewired | Table] = {
            name: _about(name, entry.step if isinstance(entry, Variable) else entry)
            for name, entry in entries.items()
            if name not in given
        }
        order = sorted(links, key=lambda link: link[2].stage)
        keys = [key for _, key, _ in order]
        stopped = set()
        for name, key, (_, step) in order[: keys.index(before)] if before in keys else order:
            earlier = f"{name}_before_{key}"
            stopped |= {name} if earlier == before else set()
            if name not in stopped:  # the correction becomes the step, on the one before it
                self._entries[earlier] = self._entries[name]
                corrected = replace(step, arguments=f"{earlier} {step.arguments}")
                self._entries[name] = _about(name, corrected)
        self._traces: dict[str, dict[str, Step | Table | None]] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        """Travel by name, since a step may be a lambda, which pickle does not take."""
        return _kept, self._key

    def _rewired(self, label: str, name: str, inputs: Mapping[str, str]) -> str:
        """Copy the steps between a name and these inputs, and give the name of the copy."""
        if name in inputs or inputs.keys().isdisjoint(self.trace(name)):
            return inputs.get(name, name)
        step, copy = self.steps(name)[name], f"{label}.{name}"
        words = (
            word.removesuffix(own) + self._rewired(label, own, inputs)
            for word, own in zip(step.arguments.split(), step.inputs, strict=True)
        )
        self._entries[copy] = replace(step, arguments=" ".join(words))
        self._chosen_by[copy] = self._chosen_by.get(name, set())
        return copy

    def trace(self, name: str) -> dict[str, Step | Table | None]:
        """List all that leads to a name, in the order of evaluation. None is an axis or option."""
        if name not in self._traces:
            entry = self._entries.get(name)
            if isinstance(entry, Rewired):
                entry = Step(lambda value: value, self._rewired(name, *entry))
            earlier = entry.inputs if isinstance(entry, Step) else []
            found = {key: own for source in earlier for key, own in self.trace(source).items()}
            self._traces[name] = {**found, name: entry}
        return self._traces[name]

    def steps(self, name: str) -> dict[str, Step]:
        return {key: entry for key, entry in self.trace(name).items() if isinstance(entry, Step)}

    def tables(self, name: str) -> dict[str, Table]:
        return {key: entry for key, entry in self.trace(name).items() if isinstance(entry, Table)}

    def leaves(self, name: str) -> set[str]:
        """List the axes, options and tables that the steps start from."""
        return {key for key, entry in self.trace(name).items() if not isinstance(entry, Step)}

    def options(self, name: str) -> set[str]:
        """List the options on which the value depends."""
        trace = self.trace(name)
        found = {OPTION_OF.get(key, key) for key, entry in trace.items() if entry is None}
        found = found.union(
            *(table.options for table in self.tables(name).values()),
            *(self._chosen_by.get(key, ()) for key in trace),
        )
        found |= {
            own.follows.option for key, own in OPTIONS.items() if own.follows and key in found
        }
        return {key for key, own in OPTIONS.items() if key in found or own.needs_axis in found}

    def _own_credit(self, name: str, credits: Mapping[str, Credit]) -> Credit:
        """A step that names no model, or that only amends, passes on that of its first input."""
        while not (name in credits and credits[name].origin):
            name = self.steps(name)[name].inputs[0]
        return credits[name]

    def provenance(self, name: str, loaded: Mapping[str, Credit] | None = None) -> Provenance:
        """`loaded` are the credits of the tables and the indices that depend on their content."""
        credits = {
            key: credit
            for key, entry in self.trace(name).items()
            if (credit := (loaded or {}).get(key, entry.credit if entry else None))
        }
        return provenance(
            self.variables[name], self._own_credit(name, credits), [*credits.values()]
        )
