"""Underspecified Discourse Representation Structures (Reyle 1993; König 1994, section 3).

Labels and subordination constraints are given to a form by these principles:

- A quantifier has a restrictor and a scope. It stays within its finite clause, and whatever
  mentions its referent from outside the restrictor is within its scope.
- Negation and scopal adverbs have a scope, which holds what they are said of.
- An event that is an argument is within a hole of the condition that embeds it.
- Any other property shares the label of what it is said of. Definites and names take no scope.
"""

import re
from collections import deque
from dataclasses import dataclass, field

from mt.logic.form import Form
from mt.logic.inventory import SCOPE_CONSTRAINT, Inventory
from mt.logic.notation import FormReader, referent_names, write_attributes, write_predicate

TOP = 0
_LABEL = re.compile(r"l\d+")


@dataclass
class Udrs:
    """All is keyed by the index of a condition; (a, b) in `subordinations` reads a <= b."""

    form: Form
    labels: dict[int, int] = field(default_factory=dict)
    scopes: dict[int, tuple[int, ...]] = field(default_factory=dict)
    holes: dict[tuple[int, int], int] = field(default_factory=dict)
    subordinations: list[tuple[int, int]] = field(default_factory=list)


class _Labeller:
    def __init__(self, form: Form) -> None:
        self.form = form
        self.udrs = Udrs(form)
        self.count = 0
        self.home: dict[int, int] = {}
        self.bearers: dict[int, int] = {}
        # For each referent placed: the individuals in whose description it stands.
        self.within: dict[int, frozenset[int]] = {}
        self.queue: deque[tuple[int, int, int]] = deque()

    def fresh(self) -> int:
        self.count += 1
        return self.count

    def below(self, lower: int, upper: int) -> None:
        if lower != upper and (lower, upper) not in self.udrs.subordinations:
            self.udrs.subordinations.append((lower, upper))

    def has(self, referent: int, attribute: str, values: set[str]) -> bool:
        stated = self.form.inventory.attributes.stated(self.form.attributes[referent])
        return attribute in stated and set(stated[attribute]) <= values

    def run(self) -> Udrs:
        form = self.form
        for referent in (form.top, *range(len(form.attributes))):
            if referent not in self.home and form.about[referent]:
                self.place(referent, None, TOP, TOP, frozenset())
            while self.queue:
                self.describe(*self.queue.popleft())
        for i, (predicate, arguments) in enumerate(form.conditions):
            if predicate == SCOPE_CONSTRAINT:
                self.fix_scope(i, *arguments)
                continue
            for referent in arguments[1:]:
                bearer = self.bearers.get(referent)
                outside = referent not in self.within[arguments[0]]
                if bearer is not None and form.kinds[bearer] == "quantifier" and outside:
                    self.below(self.udrs.labels[i], self.udrs.scopes[bearer][-1])
        return self.udrs

    def fix_scope(self, i: int, wide: int, narrow: int) -> None:
        if wide in self.bearers and narrow in self.bearers:
            scope = self.udrs.scopes[self.bearers[wide]][-1]
            self.below(self.udrs.labels[self.bearers[narrow]], scope)
        else:
            self.udrs.labels[i] = TOP

    def take_scope(self, i: int, places: int, domain: int) -> int:
        self.udrs.labels[i] = self.fresh()
        self.udrs.scopes[i] = tuple(self.fresh() for _ in range(places))
        self.below(self.udrs.labels[i], domain)
        self.bearers.setdefault(self.form.conditions[i].arguments[0], i)
        return self.udrs.scopes[i][0]

    def place(
        self, referent: int, shared: int | None, hole: int, clause: int, within: frozenset[int]
    ) -> None:
        """Gives a referent its label. `hole` bounds operators and `clause` bounds quantifiers."""
        form = self.form
        kind = form.kind(referent)
        self.within[referent] = within | {referent} if kind == "individual" else within
        quantifiers = [i for i in form.about[referent] if form.kinds[i] == "quantifier"]
        if quantifiers:
            self.home[referent] = self.take_scope(quantifiers[0], 2, clause)
        elif shared is None or kind == "individual":
            self.home[referent] = self.fresh()
            self.below(self.home[referent], TOP if kind == "individual" else hole)
        elif referent in form.introductions and self.has(referent, "scopal", {"yes"}):
            introduction = form.introductions[referent]
            self.below(shared, self.take_scope(introduction, 1, hole))
            self.home[referent] = self.udrs.labels[introduction]
        else:
            self.home[referent] = shared
        self.queue.append((referent, hole, clause))

    def describe(self, referent: int, hole: int, clause: int) -> None:
        form, home, within = self.form, self.home[referent], self.within[referent]
        for i in form.about[referent]:
            if form.kinds[i] == "operator":
                bearer = self.bearers.get(referent)
                operand = home if bearer is None else self.udrs.labels[bearer]
                self.below(operand, self.take_scope(i, 1, hole))
            self.udrs.labels.setdefault(i, home)
            for argument in form.dependents(i):
                if argument in self.home or not form.about[argument]:
                    continue
                if form.kind(argument) == "event":
                    inner = self.udrs.holes[i, argument] = self.fresh()
                    untensed = self.has(argument, "tense", {"infinitive", "perfect_infinitive"})
                    self.place(argument, None, inner, clause if untensed else inner, within)
                else:
                    self.place(argument, home, hole, clause, within)
        for modifier in form.modifiers[referent]:
            if modifier not in self.home:
                self.place(modifier, home, hole, clause, within)


def label(form: Form) -> Udrs:
    return _Labeller(form).run()


def write_udrs(form: Form) -> str:
    udrs, names = label(form), referent_names(form)
    lines = [f"top l{TOP} {names[form.top]}"]
    for i in sorted(udrs.labels, key=lambda i: (udrs.labels[i], i)):
        predicate, referents = form.conditions[i]
        arguments = [
            f"{names[r]}:l{udrs.holes[i, r]}" if (i, r) in udrs.holes else names[r]
            for r in referents
        ]
        arguments += [f"l{scope}" for scope in udrs.scopes.get(i, ())]
        lines.append(f"l{udrs.labels[i]}: {write_predicate(predicate)}({', '.join(arguments)})")
    lines += [name + text for r, name in enumerate(names) if (text := write_attributes(form, r))]
    lines.append("  ".join(f"l{a} <= l{b}" for a, b in sorted(udrs.subordinations)))
    return "\n".join(lines)


def read_udrs(text: str, inventory: Inventory, source: str = "form", line: int = 1) -> Form:
    """Constraints that the principles give may be left out; further ones fix relative scope."""
    reader = FormReader(text, inventory, source, line)
    reader.expect("top")
    known = {reader.take()}
    top = reader.referent(reader.take())
    bearers: dict[str, int] = {}
    scopes: dict[str, int] = {}
    constraints = []
    while reader.peek():
        token = reader.take()
        if reader.accept("<="):
            constraints.append((token, reader.take()))
        elif token.endswith(":"):
            own_scopes = _read_condition(reader, known)
            known.add(token[:-1])
            if own_scopes:
                bearers[token[:-1]] = scopes[own_scopes[-1]] = len(reader.conditions) - 1
        elif reader.peek() == "{":
            reader.referent(token)
        else:
            raise reader.error(f"expected a label, attributes or a constraint, found {token}")
    derived = label(reader.form(top))
    for lower, upper in constraints:
        if missing := sorted({lower, upper} - known):
            raise reader.error(f"the constraint {lower} <= {upper} names no label {missing[0]}")
        narrow, wide = bearers.get(lower, -1), scopes.get(upper, -1)
        if narrow not in derived.scopes or wide not in derived.scopes:
            continue
        if (derived.labels[narrow], derived.scopes[wide][-1]) not in derived.subordinations:
            reader.add(SCOPE_CONSTRAINT, [reader.conditions[i][1][0] for i in (wide, narrow)])
    return reader.form(top)


def _read_condition(reader: FormReader, known_labels: set[str]) -> list[str]:
    predicate = reader.predicate()
    reader.expect("(")
    arguments, scopes = [], []
    while not reader.accept(")"):
        name, _, hole = reader.take().partition(":")
        if _LABEL.fullmatch(name):
            scopes.append(name)
        else:
            arguments.append(reader.referent(name))
        known_labels.update([hole, *scopes])
        reader.accept(",")
    reader.add(predicate, arguments)
    return scopes
