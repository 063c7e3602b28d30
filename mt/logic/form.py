"""The logical form that the stages exchange.

It is a UDRS without its labels. Labels and subordination follow from the conditions by general
principles (see `udrs`), so no stage can resolve or corrupt scope by accident.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from mt.logic.inventory import INTRODUCING_KINDS, SCOPE_CONSTRAINT, Inventory


class Condition(NamedTuple):
    predicate: str
    arguments: tuple[int, ...]


@dataclass(frozen=True, eq=False)
class Form:
    """`attributes[r]` packs the attributes of referent `r`; referents are numbered from 0."""

    top: int
    conditions: tuple[Condition, ...]
    attributes: tuple[int, ...]
    inventory: Inventory

    @cached_property
    def kinds(self) -> list[str]:
        return [self.inventory.kind(condition.predicate) for condition in self.conditions]

    @cached_property
    def about(self) -> list[list[int]]:
        """For each referent, the conditions whose first argument it is."""
        about: list[list[int]] = [[] for _ in self.attributes]
        for i, condition in enumerate(self.conditions):
            if condition.predicate != SCOPE_CONSTRAINT:
                about[condition.arguments[0]].append(i)
        return about

    @cached_property
    def introductions(self) -> dict[int, int]:
        """For each referent, the condition of its noun, verb, adjective or conjunction."""
        found: dict[int, int] = {}
        for i, kind in enumerate(self.kinds):
            if kind in INTRODUCING_KINDS:
                found.setdefault(self.conditions[i].arguments[0], i)
        return found

    def conjuncts(self, referent: int) -> tuple[int, ...]:
        i = self.introductions.get(referent)
        coordinated = i is not None and self.kinds[i] == "coordination"
        return self.conditions[i].arguments[1:] if i is not None and coordinated else ()

    def head(self, referent: int) -> int | None:
        """The condition that introduces a referent, or the first member of a coordination."""
        for _ in self.conditions:
            if not (conjuncts := self.conjuncts(referent)):
                break
            referent = conjuncts[0]
        return self.introductions.get(referent)

    def kind(self, referent: int) -> str:
        head = self.head(referent)
        return "individual" if head is None else self.kinds[head]

    def dependents(self, i: int) -> tuple[int, ...]:
        """A condition's arguments, less its own referent and what a property is said of."""
        if self.conditions[i].predicate == SCOPE_CONSTRAINT:
            return ()
        return self.conditions[i].arguments[2 if self.kinds[i] == "property" else 1 :]

    @cached_property
    def modifiers(self) -> list[list[int]]:
        """For each referent, the properties said of it that are no condition's argument."""
        arguments = {r for i in range(len(self.conditions)) for r in self.dependents(i)}
        modifiers: list[list[int]] = [[] for _ in self.attributes]
        for referent in self.introductions:
            head = self.head(referent)
            if head is None or referent in arguments or referent == self.top:
                continue
            if self.kinds[head] == "property" and len(self.conditions[head].arguments) > 1:
                modifiers[self.conditions[head].arguments[1]].append(referent)
        return modifiers

    def with_attributes(self, attributes: Iterable[int]) -> "Form":
        return Form(self.top, self.conditions, tuple(attributes), self.inventory)

    def opened(self, bits: int) -> "Form":
        """The same form with the attributes in `bits` left open."""
        return self.with_attributes(packed | bits for packed in self.attributes)

    @cached_property
    def fingerprint(self) -> tuple[object, ...]:
        """Equal for forms that differ only in renaming and order, and seldom for others."""
        return (self.colours[self.top], *sorted(self.colours))

    @cached_property
    def colours(self) -> list[int]:
        colours = [hash((packed, r == self.top)) for r, packed in enumerate(self.attributes)]
        for _ in range(2):
            refined = list(colours)
            for predicate, arguments in self.conditions:
                context = (predicate, *[colours[r] for r in arguments])
                for position, referent in enumerate(arguments):
                    refined[referent] += hash((position, context))
            colours = refined
        return colours

    def __hash__(self) -> int:
        return hash(self.fingerprint)

    def __eq__(self, other: object) -> bool:
        """Equality up to the renaming of referents and the order of conditions."""
        if not isinstance(other, Form):
            return NotImplemented
        return (
            self.fingerprint == other.fingerprint
            and len(self.conditions) == len(other.conditions)
            and _isomorphic(self, other)
        )


def _isomorphic(one: Form, other: Form) -> bool:
    pending = [(0, {one.top: other.top}, other.conditions)]
    while pending:
        done, renaming, unused = pending.pop()
        if done == len(one.conditions):
            if all(one.attributes[a] == other.attributes[b] for a, b in renaming.items()):
                return True
            continue
        predicate, arguments = one.conditions[done]
        for i, candidate in enumerate(unused):
            if candidate.predicate != predicate or len(candidate.arguments) != len(arguments):
                continue
            extended = dict(renaming)
            if all(
                extended.setdefault(a, b) == b and one.colours[a] == other.colours[b]
                for a, b in zip(arguments, candidate.arguments, strict=True)
            ) and len(set(extended.values())) == len(extended):
                pending.append((done + 1, extended, unused[:i] + unused[i + 1 :]))
    return False


def make_form(
    top: int,
    conditions: Iterable[tuple[str, Iterable[int]]],
    attributes: dict[int, int],
    inventory: Inventory,
) -> Form:
    """A form from referents of any numbering. Those that no condition mentions are dropped."""
    numbers = {top: 0}
    renumbered = tuple(
        Condition(predicate, tuple([numbers.setdefault(r, len(numbers)) for r in arguments]))
        for predicate, arguments in conditions
    )
    free = inventory.attributes.full
    return Form(0, renumbered, tuple([attributes.get(r, free) for r in numbers]), inventory)


def distributed(form: Form) -> Form | None:
    """Moves distributive attributes from coordinations to their members; None if they clash."""
    inventory = form.inventory
    attributes = list(form.attributes)
    if "coordination" in form.kinds:
        others = inventory.attributes.full ^ inventory.distributive
        coordinations = [r for r in form.introductions if form.conjuncts(r)]
        for _ in coordinations:
            for referent in coordinations:
                for conjunct in form.conjuncts(referent):
                    attributes[conjunct] &= attributes[referent] | others
                attributes[referent] |= inventory.distributive
        form = form.with_attributes(attributes)
    return form if all(map(inventory.attributes.consistent, attributes)) else None
