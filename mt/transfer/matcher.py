"""Finds where rules apply to a form."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from mt.logic.form import Form
from mt.transfer.rulebook import Rulebook
from mt.transfer.rules import Conditions, TransferRule

Bindings = dict[int, int]


class Match(NamedTuple):
    """`consumed` has a bit for each condition, `anchor` being the one that the rule is filed
    under."""

    rule: TransferRule
    bindings: Bindings
    consumed: int
    anchor: int


def agreement(form: Form, antecedent: int) -> int:
    """The attributes of a pronoun for this referent."""
    layout, attributes = form.inventory.attributes, form.attributes[antecedent]
    attributes |= form.inventory.descriptive | form.inventory.marks
    if not layout.stated_bits(attributes) & layout.fields["person"].bits:
        attributes &= form.inventory.statement("person", ["third"])
    if form.conjuncts(antecedent):
        attributes = attributes | layout.fields["number"].bits
        attributes &= form.inventory.statement("number", ["pl"])
    return attributes


class Matcher:
    def __init__(self, form: Form) -> None:
        self._form = form
        self._layout = form.inventory.attributes
        self._by_predicate: dict[str, list[int]] = defaultdict(list)
        self._by_choices: dict[str, list[tuple[int, ...]]] = {}
        self._mentions = [0] * len(form.attributes)
        for i, (predicate, arguments) in enumerate(form.conditions):
            self._by_predicate[predicate].append(i)
            for referent in arguments:
                self._mentions[referent] |= 1 << i

    def matches(self, rulebook: Rulebook) -> Iterator[Match]:
        for anchor, (predicate, arguments) in enumerate(self._form.conditions):
            for rule in rulebook.starting_with(predicate):
                first = _bound({}, rule.consumed[0][1], arguments)
                if first is None:
                    continue
                for partial, consumed in self._find(rule.consumed[1:], first, 1 << anchor):
                    for bindings in self._context(rule.required, partial):
                        if self._bind_subjects(rule, bindings) and self._allows(
                            rule, bindings, consumed
                        ):
                            yield Match(rule, bindings, consumed, anchor)
                            break

    def adjustments(self, rulebook: Rulebook) -> list[Match]:
        return [
            Match(rule, bindings, 0, 0)
            for rule in rulebook.adjustments
            for bindings in self._context(rule.required, {})
            if self._allows(rule, bindings, 0)
        ]

    def _context(self, conditions: Conditions, bindings: Bindings) -> list[Bindings]:
        found = [bindings]
        for choices, variables in conditions:
            fitting = self._fitting(choices)
            found = [
                extended
                for partial in found
                for arguments in fitting
                if (extended := _bound(partial, variables, arguments[: len(variables)])) is not None
            ]
            if not found:
                break
        return found

    def _fitting(self, choices: str) -> list[tuple[int, ...]]:
        if choices not in self._by_choices:
            exact, beginnings = _choices(choices)
            form = self._form
            self._by_choices[choices] = [
                arguments
                for (predicate, arguments), kind in zip(form.conditions, form.kinds, strict=True)
                if predicate in exact or kind in exact or predicate.startswith(beginnings)
            ]
        return self._by_choices[choices]

    def _find(
        self, conditions: Conditions, bindings: Bindings, used: int
    ) -> list[tuple[Bindings, int]]:
        found = [(bindings, used)]
        for predicate, variables in conditions:
            found = [
                (extended, taken | 1 << i)
                for partial, taken in found
                for i in self._by_predicate.get(predicate, ())
                if not taken >> i & 1
                and (extended := _bound(partial, variables, self._form.conditions[i].arguments))
                is not None
            ]
        return found

    def _bind_subjects(self, rule: TransferRule, bindings: Bindings) -> bool:
        form = self._form
        for phrase, subject in rule.subjects:
            head = form.introductions.get(bindings.get(phrase, -1))
            if head is None or form.kinds[head] != "event":
                return False
            arguments = form.conditions[head].arguments
            if len(arguments) < 2 or form.kind(arguments[1]) != "individual":
                return False
            bindings[subject] = arguments[1]
        return True

    def _allows(self, rule: TransferRule, bindings: Bindings, consumed: int) -> bool:
        form, layout = self._form, self._layout
        for variable, packed in rule.tests:
            attributes = form.attributes[bindings[variable]]
            if not layout.compatible(packed, attributes) or layout.stated_bits(
                packed
            ) & ~layout.stated_bits(attributes):
                return False
        for variable, packed in rule.fits:
            if not layout.compatible(packed, form.attributes[bindings[variable]]):
                return False
        for referent in map(bindings.__getitem__, rule.deleted):
            if referent == form.top or self._mentions[referent] & ~consumed:
                return False
        for pronoun, antecedent in rule.anaphors:
            if pronoun in bindings:
                expected = agreement(form, bindings[antecedent])
                if not layout.compatible(expected, form.attributes[bindings[pronoun]]):
                    return False
        # Two events can become one only if that loses no order of negation and embedding.
        for _, inner in rule.merges:
            if {"operator", "coordination"} & {form.kinds[i] for i in form.about[bindings[inner]]}:
                return False
        return not any(self._context((condition,), bindings) for condition in rule.forbidden)


@cache
def _choices(choices: str) -> tuple[frozenset[str], tuple[str, ...]]:
    names = choices.split(" ")
    return frozenset(names), tuple(name for name in names if name.endswith((".", ":")))


def _bound(
    bindings: Bindings, variables: tuple[int, ...], referents: tuple[int, ...]
) -> Bindings | None:
    if len(variables) != len(referents):
        return None
    extended = bindings.copy()
    for variable, referent in zip(variables, referents, strict=True):
        if extended.setdefault(variable, referent) != referent:
            return None
    return extended
