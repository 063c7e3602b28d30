"""LR(0) tables over signs, built as they are needed.

The automaton is split as in Nederhof and Satta (1996): a `State` is a kernel, the items advanced
over the signs shifted so far, and a closure is a bit set of predicted rules. Closures and
transitions look at features and not only at categories, so every unification is made once and then
is a table entry. The tables only remember; what they hold never changes a result or a count of
steps.
"""

from collections import defaultdict
from typing import NamedTuple

from mt.grammar.model import Grammar
from mt.grammar.signs import PARSE, Category, Rule

_MOST_STATES = 120_000


class Sign:
    """A category with its features. Equal signs are one object."""

    __slots__ = ("category", "features")

    def __init__(self, category: Category, features: int) -> None:
        self.category = category
        self.features = features


class Actions(NamedTuple):
    """`shifts` holds each category that may come next, with its closure."""

    reductions: list[tuple[Rule, Sign]]
    shifts: list[tuple[Category, int]]


class State:
    __slots__ = ("actions", "expectations", "goto", "items", "rules", "signs")

    def __init__(self, signs: tuple[Sign, ...], rules: list[Rule], items: int) -> None:
        self.signs = signs
        self.rules = rules
        self.items = items
        self.goto: dict[Sign, State | None] = {}
        self.expectations: dict[Category, tuple[int, list[tuple[int, Rule]]]] = {}
        self.actions: dict[int, Actions] = {}


class Tables:
    def __init__(self, grammar: Grammar) -> None:
        self._by_first_daughter: dict[Category, list[Rule]] = defaultdict(list)
        self._by_mother: dict[Category, list[Rule]] = defaultdict(list)
        self._bits: dict[Rule, int] = {}
        for i, rule in enumerate(grammar.sides[PARSE].rules, len(grammar.categories)):
            self._by_first_daughter[rule.daughters[0]].append(rule)
            self._by_mother[rule.mother].append(rule)
            self._bits[rule] = 1 << i
        self._closures: dict[tuple[Category, int], int] = {}
        self._corners: dict[tuple[Category, int], tuple[int, dict[Category, int]]] = {}
        self._forget()

    def closure(self, category: Category, features: int) -> int:
        """The bits of the categories and rules that can begin a phrase with these features."""
        if (category, features) not in self._closures:
            masks, agenda, closure = {category: features}, [category], 0
            while agenda:
                mother = agenda.pop(0)
                rules, corners = self._left_corners(mother, masks[mother])
                closure |= mother.bit | rules
                for corner, mask in corners.items():
                    if corner not in masks or mask & ~masks[corner]:
                        masks[corner] = masks.get(corner, 0) | mask
                        agenda += [corner] * (corner not in agenda)
            self._closures[category, features] = closure
        return self._closures[category, features]

    def _left_corners(self, mother: Category, features: int) -> tuple[int, dict[Category, int]]:
        if (mother, features) not in self._corners:
            rules, corners = 0, defaultdict[Category, int](int)
            for rule in self._by_mother[mother]:
                if narrowed := rule.unify(
                    features, *[daughter.full for daughter in rule.daughters]
                ):
                    rules |= self._bits[rule]
                    corners[rule.daughters[0]] |= narrowed[1]
            self._corners[mother, features] = (rules, corners)
        return self._corners[mother, features]

    def _forget(self) -> None:
        self.initial = State((), [], 0)
        self._signs: dict[tuple[Category, int], Sign] = {}
        self._size = 0

    def trim(self) -> None:
        """Between sentences, keeps memory bounded however long the corpus."""
        if self._size > _MOST_STATES:
            self._forget()

    def sign(self, category: Category, features: int) -> Sign:
        key = (category, features)
        return self._signs.get(key) or self._signs.setdefault(key, Sign(category, features))

    def goto(self, state: State, sign: Sign) -> State | None:
        category, features = sign.category, sign.features
        if category not in state.expectations:
            state.expectations[category] = self._expectations(state, category)
        anything, expectations = state.expectations[category]
        full, guards = category.full, category.guards
        following = None
        if (features & anything) + full & guards == guards:
            rules = [
                rule for mask, rule in expectations if (features & mask) + full & guards == guards
            ]
            if rules:
                following = State(
                    (*state.signs, sign), rules, sum(map(self._bits.__getitem__, rules))
                )
                self._size += 1
        state.goto[sign] = following
        return following

    def _expectations(self, state: State, category: Category) -> tuple[int, list[tuple[int, Rule]]]:
        """What each item asks of a next sign of this category, and all that any of them allows."""
        shifted = [sign.features for sign in state.signs]
        dot, anything, expectations = len(shifted), 0, []
        for rule in state.rules if dot else self._by_first_daughter[category]:
            if len(rule.daughters) > dot and rule.daughters[dot] is category:
                mask = rule.equations.nodes[1][0]
                if dot:
                    rest = [daughter.full for daughter in rule.daughters[dot:]]
                    if not (narrowed := rule.unify(rule.mother.full, *shifted, *rest)):
                        continue
                    mask = narrowed[dot + 1]
                expectations.append((mask, rule))
                anything |= mask
        return anything, expectations

    def actions(self, state: State, predicted: int) -> Actions:
        """What to do in a state whose phrase began where the items `predicted` were."""
        features = [sign.features for sign in state.signs]
        reductions = []
        expected: dict[Category, int] = defaultdict(int)
        for rule in state.rules:
            if not self._bits[rule] & predicted:
                continue
            if len(rule.daughters) > len(features):
                category = rule.daughters[len(features)]
                expected[category] |= self.closure(
                    category, rule.equations.nodes[len(features) + 1][0]
                )
            elif narrowed := rule.unify(rule.mother.full, *features):
                reductions.append((rule, self.sign(rule.mother, narrowed[0])))
        actions = state.actions[predicted] = Actions(reductions, list(expected.items()))
        return actions
