"""Solves one flat alternative: its classes of equal terms, their values, and its meaning."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from mt.errors import Place, SourceError, suggestion
from mt.grammar.constraints import VARIABLES, Atom, Term
from mt.grammar.declarations import Declarations, sequence_name
from mt.grammar.signs import Category, Meaning
from mt.grammar.unification import Copy, Equations, Relation, Slot
from mt.logic.fields import Domain, Layout

HOOK = Domain("hook", ())
Rows = tuple[tuple[int, ...], ...]


class Solution:
    def __init__(
        self, atoms: Iterable[Atom], categories: Sequence[Category], declarations: Declarations
    ) -> None:
        self._categories = categories
        self._parents: dict[Term, Term] = {}
        self._domains: dict[Term, Domain] = {}
        self._masks: dict[Term, int] = {}
        self._attributes: dict[Term, int] = {}
        self._relations: list[tuple[tuple[Term, ...], Rows]] = []
        self._atoms: dict[str, list[Atom]] = defaultdict(list)
        for atom in atoms:
            self._atoms[atom.kind].append(atom)
        for _, (one, other), _, place in self._atoms["same"]:
            self._join(one, other, place)
        for atom in self._atoms["condition"] + self._atoms["attributes"]:
            for term in atom.terms:
                self._assign(term, HOOK, atom.place)
        self._relate(self._atoms["component"] + self._atoms["extraction"])
        for kind, (term,), value, place in self._atoms["values"] + self._atoms["expression"]:
            root = self._root(term)
            mask = (
                value if kind == "values" else declarations.values(value, self._type(term, place))
            )
            self._masks[root] = self._masks.get(root, mask) & mask
        for _, (term,), packed, _ in self._atoms["attributes"]:
            root = self._root(term)
            self._attributes[root] = self._attributes.get(root, packed) & packed
        self.cost: int = sum(atom.value for atom in self._atoms["cost"])
        self.possible = all(self._masks.values()) and all(
            map(declarations.inventory.attributes.consistent, self._attributes.values())
        )

    def _root(self, term: Term) -> Term:
        parent = self._parents.get(term)
        if parent is None:
            self._parents[term] = term
            if term[0] != VARIABLES:
                feature = self._categories[term[0]].fields.get(term[1])
                self._domains[term] = feature.domain if feature else HOOK
            return term
        while parent != term:
            term, parent = parent, self._parents[parent]
        return term

    def _type(self, term: Term, place: Place) -> Domain:
        if (domain := self._domains.get(self._root(term))) is None:
            name = term[1].partition("#")[0]
            raise SourceError(place, f"the variable {name} is the value of no feature")
        return domain

    def _assign(self, term: Term, domain: Domain, place: Place) -> None:
        known = self._domains.setdefault(self._root(term), domain)
        if known is not domain:
            raise SourceError(place, f"this equates a {known.name} with a {domain.name}")

    def _join(self, one: Term, other: Term, place: Place) -> None:
        one, other = self._root(one), self._root(other)
        if other in self._domains:
            self._assign(one, self._domains[other], place)
        self._parents[other] = one

    def _relate(self, atoms: list[Atom]) -> None:
        # A relation on a variable may have to wait until another has given the variable a type.
        while atoms:
            ready = [a for a in atoms if self._root(a.terms[0]) in self._domains] or atoms[:1]
            atoms = [atom for atom in atoms if atom not in ready]
            for kind, terms, component, place in ready:
                domain = self._type(terms[0], place)
                if kind == "component":
                    types, rows = _projection(domain, component, place)
                else:
                    types, rows = _extraction(domain, place)
                for term, term_type in zip(terms[1:], types, strict=True):
                    self._assign(term, term_type, place)
                self._relations.append((terms, rows))

    def meaning(self, nodes: Sequence[int]) -> Meaning:
        numbers: dict[Term, int] = {}

        def number(term: Term) -> int:
            return numbers.setdefault(self._root(term), len(numbers))

        hooks = tuple(tuple(number((n, h)) for h in self._categories[n].hooks) for n in nodes)
        conditions = tuple((a.value, tuple(map(number, a.terms))) for a in self._atoms["condition"])
        attributes = tuple((number(root), packed) for root, packed in self._attributes.items())
        return Meaning(len(numbers), hooks, conditions, attributes)

    def equations(self, nodes: Sequence[int]) -> Equations:
        """`nodes` are the mother and the daughters that are left after traces are eliminated."""
        layouts: list[Layout] = [self._categories[node] for node in nodes]
        position = {node: i for i, node in enumerate(nodes)}
        classes: dict[Term, list[Slot]] = defaultdict(list)
        for node, name in list(self._parents):
            if node in position and (feature := self._categories[node].fields.get(name)):
                slot = Slot(position[node], feature.offset, feature.domain.full)
                classes[self._root((node, name))].append(slot)
        related = dict.fromkeys(self._root(t) for terms, _ in self._relations for t in terms)
        homeless = [root for root in related if root not in classes]
        layouts.append(Layout((str(root), self._domains[root]) for root in homeless))
        for root, (offset, domain, _) in zip(homeless, layouts[-1].fields.values(), strict=True):
            classes[root].append(Slot(len(nodes), offset, domain.full))

        constants = [layout.full for layout in layouts]
        copies: dict[tuple[int, int, int], int] = defaultdict(int)
        agreement = []
        for root, slots in classes.items():
            slots.sort()
            keeper = slots[0]
            for node, offset, full in slots:
                constants[node] ^= (full ^ self._masks.get(root, full)) << offset
            for node, offset, full in slots[1:]:
                copies[keeper.node, node, offset - keeper.offset] |= full << keeper.offset
            daughters = [slot for slot in slots if 0 < slot.node < len(nodes)]
            if len(daughters) > 1 or (daughters and root in related):
                agreement.append((self._domains[root].name, daughters[0]))
        return Equations(
            tuple((c, n.full, n.guards) for c, n in zip(constants, layouts, strict=True)),
            tuple(Copy(*key, mask) for key, mask in copies.items()),
            tuple(
                Relation(tuple(classes[self._root(term)][0] for term in terms), rows)
                for terms, rows in self._relations
            ),
            tuple(agreement),
        )

    def constant_features(self, node: int) -> int:
        category = self._categories[node]
        features = category.full
        for term in list(self._parents):
            if term[0] == node and (mask := self._masks.get(self._root(term))) is not None:
                features &= category.only(term[1], mask)
        return features


def _projection(domain: Domain, name: str, place: Place) -> tuple[list[Domain], Rows]:
    if name not in domain.components:
        hint = suggestion(name, domain.components)
        raise SourceError(place, f"{domain.name} has no component {name}{hint}")
    part = domain.components[name]
    return [part], tuple((domain.masks[value], 1 << i) for i, value in enumerate(part.values))


def _extraction(domain: Domain, place: Place) -> tuple[list[Domain], Rows]:
    if not (element := domain.element):
        raise SourceError(place, f"-- needs a list, and {domain.name} is not a list type")
    rows = []
    for whole in domain.values[1:]:
        items = whole[1:-1].split(",")
        for i, item in enumerate(items):
            rest = sequence_name(items[:i] + items[i + 1 :])
            rows.append((domain.masks[rest], domain.masks[whole], element.masks[item]))
    return [domain, element], tuple(rows)
