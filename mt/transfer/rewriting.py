"""Builds the target form from matches that consume no condition twice."""

from collections.abc import Sequence

from mt.logic.form import Form, distributed, make_form
from mt.transfer.matcher import Match, agreement

Senses = dict[int, str]


class _Rewriting:
    def __init__(self, form: Form) -> None:
        self.form = form
        self.top = form.top
        self.attributes = dict(enumerate(form.attributes))
        # Each condition with the number of the source condition in whose place it stands.
        self.conditions: list[tuple[int, str, list[int]]] = []

    def apply(self, match: Match) -> dict[int, int]:
        rule, layout, attributes = match.rule, self.form.inventory.attributes, self.attributes
        bindings = dict(match.bindings)
        for variable in range(rule.size):
            if variable not in bindings:
                bindings[variable] = len(attributes)
                attributes[len(attributes)] = layout.full
        for outer, inner in rule.splits:
            attributes[bindings[outer]] = attributes[bindings[inner]]
        for pronoun, antecedent in rule.anaphors:
            if pronoun not in match.bindings:
                attributes[bindings[pronoun]] = agreement(self.form, bindings[antecedent])
        for pronoun, antecedent in rule.pronouns:
            attributes[bindings[pronoun]] = agreement(self.form, bindings[antecedent])
        for variable, packed, bits in rule.settings:
            attributes[bindings[variable]] = attributes[bindings[variable]] & ~bits | packed & bits
        for variable, packed in rule.defaults:
            attributes[bindings[variable]] &= packed | layout.stated_bits(
                attributes[bindings[variable]]
            )
        for predicate, variables in rule.made:
            self.conditions.append((match.anchor, predicate, [bindings[v] for v in variables]))
        return bindings

    def merge(self, outer: int, inner: int) -> None:
        for _, _, arguments in self.conditions:
            arguments[:] = [outer if referent == inner else referent for referent in arguments]

    def split(self, anchor: int, outer: int, inner: int) -> None:
        """What embeds, negates or takes scope over the event now does so to the outer one."""
        inventory = self.form.inventory
        scopal = inventory.statement("scopal", ["yes"])
        self.top = outer if self.top == inner else self.top
        for origin, predicate, arguments in self.conditions:
            kind = inventory.kind(predicate)
            if origin == anchor:
                continue
            first = 1 if kind == "event" else 0
            if kind == "property":
                has_clause = any(
                    r < len(self.form.attributes) and self.form.kind(r) == "event"
                    for r in arguments[2:]
                )
                first = 1 if has_clause or not self.attributes[arguments[0]] & ~scopal else 2
            arguments[first:] = [outer if r == inner else r for r in arguments[first:]]


def rewrite(form: Form, matches: Sequence[Match]) -> tuple[Form | None, Senses]:
    """The target form, None if the rules set attributes that clash, and its words' senses."""
    rewriting = _Rewriting(form)
    consumed = sum(match.consumed for match in matches)
    for i, (predicate, arguments) in enumerate(form.conditions):
        if not consumed >> i & 1:
            rewriting.conditions.append((i, predicate, list(arguments)))
    applied = [(match, rewriting.apply(match)) for match in matches]
    for match, bindings in applied:
        for outer, inner in match.rule.splits:
            rewriting.split(match.anchor, bindings[outer], bindings[inner])
    merged: dict[int, int] = {}
    for match, bindings in applied:
        merged |= {bindings[inner]: bindings[outer] for outer, inner in match.rule.merges}
    for inner in list(merged) * len(merged):
        rewriting.merge(merged[inner], inner)
    ordered = sorted(rewriting.conditions, key=lambda condition: condition[0])
    conditions = [(predicate, arguments) for _, predicate, arguments in ordered]
    target = make_form(rewriting.top, conditions, rewriting.attributes, form.inventory)
    tags = {match.anchor: match.rule.target_sense for match in matches if match.rule.target_sense}
    senses = {
        condition.arguments[0]: tags[origin]
        for (origin, _, _), condition in zip(ordered, target.conditions, strict=True)
        if origin in tags
    }
    return distributed(target), senses
