"""Find the mistakes in the catalogue that would otherwise change a result in silence."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence

from ..axes import AXES, R12_EXCESS
from .entries import GIVEN, Entry, Family, Rewired, Step, Table, Variable, Variant
from .kinds import CHOICE, Option

Named = tuple[str, Entry]


def check(families: Sequence[Family]) -> None:
    if faults := list(_faults(families)):
        raise ValueError(f"the catalogue has a mistake: {'; '.join(faults)}")


def _faults(families: Sequence[Family]) -> Iterator[str]:
    options = {name: own for family in families for name, own in family.options.items()}
    standard = [pair for f in families for pair in (*f.steps.items(), *f.variables.items())]
    # A step may compute an axis such as zenith, which a request can give in its place.
    given = [name for name, axis in AXES.items() if not axis.replaces]
    given += [R12_EXCESS.name]
    given += [
        own.kind.axis.name if own.kind.axis else name
        for family in families
        for name, own in family.options.items()
    ]
    names = Counter([*given, *(name for name, _ in standard)])
    yield from (f"the name {name} is given twice" for name, count in names.items() if count > 1)

    known, everything = {*names, *AXES}, list(standard)
    yield from _unknown_inputs(standard, known, options)
    for family in families:
        for key, by_value in family.variants.items():
            for value, variant in by_value.items():
                if not _can_have(key, value, options):
                    yield f"a variant needs {key} = {value!r}, which no request can give"
                yield from _unknown_inputs(_entries(variant), {*known, *variant.entries}, options)
                yield from (
                    f"{key} corrects {name}, which is no step"
                    for name in variant.corrections.keys() - dict(standard).keys()
                )
                everything += _entries(variant)
    used = _reached((name for family in families for name in family.variables), everything)
    for name, entry in everything:
        if name not in used:
            yield f"nothing uses {name}"
        if isinstance(entry, Rewired):
            lacking = entry.inputs.keys() - _reached([entry.quantity], everything)
            yield from (f"{name} replaces {own}, which {entry.quantity} lacks" for own in lacking)


def _entries(variant: Variant) -> list[Named]:
    return [*variant.entries.items(), *((k, own.step) for k, own in variant.corrections.items())]


def _can_have(key: str, value: str, options: Mapping[str, Option]) -> bool:
    if key not in options:
        return key in AXES and value == GIVEN
    kind = options[key].kind
    return value != GIVEN if kind is CHOICE else value in (kind.choices or [GIVEN])


def _inputs(entry: Entry) -> list[str]:
    entry = entry.step if isinstance(entry, Variable) else entry
    if isinstance(entry, Rewired):
        return [entry.quantity, *entry.inputs.values()]
    cautions = entry.credit.cautions if entry.credit else {}
    return [*(entry.inputs if isinstance(entry, Step) else []), *cautions]


def _unknown_inputs(
    entries: Iterable[Named], known: set[str], options: Mapping[str, Option]
) -> Iterator[str]:
    for name, entry in entries:
        lacking = {*_inputs(entry)} - known
        lacking |= {*entry.options} - options.keys() if isinstance(entry, Table) else set()
        yield from (f"{name} takes {own}, which nothing gives" for own in sorted(lacking))


def _reached(starts: Iterable[str], entries: Iterable[Named]) -> set[str]:
    """List all that these names can depend on, with any variant in force."""
    inputs: dict[str, set[str]] = {}
    for name, entry in entries:
        inputs.setdefault(name, set()).update(_inputs(entry))
    found, waiting = set[str](), set(starts)
    while waiting:
        found |= waiting
        waiting = set().union(*(inputs.get(name, ()) for name in waiting)) - found
    return found
